"""The shaking force and moment of an in-line engine's reciprocating masses, at constant speed.

The pistons' positions are sampled over a turn. The harmonics of Σ m x and Σ m x z are found by a Fourier
transform and differentiated twice, so nothing here adds the rotating vectors of the hand method.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags, not_a_number
from grader.machines.numerics.peaks import greatest
from grader.messages.message import Message

Harmonics = NDArray[np.complex128]
"""Row k - 1 is the c of Re(c exp(ikθ)), θ being the crankshaft's angle."""

ORDERS = {"primary": 1, "secondary": 2}
_SAMPLES = 8
_ROUNDING = 1e-11


class EngineCylinder(NamedTuple):
    """One cylinder's reciprocating mass, its slider-crank and its place along the shaft."""

    mass: Array
    crank: Array
    rod: Array
    phase: Array
    """How far its crank is past outer dead centre when the crankshaft's angle is zero."""
    z: Array

    def forces(self, speed: Array) -> Harmonics:
        """Its shaking force on the frame, positive from the crankshaft towards the cylinder head."""
        angle = np.linspace(0, 2 * np.pi, _SAMPLES, endpoint=False)[:, None] + self.phase
        # The rod's projection is taken to the first order in (crank/rod)², as the textbooks take it.
        position = self.crank * np.cos(angle) - (self.crank * np.sin(angle)) ** 2 / (2 * self.rod)
        orders = np.array(list(ORDERS.values()))
        harmonics = np.fft.rfft(position, axis=0)[orders] * 2 / _SAMPLES
        return np.asarray(self.mass * (orders[:, None] * speed) ** 2 * harmonics)


@dataclass(frozen=True)
class Engine:
    """An engine, for a batch of variants."""

    cylinders: Mapping[str, EngineCylinder]
    speed: Array
    about: Array
    """The z that moments are taken about."""

    def shares(self) -> dict[str, Harmonics]:
        """The force and the moment of each cylinder, as (cylinder, order, variant)."""
        forces = np.array([cylinder.forces(self.speed) for cylinder in self.cylinders.values()])
        arms = np.array([cylinder.z - self.about for cylinder in self.cylinders.values()])
        arms[np.abs(arms) <= _ROUNDING * np.abs(arms).max(axis=0)] = 0
        return {"force": forces, "moment": forces * arms[:, None]}

    def checks(self) -> Iterator[tuple[Flags, Message]]:
        """Where the engine is impossible, and why."""
        for name, cylinder in self.cylinders.items():
            yield np.asarray(~np.isfinite(cylinder).all(axis=0)), not_a_number(name)
            yield cylinder.mass < 0, Message("negative-mass", 'the mass of "{name}" is negative', name=name)
            yield (
                cylinder.crank <= 0,
                Message("impossible-engine", 'the crank of "{name}" is not positive', name=name),
            )
            yield (
                cylinder.rod <= cylinder.crank,
                Message("impossible-engine", 'the rod of "{name}" is no longer than its crank', name=name),
            )
        yield (
            ~np.isfinite(self.speed + self.about),
            Message("not-a-number", "the engine has a value that is not a number"),
        )


def resultant(shares: Harmonics) -> Harmonics:
    """The sum of the cylinders' shares. It is exactly zero where they cancel."""
    total = shares.sum(axis=0)
    return np.where(np.abs(total) <= _ROUNDING * np.abs(shares).sum(axis=0), 0, total)


def value_at(harmonics: Harmonics, angle: Array) -> Array:
    """The sum of the orders at an angle of the crankshaft."""
    return np.asarray(sum((row * np.exp(1j * k * angle)).real for k, row in enumerate(harmonics, 1)))


def peak(harmonics: Harmonics) -> Array:
    """The greatest size of all the orders together. Each eighth of a turn is searched, as humps may nearly tie."""
    edges = np.linspace(-np.pi, np.pi, 9)
    humps = [
        greatest(lambda a: np.abs(value_at(harmonics, a)), low, high, 9)[0] for low, high in pairwise(edges)
    ]
    return np.asarray(np.max(humps, axis=0))
