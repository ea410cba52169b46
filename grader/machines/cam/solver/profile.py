"""A disc cam that turns about the origin under a follower that slides along the line x = offset.

Points are x + iy. The cam's own axes are the fixed ones at cam angle zero. The profile is the envelope of
the follower's positions as the cam sees them, so no instant centre or pressure-angle formula is used.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.cam.solver.motion import HALVES, Programme, Segment, displacement_at
from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.peaks import greatest
from grader.machines.numerics.taylor import TaylorSeries
from grader.messages.message import Message

Points = NDArray[np.complex128]
Follower = Literal["knife", "flat", "roller"]

_SAMPLES = 25


class Contact(NamedTuple):
    """Where the follower touches the cam, in the cam's axes. Multiplying by `turn` gives the fixed ones."""

    turn: Points
    pitch: Points
    """The tip, the roller's centre, or where the follower's line meets its face."""
    profile: Points
    normal: Points
    """Of the profile, outwards and of length one."""
    pitch_pressure_angle: Array
    pitch_curvature: Array
    """Positive where the curve is convex."""
    profile_radius: Array

    @property
    def pressure_angle(self) -> Array:
        """The angle from the follower's line to the normal, counter-clockwise."""
        return np.angle(self.normal * self.turn / 1j)


@dataclass(frozen=True)
class Cam:
    """A cam and its follower, for a batch of variants."""

    programme: Programme
    follower: Follower
    base_radius: Array
    roller_radius: Array
    offset: Array
    sense: Array
    """1 if the cam angle grows counter-clockwise, and -1 if clockwise."""
    angle: Array
    speed: Array | None

    def variant(self, index: int) -> "Cam":
        """One variant, as a batch of one."""
        own = slice(index, index + 1)
        programme = {name: Segment(*(v[own] for v in part)) for name, part in self.programme.items()}
        numbers = (self.base_radius, self.roller_radius, self.offset, self.sense, self.angle)
        base, roller, offset, sense, angle = (number[own] for number in numbers)
        speed = None if self.speed is None else self.speed[own]
        return Cam(programme, self.follower, base, roller, offset, sense, angle, speed)

    @property
    def prime_radius(self) -> Array:
        """The least radius of the pitch curve."""
        return self.base_radius + self.roller_radius

    def contact_at(self, angle: Array) -> Contact:
        """The contact at a cam angle."""
        return self._contact(angle, displacement_at(self.programme, angle))

    def greatest_in(self, segment: Segment, measure: Callable[[Contact], Array]) -> tuple[Array, Array]:
        """The greatest value over a segment, and the cam angle where it is."""

        def measured(share: Array, late: bool) -> Array:
            angle = segment.start + share * segment.span
            values = measure(self._contact(angle, segment.displacement(share, late, order=2)))
            return np.where(segment.span > 0, values, -np.inf)

        if not segment.lift.any():
            return measured(np.zeros((1, 1)), False)[0], segment.start
        value, share = _best(
            [greatest(partial(measured, late=late), a, b, _SAMPLES) for a, b, late in HALVES]
        )
        return value, segment.start + share * segment.span

    def greatest(self, measure: Callable[[Contact], Array]) -> tuple[Array, Array]:
        """The greatest value over a whole turn, and the cam angle where it is."""
        return _best([self.greatest_in(segment, measure) for segment in self.programme.values()])

    @cached_property
    def sharpest(self) -> tuple[Array, Array]:
        """The profile's least convex radius, which is negative if it is undercut, and its cam angle."""
        if self.follower == "flat":
            value, angle = self.greatest(lambda contact: -contact.profile_radius)
            return -value, angle
        value, angle = self.greatest(lambda contact: contact.pitch_curvature)
        return 1 / value - self.roller_radius, angle

    def checks(self) -> Iterator[tuple[Flags, Message]]:
        """Where the cam is impossible, and why."""
        numbers = [
            self.prime_radius,
            self.offset,
            self.angle,
            self.angle if self.speed is None else self.speed,
        ]
        yield (
            np.asarray(~np.isfinite(numbers).all(axis=0)),
            Message("not-a-number", "the cam has a value that is not a number"),
        )
        yield (
            self.base_radius <= 0,
            Message("impossible-cam", "the radius of the base circle is not positive"),
        )
        yield self.roller_radius < 0, Message("impossible-cam", "the radius of the roller is negative")
        yield np.abs(self.sense) != 1, Message("impossible-cam", "the sense is neither 1 (ccw) nor -1 (cw)")
        if self.follower != "flat":
            yield (
                np.abs(self.offset) >= self.prime_radius,
                Message("impossible-cam", "the offset is so large that the follower misses the cam"),
            )

    def _contact(self, angle: Array, displacement: TaylorSeries) -> Contact:
        flat = self.follower == "flat"
        height = displacement + (self.base_radius if flat else np.sqrt(self.prime_radius**2 - self.offset**2))
        seen = TaylorSeries.line(-self.sense * angle, -self.sense, 2).turn()
        pitch = (height * 1j + self.offset) * seen
        point, tangent, bend = (pitch.derivative(order) for order in range(3))
        # The follower goes round the cam against the cam's own sense.
        normal = 1j * self.sense * tangent / np.abs(tangent)
        curvature = -(bend * normal.conj()).real / np.abs(tangent) ** 2
        turn = seen.derivative(0).conj()
        pressure = np.angle(normal * turn / 1j)
        if flat:
            profile, radius = _envelope_of_lines(seen * 1j, height)
            return Contact(turn, point, profile, 1j / turn, pressure, curvature, radius)
        profile, radius = point - self.roller_radius * normal, 1 / curvature - self.roller_radius
        return Contact(turn, point, profile, normal, pressure, curvature, radius)


def _envelope_of_lines(normal: TaylorSeries, distance: TaylorSeries) -> tuple[Points, Array]:
    """The point c with c·n = p and c·n' = p', where n and n' are orthonormal, and its radius of curvature."""
    swing = normal.differentiated()
    point = normal * distance + swing * distance.differentiated()
    return point.derivative(0), (point.derivative(1) / swing.derivative(0)).real


def _best(candidates: list[tuple[Array, Array]]) -> tuple[Array, Array]:
    values, places = (np.array(column) for column in zip(*candidates, strict=True))
    return values.max(axis=0), np.take_along_axis(places, values.argmax(axis=0)[None], axis=0)[0]
