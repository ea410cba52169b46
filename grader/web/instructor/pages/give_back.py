"""What goes out: the sheets before the work, and the feedback and the LMS's file of grades after it."""

from functools import partial
from pathlib import Path

from flask import Blueprint, Response, abort, render_template, request

from grader.files.writing import name_on_disk
from grader.lms.download import read_download
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.web.instructor.pages.common import download_from_disk, go, posted_number, uploaded_table
from grader.web.instructor.state import course, marks, place
from grader.workflows.export.grades import Choices
from grader.workflows.feedback import FeedbackFormat
from grader.workflows.give_back import fill_in_grades, is_current, pack_feedback, pack_sheets
from grader.workflows.sheets import FILE_NAMES

pages = Blueprint("give_back", __name__, url_prefix="/a/<name>")

_PACKING = Message("job", "Packing the files")
_FILLING_IN = Message("job", "Filling in the grades")
_NO_DOWNLOAD = Message("no-file-chosen", "Choose a file first.")
_OUT_OF_DATE = Message("out-of-date", "The marks have changed since that file was made. Make it again.")


@pages.get("/hand-out")
def hand_out() -> str:
    """The ways to get the sheets to the students."""
    folder = place().folder
    made = [{path.name for path in folder.student(who).glob("*")} for who in marks().record.students]
    # An assignment that was issued for LTI has no students until its LMS gives them.
    sheets = set(FILE_NAMES.values()).intersection(*made[:1])
    is_unfinished = not (sheets and all(sheets <= own for own in made))
    is_unfinished |= bool(made) and FILE_NAMES["pdf"] in sheets and not folder.class_pdf.exists()
    is_unfinished |= folder.layouts.exists() and not folder.answer_sheets.exists()
    return render_template("hand_out.html", marks=marks(), is_unfinished=is_unfinished)


@pages.post("/hand-out")
def pack() -> Response:
    """Start packing the sheets."""
    course().start(
        place().name, "sheets", _PACKING, partial(pack_sheets, place().folder, uploaded_table("worksheet"))
    )
    return go(".hand_out")


@pages.get("/instructor/<any('class.pdf', 'answer-sheets.pdf', 'key.csv', 'links.csv'):file>")
def instructors_file(file: str) -> Response:
    """The class's sheets, keys or links, to save."""
    return download_from_disk(place().folder.instructor / file)


@pages.get("/return")
def marks_out() -> str:
    """The ways to return the grades and the feedback."""
    table = _last_table()
    try:
        download = read_download(table) if table else None
    except GraderError:
        download = None
    current = partial(is_current, place().folder)
    chosen = course().choices.get(place().name, Choices())
    return render_template("return.html", marks=marks(), download=download, is_current=current, chosen=chosen)


@pages.post("/return/grades")
def grades() -> Response:
    """Start filling in an LMS's file of grades."""
    form, table = request.form, uploaded_table("download")
    # The columns that the page offered are those of the earlier file.
    column = None if table else form.get("column") or None
    if not (table := table or _last_table()):
        raise GraderError(_NO_DOWNLOAD)
    choices = Choices(column, posted_number("out_of") or None, "missing" in form, "review" in form)
    course().choices[place().name] = choices
    course().start(
        place().name, "grades", _FILLING_IN, partial(fill_in_grades, place().folder, table, choices)
    )
    return go(".marks_out")


@pages.post("/return/feedback")
def feedback() -> Response:
    """Start packing the feedback."""
    form: FeedbackFormat = "pdf" if request.form.get("format") == "pdf" else "html"
    work = partial(pack_feedback, place().folder, form, uploaded_table("worksheet"), "review" in request.form)
    course().start(place().name, "feedback", _PACKING, work)
    return go(".marks_out", _anchor="feedback")


@pages.get("/exports/<file>")
def export(file: str) -> Response:
    """A file that was packed, unless its marks are out of date."""
    folder = place().folder
    path = next((own for own in folder.exports.glob("*") if own.name == name_on_disk(file)), None) or abort(
        404
    )
    if not path.stem.endswith("-sheets") and not is_current(folder, path):
        raise GraderError(_OUT_OF_DATE)
    return download_from_disk(path)


def _last_table() -> Path | None:
    """The file from the LMS that was given last, on any page."""
    tables = filter(course().folder.holds, place().folder.lms_tables.glob("*"))
    return max(tables, key=lambda path: path.stat().st_mtime_ns, default=None)
