"""The tree that every expression is parsed into, whether an author or a student wrote it."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from grader.notation.units import Unit


@dataclass(frozen=True, slots=True)
class Number:
    """A number, exactly as it was written."""

    value: Fraction


@dataclass(frozen=True, slots=True)
class Name:
    """The name of a value."""

    name: str


@dataclass(frozen=True, slots=True)
class Measure:
    """An amount with its unit, such as `30°` or `5 mm`. It evaluates to SI."""

    amount: "Node"
    unit: Unit


@dataclass(frozen=True, slots=True)
class Apply:
    """An operator or a function, applied.

    Operators are `+ - * / ^ neg`, `< <= > >= == !=`, `and or not`, `list` (a vector, or a matrix when its
    members are lists), `index` (counted from 1), `.x .y .z`, and `pi`, which takes no argument.
    """

    op: str
    args: tuple["Node", ...] = ()


Node = Number | Name | Measure | Apply


class Function(str):
    """The name of a function that only some formulas may call. As an `op`, it carries its own code."""

    arguments: int
    compute: Callable[..., Any]
    takes: Unit | None = None
    """For a column of a table, the unit of the first column. Other functions take and give pure numbers."""
    gives: Unit | None = None


TRIGONOMETRIC = ("sin", "cos", "tan", "cot", "sec", "csc")
# How many arguments each function takes, least and most.
FUNCTIONS: dict[str, tuple[int, int]] = {
    **dict.fromkeys([*TRIGONOMETRIC, "asin", "acos", "atan", "sqrt", "cbrt", "exp", "ln"], (1, 1)),
    **dict.fromkeys(["abs", "sign", "floor", "round", "norm", "direction", "perp", "transpose"], (1, 1)),
    **dict.fromkeys(["atan2", "mod", "gcd", "dot", "cross", "polar", "matmul", "solve"], (2, 2)),
    **dict.fromkeys(["min", "max"], (2, 99)),
    "if": (3, 3),
}


def walk(node: Node) -> Iterator[Node]:
    """A node and everything inside it, in reading order."""
    yield node
    if isinstance(node, Measure):
        yield from walk(node.amount)
    elif isinstance(node, Apply):
        for arg in node.args:
            yield from walk(arg)


def depth(node: Node) -> int:
    """How many levels an expression has."""
    inside = node.args if isinstance(node, Apply) else (node.amount,) if isinstance(node, Measure) else ()
    return 1 + max(map(depth, inside), default=0)


def names_in(node: Node) -> tuple[str, ...]:
    """The names that an expression uses, each once, in reading order."""
    return tuple(dict.fromkeys(part.name for part in walk(node) if isinstance(part, Name)))


def substitute(node: Node, replacements: Mapping[str, Node]) -> Node:
    """The expression with these names replaced."""
    match node:
        case Name(name):
            return replacements.get(name, node)
        case Measure(amount, unit):
            return Measure(substitute(amount, replacements), unit)
        case Apply(op, args):
            return Apply(op, tuple(substitute(arg, replacements) for arg in args))
    return node
