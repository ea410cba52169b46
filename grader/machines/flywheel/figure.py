"""A turning-moment diagram on a grid that can be read on paper, and the loops and energy of its solution."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from grader.drawing.plot import Plot, Ruler, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.flywheel.solver import Cycle
from grader.machines.flywheel.spec import FlywheelFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message
from grader.notation.numeric import Array

_READABLE, _SMALL = 108 + 70j, 64 + 38j
_MARGINS, _CORNER = 26 + 18j, 18 + 11j
_SAMPLES, _MOST_LINES = 144, 40
_LOOPS = Message(
    "flywheel-loops", "The loops between the two torques. The shaft gains energy in the shaded ones."
)
_ENERGY = Message("flywheel-energy", "The energy gained since the cycle began. The dots mark its extremes.")


def _traced(
    cycle: Cycle, scene: Scene, function: Callable[[Array], Array], samples: int
) -> tuple[Array, Array]:
    """The angles in degrees, cell by cell, and a function's values there."""
    angles = np.linspace(cycle.edges[:-1], cycle.edges[1:], samples)
    values = np.array([scene.pick(function(at)) for at in angles])
    acts = np.diff(scene.pick(cycle.edges)) > 0
    return np.degrees(scene.pick(angles).T[acts].ravel()), values.T[acts].ravel()


def _multiples(values: Array, step: float) -> list[float]:
    """Those of the step that span the values and zero. Round numbers are chosen if they would be too many."""
    values = np.append(values, 0)
    if not step > np.ptp(values) / _MOST_LINES:
        return round_ticks(values)
    return [
        n * step
        for n in range(math.floor(values.min() / step + 1e-9), math.ceil(values.max() / step - 1e-9) + 1)
    ]


def _angles(figure: FlywheelFigure, cycle: Cycle, scene: Scene, most: int) -> Ruler:
    length = math.degrees(scene.pick(cycle.length))
    step = next((size for size in (30, 60, 90, 180, 360) if length / size <= most + 1e-9), length / most)
    if figure.angle_step and most > 6:
        step = math.degrees(scene.value(figure.angle_step))
    title = scene.label(figure.angle or "$θ$")
    return ruler(_multiples(np.array([length]), step), scene.language, "°", title=title)


def _torque_title(figure: FlywheelFigure, scene: Scene) -> list[Run]:
    return [*scene.label(figure.torque or "$M$"), Run(" (N·m)")]


def _plot(size: complex, across: Ruler, up: Ruler) -> Plot:
    return Plot(Surface((size + _MARGINS).real, (size + _MARGINS).imag), _CORNER, size, across, up)


def _between(axis: Ruler) -> Sequence[float]:
    return [(first.value + second.value) / 2 for first, second in pairwise(axis.ticks)]


def draw_diagram(figure: FlywheelFigure, solved: Solved[Cycle], scene: Scene) -> Drawing:
    """The torques that were given. A constant one that balances them would be an answer, so it is left out."""
    cycle = solved.model.variant(scene.index)
    sides = [
        side for side, given in zip((cycle.drive, cycle.load), cycle.given.values(), strict=True) if given
    ]
    curves = [_traced(cycle, scene, side, 2 + _SAMPLES // len(cycle.edges)) for side in sides]
    torques = np.concatenate([values for _, values in curves])
    step = float(scene.value(figure.torque_step)) if figure.torque_step else 0
    up = ruler(_multiples(torques, step), scene.language, title=_torque_title(figure, scene))
    across = _angles(figure, cycle, scene, 12)
    plot = _plot(_READABLE, across, up)
    plot.paper.stroke([[plot.at(across.low, y), plot.at(across.high, y)] for y in _between(up)], Pen.FAINT)
    plot.paper.stroke([[plot.at(x, up.low), plot.at(x, up.high)] for x in _between(across)], Pen.FAINT)
    plot.axes()
    for curve, pen in zip(curves, (Pen.THICK, Pen.DASHED), strict=False):
        plot.curve(*curve, pen)
    return plot.paper.drawing(figure.alt.say(scene.language))


def solution(figure: FlywheelFigure, solved: Solved[Cycle], scene: Scene) -> list[tuple[Message, Drawing]]:
    """Both torques with the loops between them, and the energy."""
    cycle = solved.model.variant(scene.index)
    across = _angles(figure, cycle, scene, 6)._replace(grid=Pen.FAINT)
    samples = 3 + _SAMPLES // len(cycle.edges)
    (angles, drive), (_, load), (_, energy) = (
        _traced(cycle, scene, each, samples) for each in (cycle.drive, cycle.load, cycle.energy)
    )
    up = ruler(_multiples(np.append(drive, load), 0), scene.language, title=_torque_title(figure, scene))
    loops = _plot(_SMALL, across, up._replace(grid=Pen.FAINT))
    outline = zip([*angles, *angles[::-1]], [*np.maximum(drive, load), *load[::-1]], strict=True)
    loops.paper.shape([loops.at(x, y) for x, y in outline], Pen.NONE, Fill.GREY)
    loops.axes()
    for given, torque in zip(cycle.given.values(), (drive, load), strict=True):
        loops.curve(angles, torque, Pen.THICK if given else Pen.SOLID)

    up = ruler(_multiples(energy, 0), scene.language, title=scene.label("$E$ (J)"))
    gained = _plot(_SMALL, across, up._replace(grid=Pen.FAINT))
    gained.axes()
    gained.curve(angles, energy)
    for name in ("fastest_at", "slowest_at"):
        angle = math.degrees(scene.pick(solved.outputs[f"flywheel.{name}"]))
        gained.dot(angle, float(np.interp(angle, angles, energy)))
    return [
        (words, plot.paper.drawing(words.say(scene.language)))
        for words, plot in ((_LOOPS, loops), (_ENERGY, gained))
    ]


RENDERER = Renderer(draw_diagram, solution)
