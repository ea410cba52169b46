"""Lay an assignment's answers out on pages."""

import math
from collections.abc import Iterator

from grader.course.paper.layout import BAND, BOTTOM, INSTRUCTIONS, SIXTH, TOP, Cell, Layout, Rect, left_margin
from grader.course.paper.sizing import FREE, Room, holds, rooms
from grader.course.record import Record

PAGE_SIZES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
# Room that is left between a row's last box and the next cell.
_CLEARANCE = 3.5


def arrange(record: Record) -> Layout:
    """The answer sheet for an assignment, with its items in the order of their numbers."""
    pages = _Pages(*PAGE_SIZES[record.letterhead.paper])
    for position, problem in enumerate(record.problems):
        own = rooms(problem, [variants[position] for variants in record.variants.values()])
        for name in problem.letters:
            pages.add(record.item_ids[position][name], own[name])
        pages.end_band()
    return Layout(pages.width, pages.height, tuple(pages.cells), pages.shapes)


def unfitting(layout: Layout, record: Record) -> Iterator[tuple[str, str]]:
    """Each student and item whose key cannot be written in its boxes, as may happen after a key is corrected."""
    boxes = {cell.item: cell.boxes for cell in layout.cells}
    for who in record.students:
        for line in record.lines(who):
            slot = line.item.slot
            is_longer = line.id in layout.shapes and slot.shape > layout.shapes[line.id]
            if is_longer or not holds(boxes[line.id], slot, line.key):
                yield who, line.id


class _Pages:
    """Fills bands from left to right, and pages from top to bottom."""

    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self.cells: list[Cell] = []
        self.shapes: dict[str, tuple[int, ...]] = {}
        self._page, self._y, self._used = 1, TOP + INSTRUCTIONS, 0
        self._foot = height - BOTTOM - 3
        self._most_bands = int((self._foot - TOP) // BAND)

    def add(self, item: str, room: Room) -> None:
        span = next(span for span in (2, 3, 6) if room.boxes.width + _CLEARANCE <= span * SIXTH)
        bands = self._bands(room.shape, 6 // span)
        if room.boxes.kind == "free" or len(bands) > self._most_bands:
            self._add_free_box(item, room.shape)
            return
        if room.shape or self._used + span > 6:
            self.end_band()
        self._make_room(len(bands))
        for entries in bands:
            for entry in entries:
                area = self._take(span, 1)
                self.cells.append(
                    Cell(item, entry, self._page, area, room.boxes, entry >= room.least_entries)
                )
            if room.shape:
                self.shapes[item] = room.shape
                self.end_band()

    def end_band(self, bands: int = 1) -> None:
        if self._used:
            self._y, self._used = self._y + BAND * bands, 0

    def _bands(self, shape: tuple[int, ...], across: int) -> list[range]:
        """The entries in each band. Each row of a matrix starts one, if the page is long enough for that."""
        count = math.prod(shape)
        length = shape[-1] if shape else 1
        if count // length * math.ceil(length / across) > self._most_bands:
            length = count
        return [
            range(start, min(start + across, first + length))
            for first in range(0, count, length)
            for start in range(first, first + length, across)
        ]

    def _add_free_box(self, item: str, shape: tuple[int, ...]) -> None:
        bands = min((shape[0] + 2) // 2 if shape else 1, self._most_bands)
        self.end_band()
        self._make_room(bands)
        self.cells.append(Cell(item, 0, self._page, self._take(6, bands), FREE))
        self.end_band(bands)

    def _make_room(self, bands: int) -> None:
        if self._y + BAND * bands > self._foot:
            self._page, self._y, self._used = self._page + 1, TOP, 0

    def _take(self, span: int, bands: int) -> Rect:
        x = round(left_margin(self.width) + SIXTH * self._used, 2)
        self._used += span
        return Rect(x, self._y, span * SIXTH, BAND * bands)
