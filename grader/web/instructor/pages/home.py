"""The course: its assignments, each with its state and the next thing to do."""

from functools import partial
from typing import Any, NamedTuple

from flask import Blueprint, Response, g, jsonify, render_template, request

from grader.course.assignment import Assignment
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.web.instructor.pages.common import go, picture
from grader.web.instructor.printing import say
from grader.web.instructor.state import course, marks, place
from grader.workflows.compose.draft import start_draft
from grader.workflows.compose.ready_course import has_weeks, start_course, weeks
from grader.workflows.course_folder import SAMPLE, Place
from grader.workflows.decide.cases import cases_of
from grader.workflows.stages import Stage, stage_of
from grader.workflows.start import ready_made, sample_class

pages = Blueprint("home", __name__)

_NEXT_PAGE = {
    "compose": "compose.problems",
    "hand-out": "give_back.hand_out",
    "decide": "decide.queue",
    "return": "give_back.marks_out",
    "done": "students.everyone",
}
_MAKING_SAMPLE = Message("job", "Issuing and marking the sample class")
_REMOVED = Message("removed", "It was moved to {path}. Move it back to restore it.")
_IN_USE = Message(
    "job-running", "Wait for its job to finish, and stop its students' page, before you remove it."
)
_WEEKS_ADDED = Message(
    "weeks-added",
    "Each week is a draft, which you can change or discard. Give the first your class list and heading, and the "
    "others follow it. Issue each when its week comes.",
)
_NEEDS_TITLE = Message("needs-title", "Give the assignment a title.")


class Heading(NamedTuple):
    """What the top of an assignment's pages shows."""

    assignment: Assignment
    cases: int


@pages.get("/")
def assignments() -> str:
    """The list of assignments, or a welcome if there are none."""
    rows: list[tuple[Place, Stage | Message]] = []
    for own in course().folder.places():
        try:
            rows.append((own, stage_of(course().folder, own, course().live(own))))
        except GraderError as error:
            rows.append((own, error.message))
    offered = [] if has_weeks(course().folder) else weeks(g.language)
    return render_template(
        "home.html", rows=rows, ready=ready_made(g.language), weeks=offered, next_page=_NEXT_PAGE
    )


@pages.post("/assignments")
def create() -> Response:
    """Start a draft."""
    title, topic = request.form["title"].strip(), request.form.get("topic", "")
    if not (title or topic):
        raise GraderError(_NEEDS_TITLE)
    return go("compose.problems", name=start_draft(course().folder, title, topic, g.language).name)


@pages.post("/course")
def whole_course() -> Response:
    """Start a draft for each week of the ready-made course."""
    start_course(course().folder, g.language)
    course().notices.append(_WEEKS_ADDED)
    return go(".assignments")


@pages.post("/sample")
def sample() -> Response:
    """Start making the sample class."""
    if not course().running(""):
        course().start("", "home", _MAKING_SAMPLE, partial(sample_class, course().folder.root / SAMPLE))
    return go(".assignments")


@pages.get("/a/<name>/")
def assignment() -> Response:
    """Go to the next thing to do in an assignment."""
    return go(_NEXT_PAGE[stage_of(course().folder, place(), course().live(place())).next_step])


@pages.post("/a/<name>/remove")
def remove() -> Response:
    """Move an assignment out of the course."""
    served = course().students_pages.get(place().name)
    if course().running(place().name) or (served and not served.finished.is_set()):
        raise GraderError(_IN_USE)
    course().notices.append(_REMOVED.fill(path=course().folder.remove(place())))
    course().forget(place())
    return go(".assignments")


@pages.get("/figures/<problem>.svg")
def figure(problem: str) -> Response:
    """The figure of a shipped problem, which is the same for every assignment."""
    bank = course().bank()
    return picture(bank.figure(problem, g.language) if problem in bank.ids else None)


@pages.get("/progress")
def progress() -> Response:
    """How far the running job has come, for the page's script."""
    job = course().running(request.args.get("of", ""))
    if not job:
        return jsonify(running=False)
    return jsonify(running=True, step=say(job.step or job.title), done=job.done, total=job.total)


@pages.app_context_processor
def around_every_page() -> dict[str, Any]:
    """What the frames of the pages ask for, each only if they show it."""

    def heading() -> Heading:
        return Heading(marks().record.assignment, len(cases_of(marks())))

    def notices() -> list[Message]:
        waiting, course().notices = course().notices, []
        return waiting

    def course_name() -> str:
        try:
            return course().folder.settings().name or course().folder.name
        except GraderError:
            return course().folder.name

    return {"issued_heading": heading, "take_notices": notices, "course_name": course_name}
