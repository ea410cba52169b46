"""Balance the lever of a drum brake, for each sense of rotation.

The drum's centre is the origin, and a point is x + iy. A sense is 1 counter-clockwise, and −1 clockwise. The loads are
first found for some one intensity of contact, and then scaled to the force or the torque that is given.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.belt_drive.solver.grip import PIECES, tension_ratio
from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold
from grader.machines.numerics.peaks import greatest
from grader.messages.message import Message

_NODES, _WEIGHTS = (column[:, None] for column in np.polynomial.legendre.leggauss(12))
_GREATEST_FRICTION = 1000.0

Points = NDArray[np.complex128]
# Forces and moments by name. All have `force`, on the lever, and `torque`, on the drum.
Loads = dict[str, Array]


class Shoe(NamedTuple):
    """A shoe on top of the drum. The lever's pivot is to its left, and the force pushes down to the right of that."""

    pivot: Points
    arc: Array
    """Zero for a short shoe, which touches at one point."""
    is_pinned: bool


class Band(NamedTuple):
    """A band, and the moment arms of its ends about the lever's pivot. A positive one resists the force."""

    wrap: Array
    arm: Array
    """That of the end which is tight when the drum turns counter-clockwise."""
    other_arm: Array
    blocks: Array | None

    def ratio(self, friction: Array) -> Array:
        """The tight end's tension over the slack end's."""
        return tension_ratio(self.wrap, friction, PIECES if self.blocks is None else self.blocks)


@dataclass(frozen=True)
class Brake:
    """A drum, what rubs on it, and the moment arm of the force."""

    radius: Array
    friction: Array
    lever: Array
    lining: Shoe | Band

    def loads(self, sense: int) -> Loads:
        """The loads at some intensity of contact. A force that is not positive means that the brake holds itself on."""
        if isinstance(self.lining, Band):
            return self._band_loads(self.lining, sense)
        return self._shoe_loads(self.lining, sense)

    def locking_friction(self, sense: int) -> Array:
        """The least coefficient of friction at which it needs no force, or NaN if there is none."""
        return threshold(
            lambda friction: replace(self, friction=friction).loads(sense)["force"] < 0,
            np.zeros_like(self.radius),
            np.full_like(self.radius, _GREATEST_FRICTION),
        )

    def _band_loads(self, band: Band, sense: int) -> Loads:
        tight = np.ones_like(self.radius)
        slack = tight / band.ratio(self.friction)
        pulls = (tight, slack)[::sense]
        force = (pulls[0] * band.arm + pulls[1] * band.other_arm) / self.lever
        return {"force": force, "torque": (tight - slack) * self.radius, "tight": tight, "slack": slack}

    def _shoe_loads(self, shoe: Shoe, sense: int) -> Loads:
        outward = _outward(shoe, _NODES)
        pressed = _WEIGHTS / 2 * _pressure_shape(shoe, outward)
        on_shoe, places = pressed * outward * (1 + 1j * sense * self.friction), self.radius * outward
        force = _moment(places - shoe.pivot, on_shoe).sum(axis=0) / self.lever
        total = on_shoe.sum(axis=0)
        return {
            "force": force,
            "torque": sense * _moment(places, on_shoe).sum(axis=0),
            "normal_force": total.imag,
            "friction_force": -sense * total.real,
            "reaction": np.abs(total - 1j * force),
        }

    def greatest_line_load(self) -> Array:
        """The greatest force for each unit of length round the drum, at the same intensity as `loads`."""
        if isinstance(lining := self.lining, Band):
            return 1 / self.radius
        peak, _ = greatest(lambda share: _pressure_shape(lining, _outward(lining, share)), -1, 1, 9)
        return peak / (self.radius * lining.arc)


def _outward(shoe: Shoe, share: Array) -> Points:
    """The drum's normal, from −1 at one end of the shoe to 1 at the other."""
    return np.asarray(1j * np.exp(0.5j * share * shoe.arc))


def _pressure_shape(shoe: Shoe, outward: Points) -> Array:
    """The pressure follows the wear, which is how far the shoe moves into the drum: straight down if it is pinned."""
    return outward.imag if shoe.is_pinned else _moment(-shoe.pivot, outward)


def _moment(arm: Points, force: Points) -> Array:
    return np.asarray((np.conj(arm) * force).imag)


def checks(brake: Brake) -> Iterator[tuple[Flags, Message]]:
    """Each is written as what must hold and then negated, so that a NaN fails it."""
    yield (
        ~((brake.radius > 0) & (brake.friction > 0) & (brake.lever > 0)),
        Message("impossible-brake", "the radius, the friction and the lever must be greater than zero"),
    )
    if isinstance(lining := brake.lining, Shoe):
        yield (
            ~((lining.arc >= 0) & (lining.arc <= np.pi)),
            Message("impossible-brake", "the shoe's arc must be from 0° to 180°"),
        )
        ends = _pressure_shape(lining, _outward(lining, np.array([[-1.0], [1.0]])))
        yield (
            ~((lining.pivot.real < 0) & (ends >= -1e-12).all(axis=0)),
            Message(
                "impossible-brake", "the lever does not press the whole shoe on: move its pivot further along"
            ),
        )
        return
    yield (
        ~((lining.wrap > 0) & (lining.arm > 0) & (lining.arm + lining.other_arm > 0)),
        Message(
            "impossible-brake",
            'the lever does not tighten the band: the wrap, "arm" and the sum of the two arms must be above zero',
        ),
    )
    if (blocks := lining.blocks) is not None:
        yield (
            ~((blocks >= 1) & (blocks == np.rint(blocks)) & (lining.wrap < np.pi * blocks))
            | np.isinf(lining.ratio(brake.friction)),
            Message(
                "impossible-brake", "the blocks must be a whole number, and each short enough not to wedge"
            ),
        )
