"""Dropping files, withdrawing them, and giving marks back."""

import io
import os
import zipfile
from functools import partial

import pytest

from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.self_check_db import SelfCheckDb
from grader.workflows.jobs import Job
from grader.workflows.uploads import keep_drop, safe_path
from tests.app.driver import App, answers, options, toy_app, upload, words
from tests.app.work import count_to
from tests.toy import paper
from tests.web.served import Site

WORKSHEET = (
    "Identifier,Full name,Email address,Status,Grade,Maximum Grade,Grade can be changed,"
    "Last modified (submission),Last modified (grade),Feedback comments\n"
    + "".join(
        f"Participant {n},Placeholder {n},p{n}@example.edu,No submission,,10.00,Yes,-,-,\n" for n in (1, 2, 3)
    )
)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def test_files_folders_and_zips_and_two_files_of_one_name(tmp_path):
    app, course = toy_app(tmp_path, 6)
    moodle = zipped({"Placeholder 1_11_assignsubmission_file/a.csv": answers("s1")})
    app.drop("week", {"download.zip": moodle, "mail/two/a.csv": answers("s2"), "a.csv": answers("s3")})
    app.drop("week", {"a.csv": answers("s4")})
    page = app.post("/a/week/collect", files=[upload("b.csv", answers("s5")), upload("b.csv", answers("s6"))])
    assert set(app.grades("week").values()) == {("graded", 8)} == set(course.grades().values())
    assert "6 handed in" in words(page)
    assert not any((course.out / "uploads-waiting").iterdir())


def test_a_drop_that_a_crash_cut_short_is_taken_in_at_the_next_start(tmp_path):
    _, course = toy_app(tmp_path)
    keep_drop(Folder(course.out), [("s1.csv", io.BytesIO(answers("s1").encode()))])
    app = App(tmp_path)
    assert "have not been marked yet" in app.get("/a/week/collect")
    app.course.resume()
    assert course.grades()["s1"] == ("graded", 8)


def test_a_folder_dropped_by_mistake_is_withdrawn_with_its_copies(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"taxes/a.pdf": b"%PDF-1.4 private", "taxes/s1.csv": answers("s1")})
    app.post("/a/week/withdraw", source="taxes")
    assert app.grades("week")["s1"] == ("missing", 0)
    assert not any(b"private" in path.read_bytes() for path in tmp_path.rglob("*") if path.is_file())
    app.post("/a/week/withdraw", label="taxes/s1.csv", undo="")
    assert app.grades("week")["s1"] == ("graded", 8)


@pytest.mark.parametrize(
    "name", ["../../x.csv", "/etc/x", "C:\\a\\..\\x", "a/./.. /x", "..", "con.txt", "é" * 400]
)
def test_an_upload_stays_in_its_folder(tmp_path, name):
    path = tmp_path / safe_path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.touch()
    assert tmp_path in path.resolve().parents
    assert path.name != "con.txt"


def test_work_on_the_students_page_shows_at_once(tmp_path):
    app, course = toy_app(tmp_path)
    app.get("/a/week/collect")
    Site(course).press("s2", "check", paper())
    assert SelfCheckDb(Folder(course.out).database).drafts()
    assert "1 with only a draft Placeholder 2" in words(app.get("/a/week/collect"))
    assert list(options(app.get("/a/week/decide"))) == ["count:", "withdraw:"]
    app.choose("week", "count:")
    course.grade()
    assert course.grades()["s2"] == app.grades("week")["s2"] == ("graded", 8)


def test_grades_and_feedback_go_back_with_who_is_left_out(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"s1.csv": answers("s1", count="9"), "s2.csv": answers("s2", count="3000")})
    page = words(app.post("/a/week/return/grades", download=upload("Grades.csv", WORKSHEET)))
    assert "something is still to be decided (1) s2" in page
    assert "nothing was handed in (1) s3" in page
    assert ",8.75," in app.get("/a/week/exports/Grades-upload.csv")
    app.post("/a/week/return/feedback", format="html")
    packed = app.client.get("/a/week/exports/all-feedback.zip").data
    assert zipfile.ZipFile(io.BytesIO(packed)).namelist() == ["s1.html"]
    app.choose("week", "full:")
    assert "Make it again" in app.get("/a/week/exports/Grades-upload.csv", 422)
    assert "Marked" in app.get("/")
    app.post("/a/week/return/grades", missing="on")
    lines = app.get("/a/week/exports/Grades-upload.csv").splitlines()[1:]
    assert [round(float(line.split(",")[4]), 2) for line in lines] == [8.75, 10, 0]
    assert "Returned" in app.get("/")


def test_a_job_in_another_process_reports_its_progress_its_refusal_or_its_death():
    done, refused, killed = jobs = [Job(Message("test", "Job"), partial(count_to, top)) for top in (4, -1, 0)]
    for job in jobs:
        job.run_apart()
    assert (done.outcome[0], done.total, str(done.step)) == (6, 4, "Counting")
    assert done.outcome[1] != os.getpid()
    assert (str(refused.failure), killed.failure.code) == ("Refused", "cut-short")
