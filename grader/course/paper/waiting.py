"""Which handwritten answers are taken unseen, and which wait for a person.

A misreading hardly ever lands on the right answer. So a clear reading that earns full marks is taken, and so are empty
boxes. Every other one earns nothing until a person has seen it, and no misreading costs a mark in silence.
"""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import NamedTuple

from grader.course.paper.handwriting import DOUBTS, TO_CONFIRM, TO_MARK, Handwriting
from grader.course.results import Marked, Result
from grader.course.rulings import ItemRuling
from grader.course.students import Student
from grader.marking.marks import Outcome
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

_WAITING = {
    False: Message("handwriting", "The instructor has yet to check how this was read."),
    True: Message("handwritten-formula", "The instructor has yet to mark this."),
}
_TO_CONFIRM = Message(
    "handwriting", 'Read as "{text}". {why} Confirm it in the app, or as reports/to-confirm.html explains.'
)
_TO_MARK = Message("handwritten-formula", "{why} Mark it in the app, or as reports/to-confirm.html explains.")


class Waiting(NamedTuple):
    """One handwritten answer that a person has yet to see."""

    student: Student
    marked: Marked
    handwriting: Handwriting


def hold_unconfirmed(
    result: Result, written: Mapping[str, Handwriting], rulings: Mapping[str, ItemRuling]
) -> None:
    """Put its handwriting with each of a student's marks, and take away the points of those that must wait."""
    scores = [0.0] * len(result.problem_scores)
    for marked in result.marked:
        handwriting = marked.handwriting = written.get(marked.line.id)
        if handwriting and marked.line.id not in rulings and not _is_safe(marked, handwriting):
            outcome = Outcome("unreadable", why=_WAITING[handwriting.is_free])
            marked.mark, marked.points = replace(marked.mark, outcome=outcome), 0.0
        scores[marked.line.position] += marked.points
    result.problem_scores = [max(0.0, points) for points in scores]


def waiting_answers(results: Iterable[Result]) -> list[Waiting]:
    """All that waits, question by question. Single values come first, then lists, and then what is to be marked."""
    found = [
        (
            marked.handwriting.is_free,
            bool(marked.line.item.slot.shape),
            place,
            Waiting(result.student, marked, marked.handwriting),
        )
        for result in results
        for place, marked in enumerate(result.marked)
        if marked.handwriting and is_waiting(marked)
    ]
    return [waiting for *_, waiting in sorted(found, key=lambda entry: entry[:3])]


def is_waiting(marked: Marked) -> bool:
    """Whether it is a handwritten answer that a person has yet to see."""
    return marked.mark.outcome.reason in (TO_CONFIRM, TO_MARK)


def why_it_waits(marked: Marked) -> Message:
    """The detail of its review."""
    assert marked.handwriting
    why = DOUBTS[marked.handwriting.doubt]
    if marked.handwriting.is_free:
        return _TO_MARK.fill(why=why)
    return _TO_CONFIRM.fill(text=excerpt(marked.mark.typed), why=why)


def _is_safe(marked: Marked, handwriting: Handwriting) -> bool:
    outcome = marked.mark.outcome
    earns_all = outcome.verdict in ("correct", "carried") and outcome.credit == 1
    return not handwriting.doubt and (earns_all or outcome.verdict == "blank")
