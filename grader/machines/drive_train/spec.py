"""A drive train, as a problem file describes it."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, StringConstraints, model_validator

from grader.files.fields import NAME_PATTERN, Strict, Wording
from grader.machines.drive_train.solver import Motion, Run, Shafts, Train
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults, not_finite
from grader.machines.quantities import (
    Acceleration,
    AngularSpeed,
    Inertia,
    Length,
    Mass,
    Power,
    PureNumber,
    Takes,
    Time,
    Torque,
)
from grader.machines.spec import GRAVITY, ZERO, FigureSpec, MachineSpec, Solved, check_listed, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, Values, spread

_ONE = Formula.parse("1")
_THE_SHAFTS = Message("section", "the shafts")
_Name = Annotated[str, StringConstraints(pattern=NAME_PATTERN)]


class Hanging(Strict):
    """A mass on a rope, which a positive turn of the drum winds up."""

    mass: Mass
    radius: Length


class ShaftSpec(Strict):
    """One shaft: what is on it, and how the one before it drives it."""

    inertia: Inertia = ZERO
    speed: AngularSpeed | None = None
    steady: bool = False
    torque: Torque = ZERO
    power: Power = ZERO
    friction: Torque = ZERO
    damping: Annotated[Formula, Takes(("N*m*s",))] = ZERO
    hanging: Hanging | None = None
    ratio: PureNumber = _ONE
    efficiency: PureNumber = _ONE
    clutch: Torque | None = None

    @property
    def is_geared(self) -> bool:
        """Whether a stage comes before it."""
        return not self.model_fields_set.isdisjoint(("ratio", "efficiency"))


class Until(Strict):
    """When the run ends: after a time, or when a shaft has a speed."""

    time: Time | None = None
    shaft: str | None = None
    speed: AngularSpeed | None = None

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if bool(self.time) == bool(self.speed) or bool(self.shaft) != bool(self.speed):
            raise InvalidValue(Message("invalid-drive", 'give either a "time", or a "shaft" and its "speed"'))
        return self


class ShaftMarks(Strict):
    """How a shaft is drawn, and its labels."""

    look: Literal["motor", "machine", "rotor", "drum", "press"] | None = None
    label: Wording | None = None
    joint: Wording | None = None
    driving: Wording | None = None
    resisting: Wording | None = None
    load: Wording | None = None
    radius: Wording | None = None


class DriveTrainFigure(FigureSpec):
    """The marks of a drive train's figure."""

    shafts: dict[str, ShaftMarks] = Field(default_factory=dict)
    charted: str | None = None
    """The shaft whose speed the worked solution plots."""


class DriveTrainSpec(MachineSpec):
    """A machine of the kind `drive-train`."""

    kind: Literal["drive-train"]
    shafts: dict[_Name, ShaftSpec] = Field(min_length=1, max_length=8)
    gravity: Acceleration = GRAVITY
    until: Until | None = None
    name: _Name = "run"
    """What its outputs call the run, so that several can be told apart."""
    figure: DriveTrainFigure | None = None

    output_units = {
        "kg*m^2": "equivalent_inertia",
        "rad/s^2": "acceleration",
        "rad/s": "speed",
        "rad": "turned",
        "N*m": "torque_received",
        "N": "tension",
        "m/s^2": "load_acceleration",
        "m/s": "load_speed",
        "m": "rise",
        "s": "time",
        "J": "start_energy end_energy heat",
    }

    def solve(self, values: Values, size: int) -> Solved[tuple[Motion, "DriveTrainSpec"]]:
        """The accelerations and torques at the start, and the state at the end of the run."""
        with np.errstate(all="ignore"):
            train = Train(self._shafts(values, size))
            motion = Motion(train.at_the_start(), self._run(train, values))
            faults = first_faults([*train.shafts.checks(), *_run_checks(train, motion.run, self._endless)])
            outputs = self._outputs(train.shafts, motion)
        return Solved((motion, self), outputs, faults, np.zeros(size, dtype=bool))

    @property
    def clutch_row(self) -> int | None:
        """Which shaft the clutch drives, counted from 0."""
        return next((row for row, shaft in enumerate(self.shafts.values()) if shaft.clutch), None)

    @property
    def _endless(self) -> Message:
        if self.clutch_row:
            return Message("no-run", "the clutch never stops slipping")
        if self.until and self.until.time:
            return Message("no-run", "the motion cannot be followed for so long. Give a shorter time")
        return Message("no-run", "the shaft never reaches that speed")

    def _shafts(self, values: Values, size: int) -> Shafts:
        own = list(self.shafts.values())

        def rows(formulas: list[Formula | None]) -> Array:
            return np.array([spread(scalar(formula or ZERO, values), size) for formula in formulas])

        plain = ("inertia", "torque", "power", "friction", "damping", "ratio", "efficiency", "speed")
        shafts = Shafts(
            **{key: rows([getattr(shaft, key) for shaft in own]) for key in plain},
            mass=rows([shaft.hanging.mass if shaft.hanging else None for shaft in own]),
            radius=rows([shaft.hanging.radius if shaft.hanging else None for shaft in own]),
            capacity=rows([shaft.clutch for shaft in own]),
            gravity=rows([self.gravity] * len(own)),
            clutch=self.clutch_row,
            steady=tuple(shaft.steady for shaft in own),
        )
        # One shaft's speed, at most, is given on each side of the clutch. The others follow from it.
        slower = np.cumprod(shafts.ratio, axis=0)
        for group in shafts.groups():
            shafts.speed[group] = (shafts.speed * slower)[group].sum(axis=0) / slower[group]
        return shafts

    def _run(self, train: Train, values: Values) -> Run | None:
        each = np.eye(train.count)
        if (clutch := self.clutch_row) is not None:
            return train.until(each[clutch - 1] - each[clutch], np.zeros(1))
        if self.until and self.until.time:
            return train.for_a_time(scalar(self.until.time, values))
        if self.until and self.until.speed and self.until.shaft:
            return train.until(
                each[list(self.shafts).index(self.until.shaft)], scalar(self.until.speed, values)
            )
        return None

    def _outputs(self, shafts: Shafts, motion: Motion) -> dict[str, Array]:
        start, run = motion.start, motion.run
        of_all = {"equivalent_inertia": shafts.equivalent_inertia(), "acceleration": start.acceleration}
        of_ropes = {"tension": start.tension, "load_acceleration": start.acceleration * shafts.radius}
        whole = {"start_energy": shafts.energy(shafts.speed).sum(axis=0)}
        if run:
            speeds, angles = run.speeds[-1], run.angles[-1]
            speeds = np.where(np.abs(speeds) < 1e-12 * np.abs(shafts.speed), 0, speeds)
            of_all |= {"speed": speeds, "turned": angles}
            of_ropes |= {"load_speed": speeds * shafts.radius, "rise": angles * shafts.radius}
            whole |= {"time": run.times[-1], "heat": run.heat[-1], "end_energy": shafts.energy(speeds).sum(0)}
        outputs = {f"{self.name}.{quantity}": value for quantity, value in whole.items()}
        for row, (name, shaft) in enumerate(self.shafts.items()):
            own = of_all | (of_ropes if shaft.hanging else {})
            if row:
                own["torque_received"] = start.received
            outputs |= {f"{name}.{quantity}": value[row] for quantity, value in own.items()}
        return outputs

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if fault := next(self._slips(), None):
            raise InvalidValue(fault)
        if self.until and self.until.shaft:
            check_listed([self.until.shaft], self.shafts, _THE_SHAFTS)
        if self.figure:
            check_listed(
                [*self.figure.shafts, *filter(None, [self.figure.charted])], self.shafts, _THE_SHAFTS
            )
        return self

    def _slips(self) -> Iterator[Message]:
        own, clutch = list(self.shafts.values()), self.clutch_row
        if own[0].is_geared or own[0].clutch:
            yield Message(
                "invalid-drive",
                'nothing drives the first shaft: put "ratio", "efficiency" or "clutch" on the next',
            )
        if sum(bool(shaft.clutch) for shaft in own) > 1:
            yield Message("invalid-drive", "a train may have only one clutch")
        if clutch and own[clutch].is_geared:
            yield Message(
                "invalid-drive", "a clutch has no ratio or efficiency: add another shaft for the gears"
            )
        if clutch and self.until:
            yield Message(
                "invalid-drive", 'with a clutch, the run ends when it stops slipping: remove "until"'
            )
        for group in (own[:clutch], own[clutch:]):
            if sum(bool(shaft.speed or shaft.steady) for shaft in group) > 1:
                yield Message(
                    "invalid-drive", 'give "speed" and "steady" for just one of the shafts geared together'
                )


def _run_checks(train: Train, run: Run | None, endless: Message) -> Iterator[tuple[Flags, Message]]:
    still = (train.senses == 0) & ~np.array(train.shafts.steady)[:, None]
    if train.shafts.clutch is not None:
        yield still.any(axis=0), Message("no-run", "the clutch cannot start the shaft that is at rest")
    if run:
        yield run.times[-1] < 0, Message("no-run", "the time is negative")
        yield not_finite(run.speeds[-1], run.times), endless
        yield (
            train.turns_back(run),
            Message("no-run", "a shaft stops before the run ends. Run the train until its speed is 0"),
        )
