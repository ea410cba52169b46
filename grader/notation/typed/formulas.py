"""Formulas in the sheet's symbols: one, a vector or matrix of them, or a set of equations."""

import re
from dataclasses import dataclass
from fractions import Fraction

from grader.notation.parser import MOST_EXPONENT
from grader.notation.tree import Apply, Node, Number
from grader.notation.typed import causes
from grader.notation.typed.angles import as_angle, has_degrees, pi_power, radians_to_degrees
from grader.notation.typed.arithmetic import calculate, is_constant
from grader.notation.typed.causes import Refusal
from grader.notation.typed.clean import check_cell
from grader.notation.typed.conversion import agreed_scale, fits, is_unit, scale
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.frames import along_axes, frame, has_axes
from grader.notation.typed.grammar import parse_typed
from grader.notation.typed.lists import CLEAR_COMMA, check_length, column_or_entries, matrix
from grader.notation.typed.pieces import outside, split, split_bracketed_unit, unwrapped, without_label
from grader.notation.typed.quantity import quantity
from grader.notation.typed.symbols import Vocabulary
from grader.notation.units import ANGLE, UNITS, Unit

_ZERO = Number(Fraction(0))
_BETWEEN_FORMULAS = rf"[;\n]|{CLEAR_COMMA}"
_NAME = r"[^\W\d][\w'\"\u0307\u0308]*+(?: ?\([\w ,;]*\))?"
_LEFT_SIDE = re.compile(rf"{_NAME}|\|{_NAME}\||d(?:\^\(?2\)?)?{_NAME}/d{_NAME}(?:\^\(?2\)?)?")
_NUMBERING = re.compile(r"(?:^|(?<=[;\n])) ?(?:\d\d?(?:\)|\.? ?:|\.(?= )|\.-(?= ))|[^\W\d][\w. ]{0,12}:|·) ?")
_CONSTRAINT = re.compile(r"(?:[Φφfg]|[Pp]hi|C)_?\d*(?:\([\w ,;]*\))?")
_UNIT_START = r"(?<=[\w)\]°|]) (?=\S)|(?<=[\d)\]])(?=[^\W\d])"


@dataclass(frozen=True, slots=True)
class Formulas:
    """Reads the formulas of one answer."""

    words: Vocabulary
    unit: Unit
    doubts: Doubts

    def shaped(self, text: str, shape: tuple[int, ...]) -> Node:
        """One formula, or a vector or matrix of them."""
        text, units = self._split_units(without_label(text) if shape else self._last_side(text), bool(shape))
        if not shape:
            return self._formula(text, units)
        framed = frame(text)
        units.append(framed.unit)

        def listed(cells: list[str]) -> Node:
            scaled = [f"{framed.factor}*({cell})" if framed.factor else cell for cell in cells]
            return Apply("list", tuple(self._formula(cell, units) for cell in scaled))

        if len(shape) == 2:
            return Apply("list", tuple(map(listed, matrix(framed, shape, self.doubts, formulas=True))))
        return listed(self._components(unwrapped(framed.inside), shape[0], units))

    def _components(self, text: str, length: int, units: list[str]) -> list[str]:
        if text == "0":
            return [text] * length
        if has_axes(text) and not {"i", "j", "k"} & self.words.loose.keys() & set(text.lower()):
            cells, typed_unit = along_axes(text, length)
            units.append(typed_unit)
        else:
            cells = column_or_entries(text, length, self.doubts, formulas=True)
        check_length(len(cells), length)
        return cells

    def equations(self, text: str) -> tuple[Node, ...]:
        """Each equation, as its left side minus its right side."""
        text = re.sub("=+", "=", _NUMBERING.sub("", text))
        check_cell(text)
        joiner = r"| (?:y|and) (?=[^=]*=)" if "y" not in self.words.loose else ""
        lines = [line for line in split(self._unlisted(text), _BETWEEN_FORMULAS + joiner) if line]
        if not lines:
            raise Refusal(causes.NOT_AN_EQUATION)
        return tuple(map(self._equation, lines))

    def _unlisted(self, text: str) -> str:
        """The equations of `Φ = [a; b] = 0` without what surrounds them."""
        sides = self._sides(text)
        framed = frame(sides[0])
        listed = framed.bracketed and outside(framed.inside, _BETWEEN_FORMULAS)
        return (
            framed.inside
            if listed and sides[1:] in ([], ["0"]) and not (framed.factor or framed.unit)
            else text
        )

    def _sides(self, text: str) -> list[str]:
        first, *rest = split(text, "=")
        return rest if rest and _CONSTRAINT.fullmatch(first) and not self._parses(first) else [first, *rest]

    def _equation(self, text: str) -> Node:
        sides = self._sides(unwrapped(text))
        if len(sides) > 2 or not all(sides):
            raise Refusal(causes.NOT_AN_EQUATION)
        left, right = self._tree(sides[0]), self._tree(sides[1]) if len(sides) == 2 else _ZERO
        return left if right == _ZERO else Apply("-", (left, right))

    def _last_side(self, text: str) -> str:
        """Of `s = x/cos θ = 10/cos θ` the last formula is the answer, and the other goes with it."""
        sides = split(text, "=")
        if len(sides) > 1 and not _LEFT_SIDE.fullmatch(sides.pop(0)):
            raise Refusal(causes.NOT_SOLVED)
        if any(outside(side, f";|{CLEAR_COMMA}") for side in sides):
            raise Refusal(causes.TWO_ANSWERS)
        for side in sides[:-1]:
            self._tree(side)
        return sides[-1 - self.doubts.way("working", len(sides))]

    def _parses(self, text: str) -> bool:
        try:
            parse_typed(text, self.words, Doubts(self.doubts.habit))
        except Refusal:
            return False
        return True

    def _split_units(self, text: str, listed: bool) -> tuple[str, list[str]]:
        """The formula, and the units typed after it. If m or s is also a symbol, both readings are kept."""
        shorter, bracketed = split_bracketed_unit(text)
        if bracketed and (fits(bracketed, self.unit) or not self._parses(bracketed)):
            text = shorter
        units = [bracketed if text == shorter else ""]
        for start in outside(text, _UNIT_START):
            formula, ending = text[: start.start()], text[start.end() :]
            if not is_unit(ending) or fits(ending, UNITS["deg"]) > fits(ending, self.unit):
                continue
            if not self._parses(ending):
                closes = fits(ending, self.unit) or len(ending) > 1
            else:
                usually = listed and formula[-1] in ")]"
                closes = fits(ending, self.unit) and self.doubts.whether("unit-or-symbol", usually)
            if closes:
                return formula, [*units, ending]
        return text, units

    def _formula(self, text: str, units: list[str]) -> Node:
        tree = self._tree(text)
        size = agreed_scale(units, self.unit, self.doubts)
        if self.unit.dimension == ANGLE:
            if not is_constant(tree):
                return self._angle(tree, size * self.unit.factor)
            return _number(quantity(text, self.unit, self.doubts, max(units)))
        if has_degrees(tree) and is_constant(tree):
            scale("°", self.unit, self.doubts)
        # The symbols are in the sheet's units, so another unit may be a mere slip of the pen.
        if size == 1 or not (is_constant(tree) or self.doubts.whether("rescaled", True)):
            return tree
        return Apply("*", (tree, _number(size)))

    def _angle(self, tree: Node, typed_size: float) -> Node:
        """Symbols and inverse functions give radians, unless the formula converts them with 1/π."""
        if pi_power(tree) < 0 and self.unit.pi_power:
            return tree
        angle = as_angle(tree, self.doubts, degrees=abs(typed_size - UNITS["deg"].factor) < 1e-12)
        if self.unit.factor == 1:
            return angle
        if not self.doubts.whether("radians", True):
            return tree
        in_degrees = self.unit.factor == UNITS["deg"].factor
        return radians_to_degrees(angle) if in_degrees else Apply("/", (angle, _number(self.unit.factor)))

    def _tree(self, text: str) -> Node:
        if outside(text, r"(?<=[^-+*/·])\n(?![+*/·])"):
            raise Refusal(causes.TWO_ANSWERS)
        tree = parse_typed(text, self.words, self.doubts)
        _check_constants(tree)
        return tree


def _number(value: float) -> Node:
    return Number(Fraction(repr(value)))


def _check_constants(tree: Node) -> None:
    """Refuse x/0, x + √-1 and x^1000 now, rather than have them fail at every point."""
    if is_constant(tree):
        calculate(tree)
    elif isinstance(tree, Apply):
        for arg in tree.args:
            _check_constants(arg)
        if tree.op in ("/", "^") and is_constant(tree.args[1]):
            value = calculate(tree.args[1])
            if tree.op == "/" and value == 0:
                raise Refusal(causes.UNDEFINED)
            if tree.op == "^" and abs(value) > MOST_EXPONENT:
                raise Refusal(causes.TOO_LARGE)
