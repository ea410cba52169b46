"""Decide: one queue of everything that needs a person, and the history of what was decided."""

from functools import partial
from typing import Any, NamedTuple

from flask import Blueprint, Response, abort, render_template, request

from grader.course.decision import Decision
from grader.course.submission import Submission
from grader.files.file_errors import FileError
from grader.files.text import decode
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.edited_tables import TABLES, Cells, DecisionTable, TableName
from grader.storage.history import load_history
from grader.web.instructor.pages.collect import content_of, picture_type
from grader.web.instructor.pages.common import go, posted_mark, record_decision
from grader.web.instructor.state import course, marks, place
from grader.workflows.decide.cases import Case, cases_of
from grader.workflows.decide.edits import Edit, same_row, table_of, undo
from grader.workflows.decide.keys import undo_correction
from grader.workflows.decide.options import as_one, options_of, tried_options, tried_together

pages = Blueprint("decide", __name__, url_prefix="/a/<name>")

_LONGEST_EXCERPT = 1500
_SETTLED = Message("settled", "Decided {count} case.", "Decided {count} cases.")
_UNDONE = Message("undone", "Undone.")
_UNDOING = Message("job", "Putting the earlier key back")
_GONE = Message("case-gone", "That case has changed or was settled meanwhile. Load the page again.")
_NONE_TICKED = Message("nothing-ticked", "Tick at least one case.")
_NO_STUDENT = Message("no-student-chosen", "Choose a student first.")


class Sent(NamedTuple):
    """A submission as a case shows it. One that could not be read is shown as a photo or as its first lines."""

    submission: Submission
    is_picture: bool = False
    excerpt: str = ""


class ByHand(NamedTuple):
    """A decision in force that was not made in the app."""

    decision: Decision
    table: TableName
    cells: Cells


@pages.get("/decide")
def queue() -> str | Response:
    """One case with its options, or the table of the cases like it. Handwriting has a page of its own."""
    every, asked = cases_of(marks()), request.args.get("case")
    cases = [case for case in every if not case.is_handwriting]
    if written := next((case for case in every if case.is_handwriting and case.id == asked), None):
        return go("handwriting.queue", item=written.first.item, who=written.first.student_id)
    if every and not cases:
        return go("handwriting.queue")
    if not cases:
        return render_template("decided.html", marks=marks(), last=last_step())
    at = next((n for n, case in enumerate(cases) if case.id == asked), request.args.get("at", 0, type=int))
    case = cases[at % len(cases)]
    shown: dict[str, Any] = {"marks": marks(), "cases": cases, "at": at % len(cases), "case": case}
    shown["handwritten"] = len(every) - len(cases)
    alike = [case, *(other for other in cases if other.likeness == case.likeness and other is not case)]
    if "alike" in request.args and len(alike) > 1:
        return render_template("alike.html", alike=alike, tried=tried_together(marks(), alike), **shown)
    sent = [] if case.marked else list(map(_sent, case.submissions[:4]))
    tried = tried_options(marks(), case)
    return render_template("case.html", alike=alike, tried=tried, sent=sent, last=last_step(), **shown)


@pages.post("/decide")
def choose() -> Response:
    """Settle one case, or several like ones, by an option."""
    cases, key = _posted_cases(), request.form["option"]
    chosen = [option for case in cases for option in options_of(marks(), case) if option.key == key]
    if not chosen:
        raise GraderError(_GONE)
    record_decision(as_one(chosen), _SETTLED.fill(count=len(chosen)))
    return go(".queue", at=request.form.get("at", 0))


@pages.post("/decide/own")
def choose_own() -> Response:
    """A reading, points or an owner that none of the options had."""
    case, form = _posted_cases()[0], request.form
    if case.marked:
        row = posted_mark(case.students[0], case.marked.line.id)
    elif form.get("student") in marks().record.students:
        row = {"student_id": form["student"], "file": case.first.file}
    else:
        raise GraderError(_NO_STUDENT)
    record_decision(Edit([row]), _SETTLED.fill(count=1))
    return go(".queue", at=form.get("at", 0))


@pages.get("/history")
def history() -> str:
    """Every decision and withdrawal, each with a way to undo it."""
    steps = load_history(place().folder)
    withdrawn = dict.fromkeys(own.delivery.label for own in marks().submissions if own.delivery.withdrawn)
    return render_template(
        "history.html",
        marks=marks(),
        steps=list(enumerate(steps))[::-1],
        by_hand=_by_hand(),
        withdrawn=withdrawn,
    )


@pages.post("/history/<int:number>/undo")
def undo_step(number: int) -> Response:
    """Undo a step of the history. From the queue, go back to the case that it had settled."""
    steps = load_history(place().folder)
    if number >= len(steps):
        abort(404)
    if steps[number].key:
        course().start(place().name, "history", _UNDOING, partial(undo_correction, place().folder, number))
        return go(".history")
    waiting = {case.id for case in cases_of(marks())}
    undo(marks(), number)
    course().decided(place())
    course().notices.append(_UNDONE)
    if "to_queue" not in request.form:
        return go(".history")
    cases = cases_of(marks())
    back = next((case for case in cases if case.id not in waiting), None)
    if back and back.is_handwriting:
        return go(".queue", case=back.id)
    others = [case for case in cases if not case.is_handwriting]
    return go(".queue", at=others.index(back) if back else 0)


@pages.post("/history/drop")
def drop() -> Response:
    """Take back a decision that was written by hand."""
    found = next((own for own in _by_hand() if own.decision.id == request.form["decision"]), None) or abort(
        404
    )
    record_decision(Edit((), [found.decision], found.table), _UNDONE)
    return go(".history")


def _posted_cases() -> list[Case]:
    by_id, asked = {case.id: case for case in cases_of(marks())}, request.form.getlist("case")
    if not asked or not by_id.keys() >= set(asked):
        raise GraderError(_GONE if asked else _NONE_TICKED)
    return [by_id[name] for name in asked]


def last_step() -> int | None:
    """The newest step of the history that still stands, unless it is the correction of a key."""
    standing = [(number, step) for number, step in enumerate(load_history(place().folder)) if not step.undone]
    return standing[-1][0] if standing and not standing[-1][1].key else None


def _sent(submission: Submission) -> Sent:
    is_unread_file = submission.fault and submission.voucher != "page" and not submission.page
    if not (data := content_of(submission.delivery.label) if is_unread_file else None):
        return Sent(submission)
    try:
        return Sent(submission, excerpt=decode(data)[:_LONGEST_EXCERPT])
    except FileError:
        return Sent(submission, is_picture=bool(picture_type(data)))


def _by_hand() -> list[ByHand]:
    """The rows of overrides.csv and extensions.csv that no step of the history wrote. The times of a class are too many."""
    now, found = marks(), []
    steps = [step for step in load_history(now.folder) if not step.undone]
    for name in (name for name in TABLES if name != "times"):
        ours = [cells for step in steps if step.table == name for cells in step.added]
        rows = {
            row.row: row.cells for row in DecisionTable(now.folder, name, now.record.assignment.language).rows
        }
        for decision in now.decisions:
            cells = rows.get(decision.source.row) if table_of(decision) == name else None
            if cells and not any(same_row(now, cells, own) for own in ours):
                found.append(ByHand(decision, name, cells))
    return found
