"""`grader moodle sheets`: give each student their sheet as a feedback file, without grading them."""

from collections.abc import Sequence

from grader.lms.moodle.direct.address import Address
from grader.lms.moodle.direct.errors import Refused
from grader.lms.moodle.direct.marking import read_marking
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined
from grader.storage.folder import Folder
from grader.storage.last_run import checksum
from grader.storage.moodle_link import Traffic
from grader.workflows.export.files import issued_files
from grader.workflows.moodle.account import heading_of, open_activity
from grader.workflows.moodle.people import Pairing
from grader.workflows.moodle.plan import Change
from grader.workflows.moodle.send import HIDDEN, Parcel, SendPlan, check_writable, is_there
from grader.workflows.progress import Track, silently

_NO_FILES = Message(
    "moodle-no-files",
    'Sheets go to students as feedback files. In the settings of "{name}", turn on the feedback type "Feedback files".',
)
_REOPENED = Message(
    "left-out", "they have a new attempt, and a file in it would clear their earlier grade from the gradebook"
)
_MAYBE_RUBRIC = Message(
    "left-out",
    "they have a grade, which a file would clear if it came from a rubric. Only an editing teacher can tell",
)
_GETS = Message("moodle-change", "gets {files}")
_REPLACES = Message("moodle-change", "in place of {files}")
_VISIBLE = Message(
    "moodle-visible",
    "Students see their sheets at once, even before the assignment opens, unless its grade item is hidden.",
)
_UNTIL_RELEASED = Message(
    "moodle-workflow",
    "Marking workflow is on, so students see their sheets only once you set them to Released.",
)


def plan_sheets(
    folder: Folder, address: Address, formats: Sequence[str] = (), track: Track = silently
) -> SendPlan:
    """The sheets and answer files that Moodle does not have yet."""
    activity = open_activity(address)
    pairing, notes = Pairing(folder, activity), check_writable(activity)
    if not activity.takes("file"):
        raise GraderError(_NO_FILES.fill(name=activity.name))
    heading, report, maximum = heading_of(activity), pairing.report, activity.settings.grade
    plan = SendPlan(page=address.page, heading=heading, report=report, folder=folder, maximum=maximum)
    for who, person in track(pairing.people.items(), Message("progress", "Asking Moodle")):
        student, traffic = pairing.record.students[who], pairing.traffic.get(person.id, Traffic())
        files = {f"/{path.name}": path for path in issued_files(folder, who, formats).values()}
        try:
            marking = read_marking(activity, person.id)
        except Refused as error:
            plan.leave_out(student, error.message)
            continue
        if marking.hides_feedback or marking.hides_grade:
            if any(traffic.files.get(name) != checksum(path) for name, path in files.items()):
                plan.leave_out(student, HIDDEN)
            continue
        # Students can still open the feedback of their earlier attempts, but the latest of a name is the one they use.
        there = list({file.path: file for given in marking.attempts for file in given.files}.values())
        if new := {
            name: path for name, path in files.items() if not is_there(activity, there, name, path, traffic)
        }:
            if marking.graded() and (marking.latest.grade is None or activity.has_rubric is None):
                reason = _REOPENED if marking.latest.grade is None else _MAYBE_RUBRIC
                plan.leave_out(student, reason)
                continue
            what = [_GETS.fill(files=", ".join(path.name for path in new.values()))]
            if replaced := [file.filename for file in marking.latest.files if file.path in new]:
                what.append(_REPLACES.fill(files=", ".join(replaced)))
            plan.add(Parcel(student, person.id, marking, new))
            plan.changes.append(Change(who, student.name, joined(what, ", "), bool(replaced)))
    if plan.parcels:
        report.notes += [*notes, _UNTIL_RELEASED if activity.settings.markingworkflow else _VISIBLE]
    return plan
