"""`Sizes`: turns the numbers of a linkage's machine file into givens, one kind of number at a time."""

import math
from fractions import Fraction

from grader.derive.draft import Draft, is_right_angle
from grader.derive.linkage.mechanism import Legs, cartesian
from grader.derive.linkage.names import place, point, subscript
from grader.derive.terms import ZERO, Sum, degrees
from grader.machines.formula import Formula
from grader.messages.message import Message, Text
from grader.notation.tree import Apply

_LETTERS = "abcdefhjklnpqtuwz"
# A point at one of these shares of its link's length stays there, as the middle of a scissor's arm must.
_KEPT_SHARES = (Fraction(1, 2), Fraction(2), Fraction(-1, 2), Fraction(1, 3), Fraction(2, 3))


class Sizes:
    """Makes the givens. Each is a magnitude, and comes back with its sign."""

    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self._shares: list[Sum] = []
        """The distances that are kept at a share of their link's length."""

    def number(self, written: Formula | None) -> float:
        """The machine's own value of a formula, in SI."""
        return float(self.draft.analysis.scene.value(written)) if written else 0.0

    def pair(self, written: Formula) -> tuple[float, float]:
        """The machine's own value of a vector."""
        x, y = self.draft.analysis.scene.value(written)
        return float(x), float(y)

    def length(self, name: str, symbol: str, label: Text, value: float) -> Sum:
        """A length. Equal ones stay equal, so a parallelogram is still one."""
        size = self.draft.datum(
            name, symbol, label, abs(value), "m", share=0.16, must_be="positive", alike="length"
        )
        return size if value > 0 else -size

    def offset(self, label: Text, value: float) -> Sum:
        """A length that belongs to no link. It takes the next free letter, unless it equals a share of a link."""
        for share in self._shares:
            if math.isclose(abs(value), abs(own := float(self.draft.value(share)))):
                return share if value * own > 0 else -share
        letter = next(
            (each for each in _LETTERS if each not in (*self.draft.values, *self.draft.reserved)), "a"
        )
        return self.length(letter, letter, label, value)

    def amount(self, name: str, symbol: str, label: Text, value: float, unit: str, alike: str = "") -> Sum:
        """A speed, a mass, a load or the like, which has no bearing on whether the machine can be assembled."""
        size = self.draft.datum(
            name, symbol, label, abs(value), unit, share=0.35, alike=alike, is_shape=False
        )
        return size if value > 0 else -size

    def angle(self, name: str, symbol: str, label: Text, value: float) -> Sum:
        """An angle that is built into the machine. A right angle stays as it is."""
        if is_right_angle(value):
            return degrees(round(math.degrees(value)))
        reach = min(math.radians(10), max(abs(math.remainder(value, math.pi)) / 2, math.radians(3)))
        size = self.draft.datum(name, symbol, label, abs(value), "deg", reach=reach, alike="angle")
        return size if value > 0 else -size

    def fixed_place(self, written: Formula, what: Text | str, origin: str) -> Legs:
        """A place on the frame, by its distances from the origin."""
        (x, y), ends = self.pair(written), {"start": place(origin), "end": what}
        across = self.offset(Message("derived", "Horizontal distance between {start} and {end}", **ends), x)
        return cartesian(
            across, self.offset(Message("derived", "Vertical distance between {start} and {end}", **ends), y)
        )

    def on_link(self, written: Formula, name: str, base: str, length: Sum) -> Legs:
        """A point of a link whose first point is `base`: by distance and angle, or by coordinates if it is written so."""
        (x, y), mark = self.pair(written), subscript(name)
        distance = Message("derived", "Distance {points}", points=point(base, name))
        size, own = math.hypot(x, y), float(self.draft.value(length))
        if abs(y) <= 1e-12 * size:
            share = next((share for share in _KEPT_SHARES if own and math.isclose(x, share * own)), None)
            if share:
                self._shares.append(length * share)
            return Legs.of(length * share if share else self.length(f"p_{mark}", f"p_{mark}", distance, x))
        if is_polar(written) or abs(x) <= 1e-12 * size:
            size_of = self.length(f"p_{mark}", f"p_{mark}", distance, size)
            label = Message("derived", "Angle that places {point}", point=point(name))
            return Legs.of(size_of, self.angle(f"delta_{mark}", f"δ_{mark}", label, math.atan2(y, x)))
        along = Message("derived", "Position of {point}, along its link", point=point(name))
        across = Message("derived", "Position of {point}, across its link", point=point(name))
        return cartesian(
            self.length(f"p_{mark}", f"p_{mark}", along, x), self.length(f"q_{mark}", f"q_{mark}", across, y)
        )


def is_polar(written: Formula) -> bool:
    """Whether a vector is written by its length and its angle."""
    return isinstance(written.tree, Apply) and written.tree.op == "polar"


def coordinates(legs: Legs) -> tuple[Sum, Sum] | None:
    """The x and y of a vector whose legs all lie along the axes, and else None."""
    parts = {str(angle): length for length, angle in legs}
    x, y = parts.pop("0", ZERO), parts.pop("90°", ZERO)
    return None if parts else (x, y)


def as_written(legs: Legs) -> list[str] | str:
    """A vector as a machine file has it."""
    return [str(each) for each in pair] if (pair := coordinates(legs)) else str(legs.vector)
