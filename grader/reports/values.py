"""A class's numeric answers and keys as arrays, and how near two values must be to count as the same."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.answers.slot import NUMERIC_KINDS, Slot
from grader.bank.graph import rounded, stacked
from grader.course.record import Record, item_id
from grader.course.results import Result
from grader.notation.numeric import Array, Flags, exists, largest

Rows = NDArray[np.intp]

_MOST_FIGURES = 6
# A copied value that was retouched, or converted to another unit, still fits within this share of itself.
NEAR = 0.01
# For a direction, the same as a share of a turn.
_NEAR_TURN = 1 / 720
# A component is treated as at least this share of the largest one.
_SMALL = 0.1


@dataclass(eq=False)
class Column:
    """One item. Values are (components, students), with NaN where there is none."""

    position: int
    name: str
    slot: Slot
    keys: Array
    answers: Array
    wrong: Flags
    """Neither right, nor carried, nor a named mistake."""

    @property
    def id(self) -> str:
        return item_id(self.position, self.name)

    @cached_property
    def turn(self) -> float:
        return 2 * np.pi / self.slot.unit.factor if self.slot.kind == "direction" else 0.0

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
        """The same, for a value that was cut short or retouched."""
        size = np.maximum(np.abs(self.answers), _SMALL * largest(self.answers))
        near = self.turn * _NEAR_TURN if self.turn else NEAR * size
        return np.asarray(np.maximum(near, np.where(self.figures > 2, 2, 1) * self.rounding))

    def wrapped(self, values: Array) -> Array:
        return values % self.turn if self.turn else values

    def fits(self, rows: Rows, values: Array, window: Array) -> Flags:
        """Whether the answers of `rows` are each within `window` of one of `values`."""
        gap = self.answers[:, rows] - values
        if self.turn:
            gap = (gap + self.turn / 2) % self.turn - self.turn / 2
        return np.asarray((np.abs(gap) <= window[:, rows]).all(axis=0))


def numeric_columns(record: Record, results: Sequence[Result]) -> list[Column]:
    """A student who handed in nothing still has keys, since a classmate may have seen that sheet."""
    marks = defaultdict[str, list[Any]](lambda: [None] * len(results))
    for row, result in enumerate(results):
        for marked in result.marked:
            marks[marked.line.id][row] = marked.mark
    sheets, columns = [record.variants[result.student.id] for result in results], []
    for position, problem in enumerate(record.problems):
        variants = [sheet[position] for sheet in sheets]
        for name in problem.first.items:
            for slot, cases in _forms({key: case.items[name].slot for key, case in problem.cases.items()}):
                rows = [row for row, variant in enumerate(variants) if variant.case in cases]
                own = marks[item_id(position, name)]
                read = [row for row in rows if own[row] and own[row].read is not None]
                keys = _spread([variants[row].keys[name] for row in rows], rows, slot, len(results))
                answers = _spread([own[row].read for row in read], read, slot, len(results))
                wrong = np.zeros(len(results), dtype=bool)
                wrong[read] = [own[row].outcome.verdict == "wrong" for row in read]
                columns.append(Column(position, name, slot, keys, answers, wrong & exists(answers)))
    return columns


def _forms(slots: dict[str, Slot]) -> list[tuple[Slot, set[str]]]:
    """Answers are comparable between the cases of a problem that ask for the same kind and shape."""
    forms: dict[tuple[object, ...], tuple[Slot, set[str]]] = {}
    for case, slot in slots.items():
        if slot.kind in NUMERIC_KINDS:
            forms.setdefault((slot.kind, slot.shape), (slot, set()))[1].add(case)
    return list(forms.values())


def _spread(values: list[Any], rows: list[int], slot: Slot, students: int) -> Array:
    found = np.full((int(np.prod(slot.shape)), students), np.nan)
    if rows:
        found[:, rows] = stacked(values).reshape(len(found), -1)
    return np.where(np.abs(found) < 1e100, found, np.nan)
