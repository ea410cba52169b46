"""Where a function is zero, for a whole batch at once."""

from collections.abc import Callable

import numpy as np

from grader.machines.numerics.batch import Array

_HALVINGS = 54


def root_between(function: Callable[[Array], Array], low: Array | float, high: Array | float) -> Array:
    """The zero of a continuous function between two bounds, by bisection. NaN where it has one sign at both."""
    first, last = np.asarray(low, dtype=float), np.asarray(high, dtype=float)
    sign = np.sign(function(first))
    is_bracketed = sign * function(last) <= 0
    for _ in range(_HALVINGS):
        middle = (first + last) / 2
        is_short = sign * function(middle) > 0
        first, last = np.where(is_short, middle, first), np.where(is_short, last, middle)
    return np.where(is_bracketed, (first + last) / 2, np.nan)
