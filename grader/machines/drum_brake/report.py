"""What `analyze` says of a drum brake."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.drum_brake.solver import Brake
from grader.machines.drum_brake.spec import DrumBrakeSpec
from grader.machines.kind import Reporter
from grader.machines.tables import LENGTH, YES_OR_NO, Readout, by_column, listing
from grader.messages.message import Message

_SENSES = {"cw": Message("drum-turns", "clockwise"), "ccw": Message("drum-turns", "counter-clockwise")}
_OF_A_SENSE = (
    Readout("force", Message("output", "force on the lever"), "N"),
    Readout("torque", Message("output", "braking torque"), "N*m"),
    Readout("tight", Message("output", "tight side"), "N"),
    Readout("slack", Message("output", "slack side"), "N"),
    Readout("normal_force", Message("output", "normal force"), "N"),
    Readout("friction_force", Message("output", "friction force"), "N"),
    Readout("reaction", Message("output", "reaction at the pivot"), "N"),
    Readout("greatest_pressure", Message("output", "greatest pressure"), "MPa"),
    Readout("self_locking", Message("output", "self-locking"), YES_OR_NO),
    Readout("locking_friction", Message("output", "friction at which it locks")),
)
_RATIO = Readout("ratio", Message("output", "ratio of tensions"))
_RADIUS = Readout("friction_radius", Message("output", "radius at which the friction acts"), LENGTH)


def _tables(brake: Analysis[DrumBrakeSpec, Brake]) -> Iterator[ResultTable]:
    yield by_column(brake, Message("table", "For each sense of rotation"), _SENSES, _OF_A_SENSE)
    if brake.spec.band:
        yield listing(brake, Message("table", "Band"), "band", [_RATIO])
    else:
        yield listing(brake, Message("table", "Shoe"), "shoe", [_RADIUS])


REPORTER = Reporter(title=Message("kind", "Drum brake"), tables=_tables)
