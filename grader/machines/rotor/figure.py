"""A rotor's end and side views, and the polygons that balance it."""

import cmath
import math
from collections.abc import Collection, Mapping
from itertools import accumulate, pairwise
from typing import NamedTuple

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.polygon import PolygonSide, vector_polygon
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.files.fields import Wording
from grader.machines.kind import Renderer
from grader.machines.rotor.solver import Balance, Mass
from grader.machines.rotor.spec import MassLabels, RotorFigure
from grader.machines.spec import Solved
from grader.messages.message import Message

_WIDTH, _HEIGHT = 165.0, 60.0
_END_CENTRE = 36 + 32j
_SIDE_LEFT, _SIDE_RIGHT = 96.0, 150.0
_LONGEST_ARM, _SHORTEST_ARM, _BALL = 19.5, 13.5, 1.7
# A disc has no side view, so one with many masses can be drawn larger.
_DISC_ZOOM = 1.45

_END_VIEW = Message("end-view", "End view ($z$ towards the viewer)")
_SIDE_VIEW = Message("side-view", "Side view ($x$ away from the viewer)")
_MOMENTS = Message(
    "moments",
    "Moment polygon about plane {plane}, to scale. The thick arrow closes it. "
    "A negative distance along z reverses a vector.",
)
_FORCES = Message("forces", "Force polygon, to scale. The thick arrow closes it.")


class _Arm(NamedTuple):
    """A mass as it is drawn."""

    tip: complex
    angle: float
    z: float
    """NaN if it is unknown."""
    labels: MassLabels


def draw_rotor(figure: RotorFigure, solved: Solved[Balance], scene: Scene) -> Drawing:
    """The rotor from the end and, unless it is a disc, from the side.

    Of a correction it reads only the position of the plane, and it leaves out whatever is unknown, so it cannot give an
    answer away.
    """
    rotor, hidden = solved.model, _unknown(solved.model)
    parts = {**rotor.masses, **rotor.corrections}
    aimed = {name: part for name, part in parts.items() if "angle" not in hidden.get(name, ())}
    arms = _arms(figure, aimed, hidden, scene)
    planes = [
        (float(scene.pick(part.z)), _labels(figure, name))
        for name, part in parts.items()
        if name not in aimed and "z" not in hidden[name]
    ]
    placed = [arm for arm in arms if not math.isnan(arm.z)]
    is_disc = len({arm.z for arm in placed} | {z for z, _ in planes}) == 1
    zoom = _DISC_ZOOM if is_disc and len(arms) > 3 else 1.0
    paper = Surface(_WIDTH, _HEIGHT * zoom)
    _end_view(Canvas(paper, _END_CENTRE * zoom, 1 / zoom), arms, scene)
    if not is_disc:
        _title(paper, _END_VIEW, _END_CENTRE.real, scene)
        _title(paper, _SIDE_VIEW, (_SIDE_LEFT + _SIDE_RIGHT) / 2, scene)
        _side_view(Canvas(paper, 1j * _END_CENTRE.imag), placed, planes, scene)
    return paper.drawing(figure.alt.say(scene.language))


def solution_drawings(
    figure: RotorFigure, solved: Solved[Balance], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The moment polygon, if the balance is dynamic, and then the force polygon.

    Moments are about the first of the known planes that have most unknowns. Subscripts count the masses and then the
    corrections, in the order of the file.
    """
    rotor, hidden = solved.model, _unknown(solved.model)
    parts = {**rotor.masses, **rotor.corrections}
    unknown = {number: hidden.get(name, ()) for number, name in enumerate(parts, 1)}
    forces = {number: _unbalance(part, scene) for number, part in enumerate(parts.values(), 1)}
    z = {number: float(scene.pick(part.z)) for number, part in enumerate(parts.values(), 1)}
    first = max((n for n in unknown if "z" not in unknown[n]), key=lambda n: len(unknown[n]))
    # The part that moments are taken about is found last, so it is the side that closes the force polygon.
    order = sorted(unknown, key=lambda n: (len(set(unknown[n]) - {"z"}), n == first))
    polygons = [(_FORCES, [(f"$m_{n}$$r_{n}$", forces[n]) for n in order])]
    if rotor.is_dynamic:
        about = "$z_{n}$" if z[first] == 0 else f"($z_{{n}}$ − $z_{first}$)"
        moments = [
            (f"$m_{n}$$r_{n}${about.format(n=n)}", forces[n] * (z[n] - z[first])) for n in order if n != first
        ]
        polygons.insert(0, (_MOMENTS.fill(plane=first), moments))
    return [(caption, _polygon(sides, caption, scene)) for caption, sides in polygons]


def _unknown(rotor: Balance) -> Mapping[str, Collection[str]]:
    return rotor.unknown or dict.fromkeys(rotor.corrections, ("mass", "angle"))


def _labels(figure: RotorFigure, name: str) -> MassLabels:
    labels = figure.masses.get(name) or figure.corrections.get(name) or MassLabels(label=_plain(name))
    return MassLabels.model_construct(**dict(labels))


def _plain(text: str) -> Wording:
    return Wording.model_validate(text)


def _arms(
    figure: RotorFigure, masses: Mapping[str, Mass], hidden: Mapping[str, Collection[str]], scene: Scene
) -> list[_Arm]:
    """Radii keep their order but not their proportion, which would leave the shortest no room for labels."""
    radii = {
        name: 0.0 if "radius" in hidden.get(name, ()) else float(scene.pick(mass.radius))
        for name, mass in masses.items()
    }
    arms = []
    for name, mass in masses.items():
        angle = float(scene.pick(mass.angle))
        z = math.nan if "z" in hidden.get(name, ()) else float(scene.pick(mass.z))
        length = _SHORTEST_ARM + (_LONGEST_ARM - _SHORTEST_ARM) * radii[name] / (max(radii.values()) or 1.0)
        arms.append(_Arm(cmath.rect(length, angle), math.fmod(angle, math.tau), z, _labels(figure, name)))
    return arms


def _title(paper: Surface, title: Message, x: float, scene: Scene) -> None:
    # Under a plain `$z$` a problem may have a quantity of its own; here it is always the axis.
    runs = [Run(text, italic=bool(n % 2)) for n, text in enumerate(title.say(scene.language).split("$"))]
    Canvas(paper).label(runs, x, toward=1j)


def _end_view(canvas: Canvas, arms: list[_Arm], scene: Scene) -> None:
    for arm in arms:
        canvas.line(0, arm.tip, pen=Pen.THICK)
        canvas.dot(arm.tip, _BALL)
    for direction in (-1, -1j):
        canvas.line(0, direction * _LONGEST_ARM, pen=Pen.CENTRE)
    canvas.axes(0, _LONGEST_ARM / canvas.mm + 5)
    canvas.dot(0, 1.4, Fill.WHITE)
    canvas.dot(0, 0.3)
    for arm in arms:
        canvas.label(scene.label(arm.labels.label), arm.tip, toward=arm.tip, clear_mm=_BALL)
    marked = sorted((arm for arm in arms if arm.labels.angle), key=lambda arm: -abs(arm.angle))
    innermost = 6.5 * canvas.mm
    for rank, arm in enumerate(marked):
        radius = innermost + (11 - innermost) * rank / max(1, len(marked) - 1)
        _angle(canvas, arm, [other.angle for other in arms], radius, scene)
    for arm in arms:
        spots = [share * arm.tip for share in (0.75, 0.65, 0.55, 0.85)]
        canvas.label(scene.label(arm.labels.radius or ""), *spots, toward=1j * arm.tip * (arm.angle or 1))


def _angle(canvas: Canvas, arm: _Arm, others: list[float], radius: float, scene: Scene) -> None:
    """The label goes by the last stretch of the arc, which no smaller angle shares.

    Between two arms it could name the angle that they make, so there it has a leader to the arc, near its head.
    """
    runs = scene.label(arm.labels.angle or "")
    start = max(
        (angle for angle in (0, *others) if 0 <= angle * arm.angle < arm.angle**2), key=abs, default=0
    )
    canvas.angle(0, 0, arm.angle, [], radius / canvas.mm)
    if start:
        stretch = math.copysign(min(abs(arm.angle - start), 1.2), arm.angle)
        near_head = [cmath.rect(radius, arm.angle - share * stretch) for share in (0.45, 0.3, 0.6, 0.8)]
        canvas.callout(runs, *near_head, toward=near_head[0])
        return
    start = max(start, arm.angle - math.pi / 2) if arm.angle > 0 else start
    spots = [cmath.rect(radius, angle.real) for angle in along(start, arm.angle)]
    canvas.label(runs, *spots, toward=spots[0])


def _side_view(
    canvas: Canvas, arms: list[_Arm], planes: list[tuple[float, MassLabels]], scene: Scene
) -> None:
    """z runs to the right and y up, so x points away from the viewer."""
    stations = [*planes, *((arm.z, arm.labels) for arm in arms)]
    low, high = min(0, *(z for z, _ in stations)), max(0, *(z for z, _ in stations))

    def x(z: float) -> float:
        return _SIDE_LEFT + (_SIDE_RIGHT - _SIDE_LEFT) * (z - low) / (high - low)

    top, foot = 1j * (_LONGEST_ARM + 2.5), -1j * (_LONGEST_ARM + 2.5)
    left, right = _SIDE_LEFT - 9, _SIDE_RIGHT + 9
    canvas.box((left + right) / 2, right - left + 1.6j, fill=Fill.GREY)
    for end in (left + 3, right - 3):
        canvas.ground(end - 2 - 1.4j, end + 2 - 1.4j)
        canvas.ground(end + 2 + 1.4j, end - 2 + 1.4j)
    for z, labels in planes:
        canvas.line(x(z) + foot, x(z) + top, pen=Pen.DASHED)
        outward = x(z) - sum(x(other) for other, _ in planes) / len(planes)
        lean = unit(outward) if abs(outward) < 8 else 0
        canvas.label(scene.label(labels.label), x(z) + top, toward=1j + lean)
    for arm in arms:
        ball = x(arm.z) + 1j * arm.tip.imag
        canvas.line(ball, x(arm.z) + foot, pen=Pen.THIN)
        canvas.line(x(arm.z), ball, pen=Pen.THICK)
        canvas.dot(ball, _BALL)
        canvas.label(
            scene.label(arm.labels.label), ball, toward=1j if arm.tip.imag > -1 else 1, clear_mm=_BALL
        )
    canvas.arrow(left + foot, right + foot, pen=Pen.THIN)
    canvas.label([Run("z", italic=True)], right + foot, toward=1)
    canvas.axes(left - 7 + top - 7j, 7, "zy")
    for z, labels in sorted(stations, key=lambda station: station[0]):
        canvas.line(x(z) + foot - 0.8j, x(z) + foot + 0.8j)
        canvas.label(scene.label(labels.z or ""), x(z) + foot - 0.8j, toward=-1j)


def _unbalance(part: Mass, scene: Scene) -> complex:
    amount = float(scene.pick(part.unbalance))
    return cmath.rect(amount, float(scene.pick(part.angle))) if amount else 0j


def _polygon(sides: list[tuple[str, complex]], caption: Message, scene: Scene) -> Drawing:
    corners = pairwise(accumulate((side for _, side in sides), initial=0j))
    paper, corner = vector_polygon(
        [PolygonSide(scene.label(name), *ends) for (name, _), ends in zip(sides, corners, strict=True)]
    )
    Canvas(paper).axes(corner, 7)
    return paper.drawing(caption.say(scene.language))


RENDERER = Renderer(draw_rotor, solution_drawings)
