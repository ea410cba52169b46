"""A drive train as a schematic, and its speeds against time. The canvas is in mm, and shafts run left to right."""

import cmath
import math
from collections.abc import Sequence

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.labels import extent
from grader.drawing.plot import Plot, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.drive_train.solver import Motion
from grader.machines.drive_train.spec import DriveTrainFigure, DriveTrainSpec, ShaftMarks, ShaftSpec
from grader.machines.gear_train.figure.symbols import bearing, wall
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message

_PINION, _WHEEL, _FACE = 3.5, 8.5, 3.2
_ROOM_FOR_A_SHAFT, _HEIGHT = 62, 100
_SPEED = Message("drive-speed", "Speed against time ({shaft}).")
_SPEEDS = Message(
    "drive-speed", "Speeds of the two sides of the clutch against time. The dashed line is the driving side."
)

_Solved = Solved[tuple[Motion, DriveTrainSpec]]


class _Schematic:
    """Draws the parts one after another. `at` is where the shaft has got to, and `sense` the way that it turns."""

    def __init__(self, paper: Surface, scene: Scene) -> None:
        self.canvas, self.scene = Canvas(paper), scene
        self.at, self.sense = complex(12, 0.62 * _HEIGHT), 1

    def shaft(self, spec: ShaftSpec, marks: ShaftMarks, *, first: bool, last: bool) -> None:
        label = self.scene.label(marks.label or "")
        look = marks.look or _usual_look(spec, first)
        in_a_case = (look == "motor" and first) or (look == "machine" and last)
        if not first:
            self.joint(spec, self.scene.label(marks.joint or ""))
        if not (in_a_case and first):
            self.bearing()
            self.arrows(marks)
        if in_a_case:
            self.case(label, is_motor=first)
        elif look == "drum":
            self.drum(label, marks)
        elif look == "press":
            self.press(label)
        else:
            self.rotor(label)
        if in_a_case and first:
            self.arrows(marks)
        if not (in_a_case and last):
            self.bearing()

    def run_on(self, length: float) -> complex:
        """Draw some more shaft, and return its middle."""
        self.canvas.line(self.at, self.at + length, pen=Pen.THICK)
        self.at += length
        return self.at - length / 2

    def block(self, size: complex, fill: Fill) -> complex:
        """Draw a box on the shaft, and return its middle."""
        self.canvas.box(self.at + size.real / 2, size, fill=fill)
        self.at += size.real
        return self.at - size.real / 2

    def bearing(self) -> None:
        bearing(self.canvas, self.run_on(7.5))

    def joint(self, spec: ShaftSpec, label: Sequence[Run]) -> None:
        canvas = self.canvas
        if spec.clutch:
            with canvas.paper.part():
                self.block(1.4 + 15j, Fill.GREY)
                self.at += 0.8
                top = self.block(1.4 + 15j, Fill.GREY) + 7.5j
            canvas.label(label, top, toward=1j)
        elif spec.is_geared:
            way, high = -1j * self.sense, self.at.imag
            with canvas.paper.part():
                self.block(complex(_FACE, 2 * _PINION), Fill.WHITE)
                self.at += way * (_PINION + _WHEEL) - _FACE
                middle = self.block(complex(_FACE, 2 * _WHEEL), Fill.WHITE)
            canvas.label(label, complex(middle.real, max(high + _PINION, middle.imag + _WHEEL)), toward=1j)
            self.sense = -self.sense

    def arrows(self, marks: ShaftMarks) -> None:
        """An arrow round the shaft for each torque: the way that it turns, or against it."""
        for text, sense in ((marks.driving, self.sense), (marks.resisting, -self.sense)):
            if text:
                label = self.scene.label(text)
                middle = self.run_on(max(6, extent(label).real))
                turn = [cmath.rect(1, math.radians(degrees)) for degrees in range(35, 240, 11)]
                loop = [middle + complex(1.7 * at.real, 4.6 * sense * at.imag) for at in turn]
                self.canvas.arrow(*loop, loop[-1] + 2.3 * cmath.rect(1, -0.85 * sense))
                self.canvas.label(label, middle + 4.6j, toward=1j)

    def case(self, label: Sequence[Run], *, is_motor: bool) -> None:
        """A motor or a machine, bolted to the floor."""
        canvas, size = self.canvas, 16 + 12j if is_motor else 17 + 17j
        with canvas.paper.part():
            middle = self.block(size, Fill.PALE)
            foot = middle - 1j * (size.imag / 2 + 1.6)
            canvas.polygon(foot - 6.5, foot + 6.5, foot + 5 + 1.6j, foot - 5 + 1.6j, fill=Fill.WHITE)
            for fin in (-3.6j, -1.2j, 1.2j, 3.6j) if is_motor else ():
                canvas.line(middle + fin - 5.5, middle + fin + 5.5, pen=Pen.THIN)
        wall(canvas, foot, -1j, 8.5)
        canvas.label(label, middle + 0.5j * size.imag, toward=1j)

    def rotor(self, label: Sequence[Run]) -> None:
        """A wheel with a heavy rim, in section."""
        self.run_on(2)
        with self.canvas.paper.part():
            middle = self.block(2 + 22j, Fill.GREY)
            for side in (-12.5j, 12.5j):
                self.canvas.box(middle + side, 6 + 4.5j, fill=Fill.GREY)
        self.run_on(2)
        self.canvas.label(label, middle + 14.75j, toward=1j)

    def drum(self, label: Sequence[Run], marks: ShaftMarks) -> None:
        canvas = self.canvas
        with canvas.paper.part():
            self.block(1.2 + 17j, Fill.WHITE)
            middle = self.block(19 + 13j, Fill.PALE)
            self.block(1.2 + 17j, Fill.WHITE)
            for turn in range(-8, -1, 1):
                canvas.line(middle + turn + 6.5j, middle + turn + 0.8 - 6.5j, pen=Pen.THIN)
        canvas.line(middle - 1 + 6.5j, middle - 0.2 - 6.5j, middle - 0.2 - 17j)
        canvas.box(middle - 0.2 - 20.5j, 9 + 7j, fill=Fill.GREY)
        if marks.radius:
            canvas.line(middle + 0.5, middle + 9.5, pen=Pen.CENTRE)
            canvas.dimension(middle + 3, middle + 3 + 6.5j, [])
            canvas.paper.write(self.scene.label(marks.radius), middle + 5.8 + 3.2j)
        canvas.label(label, middle + 6.5j, toward=1j, clear_mm=2)
        canvas.label(self.scene.label(marks.load or ""), middle + 4.3 - 20.5j, toward=1)

    def press(self, label: Sequence[Run]) -> None:
        """A crank that drives a ram down on to a plate."""
        canvas, start = self.canvas, self.at
        pin, self.at = start + 5 + 5j, start + 10
        with canvas.paper.part():
            canvas.line(start, start + 1.5, pin - 3.5, pin + 3.5, self.at - 1.5, self.at, pen=Pen.THICK)
            canvas.line(pin, pin - 15j, pen=Pen.THICK)
            canvas.box(pin, 3.2 + 2.6j)
            canvas.box(pin - 18j, 7 + 7j, fill=Fill.PALE)
            canvas.box(pin - 23.5j, 2 + 4j, fill=Fill.GREY)
            canvas.dot(pin - 16.5j, 0.7, Fill.WHITE)
        for side in (-1, 1):
            wall(canvas, pin - 18.5j + 3.9 * side, side, 4)
            wall(canvas, pin - 29j + 5 * side, -1j, 3.5)
        canvas.box(pin - 28.4j, 14 + 1.2j, fill=Fill.GREY)
        canvas.label(label, pin + 1.3j, toward=1j)


def _usual_look(spec: ShaftSpec, first: bool) -> str:
    if spec.hanging:
        return "drum"
    is_driven = spec.steady or not spec.model_fields_set.isdisjoint(("torque", "power"))
    return "motor" if first and is_driven else "rotor"


def draw_train(figure: DriveTrainFigure, solved: _Solved, scene: Scene) -> Drawing:
    """The schematic. It is not to scale, so it gives nothing away."""
    shafts = solved.model[1].shafts
    paper = Surface(_ROOM_FOR_A_SHAFT * len(shafts), _HEIGHT)
    schematic = _Schematic(paper, scene)
    for row, (name, spec) in enumerate(shafts.items()):
        schematic.shaft(
            spec, figure.shafts.get(name, ShaftMarks()), first=not row, last=row == len(shafts) - 1
        )
    return paper.drawing(figure.alt.say(scene.language))


def speed_chart(figure: DriveTrainFigure, solved: _Solved, scene: Scene) -> list[tuple[Message, Drawing]]:
    """The speed over the run, with its caption."""
    motion, spec = solved.model
    if not motion.run or not (times := scene.pick(motion.run.times))[-1] > 0:
        return []
    names = list(spec.shafts)
    charted = figure.charted or names[-1]
    rows = [spec.clutch_row, spec.clutch_row - 1] if spec.clutch_row else [names.index(charted)]
    speeds = scene.pick(motion.run.speeds)[:, rows].T * 30 / math.pi
    across = ruler(round_ticks(times), scene.language, title=scene.label("$t$ (s)"))
    up = ruler(round_ticks(np.round(speeds, 6)), scene.language, title=scene.label("$n$ (rpm)"))
    paper = Surface(88, 54)
    plot = Plot(paper, 16 + 11j, 62 + 32j, across._replace(grid=Pen.FAINT), up._replace(grid=Pen.FAINT))
    plot.axes()
    for curve, pen in zip(speeds, (Pen.THICK, Pen.DASHED), strict=False):
        plot.curve(times, curve, pen)
    plot.dot(times[-1], speeds[0, -1])
    label = figure.shafts.get(charted, ShaftMarks()).label
    words = label.say(scene.language).partition(",")[0].replace("$", "").lower() if label else charted
    caption = _SPEEDS if spec.clutch_row else _SPEED.fill(shaft=words)
    return [(caption, paper.drawing(caption.say(scene.language)))]


RENDERER = Renderer(draw_train, speed_chart)
