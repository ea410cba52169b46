"""How far each assignment of a course has come, and what is to be done next."""

from collections import Counter
from typing import Literal, NamedTuple

from grader.course.assignment import Assignment
from grader.storage.last_run import last_statuses
from grader.storage.record import issued_assignment
from grader.workflows.compose.draft import Draft
from grader.workflows.course_folder import CourseFolder, Place
from grader.workflows.give_back import is_current
from grader.workflows.grade import is_up_to_date
from grader.workflows.live_marks import LiveMarks

NextStep = Literal["compose", "hand-out", "decide", "return", "done"]


class Stage(NamedTuple):
    """An assignment, and how many of its students have each status."""

    assignment: Assignment
    next_step: NextStep
    statuses: Counter[str]


def stage_of(course: CourseFolder, place: Place, live: LiveMarks) -> Stage:
    """The last run is enough where nothing has changed since, which spares marking every week of a course again."""
    if not place.is_issued:
        return Stage(Draft(course, place).assignment, "compose", Counter())
    folder = place.folder
    is_published = is_up_to_date(folder)
    if is_published and not live.is_loaded:
        assignment, statuses = issued_assignment(folder), Counter[str](last_statuses(folder))
    else:
        marks = live.now()
        assignment = marks.record.assignment
        statuses = Counter(result.status for result in marks.results.students)
    if statuses["review"] or (live.is_loaded and live.now().results.reviews):
        return Stage(assignment, "decide", statuses)
    if not statuses["graded"]:
        return Stage(assignment, "hand-out", statuses)
    is_returned = is_published and any(is_current(folder, path) for path in folder.exports.glob("*"))
    return Stage(assignment, "done" if is_returned else "return", statuses)
