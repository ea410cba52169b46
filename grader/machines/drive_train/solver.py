"""Shafts in a row, each solved as a free body, and their motion integrated step by step.

The unknowns are each shaft's acceleration, the torque that each joint takes from the shaft before it, and the pull
of each rope. No inertia or torque is referred to another shaft, as the hand method would.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array, Flags, not_finite
from grader.machines.numerics.marching import march
from grader.messages.message import Message

# A constant power is taken to act at no lower a speed than this, in rad/s.
_CREEP = 1e-12
_ROUNDING = 1e-9
_NOT_A_NUMBER = Message("not-a-number", "the train has a value that is not a number")


class Instant(NamedTuple):
    """What the free bodies give at some speeds. Each has a row for each shaft."""

    acceleration: Array
    taken: Array
    """The torque that the joint before the shaft takes from the one before."""
    received: Array
    """The torque that it hands on."""
    tension: Array


class Run(NamedTuple):
    """The motion, at equal steps from its start to its end."""

    speeds: Array
    """As (step, shaft, variant), like the angles."""
    angles: Array
    times: Array
    heat: Array


@dataclass(frozen=True)
class Shafts:
    """A train, for a batch of variants. Each array has a row for each shaft, and a joint goes with the shaft after it."""

    inertia: Array
    torque: Array
    power: Array
    friction: Array
    damping: Array
    mass: Array
    """What hangs from a rope, which a positive turn winds up."""
    radius: Array
    ratio: Array
    efficiency: Array
    capacity: Array
    """The torque of the clutch, in its row."""
    gravity: Array
    speed: Array
    """At the start."""
    clutch: int | None
    """The shaft that the clutch drives."""
    steady: tuple[bool, ...]
    """Whether each is kept at its speed, whatever torque that takes."""

    def groups(self) -> list[slice]:
        """The shafts that are geared together: all of them, or those on each side of the clutch."""
        return [slice(None)] if self.clutch is None else [slice(self.clutch), slice(self.clutch, None)]

    def energy(self, speeds: Array) -> Array:
        """The kinetic energy of each shaft, with what hangs from it."""
        return np.asarray((self.inertia * speeds**2 + self.mass * (self.radius * speeds) ** 2) / 2)

    def equivalent_inertia(self) -> Array:
        """For each shaft, the inertia that would hold the kinetic energy of all that is geared to it."""
        speeds = 1 / np.cumprod(self.ratio, axis=0)
        energy = self.energy(speeds)
        return np.concatenate([2 * energy[own].sum(axis=0) / speeds[own] ** 2 for own in self.groups()])

    def checks(self) -> Iterator[tuple[Flags, Message]]:
        """Where the numbers describe no train, and why."""
        sizes = np.array([self.inertia, self.mass, self.radius, self.friction, self.damping, self.capacity])
        others = np.array([self.torque, self.power, self.ratio, self.efficiency, self.gravity])
        yield (
            np.asarray(~np.isfinite([*sizes, *others]).all(axis=(0, 1))),
            _NOT_A_NUMBER,
        )
        yield (
            sizes.min(axis=(0, 1)) < 0,
            Message("impossible-drive", "an inertia, a mass, a radius or a friction is negative"),
        )
        yield (
            self.ratio.min(axis=0) <= 0,
            Message(
                "impossible-drive", "a ratio is not positive. Give its size, whichever way the shaft turns"
            ),
        )
        yield (
            (self.efficiency.min(axis=0) <= 0) | (self.efficiency.max(axis=0) > 1),
            Message("impossible-drive", "an efficiency is not between 0 and 1"),
        )
        yield not_finite(self.speed), _NOT_A_NUMBER
        inertia = self.equivalent_inertia()
        for own in self.groups():
            if not any(self.steady[own]):
                yield inertia[own][0] == 0, Message("impossible-drive", "the shafts have no inertia")


class Train:
    """The equations of some shafts, with the sense in which each of them moves."""

    def __init__(self, shafts: Shafts) -> None:
        self.shafts, self.count = shafts, len(shafts.speed)
        self.senses = self._senses()
        """+1 or −1, or 0 for a shaft that stays at rest."""

    def at(self, speeds: Array) -> Instant:
        """The accelerations, torques and pulls at these speeds."""
        found = self._solved(speeds, self.senses)
        return found._replace(acceleration=np.where(self.senses == 0, 0, found.acceleration))

    def at_the_start(self) -> Instant:
        """The same at the first speeds. In a train that is held at rest, the joints' torques are not determined."""
        found, held = self.at(self.shafts.speed), self.senses == 0
        return found._replace(
            received=np.where(held, np.nan, found.received),
            tension=np.where(held, self.shafts.mass * self.shafts.gravity, found.tension),
        )

    def for_a_time(self, duration: Array) -> Run:
        """The motion over a time. With a constant power the speed's square is followed, as it varies more smoothly."""
        squared = bool(self.shafts.power.any())

        def speeds_of(followed: Array) -> Array:
            return np.sign(followed) * np.sqrt(np.abs(followed)) if squared else followed

        def rates(state: Array) -> Array:
            speeds = speeds_of(state[: self.count])
            each_second = self._rates(speeds)
            if squared:
                each_second[: self.count] *= 2 * np.maximum(np.abs(speeds), _CREEP)
            return each_second * duration

        first = self.shafts.speed
        run = self._run(march(rates, self._state(first * np.abs(first) if squared else first)))
        return run._replace(speeds=speeds_of(run.speeds))

    def until(self, weights: Array, target: Array) -> Run:
        """The motion until a weighted sum of the speeds has a value. Its times are NaN if it never does."""
        span = target - weights @ self.shafts.speed
        there = np.abs(span) <= _ROUNDING * 1e-3 * np.abs(target)

        def rates(state: Array) -> Array:
            each_second = self._rates(state[: self.count])
            seconds = span / (weights @ each_second[: self.count])
            nearing = (seconds > 0) & np.isfinite(seconds)
            return np.where(there, 0, each_second * np.where(nearing, seconds, np.nan))

        return self._run(march(rates, self._state(self.shafts.speed)))

    def turns_back(self, run: Run) -> Flags:
        """Whether a shaft stops on the way, after which friction and the losses would act the other way."""
        beyond = run.speeds[-1] * self.senses < -_ROUNDING * np.abs(run.speeds).max(axis=(0, 1))
        return np.asarray(beyond.any(axis=0))

    def _state(self, speeds: Array) -> Array:
        return np.concatenate([speeds, np.zeros((self.count + 2, speeds.shape[-1]))])

    def _run(self, path: Array) -> Run:
        return Run(path[:, : self.count], path[:, self.count : -2], path[:, -2], path[:, -1])

    def _rates(self, speeds: Array) -> Array:
        """How fast the speeds, the angles, the time and the heat grow."""
        shafts, now = self.shafts, self.at(speeds)
        in_joints = now.taken[1:] * speeds[:-1] - now.received[1:] * speeds[1:]
        in_bearings = shafts.friction * self.senses * speeds + shafts.damping * speeds**2
        heat = in_joints.sum(axis=0) + in_bearings.sum(axis=0)
        return np.concatenate([now.acceleration, speeds, [np.ones_like(heat), heat]])

    def _senses(self) -> Array:
        """A shaft at rest starts whichever way it would still accelerate with friction against it."""
        speed = self.shafts.speed
        senses = np.sign(speed)
        for way in (1.0, -1.0):
            tried = np.where(senses == 0, way, senses)
            starts = self._solved(speed, tried).acceleration * way > 0
            senses = np.where((senses == 0) & starts, way, senses)
        return senses

    def _solved(self, speeds: Array, senses: Array) -> Instant:
        """Each way for the power to cross the stages is tried, and the one that its own torques bear out is kept."""
        shafts = self.shafts
        applied = shafts.torque - shafts.friction * senses - shafts.damping * speeds
        applied += shafts.power * senses / np.maximum(np.abs(speeds), _CREEP)
        applied[list(shafts.steady)] = 0
        slipping = shafts.capacity * np.sign(np.roll(shafts.speed, 1, axis=0) - shafts.speed)
        known = np.concatenate([applied, slipping, shafts.mass * shafts.gravity])
        tries, misfits = [], []
        for flows, gains, inverse in self._ways:
            acceleration, taken, tension = np.einsum("ijv,jv->iv", inverse, known).reshape(3, self.count, -1)
            tries.append([acceleration, taken, taken * gains, tension])
            misfits.append(np.maximum(0, -flows * taken * senses).sum(axis=0))
        best = np.argmin(misfits, axis=0)
        return Instant(*np.take_along_axis(np.array(tries), best[None, None, None], axis=0)[0])

    @cached_property
    def _ways(self) -> list[tuple[Array, Array, Array]]:
        """For each way: which lossy stages pass power on (+1) or back (−1), their gains, and the inverse matrix."""
        shafts, ways = self.shafts, []
        for signs in product(*((1.0, -1.0) if (row != 1).any() else (0.0,) for row in shafts.efficiency)):
            flows = np.array(signs)[:, None]
            gains = shafts.ratio * shafts.efficiency**flows
            matrices = np.moveaxis(self._matrix(gains), -1, 0)
            regular = (np.abs(np.linalg.det(matrices)) > 0)[:, None, None]
            inverses = np.linalg.inv(np.where(regular, matrices, np.eye(3 * self.count)))
            ways.append((flows, gains, np.moveaxis(np.where(regular, inverses, np.nan), 0, -1).copy()))
        return ways

    def _matrix(self, gains: Array) -> Array:
        """The rows are each shaft's moments, each joint's condition and each load's forces."""
        shafts, count = self.shafts, self.count
        matrix = np.zeros((3 * count, 3 * count, gains.shape[-1]))
        for shaft in range(count):
            joint, rope = count + shaft, 2 * count + shaft
            if shafts.steady[shaft]:
                matrix[shaft, shaft] = 1
            else:
                matrix[shaft, [shaft, joint, rope]] = (
                    shafts.inertia[shaft],
                    -gains[shaft],
                    shafts.radius[shaft],
                )
                matrix[shaft, joint + 1 : min(joint + 2, 2 * count)] = 1
            if shaft in (0, shafts.clutch):
                matrix[joint, joint] = 1
            else:
                matrix[joint, shaft - 1], matrix[joint, shaft] = 1, -shafts.ratio[shaft]
            matrix[rope, rope], matrix[rope, shaft] = 1, -shafts.mass[shaft] * shafts.radius[shaft]
        return matrix


class Motion(NamedTuple):
    """A train, solved."""

    start: Instant
    run: Run | None
