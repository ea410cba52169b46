"""The torques of a gear train at steady speeds, from the equilibrium of each member.

Each mesh has one unknown, the force between its teeth, which acts on its two gears and on the carrier that holds
their axes. With losses, the gear that is driven as seen from that carrier gets only a share of its torque.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.machines.gear_train.solver.speeds import TrainMotion
from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold

_ROUNDING = 1e-9
_LEAST_EFFICIENCY = 1e-6


class Loading(NamedTuple):
    """What acts on a train from outside. A member that is in neither field has no torque."""

    known: Mapping[str, Array]
    unknown: Sequence[str]


@dataclass(frozen=True)
class Equilibrium:
    """A train's torques, for a batch of variants."""

    torques: Mapping[str, Array]
    """Applied to each member from outside, in its positive sense."""
    powers: Mapping[str, Array]
    """Put into the train at each member."""
    on_gears: Array
    """By mesh, the torque that it puts on its first gear and on its second."""
    to_gears: Array
    """The power that those torques give each gear, as seen from whatever holds the mesh's axes."""
    is_settled: Flags
    """Whether the loading has one answer and no more."""
    turns: Flags
    """False where friction lets no flow of power agree with the loading."""

    @property
    def power_in(self) -> Array:
        """At all the members where power enters."""
        return np.asarray(np.maximum(list(self.powers.values()), 0).sum(axis=0))

    @property
    def efficiency(self) -> Array:
        """The power that leaves by the shafts, over that which enters."""
        return np.asarray(-np.minimum(list(self.powers.values()), 0).sum(axis=0) / self.power_in)


def equilibrium(motion: TrainMotion, loading: Loading, efficiencies: Array) -> Equilibrium:
    """The torques, with these efficiencies for each mesh and variant.

    Which gear of a mesh drives is first taken from the train without losses, and then put right until it holds.
    """
    names = [member.name for member in motion.train.members]
    arms, relative = _arms(motion), _relative_speeds(motion)
    shares = np.ones_like(arms)
    for _ in range(len(arms) + 2):
        forces, torques, is_settled = _balance(motion, loading, arms * shares)
        on_gears = forces[:, None] * arms * shares
        wanted = np.where(on_gears * relative > 0, efficiencies[:, None], 1.0)
        turns = (wanted == shares).all(axis=(0, 1))
        if turns.all():
            break
        shares = wanted
    by_name = dict(zip(names, torques, strict=True))
    powers = {name: by_name[name] * motion.speeds[name] + 0.0 for name in names}
    return Equilibrium(by_name, powers, on_gears, on_gears * relative + 0.0, is_settled, turns)


def common_efficiency(motion: TrainMotion, loading: Loading, overall: Array) -> Array:
    """The efficiency that every mesh must have for the train to have this one. NaN if none will do."""

    def for_all(efficiency: Array) -> Array:
        return np.tile(efficiency, (len(motion.train.meshes), 1))

    def suffices(efficiency: Array) -> Flags:
        found = equilibrium(motion, loading, for_all(efficiency))
        return found.turns & (found.efficiency > overall - 1e-14)

    common = threshold(suffices, np.full_like(overall, _LEAST_EFFICIENCY), np.ones_like(overall))
    common = np.where(overall == 1, 1.0, common)
    reached = equilibrium(motion, loading, for_all(np.nan_to_num(common, nan=1))).efficiency
    return for_all(np.where(np.abs(reached - overall) < _ROUNDING, common, np.nan))


def _arms(motion: TrainMotion) -> Array:
    """By mesh, the torque that a unit of its force puts on each gear. A gear's lever goes with its teeth."""
    teeth = motion.teeth
    return np.array([[-m.sign * teeth[m.first], teeth[m.second]] for m in motion.train.meshes])


def _relative_speeds(motion: TrainMotion) -> Array:
    """By mesh, the speed of each gear as seen from whatever holds their axes."""
    train, speeds = motion.train, motion.speeds

    def seen_from(carrier: str | None, member: str) -> Array:
        if not carrier or member in train.crossed_planets:
            return speeds[member]
        relative = speeds[member] - speeds[carrier]
        return np.where(np.abs(relative) > 1e-13 * np.abs(speeds[carrier]), relative, 0)

    return np.array(
        [[seen_from(train.carrier_of(m), train.member_of[g].name) for g in m.gears] for m in train.meshes]
    )


def _balance(motion: TrainMotion, loading: Loading, arms: Array) -> tuple[Array, Array, Flags]:
    """The force of each mesh and the outside torque on each member, and whether those torques are the only ones.

    Meshes that do the same job, as like planets do, share their load evenly.
    """
    train, size = motion.train, arms.shape[-1]
    row = {member.name: number for number, member in enumerate(train.members)}
    count = len(train.meshes)
    matrix, known = np.zeros((size, len(row), count + len(loading.unknown))), np.zeros((size, len(row), 1))
    for column, mesh in enumerate(train.meshes):
        carrier = train.carrier_of(mesh)
        for gear, arm in zip(mesh.gears, arms[column], strict=True):
            member = train.member_of[gear].name
            matrix[:, row[member], column] += arm
            if carrier and member not in train.crossed_planets:
                matrix[:, row[carrier], column] -= arm
    for column, name in enumerate(loading.unknown, count):
        matrix[:, row[name], column] = 1
    for name, torque in loading.known.items():
        known[:, row[name], 0] = torque
    matrix = np.nan_to_num(matrix, posinf=0, neginf=0)
    inverse = np.linalg.pinv(matrix, 1e-13)
    found = -inverse @ known
    found -= inverse @ (matrix @ found + known)
    scale = np.abs(found).max(axis=1, keepdims=True)
    is_met = (np.abs(matrix @ found + known) <= _ROUNDING * scale).all(axis=(1, 2))
    is_unique = (np.abs((inverse @ matrix).diagonal(axis1=1, axis2=2)[:, count:] - 1) < 1e-6).all(axis=1)
    unknowns = np.where(np.abs(found) > 1e-13 * scale, found, 0)[..., 0].T
    torques = known[..., 0].T.copy()
    torques[[row[name] for name in loading.unknown]] = unknowns[count:]
    return unknowns[:count], torques, is_met & is_unique
