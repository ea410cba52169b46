"""Answers with no header above them: `P1.v_B = 3` lines, or rows that start with the item or the id."""

import re

from grader.files.cells import Row, Sheet
from grader.files.delimited import SEPARATORS, all_rows, split_lines
from grader.files.grid import Table
from grader.intake.files.items import ITEM_NAME, Items

_LABELLED = re.compile(r"\s*(?:[-*•] )?([^:=,;\t]{1,60})[:=](.*)")
_LOOKED_AT = 200


def table_without_header(content: str | Sheet, items: Items) -> Table | None:
    """The answers as a table under a made-up header, or None if no row names an item."""
    if isinstance(content, Sheet):
        rows = [_labelled(row) if len(row.cells) == 1 else row for row in content.rows]
        return _table(rows, "", content.name, items)
    lines = split_lines(content)
    if not any(_is_item(word, items) for word in re.split(r'[\n:=,;\t|"]', content[:5000])[:_LOOKED_AT]):
        return _spaced(lines, items)
    rows = [_labelled(Row(number, [line])) for number, line in enumerate(lines, 1) if line.strip()]
    tables = [_table(rows, "", "", items)]
    tables += [_table(all_rows(lines, sign), sign, "", items) for sign in SEPARATORS if sign in content]
    return max(
        filter(None, tables), key=lambda table: _count(table.rows, len(table.header) - 2, items), default=None
    )


def _spaced(lines: list[str], items: Items) -> Table | None:
    rows = [Row(number, line.split(None, 1)) for number, line in enumerate(lines, 1) if line.strip()]
    return _table(rows, "", "", items)


def _labelled(row: Row) -> Row:
    match = _LABELLED.fullmatch(row.cells[0])
    return Row(row.number, [match[1], match[2]]) if match else row


def _is_item(cell: str, items: Items) -> bool:
    """Only full names count here, or any notes with a line `mass = 3` would pass for answers."""
    return bool(ITEM_NAME.fullmatch(cell.strip()) and items.named(cell))


def _count(rows: list[Row], column: int, items: Items) -> int:
    return sum(
        len(row.cells) > column + 1 and _is_item(row.cells[column], items) for row in rows[:_LOOKED_AT]
    )


def _table(rows: list[Row], separator: str, sheet: str, items: Items) -> Table | None:
    for header in (["item", "answer"], ["student_id", "item", "answer"]):
        column = len(header) - 2
        if _count(rows, column, items):
            start = next(at for at, row in enumerate(rows) if _count([row], column, items))
            return Table(header, rows[start:], rows[:start], separator, sheet)
    return None
