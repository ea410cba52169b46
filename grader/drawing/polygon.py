"""Vectors drawn head to tail, to scale."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.drawing.canvas import Canvas, along, unit
from grader.drawing.scene import Run
from grader.drawing.surface import Pen, Surface, bounds

_FRAME = (80.0, 60.0)


class PolygonSide(NamedTuple):
    """One vector of a polygon."""

    label: Sequence[Run]
    tail: complex
    tip: complex


def vector_polygon(sides: Sequence[PolygonSide]) -> tuple[Surface, complex]:
    """A paper with the polygon on it, and a free spot at its bottom left for the axes. The last side is thick."""
    paper, corners = Surface(*_FRAME), [0j, *(side.tip for side in sides)]
    canvas = Canvas.fitted(paper, corners, 7, (12 + 0j, paper.frame - 4))
    for number, (label, tail, tip) in enumerate(sides, 1):
        canvas.arrow(tail, tip, pen=Pen.THICK if number == len(sides) else Pen.SOLID)
        write = canvas.label if abs(tip - tail) > 8 * canvas.mm else canvas.callout
        outside = _freer_hand(sides[number - 1], sides, 3 * canvas.mm)
        write(label if tip != tail else [*label, Run(" = 0")], *along(tail, tip), toward=outside)
    low, _ = bounds([canvas.on_paper(corner) for corner in corners])
    return paper, complex(max(2, low.real - 22), low.imag)


def _freer_hand(side: PolygonSide, sides: Sequence[PolygonSide], reach: float) -> complex:
    """The direction, square to a side, in which its label is least likely to be taken for another's."""
    others = [spot for other in sides if other is not side for spot in along(other.tail, other.tip)]
    middle, across = (side.tail + side.tip) / 2, 1j * unit(side.tip - side.tail)
    return max(
        (across, -across),
        key=lambda way: min((abs(middle + reach * way - spot) for spot in others), default=0),
    )
