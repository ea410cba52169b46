"""Expressions laid out as a textbook prints them.

The layout is plain nested lists, which become MathML, TeX or plain text, and are handed to Typst as data:
`i` italic, `b` bold (a vector), `n` number, `o` operator, `t` upright text, `row`, `frac`, `sqrt`, `sub`,
`sup`, `fence`, `matrix`, `dots` and `gap`.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from grader.bank.lookups import LookUp
from grader.messages.language import Language
from grader.messages.message import Message, uses_decimal_comma
from grader.notation.numbers import as_fraction, printed
from grader.notation.parser import PRODUCT
from grader.notation.text import ATOM, binding
from grader.notation.tree import TRIGONOMETRIC, Apply, Measure, Name, Node, Number
from grader.notation.units import Unit

Math = list[Any]

_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "and": "∧", "or": "∨"}
_FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "direction": "arg", "sign": "sgn"}
_TRANSLATED = {
    name.english: name
    for name in (
        Message("function", "sin"),
        Message("function", "tan"),
        Message("function", "arcsin"),
        Message("function", "arctan"),
        Message("function", "gcd"),
        Message("function", "min"),
        Message("function", "max"),
    )
}
GAP: Math = ["gap"]


def row(*parts: Math) -> Math:
    """The parts one after another."""
    return ["row", *parts]


def fence(inner: Math, brackets: str = "()") -> Math:
    """A part between two brackets."""
    return ["fence", brackets[0], brackets[1], inner]


def symbol(text: str, *, vector: bool = False) -> Math:
    """A symbol as an author writes it: `v_A2` is v with the subscript A2, and `s(θ)` is s of θ."""
    if call := re.fullmatch(r"(.+)\((.+)\)", text):
        return row(symbol(call[1], vector=vector), fence(symbol(call[2])))
    base, _, subscript = text.partition("_")
    letter = _letter(base, "b" if vector else "i")
    if not subscript:
        return letter
    if re.fullmatch(r"[^\W\d_]\d*|[A-Z]+\d*", subscript):
        return ["sub", letter, row(*(["n", c] if c.isdigit() else ["i", c] for c in subscript))]
    return ["sub", letter, ["t", subscript.replace("_", ",")]]


def _letter(text: str, style: str) -> Math:
    """A dot or two over a letter are kept apart from it, since few fonts have the combined glyph."""
    letters = unicodedata.normalize("NFD", text)
    if len(letters) == 2 and letters[1] in "\N{COMBINING DOT ABOVE}\N{COMBINING DIAERESIS}":
        return ["dots", [style, letters[0]], 1 if letters[1] == "\N{COMBINING DOT ABOVE}" else 2]
    return [style, text]


def amount(value: Any, unit: Unit | None, language: Language, figures: int = 10) -> Math:
    """A number, vector or matrix, with its unit."""
    if isinstance(value, int | float):
        text = printed(value, language, figures)
        number = row(["o", "−"], ["n", text[1:]]) if text.startswith("−") else ["n", text]
    elif isinstance(value[0], int | float):
        number = listed((amount(member, None, language, figures) for member in value), language)
    else:
        number = ["matrix", [[amount(cell, None, language, figures) for cell in line] for line in value]]
    return with_unit(number, unit)


def exact_amount(value: Any, unit: Unit | None, language: Language) -> Math:
    """Like `amount`, with fractions where there are any."""
    if not isinstance(value, int | float):
        return with_unit(listed((exact_amount(member, None, language) for member in value), language), unit)
    if not (ratio := as_fraction(abs(value))):
        return amount(value, unit, language)
    fraction = ["frac", ["n", str(ratio.numerator)], ["n", str(ratio.denominator)]]
    return with_unit(row(["o", "−"], fraction) if value < 0 else fraction, unit)


def with_unit(value: Math, unit: Unit | None) -> Math:
    """A value followed by its unit, if it has one."""
    if not unit or not unit.text:
        return value
    return row(value, ["t", "°"]) if unit.text == "deg" else row(value, GAP, ["t", unit.pretty])


def listed(members: Iterable[Math], language: Language) -> Math:
    """The members in brackets, as a vector is written."""
    parts = [part for member in members for part in (member, ["o", separator(language)])]
    return fence(row(*parts[:-1]))


def separator(language: Language) -> str:
    """The sign between the members of a list of numbers."""
    return ";" if uses_decimal_comma(language) else ","


@dataclass(frozen=True)
class Layout:
    """Lays out an expression tree. Call it with the tree."""

    language: Language
    leaf: Callable[[Node], tuple[Math, int] | None]
    """The layout of a name, and how tightly it binds. It may also take over any other node."""
    dots: bool = False
    """Put a dot in every product, as one must between numbers."""
    slashes: bool = False
    """Write a quotient as a/b, which in a sentence is easier to read than a stacked fraction."""

    def __call__(self, node: Node, least: int = 0) -> Math:
        math, tightness = self.leaf(node) or (self.bare(node), self.tightness(node))
        return fence(math) if tightness < least else math

    def tightness(self, node: Node) -> int:
        """How tightly a node binds as it is printed."""
        if isinstance(node, Apply) and node.op in ("/", "dot", "cross", "matmul", "perp", "polar", "solve"):
            return PRODUCT + (node.op == "/" and not self.slashes)
        return binding(node)

    def bare(self, node: Node) -> Math:
        """A node with no brackets round it."""
        match node:
            case Number(value):
                return amount(float(value), None, self.language)
            case Name(name):
                return symbol(name)
            case Measure(inner, unit):
                return with_unit(self(inner, ATOM), unit)
        return self.operator(node) or self.of_components(node) or self.of_vectors(node) or self.function(node)

    def operator(self, node: Apply) -> Math | None:
        """An arithmetic or logical operator, or None if the node is not one."""
        match node:
            case Apply("pi"):
                return ["i", "π"]
            case Apply("neg", (operand,)):
                math = self.factor(operand, PRODUCT)
                return (
                    math
                    if _first(math) == ["n", "0"] and isinstance(operand, Name)
                    else row(["o", "−"], math)
                )
            case Apply("/", (above, below)) if self.slashes:
                return row(self.before_a_slash(above), ["t", "/"], self.factor(below, PRODUCT + 1))
            case Apply("/", (Apply("neg", (above,)), below)):
                return row(["o", "−"], ["frac", self(above), self(below)])
            case Apply("/", (above, below)):
                return ["frac", self(above), self(below)]
            case Apply("^", (Apply(name, (angle,)), Number() as power)) if name in TRIGONOMETRIC:
                return row(["sup", self.name(name), self(power)], *self.argument(angle))
            case Apply("^", (base, power)):
                return ["sup", self(base, ATOM), self(power)]
            case Apply("*" | "matmul", (left, right)):
                return self.product(left, right)
            case Apply(op, (left, right)) if binding(node) < PRODUCT:
                second = (
                    self.factor(right, binding(node) + (op == "-"))
                    if op in "+-"
                    else self(right, binding(node))
                )
                return row(self(left, binding(node)), ["o", _SIGNS.get(op, op)], second)
        return None

    def product(self, left: Node, right: Node) -> Math:
        """Two factors, with a dot between them only where it is needed."""
        second = self.factor(right, PRODUCT)
        needs_dot = (self.dots and not _is_root(right)) or _first(second)[0] == "n"
        needs_dot |= isinstance(right, Apply) and right.op == "list" and isinstance(left, Apply)
        sign = ["o", "⋅"] if needs_dot else GAP
        return row(self.before_a_sign(left), sign, fence(second) if _is_dot(right) else second)

    def before_a_sign(self, node: Node) -> Math:
        """The left operand of a product or a slash, in brackets if it would seem to take in what follows."""
        is_slashed = self.slashes and isinstance(node, Apply) and node.op == "/"
        return fence(self(node)) if is_slashed or _is_dot(node) else self(node, PRODUCT)

    def before_a_slash(self, node: Node) -> Math:
        """A numerator. One that ends in a sine is in brackets, or `sin θ/2` could be the sine of half the angle."""
        last = node
        while isinstance(last, Apply) and last.op in ("*", "neg", "^"):
            last = last.args[0 if last.op == "^" else -1]
        is_open = isinstance(last, Apply) and last.op in (*TRIGONOMETRIC, "direction")
        return fence(self(node)) if is_open else self.before_a_sign(node)

    def factor(self, node: Node, least: int) -> Math:
        """An operand, in brackets if two signs would stand side by side."""
        math = self(node, least)
        return fence(math) if _first(math) == ["o", "−"] else math

    def of_components(self, node: Apply) -> Math | None:
        """A vector or a matrix written out, or one component of it. None if the node is neither."""
        match node:
            case Apply("list", members):
                lines = [line for line in members if isinstance(line, Apply) and line.op == "list"]
                if len(lines) == len(members):
                    return ["matrix", [list(map(self, line.args)) for line in lines]]
                return listed(map(self, members), self.language)
            case Apply(".x" | ".y" | ".z" as axis, (vector,)):
                return _subscripted(self(vector, ATOM), ["i", axis[1]])
            case Apply("index", (vector, *positions)):
                return _subscripted(self(vector, ATOM), row(*map(self, positions)))
        return None

    def of_vectors(self, node: Apply) -> Math | None:
        """An operation on vectors or matrices, or None if the node is not one."""
        match node:
            case Apply("dot" | "cross" as op, (left, right)):
                sign = ["o", "⋅" if op == "dot" else "×"]
                return row(self(left, PRODUCT + 1), sign, self.factor(right, PRODUCT + 1))
            case Apply("perp", (vector,)):
                return row(["b", "k"], ["o", "×"], self.factor(vector, PRODUCT + 1))
            case Apply("polar", (length, angle)):
                unit = Apply("list", (Apply("cos", (angle,)), Apply("sin", (angle,))))
                return self(unit if length == Number(Fraction(1)) else Apply("*", (length, unit)))
            case Apply("transpose", (matrix,)):
                return ["sup", self(matrix, ATOM), ["t", "T"]]
            case Apply("solve", (matrix, rhs)):
                return row(["sup", self(matrix, ATOM), amount(-1, None, "en")], GAP, self.factor(rhs, ATOM))
        return None

    def function(self, node: Apply) -> Math:
        """A function with its arguments."""
        if isinstance(node.op, LookUp):
            column = node.op.table.columns[node.op.column]
            name = symbol(column.symbol or node.op.column)
            return name if node.op.words else row(name, fence(self(node.args[0])))
        if node.op == "sqrt":
            return ["sqrt", self(node.args[0])]
        if node.op in ("abs", "norm", "floor"):
            return fence(self(node.args[0]), "⌊⌋" if node.op == "floor" else "||")
        if node.op in TRIGONOMETRIC:
            return row(self.name(node.op), *self.argument(node.args[0]))
        if node.op == "direction":
            return row(self.name(node.op), GAP, self.factor(node.args[0], PRODUCT + 1))
        return row(self.name(node.op), listed(map(self, node.args), self.language))

    def name(self, function: str) -> Math:
        """A function's name, as this language prints it."""
        name = _FUNCTIONS.get(function, function)
        return ["t", _TRANSLATED[name].say(self.language) if name in _TRANSLATED else name]

    def argument(self, angle: Node) -> list[Math]:
        """The angle of a sine or the like, in brackets unless it is simple."""
        math = self(angle)
        simple = isinstance(angle, Name | Measure) and _first(math)[0] != "o"
        return [GAP, math] if simple else [fence(math)]


def _is_root(node: Node) -> bool:
    return isinstance(node, Apply) and node.op in ("sqrt", "pi")


def _is_dot(node: Node) -> bool:
    return isinstance(node, Apply) and node.op == "dot"


def _first(math: Math) -> Math:
    return _first(math[1]) if math[0] in ("row", "sup") else math


def _subscripted(base: Math, subscript: Math) -> Math:
    """A component of a vector is a number, so it loses the vector's bold type."""
    letter, inner = (base[1], [base[2], ["t", ","]]) if base[0] == "sub" else (base, [])
    return ["sub", ["i", letter[1]] if letter[0] == "b" else letter, row(*inner, subscript)]
