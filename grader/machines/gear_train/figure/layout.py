"""Arrange a gear train for drawing: its views, the height of each axis and the plane of each gear.

A view is a section along members whose axes are parallel. Axes run left to right.
Lengths are mm on the paper.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import permutations
from typing import Literal

from grader.machines.gear_train.solver.speeds import Mesh, Train, classes

WORM_RADIUS = 2.6
CAGE_GAP = 3.5
_LARGEST_BEVEL = 8.0
# In a figure up to this high, bevel gears have their least size. They grow with a higher one.
_USUAL_HEIGHT = 55.0
_GREATEST_MM_PER_TOOTH = 0.6
_RIM, _PINION_SHAFT = 3.5, 9.5
_ARROW_REACH = 8.5

StageKind = Literal["spur", "differential", "worm", "bevel"]
# An edge of the drawing, as a height that scales and a further length that does not.
_Edge = tuple[float, float]


@dataclass
class Stage:
    """Meshes that are drawn together at one place along the axes."""

    kind: StageKind
    carrier: str | None
    meshes: list[Mesh]
    gears: list[str] = field(default_factory=list)
    """Those whose axes run along this view, in the file's order."""


@dataclass(frozen=True)
class TrainSection:
    """One view of a train: its stages, and where its axes lie."""

    stages: Sequence[Stage]
    axis: Mapping[str, str]
    """For each member, a name that it shares with those on the same axis."""
    y: Mapping[str, float]
    """The height of each member's axis from the middle of the view. A planet is at its top position."""
    radius: Mapping[str, float]
    lone: Collection[str]
    """Carriers drawn with one planet: a wide or stepped one with its mirror image would look like a grid."""
    height: float


def arrange(train: Train, teeth: Mapping[str, float], height: float) -> list[TrainSection]:
    """The views of a train, each sized to that height."""
    names = [member.name for member in train.members]
    spur_pairs = [_members(train, mesh) for mesh in train.meshes if mesh.parallel]
    axis, group = train.axis_of, classes(names, [*train.axis_of.items(), *spur_pairs])
    views = []
    for leader in dict.fromkeys(group[gear.member] for gear in train.gears):
        stages = _stages(train, axis, {name for name in names if group[name] == leader})
        own = {name: axis[name] for name in names if group[name] == leader}
        views.append(_sized(train, teeth, stages, own, height))
    return views


def _members(train: Train, mesh: Mesh) -> tuple[str, str]:
    return train.member_of[mesh.first].name, train.member_of[mesh.second].name


def _stages(train: Train, axis: Mapping[str, str], members: set[str]) -> list[Stage]:
    order = [gear.name for gear in train.gears]
    stages: list[Stage] = []
    for mesh in sorted(train.meshes, key=lambda mesh: sorted(map(order.index, mesh.gears))):
        if members.isdisjoint(_members(train, mesh)):
            continue
        if stage := next((stage for stage in stages if _joins(train, axis, stage, mesh)), None):
            stage.meshes.append(mesh)
            continue
        carrier = train.carrier_of(mesh)
        stages.append(Stage(_stage_kind(mesh, carrier), carrier, [mesh]))
    for stage in stages:
        meshed = {gear for mesh in stage.meshes for gear in mesh.gears}
        along = members - train.crossed_planets
        stage.gears = [gear for gear in order if gear in meshed and train.member_of[gear].name in along]
    return stages


def _stage_kind(mesh: Mesh, carrier: str | None) -> StageKind:
    if mesh.parallel:
        return "spur"
    if carrier:
        return "differential"
    return "worm" if mesh.kind == "worm" else "bevel"


def _joins(train: Train, axis: Mapping[str, str], stage: Stage, mesh: Mesh) -> bool:
    """Meshes that share a gear lie in one plane, unless that would put two suns or two rings in one place."""
    if not any(set(mesh.gears) & set(other.gears) for other in stage.meshes):
        return False
    if not mesh.parallel:
        return stage.kind == "differential" and stage.carrier == train.carrier_of(mesh)
    seats = {
        (gear, axis[train.member_of[gear].name], other.kind == "internal" and gear == other.second)
        for other in (*stage.meshes, mesh)
        for gear in other.gears
    }
    return stage.kind == "spur" and len({seat[1:] for seat in seats}) == len(seats)


def _sized(
    train: Train, teeth: Mapping[str, float], stages: Sequence[Stage], axis: Mapping[str, str], height: float
) -> TrainSection:
    """A view at its final size.

    Spur gears share the scale that fills the height. Worm and bevel stages each have their own.
    """
    spur = [mesh for stage in stages if stage.kind == "spur" for mesh in stage.meshes]
    level, radius = _pitch_circles(train, teeth, spur, axis)
    lone = _lone_carriers(train, stages)
    crossed: dict[str, float] = {}
    edges: list[_Edge] = []
    for stage in stages:
        crossed |= _crossed_radii(stage, teeth, 1 if spur else max(1, height / _USUAL_HEIGHT))
        for gear in stage.gears:
            member = train.member_of[gear]
            own = level.get(axis[member.name], 0)
            edges.append((own, 0 if member.carrier else _ARROW_REACH))
            if stage.kind != "spur":
                edges += [(own, reach) for reach in _reach(stage, gear, crossed)]
                continue
            edges += _rims(own, radius[gear])
            if member.carrier and member.carrier not in lone:
                edges += _rims(2 * level[axis[member.carrier]] - own, radius[gear])
    scale, middle, taken = _fit(edges, height)
    y = {name: scale * level.get(own, 0) - middle for name, own in axis.items()}
    return TrainSection(
        stages, axis, y, {gear: scale * r for gear, r in radius.items()} | crossed, lone, taken
    )


def _rims(centre: float, radius: float) -> list[_Edge]:
    return [(centre - radius, -_RIM), (centre + radius, _RIM)]


def _fit(edges: Sequence[_Edge], height: float) -> tuple[float, float, float]:
    """The greatest scale at which the edges fit in that height, where their middle then is, and the height taken."""
    limits = [(height - a_mm + b_mm) / (a - b) for (a, a_mm), (b, b_mm) in permutations(edges, 2) if a > b]
    scale = min([_GREATEST_MM_PER_TOOTH, *(limit for limit in limits if limit > 0)])
    heights = [scale * y + mm for y, mm in edges] or [0]
    return scale, (min(heights) + max(heights)) / 2, max(heights) - min(heights)


def _lone_carriers(train: Train, stages: Sequence[Stage]) -> set[str]:
    planes = Counter(member for stage in stages for member in {train.member_of[g] for g in stage.gears})
    return {member.carrier for member, count in planes.items() if member.carrier and count > 1}


def _pitch_circles(
    train: Train, teeth: Mapping[str, float], meshes: Sequence[Mesh], axis: Mapping[str, str]
) -> tuple[dict[str, float], dict[str, float]]:
    """Heights of axes and radii of gears, in teeth. Shafts are stacked downwards and planets upwards.

    A mesh between two axes that are already placed takes the module that fits their distance.
    """
    if not meshes:
        return {}, {}
    ends = {mesh: [axis[name] for name in _members(train, mesh)] for mesh in meshes}
    member = train.member_of[meshes[0].first]
    level = {axis[member.carrier or member.name]: 0.0}
    radius: dict[str, float] = {}
    while mesh := next((mesh for mesh in ends if not level.keys().isdisjoint(ends[mesh])), None):
        (first, second), (a, b) = mesh.gears, ends.pop(mesh)
        inward = -1 if mesh.kind == "internal" else 1
        span = teeth[second] + inward * teeth[first]
        if a in level and b in level:
            distance = abs(level[a] - level[b])
            module = distance / span
        else:
            module = next((radius[gear] / teeth[gear] for gear in mesh.gears if gear in radius), 1.0)
            distance = module * span
            placed, new = (a, b) if a in level else (b, a)
            level[new] = level[placed] + (distance if train.carrier_of(mesh) else -distance)
        radius.setdefault(first, inward * (distance - radius.get(second, module * teeth[second])))
        radius.setdefault(second, distance - inward * radius[first])
    return level, radius


def _crossed_radii(stage: Stage, teeth: Mapping[str, float], zoom: float) -> dict[str, float]:
    if stage.kind == "spur":
        return {}
    if stage.kind == "worm":
        worm, wheel = stage.meshes[0].gears
        return {worm: WORM_RADIUS, wheel: min(6 + teeth[wheel] / 10, 15)}
    gears = [gear for mesh in stage.meshes for gear in mesh.gears]
    largest = zoom * _LARGEST_BEVEL * (1 if stage.kind == "differential" else 2)
    return {gear: largest * teeth[gear] / max(teeth[other] for other in gears) for gear in gears}


def _reach(stage: Stage, gear: str, radius: Mapping[str, float]) -> tuple[float, float]:
    """How far below and above a gear's axis its stage is drawn. A worm lies above its wheel."""
    own = radius[gear]
    if stage.kind != "worm":
        return -own - 2 * CAGE_GAP, own + (_PINION_SHAFT if stage.kind == "bevel" else 2 * CAGE_GAP)
    worm, wheel = stage.meshes[0].gears
    if gear == worm:
        return -own - 2 * radius[wheel], own + _RIM
    return -own, own + 2 * WORM_RADIUS
