"""Whether a gear train can be built, for a batch of variants. Lengths are in modules.

Teeth are taken to be full-depth involutes of 20°.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations

import numpy as np

from grader.machines.gear_train.solver.speeds import Mesh, Train
from grader.machines.numerics.batch import Array, Flags

Teeth = Mapping[str, Array]

_SINE_SQUARED = np.sin(np.radians(20)) ** 2
_LEAST_IN_A_RING = 17


def centre_distance(mesh: Mesh, teeth: Teeth) -> Array:
    """The distance between the axes of a spur mesh."""
    return (teeth[mesh.second] - mesh.sign * teeth[mesh.first]) / 2


def module_ratios(train: Train, teeth: Teeth) -> dict[Mesh, Array]:
    """For each spur mesh, the module that it needs over that of the first mesh between the same two axes."""
    return {
        mesh: centre_distance(meshes[0], teeth) / centre_distance(mesh, teeth)
        for meshes in _between_same_axes(train)
        for mesh in meshes
    }


def distances_fit(train: Train, teeth: Teeth, slack: Array) -> Iterator[Flags]:
    """Whether the meshes between the same two axes have the same centre distance.

    Meshes that share a gear share a module, so between the same axes they must span as many teeth.
    """
    for meshes in _between_same_axes(train):
        for a, b in combinations(meshes, 2):
            if set(a.gears) & set(b.gears):
                yield 2 * np.abs(centre_distance(a, teeth) - centre_distance(b, teeth)) <= slack
    yield from (teeth[gear.name] % 1 == 0 for gear in train.gears if gear.between)


def least_pinion(mesh: Mesh, teeth: Teeth) -> Array:
    """The fewest teeth that the smaller gear may have, if its mate's tips are to stay on its involutes."""
    mate = np.maximum(teeth[mesh.first], teeth[mesh.second])
    if mesh.kind == "internal":
        return np.full_like(mate, _LEAST_IN_A_RING)
    return np.asarray(np.ceil(np.sqrt(mate**2 + 4 * (mate + 1) / _SINE_SQUARED) - mate))


def teeth_suffice(train: Train, teeth: Teeth, least: Array | None, in_a_ring: Array) -> Iterator[Flags]:
    """Whether each spur mesh has enough teeth to be free of interference.

    `least` takes the place of the limit of interference, for teeth cut with profile shift. A ring needs
    `in_a_ring` more teeth than its pinion.
    """
    for mesh in train.meshes:
        first, second = teeth[mesh.first], teeth[mesh.second]
        if mesh.parallel:
            yield np.minimum(first, second) >= (least_pinion(mesh, teeth) if least is None else least)
        if mesh.kind == "internal":
            yield second - first >= in_a_ring


def planets_assemble(train: Train, teeth: Teeth, carrier: str, count: Array) -> Iterator[Flags]:
    """Whether identical planets, evenly spaced, each find their teeth in step with every central gear."""
    for (a, sun_a, own_a), (b, sun_b, own_b) in combinations(_planet_meshes(train, carrier), 2):
        if train.member_of[own_a] == train.member_of[own_b]:
            slip = a.sign * teeth[sun_a] * teeth[own_b] - b.sign * teeth[sun_b] * teeth[own_a]
            # Doubled, since a planet that fills a gap may have half a tooth.
            doubled = (np.nan_to_num(2 * teeth[gear]).astype(np.int64) for gear in (own_a, own_b))
            yield 2 * slip % (count * np.gcd(*doubled)) == 0


def planets_clear(train: Train, teeth: Teeth, carrier: str, count: Array) -> Iterator[Flags]:
    """Whether the tip circles of neighbouring planets stay apart."""
    for mesh, _, planet in _planet_meshes(train, carrier):
        if mesh.parallel:
            yield (count == 1) | (
                2 * centre_distance(mesh, teeth) * np.sin(np.pi / count) > teeth[planet] + 2
            )


def _planet_meshes(train: Train, carrier: str) -> Iterator[tuple[Mesh, str, str]]:
    """Each with its central gear and its planet gear."""
    for mesh in train.meshes:
        if train.carrier_of(mesh) == carrier:
            central, planet = sorted(mesh.gears, key=lambda gear: bool(train.member_of[gear].carrier))
            yield mesh, central, planet


def _between_same_axes(train: Train) -> list[list[Mesh]]:
    groups = defaultdict(list)
    for mesh in train.meshes:
        if mesh.parallel:
            groups[frozenset(train.axis_of[train.member_of[gear].name] for gear in mesh.gears)].append(mesh)
    return list(groups.values())
