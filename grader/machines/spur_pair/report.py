"""What `analyze` says of a pair of spur gears."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.spur_pair.solver import SpurPair
from grader.machines.spur_pair.spec import SpurPairSpec
from grader.machines.tables import LEAST_TEETH, LENGTH, TEETH, YES_OR_NO, Readout, by_column, listing
from grader.messages.message import Message

_GEARS = {"driver": Message("gear", "driver"), "driven": Message("gear", "driven")}
_OF_A_GEAR = (
    TEETH,
    Readout("pitch_radius", Message("output", "pitch radius"), LENGTH),
    Readout("base_radius", Message("output", "base radius"), LENGTH),
    Readout("tip_radius", Message("output", "tip radius"), LENGTH),
    Readout("root_radius", Message("output", "root radius"), LENGTH),
    Readout("working_radius", Message("output", "working radius"), LENGTH),
    Readout("tip_thickness", Message("output", "tip thickness"), LENGTH),
    Readout("approach_angle", Message("output", "approach angle"), "deg"),
    Readout("recess_angle", Message("output", "recess angle"), "deg"),
)
_OF_THE_MESH = (
    Readout("ratio", Message("output", "ratio")),
    Readout("centre_distance", Message("output", "centre distance"), LENGTH),
    Readout("working_pressure_angle", Message("output", "working pressure angle"), "deg"),
    Readout("circular_pitch", Message("output", "circular pitch"), LENGTH),
    Readout("base_pitch", Message("output", "base pitch"), LENGTH),
    Readout("tooth_thickness", Message("output", "tooth thickness"), LENGTH),
    Readout("clearance", Message("output", "clearance"), LENGTH),
    Readout("backlash", Message("output", "backlash"), LENGTH),
)
_OF_THE_CONTACT = (
    Readout("approach_length", Message("output", "approach length"), LENGTH),
    Readout("recess_length", Message("output", "recess length"), LENGTH),
    Readout("path_of_contact", Message("output", "path of contact"), LENGTH),
    Readout("arc_of_action", Message("output", "arc of action"), LENGTH),
    Readout("contact_ratio", Message("output", "contact ratio")),
    LEAST_TEETH,
    Readout("interference", Message("output", "interference"), YES_OR_NO),
    Readout("buildable", Message("output", "buildable"), YES_OR_NO),
)


def _tables(pair: Analysis[SpurPairSpec, SpurPair]) -> Iterator[ResultTable]:
    yield by_column(pair, Message("table", "Gears"), _GEARS, _OF_A_GEAR)
    yield listing(pair, Message("table", "Mesh"), "pair", _OF_THE_MESH)
    yield listing(pair, Message("table", "Contact"), "pair", _OF_THE_CONTACT)


REPORTER = Reporter(
    title=Message("kind", "Spur pair"),
    tables=_tables,
)
