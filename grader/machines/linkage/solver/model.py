"""The description of a linkage. Every array holds one entry for each variant."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, is_dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Real = NDArray[np.float64]
Plane = NDArray[np.complex128]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

GROUND = "ground"


class SlidingPair(NamedTuple):
    """A sliding pair: `point` of `link` runs along a line of `guide`, and the link's x axis lies along it."""

    link: str
    point: str
    guide: str


class Turn(NamedTuple):
    """The angle of a link's x axis, from that of another."""

    link: str
    reference: str = GROUND


class Travel(NamedTuple):
    """How far along its line a slide is."""

    slide: str


Coordinate = Turn | Travel


@dataclass(frozen=True)
class Slide:
    """A sliding pair with its line, and the limits of its travel."""

    pair: SlidingPair
    through: Plane
    """Where travel is measured from. This and the angle are in the axes of the guide."""
    angle: Real
    least: Real
    most: Real


@dataclass(frozen=True)
class Driver:
    """A coordinate whose speed and acceleration are imposed."""

    coordinate: Coordinate
    speed: Real
    acceleration: Real


@dataclass(frozen=True, eq=False)
class BranchSide:
    """A branch: seen from `origin`, `point` is less than a quarter turn from a direction.

    The direction is that of `line` (or +x, without one) multiplied by `turn`.
    """

    point: str
    origin: str
    line: tuple[str, str] | None
    turn: Plane

    @property
    def points(self) -> set[str]:
        """The points that must be placed before it can be judged."""
        return {self.point, self.origin, *(self.line or ())}


@dataclass(frozen=True)
class Load:
    """A force at a point of a link, and a torque on that link."""

    link: str
    point: str
    force: Plane
    torque: Real


@dataclass(frozen=True)
class MassProperties:
    """A link's mass, and how it is spread."""

    mass: Real
    centre: Plane
    """In the axes of the link."""
    inertia: Real
    """About the centre of mass."""


@dataclass(frozen=True)
class Linkage:
    """A linkage with its numbers, for a batch of variants."""

    links: Mapping[str, Mapping[str, Plane]]
    """The points of each link in its own axes, ground first. Links that share a point are pinned there.

    The first point of a moving link is the origin of its axes.
    """
    slides: Mapping[str, Slide]
    pose: Mapping[Coordinate, Real]
    """What fixes the position: usually the coordinates that are driven."""
    drivers: Mapping[str, Driver]
    sides: Sequence[BranchSide]
    near: Mapping[str, Plane]
    """Of the assemblies that the sides allow, the one closest to these places is taken."""
    loads: Sequence[Load]
    masses: Mapping[str, MassProperties]
    gravity: Real
    """Acts along -y."""
    size: int

    def take(self, variants: Indices) -> "Linkage":
        """The linkage of only these variants."""
        taken: Linkage = _taken(self, variants)
        return replace(taken, size=len(variants))


def _taken(part: Any, variants: Indices) -> Any:
    if isinstance(part, np.ndarray):
        return part[variants]
    if isinstance(part, Mapping):
        return {key: _taken(value, variants) for key, value in part.items()}
    if isinstance(part, list):
        return [_taken(member, variants) for member in part]
    return (
        type(part)(**_taken(vars(part), variants))
        if is_dataclass(part) and not isinstance(part, type)
        else part
    )


def dot(a: Plane, b: Plane) -> Real:
    """The dot product."""
    return a.real * b.real + a.imag * b.imag


def cross(a: Plane, b: Plane) -> Real:
    """The z component of the cross product."""
    return a.real * b.imag - a.imag * b.real


def unit(angle: Real) -> Plane:
    """The unit vector at this angle."""
    return np.asarray(np.exp(1j * angle))


def wrapped(angle: Real) -> Real:
    """The angle in (-π, π]. Rounding cannot turn a half turn into a negative one."""
    turns = np.ceil((angle - np.pi - 1e-12) / (2 * np.pi))
    return np.asarray(angle - 2 * np.pi * turns)


def direction(angle: Real) -> Real:
    """The angle in [0, 2π)."""
    return np.maximum(np.pi - wrapped(np.pi - angle), 0)


def where_solved(values: Real | Flags, state: Real) -> Real:
    """The values, with NaN in each variant whose state is NaN."""
    return np.where(np.isfinite(state).all(axis=0), values, np.nan)
