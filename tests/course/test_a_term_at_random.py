"""A term played at random through the commands, beside a plain model of whose work stands.

Each paper is told apart by its answer to P1.zero, a tiny number that is always right. GRADER_TERMS=200 plays more.
"""

import json
import os
import shutil
import tempfile
import zipfile
from dataclasses import dataclass, field
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, precondition, rule, run_state_machine_as_test

from grader.storage.folder import Folder
from grader.storage.received import Inbox
from grader.storage.record import open_record
from grader.workflows.take_in import all_submissions
from tests.helpers import run, write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site

STUDENTS = ("s1", "s2", "s3")
ROUTES = (
    "answers.csv",
    "answers.csv",
    "answers.json",
    "mail.zip",
    "inbox",
    "lms.zip",
    "form.csv",
    "page",
    "draft",
)
# A student's later file takes the place of their earlier one only if it is saved at the same path.
SAME_PATH = ("answers.csv", "answers.json", "mail.zip", "draft")
# These say who sent each attempt and when, so the last one counts.
TIMED = ("lms.zip", "form.csv", "page")
SLIPS = ({}, {"count": "9"}, {"count": "9", "angle": "77"})


@dataclass(frozen=True)
class Work:
    number: int
    who: str
    route: str
    slips: int

    @property
    def mark(self):
        return f"0.0000{self.number:02}1"

    @property
    def answers(self):
        return paper(zero=self.mark, **SLIPS[self.slips])


@dataclass
class Term:
    """One course, and the things that an instructor and the students do to it."""

    folder: Path
    sent: list = field(default_factory=list)
    rows: list = field(default_factory=list)

    def __post_init__(self):
        self.course, self.ids = toy_course(self.folder), {who: who for who in STUDENTS}
        self.site = Site(self.course)
        self.course.grade()

    def send(self, work):
        self.sent.append(work)
        path, typed = self.folder / work.route, self.ids[work.who]
        so_far = [one for one in self.sent if one.route == work.route]
        if work.route in ("page", "draft"):
            self.site.press(work.who, "hand-in" if work.route == "page" else "check", work.answers)
            path = None
        elif work.route == "answers.json":
            path.write_text(json.dumps({"student_id": typed, "answers": work.answers}))
        elif work.route == "mail.zip":
            with zipfile.ZipFile(path, "w") as archive:
                archive.write(
                    self.course.hand_in({typed: work.answers}, "made.csv"), f"try {work.number}.csv"
                )
        elif work.route == "lms.zip":
            with zipfile.ZipFile(path, "a") as archive:
                name = f"Exam_{work.who}_attempt_2026-03-01-10-{work.number:02}-00_answers.csv"
                archive.write(self.course.hand_in({typed: work.answers}, "made.csv"), name)
        elif work.route == "form.csv":
            lines = [
                (f"2026-03-01 10:{w.number:02}", f"p{w.who[1]}@example.edu", *w.answers.values())
                for w in so_far
            ]
            trial = ("2026-03-01 09:00", "teacher@example.edu", "1")
            write_csv(path, [("Timestamp", "Email Address", *paper()), trial, *lines])
        else:
            self.course.hand_in(
                {typed: work.answers}, f"inbox/{work.number}.csv" if work.route == "inbox" else work.route
            )
        self.course.grade(*filter(None, [path]))

    def give_again(self):
        self.course.grade(
            *(path for route in dict.fromkeys(ROUTES) if (path := self.folder / route).exists())
        )

    def withdraw(self, work):
        if work.route == "form.csv":
            self.decide(f",,,,,{self.labels()[work.mark]},yes")
        else:
            run("withdraw", self.course.out, self.labels()[work.mark])

    def choose(self, work):
        self.decide(f"{self.ids[work.who]},,,,,{self.labels()[work.mark]},")

    def decide(self, row):
        self.rows.append(row)
        self.course.override(*self.rows)
        self.course.grade()

    def rename(self, who):
        run("rename", self.course.out, self.ids[who], self.ids[who] + "x")
        self.ids[who] += "x"

    def labels(self):
        """The name in the reports of each paper that the folder still holds, by its mark."""
        folder = Folder(self.course.out)
        submissions = all_submissions(Inbox(folder), open_record(folder))
        return {
            one.text: own.label for own in submissions for one in own.paper.answers if one.item == "P1.zero"
        }

    def grades(self):
        grades = self.course.grades()
        return {who: grades[self.ids[who]] for who in STUDENTS}


class RandomTerm(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.scratch = Path(tempfile.mkdtemp())
        self.term, self.steps = Term(self.scratch / "played"), []
        self.withdrawn, self.chosen, self.unfinished = set(), {}, False

    def play(self, who, action, *arguments):
        """Do something that is about one student, and check all that must hold afterwards."""
        self.unfinished, before = True, self.term.grades()
        getattr(self.term, action)(*arguments)
        self.steps.append((who, action, arguments))
        after = self.term.grades()
        for other in STUDENTS:
            if other != who or action == "rename":
                assert after[other] == before[other], "a mark changed for no reason of that student's"
            self.check_against_the_model(other, after[other])
        self.check_that_everything_is_listed()
        self.unfinished = False

    def check_that_everything_is_listed(self):
        labels, uses = self.term.labels(), self.term.course.uses()
        listed = uses.keys() | {row["file"] for row in self.term.course.report("review")}
        assert all(labels[work.mark] in listed for work in self.term.sent if work not in self.withdrawn)
        assert list(uses.values()).count("withdrawn") == len(self.withdrawn)

    def standing(self, who):
        own = [work for work in self.term.sent if work.who == who]
        kept = [work for work in own if work not in self.withdrawn]

        def is_overtaken(work):
            if work.route == "draft":
                return any(later.number > work.number and later.route in ("draft", "page") for later in own)
            later = [other for other in kept if other.number > work.number and other.route == work.route]
            return bool(later) and work.route in (*SAME_PATH, *TIMED)

        return [work for work in kept if not is_overtaken(work)]

    def check_against_the_model(self, who, grade):
        standing = self.standing(who)
        handed_in = [work for work in standing if work.route != "draft"]
        if who in self.chosen:
            work, seen = self.chosen[who]
            if all(other.who != who for other in self.term.sent[seen:]) and standing == handed_in:
                assert grade == ("graded", 8 - work.slips)
        elif not handed_in:
            assert grade == ("review" if standing else "missing", 0)
        elif len(handed_in) > 1:
            assert grade[0] == "review"
        else:
            has_better_draft = any(work.slips < handed_in[0].slips for work in standing)
            assert grade == ("review" if has_better_draft else "graded", 8 - handed_in[0].slips)

    def open_to_decide(self):
        chosen = [work for work, _ in self.chosen.values()]
        return [work for who in STUDENTS for work in self.standing(who) if work not in chosen]

    @rule(
        who=st.sampled_from(STUDENTS),
        route=st.sampled_from(ROUTES),
        slips=st.integers(0, 2),
        twice=st.booleans(),
    )
    def work_arrives(self, who, route, slips, twice):
        self.play(who, "send", Work(len(self.term.sent), who, route, slips))
        if twice:
            self.play("", "give_again")

    @rule(order=st.permutations(STUDENTS), route=st.sampled_from(ROUTES))
    def the_class_hands_in_the_same_way(self, order, route):
        for slips, who in enumerate(order):
            self.play(who, "send", Work(len(self.term.sent), who, route, slips))

    @precondition(lambda self: self.open_to_decide())
    @rule(data=st.data())
    def work_is_withdrawn(self, data):
        work = data.draw(st.sampled_from(self.open_to_decide()))
        self.withdrawn.add(work)
        self.play(work.who, "withdraw", work)

    @precondition(lambda self: any(work.who not in self.chosen for work in self.open_to_decide()))
    @rule(data=st.data())
    def the_instructor_chooses(self, data):
        work = data.draw(
            st.sampled_from([work for work in self.open_to_decide() if work.who not in self.chosen])
        )
        self.chosen[work.who] = work, len(self.term.sent)
        self.play(work.who, "choose", work)

    @rule(who=st.sampled_from(STUDENTS))
    def an_id_is_corrected(self, who):
        self.play(who, "rename", who)

    def teardown(self):
        """Only the order of one student's own steps matters, so the term ends the same if they go one by one."""
        try:
            if not self.unfinished:
                again = Term(self.scratch / "reordered")
                for _, action, arguments in sorted(self.steps, key=lambda step: step[0], reverse=True):
                    getattr(again, action)(*arguments)
                assert again.grades() == self.term.grades()
        finally:
            shutil.rmtree(self.scratch)


def test_nothing_is_lost_and_nobody_changes_anothers_mark():
    how = settings(
        max_examples=int(os.environ.get("GRADER_TERMS", "5")),
        stateful_step_count=10,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(RandomTerm, settings=how)


@pytest.mark.parametrize("route", ["answers.csv", "mail.zip", "inbox", "lms.zip"])
def test_work_that_is_withdrawn_and_given_again_agrees_with_the_model(route):
    """A few random terms seldom come to this."""
    term, work = RandomTerm(), Work(0, "s1", route, 0)
    term.play("s1", "send", work)
    term.withdrawn.add(work)
    term.play("s1", "withdraw", work)
    term.play("", "give_again")
    shutil.rmtree(term.scratch)
