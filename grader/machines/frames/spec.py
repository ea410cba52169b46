"""Frames that carry one another, and points that move in them, as a problem file describes them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from grader.files.fields import Strict
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.frames.path import path_rates
from grader.machines.frames.solver import Point, Rates, ReferenceFrame
from grader.machines.numerics.batch import first_faults, not_a_number, not_finite
from grader.machines.quantities import (
    Acceleration,
    Angle,
    AngularAcceleration,
    AngularSpeed,
    AnyUnit,
    Length,
    Time,
    Velocity,
)
from grader.machines.space.spec import ORIGIN, TIME, Z_AXIS, PartName, SpaceFigure, misplaced, vector
from grader.machines.spec import ZERO, MachineSpec, Solved, check_listed, scalar
from grader.machines.vectors.solver import length, ratio
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.dimensions import Measured
from grader.notation.numeric import Array, Values
from grader.notation.units import parse_unit

GROUND = "ground"
_OF_A_FRAME = (
    *("origin", "rotation", "omega", "alpha", "omega_in_own_axes", "alpha_in_own_axes"),
    "velocity_at_fixed_origin",
    *("axis_point", "axis_direction", "axis_velocity", "slide_speed", "pitch", "fixed_cone", "moving_cone"),
)
_OF_A_POINT = (
    *("position", "velocity", "acceleration", "speed", "tangent", "normal", "tangential_acceleration"),
    *("normal_acceleration", "radius_of_curvature", "centre_of_curvature"),
)


class Carried(Strict):
    """What moves relative to the frame `on`, in whose axes it is described."""

    on: str = GROUND
    at: Length = ORIGIN
    velocity: Velocity = ORIGIN
    acceleration: Acceleration = ORIGIN
    path: Length | None = None
    time: Time = ZERO

    def place(self, values: Values, size: int) -> Rates:
        """Its position, velocity and acceleration in the frame that it is on."""
        if self.path:
            return path_rates(self.path, values, scalar(self.time, values), size)
        return Rates(*(vector(rate, values, size) for rate in (self.at, self.velocity, self.acceleration)))

    @model_validator(mode="after")
    def _moves_one_way(self) -> Self:
        if self.path and self.model_fields_set & {"at", "velocity", "acceleration"}:
            raise InvalidValue(
                Message("invalid-frames", 'give either "path" or "at", "velocity" and "acceleration"')
            )
        if not self.path and "time" in self.model_fields_set:
            raise InvalidValue(Message("invalid-frames", '"time" needs a "path"'))
        return self


class FrameSpec(Carried):
    """A frame, which also turns relative to the one that it is on."""

    axis: AnyUnit = Z_AXIS
    angle: Angle = ZERO
    omega: AngularSpeed = ZERO
    alpha: AngularAcceleration = ZERO

    def turn(self, values: Values, size: int) -> Rates:
        """Its rotation vector, angular velocity and angular acceleration in the frame that it is on."""
        axis = vector(self.axis, values, size)
        axis = ratio(axis, length(axis))

        def rate(formula: Formula) -> Array:
            value = formula(values)
            return value * axis if value.ndim == 1 else vector(formula, values, size)

        return Rates(scalar(self.angle, values) * axis, rate(self.omega), rate(self.alpha))


@dataclass(frozen=True)
class Moving:
    """The solved frames and points, by name."""

    frames: Mapping[str, ReferenceFrame]
    points: Mapping[str, Point]


class FramesSpec(MachineSpec):
    """A machine of the kind `frames`."""

    kind: Literal["frames"]
    frames: dict[PartName, FrameSpec] = {}
    points: dict[PartName, Carried] = {}
    figure: SpaceFigure | None = None

    output_units = {
        "m": "origin position coordinates axis_point radius_of_curvature centre_of_curvature",
        "m/rad": "pitch",
        "m/s": (
            "velocity speed velocity_at_fixed_origin axis_velocity slide_speed relative_velocity "
            "transport_velocity"
        ),
        "m/s^2": (
            "acceleration tangential_acceleration normal_acceleration relative_acceleration "
            "transport_acceleration coriolis"
        ),
        "rad": "fixed_cone moving_cone",
        "rad/s": "omega omega_in_own_axes",
        "rad/s^2": "alpha alpha_in_own_axes",
        "": "rotation axis_direction tangent normal x_axis y_axis z_axis",
    }

    def solve(self, values: Values, size: int) -> Solved[Moving]:
        """The motion of each frame and point, and the terms of each point's motion in each frame."""
        with np.errstate(all="ignore"):
            model, faults = self._assembled(values, size)
            outputs = self._outputs(model)
        if self.figure:
            self.figure.check(values, outputs)
        return Solved(model, outputs, faults, np.zeros(size, dtype=bool))

    def own_names(self, place: Place) -> Mapping[str, Formula | None]:
        """In a path, `t` is the time. In a figure's curve it is any parameter."""
        match place:
            case ("frames" | "points" as group, str(name), "path"):
                return {TIME: getattr(self, group)[name].time}
        return {TIME: None} if place[-1] == "path" else {}

    def unit_conflicts(self, written: Mapping[Place, Measured]) -> Iterator[tuple[Place, Message]]:
        """The places on the sheet's figure are lengths."""
        return misplaced(written, Measured.of_name(parse_unit("m")))

    def _assembled(self, values: Values, size: int) -> tuple[Moving, dict[int, Message]]:
        frames, points, checks = {GROUND: ReferenceFrame.fixed(size)}, {}, []
        for name, frame in self.frames.items():
            place, turn = frame.place(values, size), frame.turn(values, size)
            frames[name] = frames[frame.on].carrying(place, turn)
            checks.append(
                (
                    length(vector(frame.axis, values, size)) == 0,
                    Message("impossible-frame", 'the axis of "{name}" has no direction', name=name),
                )
            )
            checks.append((not_finite(*place, *turn), not_a_number(name)))
        for name, point in self.points.items():
            place = point.place(values, size)
            points[name] = frames[point.on].point(place)
            checks.append((not_finite(*place), not_a_number(name)))
        return Moving(frames, points), first_faults(checks)

    def _outputs(self, model: Moving) -> dict[str, Array]:
        outputs: dict[str, Array] = {}
        for name in self.frames:
            frame = model.frames[name]
            outputs |= {f"{name}.{quantity}": getattr(frame, quantity) for quantity in _OF_A_FRAME}
            outputs |= {f"{name}.{axis}_axis": frame.rotation[:, column] for column, axis in enumerate("xyz")}
        for name, point in model.points.items():
            outputs |= {f"{name}.{quantity}": getattr(point, quantity) for quantity in _OF_A_POINT}
            for frame_name in self.frames:
                terms = model.frames[frame_name].terms(point)._asdict()
                outputs |= {f"{name}.{frame_name}.{quantity}": value for quantity, value in terms.items()}
        return outputs

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if not self.frames and not self.points:
            raise InvalidValue(Message("invalid-frames", 'list some "frames" or "points"'))
        names = [GROUND, *self.frames, *self.points]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise InvalidValue(
                Message("name-taken", 'the name "{name}" is taken: rename one', name=repeated[0])
            )
        for count, frame in enumerate(self.frames.values(), 1):
            check_listed([frame.on], names[:count], Message("section", "the frames listed before it"))
        check_listed(
            (point.on for point in self.points.values()),
            [GROUND, *self.frames],
            Message("section", "the frames"),
        )
        return self
