"""Paper that can say how crowded a place is, and whose parts can move."""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import pairwise
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from grader.render.figures._canvas import Canvas
from grader.render.figures._labels import FONT_SIZE, FONTS, Placed, extent, text_element
from grader.render.figures._paper import Fill, Paper, bounds
from grader.render.figures._scene import Run

Choice = TypeVar("Choice")
FRAME_MM = 85 + 75j
_ROOM_FOR_LABELS = 4.5
_ELBOW_ROOM = 2.2


class Sheet(Paper):
    def __init__(self) -> None:
        super().__init__(FRAME_MM.real, FRAME_MM.imag)
        self.reserved: list[complex] = []
        """Places kept for labels, which later marks avoid as they do ink."""

    @property
    def corners(self) -> tuple[complex, complex]:
        return bounds([*self._starts, *self._ends] or [0j])

    def crowding(self) -> Callable[[Sequence[complex]], float]:
        """A measure of how many of some places are close to what is drawn so far."""
        starts = np.array(self._starts + self.reserved, dtype=complex)
        spans = np.array(self._ends + self.reserved, dtype=complex) - starts
        per_span = spans.conj() / np.maximum(np.abs(spans) ** 2, 1e-12)

        def measure(places: Sequence[complex]) -> float:
            offsets = np.array(places)[:, None] - starts
            gaps = np.abs(offsets - (offsets * per_span).real.clip(0, 1) * spans)
            return float((1 - gaps.min(axis=1, initial=_ELBOW_ROOM) / _ELBOW_ROOM).sum())

        return measure

    def write(self, runs: Sequence[Run], centre: complex) -> None:
        """Text at a set place, so that it can move with a part."""
        half = extent(runs) / 2
        style = (
            f'font-family="{FONTS}" font-size="{FONT_SIZE}" fill="#000" stroke="none" text-anchor="middle"'
        )
        self._elements.append(f"<g {style}>{text_element(Placed(runs, centre, half, False, None))}</g>")
        self._ink([centre - half, centre + half])

    @contextmanager
    def moving(
        self, pivot: complex, shifts: NDArray[np.complex128], turns: NDArray[np.float64], seconds: float
    ) -> Iterator[None]:
        """What is drawn meanwhile turns about the pivot and shifts, through these values, over and over."""
        tracks = []
        if np.abs(shifts).max() > 0.01:
            tracks.append(("translate", [f"{shift.real:.1f} {-shift.imag:.1f}" for shift in shifts]))
        if np.abs(np.exp(1j * turns) - 1).max() > 1e-4:
            tracks.append(
                ("rotate", [f"{-turn:.1f} {pivot.real:.2f} {-pivot.imag:.2f}" for turn in np.degrees(turns)])
            )
        self._elements.append("<g>")
        self._elements += [
            f'<animateTransform attributeName="transform" type="{kind}" values="{";".join(values)}" '
            f'dur="{seconds}s" repeatCount="indefinite" additive="sum"/>'
            for kind, values in tracks
        ]
        first = len(self._starts)
        yield
        self._elements.append("</g>")
        if drawn := self._starts[first:] + self._ends[first:]:
            # The frame must hold every place that the part visits.
            visited = pivot + shifts + np.outer(np.array(drawn) - pivot, np.exp(1j * turns))
            for corner in bounds(visited.ravel().tolist()):
                self._ink([corner, corner])


def _every_mm(line: Sequence[complex]) -> Iterator[complex]:
    for start, end in pairwise(line):
        steps = min(max(round(abs(end - start)), 1), 200)
        yield from (start + (end - start) * step / steps for step in range(steps))
    yield line[-1]


class View:
    """A canvas on a sheet."""

    def __init__(self, origin_mm: complex, mm: float) -> None:
        self.sheet = Sheet()
        self.canvas = Canvas(self.sheet, origin_mm, mm)

    def clearest(
        self,
        choices: Sequence[Choice],
        lines: Callable[[Choice], Sequence[Sequence[complex]]],
        reluctance: float = 0.3,
    ) -> Choice:
        """The choice whose lines meet the least ink. Each is `reluctance` mm worse than the one before."""

        crowding, best, least = self.sheet.crowding(), choices[0], math.inf
        for rank, choice in enumerate(choices):
            if reluctance * rank >= least:
                break
            places = [at for line in lines(choice) for at in _every_mm(list(map(self.canvas.on_paper, line)))]
            if (cost := crowding(places) + reluctance * rank) < least:
                best, least = choice, cost
        return best

    def ring(self, centre: complex, radius_mm: float) -> list[complex]:
        return [centre + cmath.rect(radius_mm * self.canvas.mm, step * math.tau / 12) for step in range(13)]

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
        """The mark of a centre of velocity or of acceleration."""
        self.canvas.dot(place, 1.1, Fill.WHITE)
        self.canvas.dot(place, 0.35)
        self.canvas.label(name, place, clear_mm=1.1)


def fitted(places: Sequence[complex], draw: Callable[[View], None]) -> Sheet:
    """Draw as large as the frame allows. Symbols keep their size on paper, so it takes a few tries."""
    room = FRAME_MM - 2 * _ROOM_FOR_LABELS * (1 + 1j)
    low, high = bounds(places)
    mm = Canvas.fitted(Sheet(), places, _ROOM_FOR_LABELS + 6).mm
    for _ in range(6):
        view = View(0j, mm)
        draw(view)
        first, last = view.sheet.corners
        excess, span = last - first - room, (high - low) / mm
        overflows = [
            (over, size) for over, size in ((excess.real, span.real), (excess.imag, span.imag)) if over > 0
        ]
        if not overflows:
            break
        mm /= max(0.6, min(1 - (over + 1) / max(size, 1) for over, size in overflows))
    view = View(FRAME_MM / 2 - (first + last) / 2, view.canvas.mm)
    draw(view)
    return view.sheet
