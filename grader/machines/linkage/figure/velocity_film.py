"""The velocity polygon of a moving linkage: an SVG that keeps time with the linkage's own animation."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from grader.drawing.labels import FONT_SIZE, FONTS, Placed, escaped, extent, text_element
from grader.drawing.scene import Drawing, Run, Scene
from grader.machines.linkage.solver.model import Flags, Plane
from grader.messages.message import Message
from grader.notation.numbers import printed

_ALT = Message("velocities", "Velocity polygon")
_FRAME_MM, _MARGIN_MM = 85 + 70j, 9
_HEAD_MM, _SHORTEST_MM = 2.4, 2.0
# Next to a dead point speeds grow without limit. A polygon this many times the usual size may leave the frame.
_LARGEST_FRAMED = 2.5
_ABSOLUTE, _RELATIVE = "#0b4a9e", "#a8430a"
_Timing = Callable[[Iterable[str]], str]  # from a value for each frame to the attributes of an animation


class MovingVector(NamedTuple):
    """One side of the polygon, in each frame."""

    subscript: str
    tails: Plane
    tips: Plane


def velocity_film(
    vectors: Sequence[MovingVector], seconds: float, scene: Scene, *, to_scale: bool
) -> Drawing | None:
    """The polygon at one scale throughout, kept in the middle of the frame, or None if nothing moves.

    With `to_scale`, it has a scale bar.
    """
    ends = np.array([0 * vectors[0].tips, *(vector.tips for vector in vectors)])
    low, high = (extreme(ends.real, axis=0) + 1j * extreme(ends.imag, axis=0) for extreme in (np.min, np.max))
    room = _FRAME_MM - 2 * _MARGIN_MM * (1 + 1j)
    needed = np.maximum((high - low).real / room.real, (high - low).imag / room.imag)
    mm = float(min(needed.max(), _LARGEST_FRAMED * np.median(needed)))
    if not mm > 1e-12:
        return None
    arrows = _arrows(vectors, mm)
    middles = (low + high) / 2 / mm / np.maximum(needed / mm, 1)
    width, height = _FRAME_MM.real, _FRAME_MM.imag

    def through(values: Iterable[str]) -> str:
        return f'values="{";".join(values)}" dur="{seconds}s" repeatCount="indefinite"'

    drawn = "".join(_drawn(*pair, through) for pair in zip(arrows, _label_places(arrows), strict=True))
    bar = _scale_bar(-_FRAME_MM / 2 + 2 + 1.5j, mm, scene) if to_scale else ""
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{-width / 2} {-height / 2} {width} {height}" role="img" '
        f'aria-label="{escaped(_ALT.say(scene.language))}" font-family="{FONTS}" font-size="{FONT_SIZE}" '
        f'text-anchor="middle" stroke-linejoin="round"><g>{_translation(-middles, through)}'
        f'<path d="M-200 0H200M0-200V200" stroke="#ccc" stroke-width=".15"/>{drawn}'
        f'<circle r=".8" fill="#fff" stroke="#000" stroke-width=".3"/></g>{bar}</svg>'
    )
    return Drawing(svg, width, height)


class _Arrow(NamedTuple):
    """A side of the polygon on the paper, with its name."""

    runs: list[Run]
    tails: Plane
    tips: Plane

    @property
    def is_absolute(self) -> bool:
        return not self.tails.any()

    @property
    def ways(self) -> Plane:
        return np.asarray(np.exp(1j * np.angle(self.tips - self.tails)))


def _arrows(vectors: Sequence[MovingVector], mm: float) -> list[_Arrow]:
    """The vectors that can be seen. Those that always coincide share an arrow."""
    arrows: dict[bytes, _Arrow] = {}
    for subscript, tails, tips in vectors:
        if np.abs(tips - tails).max() > _SHORTEST_MM * mm:
            ends = (np.array([tails, tips]) / mm).round(3) + 0j
            runs = arrows.setdefault(ends.tobytes(), _Arrow([], *ends)).runs
            runs += [Run(" = "), Run("v", True), Run(subscript, subscript=True)][0 if runs else 1 :]
    return list(arrows.values())


def _label_places(arrows: Sequence[_Arrow]) -> list[Plane]:
    """Where each name is in each frame: clear of the arrows and of the names before it, and seldom jumping."""
    ink = np.concatenate([np.linspace(arrow.tails, arrow.tips, 16) for arrow in arrows])
    placed: list[tuple[Plane, complex]] = []
    for arrow in arrows:
        half = extent(arrow.runs) / 2
        spots = _spots(arrow, half)
        costs = 0.2 * np.arange(len(spots))[:, None] + 0.7 * _within(spots[:, None] - ink, half).sum(axis=1)
        costs += sum(5 * _within(spots - places, half + other) for places, other in placed)
        choices = [int(costs[:, 0].argmin())]
        for own in costs.T[1:]:
            choices.append(int((own + 0.6 * (np.arange(len(spots)) != choices[-1])).argmin()))
        placed.append((spots[choices, range(len(choices))], half))
    return [places for places, _ in placed]


def _spots(arrow: _Arrow, half: complex) -> Plane:
    """The places where a name could be, the best first: beyond the tip of an absolute velocity, or else at a side."""
    ways = arrow.ways
    sides = [(share, side) for share in (0.5, 0.7, 0.3) for side in (1j * ways, -1j * ways)]
    return np.array(
        [
            arrow.tails
            + share * (arrow.tips - arrow.tails)
            + side * (0.8 + np.abs(side.real) * half.real + np.abs(side.imag) * half.imag)
            for share, side in ([(1.0, ways), *sides] if arrow.is_absolute else sides)
        ]
    )


def _within(offsets: Plane, half: complex) -> Flags:
    return (np.abs(offsets.real) < half.real) & (np.abs(offsets.imag) < half.imag)


def _drawn(arrow: _Arrow, places: Plane, through: _Timing) -> str:
    runs, tails, tips = arrow
    lengths = np.abs(tips - tails)
    heads = arrow.ways * np.minimum(lengths, _HEAD_MM)
    corners = [tails, *(tips - heads * back for back in (1, 1 + 0.28j, 0, 1 - 0.28j, 1))]
    paths = ["M" + "L".join(map(_place, own)) for own in np.transpose(corners)]
    colour, weight = (_ABSOLUTE, 0.55) if arrow.is_absolute else (_RELATIVE, 0.35)
    shown = through("1" if length > _SHORTEST_MM else "0" for length in lengths)
    return (
        f'<path d="{paths[0]}" fill="{colour}" stroke="{colour}" stroke-width="{weight}">'
        f'<animate attributeName="d" {through(paths)}/></path>'
        f'<g fill="{colour}">{_translation(places, through)}<animate attributeName="opacity" {shown}/>'
        f"{text_element(Placed(runs, 0j, extent(runs) / 2, False, None))}</g>"
    )


def _translation(places: Plane, through: _Timing) -> str:
    return f'<animateTransform attributeName="transform" type="translate" {through(map(_place, places))}/>'


def _scale_bar(start: complex, mm: float, scene: Scene) -> str:
    unit = scene.system.unit("m/s")
    mm /= unit.factor
    decade = 10.0 ** math.floor(math.log10(20 * mm))
    speed = max(step * decade for step in (1, 2, 5) if step == 1 or step * decade <= 20 * mm)
    end, runs = start + speed / mm, [Run(f"{printed(speed, scene.language, 3)} {unit.pretty}")]
    half = extent(runs) / 2
    path = "L".join(map(_place, (start + 1j, start, end, end + 1j)))
    label = text_element(Placed(runs, end + 1.5 + 0.5j + half.real, half, False, None))
    return f'<path d="M{path}" fill="none" stroke="#000" stroke-width=".2"/>{label}'


def _place(point: complex) -> str:
    return f"{point.real:.1f} {-point.imag:.1f}"
