"""report.xlsx: the tables that people open, headed in the assignment's language."""

import io
import math
from collections.abc import Mapping
from typing import Any

import pandas as pd
from xlsxwriter import Workbook

from grader.messages.language import Language
from grader.messages.message import Message
from grader.reports.words import EVIDENCE, HEADINGS, STATUSES

_Layout = tuple[dict[str, object], dict[int, int]]  # a column's style, and the length of its text in each row

_NARROWEST, _WIDEST = 12, 60
_LINE_HEIGHT, _MOST_LINES = 15, 25
_HEADING = {"bold": True, "bottom": 1, "bg_color": "#EEEEEE", "text_wrap": False}
_CODES = {"status": STATUSES, "evidence": EVIDENCE}


def workbook(sheets: Mapping[Message, pd.DataFrame], language: Language) -> bytes:
    """The bytes of an Excel file with these sheets."""
    data = io.BytesIO()
    with Workbook(data, {"in_memory": True}) as book:
        for name, table in sheets.items():
            _write_sheet(book, name.say(language), _translated(table, language))
    return data.getvalue()


def _translated(table: pd.DataFrame, language: Language) -> pd.DataFrame:
    for name, words in _CODES.items():
        if name in table:
            table = table.assign(
                **{name: table[name].map({k: word.say(language) for k, word in words.items()})}
            )
    return table.rename(columns={key: heading.say(language) for key, heading in HEADINGS.items()})


def _write_sheet(book: Any, name: str, table: pd.DataFrame) -> None:
    sheet = book.add_worksheet(name)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(table), len(table.columns) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    lines: dict[int, int] = {}
    for index, (heading, column) in enumerate(table.items()):
        write = _write_numbers if column.dtype.kind in "fi" else _write_texts
        style, lengths = write(sheet, index, column)
        width = min(_WIDEST, max(_NARROWEST, len(str(heading)) + 5, max(lengths.values(), default=0) + 2))
        sheet.set_column(index, index, width, book.add_format({"valign": "top", **style}))
        sheet.write_string(0, index, str(heading), book.add_format(style | _HEADING))
        for row, length in lengths.items():
            if length > width - 2:
                lines[row] = max(lines.get(row, 1), math.ceil(1.1 * length / width))
    # LibreOffice does not make a row taller to fit its wrapped text.
    for row, count in lines.items():
        sheet.set_row(row, _LINE_HEIGHT * min(count, _MOST_LINES))


def _write_numbers(sheet: Any, index: int, column: "pd.Series[Any]") -> _Layout:
    for row, cell in enumerate(column.tolist(), 1):
        if math.isfinite(cell):
            sheet.write_number(row, index, cell)
    return {"num_format": "0.00" if column.dtype.kind == "f" else "#,##0", "align": "right", "indent": 2}, {}


def _write_texts(sheet: Any, index: int, column: "pd.Series[Any]") -> _Layout:
    """Always as strings, so that nothing a user typed becomes a formula or a link."""
    lengths = {}
    for row, text in enumerate(map(str, column.fillna("").tolist()), 1):
        if text:
            sheet.write_string(row, index, text)
            lengths[row] = len(text)
    return {"num_format": "@", "text_wrap": True}, lengths
