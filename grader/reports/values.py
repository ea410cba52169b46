"""A class's numeric answers and keys as arrays, and how near two values must be to count as the same."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.answers.slot import NUMERIC_KINDS, Slot
from grader.bank.graph import rounded, stacked
from grader.course.record import Record, item_id
from grader.course.results import Result
from grader.marking.marks import Mark
from grader.notation.numeric import Array, Flags, exists, largest
from grader.reports.by_item import marks_by_item

Rows = NDArray[np.intp]

_MOST_FIGURES = 6
# A copied value that was retouched, or converted to another unit, still fits within this share of itself.
NEAR = 0.01
# For a direction, the same as a share of a turn.
_NEAR_TURN = 1 / 720
# A component is treated as at least this share of the largest one.
_SMALL = 0.1


@dataclass(eq=False)
class ItemValues:
    """One item. Values are (components, students), with NaN where there is none."""

    position: int
    name: str
    slot: Slot
    keys: Array
    answers: Array
    wrong: Flags
    """Neither right, nor carried from an earlier answer, nor a named mistake."""

    @property
    def id(self) -> str:
        """The item's id, such as `P1.v_B`."""
        return item_id(self.position, self.name)

    @cached_property
    def turn(self) -> float:
        """For a direction, a whole turn in its unit; otherwise 0."""
        return 2 * np.pi / self.slot.unit.factor if self.slot.kind == "direction" else 0.0

    @cached_property
    def most_varied(self) -> int:
        """The component whose key takes the most different values."""
        return int(np.argmax([len(np.unique(np.round(component, 9))) for component in self.keys]))

    @cached_property
    def figures(self) -> Rows:
        """The significant figures of each answer, not counting zeros at the end."""
        exact = [
            np.isclose(rounded(self.answers, n), self.answers, rtol=1e-12, atol=0).all(axis=0)
            for n in range(1, _MOST_FIGURES)
        ]
        return np.asarray(_MOST_FIGURES - np.sum(exact, axis=0))

    @cached_property
    def rounding(self) -> Array:
        """How far each component may be from the value that was rounded to give it."""
        size = np.where(self.answers == 0, largest(self.answers) * _SMALL, np.abs(self.answers))
        with np.errstate(divide="ignore"):
            last_digit = 10.0 ** (np.floor(np.log10(size)) + 1 - self.figures)
        # A vector is often written to so many decimals, which leaves its small components fewer figures.
        for _ in range(_MOST_FIGURES):
            coarser = np.minimum(10 * last_digit, largest(last_digit))
            with np.errstate(all="ignore"):
                whole = np.abs((self.answers / coarser + 0.5) % 1 - 0.5) < 1e-6
            last_digit = np.where(whole, coarser, last_digit)
        return np.asarray(0.5001 * last_digit)

    @cached_property
    def reach(self) -> Array:
        """How far each component may be from a value that was cut short or retouched to give it."""
        size = np.maximum(np.abs(self.answers), _SMALL * largest(self.answers))
        near = self.turn * _NEAR_TURN if self.turn else NEAR * size
        return np.asarray(np.maximum(near, np.where(self.figures > 2, 2, 1) * self.rounding))

    def wrapped(self, values: Array) -> Array:
        """The values, with directions brought within one turn."""
        return values % self.turn if self.turn else values

    def fits(self, rows: Rows, values: Array, window: Array) -> Flags:
        """Whether the answers of `rows` are each within `window` of one of `values`."""
        gap = self.answers[:, rows] - values
        if self.turn:
            gap = (gap + self.turn / 2) % self.turn - self.turn / 2
        return np.asarray((np.abs(gap) <= window[:, rows]).all(axis=0))


def numeric_columns(record: Record, results: Sequence[Result]) -> list[ItemValues]:
    """A column for each numeric item.

    A student who handed in nothing still has keys, since a classmate may have seen that sheet.
    """
    present = [row for row, result in enumerate(results) if result.marked]
    by_item, columns = marks_by_item(record, results), []
    for position, problem in enumerate(record.problems):
        variants = [record.variants[result.student.id][position] for result in results]
        for name in problem.first.items:
            for slot, cases in _forms({key: case.items[name].slot for key, case in problem.cases.items()}):
                keys = {
                    row: variant.keys[name] for row, variant in enumerate(variants) if variant.case in cases
                }
                marks = zip(present, by_item[item_id(position, name)], strict=True)
                own = {row: marked.mark for row, marked in marks if row in keys}
                columns.append(_column(position, name, slot, keys, own, len(results)))
    return columns


def _column(
    position: int, name: str, slot: Slot, keys: Mapping[int, Any], marks: Mapping[int, Mark], students: int
) -> ItemValues:
    answers = _spread(
        {row: mark.read for row, mark in marks.items() if mark.read is not None}, slot, students
    )
    wrong = np.zeros(students, dtype=bool)
    wrong[[row for row, mark in marks.items() if _is_unexplained(mark)]] = True
    return ItemValues(position, name, slot, _spread(keys, slot, students), answers, wrong & exists(answers))


def _is_unexplained(mark: Mark) -> bool:
    """Copied numbers may pass for a slip, so an answer that a slip explains is still compared."""
    outcome = mark.outcome
    return outcome.verdict == "wrong" or (outcome.verdict == "carried" and outcome.slip is not None)


def _forms(slots: dict[str, Slot]) -> list[tuple[Slot, set[str]]]:
    """Answers are comparable between the cases of a problem that ask for the same kind and shape."""
    forms: dict[tuple[object, ...], tuple[Slot, set[str]]] = {}
    for case, slot in slots.items():
        if slot.kind in NUMERIC_KINDS:
            forms.setdefault((slot.kind, slot.shape), (slot, set()))[1].add(case)
    return list(forms.values())


def _spread(by_row: Mapping[int, Any], slot: Slot, students: int) -> Array:
    found = np.full((int(np.prod(slot.shape)), students), np.nan)
    if by_row:
        found[:, list(by_row)] = stacked(list(by_row.values())).reshape(len(found), -1)
    return np.where(np.abs(found) < 1e100, found, np.nan)
