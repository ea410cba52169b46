"""Cells, rows and sheets. A cell is text; its subclass keeps what a workbook knew about it."""

from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from grader.messages.message import Message


class NumberCell(str):
    """A number written by a program, so its point is a decimal point."""


class Moment(str):
    """A workbook's date or time, in ISO form."""


class Failure(str):
    """A workbook's error value, such as #DIV/0!."""


class Unsaved(str):
    """A formula whose result the workbook does not hold."""


class Struck(str):
    """A workbook's cell that is struck through as a whole."""


class Dashed(str):
    """An answer after a dash, which may be a minus sign or may only part it from its item."""


@dataclass(slots=True)
class Row:
    """A row's cells, and its number as a spreadsheet shows it."""

    number: int
    cells: list[str]


class Sheet(NamedTuple):
    """One sheet of a workbook, without its blank rows."""

    name: str
    rows: list[Row]
    hidden: bool = False


_DISTRUST: dict[type, Message] = {
    Moment: Message(
        "date-cell",
        "The spreadsheet turned this cell ({place}) into a date or time, {text}. "
        "Format the cell as text and type it again.",
    ),
    Failure: Message(
        "error-cell", "This cell ({place}) holds the spreadsheet error {text}. Type the value itself."
    ),
    Unsaved: Message(
        "unsaved-formula",
        "This cell ({place}) holds a formula with no saved result. Open the file in Excel and save it.",
    ),
    Struck: Message(
        "struck-cell", "This cell ({place}) is struck through. Empty it, or take the line off {text}."
    ),
    Dashed: Message(
        "dash-or-minus",
        'The dash in "{text}" ({place}) may or may not be a minus sign. Write "=" between the item and its answer.',
    ),
}


def distrust(cell: str, place: Message) -> Message | None:
    """Why a cell does not hold what was typed into it, or None if it does."""
    found = _DISTRUST.get(type(cell))
    return found.fill(place=place, text=cell) if found else None


def number_cell(value: float, digits: int = 0) -> NumberCell:
    """The cell of a number, with all its figures. A whole number is padded with zeros to `digits`."""
    if value.is_integer() and abs(value) < 1e15:
        return NumberCell(str(int(value)).zfill(digits))
    return NumberCell(repr(value))


def moment_cell(moment: datetime) -> Moment:
    """The cell of a date, with its time unless that is midnight."""
    return Moment(moment.isoformat(" ", "seconds").removesuffix(" 00:00:00"))


def column_letters(index: int) -> str:
    """A column's name in a spreadsheet: A for 0, and AA for 26."""
    rest, last = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def is_blank(cells: list[str]) -> bool:
    """Whether the cells hold nothing but space."""
    return not "".join(cells).strip()


def trimmed(cells: list[str]) -> list[str]:
    """The cells without the empty ones at the end."""
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return cells[:end]


def raised(text: str) -> str:
    """Text that was set as a superscript, in characters that say so."""
    if text.strip(" 0123456789+-−–"):
        return text if text.strip() in ("o", "º", "°", "ª") else f"^({text})"
    return text.translate(str.maketrans("0123456789+-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻"))


def lowered(text: str) -> str:
    """Text that was set as a subscript, in characters that say so."""
    if not text.strip(" 0123456789"):
        return text.translate(str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉"))
    return f"_{text}"
