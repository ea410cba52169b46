"""A round body on its plane, to scale, and its free-body diagram. The canvas is in mm about the body's centre."""

import cmath
import math

from grader.drawing.canvas import Canvas, unit
from grader.drawing.fixtures import pull, push, radius_mark
from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.kind import Renderer
from grader.machines.rolling_body.solver import RollingBody
from grader.machines.rolling_body.spec import PullLabels, RollingFigure
from grader.machines.spec import Solved
from grader.messages.message import Message

_RIM, _FLOOR = 18.0, 32.0
_FREE_BODY = Message("caption", "The free body. The friction force is drawn in its positive sense.")


def draw_body(figure: RollingFigure, solved: Solved[RollingBody], scene: Scene) -> Drawing:
    """The body, its plane and what is applied to it."""
    body, paper = solved.model, Surface(110, 100)
    canvas, slope = Canvas(paper, 55 + 50j), float(scene.pick(body.slope))
    ahead = cmath.rect(1, slope)
    ends = [(side * _FLOOR - 1j * _RIM) * ahead for side in (-1, 1)]
    canvas.ground(*ends)
    _loaded_body(canvas, figure, body, scene, is_dimensioned=True)
    radius_mark(canvas, 0, _RIM, 205 + math.degrees(slope), scene.label(figure.radius or "$R$"))
    canvas.dot(0, 0.6)
    canvas.label(scene.label("$G$"), 0, toward=ahead, clear_mm=0.6)
    canvas.axes((-_FLOOR - 2 + 4j) * ahead, 8, directions=(ahead, 1j * ahead))
    if slope:
        low, way = (ends[0], 0.0) if slope > 0 else (ends[1], math.pi)
        canvas.line(low, low + cmath.rect(18, way), pen=Pen.THIN)
        canvas.angle(low, way, way + slope, scene.label(figure.slope or "$γ$"), 16)
    return paper.drawing(figure.alt.say(scene.language))


def _loaded_body(
    canvas: Canvas, figure: RollingFigure, body: RollingBody, scene: Scene, *, is_dimensioned: bool
) -> None:
    ahead, row = cmath.rect(1, float(scene.pick(body.slope))), scene.index
    places = {
        name: complex(own.at[row] / body.radius[row]) * _RIM * ahead for name, own in body.pulls.items()
    }
    canvas.circle(0, _RIM, fill=Fill.PALE)
    for hub in sorted({abs(at) for at in places.values() if at}, reverse=True):
        canvas.circle(0, hub, fill=Fill.WHITE if hub < _RIM else Fill.NONE)
    for name, at in places.items():
        labels, heading = (
            figure.pulls.get(name, PullLabels()),
            unit(complex(body.pulls[name].force[row])) * ahead,
        )
        outside = at + heading * (math.sqrt(max(0, _RIM**2 - abs(at) ** 2)) + 3)
        canvas.line(at, outside)
        pull(canvas, outside, heading, scene.label(labels.label or "$P$"), 15)
        if is_dimensioned and labels.radius:
            radius_mark(canvas, 0, abs(at), 150 if at.imag < 0 else 280, scene.label(labels.radius))
        if is_dimensioned and labels.angle:
            start = cmath.phase(ahead)
            canvas.line(outside, outside + 13 * ahead, pen=Pen.THIN)
            canvas.angle(outside, start, start + cmath.phase(heading / ahead), scene.label(labels.angle), 10)
    if torque := float(scene.pick(body.torque)):
        canvas.rotation(0, torque, scene.label(figure.torque or "$M$"), _RIM + 3, 2.1)


def _free_body(
    figure: RollingFigure, solved: Solved[RollingBody], scene: Scene
) -> list[tuple[Message, Drawing]]:
    body, paper = solved.model, Surface(110, 100)
    canvas, ahead = Canvas(paper, 55 + 50j), cmath.rect(1, float(scene.pick(body.slope)))
    contact = -1j * _RIM * ahead
    _loaded_body(canvas, figure, body, scene, is_dimensioned=False)
    canvas.dot(0, 0.6)
    canvas.arrow(0, -7j, pen=Pen.THICK)
    canvas.label(scene.label("$mg$"), -3j, -1.5j, toward=-1)
    push(canvas, contact, 1j * ahead, scene.label("$N$"), 9)
    pull(canvas, contact, ahead, scene.label("$F$"), 13)
    return [(_FREE_BODY, paper.drawing(_FREE_BODY.say(scene.language)))]


RENDERER = Renderer(draw_body, _free_body)
