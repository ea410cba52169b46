"""Two spur gears to scale: their circles and line of action, and the zone of contact enlarged beside them."""

import cmath
import math
from collections.abc import Iterator, Mapping

from grader.drawing.canvas import Canvas, unit
from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.kind import Renderer
from grader.machines.spec import FigureSpec, Solved
from grader.machines.spur_pair.solver import SpurPair
from grader.messages.message import Message

_WIDTH, _HEIGHT, _DIVIDE = 165.0, 70.0, 98.0
_LINE = Message("line", "line of action")

_GearCircle = tuple[float, float, Pen, str]  # the centre's abscissa, the radius, the pen and the label


def draw_spur_pair(figure: FigureSpec, solved: Solved[SpurPair], scene: Scene) -> Drawing:
    """Both gears, and their zone of contact enlarged."""
    pair, paper = solved.model, Surface(_WIDTH, _HEIGHT)
    at = {name: complex(point[scene.index]) for name, point in pair.points.items()}
    circles = list(_circles(pair, scene.index))
    _whole(paper, at, circles, scene)
    _zone(paper, at, circles, scene)
    return paper.drawing(figure.alt.say(scene.language))


def _circles(pair: SpurPair, index: int) -> Iterator[_GearCircle]:
    for number, wheel, centre in ((1, pair.driver, 0.0), (2, pair.driven, pair.centre_distance[index])):
        yield float(centre), float(wheel.base_radius[index]), Pen.DASHED, f"$r_b{number}$"
        yield float(centre), float(wheel.pitch_radius[index]), Pen.CENTRE, f"$r_{number}$"
        yield float(centre), float(wheel.tip_radius[index]), Pen.SOLID, f"$r_a{number}$"


def _whole(paper: Surface, at: Mapping[str, complex], circles: list[_GearCircle], scene: Scene) -> None:
    corners = [centre + side * radius * (1 + 1j) for centre, radius, _, _ in circles for side in (-1, 1)]
    canvas = Canvas.fitted(paper, corners, 4, (0j, complex(_DIVIDE, _HEIGHT)))
    for centre, radius, pen, _ in circles:
        canvas.circle(centre, radius, pen)
    first, last, far = at["driver_tangent"], at["driven_tangent"], circles[-1][0]
    canvas.line(0, far, pen=Pen.CENTRE)
    canvas.line(0, first, last, far, pen=Pen.THIN)
    canvas.line(at["start"], at["end"], pen=Pen.THICK)
    for number, centre, tangent, side in ((1, 0.0, first, -1), (2, far, last, 1)):
        canvas.dot(centre)
        canvas.dot(tangent, 0.55, Fill.WHITE)
        canvas.label(scene.label(f"$O_{number}$"), centre, toward=side - 1j)
        canvas.callout(scene.label(f"$T_{number}$"), tangent, toward=side + side * 0.8j)
    canvas.rotation(0, 1, [], 0.62 * abs(first) / canvas.mm)


def _zone(paper: Surface, at: Mapping[str, complex], circles: list[_GearCircle], scene: Scene) -> None:
    start, pitch, end = at["start"], at["pitch"], at["end"]
    beyond = 0.3 * (end - start)
    first, last = start - beyond, end + beyond
    # Each gear's arcs run on at the end where they are labelled, clear of the other's.
    low, high = (start - beyond / 3).imag, (end + beyond / 3).imag
    arcs = [_arc(x, -r, first.imag, high) if x else _arc(0, r, low, last.imag) for x, r, _, _ in circles]
    points = [first, last, *(point for arc in arcs for point in arc)]
    canvas = Canvas.fitted(paper, points, 7, (complex(_DIVIDE), complex(_WIDTH, _HEIGHT)))
    canvas.line(first, last)
    canvas.line(start, end, pen=Pen.HEAVY)
    canvas.line(pitch - 16 * canvas.mm, pitch + 16 * canvas.mm, pen=Pen.THIN)
    for arc, (_, _, pen, _) in zip(arcs, circles, strict=True):
        canvas.line(*arc, pen=pen)
    for text, point, side in (("$A$", start, -1), ("$B$", end, 1), ("$P$", pitch, 1 - 0.7j)):
        canvas.dot(point, 0.7, Fill.WHITE)
        canvas.label(scene.label(text), point, toward=side, clear_mm=0.7)
    for arc, (_, _, _, text) in zip(arcs, circles, strict=True):
        canvas.label(scene.label(text), arc[-1], toward=unit(arc[-1] - arc[-2]))
    canvas.callout(scene.label(_LINE.say(scene.language)), last - 0.15 * beyond, toward=1 - 0.5j)


def _arc(centre: float, radius: float, low: float, high: float) -> list[complex]:
    """The side of a circle that faces the other gear, between two heights. It ends away from the line of action."""
    start, end = sorted(math.asin(max(-1, min(1, height / radius))) for height in (low, high))
    return [centre + cmath.rect(radius, start + (end - start) * step / 40) for step in range(41)]


RENDERER = Renderer(draw_spur_pair)
