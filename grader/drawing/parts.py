"""What the ink of a figure stands for, and the two checks that need to know: whose a label is, and what lies on hatching.

Everything here is in mm on the paper, y up, with a point written as the complex number x + iy.
"""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complex128]

HATCH_DEPTH = 1.5
SAMPLE_STEP = 0.4
# A body may rest on a hatched surface, and graze the far ends of the strokes.
_HATCH_INSET = 0.35
# How far an anchor may be from a part to be on it, and to be beside it.
_ON, _BESIDE = 0.35, 2.0
# A label inside its own body counts as being this far from it.
_INSIDE = 1.5


class Sort(IntEnum):
    """What a stroke is. An anchor that touches several sorts names the first."""

    POINT = 0
    ARROW = 1
    """With the arcs of angles, and dimension lines."""
    BODY = 2
    FRAME = 3
    """Hatching, with its surface."""
    LINE = 4
    """Any other: an axis, a centre line, a construction, a path."""


# What a reader could take a label of each sort to name. A point's letter beside a bar misleads nobody.
_RIVALS = {
    Sort.POINT: (Sort.POINT,),
    Sort.ARROW: (Sort.ARROW,),
    Sort.BODY: (Sort.ARROW, Sort.BODY, Sort.FRAME),
    Sort.FRAME: (Sort.BODY,),
    Sort.LINE: (Sort.ARROW, Sort.LINE),
}


class Stroke(NamedTuple):
    """A run of inked segments, and the number of the part that it belongs to."""

    part: int
    sort: Sort
    first: int
    end: int
    is_area: bool = False
    is_white: bool = False


class Claim(NamedTuple):
    """The ink of the part that one anchor of a label is on, and of those that the label could be taken to name."""

    own: Points
    rivals: Points
    nearest_rival: float
    """How far the nearest of those is from the anchor."""
    is_inside: bool = False
    is_arrow: bool = False

    def lead(self, centre: complex, half: complex) -> float:
        """How much nearer a box is to its own part than to any other. Negative if another is nearer or under it."""
        own, rival = _gap(self.own, centre, half), _gap(self.rivals, centre, half)
        if not rival:
            return -1.0
        return rival - (min(own, _INSIDE) if self.is_inside else own)


_NOTHING = np.zeros(0, dtype=complex)
UNDISPUTED = Claim(_NOTHING, _NOTHING, np.inf)


class Parts:
    """The inked segments of a finished figure, with the strokes that they make up."""

    def __init__(self, starts: Points, ends: Points, frame: complex, strokes: Sequence[Stroke] = ()) -> None:
        self.starts, self.ends, self.strokes = starts, ends, strokes
        counts = (np.minimum(np.abs(ends - starts), abs(frame)) / SAMPLE_STEP).astype(int) + 2
        segment, firsts = np.repeat(np.arange(len(counts)), counts), np.cumsum(counts) - counts
        step = np.arange(len(segment)) - firsts[segment]
        self.samples: Points = starts[segment] + ((ends - starts) / (counts - 1))[segment] * step
        """Places along all the ink, in order."""
        self._first_sample: list[int] = [*firsts.tolist(), len(segment)]

    def distances(self, places: Sequence[complex]) -> NDArray[np.float64]:
        """How far each place is from each stroke. From a point, that is from its centre."""
        if not self.strokes or not places:
            return np.zeros((len(places), len(self.strokes)))
        firsts, ends, is_point = np.array([(s.first, s.end, s.sort == Sort.POINT) for s in self.strokes]).T
        # A point is one segment of no length, halfway between opposite corners of its rim.
        counts = np.where(is_point, 1, ends - firsts)
        columns = np.cumsum(counts) - counts
        chosen = np.arange(counts.sum()) + np.repeat(firsts - columns, counts)
        tails = self.starts[chosen]
        spans = self.ends[chosen] - tails
        points = is_point.nonzero()
        tails[columns[points]] = (self.starts[firsts[points]] + self.starts[(firsts + ends)[points] // 2]) / 2
        spans[columns[points]] = 0
        lengths = np.abs(spans)
        # Each place, as seen along each segment from its tail.
        seen = (np.array(places)[:, None] - tails) * np.exp(-1j * np.angle(spans))
        beyond = seen.real - np.minimum(np.maximum(seen.real, 0), lengths)
        return np.sqrt(np.minimum.reduceat(beyond * beyond + seen.imag * seen.imag, columns, axis=1))

    def owners(self, anchors: Sequence[complex], touched: list[list[int]]) -> list[list[int]]:
        """For each anchor of a label, the strokes that it names there: those of the part that most anchors touch."""
        if len(anchors) > 2 and 2 * max(self._votes(touched).values(), default=0) < len(anchors):
            touched = [[*on, *self._areas_round(at)] for at, on in zip(anchors, touched, strict=True)]
        if all(len(numbers) < 2 for numbers in touched):
            return touched
        votes, owners = self._votes(touched), []
        for numbers in touched:
            ranks = [(-votes[self.strokes[n].part], self.strokes[n].sort) for n in numbers]
            best = min(ranks, default=None)
            owners.append([n for n, rank in zip(numbers, ranks, strict=True) if rank == best])
        return owners

    def claim(
        self, owners: Sequence[int], distances: Sequence[float], reach: float, named: set[int]
    ) -> Claim:
        """An anchor's claim against what lies within reach of it. A plain line competes only if a label names it."""
        if not owners:
            return UNDISPUTED
        own, sorts = {self.strokes[n].part for n in owners}, _RIVALS[self.strokes[owners[0]].sort]
        rivals = [
            n
            for n, (stroke, distance) in enumerate(zip(self.strokes, distances, strict=True))
            if distance < reach
            and stroke.sort in sorts
            and stroke.part not in own
            and (stroke.sort != Sort.LINE or n in named)
        ]
        if not rivals:
            return UNDISPUTED
        return Claim(
            self._ink_of([stroke for stroke in self.strokes if stroke.part in own]),
            self._ink_of([self.strokes[n] for n in rivals]),
            min(distances[n] for n in rivals),
            is_inside=all(distances[n] > _BESIDE for n in owners),
            is_arrow=self.strokes[owners[0]].sort == Sort.ARROW,
        )

    def over_hatching(self) -> Iterator[complex]:
        """A place for each stretch of hatching that a body lies on. A support may stand in front of a white wheel."""
        bodies = [stroke for stroke in self.strokes if stroke.sort == Sort.BODY]
        # Hatching is several segments, and the surface that it is drawn along is one.
        frames = [s for s in self.strokes if s.sort == Sort.FRAME and s.end - s.first == 1]
        if not bodies or not frames:
            return
        ink = self._ink_of(bodies)
        for frame in frames:
            start, end = self.starts.item(frame.first), self.ends.item(frame.first)
            if not (length := abs(end - start)):
                continue
            ahead = (end - start) / length
            middle = (start + end) / 2 - 0.5j * HATCH_DEPTH * ahead
            offsets = (ink - middle) / ahead
            inside = (np.abs(offsets.real) < length / 2) & (
                np.abs(offsets.imag) < HATCH_DEPTH / 2 - _HATCH_INSET
            )
            if inside.any():
                yield complex(ink[inside.argmax()])
            elif any(
                not self.strokes[n].is_white or self.strokes[n].first > frame.first
                for n in self._areas_round(middle)
            ):
                yield middle

    def _ink_of(self, strokes: Sequence[Stroke]) -> Points:
        at = self._first_sample
        return np.concatenate([self.samples[at[stroke.first] : at[stroke.end]] for stroke in strokes])

    def _votes(self, touched: Sequence[Sequence[int]]) -> dict[int, int]:
        votes: dict[int, int] = {}
        for numbers in touched:
            for part in {self.strokes[n].part for n in numbers}:
                votes[part] = votes.get(part, 0) + 1
        return votes

    def _areas_round(self, place: complex) -> list[int]:
        """The filled bodies that a place is inside: a ray from it crosses their outline an odd number of times."""
        tails, heads = self.starts - place, self.ends - place
        rising = heads.imag > 0
        crossed = (
            (((tails.imag > 0) != rising) & (((tails.conj() * heads).imag > 0) == rising))
            .nonzero()[0]
            .tolist()
        )
        return [
            n
            for n, stroke in enumerate(self.strokes)
            if stroke.is_area
            and stroke.sort == Sort.BODY
            and (bisect_left(crossed, stroke.end) - bisect_left(crossed, stroke.first)) % 2
        ]


def touching(distances: NDArray[np.float64]) -> list[list[int]]:
    """For each place, the strokes that it is on, or else the nearest that it is beside."""
    limits = np.clip(distances.min(axis=1, keepdims=True, initial=np.inf) + 1e-6, _ON, _BESIDE)
    touched: list[list[int]] = [[] for _ in range(len(distances))]
    for place, stroke in zip(*(axis.tolist() for axis in (distances <= limits).nonzero()), strict=True):
        touched[place].append(stroke)
    return touched


def _gap(places: Points, centre: complex, half: complex) -> float:
    """From a box to the nearest of some places."""
    beyond = np.abs((places - centre).view(float)).view(complex) - half
    gaps = np.abs(np.maximum(beyond.view(float), 0).view(complex))
    return float(gaps.item(gaps.argmin()))
