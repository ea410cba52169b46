"""What a linkage with one freedom does when it is let go: where it comes to rest, and how fast it gets somewhere."""

from dataclasses import replace
from functools import cache

import numpy as np
from numpy.polynomial import legendre

from grader.machines.linkage.solver.chain import mix, newton
from grader.machines.linkage.solver.curve import STRIDE, PositionCurve, Spots
from grader.machines.linkage.solver.cycle import room_to_move
from grader.machines.linkage.solver.dynamics import applied_power, reduced
from grader.machines.linkage.solver.graph import Freedoms
from grader.machines.linkage.solver.model import Real
from grader.machines.linkage.solver.motion import Motion, set_in_motion

# An equilibrium is looked for within this many radians of any link, or lengths of the linkage.
_FARTHEST = 8 * np.pi
_STAGES = 6
# The steps of an integration: for each radian that the quickest link of a loop turns, at least, and at most.
_STEPS_A_RADIAN, _FEWEST_STEPS, _MOST_STEPS = 4, 4, 300


def equilibrium(motion: Motion) -> Real:
    """The driver's first position of rest, in the direction in which the linkage is pushed."""
    (driver,) = motion.linkage.drivers.values()
    row, size = motion.graph.row(driver.coordinate), motion.linkage.size
    effort = np.zeros(size) if driver.effort is None else driver.effort
    free = Freedoms(motion.graph, [])
    plain = free.is_angle & ~free.from_unknowns[_swinging(motion)].any(axis=0)
    reach = _FARTHEST * np.where(
        free.is_angle[:, None], np.where(plain, STRIDE, 1)[:, None], motion.posture.scale
    )

    def push(spots: Spots) -> Real:
        fewer = replace(
            motion, linkage=motion.linkage.take(spots.variants), chain=motion.chain.take(spots.variants)
        )
        there = fewer.held_at(spots.states)
        power = applied_power(there, replace(there, rates=spots.tangents))
        return power + effort[spots.variants] * mix(row, spots.tangents)

    def room(spots: Spots) -> Real:
        gone = np.abs(spots.states - motion.state[:, spots.variants])[free.from_unknowns.argmax(axis=0)]
        left = 1 - (gone / reach[:, spots.variants]).max(axis=0)
        return np.asarray(np.minimum(room_to_move(motion, spots, sense[spots.variants]), left))

    start = Spots(np.arange(size), motion.state, motion.at_unit_speed().rates)
    sense = np.where(push(start) < 0, -1.0, 1.0)
    start = start._replace(tangents=sense * start.tangents).take(np.isfinite(motion.state[0]))
    curve = PositionCurve(motion.chain, free, motion.posture.scale, plain)
    _, ends = curve.walk(start, lambda spots: np.minimum(push(spots), room(spots)))
    ends, found = ends.take(room(ends) > 1e-9), np.full(size, np.nan)
    found[ends.variants] = mix(row, ends.states)
    return found


def _swinging(motion: Motion) -> list[int]:
    """The rows of the links whose turning carries a point or a centre of mass round."""
    graph, masses = motion.graph, motion.linkage.masses
    return [*graph.angles, *(graph.angle_row[link] for link, body in masses.items() if body.centre.any())]


@cache
def _radau() -> tuple[Real, Real]:
    """The nodes and the weights of Radau's implicit Runge-Kutta method, which heavy damping does not upset."""
    nodes = (legendre.legroots([0] * (_STAGES - 1) + [-1, 1]).real + 1) / 2
    powers = np.arange(_STAGES)
    return nodes, (nodes[:, None] ** (powers + 1) / (powers + 1)) @ np.linalg.inv(nodes[:, None] ** powers)


def final_speed(motion: Motion, until: Real) -> Real:
    """The driver's speed on reaching a position, from the equation of motion. It is NaN if it does not get there.

    The unknown is the square of the speed. The position goes as the square of a parameter that runs from 0 to 1,
    which keeps the equation smooth at a start from rest.
    """
    (driver,) = motion.linkage.drivers.values()
    start = motion.coordinate(driver.coordinate).value
    span, steps, (nodes, weights) = until - start, _steps(motion, until - start), _radau()
    effort = 0 if driver.effort is None else driver.effort
    still = replace(motion.linkage, drivers={"": replace(driver, speed=0 * start, acceleration=0 * start)})
    here = set_in_motion(still, motion.chain, motion.state.copy(), {})
    square = np.where(driver.speed * span >= 0, driver.speed**2, np.nan)
    for step in range(steps):
        terms = []
        for share in (step + nodes) / steps:
            here = _moved_to(here, start + span * share**2)
            own = reduced(here)
            drag = 2 * own.damping * np.sign(span)
            terms.append(
                np.array([2 * (effort + own.force), own.slope, drag]) * 2 * span * share / own.inertia
            )
        square = _collocated(square, weights / steps, *np.transpose(terms, (1, 0, 2)))
    return np.asarray(np.where(span == 0, driver.speed + 0 * start, np.sign(span) * np.sqrt(square)))


def _steps(motion: Motion, span: Real) -> int:
    graph, rates = motion.graph, np.abs(motion.at_unit_speed().rates)
    paces = np.vstack([rates[_swinging(motion)], rates[graph.angle_count :] / motion.posture.scale])
    steps = _FEWEST_STEPS + _STEPS_A_RADIAN * np.nan_to_num(paces.max(axis=0) * np.abs(span)).max()
    is_damped = any(spring.is_damper for spring in motion.linkage.springs.values())
    return int(min(steps * (3 if is_damped else 1), _MOST_STEPS))


def _moved_to(here: Motion, position: Real) -> Motion:
    """The linkage with its driver a little farther on. It is NaN beyond a dead point or the end of a slide."""
    (driver,) = here.linkage.drivers.values()
    step, virtual = position - here.coordinate(driver.coordinate).value, here.at_unit_speed()
    guess = here.state + step * virtual.rates + step**2 / 2 * virtual.second_rates
    state, closed = newton(here.chain, here.jacobian.freedoms, guess, 8)
    closed &= room_to_move(here, Spots(np.arange(len(step)), state, virtual.rates), 1) > 0
    there = set_in_motion(here.linkage, here.chain, np.where(closed, state, np.nan), {})
    there.state[:, _hand(there) != _hand(here)] = np.nan
    return there


def _hand(motion: Motion) -> Real:
    """A sign that changes if the linkage gets into another assembly."""
    matrices = motion.jacobian.matrices
    return (
        np.sign(np.linalg.det(matrices)) if matrices.shape[1] == matrices.shape[2] else np.ones(len(matrices))
    )


def _collocated(square: Real, weights: Real, push: Real, slope: Real, drag: Real) -> Real:
    """One step of w' = push − slope·w − drag·√w, by Newton-Raphson on its stages. It is NaN if w falls to zero."""
    stages = square + np.abs(weights) @ np.abs(push) + 1e-300
    for _ in range(40):
        miss = stages - square - weights @ (push - slope * stages - drag * np.sqrt(stages))
        slopes = (slope + drag / (2 * np.sqrt(stages))).T[:, None, :]
        matrices = np.eye(_STAGES) + np.nan_to_num(weights * slopes)
        change = np.linalg.solve(matrices, miss.T[..., None])[..., 0].T
        unsettled = np.abs(change).max(axis=0) > 1e-13 * stages.max(axis=0)
        stages = np.maximum(stages - change, stages / 10)
        if not unsettled.any():
            break
    return np.where(unsettled | (stages.min(axis=0) < 1e-200), np.nan, stages[-1])
