"""What `analyze` says of a pair of spur gears."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.spur_pair.solver.meshing import SpurPair
from grader.machines.spur_pair.spec import SpurPairSpec
from grader.machines.tables import LEAST_TEETH, LENGTH, TEETH, YES_OR_NO, Readout, by_column, listing
from grader.messages.message import Message

_GEARS = {"driver": Message("gear", "driver"), "driven": Message("gear", "driven")}
_GREATEST_ADDENDUM = Readout("greatest_addendum", Message("output", "greatest addendum"), LENGTH)
_OF_A_GEAR = (
    TEETH,
    Readout("pitch_radius", Message("output", "pitch radius"), LENGTH),
    Readout("base_radius", Message("output", "base radius"), LENGTH),
    Readout("tip_radius", Message("output", "tip radius"), LENGTH),
    Readout("root_radius", Message("output", "root radius"), LENGTH),
    Readout("working_radius", Message("output", "working radius"), LENGTH),
    Readout("base_thickness", Message("output", "thickness on the base circle"), LENGTH),
    Readout("pitch_thickness", Message("output", "thickness on the pitch circle"), LENGTH),
    Readout("working_thickness", Message("output", "thickness on the working circle"), LENGTH),
    Readout("tip_thickness", Message("output", "tip thickness"), LENGTH),
    Readout("approach_angle", Message("output", "approach angle"), "deg"),
    Readout("recess_angle", Message("output", "recess angle"), "deg"),
    _GREATEST_ADDENDUM,
    Readout("least_shift", Message("output", "least shift with no undercut")),
    Readout("undercut", Message("output", "undercut"), YES_OR_NO),
    Readout("lead", Message("output", "lead of the helix"), LENGTH),
    Readout("virtual_teeth", Message("output", "virtual teeth")),
    Readout("speed", Message("output", "speed of rotation"), "rpm"),
    Readout("torque", Message("output", "torque"), "N*m"),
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
    Readout("shift_sum", Message("output", "sum of shifts for no backlash")),
    Readout("transverse_module", Message("output", "transverse module"), LENGTH),
    Readout("transverse_pressure_angle", Message("output", "transverse pressure angle"), "deg"),
    Readout("base_helix_angle", Message("output", "base helix angle"), "deg"),
    Readout("axial_pitch", Message("output", "axial pitch"), LENGTH),
)
_OF_THE_CONTACT = (
    Readout("approach_length", Message("output", "approach length"), LENGTH),
    Readout("recess_length", Message("output", "recess length"), LENGTH),
    Readout("path_of_contact", Message("output", "path of contact"), LENGTH),
    Readout("arc_of_action", Message("output", "arc of action"), LENGTH),
    Readout("contact_ratio", Message("output", "contact ratio")),
    Readout("overlap_ratio", Message("output", "overlap ratio")),
    Readout("total_contact_ratio", Message("output", "total contact ratio")),
    Readout("greatest_approach", Message("output", "greatest approach length"), LENGTH),
    Readout("greatest_recess", Message("output", "greatest recess length"), LENGTH),
    _GREATEST_ADDENDUM._replace(label=Message("output", "greatest addendum of the rack")),
    LEAST_TEETH,
    Readout("least_pinion", Message("output", "least teeth at this ratio")),
    Readout("interference", Message("output", "interference"), YES_OR_NO),
    Readout("buildable", Message("output", "buildable"), YES_OR_NO),
)
_OF_THE_LOADS = (
    Readout("pitch_line_speed", Message("output", "pitch line speed"), "m/s"),
    Readout("approach_sliding", Message("output", "sliding speed where contact starts"), "m/s"),
    Readout("recess_sliding", Message("output", "sliding speed where contact ends"), "m/s"),
    Readout("power", Message("output", "power"), "kW"),
    Readout("tangential_force", Message("output", "tangential force"), "N"),
    Readout("radial_force", Message("output", "radial force"), "N"),
    Readout("axial_force", Message("output", "axial force"), "N"),
    Readout("normal_force", Message("output", "total force on the tooth"), "N"),
)


def _tables(pair: Analysis[SpurPairSpec, SpurPair]) -> Iterator[ResultTable]:
    mesh = pair.spec.mesh_name
    gears = {name: label for name, label in _GEARS.items() if f"{name}.teeth" in pair}
    yield by_column(pair, Message("table", "Gears"), gears, _OF_A_GEAR)
    yield listing(pair, Message("table", "Mesh"), mesh, _OF_THE_MESH)
    yield listing(pair, Message("table", "Contact"), mesh, _OF_THE_CONTACT)
    if pair.spec.speed or pair.spec.torque:
        yield listing(pair, Message("table", "Speeds and forces"), mesh, _OF_THE_LOADS)


def _usual_marks(pair: Analysis[SpurPairSpec, SpurPair]) -> dict[str, str]:
    if pair.spec.rack:
        return {"view": "teeth"}
    if pair.spec.helix_angle:
        return {"view": "helix"}
    return {"view": "shift"} if pair.spec.shift else {}


REPORTER = Reporter(title=Message("kind", "Spur pair"), tables=_tables, usual_marks=_usual_marks)
