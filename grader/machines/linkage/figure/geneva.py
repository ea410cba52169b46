"""The outlines of a Geneva drive: the slotted wheel, and the locking disc on its crank."""

import cmath
import math
from typing import NamedTuple

from grader.drawing.canvas import unit

# As shares of the crank's length.
_PIN_RADIUS, _LOCK_RADIUS, _CLEARANCE = 0.07, 0.78, 0.03


class Geneva(NamedTuple):
    """A Geneva drive with its pin in a slot."""

    crank: str
    wheel: str
    pivot: complex
    pin: complex
    centre: complex
    slots: int

    @property
    def pin_radius(self) -> float:
        """Half the width of a slot."""
        return _PIN_RADIUS * abs(self.pin - self.pivot)

    @property
    def lock_radius(self) -> float:
        """The radius of the locking disc, and of the wheel's hollows."""
        return _LOCK_RADIUS * abs(self.pin - self.pivot)

    @property
    def wheel_radius(self) -> float:
        """From the wheel's centre to the pin, as it enters a slot."""
        entry = cmath.rect(abs(self.pin - self.pivot), math.pi / 2 - math.pi / self.slots)
        return abs(abs(self.centre - self.pivot) - entry)

    def wheel_outline(self) -> list[complex]:
        """Each slot, and the hollow that follows it, counter-clockwise."""
        centres, width = abs(self.centre - self.pivot), self.pin_radius
        root, tip = centres - abs(self.pin - self.pivot), self.wheel_radius
        slot = [
            complex(tip, -width),
            *_arc(root, width, -math.pi / 2, -1.5 * math.pi, 6),
            complex(tip, width),
        ]
        between, half = math.pi / self.slots, _corner(centres, self.lock_radius, tip)
        facing = between + math.pi
        hollow = _arc(cmath.rect(centres, between), self.lock_radius, facing + half, facing - half, 12)
        engaged = unit(self.pin - self.centre)
        return [
            self.centre + place * engaged * cmath.rect(1, 2 * between * number)
            for number in range(self.slots)
            for place in (*slot, *hollow)
        ]

    def lock_outline(self) -> list[complex]:
        """The locking disc, cut away on the pin's side to let the wheel pass."""
        centres, cut = (
            abs(self.centre - self.pivot),
            self.wheel_radius + _CLEARANCE * abs(self.pin - self.pivot),
        )
        gap, half = _corner(centres, self.lock_radius, cut), _corner(centres, cut, self.lock_radius)
        places = [
            *_arc(0, self.lock_radius, gap, math.tau - gap, 40),
            *_arc(centres, cut, math.pi + half, math.pi - half, 12),
        ]
        return [self.pivot + place * unit(self.pin - self.pivot) for place in places]


def _arc(centre: complex, radius: float, start: float, end: float, steps: int) -> list[complex]:
    return [centre + cmath.rect(radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def _corner(side: float, other: float, opposite: float) -> float:
    """The angle between two sides of a triangle. If they make none, 0 or half a turn."""
    return math.acos(max(-1, min(1, (side**2 + other**2 - opposite**2) / (2 * side * other))))
