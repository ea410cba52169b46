"""The instructor's tables of times: when each student handed in, and who has an extension."""

from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path

from grader.course.deadline import parse_due
from grader.course.overrides import STUDENT_HEADINGS
from grader.course.record import Record
from grader.course.students import Directory
from grader.files.tables import instructor_file, read_records
from grader.files.times import read_times
from grader.files.writing import csv_bytes, write_files
from grader.messages.errors import GraderError
from grader.storage.folder import Folder

_EXTENSION_COLUMNS = {
    "student_id": STUDENT_HEADINGS,
    "due": ("extension", "until", "date", "fecha", "plazo", "prórroga"),
}


@dataclass
class Times:
    handed_in: dict[str, datetime] = field(default_factory=dict)
    extensions: dict[str, datetime] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)


def load_times(folder: Folder, record: Record, directory: Directory, new_table: Path | None) -> Times:
    """A new table is merged into instructor/times.csv, so that later runs need not be given it again."""
    times, kept = Times(), folder.instructor / "times.csv"
    for path in filter(None, (kept if kept.exists() else None, new_table)):
        latest: dict[str, datetime] = {}
        for text, time in read_times(path):
            if student := directory.find(text):
                moment = record.assignment.local(time).astimezone(UTC)
                latest[student.id] = max(moment, latest.get(student.id, moment))
            else:
                times.notes.append(f'{path}: "{text}" is not in the roster, so that time was left out.')
        times.handed_in |= latest
    if new_table:
        rows = [(key, record.assignment.local(time).isoformat(" ")) for key, time in times.handed_in.items()]
        write_files({kept: csv_bytes([("student_id", "time"), *rows])})
    times.extensions = load_extensions(folder, directory)
    return times


def load_extensions(folder: Folder, directory: Directory) -> dict[str, datetime]:
    if not (path := folder.extensions).exists():
        return {}
    with instructor_file(path) as data:
        rows = read_records(data, _EXTENSION_COLUMNS, ("student_id", "due"))
    extensions: dict[str, datetime] = {}
    for row in rows:
        student = directory.find(row.cells["student_id"])
        if not student or student.id in extensions:
            cause = "has two rows. Keep one." if student else "is not in the roster. Correct the id."
            raise GraderError(f'{path}: row {row.row}: "{row.cells["student_id"]}" {cause}')
        try:
            extensions[student.id] = parse_due(row.cells["due"])
        except ValueError as error:
            raise GraderError(f"{path}: row {row.row}: {error}") from None
    return extensions
