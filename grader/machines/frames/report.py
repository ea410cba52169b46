"""What `analyze` says of frames and points that move in space."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.frames.spec import FramesSpec, Moving
from grader.machines.kind import Reporter
from grader.machines.space.usual_marks import view_and_axes
from grader.machines.tables import (
    ACCELERATION,
    ALPHA,
    LENGTH,
    OMEGA,
    POSITION,
    RELATIVE_MOTION,
    VELOCITY,
    Readout,
    listing,
)
from grader.messages.message import Message

_OF_A_POINT = (
    POSITION,
    VELOCITY,
    ACCELERATION,
    Readout("speed", Message("output-of-point", "speed"), "m/s"),
    Readout("tangent", Message("output", "tangent")),
    Readout("normal", Message("output", "normal")),
    Readout("tangential_acceleration", Message("output", "tangential acceleration"), "m/s^2"),
    Readout("normal_acceleration", Message("output", "normal acceleration"), "m/s^2"),
    Readout("radius_of_curvature", Message("output", "radius of curvature"), LENGTH),
    Readout("centre_of_curvature", Message("output", "centre of curvature"), LENGTH),
)
_IN_A_FRAME = (Readout("coordinates", Message("output", "coordinates"), LENGTH), *RELATIVE_MOTION)
_OF_A_FRAME = (
    Readout("origin", Message("output", "origin"), LENGTH),
    Readout("x_axis", Message("output", "x axis")),
    Readout("y_axis", Message("output", "y axis")),
    Readout("z_axis", Message("output", "z axis")),
    OMEGA,
    Readout("omega_in_own_axes", Message("output", "omega in own axes"), "rad/s"),
    ALPHA,
    Readout("alpha_in_own_axes", Message("output", "alpha in own axes"), "rad/s^2"),
    Readout("velocity_at_fixed_origin", Message("output", "velocity at fixed origin"), "m/s"),
    Readout("axis_point", Message("output", "axis point"), LENGTH),
    Readout("axis_direction", Message("output", "axis direction")),
    Readout("axis_velocity", Message("output", "axis velocity"), "m/s"),
    Readout("slide_speed", Message("output", "slide speed"), "m/s"),
    Readout("pitch", Message("output", "pitch"), f"{LENGTH}/rad"),
    Readout("fixed_cone", Message("output", "fixed cone"), "deg"),
    Readout("moving_cone", Message("output", "moving cone"), "deg"),
)
_ACCELERATIONS = ("rad/s^2", "m/s^2")


def _tables(moving: Analysis[FramesSpec, Moving]) -> Iterator[ResultTable]:
    for point in moving.spec.points:
        yield listing(moving, Message("table", "Point {point}", point=point), point, _OF_A_POINT)
        for frame in moving.spec.frames:
            title = Message("table", "Point {point} and frame {frame}", point=point, frame=frame)
            yield listing(moving, title, f"{point}.{frame}", _IN_A_FRAME)
    for frame in moving.spec.frames:
        title = Message("table", "Frame {frame}, and its screw axis", frame=frame)
        yield listing(moving, title, frame, _OF_A_FRAME)


def _usual_marks(moving: Analysis[FramesSpec, Moving]) -> dict[str, Any]:
    """Each point with its velocity and acceleration, each frame's turning, and a line to each from its carrier."""
    frames, points = moving.spec.frames, moving.spec.points
    places = {name: f"{name}.origin" for name in frames} | {name: f"{name}.position" for name in points}
    arrows = _rates_of_points(moving)
    omegas = {name: f"{name}.omega" for name in frames if moving[f"{name}.omega"].any()}
    # A plane view shows a turn about z, but no other.
    tilts = [np.array([0, 0, moving[omega][:2].any()]) for omega in omegas.values()]
    directions = [moving[arrow["direction"]] for arrow in arrows]
    marks = view_and_axes([moving[at] for at in places.values()], [*tilts, *directions])
    for name, omega in omegas.items():
        spin = {"at": places[name], "label": f"$ω_{name}$"}
        if marks["view"] == "xy":
            marks.setdefault("rotations", []).append(spin | {"axis": omega})
        else:
            arrows.append(spin | {"direction": omega, "mm": "20"})
    lines = [
        {"through": [places.get(part.on or "", "[0, 0, 0]"), places[name]], "pen": "dashed"}
        for name, part in (*frames.items(), *points.items())
    ]
    return marks | {
        "arrows": arrows,
        "points": [{"at": name, "label": f"${name}$"} for name in points],
        "lines": lines,
    }


def _rates_of_points(moving: Analysis[FramesSpec, Moving]) -> list[dict[str, str]]:
    return [
        {"at": name, "direction": f"{name}.{rate}", "label": f"${rate[0]}_{name}$", "pen": pen}
        for name in moving.spec.points
        for rate, pen in (("velocity", "thick"), ("acceleration", "solid"))
        if moving[f"{name}.{rate}"].any()
    ]


REPORTER = Reporter(
    title=Message("kind", "Frames"),
    tables=_tables,
    usual_marks=_usual_marks,
)
