"""What `analyze` says of a rolling body."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.rolling_body.solver import RollingBody
from grader.machines.rolling_body.spec import RollingBodySpec
from grader.machines.tables import (
    ACCELERATION,
    ALPHA,
    DISTANCE,
    OMEGA,
    VELOCITY,
    YES_OR_NO,
    Readout,
    by_column,
    by_row,
    listing,
)
from grader.messages.message import Message

_MOTIONS = {"body": Message("rolling", "as it moves"), "rolling": Message("rolling", "if it rolled")}
_AT_THE_START = (
    Readout("slips", Message("output", "it slips"), YES_OR_NO),
    ACCELERATION,
    ALPHA,
    Readout("sliding_acceleration", Message("output", "acceleration of the sliding"), "m/s^2"),
    Readout("normal_force", Message("output", "normal force"), "N"),
    Readout("friction_force", Message("output", "friction force"), "N"),
    Readout("least_friction", Message("output", "least coefficient of friction")),
)
_LATER = (
    DISTANCE,
    VELOCITY,
    OMEGA,
    Readout("work", Message("output", "work of the loads and the weight"), "J"),
    Readout("kinetic_energy", Message("output", "kinetic energy"), "J"),
    Readout("heat", Message("output", "heat"), "J"),
)
_LIMIT = Readout("slipping_force", Message("output", "force at which it starts to slip"), "N")


def _tables(body: Analysis[RollingBodySpec, RollingBody]) -> Iterator[ResultTable]:
    title = Message("table", "From rest, positive towards +x and counter-clockwise")
    yield by_column(body, title, _MOTIONS, _AT_THE_START)
    yield by_row(body, Message("table", "Pulls"), list(body.spec.pulls), [_LIMIT])
    if body.spec.time:
        yield listing(body, Message("table", "After the time given"), "body", _LATER)


def _usual_marks(body: Analysis[RollingBodySpec, RollingBody]) -> dict[str, Any]:
    return {"pulls": {name: {"label": name} for name in body.spec.pulls}}


REPORTER = Reporter(title=Message("kind", "Rolling body"), tables=_tables, usual_marks=_usual_marks)
