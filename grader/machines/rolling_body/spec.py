"""A rolling body as a problem file describes it."""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines import quantities
from grader.machines.numerics.batch import first_faults
from grader.machines.rolling_body.solver import Motion, Pull, RollingBody, checks
from grader.machines.spec import GRAVITY, ZERO, FigureSpec, MachineSpec, Solved, check_listed, numbers
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values


class PullSpec(Strict):
    """A constant force: at the centre, or in a cord that is wound on a hub."""

    force: quantities.Force
    angle: quantities.Angle = ZERO
    radius: quantities.Length = ZERO
    leaves: Literal["over", "under"] = "over"

    def pull(self, values: Values, size: int) -> Pull:
        """The pull as the solver takes it."""
        force, angle, radius = numbers(values, size, self.force, self.angle, self.radius)
        heading = np.exp(1j * angle)
        upper = np.where(np.cos(angle) > -1e-12, 1j, -1j) * heading
        return Pull(force * heading, radius * upper * (1 if self.leaves == "over" else -1))


class PullLabels(Strict):
    """The labels of a pull."""

    label: Wording | None = None
    angle: Wording | None = None
    radius: Wording | None = None


class RollingFigure(FigureSpec):
    """The labels of a rolling body's figure."""

    pulls: dict[str, PullLabels] = Field(default_factory=dict)
    radius: Wording | None = None
    slope: Wording | None = None
    torque: Wording | None = None


class RollingBodySpec(MachineSpec):
    """A machine of the kind `rolling-body`."""

    kind: Literal["rolling-body"]
    mass: quantities.Mass
    inertia: quantities.Inertia
    radius: quantities.Length
    static_friction: quantities.PureNumber
    kinetic_friction: quantities.PureNumber | None = None
    slope: quantities.Angle = ZERO
    gravity: quantities.Acceleration = GRAVITY
    torque: quantities.Torque = ZERO
    pulls: dict[str, PullSpec] = Field(default_factory=dict)
    time: quantities.Time | None = None
    figure: RollingFigure | None = None

    output_units = {
        "N": "normal_force friction_force slipping_force",
        "m/s^2": "acceleration sliding_acceleration",
        "rad/s^2": "alpha",
        "m": "distance",
        "m/s": "velocity",
        "rad/s": "omega",
        "J": "work kinetic_energy heat",
        "": "slips least_friction",
    }

    def solve(self, values: Values, size: int) -> Solved[RollingBody]:
        """The motion from rest, and what rolling would take."""
        frictions = self.static_friction, self.kinetic_friction or self.static_friction
        written = self.mass, self.inertia, self.radius, self.slope, self.gravity, *frictions, self.torque
        mass, inertia, radius, slope, gravity, static, kinetic, torque = numbers(values, size, *written)
        pulls = {name: pull.pull(values, size) for name, pull in self.pulls.items()}
        body = RollingBody(mass, inertia, radius, slope, gravity, static, kinetic, torque, pulls)
        with np.errstate(all="ignore"):
            (motion, slips), rolling, factor = body.motion(), body.rolling(), body.slipping_factor()
            outputs = {f"body.{name}": value for name, value in motion._asdict().items()}
            outputs |= {f"rolling.{name}": value for name, value in rolling._asdict().items()}
            outputs |= {f"{name}.slipping_force": factor * np.abs(pull.force) for name, pull in pulls.items()}
            outputs |= {
                "body.slips": slips.astype(float),
                "body.sliding_acceleration": np.where(slips, body.sliding_acceleration(motion), 0),
                "rolling.least_friction": np.abs(rolling.friction_force) / rolling.normal_force,
            }
            if self.time:
                outputs |= _after(body, motion, numbers(values, size, self.time)[0])
        return Solved(body, outputs, first_faults(checks(body, motion)), np.zeros(size, dtype=bool))

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if taken := sorted(self.pulls.keys() & {"body", "rolling"}):
            raise InvalidValue(
                Message("name-taken", '"{name}" already names some results: rename that part', name=taken[0])
            )
        if self.figure:
            check_listed(self.figure.pulls, self.pulls, Message("section", "the pulls"))
        return self


def _after(body: RollingBody, motion: Motion, time: Array) -> dict[str, Array]:
    """The loads are constant, and so are the accelerations."""
    (force, moment), lapse = body.loads(), time**2 / 2
    velocity, omega = motion.acceleration * time, motion.alpha * time
    return {
        "body.distance": motion.acceleration * lapse,
        "body.velocity": velocity,
        "body.omega": omega,
        "body.work": (force.real * motion.acceleration + moment * motion.alpha) * lapse,
        "body.kinetic_energy": (body.mass * velocity**2 + body.inertia * omega**2) / 2,
        "body.heat": -motion.friction_force * body.sliding_acceleration(motion) * lapse,
    }
