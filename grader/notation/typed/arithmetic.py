"""The value of an expression that has no symbols, with the standard library alone."""

import math
import operator
from collections.abc import Callable

from grader.notation.parser import MOST_EXPONENT
from grader.notation.tree import Apply, Measure, Node, Number
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal

_LARGEST = 10.0 ** (MOST_EXPONENT + 1)
# cos 90° comes out as 6e-17, which would fail a key of zero and let tan 90° pass for a number.
_ROUNDING = 1e-15


def _snapped(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: 0.0 if abs(value := function(angle)) < _ROUNDING * min(abs(angle), 100) else value


def _power(base: float, exponent: float) -> float:
    if abs(exponent) > MOST_EXPONENT:
        raise OverflowError
    return math.pow(base, exponent)


_sin, _cos = _snapped(math.sin), _snapped(math.cos)
_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "neg": operator.neg,
    "pi": lambda: math.pi,
    "sin": _sin,
    "cos": _cos,
    "tan": lambda angle: _sin(angle) / _cos(angle),
    "cot": lambda angle: _cos(angle) / _sin(angle),
    "sec": lambda angle: 1 / _cos(angle),
    "csc": lambda angle: 1 / _sin(angle),
    "ln": math.log,
    "sign": lambda x: float((x > 0) - (x < 0)),
    "abs": abs,
    "min": min,
    "max": max,
    **{name: getattr(math, name) for name in ("asin", "acos", "atan", "atan2", "sqrt", "cbrt", "exp")},
}


def calculate(node: Node) -> float:
    """The value of a constant expression, with angles in radians."""
    try:
        return bounded(_value(node))
    except OverflowError:
        raise Refusal(causes.TOO_LARGE) from None
    except (ValueError, ZeroDivisionError):
        raise Refusal(causes.UNDEFINED) from None


def is_constant(node: Node) -> bool:
    """Whether the expression has no symbols."""
    if isinstance(node, Apply):
        return all(map(is_constant, node.args))
    return is_constant(node.amount) if isinstance(node, Measure) else isinstance(node, Number)


def bounded(value: float) -> float:
    """The value, unless it is too large to be an answer. A negative zero loses its sign."""
    if not abs(value) < _LARGEST:
        raise Refusal(causes.TOO_LARGE)
    return value + 0.0


def _value(node: Node) -> float:
    match node:
        case Number(value):
            return float(value)
        case Measure(amount, unit):
            return _value(amount) * unit.factor
        case Apply(op, args):
            return bounded(_OPERATIONS[op](*map(_value, args)))
    raise ValueError
