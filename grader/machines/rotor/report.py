"""What `analyze` says of a rotor."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.rotor.solver import Balance
from grader.machines.rotor.spec import RotorSpec
from grader.machines.tables import ANGLE, LENGTH, Readout, by_row
from grader.messages.message import Message

_MASS = Readout("mass", Message("output", "mass"), "kg")
_UNBALANCE = Readout("unbalance", Message("output", "unbalance"), f"kg*{LENGTH}")


def _tables(rotor: Analysis[RotorSpec, Balance]) -> Iterator[ResultTable]:
    yield by_row(rotor, Message("table", "Masses"), list(rotor.spec.masses), [_UNBALANCE])
    title = Message("table", "Masses to add, counter-clockwise from +x")
    yield by_row(rotor, title, list(rotor.spec.corrections), [_MASS, ANGLE, _UNBALANCE])


REPORTER = Reporter(
    title=Message("kind", "Rotor"),
    tables=_tables,
    near_singular=Message("near-singular", "a correction is so small that its angle is poorly defined."),
)
