"""items.csv. With a row for every item of every student, it is written straight from the marks."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any

from grader.answers.print import print_answer
from grader.answers.slot import Slot
from grader.course.record import item_id
from grader.course.results import Result
from grader.files.writing import as_text, raw_csv_bytes
from grader.notation.numbers import plain

_HEADER = [
    "student_id",
    "item",
    "typed",
    "read_as",
    "expected",
    "unit",
    "verdict",
    "reason",
    "points",
    "max_points",
]


def items_csv(results: Sequence[Result], made: Mapping[str, bytes]) -> bytes:
    """The whole file. `made` has the rows of any students for whom they were made already."""
    rows = {**made, **rows_by_student(result for result in results if result.student.id not in made)}
    return raw_csv_bytes([_HEADER]) + b"".join(rows[result.student.id] for result in results)


def rows_by_student(results: Iterable[Result]) -> dict[str, bytes]:
    """Each student's part of the file."""
    printer = _Printer()
    return {result.student.id: raw_csv_bytes(printer.rows(result)) for result in results}


class _Printer:
    """Prints marks as cells. What a class repeats is printed only once."""

    def __init__(self) -> None:
        self._text, self._points = cache(as_text), cache(plain)
        self._values: dict[object, str] = {}

    def rows(self, result: Result) -> Iterator[tuple[str, ...]]:
        who, text, points, value = as_text(result.student.id), self._text, self._points, self._value
        for marked in result.marked:
            line, mark = marked.line, marked.mark
            slot, outcome = line.item.slot, mark.outcome
            if outcome.used:
                reason = " ".join(item_id(line.position, name) for name in outcome.used)
            else:
                reason = text(outcome.why.code) if outcome.why else ""
            yield (
                who,
                line.id,
                as_text(mark.typed),
                "" if mark.read is None else value(slot, mark.read),
                value(slot, line.key),
                text(slot.unit.text),
                outcome.verdict,
                reason,
                points(marked.points),
                points(marked.max_points),
            )

    def _value(self, slot: Slot, value: Any) -> str:
        if isinstance(value, float):
            return plain(value)
        if not (slot.options or slot.symbols):
            return as_text(print_answer(slot, value))
        # Equal formulas are mostly one object, and hashing a tree is slow.
        key = value if slot.options else id(value)
        if key not in self._values:
            self._values[key] = as_text(print_answer(slot, value))
        return self._values[key]
