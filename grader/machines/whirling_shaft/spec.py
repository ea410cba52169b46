"""A shaft that bends under its discs, as a file describes it."""

from itertools import combinations
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.formula import Formula
from grader.machines.numbers import Numbers
from grader.machines.quantities import Acceleration, AngularSpeed, Density, Length, Mass, Pressure
from grader.machines.space.spec import PartName
from grader.machines.spec import GRAVITY, ZERO, FigureSpec, MachineSpec, Solved, check_listed
from grader.machines.whirling_shaft.solver import Disc, Section, Shaft, Support
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

SHAFT = "shaft"
# A shaft with mass has no end of modes. So many are given, if it has fewer discs.
_OWN_MODES = 3
_ROUNDING = 1e-9


class StepSpec(Strict):
    """A change of diameter, which holds from there to the right."""

    at: Length
    diameter: Length
    bore: Length = ZERO


class SupportSpec(Strict):
    """A bearing. It lets the shaft tilt, unless it is built in."""

    at: Length
    built_in: bool = False


class DiscSpec(Strict):
    """A disc, taken as a point mass."""

    at: Length
    mass: Mass
    eccentricity: Length = ZERO


class WhirlingShaftFigure(FigureSpec):
    """The labels of the figure. In both lists, `shaft` names the whole shaft."""

    labels: dict[str, Wording] = {}
    lengths: dict[str, Wording] = {}
    """The distance of each of these parts from the left end."""


class WhirlingShaftSpec(MachineSpec):
    """A machine of the kind `whirling-shaft`. Places are measured from the shaft's left end."""

    kind: Literal["whirling-shaft"]
    length: Length
    diameter: Length
    bore: Length = ZERO
    steps: list[StepSpec] = []
    modulus: Pressure
    density: Density | None = None
    supports: dict[PartName, SupportSpec] = Field(min_length=1)
    discs: dict[PartName, DiscSpec] = {}
    speed: AngularSpeed | None = None
    gravity: Acceleration = GRAVITY
    figure: WhirlingShaftFigure | None = None

    output_units = {
        "rad/s": "critical_speed speed_alone dunkerley rayleigh",
        "m": "deflection deflection_alone whirl",
        "N/m": "stiffness",
        "N": "force whirl_force",
    }

    def solve(self, values: Values, size: int) -> Solved[Shaft]:
        """The static deflections, the critical speeds with their two estimates, and the whirl at `speed`."""
        numbers = Numbers(values, size)
        with np.errstate(all="ignore"):
            shaft = self._shaft(numbers)
            outputs = _at_rest(shaft)
            if self.speed:
                outputs |= _whirling(shaft, numbers.signed(self.speed, "speed"), numbers)
        return Solved(shaft, outputs, numbers.faults, np.zeros(size, dtype=bool))

    def _shaft(self, numbers: Numbers) -> Shaft:
        length = numbers.positive(self.length, "length")

        def place(at: Formula, key: str) -> Array:
            value = numbers.signed(at, f"{key}.at")
            is_off = np.abs(value / length - 0.5) > 0.5 + _ROUNDING
            numbers.refuse(is_off, Message("off-the-shaft", '"{key}" is not on the shaft', key=key))
            return np.clip(value, 0, length)

        starts = [0 * length, *(place(step.at, f"steps.{n}") for n, step in enumerate(self.steps, 1))]
        numbers.refuse(
            (np.diff(starts, axis=0) < 0).any(axis=0),
            Message("steps-out-of-order", 'list the "steps" from left to right'),
        )
        starts, sections = list(np.sort(starts, axis=0)), []
        sizes: list[StepSpec | WhirlingShaftSpec] = [self, *self.steps]
        for n, (start, end, part) in enumerate(zip(starts, [*starts[1:], length], sizes, strict=True)):
            key = f"steps.{n}." if n else ""
            diameter = numbers.positive(part.diameter, f"{key}diameter")
            sections.append(Section(start, end, diameter, numbers.bore(part.bore, diameter, f"{key}bore")))
        places = {name: place(support.at, f"supports.{name}") for name, support in self.supports.items()}
        together = np.zeros(numbers.size, dtype=bool)
        for first, second in combinations(places.values(), 2):
            together |= np.abs(first - second) < 1e3 * _ROUNDING * length
        numbers.refuse(together, Message("supports-together", "two supports are in the same place"))
        supports = {
            name: Support(np.where(together, length * n / len(places), at), self.supports[name].built_in)
            for n, (name, at) in enumerate(places.items())
        }
        discs = {
            name: Disc(
                place(disc.at, f"discs.{name}"),
                numbers.not_negative(disc.mass, f"discs.{name}.mass"),
                numbers.signed(disc.eccentricity, f"discs.{name}.eccentricity"),
            )
            for name, disc in self.discs.items()
        }
        density = numbers.positive(self.density, "density") if self.density else None
        modulus, gravity = (
            numbers.positive(self.modulus, "modulus"),
            numbers.positive(self.gravity, "gravity"),
        )
        return Shaft(sections, modulus, density, supports, discs, gravity)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if len(self.supports) == 1 and not any(support.built_in for support in self.supports.values()):
            raise InvalidValue(
                Message("invalid-shaft", 'the shaft needs a second support, or "built_in: true"')
            )
        if not self.discs and not self.density:
            raise InvalidValue(Message("invalid-shaft", 'list some "discs", or give the shaft its "density"'))
        names = [SHAFT, *self.supports, *self.discs]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise InvalidValue(
                Message("name-taken", 'the name "{name}" is taken: rename one', name=repeated[0])
            )
        if self.figure:
            check_listed([*self.figure.labels, *self.figure.lengths], names, Message("section", "the parts"))
        return self


def _at_rest(shaft: Shaft) -> dict[str, Array]:
    count = len(shaft.discs) if shaft.density is None else max(len(shaft.discs), _OWN_MODES)
    speeds, deflections = shaft.critical_speeds(), shaft.deflections(shaft.weights)
    outputs = {f"mode{n + 1}.critical_speed": speeds[:, n] for n in range(count)}
    outputs |= {"estimate.dunkerley": shaft.dunkerley, "estimate.rayleigh": shaft.rayleigh}
    for name, speed in zip([*shaft.discs, SHAFT], shaft.speeds_alone, strict=False):
        outputs[f"{name}.speed_alone"] = speed
    for n, name in enumerate(shaft.discs):
        flexibility = shaft.own.deflections[:, n, n]
        outputs[f"{name}.stiffness"] = shaft.discs[name].mass * shaft.speeds_alone[n] ** 2
        outputs[f"{name}.deflection_alone"] = flexibility * shaft.weights[:, n]
        outputs[f"{name}.deflection"] = deflections[:, n]
    for name, force in zip(shaft.supports, shaft.reactions(shaft.weights).T, strict=True):
        outputs[f"{name}.force"] = force
    return outputs


def _whirling(shaft: Shaft, speed: Array, numbers: Numbers) -> dict[str, Array]:
    deflections, forces = shaft.whirl(speed)
    numbers.refuse(
        np.isnan(forces).any(axis=1),
        Message("at-critical-speed", "it runs at a critical speed, where the whirl grows without limit"),
    )
    outputs = {f"{name}.whirl": deflections[:, n] for n, name in enumerate(shaft.discs)}
    for name, force in zip(shaft.supports, shaft.reactions(forces).T, strict=True):
        outputs[f"{name}.whirl_force"] = force
    return outputs
