"""The follower's displacement and its three derivatives, plotted against the cam angle."""

import math
from collections.abc import Sequence

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Pen, Surface
from grader.machines.cam.solver.motion import HALVES, ROUNDING, Segment, displacement_at, jumps
from grader.machines.cam.solver.profile import Cam
from grader.messages.message import Message, joined
from grader.notation.numbers import printed

_NARROW, _WIDE, _HEIGHT = 80.0, 130.0, 104.0
_LEFT, _RIGHT, _FOOT, _ROW, _HALF_ROW = 9.0, 8.0, 8.0, 24.0, 7.5
_IN_TIME = (("s", "mm"), ("v", "mm/s"), ("a", "mm/s²"), ("j", "mm/s³"))
_IN_ANGLE = (("s", "mm"), ("s′", "mm/rad"), ("s″", "mm/rad²"), ("s‴", "mm/rad³"))

_CAPTION = Message(
    "caption", "Motion diagrams, with the greatest size of each curve. The dots mark the given cam angle."
)
_JUMPS = Message("jumps", "At each arrow the acceleration jumps, so the jerk is unbounded.")
_PEAK = Message("peak", "max.")


def motion_diagrams(cam: Cam, only: str | None, scene: Scene) -> tuple[Message, Drawing]:
    """For a batch of one: the whole turn, or `only` one segment."""
    segments = [part for name, part in cam.programme.items() if only in (None, name)]
    edges = [float(segments[0].start[0]), *(float((part.start + part.span)[0]) for part in segments)]
    paper = Surface(_WIDE if only else _NARROW, _HEIGHT)
    plots = _Plots(paper, cam, segments, edges)
    for order in range(4):
        plots.curve(order, scene)
    kicks = [(float(at[0]), float(jump[0])) for at, jump in jumps(cam.programme) if jump[0] and plots.rate]
    kicks = [(at, jump) for at, jump in kicks if plots.shows(at)]
    for at, jump in kicks:
        foot = plots.x(at) + plots.level(3)
        plots.canvas.arrow(foot, foot + 1j * math.copysign(_HALF_ROW, jump * plots.rate), pen=Pen.THICK)
    plots.scale(scene)
    caption = joined([_CAPTION, _JUMPS]) if kicks else _CAPTION
    return caption, paper.drawing(caption.say(scene.language))


class _Plots:
    def __init__(self, paper: Surface, cam: Cam, segments: Sequence[Segment], edges: Sequence[float]) -> None:
        self.canvas, self.cam, self.segments, self.edges = Canvas(paper), cam, segments, edges
        self.right = paper.frame.real - _RIGHT
        self.rate = 1.0 if cam.speed is None else float(cam.speed[0])
        self.angle = float(cam.angle[0]) % math.tau

    def x(self, angle: float) -> float:
        first, last = self.edges[0], self.edges[-1]
        return _LEFT + (self.right - _LEFT) * (angle - first) / (last - first or 1)

    def level(self, order: int) -> complex:
        """Of the middle of that derivative's row."""
        return 1j * (_FOOT + _HALF_ROW + (3 - order) * _ROW)

    def shows(self, angle: float) -> bool:
        return self.edges[0] - ROUNDING <= angle <= self.edges[-1] + ROUNDING

    def curve(self, order: int, scene: Scene) -> None:
        points, factor = self._points(order), self.rate**order
        peak = max(abs(value) for _, value in points)
        # The displacement is never negative, so it takes the whole height of its row.
        zero = self.level(order) - 1j * _HALF_ROW * (order == 0)
        gain = 1j * _HALF_ROW * (1 + (order == 0)) * float(np.sign(factor)) / (peak or 1)
        top = _LEFT + self.level(order) + 1j * (_HALF_ROW + 3)
        self.canvas.line(_LEFT + self.level(order) - 1j * _HALF_ROW, top, pen=Pen.THIN)
        self.canvas.line(_LEFT + zero, self.right + 4 + zero, pen=Pen.THIN)
        self.canvas.line(*(self.x(angle) + zero + gain * value for angle, value in points), pen=Pen.THICK)
        if self.shows(self.angle):
            value = float(displacement_at(self.cam.programme, self.cam.angle).derivative(order)[0])
            self.canvas.dot(self.x(self.angle) + zero + gain * value, 0.8)
        symbol, unit = (_IN_ANGLE if self.cam.speed is None else _IN_TIME)[order]
        self.canvas.label([Run(symbol, italic=True)], top - 1j, toward=-1)
        if size := 1000 * peak * abs(factor):
            text = f"{_PEAK.say(scene.language)} {printed(size, scene.language, 4)} {unit}"
            self.canvas.label([Run(text)], top + 1 + 0.5j, toward=1)

    def scale(self, scene: Scene) -> None:
        written = -math.inf
        for angle in self.edges:
            x = self.x(angle)
            for order in range(4):
                middle = x + self.level(order)
                self.canvas.line(middle - 1j * _HALF_ROW, middle + 1j * _HALF_ROW, pen=Pen.THIN)
            if x - written > 8:
                text = printed(math.degrees(angle), scene.language, 4) + "°"
                self.canvas.label([Run(text)], x + 1j * (_FOOT - 1), toward=-1j)
                written = x
        self.canvas.label([Run("θ", italic=True)], self.right + 4 + self.level(3), toward=1j)

    def _points(self, order: int) -> list[tuple[float, float]]:
        points: list[tuple[float, float]] = []
        for segment in self.segments:
            for low, high, late in HALVES:
                shares = np.linspace(low, high, 25 if segment.lift[0] else 2)
                values = segment.displacement(shares, late).derivative(order)
                points += zip((segment.start + shares * segment.span).tolist(), values.tolist(), strict=True)
        return points
