"""A linkage reduced to its drivers: its inertia, its forces and its energy, and the accelerations that efforts give.

Each term is a sum over the links in the motion that one driver gives at unit speed.
"""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from grader.machines.linkage.solver.forces import all_loads
from grader.machines.linkage.solver.model import GROUND, Load, Real, Turn, dot, where_solved
from grader.machines.linkage.solver.motion import Motion, PointMotion, derivatives
from grader.machines.linkage.solver.springs import extent, spring_energy, spring_loads
from grader.messages.message import Message

_NO_INERTIA = Message(
    "no-inertia", "no mass resists the effort of {drivers} in this position, so the acceleration has no value"
)


class Reduced(NamedTuple):
    """The terms of `inertia·q'' + slope·q'²/2 = effort + force`, for one driver with the others held still."""

    inertia: Real
    slope: Real
    force: Real
    damping: Real
    stiffness: Real


def _centre(motion: Motion, link: str) -> PointMotion:
    return motion.carried(link, motion.place(link, motion.linkage.masses[link].centre))


def _total(motion: Motion, terms: Iterable[Real]) -> Real:
    return where_solved(sum(terms, np.zeros(motion.linkage.size)), motion.state)


def inertia_between(first: Motion, second: Motion) -> Real:
    """The term of the mass matrix that couples two motions. Of one with itself, it is twice the kinetic energy."""
    return _total(
        first,
        (
            body.mass * dot(_centre(first, link).velocity, _centre(second, link).velocity)
            + body.inertia * first.coordinate(Turn(link)).speed * second.coordinate(Turn(link)).speed
            for link, body in first.linkage.masses.items()
        ),
    )


def potential_energy(motion: Motion) -> Real:
    """That of the springs, and of the weights above y = 0."""
    linkage = motion.linkage
    weights = [
        body.mass * linkage.gravity * _centre(motion, link).position.imag
        for link, body in linkage.masses.items()
    ]
    return _total(motion, [*weights, *(spring_energy(motion, spring) for spring in linkage.springs.values())])


def _power(loads: Iterable[Load], virtual: Motion) -> Real:
    terms = []
    for load in loads:
        terms.append(dot(load.force, virtual.point(load.point).velocity))
        if load.link:
            terms.append(load.torque * virtual.coordinate(Turn(load.link)).speed)
    return _total(virtual, terms)


def applied_power(motion: Motion, virtual: Motion) -> Real:
    """The power, in a virtual motion, of the loads, weights, springs and dampers that act in the real one."""
    linkage = motion.linkage
    lifting = [
        body.mass * linkage.gravity * _centre(virtual, link).velocity.imag
        for link, body in linkage.masses.items()
    ]
    return _power([*linkage.loads, *spring_loads(motion)], virtual) - _total(motion, lifting)


def reduced(motion: Motion, driver: int = 0) -> Reduced:
    """The linkage as one driver feels it."""
    linkage, virtual = motion.linkage, motion.at_unit_speed(driver)
    slope, damping, stiffness = [], [], []
    for link, body in linkage.masses.items():
        centre, (_, omega, alpha) = _centre(virtual, link), virtual.coordinate(Turn(link))
        slope.append(
            2 * (body.mass * dot(centre.velocity, centre.acceleration) + body.inertia * omega * alpha)
        )
        stiffness.append(body.mass * linkage.gravity * centre.acceleration.imag)
    for spring in linkage.springs.values():
        value, first, second = extent(virtual, spring)
        damping.append(spring.damping * first**2)
        stiffness.append(spring.stiffness * (first**2 + (value - spring.free) * second))
    for load in linkage.loads:
        stiffness.append(-dot(load.force, virtual.point(load.point).acceleration))
        stiffness.append(-load.torque * virtual.coordinate(Turn(load.link or GROUND)).acceleration)
    return Reduced(
        inertia_between(virtual, virtual),
        _total(motion, slope),
        applied_power(motion, virtual),
        _total(motion, damping),
        _total(motion, stiffness),
    )


def accelerated(motion: Motion) -> Motion:
    """The motion in which each driver that gives its effort has the acceleration that follows from it."""
    drivers = dict(motion.linkage.drivers)
    efforts = {name: driver.effort for name, driver in drivers.items() if driver.effort is not None}
    if not efforts:
        return motion
    with np.errstate(all="ignore"):
        virtuals = [motion.at_unit_speed(list(drivers).index(name)) for name in efforts]
        loads = all_loads(motion)
        spare = np.array(
            [effort + _power(loads, each) for effort, each in zip(efforts.values(), virtuals, strict=True)]
        )
        masses = np.array([[inertia_between(first, second) for second in virtuals] for first in virtuals])
        sizes = np.sqrt([_usual_inertia(motion, name) for name in efforts])
        matrices = np.nan_to_num(masses / sizes / sizes[:, None]).transpose(2, 0, 1)
        massless = np.linalg.eigvalsh(matrices)[:, 0] < 1e-13
        matrices[massless] = np.eye(len(efforts))
        extra = np.linalg.solve(matrices, (spare / sizes).T[..., None])[..., 0].T / sizes
        for name, more in zip(efforts, extra, strict=True):
            drivers[name] = replace(drivers[name], acceleration=drivers[name].acceleration + more)
        given = np.array([(driver.speed, driver.acceleration) for driver in drivers.values()])
        second_rates = derivatives(motion.posture, motion.jacobian, given[:, 0], given[:, 1])[1]
        moved = replace(motion, linkage=replace(motion.linkage, drivers=drivers), second_rates=second_rates)
        fault = _NO_INERTIA.fill(drivers=", ".join(efforts))
        return moved.refusing(dict.fromkeys(np.flatnonzero(massless).tolist(), fault))


def _usual_inertia(motion: Motion, driver: str) -> Real:
    """The order of size of a reduced inertia or mass, beside which one may be taken for nothing."""
    scale, linkage = motion.posture.scale, motion.linkage
    inertia = _total(motion, (body.mass * scale**2 + body.inertia for body in linkage.masses.values()))
    return inertia if isinstance(linkage.drivers[driver].coordinate, Turn) else inertia / scale**2
