"""The functions that students may type, in terms of those that a tree may hold."""

from fractions import Fraction

from grader.notation.parser import within_limits
from grader.notation.tree import FUNCTIONS, Apply, Node, Number
from grader.notation.typed.angles import in_degrees, radians_to_degrees
from grader.notation.typed.doubts import Doubts

_ONE, _TWO = Number(Fraction(1)), Number(Fraction(2))
_OF_TWO = ("atan2d", "hypot", "nthroot", "pow", "power")


def argument_counts(function: str) -> tuple[int, int]:
    """How many arguments a function takes, least and most."""
    return (2, 2) if function in _OF_TWO else FUNCTIONS.get(function, (1, 1))


def applied_function(function: str, args: tuple[Node, ...], doubts: Doubts) -> Node:
    """A function applied. The index of a root and the base of a logarithm are in its name: `root_4`, `log_2`."""
    name, _, index = function.partition("_")
    if name in ("root", "nthroot"):
        return _root(args[0], Number(Fraction(index)) if index else args[1])
    if function == "log" and not doubts.whether("common-logarithm", True):
        return Apply("ln", args)
    if name in ("log", "log10"):
        return Apply("/", (Apply("ln", args), Apply("ln", (Number(Fraction(index or 10)),))))
    if name in ("radians", "deg2rad"):
        return in_degrees(within_limits(args[0]))
    if name in ("degrees", "rad2deg"):
        return radians_to_degrees(args[0])
    if name in ("sind", "cosd", "tand"):
        return Apply(name[:-1], (in_degrees(within_limits(args[0])),))
    if name in ("asind", "acosd", "atand", "atan2d"):
        return radians_to_degrees(Apply(name[:-1], args))
    if name == "hypot":
        return Apply("sqrt", (Apply("+", tuple(Apply("^", (arg, _TWO)) for arg in args)),))
    return Apply("^" if name in ("pow", "power") else name, args)


def _root(value: Node, index: Node) -> Node:
    if index == Number(Fraction(3)):
        return Apply("cbrt", (value,))
    return Apply("^", (value, Apply("/", (_ONE, index))))
