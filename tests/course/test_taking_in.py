"""What each way in, and each source of decisions, hands to `assess`."""

import gc
import json
import zipfile
from datetime import UTC, datetime

import pytest

from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.workflows.grade import grade
from grader.workflows.take_in import take_in
from tests.helpers import write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site


def taken_in(course, *paths):
    folder = Folder(course.out)
    with folder.locked():
        return take_in(folder, open_record(folder), paths)


def test_each_way_in_says_who_sent_it_when_and_on_whose_word(tmp_path):
    course = toy_course(tmp_path, 5)
    with zipfile.ZipFile(tmp_path / "lms.zip", "w") as archive:
        archive.write(course.hand_in({"s2": paper()}), "Exam_s2_attempt_2026-03-01-10-00-00_a.csv")
    form = [
        ("Timestamp", "Email Address", "P1.a"),
        ("2026-03-01 11:00:00", "p3@example.edu", "4"),
        ("2026-03-01 12:00:00", "p4@example.edu", "4"),
    ]
    start = datetime.now(UTC)
    Site(course).press("s5", "hand-in", paper())
    paths = (course.hand_in({"s1": paper()}), tmp_path / "lms.zip", write_csv(tmp_path / "form.csv", form))
    *files, page = taken_in(course, *paths).submissions()
    assert [(s.voucher, s.vouched_for, s.time) for s in files] == [
        ("nobody", "", None),
        ("lms", "s2", datetime(2026, 3, 1, 10)),
        ("form", "s3", datetime(2026, 3, 1, 11)),
        ("form", "s4", datetime(2026, 3, 1, 12)),
    ]
    assert (page.voucher, page.vouched_for) == ("page", "s5")
    assert start <= page.time <= datetime.now(UTC)
    assert {answer.item: answer.text for answer in page.paper.answers} == paper()
    assert [s.id for s in taken_in(course).submissions()] == [s.id for s in (*files, page)]
    assert len({s.id for s in (*files, page)}) == 5


def test_a_hand_in_on_the_page_becomes_no_file_and_outlives_the_database(tmp_path):
    course = toy_course(tmp_path, 2)
    Site(course).press("s1", "hand-in", paper(count="9"))
    course.grade()
    assert not list((course.out / "instructor").glob("received/*"))
    (course.out / "instructor" / "self-check.sqlite").unlink()
    Site(course).press("s2", "hand-in", paper())
    course.grade()
    assert course.grades() == {"s1": ("graded", 7), "s2": ("graded", 8)}
    assert [row["file"] for row in course.report("files")] == ["page/1.json", "page/1.json (2)"]


def test_a_decision_keeps_its_id_and_time_when_its_row_is_moved_or_respelled(tmp_path):
    course = toy_course(tmp_path, 2)
    course.override("s1,P1.a,0.5,Method,,,")
    start = datetime.now(UTC)
    (first,) = taken_in(course).decisions
    course.override("s2,P1.b,1,,,,", "S1,p1.A,50%,Method,,,")
    new, same = taken_in(course).decisions
    assert (same.id, same.time) == (first.id, first.time)
    assert start <= first.time <= new.time
    assert new.id != first.id
    assert (first.source[:2], same.source[:2]) == (
        ("instructor/overrides.csv", 2),
        ("instructor/overrides.csv", 3),
    )


def test_times_and_extensions_are_decisions_too(tmp_path):
    course = toy_course(tmp_path, 2, "due: 2026-03-02\ntimezone: UTC")
    write_csv(course.out / "instructor" / "times.csv", [("student_id", "time"), ("s1", "2026-03-03 10:00")])
    write_csv(course.out / "instructor" / "extensions.csv", [("student_id", "due"), ("s2", "2026-03-05")])
    time, extension = taken_in(course).decisions
    assert (time.student_id, time.source.name) == ("s1", "instructor/times.csv")
    assert time.ruling.time == datetime(2026, 3, 3, 10, tzinfo=UTC)
    assert (extension.student_id, extension.source[:2]) == ("s2", ("instructor/extensions.csv", 2))
    assert extension.ruling.due == datetime(2026, 3, 5, 23, 59)


@pytest.mark.parametrize("lost", ["decisions.json", "last-run.json"])
def test_losing_a_side_file_never_lets_an_old_choice_settle_a_later_file(tmp_path, lost):
    course = toy_course(tmp_path, 1)
    course.grade(course.hand_in({"s1": paper(count="9")}, "first.csv"))
    course.override("s1,,,,,first.csv,")
    course.grade()
    course.grade(course.hand_in({"s1": paper()}, "later.csv"))
    (course.out / "instructor" / lost).unlink()
    course.grade()
    assert course.grades() == {"s1": ("review", 7)}


def test_a_decision_that_is_taken_back_is_forgotten(tmp_path):
    course = toy_course(tmp_path, 1)
    course.override("s1,P1.a,0.5,,,,")
    course.mark({"s1": paper()})
    course.override()
    course.grade()
    assert (
        json.loads((course.out / "instructor" / "decisions.json").read_bytes())["content"]["decisions"] == {}
    )


def test_the_garbage_collector_is_left_as_it_is(tmp_path):
    course, settings = toy_course(tmp_path, 1), []

    def track(steps, description, total=None):
        settings.append((gc.isenabled(), gc.get_threshold()))
        return steps

    grade(course.out, [course.hand_in({"s1": paper()})], track=track)
    assert set(settings) == {(True, gc.get_threshold())}
