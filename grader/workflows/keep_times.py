"""What `grade --times` keeps from a table, so that later runs need not be given it again."""

from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path

from grader.course.deadline import Deadline
from grader.course.decision import LmsStatus, SetTime
from grader.course.record import Record
from grader.course.students import Directory
from grader.files.file_errors import FileError
from grader.files.times import TimeRow, parse_time, read_times
from grader.files.writing import write_files
from grader.lms.download import worksheet_people
from grader.lms.moodle.participants import learn, merged, with_participants
from grader.lms.moodle.status import read_status
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.lms_status import load_statuses, statuses_file
from grader.storage.participants import load_participants, participants_file
from grader.storage.times import load_times, times_file

_LEFT_OUT = Message("unknown-student", '{path}: "{text}" is not in the roster, so that time was left out.')
_REPLACED = Message(
    "time-replaced", "The LMS's time of handing in has replaced the one that you gave for: {students}."
)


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
            if status and before and _is_outdated(record.assignment, status, before):
                continue
            # A worksheet that says what it said before must not undo a time that was corrected since.
            if not (
                status and before and _is_same_minute(record.assignment, status, before) and student in timed
            ):
                known.append(row)
            if status:
                statuses[student.id] = status
        elif row.text:
            notes.append(_LEFT_OUT.fill(path=table, text=row.student))
    write_files(times_file(folder, record.assignment, directory, known) | statuses_file(folder, statuses))
    return notes


def keep_statuses(folder: Folder, record: Record, statuses: Mapping[str, LmsStatus]) -> list[Message]:
    """Merge what the LMS itself says into the folder, as a worksheet's times and statuses would be. Returns notes."""
    deadline, directory, before = (
        record.assignment,
        Directory(record.students.values()),
        load_statuses(folder),
    )
    written = load_times(folder, deadline, directory, datetime.now(UTC))
    times = {one.student_id: one.ruling.time for one in written if isinstance(one.ruling, SetTime)}
    rows, replaced = [], []
    for who, status in statuses.items():
        old = before.get(who, LmsStatus())
        if not status.time or times.get(who) == status.time:
            continue
        if who in times and not (old.time and deadline.printed(old.time) == deadline.printed(times[who])):
            # The instructor has corrected it, and that stands until the student hands in again.
            if _is_same_minute(deadline, status, old):
                continue
            replaced.append(who)
        rows.append(TimeRow(0, who, status.time.isoformat(" "), ""))
    files = times_file(folder, deadline, directory, rows) if rows else {}
    write_files(files | statuses_file(folder, {**before, **statuses}))
    return [_REPLACED.fill(students=some(replaced))] if replaced else []


def _is_same_minute(deadline: Deadline, one: LmsStatus, other: LmsStatus) -> bool:
    """A worksheet gives no seconds."""
    return bool(one.time and other.time and deadline.printed(one.time) == deadline.printed(other.time))


def _is_outdated(deadline: Deadline, worksheet: LmsStatus, before: LmsStatus) -> bool:
    """Whether a worksheet adds nothing to what the LMS itself has said since."""
    if not (before.download and before.time):
        return False
    if _is_same_minute(deadline, worksheet, before):
        return not worksheet.extension
    return not worksheet.time or deadline.local(worksheet.time) < before.time


def _readable(time: str) -> datetime | None:
    try:
        return parse_time(time)
    except FileError:
        return None
