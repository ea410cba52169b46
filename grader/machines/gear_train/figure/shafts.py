"""Space a view's stages along its axes, and lead each member's shaft out without crossing another.

Where several members share an axis, one whose hub lies on another's shaft becomes a sleeve round it. One that has
no way out stays inside the train, between its hubs.
"""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product

from grader.machines.gear_train.figure.layout import CAGE_GAP, Stage, TrainSection
from grader.machines.gear_train.solver.speeds import Train
from grader.messages.message import Message

WORM_LENGTH = 12.0
_ARM_GAP, _DRUM_GAP, _STAGE_GAP = 9.0, 5.0, 7.0
_STUB, _ARROW_ROOM = 6.0, 6.5
_SLEEVE_STEP = 1.1
# With more members than this on one axis, other ways out are too many to try.
_MOST_REARRANGED = 7
_CROSSING = Message("shafts-cross", "the shafts of {members} cross: list their gears in another order")


@dataclass(frozen=True)
class Shaft:
    """A member's shaft or sleeve, along its axis."""

    hubs: tuple[float, float]
    """The first and last places where a gear, arm or drum joins it."""
    side: int
    """-1 if it comes out on the left, 1 if on the right, and 0 if it stays inside."""
    end: float
    bore: float
    """Half the width of a sleeve, or 0 for a solid shaft."""
    alone: bool
    """Whether it has its axis to itself."""


@dataclass
class Spacing:
    """Where each part of a view lies along its axes, in mm."""

    stages: list[float] = field(default_factory=list)
    arms: dict[str, float] = field(default_factory=dict)
    """By carrier."""
    drums: dict[str, float] = field(default_factory=dict)
    """By ring gear: where the drum that holds it comes down to the axis."""
    cages: dict[str, tuple[float, float]] = field(default_factory=dict)
    """By the carrier of a differential: its left and right walls."""
    shafts: dict[str, Shaft] = field(default_factory=dict)
    facings: dict[str, int] = field(default_factory=dict)
    """By bevel gear on a fixed axis: 1 if the apex of its cone is on its right, and -1 if on its left."""
    span: tuple[float, float] = (0, 0)
    flaws: list[Message] = field(default_factory=list)


def space(
    train: Train,
    view: TrainSection,
    label_widths: Mapping[str, float],
    arrows: Collection[str],
    flipped: Collection[str] = (),
) -> Spacing:
    """Space out a view, with room for its gears' labels and for the arrows on its shafts."""
    spacing, x = Spacing(), 0.0
    for stage in view.stages:
        room = _half_width(train, view, stage)
        labels = max((label_widths.get(gear, 0) for gear in stage.gears), default=0)
        x += max(room, labels) if stage.kind == "spur" else room
        if stage.kind == "spur" and stage.carrier in flipped and len(family_of(stage, view)) == 1:
            x = _add_flipped(train, stage, x, spacing) + room
            continue
        spacing.stages.append(x)
        if stage.kind == "differential" and stage.carrier:
            spacing.cages[stage.carrier] = (x - room + CAGE_GAP - 1, x + room - CAGE_GAP + 1)
        x = _add_arm_and_drums(train, view, stage, x, spacing) + room
    hubs, sides = _hubs(train, view, spacing)
    for axis in dict.fromkeys(view.axis[name] for name in hubs):
        coaxial = {name: own for name, own in hubs.items() if view.axis[name] == axis}
        freer = {name: _freer_side(name, coaxial, spacing.stages[0]) for name in coaxial if name not in sides}
        ports = {*arrows, *(member.name for member in train.members if member.role != "free")}
        _lead_out(coaxial, _uncrossed(coaxial, sides, freer, ports), arrows, spacing)
    ends = [0, x - _STAGE_GAP, *(shaft.end for shaft in spacing.shafts.values())]
    spacing.span = (min(ends), max(ends))
    for stage, at in zip(view.stages, spacing.stages, strict=True):
        if stage.kind == "bevel":
            # It faces away from the rest of its shaft.
            shaft = spacing.shafts[train.member_of[stage.gears[0]].name]
            is_single = shaft.hubs[0] == shaft.hubs[1]
            spacing.facings[stage.gears[0]] = (
                -shaft.side or 1 if is_single else 1 if at > shaft.hubs[0] else -1
            )
    return spacing


def agree_with_senses(train: Train, spacings: Sequence[Spacing]) -> None:
    """Turn a bevel gear round where the two views of its mesh would contradict its `sense`.

    Of two bevel gears in mesh, one spins towards the apex and the other away from it.
    """
    home = {gear: spacing for spacing in spacings for gear in spacing.facings}
    for mesh in train.meshes:
        if mesh.kind != "bevel" or not home.keys() >= set(mesh.gears):
            continue
        if home[mesh.first].facings[mesh.first] * home[mesh.second].facings[mesh.second] == -mesh.sign:
            continue
        gear = min(mesh.gears, key=lambda gear: len(home[gear].stages))
        spacing, member = home[gear], train.member_of[gear].name
        spacing.facings[gear] *= -1
        if len(spacing.stages) == 1:
            shaft = spacing.shafts[member]
            spacing.shafts[member] = replace(shaft, side=-shaft.side, end=2 * shaft.hubs[0] - shaft.end)
            spacing.span = (2 * shaft.hubs[0] - spacing.span[1], 2 * shaft.hubs[0] - spacing.span[0])


def _freer_side(name: str, coaxial: Mapping[str, list[float]], first_stage: float) -> int:
    """The side on which a member's shaft passes fewer hubs. In a tie, only the first stage's go left."""
    own = coaxial[name]
    others = [hub for other in coaxial if other != name for hub in coaxial[other]]
    blocked = sum(hub < min(own) for hub in others) - sum(hub > max(own) for hub in others)
    if blocked:
        return 1 if blocked > 0 else -1
    return -1 if min(own) <= first_stage else 1


def _uncrossed(
    hubs: Mapping[str, list[float]],
    bound: Mapping[str, int],
    freer: Mapping[str, int],
    ports: Collection[str],
) -> dict[str, int]:
    """The side for each member: its freer one, or else the least change with which no shafts cross."""

    def cost(sides: tuple[int, ...]) -> int:
        changed = [(name, side) for name, side in zip(freer, sides, strict=True) if side != freer[name]]
        return sum(2 if side else 9 if name in ports else 1 for name, side in changed)

    def crosses(sides: Mapping[str, int]) -> bool:
        flaws: list[Message] = []
        _depths(hubs, sides, flaws)
        return bool(flaws)

    usual = {**bound, **freer}
    if len(freer) > _MOST_REARRANGED or not crosses(usual):
        return usual
    # A member that cannot come out on a side while all the others stay inside never can.
    inside = usual | dict.fromkeys(freer, 0)
    ways = [[side for side in (0, -1, 1) if not crosses(inside | {name: side})] for name in freer]
    choices = sorted(product(*ways), key=cost)
    others = ({**bound, **dict(zip(freer, sides, strict=True))} for sides in choices)
    return next((sides for sides in others if not crosses(sides)), usual)


def family_of(stage: Stage, view: TrainSection) -> list[Stage]:
    """The spur stages that share its carrier, or itself alone if it has none."""
    if not stage.carrier:
        return [stage]
    return [other for other in view.stages if other.kind == "spur" and other.carrier == stage.carrier]


def rings_of(stage: Stage) -> list[str]:
    """The internal gears of a stage."""
    return [mesh.second for mesh in stage.meshes if mesh.kind == "internal"]


def crossing_gear(stage: Stage) -> str:
    """The gear of a worm, bevel or differential stage whose axis does not run along the view."""
    return next((gear for gear in stage.meshes[0].gears if gear not in stage.gears), stage.meshes[0].second)


def side_gears(stage: Stage) -> dict[str, int]:
    """-1 for a differential's left gear and 1 for its right: facing gears turn the pinion opposite ways."""
    signs = {gear: mesh.sign for mesh in stage.meshes for gear in mesh.gears}
    return {gear: -signs[gear] * signs[stage.gears[0]] for gear in stage.gears}


def _turning_rings(train: Train, stage: Stage) -> list[str]:
    return [ring for ring in rings_of(stage) if train.member_of[ring].role != "held"]


def _half_width(train: Train, view: TrainSection, stage: Stage) -> float:
    if stage.kind == "spur":
        return _STAGE_GAP + _DRUM_GAP if _turning_rings(train, stage) else _STAGE_GAP
    return view.radius[crossing_gear(stage)] * (2 if stage.kind == "bevel" else 1) + 2 * CAGE_GAP


def _add_arm_and_drums(train: Train, view: TrainSection, stage: Stage, x: float, spacing: Spacing) -> float:
    """Place them, and return the last x taken.

    A carrier's arm follows its last planets. Only their first ring has its drum on the left.
    """
    if stage.kind != "spur":
        return x
    if _fed_from_the_left(train, view, stage):
        spacing.drums |= dict.fromkeys(_turning_rings(train, stage), x + _DRUM_GAP)
        return x
    family = family_of(stage, view)
    if stage is family[0]:
        spacing.drums |= dict.fromkeys(_turning_rings(train, stage), x - _DRUM_GAP)
    if stage is family[-1] and stage.carrier:
        x = spacing.arms[stage.carrier] = x + _ARM_GAP
        for ring in reversed([ring for other in family[1:] for ring in _turning_rings(train, other)]):
            x = spacing.drums[ring] = x + _DRUM_GAP
    return x


def _add_flipped(train: Train, stage: Stage, x: float, spacing: Spacing) -> float:
    """Place the arm, then the planets and then any drum, and return the planets' x."""
    spacing.arms[stage.carrier or ""] = x
    spacing.stages.append(x + _ARM_GAP)
    spacing.drums |= dict.fromkeys(_turning_rings(train, stage), x + _ARM_GAP + _DRUM_GAP)
    return x + _ARM_GAP


def _fed_from_the_left(train: Train, view: TrainSection, stage: Stage) -> bool:
    """Whether a pinion's fixed shaft comes into its ring from an earlier stage, so that the ring must open that way."""
    earlier = {
        train.member_of[gear] for other in view.stages[: view.stages.index(stage)] for gear in other.gears
    }
    pinions = {train.member_of[mesh.first] for mesh in stage.meshes if mesh.kind == "internal"}
    return not stage.carrier and not earlier.isdisjoint(pinions)


def _hubs(
    train: Train, view: TrainSection, spacing: Spacing
) -> tuple[dict[str, list[float]], dict[str, int]]:
    """Where each member meets its axis, and the side that some are bound to come out on."""
    hubs: dict[str, list[float]] = defaultdict(list)
    sides: dict[str, int] = {}
    for stage, x in zip(view.stages, spacing.stages, strict=True):
        if stage.kind == "differential" and stage.carrier:
            pinion = view.radius[crossing_gear(stage)]
            for gear, side in side_gears(stage).items():
                hubs[train.member_of[gear].name].append(x + side * pinion)
                sides[train.member_of[gear].name] = side
            side = sides[stage.carrier] = -1 if stage.carrier in hubs else 1
            hubs[stage.carrier].append(spacing.cages[stage.carrier][side > 0])
            continue
        for gear in stage.gears:
            if places := _hubs_of(train, stage, gear, x, spacing):
                hubs[train.member_of[gear].name] += places
        side = -1 if _fed_from_the_left(train, view, stage) else 1
        sides |= {train.member_of[mesh.first].name: side for mesh in stage.meshes if mesh.kind == "internal"}
    for carrier, x in spacing.arms.items():
        hubs[carrier].append(x)
    return hubs, sides


def _hubs_of(train: Train, stage: Stage, gear: str, x: float, spacing: Spacing) -> list[float]:
    """Where a gear joins its shaft. A planet has none, nor has a ring that is held by its rim."""
    if train.member_of[gear].carrier or (gear in rings_of(stage) and gear not in spacing.drums):
        return []
    if stage.kind == "worm" and gear == stage.meshes[0].first:
        return [x - WORM_LENGTH / 2, x + WORM_LENGTH / 2]
    return [spacing.drums.get(gear, x)]


def _depths(
    hubs: Mapping[str, list[float]], sides: Mapping[str, int], flaws: list[Message]
) -> dict[str, int]:
    """How many shafts lie inside each member's own. Shafts that cannot be nested are added to `flaws`."""

    def runs_through(inner: str, outer: str) -> bool:
        side, own = sides[inner], hubs[inner]
        if not side:
            return inner != outer and any(min(own) < hub < max(own) for hub in hubs[outer])
        return inner != outer and any(side * hub > min(side * x for x in own) for hub in hubs[outer])

    depth: dict[str, int] = {}
    while len(depth) < len(hubs):
        waiting = [name for name in hubs if name not in depth]
        ready = [name for name in waiting if not any(runs_through(other, name) for other in waiting)]
        if not ready:
            flaws.append(_CROSSING.fill(members=", ".join(waiting)))
        for name in ready or waiting:
            depth[name] = max((depth[o] + 1 for o in depth if runs_through(o, name)), default=0)
    return depth


def _lead_out(
    hubs: Mapping[str, list[float]], sides: Mapping[str, int], arrows: Collection[str], spacing: Spacing
) -> None:
    """Add the shafts of one axis to `spacing`. Each sleeve ends before the shaft inside it, so that both show."""
    depth = _depths(hubs, sides, spacing.flaws)
    taken = [x for name, own in hubs.items() for x in (*own, *spacing.cages.get(name, ()))]
    reach = {-1: -min(taken), 1: max(taken)}
    for name in sorted(hubs, key=lambda name: -depth[name]):
        side, ends = sides[name], (min(hubs[name]), max(hubs[name]))
        if not side:
            # With one hub, it gets a short sleeve to carry its marks.
            end = ends[0] + (-_ARROW_ROOM if ends[0] in spacing.drums.values() else _ARROW_ROOM)
            end = ends[1] if ends[1] > ends[0] else end
            spacing.shafts[name] = Shaft(ends, 0, end, _SLEEVE_STEP * depth[name], alone=False)
            continue
        stub = _STUB / 2 if depth[name] else _STUB
        reach[side] += stub + _ARROW_ROOM if name in arrows else stub
        spacing.shafts[name] = Shaft(
            ends, side, side * reach[side], _SLEEVE_STEP * depth[name], len(hubs) == 1
        )
