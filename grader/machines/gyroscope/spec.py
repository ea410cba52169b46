"""A spinning rotor and what carries it, as a file describes them."""

from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from grader.files.fields import Strict, Wording
from grader.machines.gyroscope import solver
from grader.machines.gyroscope.solver import FORWARD, LEFT, UP, Rotor
from grader.machines.numbers import Numbers
from grader.machines.quantities import (
    Acceleration,
    Angle,
    AngularSpeed,
    Length,
    Mass,
    Stiffness,
    Time,
    TorsionalStiffness,
    Velocity,
)
from grader.machines.space.spec import PartName
from grader.machines.spec import GRAVITY, ZERO, FigureSpec, MachineSpec, Solved, check_listed
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

AXES = {"forward": FORWARD, "left": LEFT, "up": UP}
# What a figure's `labels` may name besides the bearings.
_LABELS = (
    *("rotor", "spin", "speed", "radius", "rate", "front", "rear", "left", "right", "end_view"),
    *("pivot", "arm", "counterweight", "counter_arm", "spring"),
)
_OUTPUTS = ("rotor", "carrier", "gimbal", "pitch", "roll")


class RotorSpec(Strict):
    """A body of revolution. It is thin, unless it has a `transverse_gyration`."""

    mass: Mass
    gyration: Length | None = None
    diameter: Length | None = None
    """Of a uniform disc, in place of `gyration`."""
    transverse_gyration: Length | None = None
    spin: AngularSpeed
    axis: Literal["forward", "left", "up"] = "forward"

    def rotor(self, numbers: Numbers) -> Rotor:
        """The rotor as the solver takes it."""
        mass = numbers.positive(self.mass, "rotor.mass")
        if self.diameter:
            rings = solver.solid_disc(mass, numbers.positive(self.diameter, "rotor.diameter"))
        else:
            rings = [(mass, numbers.positive(self.gyration or ZERO, "rotor.gyration"))]
        thin = Rotor(rings, 0 * mass, numbers.signed(self.spin, "rotor.spin"))
        if not self.transverse_gyration:
            return thin
        gyration = numbers.positive(self.transverse_gyration, "rotor.transverse_gyration")
        excess = gyration**2 - thin.inertia / (2 * mass)
        numbers.refuse(
            excess < -1e-9 * gyration**2,
            Message("too-thin", "no body has less than half its axial inertia about a diameter"),
        )
        return thin._replace(spread=np.sqrt(np.maximum(excess, 0)))

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if bool(self.gyration) == bool(self.diameter):
            raise InvalidValue(Message("invalid-gyroscope", 'give either "gyration" or "diameter"'))
        return self


class TurnSpec(Strict):
    """A level turn at a steady speed: to the left if the radius is positive."""

    speed: Velocity
    radius: Length


class RockingSpec(Strict):
    """A harmonic rocking about an axis through the rotor's centre, as it passes level."""

    amplitude: Angle
    period: Time


class PivotSpec(Strict):
    """A light arm along the rotor's axis, free to swing every way about a fixed point."""

    arm: Length
    tilt: Angle = ZERO
    counterweight: Mass = ZERO
    counter_arm: Length = ZERO


class GimbalSpec(Strict):
    """A light frame that tilts about the carrier's left axis, against a torsion spring or two linear ones."""

    stiffness: TorsionalStiffness | None = None
    spring: Stiffness | None = None
    arm: Length | None = None

    @model_validator(mode="after")
    def _has_one_stiffness(self) -> Self:
        if bool(self.spring) != bool(self.arm) or bool(self.spring) == bool(self.stiffness):
            raise InvalidValue(Message("invalid-gyroscope", 'give either "stiffness", or "spring" and "arm"'))
        return self


class GyroscopeFigure(FigureSpec):
    """The labels of the figure."""

    labels: dict[str, Wording] = {}
    lengths: dict[str, Wording] = {}
    """The distance of each of these bearings from the rotor's centre."""


@dataclass(frozen=True)
class Spinning:
    """A solved gyroscope, with the description that its figure is laid out from."""

    spec: "GyroscopeSpec"
    rotor: Rotor


class GyroscopeSpec(MachineSpec):
    """A machine of the kind `gyroscope`."""

    kind: Literal["gyroscope"]
    rotor: RotorSpec
    turn: TurnSpec | None = None
    yaw: AngularSpeed | None = None
    pitch: RockingSpec | None = None
    roll: RockingSpec | None = None
    bearings: dict[PartName, Length] = {}
    pivot: PivotSpec | None = None
    gimbal: GimbalSpec | None = None
    gravity: Acceleration = GRAVITY
    figure: GyroscopeFigure | None = None

    output_units = {
        "kg*m^2": "inertia",
        "kg*m^2/s": "momentum",
        "rad/s": "rate precession",
        "rad/s^2": "greatest_acceleration",
        "s": "period sensitivity",
        "N*m": "couple moment",
        "N": "force gyroscopic_force",
        "N*m/rad": "torsional_stiffness",
        "rad": "angle small_angle",
    }

    def solve(self, values: Values, size: int) -> Solved[Spinning]:
        """The gyroscopic couple, and the bearings' forces, the precession or the gimbal's tilt."""
        numbers = Numbers(values, size)
        with np.errstate(all="ignore"):
            rotor, gravity = self.rotor.rotor(numbers), numbers.not_negative(self.gravity, "gravity")
            outputs = {"rotor.inertia": rotor.inertia, "rotor.momentum": rotor.momentum}
            if self.pivot:
                outputs |= _on_pivot(self.pivot, rotor, gravity, numbers)
            else:
                outputs |= self._carried(rotor, gravity, numbers)
            if self.gimbal:
                outputs |= _in_gimbal(self.gimbal, rotor, outputs["carrier.rate"], numbers)
        return Solved(Spinning(self, rotor), outputs, numbers.faults, np.zeros(size, dtype=bool))

    def _carried(self, rotor: Rotor, gravity: Array, numbers: Numbers) -> dict[str, Array]:
        outputs, axis = {}, AXES[self.rotor.axis]
        rate = numbers.signed(self.yaw or ZERO, "yaw") * UP
        acceleration = 0 * rate
        if self.turn:
            speed, radius = (
                numbers.signed(self.turn.speed, "turn.speed"),
                numbers.not_zero(self.turn.radius, "turn.radius"),
            )
            rate, acceleration = solver.turning(speed, radius)
        for name, rocking, about in (("pitch", self.pitch, LEFT), ("roll", self.roll, FORWARD)):
            if rocking:
                own, outputs[f"{name}.greatest_acceleration"] = solver.rocking(
                    numbers.signed(rocking.amplitude, f"{name}.amplitude"),
                    numbers.positive(rocking.period, f"{name}.period"),
                )
                rate = rate + own * about
        couple = rotor.couple(axis, rate)
        outputs |= {"carrier.rate": rate, "rotor.couple": couple, "carrier.couple": -couple}
        if self.bearings:
            first, second = (numbers.signed(at, f"bearings.{name}") for name, at in self.bearings.items())
            numbers.refuse(
                first == second, Message("supports-together", "two supports are in the same place")
            )
            places = [first, np.where(first == second, first + 1, second)]
            loads = {"force": rotor.mass * (acceleration + gravity * UP), "gyroscopic_force": 0 * couple}
            for quantity, load in loads.items():
                forces = solver.bearing_forces(axis, places, load, couple)
                outputs |= {
                    f"{name}.{quantity}": force for name, force in zip(self.bearings, forces, strict=True)
                }
        return outputs

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        is_carried = bool(self.turn or self.yaw or self.pitch or self.roll)
        if is_carried == bool(self.pivot) or (self.turn and self.yaw):
            raise InvalidValue(
                Message(
                    "invalid-gyroscope",
                    'give either a "pivot", or the carrier\'s motion: "turn" or "yaw", "pitch" and "roll"',
                )
            )
        if sum(map(bool, (self.bearings, self.pivot, self.gimbal))) > 1 or len(self.bearings) not in (0, 2):
            raise InvalidValue(
                Message("invalid-gyroscope", 'the rotor is held by two "bearings", a "pivot" or a "gimbal"')
            )
        if (self.pivot or self.gimbal) and (self.rotor.axis != "forward" or self.pitch or self.roll):
            raise InvalidValue(
                Message(
                    "invalid-gyroscope", 'with a "pivot" or a "gimbal", leave out "axis", "pitch" and "roll"'
                )
            )
        if taken := [name for name in self.bearings if name in (*_LABELS, *_OUTPUTS)]:
            raise InvalidValue(Message("name-taken", 'the name "{name}" is taken: rename one', name=taken[0]))
        if self.figure:
            check_listed(self.figure.labels, [*self.bearings, *_LABELS], Message("section", "the parts"))
            check_listed(self.figure.lengths, self.bearings, Message("section", "the bearings"))
        return self


def _on_pivot(pivot: PivotSpec, rotor: Rotor, gravity: Array, numbers: Numbers) -> dict[str, Array]:
    counterweight = (
        numbers.not_negative(pivot.counterweight, "pivot.counterweight"),
        numbers.signed(pivot.counter_arm, "pivot.counter_arm"),
    )
    arm, tilt = numbers.signed(pivot.arm, "pivot.arm"), numbers.signed(pivot.tilt, "pivot.tilt")
    rate, moment, force = solver.precession(rotor, arm, tilt, counterweight, gravity)
    numbers.refuse(
        ~np.isfinite(rate), Message("no-precession", "the rotor spins too slowly to precess steadily")
    )
    return {
        "pivot.precession": rate,
        "pivot.period": 2 * np.pi / np.abs(rate),
        "pivot.moment": moment,
        "pivot.force": force,
    }


def _in_gimbal(gimbal: GimbalSpec, rotor: Rotor, rate: Array, numbers: Numbers) -> dict[str, Array]:
    if gimbal.spring and gimbal.arm:
        stiffness = solver.springs_stiffness(
            numbers.positive(gimbal.spring, "gimbal.spring"), numbers.positive(gimbal.arm, "gimbal.arm")
        )
    else:
        stiffness = numbers.positive(gimbal.stiffness or ZERO, "gimbal.stiffness")
    return {
        "gimbal.torsional_stiffness": stiffness,
        "gimbal.angle": solver.gimbal_angle(rotor, rate, stiffness),
        "gimbal.small_angle": rotor.couple(FORWARD, rate)[1] / stiffness,
        "gimbal.sensitivity": rotor.couple(FORWARD, UP)[1] / stiffness,
    }
