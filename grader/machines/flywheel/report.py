"""What `analyze` says of a flywheel."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.flywheel.solver import Cycle
from grader.machines.flywheel.spec import FlywheelSpec
from grader.machines.kind import Reporter
from grader.machines.tables import Readout, listing
from grader.messages.message import Message

_OF_THE_CYCLE = (
    Readout("work", Message("output", "work"), "J"),
    Readout("mean_torque", Message("output", "mean torque"), "N*m"),
    Readout("power", Message("output", "mean power"), "kW"),
    Readout("energy_swing", Message("output", "greatest fluctuation of energy"), "J"),
    Readout("fastest_at", Message("output", "fastest at"), "deg"),
    Readout("slowest_at", Message("output", "slowest at"), "deg"),
)
_OF_THE_FLYWHEEL = (
    Readout("inertia", Message("output", "moment of inertia"), "kg*m^2"),
    Readout("fluctuation", Message("output", "coefficient of fluctuation of speed")),
    Readout("greatest_speed", Message("output", "greatest speed"), "rpm"),
    Readout("least_speed", Message("output", "least speed"), "rpm"),
    Readout("greatest_acceleration", Message("output", "greatest acceleration"), "rad/s^2"),
    Readout("greatest_retardation", Message("output", "greatest retardation"), "rad/s^2"),
)


def _tables(flywheel: Analysis[FlywheelSpec, Cycle]) -> Iterator[ResultTable]:
    yield listing(flywheel, Message("table", "Over a cycle"), "flywheel", _OF_THE_CYCLE)
    yield listing(flywheel, Message("table", "Flywheel"), "flywheel", _OF_THE_FLYWHEEL)


REPORTER = Reporter(title=Message("kind", "Flywheel"), tables=_tables)
