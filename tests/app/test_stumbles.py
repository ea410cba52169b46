"""What a lecturer gets wrong, or would not expect, on a first term with the app."""

import re

import pytest
from playwright.sync_api import expect

from grader.files.yaml import read_yaml
from tests.app.driver import App, answers, toy_app, upload, values, words
from tests.app.test_in_a_browser import running_app
from tests.helpers import ROOT
from tests.toy import paper
from tests.web.browser import DESKTOP, chromium, needs_browser, watched_page

LATE = "due: 2026-03-02 23:59\ntimezone: Europe/Madrid\nlate: {penalty: 50%}"
WORKSHEET = (
    "Identifier,Full name,ID number,Status,Grade,Maximum grade,Last modified (submission),Last modified (grade)\n"
    'Participant 11,Placeholder 1,s1,Submitted for grading - 10 hours late,,10.00,"Tuesday, 3 March 2026, 10:14 AM",-\n'
)


def written(path):
    return read_yaml(path).data


def test_numbers_take_a_decimal_comma_and_are_shown_with_one(tmp_path):
    app, _ = toy_app(tmp_path)
    app.post(
        "/gradebook/rules",
        {"weight.week": "1,5"},
        name="",
        drop_lowest="",
        missing="",
        resit_counts="",
        scale="7,5",
    )
    settings = app.course.folder.settings()
    assert (settings.scale.to, settings.weights) == (7.5, {"week": 1.5})
    assert values(app.get("/gradebook/rules", language="es"), "scale") == ["7,5"]
    app.post("/assignments", title="w")
    app.post("/a/w/settings", due="2026-03-02T23:59", timezone="UTC", per_day="2,5", scale="7,5")
    own = written(tmp_path / "w" / "assignment.yaml")
    assert (own["late"], own["scale"]) == ({"per_day": "2.5%"}, "7.5")


def test_rules_from_an_old_tab_leave_a_newer_assignment_alone(tmp_path):
    app, _ = toy_app(tmp_path)
    (tmp_path / "course.yaml").write_text("weights: {week: 3}\n")
    app.post("/gradebook/rules", name="", drop_lowest="1", missing="", resit_counts="", scale="10")
    settings = app.course.folder.settings()
    assert (settings.weights, list(settings.never_drop)) == ({"week": 3}, [])


@pytest.mark.parametrize(
    ("low", "high", "said"), [("500", "110", "is not a range"), ("500", "600", "no machine")]
)
def test_a_range_that_cannot_work_is_refused_in_plain_words(tmp_path, low, high, said):
    app = App(tmp_path)
    app.post("/assignments", title="w")
    app.post("/a/w/problems", problem="slider-crank")
    address = "/a/w/problems/0/slider-crank"
    page = app.get(address)
    fields = dict(re.findall(r'name="(\w+\.\w+)" value="([^"]*)"', page)) | {"ask": values(page, "ask")}
    refusal = words(app.post(address, fields | {"crank.from": low, "crank.to": high}, status=422))
    assert said in refusal and ".yaml" not in refusal
    assert written(tmp_path / "w" / "assignment.yaml")["problems"] == ["slider-crank"]


def test_a_worksheet_that_is_dropped_with_the_work_gives_its_times(tmp_path):
    app, _ = toy_app(tmp_path, settings=LATE)
    app.drop("week", {"moodle/Placeholder 1_11_assignsubmission_file/s1.csv": answers("s1")})
    assert "no times of handing in are known" in app.get("/a/week/return")
    assert "were read from worksheet.csv" in app.drop("week", {"worksheet.csv": WORKSHEET})
    assert app.grades("week")["s1"] == ("graded", 4)
    assert "no times of handing in are known" not in app.get("/a/week/return")


def test_the_maximum_as_it_is_shown_gives_full_points(tmp_path):
    app, _ = toy_app(tmp_path, entry="{id: toy, points: 7}")
    app.drop("week", {"s1.csv": answers("s1")})
    page = app.get("/a/week/student", who="s1")
    assert "out of 0.88" in page
    app.post(
        "/a/week/student/mark?who=s1",
        item=values(page, "item")[0],
        seen=values(page, "seen")[0],
        points="0,88",
    )
    assert app.grades("week")["s1"] == ("graded", pytest.approx(7))


def test_undoing_goes_back_to_the_case(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"one.png": b"\x89PNG\r\n\x1a\n1", "two.png": b"\x89PNG\r\n\x1a\n2"})
    second = app.get("/a/week/decide", at=1)
    assert "CSV" not in words(second)
    app.choose("week", "withdraw:", second)
    assert values(app.post("/a/week/history/0/undo", to_queue=""), "case") == values(second, "case")


def test_the_answers_in_a_photo_are_typed_in_one_form(tmp_path):
    app, _ = toy_app(tmp_path)
    assert "Type their answers" in app.get("/a/week/student", who="s1")
    typed = {f"answer.{item}": text for item, text in paper().items()}
    app.post("/a/week/student/answers?who=s1", typed)
    assert app.grades("week")["s1"] == ("graded", 8)
    app.post("/a/week/student/answers?who=s1", typed | {next(iter(typed)): ""})
    assert app.grades("week")["s1"] == ("graded", 7)
    app.drop("week", {"s2.csv": answers("s2")})
    app.post("/a/week/student/answers?who=s2", typed, status=422)


def test_the_choices_for_the_lms_stay_as_they_were_made(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"s1.csv": answers("s1")})
    table = "Student,ID,SIS User ID,SIS Login ID,Section,One (70),Two (71)\nPoints Possible,,,,,10,10\nP,5,s1,p,A,,\n"
    app.post("/a/week/return/grades", download=upload("canvas.csv", table))
    page = app.post("/a/week/return/grades", column="Two (71)", missing="on")
    assert '"Two (71)" selected' in page and 'name="missing" checked' in page


def test_a_withdrawal_is_in_the_history(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"a.csv": answers("s1")})
    assert "a.csv (anterior)" in app.drop("week", {"a.csv": answers("s2")}) + words(
        app.get("/a/week/collect", language="es")
    )
    app.post("/a/week/withdraw", label="a.csv")
    assert values(app.get("/a/week/history"), "label") == ["a.csv"]


def test_a_refused_key_comes_back_in_its_form(tmp_path):
    app, _ = toy_app(tmp_path)
    item = values(app.get("/a/week/student", who="s1"), "item")[0]
    page = app.get(f"/a/week/items/{item}/preview", 422, action="correct", key0="2*nothing", check0="")
    assert ">2*nothing</textarea>" in page and "steps." not in words(page)


def test_one_late_student_is_typed_in(tmp_path):
    app, _ = toy_app(tmp_path)
    assert "already that of" in app.post("/a/week/roster/student", id="s1", student="Other", status=422)
    assert "Issue 1 new sheet" in app.post("/a/week/roster/student", id="s9", student="Placeholder 9")
    app.post("/a/week/issue")
    assert list(app.grades("week")) == ["s1", "s2", "s3", "s9"]


def test_the_next_assignment_has_the_logo_and_previews_its_own_points(tmp_path):
    app = App(tmp_path)
    app.post("/assignments", title="one")
    app.post("/a/one/roster", roster=upload("class.csv", "student_id,name\ns1,Placeholder 1\n"))
    logo = (ROOT / "docs" / "images" / "sheet.png").read_bytes()
    app.post("/a/one/settings", logo=upload("crest.png", logo))
    app.post("/assignments", title="two")
    assert (tmp_path / "two" / written(tmp_path / "two" / "assignment.yaml")["logo"]).read_bytes() == logo
    for _ in range(2):
        app.post("/a/two/problems", problem="vector-angle")
    assert " 5 points" in words(app.get("/a/two/bank/vector-angle/sheet", index=1))


@needs_browser
def test_hasty_hands_lose_nothing(tmp_path):
    App(tmp_path).post("/assignments", title="w")
    with running_app(tmp_path) as address, chromium() as browser, watched_page(browser, DESKTOP) as page:
        page.route("**/figure.svg*", lambda route: route.fulfill(status=204))
        page.goto(address.replace("/?", "/a/w/compose?"))
        page.locator("#add-vector-angle button").dblclick()
        page.get_by_role("link", name="Ajustar").first.click()
        page.get_by_label("Puntos").press_sequentially("6,5")
        page.get_by_role("link", name="Hecho").click()
        expect(page.get_by_text("6,5 puntos, unos")).to_be_visible()
    assert written(tmp_path / "w" / "assignment.yaml")["problems"] == [
        {"id": "vector-angle", "points": "6.5"}
    ]
