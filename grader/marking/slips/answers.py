"""The numeric answers of the students who may have made a slip, as arrays with a row for each number."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property
from itertools import accumulate
from typing import Any

import numpy as np

from grader.answers.compare import band, within
from grader.answers.slot import NUMERIC_KINDS
from grader.bank.graph import evaluate_steps, rounded, stacked
from grader.bank.problem import Case
from grader.marking.marks import Outcome
from grader.notation.numeric import Array, Flags, Values, largest, spread

LOST = ("wrong", "mistake")
# An exact answer is looked for as if it had this band. Marking holds it to its own afterwards.
_NARROWEST = 1e-3
_MOST_FIGURES = 6
_USUAL_FIGURES = 4


@dataclass(frozen=True)
class Answers:
    """Some items' answers. The last axis runs over students, and numbers are in the items' units."""

    case: Case
    items: tuple[str, ...]
    # A row for each number:
    typed: Array
    key: Array
    band: Array
    last_digit: Array
    scatter: Array
    """How widely a wrong answer like this one might have fallen."""
    # A row for each item:
    right: Flags
    lost: Flags
    """Wrong, and not just because it follows from an earlier answer."""
    following: Flags
    losses: Array
    """One row: how many items of the whole problem are lost."""

    @cached_property
    def sizes(self) -> list[int]:
        """How many numbers each item has."""
        return [math.prod(self.case.shapes[name]) for name in self.items]

    def among(self, columns: Any) -> "Answers":
        """The answers of these students, who may repeat."""
        return replace(
            self,
            **{field.name: getattr(self, field.name).take(columns, axis=1) for field in fields(self)[2:]},
        )

    def to(self, items: Sequence[str]) -> "Answers":
        """The answers to these items alone."""
        kept = np.isin(self.items, items)
        by_number = np.repeat(kept, self.sizes)
        numbers = {field.name: getattr(self, field.name)[by_number] for field in fields(self)[2:7]}
        flags = {field.name: getattr(self, field.name)[kept] for field in fields(self)[7:10]}
        return replace(self, items=tuple(name for name in self.items if name in items), **numbers, **flags)

    def gaps(self, name: str, value: Array) -> Array:
        """How far an item's value in SI is from each answer: 0 for a blank, and NaN where there is no value.

        The value may hold the students several times over, so the result is (time, number, student).
        """
        typed = self.typed[self._rows[name]]
        return np.where(np.isnan(typed), 0, _gap(self.case, name, self._unfolded(value), typed))

    def nearest(self, name: str, routes: Sequence[Array]) -> tuple[Array, Array]:
        """The gaps of the route nearest to each answer, and the value from which the student went on.

        That value is the route's, unless it misses the answer.
        """
        rows, reached, gaps = self._rows[name], self._unfolded(routes[0]), self.gaps(name, routes[0])
        misses = _worst(gaps / self.band[rows])
        for route in routes[1:]:
            own_gaps = self.gaps(name, route)
            own_misses = _worst(own_gaps / self.band[rows])
            # Two routes that agree must not take turns.
            is_nearer = own_misses < np.minimum(0.9 * misses, misses - 0.1)
            gaps, misses = np.where(is_nearer, own_gaps, gaps), np.where(is_nearer, own_misses, misses)
            reached = np.where(is_nearer, self._unfolded(route), reached)
        going_on = np.where(misses > 1, self.typed[rows] * self.case.units[name].factor, reached)
        return gaps, going_on.swapaxes(0, 1).reshape(routes[0].shape)

    def worst(self, by_number: Array) -> Array:
        """From (..., number, student) to the largest size among each item's numbers."""
        return np.concatenate([_worst(by_number[..., rows, :]) for rows in self._rows.values()], axis=-2)

    def by_number(self, by_item: Any) -> Any:
        """An item's row, repeated for each of its numbers."""
        return np.repeat(by_item, self.sizes, axis=0)

    def of_item(self, item: int) -> slice:
        """The rows of an item's numbers."""
        return self._rows[self.items[item]]

    @cached_property
    def _rows(self) -> dict[str, slice]:
        ends = accumulate(self.sizes)
        return {
            name: slice(end - size, end) for name, size, end in zip(self.items, self.sizes, ends, strict=True)
        }

    def _unfolded(self, value: Array) -> Array:
        return value.reshape(math.prod(value.shape[:-1]), -1, self.typed.shape[-1]).swapaxes(0, 1)


def _worst(numbers: Array) -> Array:
    """The largest size among them, as one row. NaN counts as huge."""
    sizes = np.fmin(np.abs(numbers), 1e100)
    return np.asarray(sizes if sizes.shape[-2] == 1 else sizes.max(axis=-2, keepdims=True))


def numeric_items(case: Case) -> tuple[str, ...]:
    """The items whose answers are numbers."""
    return tuple(name for name, item in case.items.items() if item.slot.kind in NUMERIC_KINDS)


def answers_of(
    case: Case, truth: Values, read: Sequence[Mapping[str, Any]], outcomes: Sequence[Mapping[str, Outcome]]
) -> Answers:
    """The students' numeric answers, given how each was judged."""
    items = numeric_items(case)
    own = {name: _typed(case, name, read) for name in items}
    worked_on = evaluate_steps(case, truth, own={name: own[name] * case.units[name].factor for name in items})
    columns = []
    for name in items:
        slot, typed, key = case.items[name].slot, own[name], truth[name] / case.units[name].factor
        verdicts = np.array([judged[name].verdict if name in judged else "" for judged in outcomes])
        expected = spread(case.spec.steps[name].formula(worked_on), len(read)) / slot.unit.factor
        is_lost = np.isin(verdicts, LOST)
        # It may follow from an earlier answer that was not allowed to carry. Then it is no evidence of anything else.
        follows = (verdicts == "carried") | (is_lost & within(slot, typed, expected))
        size = np.maximum(np.abs(typed), 0.1 * largest(typed))
        allowed = np.maximum(band(slot, typed), _NARROWEST * np.where(size > 0, size, largest(key)) + 1e-300)
        missed = np.abs(_gap(case, name, truth[name], typed))
        scatter = missed if slot.kind == "direction" else np.minimum(missed, size)
        numbers = (array.reshape(-1, len(read)) for array in (typed, key, allowed, scatter))
        flags = (verdicts == "correct", is_lost & ~follows & (largest(typed) > 0), follows)
        columns.append((*numbers, *(flag[None] for flag in flags)))
    typed, key, allowed, scatter, right, lost, following = map(np.concatenate, zip(*columns, strict=True))
    return Answers(
        case,
        items,
        typed,
        key,
        np.nan_to_num(allowed, nan=1),
        _last_digits(typed),
        np.nan_to_num(scatter),
        right,
        lost,
        following,
        lost.sum(axis=0, keepdims=True),
    )


def _typed(case: Case, name: str, read: Sequence[Mapping[str, Any]]) -> Array:
    nothing = np.full(case.shapes[name], np.nan).tolist()
    return stacked([own.get(name, nothing) for own in read])


def _gap(case: Case, name: str, value: Array, typed: Array) -> Array:
    slot = case.items[name].slot
    gap = value / slot.unit.factor - typed
    if slot.kind == "direction":
        turn = 2 * np.pi / slot.unit.factor
        return np.asarray(gap - turn * np.rint(gap / turn))
    return gap


def _last_digits(typed: Array) -> Array:
    """The worth of each number's last figure. 12.5 among answers of four figures is taken for 12.50."""
    with np.errstate(all="ignore"):
        figures = 1 + sum(np.abs(rounded(typed, n) / typed - 1) > 1e-12 for n in range(1, _MOST_FIGURES))
        figures = np.maximum(figures, np.minimum(np.max(figures, axis=0), _USUAL_FIGURES))
        return np.asarray(np.nan_to_num(10.0 ** (np.floor(np.log10(np.abs(typed))) + 1 - figures)))
