"""A rotor in its vehicle, on a pivoted arm or in a gimbal. Arrows show the true senses, and little is to scale."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from grader.drawing.canvas import Canvas, along
from grader.drawing.fixtures import arc
from grader.drawing.parts import Sort
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.springs import coil_spring, torsion_spring
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.gyroscope.spec import GimbalSpec, GyroscopeFigure, PivotSpec, Spinning
from grader.machines.kind import Renderer
from grader.machines.space.figure import arc as arc_in_space
from grader.machines.space.figure import curved_arrow
from grader.machines.space.viewpoint import Eye
from grader.machines.spec import Solved
from grader.notation.numeric import Array

_X, _Y, _Z = np.eye(3)
_CORNERS = np.array([[-1.0, -1, 0], [1, -1, 0], [1, 1, 0], [-1, 1, 0]])
_EYE = Eye.oblique(-64, 22)
# In mm on the paper.
_SPAN, _ROTOR, _BEAM, _STERN, _BOW, _PATH = 42.0, 9.0, 18.0, -38.0, 52.0, 24.0
_ARM, _DISC, _POST = 36.0, 12.0, 32.0
_FRAME, _FRAME_WIDTH, _PLATFORM = 28.0, 16.0, 27.0


def draw_gyroscope(figure: GyroscopeFigure, solved: Solved[Spinning], scene: Scene) -> Drawing:
    """The rotor and what holds it."""
    spec = solved.model.spec
    paper = Surface(94, 84) if spec.pivot or spec.gimbal else Surface(165, 72)
    sketch = _Sketch(figure, solved, scene, Canvas(paper, paper.frame / 2))
    if spec.pivot:
        sketch.on_pivot(spec.pivot)
    elif spec.gimbal:
        sketch.in_gimbal(spec.gimbal)
    else:
        _Sketch(figure, solved, scene, Canvas(paper, 52 + 36j)).in_vehicle()
        _Sketch(figure, solved, scene, Canvas(paper, 148 + 36j)).end_view()
    return paper.drawing(figure.alt.say(scene.language))


def _seen(place: Array) -> complex:
    return _EYE.sees(place)[0]


@dataclass(frozen=True)
class _Sketch:
    figure: GyroscopeFigure
    solved: Solved[Spinning]
    scene: Scene
    canvas: Canvas

    def text(self, name: str) -> list[Run]:
        return self.scene.label(self.figure.labels.get(name, ""))

    @property
    def spin(self) -> float:
        return math.copysign(1, self.scene.pick(self.solved.model.rotor.spin))

    @property
    def rate(self) -> Array:
        return self.scene.pick(self.solved.outputs["carrier.rate"])

    def in_vehicle(self) -> None:
        """From above or, if it pitches and does not turn, from its right side."""
        spec, canvas = self.solved.model.spec, self.canvas
        from_side = bool(spec.pitch) and not (spec.turn or spec.yaw)
        if from_side:
            deck, keel = 1j * _BEAM, -1j * (_BEAM - 4)
            canvas.polygon(_STERN + deck, _BOW + deck, _BOW - 16 + keel, _STERN + 7 + keel, _STERN - 2j)
            sense = -math.copysign(1, self.rate[1])
            canvas.arrow(*arc(0, _BOW + 6, -0.16 * sense, 0.16 * sense), pen=Pen.THICK)
            canvas.label(self.text("rate"), _BOW + 6, toward=1)
        else:
            side = [
                complex(_BOW - 34 * (1 - share), _BEAM * (1 - share**2)) for share in np.linspace(0, 1, 14)
            ]
            side = [complex(_STERN, _BEAM - 3), complex(_STERN + 10, _BEAM), *side]
            canvas.polygon(*side, *(at.conjugate() for at in side[-2::-1]))
            canvas.label(self.text("left"), 1j * _BEAM, toward=1j)
            canvas.label(self.text("right"), -1j * _BEAM, toward=-1j)
            self.path()
        canvas.label(self.text("front"), _BOW - 16, toward=1)
        canvas.label(self.text("rear"), _STERN, toward=-1)
        self.in_bearings(
            {"forward": 1, "left": 0 if from_side else 1j, "up": 1j if from_side else 0}[spec.rotor.axis]
        )

    def path(self) -> None:
        """The curve ahead of the vehicle, and its radius."""
        if not self.rate[2]:
            return
        side = math.copysign(1, self.rate[2])
        centre = complex(_BOW + 2, side * _PATH)
        curve = arc(centre, _PATH, -side * math.pi / 2, -side * 0.35)
        self.canvas.arrow(*curve, pen=Pen.THICK)
        is_turn = bool(self.solved.model.spec.turn)
        self.canvas.label(self.text("speed" if is_turn else "rate"), curve[-1], toward=1 + 1j * side)
        if is_turn:
            rim = centre + cmath.rect(_PATH, -side * 1.05)
            self.canvas.arrow(centre + 0.2 * (rim - centre), rim, pen=Pen.THIN)
            self.canvas.label(self.text("radius"), *along(centre + 0.2 * (rim - centre), rim), toward=-1)

    def in_bearings(self, ahead: complex) -> None:
        """The rotor, whose axis points that way on the paper, or at the reader if that is 0."""
        canvas, spec = self.canvas, self.solved.model.spec
        if not ahead:
            canvas.circle(0, _ROTOR, Pen.THICK, Fill.GREY)
            canvas.dot(0)
            return
        places = {name: float(self.scene.value(at)) for name, at in spec.bearings.items()}
        low, high = min([0, *places.values()]), max([0, *places.values()])
        span = _SPAN if ahead == 1 else _SPAN / 2
        centre = -ahead * span * (low + high) / 2 / (high - low or 1) - 3
        spots = {name: centre + ahead * span * at / (high - low) for name, at in places.items()}
        canvas.box(-3, complex(span + 8, 1.6), cmath.phase(ahead))
        canvas.box(centre, complex(7, 2 * _ROTOR), cmath.phase(ahead), Pen.THICK, Fill.PALE)
        canvas.dot(centre)
        canvas.label(self.text("rotor"), centre, toward=-1j * ahead, clear_mm=0.6)
        for name, at in spots.items():
            for side in (1, -1):
                canvas.ground(at + side * ahead * (2.2 + 1.3j), at + side * ahead * (-2.2 + 1.3j))
            canvas.label(self.text(name), at - 2.8j * ahead, toward=-1j * ahead)
            if name in self.figure.lengths:
                label = self.scene.label(self.figure.lengths[name])
                canvas.dimension(centre + 3j * ahead, at + 3j * ahead, label, _ROTOR - 0.5, ahead)

    def end_view(self) -> None:
        """A rotor that lies fore and aft, as seen from behind."""
        if self.solved.model.spec.rotor.axis != "forward":
            return
        self.canvas.circle(0, _ROTOR, Pen.THICK, Fill.PALE)
        self.canvas.dot(0, 0.9, Fill.WHITE)
        self.canvas.rotation(0, -self.spin, self.text("spin"), _ROTOR + 2.5)
        self.canvas.label(self.text("end_view"), -1j * _ROTOR, toward=-1j, clear_mm=1.5)

    def line(self, *places: Array, pen: Pen = Pen.HEAVY) -> None:
        self.canvas.line(*map(_seen, places), pen=pen)

    def disc(self, centre: Array, axis: Array, radius: float, half_width: float) -> None:
        """A short cylinder, whose face along `axis` is seen."""
        rim = arc_in_space(radius * _Y, axis, math.tau)
        back, front = (_EYE.sees(centre + side * half_width * axis + rim) for side in (-1, 1))
        across = ((np.array(front) - _seen(centre)) / _seen(axis)).imag
        top, bottom = int(across.argmax()), int(across.argmin())
        with self.canvas.paper.part():
            self.canvas.polygon(*back, fill=Fill.GREY)
            self.canvas.polygon(
                back[top], front[top], front[bottom], back[bottom], pen=Pen.NONE, fill=Fill.GREY
            )
            for edge in (top, bottom):
                self.canvas.line(back[edge], front[edge])
            self.canvas.polygon(*front, fill=Fill.PALE)

    def plate(self, centre: Array, half_length: float, half_width: float) -> None:
        with self.canvas.paper.part(Sort.LINE):
            self.canvas.polygon(
                *(_seen(centre + corner * (half_length, half_width, 0)) for corner in _CORNERS)
            )

    def dimension(self, start: Array, end: Array, lift_mm: float, name: str) -> None:
        """A dimension whose extension lines are upright."""
        if label := self.text(name):
            gap = math.copysign(1, lift_mm) * 1j
            for at in (_seen(start), _seen(end)):
                self.canvas.line(at + gap, at + 1j * lift_mm + gap, pen=Pen.THIN)
            self.canvas.dimension(_seen(start) + 1j * lift_mm, _seen(end) + 1j * lift_mm, label)

    def turning_arrow(self, at: Array, axis: Array, name: str, radius_mm: float = 5) -> None:
        curve = [_seen(at) + offset for offset in curved_arrow(_EYE, axis, radius_mm)]
        self.canvas.arrow(*curve)
        self.canvas.label(
            self.text(name), curve[-1], curve[len(curve) // 2], curve[0], toward=curve[-1] - _seen(at)
        )

    def on_pivot(self, pivot: PivotSpec) -> None:
        """The arm on its post. The arrow about the vertical shows the positive sense, and not the answer."""
        canvas, scene = self.canvas, self.scene
        tilt, arm = float(scene.value(pivot.tilt)), float(scene.value(pivot.arm))
        axis = math.cos(tilt) * _X + math.sin(tilt) * _Z
        behind = float(scene.value(pivot.counter_arm)) if scene.value(pivot.counterweight) else 0.0
        scale = _ARM / (max(abs(arm), 1.15 * abs(behind)) or 1)
        centre, weight = arm * scale * axis, -behind * scale * axis
        self.plate(-_POST * _Z, 10, 10)
        self.line(-_POST * _Z, 0 * _Z)
        self.line(0 * _Z, 26 * _Z, pen=Pen.CENTRE)
        if behind:
            self.disc(weight, axis, 4, 2.5)
            canvas.label(self.text("counterweight"), _seen(weight + 4 * _Z), toward=1j)
            self.dimension(0 * _X, weight, -(_DISC + 5), "counter_arm")
        self.line(weight + (2.5 * axis if behind else 0), centre)
        self.dimension(0 * _X, centre, -(_DISC + 5), "arm")
        self.disc(centre, axis, _DISC, 1.2)
        self.line(centre + 1.2 * axis, centre + 8 * axis)
        canvas.label(self.text("rotor"), _seen(centre + _DISC * _Z), toward=1j)
        canvas.dot(0, 1.3, Fill.WHITE)
        canvas.label(self.text("pivot"), 0, toward=1 + 1j, clear_mm=1.3)
        self.line(centre + 8 * axis, centre + 15 * axis, pen=Pen.CENTRE)
        self.turning_arrow(centre + 10 * axis, self.spin * axis, "spin", 4.5)
        self.turning_arrow(20 * _Z, _Z, "rate")

    def in_gimbal(self, gimbal: GimbalSpec) -> None:
        """The frame, level, on its two posts over the platform that turns."""
        canvas, down = self.canvas, -_PLATFORM * _Z
        self.plate(down, _FRAME + 5, _FRAME_WIDTH + 9)
        trunnions = [side * (_FRAME_WIDTH + 5) * _Y for side in (1, -1)]
        self.line(trunnions[0] + down, trunnions[0], _FRAME_WIDTH * _Y, pen=Pen.THICK)
        frame = [corner * (_FRAME, _FRAME_WIDTH, 0) for corner in _CORNERS]
        self.line(frame[1], frame[2], frame[3], frame[0])
        self.line(-_FRAME * _X, 0 * _X, pen=Pen.THICK)
        self.disc(0 * _X, _X, 9.5, 2)
        self.line(2 * _X, _FRAME * _X, pen=Pen.THICK)
        self.line(frame[0], frame[1])
        self.line(-_FRAME_WIDTH * _Y, trunnions[1], trunnions[1] + down, pen=Pen.THICK)
        for trunnion in trunnions:
            canvas.dot(_seen(trunnion), 1.1, Fill.WHITE)
        canvas.label(self.text("pivot"), _seen(trunnions[1]), toward=-1 - 1j, clear_mm=1.1)
        for side, name in ((1, "front"), (-1, "rear")):
            end = side * _FRAME * _X
            if gimbal.spring:
                coil_spring(canvas, _seen(end + down), _seen(end), self.text("spring"), toward=side)
            canvas.dot(_seen(end))
            canvas.label(self.text(name), _seen(end), toward=side + 0.2j, clear_mm=0.6)
        if gimbal.spring:
            self.dimension(_FRAME_WIDTH * _Y, frame[2], 9, "arm")
        else:
            torsion_spring(canvas, _seen(trunnions[1]), -math.pi / 2, self.text("spring"))
        self.turning_arrow(16 * _X, self.spin * _X, "spin", 3.8)
        self.line(9.5 * _Z, 27 * _Z, pen=Pen.CENTRE)
        self.turning_arrow(22 * _Z, math.copysign(1, self.rate[2]) * _Z, "rate")


RENDERER = Renderer(draw_gyroscope)
