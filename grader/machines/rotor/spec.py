"""A rotor to be balanced, as a problem file describes it."""

from collections.abc import Collection, Iterator, Mapping
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, model_validator

from grader.files.fields import Strict, Wording, as_list
from grader.machines import quantities
from grader.machines.rotor.solver import Balance, CorrectionPlane, Mass, balance
from grader.machines.rotor.unknowns import balance_unknowns
from grader.machines.spec import (
    ZERO,
    FigureSpec,
    MachineSpec,
    RunningFault,
    Solved,
    Statement,
    check_listed,
    scalar,
)
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, spread

# The output for each field of a Mass. In a formula, `.z` would be a component.
OUTPUTS = {"mass": "mass", "radius": "radius", "angle": "angle", "z": "position"}
_POORLY_DEFINED = Message("near-singular", "a correction is so small that its angle is poorly defined.")
_LOOSE = Message("near-singular", "a small change in the data would change the unknowns greatly.")
_SEVERAL = Message(
    "several-solutions",
    'it can be balanced in {count} ways. The outputs are those of the first. To choose one, give a mass "angle_between".',
)
_AMBIGUOUS = Message("several-solutions", "the rotor can be balanced in more than one way")
_CHOOSE = Message("several-solutions", 'Give a mass "angle_between", and say so in the text.')
# The few draws that have a second solution are drawn again.
_TOLERATED = 0.8


class PlaneSpec(Strict):
    """A radius, in a plane square to the axis."""

    radius: quantities.Length
    z: quantities.Length | None = None

    def plane(self, values: Values) -> CorrectionPlane:
        """The plane as the solver takes it."""
        return CorrectionPlane(scalar(self.radius, values), scalar(self.z or ZERO, values))


class MassSpec(Strict):
    """A mass on the rotor. Each of its four numbers is given, or else listed as unknown."""

    radius: quantities.Length | None = None
    z: quantities.Length | None = None
    mass: quantities.Mass | None = None
    angle: quantities.Angle | None = None
    unknown: Annotated[list[Literal["mass", "radius", "angle", "z"]], BeforeValidator(as_list)] = []
    angle_between: tuple[quantities.Angle, quantities.Angle] | None = None

    def placed(self, values: Values) -> Mass:
        """The mass as the solver takes it. What is unknown is 0."""
        return Mass(*(scalar(getattr(self, key) or ZERO, values) for key in Mass._fields))

    @model_validator(mode="after")
    def _is_given_or_unknown(self) -> Self:
        for key in Mass._fields:
            if getattr(self, key) and key in self.unknown:
                raise InvalidValue(
                    Message("invalid-rotor", '"{key}" is both given and unknown: remove one', key=key)
                )
            if not getattr(self, key) and key not in self.unknown and key != "z":
                raise InvalidValue(
                    Message("invalid-rotor", 'add "{key}", or list it under "unknown"', key=key)
                )
        if {"mass", "radius"} <= set(self.unknown):
            raise InvalidValue(
                Message(
                    "invalid-rotor",
                    "balance fixes only the product of a mass and its radius: give one of them",
                )
            )
        if self.angle_between and self.angle:
            raise InvalidValue(Message("invalid-rotor", '"angle_between" is for an angle that is unknown'))
        return self


def found_outputs(masses: Mapping[str, Mass], unknown: Mapping[str, Collection[str]]) -> dict[str, Array]:
    """The outputs of one way of balancing a rotor that has unknowns."""
    outputs = {
        f"{name}.{OUTPUTS[key]}": getattr(masses[name], key) for name, keys in unknown.items() for key in keys
    }
    return outputs | {f"{name}.unbalance": mass.unbalance for name, mass in masses.items()}


class PlaneLabels(Strict):
    """The labels of a correction plane."""

    label: Wording
    z: Wording | None = None


class MassLabels(PlaneLabels):
    """The labels of a mass."""

    radius: Wording | None = None
    angle: Wording | None = None


class RotorFigure(FigureSpec):
    """The labels of a rotor's figure."""

    masses: dict[str, MassLabels] = Field(default_factory=dict)
    corrections: dict[str, PlaneLabels] = Field(default_factory=dict)


class RotorSpec(MachineSpec):
    """A machine of the kind `rotor`."""

    kind: Literal["rotor"]
    masses: dict[str, MassSpec] = Field(min_length=1)
    corrections: dict[str, PlaneSpec] = Field(default_factory=dict)
    dynamic: bool = False
    figure: RotorFigure | None = None

    output_units = {
        "kg": "mass",
        "rad": "angle",
        "kg*m": "unbalance",
        "m": "radius position",
        "": "solutions",
    }
    directions = ("angle",)

    @property
    def parts(self) -> dict[str, MassSpec]:
        """The masses, and then each correction as a mass whose size and angle are unknown."""
        return self.masses | {
            name: MassSpec.model_construct(radius=plane.radius, z=plane.z, unknown=["mass", "angle"])
            for name, plane in self.corrections.items()
        }

    @property
    def unknown(self) -> dict[str, list[str]]:
        """For each part that has unknowns, which fields of a Mass they are."""
        parts = self.parts.items()
        return {
            name: [key for key in Mass._fields if key in part.unknown] for name, part in parts if part.unknown
        }

    @property
    def is_dynamic(self) -> bool:
        """Whether the moments must cancel too. Forces alone fix no more than two unknowns, and no plane."""
        keys = [key for own in self.unknown.values() for key in own]
        return self.dynamic or len(keys) > 2 or "z" in keys

    def solve(self, values: Values, size: int) -> Solved[Balance]:
        """The mass and angle of each correction, and whatever else is unknown."""
        if self.dynamic or any(mass.unknown for mass in self.masses.values()):
            return self._solve_unknowns(values, size)
        masses = {name: mass.placed(values) for name, mass in self.masses.items()}
        rotor = balance(masses, {name: plane.plane(values) for name, plane in self.corrections.items()}, size)
        outputs = {
            f"{name}.{quantity}": getattr(correction, quantity)
            for name, correction in rotor.corrections.items()
            for quantity in ("mass", "angle", "unbalance")
        }
        for name, mass in rotor.masses.items():
            outputs[f"{name}.unbalance"] = mass.unbalance
        return Solved(
            rotor,
            outputs,
            rotor.faults,
            rotor.near_singular,
            [_POORLY_DEFINED] if rotor.near_singular[:1].any() else [],
        )

    def _solve_unknowns(self, values: Values, size: int) -> Solved[Balance]:
        parts = {
            name: Mass(*(spread(each, size) for each in part.placed(values)))
            for name, part in self.parts.items()
        }
        between = {
            name: (scalar(arc[0], values), scalar(arc[1], values))
            for name, mass in self.masses.items()
            if (arc := mass.angle_between)
        }
        rotor = balance_unknowns(parts, self.unknown, between, self.is_dynamic)
        outputs = found_outputs(rotor.masses, rotor.unknown) | {"balance.solutions": rotor.count}
        notes = [_LOOSE] if rotor.near_singular[:1].any() else []
        if len(rotor.ways) > 1:
            notes.append(_SEVERAL.fill(count=len(rotor.ways)))
        # A sheet with two right answers is no more fit to issue than one with a poorly defined answer.
        return Solved(rotor, outputs, rotor.faults, rotor.near_singular | (rotor.count > 1), notes)

    def running_faults(self, solved: Solved[Balance], statement: Statement) -> Iterator[RunningFault]:
        """More than one way of balancing it, of which the key would be only one."""
        if solved.model.ways:
            yield RunningFault(
                ("masses",), np.asarray(solved.model.count > 1), _AMBIGUOUS, _CHOOSE, _TOLERATED
            )

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if any(mass.unknown for mass in self.masses.values()):
            self._check_unknowns()
        elif len(self.corrections) not in (1, 2):
            raise InvalidValue(
                Message(
                    "invalid-rotor",
                    "list one correction plane for static balance, or two for dynamic balance",
                )
            )
        if shared := sorted(self.masses.keys() & self.corrections.keys()):
            raise InvalidValue(
                Message(
                    "name-taken", '"{name}" names both a mass and a correction: rename one', name=shared[0]
                )
            )
        unplaced = [name for name, part in self.parts.items() if part.z is None and "z" not in part.unknown]
        if unplaced and (self.is_dynamic or len(unplaced) < len(self.parts)):
            raise InvalidValue(
                Message(
                    "invalid-rotor",
                    'give "{name}" its `z`: only a rotor that lies all in one plane needs none',
                    name=unplaced[0],
                )
            )
        if self.figure:
            check_listed(self.figure.masses, self.masses, Message("section", "the masses"))
            check_listed(self.figure.corrections, self.corrections, Message("section", "the corrections"))
        return self

    def _check_unknowns(self) -> None:
        keys = [key for own in self.unknown.values() for key in own]
        if len(keys) > 4 or keys.count("z") > 2:
            raise InvalidValue(
                Message(
                    "invalid-rotor",
                    "balance fixes at most four unknowns, and at most two of them planes. This rotor has {count}, "
                    "counting two for each correction",
                    count=len(keys),
                )
            )
        for key in "angle", "z":
            if keys.count(key) == len(self.parts):
                raise InvalidValue(
                    Message(
                        "invalid-rotor", 'give one mass its "{key}": the others are measured from it', key=key
                    )
                )
