"""What `analyze` says of a pair of spur gears."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter, by_key
from grader.machines.spur_pair.solver import SpurPair
from grader.machines.spur_pair.spec import SpurPairSpec
from grader.machines.tables import LEAST_TEETH, LENGTH, TEETH, YES_OR_NO, Output, by_column, listing
from grader.messages.message import Message

_GEARS = {"driver": Message("gear", "driver"), "driven": Message("gear", "driven")}
_OF_A_GEAR = (
    TEETH,
    Output("pitch_radius", Message("output", "pitch radius"), LENGTH),
    Output("base_radius", Message("output", "base radius"), LENGTH),
    Output("tip_radius", Message("output", "tip radius"), LENGTH),
    Output("root_radius", Message("output", "root radius"), LENGTH),
    Output("working_radius", Message("output", "working radius"), LENGTH),
    Output("tip_thickness", Message("output", "tip thickness"), LENGTH),
    Output("approach_angle", Message("output", "approach angle"), "deg"),
    Output("recess_angle", Message("output", "recess angle"), "deg"),
)
_OF_THE_MESH = (
    Output("ratio", Message("output", "ratio")),
    Output("centre_distance", Message("output", "centre distance"), LENGTH),
    Output("working_pressure_angle", Message("output", "working pressure angle"), "deg"),
    Output("circular_pitch", Message("output", "circular pitch"), LENGTH),
    Output("base_pitch", Message("output", "base pitch"), LENGTH),
    Output("tooth_thickness", Message("output", "tooth thickness"), LENGTH),
    Output("clearance", Message("output", "clearance"), LENGTH),
    Output("backlash", Message("output", "backlash"), LENGTH),
)
_OF_THE_CONTACT = (
    Output("approach_length", Message("output", "approach length"), LENGTH),
    Output("recess_length", Message("output", "recess length"), LENGTH),
    Output("path_of_contact", Message("output", "path of contact"), LENGTH),
    Output("arc_of_action", Message("output", "arc of action"), LENGTH),
    Output("contact_ratio", Message("output", "contact ratio")),
    LEAST_TEETH,
    Output("interference", Message("output", "interference"), YES_OR_NO),
    Output("buildable", Message("output", "buildable"), YES_OR_NO),
)


def _tables(pair: Analysis[SpurPairSpec, SpurPair]) -> Iterator[ResultTable]:
    yield by_column(pair, Message("table", "Gears"), _GEARS, _OF_A_GEAR)
    yield listing(pair, Message("table", "Mesh"), "pair", _OF_THE_MESH)
    yield listing(pair, Message("table", "Contact"), "pair", _OF_THE_CONTACT)


REPORTER = Reporter(
    title=Message("kind", "Spur pair"),
    input_units=by_key(module="mm", centre_distance="mm", pressure_angle="deg"),
    tables=_tables,
)
