"""The paper under a figure: it keeps the strokes and labels, and becomes the SVG.

Everything here is in mm, y up from the bottom left corner, with a point written as x + iy.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from enum import Enum

import numpy as np
from numpy.typing import NDArray

from grader.drawing.labels import (
    FONT_SIZE,
    FONTS,
    Label,
    Placed,
    Points,
    escaped,
    extent,
    flaws_of,
    place,
    text_element,
)
from grader.drawing.parts import Parts, Sort, Stroke
from grader.drawing.scene import Drawing, Run
from grader.messages.message import Message

_BORDER = 0.5 + 0.5j
_TOO_LARGE = Message("too-large", "the drawing needs {width:.0f} by {height:.0f} mm, more than its frame")
_ON_HATCHING = Message("over-hatching", "a body lies over the hatching")
_ON_HATCHING_NEAR = Message("over-hatching", 'a body lies over the hatching near "{label}"')
_LARGEST_POINT = 2.0
_THE_FRAME = -1
_SHADING_STEP = 1.5
_CIRCLES = {sides: np.exp(2j * np.pi * np.arange(sides) / sides).tolist() for sides in (8, 32)}


class Pen(Enum):
    """The weight and pattern of a line."""

    FAINT = 'stroke="#999" stroke-width=".12"'
    THIN = 'stroke-width=".18"'
    SOLID = 'stroke-width=".35"'
    THICK = 'stroke-width=".6"'
    HEAVY = 'stroke-width="1"'
    DASHED = 'stroke-width=".25" stroke-dasharray="1.4 1"'
    CENTRE = 'stroke-width=".18" stroke-dasharray="4 .9 .4 .9"'
    NONE = 'stroke="none"'


class Fill(Enum):
    """The colour inside a shape. Labels keep off what is grey or black, and may stand inside what is white or pale."""

    NONE = ""
    WHITE = ' fill="#fff"'
    PALE = ' fill="#eee"'
    GREY = ' fill="#ddd"'
    BLACK = ' fill="#000"'


class Surface:
    """A frame of the greatest size that the figure may have. Later strokes cover earlier ones.

    The checks take a thick line or a filled shape for a body, and a small disc for a point, unless `part` says otherwise.
    """

    def __init__(self, width_mm: float, height_mm: float) -> None:
        self.frame = complex(width_mm, height_mm)
        self.labels: list[Label] = []
        # SVG is written only for a drawing that is finished, when it is known how far each element has been shifted.
        self._elements: list[Callable[[complex], str]] = []
        self._shift = 0j
        self._is_still = True
        self._starts: list[complex] = []
        self._ends: list[complex] = []
        self._strokes: list[Stroke] = []
        self._open_part: tuple[int, Sort | None] | None = None

    @property
    def segments(self) -> tuple[Sequence[complex], Sequence[complex]]:
        """The starts and the ends of what is inked so far."""
        return self._starts, self._ends

    def stroke(self, lines: Sequence[Sequence[complex]], pen: Pen) -> None:
        """Draw some polylines."""
        self._elements.append(
            lambda by: f'<path d="{"".join([_path(line, by) for line in lines])}" {pen.value}/>'
        )
        self._note(sum(len(line) - 1 for line in lines), pen)
        for line in lines:
            self._ink(line)

    def shape(self, corners: Sequence[complex], pen: Pen, fill: Fill) -> None:
        """Draw a polygon."""
        self._elements.append(lambda by: f'<path d="{_path(corners, by)}Z" {pen.value}{fill.value}/>')
        self._note(len(corners), pen, fill)
        self._ink_area(corners, fill)

    def disc(self, centre: complex, radius: float, pen: Pen, fill: Fill) -> None:
        """Draw a circle."""
        self._elements.append(lambda by: _circle(centre + by, radius, pen.value + fill.value))
        is_point = radius < _LARGEST_POINT
        rim = [centre + radius * side for side in _CIRCLES[8 if is_point else 32]]
        self._note(len(rim), pen, fill, is_point=is_point)
        self._ink_area(rim, fill)

    @contextmanager
    def part(self, sort: Sort | None = None) -> Iterator[None]:
        """What is drawn meanwhile is one part, and of this sort if one is given. All the hatching is one part as it is."""
        outer = self._open_part
        number, outer_sort = outer or (len(self._strokes), None)
        if sort == Sort.FRAME:
            self._open_part = _THE_FRAME, sort
        else:
            self._open_part = number, sort if outer_sort is None else outer_sort
        yield
        self._open_part = outer

    def over_hatching(self) -> list[complex]:
        """The places where a body lies over hatching so far, for a figure that would sooner try another layout."""
        return list(self._parts().over_hatching())

    def write(self, runs: Sequence[Run], centre: complex) -> None:
        """Write text at a set place, so that it can move with a part."""
        half = extent(runs) / 2
        style = (
            f'font-family="{FONTS}" font-size="{FONT_SIZE}" fill="#000" stroke="none" text-anchor="middle"'
        )
        self._elements.append(
            lambda by: f"<g {style}>{text_element(Placed(runs, centre + by, half, False, None))}</g>"
        )
        self._ink([centre - half, centre + half])

    @contextmanager
    def moving(
        self, pivot: complex, shifts: Points, turns: NDArray[np.float64], seconds: float
    ) -> Iterator[None]:
        """What is drawn meanwhile turns about the pivot and shifts, through these values, over and over."""
        self._elements.append(lambda by: "<g>" + _animation(pivot + by, shifts, turns, seconds))
        first, self._is_still = len(self._starts), False
        yield
        self._elements.append(lambda by: "</g>")
        if drawn := self._starts[first:] + self._ends[first:]:
            # The frame must hold every place that the part visits.
            visited = pivot + shifts + np.outer(np.array(drawn) - pivot, np.exp(1j * turns))
            for corner in bounds(visited.ravel()):
                self._ink([corner, corner])

    def changing(self, frames: Sequence[Sequence[Sequence[complex]]], pen: Pen, seconds: float) -> None:
        """Draw some polylines that take each of these shapes in turn, over and over. All have the same corners."""

        def element(by: complex) -> str:
            paths = ["".join([_path(line, by) for line in lines]) for lines in frames]
            timing = f'values="{";".join(paths)}" dur="{seconds}s" repeatCount="indefinite"'
            return f'<path d="{paths[0]}" {pen.value}><animate attributeName="d" {timing}/></path>'

        self._elements.append(element)
        for corner in bounds([at for lines in frames for line in lines for at in line]):
            self._ink([corner, corner])

    def shift(self, by: complex) -> None:
        """Move all that is drawn across the paper. Nothing may be drawn afterwards."""
        self._shift += by
        self._starts = [at + by for at in self._starts]
        self._ends = [at + by for at in self._ends]
        self.labels = [replace(label, anchors=[at + by for at in label.anchors]) for label in self.labels]

    def drawing(self, alt: str) -> Drawing:
        """The finished drawing, with its labels placed and its frame trimmed to what was drawn."""
        parts = self._parts()
        starts, ends = parts.starts, parts.ends
        placed = place(self.labels, parts, self.frame - 2 * _BORDER)
        flaws = flaws_of(placed, self.frame)
        # A body in motion is bound to pass over its guides and supports.
        if self._is_still:
            flaws += [_on_hatching(at, placed) for at in parts.over_hatching()]
        boxes = [label.centre + side * label.half for label in placed for side in (-1, 1)]
        low, high = bounds(np.concatenate([starts, ends, boxes]) if boxes or self._starts else [0j])
        size = high - low + 2 * _BORDER
        if size.real > self.frame.real + 1e-6 or size.imag > self.frame.imag + 1e-6:
            flaws.append(_TOO_LARGE.fill(width=size.real, height=size.imag))
        leaders = [f'<path d="{_path(label.leader)}" {Pen.THIN.value}/>' for label in placed if label.leader]
        patches = [_patch(label.centre, label.half) for label in placed if label.on_ink]
        elements = [element(self._shift) for element in self._elements]
        width, height = round(size.real, 2), round(size.imag, 2)
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
            f'viewBox="{low.real - _BORDER.real:.2f} {-high.imag - _BORDER.imag:.2f} {width} {height}" '
            f'role="img" aria-label="{escaped(alt)}"><title>{escaped(alt)}</title>'
            '<g fill="none" stroke="#000" stroke-linecap="round" stroke-linejoin="round">'
            f"{''.join(elements + leaders + patches)}</g>"
            f'<g font-family="{FONTS}" font-size="{FONT_SIZE}" fill="#000" text-anchor="middle" '
            f'text-rendering="geometricPrecision">{"".join(map(text_element, placed))}</g></svg>'
        )
        return Drawing(svg, width, height, tuple(flaws))

    def _parts(self) -> Parts:
        starts, ends = np.array(self._starts, dtype=complex), np.array(self._ends, dtype=complex)
        return Parts(starts, ends, self.frame, self._strokes)

    def _note(self, segments: int, pen: Pen, fill: Fill = Fill.NONE, *, is_point: bool = False) -> None:
        """Say what the next segments are. White with no outline only rubs out."""
        if segments < 1 or (pen is Pen.NONE and fill is Fill.WHITE):
            return
        number, sort = self._open_part or (len(self._strokes), None)
        if sort is None:
            is_body = fill is not Fill.NONE or pen is Pen.THICK or pen is Pen.HEAVY
            sort = Sort.POINT if is_point else Sort.BODY if is_body else Sort.LINE
        first = len(self._starts)
        self._strokes.append(
            Stroke(number, sort, first, first + segments, fill is not Fill.NONE, fill is Fill.WHITE)
        )

    def _ink(self, line: Sequence[complex]) -> None:
        self._starts += line[:-1]
        self._ends += line[1:]

    def _ink_area(self, corners: Sequence[complex], fill: Fill) -> None:
        """An area counts as its outline repeated inwards, too closely for a label to fit between."""
        outline = [*corners, corners[0]]
        self._ink(outline)
        if fill in (Fill.GREY, Fill.BLACK):
            middle = sum(corners) / len(corners)
            rings = int(min(max(abs(corner - middle) for corner in corners), abs(self.frame)) / _SHADING_STEP)
            for ring in range(1, rings):
                self._ink([middle + (corner - middle) * ring / rings for corner in outline])


def bounds(points: Sequence[complex] | Points) -> tuple[complex, complex]:
    """The bottom left and top right corners of the box round the points."""
    cloud = np.asarray(points, dtype=complex)
    return complex(cloud.real.min(), cloud.imag.min()), complex(cloud.real.max(), cloud.imag.max())


def _on_hatching(place: complex, labels: Sequence[Placed]) -> Message:
    if not labels:
        return _ON_HATCHING
    return _ON_HATCHING_NEAR.fill(label=min(labels, key=lambda label: abs(label.centre - place)).text)


def _path(points: Sequence[complex], by: complex = 0j) -> str:
    right, up = by.real, by.imag
    return "M" + "L".join(["%.2f %.2f" % (at.real + right, -(at.imag + up)) for at in points])  # noqa: UP031 (quicker)


def _circle(centre: complex, radius: float, style: str) -> str:
    return f'<circle cx="{centre.real:.2f}" cy="{-centre.imag:.2f}" r="{radius:.2f}" {style}/>'


def _animation(pivot: complex, shifts: Points, turns: NDArray[np.float64], seconds: float) -> str:
    tracks = {}
    if np.abs(shifts).max() > 0.01:
        tracks["translate"] = [f"{shift.real:.1f} {-shift.imag:.1f}" for shift in shifts.tolist()]
    if np.abs(np.exp(1j * turns) - 1).max() > 1e-4:
        about = f"{pivot.real:.2f} {-pivot.imag:.2f}"
        tracks["rotate"] = [f"{-turn:.1f} {about}" for turn in np.degrees(turns).tolist()]
    return "".join(
        f'<animateTransform attributeName="transform" type="{kind}" values="{";".join(values)}" '
        f'dur="{seconds}s" repeatCount="indefinite" additive="sum"/>'
        for kind, values in tracks.items()
    )


def _patch(centre: complex, half: complex) -> str:
    """White behind a label that found no clear place, so that it can still be read."""
    corners = [centre + corner for corner in (half, half.conjugate(), -half, -half.conjugate())]
    return f'<path d="{_path(corners)}Z" {Pen.NONE.value}{Fill.WHITE.value}/>'
