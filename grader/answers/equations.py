"""Whether two sets of constraint equations say the same, however they are written.

Near a position of the machine, equations have the same solutions as the key when they vanish wherever the
machine can be, and their Jacobian has the key's rank. Coordinates are measured in the machine's size, and each
equation against its own slope, so that no factor in front of it matters.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from grader.notation.numeric import Array, Flags, Values, evaluate, spread
from grader.notation.tree import Apply, Node, Number

_NUDGE = 1e-6
_STRIDE = 1e-4
# An equation may miss the machine's positions by this share of the band.
_SHARE = 0.25
# A quotient or a root may be undefined at a position or two by chance.
_MOSTLY = 0.7
# A singular value below this is the error of the differences.
_NOISE = 1e-6
# Rounded numbers tilt a gradient by up to this many times the distance by which they move the equation...
_TILT = 30
# ...but this share of the key's smallest singular value always counts as independent.
_INDEPENDENT = 0.02
# The sine of the angle by which a gradient may lean along a motion of the machine.
_LEANING = 0.1


class _Local(NamedTuple):
    """One equation at each position."""

    miss: Array
    """How far away its zero is. NaN where it is undefined."""
    normal: Array
    """Its gradient, of length 1, as (coordinate, position). It is 0 where the equation fixes no direction."""


def first_failing(equations: Sequence[Node], symbols: Values, sizes: Mapping[str, float], band: float) -> int:
    """The number, from 1, of the first equation that does not hold; 0 if they all do.

    `symbols` holds several positions of one machine, and `sizes` the typical size of each coordinate.
    """
    for number, equation in enumerate(equations, 1):
        miss = _local(equation, symbols, sizes).miss
        if (miss > _SHARE * band).any() or np.isfinite(miss).mean() < _MOSTLY:
            return number
    return 0


def hold_at(equations: Sequence[Node], symbols: Values, sizes: Mapping[str, float], band: float) -> Flags:
    """For each position, whether all the equations hold there. The positions may be those of several machines."""
    return np.asarray(
        np.all([_local(equation, symbols, sizes).miss <= _SHARE * band for equation in equations], axis=0)
    )


def same_rank(
    equations: Sequence[Node], key: Sequence[Node], symbols: Values, sizes: Mapping[str, float]
) -> bool:
    """Whether the equations forbid as many motions as the key's do.

    It need only be so at most positions, since a right equation can lose its gradient at a special one.
    """
    own, wanted = ([_local(tree, symbols, sizes) for tree in trees] for trees in (equations, key))
    rounding = max(float(np.nan_to_num(equation.miss).max()) for equation in own)
    jacobians = (np.array([each.normal for each in its]).transpose(2, 0, 1) for its in (own, wanted))
    votes = [_spans(jacobian, reference, rounding) for jacobian, reference in zip(*jacobians, strict=True)]
    return bool(np.mean(votes) > 0.5)


def squared_parts(equation: Node) -> list[Node]:
    """What must vanish for a square, a higher power, a modulus or a sum of those to be zero; else nothing."""
    match equation:
        case Apply("^", (base, Number(power))) if power > 1:
            return squared_parts(base) or [base]
        case Apply("abs", (inside,)):
            return squared_parts(inside) or [inside]
        case Apply("*", (left, right)) if left == right:
            return [left]
        case Apply("+", (left, right)):
            first, second = squared_parts(left), squared_parts(right)
            return first + second if first and second else []
        case Apply("neg" | "sqrt", (inside,)) | Apply("*" | "/", (inside, Number())):
            return squared_parts(inside)
        case Apply("*", (Number() | Apply("/", (Number(), Number())), inside)):
            return squared_parts(inside)
    return []


def _spans(jacobian: Array, reference: Array, rounding: float) -> bool:
    """Whether the rows forbid every motion that those of the key do."""
    _, strengths, directions = np.linalg.svd(reference)
    rank = int((strengths > _NOISE).sum())
    across = jacobian @ directions[:rank].T
    # An equation that resists the machine's own motion is near zero by chance, as a fast sine is.
    upright = across[(across**2).sum(axis=1) > 1 - _LEANING**2]
    if not 0 < rank <= len(upright):
        return False
    least = min(_INDEPENDENT * strengths[rank - 1], _NOISE + _TILT * rounding)
    return bool(np.linalg.svd(upright, compute_uv=False)[rank - 1] > least)


def _local(equation: Node, symbols: Values, sizes: Mapping[str, float]) -> _Local:
    axes = _NUDGE * np.eye(len(sizes))[..., None]
    with np.errstate(all="ignore"):
        results = _moved(equation, symbols, sizes, np.concatenate([0 * axes[:1], axes, -axes]))
        here, ahead, behind = results[0], *np.split(results[1:], 2)
        # One-sided, because the square of an equation holds although it has no gradient.
        steepest = np.hypot.reduce(np.maximum(np.abs(ahead - here), np.abs(behind - here))) / _NUDGE
        miss = np.where(here == 0, 0, np.abs(here) / steepest)
        gradient = (ahead - behind) / (2 * _NUDGE)
        slope = np.hypot.reduce(np.abs(gradient))
        # A square, a cube or a modulus touches zero but does not cross it at a steady slope. The stride
        # passes that zero even when rounded numbers have moved it.
        strides = np.maximum(_STRIDE, 4 * miss) * np.array([[1], [-1]])
        beyond = _moved(equation, symbols, sizes, strides[:, None] * gradient / slope)
        crosses = (np.abs((beyond - here) / strides - slope) < slope / 2).all(axis=0)
        return _Local(np.where(np.isfinite(steepest), miss, np.nan), np.where(crosses, gradient / slope, 0))


def _moved(equation: Node, symbols: Values, sizes: Mapping[str, float], moves: Array) -> Array:
    """The equation's value as (move, position), for moves given as (move, coordinate, position)."""
    points = max(value.shape[-1] for value in symbols.values())
    values = {name: np.tile(spread(value, points), len(moves)) for name, value in symbols.items()}
    for column, (name, size) in enumerate(sizes.items()):
        values[name] = values[name] + size * spread(moves[:, column], points).ravel()
    return spread(evaluate(equation, values), len(moves) * points).reshape(len(moves), points)
