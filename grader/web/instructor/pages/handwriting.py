"""The handwritten answers that wait: many to a screen, each beside how it was read."""

from collections import Counter
from math import prod

from flask import Blueprint, Response, abort, render_template, request

from grader.answers.entries import has_entries, join_entries, split_entries
from grader.answers.read import Typed, read_answer
from grader.course.paper.handwriting import DOUBTS, UNREAD, Crop
from grader.course.paper.layout import Rect
from grader.course.paper.waiting import Waiting, waiting_answers
from grader.course.results import Marked
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.notation.typed.reading import Habit
from grader.render.feedback import key_shown
from grader.render.sheet import class_views
from grader.reports.to_confirm import answer_cell
from grader.storage.edited_tables import Cells
from grader.storage.scans import cut_out
from grader.web.instructor.guard import INERT
from grader.web.instructor.pages.common import go
from grader.web.instructor.pages.decide import last_step, undo_step
from grader.web.instructor.state import course, marks, place
from grader.workflows.decide.edits import Edit, decide

pages = Blueprint("handwriting", __name__, url_prefix="/a/<name>")

_ON_A_SCREEN = 12
# The longest side, in mm, of a part of a page that may be asked for.
_LONGEST = 300
_KEPT = INERT | {"Cache-Control": "private, max-age=3600"}
_CHANGED = Message("case-gone", "That case has changed or was settled meanwhile. Load the page again.")
_NOT_SAVED = Message("not-confirmed", "{student}, {item}: {why}")
_STILL_UNREAD = Message(
    "not-confirmed", "Type what each ? stands for, or empty the field if there is no answer."
)
_NO_MARK = Message("no-mark", "Give the points, or the answer as it should be read.")


@pages.get("/handwriting")
def queue() -> str | Response:
    """A screen of readings to confirm, or of one question's formulas to mark."""
    waiting = waiting_answers(marks().results.students)
    if not waiting:
        return go("decide.queue")
    groups = Counter(map(_group, waiting))
    group = asked if (asked := request.args.get("item")) in groups else next(iter(groups))
    own = [one for one in waiting if _group(one) == group]
    own.sort(key=lambda one: one.student.id != request.args.get("who"))
    start = request.args.get("at", 0, type=int)
    start = start if 0 <= start < len(own) else 0
    shown = own[start : start + _ON_A_SCREEN]
    return render_template(
        "handwriting.html",
        marks=marks(),
        groups=groups,
        group=group,
        shown=shown,
        start=start,
        doubts=DOUBTS,
        entries=list(map(_entries, shown)),
        keys=list(map(_key, shown)) if group else [],
    )


@pages.post("/handwriting")
def confirm() -> Response:
    """Confirm, retype or mark the cards that were posted. They are one step of the history."""
    if rows := [_row(card) for card in request.form.getlist("card")]:
        decide(marks(), Edit(rows))
        course().decided(place())
    return go(".queue", item=request.form.get("group") or None, at=request.form.get("at", type=int) or None)


@pages.post("/handwriting/undo")
def undo_latest() -> Response:
    """Undo the newest decision, which may have been made since the page was loaded."""
    number = last_step()
    return go(".queue") if number is None else undo_step(number)


@pages.get("/scan/<picture>")
def scan(picture: str) -> Response:
    """A scanned page, or with `area` a part of it."""
    if not any(own.page and own.page.picture == picture for own in marks().submissions):
        abort(404)
    if not (area := request.args.getlist("area", type=float)):
        path = place().folder.scans / picture
        return Response(
            path.read_bytes() if path.is_file() else abort(404), mimetype="image/jpeg", headers=_KEPT
        )
    if len(area) != 4 or not all(1 <= size <= _LONGEST for size in area):
        abort(400)
    jpeg = cut_out(place().folder, Crop(picture, Rect(*area))) or abort(404)
    return Response(jpeg, mimetype="image/jpeg", headers=_KEPT)


def _group(waiting: Waiting) -> str:
    """All readings are in one group, with no name. Each question that a person marks is another."""
    return waiting.marked.line.id if waiting.handwriting.is_free else ""


def _entries(waiting: Waiting) -> list[str]:
    """The text of each of its fields. A list or a matrix has one for each entry."""
    slot, text = waiting.marked.line.item.slot, waiting.marked.mark.typed
    if waiting.handwriting.is_free:
        return [""]
    if not has_entries(slot):
        return [text]
    entries = split_entries(slot, text, Habit(marks().record.assignment.language))
    return [entry or UNREAD for entry in entries or [""] * prod(slot.shape)]


def _key(waiting: Waiting) -> object:
    line = waiting.marked.line
    return key_shown(class_views(marks().record, [waiting.student.id])[0][line.position], line.item, line.key)


def _row(card: str) -> Cells:
    form = request.form
    who, item = form[f"who.{card}"], form[f"item.{card}"]
    result = marks().by_student.get(who)
    marked = next((own for own in result.marked if own.line.id == item), None) if result else None
    if not (result and marked and marked.handwriting) or marked.mark.typed != form[f"seen.{card}"]:
        raise GraderError(_CHANGED)
    entries = [entry.strip() for entry in form.getlist(f"text.{card}")]
    text = join_entries(marked.line.item.slot.shape, entries) if len(entries) > 1 else "".join(entries)
    points = form.get(f"points.{card}", "").strip() or ("" if text else form.get(f"share.{card}", ""))
    if why := _refusal(marked, text, points):
        name = result.student.name or who
        raise GraderError(_NOT_SAVED.fill(student=name, item=marked.line.number, why=why))
    # The page shows 1.0588 points as 1.06, and whoever types that means all of them.
    if points.replace(",", ".") == f"{round(marked.max_points, 2):g}" and marked.max_points >= 0.01:
        points = "100%"
    answer = answer_cell(text) or ("" if points else "-")
    return {
        "student_id": who,
        "item": item,
        "points": points,
        "answer": answer,
        "note": form.get(f"note.{card}", ""),
    }


def _refusal(marked: Marked, text: str, points: str) -> Message | None:
    if marked.handwriting and marked.handwriting.is_free and not (text or points):
        return _NO_MARK
    if UNREAD in text:
        return _STILL_UNREAD
    habit = Habit(marks().record.assignment.language)
    reading = read_answer(marked.line.item.slot, Typed(text, from_instructor=True), habit)
    return reading.message if reading.status == "unreadable" else None
