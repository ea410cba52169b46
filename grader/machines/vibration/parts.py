"""The parts of a vibrating system, as a file describes them."""

from typing import Self

from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.numbers import Numbers
from grader.machines.quantities import (
    AngularSpeed,
    Damping,
    Force,
    Inertia,
    Length,
    Mass,
    Pressure,
    PureNumber,
    Stiffness,
    Torque,
    TorsionalDamping,
    TorsionalStiffness,
    Unbalance,
)
from grader.machines.spec import ZERO, FigureSpec
from grader.machines.vibration.solver import Body, Element, Place, bar_inertia, shaft_stiffness
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array

LEVER = "lever"
# What a figure's `labels` may name besides the parts.
OTHER_LABELS = ("pivot", "excitation", "frequency", "eccentricity")


class LeverSpec(Strict):
    """A level bar on a fixed pivot. Places on it are measured from the pivot, and its motion is that of its end `to`."""

    start: Length = Field(ZERO, alias="from")
    end: Length = Field(alias="to")
    mass: Mass | None = None
    """Spread evenly along it."""
    inertia: Inertia | None = None
    """About the pivot, besides that of `mass`."""

    def body(self, numbers: Numbers) -> Body:
        """The lever, as the mass at its end that has the same energy."""
        if not self.mass and not self.inertia:
            return Body(None)
        start, end = numbers.signed(self.start, "lever.from"), numbers.not_zero(self.end, "lever.to")
        inertia = bar_inertia(numbers.not_negative(self.mass or ZERO, "lever.mass"), start, end)
        return Body((inertia + numbers.not_negative(self.inertia or ZERO, "lever.inertia")) / end**2)


class MassSpec(Strict):
    """A body that moves up and down. With no mass, it is a joint between springs."""

    mass: Mass | None = None
    at: Length | None = None
    """Its place on the lever, if it rides on it."""


class RotorSpec(Strict):
    """A body that turns. With no inertia, it is a light gear or a step in a shaft."""

    inertia: Inertia | None = None
    geared_to: str | None = None
    reduction: PureNumber | None = None
    """The other gear's speed over this one's."""

    def body(self, numbers: Numbers, key: str) -> Body:
        """The rotor as the solver takes it. A mesh reverses the sense."""
        inertia = numbers.not_negative(self.inertia, f"{key}.inertia") if self.inertia else None
        if self.geared_to and self.reduction:
            return Body(
                inertia, Place(self.geared_to, -1 / numbers.positive(self.reduction, f"{key}.reduction"))
            )
        return Body(inertia)

    @model_validator(mode="after")
    def _has_a_whole_mesh(self) -> Self:
        if bool(self.geared_to) != bool(self.reduction):
            raise InvalidValue(Message("invalid-vibration", '"geared_to" and "reduction" go together'))
        return self


class Link(Strict):
    """What joins two bodies that move up and down. The lower one is named first."""

    between: tuple[str, str]
    at: Length | None = None
    """Its place on the lever, if that is one of the two."""


class SpringSpec(Link):
    """A linear spring."""

    stiffness: Stiffness


class DamperSpec(Link):
    """A viscous damper. With neither number, its coefficient is found from the `decay`."""

    damping: Damping | None = None
    ratio: PureNumber | None = None
    """The damping ratio that it gives the first mode."""

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if self.damping and self.ratio:
            raise InvalidValue(Message("invalid-vibration", 'give either "damping" or "ratio"'))
        return self


class ShaftSpec(Strict):
    """A light shaft that twists. The body on the left is named first."""

    between: tuple[str, str]
    length: Length | None = None
    diameter: Length | None = None
    bore: Length = ZERO
    shear_modulus: Pressure | None = None
    stiffness: TorsionalStiffness | None = None
    damping: TorsionalDamping = ZERO

    def element(self, numbers: Numbers, key: str) -> Element:
        """The shaft as the solver takes it."""
        ends = Place(self.between[0]), Place(self.between[1])
        return Element(
            ends, self._stiffness(numbers, key), numbers.not_negative(self.damping, f"{key}.damping")
        )

    def _stiffness(self, numbers: Numbers, key: str) -> Array:
        if not (self.length and self.diameter and self.shear_modulus):
            return numbers.positive(self.stiffness or ZERO, f"{key}.stiffness")
        diameter = numbers.positive(self.diameter, f"{key}.diameter")
        return shaft_stiffness(
            numbers.positive(self.shear_modulus, f"{key}.shear_modulus"),
            numbers.positive(self.length, f"{key}.length"),
            diameter,
            numbers.bore(self.bore, diameter, f"{key}.bore"),
        )

    @model_validator(mode="after")
    def _has_one_stiffness(self) -> Self:
        if bool(self.stiffness) == bool(self.length and self.diameter and self.shear_modulus):
            raise InvalidValue(
                Message(
                    "invalid-vibration",
                    'give either "stiffness", or "length", "diameter" and "shear_modulus"',
                )
            )
        return self


class ExcitationSpec(Strict):
    """One harmonic cause of vibration. Phases are measured from it."""

    on: str
    frequency: AngularSpeed
    force: Force | None = None
    torque: Torque | None = None
    unbalance: Unbalance | None = None
    base: Length | None = None
    """The amplitude of the ground's motion. `on` is then the body whose isolation matters."""
    isolate_to: PureNumber | None = None
    """A transmissibility to find the springs for."""

    @model_validator(mode="after")
    def _has_one_cause(self) -> Self:
        if sum(map(bool, (self.force, self.torque, self.unbalance, self.base))) != 1:
            raise InvalidValue(
                Message("invalid-vibration", 'give exactly one of "force", "torque", "unbalance" and "base"')
            )
        return self


class DecaySpec(Strict):
    """A test in which a body is let go from rest, and its peaks are measured."""

    of: str
    start: Length = Field(alias="from")
    end: Length | None = Field(None, alias="to")
    """The peak after `cycles`, where it is to give a damper its coefficient."""
    cycles: PureNumber


class VibrationFigure(FigureSpec):
    """The labels of the figure."""

    labels: dict[str, Wording] = {}
    lengths: dict[str, Wording] = {}
    """For each part on the lever, its distance from the pivot. For each shaft, its length."""
    motions: dict[str, Wording] = {}
    """An arrow for the positive sense of each of these bodies."""
    peaks: tuple[Wording, Wording] | None = None
    """The names of the first and the last peak of the decay. With them, its plot is part of the figure."""
