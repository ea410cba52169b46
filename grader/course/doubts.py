"""What in one student's marks needs a person."""

from collections.abc import Iterator, Mapping

from grader.answers.print import print_answer
from grader.course.hand_in import HandIn
from grader.course.other_sheets import OtherSheets
from grader.course.paper.waiting import is_waiting, why_it_waits
from grader.course.record import Record, item_id
from grader.course.results import Marked, Result
from grader.course.review import Review
from grader.course.rulings import ItemRuling
from grader.messages.excerpts import excerpt
from grader.messages.message import Message, joined, quoting

_TYPED = Message(
    "typed",
    'Typed "{text}", and is told: "{why}"{readings} In overrides.csv, give the answer as it should be read, or points.',
)
_READING = Message("reading", " Read as {value}, {problem} scores {score:.4g}.")
_ONLY_CARRIED = Message(
    "only-carried",
    "It has follow-through marks but no correct answer. Check that the working is the student's own.",
)
_CLASSMATES = Message(
    "only-carried",
    "It has follow-through marks but no correct answer, and its numbers are those of a classmate's sheet. "
    "Check that the working is the student's own.",
)
_CHANGED = Message(
    "changed-since-override",
    'Row {row} of overrides.csv was written when the answer was "{then}", but it is now "{now}". The row still applies. '
    "Delete it, or change its note to keep it.",
)


def doubtful_marks(record: Record, result: Result, hand_in: HandIn, sheets: OtherSheets) -> Iterator[Review]:
    """A review of each answer that could not be read, and of follow-through that may not be the student's own work."""
    who = result.student.id
    scoring: list[set[str]] = [set() for _ in record.problems]
    for marked in result.marked:
        line, verdict = marked.line, marked.mark.outcome.verdict
        if marked.points:
            scoring[line.position].add(verdict)
        if verdict == "unreadable":
            detail = why_it_waits(marked) if is_waiting(marked) else _unreadable(record, marked)
            yield Review(who, hand_in.file_of(line.id), line.id, detail, hand_in.source_of(line.id))
    for position, verdicts in enumerate(scoring):
        if "carried" in verdicts and "correct" not in verdicts:
            if record.policy.carries_trivial_values:
                yield Review(who, "", item_id(position), _ONLY_CARRIED, hand_in.source)
            elif sheets.has_the_answers(result, position):
                yield Review(who, "", item_id(position), _CLASSMATES, hand_in.source)


def basis_of(item: str, ruling: ItemRuling, hand_in: HandIn) -> str:
    """The answer that a ruling was made about. For a new one, that is the answer as it stands."""
    return _typed(hand_in, item) if ruling.decision.basis is None else ruling.decision.basis


def stale_decisions(own: Mapping[str, ItemRuling], hand_in: HandIn) -> Iterator[Review]:
    """A review of each of a student's own rulings whose answer has changed since it was made."""
    for item, ruling in own.items():
        then, now, decision = basis_of(item, ruling, hand_in), _typed(hand_in, item), ruling.decision
        if then != now:
            detail = _CHANGED.fill(row=decision.source.row, then=excerpt(then), now=excerpt(now))
            yield Review(decision.student_id, hand_in.file_of(item), item, detail, decision.as_source)


def _typed(hand_in: HandIn, item: str) -> str:
    return hand_in.answers[item].text if item in hand_in.answers else ""


def _unreadable(record: Record, marked: Marked) -> Message:
    line, outcome = marked.line, marked.mark.outcome
    weight = line.points / record.problems[line.position].points[line.item.name]
    readings = [
        _READING.fill(
            value=print_answer(line.item.slot, value), problem=item_id(line.position), score=points * weight
        )
        for value, points in outcome.other_readings
    ]
    detail = _TYPED.fill(text=excerpt(marked.mark.typed), why=outcome.why, readings=joined(readings, ""))
    return quoting(outcome.reason, detail)
