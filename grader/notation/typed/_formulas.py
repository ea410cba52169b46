"""Formulas in the sheet's symbols: one, a vector or matrix of them, or a set of equations."""

import re
from dataclasses import dataclass
from fractions import Fraction

from grader.notation._parser import MOST_EXPONENT
from grader.notation._tree import Apply, Name, Node, Number, names_in, walk
from grader.notation._units import UNITS, Unit
from grader.notation.typed._angles import as_angle, has_degrees, pi_power, radians_to_degrees
from grader.notation.typed._arithmetic import calculate
from grader.notation.typed._causes import Refusal
from grader.notation.typed._conversion import fits, is_unit, scale
from grader.notation.typed._doubts import Doubts
from grader.notation.typed._grammar import parse_typed
from grader.notation.typed._lists import CLEAR_COMMA, check_length, entries, matrix, rows
from grader.notation.typed._pieces import groups, is_label, outside, split, unwrapped, without_label
from grader.notation.typed._quantity import ANGLE, check_not_date
from grader.notation.typed._symbols import Vocabulary

_ZERO = Number(Fraction(0))
_NUMBERING = re.compile(r"^(?:(?:Φ|φ|[Pp]hi|[Ee][cq]\.? ?)_?\d* ?:|\d\d?[.:] |[-•] (?=\S+ .*=.*\S$^))")


@dataclass(frozen=True, slots=True)
class Formulas:
    """Reads the formulas of one answer."""

    words: Vocabulary
    unit: Unit
    doubts: Doubts

    def shaped(self, text: str, shape: tuple[int, ...]) -> Node:
        text = self._last_side(text) if not shape else without_label(text)
        text, typed_unit = self._split_unit(text, bool(shape))
        if not shape:
            return self._formula(text, typed_unit)

        def read_row(row: str, length: int | None) -> tuple[Node, ...]:
            pieces = entries(row, length, self.doubts, formulas=True)
            check_length(len(pieces), length)
            return tuple(self._formula(piece, typed_unit) for piece in pieces)

        if len(shape) == 2:
            return Apply("list", tuple(Apply("list", row) for row in matrix(text, shape, read_row)))
        text = unwrapped(re.sub(r"(?<=[)\]])(?:\^T|')$", "", text))
        if text == "0":
            return Apply("list", (_ZERO,) * shape[0])
        column = text.startswith("[") and len(rows(text)) == shape[0]
        return Apply("list", read_row(";".join(rows(text)) if column else text, shape[0]))

    def equations(self, text: str) -> tuple[Node, ...]:
        if listed := re.fullmatch(r"(?:([^=]*)= ?)?([(\[].*[)\]])(?:\^T)?(?: ?= ?0)?", text, re.DOTALL):
            several = groups(listed[2]) == [(0, len(listed[2]))] and outside(
                listed[2][1:-1], rf"[;\n=]|{CLEAR_COMMA}"
            )
            text = listed[2][1:-1] if several and is_label(listed[1] or "Φ") else text
        text = (
            re.sub(r"= ?0,(?=\d+ ?[^\W\d].*=)", "=0;", text) if self.doubts.habit.decimal == "point" else text
        )
        lines = [line for line in split(text, rf"[;\n]|{CLEAR_COMMA}") if line]
        if not lines:
            raise Refusal("not-an-equation")
        return tuple(self._equation(_NUMBERING.sub("", line).strip()) for line in lines)

    def _equation(self, text: str) -> Node:
        sides = split(unwrapped(text), "=")
        if (
            len(sides) > 1
            and re.fullmatch(r"(?:Φ|φ|[Pp]hi|f|g|C)_?\d*(?:\(\w+\))?", sides[0])
            and not self._parses(sides[0])
        ):
            sides = sides[1:]
        if len(sides) > 2 or not all(sides):
            raise Refusal("not-an-equation")
        left, right = self._tree(sides[0]), self._tree(sides[1]) if len(sides) == 2 else _ZERO
        return left if right == _ZERO else Apply("-", (left, right))

    def _last_side(self, text: str) -> str:
        """Of `s = x/cos θ = 10/cos θ` the last formula is the answer, and the other goes with it."""
        first, *sides = split(text, "=")
        if not sides:
            return first
        if not is_label(first) or (len(names := self._names(first)) > 1 and "(" not in first and names):
            raise Refusal("two-answers")
        if any(outside(side, rf"[;\n]|{CLEAR_COMMA}") for side in sides):
            raise Refusal("two-answers")
        for side in sides[:-1]:
            self._tree(side)
        return sides[-1 - self.doubts.way("working", len(sides))]

    def _names(self, text: str) -> tuple[str, ...]:
        return names_in(self._tree(text)) if self._parses(text) else ()

    def _parses(self, text: str) -> bool:
        try:
            parse_typed(text, self.words, Doubts(self.doubts.habit))
        except Refusal:
            return False
        return True

    def _split_unit(self, text: str, listed: bool) -> tuple[str, str]:
        """A closing unit. Where m or s is also a symbol, the symbol is the usual reading."""
        for start in outside(text, r"(?<=[\w)\]°|]) (?=\S)|(?<=[\d)\]])(?=[^\W\d]|\[)"):
            formula, ending = text[: start.start()], text[start.end() :]
            if not is_unit(ending) or ending in ("°", "deg"):
                continue
            symbolic = self._parses(ending) and not ending.startswith("[")
            if not symbolic or (
                fits(ending, self.unit)
                and start[0]
                and self.doubts.whether("unit-or-symbol", listed and formula[-1] in ")]")
            ):
                return self._without_repeat(formula, ending, listed)
        return text, ""

    def _without_repeat(self, formula: str, ending: str, listed: bool) -> tuple[str, str]:
        shorter, inner = self._split_unit(formula, listed) if ending.startswith("[") else (formula, "")
        if inner and scale(inner, self.unit, self.doubts) != scale(ending, self.unit, self.doubts):
            raise Refusal("two-units", text=inner, other=ending)
        return shorter, ending

    def _formula(self, text: str, typed_unit: str) -> Node:
        check_not_date(text)
        tree = self._tree(text)
        size = scale(typed_unit, self.unit, self.doubts) if typed_unit else 1.0
        if self.unit.dimension == ANGLE:
            return self._angle(tree, size * self.unit.factor)
        if has_degrees(tree) and not names_in(tree):
            scale("°", self.unit, self.doubts)
        # The symbols are in the sheet's units, so another unit may be a mere slip of the pen.
        if size == 1 or (names_in(tree) and not self.doubts.whether("rescaled", True)):
            return tree
        return Apply("*", (tree, Number(Fraction(repr(size)))))

    def _angle(self, tree: Node, typed_size: float) -> Node:
        """Symbols and inverse functions give radians, unless the formula converts them with 180/π."""
        degrees = UNITS["deg"].factor
        if pi_power(tree) < 0 and self.unit.factor == degrees:
            return tree
        angle = as_angle(tree, self.doubts, degrees=abs(typed_size - degrees) < 1e-12)
        if self.unit.factor == 1:
            return angle
        if self.unit.factor == degrees:
            return radians_to_degrees(angle) if self.doubts.whether("radians", True) else tree
        return Apply("/", (angle, Number(Fraction(repr(self.unit.factor)))))

    def _tree(self, text: str) -> Node:
        if not text:
            raise Refusal("not-a-vector")
        if outside(text, r"(?<=[^-+*/·])\n(?![-+*/·])"):
            raise Refusal("two-answers")
        tree = parse_typed(text, self.words, self.doubts)
        _check_constants(tree)
        return tree


def _check_constants(tree: Node) -> None:
    """Refuse x/0, x + √-1 and x^1000 now, rather than have them fail at every point."""
    if not any(isinstance(part, Name) for part in walk(tree)):
        calculate(tree)
    elif isinstance(tree, Apply):
        for arg in tree.args:
            _check_constants(arg)
        if tree.op in ("/", "^") and not names_in(tree.args[1]):
            value = calculate(tree.args[1])
            if tree.op == "/" and value == 0:
                raise Refusal("undefined")
            if tree.op == "^" and abs(value) > MOST_EXPONENT:
                raise Refusal("too-large")
