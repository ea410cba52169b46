"""Cells, rows and sheets. A cell is text; its subclass keeps what a workbook knew about it."""

from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from grader.messages.message import Message


class Number(str):
    """A number written by a program, so its point is a decimal point."""


class Moment(str):
    """A workbook's date or time, in ISO form."""


class Failure(str):
    """A workbook's error value, such as #DIV/0!."""


class Unsaved(str):
    """A formula whose result the workbook does not hold."""


@dataclass(slots=True)
class Row:
    number: int
    cells: list[str]


class Sheet(NamedTuple):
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
}


def distrust(cell: str, place: Message) -> Message | None:
    """The code and the message for a cell that does not hold what was typed into it."""
    found = _DISTRUST.get(type(cell))
    return found.fill(place=place, text=cell) if found else None


def number_cell(value: float, digits: int = 0) -> Number:
    """Every figure of the value; a whole number is padded with zeros to `digits`."""
    if value.is_integer() and abs(value) < 1e15:
        return Number(str(int(value)).zfill(digits))
    return Number(repr(value))


def moment_cell(moment: datetime) -> Moment:
    return Moment(moment.isoformat(" ", "seconds").removesuffix(" 00:00:00"))


def column_letters(index: int) -> str:
    rest, last = divmod(index, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def is_blank(cells: list[str]) -> bool:
    return not "".join(cells).strip()


def trimmed(cells: list[str]) -> list[str]:
    """Without the empty cells at the end."""
    end = len(cells)
    while end and not cells[end - 1].strip():
        end -= 1
    return cells[:end]


def raised(text: str) -> str:
    """Text that was set as a superscript, in characters that say so."""
    if text.strip(" 0123456789+-−"):
        return text if text.strip() in ("o", "º", "°", "ª") else f"^({text})"
    return text.translate(str.maketrans("0123456789+-−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻"))
