"""A belt on its pulleys, to scale, with a section of its groove; and its power against its speed."""

import cmath
import math

import numpy as np

from grader.drawing.canvas import Canvas, unit
from grader.drawing.fixtures import arc
from grader.drawing.parts import Sort
from grader.drawing.plot import Plot, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.belt_drive.solver.drive import Drive
from grader.machines.belt_drive.spec import BeltFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message

_WIDTH, _HEIGHT, _MARGIN, _GROOVE_ROOM = 165.0, 64.0, 12.0, 36.0
_POWER = Message("caption", "The power of one belt against its speed. The dot is this drive.")


def draw_belt(figure: BeltFigure, solved: Solved[Drive], scene: Scene) -> Drawing:
    """The drive, seen along its shafts."""
    path, row, paper = solved.model.path, scene.index, Surface(_WIDTH, _HEIGHT)
    groove = float(solved.model.groove_angle[row])
    is_flat = math.isclose(groove, math.pi)
    discs = {name: (complex(own.centre[row]), float(own.radius[row])) for name, own in path.pulleys.items()}
    corners = [centre + side * radius * (1 + 1j) for centre, radius in discs.values() for side in (-1, 1)]
    room = complex(_WIDTH - (0 if is_flat else _GROOVE_ROOM), _HEIGHT)
    canvas = Canvas.fitted(paper, corners, _MARGIN, (0j, room))
    for centre, radius in discs.values():
        canvas.circle(centre, radius, fill=Fill.PALE)
        canvas.dot(centre, 0.7, Fill.WHITE)
    belt: list[complex] = []
    for name, (centre, radius) in discs.items():
        met = cmath.phase(path.arriving[name].end[row] - centre)
        belt += arc(centre, radius, met, met + path.pulleys[name].sense * float(path.wrap(name)[row]))
    with paper.part(Sort.LINE):
        canvas.line(*belt, belt[0], pen=Pen.THICK)
    _marks(canvas, figure, discs, scene)
    centre, radius = next(iter(discs.values()))
    sense = next(iter(path.pulleys.values())).sense
    canvas.rotation(centre, sense, scene.label(figure.speed or "$ω$"), radius / canvas.mm + 4)
    if not is_flat:
        right = max(canvas.on_paper(corner).real for corner in corners) + _MARGIN + _GROOVE_ROOM / 2
        section = Canvas(paper, complex(right, _HEIGHT / 2 - 12))
        _groove(section, groove, scene.label(figure.groove_angle or "2$β$"))
    return paper.drawing(figure.alt.say(scene.language))


def _marks(canvas: Canvas, figure: BeltFigure, discs: dict[str, tuple[complex, float]], scene: Scene) -> None:
    middle = sum(centre for centre, _ in discs.values()) / len(discs)
    for name, labels in figure.pulleys.items():
        centre, radius = discs[name]
        if labels.diameter:
            across = 1j * unit(centre - middle) * radius
            canvas.dimension(
                centre + across, centre - across, scene.label(labels.diameter), radius / canvas.mm + 4
            )
        if labels.label:
            canvas.label(scene.label(labels.label), centre, toward=1j, clear_mm=0.7)
    if figure.centres:
        (first, one), (second, other), *_ = discs.values()
        canvas.dimension(first, second, scene.label(figure.centres), -max(one, other) / canvas.mm - 4)


def _groove(canvas: Canvas, angle: float, label: list[Run]) -> None:
    """The belt in its groove. The canvas is in mm, with its origin at the bottom of the groove."""
    half = min(angle, math.radians(70)) / 2

    def flank(height: float) -> complex:
        return complex(1.6 + height * math.tan(half), height)

    def both(*right: complex) -> list[complex]:
        return [*right, *(-at.conjugate() for at in reversed(right))]

    edge = flank(11).real + 3.5
    canvas.polygon(*both(flank(0), flank(11), complex(edge, 11), complex(edge, -4)), fill=Fill.PALE)
    canvas.polygon(*both(flank(3), flank(10)), fill=Fill.GREY)
    for end, start in zip(both(flank(20)), both(flank(11)), strict=True):
        canvas.line(start, end, pen=Pen.THIN)
    apex = -1.6j / math.tan(half)
    sweep = arc(apex, abs(flank(18.5) - apex), math.pi / 2, math.pi / 2 - half)
    with canvas.paper.part(Sort.ARROW):
        canvas.arrow(*sweep, pen=Pen.THIN)
        canvas.arrow(*(-at.conjugate() for at in sweep), pen=Pen.THIN)
    canvas.label(label, sweep[0], toward=1j)


def _power_curve(figure: BeltFigure, solved: Solved[Drive], scene: Scene) -> list[tuple[Message, Drawing]]:
    """For a belt with mass, whose power has a greatest value."""
    drive = solved.model.only(scene.index)
    if not drive.mass_per_length[0]:
        return []
    speeds = np.linspace(0, drive.lifting_speed()[0], 41)
    of_speed, of_power, paper = scene.system.unit("m/s"), scene.system.unit("kW"), Surface(100, 60)
    xs, ys = speeds / of_speed.factor, np.maximum(drive.power(speeds), 0) / of_power.factor
    across = ruler(round_ticks(xs), scene.language, title=scene.label(f"$v$ ({of_speed.pretty})"))
    up = ruler(round_ticks(ys), scene.language, title=scene.label(f"$P$ ({of_power.pretty})"))
    plot = Plot(paper, 18 + 13j, 70 + 34j, across, up)
    plot.axes()
    plot.curve(xs, ys)
    plot.dot(float(drive.speed[0]) / of_speed.factor, float(drive.power(drive.speed)[0]) / of_power.factor)
    return [(_POWER, paper.drawing(_POWER.say(scene.language)))]


RENDERER = Renderer(draw_belt, _power_curve)
