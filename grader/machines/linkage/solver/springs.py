"""Springs and dampers: how far each is strained, and the loads that it puts on the linkage."""

from dataclasses import replace

import numpy as np

from grader.machines.linkage.solver.graph import Follower, Freedoms
from grader.machines.linkage.solver.model import Load, Real, Spring, Turn, cross, dot, unit, wrapped
from grader.machines.linkage.solver.motion import CoordinateMotion, Motion
from grader.machines.numerics.batch import first_faults
from grader.messages.message import Message

_NO_LENGTH = Message("impossible-spring", "the two ends of {name} are at the same place")
_OVERSTRETCHED = Message("impossible-spring", "the stretch of {name} is more than its whole length")


def extent(motion: Motion, spring: Spring) -> CoordinateMotion:
    """The length of a spring, or the angle across one in torsion, with its rates."""
    if isinstance(spring.ends, Turn):
        return motion.coordinate(spring.ends)
    first, second = map(motion.point, spring.ends)
    reach, velocity, acceleration = (far - near for near, far in zip(first, second, strict=True))
    length, axis = np.abs(reach), unit(np.angle(reach))
    return CoordinateMotion(
        length, dot(velocity, axis), dot(acceleration, axis) + cross(axis, velocity) ** 2 / length
    )


def tension(motion: Motion, spring: Spring) -> Real:
    """The force, or the torque, with which it resists growing."""
    value, rate, _ = extent(motion, spring)
    return spring.stiffness * (value - spring.free) + spring.damping * rate


def spring_energy(motion: Motion, spring: Spring) -> Real:
    """What it stores."""
    return spring.stiffness * (extent(motion, spring).value - spring.free) ** 2 / 2


def spring_loads(motion: Motion) -> list[Load]:
    """The loads at both ends of every spring and damper."""
    loads = []
    for spring in motion.linkage.springs.values():
        pull = tension(motion, spring)
        if isinstance(spring.ends, Turn):
            for link, torque in zip(spring.ends, (-pull, pull), strict=True):
                loads.append(Load(link, motion.graph.bases[link], np.zeros(len(pull), complex), torque))
        else:
            first, second = spring.ends
            force = pull * unit(np.angle(motion.point(second).position - motion.point(first).position))
            loads += [Load(None, first, force, 0 * pull), Load(None, second, -force, 0 * pull)]
    return loads


def with_springs_set(motion: Motion) -> Motion:
    """The motion with each spring's free length or angle settled, now that the position is known."""
    if not motion.linkage.springs:
        return motion
    springs, checks = {}, []
    with np.errstate(all="ignore"):
        for name, spring in motion.linkage.springs.items():
            now, free = extent(motion, spring).value, spring.free
            if spring.strain is not None:
                free = now - spring.strain
            elif isinstance(spring.ends, Turn) and not _counts_turns(motion, spring.ends):
                free = now - wrapped(now - free)
            if not isinstance(spring.ends, Turn):
                noise = 1e-9 * motion.posture.scale
                checks += [
                    (now < noise, _NO_LENGTH.fill(name=name)),
                    (free < -noise, _OVERSTRETCHED.fill(name=name)),
                ]
            springs[name] = replace(spring, free=free, strain=None)
        return replace(motion, linkage=replace(motion.linkage, springs=springs)).refusing(
            first_faults(checks)
        )


def _counts_turns(motion: Motion, turn: Turn) -> bool:
    """Whether an angle is stated or geared to one that is. A loop gives an angle only to within whole turns."""
    placing = Freedoms(motion.graph, list(motion.linkage.pose), motion.linkage.phased)
    geared = [step.unknowns[0] for step in placing.dyads() if isinstance(step, Follower)]
    return not np.delete(motion.graph.row(turn) @ placing.from_unknowns, geared).any()
