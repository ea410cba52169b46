"""Round trips: roster, generate, download zip, grade, export grades, and the LMS's import."""

import csv
import html
import io
import re
from datetime import datetime

import pytest

from tests.helpers import rows, write_csv
from tests.lms import importers
from tests.lms.campus import (
    ANA,
    CANVAS_IDS,
    IDS,
    INIGO,
    JOSE,
    JOSE2,
    LMS,
    LUCIA,
    PARTICIPANTS,
    PARTICIPANTS_LIST,
    PHOTO,
    SEAN,
    USERNAMES,
    WORKSHEET,
    Campus,
    file_of,
    listed_under,
    out_of_ten,
    submissions,
)

CANVAS, BLACKBOARD, GRADEBOOK = "canvas-gradebook.csv", "blackboard-gradebook.xls", "moodle-gradebook-en.csv"
EMAILS = {who: f"{name}@example.edu" for who, name in USERNAMES.items()}
HOMEWORK = ("--column", "Homework 1")


def graded(folder, roster, layout, **options):
    campus = Campus(folder, roster, **options)
    campus.grade(submissions(layout))
    return campus


@pytest.fixture(scope="module")
def moodle(tmp_path_factory):
    return graded(tmp_path_factory.mktemp("moodle"), PARTICIPANTS_LIST, "moodle-flat")


@pytest.fixture(scope="module")
def canvas(tmp_path_factory):
    return graded(tmp_path_factory.mktemp("canvas"), CANVAS, "canvas")


@pytest.fixture(scope="module")
def blackboard(tmp_path_factory):
    return graded(tmp_path_factory.mktemp("blackboard"), BLACKBOARD, "blackboard")


@pytest.mark.parametrize(("language", "kept"), [("en", 'Check the "crossed"'), ("es", 'montaje "cruzado"')])
def test_moodle_worksheet(moodle, language, kept):
    data = moodle.fill(f"moodle-worksheet-{language}.csv")
    grades, comments = importers.moodle_worksheet(
        data, language, graded_at={4812: datetime(2026, 3, 4, 11, 30, 40)}
    )
    assert grades == out_of_ten(PARTICIPANTS)
    assert comments.keys() == grades.keys()
    assert "P1 3/8" in comments[4813] and kept in comments[4812]
    assert listed_under(moodle.said, "nothing received") == [LUCIA]
    assert listed_under(moodle.said, "will change") == [ANA]
    assert "Upload grading worksheet" in moodle.said


def test_comments_stay_text_and_do_not_pile_up(moodle):
    theirs = "=1+1 if a<b & <script>"
    into = moodle.edited(WORKSHEET, ('Good. Check the ""crossed"" assembly, part b.', theirs))
    first = importers.moodle_worksheet(moodle.fill(into), "en")[1][4812]
    shown = html.unescape(re.sub("<[^>]*>", "", first))
    assert shown.endswith(theirs) and not shown.startswith("=")
    into = moodle.edited(WORKSHEET, ('Good. Check the ""crossed"" assembly, part b.', shown))
    assert importers.moodle_worksheet(moodle.fill(into), "en")[1][4812] == first


def test_a_worksheet_saved_from_a_spanish_excel_with_another_maximum(moodle):
    text = (LMS / "moodle-worksheet-es.csv").read_text(encoding="utf-8-sig").replace("10,00", "2,5")
    table = list(csv.reader(io.StringIO(text.replace("00012345", "12345"))))
    into = write_csv(moodle.folder / "excel.csv", table, delimiter=";", encoding="cp1252")
    grades, _ = importers.moodle_worksheet(moodle.fill(into), "es", 2.5)
    assert grades == {4812: 2.5, 4816: 2.19, 4811: 1.88, 4814: 1.56, 4813: 0.94}


def test_an_anonymous_worksheet(tmp_path):
    campus = graded(tmp_path, PARTICIPANTS_LIST, "moodle-anonymous-es")
    with (LMS / WORKSHEET).open(encoding="utf-8-sig", newline="") as file:
        into = write_csv(tmp_path / "anonymous.csv", [[row[0], *row[4:]] for row in csv.reader(file)])
    assert importers.moodle_worksheet(campus.fill(into), "en")[0] == out_of_ten(PARTICIPANTS)


def test_strangers_locked_rows_and_a_reworded_site(moodle):
    into = moodle.edited(
        WORKSHEET,
        ("20260103,sodemo@", "999,other@"),
        ('Yes,"Tuesday', 'No,"Tuesday'),
        ("Participant ", "Estudiante. "),
        ("Íñigo Muestra Peña", "Someone Else"),
    )
    assert set(importers.moodle_worksheet(moodle.fill(into), "en")[0]) == {4812, 4813, 4814}
    assert listed_under(moodle.said, "In the LMS's file") == ["other@example.edu"]
    assert listed_under(moodle.said, "In the roster") == [SEAN]
    assert listed_under(moodle.said, "locked") == listed_under(moodle.said, "another name") == [INIGO]


def test_identifiers_that_disagree_match_nobody(moodle):
    into = moodle.edited(
        WORKSHEET, ("20260104,jprueba@", "20260104,jprueba2@"), ("20260103,sodemo", "20260102,imuestra")
    )
    assert importers.moodle_worksheet(moodle.fill(into), "en")[0] == {4812: 10, 4813: 3.75}


def test_another_assignments_worksheet_is_noticed(moodle):
    moodle.fill(moodle.edited(WORKSHEET, ("Participant 48", "Participant 77")))
    assert "this assignment's worksheet" in moodle.said


def test_missing_and_review_only_when_asked(tmp_path):
    campus, files = Campus(tmp_path, WORKSHEET), submissions("moodle-flat", {JOSE: JOSE2})
    del files[file_of(files, SEAN)]
    campus.grade(files)

    def uploaded(*options, into=WORKSHEET):
        return importers.moodle_worksheet(campus.fill(into, *options), "en")[0]

    plain = {4812: 10, 4816: 8.75, 4813: 3.75}
    assert uploaded() == plain
    assert uploaded("--include-review") == plain | {4814: 6.25}
    assert uploaded("--include-missing") == plain | {4815: 0}
    assert listed_under(campus.said, "never graded here") == [SEAN]
    assert (
        uploaded("--include-missing", into=campus.edited(WORKSHEET, ('hours -  - ",,', 'hours",7.00,')))
        == plain
    )


def test_zeros_come_with_a_warning_while_a_file_has_no_owner(tmp_path):
    campus = Campus(tmp_path, CANVAS)
    campus.grade(submissions("canvas") | {"anon_aB3dE_880009_photo.png": PHOTO})
    campus.fill(CANVAS, *HOMEWORK, "--include-missing")
    assert "anon_aB3dE" in campus.said


def test_the_scale_and_the_late_penalty_carry_over(tmp_path):
    settings = (
        "scale: {to: 10, decimals: 0}\ndue: 2026-03-02 23:59\ntimezone: Europe/Madrid\nlate: {penalty: 50%}"
    )
    campus = Campus(tmp_path, WORKSHEET, settings=settings, language="es")
    campus.grade(submissions("moodle-flat"), "--times", LMS / WORKSHEET)
    grades, comments = importers.moodle_worksheet(
        campus.fill(campus.edited(WORKSHEET, ("10.00", "100.00"))), "en", 100
    )
    assert grades == {4812: 100, 4816: 40, 4811: 80, 4814: 60, 4813: 40}
    assert "se descuenta 3,5" in comments[4816]


@pytest.mark.parametrize(
    ("language", "title", "email", "column"),
    [
        ("en", "homework 1", "Email address", "Assignment: Homework 1 (Real)"),
        ("es", "Tarea 1", "Dirección de correo", "Tarea:Tarea 1 (Real)"),
    ],
)
def test_moodle_gradebook(moodle, language, title, email, column):
    data = moodle.fill(f"moodle-gradebook-{language}.csv", "--column", title, "--out-of", 10)
    assert importers.moodle_gradebook(data, email, list(EMAILS.values()), column, 10) == out_of_ten(EMAILS)
    assert " 0 (Real)" not in data.decode() and "P1 7/8" in data.decode()
    assert f'from "{email}"' in moodle.said


def test_a_moodle_gradebook_has_no_maximum(moodle):
    data = moodle.fill(moodle.edited(GRADEBOOK, ("jprueba2@example.edu", "")), *HOMEWORK)
    assert "out of 8" in moodle.said and 'from "ID number"' in moodle.said
    assert importers.moodle_gradebook(data, "ID number", IDS, "Assignment: Homework 1 (Real)", 8)[ANA] == 8
    assert "--out-of" in moodle.refusal(GRADEBOOK, "--column", "Homework 0")


@pytest.mark.parametrize("into", sorted(path.name for path in LMS.glob("canvas*")))
def test_canvas(canvas, into):
    assert importers.canvas_gradebook(canvas.fill(into, "--column", "7001")) == {7001: out_of_ten(CANVAS_IDS)}
    assert "not matched" not in canvas.said


def test_canvas_keeps_an_excused_student_and_a_name_as_text(canvas):
    into = canvas.edited(CANVAS, ('"Muestra Peña, Íñigo"', "=HYPERLINK(1) Peña"))
    data = canvas.fill(into, "--column", "Homework 0", "--include-missing")
    expected = out_of_ten(CANVAS_IDS) | {CANVAS_IDS[LUCIA]: 0}
    del expected[CANVAS_IDS[SEAN]]
    assert importers.canvas_gradebook(data) == {7000: expected}
    assert b"\n'=HYPERLINK" in data


def test_the_column_named_like_the_assignment_needs_no_flag(canvas):
    assert set(importers.canvas_gradebook(canvas.fill(canvas.edited(CANVAS, ("Homework 1", "Exam"))))) == {
        7001
    }


def test_blackboard(blackboard):
    cells = importers.blackboard(blackboard.fill(BLACKBOARD, "--column", "Tarea 1"))
    assert cells == {"900101": {who: f"{mark:.2f}" for who, mark in out_of_ten(USERNAMES).items()}}


def test_one_blackboard_column_with_comments_and_commas(blackboard):
    table = list(csv.reader(io.StringIO((LMS / BLACKBOARD).read_text(encoding="utf-16")), delimiter="\t"))
    extra = ["Grading Notes", "Notes Format", "Feedback to Learner", "Feedback Format"]
    table = [
        [*table[0][:6], table[0][7], *extra],
        *([*r[:6], r[7], "mine", "SMART_TEXT", "Bien", ""] for r in table[1:]),
    ]
    into = write_csv(blackboard.folder / "column.csv", table, encoding="utf-8-sig", quoting=csv.QUOTE_ALL)
    cells = importers.blackboard(blackboard.fill(into))
    assert [cells[name]["jprueba2"] for name in ("900101", extra[0], extra[3])] == [
        "3.75",
        "mine",
        "SMART_TEXT",
    ]
    assert re.search("3/8.*Bien$", cells[extra[2]]["jprueba2"])


def test_blackboard_in_another_language_goes_by_position(blackboard):
    changes = [
        ("Last Name", "Cognoms"),
        ("First Name", "Nom"),
        ("Username", "Usuari"),
        ("Student ID", "Codi"),
    ]
    data = blackboard.fill(blackboard.edited(BLACKBOARD, *changes), "--column", "Tarea 1")
    assert '"Usuari"' in data.decode("utf-16") and '"3.75"\n' in data.decode("utf-16")


@pytest.mark.parametrize(
    ("sample", "changes", "options", "said"),
    [
        (CANVAS, [], [], '"Homework 0 (7000)", "Homework 1 (7001)"'),
        (CANVAS, [], ["--column", "Homework"], "no column is"),
        (CANVAS, [("Homework 0", "Homework 1")], HOMEWORK, "several columns"),
        (CANVAS, [("10.00,10.00,(", "10.00,0.00,(")], HOMEWORK, "0 points"),
        (CANVAS, [("Homework 1", "Final Score 1")], ["--column", "7001"], "Rename"),
        (CANVAS, [("Homework 1", "Override Score")], ["--column", "7001"], "Rename"),
        (CANVAS, [("Homework 1", "My Override Grade")], ["--column", "7001"], "Rename"),
        (CANVAS, [], [*HOMEWORK, "--out-of", 20], "out of 10"),
        (WORKSHEET, [("Maximum grade", "Scale")], [], "not graded in points"),
        (WORKSHEET, [(",Yes,", ",No,")], [], "no grade to put"),
        (BLACKBOARD, [("10 Score", "10 Percentage")], ["--column", "Tarea 1"], "not graded in points"),
        (BLACKBOARD, [("10 Score", "1,000 Score")], ["--column", "Tarea 1"], "--out-of"),
        (GRADEBOOK, [("(Real)", "(Letter)")], HOMEWORK, 'with "Real" ticked'),
        (GRADEBOOK, [], ["--column", "Course total"], "no column is"),
        (PARTICIPANTS_LIST, [], [], "is not a Moodle grading worksheet"),
    ],
)
def test_refusals(moodle, sample, changes, options, said):
    assert said in moodle.refusal(moodle.edited(sample, *changes), *options)


def test_the_download_is_never_overwritten(moodle):
    into = moodle.edited(WORKSHEET)
    moodle.export("grades", "--into", into, "--out", into.parent / "class" / ".." / into.name, status=1)
    assert into.read_bytes() == (LMS / WORKSHEET).read_bytes()


def test_marks_come_from_the_last_run_and_only_while_it_is_current(tmp_path):
    campus = Campus(tmp_path, WORKSHEET)
    assert "not been graded" in campus.refusal(WORKSHEET)
    campus.grade(submissions("moodle-flat"))
    report = campus.course.out / "reports" / "grades.csv"
    write_csv(report, [rows(report)[0].keys()], delimiter=";")
    assert importers.moodle_worksheet(campus.fill(WORKSHEET), "en")[0] == out_of_ten(PARTICIPANTS)
    campus.course.override(f"{ANA},P1.a,0")
    assert "out of date" in campus.refusal(WORKSHEET)


@pytest.mark.parametrize(
    ("system", "into", "options", "step"),
    [
        ("moodle", WORKSHEET, (), "Marca «Permitir la actualización de los registros"),
        ("moodle", GRADEBOOK, HOMEWORK, "al campo «Dirección de correo»"),
        ("canvas", CANVAS, HOMEWORK, "En «Calificaciones», elige «Importar»"),
        ("blackboard", BLACKBOARD, ("--column", "Tarea 1"), "deja marcada solo la columna «Tarea 1»"),
    ],
)
def test_the_readers_language_changes_the_steps_and_not_the_file(
    system, into, options, step, request, monkeypatch
):
    campus = request.getfixturevalue(system)
    in_english = campus.fill(into, *options)
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    assert campus.fill(into, *options) == in_english
    assert step in campus.said
    assert listed_under(campus.said, "No se incluyen") == [LUCIA]


TABLES = {
    "canvas": 'Student,ID,SIS User ID,SIS Login ID,Section,HW1 (11)\n Points Possible,,,,,10.00\nA,5,{},a,S,"{}"\n',
    "moodle": 'First name,Last name,ID number,Assignment: HW1 (Real)\nA,B,{},"{}"\n',
    "blackboard": 'Last Name,First Name,Username,Student ID,HW1 [Total Pts: 10] |9\nA,B,a,{},"{}"\n',
}


@pytest.mark.parametrize("system", TABLES)
@pytest.mark.parametrize("grade", ["complete", "Incompleto", "B+", "85%"])
def test_a_column_of_other_grades_than_points_is_refused(moodle, tmp_path, system, grade):
    (tmp_path / "in.csv").write_text(TABLES[system].format(ANA, grade), encoding="utf-8")
    assert f'holds the grade "{grade}". It is not graded in points' in moodle.refusal(tmp_path / "in.csv")


@pytest.mark.parametrize("cell", ["Necesita calificación", "Needs Grading(9.00)", "In Progress", "7,5"])
def test_blackboards_notices_are_not_grades(moodle, tmp_path, cell):
    (tmp_path / "in.csv").write_text(TABLES["blackboard"].format(ANA, cell), encoding="utf-8")
    assert b'"10.00"' in moodle.fill(tmp_path / "in.csv")


def test_a_zero_reaches_moodle(moodle):
    grades, _ = importers.moodle_worksheet(moodle.fill(WORKSHEET, "--include-missing"), "en")
    assert grades[PARTICIPANTS[LUCIA]] == 0 and "stores as 0" in moodle.said


def test_a_site_that_hides_identity_fields_is_named_as_the_cause(moodle):
    worksheet = LMS / "real" / "worksheet-no-identity-fields.csv"
    assert "no identity fields" in moodle.refusal(worksheet)
    assert "no identity fields" in moodle.export(
        "sheets", "--worksheet", worksheet, "--format", "csv", status=1
    )


def test_the_steps_say_when_students_see_moodles_files(moodle):
    said = " ".join(moodle.export("sheets", "--worksheet", LMS / WORKSHEET, "--format", "csv").split())
    assert (
        "grade item is hidden" in said
        and "marking workflow" in said
        and "before the assignment opens" in said
    )
