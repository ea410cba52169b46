"""What `analyze` says of a gyroscope."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.gyroscope.spec import GyroscopeSpec, Spinning
from grader.machines.kind import Reporter
from grader.machines.tables import FORCE, Readout, by_row, listing
from grader.messages.message import Message

_OF_THE_ROTOR = (
    Readout("inertia", Message("output", "moment of inertia"), "kg*m^2"),
    Readout("momentum", Message("output", "angular momentum of the spin"), "kg*m^2/s"),
)
_OF_THE_CARRIER = (
    Readout("rate", Message("output", "angular velocity"), "rad/s"),
    Readout("couple", Message("output", "gyroscopic couple on it"), "N*m"),
)
_OF_A_ROCKING = Readout(
    "greatest_acceleration", Message("output", "greatest angular acceleration"), "rad/s^2"
)
_OF_A_BEARING = (FORCE, Readout("gyroscopic_force", Message("output", "gyroscopic part"), "N"))
_OF_A_PIVOT = (
    Readout("precession", Message("output", "rate, counter-clockwise from above"), "rad/s"),
    Readout("period", Message("output", "period"), "s"),
    Readout("moment", Message("output", "moment of the weights"), "N*m"),
    Readout("force", Message("output", "force of the pivot"), "N"),
)
_OF_A_GIMBAL = (
    Readout("torsional_stiffness", Message("output", "stiffness"), "N*m/rad"),
    Readout("angle", Message("output", "tilt, front end up"), "deg"),
    Readout("small_angle", Message("output", "the same, taken as small"), "deg"),
    Readout("sensitivity", Message("output", "tilt over the rate of turn"), "s"),
)
_SIDES = {"front": Message("vehicle-side", "front"), "end_view": Message("vehicle-side", "From behind")}


def _tables(found: Analysis[GyroscopeSpec, Spinning]) -> Iterator[ResultTable]:
    yield listing(found, Message("table", "Rotor"), "rotor", _OF_THE_ROTOR)
    yield listing(found, Message("table", "Carrier (forward, left, up)"), "carrier", _OF_THE_CARRIER)
    yield listing(found, Message("table", "Pitching of the carrier"), "pitch", [_OF_A_ROCKING])
    yield listing(found, Message("table", "Rolling of the carrier"), "roll", [_OF_A_ROCKING])
    yield by_row(
        found,
        Message("table", "Forces of the bearings on the shaft"),
        list(found.spec.bearings),
        _OF_A_BEARING,
    )
    yield listing(found, Message("table", "Steady precession"), "pivot", _OF_A_PIVOT)
    yield listing(found, Message("table", "Gimbal"), "gimbal", _OF_A_GIMBAL)


def _usual_marks(found: Analysis[GyroscopeSpec, Spinning]) -> dict[str, Any]:
    labels = {"spin": "$ω$", "rate": "$Ω$", "speed": "$v$", "radius": "$R$"}
    labels |= {name: words.say(found.scene.language) for name, words in _SIDES.items()}
    return {"labels": labels | {name: name for name in found.spec.bearings}}


REPORTER = Reporter(title=Message("kind", "Gyroscope"), tables=_tables, usual_marks=_usual_marks)
