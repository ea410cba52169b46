"""`grader moodle roster`: the class list of an assignment."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

from grader.course.students import Student
from grader.files.writing import csv_for_excel, write_files
from grader.lms.moodle.direct.address import Address
from grader.lms.moodle.direct.replies import User
from grader.lms.roster import read_roster
from grader.messages.errors import GraderError
from grader.messages.language import reader_language
from grader.messages.message import Message, located
from grader.workflows.moodle.account import heading_of, open_activity
from grader.workflows.moodle.people import as_student, paired
from grader.workflows.moodle.plan import Change, Outcome, Plan
from grader.workflows.progress import Track, silently

_HEADER = ("student_id", "name", "email", "username", "id_number", "groups")
_NEW = Message("moodle-change", "added")
_GONE = Message("moodle-change", "no longer listed")
_CORRECTED = Message("moodle-change", "another name or e-mail")
_SUSPENDED = Message("left-out", "Left out: suspended in Moodle")
_NOT_CSV = Message("moodle-not-csv", "the class list is a CSV file. Give --out a name that ends in .csv")
_REPLACED = Message("moodle-replaced", "{path} is not a class list, and will be replaced.")
_NO_IDENTIFIERS = Message(
    "no-identity-fields",
    "Moodle shows you no ID number, username or e-mail for some students, so their ids are made from "
    "Moodle's own numbers, such as moodle-42.",
)
_SUMMARY = Message(
    "moodle-plan", "The class list has {count} student.", "The class list has {count} students."
)
_WROTE = Message("wrote", "Wrote {path}")


@dataclass(kw_only=True)
class RosterPlan(Plan):
    """A class list, and where it is to be written."""

    out: Path
    rows: list[tuple[str, ...]]
    due: datetime | None

    @property
    def summary(self) -> Message:
        return _SUMMARY.fill(count=len(self.rows))

    @property
    def data(self) -> bytes:
        """The file's content."""
        return csv_for_excel([_HEADER, *self.rows], reader_language())

    def carry_out(self, track: Track = silently) -> Outcome:
        write_files({self.out: self.data})
        return Outcome(_WROTE.fill(path=self.out))


def plan_roster(address: Address, out: Path, known: list[Student] | None = None) -> RosterPlan:
    """The active participants. Whoever is `known`, or else is in the file already, keeps their id."""
    if out.suffix.lower() in (".xlsx", ".xls", ".ods"):
        raise GraderError(located(out, _NOT_CSV))
    activity = open_activity(address)
    plan = RosterPlan(page=address.page, heading=heading_of(activity), out=out, rows=[], due=activity.due)
    if known is None and out.is_file():
        with suppress(GraderError):
            known = read_roster(out)
        if known is None:
            plan.report.notes.append(_REPLACED.fill(path=out))
    before, suspended = {student.id: student for student in known or ()}, activity.suspended()
    plan.report.list_under(_SUSPENDED, (as_student(one) for one in activity.people if one.id in suspended))
    people = [one for one in activity.people if one.id not in suspended]
    ids = {
        person.id: who
        for who, person in paired(before.values(), people, activity.participant_numbers()).items()
    }
    for person in people:
        who = ids.get(person.id) or as_student(person).id
        plan.rows.append(_row(who, person))
        if not (old := before.pop(who, None)):
            plan.changes.append(Change(who, person.fullname, _NEW))
        elif (old.name, old.email) != (person.fullname, person.email):
            plan.changes.append(Change(who, person.fullname, _CORRECTED))
    plan.changes += [Change(old.id, old.name, _GONE, needs_care=True) for old in before.values()]
    if not all(one.idnumber or one.username or one.email for one in people):
        plan.report.notes.append(_NO_IDENTIFIERS)
    return plan


def _row(who: str, person: User) -> tuple[str, ...]:
    groups = ", ".join(group.name for group in person.groups) or person.groupname
    return who, person.fullname, person.email, person.username, person.idnumber, groups
