"""The equilibrium of a governor, where its potential energy in the turning frame is stationary.

Only the heights of the balls and of the sleeve are written out, as functions of the balls' radius. The energy is
differentiated by a complex step, so no force is resolved and no moment is taken.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array, Flags

_STEP = 1e-20


class Bar(NamedTuple):
    """A light bar from a pin at `offset` from the axis to the centre of a ball."""

    length: Array
    offset: Array

    def reaches(self, radius: Array) -> Flags:
        """Whether it can hold a ball at this radius without lying level."""
        return np.abs(radius - self.offset) < self.length

    def rise(self, radius: Array) -> Array:
        """The height between its ends."""
        return np.sqrt(self.length**2 - (radius - self.offset) ** 2)

    def angle(self, radius: Array) -> Array:
        """Its angle from the vertical, positive with the ball outside the pin."""
        return np.arctan2(radius - self.offset, self.rise(radius))


@dataclass(frozen=True)
class Governor:
    """Balls that hang from arms and lift the sleeve by links or, with a `sleeve_arm`, stand on bell cranks."""

    arm: Bar
    link: Bar | None
    sleeve_arm: Array | None
    balls: int
    ball: Array
    sleeve: Array
    gravity: Array
    balls_have_weight: bool
    spring_force: Array
    """Down on the sleeve, with the balls at `first_radius`."""
    spring_stiffness: Array
    first_radius: Array
    friction: Array
    """The force that resists the sleeve's motion."""

    def variant(self, index: int) -> "Governor":
        """One variant alone, which can be solved for a whole row of radii."""

        def own(value: Any) -> Any:
            if isinstance(value, Bar):
                return Bar(*map(own, value))
            return value[[index]] if isinstance(value, np.ndarray) else value

        return Governor(**{name: own(value) for name, value in vars(self).items()})

    def reaches(self, radius: Array) -> Flags:
        """Whether its bars can hold the balls at this radius."""
        return self.arm.reaches(radius) & (self.link or self.arm).reaches(radius)

    def ball_height(self, radius: Array) -> Array:
        """Above the pins of the arms."""
        return -self.arm.rise(radius) if self.sleeve_arm is None else self.arm.rise(radius)

    def sleeve_height(self, radius: Array) -> Array:
        """Above the pins of the arms. With no link and no bell crank there is no sleeve, and it is that of the balls."""
        if self.sleeve_arm is not None:
            return self.sleeve_arm * (radius - self.arm.offset) / self.arm.length
        return self.ball_height(radius) - (self.link.rise(radius) if self.link else 0)

    def lift(self, radius: Array) -> Array:
        """How far the sleeve has risen from where it is at the first radius."""
        return self.sleeve_height(radius) - self.sleeve_height(self.first_radius)

    def controlling_force(self, radius: Array, sense: int = 0) -> Array:
        """The outward force on each ball that holds it there. `sense` is 1 about to rise, and -1 about to fall."""

        def energy(radius: Array) -> Array:
            lift = self.lift(radius)
            balls = self.balls * self.ball * self.gravity * self.ball_height(radius) * self.balls_have_weight
            spring = self.spring_force * lift + self.spring_stiffness * lift**2 / 2
            return balls + spring + (self.sleeve * self.gravity + sense * self.friction) * lift

        return _slope(energy, radius) / self.balls

    def speed(self, radius: Array, sense: int = 0) -> Array:
        """The speed of equilibrium, or NaN if the balls would fly out even at rest."""
        spun = _slope(lambda radius: self.ball * radius**2 / 2, radius)
        return np.sqrt(self.controlling_force(radius, sense) / spun)

    def height(self, radius: Array) -> Array:
        """From the balls' plane up to where the line of an arm meets the axis."""
        return radius / _slope(self.ball_height, radius)


def _slope(function: Callable[[Array], Array], at: Array) -> Array:
    return function(at + 1j * _STEP).imag / _STEP  # type: ignore[arg-type]
