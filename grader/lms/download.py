"""A table of grades as an LMS hands it out: which system's it is, its people and its assignments."""

import codecs
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal, NamedTuple

from grader.course.students import Student
from grader.files.formats import open_content
from grader.files.grid import Table, find_tables
from grader.files.headings import heading_key, locate
from grader.files.tables import instructor_file
from grader.files.text import fold, squash
from grader.lms.roster import WORKSHEET_GRADED, identity_columns, person_in, roster_score
from grader.messages.errors import GraderError

System = Literal["Moodle grading worksheet", "Moodle gradebook", "Canvas gradebook", "Blackboard gradebook"]

_OTHER_COLUMNS = {
    "grade": ("grade", "calificacion"),
    "maximum": ("maximumgrade", "calificacionmaxima"),
    "changeable": ("gradecanbechanged", "lacalificacionpuedesercambiada", "lacalificacionpuedecambiarse"),
    "status": ("status", "estado"),
    "graded": WORKSHEET_GRADED,
    "comment": ("feedbackcomments", "comentariosderetroalimentacion", "feedbacktolearner"),
    "comment_format": ("feedbackformat",),
    "section": ("section",),
}
_MOODLE_ITEM = re.compile(r"(?P<whole>(?:(?P<module>[^:]+):\s*)?(?P<title>.+?))\s*\(Real\)")
_CANVAS_ITEM = re.compile(r"(.+?)\s*\((\d+)\)")
_CANVAS_TOTAL = re.compile(r"(?:Current|Final) (?:Score|Points|Grade)")
_BLACKBOARD_ITEM = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\])?\s*\|(\d+)")
_BLACKBOARD_POINTS = re.compile(r"[^:]*:\s*([\d.,]+)\s*(?:score|puntuacion|puntaje)?")
_NOT_POINTS = "It is not graded in points. Set it to points in the LMS, and download the file again."


class Column(NamedTuple):
    """One assignment."""

    at: int
    title: str
    maximum: float | None = None
    comment: int | None = None
    code: str = ""
    """The LMS's id for it."""
    obstacle: str = ""
    """Why it cannot be filled in."""


class PersonRow(NamedTuple):
    """One person's row."""

    person: Student
    cells: list[str]


@dataclass(frozen=True)
class Download:
    path: Path
    system: System
    header: list[str]
    places: dict[str, int]
    """Where the columns other than assignments are."""
    entries: list[PersonRow]
    columns: list[Column]
    separator: str
    is_utf16: bool

    def cell(self, entry: PersonRow, place: str) -> str:
        return entry.cells[self.places[place]].strip() if place in self.places else ""

    def column(self, wanted: str | None, own_names: Sequence[str]) -> Column:
        """By its whole title or its id. With none wanted: the only one, or the one named like the assignment."""
        names = {squash(name) or name for name in ([wanted] if wanted else own_names)}
        found = [c for c in self.columns if names & {squash(c.title), squash(self.header[c.at]), c.code}]
        if len(self.columns) == 1 and (not wanted or self.system == "Moodle grading worksheet"):
            found = self.columns
        # "Tarea 1.1" and "Tarea 11" differ only in what is squashed out.
        found = [c for c in found if c.title == wanted] or found
        if len(found) != 1:
            listed = ", ".join(f'"{self.header[c.at]}"' for c in found or self.columns)
            cause = "several columns are" if found else "no column is"
            raise GraderError(
                f'{self.path}: {cause} called "{wanted or own_names[0]}". Choose with --column from: {listed}.'
            )
        if found[0].obstacle:
            raise GraderError(f'{self.path}: "{found[0].title}" cannot be filled in. {found[0].obstacle}')
        return found[0]


def read_download(path: Path) -> Download:
    download = _read(path)
    if not download:
        raise GraderError(
            f"{path}: is not a Moodle grading worksheet or gradebook (in English or Spanish), a Canvas gradebook "
            "or a Blackboard download with an assignment in it. Create the assignment, and download the file again."
        )
    return download


def worksheet_people(path: Path) -> list[Student]:
    """Nobody, if the file is not a Moodle grading worksheet."""
    download = _read(path)
    is_worksheet = download and download.system == "Moodle grading worksheet"
    return [entry.person for entry in download.entries] if download and is_worksheet else []


def pair_up(ids: Sequence[str]) -> dict[str, int]:
    """Each student's position in `ids`. One who is there twice is left out, since either row may be a stranger's."""
    count = Counter(ids)
    return {who: position for position, who in enumerate(ids) if who and count[who] == 1}


def number_in(cell: str) -> float | None:
    """The last point or comma is the decimal mark."""
    found = re.fullmatch(r"(-?\d[\d.,]*?)(?:[.,](\d+))?", cell.strip())
    return float(f"{re.sub('[.,]', '', found[1])}.{found[2] or 0}") if found else None


def _read(path: Path) -> Download | None:
    with instructor_file(path) as data:
        for table in find_tables(open_content(data), roster_score):
            identity, width = identity_columns(table.header), len(table.header)
            places = identity | locate(table.header, _OTHER_COLUMNS)
            for system, find_columns in _SYSTEMS.items():
                if columns := find_columns(table, places):
                    entries = [
                        PersonRow(person, _padded(row.cells, width))
                        for row in table.rows
                        if (person := person_in(table, row, identity))
                    ]
                    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
                    return Download(
                        path, system, table.header, places, entries, columns, table.separator, is_utf16
                    )
    return None


def _padded(cells: list[str], width: int) -> list[str]:
    return [*cells, *[""] * width][:width]


def _worksheet_columns(table: Table, places: dict[str, int]) -> list[Column]:
    if not {"moodle_participant", "grade"} <= places.keys():
        return []
    title = table.header[places["grade"]]
    if "maximum" not in places:
        return [Column(places["grade"], title, obstacle=_NOT_POINTS)]
    maxima = {number_in(_padded(row.cells, len(table.header))[places["maximum"]]) for row in table.rows} - {
        None
    }
    return [Column(places["grade"], title, maxima.pop() if len(maxima) == 1 else None, places.get("comment"))]


def _canvas_columns(table: Table, places: dict[str, int]) -> list[Column]:
    if not {"canvas", "section"} <= places.keys():
        return []
    possible = next((row.cells for row in table.rows if squash(row.cells[0]) == "pointspossible"), [])
    maxima = _padded(possible, len(table.header))
    dropped = "Canvas takes a column with such a title for a total. Rename the assignment, and export again."
    return [
        Column(
            at, item[1], number_in(maxima[at]), None, item[2], dropped if _CANVAS_TOTAL.search(cell) else ""
        )
        for at, cell in enumerate(table.header)
        if at > places["section"] and (item := _CANVAS_ITEM.fullmatch(cell.strip()))
    ]


def _blackboard_columns(table: Table, places: dict[str, int]) -> list[Column]:
    items = {
        at: item for at, cell in enumerate(table.header) if (item := _BLACKBOARD_ITEM.fullmatch(cell.strip()))
    }
    columns = []
    for at, item in items.items() if "username" in places else ():
        points = _BLACKBOARD_POINTS.fullmatch(fold(item[2] or ""))
        # Blackboard prints no fixed number of decimals, so 1,000 may be a thousand or one.
        maximum = number_in(points[1]) if points and not re.fullmatch(r"\d+[.,]\d{3}", points[1]) else None
        comment = places.get("comment") if len(items) == 1 else None
        columns.append(Column(at, item[1], maximum, comment, item[3], "" if points else _NOT_POINTS))
    return columns


def _gradebook_columns(table: Table, places: dict[str, int]) -> list[Column]:
    keys, columns = [heading_key(cell) for cell in table.header], []
    for at, cell in enumerate(table.header):
        item = _MOODLE_ITEM.fullmatch(cell.strip())
        if item and (item["module"] or not re.search(r"(?i)^total\b|\btotal$", item["title"])):
            own = [squash(item["whole"] + word) for word in ("feedback", "retroalimentacion")]
            comment = next((index for index in range(at, len(keys)) if keys[index] in own), None)
            columns.append(Column(at, item["title"], comment=comment))
    return columns


_SYSTEMS: dict[System, Callable[[Table, dict[str, int]], list[Column]]] = {
    "Moodle grading worksheet": _worksheet_columns,
    "Canvas gradebook": _canvas_columns,
    "Blackboard gradebook": _blackboard_columns,
    "Moodle gradebook": _gradebook_columns,
}
