"""Measure labels, find each a clear place on the paper, and write them as SVG text.

Everything here is in mm on the paper, y up, with a point written as the complex number x + iy.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from html import escape
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.drawing.parts import SAMPLE_STEP, Claim, Parts, touching
from grader.drawing.scene import Run
from grader.messages.message import Message

Points = NDArray[np.complex128]

FONTS = "'Libertinus Serif','Times New Roman','Liberation Serif',Times,serif"
FONT_SIZE = 3.4
_SUBSCRIPT_SCALE, _SUBSCRIPT_DROP = 0.72, 0.7
_ASCENT, _DESCENT, _SIDE_MARGIN = 2.7, 0.9, 0.25
_OUTSIDE = Message("outside-frame", '"{label}" leaves the frame')
_OVERLAP = Message("overlap", '"{label}" overlaps "{other}"')
_ASTRAY = Message("label-astray", '"{label}" is nearer another part than its own')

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

_CELL = SAMPLE_STEP
_GAPS = (0.5, 1.1, 1.8, 2.7, 3.8, 5.5, 7.5, 10.0, 13.0)
_BEARINGS = np.exp(2j * np.pi * np.arange(16) / 16)
_SHORTEST_LEADER, _LEADER_FROM = 2.5, 4.5
_GAPS_OF_A_CALLOUT = tuple(gap for gap in _GAPS if gap > _SHORTEST_LEADER)
# A leader that touched its text could be read as a minus sign or a prime.
_LEADER_GAP = 0.6
# Costs are in mm of distance from the anchor that are worth going to avoid each evil.
_COST_OF_TURNING, _COST_OF_LATER_ANCHOR, _COST_OF_CROSSING = 1.6, 0.35, 4.0
_COST_OF_INK, _COST_OF_FLAW = 20.0, 1e4
_COST_OF_A_LEADER, _COST_OF_DOUBT, _COST_OF_STRAYING = 2.5, 4.0, 60.0
# A label is plainly its own part's when every other is this much farther off, and astray when another is this much nearer.
_CLEAR_LEAD, _ASTRAY_LEAD = 1.0, -0.1
# The tip of a leader must be this far from any other part.
_CLEAR_TIP = 0.5
_NOISE = 1e-9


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
    is_astray: bool = False
    """Whether it, or the tip of its leader, is nearer another part than its own."""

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


def place(labels: Sequence[Label], parts: Parts, frame: complex) -> list[Placed]:
    """Place each label in turn: clear of the ink and of the labels before it, and nearest its own part."""
    ink, claims = _Ink(parts.samples, frame), _Claims(labels, parts)
    placed: list[Placed] = []
    for number, label in enumerate(labels):
        placed.append(_best_place(label, partial(claims.at, number), ink, placed, frame))
    return placed


def flaws_of(placed: Sequence[Placed], frame: complex) -> list[Message]:
    """Which labels leave the frame, overlap, or are nearer another part than their own."""
    flaws = [_OUTSIDE.fill(label=p.text) for p in placed if _outside(p.centre, p.half, frame)]
    flaws += [_ASTRAY.fill(label=label.text) for label in placed if label.is_astray]
    return flaws + overlaps(placed)


def overlaps(placed: Sequence[Placed]) -> list[Message]:
    """Which labels overlap."""
    return [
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

    def __init__(self, samples: Points, frame: complex) -> None:
        points = samples / _CELL
        columns, rows = int(frame.real / _CELL), int(frame.imag / _CELL)
        self._grid = np.zeros((columns + 1, rows + 1), dtype=bool)
        self._grid[points.real.clip(0, columns).astype(int), points.imag.clip(0, rows).astype(int)] = True

    def under(self, centre: complex, half: complex) -> int:
        """How many inked cells a box inside the frame covers."""
        low, high = (centre - half) / _CELL, (centre + half) / _CELL
        return (
            self._grid[int(low.real) : int(high.real) + 1, int(low.imag) : int(high.imag) + 1]
            .tobytes()
            .count(1)
        )


class _Claims:
    """Which part each label names at each of its anchors. Most anchors are never tried, so each is worked out on demand."""

    def __init__(self, labels: Sequence[Label], parts: Parts) -> None:
        self._labels, self._parts = labels, parts
        rows = parts.distances([anchor for label in labels for anchor in label.anchors])
        touched = touching(rows)
        self._distances, self._owners = [], []
        for label in labels:
            count = len(label.anchors)
            self._distances.append(rows[:count])
            self._owners.append(parts.owners(label.anchors, touched[:count]))
            rows, touched = rows[count:], touched[count:]
        self._named = {stroke for label in self._owners for anchor in label for stroke in anchor}
        self._known: dict[tuple[int, int], Claim] = {}

    def at(self, number: int, anchor: int) -> Claim:
        if (number, anchor) not in self._known:
            label = self._labels[number]
            self._known[number, anchor] = self._parts.claim(
                self._owners[number][anchor],
                self._distances[number][anchor].tolist(),
                _reach(label, extent(label.runs) / 2, _LEADER_FROM),
                self._named,
            )
        return self._known[number, anchor]


def _reach(label: Label, half: complex, gap: float) -> float:
    """How far from its anchor a part may be, and still compete for a label that stands this far off."""
    return label.clear + 2 * gap + 2 * abs(half) + _CLEAR_LEAD


def _best_place(
    label: Label, claim_at: Callable[[int], Claim], ink: _Ink, earlier: Sequence[Placed], frame: complex
) -> Placed:
    """Try places in order of preference, until none that is left could beat the best so far."""
    half, least, places = extent(label.runs) / 2, math.inf, []
    for cost, anchor, gap, bearing in _candidates(label):
        if cost >= least - _NOISE:
            break
        root = label.anchors[anchor] + label.clear * bearing
        contact = root + gap * bearing
        centre = contact + _centre_from_contact(bearing, half)
        inked = ink.under(centre, half)
        if inked:
            cost += _COST_OF_INK + inked / 4
        if cost >= least:
            continue
        cost += _COST_OF_FLAW * _outside(centre, half, frame) + _crowding(centre, half, earlier)
        if cost >= least:
            continue
        claim, has_leader = claim_at(anchor), label.pointing or gap > _LEADER_FROM
        is_disputed = not has_leader and claim.nearest_rival < _reach(label, half, gap)
        lead = claim.lead(centre, half) if is_disputed else math.inf
        if lead < _CLEAR_LEAD / 2 and gap > _SHORTEST_LEADER:
            has_leader, cost = True, cost + _COST_OF_A_LEADER
        if has_leader:
            # Vectors that are drawn to scale may run along each other, and then nothing is better than a leader.
            is_astray = claim.nearest_rival < _CLEAR_TIP and not claim.is_arrow
            cost += _COST_OF_DOUBT * (claim.nearest_rival < _CLEAR_TIP)
            steps = (root + step * bearing for step in _GAPS if 1.5 < step <= gap)
            cost += _COST_OF_CROSSING * min(2, sum(ink.under(at, 0.6 + 0.6j) > 0 for at in steps))
        else:
            is_astray = lead < _ASTRAY_LEAD
            cost += _COST_OF_DOUBT * max(0, 1 - lead / _CLEAR_LEAD)
        cost += _COST_OF_STRAYING * is_astray
        if cost < least:
            least, leader = cost, (root, contact - _LEADER_GAP * bearing) if has_leader else None
            places.append(Placed(label.runs, centre, half, bool(inked), leader, is_astray))
    return places[-1]


def _candidates(label: Label) -> Iterator[tuple[float, int, float, complex]]:
    """Each as the cost of being there if nothing is in the way, an anchor's number, a gap and a bearing."""
    gaps = _GAPS_OF_A_CALLOUT if label.pointing else _GAPS
    # Most labels take the best place of all, which needs no sorting.
    yield gaps[0] + (0 if label.toward else _COST_OF_TURNING), 0, gaps[0], label.toward or 1 + 0j
    costs, order, sides = _ranked(len(label.anchors), gaps, label.toward)
    for position in order.data:
        rest, bearing = divmod(position, len(sides))
        anchor, gap = divmod(rest, len(gaps))
        yield costs.item(position), anchor, gaps[gap], sides[bearing]


@lru_cache(maxsize=256)
def _ranked(
    anchors: int, gaps: tuple[float, ...], toward: complex
) -> tuple[NDArray[np.float64], NDArray[np.intp], list[complex]]:
    """The cost of each place, their order after the best, and the bearings."""
    bearings = np.concatenate([[toward], _BEARINGS]) if toward else _BEARINGS
    turning = _COST_OF_TURNING * (1 - (bearings * toward.conjugate()).real)
    costs = np.add.outer(np.add.outer(_COST_OF_LATER_ANCHOR * np.arange(anchors), gaps), turning).ravel()
    return costs, costs[1:].argsort(kind="stable") + 1, bearings.tolist()


def _crowding(centre: complex, half: complex, earlier: Sequence[Placed]) -> float:
    cost, across, up = 0.0, half.real + 0.6, half.imag + 0.1
    for _, other, its_half, _, leader, _ in earlier:
        offset = centre - other
        if abs(offset.real) < across + its_half.real and abs(offset.imag) < up + its_half.imag:
            cost += _COST_OF_FLAW
        if leader:
            start, end = leader
            if _within(centre - start, complex(across, up) + (1 + 1j) * abs(end - start)):
                on_it = (start + share * (end - start) for share in (0.2, 0.5, 0.8))
                cost += _COST_OF_INK * any(_within(centre - at, half + 0.5 + 0.5j) for at in on_it)
    return cost


@lru_cache(maxsize=4096)
def _centre_from_contact(bearing: complex, half: complex) -> complex:
    """A box touches by the middle of a side when it lies along an axis, else by a corner."""
    across, up = min(max(2 * bearing.real, -1), 1), min(max(2 * bearing.imag, -1), 1)
    return complex(across * half.real, up * half.imag)


def _within(offset: complex, half: complex) -> bool:
    return abs(offset.real) < half.real and abs(offset.imag) < half.imag


def _outside(centre: complex, half: complex, frame: complex) -> bool:
    return not _within(centre - frame / 2, frame / 2 - half)
