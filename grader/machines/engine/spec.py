"""An in-line engine, as a problem file describes it."""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.engine.solver import ORDERS, Engine, EngineCylinder, peak, resultant, value_at
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, AngularSpeed, Length, Mass
from grader.machines.spec import FigureSpec, MachineSpec, Solved, check_listed, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

_SHARED = ("mass", "crank", "rod")


class CylinderSpec(Strict):
    """One cylinder. What it leaves out is taken from the engine."""

    phase: Angle
    z: Length | None = None
    mass: Mass | None = None
    crank: Length | None = None
    rod: Length | None = None


class EngineFigure(FigureSpec):
    """The labels of an engine's figure."""

    phases: dict[str, Wording] = Field(default_factory=dict)
    spacing: Wording | None = None
    rotation: Wording | None = None


class EngineSpec(MachineSpec):
    """A machine of the kind `engine`."""

    kind: Literal["engine"]
    cylinders: dict[str, CylinderSpec] = Field(min_length=1)
    speed: AngularSpeed
    mass: Mass | None = None
    crank: Length | None = None
    rod: Length | None = None
    spacing: Length | None = None
    about: Length | None = None
    angle: Angle | None = None
    figure: EngineFigure | None = None

    output_units = {
        "N": "force peak_force primary_force secondary_force",
        "N*m": "moment peak_moment primary_moment secondary_moment",
        "rad": "force_phase moment_phase",
    }
    directions = ("force_phase", "moment_phase")

    def solve(self, values: Values, size: int) -> Solved[Engine]:
        """The primary and secondary shaking forces and moments."""
        with np.errstate(all="ignore"):
            engine = self._engine(values, size)
            outputs = _outputs(engine, scalar(self.angle, values) if self.angle else None)
            faults = first_faults(engine.checks())
        return Solved(engine, outputs, faults, np.zeros(size, dtype=bool))

    def _engine(self, values: Values, size: int) -> Engine:
        def number(formula: Formula | None) -> Array:
            return np.broadcast_to(scalar(formula, values) if formula else 0.0, size)

        cylinders = {}
        for place, (name, own) in enumerate(self.cylinders.items()):
            mass, crank, rod = (number(getattr(own, key) or getattr(self, key)) for key in _SHARED)
            z = number(own.z) if own.z else place * number(self.spacing)
            cylinders[name] = EngineCylinder(mass, crank, rod, number(own.phase), z)
        stations = np.array([cylinder.z for cylinder in cylinders.values()])
        middle = (stations.min(axis=0) + stations.max(axis=0)) / 2
        return Engine(cylinders, number(self.speed), number(self.about) if self.about else middle)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for name, own in self.cylinders.items():
            if name in (*ORDERS, "total"):
                raise InvalidValue(
                    Message(
                        "name-taken",
                        '"{name}" names some of the outputs: give the cylinder another name',
                        name=name,
                    )
                )
            if missing := [key for key in _SHARED if not getattr(own, key) and not getattr(self, key)]:
                raise InvalidValue(
                    Message(
                        "invalid-engine",
                        'give `{key}`, for the whole engine or for "{name}"',
                        key=missing[0],
                        name=name,
                    )
                )
            if bool(own.z) == bool(self.spacing) and len(self.cylinders) > 1:
                raise InvalidValue(
                    Message(
                        "invalid-engine",
                        'give either the `spacing` or a `z` for every cylinder: see "{name}"',
                        name=name,
                    )
                )
        if self.figure:
            check_listed(self.figure.phases, self.cylinders, Message("section", "the cylinders"))
        return self


def _outputs(engine: Engine, angle: Array | None) -> dict[str, Array]:
    outputs = {}
    for effect, shares in engine.shares().items():
        total = resultant(shares)
        for row, order in enumerate(ORDERS):
            outputs[f"{order}.{effect}"] = np.abs(total[row])
            phase = np.round(np.angle(total[row]), 12) % (2 * np.pi)
            outputs[f"{order}.{effect}_phase"] = np.where(total[row] == 0, np.nan, phase)
            for name, share in zip(engine.cylinders, shares, strict=True):
                outputs[f"{name}.{order}_{effect}"] = np.abs(share[row])
        outputs[f"total.peak_{effect}"] = peak(total)
        if angle is not None:
            outputs[f"total.{effect}"] = value_at(total, angle)
    return outputs
