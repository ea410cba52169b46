"""Vectors of numbers, as components, in i j k or in polar form; and matrices of numbers."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.messages.message import Message
from grader.notation.tree import Apply, Measure, Number
from grader.notation.typed import assumptions, causes
from grader.notation.typed.arithmetic import bounded, calculate
from grader.notation.typed.causes import Refusal
from grader.notation.typed.conversion import agreed_scale, fits
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.frames import Frame, along_axes, frame, has_axes
from grader.notation.typed.lists import check_length, column_or_entries, matrix
from grader.notation.typed.pieces import is_label, is_list_label, outside, split, unwrapped, without_label
from grader.notation.typed.quantity import ROUNDING, quantity, split_unit
from grader.notation.typed.senses import split_sense
from grader.notation.units import ANGLE, UNITS, Unit

Vector = tuple[float, ...]

_POLAR = (
    r"∠|<|@|/_|\bcis\b"
    r"| (?:(?:a|at|con|with)(?: (?:un |an )?(?:[aá]ngulo|angle)(?: de| of)?)?|[aá]ngulo|angle) "
    r"(?=[^ ]+ ?(?:°|deg|grad|rad))"
)
_OUTER_POWER = re.compile(r"^10\^\(?-?\d+\)? ?[*·x]|[,;\s].*[*·x] ?10\^\(?-?\d+\)?(?: \S+)?$")
_POLAR_OR_NOT = Message(
    "ambiguous", "The second number could be a component or an angle. Write (2; 30) or 2∠30°."
)


@dataclass(frozen=True, slots=True)
class Scope:
    """What all the entries of one answer have in common."""

    unit: Unit
    doubts: Doubts
    shared_unit: str = ""
    factor: float = 1.0

    def number(self, text: str) -> float:
        """The value of one entry."""
        if not text:
            raise Refusal(causes.NOT_A_VECTOR)
        return bounded(self.factor * quantity(text, self.unit, self.doubts, self.shared_unit))

    def numbers(self, texts: list[str]) -> Vector:
        """The values of the entries. A unit after the last one alone is the unit of them all."""
        units = [split_unit(text)[1] for text in texts]
        return tuple(map((self if any(units[:-1]) else self.sharing(units[-1])).number, texts))

    def sharing(self, typed_unit: str) -> "Scope":
        """This scope with a unit that was typed for all the entries."""
        agreed_scale([typed_unit, self.shared_unit], self.unit, self.doubts)
        return replace(self, shared_unit=typed_unit or self.shared_unit)

    def within(self, framed: Frame) -> "Scope":
        """This scope with the factor and the unit that stand outside a list's brackets."""
        if framed.loose_factor:
            self.doubts.assume(assumptions.PRODUCT, text=f"{framed.loose_factor} ({framed.inside})")
        factor = quantity(framed.factor, UNITS["1"], self.doubts) if framed.factor else 1.0
        return replace(self.sharing(framed.unit), factor=factor)


def vector(text: str, length: int | None, scope: Scope) -> Vector:
    """The components of a vector.

    It may come after its name or its working, as in `v = 5∠53.13° = (3, 4)`, with which it has to agree.
    """
    if split_sense(text)[1]:
        raise Refusal(causes.NOT_A_VECTOR)  # "downwards" says nothing of the sheet's axes
    *working, result = sides = split(text, "=")
    if len(sides) > 2 and any(outside(side, r"[,;\s]\s*[^\W\d]\S*$") for side in working[1:]):
        return _vector(text, length, scope)  # vx = 3, vy = 4
    if working and working[-1].startswith("|"):  # a modulus is followed by an angle, not by a component
        scope.doubts.assume(assumptions.NAME, text=working[-1])
    values = [_vector(result, length, scope)]
    values += [_vector(step, len(values[0]), scope) for step in working if not is_list_label(step)]
    if any(math.dist(value, values[0]) > ROUNDING * math.hypot(*values[0]) for value in values):
        raise Refusal(causes.TWO_ANSWERS)
    return values[scope.doubts.way("working", len(values))]


def _vector(text: str, length: int | None, scope: Scope) -> Vector:
    framed = frame(text)
    if not framed.bracketed and _is_decimal_number(text, length, scope):
        raise Refusal(causes.NOT_A_VECTOR)
    if not framed.bracketed and text.count("10^") == 1 and _OUTER_POWER.search(text):
        scope.doubts.assume(assumptions.ONE_ENTRY, text=text)
    values = _components(unwrapped(framed.inside), length, scope.within(framed))
    if length == 2 and len(values) == 3 and values[2] == 0:
        values = values[:2]
    check_length(len(values), length)
    return values


def number_matrix(text: str, shape: tuple[int, int] | None, scope: Scope) -> tuple[Vector, ...]:
    """The rows of a matrix of numbers, which may be written as `diag(1, 2)`."""
    text = without_label(text)
    if diagonal := re.match(r"diag ?(?=[(\[])", text):
        values = vector(text[diagonal.end() :], None, scope)
        if shape and shape != (len(values), len(values)):
            raise Refusal(causes.WRONG_SHAPE, rows=shape[0], columns=shape[1])
        return tuple(tuple(v if i == j else 0.0 for j in range(len(values))) for i, v in enumerate(values))
    framed = frame(text)
    cells = matrix(framed, shape, scope.doubts)
    entries = iter(scope.within(framed).numbers([cell for row in cells for cell in row]))
    return tuple(tuple(next(entries) for _ in row) for row in cells)


def _is_decimal_number(text: str, length: int | None, scope: Scope) -> bool:
    """A bare 86,6 is a modulus given for a vector, unless a pair such as 17,67 teeth is expected."""
    habit = scope.doubts.habit
    if length == 1 or habit.decimal == "point" or not re.fullmatch(r"-?\d+,\d+", split_unit(text)[0]):
        return False
    return length is None or (bool(scope.unit.text) and habit.writes_commas)


def _components(text: str, length: int | None, scope: Scope) -> Vector:
    if len(polar := split(text, _POLAR)) == 2:
        return _from_polar(polar[0], polar[1], scope)
    if has_axes(text) and not outside(text, "[=:]"):
        coefficients, typed_unit = along_axes(text, length)
        return tuple(map(scope.sharing(typed_unit).number, coefficients))
    if re.fullmatch(r"[-+]?0+(?:\.0*)?", split_unit(text)[0]):
        return (scope.number(text),) * (length or 2)
    named = [split(piece, "[=:]") for piece in column_or_entries(text, length, scope.doubts)]
    if len(named) == 1 and length != 1:
        scope.number(text)
        raise Refusal(causes.NOT_A_VECTOR)
    if any(len(parts) > 2 or not all(map(is_label, parts[:-1])) for parts in named):
        raise Refusal(causes.NOT_A_VECTOR)
    if len(named) == 2 and scope.unit.dimension != ANGLE and _is_polar(text, named, scope.doubts):
        return _from_polar(named[0][-1], named[1][-1], scope)
    return scope.numbers(_in_order(named))


def _is_polar(text: str, named: list[list[str]], doubts: Doubts) -> bool:
    """Whether two entries are a magnitude and an angle. `2 m/s, 30` and `2 (30)` may be, or may not."""
    size, second = named[0][-1], named[1][-1]
    if own_unit := split_unit(second)[1]:
        return fits(own_unit, UNITS["rad"])
    set_apart = split_unit(size)[1] or re.fullmatch(r"[\d.,]+ \(\d[\d.,]*\)", text)
    if not set_apart or len(named[1]) > 1 or size.startswith("-"):
        return False
    return doubts.whether("polar", False, _POLAR_OR_NOT)


def _in_order(named: list[list[str]]) -> list[str]:
    """The components in their order: `vy = 4, vx = 3` is 3, 4.

    Other names must count upwards, as z1, z2 do, or their order is unknown.
    """
    values = [parts[-1] for parts in named]
    labels = [parts[0].lower() for parts in named if len(parts) == 2]
    if not labels:
        return values
    axes = [next((c for c in (label[-1], label[0]) if c in "xyz"), "") for label in labels]
    if len(axes) == len(values) and sorted(axes) == list("xyz"[: len(axes)]):
        return [values[axes.index(axis)] for axis in sorted(axes)]
    if len(labels) < len(values) or not _count_upwards(labels):
        raise Refusal(causes.NOT_A_VECTOR)
    return values


def _count_upwards(labels: list[str]) -> bool:
    counts = [int("0" + re.sub(r"\D", "", label)[:9]) for label in labels]
    stems = {re.sub(r"[\d_]", "", label) for label in labels}
    return len(stems) == 1 and counts == sorted(set(counts))


def _from_polar(size: str, direction: str, scope: Scope) -> Vector:
    """The direction is counter-clockwise from +x, and in degrees unless it says otherwise."""
    trailing = re.fullmatch(r"(.*?(?:[°'\")]|\d |deg |rad |grados )) ?(.+)", direction)
    if trailing and fits(trailing[2], scope.unit) and not fits(trailing[2], UNITS["rad"]):
        direction, scope = trailing[1].strip(), scope.sharing(trailing[2])
    degrees = quantity(direction, UNITS["deg"], scope.doubts)
    if re.fullmatch(r"-?[0-6](?:[.,]\d+)?", direction) and scope.doubts.whether("radians", False):
        degrees = math.degrees(degrees)
    angle = Measure(Number(Fraction(degrees)), UNITS["deg"])
    radius = scope.number(size.rstrip(",; "))
    return tuple(radius * calculate(Apply(function, (angle,))) + 0.0 for function in ("cos", "sin"))
