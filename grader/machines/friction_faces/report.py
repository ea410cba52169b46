"""What `analyze` says of friction faces."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.friction_faces.solver import Faces
from grader.machines.friction_faces.spec import FrictionFacesSpec
from grader.machines.kind import Reporter
from grader.machines.tables import LENGTH, YES_OR_NO, Readout, by_column, listing
from grader.messages.message import Message

_OF_A_FACE = (
    Readout("width", Message("output", "width of the face"), LENGTH),
    Readout("normal_force", Message("output", "normal force on each face"), "N"),
    Readout("greatest_pressure", Message("output", "greatest pressure"), "MPa"),
    Readout("least_pressure", Message("output", "least pressure"), "MPa"),
    Readout("mean_pressure", Message("output", "mean pressure"), "MPa"),
    Readout("engaging_force", Message("output", "force to engage"), "N"),
    Readout("torque", Message("output", "friction torque"), "N*m"),
)
_OF_A_SCREW = (
    Readout("lead_angle", Message("output", "lead angle"), "deg"),
    Readout("torque", Message("output", "torque to raise"), "N*m"),
    Readout("lowering_torque", Message("output", "torque to lower"), "N*m"),
    Readout("efficiency", Message("output", "efficiency"), "%"),
    Readout("reverse_efficiency", Message("output", "efficiency when the load drives"), "%"),
    Readout("self_locking", Message("output", "self-locking"), YES_OR_NO),
    Readout("locking_friction", Message("output", "friction at which it locks")),
)
_OF_THE_SHAFT = (
    Readout("force", Message("output", "axial force"), "N"),
    Readout("torque", Message("output", "torque"), "N*m"),
    Readout("power", Message("output", "power"), "kW"),
)
_SCREW = {"thread": Message("screw-part", "thread alone"), "total": Message("screw-part", "whole screw")}


def _tables(faces: Analysis[FrictionFacesSpec, Faces]) -> Iterator[ResultTable]:
    yield listing(faces, Message("table", "On the shaft"), "total", _OF_THE_SHAFT)
    if faces.spec.thread:
        yield by_column(faces, Message("table", "Screw"), _SCREW, _OF_A_SCREW)
    if faces.spec.faces:
        yield by_column(faces, Message("table", "Faces"), list(faces.spec.faces), _OF_A_FACE)


REPORTER = Reporter(title=Message("kind", "Friction faces"), tables=_tables)
