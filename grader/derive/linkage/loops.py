"""The ways from one point of a mechanism to another: across a link, or along a guide."""

from collections.abc import Collection, Iterator
from itertools import permutations
from typing import NamedTuple

from grader.derive.linkage.mechanism import FRAME, ORIGIN, Legs, Mechanism
from grader.derive.terms import ZERO, Sum


class Edge(NamedTuple):
    """From `start` to `end`: `legs` in the axes of `link`, and then the travel along `guide`, if it has one."""

    start: str
    end: str
    link: str
    legs: Legs
    guide: str = ""
    sense: int = 1
    """-1 if it goes from the sliding point back to a point of the guide."""


Path = tuple[Edge, ...]


def edges_of(mechanism: Mechanism) -> list[Edge]:
    """Every edge, both ways. The frame has none but its guides, since all its points are known."""
    edges = [
        Edge(start, end, link, places[end] - places[start])
        for link, places in mechanism.links.items()
        for start, end in permutations(places, 2)
        if link != FRAME
    ]
    for name, guide in mechanism.guides.items():
        for start in [ORIGIN] if guide.guide == FRAME else mechanism.links[guide.guide]:
            legs = guide.start - mechanism.links[guide.guide][start]
            edges += [
                Edge(start, guide.point, guide.guide, legs, name),
                Edge(guide.point, start, guide.guide, -legs, name, -1),
            ]
    return edges


def paths_between(edges: list[Edge], known: Collection[str], longest: int) -> list[Path]:
    """The paths that go from a known point to a known point through others, the shortest first."""

    def onward(path: Path) -> Iterator[Path]:
        if path[-1].end in known:
            yield path
        elif len(path) < longest:
            for edge in edges:
                is_new = all(
                    (edge.link, edge.guide) != (old.link, old.guide) and edge.end != old.end for old in path
                )
                if edge.start == path[-1].end and is_new:
                    yield from onward((*path, edge))

    return sorted((path for edge in edges if edge.start in known for path in onward((edge,))), key=len)


def families(mechanism: Mechanism, ties: list[tuple[str, str, Sum]]) -> dict[str, tuple[str, Sum]]:
    """For each link, the link that it turns with and its angle from that one. A tie is a link, another and such an angle."""
    slides = [
        (each.link, each.guide, each.angle) for each in mechanism.guides.values() if each.sort != "track"
    ]
    both_ways = [
        tie
        for link, other, angle in (*slides, *ties)
        for tie in ((link, other, angle), (other, link, -angle))
    ]
    sliding = {link for link, _, _ in slides}
    found: dict[str, tuple[str, Sum]] = {}
    # A family is named after the frame, or else after a bar sooner than the block that slides on it.
    for head in sorted(
        mechanism.links, key=lambda link: (link != FRAME, len(mechanism.links[link]) < 2, link in sliding)
    ):
        waiting = [] if head in found else [(head, ZERO)]
        for link, angle in waiting:
            found[link] = head, angle
            waiting += [
                (one, angle + by) for one, other, by in both_ways if other == link and one not in found
            ]
    return found
