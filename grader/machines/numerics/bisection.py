"""Where a test starts to hold, for a whole batch at once."""

from collections.abc import Callable

import numpy as np

from grader.machines.numerics.batch import Array, Flags

_HALVINGS = 52


def threshold(holds: Callable[[Array], Flags], low: Array, high: Array) -> Array:
    """The value between `low` and `high` above which a test holds. It is NaN where it fails at `high` too."""
    found = holds(high)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        above = holds(middle)
        low, high = np.where(above, low, middle), np.where(above, middle, high)
    return np.where(found, (low + high) / 2, np.nan)
