"""What `analyze` says of a belt drive."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.belt_drive.solver.drive import Drive
from grader.machines.belt_drive.spec import BeltDriveSpec
from grader.machines.kind import Reporter
from grader.machines.tables import LENGTH, Readout, by_column, listing
from grader.messages.message import Message

_OF_THE_BELT = (
    Readout("length", Message("output", "length of the belt"), LENGTH),
    Readout("speed", Message("output", "speed of the belt"), "m/s"),
    Readout("ratio", Message("output", "ratio of tensions")),
    Readout("tight", Message("output", "tight side"), "N"),
    Readout("slack", Message("output", "slack side"), "N"),
    Readout("centrifugal", Message("output", "centrifugal tension"), "N"),
    Readout("initial_tension", Message("output", "initial tension"), "N"),
    Readout("power", Message("output", "power"), "kW"),
    Readout("needed", Message("output", "belts needed")),
    Readout("best_speed", Message("output", "speed for the greatest power"), "m/s"),
    Readout("greatest_power", Message("output", "greatest power"), "kW"),
)
_OF_A_PULLEY = (
    Readout("wrap", Message("output", "angle of wrap"), "deg"),
    Readout("omega", Message("output", "turning speed"), "rpm"),
    Readout("best_omega", Message("output", "speed for the greatest power"), "rpm"),
    Readout("torque", Message("output", "torque"), "N*m"),
    Readout("shaft_load", Message("output", "load on the shaft"), "N"),
)


def _tables(drive: Analysis[BeltDriveSpec, Drive]) -> Iterator[ResultTable]:
    yield listing(drive, Message("table", "One belt, about to slip"), "belt", _OF_THE_BELT)
    yield by_column(drive, Message("table", "Pulleys"), list(drive.spec.pulleys), _OF_A_PULLEY)


def _usual_marks(drive: Analysis[BeltDriveSpec, Drive]) -> dict[str, Any]:
    return {"pulleys": {name: {"label": name} for name in drive.spec.pulleys}}


REPORTER = Reporter(title=Message("kind", "Belt drive"), tables=_tables, usual_marks=_usual_marks)
