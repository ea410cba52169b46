"""The greatest value of a smooth function, for a whole batch at once."""

from collections.abc import Callable

import numpy as np

from grader.machines.numerics.batch import Array

_ZOOMS, _CLOSER_SAMPLES = 6, 9


def greatest(
    function: Callable[[Array], Array], low: float, high: float, samples: int
) -> tuple[Array, Array]:
    """The greatest value and where it is. `function` maps (samples, 1) or (samples, N) to (samples, N).

    The first `samples` must be close enough to tell the highest hump from the others.
    """
    grid: Array = np.linspace(low, high, samples)[:, None]
    for _ in range(_ZOOMS + 1):
        values = function(grid)
        row = values.argmax(axis=0)[None]
        best = np.take_along_axis(np.broadcast_to(grid, values.shape), row, axis=0)[0]
        step = grid[1] - grid[0]
        grid = np.linspace(np.maximum(best - step, low), np.minimum(best + step, high), _CLOSER_SAMPLES)
    return values.max(axis=0), best
