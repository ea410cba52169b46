"""All that a feedback page says about one student's marks, as plain values.

A page is laid out from its marksheet and never from the result. So whatever a page shows is here, and two equal
marksheets for the same problems give the same page.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

from grader.course.letterhead import Letterhead
from grader.course.paper.handwriting import Crop
from grader.course.record import Record
from grader.course.results import Marked, Result
from grader.marking.marks import FoundSlip, Verdict
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import printed

_PROVISIONAL = Message("provisional", "This mark is provisional: the instructor has something to check.")
_LATE = Message("late", "Handed in late, on {when}: {share}% ({lost}) was taken off.")
_GRADE = Message("grade", "Grade: {grade} out of {top}, rounded to the nearest {step}, halves up.")


class MarkedItem(NamedTuple):
    """One marked item."""

    id: str
    number: str
    position: int
    name: str
    typed: str
    read: Any
    key: Any
    verdict: Verdict
    why: str | None
    used: tuple[str, ...]
    slip: FoundSlip | None
    points: float
    max_points: float
    note: str
    crops: tuple[Crop, ...] = ()
    """Of the student's handwriting."""


class Marksheet(NamedTuple):
    """One student's marks, with every sentence already in the assignment's language."""

    letterhead: Letterhead
    title: str
    student_id: str
    name: str
    score: float
    max_score: float
    remarks: list[str]
    problem_scores: list[float]
    entries: list[MarkedItem]


def marksheet_of(record: Record, result: Result) -> Marksheet:
    """What the feedback on this result shows."""
    language = record.assignment.language
    return Marksheet(
        record.letterhead,
        record.assignment.title,
        result.student.id,
        result.student.name,
        result.score,
        result.max_score,
        [remark.say(language) for remark in _remarks(record, result)],
        list(result.problem_scores),
        [_entry(marked, language) for marked in result.marked],
    )


def points_text(points: float, language: Language) -> str:
    """A number of points, to three decimals at most."""
    return printed(round(points, 3), language)


def _entry(marked: Marked, language: Language) -> MarkedItem:
    line, mark, outcome = marked.line, marked.mark, marked.mark.outcome
    return MarkedItem(
        line.id,
        line.number,
        line.position,
        line.item.name,
        mark.typed,
        mark.read,
        line.key,
        outcome.verdict,
        outcome.why.say(language) if outcome.why else None,
        outcome.used,
        outcome.slip,
        marked.points,
        marked.max_points,
        marked.note,
        marked.handwriting.crops if marked.handwriting else (),
    )


def _remarks(record: Record, result: Result) -> Iterator[Message]:
    assignment, language = record.assignment, record.assignment.language
    if result.status == "review":
        yield _PROVISIONAL
    if result.late_share and result.time:
        when = assignment.printed(result.time)
        share, lost = printed(100 * result.late_share, language), points_text(result.late_penalty, language)
        yield _LATE.fill(when=when, share=share, lost=lost)
    if scale := assignment.scale:
        grade, top, step = (
            printed(n, language) for n in (result.grade(scale), scale.to, 10.0**-scale.decimals)
        )
        yield _GRADE.fill(grade=grade, top=top, step=step)
