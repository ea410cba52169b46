"""Whether the members, gears, meshes and figure that a file lists make one train."""

from typing import TYPE_CHECKING

from grader.machines.gear_train.solver.speeds import Gear, Mesh, Train
from grader.machines.spec import check_listed
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

if TYPE_CHECKING:
    from grader.machines.gear_train.spec import GearTrainFigure, GearTrainSpec

_MEMBERS = Message("section", "the members")
_GEARS = Message("section", "the gears")


def check_train(spec: "GearTrainSpec") -> None:
    """Raise InvalidValue, with the fix, at the first thing that does not fit."""
    carriers = [member.carrier for member in spec.members.values() if member.carrier]
    owners = [gear.member for gear in spec.gears.values()]
    meshed = [name for mesh in spec.meshes for name in mesh.gears]
    check_listed([*carriers, *owners], spec.members, _MEMBERS)
    check_listed(meshed, spec.gears, _GEARS)
    for name, member in spec.members.items():
        if name not in carriers + owners:
            raise InvalidValue(
                Message(
                    "invalid-train",
                    'member "{name}" has no gear and carries no planet: give it one or remove it',
                    name=name,
                )
            )
        if name in carriers and member.carrier:
            raise InvalidValue(
                Message(
                    "invalid-train",
                    '"{name}" carries planets, so it must turn on a fixed axis: remove its `carrier`',
                    name=name,
                )
            )
    train = spec.train
    for gear in train.gears:
        if gear.name not in meshed:
            raise InvalidValue(
                Message(
                    "invalid-train",
                    'gear "{name}" is in no mesh: add one or remove the gear',
                    name=gear.name,
                )
            )
        _check_between(spec, gear, train)
    for mesh in train.meshes:
        _check_mesh(mesh, train)
    _check_layout(spec, train)
    _check_loads(spec)
    if spec.figure:
        _check_figure(spec, spec.figure, train)


def _check_between(spec: "GearTrainSpec", planet: Gear, train: Train) -> None:
    if planet.between is None:
        return
    sun, ring = planet.between
    outside = [set(mesh.gears) for mesh in train.meshes if mesh.kind == "external"]
    if {sun, planet.name} not in outside or Mesh("internal", planet.name, ring, 1) not in train.meshes:
        raise InvalidValue(
            Message(
                "invalid-train",
                'gear "{planet}" is between "{sun}" and "{ring}", so it needs the external mesh '
                "[{sun}, {planet}] and the internal mesh [{planet}, {ring}]",
                planet=planet.name,
                sun=sun,
                ring=ring,
            )
        )
    if any(spec.gears[name].between or train.member_of[name].carrier for name in planet.between):
        raise InvalidValue(
            Message(
                "invalid-train",
                '"{sun}" and "{ring}" must each have `teeth` and turn on a fixed axis',
                sun=sun,
                ring=ring,
            )
        )
    if any(mesh.kind == "internal" and mesh.second == planet.name for mesh in train.meshes):
        raise InvalidValue(
            Message(
                "invalid-train",
                '"{name}" cannot be the ring of an internal mesh: list the ring second',
                name=planet.name,
            )
        )


def _check_layout(spec: "GearTrainSpec", train: Train) -> None:
    coaxial = [name for pair in spec.coaxial for name in pair]
    check_listed(coaxial, spec.members, _MEMBERS)
    for name, member in spec.members.items():
        if member.carrier and name in coaxial:
            raise InvalidValue(
                Message("invalid-train", '"{name}" is a planet: remove it from `coaxial`', name=name)
            )
        if member.planets and name not in train.carriers:
            raise InvalidValue(
                Message("invalid-train", '"{name}" is not a carrier: remove its `planets`', name=name)
            )
    for mesh in train.meshes:
        first, second = (train.member_of[gear] for gear in mesh.gears)
        if {first.name, second.name} in map(set, spec.coaxial):
            raise InvalidValue(
                Message(
                    "invalid-train",
                    '"{first}" meshes with "{second}", so their members are not coaxial',
                    first=mesh.first,
                    second=mesh.second,
                )
            )
        if first.carrier and second.carrier and spec.members[first.carrier].planets:
            raise InvalidValue(
                Message(
                    "invalid-train",
                    "the spacing of planets that mesh with each other cannot be checked: remove "
                    '`planets` from "{carrier}"',
                    carrier=first.carrier,
                )
            )


def _check_loads(spec: "GearTrainSpec") -> None:
    for name, member in spec.members.items():
        if member.torque and member.power:
            raise InvalidValue(
                Message("invalid-train", 'give "{name}" either a `torque` or a `power`', name=name)
            )
        if member.output and member.speed:
            raise InvalidValue(
                Message("invalid-train", '"{name}" has a `speed`, so it needs no `output`', name=name)
            )
    if spec.efficiency and any(mesh.efficiency for mesh in spec.meshes):
        raise InvalidValue(
            Message("invalid-train", "give either the `efficiency` of the train, or those of its meshes")
        )
    if spec.has_losses and not spec.is_loaded:
        raise InvalidValue(
            Message("invalid-train", "an `efficiency` needs a member with a `torque` or a `power`")
        )


def _check_figure(spec: "GearTrainSpec", figure: "GearTrainFigure", train: Train) -> None:
    symbols = figure.working.symbols if figure.working else {}
    check_listed(figure.gears, spec.gears, _GEARS)
    check_listed(
        [*figure.members, *figure.arrows, *figure.tyres, *figure.flipped, *symbols], spec.members, _MEMBERS
    )
    for mesh in train.meshes:
        ends = {train.member_of[gear].name for gear in mesh.gears}
        planets = ends & train.crossed_planets
        if planets and (mesh.kind != "bevel" or sum(gear.member in planets for gear in train.gears) > 1):
            raise InvalidValue(
                Message(
                    "invalid-train",
                    'planet "{planet}" can be drawn only as one bevel pinion: remove `figure`',
                    planet=min(planets),
                )
            )
    for member in train.members:
        if member.carrier and member.name in figure.arrows:
            raise InvalidValue(
                Message("invalid-train", '"{name}" is a planet: remove it from `arrows`', name=member.name)
            )


def _check_mesh(mesh: Mesh, train: Train) -> None:
    first, second = (train.member_of[gear] for gear in mesh.gears)
    pair = Message("two-names", '"{first}" and "{second}"', first=mesh.first, second=mesh.second)
    if first == second:
        raise InvalidValue(
            Message(
                "invalid-mesh",
                '{pair} are both fixed to "{member}", so they cannot mesh',
                pair=pair,
                member=first.name,
            )
        )
    if sum(set(other.gears) == set(mesh.gears) for other in train.meshes) > 1:
        raise InvalidValue(
            Message("invalid-mesh", "the mesh of {pair} is listed twice: remove one", pair=pair)
        )
    if first.carrier and second.carrier and first.carrier != second.carrier:
        raise InvalidValue(
            Message(
                "invalid-mesh", "{pair} ride on different carriers, so they cannot stay in mesh", pair=pair
            )
        )
    if first.carrier and second.carrier and not mesh.parallel:
        raise InvalidValue(
            Message(
                "invalid-mesh",
                "{pair} are both planets: a {kind} mesh may have only one",
                pair=pair,
                kind=mesh.kind,
            )
        )
    if mesh.parallel and (first.name in train.crossed_planets) != (second.name in train.crossed_planets):
        raise InvalidValue(
            Message(
                "invalid-mesh",
                "{pair} need parallel axes, but one is on a planet with a bevel or worm mesh",
                pair=pair,
            )
        )
