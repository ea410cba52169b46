"""Vectors of numbers, as components, in i j k or in polar form; and matrices of numbers."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.notation._tree import Apply, Measure, Number
from grader.notation._units import UNITS, Unit
from grader.notation.typed._arithmetic import bounded, calculate
from grader.notation.typed._causes import Refusal
from grader.notation.typed._conversion import fits, is_unit, scale
from grader.notation.typed._doubts import Doubts
from grader.notation.typed._lists import check_length, entries, matrix, rows
from grader.notation.typed._pieces import groups, is_label, outside, split, unwrapped, without_label
from grader.notation.typed._quantity import ANGLE, quantity, split_unit

Vector = tuple[float, ...]

_HAT = "\N{COMBINING CIRCUMFLEX ACCENT}"
_AXIS = re.compile(rf"(?<![^\W\d_π])(?:(?P<letter>[ijkîĵIJK])[{_HAT}^]?|[ue]_?(?P<axis>[xyz]))(?![^\W\d_])")
_AXES = {letter: axis for axis, letters in enumerate(["iîx", "jĵy", "kz"]) for letter in letters}
_TERM = r"(?<=[^-+*·/^eE ]) ?(?=[-+])|[,;] "
_POLAR = r" ?(?:∠|<|@|/_|\bcis\b|,? (?:a|at|con|with)(?: (?:un |an )?(?:[aá]ngulo|angle)(?: de| of)?)? | [aá]ngulo | angle ) ?"
_TRANSPOSED = re.compile(r"(?<=[)\]])(?:\^?T|\^t|\^\(T\)|')(?!\w)")
_SEPARATOR = r"[,;\s]"


@dataclass(frozen=True, slots=True)
class Scope:
    """What all the entries of one answer have in common."""

    unit: Unit
    doubts: Doubts
    shared_unit: str = ""

    def number(self, text: str) -> float:
        if not text:
            raise Refusal("not-a-vector")
        return quantity(text, self.unit, self.doubts, self.shared_unit)

    def sharing(self, typed_unit: str) -> "Scope":
        if not typed_unit:
            return self
        sizes = {scale(typed, self.unit, self.doubts) for typed in (typed_unit, self.shared_unit) if typed}
        if len(sizes) > 1:
            raise Refusal("two-units", text=typed_unit, other=self.shared_unit)
        return replace(self, shared_unit=typed_unit)

    def numbers(self, texts: list[str]) -> Vector:
        """A unit after the last entry alone is the unit of them all."""
        units = [split_unit(text)[1] for text in texts]
        return tuple(map((self if any(units[:-1]) else self.sharing(units[-1])).number, texts))


def vector(text: str, length: int | None, scope: Scope) -> Vector:
    if len(outside(text, "=")) == 1 or re.match(r"[^=]*=(?:[^=(\[<]*=)? ?[(\[<]", text):
        text = without_label(text)
    text = re.sub(r"^<(.*)>", r"(\1)", _TRANSPOSED.sub("", text), flags=re.DOTALL)
    factor, inside, scope = _framed(text, scope)
    values = _components(unwrapped(inside), length, scope, bracketed=inside != text)
    if length == 2 and len(values) == 3 and values[2] == 0:
        values = values[:2]
    check_length(len(values), length)
    return tuple(bounded(factor * value) for value in values)


def number_matrix(text: str, shape: tuple[int, int] | None, scope: Scope) -> tuple[Vector, ...]:
    text = without_label(text)
    if diagonal := re.match(r"diag ?(?=[(\[])", text):
        values = vector(text[diagonal.end() :], shape[0] if shape else None, scope)
        read = tuple(tuple(v if i == j else 0.0 for j in range(len(values))) for i, v in enumerate(values))
    else:
        plain = _TRANSPOSED.sub("", text)
        factor, inside, scope = _framed(plain, scope)

        def read_row(row: str, length: int | None) -> Vector:
            pieces = entries(row, length, scope.doubts)
            check_length(len(pieces), length)
            return tuple(bounded(factor * scope.number(piece)) for piece in pieces)

        transposed = plain != text and len(groups(text)) == 1
        read = matrix(inside, shape and (shape[::-1] if transposed else shape), read_row)
        read = tuple(zip(*read, strict=True)) if transposed else read
    if shape and (len(read), len(read[0])) != shape:
        raise Refusal("wrong-shape", rows=shape[0], columns=shape[1])
    if not shape and len(read) * len(read[0]) == 1:
        raise Refusal("not-a-matrix")
    return read


def _framed(text: str, scope: Scope) -> tuple[float, str, Scope]:
    """Take apart `100·(…)/2 m/s`: the factor around the brackets, what they hold, and their unit."""
    for start, end in groups(text):
        before, inside, after = text[:start].strip(), text[start + 1 : end - 1].strip(), text[end:].strip()
        if not (outside(unwrapped(inside), _SEPARATOR + "|∠") or _AXIS.search(inside)):
            continue
        divisor, typed_unit = ("", after) if is_unit(after) else split_unit(after)
        lone = not outside(before, rf"[,;\n\t∠]|[-+/^]$|\d ?[-+]|[^\W\dπ]$") or before in ("-", "+")
        if lone and not _AXIS.search(before + " " + after) and divisor[:1] in ("", "/", "*", "·"):
            if outside(divisor, r"[,;]\s|(?<!\^)[-+]") or any(
                outside(before[a + 1 : b - 1], r"[,;]|\d \d") for a, b in groups(before)
            ):
                continue
            coefficient = before.rstrip("*· ") + "1" * (before in ("", "-", "+"))
            factor = (
                quantity(f"({coefficient}){divisor}", UNITS["1"], scope.doubts) if before or divisor else 1.0
            )
            return factor, inside, scope.sharing(typed_unit)
    return 1.0, text, scope


def _components(text: str, length: int | None, scope: Scope, bracketed: bool) -> Vector:
    if len(polar := split(text, _POLAR)) == 2:
        return _from_polar(polar[0], polar[1], scope)
    if _AXIS.search(text) and not outside(text, "[=:]"):
        return _from_axes(text, length, scope)
    if re.fullmatch(r"[-+]?0+(?:\.0*)?", split_unit(text)[0]) and length != 1:
        return (scope.number(text),) * (length or 2)
    if (
        length is None
        and not bracketed
        and re.fullmatch(r"-?\d+,\d+", text)
        and scope.doubts.habit.decimal != "point"
    ):
        raise Refusal("not-a-vector")
    lines = rows(text)
    column = len(lines) > 1 and text.startswith("[")
    pieces = _in_order(lines if column else entries(text, length, scope.doubts))
    if len(pieces) == 1 and length != 1:
        scope.number(pieces[0])
        raise Refusal("not-a-vector")
    if len(pieces) == 2 and scope.unit.dimension != ANGLE and fits(split_unit(pieces[1])[1], UNITS["rad"]):
        return _from_polar(pieces[0], pieces[1], scope)
    return scope.numbers(pieces)


def _in_order(pieces: list[str]) -> list[str]:
    """Named components without their names: `vy = 4, vx = 3` is 3, 4. Other names keep their order."""
    named = [split(piece, "[=:]") for piece in pieces]
    if all(len(parts) == 1 for parts in named):
        return pieces
    if not all(len(parts) == 2 and is_label(parts[0]) for parts in named):
        raise Refusal("not-a-vector")
    labels = [parts[0].lower() for parts in named]
    axes = [next((c for c in (label[-1], label[0]) if c in "xyz"), "") for label in labels]
    if sorted(axes) == list("xyz"[: len(axes)]):
        return [named[axes.index(axis)][1] for axis in sorted(axes)]
    # Names that are out of order, or repeated, leave the order of the values in doubt.
    numbered = [(re.sub(r"\d", "", label), int("0" + re.sub(r"\D", "", label)[:9])) for label in labels]
    if numbered != sorted(set(numbered)) or (all(axes) and len(set(axes)) > 1):
        raise Refusal("not-a-vector")
    return [parts[1] for parts in named]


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
    return tuple(radius * calculate(Apply(function, (angle,))) for function in ("cos", "sin"))


def _from_axes(text: str, length: int | None, scope: Scope) -> Vector:
    last = list(_AXIS.finditer(text))[-1]
    if is_unit(text[last.end() :]):
        text, scope = text[: last.end()], scope.sharing(text[last.end() :].strip())
    totals: dict[int, float] = {}
    for term in split(text, _TERM):
        axis, coefficient = _term(term)
        if axis in totals:
            raise Refusal("two-answers")
        totals[axis] = scope.number(coefficient)
    return tuple(totals.get(axis, 0.0) for axis in range(max(min(length or 2, 3), max(totals) + 1)))


def _term(term: str) -> tuple[int, str]:
    """The axis of `-3.5 j`, `j·3.5` or `j/2`, and the text of its coefficient."""
    found = list(_AXIS.finditer(term))
    if len(found) != 1:
        raise Refusal("not-a-vector")
    before, after = term[: found[0].start()].strip("*· "), term[found[0].end() :].strip("*· ")
    if not before.strip("+- "):
        coefficient = before + ("1" if not after or after[0] == "/" or is_unit(after) else "") + after
    elif not after or after[0] == "/" or is_unit(after):
        coefficient = f"{before} {after}".strip()
    else:
        raise Refusal("not-a-vector")
    return _AXES[(found[0]["letter"] or found[0]["axis"]).lower()], coefficient
