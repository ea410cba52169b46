"""The app holds the keys and the marks: who can reach it, what it can reach, and what students can put in it."""

import html
import re
import shlex
import sys

import pytest

from grader.web.instructor.rewording import REWORDED
from grader.workflows.shortcut import launcher
from tests.app.driver import TOKEN, App, answers, toy_app, words
from tests.helpers import run
from tests.toy import toy_course
from tools.messages import source_messages

MARKUP = "<img src=x onerror=alert(1)>"


def addresses(app, method):
    filled = {"name": "week", "problem": "toy", "index": 0, "item": "P1.a", "number": 0, "table": "times"}
    for rule in app.flask.url_map.iter_rules():
        if method in rule.methods:
            yield re.sub(r"<(?:[^>]*:)?(\w+)>", lambda found: str(filled.get(found[1], "app.css")), rule.rule)


def test_every_route_needs_the_token_its_own_host_and_its_own_forms(tmp_path):
    app, _ = toy_app(tmp_path)
    stranger, form = app.flask.test_client(), {"_key": app.key}
    for address in addresses(app, "GET"):
        assert stranger.get(address, query_string={"token": "guess"}).status_code == 403
        assert (
            stranger.get(address, query_string={"token": TOKEN}, headers={"Host": "site.example"}).status_code
            == 403
        )
    for address in addresses(app, "POST"):
        assert stranger.post(address, data=form).status_code == 403
        assert app.client.post(address, data={"_key": "guess"}).status_code == 403
        for origin in ("http://site.example", "http://localhost:8000", "null"):
            assert app.client.post(address, data=form, headers={"Origin": origin}).status_code == 403
    cookie = stranger.get("/", query_string={"token": TOKEN}).headers["Set-Cookie"]
    assert "HttpOnly" in cookie
    assert "SameSite=Strict" in cookie
    assert TOKEN not in cookie


def test_nothing_outside_the_course_is_read(tmp_path):
    outside = toy_course(tmp_path / "private")
    app, _ = toy_app(tmp_path / "course")
    if sys.platform != "win32":
        (tmp_path / "course" / "link").symlink_to(outside.out)
    for address in (
        "/a/link/marks",
        "/a/../marks",
        "/a/..%2Fprivate/marks",
        "/a/week/exports/..%2Frecord.json",
    ):
        app.get(address, 404)
    app.get("/a/week/file", 404, label=str(outside.roster))
    (tmp_path / "course" / "w").mkdir()
    for line in (
        "banks: [../../private/own]",
        "logo: ../../private/a.png",
        f"problems: ['{outside.folder}/own/toy.yaml']",
    ):
        (tmp_path / "course" / "w" / "assignment.yaml").write_text(f"id: w\ntitle: w\n{line}\n")
        assert "outside the course folder" in app.get("/a/w/compose", 422)


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_page_opens_keeps_users_text_as_text_and_names_no_command(tmp_path, language):
    app, _ = toy_app(
        tmp_path, ["s1", "s2", "s/3 <b>"], "due: 2026-03-02\ntimezone: UTC\nlate: {per_day: 10%}"
    )
    app.client.set_cookie("grader-language", language)
    files = {
        "s1.csv": answers("s1", a=MARKUP, b=MARKUP, count="3000") + f"s1,{MARKUP},1\n",
        "x.csv": answers(MARKUP),
    }
    app.drop(
        "week",
        files | {"page.html": f"<html>{MARKUP} 1", "s2.csv": answers("s2"), "s2b.csv": answers("s2", a="5")},
    )
    app.post("/a/week/student/mark?who=s1", item="P1.c", seen="12", points="0", note=MARKUP)
    seen, waiting = set(), ["/", "/a/week/", "/gradebook/"]
    while waiting:
        address = waiting.pop()
        response = app.client.get(address, follow_redirects=True)
        assert response.status_code == 200, address
        if "attachment" in response.headers.get("Content-Disposition", ""):
            assert response.mimetype == "application/octet-stream"
            continue
        assert "<img src=x" not in response.text, address
        assert "script-src" not in response.headers["Content-Security-Policy"]
        if "/report/" not in address:
            assert not re.search(r"overrides\.csv|grader [a-z]+|\s--[a-z]", words(response.text)), address
        for link in re.findall(r'(?:href|iframe[^>]* src)="([/?][^"#]*)', response.text):
            link = html.unescape(link if link[0] == "/" else response.request.path + link)
            # Every machine has the same form, and each takes a while to work through, so one stands for them all.
            is_another_machine = re.match("/problems/(gallery|bank)/(?!pump-jack)", link)
            if link not in seen and not is_another_machine and not re.search("static|language=", link):
                seen.add(link)
                waiting.append(link)
    assert len(seen) > 40


def test_each_rewording_fits_one_message_and_uses_only_its_values():
    english = {
        entry.id[0] if entry.pluralizable else entry.id
        for entry in source_messages()
        if entry.context != "app-wording"
    }
    for fragment, wording in REWORDED.items():
        (original,) = [text for text in english if fragment in text]
        fields = [set(re.findall(r"\{(\w+)", text)) for text in (wording.english, original)]
        assert fields[0] <= fields[1] | set(wording.values), fragment


def test_the_shortcut_starts_the_app_on_its_course(tmp_path, monkeypatch):
    command = ["/a b/python", "-m", "grader", "app", "/100% $real/it's"]
    assert shlex.split(launcher("darwin", "t", command, "es")[1].splitlines()[1])[3:] == command
    assert '"/100%% $real/it\'s"' in launcher("win32", "t", command, "es")[1]
    assert '"/100%% \\\\$real/it\'s"' in launcher("linux", "t", command, "es")[1]
    if sys.platform == "linux":
        monkeypatch.setenv("HOME", str(tmp_path))
        monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
        (tmp_path / "user-dirs.dirs").write_text('XDG_DESKTOP_DIR="$HOME/Escritorio"\n')
        run("app", tmp_path / "curso", "--shortcut")
        assert f'"app" "{tmp_path}/curso"' in (tmp_path / "Escritorio" / "grader - curso.desktop").read_text()
        assert App(tmp_path / "curso").get("/")
