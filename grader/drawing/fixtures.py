"""Small marks that figures of machine elements share: arcs, a fixed pivot, a force and a radius."""

import cmath
import math
from collections.abc import Sequence

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.scene import Run
from grader.drawing.surface import Fill, Pen

_SUPPORT_MM = 4.2


def arc(centre: complex, radius: float, start: float, end: float) -> list[complex]:
    """Places along a circle from one bearing to another, close enough to look round."""
    steps = 2 + int(abs(end - start) * 12)
    return [centre + cmath.rect(radius, start + (end - start) * step / steps) for step in range(steps + 1)]


def fixed_pivot(canvas: Canvas, pin: complex, label: Sequence[Run] = (), down: complex = -1j) -> None:
    """A pin on a hatched support, which stands on the side `down`."""

    def foot(half_width_mm: float) -> list[complex]:
        return [pin + down * complex(_SUPPORT_MM, side * half_width_mm) * canvas.mm for side in (-1, 1)]

    canvas.polygon(pin, *foot(2.4), fill=Fill.WHITE)
    canvas.ground(*foot(3.6))
    canvas.dot(pin, 0.9, Fill.WHITE)
    canvas.label(label, pin, toward=-down, clear_mm=0.9)


def push(
    canvas: Canvas, at: complex, direction: complex, label: Sequence[Run], length_mm: float = 10
) -> None:
    """A force whose arrow ends where it acts."""
    tail = at - unit(direction) * length_mm * canvas.mm
    canvas.arrow(tail, at, pen=Pen.THICK)
    canvas.label(label, tail, (tail + at) / 2, toward=-direction)


def pull(
    canvas: Canvas, at: complex, direction: complex, label: Sequence[Run], length_mm: float = 10
) -> None:
    """A force whose arrow starts where it acts."""
    tip = at + unit(direction) * length_mm * canvas.mm
    canvas.arrow(at, tip, pen=Pen.THICK)
    canvas.label(label, tip, (tip + at) / 2, toward=direction)


def radius_mark(canvas: Canvas, centre: complex, radius: float, degrees: float, label: Sequence[Run]) -> None:
    """An arrow from the centre of a circle to its rim, at this bearing."""
    rim = centre + cmath.rect(radius, math.radians(degrees))
    canvas.arrow(centre, rim, pen=Pen.THIN)
    canvas.label(label, *along((3 * centre + rim) / 4, rim), toward=1j * (rim - centre))
