"""Two spur gears to scale, between their centres: pitch, base and tip circles and the line of action."""

import cmath
import math

from grader._language import Phrase
from grader.bank.machines._base import FigureSpec, Solved
from grader.mechanics._spur_pair import SpurPair
from grader.render.figures._canvas import Canvas, unit
from grader.render.figures._kinds import Renderer
from grader.render.figures._paper import Fill, Paper, Pen
from grader.render.figures._scene import Drawing, Scene

_WIDTH, _HEIGHT, _MARGIN = 160.0, 78.0, 9.0
_NAMES = {"start": "$A$", "end": "$B$", "pitch": "$P$", "driver_tangent": "$T_1$", "driven_tangent": "$T_2$"}
_LINE = Phrase("line of action", "línea de engrane")


def draw_spur_pair(figure: FigureSpec, solved: Solved[SpurPair], scene: Scene) -> Drawing:
    pair, paper = solved.model, Paper(_WIDTH, _HEIGHT)
    at = {name: complex(point[scene.index]) for name, point in pair.points.items()}
    distance, angle = float(pair.centre_distance[scene.index]), float(pair.working_angle[scene.index])
    ahead = unit(at["driven_tangent"] - at["driver_tangent"])
    ends = sorted(at.values(), key=lambda point: point.imag)
    first, last = ends[0] - 0.05 * distance * ahead, ends[-1] + 0.05 * distance * ahead
    low, high = min(first.imag, -0.16 * distance), max(last.imag, 0.16 * distance)
    canvas = Canvas.fitted(paper, [1j * low, distance + 1j * high], _MARGIN)
    canvas.line(0, distance, pen=Pen.CENTRE)
    canvas.line(first, last)
    canvas.line(at["start"], at["end"], pen=Pen.HEAVY)
    for name, text in _NAMES.items():
        canvas.dot(at[name], 0.65, Fill.WHITE)
        side = {"start": 1 - 0.4j, "end": -1 + 0.3j, "pitch": 1 - 0.8j, "driver_tangent": -1}.get(name, 1)
        canvas.callout(scene.label(text), at[name], toward=side)
    wheels = ((pair.driver, 0.0, 1, "driver_tangent"), (pair.driven, distance, -1, "driven_tangent"))
    for number, (wheel, centre, facing, tangent) in enumerate(wheels, 1):
        canvas.dot(centre)
        canvas.label(scene.label(f"$O_{number}$"), centre, toward=facing * 1j - facing)
        canvas.line(centre, at[tangent], pen=Pen.THIN)
        circles = ((wheel.base_radius, Pen.DASHED, "b"), (wheel.pitch_radius, Pen.CENTRE, ""))
        for radii, pen, letter in (*circles, (wheel.tip_radius, Pen.SOLID, "a")):
            arc = _arc(centre, facing * float(radii[scene.index]), low, high)
            canvas.line(*arc, pen=pen)
            place = {"b": -9, "": -5, "a": -1}[letter]
            toward = unit(arc[place] - centre) * (1 if letter == "a" else -1)
            canvas.callout(scene.label(f"$r_{letter}{number}$"), arc[place], arc[place - 3], toward=toward)
    canvas.angle(0, 0, -angle, scene.label("$φ$"), min(14, 0.6 * abs(at["driver_tangent"]) / canvas.mm))
    canvas.rotation(0, 1, [], 6, math.pi * 0.42)
    canvas.label(scene.label(_LINE.say(scene.language)), last, toward=1)
    return paper.drawing(figure.alt.say(scene.language))


def _arc(centre: float, radius: float, low: float, high: float) -> list[complex]:
    """The half of a circle that faces the other gear, between two heights. It ends away from the line of action."""
    start, end = sorted(math.asin(max(-1, min(1, height / radius))) for height in (low, high))
    return [centre + cmath.rect(radius, start + (end - start) * step / 60) for step in range(61)]


RENDERER = Renderer(draw_spur_pair)
