"""The class list: a plain table, or what Moodle, Canvas or Blackboard exports."""

import re
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from grader.course.students import PARTICIPANT, Student
from grader.files import headings
from grader.files.cells import Row, is_blank, trimmed
from grader.files.formats import open_content
from grader.files.grid import Table, find_tables
from grader.files.split_cells import joined
from grader.files.tables import instructor_file, pick, without_comments
from grader.files.text import squash
from grader.messages.errors import GraderError
from grader.messages.excerpts import some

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
WORKSHEET_NUMBER = ("identifier", "identificador")
WORKSHEET_GRADED = ("lastmodifiedgrade", "ultimamodificacioncalificacion")
_IDENTIFIERS = ("student_id", "id_number", "username", "email")
_ALIASES = ("username", "id_number", "canvas", "moodle_participant")
_TEST_STUDENTS = {"studenttest", "teststudent", "estudiantedeprueba", "depruebaestudiante"}
_ROUNDED = re.compile(r"\d([.,]\d+)?E\+\d+", re.IGNORECASE)


class _Entry(NamedTuple):
    place: str
    cells: dict[str, str]


def read_roster(path: Path) -> list[Student]:
    with instructor_file(path) as data:
        tables = find_tables(open_content(data), roster_score)
        entries = [entry for table in tables for entry in _entries(table)]
    if not tables:
        raise GraderError(
            f"{path}: no column of ids, usernames or e-mails was found. "
            "Start the file with the row student_id,name,email, or use the list that your LMS exports."
        )
    if not entries:
        raise GraderError(f"{path}: there are no students under the header. Add a row for each.")
    kind = _id_kind(path, entries)
    _check_ids(path, entries, kind)
    return [_student(entry.cells, kind) for entry in entries]


def roster_score(header: list[str]) -> int:
    found = identity_columns(header)
    return len(found) if any(kind in found for kind in (*_IDENTIFIERS, "moodle_participant")) else 0


def identity_columns(header: list[str]) -> dict[str, int]:
    """Where the columns that say who a row is about are."""
    keys = [headings.heading_key(cell) for cell in header]
    is_worksheet = any(key in WORKSHEET_GRADED for key in keys)
    numbers = {"moodle_participant": WORKSHEET_NUMBER} if is_worksheet else {}
    found = headings.locate(header, {**numbers, **_COLUMNS})
    if "student_id" in found and keys[found["student_id"]] == "id":
        if "sisloginid" in keys or "sisuserid" in keys:
            found["canvas"] = found.pop("student_id")
        elif "id_number" in found:
            # Beside an ID number, a bare "id" is the database's own.
            del found["student_id"]
    if len(header) > 3 and any(re.search(r"\|\d+\s*$", cell) for cell in header[4:]):
        # Blackboard's columns keep their order in every language.
        found = found if "username" in found else {"last": 0, "first": 1, "username": 2, "student_id": 3}
    if "username" in found and "last" in found and "student_id" in found and "id_number" not in found:
        # Blackboard's "Student ID" is often empty, and then the username serves.
        found["id_number"] = found.pop("student_id")
    return found


def _entries(table: Table) -> list[_Entry]:
    found = identity_columns(table.header)
    headings.refuse_repeats(table.header, found)
    return [
        _Entry(str(table.place(row.number)), cells)
        for row in without_comments(table.rows)
        if (cells := _identity(table, row, found))
    ]


def person_in(table: Table, row: Row, found: Mapping[str, int]) -> Student | None:
    """Whom a row of an LMS's table is about. The id is empty unless the table has a plain id column."""
    cells = _identity(table, row, found)
    return _student({"student_id": "", **cells}, "student_id") if cells else None


def _identity(table: Table, row: Row, found: Mapping[str, int]) -> dict[str, str] | None:
    cells = pick(table, Row(row.number, _fitted(table, row, found)), found)
    if PARTICIPANT.fullmatch(cells.get("student_id", "")):
        cells["moodle_participant"] = cells.pop("student_id")
    if "moodle_participant" in cells:
        # A site may reword "Participant".
        cells["moodle_participant"] = re.sub(r"^.*\D", "", cells["moodle_participant"])
    if "@" not in cells.get("email", ""):
        cells["email"] = ""
    return cells if any(cells.values()) and not _is_lms_extra(cells) else None


def _fitted(table: Table, row: Row, found: Mapping[str, int]) -> list[str]:
    """Mend `Pérez, Ana` typed without quotes. Anything else that moves the columns is refused."""
    cells, width = row.cells, len(table.header)
    name, email = found.get("name", found.get("first")), found.get("email")
    if table.separator == "," and name is not None and name + 1 < len(cells):
        following = cells[name + 1]
        is_displaced = len(trimmed(cells)) > width or (email == name + 1 and following.startswith(" "))
        if is_displaced and "last" not in found and re.fullmatch(r"\s*[^\W\d][^\d@]*", following):
            mended = joined(cells, name, 1, ",")
            if (
                following.startswith(" ")
                or name + 1 == width
                or (email and "@" in "".join(mended[email:][:1]))
            ):
                cells = mended
    if table.separator and not is_blank(cells[width:]):
        raise table.spill(row)
    return cells


def _is_lms_extra(cells: Mapping[str, str]) -> bool:
    """Canvas's Points Possible row and test student, and Blackboard's preview user."""
    username = cells.get("username", "")
    if "canvas" not in cells:
        return username.endswith("_previewuser") or cells.get("name") == "Points Possible"
    if cells.get("id_number"):
        return False
    is_test = squash(_name(cells)) in _TEST_STUDENTS or re.fullmatch("[0-9a-f]{40}", username)
    return bool(is_test) or not (cells["canvas"] or username)


def _id_kind(path: Path, entries: list[_Entry]) -> str:
    """The plain id column if there is one; else the first identifier that everybody has."""
    present = [kind for kind in _IDENTIFIERS if any(entry.cells.get(kind) for entry in entries)]
    if not present:
        raise GraderError(
            f"{path}: nobody has an id, a username or an e-mail. Fill in the ids, "
            "or export the list again without anonymous marking."
        )
    for kind in present[:1] if present[0] == "student_id" else present:
        if all(entry.cells.get(kind) for entry in entries):
            return kind
    lacking = [entry.place for entry in entries if not entry.cells.get(present[0])]
    raise GraderError(f"{path}: there is no id in {some(lacking, 10)}. Type it in, or delete the row.")


def _check_ids(path: Path, entries: list[_Entry], kind: str) -> None:
    rows: dict[str, list[_Entry]] = defaultdict(list)
    for entry in entries:
        text = entry.cells[kind]
        rows[_whole(text).casefold()].append(entry)
        if _ROUNDED.fullmatch(text):
            raise GraderError(
                f"{path}: a spreadsheet has rounded the id in {entry.place} to {text}. "
                "Format the column as text and type the ids again, or export the list again."
            )
        is_alone = sum(map(bool, entry.cells.values())) == 1 and len(entry.cells) > 2
        if re.match(r"(?i)total\b", text) or (is_alone and re.search(r"[\s,;]", text)):
            raise GraderError(
                f'{path}: {entry.place} holds "{text}", which does not look like a student. '
                "Delete the row, or put the id and the name in their own columns."
            )
    repeats = [
        f"{same[0].cells[kind]} in {some([entry.place for entry in same], 10)}"
        for same in rows.values()
        if len(same) > 1
    ]
    if repeats:
        raise GraderError(
            f"{path}: an id is repeated (capitals do not count): {'; '.join(repeats[:10])}. "
            "Give each student one row and an id of their own."
        )


def _whole(text: str) -> str:
    """An id without the `.0` that it gains on a trip through floating point."""
    return re.sub(r"^(\d+)[.,]0+$", r"\1", text)


def _name(cells: Mapping[str, str]) -> str:
    parts = (cells.get(part) for part in ("first", "last", "second_last"))
    return cells.get("name") or " ".join(filter(None, parts))


def _student(cells: Mapping[str, str], kind: str) -> Student:
    aliases = {alias: _whole(cells[alias]) for alias in _ALIASES if cells.get(alias)}
    return Student(_whole(cells[kind]), _name(cells), cells["email"], aliases)
