"""report.xlsx: the tables that people open, headed in the assignment's language."""

import io
from collections.abc import Mapping

import pandas as pd

from grader._language import Language, Phrase
from grader.reports._words import HEADINGS, STATUSES

_WIDEST = 70


def workbook(sheets: Mapping[Phrase, pd.DataFrame], language: Language) -> bytes:
    data = io.BytesIO()
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with pd.ExcelWriter(data, engine="xlsxwriter", engine_kwargs={"options": options}) as writer:
        for name, table in sheets.items():
            _write_sheet(writer, name.say(language), _translated(table, language))
    return data.getvalue()


def _translated(table: pd.DataFrame, language: Language) -> pd.DataFrame:
    if "status" in table:
        table = table.assign(
            status=table["status"].map({key: word.say(language) for key, word in STATUSES.items()})
        )
    return table.rename(columns={key: heading.say(language) for key, heading in HEADINGS.items()})


def _write_sheet(writer: "pd.ExcelWriter", name: str, table: pd.DataFrame) -> None:
    book = writer.book
    sheet = book.add_worksheet(name)
    # XlsxWriter takes "{=...}" for a formula whatever its options say.
    sheet.add_write_handler(
        str, lambda _, row, column, text, *style: sheet.write_string(row, column, text, *style) if text else 0
    )
    table.to_excel(writer, sheet_name=name, index=False, header=False, startrow=1, freeze_panes=(1, 1))
    sheet.write_row(
        0, 0, list(table.columns), book.add_format({"bold": True, "bottom": 1, "bg_color": "#EEEEEE"})
    )
    sheet.autofilter(0, 0, len(table), len(table.columns) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    for index, (heading, column) in enumerate(table.items()):
        style: dict[str, object] = {
            "valign": "top",
            "num_format": "0.00" if column.dtype.kind == "f" else "0",
        }
        longest = 0
        if column.dtype.kind not in "fi":
            style |= {"num_format": "@", "text_wrap": True}
            longest = max(map(len, column.astype(str)), default=0)
        sheet.set_column(
            index, index, min(_WIDEST, max(len(str(heading)) + 4, longest + 2)), book.add_format(style)
        )
