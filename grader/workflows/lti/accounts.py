"""Give each account of the linked activity its sheet: from the class list, at a first launch, or as the instructor says."""

from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import NamedTuple

from grader.course.enrol import enrol
from grader.course.record import Record
from grader.course.students import Directory
from grader.files.writing import write_files
from grader.lms.lti.matching import match_people, newcomer
from grader.lms.lti.people import Role
from grader.lms.lti.services import Services
from grader.messages.errors import GraderError
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.lti_link import Account, Link, Person, Placement, editing_link, load_link
from grader.storage.lti_tool import load_tool, require_tool
from grader.storage.record import open_record
from grader.workflows.answer_sheets import write_answer_sheets
from grader.workflows.generate import record_files
from grader.workflows.links import write_links
from grader.workflows.progress import silently
from grader.workflows.sheets import FILE_NAMES, write_sheets

_NOT_LINKED = Message(
    "not-linked",
    '{folder}: is not linked to an activity. Open one in the LMS, and type the code that "grader lti status" prints.',
)
_BROUGHT = Message("lti-roster", "Students in the LMS's class list: {count}. New sheets: {new}.")
_LEFT = Message("lti-left", "No longer in the LMS's class list, but they keep their sheets: {students}.")
_NO_ACCOUNT = Message(
    "unknown-account", '"{account}" is not an account here. "grader lti status" lists those that wait.'
)
_NO_STUDENT = Message("unknown-student", '"{id}" has no sheet here. Nothing was changed.')
_TAKEN = Message(
    "lti-taken",
    '{id} already has the account "{account}". First say that this one gets no sheet, or another.',
)
_HAS_SHEET = Message("lti-has-sheet", "That account already has the sheet of {id}. Nothing was changed.")
_NEW_LINK = Message(
    "lti-new-link",
    "The account that had the sheet of {id} can no longer open it, and its personal link is new.",
)


class Sighting(NamedTuple):
    """A person, with their role in a launch or in the class list."""

    person: Person
    role: Role


def placement_of(folder: Folder, link: Link) -> Placement:
    """The activity of an assignment that must have one."""
    if not link.placement:
        raise GraderError(_NOT_LINKED.fill(folder=folder.root))
    return link.placement


def bring_roster(folder: Folder) -> list[Message]:
    """Ask the platform who is in the course, and give a sheet to each student who has none. Returns what to tell."""
    folder.require_record()
    tool, placement = load_tool(require_tool(folder.root)), placement_of(folder, load_link(folder))
    with closing(Services(tool, placement)) as services:
        members = [Sighting(*member) for member in services.members()]
    added, notes = admit(folder, members)
    listed, link = {own.person.account for own in members}, load_link(folder)
    if left := [who for who, account in link.by_student().items() if account not in listed]:
        notes.append(_LEFT.fill(students=some(left)))
    count = sum(own.standing in ("student", "waiting") for key, own in link.accounts.items() if key in listed)
    return [_BROUGHT.fill(count=count, new=len(added)), *notes]


def admit(folder: Folder, sightings: Sequence[Sighting]) -> tuple[list[str], list[Message]]:
    """Settle the accounts of these people, and those that wait. Returns the ids of the new sheets, and notes."""
    with _enrolling(folder) as work:
        record, link = work.record, work.link
        for person, role in sightings:
            known = link.accounts.get(person.account)
            if role == "student" and (not known or known.standing == "waiting"):
                link.settle(Account(person, "waiting"))
            elif role in ("staff", "test-student") and not (known and known.student_id):
                link.settle(Account(person, "staff" if role == "staff" else "no-sheet"))
        # They are all matched together, so that two accounts which claim one student both wait.
        people = [
            own.person
            for own in link.accounts.values()
            if own.standing == "waiting" or (own.student_id and own.student_id not in record.students)
        ]
        matches = match_people(people, record.students, link.by_student())
        for person in people:
            candidates, doubt = matches[person.account]
            if doubt:
                link.settle(Account(person, "waiting", "", doubt, candidates))
            else:
                link.settle(Account(person, "student", candidates[0] if candidates else work.add(person)))
    return work.added, work.notes


def note_staff(folder: Folder, person: Person, placement: Placement) -> None:
    """Remember that an account teaches the course, and the activity's present titles and addresses.

    Moodle's class list calls a teacher who cannot edit a learner, so the account may have been given a sheet.
    """
    with editing_link(folder) as link:
        if link.placement and link.placement.identity == placement.identity:
            link.placement = placement
            link.settle(Account(person, "staff"))


def decide(folder: Folder, account: str, student: str | None, *, new: bool = False) -> list[Message]:
    """Give an account the sheet of `student`, a `new` one, or with neither of them no sheet. Returns notes."""
    folder.require_record()
    with _enrolling(folder) as work:
        if not (known := work.link.accounts.get(account)):
            raise GraderError(_NO_ACCOUNT.fill(account=account))
        if new and known.student_id:
            raise GraderError(_HAS_SHEET.fill(id=known.student_id))
        who = work.add(known.person) if new else _free_student(work, student, account) if student else ""
        work.link.settle(Account(known.person, "student" if who else "no-sheet", who))
    if known.student_id in work.record.students and known.student_id != who:
        write_links(folder.root, None, revoke=[known.student_id], record=work.record)
        work.notes.append(_NEW_LINK.fill(id=known.student_id))
    return work.notes


class _Enrolling:
    """A record and its link, while accounts are being settled."""

    def __init__(self, record: Record, link: Link) -> None:
        self.record, self.link = record, link
        self.roster = list(record.students.values())
        self.added: list[str] = []
        self.notes: list[Message] = []

    def add(self, person: Person) -> str:
        """Put a person down for a new sheet, and return its id."""
        people = (own.person for own in self.link.accounts.values() if own.standing in ("student", "waiting"))
        self.roster.append(student := newcomer(person, self.roster, people))
        self.added.append(student.id)
        return student.id


def _free_student(work: _Enrolling, typed: str, account: str) -> str:
    if not (student := Directory(work.roster).find(typed)):
        raise GraderError(_NO_STUDENT.fill(id=typed))
    if (other := work.link.by_student().get(student.id, account)) != account:
        raise GraderError(_TAKEN.fill(id=student.id, account=other))
    return student.id


@contextmanager
def _enrolling(folder: Folder) -> Iterator[_Enrolling]:
    """The record is written before the accounts. After a crash between them, the same identifiers match again."""
    with folder.locked():
        work = _Enrolling(open_record(folder), load_link(folder))
        before = dict(work.link.accounts)
        yield work
        # Drawing takes a while, and the link is not held meanwhile.
        if work.added:
            work.notes += enrol(work.record, work.roster, "LTI", str(folder.root)).notes
            write_files(record_files(folder, work.record), dropping=[folder.class_pdf, folder.answer_sheets])
        with editing_link(folder) as link:
            for key, account in work.link.accounts.items():
                if account != before.get(key) and link.issuer == work.link.issuer:
                    link.settle(account)
        if work.added:
            work.notes += _write_files(folder, work.record, work.added)


def _write_files(folder: Folder, record: Record, added: list[str]) -> list[Message]:
    """Newcomers get the files that their classmates have. The page needs none of them, so a failure is only told."""
    formats = [kind for kind, name in FILE_NAMES.items() if any(folder.students.glob(f"*/{name}"))]
    try:
        if folder.links.exists():
            write_links(folder.root, None, record=record)
        notes = write_answer_sheets(record, folder, added) if folder.layouts.exists() else []
        return notes + (write_sheets(record, folder, formats, silently) if formats else [])
    except GraderError as error:
        return [error.message]
