"""Stray copies of the instructor's files, and tables of times with a bad row."""

import shutil

import openpyxl
import pytest

from tests.helpers import write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site

LATE = "due: 2026-03-02 12:00\ntimezone: UTC\nlate: {per_day: 25%}"
HEADER = ("student_id", "item", "points")


@pytest.fixture
def toy(tmp_path):
    return toy_course(tmp_path)


@pytest.mark.parametrize(
    "name",
    [
        "received (conflicted copy).json",
        "received.sync-conflict-20261024-101500-AB12CD3.json",
        "received-PC7.json",
    ],
)
def test_work_that_only_a_conflict_copy_knows_of_is_merged(toy, name):
    index = toy.out / "instructor" / "received.json"
    toy.grade(toy.hand_in({"s1": paper()}, "1.csv"))
    shared = index.read_bytes()
    toy.grade(toy.hand_in({"s2": paper()}, "2.csv"))
    theirs = index.read_bytes()
    index.write_bytes(shared)
    toy.grade(toy.hand_in({"s3": paper()}, "3.csv"))
    index.with_name(name).write_bytes(theirs)
    for _ in range(2):
        assert f"{name} is a stray copy" in toy.grade().output
    index.with_name(name).unlink()
    toy.grade()
    assert toy.uses() == dict.fromkeys(["1.csv", "2.csv", "3.csv"], "counted")


def test_hand_ins_in_a_conflict_copy_of_the_database_are_merged(toy):
    database = toy.out / "instructor" / "self-check.sqlite"
    Site(toy).press("s1", "hand-in", paper())
    database.rename(database.with_name("self-check (1).sqlite"))
    Site(toy).press("s2", "hand-in", paper())
    toy.grade()
    assert list(toy.grades().values())[:2] == [("graded", 8)] * 2


@pytest.mark.parametrize(
    "name", ["overrides (copia en conflicto de PC 2026-10-24).csv", "Copy of overrides.csv", "overrides.xlsx"]
)
def test_new_rows_of_a_copy_apply_and_those_that_disagree_go_to_review(toy, name):
    toy.override("s1,P1.a,0.5", "s2,P1.a,0.5")
    table = [HEADER, ("s1", "P1.a", "0.5"), ("s2", "P1.a", "0"), ("s3", "P1.a", "0")]
    if name.endswith(".xlsx"):
        book = openpyxl.Workbook()
        for row in table:
            book.active.append(row)
        book.save(toy.out / "instructor" / name)
    else:
        write_csv(toy.out / "instructor" / name, table)
    assert f"{name} is a stray copy" in toy.grade(toy.hand_in(dict.fromkeys(toy.ids, paper()))).output
    assert toy.grades() == {"s1": ("graded", 7.5), "s2": ("review", 7.5), "s3": ("graded", 7)}


def test_a_backup_does_not_bring_back_a_decision_that_was_taken_back(toy):
    toy.override("s1,P1.a,0")
    toy.mark({"s1": paper()})
    shutil.copy(toy.out / "instructor" / "overrides.csv", toy.out / "instructor" / "overrides-old.csv")
    toy.override()
    for _ in range(2):
        toy.grade()
        assert toy.grades()["s1"] == ("review", 8)


@pytest.mark.parametrize(
    "name", ["overrides.ods", "received 2.json", "record (1).json", "self-check 2.sqlite"]
)
def test_a_copy_that_cannot_be_used_is_named_and_stops_nobody(toy, name):
    (toy.out / "instructor" / name).write_bytes(b"PK\x03\x04 cut short")
    assert name in toy.grade(toy.hand_in({"s1": paper()})).output
    assert toy.grades()["s1"] == ("graded", 8)


@pytest.fixture
def late(tmp_path):
    """s1 is on time, and s2 and s3 are a day late."""
    course = toy_course(tmp_path, 3, LATE)
    times = [("s1", "2026-03-02 11:00"), ("s2", "2026-03-02 13:00"), ("s3", "2026-03-02 13:00")]
    table = write_csv(tmp_path / "table.csv", [("student_id", "time"), *times])
    course.grade(course.hand_in(dict.fromkeys(course.ids, paper())), "--times", table)
    return course


@pytest.mark.parametrize(
    ("text", "second", "third"),
    [
        ("student_id,due\ns22,2026-03-09\ns3,2026-03-09", ("review", 6), ("graded", 8)),
        ("student_id,due\ns2,next week", ("review", 6), ("graded", 6)),
        ("student_id,due\ns2,2026-03-09\ns2,2026-03-01", ("review", 8), ("graded", 6)),
        ("\x00\x01", ("review", 6), ("review", 6)),
    ],
)
def test_a_bad_extension_holds_only_those_whom_it_might_help(late, text, second, third):
    (late.out / "instructor" / "extensions.csv").write_text(text)
    late.grade()
    assert late.grades() == {"s1": ("graded", 8), "s2": second, "s3": third}
    assert "instructor/extensions.csv" in {row["file"] for row in late.report("review")}


def test_a_time_that_cannot_be_read_holds_its_student_on_every_run(late, tmp_path):
    table = write_csv(
        tmp_path / "table.csv", [("student_id", "time"), ("s1", "3/2/26 9:00"), ("s2", "2026-03-01 09:00")]
    )
    for options in (("--times", table), ()):
        late.grade(*options)
        assert late.grades() == {"s1": ("review", 8), "s2": ("graded", 8), "s3": ("graded", 6)}
        assert any("3/2/26 9:00" in row["detail"] for row in late.report("review"))
