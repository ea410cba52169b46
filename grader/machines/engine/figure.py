"""An in-line engine's crankshaft and its end view, and its force and moment polygons.

Cylinders are numbered from 1 in the order of the file. They stand upright, and phases run counter-clockwise.
"""

import cmath
import math
from itertools import accumulate, pairwise

from grader.drawing.canvas import Canvas
from grader.drawing.polygon import PolygonSide, vector_polygon
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.engine.solver import ORDERS, Engine, resultant
from grader.machines.engine.spec import EngineFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message, joined

_WIDTH, _HEIGHT, _AXIS = 165.0, 68.0, 27.0
_SIDE_CENTRE, _SIDE_LENGTH, _END_CENTRE = 50.0, 76.0, 132.0
_THROW, _ROD, _ARM = 6.5, 21.0, 15.0

_SIDE_VIEW, _END_VIEW = (
    Message("side-view", "Side view"),
    Message("cranks-end-view", "Cranks, end view"),
)
_AXIS_NAME = Message("axis-name", "cylinder axis")
_NAMES = {
    ("force", 1): Message("primary-forces-at", "Primary forces, at the crank angles."),
    ("moment", 1): Message("primary-moments-a", "Primary moments. A negative arm reverses a vector."),
    ("force", 2): Message("secondary-forces-at", "Secondary forces, at twice those angles."),
    ("moment", 2): Message("secondary-moments", "Secondary moments."),
}
_OPEN = Message("open", "The thick arrow is the resultant.")
_CLOSED = Message("closed", "The polygon closes: they are balanced.")


def draw_engine(figure: EngineFigure, solved: Solved[Engine], scene: Scene) -> Drawing:
    """The crankshaft from the side, and its cranks from the end."""
    paper, engine = Surface(_WIDTH, _HEIGHT), solved.model
    phases = {name: float(scene.pick(part.phase)) for name, part in engine.cylinders.items()}
    for title, x in ((_SIDE_VIEW, _SIDE_CENTRE), (_END_VIEW, _END_CENTRE)):
        Canvas(paper).label([Run(title.say(scene.language))], x, toward=1j)
    _side_view(Canvas(paper, complex(_SIDE_CENTRE, _AXIS)), figure, engine, scene)
    _end_view(Canvas(paper, complex(_END_CENTRE, _AXIS + 4)), figure, phases, scene)
    return paper.drawing(figure.alt.say(scene.language))


def solution_drawings(
    figure: EngineFigure, solved: Solved[Engine], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The force polygon and the moment polygon of each order."""
    drawings, shares = [], solved.model.shares()
    for order in ORDERS.values():
        for effect, letter in (("force", "F"), ("moment", "M")):
            own = shares[effect][:, order - 1, scene.index]
            total = complex(resultant(own))
            name, verdict = _NAMES[effect, order], _OPEN if total else _CLOSED
            caption = joined([name, verdict])
            corners = pairwise(accumulate((1j * complex(share) for share in own), initial=0j))
            sides = [PolygonSide([Run(str(number))], *ends) for number, ends in enumerate(corners, 1)]
            symbol = [Run(letter, italic=True), Run("I" * order, subscript=True)]
            moving = [side for side in sides if side.tail != side.tip]
            paper, corner = vector_polygon([*moving, PolygonSide(symbol, 0j, 1j * total)])
            Canvas(paper).arrow(corner + 2, corner + 2 + 8j, pen=Pen.THIN)
            Canvas(paper).label([Run("0°")], corner + 2 + 8j, toward=1j)
            drawings.append((caption, paper.drawing(caption.say(scene.language))))
    return drawings


def _side_view(canvas: Canvas, figure: EngineFigure, engine: Engine, scene: Scene) -> None:
    zs = [float(scene.pick(part.z)) for part in engine.cylinders.values()]
    about = float(scene.pick(engine.about))
    low, high = min(*zs, about), max(*zs, about)
    scale = min(_SIDE_LENGTH, 24 * max(1, len(zs) - 1)) / (high - low or 1)
    *xs, reference = ((z - (low + high) / 2) * scale for z in (*zs, about))
    stations = sorted(set(xs))
    half = max(1.0, min([4.0, *((b - a) / 4 for a, b in pairwise(stations))]))
    edges = [stations[0] - 11, *(x + side for x in stations for side in (-half, half)), stations[-1] + 11]
    for start, end in zip(edges[::2], edges[1::2], strict=True):
        canvas.line(start, end, pen=Pen.HEAVY)
    for x in (edges[0] + 3, edges[-1] - 3):
        canvas.ground(x - 2 - 1.2j, x + 2 - 1.2j)
        canvas.ground(x + 2 + 1.2j, x - 2 + 1.2j)
    for number, (x, part) in enumerate(zip(xs, engine.cylinders.values(), strict=True), 1):
        _cylinder(canvas, x, half, _THROW * math.cos(float(scene.pick(part.phase))))
        canvas.label([Run(str(number))], x + 1j * (_THROW + _ROD + 4.5), toward=1j)
    foot = -1j * (_THROW + 1)
    if figure.spacing:
        for start, end in pairwise(stations):
            canvas.dimension(start + foot, end + foot, scene.label(figure.spacing), -7)
    canvas.line(edges[0] - 3, edges[-1] + 3, pen=Pen.CENTRE)
    # A cross, because a dot on a rod would be taken for a pin.
    canvas.circle(reference, 1.3, Pen.NONE, Fill.WHITE)
    with canvas.paper.part():
        for arm in (1.2 + 1.2j, 1.2 - 1.2j):
            canvas.line(reference - arm, reference + arm)
    canvas.callout([Run("O", italic=True)], reference, toward=1 + 0.45j)


def _cylinder(canvas: Canvas, x: float, half: float, throw: float) -> None:
    pin, head = complex(x, throw), complex(x, _THROW + _ROD + 4)
    canvas.line(x - half, pin - half, pin + half, x + half, pen=Pen.HEAVY)
    canvas.line(pin, pin + 1j * _ROD, pen=Pen.THICK)
    canvas.box(pin, half + 2.4j)
    canvas.box(pin + 1j * _ROD, 2 * half + 5j, fill=Fill.GREY)
    canvas.dot(pin + 1j * _ROD, 0.6, Fill.WHITE)
    wall, depth = half + 0.6, 1j * (2 * _THROW + 6)
    canvas.line(head - wall - depth, head - wall, head + wall, head + wall - depth)


def _end_view(canvas: Canvas, figure: EngineFigure, phases: dict[str, float], scene: Scene) -> None:
    together: dict[float, list[str]] = {}
    for number, phase in enumerate(phases.values(), 1):
        together.setdefault(round(math.degrees(phase), 6) % 360, []).append(str(number))
    canvas.line(-1j * (_ARM + 2), 1j * (_ARM + 13), pen=Pen.CENTRE)
    canvas.label([Run(_AXIS_NAME.say(scene.language))], 1j * (_ARM + 13), toward=1j)
    canvas.circle(0, _ARM, Pen.THIN)
    for degrees, numbers in together.items():
        tip = 1j * cmath.rect(_ARM, math.radians(degrees))
        canvas.line(0, tip, pen=Pen.THICK)
        canvas.dot(tip, 1.1, Fill.WHITE)
        canvas.label([Run(", ".join(numbers))], tip, toward=tip, clear_mm=1.1)
    canvas.dot(0, 1.4, Fill.WHITE)
    for rank, (name, label) in enumerate(figure.phases.items()):
        end = math.pi / 2 + phases[name] % math.tau
        canvas.angle(0, math.pi / 2, end, scene.label(label), 6 + 6 * rank / len(figure.phases))
    if figure.rotation:
        canvas.rotation(0, 1, scene.label(figure.rotation), _ARM + 8, math.pi / 4)


RENDERER = Renderer(draw_engine, solution_drawings)
