"""The queue: the reviews of a class as cases, each of which one decision can settle."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import Literal

from grader.course.decision import Decision
from grader.course.paper.handwriting import TO_CONFIRM, TO_MARK
from grader.course.results import Marked
from grader.course.review import Review
from grader.course.submission import Submission
from grader.workflows.live_marks import Marks

Kind = Literal["file", "decision", "answer", "time", "other"]
# Whose work a file is decides which answers there are, so files come first.
_ORDER: tuple[Kind, ...] = ("file", "decision", "answer", "time", "other")


@dataclass(frozen=True)
class Case:
    """One doubt. It has several reviews when it holds several students, or is about several files."""

    kind: Kind
    reviews: list[Review]
    students: list[str]
    """Those in the roster whose grade it holds."""
    submissions: list[Submission]
    marked: Marked | None = None
    """The answer that could not be read."""
    decision: Decision | None = None
    """The decision that could not be applied, or that is out of date."""

    @property
    def first(self) -> Review:
        """The review that names it."""
        return self.reviews[0]

    @property
    def id(self) -> str:
        """It lasts for as long as the doubt does."""
        return self.first.id

    @property
    def is_handwriting(self) -> bool:
        """Whether it is a scanned answer that waits to be confirmed or marked."""
        return self.first.reason in (TO_CONFIRM, TO_MARK)

    @property
    def likeness(self) -> tuple[object, ...]:
        """What cases share when the same choice is likely to be right for all: their cause, and the shape of the text."""
        typed = re.sub(r"[-+−]?\d+", "9", self.marked.mark.typed) if self.marked else ""
        return self.kind, self.first.reason, len(self.students), typed


def cases_of(marks: Marks) -> list[Case]:
    """The cases in the order to take them, with like ones together."""
    grouped, by_source = defaultdict(list), defaultdict(list)
    for review in marks.results.reviews:
        grouped[_subject(review)].append(review)
    for submission in marks.submissions:
        for source in {submission.id, submission.delivery.id}:
            by_source[source].append(submission)
    cases = [_case(marks, reviews, by_source) for reviews in grouped.values()]
    return sorted(cases, key=lambda case: (_ORDER.index(case.kind), case.likeness[1:]))


def _subject(review: Review) -> tuple[str, str]:
    if review.reason == "several-submissions":
        return "versions", review.student_id
    if review.source.kind == "submission" and review.file and not review.item:
        return "file", review.source.id
    return "review", review.id


def _case(marks: Marks, reviews: list[Review], by_source: dict[str, list[Submission]]) -> Case:
    first = reviews[0]
    students = list(dict.fromkeys(r.student_id for r in reviews if r.student_id in marks.record.students))
    sources = dict.fromkeys(review.source.id for review in reviews)
    submissions = [submission for source in sources for submission in by_source.get(source, ())]
    if first.reason in ("bad-override", "changed-since-override"):
        decision = next((own for own in marks.decisions if own.id == first.source.id), None)
        return Case("decision", reviews, students, submissions, decision=decision)
    if _subject(first)[0] != "review":
        return Case("file", reviews, students, submissions)
    for marked in marks.by_student[students[0]].marked if students else ():
        if marked.line.id == first.item and marked.mark.outcome.verdict == "unreadable":
            return Case("answer", reviews, students, submissions, marked)
    return Case("other" if first.item else "time", reviews, students, submissions)
