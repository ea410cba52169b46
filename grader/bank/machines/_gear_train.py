"""A gear train as a problem file describes it."""

from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.bank._fields import Formula, Strict, Wording
from grader.bank.machines._base import FigureSpec, MachineSpec, Solved, check_listed, scalar
from grader.mechanics._gear_train import Gear, Member, Mesh, MeshKind, Train, TrainMotion, solve_train
from grader.notation._numeric import Values


class MemberSpec(Strict):
    speed: Formula | None = None
    carrier: str | None = None

    @property
    def role(self) -> Literal["free", "driven", "held"]:
        if self.speed is None:
            return "free"
        return "driven" if self.speed.names or self.speed({}).any() else "held"


class GearSpec(Strict):
    member: str
    teeth: Formula | None = None
    between: tuple[str, str] | None = None

    @model_validator(mode="after")
    def _has_one_size(self) -> Self:
        if (self.teeth is None) == (self.between is None):
            raise ValueError("give a gear either `teeth` or, for a planet, `between: [its sun, its ring]`")
        return self


class MeshSpec(Strict):
    kind: MeshKind
    gears: tuple[str, str]
    sense: Literal["same", "opposite"] | None = None

    @model_validator(mode="after")
    def _has_sense_if_needed(self) -> Self:
        if self.mesh.parallel and self.sense:
            raise ValueError(f"remove `sense`: an {self.kind} mesh settles it")
        if not self.mesh.parallel and not self.sense:
            raise ValueError(
                f"a {self.kind} mesh needs `sense: same` or `sense: opposite`, "
                "to say whether its gears' speeds have the same sign"
            )
        return self

    @property
    def mesh(self) -> Mesh:
        return Mesh(self.kind, *self.gears, 1 if self.kind == "internal" or self.sense == "same" else -1)


class GearTrainFigure(FigureSpec):
    gears: dict[str, Wording] = Field(default_factory=dict)
    members: dict[str, Wording] = Field(default_factory=dict)
    arrows: dict[str, Wording] = Field(default_factory=dict)
    """Members that get an arrow in their positive sense, and its label."""
    coaxial: tuple[tuple[str, str], ...] = ()
    """Pairs of members on one axis, as in a reverted train. Those of an epicyclic set need no listing."""
    titles: tuple[Wording, ...] = ()
    """Under each view, from the left."""


class GearTrainSpec(MachineSpec):
    kind: Literal["gear-train"]
    members: dict[str, MemberSpec]
    gears: dict[str, GearSpec]
    meshes: tuple[MeshSpec, ...] = Field(min_length=1)
    figure: GearTrainFigure | None = None

    @property
    def train(self) -> Train:
        return Train(
            tuple(Member(name, member.carrier, member.role) for name, member in self.members.items()),
            tuple(Gear(name, gear.member, gear.between) for name, gear in self.gears.items()),
            tuple(written.mesh for written in self.meshes),
        )

    def solve(self, values: Values, size: int) -> Solved[TrainMotion]:
        teeth = {name: scalar(gear.teeth, values) for name, gear in self.gears.items() if gear.teeth}
        inputs = {
            n: scalar(m.speed, values) for n, m in self.members.items() if m.speed and m.role == "driven"
        }
        motion = solve_train(self.train, teeth, inputs, size)
        outputs = {f"{name}.speed": speed for name, speed in motion.speeds.items()}
        return Solved(motion, outputs, motion.faults, np.zeros(size, dtype=bool))

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        carriers = [member.carrier for member in self.members.values() if member.carrier]
        owners = [gear.member for gear in self.gears.values()]
        meshed = [name for mesh in self.meshes for name in mesh.gears]
        check_listed([*carriers, *owners], self.members, "members")
        check_listed(meshed, self.gears, "gears")
        for name, member in self.members.items():
            if name not in carriers + owners:
                raise ValueError(
                    f'member "{name}" has no gear and carries no planet: give it one or remove it'
                )
            if name in carriers and member.carrier:
                raise ValueError(
                    f'"{name}" carries planets, so it must turn on a fixed axis: remove its `carrier`'
                )
        train = self.train
        for gear in train.gears:
            if gear.name not in meshed:
                raise ValueError(f'gear "{gear.name}" is in no mesh: add one or remove the gear')
            self._check_between(gear, train)
        for mesh in train.meshes:
            _check_mesh(mesh, train)
        if self.figure:
            self._check_figure(self.figure, train)
        return self

    def _check_between(self, planet: Gear, train: Train) -> None:
        if planet.between is None:
            return
        sun, ring = planet.between
        outside = [set(mesh.gears) for mesh in train.meshes if mesh.kind == "external"]
        if {sun, planet.name} not in outside or Mesh("internal", planet.name, ring, 1) not in train.meshes:
            raise ValueError(
                f'gear "{planet.name}" is between "{sun}" and "{ring}", so it needs the external mesh '
                f"[{sun}, {planet.name}] and the internal mesh [{planet.name}, {ring}]"
            )
        if any(self.gears[name].between or train.member_of[name].carrier for name in planet.between):
            raise ValueError(f'"{sun}" and "{ring}" must each have `teeth` and turn on a fixed axis')
        if any(mesh.kind == "internal" and mesh.second == planet.name for mesh in train.meshes):
            raise ValueError(f'"{planet.name}" cannot be the ring of an internal mesh: list the ring second')

    def _check_figure(self, figure: GearTrainFigure, train: Train) -> None:
        coaxial = [name for pair in figure.coaxial for name in pair]
        check_listed(figure.gears, self.gears, "gears")
        check_listed([*figure.members, *figure.arrows, *coaxial], self.members, "members")
        for mesh in train.meshes:
            ends = {train.member_of[gear].name for gear in mesh.gears}
            if ends in map(set, figure.coaxial):
                raise ValueError(
                    f'"{mesh.first}" meshes with "{mesh.second}", so their members are not coaxial'
                )
            planets = ends & train.crossed_planets
            if planets and (mesh.kind != "bevel" or sum(gear.member in planets for gear in train.gears) > 1):
                raise ValueError(
                    f'planet "{min(planets)}" can be drawn only as one bevel pinion: remove `figure`'
                )
        for member in train.members:
            if member.carrier and member.name in (*coaxial, *figure.arrows):
                raise ValueError(f'"{member.name}" is a planet: remove it from `arrows` and `coaxial`')


def _check_mesh(mesh: Mesh, train: Train) -> None:
    first, second = (train.member_of[gear] for gear in mesh.gears)
    pair = f'"{mesh.first}" and "{mesh.second}"'
    if first == second:
        raise ValueError(f'{pair} are both fixed to "{first.name}", so they cannot mesh')
    if sum(set(other.gears) == set(mesh.gears) for other in train.meshes) > 1:
        raise ValueError(f"the mesh of {pair} is listed twice: remove one")
    if first.carrier and second.carrier and first.carrier != second.carrier:
        raise ValueError(f"{pair} ride on different carriers, so they cannot stay in mesh")
    if first.carrier and second.carrier and not mesh.parallel:
        raise ValueError(f"{pair} are both planets: a {mesh.kind} mesh may have only one")
    if mesh.parallel and (first.name in train.crossed_planets) != (second.name in train.crossed_planets):
        raise ValueError(f"{pair} need parallel axes, but one is on a planet with a bevel or worm mesh")
