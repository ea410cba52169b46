"""Which participant of a Moodle assignment is which student of the roster."""

from collections.abc import Iterable

from grader.course.students import Directory, Student
from grader.lms.accounts import pair_up
from grader.lms.moodle.direct.activity import Activity
from grader.lms.moodle.direct.replies import User
from grader.lms.moodle.participants import with_participants
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.moodle_link import load_links
from grader.storage.participants import NUMBER, USER, load_participants
from grader.storage.record import open_record
from grader.workflows.export.exported import Exported
from grader.workflows.export.grades import OTHER_NAME, is_other_name

_STRANGERS = Message("not-matched", "In Moodle, but not matched to one student who has a sheet")
_ABSENT = Message("not-matched", "Has a sheet, but is not matched to one active student in Moodle")
_NOBODY = Message(
    "moodle-unmatched",
    'Nobody in "{name}" has the ID number, username or e-mail of a student who has a sheet. '
    "Check the address, or issue the sheets with the class list from Moodle.",
)
_OTHER_ASSIGNMENT = Message(
    "moodle-other-assignment",
    "Check the address: these sheets were last used with another assignment, {page}",
)
_ANONYMOUS = Message(
    "moodle-anonymous",
    "The assignment has anonymous submissions, but each sheet is one student's, so names are shown here. "
    "Grades reach Moodle's gradebook once you reveal the identities.",
)


def as_student(person: User, participant: str = "") -> Student:
    """A participant as a row of a class list. Their id is the best identifier that the site shows."""
    aliases = {"id_number": person.idnumber, "username": person.username, NUMBER: participant}
    own_id = person.idnumber or person.username or person.email or _stand_in(person)
    return Student(
        own_id, person.fullname, person.email, {kind: text for kind, text in aliases.items() if text}
    )


def paired(students: Iterable[Student], people: list[User], numbers: dict[int, str]) -> dict[str, User]:
    """Each student's participant. Names never decide, and nobody is paired if their identifiers disagree."""
    directory = Directory(students)

    def owner(person: User) -> str:
        row = as_student(person)
        found = (
            directory.find(text) for text in (person.email, _stand_in(person), *row.aliases.values()) if text
        )
        ids = {student.id for student in found if student}
        ids = (
            ids
            or directory.having(NUMBER, numbers.get(person.id, ""))
            or directory.having(USER, str(person.id))
        )
        return student.id if (student := directory.only(ids)) else ""

    return {who: people[at] for who, at in pair_up([owner(person) for person in people]).items()}


class Pairing:
    """An issued folder beside a Moodle assignment. What does not pair up is listed in `report`."""

    def __init__(self, folder: Folder, activity: Activity) -> None:
        self.record = with_participants(open_record(folder), load_participants(folder))
        self.numbers, self.links, self.report = activity.participant_numbers(), load_links(folder), Exported()
        students, page = self.record.students, activity.address.page
        self.people = paired(students.values(), activity.people, self.numbers)
        if not self.people:
            raise GraderError(_NOBODY.fill(name=activity.name))
        known = {person.id for person in self.people.values()}
        self.strangers = [person for person in activity.people if person.id not in known]
        self.report.list_under(_STRANGERS, map(as_student, self.strangers))
        self.report.list_under(_ABSENT, (one for who, one in students.items() if who not in self.people))
        for who, person in self.people.items():
            if is_other_name(students[who], person.fullname):
                self.report.list_under(OTHER_NAME, [students[who]], f"({person.fullname})")
        if self.links.last not in ("", page):
            self.report.notes.append(_OTHER_ASSIGNMENT.fill(page=self.links.last))
        if activity.is_blind:
            self.report.notes.append(_ANONYMOUS)
        self.traffic = self.links.use(page)


def _stand_in(person: User) -> str:
    return f"moodle-{person.id}"
