"""Read the answers on a straightened page, and say of each what makes it doubtful."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import reduce
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from grader.answers.entries import join_entries
from grader.course.paper.handwriting import DOUBTS, IN_FREE_BOX, UNREAD, Doubt
from grader.course.paper.layout import LABEL, MARK, Boxes, Cell, Layout, Rect, Row
from grader.intake.paper.digits.reader import BoxReading, read_boxes
from grader.intake.paper.ink import Ink
from grader.intake.paper.straighten import FlatPage
from grader.storage.scans import ItemReading

# How far, in mm, ink may be from an empty box's border, and from a box that is written in.
_BLUR, _OVERSHOOT = 0.9, 2.0


class _Read(NamedTuple):
    """A row or a cell."""

    text: str
    doubts: frozenset[Doubt]
    used: list[Rect]
    """A row's boxes that have ink in them. For a cell, what must be shown besides its first row."""
    is_struck: bool = False
    """It is a row of digits that is struck out from end to end."""


def read_items(page: FlatPage, layout: Layout, number: int) -> dict[str, ItemReading]:
    """The reading of each item of the page with this number."""
    items, ink = layout.items(number), Ink(page)
    boxes = [box for cells in items.values() for cell in cells for row in cell.rows for box in row.digits]
    crops = np.array([page.crop(box.grown(1)) for box in boxes], dtype=np.uint8)
    digits = dict(zip(boxes, read_boxes(crops), strict=True))
    reads = {cell: _cell(cell, page, ink, digits) for cells in items.values() for cell in cells}
    # An answer that did not fit may be in the empty space beside its cell.
    marks = [Rect(x, y, 0, 0).grown(MARK) for x, y in layout.marks(number)]
    for cell in {cell.area.y: cell for cell in reads}.values():
        beside = cell.area._replace(x=cell.area.right, width=layout.right - cell.area.right)
        if beside.width > MARK and ink.has_writing(beside, marks):
            reads[cell] = _Read(reads[cell].text or UNREAD, reads[cell].doubts | {"stray"}, [beside])
    return {
        item: _item(cells, [reads[cell] for cell in cells], layout.shapes.get(item, ()))
        for item, cells in items.items()
    }


def _item(cells: Sequence[Cell], reads: Sequence[_Read], shape: tuple[int, ...]) -> ItemReading:
    doubts = {doubt for read in reads for doubt in read.doubts}
    texts = [read.text for read in reads]
    while cells[len(texts) - 1].optional and not texts[-1]:
        texts.pop()
    if any(texts) and not all(texts):
        doubts.add("gap")
    text = join_entries(shape if len(shape) > 1 else (len(texts),), texts) if shape else texts[0]
    area = reduce(
        Rect.including, [*(cell.area for cell in cells), *(part for read in reads for part in read.used)]
    )
    is_free = cells[0].boxes.kind == "free"
    if not (shape or is_free or reads[0].used or doubts - {"digit", "tick", "gap"}):
        area = area._replace(y=area.y + LABEL - 1.1, height=cells[0].rows[0].area.height + 2.4)
    # Without the marks at its left.
    area = area._replace(x=area.x + MARK + 0.5, width=area.width - MARK - 1)
    return ItemReading(text, next((doubt for doubt in DOUBTS if doubt in doubts), ""), area, is_free)


def _cell(cell: Cell, page: FlatPage, ink: Ink, digits: Mapping[Rect, BoxReading]) -> _Read:
    around = cell.area.grown(MARK)
    is_hidden = any(
        around.x < x < around.right and cell.area.y < y < cell.area.bottom for x, y in page.lost_marks
    )
    doubts: set[Doubt] = {"hidden"} if is_hidden else set()
    if cell.boxes.kind == "free":
        if is_hidden or not ink.shows_border(cell.free_box) or ink.has_writing(cell.free_box.grown(-1.5)):
            return _Read(IN_FREE_BOX, frozenset({*doubts, "free"}), [])
        return _Read("", frozenset(), [])
    first, spare = (
        _ticks(row, ink) if row.ticks else _number(row, cell.boxes, ink, digits) for row in cell.rows
    )
    if not doubts and _is_plain_correction(cell, first, spare, ink):
        return _Read(spare.text, frozenset(), [cell.area])
    doubts |= first.doubts | spare.doubts
    if not first.text and not ink.shows_border((cell.rows[0].digits or cell.rows[0].ticks)[0]):
        doubts.add("digit")
    if spare.used or spare.doubts:
        doubts.add("corrected" if spare.text else "stray")
    # A letter or a minus sign may be ringed, and its box left empty.
    for upper, lower in zip(*([*filter(None, [row.sign]), *row.ticks] for row in cell.rows), strict=True):
        if {upper, lower}.isdisjoint([*first.used, *spare.used]) and ink.differ(
            _before(upper), _before(lower)
        ):
            doubts.add("tick")
    written = (box.grown(_OVERSHOOT) for box in (*first.used, *spare.used))
    if ink.has_writing(cell.rows[0].area.including(cell.rows[1].area), [*_printed(cell), *written]):
        doubts.add("stray")
    return _Read(spare.text or first.text or (UNREAD if doubts else ""), frozenset(doubts), [])


def _is_plain_correction(cell: Cell, first: _Read, spare: _Read, ink: Ink) -> bool:
    """Whether the first row is struck out and the spare one is clear, just as the sheet's instructions ask."""
    upper, lower = cell.rows
    if not (first.is_struck and spare.text) or spare.doubts:
        return False
    # A minus sign that was not repeated may still be meant.
    if upper.sign in first.used and lower.sign not in spare.used:
        return False
    written = (box.grown(_OVERSHOOT) for box in (upper.area, *spare.used))
    return not ink.has_writing(upper.area.including(lower.area), [*_printed(cell), *written])


def _before(tick: Rect) -> Rect:
    return Rect(tick.x - 3.6, tick.y - 0.2, 3.1, tick.height + 0.9)


def _printed(cell: Cell) -> Iterator[Rect]:
    """Where the print itself is, among a cell's rows."""
    for row in cell.rows:
        yield from (box.grown(_BLUR) for box in row.digits)
        # A tick's box has its letter, or the minus sign, before it.
        for box in filter(None, [row.sign, *row.ticks]):
            yield box._replace(x=box.x - 2.8, width=box.width + 2.8).grown(_BLUR)
        if row.separator:
            yield row.separator.grown(2 * _BLUR)
    first = (cell.rows[1].digits or cell.rows[1].ticks)[0]
    yield Rect(first.x, first.y - 2.4, 18, 2).grown(_BLUR)


def _ticks(row: Row, ink: Ink) -> _Read:
    ticks = [ink.tick(box) for box in row.ticks]
    letters = {
        state: [letter for letter, tick in zip(ascii_lowercase, ticks, strict=False) if tick == state]
        for state in ("ticked", "blotted", "unclear")
    }
    text = ", ".join(letters["ticked"] or letters["blotted"] or letters["unclear"])
    used = [box for box, tick in zip(row.ticks, ticks, strict=True) if tick != "empty"]
    return _Read(text, frozenset({"tick"} if letters["blotted"] or letters["unclear"] else ()), used)


def _number(row: Row, boxes: Boxes, ink: Ink, digits: Mapping[Rect, BoxReading]) -> _Read:
    readings = [digits[box] for box in row.digits]
    sign = ink.tick(row.sign) if row.sign else "empty"
    used = [box for box, own in zip(row.digits, readings, strict=True) if own.content != "empty"]
    written = "".join(map(_character, readings))
    before, after = written[: boxes.before], written[boxes.before :]
    found: dict[Doubt, object] = {
        "crossed-out": any(own.content == "spoilt" for own in readings),
        "digit": not all(own.sure for own in readings),
        "tick": sign in ("blotted", "unclear") or (sign == "ticked" and not used),
        "gap": _has_gap(boxes, before, after),
    }
    text = _text(boxes, before.replace(" ", ""), after.replace(" ", ""))
    if row.sign and sign != "empty":
        used.append(row.sign)
    is_negative = text and sign in ("ticked", "blotted")
    is_struck = written.count(UNREAD) > 1 and not any(own.sure and own.content == "digit" for own in readings)
    return _Read("-" + text if is_negative else text, frozenset(filter(found.get, found)), used, is_struck)


def _character(box: BoxReading) -> str:
    """A spoilt box is never given a digit, which a hurried person might confirm."""
    return {"empty": " ", "spoilt": UNREAD, "digit": str(box.digit)}[box.content]


def _has_gap(boxes: Boxes, before: str, after: str) -> bool:
    """Whether an empty box may stand for a zero: it is between digits, or between one and the decimal mark."""
    parts = [f"{before}.{after}"] if boxes.kind == "decimal" else [before, after]
    return any(re.search(r"\S +\S", part) for part in parts)


def _text(boxes: Boxes, before: str, after: str) -> str:
    if not after:
        return re.sub(r"^0+(?=\d)", "", before)
    if boxes.kind == "fraction":
        return f"{before.lstrip('0') or before or UNREAD}/{after.lstrip('0') or after}"
    return f"{before.lstrip('0') or '0'}.{after}"
