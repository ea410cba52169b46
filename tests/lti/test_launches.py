"""Which launches are believed, and where each one leads."""

import secrets
import shutil
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from werkzeug import Response

from grader.lms.lti.launch import Launches, LaunchRefused
from grader.lms.lti.tickets import Tickets
from grader.storage.lti_tool import Platform, load_tool, require_tool
from grader.web.student.app import create_app, stop_background_work
from tests.helpers import rows, run
from tests.lti.conftest import ASSISTANT, TEACHER
from tests.lti.platform import CLAIM, CLIENT, RECORDED, claims_of, new_key
from tests.toy import paper
from tests.web.served import words

ROLE = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER = f"{ROLE}membership#Learner"


def is_sheet(page, student_id):
    return page.request.path.startswith("/s/") and f"ID {student_id}" in words(page.text)


def later(monkeypatch, seconds):
    now = time.time()
    monkeypatch.setattr(time, "time", lambda: now + seconds)


def test_a_launch_that_moodle_really_signed(hosted, monkeypatch):
    recorded, claims = RECORDED["launches"]["student"], claims_of("student")
    hosted.platform.exchanges["keys"] = hosted.platform.here(RECORDED["exchanges"]["keys"])
    tool, site = load_tool(require_tool(hosted.course)), hosted.platform.site
    tool.platforms = [Platform(RECORDED["site"], CLIENT, ("1",), site, site, f"{site}/mod/lti/certs.php")]
    monkeypatch.setattr(secrets, "token_hex", lambda _: claims["nonce"])

    def launch(seconds_later):
        monkeypatch.setattr(time, "time", lambda: claims["iat"] + seconds_later)
        launches = Launches()
        state = dict(parse_qsl(urlsplit(launches.begin(tool, recorded["login"])).query))["state"]
        return launches.finish(tool, {"id_token": recorded["id_token"], "state": state})

    assert launch(1).person == ("19", "Punctual Placeholder", "l01@example.com", "L001", "l01")
    assert launch(-20).role == "student", "a platform's clock may be a little ahead"
    with pytest.raises(LaunchRefused, match="run out"):
        launch(61)


def test_each_student_lands_on_their_own_sheet(hosted):
    pages = {who: hosted.launch(account) for account, who in (("19", "L001"), ("20", "L002"), ("25", "l07"))}
    assert all(is_sheet(page, who) for who, page in pages.items())
    run("links", hosted.out)
    personal = {
        row["student_id"]: urlsplit(row["url"]).path for row in rows(hosted.out / "instructor" / "links.csv")
    }
    assert personal["L001"].removeprefix("/s/") not in pages["L001"].text
    policy = pages["L001"].headers["Content-Security-Policy"]
    assert f"frame-ancestors {hosted.platform.site.removesuffix('/moodle')};" in policy


def test_what_is_wrong_in_a_launch_refuses_it(hosted):
    now = int(time.time())
    wrong = [
        ({"iss": "https://other.example.edu"}, "not from the LMS"),
        ({"aud": "another-tool"}, "another tool"),
        ({"aud": [CLIENT, "another-tool"]}, "another tool"),
        ({"azp": "another-tool"}, "another tool"),
        ({"aud": None}, "another tool"),
        ({f"{CLAIM}deployment_id": "2"}, 'deployment "2" is not registered'),
        ({f"{CLAIM}deployment_id": None}, "is not registered"),
        ({"nonce": "made-up"}, "does not belong to this sign-in"),
        ({"nonce": None}, "does not belong to this sign-in"),
        ({"iat": now - 70, "exp": now - 10}, "has run out"),
        ({"exp": None}, "has run out"),
        ({"iat": now - 86400}, "has run out"),
        ({"nbf": now + 3600}, "has run out"),
        ({"sub": None}, "not an LTI 1.3 launch"),
        ({f"{CLAIM}version": "1.1"}, "not an LTI 1.3 launch"),
        ({f"{CLAIM}message_type": "LtiDeepLinkingRequest"}, "not an LTI 1.3 launch"),
        ({f"{CLAIM}context": "3"}, "not an LTI 1.3 launch"),
    ]
    before = hosted.students()
    for changes, said in wrong:
        page = hosted.launch("90", changes)
        assert page.status_code == 403 and said in words(page.text), changes
    assert hosted.students() == before
    assert is_sheet(hosted.launch("19", {"aud": [CLIENT], "azp": CLIENT}), "L001")


def test_only_the_platforms_signature_is_believed(hosted):
    assert is_sheet(hosted.launch("19"), "L001")
    other = new_key()
    assert "signature" in hosted.launch("19", key=other).text
    for algorithm, key in (("none", None), ("HS256", "x" * 32)):
        fields = hosted.sign_in("19")
        claims = jwt.decode(fields["id_token"], options={"verify_signature": False})
        page = hosted.post(
            "/lti/launch", **fields | {"id_token": jwt.encode(claims, key, algorithm, {"kid": "first"})}
        )
        assert page.status_code == 403 and "signature" in page.text
    assert hosted.post("/lti/launch", **hosted.sign_in("19") | {"id_token": "a.b"}).status_code == 403
    hosted.platform.use_key(other, "second")
    assert is_sheet(hosted.launch("19"), "L001"), "the platform has changed its key"


def test_a_launch_serves_once_and_for_its_own_sign_in(hosted, monkeypatch):
    first, second, third, slow = (hosted.sign_in("19") for _ in range(4))
    assert is_sheet(hosted.post("/lti/launch", **first), "L001")
    assert "used already" in hosted.post("/lti/launch", **first).text
    assert "does not belong" in hosted.post("/lti/launch", **second | {"id_token": first["id_token"]}).text
    assert hosted.post("/lti/launch", id_token=third["id_token"]).status_code == 403
    later(monkeypatch, 601)
    assert "used already, or has run out" in hosted.post("/lti/launch", **slow).text


def test_a_sign_in_is_sent_only_to_a_registered_platform(hosted):
    for change in ({"iss": "https://other.example.edu"}, {"client_id": "other"}, {"login_hint": ""}):
        assert hosted.post("/lti/login", **hosted.platform.login("19") | change).status_code == 403
    fields = hosted.platform.login("19") | {"client_id": "", "target_link_uri": "https://other.example.edu"}
    asked = dict(
        parse_qsl(urlsplit(hosted.app.test_client().get("/lti/login", query_string=fields).location).query)
    )
    assert (asked["client_id"], asked["redirect_uri"]) == (CLIENT, "https://homework.example.edu/lti/launch")


def test_a_platform_whose_keys_cannot_be_had(hosted):
    hosted.platform.faults["keys"] = lambda _: Response("<html>", 200)
    page = hosted.launch("19")
    assert page.status_code == 502 and "could not be understood" in page.text


def test_staff_are_not_taken_for_students(hosted):
    before = hosted.students()
    staff = [
        [f"{ROLE}membership#Instructor"],
        [f"{ROLE}membership/Instructor#TeachingAssistant"],
        [LEARNER, f"{ROLE}membership#TeachingAssistant"],
    ]
    for account, roles in enumerate(staff, 80):
        page = hosted.launch(str(account), {f"{CLAIM}roles": roles})
        assert "Bring the class list" in page.text and "hand-in" not in page.text
    neither = [
        [LEARNER, "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"],
        [f"{ROLE}membership#Mentor"],
        [f"{ROLE}institution/person#Student", f"{ROLE}institution/person#Instructor"],
        [],
    ]
    for roles in neither:
        page = hosted.launch("90", {f"{CLAIM}roles": roles})
        assert page.request.path == "/lti/launch" and "no sheet" in page.text and "<form" not in page.text
    assert "no sheet" in hosted.launch(TEACHER, {f"{CLAIM}roles": [LEARNER]}).text, "Moodle's Switch role"
    assert hosted.students() == before
    teaches_elsewhere = [
        LEARNER,
        f"{ROLE}institution/person#Instructor",
        f"{ROLE}system/person#Administrator",
    ]
    assert is_sheet(hosted.launch("19", {f"{CLAIM}roles": teaches_elsewhere}), "L001")


def test_an_assistant_whom_moodles_list_calls_a_learner(hosted):
    assert "Bring the class list" in hosted.launch(ASSISTANT).text
    hosted.lti("roster")
    hosted.lti("release", "--include-missing")
    assert "19" in hosted.platform.grades and not {TEACHER, ASSISTANT} & hosted.platform.grades.keys()


def test_another_course_or_activity_does_not_land_here(hosted):
    run("lti", "register", hosted.course, "--client-id", CLIENT, "--deployment", "2")
    others = [
        {f"{CLAIM}context": {"id": "4"}},
        {f"{CLAIM}resource_link": {"id": "2"}},
        {f"{CLAIM}deployment_id": "2"},
    ]
    for changes in others:
        assert "no assignment yet" in hosted.launch("19", changes).text
        page = hosted.press(hosted.launch(TEACHER, changes), "release", seen="")
        assert "Link this activity" in page.text and "Placeholder" not in page.text
    assert hosted.press(page, "link", code="BBBB-BBBB-BBBB").status_code == 422
    assert hosted.get("/lti/staff/made-up").status_code == 404


def test_a_code_links_once_and_one_registration_serves_the_course(hosted):
    second, said = {f"{CLAIM}resource_link": {"id": "2"}}, hosted.issue("", "hw2")
    assert "is linked" in hosted.link(second, said).text
    assert hosted.link({f"{CLAIM}resource_link": {"id": "3"}}, said).status_code == 422
    hosted.press(hosted.launch("19", second), "hand-in", **paper())
    assert (
        "Not handed in" in hosted.launch("19").text
        and "Not handed in" not in hosted.launch("19", second).text
    )
    shutil.copytree(hosted.out, hosted.course / "copy")
    assert hosted.launch("19").status_code == 503 and "several assignments: copy, hw1" in hosted.told[-1]
    run("lti", "unlink", hosted.course / "copy")
    assert is_sheet(hosted.launch("19"), "L001")


def test_a_folder_that_is_issued_afresh_while_the_server_runs(hosted):
    old = hosted.launch("19")
    shutil.rmtree(hosted.out)
    hosted.link(said=hosted.issue())
    assert is_sheet(hosted.launch("19"), "L001") and hosted.get(old.request.path).status_code == 404


def test_late_joiners_who_launch_at_once(hosted):
    key = (hosted.out / "instructor" / "key.csv").read_text("utf-8")
    before, working = hosted.students(), hosted.launch("19")
    accounts = ["90", "90", "91", "92"]
    with ThreadPoolExecutor(4) as pool:
        pages = list(
            pool.map(lambda own: hosted.post("/lti/launch", **own), list(map(hosted.sign_in, accounts)))
        )
    assert all(is_sheet(page, f"J{account}") for page, account in zip(pages, accounts, strict=True))
    assert hosted.students() == ["J90", "J91", "J92", *before]
    assert (hosted.out / "instructor" / "key.csv").read_text("utf-8").startswith(key)
    assert "Handed in on" in hosted.press(working, "hand-in", **paper()).text


def test_a_session_outlasts_a_restart_and_a_new_id_but_not_a_day(hosted, monkeypatch):
    page, revoked = hosted.launch("19"), hosted.launch("20")
    run("rename", hosted.out, "L001", "A1")
    run("links", hosted.out, "--revoke", "L002")
    hosted.restart()
    assert is_sheet(hosted.get(page.request.path), "A1") and is_sheet(hosted.launch("19"), "A1")
    assert hosted.get(revoked.request.path).status_code == 404 and is_sheet(hosted.launch("20"), "L002")
    assert hosted.get(page.request.path[:-9] + "A" * 9).status_code == 404
    later(monkeypatch, 24 * 3600 + 5)
    over = hosted.press(page, "hand-in", **paper(a="4.01"))
    assert over.status_code == 404 and "Open the activity again" in over.text and "P1.a = 4.01" in over.text


def test_one_folder_serves_launches_and_personal_links(hosted):
    stop_background_work(hosted.app)
    hosted.app = create_app(hosted.out)
    run("links", hosted.out)
    personal = hosted.get(urlsplit(rows(hosted.out / "instructor" / "links.csv")[0]["url"]).path)
    assert (
        personal.status_code == 200
        and "frame-ancestors 'none'" in personal.headers["Content-Security-Policy"]
    )
    assert is_sheet(hosted.launch("19"), "L001") and "personal link" in hosted.get("/s/abc").text


def test_a_damaged_link_stops_launches_but_not_those_at_work(hosted):
    page = hosted.launch("19")
    (hosted.out / "instructor" / "lti.json").write_text("{")
    refused = hosted.launch("20")
    assert refused.status_code == 503 and "lti.json" not in refused.text and "lti.json" in hosted.told[-1]
    assert "Handed in on" in hosted.press(page, "hand-in", **paper()).text


def test_the_pages_speak_the_platforms_language(hosted):
    spanish = {f"{CLAIM}launch_presentation": {"locale": "es-ES"}}
    assert "Traer la lista de clase" in hosted.launch(TEACHER, spanish).text
    assert "No es seguro cuál es tu hoja" in hosted.launch("26", spanish).text


def test_tickets_are_bounded():
    tickets = Tickets(60)
    for number in range(20_001):
        tickets.put(str(number), number)
    assert (tickets.get("0"), tickets.get("1")) == (None, 1)
