"""Degrees or radians, where the student did not say."""

from collections.abc import Callable
from fractions import Fraction
from math import tau

from grader.notation.tree import TRIGONOMETRIC, Apply, Measure, Name, Node, Number
from grader.notation.typed import causes
from grader.notation.typed.arithmetic import calculate, is_constant
from grader.notation.typed.causes import Refusal
from grader.notation.typed.doubts import Doubts
from grader.notation.units import UNITS

_INVERSE = ("asin", "acos", "atan", "atan2")
_PI, _HALF_TURN = Apply("pi"), Number(Fraction(180))


def outer_parts(node: Node) -> list[Node]:
    """The parts of an expression that are not inside a trigonometric function or its inverse."""
    parts = [node]
    for part in parts:
        if isinstance(part, Apply) and part.op not in TRIGONOMETRIC + _INVERSE:
            parts.extend(part.args)
    return parts


def has_inverse(node: Node) -> bool:
    """Whether an inverse trigonometric function is among the outer parts."""
    return any(isinstance(part, Apply) and part.op in _INVERSE for part in outer_parts(node))


def has_degrees(node: Node) -> bool:
    """Whether a measure in degrees is among the outer parts."""
    return any(isinstance(part, Measure) and part.unit.text == "deg" for part in outer_parts(node))


def pi_power(node: Node) -> int:
    """The power of π in an expression.

    It is positive in π/3, which is in radians; negative in 0.5·180/π, which is in degrees.
    """
    match node:
        case Apply("pi"):
            return 1
        case Apply("*", (left, right)):
            return pi_power(left) + pi_power(right)
        case Apply("/", (left, right)):
            return pi_power(left) - pi_power(right)
        case Apply("+" | "-" | "neg", args):
            return min((power for power in map(pi_power, args) if power), default=0)
    return 0


def _is_bare(node: Node) -> bool:
    """Whether it is a constant with nothing to show what kind of angle it is."""
    if not isinstance(node, Apply):
        return isinstance(node, Number)
    if node.op in TRIGONOMETRIC:
        return is_constant(node)
    return node.op not in ("pi", *_INVERSE) and all(map(_is_bare, node.args))


def _each_bare_term(node: Node, change: Callable[[Node], Node]) -> Node:
    """Reaches the 180 of 180 - θ and of (180 - θ)/2, but not the 2 of 2θ."""
    if _is_bare(node):
        return change(node)
    if not isinstance(node, Apply) or node.op not in ("+", "-", "neg", "*", "/"):
        return node
    if node.op in ("*", "/") and not any(map(_is_bare, node.args)):
        return node
    kept = _is_bare if node.op in ("*", "/") else lambda _: False
    return Apply(node.op, tuple(arg if kept(arg) else _each_bare_term(arg, change) for arg in node.args))


def in_degrees(node: Node) -> Node:
    """The expression with its bare terms in degrees.

    Symbols are angles already, so θ° is θ and (90 - θ)° is 90° - θ.
    """
    if _PI in outer_parts(node):
        raise Refusal(causes.MIXED_ANGLES)
    return _each_bare_term(node, lambda term: Measure(term, UNITS["deg"]))


def as_angle(node: Node, doubts: Doubts, degrees: bool = False) -> Node:
    """The expression as an angle in radians.

    A bare term is in degrees when it is over 2π, or when degrees are in use around it.
    """
    degrees = degrees or has_degrees(node)

    def settle(term: Node) -> Node:
        size = abs(calculate(term))
        if size and doubts.whether("degrees", degrees or size > tau):
            return Measure(term, UNITS["deg"])
        return term

    return _each_bare_term(node, settle)


def radians_to_degrees(node: Node) -> Node:
    """The expression times 180/π."""
    return Apply("/", (Apply("*", (node, _HALF_TURN)), _PI))


def with_clear_angles(node: Node, doubts: Doubts) -> Node:
    """Settle the unit of every argument of a trigonometric function."""
    if isinstance(node, Measure):
        return Measure(with_clear_angles(node.amount, doubts), node.unit)
    if not isinstance(node, Apply):
        return node
    args = tuple(with_clear_angles(arg, doubts) for arg in node.args)
    if node.op not in TRIGONOMETRIC:
        return Apply(node.op, args)
    parts = outer_parts(args[0])
    converted = (
        _HALF_TURN in parts and pi_power(args[0]) > 0 and any(isinstance(part, Name) for part in parts)
    )
    # In cos(θ·π/180) the student takes θ to be in degrees, and converts it.
    if (
        converted
        and isinstance(args[0], Apply)
        and args[0].op in ("*", "/")
        and doubts.whether("converted", True)
    ):
        return Apply(node.op, (radians_to_degrees(args[0]),))
    return Apply(node.op, (as_angle(args[0], doubts),))
