"""The whole motion that the first driver can give, on the branch that the linkage is on.

It is one turn of the driver or, failing that, the range between its dead points or the ends of a slide.
Any other drivers are held still. With wheels or gears, it goes on until the loops are back where they started.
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
from grader.machines.linkage.solver.motion import Motion, set_in_motion

_TURN = 2 * np.pi
# A linkage that has grown this many times is running off to infinity, as a lever does along a parallel guide.
_ENDLESS = 1e4
_SHOWN_GROWTH = 1.4
_MOST_LAPS = 12
SHOWN_LAPS = 2
"""How much is shown of a motion that does not repeat."""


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
    state_at_least: Real
    state_at_most: Real


class Cycle:
    """The path of each variant over the whole range of its first driver."""

    def __init__(self, motion: Motion, growth: float = _ENDLESS, most_laps: int = _MOST_LAPS) -> None:
        self.motion, self._growth = motion, growth
        self._most_laps = most_laps if motion.linkage.contacts else 1
        self.driver, *held = (driver.coordinate for driver in motion.linkage.drivers.values())
        self._row = motion.graph.row(self.driver)
        free = Freedoms(motion.graph, held)
        virtual = motion.at_unit_speed()
        self._cranks = _cranks(virtual)
        self.laps = np.ones(motion.linkage.size)
        self._turning_points: dict[Coordinate, tuple[Flags, Spots]] = {}
        idle = free.is_angle & ~free.looped if motion.linkage.contacts else None
        self._curve = PositionCurve(motion.chain, free, motion.posture.scale, idle)
        self._start = Spots(np.arange(motion.linkage.size), motion.state, virtual.rates)
        solved = np.isfinite(motion.state[0])
        ahead, ahead_ends = self._walk_ahead(self._start.take(solved))
        self._lapped = self._flags(ahead_ends.variants[self._turn_left(ahead_ends) < 1e-9])
        self.turns_fully = self._lapped & isinstance(self.driver, Turn)
        self.laps[~self._lapped] = self._most_laps
        back_start = self._start._replace(tangents=-self._start.tangents).take(solved & ~self._lapped)
        back, back_ends = self._curve.walk(back_start, lambda spots: self._room(spots, -1))
        self.arcs, self._ends = Arcs.joined([ahead, back]), Spots.joined([ahead_ends, back_ends])
        self._net = np.zeros_like(motion.state)
        self._net[:, ahead_ends.variants] = ahead_ends.states - motion.state[:, ahead_ends.variants]
        stopped_behind = (
            back_ends.variants[self._turn_left(back_ends) > 1e-9]
            if motion.linkage.contacts
            else back_ends.variants
        )
        both_ends = self._flags(ahead_ends.variants) & self._flags(stopped_behind)
        self.endless = self._flags(self._ends.variants[self._growth_left(self._ends) < 1e-9])
        repeats = self._flags(ahead_ends.variants[self._repeats(ahead_ends)])
        self.complete = np.where(self._lapped, repeats, both_ends & ~self.endless)
        """Whether the path holds every position that the linkage can reach."""

    def _walk_ahead(self, start: Spots) -> tuple[Arcs, Spots]:
        arcs, ends = self._curve.walk(start, lambda spots: self._room(spots, 1))
        for _ in range(self._most_laps - 1):
            again = (self._turn_left(ends) < 1e-9) & ~self._repeats(ends)
            if not again.any():
                break
            self.laps[ends.variants[again]] += 1
            more, more_ends = self._curve.walk(ends.take(again), lambda spots: self._room(spots, 1))
            arcs, ends = Arcs.joined([arcs, more]), Spots.joined([ends.take(~again), more_ends])
        return arcs, ends

    @property
    def period(self) -> Real:
        """How far the driver goes before the motion repeats. It is NaN if the motion does not."""
        length = np.abs(mix(self._row, self._net)) if self.motion.linkage.contacts else _TURN
        return np.where(self._lapped & self.complete, length, np.nan)

    @property
    def closes(self) -> Flags:
        """Whether the driver turns fully, and every point ends where it began."""
        if not self.motion.linkage.contacts:
            return self.turns_fully
        start, end = self.motion.posture, self.motion.chain.at(self.motion.state + self._net)
        return np.asarray(
            self.turns_fully & (np.abs(end.vectors - start.vectors).max(axis=0) < 1e-6 * start.scale)
        )

    @property
    def stops(self) -> Spots:
        """Where the driver can go no farther: at its dead points, and at the ends of slides."""
        ends = self._ends
        return ends.take((self._turn_left(ends) > 1e-9) & (self._growth_left(ends) > 1e-9))

    @property
    def change_points(self) -> Flags:
        """Whether the path crosses that of another assembly, so that the linkage could go on either way."""
        crossed = self._curve.hands(self.arcs.starts) != self._curve.hands(self.arcs.ends)
        return self._flags(self.arcs.starts.variants[crossed])

    def _flags(self, variants: Indices) -> Flags:
        return np.bincount(variants, minlength=self.motion.linkage.size) > 0

    def _repeats(self, spots: Spots) -> Flags:
        """A linkage that passes a change point may be in its other assembly after one turn, and gears may need more."""
        graph, scale = self.motion.graph, self.motion.posture.scale[spots.variants]
        net = spots.states - self.motion.state[:, spots.variants]
        misses = np.vstack(
            [np.abs(unit(net[: graph.angle_count]) - 1), np.abs(net[graph.angle_count :]) / scale]
        )
        if self.motion.linkage.contacts:
            # A wheel need not come back, nor need what rolls on for ever.
            misses[: graph.angle_count] *= self._cranks[:, spots.variants]
            for name, line in self.motion.linkage.lines.items():
                row = graph.travel_row[name]
                misses[row] *= np.isfinite(
                    np.where(net[row] > 0, line.most[spots.variants], line.least[spots.variants])
                )
        return np.asarray(misses.max(axis=0) < 1e-6)

    def _turn_left(self, spots: Spots) -> Real:
        """What is left of the lap. If the driver is only geared to the cranks, the quickest of them counts the laps."""
        net = spots.states - self.motion.state[:, spots.variants]
        turned = np.abs(mix(self._row, net)) * isinstance(self.driver, Turn)
        if self.motion.linkage.contacts:
            cranks = self._cranks[:, spots.variants]
            angles, is_driven = np.abs(net[: len(cranks)]), self._row[: len(cranks)] != 0
            otherwise = turned if isinstance(self.driver, Turn) else angles.max(axis=0)
            is_geared = cranks.any(axis=0) & ~cranks[is_driven].any(axis=0)
            turned = np.where(is_geared, (angles * cranks).max(axis=0), otherwise)
        return np.asarray(_TURN * self.laps[spots.variants] - turned)

    def _growth_left(self, spots: Spots) -> Real:
        size = self.motion.chain.take(spots.variants).at(spots.states).scale
        return 1 - size / self.motion.posture.scale[spots.variants] / self._growth

    def _room(self, spots: Spots, sense: int) -> Real:
        """Positive while the driver can go on."""
        margins = [self._turn_left(spots), self._growth_left(spots), room_to_move(self.motion, spots, sense)]
        return np.asarray(np.min(margins, axis=0))

    def turning_points(self, coordinate: Coordinate) -> tuple[Flags, Spots]:
        """The arcs on which a coordinate turns back, and where it does."""
        if coordinate not in self._turning_points:
            row = self.motion.graph.row(coordinate)
            before, after = (mix(row, spots.tangents) for spots in (self.arcs.starts, self.arcs.ends))
            reverses = (before * after <= 0) & (before != after)
            spots = self._curve.cut(self.arcs.take(reverses), lambda spots: mix(row, spots.tangents)).ends
            self._turning_points[coordinate] = reverses, spots
        return self._turning_points[coordinate]

    def extremes(self, coordinate: Coordinate) -> Extremes:
        """The limits of a coordinate, and its time ratio."""
        row, size = self.motion.graph.row(coordinate), self.motion.linkage.size
        scale = 1 if isinstance(coordinate, Turn) else self.motion.posture.scale
        reverses, turning_points = self.turning_points(coordinate)
        spots = Spots.joined([turning_points, self._ends])
        goes_on = self._lapped & (np.abs(mix(row, self._net)) > 1e-5 * scale)
        spots = spots.take((self.complete & ~goes_on)[spots.variants])
        values, drivers = mix(row, spots.states), mix(self._row, spots.states)
        found, states = np.full((2, 2, size), np.nan), np.full((2, *self._net.shape), np.nan)
        for end, sign in enumerate((1, -1)):
            order = np.argsort(sign * values, kind="stable")
            variants, first = np.unique(spots.variants[order], return_index=True)
            found[:, end, variants] = values[order[first]], drivers[order[first]]
            states[end][:, variants] = spots.states[:, order[first]]
        limits, at = found
        if isinstance(coordinate, Turn):
            limits += wrapped(limits[0]) - limits[0]
        stroke = limits[1] - limits[0]
        at[:, stroke <= 1e-12 * scale] = states[..., stroke <= 1e-12 * scale] = np.nan
        # Counting the maxima would be at the mercy of rounding when the turn starts on one.
        two_strokes = self._travelled(row, reverses, turning_points) <= 2 * stroke + 1e-11 * scale
        period = self.period
        out = np.where(self.turns_fully & two_strokes, (at[1] - at[0]) % period, np.nan)
        ratio = np.maximum(out, period - out) / np.minimum(out, period - out)
        at = self.as_reported(at)
        return Extremes(limits[0], limits[1], at[0], at[1], ratio, states[0], states[1])

    def as_reported(self, driver: Real) -> Real:
        """Positions of the driver, with an angle brought within one turn or, with gears, within the period."""
        if not isinstance(self.driver, Turn):
            return driver
        if not self.motion.linkage.contacts:
            return direction(driver)
        turns = self.period / _TURN
        return np.where(np.isfinite(turns), direction(driver / turns) * turns, driver)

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


def _cranks(virtual: Motion) -> Flags:
    """The angles that must come back for a motion to repeat: those that change in a loop, or else any that carry a point."""
    graph, rows = virtual.graph, np.arange(virtual.graph.angle_count)
    changing = (np.abs(virtual.rates) + np.abs(virtual.second_rates))[rows] > 1e-9
    in_loops = changing & np.isin(rows, graph.angles[graph.loops.any(axis=0)])[:, None]
    return np.where(in_loops.any(axis=0), in_loops, changing & np.isin(rows, graph.angles)[:, None])


def cycle_of(motion: Motion) -> Cycle:
    """The cycle of a motion, which is followed only once."""
    if "cycle" not in motion.kept:
        motion.kept["cycle"] = Cycle(motion)
    cycle: Cycle = motion.kept["cycle"]
    return cycle


def room_to_move(motion: Motion, spots: Spots, sense: int | Real) -> Real:
    """Positive while the first driver goes on in this sense, with every slide between its ends."""
    driver, scale = (
        next(iter(motion.linkage.drivers.values())).coordinate,
        motion.posture.scale[spots.variants],
    )
    margins = [
        sense * mix(motion.graph.row(driver), spots.tangents) / (1 if isinstance(driver, Turn) else scale)
    ]
    for name, slide in motion.linkage.lines.items():
        travel = spots.states[motion.graph.travel_row[name]]
        inside = np.minimum(travel - slide.least[spots.variants], slide.most[spots.variants] - travel)
        # A slide that just touches its end, as the pin of a lever of the least length does, goes on.
        margins.append(inside / scale + 1e-13)
    return np.asarray(np.min(margins, axis=0))


def sweep(motion: Motion, variant: int, count: int) -> tuple[Motion, bool]:
    """One variant at `count` positions in each lap of its cycle, as a batch, and whether the driver turns fully.

    The drivers keep their stated speeds and accelerations. A motion without end is cut short.
    """
    with np.errstate(all="ignore"):
        alone = _repeated(motion, variant, motion.state[:, [variant]])
        cycle = Cycle(alone)
        if cycle.endless[0]:
            cycle = Cycle(alone, _SHOWN_GROWTH)
        elif motion.linkage.contacts and not cycle.complete[0]:
            cycle = Cycle(alone, most_laps=SHOWN_LAPS)
        count *= int(cycle.laps[0]) if cycle.turns_fully[0] else 1
        return _repeated(motion, variant, cycle.states(count)), bool(cycle.turns_fully[0])


def _repeated(motion: Motion, variant: int, states: Real) -> Motion:
    copies = np.full(states.shape[1], variant)
    return set_in_motion(motion.linkage.take(copies), motion.chain.take(copies), states, {})
