"""What `analyze` says of a governor."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.governor.spec import GOVERNOR, GovernorSpec, Running
from grader.machines.kind import Reporter
from grader.machines.tables import LENGTH, Readout, by_column, listing
from grader.messages.message import Message

_AT_A_RADIUS = (
    Readout("radius", Message("output", "radius"), LENGTH),
    Readout("arm_angle", Message("output", "angle of the arms"), "deg"),
    Readout("link_angle", Message("output", "angle of the links"), "deg"),
    Readout("height", Message("output", "height of the governor"), LENGTH),
    Readout("lift", Message("output", "lift of the sleeve"), LENGTH),
    Readout("spring_force", Message("output", "force of the spring"), "N"),
    Readout("controlling_force", Message("output", "controlling force"), "N"),
    Readout("speed", Message("output", "speed"), "rpm"),
)
_WITH_FRICTION = (
    Readout("rising_speed", Message("output", "speed to rise"), "rpm"),
    Readout("falling_speed", Message("output", "speed to fall"), "rpm"),
    Readout("insensitiveness", Message("output", "insensitiveness")),
)
_OVER_THE_RANGE = (
    Readout("range", Message("output", "range of speed"), "rpm"),
    Readout("sensitiveness", Message("output", "range over the mean speed")),
    Readout("range_with_friction", Message("output", "range with friction"), "rpm"),
)


def _tables(found: Analysis[GovernorSpec, Running]) -> Iterator[ResultTable]:
    radii, has_friction = list(found.spec.radii), "friction" in found.spec.model_fields_set
    readouts = (*_AT_A_RADIUS, *(_WITH_FRICTION if has_friction else ()))
    yield by_column(found, Message("table", "Equilibrium"), radii, readouts)
    if len(radii) > 1:
        title = Message("table", "From the first radius to the last")
        yield listing(found, title, GOVERNOR, _OVER_THE_RANGE if has_friction else _OVER_THE_RANGE[:2])


def _usual_marks(found: Analysis[GovernorSpec, Running]) -> dict[str, str]:
    return {"ball": "$m$", "sleeve": "$M$", "speed": "$n$", "radius": "$r$"}


REPORTER = Reporter(title=Message("kind", "Governor"), tables=_tables, usual_marks=_usual_marks)
