"""The ready-made course, from `grader init --course` and from the app, to its gradebook."""

import io

import pytest
import yaml
from PIL import Image

from grader.workflows.compose import issue
from grader.workflows.compose.draft import Draft
from grader.workflows.compose.ready_course import weeks
from tests.app.driver import App, upload, words
from tests.helpers import Course, rows, run, write_csv

ROSTER = "student_id,name\nA1,Placeholder One\nA2,Placeholder Two\n"
WEEKS = [f"week-{number:02}" for number in range(1, 15)]


@pytest.fixture(autouse=True)
def quick_formats(monkeypatch):
    monkeypatch.setattr(issue, "FILE_NAMES", {"csv": "answers.csv"})


def written(path):
    return yaml.safe_load(path.read_text("utf-8"))


def test_from_init_to_a_gradebook(tmp_path):
    assert "14 weekly assignments" in run("init", "--course", tmp_path).output
    assert written(tmp_path / "course.yaml")["weights"] == dict.fromkeys(WEEKS, 1)
    for week, senders in (("week-01", ["A001", "A002"]), ("week-07", ["A001"])):
        out = tmp_path / week / "issued"
        assignment, roster = tmp_path / week / "assignment.yaml", tmp_path / "roster.csv"
        run("generate", assignment, "--roster", roster, "--out", out, "--formats", "csv")
        keys = [row for row in rows(out / "instructor" / "key.csv") if row["student_id"] in senders]
        answers = [(row["student_id"], row["item"], f"{row['value']} {row['unit']}") for row in keys]
        sent = write_csv(tmp_path / f"{week}.csv", [("student_id", "item", "answer"), *answers])
        run("grade", out, sent, "--feedback", "none")
    assert "course.yaml" not in run("gradebook", tmp_path).output
    assert [float(row["total"]) for row in rows(tmp_path / "gradebook.csv")] == [10, 5, 0]


def test_init_overwrites_nothing(tmp_path):
    (tmp_path / "roster.csv").write_text(ROSTER)
    (tmp_path / "course.yaml").write_text("name: Machines II  # mine\nweights: {exam: 5, week-02: 2}\n")
    run("init", tmp_path, "--course", "--topic", "cams", status=2)
    run("init", tmp_path, "--course")
    assert (tmp_path / "roster.csv").read_text() == ROSTER
    assert "# mine" in (tmp_path / "course.yaml").read_text()
    assert written(tmp_path / "course.yaml")["weights"] == dict.fromkeys(WEEKS, 1) | {"exam": 5, "week-02": 2}
    assert written(tmp_path / "week-14" / "assignment.yaml")["course"] == "Machines II"
    assert "already exists" in run("init", tmp_path, "--course", status=1).output
    assert "Placeholder Two" in App(tmp_path).get("/a/week-07/roster")


def test_both_languages_have_the_same_weeks():
    for english, spanish in zip(weeks("en"), weeks("es"), strict=True):
        assert english["problems"] == spanish["problems"]
        assert spanish["id"] == english["id"].replace("week", "semana")
        assert english["title"].partition(". ")[2] not in spanish["title"]


def test_every_week_is_a_fair_load(tmp_path):
    app = App(tmp_path)
    app.post("/course")
    course = app.course.folder
    assert [place.name for place in course.places()] == WEEKS
    for place in course.places():
        draft = Draft(course, place)
        assert 60 <= sum(problem.minutes for problem in draft.problems()) <= 100, place.name
        assert sum(draft.points()) == pytest.approx(10)


def test_later_weeks_follow_the_class_list_and_the_heading(tmp_path):
    run("init", "--course", tmp_path)
    app = App(tmp_path)
    assert "Start the ready-made course" not in app.get("/")
    # The placeholders that init wrote are nobody's class.
    app.post("/a/week-01/issue", status=422)
    app.post("/a/week-14/settings", institution="Another school")
    Image.new("RGB", (60, 30), "navy").save(logo := io.BytesIO(), "PNG")
    app.post("/a/week-01/settings", institution="A school", logo=upload("a.png", logo.getvalue()))
    second, last = (written(tmp_path / week / "assignment.yaml") for week in ("week-02", "week-14"))
    assert (second["institution"], last["institution"]) == ("A school", "Another school")
    assert (tmp_path / "week-02" / second["logo"]).read_bytes() == logo.getvalue()

    app.post("/a/week-01/roster", roster=upload("list.csv", ROSTER))
    assert "2 sheets" in app.post("/a/week-01/issue")
    app.post("/a/week-01/roster/student", id="A3", student="Placeholder Three")
    assert "3 sheets" in app.post("/a/week-07/issue")
    assert [row["student_id"] for row in rows(tmp_path / "week-07" / "roster.csv")] == ["A1", "A2", "A3"]

    app.post("/a/week-05/remove")
    assert "course.yaml" not in words(app.get("/gradebook/"))


def test_a_week_can_be_shortened_by_leaving_out_a_design(tmp_path):
    """The second machine of this problem is built from the student's design."""
    course = Course(tmp_path, 1, "  - {id: three-position-synthesis, parts: [ends]}")
    assert set(course.keys()["s1"]) == {"P1.B2", "P1.O2", "P1.crank", "P1.O4", "P1.rocker"}
    assert {row["verdict"] for row in course.mark(course.keys())["s1"].values()} == {"correct"}
