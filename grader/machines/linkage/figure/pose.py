"""One variant of a solved linkage, in plain numbers, with the shapes that its figure gives it."""

import cmath
import math
import re
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

from grader.drawing.canvas import point
from grader.drawing.scene import Run, Scene
from grader.drawing.surface import bounds
from grader.machines.formula import Formula
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.solver.graph import Graph
from grader.machines.linkage.solver.model import GROUND, Travel, Turn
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

    def at(self, travel: float) -> complex:
        """The place of the slider after this travel."""
        return self.start + travel * self.axis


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

    @classmethod
    def of(cls, figure: LinkageFigure, motion: Motion, scene: Scene) -> "Pose":
        """The pose of the scene's variant."""
        graph, index = motion.graph, scene.index
        points = {name: complex(motion.point(name).position[index]) for name in graph.points}
        angles = {name: float(motion.coordinate(Turn(name)).value[index]) for name in graph.links}
        tracks = {}
        for name, slide in motion.linkage.slides.items():
            link, pin, guide = slide.pair
            axis, travel = cmath.rect(1, angles[link]), float(motion.coordinate(Travel(name)).value[index])
            start, most = points[pin] - travel * axis, float(slide.most[index])
            tracks[name] = SlideLine(
                link, guide, start, axis, travel, travel, most, name in motion.linkage.drivers
            )
        discs = {
            link: (points[disc.centre or graph.links[link][0]], abs(float(scene.value(disc.radius))))
            for link, disc in figure.discs.items()
        }
        return cls(figure, scene, graph, points, angles, tracks, discs, bool(motion.linkage.loads))

    def place(self, written: str | Formula) -> complex:
        """Where a named point, or a formula for one, is."""
        return self.points[written] if isinstance(written, str) else point(self.scene.value(written))

    def points_of(self, link: str) -> list[complex]:
        """Where a link's points are."""
        return [self.points[name] for name in self.graph.links[link]]

    def point_label(self, name: str) -> list[Run]:
        """A point's label. `O2` and `O_2` are both written with a subscript."""
        if name in self.figure.names:
            return self.scene.label(self.figure.names[name])
        base, _, subscript = re.sub(r"^([A-Za-z]+)(\d+)$", r"\1_\2", name).partition("_")
        return [run for run in (Run(base, italic=True), Run(subscript, subscript=True)) if run.text]

    def number(self, link: str) -> int:
        """A link's number. The ground is 1, and the others follow in the order of the file."""
        return self.graph.angle_row[link] + 1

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
        marked = [self.place(end) for dimension in self.figure.dimensions for end in dimension.between]
        return [*(self.points[name] for name in self.shown_points), *rims, *ends, *marked]

    def is_near(self, place: complex) -> bool:
        """Whether a place is close enough to the linkage to be drawn with it."""
        low, high = bounds(self.outline)
        return abs(place - (low + high) / 2) < _FARTHEST * abs(high - low)
