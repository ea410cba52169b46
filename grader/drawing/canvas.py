"""Draw a machine in its own coordinates, with the marks of a mechanisms textbook.

    paper = Surface(120, 70)
    canvas = Canvas.fitted(paper, [pivot, pin], margin_mm=10)
    canvas.line(pivot, pin, pen=Pen.THICK)
    canvas.label(scene.label("$A$"), pin)
    drawing = paper.drawing(alt)

A point is the complex number x + iy, y up. Angles are in radians, counter-clockwise from +x. Names that
end in `_mm` are sizes on the paper; `canvas.mm` turns any other such size into a model length.
Labels are placed when the drawing is finished, in the order given: give the least movable first.
A label names the part that its anchors are on, and `with paper.part():` makes one part of several strokes.
"""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

from grader.drawing.labels import Label
from grader.drawing.parts import HATCH_DEPTH, Sort
from grader.drawing.scene import Run
from grader.drawing.surface import Fill, Pen, Surface, bounds
from grader.notation.numeric import Array

_HEAD_LENGTHS = {Pen.THIN: 1.9, Pen.THICK: 2.9, Pen.HEAVY: 3.6}
_HEAD_LENGTH = 2.3
_HATCH_STEP = 1.2
# Where along a line or an arc its label may stand, best first.
_STATIONS = (0.5, 0.35, 0.65, 0.2, 0.8)


def point(xy: Array) -> complex:
    """A vector (x, y) as a point."""
    return complex(xy[0], xy[1])


def unit(vector: complex) -> complex:
    """A vector's direction, or 0 if it has none."""
    return vector / abs(vector) if vector else 0j


def along(start: complex, end: complex) -> list[complex]:
    """Anchors for the label of a line, from its middle outwards."""
    return [start + share * (end - start) for share in _STATIONS]


@dataclass(frozen=True)
class Canvas:
    """One view on the paper. A figure with several views has a canvas for each."""

    paper: Surface
    origin_mm: complex = 0j
    """Where the model's origin is, from the bottom left corner of the paper."""
    mm: float = 1.0
    """The model length that one mm of paper stands for."""

    @classmethod
    def fitted(
        cls,
        paper: Surface,
        points: Sequence[complex],
        margin_mm: float,
        panel_mm: tuple[complex, complex] | None = None,
    ) -> "Canvas":
        """The largest view of the points, centred on the paper or between two corners of a panel."""
        (low, high), (left, right) = bounds(points), panel_mm or (0j, paper.frame)
        room, span = right - left - 2 * margin_mm * (1 + 1j), high - low
        mm = max(span.real / room.real, span.imag / room.imag) or 1.0
        return cls(paper, (left + right) / 2 - (low + high) / 2 / mm, mm)

    def on_paper(self, at: complex) -> complex:
        """Where a point of the model is on the paper."""
        return self.origin_mm + complex(at) / self.mm

    def line(self, *points: complex, pen: Pen = Pen.SOLID) -> None:
        """A line through the points."""
        self.paper.stroke([[self.on_paper(at) for at in points]], pen)

    def polygon(self, *corners: complex, pen: Pen = Pen.SOLID, fill: Fill = Fill.NONE) -> None:
        """A closed shape."""
        self.paper.shape([self.on_paper(at) for at in corners], pen, fill)

    def box(
        self, centre: complex, size: complex, angle: float = 0, pen: Pen = Pen.SOLID, fill: Fill = Fill.WHITE
    ) -> None:
        """A rectangle of width + i height, turned about its centre."""
        corners = (size, size.conjugate(), -size, -size.conjugate())
        self.polygon(*(centre + corner * cmath.rect(0.5, angle) for corner in corners), pen=pen, fill=fill)

    def circle(self, centre: complex, radius: float, pen: Pen = Pen.SOLID, fill: Fill = Fill.NONE) -> None:
        """A circle, with its radius in the model's units."""
        self.paper.disc(self.on_paper(centre), radius / self.mm, pen, fill)

    def dot(self, centre: complex, radius_mm: float = 0.6, fill: Fill = Fill.BLACK) -> None:
        """A marked point or, filled white, a pin."""
        self.paper.disc(self.on_paper(centre), radius_mm, Pen.SOLID, fill)

    def arrow(self, *points: complex, pen: Pen = Pen.SOLID) -> None:
        """A line through the points with a head at the last. One of no length draws nothing."""
        path = [self.on_paper(at) for at in points]
        tip = path[-1]
        length = min(_HEAD_LENGTHS.get(pen, _HEAD_LENGTH), max(abs(at - tip) for at in path))
        if length < 1e-6:
            return
        while len(path) > 1 and abs(path[-1] - tip) < 0.99 * length:
            path.pop()
        back = unit(path[-1] - tip) * length
        with self.paper.part(Sort.ARROW):
            self.paper.stroke([[*path, tip + 0.9 * back]], pen)
            self.paper.shape([tip, tip + back * (1 + 0.24j), tip + back * (1 - 0.24j)], Pen.NONE, Fill.BLACK)

    def ground(self, start: complex, end: complex) -> None:
        """A fixed surface, hatched on the right of one who goes from start to end."""
        first, last = self.on_paper(start), self.on_paper(end)
        slant = unit(last - first) * HATCH_DEPTH * (-0.8 - 1j)
        count = max(2, round(abs(last - first) / _HATCH_STEP))
        roots = [first + (last - first) * step / count for step in range(1, count + 1)]
        with self.paper.part(Sort.FRAME):
            self.paper.stroke([[root, root + slant] for root in roots], Pen.THIN)
            self.line(start, end)

    def label(self, runs: Sequence[Run], *anchors: complex, toward: complex = 0, clear_mm: float = 0) -> None:
        """Text beside one of the anchors, the first if it can be, and by choice on the side `toward`."""
        if runs:
            self.paper.labels.append(
                Label(runs, [self.on_paper(at) for at in anchors], unit(toward), clear_mm)
            )

    def callout(
        self, runs: Sequence[Run], *anchors: complex, toward: complex = 0, clear_mm: float = 0
    ) -> None:
        """A label with a leader line, for a part that has others close by."""
        if runs:
            self.paper.labels.append(
                Label(runs, [self.on_paper(at) for at in anchors], unit(toward), clear_mm, True)
            )

    def dimension(
        self, start: complex, end: complex, runs: Sequence[Run], offset_mm: float = 0, direction: complex = 0
    ) -> None:
        """The distance between two points, or its part along `direction`.

        The dimension line passes `offset_mm` to the left of `start`, looking along the direction measured.
        """
        ahead = unit(direction or end - start)
        first = start + 1j * ahead * offset_mm * self.mm
        last = first + ahead * ((end - start) * ahead.conjugate()).real
        for measured, foot in ((start, first), (end, last)):
            if abs(foot - measured) > self.mm:
                reach = unit(foot - measured) * self.mm
                self.line(measured + reach, foot + 1.2 * reach, pen=Pen.THIN)
        # Heads that would not fit between the extension lines point in from outside.
        cramped = abs(last - first) < 5 * self.mm
        with self.paper.part(Sort.ARROW):
            if cramped:
                self.line(first, last, pen=Pen.THIN)
            for tip, other in ((first, last), (last, first)):
                tail = tip + unit(tip - other) * 3.5 * self.mm if cramped else (first + last) / 2
                self.arrow(tail, tip, pen=Pen.THIN)
        self.label(runs, *along(first, last), toward=1j * ahead * (offset_mm or 1))

    def angle(
        self, vertex: complex, start: float, end: float, runs: Sequence[Run], radius_mm: float = 8
    ) -> None:
        """An arc with its head at `end`: counter-clockwise if that is the greater angle."""
        self._arc_arrow(vertex, start, end, runs, radius_mm, Pen.THIN)

    def rotation(
        self,
        centre: complex,
        sense: float,
        runs: Sequence[Run],
        radius_mm: float = 6,
        middle: float = math.pi / 2,
    ) -> None:
        """A curved arrow about the bearing `middle`, counter-clockwise if `sense` is positive."""
        sweep = math.copysign(min(1.1, 6 / radius_mm), sense)
        self._arc_arrow(centre, middle - sweep, middle + sweep, runs, radius_mm, Pen.SOLID)

    def axes(
        self,
        origin: complex,
        length_mm: float = 9,
        names: str = "xy",
        directions: Sequence[complex] = (1, 1j),
    ) -> None:
        """An arrow for each letter. A direction of 0 points at the viewer, and is a dot in a circle."""
        for name, direction in zip(names, directions, strict=True):
            tip = origin + unit(direction) * length_mm * self.mm
            with self.paper.part(Sort.LINE):
                self.arrow(origin, tip, pen=Pen.THIN)
            if not direction:
                self.dot(origin, 1.2, Fill.WHITE)
                self.dot(origin, 0.25)
            side = direction or -sum(directions)
            self.label([Run(name, italic=True)], tip, toward=side, clear_mm=0 if direction else 1.2)

    def _arc_arrow(
        self, centre: complex, start: float, end: float, runs: Sequence[Run], radius_mm: float, pen: Pen
    ) -> None:
        def at(share: float) -> complex:
            return centre + cmath.rect(radius_mm * self.mm, start + share * (end - start))

        steps = 2 + int(abs(end - start) * 10)
        self.arrow(*(at(step / steps) for step in range(steps + 1)), pen=pen)
        self.label(runs, *map(at, _STATIONS), toward=at(0.5) - centre)
