"""A plane body as a cloud of particles, placed by Gauss's rules so that its sums are the integrals over its shape.

Every moment of inertia is a sum over the cloud about the axis itself, so nothing here uses a table of shapes or
moves an axis. A place is the complex number x + iy, and the last axis of an array runs over the variants.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array

Places = NDArray[np.complex128]


def _gauss(count: int) -> tuple[Array, Array]:
    """Nodes and weights between 0 and 1, as columns."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return (nodes[:, None] + 1) / 2, weights[:, None] / 2


_FEW, _MANY = _gauss(2), _gauss(16)


class Body(NamedTuple):
    """Particles, and any inertia that the body has besides theirs. Those of a hole have negative masses."""

    masses: Array
    places: Places
    spin: Array

    @property
    def mass(self) -> Array:
        """The sum of the masses."""
        return np.asarray(self.masses.sum(axis=0))

    @property
    def centre(self) -> Places:
        """The centre of mass."""
        return np.asarray((self.masses * self.places).sum(axis=0) / self.mass)

    def inertia(self, axis: Places) -> Array:
        """The moment of inertia about an axis square to the plane."""
        return np.asarray((self.masses * np.abs(self.places - axis) ** 2).sum(axis=0) + self.spin)

    def scaled(self, factor: Array) -> "Body":
        """The same shape, so many times as heavy."""
        return Body(self.masses * factor, self.places, self.spin * factor)

    def period(self, pivot: Places, gravity: Array, amplitude: Array) -> Array:
        """The time of a whole swing, as the integral of dθ/ω, with ω from the height that the body has lost."""
        nodes, weights = _MANY
        # With θ = amplitude · sin φ, the integrand stays finite at the end of the swing.
        angle, width = (
            amplitude * np.sin(nodes * np.pi / 2),
            amplitude * np.cos(nodes * np.pi / 2) * np.pi / 2,
        )
        drop = (
            2
            * np.abs(self.centre - pivot)
            * np.sin((amplitude + angle) / 2)
            * np.sin((amplitude - angle) / 2)
        )
        speed = np.sqrt(2 * self.mass * gravity * drop / self.inertia(pivot))
        return np.asarray(4 * (weights * width / speed).sum(axis=0))

    def percussion_centre(self, pivot: Places) -> Places:
        """Where a blow square to the line from the pivot to the centre of mass leaves the pivot at rest."""
        centre = self.centre
        arm = centre - pivot

        def pivot_speed(share: float) -> Array:
            blow, lever = 1j * arm, pivot + share * arm - centre
            turning = (lever.conjugate() * blow).imag / self.inertia(centre)
            return np.asarray(((blow / self.mass - 1j * turning * arm) / blow).real)

        return np.asarray(pivot + _zero_of_line(pivot_speed, 1, 2) * arm)

    def shared_between(self, first: Places, second: Places) -> tuple[Array, Array]:
        """Two masses with the body's mass and, along the line through them, its centre."""
        along = ((self.places - first) / (second - first)).real
        at_second = (self.masses * along).sum(axis=0)
        return self.mass - at_second, at_second


def _zero_of_line(function: Callable[[float], Array], first: float, second: float) -> Array:
    """Where a function that is a straight line is zero."""
    before, after = function(first), function(second)
    return np.asarray(first + (second - first) * before / (before - after))


def _without_spin(weights: Array, places: Places) -> Body:
    return Body(np.broadcast_to(weights, places.shape), places, np.zeros(places.shape[-1]))


def polygon(corners: Places) -> Body:
    """A polygon whose mass is its area: a fan of triangles, each as the middles of its sides."""
    apex, first, second = corners[0], corners[1:-1], corners[2:]
    areas = ((first - apex).conjugate() * (second - apex)).imag / 2
    middles = np.concatenate([apex + first, first + second, second + apex]) / 2
    return _without_spin(np.tile(areas * np.sign(areas.sum(axis=0)) / 3, (3, 1)), middles)


def sector(centre: Places, radius: Array, start: Array, end: Array) -> Body:
    """A disc, between two bearings, whose mass is its area."""
    radii, bearings = radius * _FEW[0][:, None], start + (end - start) * _MANY[0]
    areas = radii * radius * _FEW[1][:, None] * np.abs(end - start) * _MANY[1]
    places = centre + radii * np.exp(1j * bearings)
    return _without_spin(np.concatenate(list(areas)), np.concatenate(list(places)))


def bar(ends: Places) -> Body:
    """A slender bar whose mass is its length."""
    nodes, weights = _FEW
    return _without_spin(weights * np.abs(ends[1] - ends[0]), ends[0] + nodes * (ends[1] - ends[0]))


def particle(place: Places) -> Body:
    """A unit mass."""
    return _without_spin(np.ones(1), place[None])


def joined(bodies: Sequence[Body]) -> Body:
    """The bodies as one."""
    masses, places, spins = zip(*bodies, strict=True)
    return Body(np.concatenate(masses), np.concatenate(places), np.sum(spins, axis=0))


class Swing(NamedTuple):
    """A test in which a body swings as a pendulum."""

    pivot: Places
    period: Array
    gravity: Array
    amplitude: Array


def timed(mass: Array, centre: Places, swing: Swing) -> Body:
    """The body of this mass and centre that swings as it did in the test."""
    bob = particle(centre).scaled(mass)
    usual = bob.inertia(swing.pivot)

    def misfit(share: float) -> Array:
        tried = bob._replace(spin=share * usual)
        return tried.period(swing.pivot, swing.gravity, swing.amplitude) ** 2 - swing.period**2

    return bob._replace(spin=_zero_of_line(misfit, 0, 1) * usual)


def timed_twice(mass: Array, first: Swing, second: Swing) -> Body:
    """The body of this mass, with its centre on the line between the pivots, that swings as it did in both tests."""
    span = second.pivot - first.pivot

    def misfit(share: float) -> Array:
        centre = first.pivot + share * span
        return timed(mass, centre, first).spin - timed(mass, centre, second).spin

    return timed(mass, first.pivot + _zero_of_line(misfit, 0.25, 0.75) * span, first)
