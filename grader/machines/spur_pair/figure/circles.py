"""Two spur gears to scale: their circles and line of action, and the zone of contact enlarged beside them."""

import cmath
import math
from collections.abc import Iterator, Mapping

from grader.drawing.canvas import Canvas, unit
from grader.drawing.scene import Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.spur_pair.solver.cutting import Wheel
from grader.machines.spur_pair.solver.meshing import SpurPair
from grader.messages.message import Message

_WIDTH, _HEIGHT, _DIVIDE = 165.0, 70.0, 98.0
_LINE = Message("line", "line of action")

_GearCircle = tuple[float, float, Pen, str]  # the centre's abscissa, the radius, the pen and the label


def draw_circles(pair: SpurPair, angle: list[Run], scene: Scene) -> Surface:
    """The facing sides of both gears, and their zone of contact enlarged."""
    paper = Surface(_WIDTH, _HEIGHT)
    at = {name: complex(point[scene.index]) for name, point in pair.points.items()}
    circles = list(_circles(pair, scene.index))
    _whole(paper, at, circles, angle, scene)
    _zone(paper, at, circles, scene)
    return paper


def _circles(pair: SpurPair, index: int) -> Iterator[_GearCircle]:
    assert isinstance(pair.driven, Wheel), "a rack is drawn with its own view"
    for number, wheel, centre in ((1, pair.driver, 0.0), (2, pair.driven, pair.centre_distance[index])):
        yield float(centre), float(wheel.base_radius[index]), Pen.DASHED, f"$r_b{number}$"
        yield float(centre), float(wheel.pitch_radius[index]), Pen.CENTRE, f"$r_{number}$"
        yield float(centre), float(wheel.tip_radius[index]), Pen.SOLID, f"$r_a{number}$"


def _whole(
    paper: Surface, at: Mapping[str, complex], circles: list[_GearCircle], angle: list[Run], scene: Scene
) -> None:
    first, pitch, last, far = at["driver_tangent"], at["pitch"], at["driven_tangent"], circles[-1][0]
    ahead, height = unit(last - first), 0.35 * far
    ends = [
        pitch + way * ahead * max(height, 1.25 * abs(end - pitch)) for way, end in ((-1, first), (1, last))
    ]
    corners = [-0.05 * far - 1j * height, 1.05 * far + 1j * height, *ends]
    canvas = Canvas.fitted(paper, corners, 5, (0j, complex(_DIVIDE, _HEIGHT)))
    for centre, radius, pen, _ in circles:
        reach = min(max(0.72 * height, 1.15 * abs((last if centre else first).imag)), 0.97 * radius)
        canvas.line(*_arc(centre, -radius if centre else radius, -reach, reach), pen=pen)
    canvas.line(0, far, pen=Pen.CENTRE)
    canvas.line(0, first, pen=Pen.THIN)
    canvas.line(last, far, pen=Pen.THIN)
    # The angle is marked at the end where the smaller gear leaves room, and the line is named at the other.
    side = -1 if abs(first) < abs(last - far) else 1
    named = ends[1] if side < 0 else ends[0]
    canvas.line(*ends, pen=Pen.THIN)
    canvas.line(pitch, pitch + side * 1j * height, pen=Pen.THIN)
    radius_mm = 0.9 * height / canvas.mm
    canvas.angle(pitch, side * math.pi / 2, cmath.phase(side * ahead), angle, radius_mm)
    canvas.line(at["start"], at["end"], pen=Pen.THICK)
    for number, centre, tangent, way in ((1, 0.0, first, -1), (2, far, last, 1)):
        canvas.dot(centre)
        canvas.dot(tangent, 0.55, Fill.WHITE)
        canvas.label(scene.label(f"$O_{number}$"), centre, toward=way - 1j)
        canvas.label(scene.label(f"$T_{number}$"), tangent, toward=way + way * 0.8j, clear_mm=0.55)
    canvas.label(scene.label(_LINE.say(scene.language)), named, toward=-side * ahead)
    canvas.rotation(0, 1, [], min(9, 0.5 * abs(first) / canvas.mm))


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


def _arc(centre: float, radius: float, low: float, high: float) -> list[complex]:
    """The side of a circle that faces the other gear, between two heights. It ends away from the line of action."""
    start, end = sorted(math.asin(max(-1, min(1, height / radius))) for height in (low, high))
    return [centre + cmath.rect(radius, start + (end - start) * step / 40) for step in range(41)]
