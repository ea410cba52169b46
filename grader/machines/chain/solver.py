"""A chain's links and pairs, and its true freedoms from the rank of its velocity constraints."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.chain.atlas import BARS, Chain

FRAME = 0
# Angular speeds are taken times this length, in mm, so that all the unknowns are of one size.
_ARM = 30.0
_NOISE = 1e-9


class Pair(NamedTuple):
    """Two links, and the point where they act on each other. A slide or a contact also has a normal."""

    first: int
    second: int
    point: str
    normal: complex = 0j


@dataclass(frozen=True)
class Skeleton:
    """The links of a chain, numbered from the frame, and how they are joined."""

    chain: Chain
    parts: list[int]
    """For each moving link, which of the chain's parts it is. A cylinder is there twice."""
    links_at: dict[str, list[int]]
    slides: list[Pair]
    contacts: list[Pair]

    @classmethod
    def of(cls, chain: Chain) -> "Skeleton":
        """The skeleton of a chain."""
        found = cls(chain, [], {point: [] for point in chain.places}, [], [])
        bars = {}
        for number, (kind, points, _) in enumerate(chain.parts):
            if kind in ("pivot", "cam"):
                found.links_at[points[0]].append(FRAME)
            if kind in (*BARS, "plate"):
                bars[points] = found._add_link(number, points)
        for number, (kind, points, vector) in enumerate(chain.parts):
            if kind in (*BARS, "plate", "pivot"):
                continue
            link, at = found._add_link(number, points[0]), [chain.places[point] for point in points]
            if kind == "guide":
                found.slides.append(Pair(FRAME, link, points, 1j * vector))
            elif kind == "sleeve":
                found.slides.append(Pair(bars[points[1:]], link, points[0], 1j * (at[2] - at[1])))
            elif kind == "cylinder":
                found.slides.append(
                    Pair(link, found._add_link(number, points[1]), points[1], 1j * (at[1] - at[0]))
                )
            else:
                found.contacts.append(Pair(found.links_at[points[1]][0], link, points[1], at[1] - vector))
        return found

    def _add_link(self, part: int, points: str) -> int:
        self.parts.append(part)
        for point in points:
            self.links_at[point].append(len(self.parts))
        return len(self.parts)

    @cached_property
    def pins(self) -> list[Pair]:
        """The turning pairs: each link at a point is paired with the next."""
        return [Pair(*two, point) for point, links in self.links_at.items() for two in pairwise(links)]

    @cached_property
    def constraints(self) -> NDArray[np.float64]:
        """A row for each relative velocity that a pair forbids, in three unknowns for each moving link."""
        middle = sum(self.chain.places.values()) / len(self.chain.places)
        forbidden = [(pair, way) for pair in self.pins for way in (1 + 0j, 1j)]
        forbidden += [(pair, pair.normal / abs(pair.normal)) for pair in (*self.slides, *self.contacts)]
        # No direction stands for turning.
        forbidden += [(pair, 0j) for pair in self.slides]
        rows = np.zeros((len(forbidden), len(self.parts) + 1, 3))
        for row, (pair, way) in zip(rows, forbidden, strict=True):
            arm = (self.chain.places[pair.point] - middle) / _ARM
            row[pair.first] = way.real, way.imag, (arm.conjugate() * way).imag if way else 1
            row[pair.second] = -row[pair.first]
        return rows[:, 1:].reshape(len(forbidden), -1)

    @cached_property
    def gruebler(self) -> int:
        """The unknowns less the constraints."""
        return int(self.constraints.shape[1] - self.constraints.shape[0])

    @cached_property
    def freedoms(self) -> int:
        """The unknowns less the constraints that are independent."""
        return int(self.constraints.shape[1] - np.linalg.matrix_rank(self.constraints, _NOISE))
