"""A picture with labels over it, as a drawing. Lengths are in mm from its top left corner, with y up."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.drawing.labels import FONT_SIZE, FONTS, Placed, escaped, extent, overlaps, text_element
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import bounds

_GRID_MARGIN = 5.0


class Overlay(NamedTuple):
    """A label at a set place."""

    runs: Sequence[Run]
    at: complex
    side: int
    """Where its middle is from that place: 1 to the right, -1 to the left, or 0."""
    points_to: complex | None


def labelled_picture(
    address: str, size: complex, labels: Sequence[Overlay], alt: str, *, grid: bool = False
) -> Drawing:
    """The picture at a `data:` address. With `grid`, it is ruled and numbered in per cent, to place labels by."""
    placed = [_placed(label) for label in labels]
    corners = [0j, size.conjugate(), *(one.centre + side * one.half for one in placed for side in (-1, 1))]
    corners += [end for one in placed for end in one.leader or ()]
    if grid:
        corners += [_GRID_MARGIN * (-1 + 1j), size.conjugate() + _GRID_MARGIN * (1 - 1j) / 2]
    low, high = bounds(corners)
    width, height = round((high - low).real, 2), round((high - low).imag, 2)
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{low.real:.2f} {-high.imag:.2f} {width} {height}" role="img" aria-label="{escaped(alt)}">'
        f'<title>{escaped(alt)}</title><image width="{size.real:.2f}" height="{size.imag:.2f}" href="{address}"/>'
        f'<g font-family="{FONTS}" font-size="{FONT_SIZE}" fill="#000" text-anchor="middle">'
        f"{_grid(size) if grid else ''}{''.join(map(_backing, placed))}{''.join(map(text_element, placed))}</g></svg>"
    )
    return Drawing(svg, width, height, tuple(overlaps(placed)))


def _placed(label: Overlay) -> Placed:
    half = extent(label.runs) / 2
    centre = label.at + label.side * half.real
    return Placed(
        label.runs, centre, half, True, None if label.points_to is None else (centre, label.points_to)
    )


def _backing(label: Placed) -> str:
    """Its leader, and white behind its text, so that it can be read over a photo."""
    corner, size = label.centre - label.half.conjugate(), 2 * label.half
    patch = (
        f'<rect x="{corner.real:.2f}" y="{-corner.imag:.2f}" width="{size.real:.2f}" height="{size.imag:.2f}" '
        'rx=".6" fill="#fff"/>'
    )
    if not label.leader:
        return patch
    start, end = label.leader
    line = f'd="M{start.real:.2f} {-start.imag:.2f}L{end.real:.2f} {-end.imag:.2f}"'
    return (
        f'<path {line} stroke="#fff" stroke-width=".5"/><path {line} stroke="#000" stroke-width=".18"/>'
        f'<circle cx="{end.real:.2f}" cy="{-end.imag:.2f}" r=".45"/>{patch}'
    )


def _grid(size: complex) -> str:
    lines, numbers = [], []
    for share in range(0, 101, 5):
        x, y = size.real * share / 100, size.imag * share / 100
        weight = ".04" if share % 10 else ".12"
        lines.append(
            f'<path d="M{x:.2f} 0V{size.imag:.2f}M0 {y:.2f}H{size.real:.2f}" stroke-width="{weight}"/>'
        )
        if not share % 10:
            numbers.append(
                f'<text x="{x:.2f}" y="-1">{share}</text><text x="-2.5" y="{y + 0.7:.2f}">{share}</text>'
            )
    return f'<g stroke="#d00" stroke-opacity=".6">{"".join(lines)}</g><g fill="#d00" font-size="2.2">{"".join(numbers)}</g>'
