"""How far a design gets through its conditions, allowing for the rounding of its numbers."""

from functools import cache
from itertools import product

import numpy as np
from numpy.typing import NDArray

from grader.bank.graph import evaluate_steps, holds, rounded, subset
from grader.bank.problem import Case
from grader.notation.numeric import Array, Values

_MOST_FIGURES = 10
# For a design that fails as it is typed: how many of those that round to it are tried, and how many values of one number.
_MOST_TRIES, _MOST_STEPS = 350, 15


def conditions_met(case: Case, name: str, known: Values, own: Values) -> NDArray[np.intp]:
    """For each variant, how many conditions the design `own[name]` meets before it breaks one.

    Real quantities stand for any values that round to them, and the best of those counts.
    """
    met = _leading(case, name, known, own)
    slot = case.items[name].slot
    rows = np.flatnonzero(met < len(case.spec.ask[name].conditions))
    if not (slot.figures and rows.size):
        return met
    moves = _moves(int(np.prod(slot.shape))).reshape(*slot.shape, -1)
    copies = np.repeat(rows, moves.shape[-1])
    others = subset(own, copies)
    room = _half_a_digit(others[name] / slot.unit.factor, slot.figures) * slot.unit.factor
    others[name] = others[name] + room * np.tile(moves, len(rows))
    best = _leading(case, name, subset(known, copies), others).reshape(len(rows), -1).max(axis=1)
    met[rows] = np.maximum(met[rows], best)
    return met


def _leading(case: Case, name: str, known: Values, own: Values) -> NDArray[np.intp]:
    tests = [condition.test for condition in case.spec.ask[name].conditions.values()]
    values = evaluate_steps(case, known, own=own, only={used for test in tests for used in test.names})
    return np.asarray(np.logical_and.accumulate([holds([test], values) for test in tests]).sum(axis=0))


def _half_a_digit(value: Array, figures: int) -> Array:
    """How much each number may have been rounded by: 0.5 for 150, but 0.005 for 149.97. A zero is exact."""
    shown = np.full(value.shape, _MOST_FIGURES)
    for count in range(_MOST_FIGURES - 1, figures - 1, -1):
        shown = np.where(np.isclose(rounded(value, count), value, rtol=1e-12, atol=0), count, shown)
    with np.errstate(all="ignore"):
        return np.asarray(0.5 * 10.0 ** (np.floor(np.log10(np.abs(value))) + 1 - shown))


@cache
def _moves(size: int) -> Array:
    """The ways of moving so many numbers that are tried, one in each column, as shares of the most that each may move."""
    if (steps := min(int(_MOST_TRIES ** (1 / size)), _MOST_STEPS)) > 1:
        return np.array([*product(np.linspace(-1, 1, steps), repeat=size)]).T
    # There are too many extremes to try them all, so this is a fixed scatter of them.
    return np.where(
        np.sin(np.outer(np.sqrt(np.arange(size) + 2.5), np.arange(_MOST_TRIES) ** 2)) < 0, -1.0, 1.0
    )
