"""Whose work a file is, and which counts. Right answers come from key.csv, which the bank's own tests verify."""

import json
import os
import shutil
import subprocess
import sys
import zipfile

import openpyxl
import pytest

from tests.helpers import ROOT, Course, rows, run, write_csv
from tests.toy import paper, toy_course

TRAIN = "  - simple-train"


@pytest.fixture
def toy(tmp_path):
    return toy_course(tmp_path)


def statuses(course):
    return [status for status, _ in course.grades().values()]


def filled_blank(course, who, answers, path):
    table = rows(course.out / "students" / who / "answers.csv")
    return write_csv(
        path, [list(table[0]), *((row | {"answer": answers[row["item"]]}).values() for row in table)]
    )


def test_no_file_of_the_course_is_ever_work(tmp_path):
    course = toy_course(tmp_path / "course", formats="csv,pdf")
    run("links", course.out)
    course.override("s1,P1.a,1,,,,")
    course.grade(course.hand_in({"s1": paper()}), feedback="html")
    before, stray = course.grades(), tmp_path / "stray"
    stray.mkdir()
    ours = [
        *course.out.glob("instructor/*.csv"),
        *course.out.glob("instructor/*.json"),
        course.out / "instructor/class.pdf",
    ]
    ours += [
        *course.out.glob("reports/**/*.*"),
        course.roster,
        course.assignment,
        course.folder / "own" / "toy.yaml",
    ]
    for number, path in enumerate(ours):
        shutil.copy(path, stray / f"{number}{path.suffix}")
    key = [list(row.values()) for row in rows(course.out / "instructor" / "key.csv")]
    header = list(rows(course.out / "instructor" / "key.csv")[0])
    write_csv(stray / "excel.csv", [header, *key], delimiter=";", encoding="utf-16")
    book = openpyxl.Workbook()
    for row in [header[::-1], *(row[::-1] for row in key)]:
        book.active.append(row)
    book.save(stray / "key.xlsx")
    assert "not students' work" in course.grade(stray).output
    assert (course.grades(), course.reviews()) == (before, [])
    assert list(course.uses().values()).count("not-work") == len(ours) + 2


def test_a_key_that_a_student_sent_holds_them_and_earns_nobody_anything(toy, tmp_path):
    toy.grade(
        shutil.copy(
            toy.out / "instructor" / "key.csv", tmp_path / "Exam_s2_attempt_2026-03-01-10-00-00_a.csv"
        )
    )
    assert toy.grades() == {"s1": ("missing", 0), "s2": ("review", 0), "s3": ("missing", 0)}


@pytest.mark.parametrize("zipped", [False, True])
def test_last_weeks_issued_folder_is_left_out(tmp_path, zipped):
    course, last_week = (
        toy_course(tmp_path / "course"),
        toy_course(tmp_path / "before", seed="other", formats="csv,html"),
    )
    last_week.grade(last_week.hand_in({"s1": paper(a="9"), "s2": paper()}), feedback="html")
    if zipped:
        shutil.make_archive(course.folder / "week1", "zip", last_week.folder, "issued")
    else:
        shutil.copytree(last_week.out, course.folder / "week1")
    course.hand_in({"s1": paper()}, "in/s1.csv")
    course.grade(course.folder)
    assert course.reviews() == []
    assert course.grades() == {"s1": ("graded", 8), "s2": ("missing", 0), "s3": ("missing", 0)}


@pytest.mark.parametrize("zipped", [False, True])
def test_a_file_replaces_only_the_same_students(toy, tmp_path, zipped):
    for who, answers in (
        ("s1", paper(a="9")),
        ("s2", paper(a="9", count="9")),
        ("s3", paper()),
        ("s1", paper()),
    ):
        path = toy.hand_in({who: answers})
        if zipped:
            with zipfile.ZipFile(path := tmp_path / "answers.zip", "w") as archive:
                archive.write(
                    tmp_path / "answers.csv",
                    f"{len(toy.uses()) if who != 's1' else 'x' + answers['P1.a']}.csv",
                )
        toy.grade(path)
    assert toy.grades() == {"s1": ("graded", 8), "s2": ("graded", 6), "s3": ("graded", 8)}
    assert sorted(toy.uses().values()) == ["counted", "counted", "counted", "replaced"]


@pytest.mark.parametrize(
    "later",
    [
        b"\x00 junk",
        b"student_id,item,answer\ns1,P1.a,\n",
        b'{"student_id": "s1", "assignment": "next-week", "answers": {"P1.a": "1"}}',
    ],
)
def test_what_cannot_count_replaces_nothing(toy, later):
    toy.grade(path := toy.hand_in({"s1": paper()}))
    path.write_bytes(later)
    toy.grade(path)
    assert toy.grades()["s1"][1] == 8


def test_a_file_with_no_known_student_stays_in_review_until_it_is_mended(toy):
    toy.mark({"typo": paper()})
    toy.mark({"s2": dict.fromkeys(paper(), "77")})
    assert ("typo", "", "unknown-student") in toy.reviews()
    toy.mark({"s1": paper()})
    assert ("typo", "", "unknown-student") not in toy.reviews()


def test_a_class_table_given_again_keeps_a_student_who_dropped_out_of_it(toy):
    toy.mark({"s1": paper(), "s2": paper(a="9")})
    toy.mark({"s2": paper(), "s3": paper()})
    assert toy.grades() == dict.fromkeys(toy.ids, ("graded", 8))


@pytest.mark.parametrize(
    "name", ["A005.csv", "hw1_a005 (2).csv", "Placeholder 1 - homework.csv", "A005/answers.csv"]
)
def test_a_file_named_after_one_student_in_the_blank_of_another_holds_both(tmp_path, name):
    course = Course(tmp_path, ["A005", "A006", "A007"], TRAIN)
    filled_blank(course, "A006", course.keys()["A005"], tmp_path / "in" / name)
    course.grade(tmp_path / "in")
    assert statuses(course) == ["review", "review", "missing"]
    course.override(f"A005,,,,,{name},")
    course.grade()
    assert course.grades()["A005"] == ("graded", float(course.report("grades")[0]["max_score"]))
    assert statuses(course) == ["graded", "missing", "missing"]


@pytest.mark.parametrize("name", ["hw 2.csv", "answers (3).csv", "2/1.csv", "2 and 1.csv"])
def test_a_small_number_in_a_name_is_nobodys_id(tmp_path, name):
    course = toy_course(tmp_path, ["1", "2", "3"])
    course.hand_in({"1": paper()}, f"in/{name}")
    course.grade(tmp_path / "in")
    assert statuses(course) == ["graded", "missing", "missing"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Ana Uno", ["graded", "missing"]),
        ("uno, ANA maría", ["graded", "missing"]),
        ("Anita", ["review", "missing"]),
        ("A. Uno", ["graded", "missing"]),
        ("Ben Dos", ["review", "review"]),
        ("Ben", ["review", "missing"]),
    ],
)
def test_a_name_in_the_file_must_agree_with_its_id(tmp_path, name, expected):
    course = toy_course(tmp_path, 2)
    write_csv(course.roster, [("student_id", "name"), ("s1", "Ana Uno"), ("s2", "Ben Dos")])
    course.generate("--formats", "csv")
    (tmp_path / "a.json").write_text(json.dumps({"student_id": "s1", "name": name, "answers": paper()}))
    course.grade(tmp_path / "a.json")
    assert statuses(course) == expected


def test_answers_to_a_classmates_sheet_hold_both_until_a_person_decides(tmp_path):
    course = Course(tmp_path, 10, TRAIN)
    keys = course.keys()
    course.mark(
        {"s1": keys["s2"], "s3": keys["s4"], "s4": keys["s4"], "s5": dict.fromkeys(keys["s5"], "12.34")}
    )
    assert statuses(course)[:6] == ["review", "review", "review", "graded", "graded", "missing"]
    assert {reason for _, item, reason in course.reviews() if not item} == {"fits-other-sheet"}
    course.override("s2,,,,,answers.csv#s1,", "s3,,,Copied,,,", "*,P1,,Seen,,,")
    course.grade()
    assert statuses(course)[:4] == ["missing", "graded", "graded", "graded"]


@pytest.mark.parametrize("in_blank_file", [True, False])
def test_a_resit_is_not_graded_as_the_first_sitting(tmp_path, in_blank_file):
    first, resit = Course(tmp_path / "first", 10, TRAIN), Course(tmp_path / "resit", 10, TRAIN, seed="resit")
    if in_blank_file:
        for who, answers in resit.keys().items():
            filled_blank(resit, who, answers, tmp_path / "in" / f"{who}.csv")
    else:
        shutil.copytree(resit.out, first.folder / "resit")
        first.hand_in(resit.keys(), "../in/all.csv")
    first.grade(tmp_path / "in")
    assert statuses(first) == ["review"] * 10
    assert {reason for _, item, reason in first.reviews() if not item} == {
        "other-issue" if in_blank_file else "fits-other-sheet"
    }
    resit.grade(tmp_path / "in")
    assert statuses(resit) == ["graded"] * 10


@pytest.mark.parametrize(
    ("ours", "typed", "status"),
    [
        ("hw1-1", "hw11", "review"),
        ("hw11", "hw1.1", "review"),
        ("hw1", "hw10", "review"),
        ("hw1-1", "HW 1.1", "graded"),
        ("hw-1", "hw1", "graded"),
        ("'007'", "7", "graded"),
    ],
)
def test_assignments_are_told_apart_by_their_numbers(toy, tmp_path, ours, typed, status):
    toy.assignment.write_text(toy.assignment.read_text().replace("exam1", ours))
    toy.out = tmp_path / "other"
    toy.generate("--formats", "csv")
    (tmp_path / "a.json").write_text(
        json.dumps({"student_id": "s1", "assignment": typed, "answers": paper()})
    )
    toy.grade(tmp_path / "a.json")
    assert statuses(toy)[0] == status


def test_any_id_works_under_an_ascii_locale(toy, tmp_path):
    toy.enrol(["Ł02"])
    toy.out = tmp_path / "ascii"
    toy.hand_in({"Ł02": paper()}, "in/Ł02.csv")
    settings = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    for words in (
        ["generate", toy.assignment, "--roster", toy.roster, "--out", toy.out],
        ["grade", toy.out, tmp_path / "in"],
    ):
        subprocess.run([sys.executable, "-m", "grader", *words], cwd=ROOT, env=settings, check=True)
    assert (toy.grades(), toy.uses()) == ({"Ł02": ("graded", 8)}, {"in/Ł02.csv": "counted"})
    assert (toy.out / "students" / "Ł02" / "sheet.pdf").exists()
    assert (toy.out / "reports" / "feedback" / "Ł02.html").exists()


def test_a_void_that_contradicts_a_row_is_not_applied_at_all(toy):
    toy.override("s1,P1.count,0.5,,,,", "s1,P1,,,,,yes")
    toy.mark({"s1": paper()})
    assert toy.grades()["s1"] == ("review", 7.5)


def test_saving_over_a_file_that_could_not_be_read_is_said_once(toy, tmp_path):
    (tmp_path / "answers.csv").write_bytes(b"\x00 junk")
    toy.grade(tmp_path / "answers.csv")
    assert "saved over them: answers.csv (replaced)" in toy.grade(toy.hand_in({"s1": paper()})).output
    assert "saved over" not in toy.grade(tmp_path / "answers.csv").output
