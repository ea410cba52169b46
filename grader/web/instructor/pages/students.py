"""Look at the students: their marks, sheets and feedback; change a mark, or give an extension or a resit."""

from contextlib import suppress
from functools import partial
from typing import Literal

from flask import Blueprint, Response, abort, render_template, request

from grader.course.deadline import parse_due
from grader.course.decision import Decision
from grader.course.results import Result
from grader.course.rulings import Rulings
from grader.files.tables import instructor_file, read_records
from grader.messages.errors import GraderError, MessageError
from grader.messages.message import Message
from grader.render.feedback import class_feedback
from grader.render.sheet import class_views, sheet
from grader.storage.edited_tables import Cells, DecisionTable
from grader.storage.scans import cut_out
from grader.web.instructor.pages.common import document, download_from_disk, go, posted_mark, record_decision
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
    """The marks of the class."""
    return render_template("marks.html", marks=marks())


@pages.get("/student")
def student() -> str:
    """One student's answers, marks, files and dates."""
    result, now = _result(), marks()
    who, ids, assignment = result.student.id, list(now.record.students), now.record.assignment
    rulings = Rulings(now.record, now.decisions)
    lines, order = [one.line for one in result.marked] or now.record.lines(who), list(now.record.item_numbers)
    return render_template(
        "student.html",
        marks=now,
        result=result,
        lines=sorted(lines, key=lambda line: order.index(line.id)),
        marked={marked.line.id: marked for marked in result.marked},
        decided={item: cells for item, (_, cells) in _decided(who).items()},
        has_work=_has_work(who),
        cases=[case for case in cases_of(now) if who in case.students],
        files=[use for use in now.results.uses if use.student_id == who],
        neighbours=(ids[ids.index(who) - 1], ids[(ids.index(who) + 1) % len(ids)]),
        times={
            "times": local_text(assignment, result.time),
            "extensions": local_text(assignment, rulings.extensions.get(who)),
        },
        link=_link_of(who),
        has_pdf=(now.folder.student(who) / FILE_NAMES["pdf"]).is_file(),
    )


@pages.get("/student/sheet")
def own_sheet() -> Response:
    """A student's sheet, as a page or as its PDF."""
    record, student = marks().record, _result().student
    if "pdf" in request.args:
        return download_from_disk(place().folder.student(student.id) / FILE_NAMES["pdf"])
    formats = ("paper",) if place().folder.layouts.exists() else ("pdf", "csv")
    return document(sheet(record, student, class_views(record, [student.id])[0], formats=formats))


@pages.get("/student/feedback")
def feedback() -> Response:
    """A student's feedback, with the marks as they stand."""
    record, result = marks().record, _result()
    if not result.marked:
        abort(404)
    cut = partial(cut_out, place().folder)
    return document(next(class_feedback(record, [result], record.assignment.reveal, cut))[1])


@pages.post("/student/mark")
def change_mark() -> Response:
    """Set the points of an answer, or how it is read."""
    result, form = _result(), request.form
    typed = next((marked.mark.typed for marked in result.marked if marked.line.id == form["item"]), "")
    if typed.split() != form["seen"].split():
        raise GraderError(_ANSWER_CHANGED)
    record_decision(Edit([posted_mark(result.student.id, form["item"])]), _MARK_CHANGED)
    return go(".student", who=result.student.id)


@pages.post("/student/answers")
def type_answers() -> Response:
    """Enter all the answers of a student whose work could not be read. Points and notes that were given stay."""
    who = _result().student.id
    if _has_work(who):
        raise GraderError(_ANSWER_CHANGED)
    decided, added, dropped = _decided(who), [], []
    for line in marks().record.lines(who):
        decision, cells = decided.get(line.id, (None, {}))
        text = request.form.get(f"answer.{line.id}", cells.get("answer", "")).strip()
        if text == cells.get("answer", ""):
            continue
        if text or cells.get("points"):
            added.append(cells | {"student_id": who, "item": line.id, "answer": text})
        elif decision:
            dropped.append(decision)
    if added or dropped:
        record_decision(Edit(added, dropped), _MARK_CHANGED)
    return go(".student", who=who)


@pages.post("/student/<any(times, extensions):table>")
def change_time(table: Literal["times", "extensions"]) -> Response:
    """Say when a student handed in, or give an extension."""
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
    """Put the chosen students down for a resit."""
    record = marks().record
    if not (chosen := [who for who in request.form.getlist("who") if who in record.students]):
        raise GraderError(_NOBODY)
    own = draft_resit(course().folder, place(), record, chosen)
    return go("compose.roster" if own.is_issued else "compose.problems", name=own.name)


def _decided(student_id: str) -> dict[str, tuple[Decision, Cells]]:
    """By item, each decision on a student's answers, with its row of overrides.csv."""
    now = marks()
    table = DecisionTable(now.folder, "overrides", now.record.assignment.language)
    rows = {row.row: row.cells for row in table.rows}
    own = {item: one.decision for item, one in Rulings(now.record, now.decisions).own(student_id).items()}
    return {item: (one, rows[one.source.row]) for item, one in own.items() if table_of(one)}


def _has_work(student_id: str) -> bool:
    return any(use.student_id == student_id and use.use == "counted" for use in marks().results.uses)


def _link_of(student_id: str) -> str:
    """A student's address on the students' page, once that has been started."""
    with (
        suppress(MessageError, OSError),
        instructor_file(course().folder.inside(place().folder.links)) as data,
    ):
        rows = read_records(data, {"student_id": (), "url": ()}, ("student_id", "url"))
        return next((row.cells["url"] for row in rows if row.cells["student_id"] == student_id), "")
    return ""


def _result() -> Result:
    return marks().by_student.get(request.args.get("who", "")) or abort(404)
