"""The gradebook: students by assignments, how the total is reached, and what the class finds hard."""

from typing import Any

from flask import Blueprint, Response, g, render_template, request

from grader.course.gradebook import Gradebook
from grader.reports.gradebook import by_topic, commonest_mistakes
from grader.web.instructor.pages.common import download, go, posted_number
from grader.web.instructor.state import course
from grader.workflows.compose.follow_up import draft_follow_up, weakest_topics
from grader.workflows.gradebook import gradebook_files, open_gradebook

pages = Blueprint("gradebook", __name__, url_prefix="/gradebook")


@pages.get("/")
def marks() -> str:
    """Students by assignments, with their totals."""
    book = _book()
    titles = {column.id: column.sittings[0].record.assignment.title for column in book.columns}
    notes = [
        note.fill(name=titles[str(note.values["name"])]) if note.code in ("provisional", "no-sheet") else note
        for note in book.notes
    ]
    return render_template("gradebook.html", book=book, notes=notes)


@pages.get("/topics")
def topics() -> str:
    """How the class and each student stand by topic, and the commonest mistakes."""
    book = _book()
    return render_template(
        "topics.html",
        book=book,
        of_class=by_topic(book.rows),
        of_students=[(row.student, by_topic([row])) for row in book.rows],
        weakest=weakest_topics(book, course().bank().problems()),
        mistakes=commonest_mistakes(book, g.language),
    )


@pages.post("/follow-up")
def follow_up() -> Response:
    """Draft an assignment on the weakest topics."""
    place = draft_follow_up(course().folder, _book(), course().bank().problems(), g.language)
    return go("compose.problems", name=place.name)


@pages.get("/<any('gradebook.csv', 'gradebook.xlsx'):file>")
def file(file: str) -> Response:
    """The gradebook, to save."""
    return download(file, gradebook_files(_book(), g.language)[file])


@pages.get("/rules")
def rules() -> str:
    """The form for the weights and rules."""
    return render_template("rules.html", book=_book())


@pages.post("/rules")
def change_rules() -> Response:
    """Save the weights and rules. Those of an assignment that the form did not show stay as they are."""
    form, book = request.form, _book()
    settings = book.settings
    changes: dict[str, Any] = {
        key: form[key].strip() or None for key in ("name", "drop_lowest", "missing", "resit_counts")
    }
    changes |= {"weights": {}, "resits": {}, "never_drop": list(settings.never_drop)}
    if (top := posted_number("scale")) not in (None, settings.scale.to):
        changes["scale"] = {"to": f"{top:g}", "decimals": str(settings.scale.decimals)}
    for column in book.columns:
        for sitting in column.sittings:
            folder, first = sitting.folder, form.get(f"resit.{sitting.folder}", "")
            if f"weight.{folder}" not in form and not first:
                continue
            own = next((name for name in sitting.names if name in settings.weights), folder)
            changes["resits"] |= {name: None for name in sitting.names if name in settings.resits}
            changes["resits"][folder] = first or None
            changes["never_drop"] = [name for name in changes["never_drop"] if name not in sitting.names]
            if not first:
                changes["weights"][own if sitting is column.sittings[0] else folder] = (
                    form[f"weight.{folder}"].strip().replace(",", ".") or "1"
                )
                changes["never_drop"] += [] if f"drop.{folder}" in form else [folder]
    course().folder.change_settings(changes)
    return go(".marks")


def _book() -> Gradebook:
    return open_gradebook(course().folder, course().marks)
