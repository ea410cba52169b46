"""What `analyze` says of a rigid body."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.rigid_body.spec import RigidBodySpec, SolvedBody
from grader.machines.tables import LENGTH, Readout, by_column, by_row, listing
from grader.messages.message import Message

_PROPERTIES = (
    Readout("mass", Message("output", "mass"), "kg"),
    Readout("centre", Message("output", "centre of mass"), LENGTH),
    Readout("inertia", Message("output", "inertia about it"), "kg*m^2"),
    Readout("gyration", Message("output", "radius of gyration"), LENGTH),
    Readout("inertia_left", Message("output", "inertia that the lumped masses lack"), "kg*m^2"),
)
_OF_A_POINT = (
    Readout("distance", Message("output", "distance to the centre of mass"), LENGTH),
    Readout("inertia", Message("output", "moment of inertia"), "kg*m^2"),
    Readout("period", Message("output", "period as a pendulum"), "s"),
    Readout("percussion_centre", Message("output", "centre of percussion"), LENGTH),
    Readout("percussion_distance", Message("output", "distance to it"), LENGTH),
    Readout("own_mass", Message("output", "equivalent mass at the point"), "kg"),
    Readout("partner_mass", Message("output", "equivalent mass at the centre of percussion"), "kg"),
    Readout("share", Message("output", "lumped mass"), "kg"),
)


def _tables(body: Analysis[RigidBodySpec, SolvedBody]) -> Iterator[ResultTable]:
    yield by_row(body, Message("table", "Parts; a hole is negative"), list(body.spec.parts), _PROPERTIES)
    yield listing(body, Message("table", "The whole body"), "body", _PROPERTIES)
    yield by_column(body, Message("table", "About each point"), list(body.spec.points), _OF_A_POINT)


def _usual_marks(body: Analysis[RigidBodySpec, SolvedBody]) -> dict[str, Any]:
    return {"names": {name: name for name in body.spec.parts}, "axes": True}


REPORTER = Reporter(title=Message("kind", "Rigid body"), tables=_tables, usual_marks=_usual_marks)
