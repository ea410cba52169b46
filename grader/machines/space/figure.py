"""Axes, vectors, links, discs and paths in space, drawn where the solved machine has them."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

import numpy as np

from grader.drawing.canvas import unit
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen
from grader.machines.formula import Formula
from grader.machines.kind import Renderer
from grader.machines.space import spec
from grader.machines.space.viewpoint import Eye, LabelAt, Shape, SpaceMark, Subject, drawing_of
from grader.machines.spec import Solved
from grader.messages.message import Message, quoting
from grader.notation.numeric import Array

_AXES_MM, _AXES_OVERRUN_MM, _CENTRE_LINE_OVERRUN_MM = 11.0, 7.0, 5.0
_HEAD_MM = 2.3
_CURVE_POINTS = 120


def draw_view(view: spec.SpaceView, solved: Solved[Any], scene: Scene) -> Drawing:
    """One view of space, from the side that shows its marks most clearly."""
    scene = replace(scene, values=spec.places(scene.values, solved.outputs))
    with np.errstate(all="ignore"):
        eye = _Reader(scene).eye_for(view)
        return drawing_of(_Sketch(scene, eye).marks(view), view.alt.say(scene.language), complex(*view.size))


def solution_views(
    figure: spec.SpaceFigure, solved: Solved[Any], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The further views that a figure lists for its worked solution."""
    return [(quoting("caption", view.caption), draw_view(view, solved, scene)) for view in figure.solution]


def arc(start: Array, axis: Array, sweep: float) -> Array:
    """The places that `start`, square to the unit vector `axis`, passes as it turns about it."""
    angles = np.linspace(0, sweep, 3 + int(abs(np.nan_to_num(sweep)) * 12))[:, None]
    return np.asarray(start * np.cos(angles) + np.cross(axis, start) * np.sin(angles))


def curved_arrow(eye: Eye, axis: Array, radius_mm: float, middle: Array | None = None) -> list[complex]:
    """Offsets for an arrow that turns about a unit vector. Seen from the side, its gap is behind the axis."""
    facing = float(axis @ eye.towards_viewer)
    if abs(facing) > 0.99:
        half = min(1.9, 7 / radius_mm)
        start = radius_mm * _across(eye.up if middle is None else middle, axis)
        return eye.sees(arc(arc(start, axis, -half)[-1], axis, 2 * half))
    ring = arc(arc(radius_mm * _across(eye.towards_viewer, axis), axis, -2.45)[-1], axis, 4.5)
    # Edge on it would be a straight line, so it is opened as if seen from a little further along the axis.
    opening = max(0, 0.4 - abs(facing)) * math.copysign(1, facing + 1e-9)
    *curve, last = eye.sees(ring - opening * np.outer(ring @ eye.towards_viewer, axis))
    # The ellipse bends too sharply there to hold a head, so the head lies on its tangent.
    return [*curve, last, last + _HEAD_MM * unit(last - curve[-1])]


def _direction(vector: Array) -> Array:
    return vector / np.linalg.norm(vector)


def _is_finite(vector: Array) -> bool:
    return bool(np.isfinite(vector).all())


def _across(vector: Array, axis: Array) -> Array:
    """The direction of its part square to a unit vector."""
    return _direction(vector - (vector @ axis) * axis)


@dataclass(frozen=True)
class _Reader:
    """One variant's values for the formulas of a figure."""

    scene: Scene

    def place(self, formula: Formula) -> Array:
        value = self.scene.value(formula)
        return np.append(value, np.zeros(3 - len(value)))

    def direction(self, formula: Formula) -> Array:
        return _direction(self.place(formula))

    def text(self, part: spec.Labelled) -> list[Run]:
        return self.scene.label(part.label or "")

    def directions(self, formulas: Iterable[Formula]) -> list[Array]:
        """The directions of those formulas that have one."""
        return list(filter(_is_finite, map(self.direction, formulas)))

    def eye_for(self, view: spec.SpaceView) -> Eye:
        if not view.view.endswith("-up"):
            return Eye.facing(view.view)
        links = [
            _direction(self.place(end) - self.place(start))
            for line in view.lines
            if line.pen in ("thick", "heavy")
            for start, end in pairwise(line.through)
        ]
        sides = [self.directions([angle.start, angle.end]) for angle in view.angles]
        faces = np.eye(3) if any(vector.components for vector in view.vectors) else ()
        subject = Subject(
            vectors=self.directions(
                [*(part.direction for part in view.arrows), *(part.value for part in view.vectors)]
            ),
            lines=[
                *self.directions(part.direction for part in view.centre_lines),
                *filter(_is_finite, links),
            ],
            normals=[*self.directions(circle.axis for circle in view.circles), *faces],
            angles=[(pair[0], pair[1]) for pair in sides if len(pair) == 2],
        )
        return Eye.clearest(subject, view.view[0])


@dataclass(frozen=True)
class _Sketch(_Reader):
    """Turns each part of a view into marks, as its eye sees them."""

    eye: Eye

    def marks(self, view: spec.SpaceView) -> list[SpaceMark]:
        bodies = [
            *map(self.circle, view.circles),
            *(mark for cylinder in view.cylinders for mark in self.cylinder(cylinder)),
            *(mark for cone in view.cones for mark in self.cone(cone)),
            *map(self.curve, view.curves),
            *map(self.line, view.lines),
        ]
        # Vectors laid head to tail share their ends, so their labels go beside their middles.
        chained = any(self.place(vector.at).any() for vector in view.vectors)
        vectors = [
            mark for each in view.vectors for mark in self.to_scale(each, "middle" if chained else "end")
        ]
        rotations = list(map(self.rotation, view.rotations))
        spots = [SpaceMark(spot.shape, self.seen(spot.at), label=self.text(spot)) for spot in view.points]
        extent = [
            at for mark in (*bodies, *vectors, *rotations, *spots) for at in mark.places if np.isfinite(at)
        ]
        return [
            *bodies,
            *(self.centre_line(line, extent) for line in view.centre_lines),
            *(self.axes(view.axes) if view.axes else ()),
            *map(self.dimension, view.dimensions),
            *map(self.angle, view.angles),
            *rotations,
            *vectors,
            *map(self.arrow, view.arrows),
            *spots,
        ]

    def seen(self, *places: Formula) -> list[complex]:
        return self.eye.sees(np.array([self.place(place) for place in places]))

    def line(self, line: spec.Polyline) -> SpaceMark:
        pen, fill = Pen[line.pen.upper()], Fill[line.fill.upper()]
        shape: Shape = "line" if fill is Fill.NONE else "area"
        return SpaceMark(
            shape, self.seen(*line.through), pen=pen, fill=fill, label=self.text(line), label_at="middle"
        )

    def rim(self, centre: Array, axis: Array, radius: Formula) -> list[complex]:
        start = self.scene.value(radius) * _across(np.eye(3)[np.abs(axis).argmin()], axis)
        return self.eye.sees(centre + arc(start, axis, math.tau))

    def circle(self, circle: spec.Circle) -> SpaceMark:
        rim = self.rim(self.place(circle.at), self.direction(circle.axis), circle.radius)
        pen, fill = Pen[circle.pen.upper()], Fill[circle.fill.upper()]
        return SpaceMark("area", rim, pen=pen, fill=fill, label=self.text(circle), label_at="middle")

    def cylinder(self, cylinder: spec.Cylinder) -> Iterator[SpaceMark]:
        ends, (first, last) = [self.place(end) for end in cylinder.between], self.seen(*cylinder.between)
        for end in ends:
            yield SpaceMark(
                "line", self.rim(end, _direction(ends[1] - ends[0]), cylinder.radius), pen=Pen.THIN
            )
        aside = 1j * unit(last - first) * float(self.scene.value(cylinder.radius))
        for side in (aside, -aside):
            yield SpaceMark("line", [first + side, last + side], pen=Pen.THIN)

    def cone(self, cone: spec.Cone) -> Iterator[SpaceMark]:
        apex, axis, pen = self.place(cone.at), self.direction(cone.axis), Pen[cone.pen.upper()]
        centre = apex + ((self.place(cone.rim) - apex) @ axis) * axis
        rim = self.eye.sees(centre + arc(self.place(cone.rim) - centre, axis, math.tau))
        yield SpaceMark("line", rim, pen=pen, label=self.text(cone), label_at="middle")
        tip, middle = self.eye.sees(np.array([apex, centre]))
        bearings = np.angle((np.array(rim) - tip) * (middle - tip).conjugate())
        # Seen from inside, a cone has no outline but its rim.
        if np.ptp(bearings) < math.pi:
            yield SpaceMark("line", [rim[bearings.argmin()], tip, rim[bearings.argmax()]], pen=pen)

    def curve(self, curve: spec.Curve) -> SpaceMark:
        values = {
            name: self.scene.pick(self.scene.values[name])[..., None]
            for name in {*curve.path.names} - {spec.TIME}
        }
        values[spec.TIME] = np.linspace(
            self.scene.value(curve.start), self.scene.value(curve.end), _CURVE_POINTS
        )
        places = self.eye.sees(spec.vector(curve.path, values, _CURVE_POINTS).T)
        return SpaceMark("line", places, pen=Pen[curve.pen.upper()], label=self.text(curve))

    def centre_line(self, line: spec.Axis, extent: list[complex]) -> SpaceMark:
        (at,), ahead = self.seen(line.at), unit(self.seen(line.direction)[0])
        reach = [((other - at) * ahead.conjugate()).real for other in (at, *extent)]
        overrun = ahead * _CENTRE_LINE_OVERRUN_MM
        ends = [at + min(reach) * ahead, at + max(reach) * ahead]
        return SpaceMark("line", ends, [-overrun, overrun], Pen.CENTRE, label=self.text(line))

    def axes(self, axes: spec.Axes) -> Iterator[SpaceMark]:
        for name, ahead, reach in zip("xyz", self.eye.sees(np.eye(3)), self.place(axes.to), strict=True):
            if ahead:
                beyond = unit(ahead) * (_AXES_OVERRUN_MM if reach > 0 else _AXES_MM)
                label = [Run(name, italic=True)]
                yield SpaceMark("arrow", [0, max(reach, 0) * ahead], [0, beyond], Pen.THIN, label=label)

    def to_scale(self, vector: spec.ToScale, label_at: LabelAt) -> Iterator[SpaceMark]:
        tail, value = self.place(vector.at), self.place(vector.value)
        if vector.components:
            for corners in ([[1, 0, 0], [1, 1, 0], [0, 1, 0]], [[1, 1, 0], [1, 1, 1]]):
                yield SpaceMark("line", self.eye.sees(tail + value * np.array(corners)), pen=Pen.DASHED)
            for axis in np.eye(3)[:2][value[:2] < 0]:
                yield SpaceMark("line", self.eye.sees(np.array([tail, tail + value * axis])), pen=Pen.THIN)
        ends = self.eye.sees(np.array([tail, tail + value]))
        yield SpaceMark(
            "arrow", ends, pen=Pen[vector.pen.upper()], label=self.text(vector), label_at=label_at
        )

    def arrow(self, arrow: spec.Arrow) -> SpaceMark:
        (ahead,) = self.eye.sees(self.direction(arrow.direction))
        offsets = [0, unit(ahead) * arrow.mm]
        return SpaceMark(
            "arrow", self.seen(arrow.at), offsets, Pen[arrow.pen.upper()], label=self.text(arrow)
        )

    def rotation(self, turn: spec.Rotation) -> SpaceMark:
        middle = self.place(turn.towards) if turn.towards else None
        offsets = curved_arrow(self.eye, self.direction(turn.axis), turn.mm, middle)
        label_at: LabelAt = (
            "middle" if abs(self.direction(turn.axis) @ self.eye.towards_viewer) > 0.99 else "end"
        )
        return SpaceMark("arrow", self.seen(turn.at), offsets, label=self.text(turn), label_at=label_at)

    def angle(self, angle: spec.Angle) -> SpaceMark:
        """An angle's arc. Right-handed about its axis. With none, it is the smaller angle."""
        start, end = self.direction(angle.start), self.direction(angle.end)
        axis = self.direction(angle.axis) if angle.axis else _direction(np.cross(start, end))
        sweep = math.atan2(np.cross(start, end) @ axis, start @ end) % math.tau
        offsets = self.eye.sees(arc(angle.mm * start, axis, sweep))
        return SpaceMark(
            "arrow", self.seen(angle.at), offsets, Pen.THIN, label=self.text(angle), label_at="middle"
        )

    def dimension(self, dimension: spec.Dimension) -> SpaceMark:
        start, end = self.seen(*dimension.between)
        aside = 1j * unit(end - start) * dimension.mm
        return SpaceMark(
            "dimension", [start, end, start, end], [0, 0, aside, aside], label=self.text(dimension)
        )


RENDERER = Renderer(draw_view, solution_views)
