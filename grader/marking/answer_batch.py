"""One item's answers across a class, beside the values that they are compared with."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from grader.answers.compare import within
from grader.bank.graph import formula_value, subset
from grader.bank.points import POINTS, comparison_points
from grader.bank.problem import Case
from grader.notation.numeric import Array, Flags, ShapeError, Values, largest


@dataclass(frozen=True)
class AnswerBatch:
    """One item's answers and true values, for several students at once.

    A number is compared once. A formula is compared at several points, which lie in a row in each array.
    """

    case: Case
    name: str
    truth: Values
    own: Values
    """The students' answers to this item and to those before it, in SI. NaN where there is none."""
    points: int

    @classmethod
    def of(
        cls,
        case: Case,
        name: str,
        truth: Values,
        read: Mapping[str, Sequence[Any]],
        also: Collection[str] = (),
    ) -> "AnswerBatch":
        """The batch of the item `name`.

        `read` holds, for each item, every student's value in the item's unit, or None.
        """
        points = POINTS if name in case.formula_keys else 1
        if points > 1:
            truth = comparison_points(case, name, truth, also)
        own = {item: _as_batch(case, item, values, truth, points) for item, values in read.items()}
        return cls(case, name, truth, own, points)

    def among(self, rows: Sequence[int]) -> "AnswerBatch":
        """The same batch for some of its students."""
        columns = self.columns(rows)
        return replace(self, truth=subset(self.truth, columns), own=subset(self.own, columns))

    def columns(self, rows: Sequence[int]) -> Any:
        """Where these students' values are in the arrays."""
        return _columns(rows, self.points)

    def for_every_point(self, flags: Flags) -> Flags:
        """For each student, whether the flag holds at all of their points."""
        return np.asarray(flags.reshape(-1, self.points).all(axis=1))

    @property
    def answer(self) -> Array:
        """The students' answers to this item."""
        return self.own[self.name]

    @property
    def key(self) -> Array:
        """The true values of this item."""
        return self.truth[self.name]

    def close(self, value: Array, target: Array, share: float = 1.0) -> Flags:
        """For each student, whether `value` would be accepted if `target` were the key."""
        slot = self.case.items[self.name].slot
        return within(
            slot, self.by_student(value) / slot.unit.factor, self.by_student(target) / slot.unit.factor, share
        )

    def reaches(self, value: Array, share: float = 1.0) -> Flags:
        """Whether the answer is this value. Where terms cancel to zero, rounding may leave a trace of them."""
        fits, cancelled = self.close(self.answer, value, share), largest(self.by_student(value)) == 0
        if not cancelled.any():
            return fits
        return np.asarray(fits | (cancelled & self.close(self.key + self.answer, self.key, share / 2)))

    def by_student(self, value: Array) -> Array:
        """The value with its points as an axis of components, so that the last axis runs over students."""
        if self.points == 1:
            return value
        return np.swapaxes(value.reshape(*value.shape[:-1], -1, self.points), -1, -2)

    def own_where(self, name: str, students: Flags) -> Array:
        """These students' own answers to an item, and NaN for the rest."""
        return np.where(np.repeat(students, self.points), self.own[name], np.nan)


def _as_batch(case: Case, name: str, values: Sequence[Any], truth: Values, points: int) -> Array:
    batch = np.full(truth[name].shape, np.nan)
    rows = [row for row, value in enumerate(values) if value is not None]
    if name not in case.formula_keys:
        if rows:
            numbers = np.moveaxis(np.array([values[row] for row in rows], dtype=float), 0, -1)
            batch[..., _columns(rows, points)] = np.repeat(numbers, points, axis=-1) * case.units[name].factor
        return batch
    # Equal formulas are mostly one object, and hashing a tree is slow.
    authors = defaultdict(list)
    for row in rows:
        authors[id(values[row])].append(row)
    symbols = {symbol: truth[symbol] for symbol in case.items[name].slot.symbols}
    for its_rows in authors.values():
        columns = _columns(its_rows, points)
        try:
            result = formula_value(case, name, values[its_rows[0]], subset(symbols, columns))
        except ShapeError:
            continue
        if result.ndim == batch.ndim and result.shape[:-1] == batch.shape[:-1]:
            batch[..., columns] = result
    return batch


def _columns(rows: Sequence[int], points: int) -> Any:
    return (np.array(rows)[:, None] * points + np.arange(points)).ravel()
