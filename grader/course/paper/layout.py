"""Where everything is on an answer sheet, in mm from the top left corner of its page.

Printing and reading both go by this. Sheets outlive releases, so to change a size here is to make a new format.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import Literal, NamedTuple

from grader.course.ids import stable_id

CellKind = Literal["decimal", "whole", "fraction", "ticks", "free"]
Corner = Literal["T", "B"]
Point = tuple[float, float]

BOX_WIDTH, BOX_HEIGHT, BOX_PITCH = 6.0, 8.5, 7.0
TICK, TICK_PITCH = 4.5, 9.5
MARK, CODE = 2.6, 18.0
# What stands between the boxes for a decimal mark or a fraction's stroke, beyond their usual gap.
SEPARATOR = 3.0
LABEL, ROW_PITCH, BAND = 4.7, 11.8, 26.0
# Cells are two, three or six sixths wide.
SIXTH = 30.75
TOP, BOTTOM, INSTRUCTIONS = 33.0, 29.5, 44.0
_FIRST_TICK, _FIRST_BOX, _EDGE = 7.0, 13.5, 9.0


class Rect(NamedTuple):
    """A rectangle, by its top left corner."""

    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        """Where it ends, across."""
        return self.x + self.width

    @property
    def bottom(self) -> float:
        """Where it ends, down."""
        return self.y + self.height

    def grown(self, by: float) -> "Rect":
        """The same with a margin all round."""
        return Rect(self.x - by, self.y - by, self.width + 2 * by, self.height + 2 * by)

    def including(self, other: "Rect") -> "Rect":
        """The smallest rectangle that holds both."""
        x, y = min(self.x, other.x), min(self.y, other.y)
        return Rect(x, y, max(self.right, other.right) - x, max(self.bottom, other.bottom) - y)


class Boxes(NamedTuple):
    """What one row of a cell has."""

    kind: CellKind
    before: int = 0
    """How many boxes come before the decimal mark or the stroke. For ticks, how many options there are."""
    after: int = 0
    signed: bool = False

    @property
    def width(self) -> float:
        """From the left of its cell to the end of its last box."""
        if self.kind == "ticks":
            return _FIRST_TICK + TICK_PITCH * (self.before - 1) + TICK
        return _FIRST_BOX + BOX_PITCH * (self.before + self.after) - 1 + (SEPARATOR if self.after else 0)


class Row(NamedTuple):
    """One row of a cell, as printed."""

    area: Rect
    sign: Rect | None
    digits: list[Rect]
    ticks: list[Rect]
    separator: Rect | None


class Cell(NamedTuple):
    """The room for one number or choice, which is a row and a spare row under it. Or else one free box."""

    item: str
    entry: int
    """Its place in a list or a matrix, row by row from 0."""
    page: int
    area: Rect
    boxes: Boxes
    optional: bool = False
    """Some students' lists are shorter, and end before it."""

    @property
    def rows(self) -> list[Row]:
        """The row for the answer and the spare one. A free box has none."""
        if self.boxes.kind == "free":
            return []
        return [self._row(self.area.y + LABEL + ROW_PITCH * row) for row in range(2)]

    @property
    def free_box(self) -> Rect:
        """The box of a cell whose kind is `free`."""
        area = self.area
        return Rect(area.x + 5, area.y + LABEL + 0.5, area.width - 7.5, area.height - LABEL - 2)

    @property
    def mark_heights(self) -> list[float]:
        """How far down the page the alignment marks beside it are."""
        count = 2 * round(self.area.height / BAND)
        return [
            self.area.y + BAND * (n // 2) + LABEL + ROW_PITCH * (n % 2) + BOX_HEIGHT / 2 for n in range(count)
        ]

    def _row(self, y: float) -> Row:
        (kind, before, after, signed), x = self.boxes, self.area.x
        area = Rect(x + MARK + 0.8, y, self.area.width - MARK - 1.6, BOX_HEIGHT)
        ticks = [Rect(x + _FIRST_TICK + TICK_PITCH * n, y + 2, TICK, TICK) for n in range(max(before, 1))]
        if kind == "ticks":
            return Row(area, None, [], ticks, None)
        digits = [
            Rect(x + _FIRST_BOX + BOX_PITCH * n + (SEPARATOR if n >= before else 0), y, BOX_WIDTH, BOX_HEIGHT)
            for n in range(before + after)
        ]
        separator = Rect(digits[before - 1].right + 1, y, SEPARATOR - 1, BOX_HEIGHT) if after else None
        return Row(area, ticks[0] if signed else None, digits, [], separator)


@dataclass(frozen=True)
class Layout:
    """The pages of an answer sheet. They are the same for every student."""

    width: float
    height: float
    cells: tuple[Cell, ...]
    shapes: dict[str, tuple[int, ...]]
    """Of each item that has a cell for each of its entries."""

    @cached_property
    def id(self) -> str:
        """Four characters that each page's codes carry, so that it is read by the layout that it was printed in."""
        return stable_id(self.width, self.height, self.cells)[:4].upper()

    @property
    def pages(self) -> range:
        """The numbers of the pages, from 1."""
        return range(1, self.cells[-1].page + 1)

    @property
    def left(self) -> float:
        """Where the cells start."""
        return left_margin(self.width)

    @property
    def right(self) -> float:
        """Where they end, and the last marks start."""
        return self.left + 6 * SIXTH

    def items(self, page: int) -> dict[str, list[Cell]]:
        """The cells of each item of a page. No item runs over two."""
        own = (cell for cell in self.cells if cell.page == page)
        return {item: list(cells) for item, cells in groupby(own, lambda cell: cell.item)}

    def code(self, corner: Corner) -> Rect:
        """A QR code, at the top right or at the bottom left."""
        if corner == "T":
            return Rect(self.right + MARK - CODE, _EDGE, CODE, CODE)
        return Rect(self.left, self.height - _EDGE - CODE, CODE, CODE)

    def marks(self, page: int) -> list[Point]:
        """The centres of a page's alignment marks: at both ends of each row, and in a frame round them all."""
        on_rows = {
            (round(x + MARK / 2, 2), round(y, 2))
            for cell in self.cells
            if cell.page == page
            for x in (cell.area.x, cell.area.right, self.right)
            for y in cell.mark_heights
        }
        across = [round(self.left + SIXTH * n + MARK / 2, 2) for n in range(7)]
        top, bottom = TOP - 2, self.height - BOTTOM - 0.8
        frame = [(x, y) for y in (top, bottom) for x in across]
        down = [top + (bottom - top) * n / 10 for n in range(1, 10)]
        frame += [(x, round(y, 2)) for x in (across[0], across[-1]) for y in down]
        heights = {y for _, y in on_rows}
        return sorted([*on_rows, *((x, y) for x, y in frame if _is_clear(y, heights, (top, bottom)))])


def left_margin(page_width: float) -> float:
    """Where the cells start on a page of this width."""
    return round((page_width - 6 * SIXTH - MARK) / 2, 2)


def _is_clear(y: float, rows: set[float], edges: tuple[float, float]) -> bool:
    return y in edges or all(abs(y - row) > 12 for row in rows)
