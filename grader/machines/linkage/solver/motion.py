"""Solve a linkage: position, velocity and acceleration."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from grader.machines.linkage.solver.assembly import assemble, singular_at
from grader.machines.linkage.solver.chain import SINGULAR, Chain, Jacobian, Posture, combine, mix
from grader.machines.linkage.solver.graph import Freedoms, Graph
from grader.machines.linkage.solver.model import (
    Coordinate,
    Flags,
    Linkage,
    Plane,
    Real,
    Travel,
    Turn,
    unit,
    where_solved,
)
from grader.messages.message import Message

# Two bars about 5° from being in line.
_NEAR_SINGULAR = 12.0


class PointMotion(NamedTuple):
    """A point's position and its first two derivatives."""

    position: Plane
    velocity: Plane
    acceleration: Plane


class CoordinateMotion(NamedTuple):
    """An angle or a travel, and its first two derivatives."""

    value: Real
    speed: Real
    acceleration: Real


class SlideMotion(NamedTuple):
    """The terms of `absolute = transport + relative (+ Coriolis)` at the sliding point."""

    axis: Plane
    transport_velocity: Plane
    relative_velocity: Plane
    transport_acceleration: Plane
    relative_acceleration: Plane
    coriolis: Plane


@dataclass(frozen=True)
class Motion:
    """A solved batch. Everything is NaN in a variant that has a fault."""

    linkage: Linkage
    chain: Chain
    posture: Posture
    jacobian: Jacobian
    state: Real
    rates: Real
    second_rates: Real
    faults: Mapping[int, Message]
    near_singular: Flags
    kept: dict[str, Any] = field(default_factory=dict, init=False, repr=False)
    """What was slow to find from it, such as its cycle."""

    @property
    def graph(self) -> Graph:
        """How the linkage is connected."""
        return self.chain.graph

    @cached_property
    def _edges(self) -> tuple[Plane, Plane, Plane]:
        posture, rates = self.posture, self.rates
        return posture.vectors, posture.velocities(rates), posture.accelerations(rates, self.second_rates)

    def point(self, name: str) -> PointMotion:
        """The motion of a named point."""
        return PointMotion(*(combine(self.graph.paths[name], edges) for edges in self._edges))

    def coordinate(self, coordinate: Coordinate) -> CoordinateMotion:
        """The motion of an angle or a travel."""
        row = self.graph.row(coordinate)
        return CoordinateMotion(*(mix(row, rows) for rows in (self.state, self.rates, self.second_rates)))

    def place(self, link: str, local: Plane) -> Plane:
        """Where a point given in a link's own axes is."""
        return self.point(self.graph.bases[link]).position + local * unit(self.coordinate(Turn(link)).value)

    def carried(self, link: str, place: Plane) -> PointMotion:
        """The motion of the point of a link that is now at `place`."""
        base, (_, omega, alpha) = self.point(self.graph.bases[link]), self.coordinate(Turn(link))
        arm = place - base.position
        return PointMotion(
            place, base.velocity + 1j * omega * arm, base.acceleration + (1j * alpha - omega**2) * arm
        )

    def refusing(self, faults: Mapping[int, Message]) -> "Motion":
        """The same motion, without these variants. One that already has a fault keeps it."""
        if not faults.keys() - self.faults.keys():
            return self
        fewer = set_in_motion(self.linkage, self.chain, self.state.copy(), {**faults, **self.faults})
        return replace(fewer, near_singular=self.near_singular & np.isfinite(fewer.state[0]))

    def held_at(self, state: Real) -> "Motion":
        """The linkage at rest in another position, which may be singular. It has no Jacobian of its own."""
        return replace(
            self, posture=self.chain.at(state), state=state, rates=0 * state, second_rates=0 * state
        )

    def at_unit_speed(self, driver: int = 0) -> "Motion":
        """The motion in which only this driver moves, steadily, so that rates are derivatives with respect to it."""
        speeds = np.eye(len(self.linkage.drivers))[:, [driver]] * np.ones(self.linkage.size)
        rates, second_rates = derivatives(self.posture, self.jacobian, speeds, 0 * speeds)
        return replace(self, rates=rates, second_rates=second_rates)

    def slide(self, name: str) -> SlideMotion:
        """The motion of a sliding point, split at its guide."""
        pair = self.graph.pairs[name]
        angle, omega, _ = self.coordinate(Turn(pair.link))
        _, speed, acceleration = self.coordinate(Travel(name))
        under, axis = self.carried(pair.guide, self.point(pair.point).position), unit(angle)
        return SlideMotion(
            axis,
            under.velocity,
            speed * axis,
            under.acceleration,
            acceleration * axis,
            2j * omega * speed * axis,
        )


def solve(linkage: Linkage, known_faults: Mapping[int, Message]) -> Motion:
    """The linkage's motion. A variant with a number that is not finite must be among the known faults."""
    chain = Chain.of(linkage)
    placing = Freedoms(chain.graph, list(linkage.pose), linkage.phased)
    with np.errstate(all="ignore"):
        state, faults = assemble(linkage, chain.with_only(placing.contacts), placing)
        return set_in_motion(linkage, chain.rolling_from(state), state, {**faults, **known_faults}, placing)


def set_in_motion(
    linkage: Linkage,
    chain: Chain,
    state: Real,
    faults: Mapping[int, Message],
    placing: Freedoms | None = None,
) -> Motion:
    """Add velocities and accelerations to an assembled state."""
    drivers, posture = linkage.drivers.values(), chain.at(state)
    driving = Freedoms(chain.graph, [driver.coordinate for driver in drivers])
    jacobians = [jacobian := Jacobian(posture, driving)]
    if placing and not np.array_equal(placing.from_unknowns, driving.from_unknowns):
        placed = chain.with_only(placing.contacts).at(state) if chain.couplings else posture
        jacobians.append(Jacobian(placed, placing))
    given = np.reshape([(driver.speed, driver.acceleration) for driver in drivers], (-1, 2, linkage.size))
    rates, second_rates = derivatives(posture, jacobian, given[:, 0], given[:, 1])
    faults = {**_singularities(jacobians), **faults}
    if chain.graph.gruebler < len(drivers):
        faults = _locked(posture, rates, second_rates) | faults
    if faults:
        for rows in state, rates, second_rates:
            rows[:, list(faults)] = np.nan
        posture = chain.at(state)
    near = np.any([each.loop_gain > _NEAR_SINGULAR for each in jacobians], axis=0) & np.isfinite(state[0])
    return Motion(linkage, chain, posture, jacobian, state, rates, second_rates, faults, near)


def mobility(motion: Motion) -> Real:
    """Coordinates less the rank of the Jacobian. Unlike Grübler's count, it sees redundant constraints."""
    free = Freedoms(motion.graph, [])
    return where_solved(free.count - rank(Jacobian(motion.posture, free).matrices), motion.state)


def rank(matrices: Real) -> Real:
    """The rank of each of a stack of matrices, whatever the units of their rows and columns."""
    for axis in 2, 1:
        size = np.abs(matrices).max(axis=axis, keepdims=True, initial=0)
        matrices = matrices / np.where(
            size > 1e-12 * size.max(axis=(1, 2), keepdims=True, initial=0), size, np.inf
        )
    return np.asarray((np.linalg.svd(np.nan_to_num(matrices), compute_uv=False) > 1e-9).sum(axis=1), float)


def derivatives(posture: Posture, jacobian: Jacobian, speeds: Real, accelerations: Real) -> tuple[Real, Real]:
    """The rates of every angle and travel, from those of the drivers."""
    rates = mix(jacobian.freedoms.from_given, speeds)
    rates += jacobian.closing(posture.velocities(rates), posture.slips(rates))
    second_rates = mix(jacobian.freedoms.from_given, accelerations)
    second_rates += jacobian.closing(posture.accelerations(rates, second_rates), posture.slips(second_rates))
    return rates, second_rates


def _singularities(jacobians: list[Jacobian]) -> dict[int, Message]:
    faults: dict[int, Message] = {}
    for jacobian in jacobians:
        freedoms = jacobian.freedoms
        # A singular dyad upsets those that hang from it, so the earliest is blamed.
        order = [unknown for dyad in freedoms.dyads() for unknown in dyad.unknowns]
        for unknown in reversed([*order, *(u for u in range(freedoms.count) if u not in order)]):
            if variants := np.flatnonzero(jacobian.gains[unknown] > SINGULAR).tolist():
                faults |= dict.fromkeys(variants, singular_at(freedoms.joint_of(unknown)))
    return faults


def _locked(posture: Posture, rates: Real, second_rates: Real) -> dict[int, Message]:
    """With redundant constraints, the loops may close and still not allow the motion asked for."""
    locked = np.zeros(rates.shape[1], bool)
    for edges in posture.velocities(rates), posture.accelerations(rates, second_rates):
        gaps = np.abs(combine(posture.graph.loops, edges)).max(axis=0, initial=0)
        locked |= gaps > 1e-7 * np.abs(edges).max(axis=0)
    if posture.couplings:
        terms = np.abs(posture.couplings.weights)
        for change, size in (rates, np.abs(rates)), (second_rates, np.abs(second_rates) + rates**2):
            locked |= np.abs(posture.couplings.slips(change)).max(axis=0) > 1e-7 * (terms * size).max(
                axis=(0, 1)
            )
    return dict.fromkeys(
        np.flatnonzero(locked).tolist(),
        Message("locked", "the linkage is locked: it cannot follow its drivers"),
    )
