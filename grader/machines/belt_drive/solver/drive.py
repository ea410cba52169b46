"""What a belt transmits when it is about to slip on the pulley that grips it least."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from grader.machines.belt_drive.solver.grip import centrifugal_tension
from grader.machines.belt_drive.solver.path import Path
from grader.machines.numerics.batch import Array
from grader.machines.numerics.bisection import threshold

_NUDGE = 1e-5


@dataclass(frozen=True)
class Drive:
    """One belt on its pulleys, of which the first drives."""

    path: Path
    radius: Array
    """Of the driving pulley."""
    speed: Array
    """Of the belt."""
    ratio: Array
    """Of the tensions that press on the pulley, on the point of slipping."""
    groove_angle: Array
    mass_per_length: Array
    tension: Array
    tight_share: float
    """`tension` is this share of the tight side's, plus the rest of the slack side's."""

    def only(self, row: int) -> "Drive":
        """One variant's belt, which can then be tried at many speeds at once."""
        own: dict[str, Any] = {
            name: value[[row]] for name, value in vars(self).items() if isinstance(value, np.ndarray)
        }
        return replace(self, **own)

    def centrifugal(self, speed: Array) -> Array:
        """The part of each tension that does not press on the pulleys."""
        return centrifugal_tension(self.mass_per_length, self.radius, speed)

    def tensions(self, speed: Array) -> tuple[Array, Array]:
        """The whole tensions of the tight and the slack side, at this speed of the belt."""
        lifted = self.centrifugal(speed)
        pressing = (self.tension - lifted) / (self.tight_share + (1 - self.tight_share) / self.ratio)
        return lifted + pressing, lifted + pressing / self.ratio

    def power(self, speed: Array) -> Array:
        """The power at this speed of the belt."""
        tight, slack = self.tensions(speed)
        return (tight - slack) * speed

    def lifting_speed(self) -> Array:
        """The speed at which the belt stops pressing on the pulleys. It is infinite for a belt with no mass."""
        return np.asarray(np.sqrt(self.tension / self.centrifugal(np.ones_like(self.tension))))

    def best_speed(self) -> Array:
        """The speed beyond which the power falls, or NaN if there is none."""
        return threshold(
            lambda speed: self.power(speed * (1 + _NUDGE)) < self.power(speed * (1 - _NUDGE)),
            np.zeros_like(self.tension),
            self.lifting_speed(),
        )
