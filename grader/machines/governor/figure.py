"""A governor from the side, to scale, and its speed against the radius of its balls."""

import math
from dataclasses import dataclass

import numpy as np

from grader.drawing.canvas import Canvas, along
from grader.drawing.plot import Plot, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.springs import coil_spring
from grader.drawing.surface import Fill, Pen, Surface
from grader.files.fields import Wording
from grader.machines.governor.solver import Governor
from grader.machines.governor.spec import GovernorFigure, Running
from grader.machines.kind import Renderer
from grader.machines.space.figure import curved_arrow
from grader.machines.space.viewpoint import Eye
from grader.machines.spec import Solved
from grader.messages.message import Message
from grader.notation.numeric import Array

# In mm on the paper.
_ROOM, _BALL, _SPINDLE, _PIN = 54 + 54j, 4.0, 0.7, 0.8
_SAMPLES = 25
_SPEEDS = Message("governor-plot", "The speed of equilibrium against the radius of the balls.")
_WITH_FRICTION = Message(
    "governor-plot",
    "The speed against the radius of the balls. Between the dashed lines, friction holds the sleeve still.",
)


def draw_governor(figure: GovernorFigure, solved: Solved[Running], scene: Scene) -> Drawing:
    """Hanging balls are drawn at their first radius, and bell cranks with their ball arms upright."""
    governor, paper = solved.model.governor, Surface(92, 100)
    stands = governor.sleeve_arm is not None
    radius = governor.arm.offset if stands else governor.first_radius
    low, high = governor.sleeve_height(radius), 1.5 * governor.arm.length if stands else 0 * radius
    widest = np.maximum(radius, np.abs(governor.arm.offset))
    mm = float(scene.pick(np.maximum(2 * widest / _ROOM.real, (high - low) / _ROOM.imag)))
    canvas = Canvas(paper, complex(46, 56 - float(scene.pick(high + low)) / 2 / mm))
    sketch = _Sketch(figure, governor, scene, canvas, mm)
    if stands:
        sketch.on_bell_cranks()
    else:
        sketch.hanging()
    return paper.drawing(figure.alt.say(scene.language))


def _mirrored(at: complex, side: int) -> complex:
    return complex(side * at.real, at.imag)


@dataclass(frozen=True)
class _Sketch:
    """It draws in mm on the paper, from the point of the axis that is level with the arms' pins."""

    figure: GovernorFigure
    governor: Governor
    scene: Scene
    canvas: Canvas
    mm: float

    def at(self, radius: Array, height: Array | None = None) -> complex:
        return complex(self.scene.pick(radius), 0 if height is None else self.scene.pick(height)) / self.mm

    def text(self, label: Wording | None) -> list[Run]:
        return self.scene.label(label or "")

    def spindle(self, bottom: float, top: float) -> None:
        """The spindle in its bearing, with the arrow of its rotation over it."""
        canvas = self.canvas
        canvas.box(0.5j * (bottom + top), complex(2 * _SPINDLE, top - bottom))
        for side in (-1, 1):
            face = complex(side * (_SPINDLE + 0.5), bottom + 3)
            canvas.ground(face - 2j * side, face + 2j * side)
        canvas.line(1j * top, 1j * (top + 8), pen=Pen.CENTRE)
        curve = [1j * (top + 4.5) + offset for offset in curved_arrow(Eye.facing("yz"), np.eye(3)[2], 4.5)]
        canvas.arrow(*curve)
        canvas.label(self.text(self.figure.speed), curve[-1], toward=1)

    def balls(self, centre: complex) -> None:
        for side in (-1, 1):
            self.canvas.circle(_mirrored(centre, side), _BALL, fill=Fill.GREY)
            self.canvas.dot(_mirrored(centre, side), 0.35)
            self.canvas.label(
                self.text(self.figure.ball), _mirrored(centre, side), toward=side, clear_mm=_BALL
            )

    def pins(self, *places: complex) -> None:
        for at in dict.fromkeys(_mirrored(at, side) for at in places for side in (-1, 1)):
            self.canvas.dot(at, _PIN, Fill.WHITE)

    def bars(self, pin: complex, ball: complex, length: Wording | None, angle: Wording | None) -> None:
        """A bar on each side. The one on the right is labelled with its length, and the other with its angle."""
        canvas, upright = self.canvas, math.copysign(1, (ball - pin).imag)
        for side in (-1, 1):
            canvas.line(_mirrored(pin, side), _mirrored(ball, side), pen=Pen.THICK)
        canvas.label(self.text(length), *along(pin, ball), toward=1 - 1j * upright)
        if angle:
            vertex, vertical = _mirrored(pin, -1), upright * math.pi / 2
            if pin.real:
                canvas.line(vertex, vertex + 15j * upright, pen=Pen.THIN)
            lean = math.atan2((ball - pin).real, abs((ball - pin).imag))
            canvas.angle(vertex, vertical, vertical + upright * lean, self.text(angle), 12)

    def hanging(self) -> None:
        governor, canvas, figure = self.governor, self.canvas, self.figure
        radius, link = governor.first_radius, governor.link
        top, ball = self.at(governor.arm.offset), self.at(radius, governor.ball_height(radius))
        foot = self.at(link.offset if link else 0 * radius, governor.sleeve_height(radius))
        self.spindle(foot.imag - 21, 3)
        canvas.box(0, complex(2 * abs(top.real) + 4, 3.4))
        if figure.arm_offset and top.real:
            canvas.dimension(0, top, self.text(figure.arm_offset), -6)
        if link:
            is_loaded = bool(self.scene.pick(governor.sleeve))
            size = (
                complex(max(2 * abs(foot.real) + 5, 13), 9)
                if is_loaded
                else complex(2 * abs(foot.real) + 5, 6)
            )
            middle = 1j * (foot.imag + 1.7 - size.imag / 2)
            canvas.box(middle, size, fill=Fill.GREY if is_loaded else Fill.WHITE)
            canvas.label(self.text(figure.sleeve if is_loaded else None), middle - size.real / 2, toward=-1)
            if figure.link_offset and foot.real:
                canvas.dimension(1j * foot.imag, foot, self.text(figure.link_offset), -11.5)
            self.bars(foot, ball, figure.link, figure.link_angle)
        self.bars(top, ball, figure.arm, figure.arm_angle)
        self.balls(ball)
        self.pins(top, *([foot] if link else []))
        if figure.radius:
            canvas.dimension(1j * ball.imag, ball, self.text(figure.radius))

    def on_bell_cranks(self) -> None:
        governor, canvas, figure = self.governor, self.canvas, self.figure
        assert governor.sleeve_arm is not None
        pivot, ball = self.at(governor.arm.offset), self.at(governor.arm.offset, governor.arm.length)
        roller, cap = self.at(governor.arm.offset - governor.sleeve_arm), 1.5 * ball.imag
        self.spindle(-24, cap + 3)
        neck = max(0.45 * pivot.real, 6)
        housing = [pivot, complex(neck, 0.55 * ball.imag), complex(neck, cap)]
        canvas.line(*housing, *(_mirrored(at, -1) for at in reversed(housing)))
        with canvas.paper.part():
            canvas.box(-1j, 5 + 9j, fill=Fill.GREY)
            canvas.box(2.4j, complex(2 * abs(roller.real) + 5, 2.2), fill=Fill.GREY)
        canvas.label(self.text(figure.sleeve), -2.5 - 4.5j, toward=-1)
        if self.scene.pick(governor.spring_force) or self.scene.pick(governor.spring_stiffness):
            coil_spring(canvas, 3.5j, 1j * cap, self.text(figure.spring), width_mm=6, coils=8, toward=-1)
        for side in (-1, 1):
            with canvas.paper.part():
                canvas.line(*(_mirrored(at, side) for at in (roller, pivot, ball)), pen=Pen.HEAVY)
                canvas.polygon(*(_mirrored(pivot + corner, side) for corner in (0, -4, 4j)), fill=Fill.BLACK)
            canvas.dot(_mirrored(roller, side), 1.3, Fill.WHITE)
        self.balls(ball)
        self.pins(pivot)
        for start, end, label, offset in (
            (roller, pivot, figure.sleeve_arm, -7),
            (0j, pivot, figure.arm_offset, -14),
            (pivot, ball, figure.arm, -11),
        ):
            if label:
                canvas.dimension(start, end, self.text(label), offset)


def speed_plot(
    figure: GovernorFigure, solved: Solved[Running], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The speed over the range of the radii, with the band that friction opens."""
    governor, radii = solved.model
    low, high = np.min([*radii.values()], axis=0), np.max([*radii.values()], axis=0)
    if scene.pick(high) == scene.pick(low):
        return []
    own, friction = governor.variant(scene.index), float(scene.pick(governor.friction))
    places = np.linspace(scene.pick(low), scene.pick(high), _SAMPLES)
    with np.errstate(invalid="ignore"):
        speeds = (
            np.array([own.speed(places, sense) for sense in ((0, 1, -1) if friction else (0,))])
            * 30
            / math.pi
        )
    unit = scene.system.unit("mm")
    places /= unit.factor
    across = ruler(
        round_ticks(places), scene.language, title=[Run("r", italic=True), Run(f" ({unit.pretty})")]
    )
    up = ruler(round_ticks(speeds), scene.language, title=[Run("n", italic=True), Run(" (rpm)")])
    paper, caption = Surface(92, 60), _WITH_FRICTION if friction else _SPEEDS
    plot = Plot(paper, 16 + 12j, 66 + 38j, across, up)
    plot.axes()
    for count, curve in enumerate(speeds):
        plot.curve(places, curve, Pen.DASHED if count else Pen.THICK)
    return [(caption, paper.drawing(caption.say(scene.language)))]


RENDERER = Renderer(draw_governor, speed_plot)
