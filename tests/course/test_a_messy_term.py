"""The accidents of a term: files saved over one another, moved folders, stale worksheets and Excel's dates."""

import shutil
import zipfile

import pytest

from tests.helpers import Course, rows, run, write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site

PDF = b"%PDF-1.4\n"
LATE = "due: 2025-10-24 20:00\ntimezone: Europe/Madrid\nlate: {per_day: 25%, at_most: 50%}"
ON_TIME, A_DAY_LATE = "2025-10-24 19:00", "2025-10-25 19:00"


@pytest.fixture
def toy(tmp_path):
    return toy_course(tmp_path / "course", ["A001", "A002", "A003"])


@pytest.fixture
def late(tmp_path):
    return toy_course(tmp_path, settings=LATE)


def zipped(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return path


def saved(path, data):
    path.write_bytes(data)
    return path


def download(course, answers):
    data = course.hand_in({"s1": answers}, "made.csv").read_bytes()
    return zipped(course.folder / "all.zip", {"Placeholder 1_11_assignsubmission_file/answers.csv": data})


def worksheet(course, time, status="Submitted for grading"):
    header = ("Email address", "Status", "Last modified (submission)")
    return write_csv(course.folder / "worksheet.csv", [header, ("p1@example.edu", status, time)])


def table(course, name, *lines):
    (course.out / name).write_text("\n".join(lines), encoding="utf-8")


def test_one_document_does_not_replace_another(toy):
    for who in (b"first", b"second"):
        toy.grade(saved(toy.folder / "homework.pdf", PDF + who))
    assert [row["file"] for row in toy.report("review")] == ["homework.pdf", "homework.pdf (replaced)"]
    assert "grader withdraw" in toy.report("review")[0]["detail"]
    run("withdraw", toy.out, "homework.pdf (replaced)", "homework.pdf")
    assert toy.reviews() == []


@pytest.mark.parametrize("photo_first", [True, False])
def test_a_photo_is_not_beside_the_answers_of_another_zip_at_its_path(toy, photo_first):
    answers = toy.hand_in({"A001": paper()}).read_bytes()
    zips = [{"scan.pdf": PDF}, {"answers.csv": answers, "working.pdf": PDF + b"1"}]
    for files in zips if photo_first else reversed(zips):
        toy.grade(zipped(toy.folder / "mail.zip", files))
    assert [row["file"] for row in toy.report("review")] == ["mail.zip/scan.pdf"]
    assert toy.grades()["A001"] == ("graded", 8)


def test_an_unreadable_file_that_shows_an_id_waits_for_that_student(toy):
    toy.grade(saved(toy.folder / "answers.csv", b"Hello, I am A002 and I got 4 and then 8."))
    toy.mark({"A001": paper()})
    assert toy.reviews() == [("A002", "", "no-answers")]
    toy.mark({"A002": paper()})
    assert toy.reviews() == []


def test_two_students_who_leave_the_same_words_for_an_id_are_both_listed(toy):
    toy.mark({"your id": {"P1.a": "4", "P1.b": "8"}})
    toy.mark({"your id": {"P1.a": "5", "P1.b": "10"}})
    assert toy.reviews() == [("your id", "", "unknown-student")] * 2


def test_a_postscript_does_not_replace_the_paper_unseen(toy):
    toy.mark({"A001": paper(count="")})
    toy.mark({"A001": {"P1.count": "3"}})
    assert toy.reviews() == [("A001", "", "replaced-file")]
    toy.override("A001,,,,,answers.csv,", "A001,,,,,answers.csv (replaced),")
    toy.grade()
    assert toy.grades()["A001"] == ("graded", 8)


def test_a_lost_copy_is_not_taken_for_replaced(toy):
    toy.mark({"A001": paper()})
    (copy,) = (toy.out / "instructor" / "received").iterdir()
    toy.mark({"A002": paper()})
    copy.unlink()
    toy.grade()
    assert toy.reviews() == [("", "", "lost-copy")]


@pytest.mark.parametrize("move", [shutil.copytree, shutil.move])
def test_files_are_the_same_ones_in_a_copied_or_renamed_course(toy, tmp_path, move):
    toy.hand_in({"A001": paper(count="9")}, "in/a.csv")
    toy.hand_in({"A002": paper()}, "in/b.csv")
    toy.grade(toy.folder / "in")
    move(toy.folder, tmp_path / "next")
    toy.folder, toy.out = tmp_path / "next", tmp_path / "next" / "issued"
    toy.hand_in({"A001": paper()}, "in/a.csv")
    toy.grade(toy.folder / "in")
    run("withdraw", toy.out, toy.folder / "in" / "b.csv")
    assert list(toy.grades().values()) == [("graded", 8), ("missing", 0), ("missing", 0)]


def test_a_second_download_of_a_withdrawn_file_stays_withdrawn(toy):
    path = toy.hand_in({"A001": paper()}, "in/answers.csv")
    toy.grade(path.parent)
    run("withdraw", toy.out, path)
    shutil.copy(path, path.with_name("answers (1).csv"))
    assert "withdrew them: in/answers.csv." in toy.grade(path.parent).output
    assert toy.grades()["A001"] == ("missing", 0)
    assert "No longer withdrawn" in toy.grade(path).output


def test_withdraw_says_what_it_changed_and_what_still_stands(toy):
    toy.grade(*(toy.hand_in({"A001": paper()}, name) for name in ("a.csv", "b.csv")))
    assert "still stands: b.csv" in run("withdraw", toy.out, "a.csv").output
    assert "already withdrawn" in run("withdraw", toy.out, "a.csv").output
    assert "Brought back 1 file: a.csv" in run("withdraw", toy.out, toy.folder, "--undo").output


def test_exports_gradebooks_and_tables_of_marks_are_not_work(toy):
    folder, identity = toy.folder / "in", ("Identifier", "Full name", "Email address")
    header = (
        *identity,
        "Status",
        "Grade",
        "Maximum Grade",
        "Last modified (submission)",
        "Feedback comments",
    )
    row = ("Participant 7", "Placeholder 1", "p1@example.edu", "No submission", "", "10.00", "-", "")
    sheet = write_csv(folder / "worksheet.csv", [(*header, "Last modified (grade)"), (*row, "-")])
    run("export", "sheets", toy.out, "--worksheet", sheet, "--format", "csv", "--out", folder)
    write_csv(folder / "marks.csv", [("student_id", "item", "points"), ("A002", "P1.a", "1")])
    toy.grade(folder)
    assert toy.uses()["in/moodle-sheets.zip"] == "not-work"
    assert toy.reviews() == []
    assert set(toy.grades().values()) == {("missing", 0)}


@pytest.mark.parametrize(("title", "without"), [([["Keys of the exam"], []], ""), ([], "si")])
def test_a_key_that_was_tidied_is_still_not_work(toy, title, without):
    key = [{k: v for k, v in row.items() if k != without} for row in rows(toy.out / "instructor" / "key.csv")]
    toy.grade(write_csv(toy.folder / "tidy.csv", [*title, list(key[0]), *(row.values() for row in key)]))
    assert toy.uses() == {"tidy.csv": "not-work"}


def test_a_status_whose_dashes_were_autocorrected_still_gives_its_extension(late):
    status = "Submitted for grading – Extension granted until: 30 October 2025, 11:59 PM –  – "
    late.grade(download(late, paper()), "--times", worksheet(late, A_DAY_LATE, status))
    assert late.grades()["s1"] == ("graded", 8)


@pytest.mark.parametrize("name", ["extensions.csv", "instructor/prórrogas.csv"])
def test_a_table_of_decisions_in_the_wrong_place_is_named(late, name):
    assert "was not used" not in late.grade().output
    table(late, name, "alumno;plazo", "s1;2025-10-30")
    assert f"{late.out / name} was not used" in late.grade().output


def test_the_same_worksheet_does_not_undo_a_corrected_time(late):
    arguments = download(late, paper()), "--times", worksheet(late, A_DAY_LATE, "Submitted - 23 hours late")
    late.grade(*arguments)
    assert late.grades()["s1"] == ("graded", 6)
    table(late, "instructor/times.csv", "student_id,time", f"s1,{ON_TIME}")
    late.grade(*arguments)
    assert late.grades()["s1"] == ("graded", 8)


def test_new_work_does_not_take_the_time_of_an_old_worksheet(late):
    late.grade(download(late, paper(count="9")), "--times", worksheet(late, ON_TIME))
    late.grade(download(late, paper()))
    assert late.reviews() == [("s1", "", "stale-time")]
    late.grade("--times", worksheet(late, A_DAY_LATE, "Submitted - 23 hours late"))
    assert late.grades()["s1"] == ("graded", 6)


def test_a_late_hand_in_on_the_page_does_not_take_the_worksheets_time(late):
    late.grade(download(late, paper(count="9")), "--times", worksheet(late, ON_TIME))
    Site(late).press("s1", "hand-in", paper())
    late.grade()
    late.override("s1,,,,,page/1.json,")
    late.grade()
    assert late.reviews() == [("s1", "", "stale-time")]
    late.override("s1,,,,,page/1.json,", "s1,,,I asked for it")
    late.grade()
    assert late.grades()["s1"] == ("graded", 8)


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (["s1;03/11/2025"], ("graded", 8)),
        (["s1;11/3/25 9:00"], ("graded", 8)),
        (["s1;11/12/2025"], ("review", 6)),
        (["s1;2025-12-11T10:00"], ("graded", 8)),
        (["s1;2024-10-30"], ("review", 4)),
        (["s1;"], ("review", 6)),
        (["s1;", "s2;", "s3;2025-10-30"], ("graded", 6)),
    ],
)
def test_extensions_as_people_and_excel_write_them(late, lines, expected):
    table(late, "instructor/times.csv", "student_id,time", f"s1,{A_DAY_LATE}")
    table(late, "instructor/extensions.csv", "student_id;due", *lines)
    late.mark({"s1": paper()})
    assert late.grades()["s1"] == expected


def test_answers_to_the_sheet_that_rename_dropped_are_held(tmp_path):
    course = Course(tmp_path, 3, "  - simple-train")
    answers = course.keys()["s2"]
    run("rename", course.out, "s1", "s2", "--replace")
    course.mark({"s2": answers})
    assert course.reviews() == [("s2", "", "fits-other-sheet")]
