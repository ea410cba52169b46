"""Helical gears seen from the side, and the driver's pitch cylinder unrolled beside them."""

import cmath
import math

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.gear_train.figure.symbols import bearing, spin
from grader.machines.spur_pair.solver.meshing import SpurPair

# In mm on the paper. Only the diameters and the helix angle are to scale.
_HEIGHT, _FACE, _SHAFT, _TOOTH_GAP = 56.0, 16.0, 27.0, 2.4
_UNROLLED_FACE, _UNROLLED_PITCH = 34.0, 11.0


def draw_helix(pair: SpurPair, _angle: list[Run], scene: Scene) -> Surface:
    """The driver above the driven gear. It turns counter-clockwise as seen from the right."""
    paper, driver = Surface(140, _HEIGHT + 10), pair.driver
    # On the near side of a right-hand gear, the teeth fall to the right.
    slope = -float((driver.twist * driver.pitch_radius)[scene.index])
    share = float((pair.rolling_radius / pair.centre_distance)[scene.index])
    _side_view(Canvas(paper, complex(_SHAFT + 5, 7)), share, slope, scene)
    _unrolled(Canvas(paper, complex(88, _HEIGHT / 2 + 7)), slope, scene)
    return paper


def _side_view(canvas: Canvas, share: float, slope: float, scene: Scene) -> None:
    pitch_point = _HEIGHT * (1 - share)
    for number, (low, high), own in ((1, (pitch_point, _HEIGHT), slope), (2, (0.0, pitch_point), -slope)):
        centre, radius = 0.5j * (low + high), (high - low) / 2
        canvas.line(centre - _SHAFT, centre + _SHAFT, pen=Pen.THICK)
        with canvas.paper.part():
            canvas.box(centre, complex(_FACE, 2 * radius), pen=Pen.THICK, fill=Fill.PALE)
            _teeth(canvas, centre, radius, own)
        for side in (-1, 1):
            bearing(canvas, centre + side * (_SHAFT - 2.5))
        canvas.label(scene.label(f"$z_{number}$"), centre - _FACE / 2 + 0.6j * radius, toward=-1)
        if number == 1:
            canvas.label(scene.label("$n_1$"), spin(canvas, centre + _FACE / 2 + 8, 0), toward=1j + 0.5)
    canvas.dimension(-_FACE / 2, _FACE / 2, scene.label("$b$"), -3)


def _teeth(canvas: Canvas, centre: complex, radius: float, slope: float) -> None:
    """Parallel lines across a gear's face, cut off at its rim."""
    count = math.ceil((radius + abs(slope) * _FACE / 2) / _TOOTH_GAP)
    for height in (number * _TOOTH_GAP for number in range(-count, count + 1)):
        left, right = -_FACE / 2, _FACE / 2
        if slope:
            first, last = sorted((side * radius - height) / slope for side in (-1, 1))
            left, right = max(left, first), min(right, last)
        if left < right and abs(height + slope * (left + right) / 2) < radius:
            canvas.line(*(centre + complex(x, height + slope * x) for x in (left, right)), pen=Pen.THIN)


def _unrolled(canvas: Canvas, slope: float, scene: Scene) -> None:
    face = min(_UNROLLED_FACE, 24 / abs(slope)) if slope else _UNROLLED_FACE
    run, rise = complex(face, slope * face), 1j * _UNROLLED_PITCH
    starts = [number * rise - 0.5j * run.imag for number in (-1, 0, 1)]
    tall = _UNROLLED_PITCH + abs(run.imag) / 2 + 3
    for x in (0, face):
        canvas.line(complex(x, -tall), complex(x, tall))
    for start in starts:
        canvas.line(start, start + run, pen=Pen.THICK)
    # The angle is marked on the outer tooth, on the side where the axis leaves the teeth.
    vertex = starts[0] if slope > 0 else starts[2]
    canvas.line(vertex, vertex + face + 6, pen=Pen.CENTRE)
    if slope:
        canvas.angle(vertex, 0, cmath.phase(run), scene.label("$β$"), 0.7 * face)
    outer = starts[2] if slope > 0 else starts[0]
    canvas.dimension(starts[1], outer, scene.label("$p_t$"), 4 if slope > 0 else -4)
    across = (1j if slope > 0 else -1j) * cmath.rect(math.cos(cmath.phase(run)), cmath.phase(run))
    middle = starts[1] + 0.6 * run
    canvas.dimension(middle, middle + across * _UNROLLED_PITCH, scene.label("$p_n$"))
