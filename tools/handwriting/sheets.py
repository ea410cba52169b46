"""Fill in a printed answer sheet by simulated hand."""

import re
from string import ascii_lowercase
from typing import Literal

import numpy as np
import pypdfium2

from grader.course.paper.layout import Boxes, Cell, Row
from tools.handwriting.scribe import SCALE, Area, Scribe

Manner = Literal["clean", "overwritten", "struck", "crossed", "left standing"]
"""How a first thought was put right: digit by digit on top of it, or in the spare row, after striking out the whole
first row, crossing out its wrong digits or leaving it as it was."""


def printed_page(sheets: pypdfium2.PdfDocument, index: int) -> np.ndarray:
    """A page of answer-sheets.pdf, counted from 0, as paper for a scribe."""
    return np.array(sheets[index].render(scale=SCALE * 25.4 / 72, grayscale=True).to_pil().convert("L"))


def write_row(scribe: Scribe, row: Row, boxes: Boxes, text: str) -> None:
    """Write an answer such as `-12.5`, `3/4` or `b`."""
    if row.ticks:
        for letter in re.findall("[a-z]", text):
            scribe.tick(Area(*row.ticks[ascii_lowercase.index(letter)]))
        return
    _tick_sign(scribe, row, text)
    for character, box in zip(spaced(text, boxes), row.digits, strict=True):
        if character != " ":
            scribe.write(int(character), Area(*box))


def write_cell(scribe: Scribe, cell: Cell, text: str, manner: Manner = "clean", first: str = "") -> None:
    """Write the answer `text`. In any manner but a clean one, `first` is written before it and put right."""
    row, spare = cell.rows
    if manner == "clean":
        write_row(scribe, row, cell.boxes, text)
        return
    if manner == "overwritten":
        _overwrite(scribe, row, cell.boxes, first, text)
        return
    write_row(scribe, row, cell.boxes, first)
    if manner == "struck":
        scribe.strike(Area(*_written_part(row, cell.boxes, first, whole=scribe.dice.random() < 0.5)))
    if manner == "crossed":
        for old, new, box in zip(
            spaced(first, cell.boxes), spaced(text, cell.boxes), row.digits, strict=True
        ):
            if old not in (new, " "):
                scribe.cross_out(Area(*box))
    write_row(scribe, spare, cell.boxes, text)


def spaced(text: str, boxes: Boxes) -> str:
    """A number's digit for each box, or a space. It is longer than the row if the number does not fit."""
    before, _, after = text.lstrip("-").replace("/", ".").partition(".")
    return before.rjust(boxes.before) + after.ljust(boxes.after)


def _tick_sign(scribe: Scribe, row: Row, text: str) -> None:
    if text.startswith("-"):
        assert row.sign, f"There is no box for the sign of {text}."
        scribe.tick(Area(*row.sign))


def _overwrite(scribe: Scribe, row: Row, boxes: Boxes, first: str, text: str) -> None:
    """The two numbers fill the same boxes, and have the same sign."""
    _tick_sign(scribe, row, text)
    for old, new, box in zip(spaced(first, boxes), spaced(text, boxes), row.digits, strict=True):
        if old != new:
            scribe.overwrite(int(old), int(new), Area(*box))
        elif new != " ":
            scribe.write(int(new), Area(*box))


def _written_part(row: Row, boxes: Boxes, text: str, whole: bool) -> tuple[float, float, float, float]:
    if row.ticks:
        return row.ticks[0].including(row.ticks[-1])
    used = [
        box
        for box, character in zip(row.digits, spaced(text, boxes), strict=True)
        if whole or character != " "
    ]
    return used[0].including(used[-1])
