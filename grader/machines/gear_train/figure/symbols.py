"""The signs of a gear-train schematic. The canvas is in mm on the paper, and axes run left to right."""

import cmath
import math
from collections.abc import Sequence

from grader.drawing.canvas import Canvas, unit
from grader.drawing.surface import Fill, Pen
from grader.machines.gear_train.figure.layout import WORM_RADIUS
from grader.machines.gear_train.figure.shafts import WORM_LENGTH

TOOTH = 1.7
"""Half the width of the bar that stands for a gear's teeth."""
BACKLASH = 0.45
"""Each of two meshing gears stops this short of the pitch point, so that they show as two."""
JOURNAL = 0.9
TYRE_ROOM = 8.0


def web(canvas: Canvas, centre: complex, rim: complex, bore: float, sides: Sequence[int] = (-1, 1)) -> None:
    """A disc or arm seen edge on, from its shaft or sleeve to `rim` on those `sides` of the centre."""
    for side in sides:
        canvas.line(centre + side * unit(rim) * bore, centre + side * rim, pen=Pen.THICK)
    if not bore:
        canvas.dot(centre, 0.55)


def spur(canvas: Canvas, centre: complex, radius: float, bore: float) -> None:
    """A spur gear seen edge on."""
    rim = 1j * (radius - BACKLASH)
    with canvas.paper.part():
        web(canvas, centre, rim, bore)
        for tip in (centre + rim, centre - rim):
            canvas.line(tip - TOOTH, tip + TOOTH, pen=Pen.THICK)


def wide_rims(canvas: Canvas, centre: complex, length: float, radius: float) -> None:
    """The teeth of a wide gear, along its axis from the plane of `centre`."""
    for side in (-1j, 1j):
        rim = centre + side * (radius - BACKLASH)
        canvas.line(rim, rim + length, pen=Pen.THICK)


def wide_planet(canvas: Canvas, first: complex, length: float, radius: float) -> None:
    """One body across all the planes that it meshes in, from the centre `first` rightwards."""
    canvas.box(first + length / 2, complex(length + 2 * TOOTH, 2 * (radius - BACKLASH)), pen=Pen.THICK)


def bevel(canvas: Canvas, apex: complex, centre: complex, radius: float, bore: float) -> None:
    """A bevel gear seen edge on. Its teeth lie along the pitch cone, whose apex it shares with its mate."""
    inward = unit(apex - centre)
    # The flatter the cone, the further in its teeth must move to show a gap.
    rim = radius - min(radius / 3, BACKLASH * math.hypot(radius, abs(apex - centre)) / abs(apex - centre))
    web(canvas, centre, 1j * inward * rim, bore)
    for side in (-1j, 1j):
        tip = centre + side * inward * rim
        slant = TOOTH * unit(centre + side * inward * radius - apex)
        canvas.line(tip - slant, tip + slant, pen=Pen.THICK)


def internal_teeth(canvas: Canvas, pitch_point: complex, outward: complex) -> complex:
    """A channel that opens towards the axis. Returns the middle of its back."""
    back = pitch_point + outward * BACKLASH
    left, right = back - TOOTH - 0.9, back + TOOTH + 0.9
    canvas.line(left - 1.5 * outward, left, right, right - 1.5 * outward, pen=Pen.THICK)
    return back


def worm(canvas: Canvas, centre: complex, right_handed: bool) -> None:
    """A worm seen from the side, with its thread."""
    canvas.box(centre, complex(WORM_LENGTH, 2 * WORM_RADIUS), pen=Pen.THICK)
    thread = complex(-0.8 if right_handed else 0.8, WORM_RADIUS)
    for turn in range(-2, 3):
        middle = centre + turn * WORM_LENGTH / 5.6
        canvas.line(middle - thread, middle + thread)


def end_on(canvas: Canvas, centre: complex, radius: float) -> None:
    """A gear whose axis points at the viewer."""
    canvas.circle(centre, radius - BACKLASH, Pen.THICK)
    canvas.dot(centre, 0.7)


def journal(canvas: Canvas, centre: complex, direction: complex = 1, bore: float = 0) -> None:
    """A bearing in a moving part, round a shaft that runs in `direction`."""
    for side in (-1j, 1j):
        middle = centre + side * direction * (bore + JOURNAL)
        canvas.line(middle - 1.5 * direction, middle + 1.5 * direction, pen=Pen.THICK)


def bearing(canvas: Canvas, centre: complex, direction: complex = 1) -> None:
    """A bearing in the frame, round a shaft that runs in `direction`."""
    for side in (-1j, 1j):
        wall(canvas, centre + side * direction * JOURNAL, side * direction, 1.8)


def tyre(canvas: Canvas, end: complex, side: int) -> complex:
    """A road wheel seen edge on, beyond the end of its shaft. Returns the bottom of it."""
    centre = end + side * 5.5
    canvas.line(end, centre, pen=Pen.THICK)
    canvas.box(centre, complex(TYRE_ROOM - 2, 30), fill=Fill.GREY)
    return centre - 15j


def wall(canvas: Canvas, middle: complex, behind: complex, half_length: float = 3.2) -> None:
    """A piece of the frame, hatched on the side `behind`."""
    canvas.ground(middle - 1j * behind * half_length, middle + 1j * behind * half_length)


def spin(canvas: Canvas, centre: complex, bore: float) -> complex:
    """An arrow round a shaft, counter-clockwise seen from its right end. Returns its top."""
    height = 3.6 + bore
    turn = [cmath.rect(1, math.radians(degrees)) for degrees in range(35, 260, 11)]
    loop = [centre + complex(1.6 * at.real, height * at.imag) for at in turn]
    canvas.box(centre - 1.6, complex(1.3, 2 * bore + 1), pen=Pen.NONE, fill=Fill.WHITE)
    canvas.arrow(*loop[:-2], loop[-3] + 2.3 * unit(1 - 1.1j))
    return centre + 1j * height
