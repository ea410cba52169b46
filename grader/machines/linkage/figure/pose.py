"""One variant of a solved linkage, in plain numbers, with the shapes that its figure gives it."""

import cmath
import math
import re
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.drawing.canvas import point
from grader.drawing.scene import Run, Scene
from grader.drawing.surface import bounds
from grader.machines.formula import Formula
from grader.machines.linkage.figure.geneva import Geneva
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.solver.contacts import along_track, touching
from grader.machines.linkage.solver.graph import Graph
from grader.machines.linkage.solver.model import GROUND, RoundTrack, Travel, Turn
from grader.machines.linkage.solver.motion import Motion

# Centres and centrodes may run off to infinity. They are drawn up to this many times the linkage's size away.
_FARTHEST = 1.6


class SlideLine(NamedTuple):
    """The line of a slide. `first` and `last` are the travels between which its guide must be drawn."""

    link: str
    guide: str
    start: complex
    axis: complex
    first: float
    last: float
    most: float
    is_cylinder: bool
    least: float = 0

    def at(self, travel: float) -> complex:
        """The place of the slider after this travel."""
        return self.start + travel * self.axis


class Rim(NamedTuple):
    """A circle of a link: a wheel, a gear's pitch circle or a round track."""

    centre: complex
    radius: float
    is_ring: bool = False
    """The link is outside it."""
    tooth: float | None = None
    """The bearing of a tooth, if it has teeth, or of a gap between two if `has_gap`."""
    has_gap: bool = False
    arc: tuple[float, float] | None = None
    """The bearings between which it is drawn, if not all the way round."""

    def places(self, steps: int = 24) -> list[complex]:
        """Places along it, counter-clockwise."""
        first, last = self.arc or (0, math.tau)
        return [
            self.centre + cmath.rect(self.radius, first + (last - first) * n / steps)
            for n in range(steps + 1)
        ]


class Attachment(NamedTuple):
    """The ends of a spring or a damper: two points or, in torsion, two links."""

    ends: tuple[str, str] | Turn
    is_damper: bool


class Runway(NamedTuple):
    """A straight track or a rack. Its line is the one that the wheel touches."""

    line: SlideLine
    radius: float
    toward_wheel: complex
    is_rack: bool


@dataclass(frozen=True)
class Pose:
    """A linkage's position in one variant, with its figure's settings."""

    figure: LinkageFigure
    scene: Scene
    graph: Graph
    points: dict[str, complex]
    angles: dict[str, float]
    tracks: dict[str, SlideLine]
    discs: dict[str, tuple[complex, float]]
    is_loaded: bool = False
    rims: dict[str, list[Rim]] = field(default_factory=dict)
    """Of each link that has a radius or a round contact, the largest first."""
    runways: dict[str, Runway] = field(default_factory=dict)
    touches: dict[str, complex] = field(default_factory=dict)
    """Where each contact is."""
    springs: dict[str, Attachment] = field(default_factory=dict)
    geneva: Geneva | None = None

    @classmethod
    def of(cls, figure: LinkageFigure, motion: Motion, scene: Scene) -> "Pose":
        """The pose of the scene's variant."""
        graph, index = motion.graph, scene.index
        points = {name: complex(motion.point(name).position[index]) for name in graph.points}
        angles = {name: float(motion.coordinate(Turn(name)).value[index]) for name in graph.angle_row}
        tracks = {}
        for name, slide in motion.linkage.slides.items():
            link, pin, guide = slide.pair
            axis, travel = cmath.rect(1, angles[link]), float(motion.coordinate(Travel(name)).value[index])
            start, most = points[pin] - travel * axis, float(slide.most[index])
            tracks[name] = SlideLine(
                link,
                guide,
                start,
                axis,
                travel,
                travel,
                most,
                name in motion.linkage.drivers,
                float(slide.least[index]),
            )
        discs = {
            link: (points[disc.centre or graph.links[link][0]], abs(float(scene.value(disc.radius))))
            for link, disc in figure.discs.items()
        }
        linkage = motion.linkage
        touches = {name: complex(touching(motion, name).point[index]) for name in linkage.contacts}
        rims = _rims(motion, index, points, touches, discs)
        discs |= {link: own[0][:2] for link, own in rims.items() if link != GROUND}
        springs = {
            name: Attachment(spring.ends, spring.is_damper)
            for name, spring in linkage.springs.items()
            if name not in figure.hidden
        }
        if geneva := _geneva(figure, graph, points, scene):
            discs[geneva.crank] = geneva.pivot, geneva.lock_radius
            discs[geneva.wheel] = geneva.centre, geneva.wheel_radius
        is_loaded = bool(linkage.loads or linkage.springs)
        return cls(
            figure,
            scene,
            graph,
            points,
            angles,
            tracks,
            discs,
            is_loaded,
            rims,
            _runways(motion, index),
            touches,
            springs,
            geneva,
        )

    def place(self, written: str | Formula) -> complex:
        """Where a named point, or a formula for one, is."""
        return self.points[written] if isinstance(written, str) else point(self.scene.value(written))

    def points_of(self, link: str) -> list[complex]:
        """Where a link's points are."""
        return [self.points[name] for name in self.graph.links[link]]

    def lies_on_its_guide(self, track: SlideLine) -> bool:
        """Whether a sliding link is a rack whose pitch line is that of its slide, so that it needs no block."""
        return any(
            way.is_rack
            and way.line.guide == track.link
            and abs(((way.line.start - track.start) / track.axis).imag) < 1e-6 * way.radius
            for way in self.runways.values()
        )

    def point_label(self, name: str) -> list[Run]:
        """A point's label. `O2` and `O_2` are both written with a subscript."""
        if name in self.figure.names:
            return self.scene.label(self.figure.names[name])
        base, _, subscript = re.sub(r"^([A-Za-z]+)(\d+)$", r"\1_\2", name).partition("_")
        return [run for run in (Run(base, italic=True), Run(subscript, subscript=True)) if run.text]

    def number(self, link: str) -> int:
        """A link's number. The ground is 1, and the others follow in the order of the file."""
        return self.graph.angle_row[link] + 1

    def given_label(self, name: str) -> list[Run]:
        """The label of a contact, a spring or a damper, which has one only if the figure names it."""
        return self.scene.label(self.figure.names[name]) if name in self.figure.names else []

    def link_label(self, link: str) -> list[Run]:
        """A link's name or number, or nothing if the figure shows neither."""
        if link in self.figure.names:
            return self.scene.label(self.figure.names[link])
        return [Run(str(self.number(link)))] if self.figure.numbered else []

    @property
    def shown_links(self) -> list[str]:
        """The moving links that are drawn."""
        return [link for link in self.graph.moving_links if link not in self.figure.hidden]

    @property
    def floating_links(self) -> list[str]:
        """The links that are drawn and have no fixed pivot."""
        return [link for link in self.graph.floating_links if link not in self.figure.hidden]

    @property
    def shown_points(self) -> list[str]:
        """The points that are drawn."""
        shown = [name for link in (GROUND, *self.shown_links) for name in self.graph.links[link]]
        return [name for name in dict.fromkeys(shown) if name not in self.figure.hidden]

    @cached_property
    def bars(self) -> list[tuple[complex, complex]]:
        """The straight pieces of the bodies that are drawn: bars, the sides of plates, levers and the rims of discs."""
        solid = [link for link in self.shown_links if link not in self.discs]
        pieces = [piece for link in solid for piece in combinations(self.points_of(link), 2)]
        pieces += [
            (track.start, track.at(track.last)) for track in self.tracks.values() if track.guide in solid
        ]
        pieces += [
            (self.points[ends[0]], self.points[ends[1]])
            for ends, _ in self.springs.values()
            if not isinstance(ends, Turn)
        ]
        for centre, radius in self.discs.values():
            pieces += pairwise(centre + cmath.rect(radius, n * math.tau / 24) for n in range(25))
        return pieces

    @property
    def outline(self) -> list[complex]:
        """Places that the frame must hold."""
        rims = [
            centre + radius * side for centre, radius in self.discs.values() for side in (1 + 1j, -1 - 1j)
        ]
        ends = [t.at(t.most) for t in self.tracks.values() if t.guide != GROUND and math.isfinite(t.most)]
        ends += [t.at(t.least) for t in self.tracks.values() if t.guide != GROUND and -math.inf < t.least < 0]
        marked = [self.place(end) for dimension in self.figure.dimensions for end in dimension.between]
        fixed = [place for rim in self.rims.get(GROUND, ()) for place in rim.places()]
        return [*(self.points[name] for name in self.shown_points), *rims, *ends, *marked, *fixed]

    def is_near(self, place: complex) -> bool:
        """Whether a place is close enough to the linkage to be drawn with it."""
        low, high = bounds(self.outline)
        return abs(place - (low + high) / 2) < _FARTHEST * abs(high - low)


def _geneva(figure: LinkageFigure, graph: Graph, points: dict[str, complex], scene: Scene) -> Geneva | None:
    if not (shape := figure.geneva):
        return None
    pivot, pin, *_ = (points[name] for name in graph.links[shape.crank])
    slots = max(3, round(float(scene.value(shape.slots))))
    return Geneva(shape.crank, shape.wheel, pivot, pin, points[graph.links[shape.wheel][0]], slots)


def _rims(
    motion: Motion,
    index: int,
    points: dict[str, complex],
    touches: dict[str, complex],
    discs: dict[str, tuple[complex, float]],
) -> dict[str, list[Rim]]:
    found: list[tuple[str, Rim]] = []
    for name, contact in motion.linkage.contacts.items():
        (link, centre, on, on_centre, is_mesh), track = contact.pair, contact.track
        circles = [(link, points[centre], float(contact.radius[index]))]
        if isinstance(track, RoundTrack) and on_centre:
            circles.append((on, points[on_centre], float(track.radius[index])))
        least = min(radius for *_, radius in circles)
        for number, (owner, middle, radius) in enumerate(circles):
            bearing = cmath.phase(touches[name] - middle)
            # Of a large fixed track, only the part near the wheel is drawn.
            half = 0.3 + 2.2 * least / radius if owner == GROUND and not is_mesh else math.pi
            is_ring = isinstance(track, RoundTrack) and track.inside and radius > least
            arc = (bearing - half, bearing + half) if half < 1.5 else None
            found.append(
                (owner, Rim(middle, radius, is_ring, bearing if is_mesh else None, number == 1, arc))
            )
    found += [
        (link, Rim(points[motion.graph.bases[link]], float(radius[index])))
        for link, radius in motion.linkage.radii.items()
    ]
    found += [(link, Rim(*disc)) for link, disc in discs.items() if link in dict(found)]
    rims: dict[str, list[Rim]] = {}
    for link, rim in sorted(found, key=lambda each: each[1].tooth is None):
        own = rims.setdefault(link, [])
        if all(
            abs(rim.centre - other.centre) + abs(rim.radius - other.radius) > 0.01 * rim.radius
            for other in own
        ):
            own.append(rim)
    return {link: sorted(own, key=lambda rim: -rim.radius) for link, own in rims.items()}


def _runways(motion: Motion, index: int) -> dict[str, Runway]:
    runways = {}
    for name, contact in motion.linkage.contacts.items():
        if not isinstance(track := contact.track, RoundTrack):
            (travels, _, _), terms = along_track(motion, track.line)
            touch, axis, travel = touching(motion, name), complex(terms.axis[index]), float(travels[index])
            start, most = complex(touch.point[index]) - travel * axis, float(track.line.most[index])
            line = SlideLine(contact.pair.link, contact.pair.on, start, axis, travel, travel, most, False)
            runways[name] = Runway(
                line, float(contact.radius[index]), complex(touch.pressing[index]), contact.pair.is_mesh
            )
    return runways
