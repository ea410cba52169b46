"""Integrate differential equations step by step, for a whole batch at once."""

from collections.abc import Callable

import numpy as np

from grader.machines.numerics.batch import Array

_FEWEST_STEPS, _MOST_STEPS = 8, 1024
_SETTLED, _USELESS = 2e-9, 1e-4
# A row this much smaller than the largest may be nothing but rounding.
_NOISE = 1e-4


def march(rates: Callable[[Array], Array], start: Array) -> Array:
    """The states at equal steps of s from 0 to 1, where d(state)/ds is `rates(state)`, as (step, row, variant).

    The steps of Runge-Kutta's method are halved until that no longer changes the last state. A variant that is
    still far from settled after the most steps is NaN.
    """
    path = _runge_kutta(rates, start, _FEWEST_STEPS)
    while len(path) <= _MOST_STEPS:
        rough, path = path[-1], _runge_kutta(rates, start, 2 * (len(path) - 1))
        change, size = (
            np.abs(path[-1] - rough),
            np.abs(path).max(axis=0) + _NOISE * np.abs(path).max(axis=(0, 1)),
        )
        if not (change > _SETTLED * size).any():
            break
    return np.where((np.isfinite(size) & (change <= _USELESS * size)).all(axis=0), path, np.nan)


def _runge_kutta(rates: Callable[[Array], Array], start: Array, steps: int) -> Array:
    path = [start]
    for _ in range(steps):
        first = rates(path[-1]) / steps
        second = rates(path[-1] + first / 2) / steps
        third = rates(path[-1] + second / 2) / steps
        fourth = rates(path[-1] + third) / steps
        path.append(path[-1] + (first + 2 * second + 2 * third + fourth) / 6)
    return np.array(path)
