"""An instructor's small tables, in any encoding, separator or workbook format."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from grader.files.cells import Moment, Row, distrust, is_blank
from grader.files.file_errors import MAX_FILE_BYTES, FileError
from grader.files.formats import open_content
from grader.files.grid import Table, find_tables
from grader.files.headings import ANY_ID, COMMENT, heading_key, locate, refuse_repeats
from grader.files.split_cells import joined, mend_wide, open_brackets, splits_decimal
from grader.files.text import squash, tidy
from grader.messages.errors import GraderError, system_cause
from grader.messages.message import Message, located

_NO_HEADER = Message("no-header", "No row has the headings {headings}. Put them in the first row.")
_SEVERAL = Message("several-tables", "The sheets {first} and {second} both hold this table. Keep one.")
_CANNOT_OPEN = Message("cannot-open", "cannot be opened ({why}). Check the path.")
_NOT_TIMES = {"points", "answer", "student_id", "id_number", "item"}


@dataclass(frozen=True)
class NamedRow:
    """A row's number, and its cells by column."""

    row: int
    cells: dict[str, str]


def read_records(
    data: bytes, columns: Mapping[str, Sequence[str]], required: Sequence[str]
) -> list[NamedRow]:
    """The rows of a table. `columns` gives each column's other headings. Rows that start with # are comments.

    A workbook's date comes as ISO text, but is refused under student_id, item, points and answer.
    """
    table, found = _located(data, columns, required)
    records = []
    for row in without_comments(table.rows):
        cells = pick(table, Row(row.number, _fitted(table, row, found)), found)
        records.append(NamedRow(row.number, {column: cells.get(column, "") for column in columns}))
    return records


def whole_table(
    data: bytes, columns: Mapping[str, Sequence[str]], required: Sequence[str]
) -> tuple[Table, dict[str, int]]:
    """The same table with its comments and its other columns, each cell under its heading; and where `columns` are."""
    table, found = _located(data, columns, required)
    fitted = {row.number: Row(row.number, _fitted(table, row, found)) for row in without_comments(table.rows)}
    return replace(table, rows=[fitted.get(row.number, row) for row in table.rows]), found


def _located(
    data: bytes, columns: Mapping[str, Sequence[str]], required: Sequence[str]
) -> tuple[Table, dict[str, int]]:
    headings = {column: [squash(name) for name in (column, *others)] for column, others in columns.items()}

    def score(cells: list[str]) -> int:
        found = locate(cells, headings)
        return len(found) if all(column in found for column in required) else 0

    tables = find_tables(open_content(data), score)
    if not tables:
        raise FileError(_NO_HEADER.fill(headings=", ".join(required or columns)))
    if len(tables) > 1:
        raise FileError(_SEVERAL.fill(first=tables[0].sheet, second=tables[1].sheet))
    found = locate(tables[0].header, headings)
    refuse_repeats(tables[0].header, found)
    return tables[0], found


def without_comments(rows: list[Row]) -> Iterator[Row]:
    """The rows that are not comments, which start with #."""
    for row in rows:
        first = row.cells[0].strip()
        if not (first == "#" or first.startswith("# ") or (first[:1] == "#" and is_blank(row.cells[1:]))):
            yield row


def pick(table: Table, row: Row, found: Mapping[str, int]) -> dict[str, str]:
    """A row's tidy cells by column. Raises for a cell that a workbook has spoilt."""
    picked = {}
    for column, index in found.items():
        cell = row.cells[index] if index < len(row.cells) else ""
        is_time = isinstance(cell, Moment) and column not in _NOT_TIMES
        if type(cell) is not str and not is_time and (why := distrust(cell, table.place(row.number, index))):
            raise FileError(why)
        picked[column] = tidy(cell)
    return picked


def _fitted(table: Table, row: Row, found: Mapping[str, int]) -> list[str]:
    """The row's cells under their headings, or a refusal when a comma may have cut a number in two."""
    keys = [heading_key(heading) for heading in table.header]
    cells, width = row.cells, len(keys)
    free = [at for name, at in found.items() if keys[at] not in ANY_ID and name not in ("student_id", "item")]
    if table.separator in ("", "\t"):
        if not is_blank(cells[width:]):
            raise table.spill(row)
        return cells
    if len(cells) > width and keys[-1] in COMMENT and not cells[width - 1][:1].isdigit():
        is_whole = not any(map(open_brackets, cells[: width - 1]))
        if is_whole and not _cut_numbers(cells[:width], keys, free, table.separator):
            return joined(cells, width - 1, len(cells) - width, table.separator)
    cells, certain = mend_wide(cells, min(free, default=0), width, table.separator)
    if not certain or _cut_numbers(cells, keys, free, table.separator):
        raise table.spill(row)
    return cells


def _cut_numbers(cells: list[str], keys: list[str], free: list[int], separator: str) -> bool:
    """Whether `1,5` may stand in two columns of a row that leaves out its last, optional one."""
    return separator == "," and any(
        splits_decimal(cells[at], cells[at + 1])
        and "," not in cells[at]
        and keys[at + 1] not in ANY_ID
        and (cells[at + 1].strip().isdigit() or keys[at] not in ("points", *COMMENT))
        for at in free
        if at + 1 < min(len(cells), len(keys)) and ":" not in cells[at] + cells[at + 1]
    )


@contextmanager
def instructor_file(path: Path) -> Iterator[bytes]:
    """The file's bytes. Any FileError about it becomes a GraderError that names it."""
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise GraderError(located(path, _CANNOT_OPEN.fill(why=system_cause(error)))) from None
    try:
        yield data
    except FileError as error:
        raise GraderError(located(path, error.message)) from None
