"""Look at marks in space from one side, and fit them on the paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Fill, Pen, Surface, bounds
from grader.notation.numeric import Array

_MARGIN = 7 + 6.5j
# Azimuth from x towards y, and elevation, in degrees. The first is the textbook's.
_VIEWPOINTS = [(azimuth, elevation) for elevation in (22, 32, 14) for azimuth in (28, 38, 18, 52, 64)]
# A viewpoint this clear is good enough, so that most sheets share the usual one.
_CLEAR_ENOUGH = 0.42

LabelAt = Literal["end", "middle"]
Shape = Literal["line", "arrow", "area", "dimension", "dot", "pin", "support", "block"]


class Eye(NamedTuple):
    """A viewpoint: the directions in space that are right and up on the paper."""

    right: Array
    up: Array

    @classmethod
    def oblique(cls, azimuth: float, elevation: float, up: str = "z") -> "Eye":
        """From this azimuth and elevation, in degrees, with that axis upright."""
        a, e = math.radians(azimuth), math.radians(elevation)
        right = [-math.sin(a), math.cos(a), 0]
        above = [-math.sin(e) * math.cos(a), -math.sin(e) * math.sin(a), math.cos(e)]
        return cls(*np.roll([right, above], "zxy".index(up), axis=1))

    @classmethod
    def facing(cls, plane: str) -> "Eye":
        """Square to a plane. `yz` has y to the right and z up."""
        return cls(*np.eye(3)[["xyz".index(axis) for axis in plane]])

    @classmethod
    def clearest(cls, directions: Sequence[Array], normals: Sequence[Array], up: str) -> "Eye":
        """A viewpoint from which none of these unit vectors is seen end on, or in line with another.

        Nor is a disc with one of these normals seen edge on.
        """
        eyes = (cls.oblique(*viewpoint, up) for viewpoint in _VIEWPOINTS)
        return max(eyes, key=lambda eye: min(_CLEAR_ENOUGH, eye.clarity(directions, normals)))

    @property
    def towards_viewer(self) -> Array:
        """The unit vector out of the paper."""
        return np.cross(self.right, self.up)

    def sees(self, points: Array) -> list[complex]:
        """Where points fall on the paper. Each row is a point."""
        return list(map(complex, np.atleast_2d(points) @ (self.right + 1j * self.up)))

    def clarity(self, directions: Sequence[Array], normals: Sequence[Array]) -> float:
        """How well the worst seen of these directions and discs shows: 0 if it cannot be made out."""
        seen = self.sees(np.array(directions))
        apart = [
            1.5 * abs(unit(a) - sign * unit(b)) / min(1, 2 * math.dist(u, sign * v))
            for (a, u), (b, v) in combinations(zip(seen, directions, strict=True), 2)
            for sign in (1, -1)
            if math.dist(u, sign * v) > 1e-6
        ]
        faces = [1.2 * abs(float(normal @ self.towards_viewer)) for normal in normals]
        return min([*map(abs, seen), *apart, *faces])


@dataclass(frozen=True)
class SpaceMark:
    """One thing to draw.

    Each of its points is a place in the model, plus an offset in mm that does not scale with it.
    """

    shape: Shape
    places: Sequence[complex]
    offsets: Sequence[complex] = (0j,)
    pen: Pen = Pen.SOLID
    fill: Fill = Fill.NONE
    label: Sequence[Run] = field(default_factory=tuple)
    label_at: LabelAt = "end"

    def points(self, mm: float) -> list[complex]:
        """Its points on the paper, when one mm stands for that model length."""
        return list(map(complex, np.array(self.places) / mm + np.array(self.offsets)))


def drawing_of(marks: Sequence[SpaceMark], alt: str, frame: complex) -> Drawing:
    """The marks, scaled to fit the frame.

    Later marks cover earlier ones, and have first choice of a place for their labels.
    """
    marks = [mark for mark in marks if np.isfinite(mark.points(1)).all()]
    paper = Surface(frame.real, frame.imag)
    if marks:
        mm = _scale(marks, frame - 2 * _MARGIN)
        low, high = _bounds(marks, mm)
        canvas = Canvas(paper, (frame - low - high) / 2)
        for mark in marks:
            _paint(canvas, mark, mark.points(mm))
        for mark in reversed(marks):
            _write(canvas, mark, mark.points(mm), (low + high) / 2)
    return paper.drawing(alt)


def _bounds(marks: Sequence[SpaceMark], mm: float) -> tuple[complex, complex]:
    return bounds([at for mark in marks for at in mark.points(mm)])


def _scale(marks: Sequence[SpaceMark], room: complex) -> float:
    """The model length for one mm at which the marks just fit."""
    low, high = bounds([at for mark in marks for at in mark.places])
    mm = max((high - low).real / room.real, (high - low).imag / room.imag) or 1.0
    for _ in range(8):
        low, high = _bounds(marks, mm)
        excess = max((high - low).real / room.real, (high - low).imag / room.imag)
        if excess < 1.005:
            break
        mm *= excess
    return mm


def _paint(canvas: Canvas, mark: SpaceMark, points: list[complex]) -> None:
    at = points[0]
    match mark.shape:
        case "line":
            canvas.line(*points, pen=mark.pen)
        case "arrow":
            canvas.arrow(*points, pen=mark.pen)
        case "area":
            canvas.polygon(*points, pen=mark.pen, fill=mark.fill)
        case "dimension":
            canvas.dimension(
                at, points[1], mark.label, ((points[2] - at) * unit(points[1] - at).conjugate()).imag
            )
        case "dot":
            canvas.dot(at, 0.7)
        case "support":
            canvas.polygon(at, at - 2.2 - 3.8j, at + 2.2 - 3.8j, fill=Fill.WHITE)
            canvas.ground(at - 3.6 - 3.8j, at + 3.6 - 3.8j)
        case "block":
            canvas.box(at, 4 + 6j)
    if mark.shape in ("pin", "support", "block"):
        canvas.dot(at, 0.9, Fill.WHITE)


def _write(canvas: Canvas, mark: SpaceMark, points: list[complex], centre: complex) -> None:
    if len(points) == 1:
        canvas.label(
            mark.label, points[0], toward=points[0] - centre, clear_mm=2.4 if mark.shape == "block" else 0.9
        )
    elif mark.shape == "dimension":
        return
    elif mark.label_at == "end":
        canvas.label(mark.label, points[-1], toward=points[-1] - points[-2])
    elif len(points) == 2:
        canvas.label(mark.label, *along(*points))
    else:
        anchors = [points[round(share.real)] for share in along(0, len(points) - 1)]
        canvas.label(mark.label, *anchors, toward=anchors[0] - (points[0] + points[-1]) / 2)
