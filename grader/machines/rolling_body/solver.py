"""Solve the Newton-Euler equations of a round body at rest on a plane, first as if it rolled and then as if it slipped.

The x axis runs along the plane and y away from it. A vector is x + iy, and moments are counter-clockwise.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold
from grader.messages.message import Message

Points = NDArray[np.complex128]
_GREATEST_FACTOR = 1e4


class Pull(NamedTuple):
    """A force, and where it acts from the body's centre."""

    force: Points
    at: Points


class Motion(NamedTuple):
    """The unknowns: the centre's and the angular acceleration, and the plane's two forces on the body."""

    acceleration: Array
    alpha: Array
    normal_force: Array
    friction_force: Array


@dataclass(frozen=True)
class RollingBody:
    """A body whose centre of mass is its centre."""

    mass: Array
    inertia: Array
    radius: Array
    slope: Array
    gravity: Array
    static_friction: Array
    kinetic_friction: Array
    torque: Array
    pulls: Mapping[str, Pull]

    def loads(self, factor: float = 1) -> tuple[Points, Array]:
        """The resultant of the weight and the applied loads, and its moment. `factor` multiplies the latter."""
        force = sum((pull.force for pull in self.pulls.values()), 0j * self.mass)
        moment = sum(((np.conj(pull.at) * pull.force).imag for pull in self.pulls.values()), self.torque)
        return factor * force - 1j * self.mass * self.gravity * np.exp(-1j * self.slope), factor * moment

    def rolling(self, factor: float = 1) -> Motion:
        """The motion if the point of contact stays still, whatever friction that takes."""
        return self._motion([1, self.radius, 0, 0], factor)

    def motion(self) -> tuple[Motion, Flags]:
        """What really happens, and whether the body slips. Friction must oppose the sliding that it results in."""
        rolling = self.rolling()
        slips = self._lacks_grip(rolling.normal_force, rolling.friction_force)
        forwards, backwards = (self._motion([0, 0, way * self.kinetic_friction, 1]) for way in (1, -1))
        sliding = np.where(self.sliding_acceleration(forwards) > 0, forwards, backwards)
        return Motion(*np.where(slips, sliding, rolling)), slips

    def sliding_acceleration(self, motion: Motion) -> Array:
        """That of the point of contact, along the plane."""
        return motion.acceleration + motion.alpha * self.radius

    def slipping_factor(self) -> Array:
        """How many times greater the applied loads could be without slip. NaN if it slips unloaded, or never does."""
        unloaded, loaded = np.array(self.rolling(0))[2:], np.array(self.rolling())[2:]
        factor = threshold(
            lambda factor: self._lacks_grip(*(unloaded + factor * (loaded - unloaded))),
            np.zeros_like(self.mass),
            np.full_like(self.mass, _GREATEST_FACTOR),
        )
        return np.where(self._lacks_grip(*unloaded), np.nan, factor)

    def _lacks_grip(self, normal: Array, friction: Array) -> Flags:
        return np.abs(friction) > self.static_friction * normal

    def _motion(self, contact: list[Array | float], factor: float = 1) -> Motion:
        """`contact` holds the coefficients of the unknowns in the fourth equation, which equals zero."""
        force, moment = self.loads(factor)
        rows: list[list[Array | float]] = [
            [self.mass, 0, 0, -1],
            [0, 0, -1, 0],
            [0, self.inertia, 0, -self.radius],
            contact,
        ]
        cells = np.array([[np.broadcast_to(cell, self.mass.shape) for cell in row] for row in rows])
        systems = np.moveaxis(cells, -1, 0)
        regular = np.abs(np.linalg.det(systems)) > 0
        known = np.array([force.real, force.imag, moment, 0 * moment]).T[..., None]
        unknowns = np.linalg.solve(np.where(regular[:, None, None], systems, np.eye(4)), known)[..., 0].T
        return Motion(*np.where(regular, unknowns, np.nan))


def checks(body: RollingBody, motion: Motion) -> Iterator[tuple[Flags, Message]]:
    """Each is written as what must hold and then negated, so that a NaN fails it."""
    yield (
        ~((body.mass > 0) & (body.inertia > 0) & (body.radius > 0)),
        Message("impossible-body", "the mass, the inertia and the radius must be greater than zero"),
    )
    yield (
        ~((body.kinetic_friction >= 0) & (body.kinetic_friction <= body.static_friction)),
        Message("impossible-body", "the kinetic friction must be from zero to the static friction"),
    )
    yield ~(motion.normal_force > 0), Message("impossible-body", "the body leaves the plane")
