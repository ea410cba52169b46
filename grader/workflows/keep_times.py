"""What `grade --times` keeps from a table, so that later runs need not be given it again."""

from datetime import datetime
from pathlib import Path

from grader.course.record import Record
from grader.course.students import Directory
from grader.files.file_errors import FileError
from grader.files.times import parse_time, read_times
from grader.files.writing import write_files
from grader.lms.download import worksheet_people
from grader.lms.moodle.participants import learn, merged, with_participants
from grader.lms.moodle.status import read_status
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.lms_status import load_statuses, statuses_file
from grader.storage.participants import load_participants, participants_file
from grader.storage.times import times_file

_LEFT_OUT = Message("unknown-student", '{path}: "{text}" is not in the roster, so that time was left out.')


def with_worksheet(folder: Folder, record: Record, table: Path | None) -> Record:
    """The record with all that Moodle's grading worksheets have said of each student. `table` may be a new one."""
    participants = load_participants(folder)
    if table and (people := worksheet_people(table)):
        participants = merged(participants, learn(record, people))
        write_files(participants_file(folder, participants))
    return with_participants(record, participants)


def keep_times(folder: Folder, record: Record, directory: Directory, table: Path) -> list[Message]:
    """Merge the table's times, and any statuses beside them, into the folder. Returns notes."""
    known, notes, statuses = [], [], load_statuses(folder)
    has_rows = folder.times.exists() and folder.times.stat().st_size
    timed = (
        {directory.find(row.student) for row in read_times(folder.times) if row.text} if has_rows else set()
    )
    for row in read_times(table):
        if student := directory.find(row.student):
            status, before = read_status(row.status, _readable(row.text)), statuses.get(student.id)
            # A worksheet that says what it said before must not undo a time that was corrected since.
            if not (status and status.time and before and status.time == before.time and student in timed):
                known.append(row)
            if status:
                statuses[student.id] = status
        elif row.text:
            notes.append(_LEFT_OUT.fill(path=table, text=row.student))
    write_files(times_file(folder, record.assignment, directory, known) | statuses_file(folder, statuses))
    return notes


def _readable(time: str) -> datetime | None:
    try:
        return parse_time(time)
    except FileError:
        return None
