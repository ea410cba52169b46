import os
import zipfile

import pytest

from tests.helpers import run, write_csv
from tests.toy import paper, toy_course
from tests.worked import DATA

RULES = "due: 2026-03-28 23:59\ntimezone: Europe/Madrid\nlate: {per_day: 10%, at_most: 50%}\nscale: {to: 10, decimals: 1}"
TIMES = {
    "2026-03-28 23:59:59": 8,
    "2026-03-28T22:59:00Z": 8,
    "2026-03-28T23:00:00Z": 7.2,
    "2026-03-29 00:00": 7.2,
    "2026-03-29 23:59": 7.2,
    "2026-03-30 00:00": 6.4,  # the clocks went forward, so the first day had 23 hours
    "2026-06-01 10:00": 4,
}


def test_the_penalty_follows_the_time_zone(tmp_path):
    course = toy_course(tmp_path, len(TIMES), RULES)
    times = write_csv(tmp_path / "times.csv", [("student_id", "time"), *zip(course.ids, TIMES, strict=True)])
    course.grade(course.hand_in(dict.fromkeys(course.ids, paper())), "--times", times)
    assert [score for _, score in course.grades().values()] == list(TIMES.values())
    times.unlink()
    write_csv(course.out / "instructor" / "extensions.csv", [("student_id", "due"), ("s7", "2026-06-01")])
    course.grade(feedback="html")
    assert [row["grade"] for row in course.report("grades")] == ["10", "10", "9", "9", "9", "8", "10"]
    assert course.report("changes") == [
        {"student_id": "s7", "item": "late_penalty", "before": "4", "after": "0"}
    ]
    assert "20% (1.6) was taken off" in (course.out / "reports" / "feedback" / "s6.html").read_text("utf-8")


def test_a_students_own_file_never_gives_the_time(tmp_path):
    course = toy_course(tmp_path, 2, RULES)
    form = [("Timestamp", "student_id", *paper()), ("2026/03/01 8:54:56 PM GMT+1", "s1", *paper().values())]
    os.utime(write_csv(tmp_path / "in" / "s1.csv", form), (0, 0))
    assert "No times of handing in are known" in course.grade(tmp_path / "in").output
    assert course.report("grades")[0]["handed_in"] == ""


def test_a_student_left_out_of_the_times_goes_to_review(tmp_path):
    course = toy_course(tmp_path, 2, RULES)
    times = write_csv(tmp_path / "times.csv", [("student_id", "time"), ("s1", "2026-03-01 10:00")])
    course.grade(course.hand_in(dict.fromkeys(course.ids, paper())), "--times", times)
    assert course.reviews() == [("s2", "", "no-time")]


@pytest.mark.parametrize("worksheet", ["moodle-worksheet-en.csv", "moodle-worksheet-es.csv"])
def test_a_moodle_worksheet_gives_the_times(tmp_path, worksheet):
    course = toy_course(tmp_path, 1, RULES.replace("03-28", "03-02"))
    course.out = tmp_path / "moodle"
    run(
        "generate",
        course.assignment,
        "--roster",
        DATA / "lms" / worksheet,
        "--out",
        course.out,
        "--formats",
        "csv",
    )
    course.grade(
        course.hand_in({"00012345": paper(), "20260102": paper()}), "--times", DATA / "lms" / worksheet
    )
    assert [course.grades()[who] for who in ("00012345", "20260102")] == [("graded", 8), ("graded", 7.2)]


def test_the_latest_attempt_counts_when_the_lms_gives_sender_and_time(tmp_path):
    course = toy_course(tmp_path, 2, RULES)
    attempts = [
        ("s1", "03-28-10", paper(a="9")),
        ("s1", "03-29-10", paper()),
        ("s2", "03-28-10", paper()),
        ("s2", "03-29-10", paper()),
    ]
    with zipfile.ZipFile(tmp_path / "download.zip", "w") as archive:
        for who, when, answers in attempts:
            archive.write(course.hand_in({who: answers}), f"Exam_{who}_attempt_2026-{when}-00-00_answers.csv")
    course.grade(tmp_path / "download.zip")
    # s2 sent the same answers again, which does not make them late.
    assert course.grades() == {"s1": ("graded", 7.2), "s2": ("graded", 8)}
    assert [row["use"] for row in course.report("files")] == ["superseded", "counted", "counted", "duplicate"]


@pytest.mark.parametrize(
    ("scale", "grade"), [("10", "6.25"), ("{to: 10, decimals: 1}", "6.3"), ("{to: 100, decimals: 0}", "63")]
)
def test_halves_round_up(tmp_path, scale, grade):
    course = toy_course(tmp_path, 2, f"scale: {scale}")
    course.mark({"s1": paper(a="", b="", c="")})
    assert [row["grade"] for row in course.report("grades")] == [grade, ""]


def download(course, name, **attempts):
    """A zip with Blackboard's names. Each attempt is a file's content, under its student and day."""
    with zipfile.ZipFile(course.folder / name, "w") as archive:
        for key, content in attempts.items():
            who, day = key.split("_")
            data = course.hand_in({who: content}).read_bytes() if isinstance(content, dict) else content
            archive.writestr(f"Exam_{who}_attempt_2026-03-{day}-10-00-00_work", data)
    return course.folder / name


def test_an_attempt_in_another_zip_cannot_replace_a_classmates_work(tmp_path):
    course = toy_course(tmp_path, 1, RULES)
    course.grade(download(course, "download.zip", s1_01=paper()))
    course.grade(download(course, "s2.zip", s1_02={"P1.a": "0"}))
    assert course.grades() == {"s1": ("review", 8)}


def test_a_later_attempt_that_is_only_a_document_goes_to_review(tmp_path):
    course = toy_course(tmp_path, 2, RULES)
    course.grade(
        download(course, "download.zip", s1_01=paper(), s1_05=b"%PDF-1.4", s2_01=b"%PDF-1.4", s2_05=paper())
    )
    assert course.grades() == {"s1": ("review", 8), "s2": ("graded", 8)}


def test_the_instructors_times_outrank_all_others(tmp_path):
    course = toy_course(tmp_path, 2, RULES)
    form = write_csv(
        tmp_path / "s2.csv",
        [("Timestamp", "student_id", *paper()), ("2026/03/01 8:54:56 PM GMT+1", "s2", *paper().values())],
    )
    times = write_csv(tmp_path / "times.csv", [("student_id", "time"), ("s1", "2026-03-29 10:00")])
    course.grade(download(course, "download.zip", s1_01=paper()), form, "--times", times)
    assert course.grades()["s1"] == ("graded", 7.2)
    assert course.reviews() == [("s2", "", "no-time")]


def test_an_absurd_year_stops_nobody(tmp_path):
    course = toy_course(tmp_path, 2, RULES.replace("Europe/Madrid", "America/Bogota"))
    course.grade(course.hand_in({"s1": paper()}, "Exam_s1_attempt_9999-12-31-23-00-00_a.csv"))
    assert course.grades()["s1"][1] == 8
