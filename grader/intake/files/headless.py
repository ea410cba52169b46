"""Answers with no header above them: `P1.v_B = 3` lines, or rows that start with the item or the id."""

import re

from grader.files.cells import Row, Sheet
from grader.files.delimited import SEPARATORS, all_rows, split_lines
from grader.files.grid import Table
from grader.files.markdown import unmarked
from grader.intake.files.answer_lines import split_answer_lines
from grader.intake.files.items import ITEM_NAME, Items

_LOOKED_AT = 200
_OPENING = 20_000
_MAY_HAVE_NUMBERS = re.compile(r"(?i)\d[-–_.() ]{0,4}[a-z]{1,2}\b|\b[a-z]\)")


def table_without_header(content: str | Sheet, items: Items) -> Table | None:
    """The answers as a table under a made-up header, or None if no row names an item."""
    if isinstance(content, Sheet):
        return _table(_split(content.rows, items), "", content.name, items)
    lines = split_lines(content)
    opening = unmarked(content[:_OPENING])
    has_ids = any(map(items.named, ITEM_NAME.findall(opening)[:_LOOKED_AT]))
    if not has_ids and not (items.numbers and _MAY_HAVE_NUMBERS.search(opening)):
        return None
    rows = _split([Row(number, [line]) for number, line in enumerate(lines, 1) if line.strip()], items)
    tables = [_table(rows, "", "", items)]
    tables += [_table(all_rows(lines, sign), sign, "", items) for sign in SEPARATORS if sign in content]
    return max(
        filter(None, tables), key=lambda table: _count(table.rows, len(table.header) - 2, items), default=None
    )


def _split(rows: list[Row], items: Items) -> list[Row]:
    """The rows, with each that is one line of text split into its label and its answer."""
    single = [row for row in rows if len(row.cells) == 1]
    cells = split_answer_lines([row.cells[0] for row in single], items)
    split = dict(zip((row.number for row in single), cells, strict=True))
    return [Row(row.number, split.get(row.number, row.cells)) for row in rows]


def _is_item(cell: str, items: Items) -> bool:
    """Only full names and numbers count here, or any notes with a line `mass = 3` would pass for answers."""
    label = unmarked(cell[:200]).strip()
    if (name := ITEM_NAME.match(label)) and items.named(name[0]):
        rest = label[name.end() :]
    elif (typed := items.number_in(label)) and items.match(label)[0]:
        rest = ITEM_NAME.sub("", typed.rest)
    else:
        return False
    # With an answer after the name, it is a line that was cut at its decimal comma.
    return not re.search(r"[:=(]|(?<![\w^])\d", re.sub(r"\([^()]*\)", "", rest))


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
