"""A gear train as a problem file describes it."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, UnitField, Wording
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.gear_train.consistency import check_train
from grader.machines.gear_train.loads import solve_loads
from grader.machines.gear_train.solver import buildable as build
from grader.machines.gear_train.solver.speeds import (
    Gear,
    Member,
    Mesh,
    MeshKind,
    Train,
    TrainMotion,
    solve_train,
    willis_ratios,
)
from grader.machines.quantities import Power, PureNumber, Takes, Torque
from grader.machines.spec import VARIES, ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.dimensions import Measured, same_kind
from grader.notation.numeric import Array, Flags, Values
from grader.notation.units import ANGLE, ANGULAR_SPEED


class MemberSpec(Strict):
    """A shaft, a planet or a carrier."""

    speed: Annotated[Formula, Takes(("rpm", "rev"))] | None = None
    carrier: str | None = None
    planets: PureNumber | None = None
    """For a carrier: how many like planets are spaced evenly round it."""
    torque: Torque | None = None
    """Applied from outside, in its positive sense."""
    power: Power | None = None
    """Put into the train here, or taken out if it is negative."""
    output: bool = False
    """Whether it drives a load, which takes whatever torque the train gives it."""

    @property
    def is_loaded(self) -> bool:
        """Whether the file says what its torque is."""
        return bool(self.torque or self.power)

    @property
    def is_port(self) -> bool:
        """Whether something outside the train acts on it: a motor, a load or the frame."""
        return self.output or self.is_loaded or self.speed is not None

    @property
    def role(self) -> Literal["free", "driven", "held"]:
        """Free if it has no speed, held if its speed is a plain zero, and otherwise driven."""
        if self.speed is None:
            return "free"
        return "driven" if self.speed.names or self.speed({}).any() else "held"


class GearSpec(Strict):
    """A gear, and the member that it is fixed to."""

    member: str
    teeth: PureNumber | None = None
    between: tuple[str, str] | None = None

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if (self.teeth is None) == (self.between is None):
            raise InvalidValue(
                Message(
                    "invalid-train",
                    "give a gear either `teeth` or, for a planet, `between: [its sun, its ring]`",
                )
            )
        return self


class MeshSpec(Strict):
    """Two gears in mesh."""

    kind: MeshKind
    gears: tuple[str, str]
    sense: Literal["same", "opposite"] | None = None
    efficiency: PureNumber | None = None
    """As seen from whatever holds its axes."""

    @model_validator(mode="after")
    def _has_sense_if_needed(self) -> Self:
        if self.mesh.parallel and self.sense:
            raise InvalidValue(
                Message("invalid-train", "remove `sense`: an {kind} mesh settles it", kind=self.kind)
            )
        if not self.mesh.parallel and not self.sense:
            raise InvalidValue(
                Message(
                    "invalid-train",
                    "a {kind} mesh needs `sense: same` or `sense: opposite`, to say whether its gears' "
                    "speeds have the same sign",
                    kind=self.kind,
                )
            )
        return self

    @property
    def mesh(self) -> Mesh:
        """The mesh as the solver takes it."""
        return Mesh(self.kind, *self.gears, 1 if self.kind == "internal" or self.sense == "same" else -1)


class Working(Strict):
    """How the tables of the worked solution write the members' speeds."""

    unit: UnitField
    symbols: dict[str, str] = Field(default_factory=dict)

    def symbol(self, member: str) -> str:
        """The symbol of a member's speed, between dollars."""
        return f"${self.symbols.get(member, f'ω_{member}')}$"


class GearTrainFigure(FigureSpec):
    """The labels and layout of a gear train's figure."""

    gears: dict[str, Wording] = Field(default_factory=dict)
    members: dict[str, Wording] = Field(default_factory=dict)
    arrows: dict[str, Wording] = Field(default_factory=dict)
    """Members that get an arrow in their positive sense, and its label."""
    tyres: tuple[str, ...] = ()
    """Members whose shafts end in a road wheel."""
    flipped: tuple[str, ...] = ()
    """Carriers whose arm is drawn on the left of their planets, with the drum of their ring on the right."""
    height: float = Field(55, ge=40, le=120)
    """In mm."""
    working: Working | None = None
    titles: tuple[Wording, ...] = ()
    """Under each view, from the left."""


class GearTrainSpec(MachineSpec):
    """A machine of the kind `gear-train`."""

    kind: Literal["gear-train"]
    members: dict[str, MemberSpec]
    gears: dict[str, GearSpec]
    meshes: tuple[MeshSpec, ...] = Field(min_length=1)
    coaxial: tuple[tuple[str, str], ...] = ()
    least_teeth: PureNumber | None = None
    least_difference: PureNumber = Formula.parse("10")
    """With fewer teeth more than its pinion, a ring's tips foul the pinion's as they leave the mesh."""
    slack: PureNumber = ZERO
    """By how many teeth profile shift may make up a centre distance."""
    efficiency: PureNumber | None = None
    """Of the whole train, in place of those of its meshes."""
    figure: GearTrainFigure | None = None

    output_units = {
        VARIES: "speed",
        "N*m": "torque ideal_torque frame_torque ideal_frame_torque",
        "W": "power ideal_power input_power loss",
        "": (
            "teeth distance module_ratio least_teeth buildable distances_fit teeth_suffice "
            "planets_assemble planets_clear efficiency"
        ),
    }

    @property
    def train(self) -> Train:
        """The train as the solver takes it."""
        return Train(
            tuple(Member(name, member.carrier, member.role) for name, member in self.members.items()),
            tuple(Gear(name, gear.member, gear.between) for name, gear in self.gears.items()),
            tuple(written.mesh for written in self.meshes),
            self.coaxial,
        )

    @property
    def is_loaded(self) -> bool:
        """Whether it has torques to find."""
        return any(member.is_loaded for member in self.members.values())

    @property
    def has_losses(self) -> bool:
        """Whether the file gives any efficiency."""
        return bool(self.efficiency) or any(mesh.efficiency for mesh in self.meshes)

    def solve(self, values: Values, size: int) -> Solved[TrainMotion]:
        """The speeds, ratios and any torques. A train that cannot be built counts as near singular."""
        teeth = {name: scalar(gear.teeth, values) for name, gear in self.gears.items() if gear.teeth}
        inputs = {
            n: scalar(m.speed, values) for n, m in self.members.items() if m.speed and m.role == "driven"
        }
        motion = solve_train(self.train, teeth, inputs, size)
        with np.errstate(all="ignore"):
            checks = self._checks(motion, values, size)
            outputs = _outputs(motion) | {name: passed.astype(float) for name, passed in checks.items()}
            faults = motion.faults
            if self.is_loaded:
                loads = solve_loads(self, motion, values, size)
                outputs, faults = outputs | loads.outputs, {**loads.faults, **faults}
        return Solved(motion, outputs, faults, ~checks["train.buildable"] & _sound(faults, size))

    def output_unit(self, name: str) -> str | None:
        """A ratio's name ends in that of a member."""
        return "" if ".per." in name or ".willis." in name else super().output_unit(name)

    def unit_conflicts(self, written: Mapping[Place, Measured]) -> Iterator[tuple[Place, Message]]:
        """A train is driven at speeds or through turns, and its working is printed in a unit of the same kind."""
        inputs = {
            (*part.powers[:3], 0, 0) for place, part in written.items() if place[::2] == ("members", "speed")
        }
        if len(inputs) > 1:
            yield (
                ("members",),
                Message("mixed-inputs", "give every input as a speed, or every input in turns."),
            )
        powers = [place for place in written if place[::2] == ("members", "power")]
        if powers and any(same_kind(own, ANGLE) for own in inputs):
            yield powers[0], Message("mixed-inputs", "a power needs inputs that are speeds, not turns.")
        if self.figure and (working := self.figure.working):
            unit = working.unit
            suits = all(same_kind(powers, unit.dimension) for powers in inputs)
            if not suits or not any(same_kind(unit.dimension, usual) for usual in (ANGLE, ANGULAR_SPEED)):
                message = Message(
                    "wrong-unit",
                    "cannot be in {unit}. Use a unit like that of the inputs.",
                    unit=unit.text or "1",
                )
                yield ("figure", "working", "unit"), message

    def _checks(self, motion: TrainMotion, values: Values, size: int) -> dict[str, Flags]:
        def every(tests: Iterable[Flags]) -> Flags:
            return np.asarray(np.all([np.ones(size, dtype=bool), *tests], axis=0))

        train, teeth = motion.train, motion.teeth
        least = scalar(self.least_teeth, values) if self.least_teeth else None
        checks = {
            "train.distances_fit": every(build.distances_fit(train, teeth, scalar(self.slack, values))),
            "train.teeth_suffice": every(
                build.teeth_suffice(train, teeth, least, scalar(self.least_difference, values))
            ),
        }
        for name, member in self.members.items():
            if member.planets:
                count = scalar(member.planets, values)
                count = np.where((count >= 1) & (count % 1 == 0), count, np.nan)
                checks[f"{name}.planets_assemble"] = every(build.planets_assemble(train, teeth, name, count))
                checks[f"{name}.planets_clear"] = every(build.planets_clear(train, teeth, name, count))
        return checks | {"train.buildable": every(checks.values())}

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        check_train(self)
        return self


def _sound(faults: Mapping[int, Message], size: int) -> Flags:
    """A train with a fault is its author's error, and must not be redrawn in silence."""
    return ~np.isin(np.arange(size), list(faults))


def _outputs(motion: TrainMotion) -> dict[str, Array]:
    train, teeth = motion.train, motion.teeth
    outputs = {f"{name}.speed": speed for name, speed in motion.speeds.items()}
    outputs |= {f"{a}.per.{b}": factor for (a, b), factor in motion.factors.items() if a != b}
    for carrier in train.carriers:
        ratios = willis_ratios(train, teeth, carrier)
        outputs |= {f"{carrier}.willis.{a}.{b}": ratio for (a, b), ratio in ratios.items()}
    outputs |= {f"{name}.teeth": count for name, count in teeth.items()}
    for mesh, ratio in build.module_ratios(train, teeth).items():
        name = ".".join(mesh.gears)
        outputs[f"{name}.distance"] = build.centre_distance(mesh, teeth)
        outputs[f"{name}.module_ratio"] = ratio
        outputs[f"{name}.least_teeth"] = build.least_pinion(mesh, teeth)
    return outputs
