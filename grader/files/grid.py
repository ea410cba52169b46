"""Finding the table in a text or a sheet: its separator, its header and its rows."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from grader.files.cells import Row, Sheet, column_letters, is_blank, trimmed
from grader.files.delimited import SEPARATORS, all_rows, split_line, split_lines, split_rows
from grader.files.file_errors import CELLS, COLUMNS, MAX_CELLS, MAX_COLUMNS, FileError, check_limit
from grader.files.split_cells import open_brackets
from grader.messages.excerpts import excerpt
from grader.messages.message import Message

# How many of a row's cells are headings that the reader knows; 0 when the row cannot be its header.
Score = Callable[[list[str]], int]
_TITLE_ROWS = 50
_SURE = 3
_SPILL = Message(
    "spill",
    'The cells of {place} do not fit the header: "{text}". A comma or semicolon may have cut a value in two. '
    "Put that value in double quotes, or write it with a decimal point.",
)


@dataclass(frozen=True)
class Table:
    """A header, the rows under it, and those above it."""

    header: list[str]
    rows: list[Row]
    above: list[Row]
    separator: str  # "" in a workbook, where nothing can spill
    sheet: str = ""  # named only when the workbook has several

    def place(self, row: int, column: int | None = None) -> Message:
        """A row or a cell, as a message names it."""
        return _place(self.sheet, row, column)

    def spill(self, row: Row) -> FileError:
        """The error for a row whose cells cannot be put under the headings."""
        text = excerpt((self.separator or " | ").join(row.cells))
        return FileError(_SPILL.fill(place=self.place(row.number), text=text))


@lru_cache(maxsize=4096)
def _place(sheet: str, row: int, column: int | None) -> Message:
    if column is None:
        place = Message("place", "row {row}", row=row)
    else:
        place = Message("place", "cell {cell}", cell=f"{column_letters(column)}{row}")
    return Message("place", "sheet {sheet}, {place}", sheet=sheet, place=place) if sheet else place


def find_tables(content: str | list[Sheet], score: Score) -> list[Table]:
    """The table of a text, or of each visible sheet that has one."""
    if isinstance(content, str):
        tables = [table_in_text(content, score)]
    else:
        tables = [table_in_sheet(sheet, score) for sheet in named(content) if not sheet.hidden]
    return [table for table in tables if table]


def named(sheets: list[Sheet]) -> list[Sheet]:
    """The sheets that hold something. One alone needs no name in messages."""
    used = [sheet for sheet in sheets if sheet.rows]
    return used if len(used) > 1 else [sheet._replace(name="", hidden=False) for sheet in used]


def table_in_text(text: str, score: Score) -> Table | None:
    """The table under the best-scoring header, with whichever separator gives it; None if none does."""
    lines = split_lines(text)
    best, separator, at = 0, "", 0
    for candidate in sorted(SEPARATORS, key=lines[0].count, reverse=True):
        points, index = _best_header(split_rows(lines, candidate), score)
        if points > best:
            best, separator, at = points, candidate, index
        if best >= _SURE:
            break
    if best:
        rows = all_rows(lines, separator)
        # A comma file that a Spanish Excel held in column A comes back with ";" at the end of its lines.
        is_padded = separator != ";" and rows[at].cells[-1].endswith(";")
        if best > 1 and not is_padded:
            return _table(rows, at, separator, "")
    for outer in ";,":
        if _table_in_one_column(list(islice(split_rows(lines, outer), _TITLE_ROWS)), score, ""):
            return _table_in_one_column(all_rows(lines, outer), score, "")
    return _table(rows, at, separator, "") if best else None


def table_in_sheet(sheet: Sheet, score: Score) -> Table | None:
    """The table under the best-scoring header of a sheet, or None."""
    points, at = _best_header(sheet.rows, score)
    if points < 2 and (table := _table_in_one_column(sheet.rows, score, sheet.name)):
        return table
    return _table(sheet.rows, at, "", sheet.name) if points else None


def _best_header(rows: Iterable[Row], score: Score) -> tuple[int, int]:
    best, at, is_comment = 0, 0, False
    looked_at = 0
    for index, row in enumerate(islice(rows, _TITLE_ROWS)):
        if looked_at > MAX_COLUMNS:
            break
        looked_at += len(row.cells)
        points = score(row.cells[:MAX_COLUMNS])
        # A comment may list the columns; it is the header only if nothing below it is.
        if points > best or (is_comment and points > 1 and points >= best - 1):
            best, at, is_comment = points, index, row.cells[0].startswith("#")
        if best >= _SURE and not is_comment:
            break
    return best, at


def _table(rows: list[Row], at: int, separator: str, sheet: str) -> Table:
    header = trimmed(rows[at].cells)
    check_limit(len(header), MAX_COLUMNS, COLUMNS)
    body = [row for row in rows[at + 1 :] if row.cells != rows[at].cells]
    if separator and len(header) > 1:
        body = [_unquoted(row, separator, len(header)) for row in body]
    if len(header) < len(rows[at].cells):
        body = without_padding(body, len(header), len(rows[at].cells))
    return Table(header, body, rows[:at], separator, sheet)


def without_padding(rows: list[Row], width: int, padded: int) -> list[Row]:
    """Cut the rows to `width` if every one ends in the same spare separators, which are then no spill."""
    if all(len(row.cells) == padded and is_blank(row.cells[width:]) for row in rows):
        return [Row(row.number, row.cells[:width]) for row in rows]
    return rows


def _unquoted(row: Row, separator: str, width: int) -> Row:
    """Excel quotes a whole line into one cell when it has quotes of its own."""
    if separator in row.cells[0] and is_blank(row.cells[1:]):
        cells = split_line(row.cells[0], separator)
        if len(cells) >= width:
            return Row(row.number, cells)
    return row


def _table_in_one_column(rows: list[Row], score: Score, sheet: str) -> Table | None:
    """A CSV that a spreadsheet opened with the wrong separator, so that each line went into one cell."""
    for separator in SEPARATORS:
        points, at = _best_header((_unwrapped(row, separator) for row in rows), score)
        if points > 1:
            check_limit(sum(row.cells[0].count(separator) for row in rows), MAX_CELLS, CELLS)
            return _table([_unwrapped(row, separator) for row in rows], at, separator, sheet)
    return None


def _unwrapped(row: Row, separator: str) -> Row:
    line, *beside = trimmed(row.cells)
    while beside and len(line) < 1000 and open_brackets(line):
        line += ";" + beside.pop(0)
    # The gap keeps what was typed in column B from passing for the decimals of the line's last number.
    return Row(row.number, split_line(line, separator) + (["", *beside] if beside else []))
