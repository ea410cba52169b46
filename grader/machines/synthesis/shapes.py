"""What the figures of a task and of a design both draw."""

import cmath
from collections.abc import Sequence

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Run
from grader.drawing.surface import Fill, Pen, Surface

PIN_MM = 0.9
_BLOCK = 7 + 4j
_FRAME = (92.0, 72.0)


def name(base: str, subscript: int | str = "") -> list[Run]:
    """A symbol with its subscript. The figure's own symbols never stand for a problem's quantities."""
    return [Run(base, italic=True), *([Run(str(subscript), subscript=True)] if subscript else [])]


def canvas_for(places: Sequence[complex], margin_mm: float = 11) -> Canvas:
    """A fresh paper, with these places on it as large as they go."""
    return Canvas.fitted(Surface(*_FRAME), places, margin_mm)


def pin(canvas: Canvas, at: complex, label: Sequence[Run] = (), toward: complex = 0) -> None:
    """A moving pivot."""
    canvas.dot(at, PIN_MM, Fill.WHITE)
    canvas.label(label, at, toward=toward, clear_mm=PIN_MM)


def block(canvas: Canvas, at: complex, pen: Pen = Pen.SOLID) -> None:
    """A slider on a level guide."""
    canvas.box(at, _BLOCK * canvas.mm, pen=pen, fill=Fill.WHITE if pen is Pen.SOLID else Fill.NONE)


def guide(canvas: Canvas, first: complex, last: complex, side: complex = -1j) -> None:
    """The wall that a slider runs on between two places, on the given side of it."""
    ends = [first - 6 * canvas.mm, last + 6 * canvas.mm]
    ends = [end + side * _BLOCK.imag / 2 * canvas.mm for end in ends]
    canvas.ground(*(ends if side == -1j else ends[::-1]))


def open_side(pivot: complex, ends: Sequence[complex]) -> complex:
    """The side on which a support stands clear of the bars that run from its pivot to these ends."""
    bearings = [cmath.rect(1, cmath.phase(end - pivot)) for end in ends]

    def nearness(side: complex) -> float:
        return max(0.55, *((bearing / side).real for bearing in bearings))

    return min((-1j, 1j, -1 + 0j, 1 + 0j), key=nearness)
