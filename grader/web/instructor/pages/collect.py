"""Collect: drop files, see who has handed in, withdraw a mistake, and run the students' page."""

import socket
from collections import defaultdict
from functools import partial
from pathlib import Path
from threading import Thread
from typing import NamedTuple

from flask import Blueprint, Response, abort, render_template, request

from grader.files.file_errors import FileError
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.received import ReceivedFile
from grader.web.instructor.guard import INERT
from grader.web.instructor.pages.common import download, go, uploaded_table
from grader.web.instructor.state import TAKING_IN, course, marks, place
from grader.web.server import serve
from grader.workflows.jobs import Job
from grader.workflows.progress import Track
from grader.workflows.uploads import keep_drop, take_in_drops, take_in_times, waiting_drops, withdraw_uploads

pages = Blueprint("collect", __name__, url_prefix="/a/<name>")

_PICTURES = {b"\x89PNG\r\n\x1a\n": "image/png", b"\xff\xd8\xff": "image/jpeg"}
_WITHDRAWING = Message("job", "Updating the marks")
_READING_TIMES = Message("job", "Reading the times of handing in")
_SERVING = Message("job", "Starting the students' page")
_NO_FILES = Message("no-file-chosen", "Choose a file first.")


class Arrival(NamedTuple):
    """One file or hand-in, and what became of it."""

    label: str
    students: list[str]
    use: str
    is_withdrawn: bool
    is_file: bool


@pages.get("/collect")
def received() -> str:
    """Who has handed in, and what became of each file."""
    results = marks().results
    drafts = {use.student_id for use in results.uses if use.use == "draft"}
    absent = [result for result in results.students if not result.marked]
    return render_template(
        "collect.html",
        marks=marks(),
        handed_in=[result for result in results.students if result.marked],
        only_draft=[result for result in absent if result.student.id in drafts],
        missing=[result for result in absent if result.student.id not in drafts],
        arrivals=_arrivals(),
        served=course().students_pages.get(place().name),
        is_stuck=bool(waiting_drops(place().folder)) and not course().running(place().name),
    )


@pages.post("/collect")
def drop() -> Response:
    """Save dropped files, and start marking them."""
    files = [(file.filename, file.stream) for file in request.files.getlist("files") if file.filename]
    if files:
        keep_drop(place().folder, files)
    elif not waiting_drops(place().folder):
        raise GraderError(_NO_FILES)
    course().start(place().name, "collect", TAKING_IN, partial(take_in_drops, place().folder))
    return go(".received")


@pages.post("/times")
def times() -> Response:
    """Take the times of handing in from a table."""
    if not (table := uploaded_table("table")):
        raise GraderError(_NO_FILES)
    course().start(place().name, "collect", _READING_TIMES, partial(take_in_times, place().folder, table))
    return go(".received")


@pages.post("/withdraw")
def withdraw() -> Response:
    """Withdraw files, or bring them back."""
    together = _arrivals().get(request.form.get("source", ""), [])
    labels = {*request.form.getlist("label"), *(arrival.label for arrival in together)}
    work = partial(withdraw_uploads, place().folder, course().folder.root, labels, "undo" in request.form)
    course().start(place().name, "collect", _WITHDRAWING, work)
    return go(".received")


@pages.get("/file")
def file() -> Response:
    """A file that was received: shown if it is a photo, and otherwise downloaded."""
    asked = request.args["label"]
    named = next((own for own in marks().submissions if own.label == asked), None)
    if named and named.page:
        return go("handwriting.scan", picture=named.page.picture)
    label = named.delivery.label if named else asked
    data = content_of(label) or abort(404)
    if kind := picture_type(data):
        return Response(data, mimetype=kind, headers=INERT)
    return download(_file_labelled(label).path.rpartition("/")[2], data)


@pages.post("/page")
def students_page() -> Response:
    """Start or stop the students' page."""
    if running := course().students_pages.pop(place().name, None):
        running.stop()
    if "start" in request.form:
        port, public = request.form.get("port", type=int) or 8000, request.form.get("public", "").strip()
        is_shared = request.form.get("reach") == "network"
        if not 0 < port < 65536:
            abort(400)
        if is_shared and not public:
            public = f"http://{socket.gethostname()}:{port}"
        host = "0.0.0.0" if is_shared else "127.0.0.1"
        job = Job(_SERVING, partial(_serve, place().folder.root, host, port, public or None))
        course().students_pages[place().name] = job
        Thread(target=job.run_apart, daemon=True).start()
    return go(".received", _anchor="page")


def content_of(label: str) -> bytes | None:
    """What is in a file that was received, unless its copy is gone."""
    try:
        return marks().inbox.content(_file_labelled(label))
    except FileError:
        return None


def picture_type(data: bytes) -> str | None:
    """The type of a photo, which is the one kind of file that a browser can show without running anything in it."""
    return next((kind for start, kind in _PICTURES.items() if data.startswith(start)), None)


def _file_labelled(label: str) -> ReceivedFile:
    inbox = marks().inbox
    labels = inbox.shown_labels()
    return next((file for file in inbox.files if labels[id(file)] == label), None) or abort(404)


def _serve(directory: Path, host: str, port: int, public: str | None, track: Track) -> None:
    """The last thing that the server said is the job's step."""

    def announce(said: Message) -> None:
        list(track((), said))

    serve(directory, host, port, public, announce)


def _arrivals() -> dict[str, list[Arrival]]:
    """By the file, folder or zip that they came in, the newest first."""
    results, found = marks().results, defaultdict(list)
    owners, uses = defaultdict[str, dict[str, None]](dict), dict[str, str]()
    by_label = {submission.label: submission.delivery for submission in marks().submissions}
    seen = [(use.label, use.student_id, str(use.use)) for use in results.uses]
    for label, who, use in [
        *seen,
        *((review.file, review.student_id, "review") for review in results.reviews),
    ]:
        if delivery := by_label.get(label):
            owners[delivery.label][who] = None
            if uses.get(delivery.label) != "counted":
                uses[delivery.label] = use
    deliveries = {submission.delivery.label: submission for submission in marks().submissions}
    for submission in sorted(deliveries.values(), key=lambda own: -own.delivery.run):
        delivery = submission.delivery
        students = [who for who in owners[delivery.label] if who in marks().record.students]
        use = uses.get(delivery.label, "review")
        arrival = Arrival(delivery.label, students, use, delivery.withdrawn, submission.voucher != "page")
        found[delivery.label.partition("/")[0]].append(arrival)
    return dict(found)
