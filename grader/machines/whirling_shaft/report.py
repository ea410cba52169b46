"""What `analyze` says of a shaft that bends."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.machines.kind import Reporter
from grader.machines.tables import FORCE, LENGTH, Readout, by_column, by_row, listing
from grader.machines.whirling_shaft.solver import Shaft
from grader.machines.whirling_shaft.spec import SHAFT, WhirlingShaftSpec
from grader.messages.message import Message

_CRITICAL = Readout("critical_speed", Message("output", "critical speed"), "rpm")
_ESTIMATES = (
    Readout("dunkerley", Message("output", "Dunkerley's lower bound"), "rpm"),
    Readout("rayleigh", Message("output", "Rayleigh's upper bound"), "rpm"),
)
_OF_A_DISC = (
    Readout("deflection", Message("output", "static deflection"), LENGTH),
    Readout("deflection_alone", Message("output", "static deflection, alone"), LENGTH),
    Readout("stiffness", Message("output", "stiffness"), "N/m"),
    Readout("speed_alone", Message("output", "critical speed, alone"), "rpm"),
    Readout("whirl", Message("output", "whirl, along the eccentricity"), LENGTH),
)
_OF_A_SUPPORT = (FORCE, Readout("whirl_force", Message("output", "force of the whirl"), "N"))


def _tables(shaft: Analysis[WhirlingShaftSpec, Shaft]) -> Iterator[ResultTable]:
    count = sum(name.endswith(".critical_speed") for name in shaft.solved.outputs)
    modes = {f"mode{n}": Message("mode", "Mode {n}", n=n) for n in range(1, count + 1)}
    yield by_row(
        shaft, Message("table", "Critical speeds"), modes, [_CRITICAL, _CRITICAL._replace(unit="rad/s")]
    )
    yield listing(shaft, Message("table", "Estimates of the first"), "estimate", _ESTIMATES)
    parts: dict[str, Printable] = {name: name for name in shaft.spec.discs}
    if shaft.spec.density:
        parts[SHAFT] = Message("bare-shaft", "bare shaft")
    yield by_column(shaft, Message("table", "Masses"), parts, _OF_A_DISC)
    yield by_row(shaft, Message("table", "Loads on the supports"), list(shaft.spec.supports), _OF_A_SUPPORT)


def _usual_marks(shaft: Analysis[WhirlingShaftSpec, Shaft]) -> dict[str, Any]:
    return {"labels": {name: name for name in (*shaft.spec.discs, *shaft.spec.supports)}}


REPORTER = Reporter(title=Message("kind", "Whirling shaft"), tables=_tables, usual_marks=_usual_marks)
