"""items.csv. With a row for every item of every student, it is written straight from the marks."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from grader.answers.print import print_answer
from grader.answers.slot import Slot
from grader.course.record import item_id
from grader.course.results import Result
from grader.files.writing import csv_cell
from grader.notation.numbers import plain

_HEADER = b"student_id,item,typed,read_as,expected,unit,verdict,reason,points,max_points\r\n"


def items_csv(results: Sequence[Result]) -> bytes:
    writer = _Writer()
    return b"".join(
        [_HEADER, *("".join(writer.rows(result)).encode("utf-8", "replace") for result in results)]
    )


class _Writer:
    """What a class repeats is printed only once."""

    def __init__(self) -> None:
        self._cell, self._points = cache(csv_cell), cache(plain)
        self._values: dict[object, str] = {}

    def rows(self, result: Result) -> Iterator[str]:
        who, cell, points, value = csv_cell(result.student.id), self._cell, self._points, self._value
        for marked in result.marked:
            line, mark = marked.line, marked.mark
            slot, outcome = line.item.slot, mark.outcome
            read = "" if mark.read is None else value(slot, mark.read)
            reason = (
                " ".join(item_id(line.position, name) for name in outcome.used)
                if outcome.used
                else outcome.reason
            )
            yield (
                f"{who},{cell(line.id)},{csv_cell(mark.typed)},{read},{value(slot, line.key)},{cell(slot.unit.text)},"
                f"{outcome.verdict},{cell(reason)},{points(marked.points)},{points(marked.max_points)}\r\n"
            )

    def _value(self, slot: Slot, value: Any) -> str:
        if isinstance(value, float):
            return plain(value)
        if not (slot.options or slot.symbols):
            return csv_cell(print_answer(slot, value))
        # Equal formulas are mostly one object, and hashing a tree is slow.
        key = value if slot.options else id(value)
        if key not in self._values:
            self._values[key] = csv_cell(print_answer(slot, value))
        return self._values[key]
