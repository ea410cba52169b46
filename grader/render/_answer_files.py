"""The blank files that a student fills in."""

import io
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime

import xlsxwriter

from grader.answers._form import Form, write_form
from grader.course._record import Line, Record
from grader.files._writing import csv_bytes

_HEADER = ("student_id", "item", "answer", "unit", "question", "assignment", "form")
_WIDTHS = (14, 30, 30, 10, 70, 14, 6)
_LONGEST_QUESTION = 70


def blank_csv(record: Record, student_id: str, answers: Mapping[str, str] | None = None) -> bytes:
    separator = ";" if record.assignment.language == "es" else ","
    return csv_bytes(_rows(record, student_id, answers or {}), separator, for_excel=True)


def blank_json(record: Record, student_id: str) -> bytes:
    content = {
        "student_id": student_id,
        "assignment": record.assignment.id,
        "answers": dict.fromkeys(record.points, ""),
        "forms": [_form(record, line) for line in record.lines(student_id)],
    }
    return (json.dumps(content, indent=2, ensure_ascii=False) + "\n").encode()


def blank_xlsx(record: Record, student_id: str) -> bytes:
    """Every cell is formatted as text, or Excel would turn 1/3 into a date."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        sheet = book.add_worksheet("Respuestas" if record.assignment.language == "es" else "Answers")
        text, title, box = (
            book.add_format({"num_format": "@", **style})
            for style in ({}, {"bold": True, "bottom": 1}, {"bg_color": "#FFF8DC", "border": 4})
        )
        for column, width in enumerate(_WIDTHS):
            sheet.set_column(column, column, width, text)
        for number, row in enumerate(_rows(record, student_id, {})):
            for column, cell in enumerate(row):
                style = title if number == 0 else box if _HEADER[column] == "answer" else text
                (sheet.write_string if cell else sheet.write_blank)(number, column, cell, style)
        sheet.freeze_panes(1, 0)
        sheet.set_selection(1, 2, 1, 2)
    return data.getvalue()


def _rows(record: Record, student_id: str, answers: Mapping[str, str]) -> Iterator[Sequence[str]]:
    yield _HEADER
    for line in record.lines(student_id):
        about = (_question(record, student_id, line), record.assignment.id, _form(record, line))
        yield student_id, line.id, answers.get(line.id, ""), line.item.slot.unit.text, *about


def _form(record: Record, line: Line) -> str:
    """What `grader check` needs to read the answer."""
    return write_form(Form(line.id, line.item.symbol, record.assignment.language, line.item.slot))


def _question(record: Record, student_id: str, line: Line) -> str:
    """A reminder of what the sheet asks, in plain text with no separator in it."""
    case = record.problems[line.position].cases[record.variants[student_id][line.position].case]
    # A question is too long to repeat, so it goes by its problem's title.
    label = (case.spec.title if case.spec.questions else line.item.label).say(record.assignment.language)
    label = re.sub(
        r"\$([^$]+)\$",
        lambda math: re.sub(r"\w+", lambda name: case.symbols.get(name[0], name[0]), math[1]),
        label,
    )
    label = re.sub(r"\s*[,;]\s*", " ", re.sub(r"norm\(([^()]*)\)", r"|\1|", label))
    return label if len(label) <= _LONGEST_QUESTION else label[:_LONGEST_QUESTION].rpartition(" ")[0] + "…"
