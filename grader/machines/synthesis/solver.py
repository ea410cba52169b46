"""The dimensions of a linkage that does a task. A point of the plane is a complex number, and what does not exist is NaN."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags

Plane = NDArray[np.complexfloating[Any, Any]]

_ROUNDING = 1e-12


@dataclass(frozen=True)
class Dimensions:
    """A four-bar O2-A-B-O4 or, with no rocker, a slider-crank whose pin B runs along x through O4."""

    crank_pivot: Plane
    rocker_pivot: Plane
    crank: Array
    coupler: Array
    rocker: Array | None = None

    @property
    def frame(self) -> Plane:
        """From O2 to O4."""
        return self.rocker_pivot - self.crank_pivot

    @property
    def lengths(self) -> Array:
        """Those that must be greater than zero, one in each row."""
        others = [] if self.rocker is None else [self.rocker, np.abs(self.frame)]
        return np.array([self.crank, self.coupler, *others])

    @property
    def has_values(self) -> Flags:
        """Whether every dimension is a number."""
        return np.asarray(np.isfinite(self.lengths).all(axis=0) & np.isfinite(self.frame))

    @property
    def sure_angle(self) -> Array:
        """A crank angle at which the links reach one another, well inside its range. It is NaN if there is none."""
        if self.rocker is None:
            offset = self.frame.imag
            low, high = (
                np.maximum(-self.crank, offset - self.coupler),
                np.minimum(self.crank, offset + self.coupler),
            )
            return np.where(low < high, np.arcsin((low + high) / 2 / self.crank), np.nan)
        ground = np.abs(self.frame)
        low = np.maximum(np.abs(ground - self.crank), np.abs(self.coupler - self.rocker))
        high = np.minimum(ground + self.crank, self.coupler + self.rocker)
        cosine = (ground**2 + self.crank**2 - ((low + high) / 2) ** 2) / (2 * ground * self.crank)
        return np.where(low < high * (1 - _ROUNDING), np.angle(self.frame) + np.arccos(cosine), np.nan)


def from_limit_positions(first: Plane, second: Plane) -> tuple[Array, Array]:
    """The crank and the coupler that are in line when B is at these places. The crank turns about the origin."""
    return np.abs(np.abs(first) - np.abs(second)) / 2, (np.abs(first) + np.abs(second)) / 2


def dead_centres(stroke: Array, time_ratio: Array, offset: Array) -> tuple[Plane, Plane]:
    """The ends of a slider's stroke, from the crank's pivot. That lies on a circle of which the stroke is a chord."""
    seen_under = 2 * np.pi * time_ratio / (1 + time_ratio) - np.pi
    centre = stroke / 2 / np.tan(seen_under)
    middle = np.sqrt(centre**2 + stroke**2 / 4 - (centre - np.abs(offset)) ** 2)
    # With the pivot over the stroke, the slider would stop short of one end.
    middle = np.where((middle > stroke / 2) & (time_ratio > 1), middle, np.nan)
    return middle - stroke / 2 + 1j * offset, middle + stroke / 2 + 1j * offset


def centre_of(places: Plane) -> Plane:
    """The centre of the circle through three places. Inverted about the first, the circle is a straight line."""
    second, third = (1 / (place - places[0]).conj() for place in places[1:])
    along = (third - second) / np.abs(third - second)
    foot = 1j * along * (second / along).imag
    in_line = np.abs(foot) <= _ROUNDING * np.abs(second)
    return np.where(in_line, np.nan, places[0] + 1 / (2 * foot.conj()))


def chebyshev_points(low: Array, high: Array) -> Array:
    """The three roots of Chebyshev's polynomial on this range, one in each row."""
    roots = np.asarray(np.polynomial.Chebyshev.basis(3).roots(), dtype=float)
    return np.asarray((low + high) / 2 + np.sort(roots)[:, None] * (high - low) / 2)


def through_pairs(ground: Array, inputs: Array, outputs: Array) -> tuple[Array, Array, Array]:
    """The crank, coupler and rocker that join three pairs of angles. A length is negative if its link points backwards."""
    rows = np.array([np.cos(outputs), -np.cos(inputs), np.ones_like(inputs), -np.cos(inputs - outputs)])
    # The loop closes at all three pairs, so its coefficients are the null vector of these rows.
    _, strengths, directions = np.linalg.svd(np.nan_to_num(rows.T))
    first, second, _, last = directions[:, -1].T
    last = np.where(strengths[:, -1] > _ROUNDING, last, np.nan)
    crank, rocker = ground * last / first, ground * last / second
    coupler = np.abs(ground + rocker * np.exp(1j * outputs[0]) - crank * np.exp(1j * inputs[0]))
    return crank, coupler, rocker


def turn_through(angles: Array) -> Array:
    """The signed turn that leads from the first of three angles, through the second, to the third."""
    second, third = (angles[1:] - angles[0]) % (2 * np.pi)
    return np.asarray(np.where(second <= third, third, third - 2 * np.pi))
