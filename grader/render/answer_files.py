"""The blank files that a student fills in."""

import io
import json
import re
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime
from functools import lru_cache

import xlsxwriter

from grader.answers.field_names import Stamp
from grader.answers.form import Form, write_form
from grader.bank.markup import MARKUP
from grader.bank.pictures import PICTURE
from grader.bank.problem import Case
from grader.course.record import Line, Record
from grader.files.fields import PLACEHOLDER
from grader.files.writing import csv_for_excel
from grader.messages.language import Language
from grader.messages.message import Message
from grader.render.blocks import Rich
from grader.render.pdf_form import FormItem, SheetForm
from grader.render.plain import plain_text
from grader.render.view import inline_math

_HEADER = ("student_id", "item", "answer", "unit", "question", "assignment", "form", "issue")
_WIDTHS = (14, 34, 30, 10, 70, 14, 6, 10)
_LONGEST_QUESTION = 70
_TAB = Message("answers-tab", "Answers")


def blank_csv(record: Record, student_id: str, answers: Mapping[str, str] | None = None) -> bytes:
    """A student's answers.csv, with any `answers` already filled in."""
    return csv_for_excel(_rows(record, student_id, answers or {}), record.assignment.language)


def blank_json(record: Record, student_id: str) -> bytes:
    """A student's answers.json."""
    content = {
        "student_id": student_id,
        "assignment": record.assignment.id,
        "issue": record.issue,
        "answers": dict.fromkeys(record.points, ""),
        "numbers": {number: item for item, number in record.item_numbers.items() if record.numbered},
        "forms": [_form(record, line) for line in record.lines(student_id)],
    }
    return (json.dumps(content, indent=2, ensure_ascii=False) + "\n").encode()


def blank_xlsx(record: Record, student_id: str) -> bytes:
    """A student's answers.xlsx. Every cell is formatted as text, or Excel would turn 1/3 into a date."""
    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        sheet = book.add_worksheet(_TAB.say(record.assignment.language))
        text, title, box = (
            book.add_format({"num_format": "@", **style})
            for style in ({}, {"bold": True, "bottom": 1}, {"bg_color": "#FFF8DC", "border": 4})
        )
        for column, width in enumerate(_WIDTHS):
            sheet.set_column(column, column, width, text)
        for number, row in enumerate(_rows(record, student_id, {})):
            styles = {"item": text, "answer": box}
            if number and record.numbered:
                # The cell shows the item's number before its id, and holds only the id, which programs look for.
                styles["item"] = book.add_format({"num_format": f'"({record.item_numbers[row[1]]})  "@'})
            for column, cell in enumerate(row):
                style = styles.get(_HEADER[column], text) if number else title
                (sheet.write_string if cell else sheet.write_blank)(number, column, cell, style)
        sheet.freeze_panes(1, 0)
        sheet.set_selection(1, 2, 1, 2)
    return data.getvalue()


def blank_form(record: Record, student_id: str) -> SheetForm:
    """What the fields of a student's sheet.pdf are made from."""
    items = {
        line.id: FormItem(line.id, line.item.slot, _question(record, student_id, line), _form(record, line))
        for line in record.lines(student_id)
    }
    return SheetForm(Stamp(record.assignment.id, record.issue, student_id), items)


def _rows(record: Record, student_id: str, answers: Mapping[str, str]) -> Iterator[Sequence[str]]:
    yield _HEADER
    for line in record.lines(student_id):
        about = (_question(record, student_id, line), record.assignment.id, _form(record, line), record.issue)
        yield student_id, line.id, answers.get(line.id, ""), line.item.slot.unit.text, *about


def _form(record: Record, line: Line) -> str:
    """What `grader check` needs to read the answer."""
    number = line.number if record.numbered else ""
    return write_form(Form(line.id, line.item.symbol, record.assignment.language, line.item.slot, number))


def _question(record: Record, student_id: str, line: Line) -> str:
    case = record.problems[line.position].cases[record.variants[student_id][line.position].case]
    # A theory question is too long to repeat, so it goes by its problem's title.
    label = case.spec.title if case.spec.questions else line.item.label
    # A cell that started with a figure could pass for the decimals of an answer that was cut at its comma.
    number = f"({line.number}) " if record.numbered else ""
    return number + _reminder(case, label.say(record.assignment.language), record.assignment.language)


@lru_cache(maxsize=4096)
def _reminder(case: Case, label: str, language: Language) -> str:
    """Plain text, with no separator in it."""
    pieces = MARKUP.split(
        PLACEHOLDER.sub("…", PICTURE.sub(r"\1", label) if case.spec.frozen_pictures else label)
    )
    spans: Rich = [
        inline_math(case, language, piece[1:-1]) if n % 2 else piece for n, piece in enumerate(pieces)
    ]
    text = re.sub(r"\s*[,;]\s*", " ", plain_text(spans))
    return text if len(text) <= _LONGEST_QUESTION else text[:_LONGEST_QUESTION].rpartition(" ")[0] + "…"
