"""`assess` on submissions and decisions made by hand, with no files. The toy's eight items are worth a point each."""

import builtins
import copy
import io
import os
import random
from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest

from grader.course.assess import assess
from grader.course.decision import Accept, ClaimFile, Decision, Extend, SetMark, SetTime, Written
from grader.course.submission import Answer, Delivery, Paper, Sender, Submission
from grader.messages.message import quoting
from grader.storage.folder import Folder
from grader.storage.record import open_record, record_bytes
from tests.toy import paper, toy_course

DUE = datetime(2026, 3, 2, 12, tzinfo=UTC)
HOUR = timedelta(hours=1)


@pytest.fixture(scope="module")
def record(tmp_path_factory):
    rules = "due: 2026-03-02 12:00\ntimezone: UTC\nlate: {per_hour: 25%}"
    return open_record(Folder(toy_course(tmp_path_factory.mktemp("toy"), 4, rules).out))


def sent(label, typed_id, answers, run=1):
    lines = [Answer(item, True, text, "", quoting("place", "")) for item, text in answers.items()]
    delivery = Delivery(f"{label}@{run}", label, run, DUE + run * HOUR, batch="one batch")
    return Submission(delivery.id, label, delivery, Paper(typed_id, lines))


def vouched(record, submission, who, time, voucher="page"):
    return replace(submission, sender=Sender(record.students[who], who), time=time, voucher=voucher)


def decided(who, ruling, row=2, **more):
    return Decision(f"{who} {ruling}", DUE + 9 * HOUR, Written("the app", row), who, ruling, **more)


def grades(results):
    return {result.student.id: (result.status, result.score) for result in results.students}


def test_trust_comes_from_the_voucher_and_never_from_a_name(record):
    """These labels look like Blackboard's, but only a way in may draw conclusions from a name."""
    first = sent("Exam_s1_attempt_2026-03-02-10-00-00_a.csv", "s1", paper(count="9"))
    second = sent("Exam_s1_attempt_2026-03-02-11-00-00_a.csv", "s1", paper(), run=2)
    assert grades(assess(record, [first, second], []))["s1"] == ("review", 7)
    for voucher in ("lms", "form", "page"):
        attempts = [
            vouched(record, first, "s1", DUE - 2 * HOUR, voucher),
            vouched(record, second, "s1", DUE - HOUR, voucher),
        ]
        assert grades(assess(record, attempts, []))["s1"] == ("graded", 8)


def test_every_kind_of_decision_applies_without_a_file(record):
    late = [vouched(record, sent(who, who, paper()), who, DUE + HOUR) for who in ("s1", "s2", "s3")]
    decisions = [
        decided("s1", Extend(DUE + HOUR)),
        decided("s2", SetTime(DUE + 2 * HOUR)),
        decided("s3", SetMark(("P1.a",), points=0.0)),
        decided("s4", ClaimFile("stray.csv")),
        decided("s4", Accept("")),
    ]
    results = assess(record, [*late, sent("stray.csv", "nobody", paper(count=""))], decisions)
    assert grades(results) == {
        "s1": ("graded", 8),
        "s2": ("graded", 8 * 0.5),
        "s3": ("graded", 7 * 0.75),
        "s4": ("graded", 7),
    }


def test_choosing_a_file_settles_only_those_that_had_been_seen(record):
    files = [sent("a.csv", "s1", paper(count="9")), sent("b.csv", "s1", paper(), run=2)]
    for seen_run, status in ((1, "review"), (2, "graded")):
        choice = decided("s1", ClaimFile("a.csv"), seen_run=seen_run)
        assert grades(assess(record, files, [choice]))["s1"] == (status, 7)


def test_a_review_says_what_raised_it_and_when(record):
    unreadable = sent("a.csv", "s1", paper(count="three or so"), run=3)
    stale = decided("s2", SetMark(("P1.a",), points=1.0), basis="5")
    first, second = assess(record, [unreadable, sent("b.csv", "s2", paper())], [stale]).reviews
    assert (first.source.kind, first.source.id, first.time) == ("submission", unreadable.id, DUE + 3 * HOUR)
    assert (second.reason, second.source.kind) == ("changed-since-override", "decision")
    assert (second.source.id, second.time) == (stale.id, stale.time)


def test_a_review_keeps_its_id_until_its_own_submission_changes(record):
    unreadable = sent("b.csv", "s2", paper(count="three or so"))
    (alone,) = assess(record, [unreadable], []).reviews
    others = [sent("a.csv", "s1", paper(a="what?")), sent("c.csv", "stranger", paper())]
    among = assess(record, [*others, unreadable], [decided("s2", SetMark(("P1.a",), points=0.5))]).reviews
    assert [review.id for review in among if review.student_id == "s2"] == [alone.id]
    (resent,) = assess(record, [sent("b.csv", "s2", paper(count="three or so"), run=2)], []).reviews
    assert resent.id != alone.id


def random_term(record, dice):
    students, items = list(record.students), list(record.points)
    submissions, decisions = [], []
    for number in range(dice.randint(0, 7)):
        answers = paper(a=dice.choice(["4", "9", "", "1,732", "?"]), b=dice.choice(["8", "18"]))
        submission = sent(f"{number}.csv", dice.choice([*students, "", "x"]), answers, dice.randint(1, 3))
        if dice.random() < 0.4:
            submission = vouched(record, submission, dice.choice(students), DUE + dice.randint(-2, 2) * HOUR)
        submissions.append(submission)
    for row in range(dice.randint(0, 4)):
        item = dice.choice(items[:2])
        if dice.random() < 0.5:
            mark = dice.choice([{"points": 0.5}, {"answer": "4"}, {"void": True}])
            who, ruling = dice.choice([*students, "*"]), SetMark((item,), **mark)
        else:
            claim = ClaimFile(f"{dice.randrange(4)}.csv", dice.random() < 0.3)
            who, ruling = dice.choice(students), dice.choice([claim, Accept(item), Extend(DUE + HOUR)])
        decisions.append(decided(who, ruling, row, seen_run=dice.randint(0, 3)))
    return submissions, decisions


@pytest.mark.parametrize("seed", range(40))
def test_one_student_gets_what_the_class_run_gives_them(record, seed):
    submissions, decisions = random_term(record, random.Random(seed))
    whole = assess(record, submissions, decisions)
    assert len({review.id for review in whole.reviews}) == len(whole.reviews)
    for result in whole.students:
        who = result.student.id
        alone = assess(record, submissions, decisions, only=who)
        assert alone.students == [result]
        assert alone.reviews == [review for review in whole.reviews if review.student_id == who]
        assert alone.uses == [use for use in whole.uses if use.student_id == who]


@pytest.mark.parametrize("seed", range(20))
def test_it_changes_nothing_opens_nothing_and_ignores_the_order_of_submissions(record, seed, monkeypatch):
    dice = random.Random(seed)
    submissions, decisions = random_term(record, dice)
    before = copy.deepcopy((submissions, decisions, record_bytes(record)))
    first = assess(record, submissions, decisions)
    with monkeypatch.context() as patch:
        for module in (builtins, io, os):
            patch.setattr(module, "open", None)
        again = assess(record, dice.sample(submissions, len(submissions)), decisions)
    assert (again.students, again.reviews, again.uses) == (first.students, first.reviews, first.uses)
    assert (submissions, decisions, record_bytes(record)) == before
