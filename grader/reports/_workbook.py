"""report.xlsx: the tables that people open, headed in the assignment's language."""

import io
import math
from collections.abc import Mapping
from typing import Any

import pandas as pd
from xlsxwriter import Workbook

from grader._language import Language, Phrase
from grader.reports._words import EVIDENCE, HEADINGS, STATUSES

_WIDEST = 60
_CODES = {"status": STATUSES, "evidence": EVIDENCE}


def workbook(sheets: Mapping[Phrase, pd.DataFrame], language: Language) -> bytes:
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
    bold = book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE"})
    for index, (heading, column) in enumerate(table.items()):
        sheet.write_string(0, index, str(heading), bold)
        if column.dtype.kind in "fi":
            style: dict[str, object] = {"num_format": "0.00" if column.dtype.kind == "f" else "#,##0"}
            write, longest = sheet.write_number, 0
            cells = {row: cell for row, cell in enumerate(column.tolist(), 1) if math.isfinite(cell)}
        else:
            # Always as a string, so that nothing a user typed becomes a formula or a link.
            style, write = {"num_format": "@", "text_wrap": True}, sheet.write_string
            cells = {row: str(cell) for row, cell in enumerate(column.fillna("").tolist(), 1) if cell != ""}
            longest = max(map(len, cells.values()), default=0)
        width = min(_WIDEST, max(len(str(heading)) + 4, longest + 2))
        sheet.set_column(index, index, width, book.add_format({"valign": "top", **style}))
        for row, cell in cells.items():
            write(row, index, cell)
