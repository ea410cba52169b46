"""The description of a linkage. Every array holds one entry for each variant."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass, replace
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


class ContactPair(NamedTuple):
    """A wheel of `link`, about its point `centre`, that does not slip on a track or a gear of the link `on`."""

    link: str
    centre: str
    on: str
    on_centre: str | None
    """The centre of a round track. A straight one has none."""
    is_mesh: bool
    """Other joints keep a mesh together. A rolling contact does that itself."""


class Turn(NamedTuple):
    """The angle of a link's x axis, from that of another. The line of centres of a rolling contact counts as a link."""

    link: str
    reference: str = GROUND


class Travel(NamedTuple):
    """How far along its line a slide is, or the centre of a wheel that rolls on a straight track."""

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
class StraightTrack:
    """A straight track, or the pitch line of a rack."""

    line: Slide
    """The line that the wheel's centre runs along."""
    side: Real
    """1 if the wheel is on the left of the track, and -1 if it is on the right."""


@dataclass(frozen=True)
class RoundTrack:
    """A round track, or the pitch circle of a gear."""

    radius: Real
    inside: bool
    reach: Plane
    """From its centre to the wheel's, in the axes of the arm."""


@dataclass(frozen=True)
class Contact:
    """A contact without slip, with its sizes."""

    pair: ContactPair
    radius: Real
    track: StraightTrack | RoundTrack
    slip: Mapping[Coordinate, Real]
    """How far the rim slips, counter-clockwise round the wheel, for each unit of these coordinates."""
    phase: Real | None
    """The constant that those terms add up to, if it is known before the linkage is assembled."""
    pressure_angle: Real


@dataclass(frozen=True)
class Spring:
    """A spring or a damper: between two points, or in torsion between two links."""

    ends: tuple[str, str] | Turn
    stiffness: Real
    damping: Real
    free: Real
    """The length or the angle at which it is not strained."""
    strain: Real | None = None
    """Its stretch or its twist at the stated position, if `free` has yet to be found from that."""
    is_damper: bool = False


@dataclass(frozen=True)
class Driver:
    """A coordinate whose speed is imposed, with its acceleration or else its effort."""

    coordinate: Coordinate
    speed: Real
    acceleration: Real
    effort: Real | None = None
    until: Real | None = None
    """The position that its motion under that effort is followed to."""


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

    link: str | None
    """None for a force on the pin itself."""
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
    contacts: Mapping[str, Contact] = field(default_factory=dict)
    springs: Mapping[str, Spring] = field(default_factory=dict)
    radii: Mapping[str, Real] = field(default_factory=dict)
    """Of the links that are wheels about their first points."""

    @property
    def lines(self) -> dict[str, Slide]:
        """The line of every travel: the slides, and then the straight tracks that wheels roll on."""
        return dict(self.slides) | {
            name: contact.track.line
            for name, contact in self.contacts.items()
            if isinstance(contact.track, StraightTrack) and not contact.pair.is_mesh
        }

    @property
    def phased(self) -> list[str]:
        """The contacts that help to fix the position."""
        return [name for name, contact in self.contacts.items() if contact.phase is not None]

    @property
    def is_loaded(self) -> bool:
        """Whether anything puts forces into it."""
        return bool(self.loads or self.masses or self.springs)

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
