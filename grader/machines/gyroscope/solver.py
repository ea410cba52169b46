"""A spinning rotor on a turning carrier, as particles: each one's acceleration, and the sum of the moments of m·a.

So nothing here uses the gyroscopic couple's formula. The carrier's x axis points forward, y to the left and z up.
Vectors have their three components first and the variants last.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold
from grader.machines.numerics.taylor import TaylorSeries

FORWARD, LEFT, UP = np.eye(3)[:, :, None]
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(2)


class Particles(NamedTuple):
    """Point masses. The first axis of each array runs over them."""

    masses: Array
    places: Array

    def moment(self, accelerations: Array) -> Array:
        """The moment about the origin of the forces that give them these accelerations."""
        return np.asarray((self.masses[:, None] * np.cross(self.places, accelerations, axis=1)).sum(axis=0))

    def force(self, accelerations: Array) -> Array:
        """The sum of those forces."""
        return np.asarray((self.masses[:, None] * accelerations).sum(axis=0))

    def turned(self, rate: Array, places: Array | None = None) -> Array:
        """Their velocities about the origin at this rate, or the same product with other vectors."""
        return np.cross(rate[None], self.places if places is None else places, axis=1)


class Rotor(NamedTuple):
    """A body of revolution, as rings that lie `spread` to each side of its centre."""

    rings: Sequence[tuple[Array, Array]]
    """The mass and the radius of each."""
    spread: Array
    spin: Array
    """Relative to its carrier, by the right-hand rule."""

    @property
    def mass(self) -> Array:
        """That of all its rings."""
        return np.asarray(sum(mass for mass, _ in self.rings))

    def particles(self, axis: Array) -> Particles:
        """Four for each ring on each side, about this axis through the origin. It is level, or else in the plane xz."""
        across = np.cross(UP, axis, axis=0)
        across = np.where(np.abs(across).any(axis=0), across, LEFT)
        across = across / np.linalg.norm(across, axis=0)
        spokes = (across, -across, np.cross(axis, across, axis=0), -np.cross(axis, across, axis=0))
        layout = [
            (mass / 8, radius * spoke + side * self.spread * axis)
            for mass, radius in self.rings
            for spoke in spokes
            for side in (-1, 1)
        ]
        return Particles(*map(np.array, zip(*layout, strict=True)))

    @property
    def inertia(self) -> Array:
        """About its axis."""
        particles = self.particles(FORWARD)
        return np.asarray(particles.moment(particles.turned(FORWARD))[0])

    @property
    def momentum(self) -> Array:
        """The angular momentum of its spin, along its axis."""
        particles = self.particles(FORWARD)
        return np.asarray(particles.moment(particles.turned(self.spin * FORWARD))[0])

    def motion(self, axis: Array, rate: Array, arm: Array | float = 0.0) -> tuple[Particles, Array]:
        """Its particles, `arm` along the axis from the origin, and their accelerations as the carrier turns steadily.

        The spin's own pull towards the axis is left out: it has no resultant and no moment.
        """
        masses, places = self.particles(axis)
        particles = Particles(masses, places + arm * axis)
        spinning = particles.turned(self.spin * axis)
        return particles, particles.turned(rate, particles.turned(rate) + 2 * spinning)

    def couple(self, axis: Array, rate: Array) -> Array:
        """The couple that its bearings must apply to it."""
        particles, accelerations = self.motion(axis, rate)
        return particles.moment(accelerations)


def solid_disc(mass: Array, diameter: Array) -> list[tuple[Array, Array]]:
    """The rings that stand for a uniform disc."""
    shares = (1 + _POINTS) / 2
    return [
        (mass * weight * share, diameter / 2 * share) for share, weight in zip(shares, _WEIGHTS, strict=True)
    ]


def turning(speed: Array, radius: Array) -> tuple[Array, Array]:
    """The angular velocity and the acceleration of a carrier on a circle whose centre is `radius` to its left."""
    path = TaylorSeries.line(0 * speed, speed / radius, 2).turn() * (-1j * radius)
    velocity, acceleration = path.derivative(1), path.derivative(2)
    heading_rate = np.nan_to_num((acceleration / velocity).imag)
    return heading_rate * UP, acceleration.real * FORWARD + acceleration.imag * LEFT


def rocking(amplitude: Array, period: Array) -> tuple[Array, Array]:
    """The rate of a harmonic rocking as it passes level, and the size of its acceleration at the end of a swing."""
    level, end = (
        TaylorSeries.line(phase + 0 * period, 2 * np.pi / period, 2).sin() * amplitude
        for phase in (0, np.pi / 2)
    )
    return level.derivative(1), np.abs(end.derivative(2))


def bearing_forces(axis: Array, places: Sequence[Array], force: Array, couple: Array) -> list[Array]:
    """The forces of two bearings on the axis that add up to a force at the origin and a couple. They share any thrust."""
    thrust = (force * axis).sum(axis=0) * axis
    sums = np.array([[np.ones_like(places[0])] * 2, places]).transpose(2, 0, 1)
    across = np.linalg.solve(
        sums, np.array([force - thrust, np.cross(couple, axis, axis=0)]).transpose(2, 0, 1)
    )
    return [own + thrust / 2 for own in across.transpose(1, 2, 0)]


def raised(tilt: Array) -> Array:
    """The forward axis, tilted up by this angle."""
    return np.asarray(np.cos(tilt) * FORWARD + np.sin(tilt) * UP)


class Precession(NamedTuple):
    """A steady precession about the vertical."""

    rate: Array
    """The slow one of the two that there may be. NaN if there is none."""
    weights_moment: Array
    pivot_force: Array


def precession(
    rotor: Rotor, arm: Array, tilt: Array, counterweight: tuple[Array, Array], gravity: Array
) -> Precession:
    """That of a rotor on a light arm that is free at the origin. The counterweight is a mass and its distance behind."""
    axis = raised(tilt)
    weight = Particles(counterweight[0][None], (-counterweight[1] * axis)[None])

    def needed(rate: Array) -> tuple[Array, Array]:
        """What the pivot would have to apply: a moment about the level axis, and a force."""
        parts = [
            rotor.motion(axis, rate * UP, arm),
            (weight, weight.turned(rate * UP, weight.turned(rate * UP))),
        ]
        moment = sum(particles.moment(own + gravity * UP)[1] for particles, own in parts)
        return np.asarray(moment), np.asarray(
            sum(particles.force(own + gravity * UP) for particles, own in parts)
        )

    # The moment is a quadratic in the rate, so three trials fix it.
    behind, still, ahead = (needed(trial * rotor.spin)[0] for trial in (-1, 0, 1))
    slope, bend = (ahead - behind) / 2, (ahead + behind) / 2 - still
    rate = -2 * still / (slope + np.sign(slope) * np.sqrt(slope**2 - 4 * bend * still)) * rotor.spin
    return Precession(rate, -still, needed(rate)[1])


def springs_stiffness(stiffness: Array, arm: Array) -> Array:
    """The couple for each radian of tilt of an upright spring at `arm` ahead of a gimbal's axis, and another behind."""
    ends = Particles(np.array([stiffness, stiffness]), np.array([arm * FORWARD, -arm * FORWARD]))
    return np.asarray(ends.moment(ends.turned(LEFT))[1])


def gimbal_angle(rotor: Rotor, rate: Array, stiffness: Array) -> Array:
    """The tilt, front end up, at which a gimbal's spring gives the couple that the rotor needs."""

    def spring_wins(tilt: Array) -> Flags:
        return np.asarray(stiffness * tilt > rotor.couple(raised(tilt), rate)[1])

    return threshold(spring_wins, np.full_like(stiffness, -np.pi / 2), np.full_like(stiffness, np.pi / 2))
