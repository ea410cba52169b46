"""Where Moodle's token is kept and where it goes, against servers of our own on loopback."""

import base64
import hashlib
import logging
import os
import traceback
from threading import Event

import keyring
import pytest
from keyring.backend import KeyringBackend

from grader.lms.moodle.direct.address import read_address
from grader.lms.moodle.direct.replies import File
from grader.lms.moodle.direct.site import Site
from grader.lms.moodle.direct.tokens import keep_token, kept_token
from grader.messages.errors import GraderError
from tests.helpers import run
from tests.lms.moodle_replay import TOKEN, Server

PAGE = "/mod/assign/view.php"


@pytest.fixture
def serve():
    started = []
    yield lambda answer: started.append(Server(answer)) or started[-1]
    for server in started:
        server.close()


@pytest.fixture
def signed_out(moodle, monkeypatch):
    monkeypatch.delenv("GRADER_MOODLE_TOKEN")
    return moodle


def link(site):
    """As admin/tool/mobile/launch.php makes it."""
    parts = [hashlib.md5(f"{site}grader".encode()).hexdigest(), TOKEN, "the-private-token"]
    return "moodlemobile://token=" + base64.b64encode(":::".join(parts).encode()).decode()


def file_at(url):
    return File(filename="a.csv", filesize=4, fileurl=url)


@pytest.mark.parametrize(
    ("typed", "site"),
    [
        (
            f"https://Moodle.Example.edu:443/campus/2026{PAGE}?action=grading&id=12#top",
            "https://moodle.example.edu/campus/2026",
        ),
        (f' "moodle.example.edu{PAGE}?id=12" ', "https://moodle.example.edu"),
        (f"http://localhost:8080{PAGE}?id=12", "http://localhost:8080"),
        (f"http://[::1]{PAGE}?id=12", "http://[::1]"),
    ],
)
def test_an_address_names_the_site_and_the_assignment(typed, site):
    assert read_address(typed) == (site, 12)


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        (f"http://moodle.example.edu{PAGE}?id=12", "moodle-not-https"),
        (f"http://127.0.0.1.example.edu{PAGE}?id=12", "moodle-not-https"),
        (f"http://localhost@example.edu{PAGE}?id=12", "moodle-address"),
        (f"http://example.edu\\@localhost{PAGE}?id=12", "moodle-address"),
        (f"https://example.edu:port{PAGE}?id=12", "moodle-address"),
        (f"ftp://localhost{PAGE}?id=12", "moodle-address"),
        ("https://example.edu/course/view.php?id=12", "moodle-address"),
        (f"https://example.edu{PAGE}?id=x", "moodle-address"),
        (TOKEN, "moodle-address"),
    ],
)
def test_any_other_address_is_refused_as_it_is_read(typed, code):
    with pytest.raises(GraderError) as refusal:
        read_address(typed)
    assert refusal.value.code == code
    assert TOKEN not in str(refusal.value)


def test_signing_in_once_keeps_a_token_that_only_the_user_can_read(signed_out, tmp_path):
    page, roster = signed_out.page(), ("roster", signed_out.page(), "--out", tmp_path / "class.csv")
    assert "grader moodle login" in signed_out.run("roster", *roster, status=1)
    assert not signed_out.requests
    assert "username and password" in signed_out.run(
        "wrong password", "login", page, input="teacher\nx\n", status=1
    )
    said = signed_out.run("login", "login", page, input="teacher\na-password\n")
    assert "as Teacher Placeholder" in said and "a-password" not in said
    (kept,) = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert kept.read_text() == TOKEN
    assert os.name == "nt" or (kept.stat().st_mode & 0o777, kept.parent.stat().st_mode & 0o777) == (
        0o600,
        0o700,
    )
    signed_out.run("roster", *roster)
    assert {fields["wstoken"] for _, fields in signed_out.requests} == {TOKEN}
    assert not kept_token(signed_out.site.removesuffix("/moodle"))
    signed_out.run("roster", "logout", page)
    assert not kept.exists()


def test_a_terminal_asks_for_the_sign_in_when_it_is_needed(signed_out, tmp_path, monkeypatch):
    monkeypatch.setattr("grader.cli.moodle._is_terminal", lambda: True)
    keep_token(signed_out.site, "expired")
    signed_out.play("expired", "login", "roster")
    said = run(
        "moodle", "roster", signed_out.page(), "--out", tmp_path / "c.csv", input=f"\n{TOKEN}\n"
    ).output
    assert "has expired" in said and "11 students" in said and TOKEN not in said
    assert kept_token(signed_out.site) == TOKEN


def test_single_sign_on_takes_only_this_sites_link(signed_out):
    login = ("single sign-on", "login", signed_out.page())
    for pasted, words in (
        (link("https://other.example.edu"), "not made for grader"),
        ("https://x/y", "neither"),
    ):
        assert words in signed_out.run(*login, input=f"{pasted}\n", status=1)
        assert TOKEN not in str(signed_out.requests)
    said = signed_out.run(*login, input=f"{link(signed_out.site)}/\n")
    assert "launch.php?service=moodle_mobile_app" in said and "username" not in said
    assert kept_token(signed_out.site) == TOKEN


def test_a_keyring_is_preferred_to_a_file(moodle, tmp_path):
    class Vault(KeyringBackend):
        priority, held = 5, {}

        def get_password(self, service, site):
            return self.held.get(site)

        def set_password(self, service, site, token):
            self.held[site] = token

    file = keep_token(moodle.site, "old")
    keyring.set_keyring(Vault())
    assert keep_token(moodle.site, TOKEN) is None
    assert (kept_token(moodle.site), Vault.held, file.exists()) == (TOKEN, {moodle.site: TOKEN}, False)


@pytest.mark.parametrize(
    ("scene", "words"),
    [("expired", "GRADER_MOODLE_TOKEN"), ("invalid", "Sign in again"), ("student", "may not do that")],
)
def test_a_token_that_will_not_do(moodle, tmp_path, scene, words):
    assert words in moodle.run(scene, "roster", moodle.page(), "--out", tmp_path / "c.csv", status=1)
    assert not (tmp_path / "c.csv").exists()


@pytest.mark.parametrize("status", [301, 302, 303, 307, 308])
def test_no_redirect_is_followed(serve, status):
    other = serve(lambda *_: "data")
    server = serve(lambda *_: (status, {"Location": f"{other.site}/x?token={TOKEN}"}, ""))
    site = Site(server.site, TOKEN)
    for ask in (
        lambda: site.call("f", object),
        lambda: site.upload({"/a": b"a"}),
        lambda: site.download(file_at(f"{server.site}/webservice/pluginfile.php/1/a.csv")),
    ):
        with pytest.raises(GraderError, match=other.site.removesuffix("/moodle")) as refusal:
            ask()
        assert TOKEN not in str(refusal.value)
    assert not other.requests


def test_a_file_is_asked_for_only_within_the_site(serve, monkeypatch, caplog):
    other, server = serve(lambda *_: "data"), serve(lambda *_: "data")
    monkeypatch.setenv("http_proxy", other.site)
    monkeypatch.setenv("no_proxy", "")
    site, tail, host = (
        Site(server.site, TOKEN),
        "/webservice/pluginfile.php/1/a.csv",
        server.site.removesuffix("/moodle"),
    )
    for url in (
        other.site + tail,
        f"{host}@{other.site.removeprefix('http://')}{tail}",
        f"{server.site}2{tail}",
        f"{server.site}/user/view.php",
        f"{server.site}/webservice/pluginfile.php/%2E%2e/../../x",
    ):
        with pytest.raises(GraderError, match="not sent"):
            site.download(file_at(url))
    with caplog.at_level(logging.DEBUG):
        assert site.download(file_at(server.site + tail)) == b"data"
    assert (server.requests, other.requests) == ([(f"/moodle{tail}", {"token": TOKEN})], [])
    assert TOKEN not in caplog.text


@pytest.mark.parametrize(
    ("reply", "code"),
    [
        (None, "moodle-connection"),
        ("slow", "moodle-timeout"),
        (f"<html>Sign in {TOKEN}</html>", "moodle-reply"),
        ({"unexpected": TOKEN}, "moodle-reply"),
        ((503, {}, TOKEN), "moodle-http"),
        ({"exception": "moodle_exception", "errorcode": "sitemaintenance"}, "moodle-closed"),
        ({"error": "Off", "errorcode": "enablewsdescription"}, "moodle-service-off"),
        (
            {"exception": "x", "errorcode": "odd", "message": f"\x1b[2J{TOKEN}", "debuginfo": TOKEN},
            "moodle-error",
        ),
    ],
)
def test_each_failure_is_named_and_none_shows_the_token(serve, monkeypatch, reply, code):
    over = Event()
    if reply == "slow":
        monkeypatch.setattr("grader.lms.moodle.direct.site.SECONDS_OF_PATIENCE", 0.05)
    server = serve(lambda *_: over.wait(30) and None if reply == "slow" else reply)
    with pytest.raises(GraderError) as failure:
        Site(server.site, TOKEN).call("f", list[int])
    over.set()
    assert failure.value.code == code
    assert failure.value.__context__ is None
    printed = "".join(traceback.format_exception(failure.value))
    assert TOKEN not in printed and "\x1b" not in printed
