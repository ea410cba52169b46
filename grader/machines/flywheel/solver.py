"""The energy of a shaft over a cycle, by integrating its net torque numerically.

The cycle is cut into cells in which the torque is smooth. The energy is found at every edge and wherever the net
torque changes sign, so no loop is measured as a triangle and no harmonic is integrated by hand.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array, Flags, not_finite
from grader.machines.numerics.bisection import threshold
from grader.messages.message import Message

_CELLS_A_WAVE, _MOST_CELLS = 24, 2400
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(5)
_ROUNDING, _BALANCED = 1e-9, 1e-6

_OfAngle = Callable[[Array], Array]
"""Takes an angle in each cell, as (cell, variant)."""


class Harmonic(NamedTuple):
    """The amplitudes of the sine and cosine of `order` times the angle."""

    order: float
    sine: Array
    cosine: Array


@dataclass(frozen=True)
class Moment:
    """A torque against the shaft's angle: straight lines between points, with harmonics added."""

    angles: Array
    torques: Array
    harmonics: Sequence[Harmonic]

    def among(self, rows: slice) -> "Moment":
        """The same for some of the variants."""
        harmonics = [Harmonic(order, sine[rows], cosine[rows]) for order, sine, cosine in self.harmonics]
        return Moment(self.angles[:, rows], self.torques[:, rows], harmonics)

    def in_cells(self, edges: Array) -> _OfAngle:
        """The torque, as each cell has it. At a jump, the cells on its two sides differ."""
        middles = (edges[:-1] + edges[1:]) / 2
        stretch = np.clip((self.angles[:, None] <= middles).sum(axis=0) - 1, 0, len(self.angles) - 2)
        start, first, width, rise = (
            np.take_along_axis(rows, stretch, axis=0)
            for rows in (
                self.angles,
                self.torques,
                np.diff(self.angles, axis=0),
                np.diff(self.torques, axis=0),
            )
        )
        slope = np.where(width > 0, rise / width, 0)

        def torque(angle: Array) -> Array:
            waves = sum(a * np.sin(k * angle) + b * np.cos(k * angle) for k, a, b in self.harmonics)
            return np.asarray(first + slope * (angle - start) + waves)

        return torque

    def checks(self, cycle: Array) -> Iterator[tuple[Flags, Message]]:
        """Where it is no torque that repeats with this cycle, and why."""
        amplitudes = (np.array([sine, cosine]) for _, sine, cosine in self.harmonics)
        yield (
            not_finite(self.angles, self.torques, *amplitudes),
            Message("not-a-number", "the turning moment has a value that is not a number"),
        )
        misplaced = np.maximum(np.abs(self.angles[0]), np.abs(self.angles[-1] - cycle))
        yield (
            (np.maximum(misplaced, -np.diff(self.angles, axis=0).min(axis=0)) > _ROUNDING * cycle)
            | (cycle <= 0),
            Message("impossible-cycle", "the angles must rise from 0 to the end of the cycle"),
        )
        for order, _, _ in self.harmonics:
            waves = order * cycle / math.tau
            yield (
                np.abs(waves - np.round(waves)) > _BALANCED,
                Message(
                    "impossible-cycle",
                    "a harmonic of order {order:g} does not repeat with the cycle",
                    order=order,
                ),
            )


class Cycle:
    """A shaft's torques and energy over a cycle. A side that is None is the constant torque that balances the other."""

    def __init__(self, length: Array, drive: Moment | None, load: Moment | None) -> None:
        self.length, self.given = length, {"drive": drive, "load": load}
        moments = [moment for moment in (drive, load) if moment]
        order = max((harmonic.order for moment in moments for harmonic in moment.harmonics), default=0)
        waves = order * np.nan_to_num(length).max() / math.tau
        even = np.linspace(0, length, 2 + int(np.clip(_CELLS_A_WAVE * waves, 0, _MOST_CELLS)))
        self.edges = np.sort(np.concatenate([even, *(moment.angles for moment in moments)]), axis=0)
        torques = [moment.in_cells(self.edges) for moment in moments]
        self._works = [self._integral(torque, self.edges[1:]).sum(axis=0) for torque in torques]
        self.work = self._works[0]
        self.mean_torque = self.work / length
        self.drive = torques[0] if drive else self._constant
        self.load = torques[-1] if load else self._constant

    def variant(self, index: int) -> "Cycle":
        """One variant of the batch, by itself."""
        row = slice(index, index + 1)
        drive, load = (moment and moment.among(row) for moment in self.given.values())
        return Cycle(self.length[row], drive, load)

    def net(self, angle: Array) -> Array:
        """The torque that is left to speed the shaft up."""
        return self.drive(angle) - self.load(angle)

    def energy(self, angle: Array) -> Array:
        """The kinetic energy gained since the cycle began."""
        whole = self._integral(self.net, self.edges[1:])
        return np.cumsum(whole, axis=0) - whole + self._integral(self.net, angle)

    def crossings(self) -> Array:
        """In each cell, where the net torque changes sign. If it does not, the cell's start."""
        return self._sign_change(self.net)

    def extreme_energies(self) -> tuple[Array, Array, Array]:
        """The greatest energy less the least, and the angles of the greatest and of the least."""
        places = [self.edges[:-1], self.crossings()]
        energies, angles = np.concatenate([self.energy(at) for at in places]), np.concatenate(places)
        most, least = (
            np.take_along_axis(angles, rows[None], axis=0)[0]
            for rows in (energies.argmax(0), energies.argmin(0))
        )
        return np.ptp(energies, axis=0), most % self.length, least % self.length

    def extreme_torques(self) -> tuple[Array, Array]:
        """The greatest surplus of torque, and the greatest shortfall."""
        step = 1e-6 * self.length
        level = self._sign_change(lambda angle: self.net(angle + step) - self.net(angle - step))
        torques = np.concatenate([self.net(at) for at in (self.edges[:-1], level, self.edges[1:])])
        # A cell of no width holds no torque that ever acts.
        acts = np.tile(np.diff(self.edges, axis=0) > _ROUNDING * self.length, (3, 1))
        return np.where(acts, torques, 0).max(axis=0), -np.where(acts, torques, 0).min(axis=0)

    def checks(self) -> Iterator[tuple[Flags, Message]]:
        """Where the cycle cannot repeat, and why."""
        for moment in filter(None, self.given.values()):
            yield from moment.checks(self.length)
        size = self._integral(lambda at: np.abs(self.drive(at)), self.edges[1:]).sum(axis=0)
        yield (
            np.abs(self._works[0] - self._works[-1]) > _BALANCED * size,
            Message(
                "impossible-cycle",
                "the drive and the load have different mean torques, so the speed does not repeat",
            ),
        )

    def _constant(self, angle: Array) -> Array:
        return np.broadcast_to(self.mean_torque, angle.shape)

    def _integral(self, torque: _OfAngle, ends: Array) -> Array:
        """From the start of each cell to an angle in it."""
        half = (ends - self.edges[:-1]) / 2
        return np.asarray(
            half * sum(w * torque(ends - half + x * half) for x, w in zip(_NODES, _WEIGHTS, strict=True))
        )

    def _sign_change(self, function: _OfAngle) -> Array:
        starts, ends = self.edges[:-1], self.edges[1:]
        last = function(ends)
        found = threshold(lambda angle: function(angle) * last > 0, starts, ends)
        return np.where(function(starts) * last < 0, found, starts)
