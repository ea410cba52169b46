"""Evaluate an expression with numpy, for many variants at once.

The last axis of every array runs over the variants: a scalar is (N,), a vector (k, N), a matrix (r, c, N).
A constant has N = 1. Values are in SI. What does not exist comes out as NaN or infinity, never as an
exception, so one variant cannot stop the others.
"""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.tree import Apply, Function, Measure, Name, Node, Number

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]
Values = Mapping[str, Array]

# Comparisons forgive the rounding of unit conversions: 3 * 50 mm is at least 150 mm.
_SLACK = 1e-12
# What is left of a cancellation, or of cos(90°), is zero. Otherwise a key of zero would be 1e-16.
_NOISE = 1e-14


class ShapeError(InvalidValue):
    """Numbers, vectors and matrices were combined in a way that has no meaning."""


def evaluate(node: Node, values: Values) -> Array:
    """The value of an expression for each variant. Raises KeyError for a name that has no value."""
    with np.errstate(all="ignore"):
        return _evaluate(node, values)


def spread(value: Array, size: int) -> Array:
    """The value with one entry for each of `size` variants, even if it is a constant."""
    return value if value.shape[-1] == size else np.broadcast_to(value, (*value.shape[:-1], size))


def every_component(flags: Flags) -> Flags:
    """For each variant, whether the flag holds for all the components of its vector or matrix."""
    return flags if flags.ndim == 1 else np.asarray(flags.all(axis=tuple(range(flags.ndim - 1))))


def largest(value: Array) -> Array:
    """For each variant, the size of the largest component."""
    return (
        np.abs(value) if value.ndim == 1 else np.asarray(np.abs(value).max(axis=tuple(range(value.ndim - 1))))
    )


def exists(value: Array) -> Flags:
    """For each variant, whether every component is a finite number."""
    return every_component(np.isfinite(value))


def _evaluate(node: Node, values: Values) -> Array:
    match node:
        case Number(value):
            return np.array([float(value)])
        case Name(name):
            return values[name]
        case Measure(amount, unit):
            return _evaluate(amount, values) * unit.factor
        case Apply(op, args):
            operands = [_evaluate(arg, values) for arg in args]
            try:
                operation = op.compute if isinstance(op, Function) else _OPERATIONS[op]
                return np.asarray(operation(*operands), dtype=float)
            except (ValueError, IndexError) as error:
                raise _mismatch(op, operands) from error


def _mismatch(op: str, operands: list[Array]) -> ShapeError:
    shapes = reduce(
        lambda first, second: Message("shape", "{first} and {second}", first=first, second=second),
        map(_shape_of, operands),
    )
    return ShapeError(
        Message("wrong-shape", '"{op}" cannot be applied to {shapes}', op=str(op), shapes=shapes)
    )


def _shape_of(value: Array) -> Message:
    if value.ndim == 1:
        return Message("shape", "a number")
    if value.ndim == 2:
        return Message("shape", "a vector of {size}", size=len(value))
    return Message("shape", "a {rows}×{columns} matrix", rows=len(value), columns=value.shape[1])


def _need(condition: bool) -> None:
    if not condition:
        raise ValueError


def _alike(*values: Array) -> tuple[Array, ...]:
    if len({value.shape for value in values}) == 1:
        return values
    _need(len({value.shape[:-1] for value in values}) == 1)
    return tuple(np.broadcast_arrays(*values))


def _scaling(a: Array, b: Array) -> tuple[Array, Array]:
    _need(min(a.ndim, b.ndim) == 1)
    return a, b


def _denoised(value: Array, scale: Array) -> Array:
    return np.where(np.abs(value) < _NOISE * scale, 0.0, value)


def _add(a: Array, b: Array) -> Array:
    return _denoised(np.add(*_alike(a, b)), np.abs(a))


def _sin(angle: Array) -> Array:
    return _denoised(np.sin(angle), np.abs(angle))


def _cos(angle: Array) -> Array:
    return _denoised(np.cos(angle), np.abs(angle))


def _stack(*members: Array) -> Array:
    return np.stack(_alike(*members))


def _index(value: Array, *positions: Any) -> Array:
    where = tuple(int(np.ravel(position)[0]) - 1 for position in positions)
    _need(len(where) < value.ndim and min(where) >= 0)
    return np.asarray(value[where])


def _dot(a: Array, b: Array) -> Array:
    _need(a.ndim == 2)
    return reduce(_add, np.multiply(*_alike(a, b)))


def _cross(a: Array, b: Array) -> Array:
    """Of plane vectors, the z component."""
    a, b = _alike(a, b)
    _need(a.shape[:-1] in ((2,), (3,)))
    if len(a) == 2:
        return _add(a[0] * b[1], -a[1] * b[0])
    return _add(a[[1, 2, 0]] * b[[2, 0, 1]], -a[[2, 0, 1]] * b[[1, 2, 0]])


def _plane(vector: Array) -> Array:
    _need(vector.shape[:-1] == (2,))
    return vector


def _direction(vector: Array) -> Array:
    """Counter-clockwise from +x, in [0, 2π). The zero vector has none."""
    x, y = _plane(vector)
    angle = np.arctan2(y, x) % (2 * np.pi)
    return np.where((x == 0) & (y == 0), np.nan, np.where(2 * np.pi - angle < _SLACK, 0, angle))


def _matmul(a: Array, b: Array) -> Array:
    _need(a.ndim == 3 and b.ndim > 1 and a.shape[1] == len(b))
    product = "ij...,j...->i..." if b.ndim == 2 else "ij...,jk...->ik..."
    return _denoised(np.einsum(product, a, b), np.einsum(product, np.abs(a), np.abs(b)))


def _solve(matrix: Array, rhs: Array) -> Array:
    _need(matrix.ndim == 3 and rhs.ndim == 2 and matrix.shape[:2] == (len(rhs), len(rhs)))
    size = max(matrix.shape[-1], rhs.shape[-1])
    systems = np.moveaxis(spread(matrix, size), -1, 0)
    regular = np.abs(np.linalg.det(systems)) > 0
    systems = np.where(regular[:, None, None], systems, np.eye(len(rhs)))
    return np.where(regular, np.linalg.solve(systems, spread(rhs, size).T[..., None])[..., 0].T, np.nan)


def _equal(a: Array, b: Array) -> Flags:
    return every_component(np.abs(a - b) <= _SLACK * np.minimum(np.abs(a), np.abs(b)))


def _gcd(a: Array, b: Array) -> Array:
    whole = _equal(a, np.rint(a)) & _equal(b, np.rint(b)) & (np.abs(a) + np.abs(b) < 2**53)
    m, n = (np.rint(np.where(whole, value, 0)).astype(np.int64) for value in (a, b))
    return np.where(whole, np.gcd(m, n), np.nan)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "pi": lambda: [np.pi],
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": lambda a, b: np.multiply(*_scaling(a, b)),
    "/": lambda a, b: np.divide(*_scaling(a, b)),
    "^": np.power,
    "neg": np.negative,
    "==": _equal,
    "!=": lambda a, b: ~_equal(a, b),
    "<": lambda a, b: every_component(a < b) & ~_equal(a, b),
    ">": lambda a, b: every_component(a > b) & ~_equal(a, b),
    "<=": lambda a, b: every_component(a < b) | _equal(a, b),
    ">=": lambda a, b: every_component(a > b) | _equal(a, b),
    "and": np.logical_and,
    "or": np.logical_or,
    "not": np.logical_not,
    "if": lambda test, a, b: np.where(test != 0, *_alike(a, b)),
    "list": _stack,
    "index": _index,
    ".x": lambda v: _index(v, 1),
    ".y": lambda v: _index(v, 2),
    ".z": lambda v: _index(v, 3),
    "sin": _sin,
    "cos": _cos,
    "tan": lambda a: _sin(a) / _cos(a),
    "cot": lambda a: _cos(a) / _sin(a),
    "sec": lambda a: 1 / _cos(a),
    "csc": lambda a: 1 / _sin(a),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "exp": np.exp,
    "ln": np.log,
    "abs": np.abs,
    "sign": np.sign,
    "floor": lambda a: np.floor(a + _SLACK * np.abs(a)),
    "round": lambda a: np.floor(a + 0.5),
    "mod": np.mod,
    "gcd": _gcd,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "dot": _dot,
    "cross": _cross,
    "norm": lambda v: np.sqrt(_dot(v, v)),
    "direction": _direction,
    "perp": lambda v: _stack(-_plane(v)[1], v[0]),
    "polar": lambda r, angle: _stack(r * _cos(angle), r * _sin(angle)),
    "transpose": lambda m: m.transpose(1, 0, 2),
    "matmul": _matmul,
    "solve": _solve,
}
