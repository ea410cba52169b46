"""Paper that can say how crowded a place is, and a view that fits a linkage on it."""

import cmath
import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import TypeVar

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Run
from grader.drawing.surface import Fill, Surface, bounds

Choice = TypeVar("Choice")
FRAME_MM = 85 + 75j
_ROOM_FOR_LABELS = 4.5
_ELBOW_ROOM = 2.2
_WORTH_GROWING, _MOST_GROWTH = 1.06, 1.25
_RING = [cmath.rect(1, step * math.tau / 12) for step in range(13)]


class LinkageSurface(Surface):
    """The paper of a linkage's figure."""

    def __init__(self) -> None:
        super().__init__(FRAME_MM.real, FRAME_MM.imag)
        self.reserved: list[complex] = []
        """Places kept for labels, which later marks avoid as they do ink."""

    @property
    def corners(self) -> tuple[complex, complex]:
        """The bottom left and top right corners of what is drawn so far."""
        starts, ends = self.segments
        return bounds([*starts, *ends] or [0j])

    def crowding(self) -> Callable[[Sequence[complex]], float]:
        """A measure of how many of some places are close to what is drawn so far."""
        starts, ends = (np.array([*inked, *self.reserved], dtype=complex) for inked in self.segments)
        spans = ends - starts
        per_span = spans.conj() / np.maximum(np.abs(spans) ** 2, 1e-12)

        def measure(places: Sequence[complex]) -> float:
            offsets = np.array(places)[:, None] - starts
            gaps = np.abs(offsets - (offsets * per_span).real.clip(0, 1) * spans)
            return float((1 - gaps.min(axis=1, initial=_ELBOW_ROOM) / _ELBOW_ROOM).sum())

        return measure


def _every_mm(line: Sequence[complex]) -> list[complex]:
    places = []
    for start, end in pairwise(line):
        steps = min(max(round(abs(end - start)), 1), 200)
        places += [start + (end - start) * step / steps for step in range(steps)]
    return [*places, line[-1]]


class LinkageView:
    """A canvas on a linkage's paper, which can find the least crowded place for a mark."""

    def __init__(self, mm: float) -> None:
        self.sheet = LinkageSurface()
        self.canvas = Canvas(self.sheet, mm=mm)

    def clearest(
        self,
        choices: Sequence[Choice],
        lines: Callable[[Choice], Sequence[Sequence[complex]]],
        reluctance: float = 0.3,
    ) -> Choice:
        """The choice whose lines meet the least ink. Each is `reluctance` mm worse than the one before."""
        if len(choices) == 1:
            return choices[0]
        crowding, best, least = self.sheet.crowding(), choices[0], math.inf
        for rank, choice in enumerate(choices):
            if reluctance * rank >= least:
                break
            places = [at for line in lines(choice) for at in _every_mm(list(map(self.canvas.on_paper, line)))]
            if (cost := crowding(places) + reluctance * rank) < least:
                best, least = choice, cost
        return best

    def ring(self, centre: complex, radius_mm: float) -> list[complex]:
        """A closed line of places round a centre."""
        radius = radius_mm * self.canvas.mm
        return [centre + radius * side for side in _RING]

    def reserve(self, centre: complex) -> None:
        """Keep room for a short label."""
        self.sheet.reserved += map(self.canvas.on_paper, [centre, *self.ring(centre, 1.5)])

    def roomiest_first(self, anchors: Sequence[complex]) -> list[complex]:
        """Anchors for a label. Those with about as much ink round them keep their order."""
        crowding = self.sheet.crowding()
        costs = [
            crowding([self.canvas.on_paper(at) for at in self.ring(anchor, 3.5)]) + 0.3 * rank
            for rank, anchor in enumerate(anchors)
        ]
        return [anchors[rank] for rank in np.argsort(costs, kind="stable")]

    def centre(self, name: Sequence[Run], place: complex) -> None:
        """Draw the mark of a centre of velocity or of acceleration."""
        self.canvas.dot(place, 1.1, Fill.WHITE)
        self.canvas.dot(place, 0.35)
        self.canvas.label(name, place, clear_mm=1.1)


def fitted(places: Sequence[complex], draw: Callable[[LinkageView], None]) -> LinkageSurface:
    """Paper with the figure on it, as large as the frame allows. Symbols keep their size, so it may take a few tries."""
    room = FRAME_MM - 2 * _ROOM_FOR_LABELS * (1 + 1j)
    low, high = bounds(places)
    mm = Canvas.fitted(LinkageSurface(), places, _ROOM_FOR_LABELS + 6).mm
    for attempt in range(6):
        view = LinkageView(mm)
        draw(view)
        first, last = view.sheet.corners
        excess, span = last - first - room, (high - low) / mm
        sides = (excess.real, span.real), (excess.imag, span.imag)
        growth = min(1 - (over + 1) / max(size, 1) for over, size in sides)
        if max(excess.real, excess.imag) <= 0 and (attempt or growth < _WORTH_GROWING):
            break
        mm /= min(max(0.6, growth), _MOST_GROWTH)
    view.sheet.shift(FRAME_MM / 2 - (first + last) / 2)
    return view.sheet
