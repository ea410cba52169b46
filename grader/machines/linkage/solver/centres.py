"""Instant centres of velocity and of acceleration. One that is at infinity, or undefined, is NaN."""

from typing import NamedTuple

import numpy as np

from grader.machines.linkage.solver.model import GROUND, Flags, Plane, Real, Turn
from grader.machines.linkage.solver.motion import Motion

_ROUNDING = 1e-11


class _Twist(NamedTuple):
    """A velocity field, `at_origin + i·omega·place`, or the rate at which one changes."""

    omega: Real
    at_origin: Plane

    def turns(self, noise: Real) -> Flags:
        return np.abs(self.omega) > noise

    def centre(self, noise: Real) -> Plane:
        return 1j * self.at_origin * (1 / np.where(self.turns(noise), self.omega, np.nan))


def instant_centre(motion: Motion, first: str, second: str) -> Plane:
    """The point where two links have the same velocity."""
    for pin in motion.graph.links[first]:
        if pin in motion.graph.links[second]:
            return motion.point(pin).position
    motion = _set_moving(motion)
    twist, change = _relative_twists(motion, first, second)
    noise = _noise(motion, motion.rates)
    # Two links that are at relative rest for an instant turn about the centre that they are leaving.
    resting = ~twist.turns(noise) & (np.abs(twist.at_origin) <= noise * motion.posture.scale)
    leaving = change.centre(_noise(motion, motion.second_rates) + noise**2 / _ROUNDING)
    return np.where(resting, leaving, twist.centre(noise))


def pole_velocity(motion: Motion, link: str) -> Plane:
    """How fast the link's instant centre travels along its centrodes."""
    twist, change = _relative_twists(motion, link, GROUND)
    per_turn = 1 / np.where(twist.turns(_noise(motion, motion.rates)), twist.omega, np.nan)
    return np.asarray(1j * (change.at_origin - twist.at_origin * change.omega * per_turn) * per_turn)


def acceleration_centre(motion: Motion, link: str) -> Plane:
    """The point of a link that has no acceleration."""
    base, (_, omega, alpha) = motion.point(motion.graph.bases[link]), motion.coordinate(Turn(link))
    field = omega**2 - 1j * alpha
    noise = _noise(motion, motion.second_rates) + _noise(motion, motion.rates) ** 2 / _ROUNDING
    size = np.where(np.abs(field) > noise, np.abs(field), np.nan)
    return np.asarray(base.position + base.acceleration * field.conj() * size**-2)


def _set_moving(motion: Motion) -> Motion:
    """With one freedom the centres depend on the position alone, even if the driver is at rest."""
    return motion.at_unit_speed() if len(motion.linkage.drivers) == 1 else motion


def _noise(motion: Motion, rates: Real) -> Real:
    """The angular rate below which a link is taken not to turn."""
    angular, linear = np.split(np.abs(rates), [motion.graph.angle_count])
    return np.asarray(
        _ROUNDING * (angular.max(axis=0) + linear.max(axis=0, initial=0) / motion.posture.scale)
    )


def _relative_twists(motion: Motion, first: str, second: str) -> tuple[_Twist, _Twist]:
    _, omega, alpha = motion.coordinate(Turn(first, second))
    (velocity, change), (other_velocity, other_change) = (
        _at_origin(motion, link) for link in (first, second)
    )
    return _Twist(omega, velocity - other_velocity), _Twist(alpha, change - other_change)


def _at_origin(motion: Motion, link: str) -> tuple[Plane, Plane]:
    _, velocity, acceleration = motion.carried(link, np.zeros(motion.linkage.size, complex))
    return velocity, acceleration - 1j * motion.coordinate(Turn(link)).speed * velocity
