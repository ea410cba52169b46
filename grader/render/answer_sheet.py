"""The answer sheets of an exam on paper, as one PDF."""

import json
from collections.abc import Iterator, Sequence
from string import ascii_lowercase
from typing import Any

import numpy as np
import zxingcpp

from grader.answers.slot import Slot
from grader.bank.problem import Case, Item
from grader.course.paper.codes import PageCode, sheet_code
from grader.course.paper.layout import INSTRUCTIONS, MARK, SIXTH, TOP, Cell, Corner, Layout, Rect, Row
from grader.course.record import Record
from grader.messages.language import Language
from grader.messages.message import Message, uses_decimal_comma
from grader.render.blocks import Rich, styled
from grader.render.conventions import sense_arrow
from grader.render.pdf import Pdf, compiled_template
from grader.render.questions import unit_asked
from grader.render.view import symbol_of

_CORNERS: tuple[Corner, ...] = ("T", "B")
_GREY = "#8c8c8c"
_WORDS = {
    "title": Message("answer-sheet", "Answer sheet"),
    "id": Message("student-id", "ID "),
    "name": Message("answer-sheet", "Name and surname"),
    "own_id": Message("answer-sheet", "ID on your question sheet"),
    "correction": Message("answer-sheet", "only to correct"),
    "example": Message("answer-sheet", "For example, −37.25 after a false start:"),
    "foot": Message(
        "answer-sheet", "Hand in every page. Do not fold it, or write on the codes or the black squares."
    ),
}
_PAGE = Message("answer-sheet", "Page {page} of {pages}")
_SPARE = Message("answer-sheet", "Spare sheet {number}")
_RULES = [
    Message("answer-sheet", "Only this sheet is marked. Use a dark pen, and the unit shown."),
    Message(
        "answer-sheet",
        "Write one digit in each box, next to the printed decimal mark, with four significant figures if they fit. "
        "Leave the other boxes empty: most answers do not need them all.",
    ),
    Message(
        "answer-sheet", "For a negative number, cross the small box after the minus sign. For zero, write 0."
    ),
    Message(
        "answer-sheet", "To correct an answer, strike out its whole row and write it again in the row below."
    ),
    Message(
        "answer-sheet", "If a number does not fit, write it across its boxes as usual. A person will read it."
    ),
]
_RULES_BY_KIND = {
    "fraction": Message(
        "answer-sheet", "For a fraction, the numerator goes before the stroke and the denominator after it."
    ),
    "ticks": Message("answer-sheet", "For a choice, cross the box after its letter."),
    "free": Message("answer-sheet", "Write formulas by hand in their large box."),
}
_LISTS = Message(
    "answer-sheet",
    "Fill in every entry of a vector or matrix, zeros too. A vector goes in the order of the figure's axes.",
)
_ENTRY = Message("answer-sheet", "{entry} of {count}")
_PLACE = Message("answer-sheet", "row {row}, column {column}")
_NOT_ASKED = Message("answer-sheet", "leave empty")
_IF_ASKED = Message("answer-sheet", "if your sheet asks for it")
_OWN_UNIT = Message("answer-sheet", "in the unit of your sheet")
_SEVERAL = Message("answer-sheet", "cross all that are right")


def answer_sheets(record: Record, layout: Layout, student_ids: Sequence[str], spares: int) -> Pdf:
    """The pages of each of these students, and then those of some sheets with no name."""
    language, head = record.assignment.language, record.letterhead
    kinds = {cell.boxes.kind for cell in layout.cells}
    rules = [*_RULES, *(rule for kind, rule in _RULES_BY_KIND.items() if kind in kinds)]
    if layout.shapes:
        rules.append(_LISTS)
    sheets = [_sheet(record, layout, who, sheet_code(record, who)) for who in student_ids]
    sheets += [_sheet(record, layout, None, str(number + 1)) for number in range(spares)]
    data = {
        "language": language,
        "title": record.assignment.title,
        "course": " · ".join(filter(None, (head.institution, head.course, head.date))),
        "size": (layout.width, layout.height),
        "left": layout.left,
        "codes": [layout.code(corner) for corner in _CORNERS],
        "instructions": Rect(layout.left + 5, TOP + 1.5, 6 * SIXTH - 7.5, INSTRUCTIONS - 3.5),
        "words": {name: word.say(language) for name, word in _WORDS.items()},
        "rules": [rule.say(language) for rule in rules],
        "mark": "," if uses_decimal_comma(language) else ".",
        "pages": [_page(layout, page, language) for page in layout.pages],
        "sheets": sheets,
    }
    return compiled_template("answer_sheet.typ", json.dumps(data))


def _page(layout: Layout, page: int, language: Language) -> dict[str, Any]:
    """What every student's copy of a page has."""
    cells = [cell for cell in layout.cells if cell.page == page]
    shapes = [_rect(Rect(x - MARK / 2, y - MARK / 2, MARK, MARK), "") for x, y in layout.marks(page)]
    for cell in cells:
        shapes += [shape for row in cell.rows for shape in _row_shapes(cell, row, language)] or [
            _rect(cell.free_box)
        ]
    size = f"{layout.width} {layout.height}"
    return {
        "number": _PAGE.fill(page=page, pages=len(layout.pages)).say(language),
        "drawing": f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {size}'>{''.join(shapes)}</svg>",
        "cells": [cell.area for cell in cells],
        "letters": [
            (tick.x, tick.y, letter)
            for cell in cells
            for row in cell.rows
            for tick, letter in zip(row.ticks, ascii_lowercase, strict=False)
        ],
        "spare_rows": [(row.digits or row.ticks)[0] for cell in cells for row in cell.rows[1:]],
    }


def _rect(rect: Rect, style: str = f"fill='none' stroke='{_GREY}' stroke-width='0.2'") -> str:
    return (
        f"<rect x='{rect.x:.2f}' y='{rect.y:.2f}' width='{rect.width}' height='{rect.height:.2f}' {style}/>"
    )


def _row_shapes(cell: Cell, row: Row, language: Language) -> Iterator[str]:
    yield from map(_rect, [*row.digits, *row.ticks])
    if row.sign:
        yield _rect(row.sign)
        yield _rect(Rect(row.sign.x - 2.7, row.sign.y + 2.1, 2, 0.3), "")
    if not row.separator:
        return
    x, y = row.separator.x + 1, row.separator.bottom
    if cell.boxes.kind == "fraction":
        yield f"<path d='M{x - 0.7:.2f} {y:.2f}l1.4 -8.5' stroke='black' stroke-width='0.35'/>"
        return
    yield f"<circle cx='{x:.2f}' cy='{y - 1:.2f}' r='0.62'/>"
    if uses_decimal_comma(language):
        yield f"<path d='M{x + 0.62:.2f} {y - 1:.2f}q0 1.4 -1.1 1.9q0.6 -0.7 0.4 -1.5z'/>"


def _sheet(record: Record, layout: Layout, who: str | None, code: str) -> dict[str, Any]:
    language = record.assignment.language
    asked = _asked(record, who)
    pages = [
        {
            "codes": [_qr(PageCode(record.issue, layout.id, code, page).text(corner)) for corner in _CORNERS],
            "labels": [
                _label(cell, record.item_numbers[cell.item], asked[cell.item], language)
                for cell in layout.cells
                if cell.page == page
            ],
        }
        for page in layout.pages
    ]
    if who is None:
        return {"spare": _SPARE.fill(number=code).say(language), "pages": pages}
    return {"id": who, "name": record.students[who].name, "pages": pages}


def _asked(record: Record, who: str | None) -> dict[str, list[tuple[Case, Item]]]:
    """Each item as one student has it, or for a spare sheet in every way that the class has it."""
    asked: dict[str, list[tuple[Case, Item]]] = {item: [] for item in record.points}
    for position, problem in enumerate(record.problems):
        for student in [who] if who else record.students:
            variant = record.variants[student][position]
            for name, item in problem.items(variant).items():
                asked[record.item_ids[position][name]].append((problem.cases[variant.case], item))
    return {item: list(dict.fromkeys(ways)) for item, ways in asked.items()}


def _label(cell: Cell, number: str, ways: Sequence[tuple[Case, Item]], language: Language) -> Rich:
    """The item's number, and as much of its symbol, entry and unit as all these ways of asking it share."""
    case, item = ways[0]
    slots, label = [own.slot for _, own in ways], [styled("strong", number), "\N{EN SPACE}"]
    if cell.boxes.kind == "ticks":
        return [*label, _SEVERAL.say(language)] if all(slot.kind == "choices" for slot in slots) else label
    has_entry = [cell.entry < np.prod(slot.shape) for slot in slots]
    if not all(has_entry):
        return [*label, (_IF_ASKED if any(has_entry) else _NOT_ASKED).say(language)]
    if item.symbol and item.slot.kind != "equations" and all(own.symbol == item.symbol for _, own in ways):
        label += [symbol_of(case, item.name), "\N{EN SPACE}"]
    words = [
        _shared([_entry(cell, slot, language) for slot in slots], str(cell.entry + 1)),
        _shared([_unit(slot, language) for slot in slots], _OWN_UNIT.say(language)),
        _shared([f"{arrow}+" if (arrow := sense_arrow(own)) else "" for _, own in ways], ""),
    ]
    return [*label, "\N{EN SPACE}".join(filter(None, words))]


def _shared(texts: Sequence[str], otherwise: str) -> str:
    return texts[0] if len(set(texts)) == 1 else otherwise


def _entry(cell: Cell, slot: Slot, language: Language) -> str:
    if not slot.shape or cell.boxes.kind == "free":
        return ""
    if len(slot.shape) == 1:
        return _ENTRY.fill(entry=cell.entry + 1, count=slot.shape[0]).say(language)
    row, column = divmod(cell.entry, slot.shape[1])
    return _PLACE.fill(row=row + 1, column=column + 1).say(language)


def _unit(slot: Slot, language: Language) -> str:
    unit = unit_asked(slot, language)
    return f"[{unit}]" if unit else ""


def _qr(text: str) -> str:
    """A QR code as a drawing, with no margin."""
    code = zxingcpp.create_barcode(text, zxingcpp.BarcodeFormat.QRCode, ec_level="M")
    dark = np.asarray(zxingcpp.write_barcode_to_image(code, add_quiet_zones=False)) == 0
    edges = np.argwhere(np.diff(dark, axis=1, prepend=False, append=False)).reshape(-1, 4).tolist()
    path = "".join(f"M{start} {y}H{end}v1H{start}z" for y, start, _, end in edges)
    return f"<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 {len(dark)} {len(dark)}'><path d='{path}'/></svg>"
