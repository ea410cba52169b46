"""A plate clutch, a cone clutch or a collar bearing in section, beside its face seen along the axis.

The canvas is in mm, with the axis along x. The radii and a cone's angle are to scale.
"""

import cmath
import math

from grader.drawing.canvas import Canvas
from grader.drawing.fixtures import push, radius_mark
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.friction_faces.solver import Face
from grader.machines.friction_faces.spec import FacesFigure

_OUTER, _SHAFT, _PLATE, _LINING = 19.0, 1.6, 2.0, 0.9
_STUB, _ROTOR = 24.0, 7 + 20j
_MOST_DRAWN, _LONGEST_CONE = 8, 24.0


def draw_rings(figure: FacesFigure, face: Face, scene: Scene) -> Drawing:
    """The section on the left, and the face on the right."""
    paper = Surface(165, 64)
    canvas = Canvas(paper, 40 + 32j)
    inner = _OUTER * float(scene.pick(face.inner_radius / face.outer_radius))
    count, angle = min(_MOST_DRAWN, round(float(scene.pick(face.rings)))), float(scene.pick(face.half_angle))
    force = scene.label(figure.force or "$F$")
    if face.is_collar and math.isclose(angle, math.pi / 2):
        end = _collars(canvas, inner, min(count, 4))
        push(canvas, -_STUB, 1, force)
    elif math.isclose(angle, math.pi / 2):
        end = _plates(canvas, inner, count, force)
    else:
        end = _cone(canvas, inner, angle, force, scene.label(figure.angle or "$α$"))
    for label, x in ((figure.driving_rotor, 6 - _STUB), (figure.driven_rotor, end - 5)):
        if label:
            size = complex(_ROTOR.real, 2 * inner + 12) if face.is_collar else _ROTOR
            canvas.box(x, size, fill=Fill.PALE)
            canvas.label(scene.label(label), x + size.imag * 0.5j, toward=1j)
    canvas.line(-_STUB, end + 2, pen=Pen.CENTRE)
    _turning(canvas, -9, (inner if face.is_collar else _SHAFT) + 4, scene.label(figure.speed or "$ω$"))
    _face(canvas, end + 16 + _OUTER, inner, figure, scene)
    return paper.drawing(figure.alt.say(scene.language))


def _slab(canvas: Canvas, left: float, right: float, low: float, high: float, fill: Fill) -> None:
    """A ring in section, above and below the axis. With no hole it is one piece."""
    for bottom, top in ((low, high), (-high, -low)) if low else ((-high, high),):
        canvas.box(complex(left + right, bottom + top) / 2, complex(right - left, top - bottom), fill=fill)


def _plates(canvas: Canvas, inner: float, pairs: int, force: list[Run]) -> float:
    """Plates that turn with the left shaft and with the right one, by turns. Returns where the right one ends."""
    step, rim = _PLATE + _LINING, _OUTER + 2.5
    last = pairs * step + _PLATE
    _slab(canvas, -_STUB, 0, 0, _SHAFT, Fill.GREY)
    for number in range(pairs + 1):
        x = number * step
        if number % 2:
            _slab(canvas, x, x + _PLATE, 0, _OUTER, Fill.WHITE)
        else:
            _slab(canvas, x, x + _PLATE, max(inner - 1, _SHAFT + 1) if number else 0, rim, Fill.GREY)
        if number < pairs:
            _slab(canvas, x + _PLATE, x + step, inner, _OUTER, Fill.BLACK)
    _slab(canvas, 0, last, rim, rim + 1.5, Fill.GREY)
    _slab(canvas, step, last + _STUB + 4, 0, _SHAFT, Fill.WHITE)
    for side in (1j, -1j):
        push(canvas, last + side * (inner + _OUTER) / 2, -1, [*force, Run("/2")], 8)
    return last + _STUB + 4


def _cone(canvas: Canvas, inner: float, angle: float, force: list[Run], label: list[Run]) -> float:
    """A cone that is pushed leftwards into its cup."""
    length = min((_OUTER - inner) / math.tan(angle), _LONGEST_CONE)
    small, large, end = complex(4, inner), complex(4 + length, _OUTER), 4 + length + _STUB
    _slab(canvas, -_STUB, 0, 0, _SHAFT, Fill.GREY)
    _slab(canvas, 0, _PLATE, 0, inner + 3, Fill.GREY)
    for side in (1, -1):
        cup = (complex(_PLATE, inner), small, large, large + 3j, small + 3j, complex(_PLATE, inner + 3))
        canvas.polygon(*(complex(at.real, side * at.imag) for at in cup), fill=Fill.GREY)
    _slab(canvas, large.real, end, 0, _SHAFT, Fill.WHITE)
    canvas.polygon(small, large, large.conjugate(), small.conjugate(), fill=Fill.WHITE)
    canvas.line(small, large, pen=Pen.HEAVY)
    canvas.line(small.conjugate(), large.conjugate(), pen=Pen.HEAVY)
    slope = cmath.phase(large - small)
    reach = min(18, 9 / math.sin(slope))
    canvas.line(large + reach, large, large + cmath.rect(reach, slope), pen=Pen.THIN)
    canvas.angle(large, 0, slope, label, reach - 1.5)
    push(canvas, end, -1, force, 8)
    return end


def _collars(canvas: Canvas, inner: float, count: int) -> float:
    """A shaft whose collars bear, on their right, against the rings of a fixed housing."""
    step, top = 8.5, _OUTER + 1.5
    end = count * step + 5
    _slab(canvas, -_STUB, end, 0, max(inner, _SHAFT), Fill.WHITE)
    for number in range(count):
        x = number * step
        _slab(canvas, x, x + 3, 0, _OUTER, Fill.WHITE)
        _slab(canvas, x + 3, x + 3 + _LINING, inner, _OUTER, Fill.BLACK)
        _slab(canvas, x + 3 + _LINING, x + 7, max(inner, _SHAFT) + 0.6, top, Fill.GREY)
    _slab(canvas, 0, count * step - 1.5, top, top + 2, Fill.GREY)
    right, height = count * step - 1.5, 1j * (top + 2)
    canvas.ground(right + height, height)
    canvas.ground(-height, right - height)
    return end


def _turning(canvas: Canvas, x: float, radius: float, label: list[Run]) -> None:
    """An arrow round the shaft."""
    path = [
        complex(x + 1.8 * math.cos(turn / 10), radius * math.sin(turn / 10)) for turn in range(24, -24, -2)
    ]
    canvas.arrow(*path)
    canvas.label(label, path[4], path[2], toward=1j)


def _face(canvas: Canvas, centre: float, inner: float, figure: FacesFigure, scene: Scene) -> None:
    canvas.circle(centre, _OUTER, fill=Fill.PALE)
    if inner:
        canvas.circle(centre, inner, fill=Fill.WHITE)
        radius_mark(canvas, centre, inner, 215, scene.label(figure.inner_radius or "$r_i$"))
    radius_mark(canvas, centre, _OUTER, 60, scene.label(figure.outer_radius or "$r_o$"))
    canvas.dot(centre, 0.4)
