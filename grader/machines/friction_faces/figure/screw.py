"""A screw jack, and its thread unrolled into a slope. Both are schematic, on a canvas in mm."""

import cmath
import math

from grader.drawing.canvas import Canvas
from grader.drawing.fixtures import pull, push
from grader.drawing.parts import Sort
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.friction_faces.solver import Thread
from grader.machines.friction_faces.spec import FacesFigure
from grader.messages.message import Message

_ROOT, _CREST, _PITCH, _THREADED = 6.0, 8.6, 5.1, 36.5
_NUT_BOTTOM, _NUT_TOP, _NUT_WIDTH = 8.0, 18.0, 17.0
_HEAD, _COLLAR = 44.0, 9.0
_NUT, _COLLAR_NAME = Message("screw-part", "nut"), Message("screw-part", "collar")


def draw_screw(figure: FacesFigure, thread: Thread, scene: Scene, *, has_collar: bool) -> Drawing:
    """A right-hand screw in a fixed nut, with the load on its head."""
    paper = Surface(90, 84)
    canvas = Canvas(paper, 40 + 12j)
    for side in (-1, 1):
        middle = complex(side * (_ROOT + _NUT_WIDTH) / 2, (_NUT_BOTTOM + _NUT_TOP) / 2)
        canvas.box(middle, complex(_NUT_WIDTH - _ROOT, _NUT_TOP - _NUT_BOTTOM), fill=Fill.GREY)
        left, right = sorted((side * (_CREST + 2.5), side * (_NUT_WIDTH + 3)))
        canvas.ground(complex(left, _NUT_BOTTOM), complex(right, _NUT_BOTTOM))
    is_sloped = float(scene.pick(thread.flank_angle)) > 0
    crests = _threaded_shank(canvas, min(4, round(float(scene.pick(thread.starts)))), is_sloped=is_sloped)
    top = _head(canvas, figure, scene, has_collar=has_collar)
    push(canvas, 1j * top, -1j, scene.label(figure.force or "$W$"), 8)
    canvas.line(-2j, 1j * (_HEAD + 3), pen=Pen.CENTRE)
    mean = (_ROOT + _CREST) / 2
    canvas.dimension(3j - mean, 3j + mean, scene.label(figure.mean_diameter or "$d_m$"), -7)
    canvas.dimension(crests[-2], crests[-1], scene.label(figure.pitch or "$p$"), -5)
    path = [complex(12 * math.cos(turn / 10), 40.5 + 2.2 * math.sin(turn / 10)) for turn in range(24, 70, 2)]
    canvas.arrow(*path, pen=Pen.THICK)
    canvas.label(scene.label(figure.torque or "$T$"), path[4], toward=-1)
    canvas.label(scene.label(_NUT), complex(-_NUT_WIDTH, (_NUT_BOTTOM + _NUT_TOP) / 2), toward=-1)
    if is_sloped:
        _flank(canvas, 32 + 10j, scene.label(figure.angle or "$β$"))
    return paper.drawing(figure.alt.say(scene.language))


def _threaded_shank(canvas: Canvas, starts: int, *, is_sloped: bool) -> list[complex]:
    """Returns the top corner of each crest on the right."""
    rise, crests = starts * _PITCH / 2, []
    at_root, at_crest = (1.8, 0.8) if is_sloped else (_PITCH / 4, _PITCH / 4)
    with canvas.paper.part():
        canvas.box(0.5j * _HEAD, complex(2 * _ROOT, _HEAD), fill=Fill.WHITE)
        for number in range(int((_THREADED - rise - 3) / _PITCH) + 1):
            low = 2.5 + number * _PITCH
            left = [complex(-x, low + y) for x, y in _tooth(at_root, at_crest)]
            right = [complex(x, low + rise - y) for x, y in _tooth(at_root, at_crest)]
            # The first start is shaded, so that the starts can be counted.
            canvas.polygon(*left, *right, fill=Fill.WHITE if number % starts else Fill.PALE)
            crests.append(right[2])
    return crests


def _tooth(at_root: float, at_crest: float) -> list[tuple[float, float]]:
    return [(_ROOT, at_root), (_CREST, at_crest), (_CREST, -at_crest), (_ROOT, -at_root)]


def _head(canvas: Canvas, figure: FacesFigure, scene: Scene, *, has_collar: bool) -> float:
    """Returns the height at which the load acts."""
    canvas.box(1j * (_HEAD + 1.5), 24 + 3j, fill=Fill.WHITE)
    if not has_collar:
        return _HEAD + 3
    ring = _HEAD + 3.6
    canvas.box(1j * (ring + 5.1), 28 + 9j, fill=Fill.PALE)
    for side in (-1, 1):
        canvas.box(complex(side * _COLLAR, ring), 4 + 1.2j, fill=Fill.BLACK)
    label = scene.label(figure.collar_diameter or "$d_c$")
    canvas.dimension(complex(-_COLLAR, ring), complex(_COLLAR, ring), label, 3.6)
    canvas.callout(scene.label(_COLLAR_NAME), complex(_COLLAR + 2, ring), toward=1 - 0.2j, clear_mm=0.2)
    return ring + 9.6


def _flank(canvas: Canvas, root: complex, label: list[Run]) -> None:
    """One tooth enlarged, with the angle between its flank and the radius."""
    slope = math.radians(20)
    corner, tip = root + 4.5j, root + 4.5j + cmath.rect(7, -slope)
    lower = [complex(at.real, 2 * root.imag - at.imag) for at in (tip, corner)]
    with canvas.paper.part(Sort.BODY):
        canvas.line(corner + 3j, corner, tip, *lower, lower[1] - 3j, pen=Pen.THICK)
    canvas.line(corner + 13, corner, corner + cmath.rect(13, -slope), pen=Pen.THIN)
    canvas.angle(corner, 0, -slope, label, 11.5)


def unrolled_thread(figure: FacesFigure, scene: Scene, alt: Message) -> Drawing:
    """The load as a block that is pushed up a slope."""
    paper, run, slope = Surface(100, 56), 68.0, math.radians(17)
    canvas, ahead = Canvas(paper, 10 + 12j), cmath.rect(1, slope)
    top = complex(run, run * math.tan(slope))
    foot = 0.62 * top
    canvas.polygon(0, run, top, fill=Fill.WHITE)
    canvas.box(foot + 3.5j * ahead, 13 + 7j, slope, fill=Fill.PALE)
    canvas.angle(0, 0, slope, scene.label("$λ$"), 16)
    canvas.dimension(0, run, scene.label("$π$ ") + scene.label(figure.mean_diameter or "$d_m$"), -4)
    canvas.dimension(run, top, scene.label("$L$"), -5)
    push(canvas, foot + 7j * ahead, -1j, scene.label(figure.force or "$W$"))
    push(canvas, foot + (4.5j - 6.5) * ahead, 1, scene.label("2$T_t$/") + scene.label("$d_m$"), 12)
    push(canvas, foot, 1j * ahead, scene.label("$N$"), 9)
    pull(canvas, foot - (2 + 1.2j) * ahead, -ahead, scene.label("$μN$"), 11)
    return paper.drawing(alt.say(scene.language))
