"""The follower's displacement and its three derivatives, plotted against the cam angle."""

import math
from collections.abc import Sequence

import numpy as np

from grader.drawing.plot import Plot, Ruler, Tick, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Surface
from grader.machines.cam.solver.motion import HALVES, Segment, displacement_at, jumps
from grader.machines.cam.solver.profile import Cam
from grader.messages.language import Language
from grader.messages.message import Message, joined
from grader.notation.numeric import Array

_NARROW, _WIDE, _HEIGHT = 80.0, 130.0, 106.0
_LEFT, _RIGHT, _FOOT, _ROW, _ROW_HEIGHT = 0.6, 5.0, 11.0, 23.5, 15.0
_NOISE = 1e-9
_IN_TIME = (("s", "mm"), ("v", "mm/s"), ("a", "mm/s^2"), ("j", "mm/s^3"))
_IN_ANGLE = (("s", "mm"), ("s′", "mm/rad"), ("s″", "mm/rad^2"), ("s‴", "mm/rad^3"))

_CAPTION = Message(
    "caption", "Motion diagrams, with the greatest size of each curve. The dots mark the given cam angle."
)
_JUMPS = Message("jumps", "At each arrow the acceleration jumps, so the jerk is unbounded.")


def motion_diagrams(cam: Cam, only: str | None, scene: Scene) -> tuple[Message, Drawing]:
    """The four diagrams and their caption, for a batch of one: over the whole turn, or `only` one segment."""
    segments = [part for name, part in cam.programme.items() if only in (None, name)]
    rate = 1.0 if cam.speed is None else float(cam.speed[0])
    angles, derivatives = _sampled(segments)
    per_metre = 1 / scene.system.unit("mm").factor
    curves = [per_metre * rate**order * values for order, values in enumerate(derivatives)]
    names = _IN_ANGLE if cam.speed is None else _IN_TIME
    ups = [
        _height_ruler(curve, symbol, scene.system.unit(unit).pretty, scene.language)
        for curve, (symbol, unit) in zip(curves, names, strict=True)
    ]
    paper = Surface(_WIDE if only else _NARROW, _HEIGHT)
    plots = _stacked(paper, _angle_ruler(segments, scene.language), ups)
    now = displacement_at(cam.programme, cam.angle)
    for order, plot in enumerate(plots):
        plot.axes()
        plot.curve(angles, curves[order])
        plot.dot(math.degrees(cam.angle[0]) % 360, per_metre * rate**order * float(now.derivative(order)[0]))
    caption = _CAPTION
    for at, jump in jumps(cam.programme):
        if jump[0] and rate and plots[-1].across.holds(math.degrees(at[0])):
            plots[-1].impulse(math.degrees(at[0]), jump[0] * rate)
            caption = joined([_CAPTION, _JUMPS])
    return caption, paper.drawing(caption.say(scene.language))


def _sampled(segments: Sequence[Segment]) -> tuple[Array, list[Array]]:
    """Cam angles in degrees, and at each the displacement and its derivatives by the angle, in SI."""
    angles, halves = [], []
    for segment in segments:
        for low, high, late in HALVES:
            shares = np.linspace(low, high, 25 if segment.lift[0] else 2)
            angles.append(np.degrees(segment.start + shares * segment.span))
            halves.append(segment.displacement(shares, late))
    derivatives = [np.concatenate([half.derivative(order) for half in halves]) for order in range(4)]
    return np.concatenate(angles), derivatives


def _angle_ruler(segments: Sequence[Segment], language: Language) -> Ruler:
    """It has a tick at each end of each segment."""
    edges = [
        math.degrees(segments[0].start[0]),
        *(math.degrees((part.start + part.span)[0]) for part in segments),
    ]
    return ruler(edges, language, "°", figures=4, title=[Run("θ", italic=True)])


def _height_ruler(curve: Array, symbol: str, unit: str, language: Language) -> Ruler:
    """It ends at the curve's greatest size. The displacement is never negative, so its axis starts at zero."""
    peak, title = float(np.abs(curve).max()), [Run(symbol, italic=True), Run(f" ({unit})")]
    if peak < _NOISE:
        return ruler([0], language, title=title)._replace(low=-1, high=1, grid=None)
    return ruler([0, peak] if symbol == "s" else [-peak, 0, peak], language, figures=4, title=title)._replace(
        grid=None
    )


def _stacked(paper: Surface, across: Ruler, ups: Sequence[Ruler]) -> list[Plot]:
    """A plot for each of `ups`, from the top down. Only the last has its angles labelled."""
    left = _LEFT + max(up.room_mm() for up in ups)
    size = complex(paper.frame.real - _RIGHT - left, _ROW_HEIGHT)
    bare = across._replace(ticks=[Tick(tick.value) for tick in across.ticks], title=())
    rows = reversed(range(len(ups)))
    return [
        Plot(paper, complex(left, _FOOT + row * _ROW), size, bare if row else across, up)
        for row, up in zip(rows, ups, strict=True)
    ]
