"""How a linkage is connected: everything that holds for all its variants.

The coordinates are mixed: the natural ones (x and y of each point), an angle for each link and a travel
for each slide. Each edge states `head - tail = (offset + travel * direction) * exp(i * angle)`. Points
enter those equations with constant coefficients, so they are eliminated here, once: paths give the points
from the edges, and loops are the equations that remain.

A rolling wheel adds an edge to its centre: a travel along a straight track, or an arm from the centre of a
round one. That it does not slip, like the mesh of two gears, is one more equation, linear in the coordinates.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import NamedTuple

import numpy as np

from grader.machines.linkage.solver.model import (
    GROUND,
    ContactPair,
    Coordinate,
    Flags,
    Real,
    SlidingPair,
    Travel,
    Turn,
)
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

ORIGIN = ""


class Edge(NamedTuple):
    """A vector from one point to another, across a link or along a slide."""

    tail: str
    head: str
    link: str
    """The link that it turns with."""
    slide: str | None = None


class Graph:
    """The points, edges and loops of a linkage. Raises ValueError if a link hangs from nothing."""

    def __init__(
        self,
        links: Mapping[str, Iterable[str]],
        pairs: Mapping[str, SlidingPair],
        contacts: Mapping[str, ContactPair] | None = None,
    ) -> None:
        self.links = {name: tuple(points) for name, points in links.items()}
        self.pairs, self.contacts = pairs, contacts or {}
        self.rolling = {name: pair for name, pair in self.contacts.items() if not pair.is_mesh}
        arms = {name: pair.on_centre for name, pair in self.rolling.items() if pair.on_centre}
        self.guided = dict(pairs) | {
            name: SlidingPair(pair.link, pair.centre, pair.on)
            for name, pair in self.rolling.items()
            if not pair.on_centre
        }
        """Every point that runs along a line: on a slide, or as the centre of a wheel."""
        self.points = tuple(dict.fromkeys(point for points in self.links.values() for point in points))
        self.bases = {name: ORIGIN if name == GROUND else points[0] for name, points in self.links.items()}
        self.bases |= arms
        self.edges = self._edges()
        self.angle_row = {name: row for row, name in enumerate(self.bases)}
        self.angle_count = len(self.angle_row)
        self.travel_row = {name: row for row, name in enumerate(self.guided, self.angle_count)}
        self.size = self.angle_count + len(self.guided)
        self.angles = np.array([self.angle_row[edge.link] for edge in self.edges])
        # An edge of fixed length reads its travel from the ground's angle, which is always zero.
        self.travels = np.array([self.travel_row[edge.slide] if edge.slide else 0 for edge in self.edges])
        self.slide_edges = slice(len(self.edges) - len(self.guided), None)
        self.paths, loops = self.span(range(len(self.edges)))
        self.loops = np.reshape(loops, (len(loops), len(self.edges)))
        if loose := [point for point in self.points if point not in self.paths]:
            raise InvalidValue(
                Message(
                    "loose-part",
                    "nothing joins {points} to the ground: add a shared point or a slide",
                    points=", ".join(loose),
                )
            )

    def _edges(self) -> list[Edge]:
        """From the base of each link to its other points, then along each arm, and then along each line."""
        rigid = [
            Edge(self.bases[name], point, name)
            for name, points in self.links.items()
            for point in points
            if point != self.bases[name]
        ]
        arms = [
            Edge(pair.on_centre, pair.centre, name) for name, pair in self.rolling.items() if pair.on_centre
        ]
        lines = [
            Edge(self.bases[pair.guide], pair.point, pair.guide, name) for name, pair in self.guided.items()
        ]
        return rigid + arms + lines

    def span(self, chosen: Iterable[int]) -> tuple[dict[str, Real], list[Real]]:
        """With only these edges: the signed edges that lead to each point reached, and round each loop."""
        roots = {point: point for point in (ORIGIN, *self.points)}
        paths = {point: np.zeros(len(self.edges)) for point in roots}
        loops = []
        for index in chosen:
            tail, head = self.edges[index][:2]
            gap = paths[tail] - paths[head]
            gap[index] += 1
            kept, joined = roots[tail], roots[head]
            if kept == joined:
                loops.append(gap)
                continue
            if joined == ORIGIN:
                kept, joined, gap = joined, kept, -gap
            for point in [point for point, root in roots.items() if root == joined]:
                roots[point], paths[point] = kept, paths[point] + gap
        return {point: path for point, path in paths.items() if roots[point] == ORIGIN}, loops

    def row(self, coordinate: Coordinate) -> Real:
        """The coordinate as a combination of the angles and travels."""
        row = np.zeros(self.size)
        if isinstance(coordinate, Travel):
            row[self.travel_row[coordinate.slide]] = 1
        else:
            row[self.angle_row[coordinate.link]] += 1
            row[self.angle_row[coordinate.reference]] -= 1
        return row

    def coordinates(self) -> dict[str, Coordinate]:
        """The angle of everything that may turn, and then every travel, by name."""
        turns: dict[str, Coordinate] = {name: Turn(name) for name in self.angle_row if name != GROUND}
        return turns | {name: Travel(name) for name in self.travel_row}

    def arm(self, contact: str) -> str | None:
        """What the line of centres of a round contact turns with: itself, or the link that has both centres."""
        pair = self.contacts[contact]
        return self.carrier(pair) if pair.is_mesh else contact

    def carrier(self, pair: ContactPair) -> str | None:
        """A link that has the centres of both the wheel and its track."""
        return next((link for link in self.links_at(pair.centre) if pair.on_centre in self.links[link]), None)

    def lines_to(self, point: str, start: str) -> list[tuple[str, bool]] | None:
        """The fewest travels that lead from a link to a point, each with whether it is entered from its guide."""
        routes: dict[str, list[tuple[str, bool]]] = {start: []}
        for link in (queue := [start]):
            if point in self.links[link]:
                return routes[link]
            for name, pair in self.guided.items():
                if name not in self.pairs:
                    if (pair.guide, pair.point) == (link, point):
                        return [*routes[link], (name, True)]
                elif link in (pair.guide, pair.link):
                    other = pair.link if link == pair.guide else pair.guide
                    if other not in routes:
                        routes[other] = [*routes[link], (name, link == pair.guide)]
                        queue.append(other)
        return None

    def slipping(self, contact: str) -> list[Coordinate]:
        """The coordinates that a contact ties together, the wheel's own turning first."""
        link, centre, on, on_centre, is_mesh = self.contacts[contact]
        if on_centre:
            arm = self.arm(contact) or GROUND
            return [Turn(link, arm), Turn(on, arm)]
        lines = [name for name, _ in self.lines_to(centre, on) or ()] if is_mesh else [contact]
        return [Turn(link, on), *map(Travel, lines)]

    def links_at(self, point: str) -> list[str]:
        """The links that have this point."""
        return [name for name, points in self.links.items() if point in points]

    @property
    def moving_links(self) -> list[str]:
        """Every link but the ground."""
        return [link for link in self.links if link != GROUND]

    @property
    def floating_links(self) -> list[str]:
        """The moving links that have no fixed pivot."""
        return [link for link in self.moving_links if not {*self.links[link]} & {*self.links[GROUND]}]

    @property
    def moving_points(self) -> list[str]:
        """The points that are not on the ground."""
        return [point for point in self.points if point not in self.links[GROUND]]

    @property
    def pins(self) -> int:
        """The number of pins. A point where three links meet is two."""
        return sum(len(self.links_at(point)) - 1 for point in self.points)

    @property
    def meshes(self) -> int:
        """The number of contacts that take away only one degree of freedom."""
        return len(self.contacts) - len(self.rolling)

    @property
    def gruebler(self) -> int:
        """Grübler's count of the degrees of freedom."""
        return 3 * (len(self.links) - 1) - 2 * (self.pins + len(self.pairs) + len(self.rolling)) - self.meshes


@dataclass(frozen=True)
class Dyad:
    """A loop with two unknowns left, which has a closed form."""

    unknowns: tuple[int, int]
    loop: Real
    joint: str


@dataclass(frozen=True)
class Follower:
    """A contact with one unknown left, which follows from the others."""

    unknowns: tuple[int]
    contact: int
    """Its place among the contacts that are in force."""
    joint: str


class Freedoms:
    """The unknowns left once the slides have tied angles together and some coordinates are given.

    `angles and travels = from_ties @ slide angles + from_given @ given values + from_unknowns @ unknowns`.
    Raises ValueError if the given coordinates depend on each other. `contacts` names those whose equations
    are in force, if they are not all.
    """

    def __init__(
        self, graph: Graph, given: Sequence[Coordinate], contacts: Sequence[str] | None = None
    ) -> None:
        self.graph, self.contacts = graph, list(graph.contacts if contacts is None else contacts)
        ties = [Turn(pair.link, pair.guide) for pair in graph.pairs.values()]
        rows = [np.eye(graph.size)[0]]
        for coordinate in (*ties, *given):
            rows.append(graph.row(coordinate))
            if np.linalg.matrix_rank(rows) < len(rows):
                what = (
                    Message("coordinate", "the travel")
                    if isinstance(coordinate, Travel)
                    else Message("coordinate", "the angle")
                )
                raise InvalidValue(
                    Message(
                        "set-twice",
                        '{what} of "{name}" is set twice, by drivers or by slides (a sliding link turns with its guide)',
                        what=what,
                        name=coordinate[0],
                    )
                )
        fixed = len(rows)
        for row in np.eye(graph.size):
            if np.linalg.matrix_rank([*rows, row]) > len(rows):
                rows.append(row)
        columns = np.rint(np.linalg.inv(rows))
        _, self.from_ties, self.from_given, self.from_unknowns = np.hsplit(columns, [1, 1 + len(ties), fixed])
        self.count = graph.size - fixed
        self.turning = self.from_unknowns[graph.angles]
        self.sliding = self.from_unknowns[graph.travels]
        self.is_angle: Flags = np.asarray(self.from_unknowns[: graph.angle_count].any(axis=0))

    @cached_property
    def looped(self) -> Flags:
        """Which unknowns are in a loop."""
        return np.asarray((self.turning + self.sliding)[self.graph.loops.any(axis=0)].any(axis=0))

    def tied_by(self, *contacts: str) -> Flags:
        """Which unknowns are in the equations of these contacts."""
        rows = [self.graph.row(each) for contact in contacts for each in self.graph.slipping(contact)]
        return np.asarray((np.reshape(rows, (-1, self.graph.size)) @ self.from_unknowns).any(axis=0))

    @property
    def surplus(self) -> int:
        """How many more unknowns there are than equations."""
        return self.count - 2 * len(self.graph.loops) - len(self.contacts)

    def name_of(self, unknown: int) -> str:
        """The link, the arm or the line that an unknown moves."""
        return [*self.graph.angle_row, *self.graph.travel_row][int(self.from_unknowns[:, unknown].argmax())]

    def unplaced(self) -> list[Coordinate]:
        """The wheels and racks that nothing would place, and whose place matters to no loop."""
        idle, phased = self.tied_by(*self.graph.contacts) & ~self.looped, self.tied_by(*self.contacts)
        unknowns = np.flatnonzero(idle & ~phased).tolist()
        unknowns += np.flatnonzero(idle & phased).tolist()[: max(0, self.surplus - len(unknowns))]
        return [self.graph.coordinates()[self.name_of(unknown)] for unknown in unknowns]

    def check_determined(self) -> None:
        """Raise ValueError if an unknown is in no loop and no contact, so that nothing could settle it."""
        settled = self.looped | self.tied_by(*self.contacts)
        for unknown in range(self.count):
            if not settled[unknown]:
                name = self.name_of(unknown)
                raise InvalidValue(
                    Message(
                        "loose-part",
                        '"{name}" is free to move: join it to another link, or drive it',
                        name=name,
                    )
                )

    def edges_within(self, known: Iterable[int]) -> list[int]:
        """The edges that depend on no other unknowns than these."""
        others = np.delete(self.turning + self.sliding, list(known), axis=1)
        return np.flatnonzero(~others.any(axis=1)).tolist()

    def dyads(self) -> list[Dyad | Follower]:
        """The dyads, in solving order. They leave some unknowns out if the linkage does not come apart into dyads."""
        found: list[Dyad | Follower] = []
        while dyad := self._next_dyad([unknown for done in found for unknown in done.unknowns]):
            found.append(dyad)
        return found

    def _next_dyad(self, known: list[int]) -> Dyad | Follower | None:
        for number, contact in enumerate(self.contacts):
            left = [
                unknown for unknown in np.flatnonzero(self.tied_by(contact)).tolist() if unknown not in known
            ]
            if len(left) == 1:
                return Follower((left[0],), number, self.graph.contacts[contact].centre)
        settled = self.edges_within(known)
        for pair in combinations((unknown for unknown in range(self.count) if unknown not in known), 2):
            fresh = [edge for edge in self.edges_within([*known, *pair]) if edge not in settled]
            for loop in self.graph.span(settled + fresh)[1]:
                if (self.turning + self.sliding)[loop != 0][:, pair].any(axis=0).all():
                    return Dyad(pair, loop, self._joint(pair, loop))
        return None

    def _joint(self, unknowns: tuple[int, int], loop: Real) -> str:
        """The point that a dyad places: its sliding point, or the pin between its two links."""
        edges = self.graph.edges
        for index in np.flatnonzero(loop * self.sliding[:, unknowns].any(axis=1)):
            return edges[index].head
        first, second = (
            [point for index in np.flatnonzero(loop * self.turning[:, unknown]) for point in edges[index][:2]]
            for unknown in unknowns
        )
        return next((point for point in first if point in second), first[-1])

    def joint_of(self, unknown: int) -> str:
        """The joint to blame when an unknown cannot be found."""
        for dyad in self.dyads():
            if unknown in dyad.unknowns:
                return dyad.joint
        if not (moved := (self.turning + self.sliding)[:, unknown]).any():
            return self.graph.bases[self.name_of(unknown)]
        return self.graph.edges[int(moved.argmax())].head
