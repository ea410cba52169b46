"""Teeth to scale: the zone where they mesh, and a shifted pair beside the rack that cuts its pinion."""

import cmath
import math
from collections.abc import Sequence

from grader.drawing.canvas import Canvas, unit
from grader.drawing.fixtures import arc
from grader.drawing.parts import Sort
from grader.drawing.scene import Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.spur_pair.figure.outline import rack_outline, toothed
from grader.machines.spur_pair.solver.cutting import Wheel
from grader.machines.spur_pair.solver.meshing import Rack, SpurPair
from grader.messages.message import Message

_MIDDLE_LINE = Message("line", "reference line")
# The solver puts the mate on the right of the driver. Times this, it is below.
_DOWN = -1j


def draw_teeth(pair: SpurPair, angle: list[Run], scene: Scene) -> Surface:
    """The driver above its mate, with the line of action and the ends of contact."""
    index, driver, driven = scene.index, pair.driver, pair.driven
    at = {name: _DOWN * complex(point[index]) for name, point in pair.points.items()}
    pitch, module = at["pitch"], float(driver.cutter.module[index])
    first, last = at["driver_tangent"], at.get("driven_tangent", at["end"])
    ahead = unit(last - first)
    left = min(first.real, at["start"].real) - 5 * module
    right = max(last.real, at["end"].real) + (2.5 if isinstance(driven, Wheel) else 5) * module
    ends = [pitch + ahead * (x + way * module) / ahead.real for x, way in ((left, 1), (right, -1))]
    floor = min(ends[1].imag - module, pitch.imag - 3 * module)
    paper = Surface(135, 80) if isinstance(driven, Wheel) else Surface(92, 66)
    canvas = Canvas.fitted(paper, [left, complex(right, floor)], 6)
    _sector(canvas, driver, index, 0j, _driver_bearing(pair, index) - math.pi / 2, (left, right))
    _circles(canvas, driver, "1", 0j, (left, right), scene)
    if isinstance(driven, Wheel):
        centre = _DOWN * float(pair.centre_distance[index])
        _sector(
            canvas, driven, index, centre, _driven_bearing(pair, driven, index) - math.pi / 2, (left, right)
        )
        _circles(canvas, driven, "2", centre, (left, right), scene)
    else:
        _rack(canvas, pair, driven, index, (left, right))
    canvas.line(0, 1j * floor, pen=Pen.CENTRE)
    canvas.line(0, first, pen=Pen.THIN)
    canvas.line(*ends, pen=Pen.SOLID)
    canvas.line(at["start"], at["end"], pen=Pen.THICK)
    canvas.angle(0, -math.pi / 2, cmath.phase(first), angle, 0.45 * abs(first) / canvas.mm)
    marks = {
        "driver_tangent": "$T_1$",
        "start": "$A$",
        "pitch": "$P$",
        "end": "$B$",
        "driven_tangent": "$T_2$",
    }
    for name, point in at.items():
        canvas.dot(point, 0.65, Fill.WHITE)
        if name.endswith("tangent"):
            canvas.label(
                scene.label(marks[name]), point, toward=-0.5 + 1j if point == first else -1j, clear_mm=0.65
            )
        else:
            canvas.callout(
                scene.label(marks[name]), point, toward=0.4 + 1j if name == "pitch" else -1j, clear_mm=0.65
            )
    canvas.dot(0)
    canvas.label(scene.label("$O_1$"), 0, toward=1j)
    canvas.rotation(0, 1, [], 8, -0.5)
    return paper


def draw_shift(pair: SpurPair, angle: list[Run], scene: Scene) -> Surface:
    """On the left, the rack that cuts the driver, moved off its pitch circle. On the right, both gears in mesh."""
    paper = Surface(165, 66)
    _cutting(paper, pair.driver, angle, scene)
    _in_mesh(paper, pair, [*angle, Run("′")], scene)
    return paper


def _driver_bearing(pair: SpurPair, index: int) -> float:
    """Of the middle of the tooth whose driving flank is at the pitch point."""
    return float(-(pair.driver.thickness(pair.rolling_radius) / pair.rolling_radius)[index] / 2)


def _driven_bearing(pair: SpurPair, driven: Wheel, index: int) -> float:
    radius = pair.centre_distance - pair.rolling_radius
    return math.pi - float((driven.thickness(radius) / radius)[index]) / 2


def _reach(radius: float, centre: complex, span: tuple[float, float]) -> list[float]:
    """The bearings between which a circle is drawn: on the side that faces its mate, and within a span of x."""
    middle, way = (math.pi / 2, -1) if centre else (-math.pi / 2, 1)
    return [middle + way * math.asin(max(-0.8, min(0.8, x / radius))) for x in span]


def _sector(
    canvas: Canvas, wheel: Wheel, index: int, centre: complex, bearing: float, span: tuple[float, float]
) -> None:
    """The teeth that lie within a span of x, on a rim."""
    gear, root = toothed(wheel, index), float(wheel.root_radius[index])
    low, high = sorted(_reach(float(wheel.tip_radius[index]), centre, span))
    step = 2 * math.pi / gear.teeth
    numbers = range(math.ceil((low - bearing) / step + 0.25), math.floor((high - bearing) / step - 0.25) + 1)
    edge = gear.outline(centre, bearing, numbers or range(1))
    inner = max(root - 1.3 * float(wheel.cutter.module[index]), root / 2)
    rim = arc(centre, inner, cmath.phase(edge[-1] - centre), cmath.phase(edge[0] - centre))
    _body(canvas, edge, rim, Fill.PALE)


def _body(canvas: Canvas, edge: Sequence[complex], back: Sequence[complex], fill: Fill) -> None:
    """A piece of a gear or rack, which is broken off behind its teeth."""
    with canvas.paper.part():
        canvas.polygon(*edge, *back, pen=Pen.NONE, fill=fill)
        canvas.line(*edge)


def _circles(
    canvas: Canvas, wheel: Wheel, number: str, centre: complex, span: tuple[float, float], scene: Scene
) -> None:
    """A gear's pitch and base circles, named at the end that is away from the line of action."""
    for radii, pen, name in ((wheel.pitch_radius, Pen.CENTRE, "r_"), (wheel.base_radius, Pen.DASHED, "r_b")):
        radius = float(radii[scene.index])
        points = arc(centre, radius, *_reach(radius, centre, span))
        canvas.line(*points, pen=pen)
        end, before = (points[0], points[1]) if centre else (points[-1], points[-2])
        canvas.label(scene.label(f"${name}{number}$"), end, toward=end - before)


def _rack(canvas: Canvas, pair: SpurPair, rack: Rack, index: int, span: tuple[float, float]) -> None:
    cutter, middle = pair.driver.cutter, -float(pair.centre_distance[index])
    pitch, angle = float(cutter.pitch[index]), float(cutter.angle[index])
    gap = complex((-middle - float(pair.rolling_radius[index])) * -math.tan(angle) - pitch / 4, middle)
    numbers = range(
        math.ceil((span[0] - gap.real) / pitch + 0.4), math.floor((span[1] - gap.real) / pitch - 0.4) + 1
    )
    edge = rack_outline(
        gap, pitch, angle, (float(rack.addendum[index]), float(rack.dedendum[index])), numbers
    )
    back = middle - float(rack.dedendum[index] + 1.3 * cutter.module[index])
    _body(canvas, edge, [complex(end.real, back) for end in (edge[-1], edge[0])], Fill.PALE)
    canvas.line(*(complex(x, middle) for x in span), pen=Pen.CENTRE)


def _cutting(paper: Surface, wheel: Wheel, angle: list[Run], scene: Scene) -> None:
    index, cutter = scene.index, wheel.cutter
    pitch, slope, module = (float(value[index]) for value in (cutter.pitch, cutter.angle, cutter.module))
    radius, shift = float(wheel.pitch_radius[index]), float(wheel.shift[index])
    depth, wide = float(wheel.dedendum[index]), 1.6 * pitch
    middle = -radius - shift
    corners = [complex(-wide - 2 * module, middle - 4 * module), complex(wide, 5 * module - radius)]
    canvas = Canvas.fitted(paper, corners, 3, (0j, 70 + 66j))
    _sector(canvas, wheel, index, 0j, -math.pi / 2, (-wide, wide))
    edge = rack_outline(1j * middle, pitch, slope, (depth, depth), range(-1, 2))
    _body(canvas, edge, [complex(end.real, middle - 2.3 * module) for end in (edge[-1], edge[0])], Fill.PALE)
    circle = arc(0j, radius, *_reach(radius, 0j, (-wide, wide)))
    canvas.line(*circle, pen=Pen.CENTRE)
    side = -wide - 0.5 * module
    canvas.line(complex(side, middle), complex(wide, middle), pen=Pen.CENTRE)
    if shift:
        canvas.line(complex(side, -radius), -1j * radius, pen=Pen.THIN)
        offset = 1.5 * math.copysign(1, -shift)
        canvas.dimension(complex(side, -radius), complex(side, middle), scene.label("$x_1$ $m$"), offset)
    foot, tall = edge[6], 1.2 * module + depth
    apex = edge[7]
    canvas.line(apex, apex - 1j * (tall + 2 * module), pen=Pen.THIN)
    canvas.line(foot, apex + unit(foot - apex) * (tall + 2 * module), pen=Pen.THIN)
    canvas.angle(apex, -math.pi / 2, cmath.phase(foot - apex), angle, (tall + 1.6 * module) / canvas.mm)
    canvas.label(scene.label("$r_1$"), circle[-1], toward=circle[-1] - circle[-2])
    canvas.callout(scene.label(_MIDDLE_LINE), complex(-wide, middle), toward=-1j)


def _in_mesh(paper: Surface, pair: SpurPair, angle: list[Run], scene: Scene) -> None:
    index, driver, driven = scene.index, pair.driver, pair.driven
    assert isinstance(driven, Wheel), "a rack is drawn with its own view"
    far, rolling = float(pair.centre_distance[index]), float(pair.rolling_radius[index])
    tips = [float(wheel.tip_radius[index]) for wheel in (driver, driven)]
    tall = max(tips)
    corners = [complex(-tips[0], -tall), complex(far + tips[1], 1.18 * tall)]
    canvas = Canvas.fitted(paper, corners, 3, (72 + 0j, 165 + 66j))
    gears = (
        (driver, 0.0, _driver_bearing(pair, index), rolling),
        (driven, far, _driven_bearing(pair, driven, index), far - rolling),
    )
    for wheel, centre, bearing, _ in gears:
        canvas.polygon(*toothed(wheel, index).outline(centre, bearing), fill=Fill.PALE)
    for number, (_, centre, _, radius) in enumerate(gears, 1):
        with paper.part(Sort.LINE):
            canvas.circle(centre, radius, Pen.CENTRE)
        canvas.dot(centre)
        canvas.label(scene.label(f"$O_{number}$"), centre, toward=-1j)
    first, last = (complex(pair.points[name][index]) for name in ("driver_tangent", "driven_tangent"))
    ahead = unit(last - first)
    canvas.line(0, far, pen=Pen.CENTRE)
    canvas.line(rolling - tall * ahead, last)
    canvas.line(rolling, rolling - 1j * tall, pen=Pen.THIN)
    canvas.angle(rolling, -math.pi / 2, cmath.phase(-ahead), angle, 0.92 * tall / canvas.mm)
    canvas.dimension(0, far, scene.label("$a′$"), 1.1 * tall / canvas.mm)
