"""A disc cam and its follower, as a problem file describes them."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.cam.solver.motion import (
    LAWS,
    ROUNDING,
    Segment,
    displacement_at,
    jumps,
    programme_checks,
)
from grader.machines.cam.solver.profile import Cam, Contact, Follower, Points
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, AngularSpeed, Length, PureNumber
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, check_listed, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, ShapeError, Values

_SENSES = {"ccw": 1, "cw": -1}
_RATES = ("velocity", "acceleration", "jerk")
_DERIVATIVES = ("displacement", "slope", "second_derivative", "third_derivative")
_OUTPUT_GROUPS = ("follower", "pitch", "profile", "contact")
# A nose sharper than this share of the base radius is all but undercut.
_SHARP = 0.05
_NO_LAW = {
    "rise": Message("invalid-cam", "give the rise its `law`, one of: {laws}"),
    "return": Message("invalid-cam", "give the return its `law`, one of: {laws}"),
}


class SegmentSpec(Strict):
    """One rise, dwell or return of the programme."""

    motion: Literal["rise", "dwell", "return"]
    angle: Angle | None = None
    lift: Length | None = None
    law: PureNumber | None = None

    @model_validator(mode="after")
    def _suits_its_motion(self) -> Self:
        if self.motion == "dwell" and (self.lift or self.law):
            raise InvalidValue(Message("invalid-cam", "a dwell has no `lift` and no `law`"))
        if self.motion != "dwell" and not self.law:
            raise InvalidValue(_NO_LAW[self.motion].fill(laws=", ".join(LAWS)))
        if self.motion == "rise" and not self.lift:
            raise InvalidValue(Message("invalid-cam", "give the rise its `lift`"))
        return self

    def segment(self, values: Values, start: Array, height: Array) -> Segment:
        """Its numbers, when it starts at this cam angle and this displacement."""
        span = scalar(self.angle, values) if self.angle else 2 * np.pi - start
        lift = scalar(self.lift, values) if self.lift else height
        lift = lift * {"rise": 1, "dwell": 0, "return": -1}[self.motion]
        law = _chosen(self.law, LAWS, values) if self.law else np.ones(1)
        span = np.where(np.abs(span) < ROUNDING, 0, span)
        return Segment(*np.broadcast_arrays(law, lift, span, start, height))


class FollowerSpec(Strict):
    """The follower's shape, and how far its line is from the cam's centre."""

    kind: Follower = "knife"
    radius: Length | None = None
    offset: Length = ZERO

    @model_validator(mode="after")
    def _only_a_roller_is_round(self) -> Self:
        if (self.kind == "roller") != bool(self.radius):
            raise InvalidValue(Message("invalid-cam", "a roller, and only a roller, has a `radius`"))
        return self


class CamFigure(FigureSpec):
    """The labels of a cam's figure."""

    segments: dict[str, Wording] = Field(default_factory=dict)
    base_radius: Wording | None = None
    roller_radius: Wording | None = None
    offset: Wording | None = None
    rotation: Wording | None = None
    motion_of: str | None = None


class CamSpec(MachineSpec):
    """A machine of the kind `cam`."""

    kind: Literal["cam"]
    base_radius: Length
    programme: dict[str, SegmentSpec] = Field(min_length=1)
    follower: FollowerSpec = FollowerSpec()
    sense: PureNumber = Formula.parse("ccw")
    angle: Angle = ZERO
    speed: AngularSpeed | None = None
    allow_undercut: bool = False
    figure: CamFigure | None = None

    output_units = {
        "m": (
            "displacement stroke position radius curvature_radius least_curvature_radius face_left face_right"
        ),
        "m/rad": "slope",
        "m/rad^2": "second_derivative",
        "m/rad^3": "third_derivative",
        "m/s": "velocity peak_velocity",
        "m/s^2": "acceleration peak_acceleration acceleration_jump",
        "m/s^3": "jerk peak_jerk",
        "s": "duration",
        "rad": "angle pressure_angle peak_pressure_angle sharpest_at steepest_at",
        "": "undercut",
    }
    directions = ("angle", "sharpest_at", "steepest_at")

    def solve(self, values: Values, size: int) -> Solved[Cam]:
        """The follower's motion and the cam's shape. A cam that is all but undercut counts as near singular."""
        with np.errstate(all="ignore"):
            cam = self._cam(values, size)
            outputs = _motion_outputs(cam) | _shape_outputs(cam)
            faults = first_faults(self._checks(cam))
            sharp = (cam.sharpest[0] < _SHARP * cam.base_radius) & (cam.follower != "knife")
        return Solved(cam, outputs, faults if self.allow_undercut else _undercuts(cam) | faults, sharp)

    def _cam(self, values: Values, size: int) -> Cam:
        programme, start, height = {}, np.zeros(size), np.zeros(size)
        for name, spec in self.programme.items():
            programme[name] = segment = spec.segment(values, start, height)
            start, height = start + segment.span, height + segment.lift
        base, roller, offset, angle, speed = (
            np.broadcast_to(scalar(formula or ZERO, values), size)
            for formula in (
                self.base_radius,
                self.follower.radius,
                self.follower.offset,
                self.angle,
                self.speed,
            )
        )
        sense = np.broadcast_to(_chosen(self.sense, _SENSES, values), size)
        return Cam(
            programme, self.follower.kind, base, roller, offset, sense, angle, speed if self.speed else None
        )

    def _checks(self, cam: Cam) -> Iterator[tuple[Flags, Message]]:
        for name, spec in self.programme.items():
            if spec.lift:
                lift = cam.programme[name].lift * (1 if spec.motion == "rise" else -1)
                yield (
                    lift < 0,
                    Message(
                        "impossible-cam",
                        'the lift of "{name}" is negative: give its size, as `motion` says which way',
                        name=name,
                    ),
                )
        yield from programme_checks(cam.programme)
        yield from cam.checks()

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if taken := [name for name in self.programme if name in _OUTPUT_GROUPS]:
            raise InvalidValue(
                Message(
                    "name-taken",
                    '"{name}" names some of the outputs: give the segment another name',
                    name=taken[0],
                )
            )
        if open_ended := [name for name in list(self.programme)[:-1] if not self.programme[name].angle]:
            raise InvalidValue(
                Message(
                    "invalid-cam",
                    'give "{name}" its `angle`: only the last segment takes what is left',
                    name=open_ended[0],
                )
            )
        if self.figure:
            named = [*self.figure.segments, *filter(None, [self.figure.motion_of])]
            check_listed(named, self.programme, Message("section", "the segments"))
        return self


def _chosen(formula: Formula, words: Mapping[str, int], values: Values) -> Array:
    """A word, or a formula that gives its number, so that it can vary from student to student."""
    known = ChainMap({word: np.array([float(number)]) for word, number in words.items()}, dict(values))
    if unknown := [name for name in formula.names if name not in known]:
        raise ShapeError(
            Message(
                "unknown-name",
                '"{name}" is not a given, nor one of: {words}',
                name=unknown[0],
                words=", ".join(words),
            )
        )
    return scalar(formula, known)


def _undercuts(cam: Cam) -> dict[int, Message]:
    radius, angle = cam.sharpest
    return {
        row: Message(
            "undercut",
            "the cam is undercut: at cam angle {angle:.0f}° its profile would need a radius of "
            "curvature of {radius:.3g} mm. Use a larger base circle or a gentler motion.",
            angle=np.degrees(angle[row]),
            radius=1000 * radius[row],
        )
        for row in np.flatnonzero(radius < 0).tolist()
    }


def _motion_outputs(cam: Cam) -> dict[str, Array]:
    motion, segments = displacement_at(cam.programme, cam.angle), cam.programme.values()
    outputs = {f"follower.{name}": motion.derivative(order) for order, name in enumerate(_DERIVATIVES)}
    outputs["follower.stroke"] = np.max([segment.height for segment in segments], axis=0)
    if cam.speed is None:
        return outputs
    for order, rate in enumerate(_RATES, 1):
        peaks = {name: part.peak(order) * np.abs(cam.speed) ** order for name, part in cam.programme.items()}
        outputs[f"follower.{rate}"] = motion.derivative(order) * cam.speed**order
        outputs[f"follower.peak_{rate}"] = np.max(list(peaks.values()), axis=0)
        outputs |= {f"{name}.peak_{rate}": peak for name, peak in peaks.items()}
    jump = np.max([np.abs(jump) for _, jump in jumps(cam.programme)], axis=0)
    outputs["follower.acceleration_jump"] = jump * cam.speed**2
    turning = np.where(cam.speed == 0, np.nan, np.abs(cam.speed))
    return outputs | {f"{name}.duration": part.span / turning for name, part in cam.programme.items()}


def _shape_outputs(cam: Cam) -> dict[str, Array]:
    now, (radius, where) = cam.contact_at(cam.angle), cam.sharpest
    outputs = {
        **_point("pitch", now.pitch),
        "pitch.pressure_angle": now.pitch_pressure_angle,
        "pitch.curvature_radius": 1 / now.pitch_curvature,
        **_point("profile", now.profile),
        "profile.curvature_radius": now.profile_radius,
        "profile.least_curvature_radius": radius,
        "profile.sharpest_at": where,
        "profile.undercut": (radius < 0).astype(float),
        "contact.position": _xy(now.profile * now.turn),
    }
    if cam.follower == "flat":
        left = cam.greatest(lambda contact: -(contact.profile * contact.turn).real)[0] + cam.offset
        right = cam.greatest(lambda contact: (contact.profile * contact.turn).real)[0] - cam.offset
        square = np.zeros_like(left)
        return outputs | {
            "contact.pressure_angle": square,
            "follower.face_left": left,
            "follower.face_right": right,
        }
    outputs["contact.pressure_angle"] = now.pressure_angle
    for name, segment in cam.programme.items():
        value, angle = (np.where(segment.span > 0, v, np.nan) for v in cam.greatest_in(segment, _steepness))
        outputs |= {f"{name}.peak_pressure_angle": value, f"{name}.steepest_at": angle}
    return outputs


def _steepness(contact: Contact) -> Array:
    return np.abs(contact.pitch_pressure_angle)


def _xy(point: Points) -> Array:
    return np.array([point.real, point.imag])


def _point(name: str, point: Points) -> dict[str, Array]:
    polar = {f"{name}.radius": np.abs(point), f"{name}.angle": np.angle(point) % (2 * np.pi)}
    return {f"{name}.position": _xy(point), **polar}
