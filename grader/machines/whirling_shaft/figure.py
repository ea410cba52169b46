"""A shaft on its supports, the line that its weights bend it to, and its critical speed between the two estimates."""

import math

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.plot import Plot, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.kind import Renderer, WorkingTable
from grader.machines.spec import Solved
from grader.machines.whirling_shaft.solver import Shaft
from grader.machines.whirling_shaft.spec import SHAFT, WhirlingShaftFigure
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.notation.numeric import Array

# In mm on the paper. Only places along the shaft are to scale.
_LENGTH, _RADIUS, _DISC, _DISC_WIDTH, _LONG_BEARING, _TIER = 112.0, 1.4, 11.0, 3.6, 9.0, 6.0
_BENT = Message(
    "bent-line", "The static deflection under the weights, which Rayleigh's method takes for the mode."
)
_BRACKET = Message(
    "bracket", "The exact first critical speed, from the eigenproblem, lies between the two estimates."
)
_HEADER = (Message("estimate", "Dunkerley"), Message("estimate", "Exact"), Message("estimate", "Rayleigh"))


def draw_shaft(figure: WhirlingShaftFigure, solved: Solved[Shaft], scene: Scene) -> Drawing:
    """The shaft at rest and straight, from the side."""
    shaft, paper = solved.model, Surface(165, 46 + _TIER * len(figure.lengths))
    canvas = Canvas(paper, complex(26, paper.frame.imag - 20))

    def x(at: Array) -> float:
        return float(_LENGTH * scene.pick(at / shaft.sections[-1].end))

    def text(name: str) -> list[Run]:
        return scene.label(figure.labels.get(name, ""))

    widest = max(float(scene.pick(section.diameter)) for section in shaft.sections)
    for section in shaft.sections:
        start, end, height = (
            x(section.start),
            x(section.end),
            2 * _RADIUS * scene.pick(section.diameter) / widest,
        )
        canvas.box((start + end) / 2, complex(end - start, height))
    places = {SHAFT: _LENGTH}
    for name, support in shaft.supports.items():
        places[name] = x(support.at)
        _draw_support(canvas, places[name], support.built_in, text(name))
    heaviest = max((float(scene.pick(disc.mass)) for disc in shaft.discs.values()), default=0) or 1
    for name, disc in shaft.discs.items():
        places[name], radius = x(disc.at), _DISC * (0.5 + 0.5 * math.sqrt(scene.pick(disc.mass) / heaviest))
        canvas.box(places[name], complex(_DISC_WIDTH, 2 * radius), pen=Pen.THICK, fill=Fill.GREY)
        canvas.label(text(name), complex(places[name], radius), toward=1j)
    stops = np.sort([0, *places.values()])
    widest_span = np.diff(stops).argmax()
    canvas.label(text(SHAFT), complex(stops[widest_span : widest_span + 2].mean(), _RADIUS), toward=1j)
    for tier, name in enumerate(sorted(figure.lengths, key=places.__getitem__), 1):
        canvas.dimension(
            -5j, places[name] - 5j, scene.label(figure.lengths[name]), -(_DISC - 6 + _TIER * tier)
        )
    return paper.drawing(figure.alt.say(scene.language))


def _draw_support(canvas: Canvas, at: float, built_in: bool, label: list[Run]) -> None:
    """A knife edge, or a long bearing. At an end of the shaft, that reaches outwards from its place."""
    if not built_in:
        apex = complex(at, -_RADIUS)
        canvas.polygon(apex, apex - 2.2 - 3.6j, apex + 2.2 - 3.6j, fill=Fill.WHITE)
        canvas.ground(apex - 3.6 - 3.6j, apex + 3.6 - 3.6j)
        canvas.label(label, complex(at, _RADIUS), toward=1j)
        return
    outward = (at > _LENGTH - 1) - (at < 1)
    middle = at + outward * _LONG_BEARING / 2
    if outward:
        canvas.box(middle, complex(_LONG_BEARING, 2 * _RADIUS))
    for side in (1, -1):
        face = complex(middle, side * (_RADIUS + 0.4))
        canvas.ground(face + side * _LONG_BEARING / 2, face - side * _LONG_BEARING / 2)
    canvas.label(label, complex(middle, _RADIUS + 1.9), toward=1j)


def bent_line(
    figure: WhirlingShaftFigure, solved: Solved[Shaft], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The static deflection along the shaft, with a dot at each disc. Downwards is negative on the plot."""
    shaft, unit = solved.model, scene.system.unit("mm")
    places, sag = (values[scene.index] / unit.factor for values in shaft.bent_line)
    sag = np.where(np.abs(sag) > 1e-9 * np.abs(sag).max(), sag, 0)
    ticks = [tick for tick in round_ticks(places) if tick <= places[-1]]
    across = ruler(ticks, scene.language, title=[Run("x", italic=True), Run(f" ({unit.pretty})")])._replace(
        high=places[-1]
    )
    up = ruler(
        round_ticks(-sag), scene.language, title=[Run("−"), Run("y", italic=True), Run(f" ({unit.pretty})")]
    )
    paper = Surface(125, 52)
    plot = Plot(paper, 18 + 12j, 98 + 30j, across, up)
    plot.axes()
    plot.curve(places, -sag)
    for name, disc in shaft.discs.items():
        at, deflection = (
            scene.pick(value) / unit.factor for value in (disc.at, solved.outputs[f"{name}.deflection"])
        )
        plot.dot(float(at), -float(deflection))
    return [(_BENT, paper.drawing(_BENT.say(scene.language)))]


def bracket(figure: WhirlingShaftFigure, solved: Solved[Shaft], scene: Scene) -> list[WorkingTable]:
    """The exact first critical speed beside its estimates, where there is more than one mass."""
    if len(solved.model.speeds_alone) < 2:
        return []
    names = ("estimate.dunkerley", "mode1.critical_speed", "estimate.rayleigh")
    speeds = [float(scene.pick(solved.outputs[name])) * 30 / math.pi for name in names]
    row = [f"{printed(speed, scene.language, 5)} rpm" for speed in speeds]
    return [(_BRACKET, [[title.say(scene.language) for title in _HEADER], row])]


RENDERER = Renderer(draw_shaft, bent_line, tables=bracket)
