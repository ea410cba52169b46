"""A rotor to be balanced, as a problem file describes it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines import quantities
from grader.machines.rotor.solver import Balance, CorrectionPlane, Mass, balance
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, check_listed, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Values


class PlaneSpec(Strict):
    """A radius, in a plane square to the axis."""

    radius: quantities.Length
    z: quantities.Length | None = None

    def plane(self, values: Values) -> CorrectionPlane:
        """The plane as the solver takes it."""
        return CorrectionPlane(scalar(self.radius, values), scalar(self.z or ZERO, values))


class MassSpec(PlaneSpec):
    """A mass that unbalances the rotor."""

    mass: quantities.Mass
    angle: quantities.Angle

    def placed(self, values: Values) -> Mass:
        """The mass as the solver takes it."""
        radius, z = self.plane(values)
        return Mass(scalar(self.mass, values), radius, scalar(self.angle, values), z)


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
    corrections: dict[str, PlaneSpec]
    figure: RotorFigure | None = None

    output_units = {
        "kg": "mass",
        "rad": "angle",
        "kg*m": "unbalance",
    }
    directions = ("angle",)

    def solve(self, values: Values, size: int) -> Solved[Balance]:
        """The mass and angle of each correction."""
        masses = {name: mass.placed(values) for name, mass in self.masses.items()}
        rotor = balance(masses, {name: plane.plane(values) for name, plane in self.corrections.items()}, size)
        outputs = {
            f"{name}.{quantity}": getattr(correction, quantity)
            for name, correction in rotor.corrections.items()
            for quantity in ("mass", "angle", "unbalance")
        }
        for name, mass in rotor.masses.items():
            outputs[f"{name}.unbalance"] = mass.unbalance
        return Solved(rotor, outputs, rotor.faults, rotor.near_singular)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if len(self.corrections) not in (1, 2):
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
        parts: dict[str, PlaneSpec] = {**self.masses, **self.corrections}
        unplaced = [name for name, part in parts.items() if part.z is None]
        if unplaced and (len(self.corrections) == 2 or len(unplaced) < len(parts)):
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
