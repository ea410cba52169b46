"""What `analyze` says of a cam."""

from collections.abc import Iterator
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.cam.solver.profile import Cam
from grader.machines.cam.spec import CamSpec
from grader.machines.kind import Reporter, by_key
from grader.machines.tables import (
    ACCELERATION,
    ANGLE,
    LENGTH,
    POSITION,
    STROKE,
    VELOCITY,
    YES_OR_NO,
    Output,
    by_column,
    listing,
)
from grader.messages.message import Message

_AT_THE_ANGLE = (
    Output("displacement", Message("output", "displacement"), LENGTH),
    Output("slope", Message("output", "slope"), f"{LENGTH}/rad"),
    Output("second_derivative", Message("output", "second derivative"), f"{LENGTH}/rad^2"),
    Output("third_derivative", Message("output", "third derivative"), f"{LENGTH}/rad^3"),
    VELOCITY._replace(unit=f"{LENGTH}/s"),
    ACCELERATION._replace(unit=f"{LENGTH}/s^2"),
    Output("jerk", Message("output", "jerk"), f"{LENGTH}/s^3"),
)
_OF_THE_CONTACT = (POSITION, Output("pressure_angle", Message("output", "pressure angle"), "deg"))
_CURVES = {"pitch": Message("cam-curve", "pitch"), "profile": Message("cam-curve", "profile")}
_OF_A_CURVE = (
    POSITION,
    Output("radius", Message("output", "radius"), LENGTH),
    ANGLE,
    Output("curvature_radius", Message("output", "curvature radius"), LENGTH),
)
_PEAKS = (
    Output("peak_velocity", Message("output", "peak velocity"), f"{LENGTH}/s"),
    Output("peak_acceleration", Message("output", "peak acceleration"), f"{LENGTH}/s^2"),
    Output("peak_jerk", Message("output", "peak jerk"), f"{LENGTH}/s^3"),
)
_OVER_THE_TURN = (
    STROKE,
    Output("face_left", Message("output", "face left"), LENGTH),
    Output("face_right", Message("output", "face right"), LENGTH),
    *_PEAKS,
    Output("acceleration_jump", Message("output", "acceleration jump"), f"{LENGTH}/s^2"),
)
_OF_A_SEGMENT = (
    Output("duration", Message("output", "duration"), "s"),
    *_PEAKS,
    Output("peak_pressure_angle", Message("output", "peak pressure angle"), "deg"),
    Output("steepest_at", Message("output", "steepest at"), "deg"),
)
_OF_THE_PROFILE = (
    Output("least_curvature_radius", Message("output", "least curvature radius"), LENGTH),
    Output("sharpest_at", Message("output", "sharpest at"), "deg"),
    Output("undercut", Message("output", "undercut"), YES_OR_NO),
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
    input_units=by_key(base_radius="mm", radius="mm", offset="mm", lift="mm", angle="deg", speed="rpm"),
    tables=_tables,
    usual_marks=_usual_marks,
    near_singular=Message("near-singular", "the cam is nearly undercut."),
)
