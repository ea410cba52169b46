"""instructor/times.csv and extensions.csv, as sources of decisions."""

from datetime import UTC, datetime
from pathlib import Path

from grader.course.deadline import parse_due
from grader.course.decision import Decision, Extend, SetTime, Written
from grader.course.ids import stable_id
from grader.course.record import Record
from grader.course.students import Directory
from grader.files.tables import instructor_file, read_records
from grader.files.times import read_times
from grader.files.writing import csv_bytes, write_files
from grader.messages.errors import GraderError, InvalidValue
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.overrides import STUDENT_HEADINGS

_EXTENSION_COLUMNS = {
    "student_id": STUDENT_HEADINGS,
    "due": ("extension", "until", "date", "fecha", "plazo", "prórroga"),
}
_LEFT_OUT = Message("unknown-student", '{path}: "{text}" is not in the roster, so that time was left out.')
_IN_ROW = Message("bad-extension", "{path}: row {row}: {why}")
_UNKNOWN = Message("unknown-student", '"{text}" is not in the roster. Correct the id.')
_TWICE = Message("repeated-student", '"{text}" has two rows. Keep one.')


def load_times(
    folder: Folder, record: Record, directory: Directory, new_table: Path | None, now: datetime
) -> tuple[list[Decision], list[Message]]:
    """A decision for each student's time of handing in, and a note of each row that was left out.

    A new table is merged into instructor/times.csv, so that later runs need not be given it again.
    """
    times: dict[str, datetime] = {}
    notes = []
    for path in filter(None, (folder.times if folder.times.exists() else None, new_table)):
        latest: dict[str, datetime] = {}
        for text, time in read_times(path):
            if student := directory.find(text):
                moment = record.assignment.local(time).astimezone(UTC)
                latest[student.id] = max(moment, latest.get(student.id, moment))
            else:
                notes.append(_LEFT_OUT.fill(path=path, text=text))
        times |= latest
    if new_table:
        rows = [(who, record.assignment.local(time).isoformat(" ")) for who, time in times.items()]
        write_files({folder.times: csv_bytes([("student_id", "time"), *rows])})
    source = Written("instructor/times.csv")
    decisions = [
        Decision(stable_id(who, "time", time.isoformat()), now, source, who, SetTime(time))
        for who, time in times.items()
    ]
    return decisions, notes


def load_extensions(folder: Folder, directory: Directory, now: datetime) -> list[Decision]:
    """A decision for each row of extensions.csv."""
    if not (path := folder.extensions).exists():
        return []
    with instructor_file(path) as data:
        rows = read_records(data, _EXTENSION_COLUMNS, ("student_id", "due"))
    decisions: dict[str, Decision] = {}
    for row in rows:
        student = directory.find(row.cells["student_id"])
        try:
            if not student or student.id in decisions:
                raise InvalidValue((_TWICE if student else _UNKNOWN).fill(text=row.cells["student_id"]))
            due = parse_due(row.cells["due"])
        except InvalidValue as error:
            raise GraderError(_IN_ROW.fill(path=path, row=row.row, why=error.message)) from None
        source, name = (
            Written("instructor/extensions.csv", row.row),
            stable_id(student.id, "due", due.isoformat()),
        )
        decisions[student.id] = Decision(name, now, source, student.id, Extend(due))
    return list(decisions.values())
