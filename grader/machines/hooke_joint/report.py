"""What `analyze` says of Hooke's joint."""

from collections.abc import Iterator

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.hooke_joint.solver import Joint
from grader.machines.hooke_joint.spec import HookeJointSpec
from grader.machines.kind import Reporter
from grader.machines.tables import ACCELERATION, ANGLE, Readout, listing
from grader.messages.message import Message

_AT_THE_ANGLE = (
    ANGLE,
    Readout("speed", Message("output", "speed"), "rad/s"),
    ACCELERATION._replace(unit="rad/s^2"),
)
_OVER_A_TURN = (
    Readout("greatest_speed", Message("output", "greatest speed"), "rad/s"),
    Readout("least_speed", Message("output", "least speed"), "rad/s"),
    Readout("fluctuation", Message("output", "fluctuation")),
)
_SHAFTS = {"input": Message("shaft", "input"), "output": Message("shaft", "output")}


def _tables(joint: Analysis[HookeJointSpec, Joint]) -> Iterator[ResultTable]:
    yield listing(joint, Message("table", "Output shaft"), joint.spec.name, _AT_THE_ANGLE)
    yield listing(joint, Message("table", "Over a turn"), joint.spec.name, _OVER_A_TURN)


def _usual_marks(joint: Analysis[HookeJointSpec, Joint]) -> dict[str, str]:
    return {"shaft_angle": "$β$"} | {key: name.say(joint.scene.language) for key, name in _SHAFTS.items()}


REPORTER = Reporter(
    title=Message("kind", "Hooke joint"),
    tables=_tables,
    usual_marks=_usual_marks,
    near_singular=Message("near-singular", "the shafts are nearly at right angles, where the joint locks."),
)
