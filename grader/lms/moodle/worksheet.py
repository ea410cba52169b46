"""An assignment's grading worksheet, which knows people by participant numbers of its own."""

import re
from collections.abc import Iterable, Mapping, Sequence

from grader.course.students import PARTICIPANT, Student
from grader.files.file_errors import FileError
from grader.files.grid import Table
from grader.files.headings import heading_key
from grader.files.text import fold
from grader.files.times import parse_time
from grader.lms.accounts import KnownAccounts
from grader.lms.class_list import ClassList, Identity, Places
from grader.lms.gradebook import (
    NOT_IN_POINTS,
    Column,
    Download,
    PersonRow,
    Rows,
    Upload,
    number_in,
    padded,
    upload_text,
)
from grader.lms.moodle.gradebook import MoodleTable
from grader.messages.message import Message
from grader.storage.participants import NUMBER

_LAST_GRADED = ("lastmodifiedgrade", "ultimamodificacioncalificacion")
_SUBMITTED = ("submitted for grading", "enviado para calificar")
_OTHER_WORKSHEET = Message(
    "other-worksheet",
    "None of the worksheet's participant numbers is in the submissions that were graded. "
    "Check that it is this assignment's worksheet: Moodle ignores the numbers of another.",
)
_ANONYMOUS = Message(
    "no-ids",
    "nobody has an id, a username or an e-mail, because the assignment has anonymous submissions. "
    "Use the course's list of participants instead.",
)
NO_IDENTITY_FIELDS = Message(
    "no-identity-fields",
    "has names but no e-mails or ID numbers, because this Moodle site shows teachers no identity fields. "
    'Ask its administrator to tick one under "Show user identity", or add a student_id column yourself.',
)
# Moodle takes a 0 for no change where there is a comment and no grade yet. It keeps five decimals, so this is 0.
_ZERO = "0.000001"
_STEPS = (
    Message(
        "upload-step",
        "In the assignment's list of submissions, choose Upload grading worksheet. "
        "Have Moodle in the language that you downloaded in.",
    ),
    Message(
        "upload-step",
        'Keep UTF-8 and the comma. Tick "Allow updating records that have been modified more recently": without it '
        "Moodle may skip anyone who already has a grade or a feedback file, such as a sheet.",
    ),
    Message("upload-step", "Read the list of changes, and confirm."),
    Message(
        "upload-step",
        "With marking workflow on, students see their grades only once you set them to Released.",
    ),
)
_ABOUT_ZEROS = Message(
    "upload-step", "A grade of 0 is written 0.000001, which Moodle stores as 0. It may skip a plain 0."
)


class Participants(ClassList):
    """The worksheet's Identifier, such as `Participant 4812`, is no student's id."""

    aliases = (NUMBER,)

    def headings(self, header: list[str]) -> Mapping[str, Sequence[str]]:
        is_worksheet = any(heading_key(cell) in _LAST_GRADED for cell in header)
        return {NUMBER: ("identifier", "identificador")} if is_worksheet else {}

    def identity(self, cells: Identity) -> Identity:
        if PARTICIPANT.fullmatch(cells.get("student_id", "")):
            cells[NUMBER] = cells.pop("student_id")
        if NUMBER in cells:
            # A site may reword "Participant".
            cells[NUMBER] = re.sub(r"^.*\D", "", cells[NUMBER])
        return cells

    def why_no_ids(self, cells: Identity) -> Message | None:
        if NUMBER not in cells:
            return None
        return NO_IDENTITY_FIELDS if cells.get("name") else _ANONYMOUS


class GradingWorksheet(MoodleTable):
    """The table that an assignment's "Download grading worksheet" gives."""

    name = Message("gradebook", "Moodle grading worksheet")
    is_one_assignment = True
    headings = {
        "grade": ("grade", "calificacion"),
        "maximum": ("maximumgrade", "calificacionmaxima"),
        "changeable": ("gradecanbechanged", "lacalificacionpuedesercambiada", "lacalificacionpuedecambiarse"),
        "status": ("status", "estado"),
        "graded": _LAST_GRADED,
        "comment": ("feedbackcomments", "comentariosderetroalimentacion"),
    }

    def columns(self, table: Table, places: Places) -> list[Column]:
        if not {NUMBER, "grade"} <= places.keys():
            return []
        title = table.header[places["grade"]]
        if "maximum" not in places:
            return [Column(places["grade"], title, obstacle=NOT_IN_POINTS)]
        stated = {number_in(padded(row.cells, len(table.header))[places["maximum"]]) for row in table.rows}
        stated.discard(None)
        return [
            Column(places["grade"], title, stated.pop() if len(stated) == 1 else None, places.get("comment"))
        ]

    def upload(self, download: Download, column: Column, rows: Rows) -> Upload:
        graded = download.places["graded"]
        for row in rows:
            row[graded] = _iso_time(row[graded])
        zeros = [row for row in rows if number_in(row[column.at]) == 0]
        for row in zeros:
            row[column.at] = _ZERO
        # Moodle reads "Marker 1" and "Marker 1 comment" back too, and they are other people's.
        kept = [at for at, heading in enumerate(download.header) if not re.search(r"\d", heading)]
        text = upload_text([download.header, *rows], kept, download.places[NUMBER])
        return Upload(text.encode("utf-8-sig"), ".csv", [*_STEPS, _ABOUT_ZEROS] if zeros else list(_STEPS))

    def is_closed(self, download: Download, column: Column, entry: PersonRow) -> bool:
        return super().is_closed(download, column, entry) or fold(download.cell(entry, "changeable")) == "no"

    def has_submitted(self, download: Download, column: Column, entry: PersonRow) -> bool:
        return fold(download.cell(entry, "status")).startswith(_SUBMITTED)

    def doubts(self, download: Download, accounts: KnownAccounts) -> list[Message]:
        return doubts_about((entry.person for entry in download.entries), accounts)

    def why_unmatched(self, download: Download) -> Message | None:
        return NO_IDENTITY_FIELDS if has_only_names([entry.person for entry in download.entries]) else None


def has_only_names(people: Sequence[Student]) -> bool:
    """Whether a worksheet names its people, but gives nothing else that a roster could know them by."""
    is_bare = not any(person.id or person.email or person.aliases.keys() - {NUMBER} for person in people)
    return is_bare and any(person.name for person in people)


def doubts_about(people: Iterable[Student], accounts: KnownAccounts) -> list[Message]:
    """A warning, if these people are from the worksheet of another assignment."""
    numbers = [person.aliases[NUMBER] for person in people if NUMBER in person.aliases]
    return [_OTHER_WORKSHEET] if accounts.are_foreign(numbers) else []


def _iso_time(cell: str) -> str:
    """Moodle cannot read back its own Spanish dates, and would skip the row as out of date."""
    try:
        return parse_time(cell).strftime("%Y-%m-%d %H:%M")
    except FileError:
        return cell
