"""The one plotter: curves, dots and bars against graduated axes. Values grow rightwards and upwards.

paper = Surface(90, 60)
plot = Plot(paper, 20 + 13j, 52 + 36j, ruler([0, 180, 360], "en", "°"), ruler(round_ticks(speeds), "en"))
plot.axes()
plot.curve(angles, speeds)
drawing = paper.drawing(alt)
"""

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.labels import extent
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Fill, Pen, Surface
from grader.messages.language import Language
from grader.notation.numbers import printed
from grader.notation.numeric import Array

_FLAT = 1e-9
# In mm on the paper.
_TICK, _GAP, _DOT, _BAR_GAP, _MARGIN = 1.0, 0.5, 0.85, 0.3, 3.0
_GAUGE_WIDTH, _GAUGE_HEIGHT = 80, 12


class Tick(NamedTuple):
    """A graduation of an axis, and its label if it has one."""

    value: float
    text: str = ""


class Ruler(NamedTuple):
    """One axis: the values at its ends, its graduations and its title."""

    low: float
    high: float
    ticks: Sequence[Tick] = ()
    """Where two labels would collide, the one listed first is written."""
    title: Sequence[Run] = ()
    grid: Pen | None = Pen.THIN
    """The pen of the line that crosses the plot at each tick."""

    def share(self, value: float) -> float:
        """How far along the axis a value is, from 0 to 1."""
        return (value - self.low) / (self.high - self.low or 1)

    def holds(self, value: float) -> bool:
        """Whether a value is between the ends. NaN is not."""
        return -1e-7 <= self.share(value) <= 1 + 1e-7

    def room_mm(self) -> float:
        """The width that its ticks and their labels take, to the left of a plot."""
        return _TICK + _GAP + max((extent([Run(tick.text)]).real for tick in self.ticks), default=0)


def ruler(
    values: Sequence[float],
    language: Language,
    unit: str = "",
    *,
    figures: int = 6,
    title: Sequence[Run] = (),
) -> Ruler:
    """An axis from the least of these values to the greatest, with a labelled tick at each."""
    ticks = [Tick(value, printed(value, language, figures) + unit) for value in values]
    return Ruler(min(values), max(values), ticks, title)


def round_ticks(values: Array) -> list[float]:
    """Round numbers, evenly spaced, from below the least of the values to above the greatest."""
    values = values[np.isfinite(values)]
    low, high = (float(values.min()), float(values.max())) if values.size else (0.0, 0.0)
    if high - low <= _FLAT * max(1, abs(high)):
        room = abs(high) / 2 if abs(high) > _FLAT else 1
        low, high = low - room, high + room
    least = (high - low) / 4
    decade = 10 ** math.floor(math.log10(least))
    step = next(decade * size for size in (1, 2, 2.5, 5, 10) if decade * size >= least)
    return [n * step for n in range(math.floor(low / step + _FLAT), math.ceil(high / step - _FLAT) + 1)]


@dataclass(frozen=True)
class Plot:
    """A rectangle of the paper, and what its two directions measure. Several may share one paper."""

    paper: Surface
    corner_mm: complex
    """Its bottom left."""
    size_mm: complex
    across: Ruler
    up: Ruler

    def at(self, x: float, y: float) -> complex:
        """Where a pair of values is on the paper."""
        offset = complex(self.size_mm.real * self.across.share(x), self.size_mm.imag * self.up.share(y))
        return self.corner_mm + offset

    def axes(self) -> None:
        """Draw the grid, the two axes with their ticks and labels, the line of zero and the titles."""
        across, up = self.across, self.up
        feet = [self.at(tick.value, up.low) for tick in across.ticks]
        sides = [self.at(across.low, tick.value) for tick in up.ticks]
        self._graduate(across, feet, 1j * self.size_mm.imag)
        self._graduate(up, sides, self.size_mm.real)
        edges = [self.at(across.high, up.low), self.at(across.low, up.high)]
        self.paper.stroke(
            [[edges[0], self.corner_mm, edges[1]] if up.ticks else [edges[0], self.corner_mm]], Pen.THIN
        )
        if up.holds(0):
            self.paper.stroke([[self.at(across.low, 0), self.at(across.high, 0)]], Pen.SOLID)
        middle = self.size_mm.real / 2
        self._write(across.title, self.corner_mm + middle - 1j * (_TICK + 2 * _GAP + extent([]).imag), -1j)
        self._write(up.title, self.corner_mm + middle + 1j * (self.size_mm.imag + _GAP), 1j)

    def curve(self, xs: Iterable[float], ys: Iterable[float], pen: Pen = Pen.THICK) -> None:
        """Join the points. The line breaks where y is NaN or off the scale, and stops at the ends of x."""
        for shown, run in groupby(zip(xs, ys, strict=True), lambda point: self.up.holds(point[1])):
            if shown:
                line = [self.at(min(max(x, self.across.low), self.across.high), y) for x, y in run]
                self.paper.stroke([line], pen)

    def dot(self, x: float, y: float) -> None:
        """Mark a point, if it is inside the plot."""
        if self.across.holds(x) and self.up.holds(y):
            self.paper.disc(self.at(x, y), _DOT, Pen.SOLID, Fill.BLACK)

    def impulse(self, x: float, sign: float) -> None:
        """An arrow from zero to the top or the bottom, for a value that is unbounded there."""
        if self.across.holds(x):
            tip = self.at(x, self.up.high if sign > 0 else self.up.low)
            Canvas(self.paper).arrow(self.at(x, 0), tip, pen=Pen.THICK)

    def bar(self, start: float, end: float, height: float, text: str) -> None:
        """A grey bar from zero, between two values of x, with a label on top."""
        left, right = self.at(start, height) + _BAR_GAP, self.at(end, height) - _BAR_GAP
        feet = [self.at(end, 0) - _BAR_GAP, self.at(start, 0) + _BAR_GAP]
        self.paper.shape([left, right, *feet], Pen.NONE, Fill.GREY)
        self._write([Run(text)], (left + right) / 2, 1j)

    def _graduate(self, axis: Ruler, roots: Sequence[complex], crossing: complex) -> None:
        """`roots` are where the ticks meet the axis, and `crossing` leads from there to the far side."""
        if not roots:
            return
        outward = -crossing / abs(crossing)
        if axis.grid:
            self.paper.stroke([[root, root + crossing] for root in roots], axis.grid)
        self.paper.stroke([[root, root + _TICK * outward] for root in roots], Pen.THIN)
        for text, root in _legible(axis.ticks, roots):
            self._write([Run(text)], root + _TICK * outward, outward)

    def _write(self, runs: Sequence[Run], anchor: complex, side: complex) -> None:
        """Text squarely to one side of a point. A label that moved to dodge a line would name another value."""
        if runs:
            half = extent(runs) / 2
            self.paper.write(
                runs, anchor + _GAP * side + complex(side.real * half.real, side.imag * half.imag)
            )


def _legible(ticks: Sequence[Tick], roots: Sequence[complex]) -> Iterator[tuple[str, complex]]:
    """The label and the place of each tick, but for those that would run into an earlier one."""
    taken: list[tuple[complex, complex]] = []
    for (_, text), root in zip(ticks, roots, strict=True):
        half = (extent([Run(text)]) + _GAP) / 2
        collides = any(
            abs((root - other).real) < (half + size).real and abs((root - other).imag) < (half + size).imag
            for other, size in taken
        )
        if text and not collides:
            taken.append((root, half))
            yield text, root


def gauge(value: float, scale: Ruler) -> str:
    """One bar from zero along a track, as an `<svg>` for a table's cell. Its page styles it. NaN has no bar."""
    zero, height = _GAUGE_WIDTH * scale.share(0), f'height="{_GAUGE_HEIGHT}"'
    marks = f'<rect class="track" width="{_GAUGE_WIDTH}" {height}/>'
    if not math.isnan(value):
        end = _GAUGE_WIDTH * scale.share(min(max(value, scale.low), scale.high))
        marks += f'<rect x="{min(zero, end):.1f}" width="{abs(end - zero):.1f}" {height}/>'
    if zero:
        marks += f'<line x1="{zero:.1f}" x2="{zero:.1f}" y2="{_GAUGE_HEIGHT}"/>'
    box = f'viewBox="0 0 {_GAUGE_WIDTH} {_GAUGE_HEIGHT}" preserveAspectRatio="none"'
    return f'<svg class="bar" {box} aria-hidden="true">{marks}</svg>'


def on_white(*drawings: Drawing) -> str:
    """One SVG file of the drawings, from the top down. It has a background, as it may be shown on a dark page."""
    width, top, inner = max(drawing.width_mm for drawing in drawings) + 2 * _MARGIN, _MARGIN, ""
    for drawing in drawings:
        wide, high = drawing.width_mm, drawing.height_mm
        place = f'x="{(width - wide) / 2:.2f}" y="{top:.2f}" width="{wide}" height="{high}"'
        inner += re.sub(r'width="\S+" height="\S+"', place, drawing.svg, count=1)
        top += high + _MARGIN
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}mm" height="{top:.2f}mm" '
        f'viewBox="0 0 {width:.2f} {top:.2f}"><rect width="100%" height="100%" fill="#fff"/>{inner}</svg>'
    )
