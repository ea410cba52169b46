"""Every root of n quadratic equations in n unknowns, for a whole batch at once.

They have at most 2ⁿ isolated roots. Each is reached from one of the 2ⁿ roots of xᵢ² = 1, by bending those equations into
the ones to be solved. The way lies through the complex numbers, where no two paths meet, and the coordinates are
homogeneous, so that a root at infinity is an ordinary one.
"""

from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array

Complex = NDArray[np.complexfloating[Any, Any]]

# Any number will do that is not special to the equations.
_TWIST = np.exp(1.1547j)
_FIRST_STEP, _LONGEST_STEP, _SHORTEST_STEP, _MOST_STEPS = 0.1, 0.3, 1e-11, 400
# A step is kept if the guess was this near the path, and Newton's second correction this much smaller than its first.
_NEAR, _SETTLING = 0.03, 0.1
_TINY = 1e-13


def near_roots(forms: Array) -> Array:
    """2ⁿ real points for each variant, as (variant, point, unknown). Every isolated real root is among them.

    `forms` is (variant, equation, n + 1, n + 1): symmetric matrices Q with [1, x]ᵀ Q [1, x] = 0. The other points are
    the real parts of complex roots, or have no value, so the caller must test each.
    """
    size, count = forms.shape[:2]
    forms = forms / np.maximum(np.abs(forms).max(axis=(2, 3), keepdims=True), _TINY)
    starts = np.array([(1, *signs) for signs in product((1, -1), repeat=count)], dtype=complex)
    each = np.repeat(forms, len(starts), axis=0)
    ends = _followed(each, np.tile(starts, (size, 1)) / np.sqrt(count + 1))
    points = np.clip(np.nan_to_num((ends[:, 1:] / ends[:, :1]).real), -1e6, 1e6)
    for _ in range(3):
        whole = np.hstack([np.ones((len(points), 1)), points])
        slopes = (each @ whole[:, None, :, None])[..., 0]
        misses = slopes @ whole[..., None]
        points = points - _solved(2 * slopes[..., 1:], misses)[..., 0].real
        points = np.clip(np.nan_to_num(points), -1e6, 1e6)
    return points.reshape(size, len(starts), count)


def _followed(forms: Array, points: Complex) -> Complex:
    """Where each path ends. One that ends on a multiple root stops just short of it."""
    count = forms.shape[1]
    first = _TWIST * np.array([np.diag(row - np.eye(count + 1)[0]) for row in np.eye(count + 1)[1:]])
    done, steps = np.zeros(len(points)), np.full(len(points), _FIRST_STEP)
    for _ in range(_MOST_STEPS):
        rows = np.flatnonzero((done < 1) & (steps > _SHORTEST_STEP))
        if not rows.size:
            break
        change, reached = forms[rows] - first, np.minimum(done[rows] + steps[rows], 1)
        here, there = (first + share[:, None, None, None] * change for share in (done[rows], reached))
        guess = points[rows] - (reached - done[rows])[:, None] * _correction(here, points[rows], change)
        sizes = []
        for _ in range(3):
            correction = _correction(there, guess, there)
            guess = guess - correction
            sizes.append(np.linalg.norm(correction, axis=1))
        kept = (sizes[0] < _NEAR) & (sizes[1] <= _SETTLING * sizes[0] + _TINY)
        points[rows[kept]] = guess[kept] / np.linalg.norm(guess[kept], axis=1, keepdims=True)
        done[rows[kept]] = reached[kept]
        steps[rows] = np.minimum(steps[rows] * np.where(kept, 1.6, 0.4), _LONGEST_STEP)
    return points


def _correction(forms: Complex, points: Complex, misses_of: Complex) -> Complex:
    """The move, square to each point, that changes the value of `forms` there by that of `misses_of`."""
    slopes = 2 * np.einsum("peij,pj->pei", forms, points)
    misses = np.einsum("pei,pi->pe", np.einsum("peij,pj->pei", misses_of, points), points)
    system = np.concatenate([slopes, points.conj()[:, None]], axis=1)
    return _solved(system, np.pad(misses, ((0, 0), (0, 1)))[..., None])[..., 0]


def _solved(systems: Complex | Array, sides: Complex | Array) -> Complex:
    """No system is left exactly singular, which would stop them all."""
    nudge = _TINY * _TWIST * np.eye(systems.shape[-1]) * (1 + np.abs(systems).max(axis=(1, 2), keepdims=True))
    return np.asarray(np.linalg.solve(systems + nudge, sides))
