"""to-confirm.html and to-confirm.csv: the handwritten answers that wait, for deciding without the app."""

import re
from base64 import b64encode
from collections.abc import Sequence

from jinja2 import PackageLoader

from grader.answers.print import print_for_student
from grader.course.paper.handwriting import DOUBTS, UNREAD
from grader.course.paper.waiting import Waiting, waiting_answers
from grader.course.record import Record
from grader.course.results import Result
from grader.files.writing import csv_for_excel
from grader.messages.message import Message
from grader.render.handwriting import Cutter
from grader.render.html import templates

# Those of overrides.csv, up to the last that is needed.
_COLUMNS = ["student_id", "item", "points", "note", "answer"]
_WORDS = {
    "title": Message("to-confirm", "Handwritten answers to confirm"),
    "nothing": Message("to-confirm", "No handwritten answer is waiting."),
    "row": Message("to-confirm", "Row"),
    "student": Message("to-confirm", "Student"),
    "item": Message("item", "Item"),
    "written": Message("to-confirm", "What they wrote"),
    "read": Message("to-confirm", "How it was read"),
    "key": Message("key", "Right answer: "),
}
_STEPS = [
    Message(
        "to-confirm",
        "Open to-confirm.csv, which is beside this page. Its rows are numbered as they are here.",
    ),
    Message(
        "to-confirm",
        "Compare each answer with its picture, and retype it if it differs or is empty. Write - for no answer. "
        "For a formula, give points instead, such as 100% or 0.",
    ),
    Message(
        "to-confirm",
        'Copy the rows that you have checked into instructor/overrides.csv, and run "grader grade" again.',
    ),
]


def to_confirm_files(record: Record, results: Sequence[Result], cut: Cutter) -> dict[str, bytes]:
    """Both files, by name, in the assignment's language."""
    language, waiting = record.assignment.language, waiting_answers(results)
    rows = [
        {
            "student": own.student,
            "number": own.marked.line.number,
            "pictures": [
                (b64encode(jpeg).decode(), crop.area.width)
                for crop in own.handwriting.crops
                if (jpeg := cut(crop))
            ],
            "text": "" if own.handwriting.is_free else own.marked.mark.typed,
            "why": DOUBTS[own.handwriting.doubt].say(language),
            "key": own.handwriting.is_free
            and print_for_student(own.marked.line.item.slot, own.marked.line.key, language, figures=6),
        }
        for own in waiting
    ]
    page = templates().overlay(loader=PackageLoader("grader.reports")).get_template("to_confirm.html")
    words = {name: word.say(language) for name, word in _WORDS.items()}
    steps = [step.say(language) for step in _STEPS]
    html = page.render(language=language, title=record.assignment.title, words=words, steps=steps, rows=rows)
    table = [_COLUMNS, *([own.student.id, own.marked.line.id, "", "", _proposed(own)] for own in waiting)]
    return {"to-confirm.html": html.encode(), "to-confirm.csv": csv_for_excel(table, language)}


def answer_cell(text: str) -> str:
    """A reading as overrides.csv should have it. Excel would take a bare fraction for a date."""
    return f"({text})" if re.fullmatch(r"-?\d+/\d+", text) else text


def _proposed(waiting: Waiting) -> str:
    """Nothing, where a person has to type it: a row that decides nothing is refused."""
    text = waiting.marked.mark.typed
    return "" if waiting.handwriting.is_free or UNREAD in text else answer_cell(text)
