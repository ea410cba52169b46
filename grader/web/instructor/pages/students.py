"""Look at the students: their marks, sheets and feedback; change a mark, or give an extension or a resit."""

from typing import Literal

from flask import Blueprint, Response, abort, render_template, request

from grader.course.deadline import parse_due
from grader.course.results import Result
from grader.course.rulings import Rulings
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.render.feedback import class_feedback
from grader.render.sheet import class_views, sheet
from grader.storage.edited_tables import DecisionTable
from grader.web.instructor.pages.common import document, download_from_disk, go, record_decision, require_mark
from grader.web.instructor.state import course, marks, place
from grader.workflows.compose.issue import draft_resit
from grader.workflows.compose.settings import local_text
from grader.workflows.decide.cases import cases_of
from grader.workflows.decide.edits import Edit, table_of
from grader.workflows.sheets import FILE_NAMES

pages = Blueprint("students", __name__, url_prefix="/a/<name>")

_MARK_CHANGED = Message("mark-changed", "The mark has been changed.")
_TIME_SAVED = Message("time-saved", "The date has been saved.")
_ANSWER_CHANGED = Message(
    "stale-page", "This student's answer has changed since the page was loaded. Load it again."
)
_NO_DATE = Message("no-date-chosen", "Choose a date and a time.")
_NOBODY = Message("no-student-chosen", "Choose a student first.")


@pages.get("/marks")
def everyone() -> str:
    return render_template("marks.html", marks=marks())


@pages.get("/student")
def student() -> str:
    result, now = _result(), marks()
    who, ids, assignment = result.student.id, list(now.record.students), now.record.assignment
    rulings = Rulings(now.record, now.decisions)
    rows = {row.row: row.cells for row in DecisionTable(now.folder, "overrides", assignment.language).rows}
    own = {item: ruling.decision for item, ruling in rulings.own(who).items()}
    lines, order = [one.line for one in result.marked] or now.record.lines(who), list(now.record.item_numbers)
    return render_template(
        "student.html",
        marks=now,
        result=result,
        lines=sorted(lines, key=lambda line: order.index(line.id)),
        marked={marked.line.id: marked for marked in result.marked},
        decided={item: rows[one.source.row] for item, one in own.items() if table_of(one)},
        cases=[case for case in cases_of(now) if who in case.students],
        files=[use for use in now.results.uses if use.student_id == who],
        neighbours=(ids[ids.index(who) - 1], ids[(ids.index(who) + 1) % len(ids)]),
        times={
            "times": local_text(assignment, result.time),
            "extensions": local_text(assignment, rulings.extensions.get(who)),
        },
        has_pdf=(now.folder.student(who) / FILE_NAMES["pdf"]).is_file(),
    )


@pages.get("/student/sheet")
def own_sheet() -> Response:
    record, student = marks().record, _result().student
    if "pdf" in request.args:
        return download_from_disk(place().folder.student(student.id) / FILE_NAMES["pdf"])
    return document(sheet(record, student, class_views(record, [student.id])[0]))


@pages.get("/student/feedback")
def feedback() -> Response:
    record, result = marks().record, _result()
    if not result.marked:
        abort(404)
    return document(next(class_feedback(record, [result], record.assignment.reveal))[1])


@pages.post("/student/mark")
def change_mark() -> Response:
    result, form = _result(), request.form
    typed = next((marked.mark.typed for marked in result.marked if marked.line.id == form["item"]), "")
    if typed.split() != form["seen"].split():
        raise GraderError(_ANSWER_CHANGED)
    row = {"student_id": result.student.id} | {
        key: form.get(key, "") for key in ("item", "points", "answer", "note")
    }
    require_mark(row)
    record_decision(Edit([row]), _MARK_CHANGED)
    return go(".student", who=result.student.id)


@pages.post("/student/<any(times, extensions):table>")
def change_time(table: Literal["times", "extensions"]) -> Response:
    who, text = _result().student.id, request.form["when"].strip()
    if not text:
        raise GraderError(_NO_DATE)
    # With its offset, no spreadsheet takes it for a date and turns it round.
    when = marks().record.assignment.local(parse_due(text)).isoformat(timespec="minutes")
    record_decision(
        Edit([{"student_id": who, "time" if table == "times" else "due": when}], table=table), _TIME_SAVED
    )
    return go("decide.queue", at=request.form["at"]) if "at" in request.form else go(".student", who=who)


@pages.post("/resit")
def resit() -> Response:
    record = marks().record
    if not (chosen := [who for who in request.form.getlist("who") if who in record.students]):
        raise GraderError(_NOBODY)
    own = draft_resit(course().folder, place(), record, chosen)
    return go("compose.roster" if own.is_issued else "compose.problems", name=own.name)


def _result() -> Result:
    return marks().by_student.get(request.args.get("who", "")) or abort(404)
