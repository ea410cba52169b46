"""The whole motion that the first driver can give, on the branch that the linkage is on.

It is one turn of the driver or, failing that, the range between its dead points or the ends of a slide.
Any other drivers are held still.
"""

from typing import NamedTuple

import numpy as np

from grader.machines.linkage.solver.chain import mix
from grader.machines.linkage.solver.curve import Arcs, PositionCurve, Spots
from grader.machines.linkage.solver.graph import Freedoms
from grader.machines.linkage.solver.model import (
    Coordinate,
    Flags,
    Indices,
    Real,
    Turn,
    direction,
    unit,
    wrapped,
)
from grader.machines.linkage.solver.motion import Motion, derivatives, set_in_motion

_TURN = 2 * np.pi
# A linkage that has grown this many times is running off to infinity, as a lever does along a parallel guide.
_ENDLESS = 1e4
_SHOWN_GROWTH = 1.4


class Extremes(NamedTuple):
    """A coordinate's limits over the cycle, and where the driver is at each.

    They are NaN where there are none: for a link that revolves, or a motion without end.
    """

    least: Real
    most: Real
    driver_at_least: Real
    driver_at_most: Real
    time_ratio: Real
    """The slow stroke over the quick one. It needs a driver that turns fully, and one maximum in a turn."""


class Cycle:
    """The path of each variant over the whole range of its first driver."""

    def __init__(self, motion: Motion, growth: float = _ENDLESS) -> None:
        self.motion, self._growth = motion, growth
        self.driver, *held = (driver.coordinate for driver in motion.linkage.drivers.values())
        self._row = motion.graph.row(self.driver)
        self._curve = PositionCurve(motion.chain, Freedoms(motion.graph, held), motion.posture.scale)
        speeds = np.eye(1 + len(held))[:, :1] * np.ones(motion.linkage.size)
        tangents = derivatives(motion.posture, motion.jacobian, speeds, 0 * speeds)[0]
        self._start = Spots(np.arange(motion.linkage.size), motion.state, tangents)
        solved = np.isfinite(motion.state[0])
        ahead, ahead_ends = self._curve.walk(self._start.take(solved), lambda spots: self._room(spots, 1))
        self.turns_fully = self._flags(ahead_ends.variants[self._turn_left(ahead_ends) < 1e-9])
        back_start = self._start._replace(tangents=-tangents).take(solved & ~self.turns_fully)
        back, back_ends = self._curve.walk(back_start, lambda spots: self._room(spots, -1))
        self.arcs, self._ends = Arcs.joined([ahead, back]), Spots.joined([ahead_ends, back_ends])
        self._net = np.zeros_like(motion.state)
        self._net[:, ahead_ends.variants] = ahead_ends.states - motion.state[:, ahead_ends.variants]
        both_ends = self._flags(ahead_ends.variants) & self._flags(back_ends.variants)
        self.endless = self._flags(self._ends.variants[self._growth_left(self._ends) < 1e-9])
        self._complete = np.where(self.turns_fully, self._comes_back(), both_ends & ~self.endless)

    @property
    def change_points(self) -> Flags:
        """Whether the path crosses that of another assembly, so that the linkage could go on either way."""
        crossed = self._curve.hands(self.arcs.starts) != self._curve.hands(self.arcs.ends)
        return self._flags(self.arcs.starts.variants[crossed])

    def _flags(self, variants: Indices) -> Flags:
        return np.bincount(variants, minlength=self.motion.linkage.size) > 0

    def _comes_back(self) -> Flags:
        """A linkage that passes a change point may be in its other assembly after one turn."""
        angles, travels = np.split(self._net, [len(self.motion.graph.links)])
        misses = np.vstack([np.abs(unit(angles) - 1), np.abs(travels) / self.motion.posture.scale])
        return np.asarray(misses.max(axis=0) < 1e-6)

    def _turn_left(self, spots: Spots) -> Real:
        turned = mix(self._row, spots.states - self.motion.state[:, spots.variants])
        return np.asarray(_TURN - np.abs(turned) * isinstance(self.driver, Turn))

    def _growth_left(self, spots: Spots) -> Real:
        size = self.motion.chain.take(spots.variants).at(spots.states).scale
        return 1 - size / self.motion.posture.scale[spots.variants] / self._growth

    def _room(self, spots: Spots, sense: int) -> Real:
        """Positive while the driver can go on."""
        scale = self.motion.posture.scale[spots.variants]
        pace = sense * mix(self._row, spots.tangents) / (1 if isinstance(self.driver, Turn) else scale)
        margins = [pace, self._turn_left(spots), self._growth_left(spots)]
        for name, slide in self.motion.linkage.slides.items():
            travel = spots.states[self.motion.graph.travel_row[name]]
            inside = np.minimum(travel - slide.least[spots.variants], slide.most[spots.variants] - travel)
            # A slide that just touches its end, as the pin of a lever of the least length does, goes on.
            margins.append(inside / scale + 1e-13)
        return np.asarray(np.min(margins, axis=0))

    def extremes(self, coordinate: Coordinate) -> Extremes:
        """The limits of a coordinate, and its time ratio."""
        row, size = self.motion.graph.row(coordinate), self.motion.linkage.size
        before, after = (mix(row, spots.tangents) for spots in (self.arcs.starts, self.arcs.ends))
        reverses = (before * after <= 0) & (before != after)
        turning_points = self._curve.cut(
            self.arcs.take(reverses), lambda spots: mix(row, spots.tangents)
        ).ends
        spots = Spots.joined([turning_points, self._ends])
        revolves = self.turns_fully & (np.abs(mix(row, self._net)) > np.pi) & isinstance(coordinate, Turn)
        spots = spots.take((self._complete & ~revolves)[spots.variants])
        values, drivers = mix(row, spots.states), mix(self._row, spots.states)
        found = np.full((2, 2, size), np.nan)
        for end, sign in enumerate((1, -1)):
            order = np.argsort(sign * values, kind="stable")
            variants, first = np.unique(spots.variants[order], return_index=True)
            found[:, end, variants] = values[order[first]], drivers[order[first]]
        limits, at = found
        if isinstance(coordinate, Turn):
            limits += wrapped(limits[0]) - limits[0]
        stroke = limits[1] - limits[0]
        scale = 1 if isinstance(coordinate, Turn) else self.motion.posture.scale
        at[:, stroke <= 1e-12 * scale] = np.nan
        # Counting the maxima would be at the mercy of rounding when the turn starts on one.
        two_strokes = self._travelled(row, reverses, turning_points) <= 2 * stroke + 1e-11 * scale
        out = np.where(self.turns_fully & two_strokes, (at[1] - at[0]) % _TURN, np.nan)
        ratio = np.maximum(out, _TURN - out) / np.minimum(out, _TURN - out)
        at = direction(at) if isinstance(self.driver, Turn) else at
        return Extremes(limits[0], limits[1], at[0], at[1], ratio)

    def _travelled(self, row: Real, reverses: Flags, turning_points: Spots) -> Real:
        """How far a coordinate goes over the cycle, out and back. Each arc that `reverses` has a turning point."""
        first, last = (mix(row, spots.states) for spots in (self.arcs.starts, self.arcs.ends))
        farthest = last.copy()
        farthest[reverses] = mix(row, turning_points.states)
        lengths = np.abs(farthest - first) + np.abs(last - farthest)
        return np.asarray(np.bincount(self.arcs.starts.variants, lengths, self.motion.linkage.size), float)

    def states(self, count: int, within: float = 1e-14) -> Real:
        """The states of a batch of one, at equal steps of the driver. Dead points are left out by half a step."""
        ends = np.array([mix(self._row, spots.states) for spots in (self.arcs.starts, self.arcs.ends)])
        low, high = ends.min(axis=0), ends.max(axis=0)
        shares = (np.arange(count) + (0 if self.turns_fully[0] else 0.5)) / count
        targets = low.min() + shares * (high.max() - low.min())
        arcs = self.arcs.take(((low <= targets[:, None]) & (targets[:, None] <= high)).argmax(axis=1))
        return self._curve.cut(arcs, lambda spots: mix(self._row, spots.states) - targets, within).ends.states


def sweep(motion: Motion, variant: int, count: int) -> tuple[Motion, bool]:
    """One variant at `count` positions of its cycle, as a batch, and whether the driver turns fully.

    The drivers keep their stated speeds and accelerations. A motion without end is cut short.
    """
    with np.errstate(all="ignore"):
        alone = _repeated(motion, variant, motion.state[:, [variant]])
        cycle = Cycle(alone)
        if cycle.endless[0]:
            cycle = Cycle(alone, _SHOWN_GROWTH)
        return _repeated(motion, variant, cycle.states(count)), bool(cycle.turns_fully[0])


def _repeated(motion: Motion, variant: int, states: Real) -> Motion:
    copies = np.full(states.shape[1], variant)
    return set_in_motion(motion.linkage.take(copies), motion.chain.take(copies), states, {})
