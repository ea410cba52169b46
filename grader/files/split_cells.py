"""Putting back together a value that an unquoted separator cut into several cells: `3,14` or `(1, 2)`.

Joining the pieces gives back exactly what was typed. The only question is which cells they are.
"""

import re
from typing import Literal, NamedTuple

from grader.files.cells import is_blank, trimmed

# The column after the answer: none, the unit, one that holds numbers, or one that could hold anything.
Neighbour = Literal["none", "unit", "number", "other"]

_MOST_PIECES = 200
_ENDS_WHOLE = re.compile(r"(?<![\d.])(?:\d{1,3}(?:\.\d{3})+|\d+)$")
_RECIPROCAL_UNIT = re.compile(r"\s*1\s*/\s*[^\W\d]")
_STARTS_NUMBER = re.compile(r"\s*[-+−]?\.?\d")
_PLAIN_UNIT = re.compile(r"(?:[^\W\d]\w.*|[k-zK-Z°%].*)?")
_SENSE = re.compile(r"(?i)\s*(?:sentido )?(?:c?cw|(?:anti|counter)?[- ]?(?:clockwise|horari[oa]))\b")
_LETTER = re.compile(r"\s*[a-jA-J]\)?\s*")


class Mended(NamedTuple):
    """A row's cells after mending, and whether they are certainly what was meant."""

    cells: list[str]
    certain: bool


def open_brackets(text: str) -> int:
    """How many brackets the text leaves open."""
    return max(0, _depth(text)) if "(" in text or "[" in text or "{" in text else 0


def _depth(text: str) -> int:
    return sum(map(text.count, "([{")) - sum(map(text.count, ")]}"))


def splits_decimal(left: str, right: str) -> bool:
    """Whether a comma between these two cells could be a decimal comma."""
    return right[:1].isdigit() and _ENDS_WHOLE.search(left[-40:]) is not None


def _continues(left: str, right: str) -> bool:
    """Whether `right` could be more of the value: decimals, another component, choice or word."""
    if not left.strip() or not right.strip() or _RECIPROCAL_UNIT.match(right):
        return False
    return bool(_STARTS_NUMBER.match(right) or (_LETTER.fullmatch(left) and _LETTER.fullmatch(right)))


def _bracketed(cells: list[str], at: int) -> int:
    """How many cells after this one it takes to close its brackets; 0 if they never close."""
    if not open_brackets(cells[at]):
        return 0
    depth = 0
    for pieces, cell in enumerate(cells[at : at + _MOST_PIECES]):
        depth += _depth(cell)
        if depth <= 0:
            return pieces
    return 0


def _pieces(cells: list[str], at: int) -> int:
    """The most cells after this one that could belong to it."""
    end = at + _bracketed(cells, at)
    while end + 1 < len(cells) and end - at < _MOST_PIECES and _continues(cells[end], cells[end + 1]):
        end += 1 + _bracketed(cells, end + 1)
    return end - at


def joined(cells: list[str], at: int, pieces: int, separator: str) -> list[str]:
    """The cells, with the one at `at` and the next `pieces` made into one."""
    if not pieces:
        return cells
    return [*cells[:at], separator.join(cells[at : at + pieces + 1]), *cells[at + pieces + 1 :]]


def mend_answer(cells: list[str], at: int, width: int, separator: str, neighbour: Neighbour) -> Mended:
    """Mend a row of a long table, where only the answer, at `at`, is typed freely."""
    if at + 1 >= len(cells) or (neighbour == "unit" and _is_answer_and_unit(cells, at, width)):
        return Mended(cells, True)
    fits = is_blank(cells[width:])
    if neighbour == "unit" and fits and _is_misplaced(cells, at, separator):
        return Mended(cells, False)
    if not cells[at].strip():
        return Mended(cells, fits and not _may_start_with_comma(cells, at, width, separator, neighbour))
    if separator in ("", "\t"):
        return Mended(cells, fits)
    if neighbour == "none":
        return Mended(joined(cells, at, len(trimmed(cells)) - at - 1, separator), True)
    mend = _mend_overlong if len(cells) > width else _mend_fitting
    return mend(cells, at, width, separator, neighbour)


def _is_answer_and_unit(cells: list[str], at: int, width: int) -> bool:
    """Whether this is the usual row: an answer, and then a unit that could be no part of it."""
    return len(cells) == width and bool(_PLAIN_UNIT.fullmatch(cells[at + 1])) and not open_brackets(cells[at])


def _may_start_with_comma(
    cells: list[str], at: int, width: int, separator: str, neighbour: Neighbour
) -> bool:
    """Whether an empty answer and the cell after it could be one number, such as `,5`."""
    is_cut = separator == "," and neighbour == "other" and len(cells) > width
    return is_cut and not cells[at] and cells[at + 1][:1].isdigit()


def _mend_overlong(cells: list[str], at: int, width: int, separator: str, neighbour: Neighbour) -> Mended:
    """Mend a row that is longer than the header, if its spare cells can all be parts of the answer."""
    pieces, spare = _pieces(cells, at), len(cells) - width
    if neighbour != "unit" and pieces > _bracketed(cells, at):
        # A spare empty cell may be a stray separator at the end of the line.
        is_sure = pieces >= spare and (bool(cells[-1].strip()) or neighbour == "other")
        if not is_sure:
            return Mended(cells, is_blank(cells[width:]) and not splits_decimal(cells[at], cells[at + 1]))
        pieces = spare
    while pieces < spare and _is_afterthought(cells, at + pieces + 1):
        pieces += 1
    mended = joined(cells, at, pieces, separator)
    return Mended(mended, True) if pieces <= spare and is_blank(mended[width:]) else Mended(cells, False)


def _is_misplaced(cells: list[str], at: int, separator: str) -> bool:
    """Whether the unit's cell holds an answer, or a part of one that no separator of this file cut off."""
    unit = cells[at + 1]
    is_number = bool(_STARTS_NUMBER.match(unit)) and not _RECIPROCAL_UNIT.match(unit)
    if not cells[at].strip():
        return is_number or re.fullmatch(r"\s*(?:[a-f]\)?|[(\[].*\d.*)\s*", unit[:200]) is not None
    return is_number and separator != "," and not (separator and _bracketed(cells, at))


def _is_afterthought(cells: list[str], at: int) -> bool:
    """`20 rpm, clockwise`: a sense, or a space after the separator in a row that has none elsewhere."""
    if _SENSE.match(cells[at]):
        return True
    return cells[at].startswith(" ") and bool(cells[at].strip()) and not cells[-1].startswith(" ")


def _mend_fitting(cells: list[str], at: int, width: int, separator: str, neighbour: Neighbour) -> Mended:
    """Mend a row that is no longer than the header, but whose last columns may have been left out."""
    pieces = _pieces(cells, at)
    if not _bracketed(cells, at):
        if not pieces or separator != "," or neighbour == "number":
            return Mended(cells, True)
        if neighbour == "other":
            return Mended(cells, not splits_decimal(cells[at], cells[at + 1]))
        # "1" and "10^3 N" could be units.
        if not splits_decimal(cells[at], cells[at + 1]) or re.match(r"1\s*$|10\s*\^", cells[at + 1]):
            return Mended(cells, False)
    elif neighbour != "unit":
        pieces = _bracketed(cells, at)
    if len(cells) < width or is_blank(cells[at + pieces + 1 :]):
        return Mended(joined(cells, at, pieces, separator), True)
    return Mended(cells, False)


def mend_wide(cells: list[str], first: int, width: int, separator: str) -> Mended:
    """Mend a row of a wide table, whose answers start at `first`."""
    if separator in ("", "\t") or len(cells) > width + _MOST_PIECES:
        return Mended(cells, is_blank(cells[width:]))
    closed = _with_brackets_closed(cells, first, separator)
    if len(closed) == width:
        return Mended(closed, True)
    if len(closed) < width <= len(cells):
        # A bracket left open by mistake has paired with one in a later answer, such as "b)".
        return Mended(cells, False)
    return _mend_decimals(closed, first, width, separator)


def _with_brackets_closed(cells: list[str], at: int, separator: str) -> list[str]:
    """The cells with each pair of brackets in one, from `at` up to a bracket that never closes."""
    while at < len(cells):
        pieces = _bracketed(cells, at)
        if not pieces and open_brackets(cells[at]):
            break
        cells, at = joined(cells, at, pieces, separator), at + 1
    return cells


def _mend_decimals(cells: list[str], first: int, width: int, separator: str) -> Mended:
    """Join numbers at their decimal commas, if that is the only way to make the row fit."""
    joints = [at for at in range(first, len(cells) - 1) if _could_join(cells[at], cells[at + 1], separator)]
    if is_blank(cells[width:]):
        return Mended(cells, not any(splits_decimal(cells[at], cells[at + 1]) for at in joints))
    if len(joints) != len(cells) - width or not cells[-1].strip():
        return Mended(cells, False)
    if not all(splits_decimal(cells[at], cells[at + 1]) for at in joints):
        return Mended(cells, False)
    for at in reversed(joints):
        cells = joined(cells, at, 1, separator)
    return Mended(cells, True)


def _could_join(left: str, right: str, separator: str) -> bool:
    is_choices = _LETTER.fullmatch(left) and _LETTER.fullmatch(right)
    return separator == "," and bool(splits_decimal(left, right) or is_choices or right.startswith(" "))
