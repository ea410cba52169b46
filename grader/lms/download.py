"""Reading a table of grades: which system's it is, its people and its assignments."""

import codecs
from collections.abc import Sequence
from pathlib import Path

from grader.course.students import Student
from grader.files.formats import open_content
from grader.files.grid import find_tables
from grader.files.headings import locate
from grader.files.tables import instructor_file
from grader.files.text import squash
from grader.lms.columns import identity_columns, roster_score
from grader.lms.gradebook import NOT_IN_POINTS, Column, Download, PersonRow, padded
from grader.lms.moodle.worksheet import GradingWorksheet
from grader.lms.roster import person_in
from grader.lms.systems import SYSTEMS
from grader.messages.errors import GraderError
from grader.messages.excerpts import excerpt
from grader.messages.message import Message, joined, located

_UNKNOWN = Message(
    "not-a-gradebook",
    "is not a Moodle grading worksheet or gradebook (in English or Spanish), nor a gradebook of Canvas, Blackboard, "
    "Brightspace or Sakai with an assignment in it. Create the assignment, and download the file again.",
)
_NO_COLUMN = Message("no-column", 'no column is called "{name}". Choose with --column from: {titles}.')
_SEVERAL = Message(
    "several-columns", 'several columns are called "{name}". Choose with --column from: {titles}.'
)
_HOLDS = Message("not-in-points", 'It holds the grade "{grade}".')
_UNFILLABLE = Message("unfillable-column", '"{title}" cannot be filled in. {obstacle}')


def read_download(path: Path) -> Download:
    """The table of grades in a file, from whichever system."""
    download = _read(path)
    if not download:
        raise GraderError(located(path, _UNKNOWN))
    return download


def worksheet_people(path: Path) -> list[Student]:
    """The people in a Moodle grading worksheet. Any other file has none."""
    download = _read(path)
    if download and isinstance(download.kind, GradingWorksheet):
        return [entry.person for entry in download.entries]
    return []


def choose_column(download: Download, wanted: str | None, own_names: Sequence[str]) -> Column:
    """The column with this whole title or id. With none wanted: the only one, or the one named like the assignment."""
    if len(download.columns) == 1 and (not wanted or download.kind.is_one_assignment):
        found = download.columns
    else:
        found = _named(download, [wanted] if wanted else own_names)
    # "Tarea 1.1" and "Tarea 11" differ only in what is squashed out.
    found = [column for column in found if column.title == wanted] or found
    if len(found) != 1:
        titles = ", ".join(f'"{download.header[column.at]}"' for column in found or download.columns)
        refusal = _SEVERAL if found else _NO_COLUMN
        raise GraderError(located(download.path, refusal.fill(name=wanted or own_names[0], titles=titles)))
    (column,) = found
    if obstacle := column.obstacle or _other_grades(download, column):
        raise GraderError(located(download.path, _UNFILLABLE.fill(title=column.title, obstacle=obstacle)))
    return column


def _other_grades(download: Download, column: Column) -> Message | None:
    """Not every heading says how its column is graded, but the grades that are in it do."""
    cells = (entry.cells[column.at] for entry in download.entries)
    other = next((cell for cell in cells if not download.kind.fits_points(cell)), None)
    return joined([_HOLDS.fill(grade=excerpt(other)), NOT_IN_POINTS]) if other else None


def _named(download: Download, names: Sequence[str]) -> list[Column]:
    keys = {squash(name) or name for name in names}
    return [
        column
        for column in download.columns
        if keys & {squash(column.title), squash(download.header[column.at]), column.code}
    ]


def _read(path: Path) -> Download | None:
    kinds = [kind for system in SYSTEMS for kind in system.gradebooks]
    kinds.sort(key=lambda kind: kind.is_last_resort)
    with instructor_file(path) as data:
        for table in find_tables(open_content(data), roster_score):
            identity = identity_columns(table.header)
            for kind in kinds:
                places = identity | locate(table.header, kind.headings)
                if columns := kind.columns(table, places):
                    entries = [
                        PersonRow(person, padded(row.cells, len(table.header)))
                        for row in table.rows
                        if (person := person_in(table, row, identity))
                    ]
                    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
                    return Download(
                        path, kind, table.header, places, entries, columns, table.separator, is_utf16
                    )
    return None
