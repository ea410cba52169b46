"""Friction faces as a problem file describes them."""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.formula import Formula
from grader.machines.friction_faces import solver
from grader.machines.friction_faces.solver import Face, FaceLoads, Faces, Thread
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, AngularSpeed, Force, Length, Pressure, PureNumber, Torque
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, check_one_of, numbers
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

_ONE, _FLAT = Formula.parse("1"), Formula.parse("90°")
_NO_LOAD = Message(
    "impossible-load", "no axial force gives this load: it must be above zero, and a torque needs friction"
)
_UNBOUNDED = Message(
    "impossible-load",
    "a worn face with no hole has an unbounded pressure at its centre: give its force instead",
)


class FaceSpec(Strict):
    """A ring that rubs: a clutch's plates, a cone, or a thrust bearing's collars."""

    inner_radius: Length = ZERO
    outer_radius: Length
    friction: PureNumber
    uniform: Literal["wear", "pressure"] = "wear"
    half_angle: Angle = _FLAT
    pairs: PureNumber | None = None
    collars: PureNumber | None = None

    def face(self, values: Values, size: int) -> Face:
        """The face as the solver takes it."""
        count = self.pairs or self.collars or _ONE
        inner, outer, angle, friction, rings = numbers(
            values, size, self.inner_radius, self.outer_radius, self.half_angle, self.friction, count
        )
        return Face(inner, outer, angle, friction, rings, self.collars is not None, self.uniform == "wear")

    @model_validator(mode="after")
    def _is_counted_once(self) -> Self:
        if self.pairs and self.collars:
            check_one_of(self, "pairs", "collars")
        return self


class ThreadSpec(Strict):
    """The thread of a power screw."""

    mean_diameter: Length
    lead: Length
    friction: PureNumber
    flank_angle: Angle = ZERO
    starts: PureNumber = _ONE

    def thread(self, values: Values, size: int) -> Thread:
        """The thread as the solver takes it."""
        diameter, *rest = numbers(
            values, size, self.mean_diameter, self.lead, self.flank_angle, self.friction, self.starts
        )
        return Thread(diameter / 2, *rest)


class FacesFigure(FigureSpec):
    """The labels of the figure. Each has a usual symbol, but for the rotors, which are drawn only if labelled."""

    force: Wording | None = None
    torque: Wording | None = None
    speed: Wording | None = None
    inner_radius: Wording | None = None
    outer_radius: Wording | None = None
    angle: Wording | None = None
    pitch: Wording | None = None
    mean_diameter: Wording | None = None
    collar_diameter: Wording | None = None
    driving_rotor: Wording | None = None
    driven_rotor: Wording | None = None


class FrictionFacesSpec(MachineSpec):
    """A machine of the kind `friction-faces`."""

    kind: Literal["friction-faces"]
    faces: dict[str, FaceSpec] = Field(default_factory=dict)
    thread: ThreadSpec | None = None
    force: Force | None = None
    greatest_pressure: Pressure | None = None
    torque: Torque | None = None
    speed: AngularSpeed | None = None
    figure: FacesFigure | None = None

    output_units = {
        "N": "force normal_force engaging_force",
        "N*m": "torque lowering_torque",
        "Pa": "greatest_pressure least_pressure mean_pressure",
        "m": "width",
        "W": "power",
        "rad": "lead_angle",
        "": "efficiency reverse_efficiency self_locking locking_friction",
    }

    def solve(self, values: Values, size: int) -> Solved[Faces]:
        """The loads on each face and on the thread, and their totals."""
        faces = {name: face.face(values, size) for name, face in self.faces.items()}
        model = Faces(faces, self.thread.thread(values, size) if self.thread else None)
        with np.errstate(all="ignore"):
            loads = {name: solver.face_loads(face) for name, face in faces.items()}
            force = self._axial_force(model, loads, values, size)
            outputs = _outputs(model, loads, force)
            if self.speed:
                outputs["total.power"] = outputs["total.torque"] * np.abs(
                    numbers(values, size, self.speed)[0]
                )
            checks = list(solver.checks(model))
        if self.greatest_pressure:
            checks += [(np.isinf(own.greatest_pressure), _UNBOUNDED) for own in loads.values()]
        checks.append((~(np.isfinite(force) & (force > 0)), _NO_LOAD))
        return Solved(model, outputs, first_faults(checks), np.zeros(size, dtype=bool))

    def _axial_force(self, model: Faces, loads: dict[str, FaceLoads], values: Values, size: int) -> Array:
        (given,) = numbers(values, size, self.force or self.greatest_pressure or self.torque or ZERO)
        if self.greatest_pressure:
            return np.asarray(given / np.max([own.greatest_pressure for own in loads.values()], axis=0))
        if self.torque:
            return given / _outputs(model, loads, np.ones(size))["total.torque"]
        return given

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if not self.faces and (self.greatest_pressure or not self.thread):
            raise InvalidValue(
                Message("invalid-faces", 'add a face under "faces", or a "thread" with its force or torque')
            )
        check_one_of(self, "force", "greatest_pressure", "torque")
        if taken := sorted(self.faces.keys() & {"thread", "total"}):
            raise InvalidValue(
                Message("name-taken", '"{name}" already names some results: rename that part', name=taken[0])
            )
        return self


def _outputs(model: Faces, loads: dict[str, FaceLoads], force: Array) -> dict[str, Array]:
    outputs = {"total.force": force}
    for name, own in loads.items():
        outputs |= {f"{name}.{key}": force * value for key, value in own._asdict().items()}
        outputs[f"{name}.width"] = solver.width_of(model.faces[name])
    rubbing = sum((force * own.torque for own in loads.values()), 0 * force)
    if not (thread := model.thread):
        return outputs | {"total.torque": rubbing}
    raising, lowering = (force * solver.thread_torque(thread, sense) for sense in (1, -1))
    work_per_radian = force * thread.lead / (2 * np.pi)
    for name, extra in (("thread", 0 * force), ("total", rubbing)):
        outputs |= {
            f"{name}.torque": raising + extra,
            f"{name}.lowering_torque": lowering + extra,
            f"{name}.efficiency": work_per_radian / (raising + extra),
            f"{name}.reverse_efficiency": np.maximum(0, -(lowering + extra) / work_per_radian),
            f"{name}.self_locking": (lowering + extra > 0).astype(float),
        }
    return outputs | {
        "thread.lead_angle": np.arcsin(solver.helix(thread)[2]),
        "thread.locking_friction": solver.locking_friction(thread),
    }
