"""The Moodle jobs as the app runs them: on up-to-date marks, and with the class list kept in the assignment's folder."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from grader.course.students import Student
from grader.lms.moodle.direct.address import Address
from grader.lms.roster import read_roster
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.last_run import last_options
from grader.storage.moodle_link import load_links, save_links
from grader.storage.record import open_record
from grader.workflows.compose.draft import Draft
from grader.workflows.compose.issue import keep_roster
from grader.workflows.course_folder import CourseFolder, Place
from grader.workflows.grade import catch_up, grade_as_before, is_up_to_date
from grader.workflows.moodle.grades import plan_grades
from grader.workflows.moodle.plan import Outcome, Plan, Sending
from grader.workflows.moodle.roster import RosterPlan, plan_roster
from grader.workflows.progress import Track, silently

_DUE_TAKEN = Message("moodle-due", "The deadline is now Moodle's due date.")


def remember_address(folder: Folder, address: Address) -> None:
    """Make an assignment in Moodle the one that this folder means."""
    with folder.locked():
        links = load_links(folder)
        links.use(address.page)
        save_links(folder, links)


def plan_class_list(course: CourseFolder, place: Place, address: Address, track: Track = silently) -> Plan:
    """Moodle's class list, against the students who have a sheet or are on the assignment's list."""
    known: list[Student] = []
    if place.is_issued:
        known = list(open_record(place.folder).students.values())
    elif listed := course.class_list(place):
        with suppress(GraderError):
            known = read_roster(listed)
    return plan_roster(address, place.root / "roster.csv", known)


def keep_class_list(course: CourseFolder, place: Place, plan: RosterPlan) -> list[Message]:
    """Make it the assignment's list. A draft with no deadline takes Moodle's too. Returns notes."""
    keep_roster(place, plan.out.name, plan.data)
    draft = Draft(course, place)
    if place.is_issued or draft.assignment.due or not plan.due:
        return [plan.summary]
    draft.change({"due": plan.due.astimezone(draft.assignment.timezone).isoformat(" ", "minutes")})
    return [plan.summary, _DUE_TAKEN]


def plan_current_grades(folder: Folder, address: Address, sending: Sending, track: Track = silently) -> Plan:
    """The grades as they stand. Feedback goes as PDF, which Moodle's students can open in any browser."""
    if sending.with_feedback and not (is_up_to_date(folder) and last_options(folder)[0] == "pdf"):
        grade_as_before(folder, feedback="pdf", track=track)
    catch_up(folder, track)
    return plan_grades(folder, address, sending, track)


def previewed(work_out: Callable[..., Plan], track: Track = silently) -> Plan:
    """A plan to show. One with nothing to confirm is carried out at once, which finishes a job that was cut short."""
    plan = work_out(track=track)
    if not plan.changes and not isinstance(plan, RosterPlan):
        plan.carry_out(track)
    return plan


def carry_out(plan: Plan, track: Track = silently) -> Outcome:
    """Carry out a plan. Of the marks that it leads to, only the notes are kept, since the app has its own."""
    outcome = plan.carry_out(track)
    outcome.report.notes += outcome.graded.notes if outcome.graded else []
    return replace(outcome, graded=None)
