"""Measure labels, find each a clear place on the paper, and write them as SVG text.

Everything here is in mm on the paper, y up, with a point written as the complex number x + iy.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from html import escape
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.render.figures._scene import Run

Points = NDArray[np.complex128]

FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"
FONT_SIZE = 3.4
_SUBSCRIPT_SCALE, _SUBSCRIPT_DROP = 0.72, 0.7
_ASCENT, _DESCENT, _SIDE_MARGIN = 2.7, 0.9, 0.25

# In ems: the wider of Libertinus Serif and Times, since the reader's browser chooses the font.
_WIDTHS = {
    character: width
    for characters, width in [
        (" \N{NO-BREAK SPACE}.,·'′|", 0.26),
        ("ijltfíι:;!()[]/-²³", 0.34),
        ("rszIJ°", 0.41),
        ("0123456789acegkvxyáéθ", 0.51),
        ("bdhnopquñóúüαβγδεζηλμνξπρστ", 0.55),
        ("=+−×<>FLPSφ", 0.61),
        ("ABCDEGHKNOQRTUVXYZÁÉÓÚÑwωψΔ", 0.73),
        ("mΩΦ", 0.8),
    ]
    for character in characters
}

_CELL = 0.4
_GAPS = np.array([0.5, 1.1, 1.8, 2.7, 3.8, 5.5, 7.5, 10.0, 13.0])
_BEARINGS = np.exp(2j * np.pi * np.arange(16) / 16)
_NEEDS_LEADER = _GAPS[:, None] > 4.5
_FITS_LEADER = _GAPS[:, None] > 2.5
# Costs are in mm of distance from the anchor that are worth going to avoid each evil.
_COST_OF_TURNING, _COST_OF_LATER_ANCHOR, _COST_OF_CROSSING = 1.6, 0.35, 4.0
_COST_OF_INK, _COST_OF_FLAW = 20.0, 1e4


@dataclass(frozen=True)
class Label:
    runs: Sequence[Run]
    anchors: Sequence[complex]
    """Points that it may stand beside, best first."""
    toward: complex
    """The side that it prefers, as a unit vector, or 0 for any."""
    clear: float
    """The radius of what it names, which it stays outside."""
    pointing: bool = False
    """Whether it has a leader line even when there is room beside the anchor."""


class Placed(NamedTuple):
    runs: Sequence[Run]
    centre: complex
    half: complex
    """From the centre to the top right corner."""
    on_ink: bool
    leader: tuple[complex, complex] | None

    @property
    def text(self) -> str:
        return "".join(run.text for run in self.runs)


def extent(runs: Sequence[Run]) -> complex:
    """Width + i height of a label's box."""
    ems = sum(
        _WIDTHS.get(character, 1.0) * (_SUBSCRIPT_SCALE if run.subscript else 1)
        for run in runs
        for character in run.text
    )
    drop = _SUBSCRIPT_DROP / 2 if any(run.subscript for run in runs) else 0
    return complex(ems * FONT_SIZE + 2 * _SIDE_MARGIN, _ASCENT + _DESCENT + drop)


def place(labels: Sequence[Label], starts: Points, ends: Points, frame: complex) -> list[Placed]:
    """Place each label in turn, clear of the inked segments and of the labels before it."""
    ink = _Ink(starts, ends, frame)
    placed: list[Placed] = []
    for label in labels:
        placed.append(_best_place(label, ink, placed, frame))
    return placed


def flaws_of(placed: Sequence[Placed], frame: complex) -> list[str]:
    flaws = [f'"{p.text}" leaves the frame' for p in placed if _outside(np.array(p.centre), p.half, frame)]
    return flaws + [
        f'"{later.text}" overlaps "{earlier.text}"'
        for count, later in enumerate(placed)
        for earlier in placed[:count]
        if _within(later.centre - earlier.centre, later.half + earlier.half)
    ]


def text_element(label: Placed) -> str:
    spans, level = [], 0.0
    for run in label.runs:
        drop = _SUBSCRIPT_DROP if run.subscript else 0.0
        style = f' dy="{drop - level:g}"' if drop != level else ""
        style += f' font-size="{FONT_SIZE * _SUBSCRIPT_SCALE:.2f}"' if run.subscript else ""
        style += ' font-style="italic"' if run.italic else ""
        # Renderers disagree on ordinary spaces at the ends of a span.
        spans.append(f"<tspan{style}>{escaped(run.text).replace(' ', '&#160;')}</tspan>")
        level = drop
    baseline = label.centre.imag + label.half.imag - _ASCENT
    return f'<text x="{label.centre.real:.2f}" y="{-baseline:.2f}">{"".join(spans)}</text>'


def escaped(text: str) -> str:
    """On one line, and without the control characters that XML cannot hold."""
    return escape(re.sub(r"[\x00-\x20\ufffe\uffff]+", " ", text))


class _Ink:
    """A grid of the inked cells, summed so that the ink in any box takes four look-ups."""

    def __init__(self, starts: Points, ends: Points, frame: complex) -> None:
        self._columns, self._rows = int(frame.real / _CELL) + 1, int(frame.imag / _CELL) + 1
        counts = (np.minimum(np.abs(ends - starts), abs(frame)) / _CELL).astype(int) + 2
        segment = np.repeat(np.arange(len(counts)), counts)
        step = np.arange(len(segment)) - (np.cumsum(counts) - counts)[segment]
        column, row = self._cell(starts[segment] + (ends - starts)[segment] * step / (counts[segment] - 1))
        grid = np.zeros((self._columns + 1, self._rows + 1), dtype=np.int32)
        grid[column + 1, row + 1] = 1
        self._sums = grid.cumsum(0, dtype=np.int32).cumsum(1, dtype=np.int32)

    def _cell(self, points: Points) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
        column = np.minimum(np.maximum(points.real / _CELL, 0), self._columns - 1)
        row = np.minimum(np.maximum(points.imag / _CELL, 0), self._rows - 1)
        return column.astype(np.intp), row.astype(np.intp)

    def under(self, centres: Points, half: complex) -> NDArray[np.int32]:
        (left, low), (right, high), sums = self._cell(centres - half), self._cell(centres + half), self._sums
        cells = sums[right + 1, high + 1] - sums[left, high + 1] - sums[right + 1, low] + sums[left, low]
        return np.asarray(cells)


def _best_place(label: Label, ink: _Ink, earlier: Sequence[Placed], frame: complex) -> Placed:
    """Candidates run over anchors, gaps and bearings, in that order of axes."""
    half = extent(label.runs) / 2
    bearings = np.append(label.toward, _BEARINGS) if label.toward else _BEARINGS
    anchors = np.array(label.anchors, dtype=complex)[:, None, None]
    contacts = anchors + (label.clear + _GAPS[:, None]) * bearings
    centres = contacts + _centre_from_contact(bearings, half)
    inked = ink.under(centres, half)
    led = _FITS_LEADER if label.pointing else _NEEDS_LEADER
    crossings = ((ink.under(contacts, 0.6 + 0.6j) > 0) & (_GAPS[:, None] > 1.5)).cumsum(axis=1)
    cost = (
        _GAPS[:, None]
        + _COST_OF_TURNING * (1 - (bearings * label.toward.conjugate()).real)
        + _COST_OF_LATER_ANCHOR * np.arange(len(anchors))[:, None, None]
        + _COST_OF_INK * (inked > 0)
        + inked / 4
        + np.where(led, _COST_OF_CROSSING * np.minimum(crossings, 2), 2 * _COST_OF_INK * label.pointing)
        + _COST_OF_FLAW * _outside(centres, half, frame)
    )
    reach = np.abs(centres - anchors[0]).max() + abs(half) + 1
    for other in earlier:
        if abs(other.centre - label.anchors[0]) < reach + abs(other.half):
            cost += _COST_OF_FLAW * _within(centres - other.centre, half + other.half + 0.6 + 0.1j)
        if other.leader:
            start, end = other.leader
            for share in (0.2, 0.5, 0.8):
                cost += _COST_OF_INK * _within(centres - start - share * (end - start), half + 0.5 + 0.5j)
    best = anchor, gap, bearing = np.unravel_index(cost.argmin(), cost.shape)
    root = complex(label.anchors[anchor] + label.clear * bearings[bearing])
    leader = (root, complex(contacts[best])) if led[gap, 0] else None
    return Placed(label.runs, complex(centres[best]), half, bool(inked[best]), leader)


def _centre_from_contact(bearings: Points, half: complex) -> Points:
    """A box touches by the middle of a side when it lies along an axis, else by a corner."""
    across, up = (np.minimum(np.maximum(2 * part, -1), 1) for part in (bearings.real, bearings.imag))
    return np.asarray(across * half.real + 1j * up * half.imag)


def _within(offset: Points | complex, half: complex) -> NDArray[np.bool_]:
    return np.asarray((np.abs(offset.real) < half.real) & (np.abs(offset.imag) < half.imag))


def _outside(centres: Points, half: complex, frame: complex) -> NDArray[np.bool_]:
    return ~_within(centres - frame / 2, frame / 2 - half)
