"""Sheets and feedback reach the right student."""

import zipfile
from pathlib import Path

import pytest

from tests.helpers import rows, run
from tests.lms import importers
from tests.lms.campus import (
    ANA,
    CANVAS_IDS,
    IDS,
    JOSE,
    JOSE2,
    LMS,
    LUCIA,
    PARTICIPANTS,
    PARTICIPANTS_LIST,
    SCORES,
    SEAN,
    WORKSHEET,
    Campus,
    answers,
    entry_names,
    file_of,
    listed_under,
    submissions,
)

ATTACHMENTS = {50101: [880001], 50102: [880002], 50103: [880003], 50104: [880004, 880005], 50105: [880006]}


def feedback_of(campus, who, suffix="html"):
    return (campus.course.out / "reports" / "feedback" / f"{who}.{suffix}").read_bytes()


def names_in(path):
    with zipfile.ZipFile(path) as archive:
        return archive.namelist()


def test_one_zip_hands_each_student_their_own_sheet(tmp_path):
    campus = Campus(tmp_path, PARTICIPANTS_LIST, formats="pdf,html,csv,xlsx")
    campus.export("sheets", "--worksheet", LMS / "moodle-worksheet-es.csv")
    students = campus.course.out / "students"
    assert importers.moodle_feedback(campus.exports / "moodle-sheets.zip") == {
        PARTICIPANTS[who]: {
            name: (students / who / name).read_bytes() for name in ("sheet.pdf", "answers.xlsx")
        }
        for who in IDS
    }
    expected = [name.replace("feedback", "sheet") for name in entry_names("moodle-feedback-upload")]
    assert names_in(campus.exports / "moodle-sheets.zip")[::2] == expected
    campus.export("sheets", "--worksheet", LMS / WORKSHEET, "--format", "csv", "--out", tmp_path / "out")
    assert set(importers.moodle_feedback(tmp_path / "out" / "moodle-sheets.zip")[4811]) == {"answers.csv"}
    assert "answers.json: is not there" in campus.export("sheets", "--format", "json", status=1)
    assert "is not a Moodle" in campus.export("sheets", "--worksheet", LMS / PARTICIPANTS_LIST, status=1)


def test_the_mail_merge_has_each_students_files_and_link(tmp_path):
    campus = Campus(tmp_path, PARTICIPANTS_LIST, formats="html,csv")
    run("links", campus.course.out, "--public-url", "https://homework.example.edu")
    assert "--worksheet" in campus.export("sheets")
    links = {row["student_id"]: row["url"] for row in rows(campus.course.out / "instructor" / "links.csv")}
    table = rows(campus.exports / "mail-merge-sheets.csv")
    assert {row["student_id"]: row["link"] for row in table} == links
    for row in table:
        assert row["student_id"] in Path(row["sheet"]).read_text(encoding="utf-8")
        assert row["student_id"] in Path(row["answers"]).read_text(encoding="utf-8")
    assert [path.name for path in campus.exports.iterdir()] == ["mail-merge-sheets.csv"]


@pytest.mark.parametrize("name", ["../a_4811_assignsubmission_file_/b", "~.=1+1 <script>", "_"])
def test_a_name_cannot_redirect_a_file(tmp_path, name):
    text = (LMS / WORKSHEET).read_text(encoding="utf-8").replace("Ana María Ejemplo Núñez", name)
    (roster := tmp_path / "odd.csv").write_text(text, encoding="utf-8")
    campus = Campus(tmp_path, roster, formats="html,csv")
    assert "only in the Moodle assignment" in campus.export("sheets")
    files = importers.moodle_feedback(campus.exports / "moodle-sheets.zip")
    assert all(who.encode() in files[number]["answers.csv"] for who, number in PARTICIPANTS.items())
    assert not any("/" in entry for entry in names_in(campus.exports / "moodle-sheets.zip"))


@pytest.mark.parametrize("layout", ["moodle-flat", "moodle-anonymous-es"])
@pytest.mark.parametrize("options", [(), ("--worksheet", LMS / WORKSHEET)])
def test_moodle_feedback(tmp_path, layout, options):
    campus = Campus(tmp_path, PARTICIPANTS_LIST)
    campus.grade(submissions(layout), feedback="html")
    assert listed_under(campus.export("feedback", *options), "no feedback") == [LUCIA]
    assert importers.moodle_feedback(campus.exports / "moodle-feedback.zip") == {
        PARTICIPANTS[who]: {"feedback.html": feedback_of(campus, who)} for who in SCORES
    }


def test_another_assignments_numbers_in_the_roster_are_not_used(tmp_path):
    text = (LMS / WORKSHEET).read_text(encoding="utf-8").replace("Participant 48", "Participant 77")
    (roster := tmp_path / "old.csv").write_text(text, encoding="utf-8")
    campus = Campus(tmp_path, roster)
    campus.grade(submissions("moodle-flat"), feedback="html")
    campus.export("feedback")
    assert set(importers.moodle_feedback(campus.exports / "moodle-feedback.zip")) == {
        4811,
        4812,
        4813,
        4814,
        4816,
    }


def test_feedback_goes_to_no_doubtful_account(tmp_path):
    campus, files = Campus(tmp_path, PARTICIPANTS_LIST), submissions("moodle-flat", {JOSE2: JOSE})
    files["Grupo A_4815_assignsubmission_file_a.csv"] = files.pop(file_of(files, SEAN))
    campus.grade(files, feedback="html")
    assert listed_under(campus.export("feedback"), "under review") == [SEAN, JOSE, JOSE2]
    assert listed_under(campus.export("feedback", "--include-review"), "Moodle cannot reach") == [SEAN, JOSE]
    assert set(importers.moodle_feedback(campus.exports / "moodle-feedback.zip")) == {4812, 4816}


@pytest.mark.parametrize("roster", ["canvas-gradebook.csv", PARTICIPANTS_LIST])
def test_canvas_feedback(tmp_path, roster):
    campus = Campus(tmp_path, roster)
    campus.grade(submissions("canvas"), name="submissions.zip", feedback="pdf")
    assert listed_under(campus.export("feedback"), "Canvas cannot reach") == [LUCIA]
    path = campus.exports / "canvas-feedback.zip"
    assert names_in(path) == entry_names("canvas-reupload")
    assert importers.canvas_reupload(path, ATTACHMENTS) == {
        CANVAS_IDS[who]: feedback_of(campus, who, "pdf") for who in SCORES
    }


def test_canvas_answers_anonymous_uploads(tmp_path):
    campus = Campus(tmp_path, "canvas-gradebook.csv")
    files = {"anon_aB3xZ_881_a.csv": answers(ANA, 8), "LATE_anon_12345_882_a.csv": answers(SEAN, 6)}
    campus.grade(files, feedback="html")
    campus.export("feedback")
    assert importers.canvas_reupload(
        campus.exports / "canvas-feedback.zip", {"aB3xZ": [881], "12345": [882]}
    ) == {
        "aB3xZ": feedback_of(campus, ANA),
        "12345": feedback_of(campus, SEAN),
    }


def test_canvas_cannot_answer_a_text_entry_and_answers_the_newest_file(tmp_path):
    campus, files = Campus(tmp_path, "canvas-gradebook.csv"), submissions("canvas")
    campus.grade(files)
    assert "--feedback pdf" in campus.export("feedback", status=1)
    del files[file_of(files, SEAN)], files[file_of(files, ANA)]
    files["odemoseán_50103_text.html"] = b"<html><body><p>P1.a = 4</p><p>P1.b = 8</p></body></html>"
    files["ejemplonúñezanamaría_50101_880009_respuestas-1.csv"] = answers(ANA, 4)
    assert campus.grade(files, feedback="html")[SEAN] == ("graded", 2)
    assert listed_under(campus.export("feedback"), "Canvas cannot reach") == [LUCIA, SEAN]
    reached = importers.canvas_reupload(
        campus.exports / "canvas-feedback.zip", ATTACHMENTS | {50101: [880009]}
    )
    assert set(reached) == {50101, 50102, 50104, 50105}


def test_blackboard_feedback_goes_by_mail_merge(tmp_path):
    campus = Campus(tmp_path, "blackboard-gradebook.xls")
    campus.grade(submissions("blackboard"), feedback="html")
    campus.export("feedback")
    table = {row["username"]: row["feedback"] for row in rows(campus.exports / "mail-merge-feedback.csv")}
    assert len(table) == 5 and Path(table["jprueba2"]).read_bytes() == feedback_of(campus, JOSE2)
