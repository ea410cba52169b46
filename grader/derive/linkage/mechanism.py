"""`Mechanism`: a linkage whose every size is a formula in the problem's givens."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.derive.terms import ZERO, Sum, degrees, polar, quarter_turns, total

FRAME = "ground"
# The frame's own point at (0, 0), whether or not the machine names one there.
ORIGIN = ""


@dataclass(frozen=True)
class Legs:
    """A vector in a link's own axes, as lengths in given directions. Legs that are in line add up."""

    parts: tuple[tuple[Sum, Sum], ...] = ()

    @classmethod
    def of(cls, length: Sum, angle: Sum = ZERO) -> "Legs":
        """One leg."""
        return cls() + cls(((length, angle),))

    def __bool__(self) -> bool:
        return bool(self.parts)

    def __iter__(self) -> Iterator[tuple[Sum, Sum]]:
        return iter(self.parts)

    def __add__(self, other: "Legs") -> "Legs":
        parts = list(self.parts)
        for length, angle in other:
            turns = [quarter_turns(angle - own) for _, own in parts]
            if (at := next((n for n, turn in enumerate(turns) if turn in (0, 2)), None)) is not None:
                parts[at] = parts[at][0] + (-length if turns[at] else length), parts[at][1]
            elif quarter_turns(angle) == 2:
                parts.append((-length, ZERO))
            else:
                parts.append((length, angle))
        return Legs(tuple(part for part in parts if part[0]))

    def __neg__(self) -> "Legs":
        return Legs(tuple((-length, angle) for length, angle in self))

    def __sub__(self, other: "Legs") -> "Legs":
        return self + -other

    def turned(self, by: Sum) -> "Legs":
        """The same vector, in axes from which the link's are turned by this angle."""
        return Legs(tuple((length, by + angle) for length, angle in self))

    @property
    def vector(self) -> Sum:
        """Its formula."""
        return total(polar(length, angle) for length, angle in self)


def cartesian(x: Sum, y: Sum) -> Legs:
    """The vector with these components."""
    return Legs.of(x) + Legs.of(y, degrees(90))


class Guide(NamedTuple):
    """A line of `guide` that a point of `link` runs along: a slide, a cylinder, or the path of a rolling wheel's centre."""

    link: str
    point: str
    guide: str
    start: Legs
    angle: Sum
    sort: str = "slide"
    """`slide`, `cylinder` or `track`. On a track, the link is free to turn."""


class Contact(NamedTuple):
    """A wheel that does not slip: on a straight track or a rack if it has a `travel`, and else on another circle."""

    wheel: str
    centre: str
    radius: Sum
    on: str
    sense: int
    """On a line: 1 if the wheel turns clockwise as `travel` grows. On a circle: 1 outside it, and -1 inside."""
    travel: str = ""
    arm: str = ""
    """The link that has both centres."""
    on_centre: str = ""
    on_radius: Sum = ZERO
    teeth: tuple[Sum, Sum] | None = None
    pressure_angle: Sum | None = None
    """Only gears have one."""
    phase: Sum | None = None


class Setting(NamedTuple):
    """The angle of a link from another, or the travel along a guide: its value, or how it is driven."""

    part: str
    relative_to: str = FRAME
    value: Sum = ZERO
    speed: Sum = ZERO
    acceleration: Sum = ZERO
    effort: Sum | None = None
    until: Sum = ZERO


class Load(NamedTuple):
    """A force at a point of a link, and a torque on it."""

    link: str
    at: str
    force: Sum = ZERO
    torque: Sum = ZERO


class Mass(NamedTuple):
    """A link's mass, the point that is its centre of mass, and its inertia about that point."""

    mass: Sum
    centre: str
    inertia: Sum
    is_stated: bool
    """Whether the inertia is a given, and not that of a slender bar or a disc."""


class Spring(NamedTuple):
    """A spring or a damper, between two points or, in torsion, between two links."""

    ends: tuple[str, str]
    in_torsion: bool
    stiffness: Sum = ZERO
    damping: Sum = ZERO
    free: Sum | None = None
    """Its length or angle when it is slack. With none, `strain` is given."""
    strain: Sum = ZERO


@dataclass
class Mechanism:
    """The parts of a linkage. Links, guides and contacts keep the names that the machine gives them."""

    numbers: dict[str, int] = field(default_factory=dict)
    """Of the real links, as the figure has them. The line between two rolling circles is a link with none."""
    links: dict[str, dict[str, Legs]] = field(default_factory=dict)
    guides: dict[str, Guide] = field(default_factory=dict)
    contacts: dict[str, Contact] = field(default_factory=dict)
    pose: list[Setting] = field(default_factory=list)
    drivers: dict[str, Setting] = field(default_factory=dict)
    loads: list[Load] = field(default_factory=list)
    masses: dict[str, Mass] = field(default_factory=dict)
    springs: dict[str, Spring] = field(default_factory=dict)
    gravity: Sum = ZERO
    radii: dict[str, Sum] = field(default_factory=dict)

    def links_at(self, point: str) -> list[str]:
        """The real links that have this point."""
        return [link for link in self.numbers if point in self.links[link]]

    def base(self, link: str) -> str:
        """A link's first point."""
        return next(iter(self.links[link]))

    def mark(self, part: str) -> str:
        """The subscript of a link's or a guide's symbols: a link's number, or that of the link that slides."""
        if part in self.guides:
            link = self.guides[part].link
            others = [name for name, guide in self.guides.items() if guide.link == link]
            return self.mark(link) + (self.mark(self.guides[part].guide) if len(others) > 1 else "")
        return str(self.numbers[part]) if part in self.numbers else "".join(self.links[part])

    def is_cylinder(self, link: str) -> bool:
        """Whether a link is the barrel or the piston of a cylinder."""
        return any(
            link in (each.link, each.guide) for each in self.guides.values() if each.sort == "cylinder"
        )
