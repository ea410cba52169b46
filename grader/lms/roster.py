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
from grader.lms.class_list import Identity, Places, full_name
from grader.lms.systems import SYSTEMS
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined, located

_COLUMNS = {
    "id_number": headings.ID_NUMBER,
    "student_id": headings.STUDENT_ID + headings.OTHER_ID,
    "username": headings.USERNAME,
    "email": headings.EMAIL,
    "name": headings.FULL_NAME + headings.PERSON,
    "first": headings.FIRST_NAME,
    "last": headings.LAST_NAME,
    "second_last": headings.SECOND_LAST_NAME,
}
_IDENTIFIERS = ("student_id", "id_number", "username", "email")
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)
_MOST_LISTED = 10

_NO_ID_COLUMN = Message(
    "no-id-column",
    "no column of ids, usernames or e-mails was found. "
    "Start the file with the row student_id,name,email, or use the list that your LMS exports.",
)
_NO_STUDENTS = Message("no-students", "there are no students under the header. Add a row for each.")
_NO_IDS = Message(
    "no-ids",
    "nobody has an id, a username or an e-mail. Fill in the ids, or export the list again without anonymous marking.",
)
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


class _Entry(NamedTuple):
    place: Message
    cells: Identity


def read_roster(path: Path) -> list[Student]:
    """The students of a class list, each with an id of their own."""
    with instructor_file(path) as data:
        tables = find_tables(open_content(data), roster_score)
        entries = [entry for table in tables for entry in _entries(table)]
    if not entries:
        raise GraderError(located(path, _NO_STUDENTS if tables else _NO_ID_COLUMN))
    kind = _id_kind(path, entries)
    _check_ids(path, entries, kind)
    return [_student(entry.cells, kind) for entry in entries]


def roster_score(header: list[str]) -> int:
    """How many cells of a row are headings about people. It is 0 if none of them tells people apart."""
    found = identity_columns(header)
    return len(found) if any(kind in found for kind in (*_IDENTIFIERS, *_system_aliases())) else 0


def identity_columns(header: list[str]) -> Places:
    """Where the columns that say who a row is about are."""
    own = {name: keys for system in SYSTEMS for name, keys in system.class_list.headings(header).items()}
    usual = {name: (*own.get(name, ()), *keys) for name, keys in _COLUMNS.items()}
    found = headings.locate(header, {**own, **usual})
    for system in SYSTEMS:
        found = system.class_list.places(header, found)
    if {"student_id", "id_number"} <= found.keys() and headings.heading_key(
        header[found["student_id"]]
    ) == "id":
        # Beside an ID number, a bare "id" is the database's own.
        del found["student_id"]
    return found


def _system_aliases() -> list[str]:
    return sorted(alias for system in SYSTEMS for alias in system.class_list.aliases)


def _entries(table: Table) -> list[_Entry]:
    found = identity_columns(table.header)
    headings.refuse_repeats(table.header, found)
    return [
        _Entry(table.place(row.number), cells)
        for row in without_comments(table.rows)
        if (cells := _identity(table, row, found))
    ]


def person_in(table: Table, row: Row, found: Mapping[str, int]) -> Student | None:
    """Whom a row of an LMS's table is about. The id is empty unless the table has a plain id column."""
    cells = _identity(table, row, found)
    return _student({"student_id": "", **cells}, "student_id") if cells else None


def _identity(table: Table, row: Row, found: Mapping[str, int]) -> Identity | None:
    cells = pick(table, Row(row.number, _fitted(table, row, found)), found)
    if "@" not in cells.get("email", ""):
        cells["email"] = ""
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
    present = [kind for kind in _IDENTIFIERS if any(entry.cells.get(kind) for entry in entries)]
    if not present:
        raise GraderError(located(path, _NO_IDS))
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
        if re.match(r"(?i)total\b", text) or (is_alone and re.search(r"[\s,;]", text)):
            raise GraderError(located(path, _NOT_A_STUDENT.fill(place=entry.place, text=text)))
    repeats = [
        Message("repeated-id", "{id} in {places}", id=same[0].cells[kind], places=_places(same))
        for same in rows.values()
        if len(same) > 1
    ]
    if repeats:
        raise GraderError(located(path, _REPEATED_IDS.fill(repeats=joined(repeats[:_MOST_LISTED], "; "))))


def _places(entries: list[_Entry]) -> Message:
    first = joined((entry.place for entry in entries[:_MOST_LISTED]), ", ")
    if len(entries) <= _MOST_LISTED:
        return first
    return Message("names", "{first} and {count} more", first=first, count=len(entries) - _MOST_LISTED)


def _whole(text: str) -> str:
    """An id without the `.0` that it gains on a trip through floating point."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def _student(cells: Mapping[str, str], kind: str) -> Student:
    aliases = {
        alias: _whole(cells[alias])
        for alias in ("username", "id_number", *_system_aliases())
        if cells.get(alias)
    }
    return Student(_whole(cells[kind]), full_name(cells), cells["email"], aliases)
