"""Any gear train, as a graph of members and meshes, solved in exact fractions.

Seen from whatever holds both of its axes, a mesh passes as many teeth of one gear as of the other.
That is one linear equation in the members' speeds for each mesh, and the train is their solution.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array
from grader.messages.message import Message, joined

MeshKind = Literal["external", "internal", "bevel", "worm"]
Combination = dict[str, Fraction]
"""A sum of members' speeds, as the factor of each."""

_ROUNDING = 1e-9
_CANCELLED = 1e-14


class Member(NamedTuple):
    """A rigid body that turns: a shaft with its gears, a planet or a carrier."""

    name: str
    carrier: str | None = None
    role: Literal["free", "driven", "held"] = "free"


class Gear(NamedTuple):
    """A toothed wheel, fixed to a member."""

    name: str
    member: str
    between: tuple[str, str] | None = None
    """The sun and ring whose gap this planet fills. Its size then follows from theirs, whole or not."""


class Mesh(NamedTuple):
    """Two gears in mesh."""

    kind: MeshKind
    first: str
    second: str
    """The ring of an internal mesh, or the wheel of a worm."""
    sign: int
    """1 if the gears' speeds have the same sign when their axes stand still, else -1."""

    @property
    def gears(self) -> tuple[str, str]:
        """The names of its two gears."""
        return self.first, self.second

    @property
    def parallel(self) -> bool:
        """Whether its gears have parallel axes."""
        return self.kind in ("external", "internal")


@dataclass(frozen=True)
class Train:
    """How a train is connected: everything that holds for all its variants."""

    members: tuple[Member, ...]
    gears: tuple[Gear, ...]
    meshes: tuple[Mesh, ...]
    coaxial: tuple[tuple[str, str], ...] = ()
    """Pairs of members on one axis, as in a reverted train. Those of an epicyclic set need no listing."""

    @cached_property
    def carriers(self) -> tuple[str, ...]:
        """The names of the members that carry planets."""
        return tuple(dict.fromkeys(member.carrier for member in self.members if member.carrier))

    @cached_property
    def axis_of(self) -> dict[str, str]:
        """For each member, a name that it shares with those on the same axis."""
        pairs = list(self.coaxial)
        for mesh in self.meshes:
            if carrier := self.carrier_of(mesh):
                ends = (self.member_of[gear] for gear in mesh.gears)
                pairs += [(carrier, m.name) for m in ends if not m.carrier or not mesh.parallel]
        return classes([member.name for member in self.members], pairs)

    @cached_property
    def member_of(self) -> dict[str, Member]:
        """The member that each gear is fixed to, by the gear's name."""
        members = {member.name: member for member in self.members}
        return {gear.name: members[gear.member] for gear in self.gears}

    @cached_property
    def crossed_planets(self) -> frozenset[str]:
        """Planets whose axis is not parallel to their carrier's. Their speed is their spin on the carrier."""
        ends = (self.member_of[gear] for mesh in self.meshes if not mesh.parallel for gear in mesh.gears)
        return frozenset(member.name for member in ends if member.carrier)

    def carrier_of(self, mesh: Mesh) -> str | None:
        """The carrier that holds a mesh's axes, or None if both are fixed."""
        return self.member_of[mesh.first].carrier or self.member_of[mesh.second].carrier


def classes(names: Sequence[str], pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """For each name, one that it shares with all those that the pairs join it to."""
    leader = {name: name for name in names}
    for first, second in pairs:
        leader = {name: leader[first] if own == leader[second] else own for name, own in leader.items()}
    return leader


class Ratios(NamedTuple):
    """A train solved for one set of tooth counts, in terms of the speeds of its driven members."""

    speeds: Mapping[str, Combination]
    conditions: Sequence[Combination]
    """Each must be zero, or the inputs fight one another."""
    fault: Message | None = None


@dataclass(frozen=True)
class TrainMotion:
    """A train solved for a batch of variants. Speeds are NaN where there is a fault."""

    train: Train
    teeth: Mapping[str, Array]
    speeds: Mapping[str, Array]
    faults: Mapping[int, Message]
    factors: Mapping[tuple[str, str], Array]
    """For a member and a driven one: the turns of the first for one of the second, with the other inputs still."""


def solve_train(
    train: Train, teeth: Mapping[str, Array], inputs: Mapping[str, Array], size: int
) -> TrainMotion:
    """The speed of every member, for a batch of variants.

    `teeth` has each gear that is not `between` two others, and `inputs` each driven member's speed.
    """
    counts = {name: np.broadcast_to(count, size) for name, count in teeth.items()}
    faults = _tooth_faults(train, counts)
    counts = _every_count(train, counts)
    table = np.array([counts[gear.name] for gear in train.gears]).T.tolist()
    driven = {name: np.broadcast_to(speed, size).tolist() for name, speed in inputs.items()}
    speeds = np.full((len(train.members), size), np.nan)
    factors = {(member.name, name): np.full(size, np.nan) for member in train.members for name in inputs}
    for variant in range(size):
        if variant in faults:
            continue
        ratios = exact_ratios(train, tuple(table[variant]))
        given = {name: speed[variant] for name, speed in driven.items()}
        if fault := ratios.fault or _input_fault(ratios, given):
            faults[variant] = fault
            continue
        speeds[:, variant] = [_total(ratios.speeds[member.name], given) for member in train.members]
        if not ratios.conditions:
            for (member, name), factor in factors.items():
                factor[variant] = ratios.speeds[member].get(name, 0)
    by_name = {member.name: speeds[row] for row, member in enumerate(train.members)}
    return TrainMotion(train, counts, by_name, faults, factors)


def _every_count(train: Train, teeth: Mapping[str, Array]) -> dict[str, Array]:
    """The stated teeth as whole numbers, and those of each planet that fills the gap between two gears."""
    counts = {name: np.rint(count) for name, count in teeth.items()}
    with np.errstate(invalid="ignore"):
        return counts | {
            g.name: (counts[g.between[1]] - counts[g.between[0]]) / 2 for g in train.gears if g.between
        }


def willis_ratios(train: Train, teeth: Mapping[str, Array], carrier: str) -> dict[tuple[str, str], Array]:
    """For two members that the carrier's planets join: the first's speed over the second's, both seen from it."""
    links = [
        (train.member_of[a].name, train.member_of[b].name, mesh.sign * teeth[a] / teeth[b])
        for mesh in train.meshes
        if train.carrier_of(mesh) == carrier
        for a, b in (mesh.gears, mesh.gears[::-1])
    ]
    ratios: dict[tuple[str, str], Array] = {}
    for start in dict.fromkeys(link[0] for link in links):
        turns = {start: np.ones(1)}
        while onward := {b: turns[a] * ratio for a, b, ratio in links if a in turns and b not in turns}:
            turns |= onward
        ratios |= {(name, start): ratio for name, ratio in turns.items() if name != start}
    return ratios


@lru_cache(maxsize=8192)
def exact_ratios(train: Train, teeth: tuple[float, ...]) -> Ratios:
    """The train solved for one set of tooth counts, which follow the order of its gears."""
    counts = {gear.name: Fraction(count) for gear, count in zip(train.gears, teeth, strict=True)}
    free, driven, held = ([m.name for m in train.members if m.role == r] for r in ("free", "driven", "held"))
    equations = [_mesh_equation(train, mesh, counts, held) for mesh in train.meshes]
    known = _eliminate(equations, free + driven)
    if len(known) == len(free + driven):
        return Ratios(
            {}, [], Message("locked", "the train is locked: its meshes and held members let nothing turn")
        )
    if not known.keys() >= set(free):
        return Ratios({}, [], _too_few_inputs(free, known))
    speeds: dict[str, Combination] = {name: known[name] for name in free}
    speeds |= {name: {name: Fraction(1)} for name in driven} | {name: {} for name in held}
    return Ratios(speeds, [known[name] | {name: Fraction(-1)} for name in driven if name in known])


def _too_few_inputs(free: Sequence[str], known: Mapping[str, Combination]) -> Message:
    loose = [name for name in free if name not in known or not known[name].keys().isdisjoint(free)]
    return Message(
        "too-few-inputs",
        "the train needs another input: nothing settles the speed of {names}",
        "the train needs {count} more inputs: nothing settles the speed of {names}",
        count=sum(name not in known for name in free),
        names=_listed(loose),
    )


def _mesh_equation(
    train: Train, mesh: Mesh, teeth: Mapping[str, Fraction], held: Sequence[str]
) -> Combination:
    equation: Combination = {}
    carrier = train.carrier_of(mesh)
    for gear, factor in ((mesh.first, -mesh.sign * teeth[mesh.first]), (mesh.second, teeth[mesh.second])):
        member = train.member_of[gear].name
        _add(equation, member, factor)
        if carrier and member not in train.crossed_planets:
            _add(equation, carrier, -factor)
    return {name: factor for name, factor in equation.items() if name not in held}


def _eliminate(equations: list[Combination], order: Sequence[str]) -> dict[str, Combination]:
    """Gauss-Jordan: each speed that the equations settle, in terms of later ones that they do not."""
    known: dict[str, Combination] = {}
    for name in order:
        row = next((row for row, equation in enumerate(equations) if name in equation), None)
        if row is None:
            continue
        pivot = equations.pop(row)
        divisor = -pivot.pop(name)
        known[name] = {other: factor / divisor for other, factor in pivot.items()}
        for combination in (*equations, *known.values()):
            if weight := combination.pop(name, None):
                for other, factor in known[name].items():
                    _add(combination, other, weight * factor)
    return known


def _add(combination: Combination, name: str, factor: Fraction) -> None:
    if total := (combination.pop(name) + factor if name in combination else factor):
        combination[name] = total


def _total(combination: Combination, speeds: Mapping[str, float], noise: float = _CANCELLED) -> float:
    """Terms that cancel give exactly zero, so that a member at rest has no sense of rotation."""
    terms = [float(factor) * speeds[name] for name, factor in combination.items()]
    return sum(terms) if abs(sum(terms)) > noise * sum(map(abs, terms)) else 0.0


def _input_fault(ratios: Ratios, speeds: Mapping[str, float]) -> Message | None:
    if unset := [name for name, speed in speeds.items() if not abs(speed) < np.inf]:
        return Message("not-a-number", "the speed of {names} is not a number", names=_listed(unset))
    for condition in ratios.conditions:
        if _total(condition, speeds, _ROUNDING):
            names = _listed(sorted(condition))
            return Message(
                "locked",
                "the train is locked: its meshes do not allow the speed given to {names}",
                names=names,
            )
    return None


def _tooth_faults(train: Train, teeth: Mapping[str, Array]) -> dict[int, Message]:
    faults: dict[int, Message] = {}
    for name, count in teeth.items():
        with np.errstate(invalid="ignore"):
            whole = (count > 0.5) & (np.abs(count - np.rint(count)) < _ROUNDING)
        for variant in np.flatnonzero(~whole).tolist():
            fault = Message(
                "impossible-teeth",
                'gear "{name}" has {teeth:.12g} teeth, which is not a positive whole number',
                name=name,
                teeth=count[variant],
            )
            faults.setdefault(variant, fault)
    nested = [gear.between for gear in train.gears if gear.between]
    nested += [mesh.gears for mesh in train.meshes if mesh.kind == "internal" and mesh.first in teeth]
    for inner, ring in nested:
        for variant in np.flatnonzero(np.rint(teeth[ring]) <= np.rint(teeth[inner])).tolist():
            faults.setdefault(
                variant,
                Message(
                    "impossible-teeth",
                    'ring gear "{ring}" has {ring_teeth:g} teeth, and needs more than the '
                    '{inner_teeth:g} of gear "{inner}" inside it',
                    ring=ring,
                    ring_teeth=teeth[ring][variant],
                    inner_teeth=teeth[inner][variant],
                    inner=inner,
                ),
            )
    return faults


def _listed(names: Sequence[str]) -> Message:
    return joined([Message("quoted-name", '"{name}"', name=name) for name in names], ", ")
