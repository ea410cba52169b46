"""Whether two sets of constraint equations say the same, however they are written.

Near a position of the machine, equations have the same solutions as the key when they vanish wherever the
machine can be, and their Jacobian has the key's rank.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from grader.notation._numeric import Array, Values, evaluate, spread
from grader.notation._tree import Node

_NUDGE = 1e-4
# An equation may miss the machine's positions by this share of the band, measured in the machine's size.
_SHARE = 0.25
# Independent equations keep at least this share of the key's smallest singular value.
_INDEPENDENT = 0.02


def first_failing(equations: Sequence[Node], symbols: Values, sizes: Mapping[str, float], band: float) -> int:
    """The number, from 1, of the first equation that does not hold; 0 if they all do.

    `symbols` holds several positions of one machine, and `sizes` the typical size of each coordinate.
    """
    residual, gradient = _linearised(equations, symbols, sizes)
    defined = np.isfinite(residual) & np.isfinite(gradient).all(axis=1)
    missed = np.abs(residual) > _SHARE * band * np.linalg.norm(gradient, axis=1)
    # A quotient may be undefined at a position or two by chance.
    fails = (missed & defined).any(axis=1) | (defined.mean(axis=1) < 0.7)
    return int(np.argmax(fails)) + 1 if fails.any() else 0


def same_rank(
    equations: Sequence[Node], key: Sequence[Node], symbols: Values, sizes: Mapping[str, float]
) -> bool:
    """At most positions, since a right equation can lose its gradient at a special one."""
    own, wanted = (_unit_rows(_linearised(trees, symbols, sizes)[1]) for trees in (equations, key))
    votes = []
    for jacobian, reference in zip(own, wanted, strict=True):
        _, strengths, directions = np.linalg.svd(reference)
        rank = int((strengths > 1e-6).sum())
        found = np.linalg.svd(jacobian @ directions[:rank].T, compute_uv=False)
        votes.append(len(found) >= rank > 0 and found[rank - 1] > _INDEPENDENT * strengths[rank - 1])
    return bool(np.mean(votes) > 0.5)


def _linearised(
    equations: Sequence[Node], symbols: Values, sizes: Mapping[str, float]
) -> tuple[Array, Array]:
    """Residuals (equation, position) and gradients (equation, coordinate, position), by central differences."""
    count, points = len(sizes), max(value.shape[-1] for value in symbols.values())
    nudges = _NUDGE * np.concatenate([np.zeros((1, count)), np.eye(count), -np.eye(count)])
    values = {name: np.tile(value, len(nudges)) for name, value in symbols.items()}
    for column, (name, size) in enumerate(sizes.items()):
        values[name] = values[name] + size * np.repeat(nudges[:, column], points)
    results = np.array([spread(evaluate(tree, values), len(nudges) * points) for tree in equations])
    here, ahead, behind = np.split(
        results.reshape(len(equations), len(nudges), points), [1, 1 + count], axis=1
    )
    with np.errstate(all="ignore"):
        gradient, bend = (ahead - behind) / (2 * _NUDGE), (ahead + behind - 2 * here) / _NUDGE**2
        # The square of an equation has no gradient where it holds: what the differences show there is noise.
        flat = np.linalg.norm(gradient, axis=1) < 10 * _NUDGE * np.linalg.norm(bend, axis=1)
        residual = np.where(
            flat & (np.abs(here[:, 0]) < _NUDGE**2 * np.linalg.norm(bend, axis=1)), 0, here[:, 0]
        )
    return residual, np.where(flat[:, None], 0, gradient)


def _unit_rows(gradient: Array) -> Array:
    """One Jacobian for each position, with rows of length 1 or 0."""
    with np.errstate(all="ignore"):
        rows = gradient / np.linalg.norm(gradient, axis=1, keepdims=True)
    return np.moveaxis(np.where(np.isfinite(rows), rows, 0), -1, 0)
