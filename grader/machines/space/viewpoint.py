"""Look at marks in space from one side, and fit them on the paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations
from typing import Literal, NamedTuple

import numpy as np

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.parts import Points
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Fill, Pen, Surface, bounds
from grader.notation.numeric import Array

_MARGIN = 7 + 6.5j
# Azimuth from x towards y, and elevation, in degrees. The first is the textbook's.
_VIEWPOINTS = [(28 + 8 * turn, elevation) for elevation in (22, 30, 14, 38, 46, 54) for turn in range(45)]
# What each radian away from the textbook's viewpoint costs, where a view that is clear enough scores 1.
_COST_OF_MOVING = 0.15
# Clear enough: a unit vector keeps this length, a disc this share of its width, and two lines this much angle.
_LENGTH, _OPENNESS, _APART = 0.5, 0.35, math.radians(20)
# Two vectors keep this share of an angle that is not marked.
_SHARE_KEPT = 0.55
_OBSTRUCTED = 0.5
# How far an angle may look from its true size at no cost, if it is marked and if it is not.
_MARKED_SLACK, _UNMARKED_SLACK = math.radians(7), math.radians(30)

LabelAt = Literal["end", "middle"]
Shape = Literal["line", "arrow", "area", "dimension", "dot", "pin", "support", "block", "bearing"]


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
    def clearest(cls, subject: "Subject", up: str) -> "Eye":
        """The viewpoint that shows the subject best, and of those that are clear enough the most familiar."""
        eyes, screens, costs = _candidates(up)
        return eyes[int((np.minimum(1, subject.clarity(screens)) - costs).argmax())]

    @property
    def towards_viewer(self) -> Array:
        """The unit vector out of the paper."""
        return np.cross(self.right, self.up)

    def sees(self, points: Array) -> list[complex]:
        """Where points fall on the paper. Each row is a point."""
        return list(map(complex, np.atleast_2d(points) @ (self.right + 1j * self.up)))


class Subject(NamedTuple):
    """What a view must show, as unit vectors."""

    vectors: Sequence[Array] = ()
    lines: Sequence[Array] = ()
    """Links and axes of rotation. Unlike two vectors, two of these may be seen at any angle that parts them."""
    normals: Sequence[Array] = ()
    """Those of discs and of the faces of boxes, which must not be seen edge on."""
    angles: Sequence[tuple[Array, Array]] = ()
    """The sides of each angle that is marked."""

    def clarity(self, screens: Points) -> Array:
        """For each viewpoint, given as right + i up, how well the worst seen part shows. From 1 it is clear enough."""
        directions = np.array([*np.eye(3), *self.vectors, *self.lines])
        true, seen = _angles(screens, list(combinations(directions, 2)))
        # Two lines can be told apart by the acute angle between them, whichever way they point.
        true, seen = np.minimum(true, np.pi - true), np.minimum(seen, np.pi - seen)
        apart = (seen + 1e-6) / np.clip(0.6 * true, 1e-6, _APART)
        towards = np.cross(screens.real, screens.imag)
        scores = [
            np.abs(screens @ directions.T) / _LENGTH,
            np.abs(towards @ np.reshape(self.normals, (-1, 3)).T) / _OPENNESS,
            apart,
            # Angles in different planes cannot all look true, so several share more slack.
            _likeness(screens, self.angles, _MARKED_SLACK * len(self.angles)),
        ]
        scores += [_unobstructed(screens, sides, self.vectors) for sides in self.angles]
        pairs = list(combinations(self.vectors, 2))
        if self.angles:
            true, seen = _angles(screens, pairs)
            scores.append((seen + 1e-6) / (_SHARE_KEPT * true + 1e-6))
        else:
            scores.append(_likeness(screens, pairs, _UNMARKED_SLACK))
        return np.asarray(np.concatenate(scores, axis=1).min(axis=1))


def _angles(screens: Points, pairs: Sequence[tuple[Array, Array]]) -> tuple[Array, Array]:
    """The angle between each pair of unit vectors, and a row of what it looks like for each viewpoint."""
    first, second = np.reshape(pairs, (-1, 2, 3)).transpose(1, 2, 0)
    true = np.arccos(np.clip((first * second).sum(axis=0), -1, 1))
    return true, np.abs(np.angle((screens @ first) * (screens @ second).conj()))


def _likeness(screens: Points, pairs: Sequence[tuple[Array, Array]], slack: float) -> Array:
    """1 where an angle looks `slack` away from its true size, and less the further it is. A small angle gets less."""
    true, seen = _angles(screens, pairs)
    allowed = np.clip(0.3 * true, _MARKED_SLACK, slack)
    return 1.6 - 0.6 * np.abs(seen - true) / allowed


def _unobstructed(screens: Points, sides: tuple[Array, Array], vectors: Sequence[Array]) -> Array:
    """A low score where a vector out of an angle's plane is seen inside it, and could be taken for its side."""
    others = [vector for vector in vectors if abs(np.cross(*sides) @ vector) > 1e-6]
    _, whole = _angles(screens, [sides])
    by_way_of = sum(_angles(screens, [(side, vector) for vector in others])[1] for side in sides)
    return np.where(by_way_of < whole + 1e-6, _OBSTRUCTED, 1.0)


@cache
def _candidates(up: str) -> tuple[list[Eye], Points, Array]:
    """Each viewpoint, the same as right + i up, and the cost of its distance from the textbook's."""
    eyes = [Eye.oblique(*viewpoint, up) for viewpoint in _VIEWPOINTS]
    towards = np.array([eye.towards_viewer for eye in eyes])
    costs = _COST_OF_MOVING * np.arccos(np.clip(towards @ towards[0], -1, 1))
    return eyes, np.array([eye.right + 1j * eye.up for eye in eyes]), costs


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
        case "bearing":
            for side in (-1, 1):
                canvas.ground(at + side * (1.1 - 2.5j), at + side * (1.1 + 2.5j))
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
