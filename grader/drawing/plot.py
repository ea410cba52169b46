"""Curves on a pair of graduated axes, and drawings as a file of their own."""

import math
import re
from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Pen, Surface
from grader.notation.numbers import printed
from grader.notation.numeric import Array

_FRAME, _CORNER, _AREA = 86 + 60j, 20 + 13j, 52 + 36j
_PENS = (Pen.THICK, Pen.DASHED)
_FLAT = 1e-9
_ENDS = 0.04
_MARGIN = 3.0


class Series(NamedTuple):
    values: Array
    """NaN where there is none."""
    marked: float


def plot(
    x: Array,
    curves: Sequence[Series],
    marked: float,
    titles: tuple[str, str],
    alt: str,
    turn: tuple[float, float] | None = None,
    *,
    runs_away: bool = False,
) -> Drawing:
    """One or two curves, each with a dot at `marked`. `turn` is a range of x to graduate in quarters.

    If a curve `runs_away` at the ends, the scale is chosen without them.
    """
    skip = int(_ENDS * len(x)) * runs_away
    heights = np.concatenate([[*c.values[skip : len(x) - skip], c.marked] for c in curves])
    across = np.linspace(*turn, 5).tolist() if turn else _ticks(np.append(x, marked))
    up = _ticks(heights)

    def at(right: float, height: float) -> complex:
        return complex(_AREA.real * _share(right, across), _AREA.imag * _share(height, up))

    paper = Surface(_FRAME.real, _FRAME.imag)
    canvas = Canvas(paper, _CORNER)
    for tick in across:
        canvas.line(at(tick, up[0]) - 1j, at(tick, up[-1]), pen=Pen.THIN)
        canvas.label([Run(printed(tick, "en", 6))], at(tick, up[0]) - 1.9j, toward=-1j)
    for tick in up:
        canvas.line(at(across[0], tick) - 1, at(across[-1], tick), pen=Pen.THIN if tick else Pen.SOLID)
        canvas.label([Run(printed(tick, "en", 6))], at(across[0], tick) - 1, toward=-1)
    canvas.label([Run(titles[0])], _AREA.real / 2 - 6.4j, toward=-1j)
    canvas.label([Run(titles[1])], _AREA.real / 2 + 1j * (_AREA.imag + 1), toward=1j)
    for curve, pen in zip(curves, _PENS, strict=False):
        points = map(at, x.clip(across[0], across[-1]), curve.values)
        for inside, run in groupby(points, lambda point: -1e-6 <= point.imag <= _AREA.imag + 1e-6):
            if inside:
                canvas.line(*run, pen=pen)
        if math.isfinite(curve.marked):
            canvas.dot(at(marked, curve.marked), 0.9)
    return paper.drawing(alt)


def _share(value: float, ticks: Sequence[float]) -> float:
    return (value - ticks[0]) / (ticks[-1] - ticks[0])


def _ticks(values: Array) -> list[float]:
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
