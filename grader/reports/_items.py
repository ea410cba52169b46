"""items.csv. With a row for every item of every student, it is written straight from the marks."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from grader.answers._print import print_answer
from grader.answers._slot import Slot
from grader.course._record import item_id
from grader.course._results import Result
from grader.files._writing import csv_bytes
from grader.notation._numbers import plain

_COLUMNS = (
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
)


def items_csv(results: Sequence[Result]) -> bytes:
    return csv_bytes(_rows(results))


def _rows(results: Sequence[Result]) -> Iterator[Sequence[str]]:
    number, printed = cache(plain), _Printer().text
    yield _COLUMNS
    for result in results:
        who = result.student.id
        for line, (item, typed, read, outcome), points, most, _ in result.marked:
            slot, used = item.slot, outcome.used
            yield (
                who,
                line.id,
                typed,
                "" if read is None else printed(slot, read),
                printed(slot, line.key),
                slot.unit.text,
                outcome.verdict,
                " ".join(item_id(line.position, name) for name in used) if used else outcome.reason,
                number(points),
                number(most),
            )


class _Printer:
    """Prints only once what a class repeats: letters, and formulas, of which equal ones are mostly one object."""

    def __init__(self) -> None:
        self._texts: dict[object, str] = {}

    def text(self, slot: Slot, value: Any) -> str:
        if not (slot.options or slot.symbols):
            return print_answer(slot, value)
        key = value if slot.options else id(value)
        if key not in self._texts:
            self._texts[key] = print_answer(slot, value)
        return self._texts[key]
