"""Measure labels, find each a clear place on the paper, and write them as SVG text.

Everything here is in mm on the paper, y up, with a point written as the complex number x + iy.
"""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.drawing.scene import Run
from grader.messages.message import Message

Points = NDArray[np.complex128]

FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"
FONT_SIZE = 3.4
_SUBSCRIPT_SCALE, _SUBSCRIPT_DROP = 0.72, 0.7
_ASCENT, _DESCENT, _SIDE_MARGIN = 2.7, 0.9, 0.25
_OUTSIDE = Message("outside-frame", '"{label}" leaves the frame')
_OVERLAP = Message("overlap", '"{label}" overlaps "{other}"')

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
_GAPS = (0.5, 1.1, 1.8, 2.7, 3.8, 5.5, 7.5, 10.0, 13.0)
_BEARINGS = np.exp(2j * np.pi * np.arange(16) / 16)
_SHORTEST_LEADER, _LEADER_FROM = 2.5, 4.5
_GAPS_OF_A_CALLOUT = tuple(gap for gap in _GAPS if gap > _SHORTEST_LEADER)
# A leader that touched its text could be read as a minus sign or a prime.
_LEADER_GAP = 0.6
# Costs are in mm of distance from the anchor that are worth going to avoid each evil.
_COST_OF_TURNING, _COST_OF_LATER_ANCHOR, _COST_OF_CROSSING = 1.6, 0.35, 4.0
_COST_OF_INK, _COST_OF_FLAW = 20.0, 1e4


@dataclass(frozen=True)
class Label:
    """A text that has yet to be given a place."""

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
    """A label in its place."""

    runs: Sequence[Run]
    centre: complex
    half: complex
    """From the centre to the top right corner."""
    on_ink: bool
    leader: tuple[complex, complex] | None

    @property
    def text(self) -> str:
        """Its text, without styles."""
        return "".join(run.text for run in self.runs)


def extent(runs: Sequence[Run]) -> complex:
    """Width + i height of a label's box."""
    return _extent(tuple(runs))


@lru_cache(maxsize=1024)
def _extent(runs: tuple[Run, ...]) -> complex:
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


def flaws_of(placed: Sequence[Placed], frame: complex) -> list[Message]:
    """Which labels leave the frame or overlap."""
    flaws = [_OUTSIDE.fill(label=p.text) for p in placed if _outside(p.centre, p.half, frame)]
    return flaws + [
        _OVERLAP.fill(label=later.text, other=earlier.text)
        for count, later in enumerate(placed)
        for earlier in placed[:count]
        if _within(later.centre - earlier.centre, later.half + earlier.half)
    ]


def text_element(label: Placed) -> str:
    """A placed label as an SVG `text` element."""
    baseline = label.centre.imag + label.half.imag - _ASCENT
    return f'<text x="{label.centre.real:.2f}" y="{-baseline:.2f}">{_spans(tuple(label.runs))}</text>'


@lru_cache(maxsize=1024)
def _spans(runs: tuple[Run, ...]) -> str:
    spans, level = [], 0.0
    for run in runs:
        drop = _SUBSCRIPT_DROP if run.subscript else 0.0
        style = f' dy="{drop - level:g}"' if drop != level else ""
        style += f' font-size="{FONT_SIZE * _SUBSCRIPT_SCALE:.2f}"' if run.subscript else ""
        style += ' font-style="italic"' if run.italic else ""
        # Renderers disagree on ordinary spaces at the ends of a span.
        spans.append(f"<tspan{style}>{escaped(run.text).replace(' ', '&#160;')}</tspan>")
        level = drop
    return "".join(spans)


def escaped(text: str) -> str:
    """A text as XML holds it: on one line, and without control characters."""
    return escape(re.sub(r"[\x00-\x20\ufffe\uffff]+", " ", text))


class _Ink:
    """A grid of the inked cells."""

    def __init__(self, starts: Points, ends: Points, frame: complex) -> None:
        counts = (np.minimum(np.abs(ends - starts), abs(frame)) / _CELL).astype(int) + 2
        segment = np.repeat(np.arange(len(counts)), counts)
        step = np.arange(len(segment)) - (np.cumsum(counts) - counts)[segment]
        points = (starts[segment] + ((ends - starts) / (counts - 1))[segment] * step) / _CELL
        columns, rows = int(frame.real / _CELL), int(frame.imag / _CELL)
        self._grid = np.zeros((columns + 1, rows + 1), dtype=bool)
        self._grid[points.real.clip(0, columns).astype(int), points.imag.clip(0, rows).astype(int)] = True

    def under(self, centre: complex, half: complex) -> int:
        """How many inked cells a box inside the frame covers."""
        low, high = (centre - half) / _CELL, (centre + half) / _CELL
        cells = self._grid[int(low.real) : int(high.real) + 1, int(low.imag) : int(high.imag) + 1]
        return int(np.count_nonzero(cells))


def _best_place(label: Label, ink: _Ink, earlier: Sequence[Placed], frame: complex) -> Placed:
    """Try places in order of preference, until none that is left could beat the best so far."""
    half, least, places = extent(label.runs) / 2, math.inf, []
    for cost, anchor, gap, bearing in _candidates(label):
        if cost >= least:
            break
        root = label.anchors[anchor] + label.clear * bearing
        contact = root + gap * bearing
        centre = contact + _centre_from_contact(bearing, half)
        inked = ink.under(centre, half)
        if inked:
            cost += _COST_OF_INK + inked / 4
        if cost >= least:
            continue
        leader = (root, contact - _LEADER_GAP * bearing) if label.pointing or gap > _LEADER_FROM else None
        cost += _COST_OF_FLAW * _outside(centre, half, frame) + _crowding(centre, half, earlier)
        if cost < least and leader:
            steps = (root + step * bearing for step in _GAPS if 1.5 < step <= gap)
            cost += _COST_OF_CROSSING * min(2, sum(ink.under(at, 0.6 + 0.6j) > 0 for at in steps))
        if cost < least:
            least = cost
            places.append(Placed(label.runs, centre, half, bool(inked), leader))
    return places[-1]


def _candidates(label: Label) -> Iterator[tuple[float, int, float, complex]]:
    """Each as the cost of being there if nothing is in the way, an anchor's number, a gap and a bearing."""
    gaps = _GAPS_OF_A_CALLOUT if label.pointing else _GAPS
    bearings = np.concatenate([[label.toward], _BEARINGS]) if label.toward else _BEARINGS
    turning = _COST_OF_TURNING * (1 - (bearings * label.toward.conjugate()).real)
    costs = np.add.outer(_costs_of_reach(len(label.anchors), gaps), turning).ravel()
    sides = bearings.tolist()
    # Most labels take one of their first few places, so the rest are never unpacked.
    for position in costs.argsort(kind="stable").data:
        rest, bearing = divmod(position, len(sides))
        anchor, gap = divmod(rest, len(gaps))
        yield costs.item(position), anchor, gaps[gap], sides[bearing]


@lru_cache(maxsize=64)
def _costs_of_reach(anchors: int, gaps: tuple[float, ...]) -> NDArray[np.float64]:
    return np.asarray(np.add.outer(_COST_OF_LATER_ANCHOR * np.arange(anchors), gaps))


def _crowding(centre: complex, half: complex, earlier: Sequence[Placed]) -> float:
    cost, spaced = 0.0, half + 0.6 + 0.1j
    for other in earlier:
        if _within(centre - other.centre, spaced + other.half):
            cost += _COST_OF_FLAW
        if other.leader:
            start, end = other.leader
            if _within(centre - start, spaced + (1 + 1j) * abs(end - start)):
                on_it = (start + share * (end - start) for share in (0.2, 0.5, 0.8))
                cost += _COST_OF_INK * any(_within(centre - at, half + 0.5 + 0.5j) for at in on_it)
    return cost


def _centre_from_contact(bearing: complex, half: complex) -> complex:
    """A box touches by the middle of a side when it lies along an axis, else by a corner."""
    across, up = min(max(2 * bearing.real, -1), 1), min(max(2 * bearing.imag, -1), 1)
    return complex(across * half.real, up * half.imag)


def _within(offset: complex, half: complex) -> bool:
    return abs(offset.real) < half.real and abs(offset.imag) < half.imag


def _outside(centre: complex, half: complex, frame: complex) -> bool:
    return not _within(centre - frame / 2, frame / 2 - half)
