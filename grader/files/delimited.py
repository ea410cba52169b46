"""Splitting text into rows and cells."""

import csv
import re
from collections.abc import Iterator
from itertools import count

from grader.files.cells import Row, is_blank
from grader.files.file_errors import CELLS, MAX_CELLS, MAX_FILE_BYTES, MAX_ROWS, ROWS, FileError, check_limit
from grader.messages.message import Message

SEPARATORS = ",;\t|"
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_QUOTES = Message(
    "stray-quotes", "From row {row} on, the quotation marks do not pair up. Close or remove them."
)

# One overlong answer must not make a whole class's table unreadable.
csv.field_size_limit(max(csv.field_size_limit(), MAX_FILE_BYTES))


def split_lines(text: str) -> list[str]:
    """The lines, with Excel's `sep=;` line emptied: the header shows the separator anyway."""
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    check_limit(text.count("\n"), MAX_ROWS, ROWS)
    check_limit(max(map(text.count, SEPARATORS)), MAX_CELLS, CELLS)
    lines = text.split("\n")
    if _DECLARED.fullmatch(lines[0].strip(" ")):
        lines[0] = ""
    return lines


def split_line(line: str, separator: str) -> list[str]:
    """One line's cells. Spaces stay, because `3, 14` is not `3,14`."""
    if '"' not in line:
        return line.split(separator)
    spaced = f'{separator} "' in line or line.startswith(' "')
    line = line.replace("\r", " ").replace("\n", " ")
    return next(csv.reader([line], delimiter=separator, skipinitialspace=spaced))


def all_rows(lines: list[str], separator: str) -> list[Row]:
    """What `split_rows` gives, in one pass where every line is a row and no quotation mark follows a space."""
    if ' "' not in "\n".join(lines):
        split = list(csv.reader(lines, delimiter=separator))
        if len(split) == len(lines):
            return [Row(number, cells) for number, cells in enumerate(split, 1) if not is_blank(cells)]
    return list(split_rows(lines, separator))


def split_rows(lines: list[str], separator: str) -> Iterator[Row]:
    """The rows that are not blank, numbered as a spreadsheet would."""
    at = wasted = 0
    for number in count(1):
        if at >= len(lines):
            return
        cells, used = split_line(lines[at], separator), 1
        if lines[at].count('"') % 2:
            whole, read = _cell_of_many_lines(lines, at, separator)
            if whole:
                cells, used = whole, read
            elif (
                wasted := wasted + sum(len(line) + 100 for line in lines[at : at + read])
            ) > MAX_FILE_BYTES * 2:
                raise FileError(_QUOTES.fill(row=number))
        at += used
        if not is_blank(cells):
            yield Row(number, cells)


def _cell_of_many_lines(lines: list[str], at: int, separator: str) -> tuple[list[str], int]:
    """The row that starts at this line and the lines read; no cells if a stray quote would swallow rows."""
    following = (lines[index] + "\n" for index in range(at, len(lines)))
    reader = csv.reader(following, delimiter=separator, strict=True)
    try:
        cells = next(reader)
    except csv.Error:
        return [], reader.line_num
    row_start = rf"\n(?:[^\n{separator}]*[{separator}])?P\d+\.\w+[{separator}]"
    return ([] if any(re.search(row_start, cell) for cell in cells) else cells), reader.line_num
