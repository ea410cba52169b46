"""What each formula of a machine measures. Every field of a spec is one of these, so that its unit is checked."""

from dataclasses import dataclass, replace
from typing import Annotated, Any

from pydantic import GetCoreSchemaHandler
from pydantic_core import CoreSchema, core_schema

from grader.machines.formula import Formula


@dataclass(frozen=True)
class Takes:
    """Marks a field with one unit of each dimension that it may have. With none, any will do."""

    units: tuple[str, ...] = ()

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_after_validator_function(self._marked, handler(source))

    def _marked(self, written: object) -> object:
        return replace(written, takes=self.units) if isinstance(written, Formula) else written


PureNumber = Annotated[Formula, Takes(("",))]
Length = Annotated[Formula, Takes(("mm",))]
"""A length, or a place as a vector of lengths."""
Angle = Annotated[Formula, Takes(("deg",))]
Time = Annotated[Formula, Takes(("s",))]
Mass = Annotated[Formula, Takes(("kg",))]
MassPerLength = Annotated[Formula, Takes(("kg/m",))]
Inertia = Annotated[Formula, Takes(("kg*m^2",))]
Force = Annotated[Formula, Takes(("N",))]
Torque = Annotated[Formula, Takes(("N*m",))]
Power = Annotated[Formula, Takes(("kW",))]
Pressure = Annotated[Formula, Takes(("MPa",))]
Density = Annotated[Formula, Takes(("kg/m^3",))]
Unbalance = Annotated[Formula, Takes(("kg*m",))]
Stiffness = Annotated[Formula, Takes(("N/m",))]
TorsionalStiffness = Annotated[Formula, Takes(("N*m/rad",))]
Damping = Annotated[Formula, Takes(("N*s/m",))]
TorsionalDamping = Annotated[Formula, Takes(("N*m*s/rad",))]
Velocity = Annotated[Formula, Takes(("m/s",))]
Acceleration = Annotated[Formula, Takes(("m/s^2",))]
AngularSpeed = Annotated[Formula, Takes(("rpm",))]
AngularAcceleration = Annotated[Formula, Takes(("rad/s^2",))]
AnyUnit = Annotated[Formula, Takes()]
"""A direction, a sign or a free vector. Its components must still all measure the same thing."""
