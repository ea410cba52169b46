"""What `analyze` says of an in-line engine."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.engine.solver import Engine
from grader.machines.engine.spec import EngineSpec
from grader.machines.kind import Reporter
from grader.machines.tables import FORCE, MOMENT, Readout, by_row, listing
from grader.messages.message import Message

_OF_A_CYLINDER = (
    Readout("primary_force", Message("output", "primary force"), "N"),
    Readout("secondary_force", Message("output", "secondary force"), "N"),
    Readout("primary_moment", Message("output", "primary moment"), "N*m"),
    Readout("secondary_moment", Message("output", "secondary moment"), "N*m"),
)
_ORDERS = {"primary": Message("engine-order", "primary"), "secondary": Message("engine-order", "secondary")}
_OF_AN_ORDER = (
    FORCE,
    Readout("force_phase", Message("output", "force phase"), "deg"),
    MOMENT,
    Readout("moment_phase", Message("output", "moment phase"), "deg"),
)
_OF_BOTH = (
    Readout("peak_force", Message("output", "peak force"), "N"),
    Readout("peak_moment", Message("output", "peak moment"), "N*m"),
    FORCE,
    MOMENT,
)


def _tables(engine: Analysis[EngineSpec, Engine]) -> Iterator[ResultTable]:
    cylinders = list(engine.spec.cylinders)
    yield by_row(engine, Message("table", "Amplitudes of each cylinder"), cylinders, _OF_A_CYLINDER)
    yield by_row(engine, Message("table", "Amplitudes of the engine"), _ORDERS, _OF_AN_ORDER)
    yield listing(engine, Message("table", "Both orders together"), "total", _OF_BOTH)


REPORTER = Reporter(
    title=Message("kind", "Engine"),
    tables=_tables,
)
