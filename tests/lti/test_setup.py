"""The tool's keys, its registration, and its stored files."""

import json
import os
import re
import shutil
import stat
from urllib.parse import urlencode

import jwt
import pytest

from grader.storage.folder import Folder
from grader.storage.lti_link import editing_link, load_link
from grader.storage.lti_tool import load_tool, require_tool
from tests.helpers import run
from tests.lti.platform import CLIENT, DATA, RECORDED


def test_the_keys_are_private_and_stay_until_they_are_replaced(hosted):
    path = require_tool(hosted.out)
    if os.name != "nt":
        assert [stat.S_IMODE(own.stat().st_mode) for own in (path, path.parent)] == [0o600, 0o700]
    tool, page = load_tool(path), hosted.launch("19")
    said = run("lti", "setup", hosted.course).output
    assert tool.public_key in said and "PRIVATE" not in said + repr(tool) and tool.session_key not in said
    (key,) = hosted.get("/lti/keys").json["keys"]
    assert "d" not in key
    assert jwt.decode(jwt.encode({"a": 1}, tool.private_key, "RS256"), jwt.PyJWK(key).key, ["RS256"]) == {
        "a": 1
    }
    run("lti", "setup", hosted.course, "--new-key")
    assert hosted.get("/lti/keys").json["keys"] != [key] and hosted.get(page.request.path).status_code == 404


def test_a_platform_registers_itself_once(hosted):
    exchanges = hosted.platform.exchanges
    invitation = re.search(r"/lti/register/\S+", run("lti", "setup", hosted.course).output)[0]
    query = urlencode({"openid_configuration": exchanges["configuration"]["url"], "registration_token": "T"})
    assert hosted.get(f"/lti/register/made-up?{query}").status_code == 400 and not hosted.platform.asked
    sent = []
    hosted.platform.faults["registration"] = lambda request: sent.append(
        (request.json, request.authorization.token)
    )
    assert "The tool is registered" in hosted.get(f"{invitation}?{query}").text
    accepted = json.dumps(exchanges["registration"]["sent"]).replace(
        RECORDED["tool"], "https://homework.example.edu"
    )
    assert sent == [(json.loads(accepted.replace("localhost:8077", "homework.example.edu")), "T")]
    by_hand, by_itself = load_tool(require_tool(hosted.course)).platforms
    assert (by_itself.client_id, by_itself.deployments) == (
        exchanges["registration"]["reply"]["client_id"],
        ("2",),
    )
    for name in ("issuer", "login_url", "token_url", "keys_url", "audience"):
        assert getattr(by_hand, name) == getattr(by_itself, name)
    assert "used already" in hosted.get(f"{invitation}?{query}").text


def test_bad_settings_are_refused(hosted, tmp_path):
    register = ["register", hosted.course, "--client-id", "new"]
    for arguments, said in [
        (["setup", tmp_path / "a"], "--public-url"),
        (["setup", tmp_path / "a", "--public-url", "http://homework.example.edu"], "with HTTPS"),
        (["setup", tmp_path / "a", "--public-url", "https://example.edu/homework"], "no path"),
        (["issue", hosted.folder / "hw.yaml", "--out", tmp_path / "a" / "hw"], "not set up for LTI"),
        (["status", hosted.course], "nothing was issued here"),
        ([*register, "--platform", "moodle"], "--issuer, --login-url"),
        ([*register, "--platform", "moodle", "--site", "http://moodle.example.edu"], "not an HTTPS address"),
        ([*register, "--remove"], "No registration"),
    ]:
        assert said in run("lti", *arguments, status=1).output
    assert not (tmp_path / "a").exists()


def test_a_removed_registration_launches_no_more(hosted):
    run("lti", "register", hosted.course, "--client-id", CLIENT, "--remove")
    assert hosted.post("/lti/login", **hosted.platform.login("19")).status_code == 403


@pytest.mark.parametrize(
    ("options", "issuer", "login"),
    [
        (
            "canvas --site https://u.instructure.com",
            "https://canvas.instructure.com",
            "https://sso.canvaslms.com/api/",
        ),
        ("blackboard", "https://blackboard.com", "https://developer.blackboard.com/api/v1/gateway/oidcauth?"),
        (
            "brightspace --site https://u.example.edu/",
            "https://u.example.edu",
            "https://u.example.edu/d2l/lti/",
        ),
    ],
)
def test_the_other_platforms_need_only_their_ids(hosted, options, issuer, login):
    run(
        "lti",
        "register",
        hosted.course,
        "--client-id",
        "c",
        "--deployment",
        "d",
        "--platform",
        *options.split(),
    )
    # The browser would be sent there. Nothing follows it here.
    reply = hosted.app.test_client().post("/lti/login", data={"iss": issuer, "login_hint": "1"})
    assert reply.location.startswith(login)


def test_files_in_format_1_open(tmp_path):
    (platform, _) = load_tool(DATA / "format-1" / "tool.json").platforms
    assert (platform.issuer, platform.client_id, platform.deployments) == (RECORDED["site"], CLIENT, ("1",))
    folder = Folder(tmp_path)
    folder.instructor.mkdir()
    shutil.copy(DATA / "format-1" / "lti.json", folder.lti)
    link = load_link(folder)
    assert (link.placement.course_id, link.placement.activity) == ("3", "Homework 1")
    assert (link.accounts["19"].student_id, link.accounts["27"].doubt) == ("L001", "shared")
    assert (link.deliveries["20"].mark, link.deliveries["28"].cause, link.sent["20"].share) == (
        9,
        "other-grade",
        0.9,
    )
    with editing_link(folder) as edited:
        edited.code = link.code = "NEW"
    assert load_link(folder) == link
