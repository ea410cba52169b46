"""Hooke's joint, as a problem file describes it."""

from collections import ChainMap
from collections.abc import Iterator
from typing import Annotated, Any, Literal, cast

import numpy as np
from pydantic import StringConstraints

from grader.files.fields import NAME_PATTERN, Wording
from grader.machines.frames.solver import Rates
from grader.machines.hooke_joint.solver import Joint, Ripple, ripple_after, solve_joint
from grader.machines.quantities import Angle, AngularAcceleration, AngularSpeed
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, spread


class HookeJointFigure(FigureSpec):
    """The labels of the joint's figure."""

    shaft_angle: Wording | None = None
    input: Wording | None = None
    output: Wording | None = None


class HookeJointSpec(MachineSpec):
    """A machine of the kind `hooke-joint`."""

    kind: Literal["hooke-joint"]
    shaft_angle: Angle
    angle: Angle
    speed: AngularSpeed = ZERO
    acceleration: AngularAcceleration = ZERO
    name: Annotated[str, StringConstraints(pattern=NAME_PATTERN)] = "output"
    """What its outputs call the output shaft, so that several joints can be told apart."""
    figure: HookeJointFigure | None = None

    output_units = {
        "rad": "angle fastest_at",
        "rad/s": "speed greatest_speed least_speed",
        "rad/s^2": "acceleration",
        "": "fluctuation",
    }
    directions = ("angle", "fastest_at")

    def solve(self, values: Values, size: int) -> Solved[Joint]:
        """The output shaft's motion, and the extremes of its speed."""
        formulas = (self.shaft_angle, self.angle, self.speed, self.acceleration)
        shaft_angle, angle, speed, acceleration = (spread(scalar(each, values), size) for each in formulas)
        shaft = self._driving_shaft(values)
        if shaft and "acceleration" not in self.model_fields_set:
            gain = np.nan_to_num(self._gain(shaft, values))
            acceleration = spread(gain * values[f"{shaft}.acceleration"], size)
        joint = solve_joint(shaft_angle, Rates(angle, speed, acceleration))
        if shaft:
            with np.errstate(all="ignore"):
                ripple = ripple_after(shaft_angle, self._ripple_of(shaft, angle, values))
                fluctuation = (ripple.greatest - ripple.least) / np.sqrt(ripple.greatest * ripple.least)
        else:
            ripple = Ripple(
                joint.greatest_ratio * np.abs(speed), joint.least_ratio * np.abs(speed), 0 * angle
            )
            fluctuation = joint.greatest_ratio - joint.least_ratio
        own = {
            "angle": joint.output.value,
            "speed": joint.output.first,
            "acceleration": joint.output.second,
            "greatest_speed": ripple.greatest,
            "least_speed": ripple.least,
            "fastest_at": ripple.fastest_at,
            "fluctuation": fluctuation,
        }
        outputs = {f"{self.name}.{quantity}": value for quantity, value in own.items()}
        return Solved(joint, outputs, joint.faults, joint.near_singular, list(self._notes(shaft, ripple)))

    def _driving_shaft(self, values: Values) -> str | None:
        """The output shaft of the earlier joint that drives this one, if any does."""
        shafts = (name.removesuffix(".speed") for name in self.speed.names if name.endswith(".speed"))
        return next((shaft for shaft in shafts if f"{shaft}.fastest_at" in values), None)

    def _gain(self, shaft: str, values: Values) -> Array:
        """This joint's input speed over that shaft's, or NaN if they are not in proportion."""
        once, twice = (
            scalar(self.speed, ChainMap({f"{shaft}.speed": np.array([speed])}, cast(Any, values)))
            for speed in (1.0, 2.0)
        )
        return np.where(np.isclose(twice, 2 * once), once, np.nan)

    def _ripple_of(self, shaft: str, angle: Array, values: Values) -> Ripple:
        """That shaft's ripple, against this joint's input angle. It is NaN unless both are the same shaft."""
        gain = self._gain(shaft, values)
        sense = np.where(np.isclose(np.abs(gain), 1), gain, np.nan)
        ahead = values[f"{shaft}.fastest_at"] - values[f"{shaft}.angle"]
        return Ripple(
            values[f"{shaft}.greatest_speed"], values[f"{shaft}.least_speed"], angle + sense * ahead
        )

    def _notes(self, shaft: str | None, ripple: Ripple) -> Iterator[Message]:
        if shaft and np.isnan(ripple.greatest).any():
            yield Message(
                "unsteady-input",
                "the greatest and least speeds are not found: the input is unsteady, and is not the very shaft"
                " of the earlier joint.",
            )
        elif not shaft and any("." in name for name in self.speed.names):
            yield Message(
                "unsteady-input",
                "the greatest and least speeds hold only if {speed} stays constant over a turn.",
                speed=self.speed.text,
            )
