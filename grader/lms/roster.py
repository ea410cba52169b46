"""The class list: a plain table, or what a learning system exports."""

import re
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from grader.course.students import Student
from grader.files import headings
from grader.files.cells import Row, is_blank, trimmed
from grader.files.formats import open_content
from grader.files.grid import Table, find_tables
from grader.files.split_cells import joined as joined_cells
from grader.files.tables import instructor_file, pick, without_comments
from grader.files.text import fold, is_garbled, is_unicode, tidy
from grader.lms.class_list import Identity, full_name
from grader.lms.columns import IDENTIFIERS, identity_columns, roster_score, system_aliases
from grader.lms.summary_rows import is_summary
from grader.lms.systems import SYSTEMS
from grader.messages.errors import GraderError
from grader.messages.excerpts import excerpt
from grader.messages.message import Message, joined, located

_STAFF = re.compile(
    r"(?:non-editing |editing)?teacher|instructor|lecturer|professor|teaching assistant|ta|reader|grader|maintain"
    r"|(?:profesor|docente|ayudante|instructor)(?:a|/a|ado)?(?: [^,]*)?"
)
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_MOST_LISTED = 10

_NO_ID_COLUMN = Message(
    "no-id-column",
    "no column of ids, usernames or e-mails was found. "
    "Start the file with the row student_id,name,email, or use the list that your LMS exports.",
)
_NO_STUDENTS = Message("no-students", "there are no students under the header. Add a row for each.")
_NO_IDS = Message("no-ids", "nobody has an id, a username or an e-mail. Fill in the ids.")
_LACKING_ID = Message("lacking-id", "there is no id in {places}. Type it in, or delete the row.")
_ROUNDED_ID = Message(
    "rounded-id",
    "a spreadsheet has rounded the id in {place} to {text}. "
    "Format the column as text and type the ids again, or export the list again.",
)
_NOT_A_STUDENT = Message(
    "not-a-student",
    '{place} holds "{text}", which does not look like a student. '
    "Delete the row, or put the id and the name in their own columns.",
)
_REPEATED_IDS = Message(
    "repeated-id",
    "an id is repeated (capitals do not count): {repeats}. Give each student one row and an id of their own.",
)
_LEFT_OUT = Message("not-students", "These rows are not students, and were left out: {rows}.")
_ODD_IDS = Message(
    "odd-ids", "These ids are unlike the others: {rows}. If one is not a student's, delete its row."
)
_GARBLED = Message(
    "garbled-names",
    "These names may be garbled, because the file was saved in an encoding other than UTF-8: {rows}. "
    'If they are, save the original list as "CSV UTF-8" or as an Excel workbook, and generate again.',
)
_QUOTED_ROW = Message("quoted-row", '"{text}" ({place})')


class _Entry(NamedTuple):
    place: Message
    cells: Identity

    def quoting(self, text: str) -> Message:
        return _QUOTED_ROW.fill(text=excerpt(text), place=self.place)


def read_roster(path: Path) -> list[Student]:
    """The students of a class list, each with an id of their own."""
    return read_roster_with_notes(path)[0]


def read_roster_with_notes(path: Path) -> tuple[list[Student], list[Message]]:
    """The students of a class list, and notices about the rows that were left out or look wrong."""
    entries: list[_Entry] = []
    left_out: list[Message] = []
    with instructor_file(path) as data:
        content = open_content(data)
        tables = find_tables(content, roster_score)
        for table in tables:
            own, others = _entries(table)
            if not _lists_again(own, entries):
                entries += own
                left_out += others
    if not entries:
        raise GraderError(located(path, _NO_STUDENTS if tables else _NO_ID_COLUMN))
    kind = _id_kind(path, entries)
    _check_ids(path, entries, kind)
    is_guessed = isinstance(content, str) and not is_unicode(data)
    garbled = [one.quoting(name) for one in entries if is_garbled(name := full_name(one.cells), is_guessed)]
    remarks = {_LEFT_OUT: left_out, _ODD_IDS: _odd_ids(entries, kind), _GARBLED: garbled}
    notes = [located(path, remark.fill(rows=_some(rows))) for remark, rows in remarks.items() if rows]
    return [_student(entry.cells, kind) for entry in entries], notes


def _entries(table: Table) -> tuple[list[_Entry], list[Message]]:
    """The students of one table, and its rows that the instructor should hear were left out."""
    found = identity_columns(table.header)
    headings.refuse_repeats(table.header, {name: at for name, at in found.items() if name != "role"})
    has_comments = all(system.class_list.has_comments(table.header) for system in SYSTEMS)
    entries, left_out = [], []
    for row in without_comments(table.rows) if has_comments else table.rows:
        place = table.place(row.number)
        if is_summary(row.cells, found):
            # A footer need not fit the columns. Rows that a system always writes are not worth a word.
            cells = _plain({name: tidy(row.cells[at]) for name, at in found.items() if at < len(row.cells)})
            if cells:
                left_out.append(_Entry(place, cells).quoting(" ".join(filter(None, row.cells))))
        elif cells := _identity(table, row, found):
            entry, role = _Entry(place, cells), cells.pop("role", "")
            if _STAFF.fullmatch(fold(role)):
                left_out.append(entry.quoting(f"{full_name(cells)}, {role}"))
            elif any(cells.values()):
                entries.append(entry)
    return entries, left_out


def _lists_again(own: list[_Entry], earlier: list[_Entry]) -> bool:
    """Whether a further sheet only sorts the same students into groups, as in Sakai's roster."""
    known = [entry.cells for entry in earlier]
    people = [entry.cells for entry in own if any(entry.cells.get(kind) for kind in IDENTIFIERS)]
    return bool(people) and all(cells in known for cells in people)


def person_in(table: Table, row: Row, found: Mapping[str, int]) -> Student | None:
    """Whom a row of an LMS's table is about. The id is empty unless the table has a plain id column."""
    cells = _identity(table, row, found)
    return _student({"student_id": "", **cells}, "student_id") if cells else None


def _identity(table: Table, row: Row, found: Mapping[str, int]) -> Identity | None:
    cells = pick(table, Row(row.number, _fitted(table, row, found)), found)
    if "@" not in cells.get("email", ""):
        cells["email"] = ""
    return _plain(cells)


def _plain(cells: Identity) -> Identity | None:
    for system in SYSTEMS:
        if (plain := system.class_list.identity(cells)) is None:
            return None
        cells = plain
    return cells if any(cells.values()) else None


def _fitted(table: Table, row: Row, found: Mapping[str, int]) -> list[str]:
    """Mend `Pérez, Ana` typed without quotes. Anything else that moves the columns is refused."""
    cells, width = row.cells, len(table.header)
    name, email = found.get("name", found.get("first")), found.get("email")
    if table.separator == "," and name is not None and name + 1 < len(cells):
        following = cells[name + 1]
        is_displaced = len(trimmed(cells)) > width or (email == name + 1 and following.startswith(" "))
        if is_displaced and "last" not in found and re.fullmatch(r"\s*[^\W\d][^\d@]*", following):
            mended = joined_cells(cells, name, 1, ",")
            if (
                following.startswith(" ")
                or name + 1 == width
                or (email and "@" in "".join(mended[email:][:1]))
            ):
                cells = mended
    if table.separator and not is_blank(cells[width:]):
        raise table.spill(row)
    return cells


def _id_kind(path: Path, entries: list[_Entry]) -> str:
    """The plain id column if there is one; else the first identifier that everybody has."""
    present = [kind for kind in IDENTIFIERS if any(entry.cells.get(kind) for entry in entries)]
    if not present:
        causes = (system.class_list.why_no_ids(entries[0].cells) for system in SYSTEMS)
        raise GraderError(located(path, next(filter(None, causes), _NO_IDS)))
    for kind in present[:1] if present[0] == "student_id" else present:
        if all(entry.cells.get(kind) for entry in entries):
            return kind
    lacking = [entry for entry in entries if not entry.cells.get(present[0])]
    raise GraderError(located(path, _LACKING_ID.fill(places=_places(lacking))))


def _check_ids(path: Path, entries: list[_Entry], kind: str) -> None:
    rows: dict[str, list[_Entry]] = defaultdict(list)
    for entry in entries:
        text = entry.cells[kind]
        rows[_whole(text).casefold()].append(entry)
        if _ROUNDED.fullmatch(text):
            raise GraderError(located(path, _ROUNDED_ID.fill(place=entry.place, text=text)))
        is_alone = sum(map(bool, entry.cells.values())) == 1 and len(entry.cells) > 2
        if is_alone and re.search(r"[\s,;]", text):
            raise GraderError(located(path, _NOT_A_STUDENT.fill(place=entry.place, text=text)))
    repeats = [
        Message("repeated-id", "{id} in {places}", id=same[0].cells[kind], places=_places(same))
        for same in rows.values()
        if len(same) > 1
    ]
    if repeats:
        raise GraderError(located(path, _REPEATED_IDS.fill(repeats=joined(repeats[:_MOST_LISTED], "; "))))


def _odd_ids(entries: list[_Entry], kind: str) -> list[Message]:
    """The rare ids that are words, in a list whose ids have figures. One may be a footer that no rule knows."""
    words = [entry for entry in entries if not re.search(r"\d", entry.cells[kind])]
    is_rare = len(words) <= 2 <= len(entries) - len(words)
    return [entry.quoting(entry.cells[kind]) for entry in words if is_rare and not entry.cells["email"]]


def _places(entries: list[_Entry]) -> Message:
    return _some([entry.place for entry in entries])


def _some(things: list[Message]) -> Message:
    first = joined(things[:_MOST_LISTED], ", ")
    if len(things) <= _MOST_LISTED:
        return first
    return Message("names", "{first} and {count} more", first=first, count=len(things) - _MOST_LISTED)


def _whole(text: str) -> str:
    """An id without the `.0` that it gains on a trip through floating point."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def _student(cells: Mapping[str, str], kind: str) -> Student:
    aliases = {
        alias: _whole(cells[alias])
        for alias in ("username", "id_number", "database_id", *system_aliases())
        if cells.get(alias)
    }
    return Student(_whole(cells[kind]), full_name(cells), cells["email"], aliases)
