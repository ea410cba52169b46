"""The symbols of a coil spring, a torsion spring and a dashpot. Each is one body, and can carry a label."""

import cmath
import math
from collections.abc import Sequence

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.parts import Sort
from grader.drawing.scene import Run
from grader.drawing.surface import Pen

_PITCH_MM = 2.0
_MOST_COILS = 8
_POT_MM = 6.0
_SPIRAL_TURNS = 2
_SPIRAL_CORE_MM = 1.1


def coil_spring(
    canvas: Canvas,
    start: complex,
    end: complex,
    label: Sequence[Run] = (),
    *,
    width_mm: float = 3.0,
    coils: int | None = None,
    toward: complex = 0,
) -> None:
    """A zigzag between two points, with a straight lead at each end. The label goes on the side `toward`."""
    line = coil_line(start, end, canvas.mm, width_mm, coils)
    with canvas.paper.part(Sort.BODY):
        canvas.line(*line)
    canvas.label(label, *along(line[1], line[-2]), toward=toward, clear_mm=width_mm / 2)


def coil_line(
    start: complex, end: complex, mm: float, width_mm: float = 3.0, coils: int | None = None
) -> list[complex]:
    """The corners of a coil spring's zigzag, where one mm of paper stands for the length `mm`."""
    length_mm, ahead = abs(end - start) / mm, unit(end - start) * mm
    coils = coils or max(3, min(_MOST_COILS, round(0.65 * length_mm / _PITCH_MM)))
    body_mm = min(0.7 * length_mm, 1.4 * _PITCH_MM * coils)
    first = start + ahead * (length_mm - body_mm) / 2
    peaks = [
        first + ahead * complex(body_mm * (n + 0.5) / (2 * coils), (-1) ** n * width_mm / 2)
        for n in range(2 * coils)
    ]
    return [start, first, *peaks, first + ahead * body_mm, end]


def dashpot(
    canvas: Canvas,
    start: complex,
    end: complex,
    label: Sequence[Run] = (),
    *,
    width_mm: float = 3.4,
    toward: complex = 0,
) -> None:
    """A pot on a rod from `start`, open towards `end`, and in it a piston on a rod from `end`."""
    rod, pot, piston, other_rod = dashpot_lines(start, end, canvas.mm, width_mm)
    with canvas.paper.part(Sort.BODY):
        for line in rod, pot, piston, other_rod:
            canvas.line(*line, pen=Pen.THICK if line is piston else Pen.SOLID)
    middle, bottom = other_rod[0], rod[1]
    canvas.label(label, middle, bottom, 2 * middle - bottom, toward=toward, clear_mm=width_mm / 2)


def dashpot_lines(start: complex, end: complex, mm: float, width_mm: float = 3.4) -> list[list[complex]]:
    """The lines of a dashpot: a rod, the pot, the piston and the piston's rod."""
    ahead = unit(end - start) * mm
    half = ahead * min(_POT_MM, 0.5 * abs(end - start) / mm) / 2
    middle, across = (start + end) / 2, 0.5j * width_mm * ahead
    bottom, mouth = middle - half, middle + half
    pot = [mouth + across, bottom + across, bottom - across, mouth - across]
    return [[start, bottom], pot, [middle + 0.65 * across, middle - 0.65 * across], [middle, end]]


def torsion_spring(
    canvas: Canvas, centre: complex, bearing: float, label: Sequence[Run] = (), *, radius_mm: float = 4.0
) -> None:
    """A spiral round a pivot. Its outer end is `radius_mm` away at the angle `bearing`: aim that at the link."""
    steps = 28 * _SPIRAL_TURNS

    def at(share: float) -> complex:
        reach_mm = _SPIRAL_CORE_MM + share * (radius_mm - _SPIRAL_CORE_MM)
        return centre + cmath.rect(reach_mm * canvas.mm, bearing + (share - 1) * _SPIRAL_TURNS * math.tau)

    with canvas.paper.part(Sort.BODY):
        canvas.line(*(at(step / steps) for step in range(steps + 1)))
    canvas.label(label, *map(at, (0.85, 0.65, 0.75, 0.92, 0.58)))


def torsion_dashpot(
    canvas: Canvas, centre: complex, bearing: float, label: Sequence[Run] = (), *, radius_mm: float = 7.0
) -> None:
    """A dashpot bent round a pivot. Its piston's rod ends at the angle `bearing`: aim that at the link."""

    def arc(first_mm: float, last_mm: float, out_mm: float = 0) -> list[complex]:
        """Places between two distances clockwise from the bearing, `out_mm` outside the circle."""
        angles = [bearing - (first_mm + (last_mm - first_mm) * step / 6) / radius_mm for step in range(7)]
        return [centre + cmath.rect((radius_mm + out_mm) * canvas.mm, angle) for angle in angles]

    with canvas.paper.part(Sort.BODY):
        canvas.line(*arc(0, 3.6))
        canvas.line(arc(3.6, 3.6, 0.8)[0], arc(3.6, 3.6, -0.8)[0], pen=Pen.THICK)
        canvas.line(*arc(2, 5.4, 1.3), *arc(5.4, 2, -1.3))
        canvas.line(*arc(5.4, 7.4))
    canvas.label(label, *arc(2, 5.4, 1.3)[3:], toward=arc(3.6, 3.6)[0] - centre)
