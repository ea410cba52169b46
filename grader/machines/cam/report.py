"""What `analyze` says of a cam."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.cam.solver.profile import Cam
from grader.machines.cam.spec import CamSpec
from grader.machines.kind import Reporter
from grader.machines.tables import (
    ACCELERATION,
    ANGLE,
    LENGTH,
    POSITION,
    STROKE,
    VELOCITY,
    YES_OR_NO,
    Readout,
    by_column,
    listing,
)
from grader.messages.message import Message

_AT_THE_ANGLE = (
    Readout("displacement", Message("output", "displacement"), LENGTH),
    Readout("slope", Message("output", "slope"), f"{LENGTH}/rad"),
    Readout("second_derivative", Message("output", "second derivative"), f"{LENGTH}/rad^2"),
    Readout("third_derivative", Message("output", "third derivative"), f"{LENGTH}/rad^3"),
    VELOCITY._replace(unit=f"{LENGTH}/s"),
    ACCELERATION._replace(unit=f"{LENGTH}/s^2"),
    Readout("jerk", Message("output", "jerk"), f"{LENGTH}/s^3"),
)
_OF_THE_CONTACT = (POSITION, Readout("pressure_angle", Message("output", "pressure angle"), "deg"))
_CURVES = {"pitch": Message("cam-curve", "pitch"), "profile": Message("cam-curve", "profile")}
_OF_A_CURVE = (
    POSITION,
    Readout("radius", Message("output", "radius"), LENGTH),
    ANGLE,
    Readout("curvature_radius", Message("output", "curvature radius"), LENGTH),
)
_PEAKS = (
    Readout("peak_velocity", Message("output", "peak velocity"), f"{LENGTH}/s"),
    Readout("peak_acceleration", Message("output", "peak acceleration"), f"{LENGTH}/s^2"),
    Readout("peak_jerk", Message("output", "peak jerk"), f"{LENGTH}/s^3"),
)
_OVER_THE_TURN = (
    STROKE,
    Readout("face_left", Message("output", "face left"), LENGTH),
    Readout("face_right", Message("output", "face right"), LENGTH),
    *_PEAKS,
    Readout("acceleration_jump", Message("output", "acceleration jump"), f"{LENGTH}/s^2"),
)
_OF_A_SEGMENT = (
    Readout("duration", Message("output", "duration"), "s"),
    *_PEAKS,
    Readout("peak_pressure_angle", Message("output", "peak pressure angle"), "deg"),
    Readout("steepest_at", Message("output", "steepest at"), "deg"),
)
_OF_THE_PROFILE = (
    Readout("least_curvature_radius", Message("output", "least curvature radius"), LENGTH),
    Readout("sharpest_at", Message("output", "sharpest at"), "deg"),
    Readout("undercut", Message("output", "undercut"), YES_OR_NO),
)


def _tables(cam: Analysis[CamSpec, Cam]) -> Iterator[ResultTable]:
    yield listing(cam, Message("table", "Follower, at the cam angle"), "follower", _AT_THE_ANGLE)
    yield listing(cam, Message("table", "Contact, in the fixed axes"), "contact", _OF_THE_CONTACT)
    yield by_column(cam, Message("table", "Pitch curve and profile, in the cam's axes"), _CURVES, _OF_A_CURVE)
    title = Message("table", "Follower, over the turn; the jerk leaves out jumps")
    yield listing(cam, title, "follower", _OVER_THE_TURN)
    yield by_column(cam, Message("table", "Segments"), list(cam.spec.programme), _OF_A_SEGMENT)
    yield listing(cam, Message("table", "Profile, over the turn"), "profile", _OF_THE_PROFILE)


def _usual_marks(cam: Analysis[CamSpec, Cam]) -> dict[str, Any]:
    return {"segments": {name: name for name in cam.spec.programme}}


REPORTER = Reporter(
    title=Message("kind", "Cam"),
    tables=_tables,
    usual_marks=_usual_marks,
    near_singular=Message("near-singular", "the cam is nearly undercut."),
)
