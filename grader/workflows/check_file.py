"""`grader check`: how a student's file will be read. It uses no key, and no file but the student's own."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from grader.answers.form import Form, find_forms
from grader.answers.print import print_answer, print_for_student
from grader.answers.read import Typed, habit_of, read_answer
from grader.answers.slot import CHOICE_KINDS
from grader.course.hand_in import typed_answers
from grader.course.item_numbers import ItemNumber
from grader.course.submission import Paper
from grader.files.file_errors import FileError
from grader.files.formats import open_content
from grader.files.tables import instructor_file
from grader.files.text import squash
from grader.intake.files.read import read_answer_file
from grader.intake.pdf.sheet_errors import is_pdf
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message, located, quoting
from grader.notation.typed.reading import Habit

_NO_FORMS = Message(
    "no-forms",
    "does not say what the sheet asks. Fill in the blank answer file that came with your sheet, "
    "keep it in the same folder, or name it with --blank.",
)
_NO_ITEM = Message("no-item", "Your sheet has no such item, so this will not be marked.")
_ELSEWHERE = Message("elsewhere", "It looks like the answer to {item}.")
_OR = Message("or", "It could also mean {other}. Write it so that it cannot.")
_NO_ID = Message("no-id", "The file has no student id. Add yours.")
_SEVERAL = Message("several", "The file has answers under several ids ({ids}). Put yours on every row.")
_SEVERAL_SHEETS = Message("several", "The PDF holds several sheets ({ids}). Hand in only your own.")


@dataclass
class Checked:
    """How one answer will be read."""

    item: str
    status: str
    value: Any = None
    shown: str = ""
    reason: str | None = None
    number: str = ""


@dataclass
class FileCheck:
    """How a whole file will be read. Its texts are in the language of the student's sheet."""

    language: Language
    student: str
    items: list[Checked]
    notes: list[str] = field(default_factory=list)


def check_file(path: Path, blank: Path | None = None) -> FileCheck:
    """Read a student's file as grading would. `blank` is the answer file that came with the sheet."""
    with instructor_file(path) as data:
        forms = _forms(path, _forms_in(data), blank)
        if not forms:
            if is_pdf(data):
                # Why a PDF cannot be read matters more than the lack of a blank file.
                read_answer_file(data, ())
            raise GraderError(located(path, _NO_FORMS))
        language = next(iter(forms.values())).language
        numbers = tuple(
            ItemNumber(form.number, item, form.symbol) for item, form in forms.items() if form.number
        )
        try:
            answer_file = read_answer_file(data, list(forms), numbers)
        except FileError as error:
            # The student reads the language of the sheet, whatever that of the terminal is.
            raise FileError(quoting(error.code, error.message.say(language))) from None
    answers = [answer for paper in answer_file.papers for answer in paper.answers]
    units = {item: (form.slot.unit.text, form.slot.unit.pretty) for item, form in forms.items()}
    typed = typed_answers(answers, units)
    habit = habit_of(typed.values(), language)
    items = [_check(form, typed.get(item, Typed()), habit, forms) for item, form in forms.items()]
    strays = [answer for answer in answers if answer.text and not answer.known]
    items += [Checked(answer.item, "unreadable", reason=_NO_ITEM.say(language)) for answer in strays]
    notes = [*(note.message for note in answer_file.notes), *_about_ids(answer_file.papers, data)]
    return FileCheck(language, answer_file.papers[0].student, items, [note.say(language) for note in notes])


def _forms(path: Path, own: dict[str, Form], blank: Path | None) -> dict[str, Form]:
    """The file's own forms, topped up from a blank file beside it in case rows or columns were deleted."""
    forms: dict[str, Form] = {}
    beside = [path.with_name(f"answers.{suffix}") for suffix in ("json", "xlsx", "csv")]
    for other in [blank] if blank else beside:
        found: dict[str, Form] = {}
        with suppress(GraderError), instructor_file(other) as data:
            found = _forms_in(data)
        # A blank file of another assignment may be lying in the same folder.
        if len(found) > len(forms) and own.keys() <= found.keys():
            forms = found
    return forms | own


def _forms_in(data: bytes) -> dict[str, Form]:
    try:
        if is_pdf(data):
            from grader.intake.pdf.read import forms_in_pdf

            return forms_in_pdf(data)
        content = open_content(data)
    except FileError:
        return {}
    if not isinstance(content, str):
        content = "\n".join(cell for sheet in content for row in sheet.rows for cell in row.cells)
    return find_forms(content)


def _check(form: Form, typed: Typed, habit: Habit, forms: Mapping[str, Form]) -> Checked:
    slot, reading = form.slot, read_answer(form.slot, typed, habit)
    checked, hints = (
        Checked(form.item, reading.status, number=form.number),
        [reading.message, reading.assumed],
    )
    if reading.status == "read":
        text = print_answer(slot, reading.value)
        checked.value = text if slot.symbols or slot.kind in CHOICE_KINDS else reading.value
        checked.shown = print_for_student(slot, reading.value, habit.language)
        # A file that uses one kind of separator leaves no real doubt about 1.732.
        doubtful = reading.others and not (habit.decimal and re.search(r"\d[.,]\d{3}", typed.text))
        if doubtful:
            hints.append(_OR.fill(other=print_for_student(slot, reading.others[0], habit.language)))
    if reading.status != "blank":
        other = _belongs_to(form, typed, habit, forms, reading.status == "read")
        if other:
            hints.append(_ELSEWHERE.fill(item=other))
    checked.reason = " ".join(hint.say(habit.language) for hint in hints if hint) or None
    return checked


def _belongs_to(form: Form, typed: Typed, habit: Habit, forms: Mapping[str, Form], readable: bool) -> str:
    """The other item that an answer is labelled as, or the neighbouring ones that alone can read it."""
    problem = form.item.partition(".")[0]
    siblings = [other for other in forms.values() if other.item.partition(".")[0] == problem]
    label = squash(typed.text.partition("=")[0]) if "=" in typed.text else ""
    named = [
        o.item for o in siblings if label and label in (squash(o.symbol), squash(o.item.partition(".")[2]))
    ]
    if named and form.item not in named:
        return _called(forms[named[0]])
    position = siblings.index(form)
    neighbours = [] if readable else siblings[max(0, position - 1) : position + 2]
    fitting = [
        _called(other) for other in neighbours if read_answer(other.slot, typed, habit).status == "read"
    ]
    return " / ".join(fitting)


def _called(form: Form) -> str:
    return f"{form.item} ({form.number})" if form.number else form.item


def _about_ids(papers: list[Paper], data: bytes) -> Iterator[Message]:
    if len(papers) > 1:
        note = _SEVERAL_SHEETS if is_pdf(data) else _SEVERAL
        yield note.fill(ids=", ".join(paper.student for paper in papers[:5]))
    elif not papers[0].student:
        yield _NO_ID
