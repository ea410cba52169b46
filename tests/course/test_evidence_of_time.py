"""Civil time, drafts, and what an LMS says of lateness."""

import random
import zipfile
from datetime import UTC, date, datetime, time, timedelta
from zoneinfo import ZoneInfo

import pytest

from grader.course.deadline import Deadline
from tests.helpers import run, write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site
from tests.worked import DATA

FILES = DATA / "term-faults"
MOODLE = "due: 2026-12-19 23:59\ntimezone: Europe/Madrid\nlate: {per_day: 25%}"


@pytest.fixture
def homework(tmp_path):
    """Due at 20:00 on the eve of the clocks going back. Student 1001's shaft distance is 162.5 mm."""
    course = toy_course(tmp_path, 1)
    course.out, given = tmp_path / "hw1", DATA / "readers"
    options = ("--roster", given / "roster.csv", "--out", course.out, "--seed", "s", "--formats", "csv")
    run("generate", given / "assignment.yaml", *options)
    return course


def lost(course, row=0):
    grades = course.report("grades")[row]
    return float(grades["late_penalty"]) / float(grades["P1"])


def test_the_day_after_the_deadline_is_one_day_over_a_clock_change(homework):
    homework.grade(FILES / "dst-answers.csv", "--times", FILES / "dst-times.csv")
    assert lost(homework) == pytest.approx(0.1)


@pytest.mark.parametrize("zone", ["Europe/Madrid", "America/Santiago", "Australia/Lord_Howe", "UTC"])
def test_late_days_are_those_of_the_calendar(zone):
    dice, place = random.Random(zone), ZoneInfo(zone)
    for _ in range(400):
        day, clock = date(2026, 1, 1) + timedelta(dice.randrange(365)), time(dice.randrange(5, 22), 30)
        deadline = Deadline(due=f"{day} {clock}", timezone=zone, late={"per_day": "1%"})
        days = dice.randint(1, 60)
        last_minute = datetime.combine(day + timedelta(days), clock, place).astimezone(UTC)
        assert deadline.penalty(last_minute) == pytest.approx(days / 100)
        assert deadline.penalty(last_minute + timedelta(minutes=1)) == pytest.approx((days + 1) / 100)


@pytest.mark.parametrize("written", ["2026/10/28 9:00:00 AM CST", "10/28/26 9:05:00", "soon"])
def test_a_forms_time_gives_the_penalty_or_a_review_that_names_the_cell(homework, tmp_path, written):
    text = (FILES / "form-time-cst.csv").read_text().replace("2026/10/28 9:00:00 AM CST", written)
    (tmp_path / "form.csv").write_text(text)
    homework.grade(tmp_path / "form.csv")
    assert homework.grades()["1001"][0] == "review"
    assert "cell A2" in homework.report("review")[0]["detail"]


def test_a_late_time_that_nothing_vouches_for_holds_the_grade(homework, tmp_path):
    header = ("Timestamp", "Email Address", "P1.shaft_distance")
    lines = [("2026-10-28 09:00", "ana@example.edu", "162.5"), ("2026-10-20 09:00", "ben@example.edu", "1")]
    homework.grade(write_csv(tmp_path / "in" / "form.csv", [header, *lines]).parent)
    assert homework.reviews() == [("1001", "", "untrusted-time")]


def test_sakais_own_files_give_the_time_and_no_review(homework):
    homework.grade(FILES / "sakai-download.zip")
    assert homework.reviews() == []
    assert homework.report("grades")[0]["handed_in"].startswith("2026-10-2")
    assert sorted(homework.uses().values()) == ["counted", "not-work", "not-work", "not-work"]


@pytest.fixture
def moodle(tmp_path):
    """Of the placeholder students of the real worksheets, the first, second and seventh have sent right answers."""
    course = toy_course(tmp_path, 1, MOODLE)
    course.out = tmp_path / "moodle"
    write_csv(
        course.roster, [("student_id", "email"), *((f"s{n}", f"s{n:02}@example.com") for n in range(1, 11))]
    )
    course.generate("--formats", "csv")
    course.mark(dict.fromkeys(["s1", "s2", "s7"], paper()))
    return course


def three(course):
    return [course.grades()[who] for who in ("s1", "s2", "s7")]


def test_moodles_extension_is_honoured_and_its_draft_is_held(moodle):
    for options in (("--times", FILES / "worksheet-edge-cases.csv"), ()):
        assert "none has come here: s4, s8, s9." in moodle.grade(*options).output
        assert three(moodle) == [("graded", 8), ("review", 8), ("graded", 8)]
    assert moodle.reviews() == [("s2", "draft", "lms-draft")]
    moodle.override("s2,draft,,Forgot to press Submit")
    moodle.grade()
    assert moodle.reviews() == []


@pytest.mark.parametrize(
    ("name", "row", "score"),
    [
        ("times", "s1,2026-12-19 23:30", 8),
        ("extensions", "s1,2026-12-21", 8),
        ("overrides", "s1,,,Really late", 6),
    ],
)
def test_a_worksheet_from_another_time_zone_holds_those_whom_it_makes_late(moodle, name, row, score):
    moodle.grade("--times", FILES / "worksheet-teacher-in-helsinki.csv")
    assert ("s1", "", "lms-lateness") in moodle.reviews()
    assert three(moodle)[2] == ("graded", 8)
    header = {
        "times": "student_id,time",
        "extensions": "student_id,due",
        "overrides": "student_id,item,points,note",
    }
    (moodle.out / "instructor" / f"{name}.csv").write_text(f"{header[name]}\n{row}\n")
    moodle.grade()
    assert three(moodle)[0] == ("graded", score)


@pytest.mark.parametrize(
    ("status", "when", "expected"),
    [
        ("Enviado para calificar - 31 minutos después", "2026-12-19 23:30", ("review", 8)),
        ("Submitted for grading - 40 secs late", "2026-12-19 23:59", ("graded", 8)),
        ("Submitted for grading - 1 day late", "2026-12-21 00:30", ("graded", 4)),
        ("Submitted for grading - 23 hours 31 mins late", "2026-12-21 00:30", ("review", 4)),
        ("Submitted for grading - 3 hours late", "2026-12-20 03:59", ("graded", 6)),
        (
            "Enviado para calificar - Plazo ampliado hasta: lunes, 21 de diciembre de 2026, 10:00",
            "2026-12-21 09:00",
            ("graded", 8),
        ),
        ("Submitted for grading - Extension granted until: whenever", "2026-12-21 09:00", ("review", 4)),
        ("Borrador (no enviado)", "2026-12-19 09:00", ("review", 8)),
    ],
)
def test_moodles_status_holds_a_grade_only_if_it_would_change_it(moodle, tmp_path, status, when, expected):
    header = ("Email address", "Status", "Last modified (submission)")
    moodle.grade("--times", write_csv(tmp_path / "sheet.csv", [header, ("s01@example.com", status, when)]))
    assert three(moodle)[0] == expected


def test_canvass_word_late_needs_a_time(tmp_path):
    course = toy_course(tmp_path, 2, MOODLE)
    with zipfile.ZipFile(tmp_path / "submissions.zip", "w") as archive:
        archive.write(course.hand_in({"s1": paper()}), "1placeholder_LATE_101_555001_answers.csv")
        archive.write(course.hand_in({"s2": paper()}), "2placeholder_102_555002_answers.csv")
    course.grade(tmp_path / "submissions.zip")
    assert course.grades() == {"s1": ("review", 8), "s2": ("graded", 8)}
    for when, expected in (("2026-12-19 10:00", ("review", 8)), ("2026-12-20 10:00", ("graded", 6))):
        course.grade("--times", write_csv(tmp_path / "times.csv", [("student_id", "time"), ("s1", when)]))
        assert course.grades()["s1"] == expected


def test_a_draft_is_held_if_it_would_score_more_and_can_be_counted(tmp_path):
    course = toy_course(tmp_path, 4)
    site = Site(course)
    site.press("s1", "check", paper())
    for who, draft in (("s2", paper()), ("s3", paper(a="9", count="9"))):
        site.press(who, "hand-in", paper(a="9"))
        site.press(who, "check", draft)
    site.press("s4", "check", paper())
    course.mark({"s4": paper()})
    assert list(course.grades().values()) == [("review", 0), ("review", 7), ("graded", 7), ("graded", 8)]
    course.override(*(f"{row['student_id']},,,,,{row['file']}," for row in course.report("review")))
    course.grade()
    assert list(course.grades().values()) == [("graded", 8), ("graded", 8), ("graded", 7), ("graded", 8)]


def test_a_decision_on_a_draft_does_not_pass_to_a_later_one(tmp_path):
    course = toy_course(tmp_path, 1)
    site = Site(course)
    site.press("s1", "check", paper(a="9"))
    course.override("s1,,,,,page/draft-s1,")
    course.grade()
    site.press("s1", "check", paper())
    course.grade()
    assert course.grades() == {"s1": ("review", 7)}
    site.press("s1", "hand-in", paper())
    course.grade()
    assert course.grades() == {"s1": ("graded", 8)}


@pytest.mark.parametrize(
    ("written", "status"),
    [
        ("10/3/2026 9:00:00", "graded"),  # 3 October or 10 March
        ("10/20/26 9:05:00", "graded"),
        ("2026/10/23 9:00:00 AM CST", "graded"),  # in Chicago, Havana or Shanghai
        ("11/3/2026 9:00:00", "review"),  # 3 November is late, and 11 March is not
        ("2026/10/24 3:00:00 PM CST", "review"),
    ],
)
def test_a_time_that_is_on_time_however_it_is_read_needs_nobody(homework, tmp_path, written, status):
    lines = [(written, "ana@example.edu", "162.5"), ("2026-10-20 09:00", "ben@example.edu", "1")]
    homework.grade(
        write_csv(tmp_path / "form.csv", [("Timestamp", "Email Address", "P1.shaft_distance"), *lines])
    )
    assert homework.grades()["1001"][0] == status


def test_a_fresh_download_of_the_class_reopens_no_decision(tmp_path):
    course = toy_course(tmp_path, 3)
    first = course.hand_in({"s1": paper(a="9"), "s2": paper(), "typo": paper(count="9")}, "class.csv")
    course.grade(first, course.hand_in({"s1": paper()}, "own.csv"))
    course.override("s1,,,,,own.csv,", "s2,,,,,class.csv#s2,yes", "s3,,,,,class.csv#typo,")
    course.grade()
    (tmp_path / "class (1).csv").write_bytes(first.read_bytes() + b"\r\n")
    course.grade(tmp_path / "class (1).csv")
    assert list(course.grades().values()) == [("graded", 8), ("missing", 0), ("graded", 7)]
    assert course.reviews() == []


@pytest.mark.parametrize(
    ("typed", "status"),
    [("", "graded"), ("<p>Adjunto mis respuestas.</p>", "graded"), ("<p>The first is 5</p>", "review")],
)
def test_a_covering_note_in_the_text_box_needs_nobody(tmp_path, typed, status):
    course = toy_course(tmp_path, 1)
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as archive:
        archive.write(course.hand_in({"s1": paper()}), "Placeholder 1_71_assignsubmission_file/answers.csv")
        archive.writestr("Placeholder 1_71_assignsubmission_onlinetext/onlinetext.html", typed)
    course.grade(tmp_path / "download.zip")
    assert course.grades() == {"s1": (status, 8)}


def test_an_lms_date_in_another_language_holds_the_grade(tmp_path):
    course = toy_course(tmp_path, 1, MOODLE)
    course.grade(
        course.hand_in({"s1": paper()}, "512-7001 - Placeholder 1 - 23 joulukuuta 2026 2105 - answers.csv")
    )
    assert course.reviews() == [("s1", "", "unread-time")]
