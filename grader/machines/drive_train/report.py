"""What `analyze` says of a drive train."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.drive_train.spec import DriveTrainSpec
from grader.machines.kind import Reporter
from grader.machines.tables import ACCELERATION, LENGTH, Readout, by_column, listing
from grader.messages.message import Message

_AT_THE_START = (
    Readout("equivalent_inertia", Message("output", "equivalent inertia"), "kg*m^2"),
    ACCELERATION._replace(unit="rad/s^2"),
    Readout("torque_received", Message("output", "torque received"), "N*m"),
    Readout("tension", Message("output", "tension of the rope"), "N"),
    Readout("load_acceleration", Message("output", "acceleration of the load"), "m/s^2"),
)
_AT_THE_END = (
    Readout("speed", Message("output", "speed"), "rad/s"),
    Readout("speed", Message("output", "speed"), "rpm"),
    Readout("turned", Message("output", "angle turned"), "rev"),
    Readout("load_speed", Message("output", "speed of the load"), "m/s"),
    Readout("rise", Message("output", "rise of the load"), LENGTH),
)
_OF_THE_RUN = (
    Readout("time", Message("output", "duration"), "s"),
    Readout("start_energy", Message("output", "kinetic energy at the start"), "J"),
    Readout("end_energy", Message("output", "kinetic energy at the end"), "J"),
    Readout("heat", Message("output", "energy lost as heat"), "J"),
)


def _tables(train: Analysis[DriveTrainSpec, Any]) -> Iterator[ResultTable]:
    shafts = list(train.spec.shafts)
    yield by_column(train, Message("table", "Shafts, at the start"), shafts, _AT_THE_START)
    yield by_column(train, Message("table", "Shafts, at the end"), shafts, _AT_THE_END)
    yield listing(train, Message("table", "The run"), train.spec.name, _OF_THE_RUN)


def _usual_marks(train: Analysis[DriveTrainSpec, Any]) -> dict[str, Any]:
    return {"shafts": {name: {"label": name} for name in train.spec.shafts}}


REPORTER = Reporter(title=Message("kind", "Drive train"), tables=_tables, usual_marks=_usual_marks)
