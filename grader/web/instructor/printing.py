"""How the templates print messages, numbers, times and answers in the instructor's language."""

import os
import re
import tempfile
from datetime import datetime
from typing import Any

from babel import Locale
from babel.dates import format_datetime
from flask import g
from markupsafe import Markup

from grader.answers.print import print_for_student
from grader.bank.problem import Problem
from grader.bank.syllabus import level_name, question_topic_name, question_topics, topic_name
from grader.course.assignment import Assignment
from grader.course.record import Line
from grader.messages.language import languages
from grader.messages.message import Message, Text, from_template, quoting
from grader.notation.numbers import plain, printed, with_decimal_mark
from grader.render.feedback import VERDICTS
from grader.render.html import rich_html
from grader.reports.texts import general_text
from grader.web.instructor.rewording import for_the_app
from grader.web.instructor.state import course

_SCRATCH = re.escape(tempfile.gettempdir()) + r"[\\/]tmp\w+[\\/]"
_EARLIER = Message("earlier-file", "earlier")


def say(text: Text | str) -> str:
    """A text in the instructor's language, with files named from the course folder."""
    if isinstance(text, str):
        return text
    said = for_the_app(text).say(g.language)
    if "place" in g and g.place.is_issued:
        said = said.replace(f"{g.place.folder.lms_tables}{os.sep}", "")
    return _file_name(re.sub(_SCRATCH, "", said.replace(f"{course().folder.root}{os.sep}", "")))


def shown(value: Any) -> Any:
    """What a template prints for a value."""
    if isinstance(value, float):
        return printed(round(value, 2), g.language)
    return "" if value is None else say(value) if hasattr(type(value), "say") else value


def _file_name(label: str) -> str:
    """The reports call a file "replaced" once another of its name has come, though both may count."""
    return re.sub(r"(?<= \()replaced(?=(?: \d+)?\))", _EARLIER.say(g.language), label)


def _decimal(value: float | str) -> str:
    """A number as the instructor would type it."""
    text = value if isinstance(value, str) else plain(value)
    return with_decimal_mark(text, g.language)


def _translated(english: str, plural: str = "", /, **values: object) -> Message:
    """A template's own words. Its numbers are printed as the rest of the page's are."""
    numbers = {name: printed(round(n, 3), g.language) for name, n in values.items() if isinstance(n, float)}
    return from_template(english, plural, **values | numbers)


def _when(time: datetime, assignment: Assignment) -> str:
    """In the assignment's time zone if it has one, and otherwise in this computer's."""
    local = assignment.local(time) if assignment.due or assignment.timezone else time.astimezone()
    return format_datetime(local.replace(tzinfo=None), "d MMM y, HH:mm", locale=g.language)


def _worded(text: Text | str, problem: Problem, case: str | None = None) -> Markup:
    """A problem's own text, with its formulas laid out."""
    text = quoting("", text) if isinstance(text, str) else text
    return rich_html(general_text(problem, problem.first.name if case is None else case, text, g.language))


def _answer(value: Any, line: Line) -> str:
    return print_for_student(line.item.slot, value, g.language, figures=6)


def _language_name(code: str) -> str:
    return str(Locale(code).language_name).capitalize()


FILTERS = {
    "topic": topic_name,
    "say": say,
    "decimal": _decimal,
    "file_name": _file_name,
    "when": _when,
    "worded": _worded,
    "rich": rich_html,
    "answer": _answer,
}
GLOBALS: dict[str, Any] = {
    "t": _translated,
    "languages": languages,
    "language_name": _language_name,
    "topic_name": topic_name,
    "question_topic_name": question_topic_name,
    "question_topics": question_topics,
    "level_name": level_name,
    "verdicts": VERDICTS,
}
