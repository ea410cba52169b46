"""instructor/times.csv and extensions.csv, and the LMS's statuses, as sources of decisions."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import UTC, datetime, timedelta
from pathlib import Path

from grader.course.deadline import Deadline, parse_due
from grader.course.decision import Decision, Extend, LmsStatus, SetTime, Unusable, Written
from grader.course.ids import stable_id
from grader.course.students import Directory
from grader.files.file_errors import FileError
from grader.files.tables import instructor_file, read_records
from grader.files.times import TimeRow, parse_time, possible_times, read_times
from grader.files.writing import csv_bytes
from grader.messages.errors import GraderError, InvalidValue
from grader.messages.message import Message
from grader.storage.decision_tables import read_with_copies, unreadable, written_in
from grader.storage.folder import Folder
from grader.storage.lms_status import load_statuses, status_entry
from grader.storage.overrides import STUDENT_HEADINGS
from grader.storage.stray_copies import stray_copies

EXTENSION_COLUMNS = {
    "student_id": STUDENT_HEADINGS,
    "due": ("extension", "until", "date", "fecha", "plazo", "prórroga"),
}
_UNKNOWN = Message("unknown-student", '"{text}" is not in the roster. Correct the id.')
_NO_DATE = Message("no-date", "it has no date. Write one like 2026-03-02, or delete the row.")
_LMS_EXTENSION = Message(
    "lms-extension", 'The LMS gives an extension until "{text}". Write that date in extensions.csv.'
)


def times_file(
    folder: Folder, deadline: Deadline, directory: Directory, new: Sequence[TimeRow]
) -> dict[Path, bytes]:
    """times.csv with these rows in the place of their students' old ones. A time that cannot be read stays as typed."""
    old = read_times(folder.times) if folder.times.exists() and folder.times.stat().st_size else []
    texts: dict[str, dict[str, None]] = {}
    for rows in (old, new):
        table: dict[str, dict[str, None]] = {}
        for row in filter(lambda row: row.text, rows):
            student = directory.find(row.student)
            time = _time(deadline, row)
            text = deadline.local(time).isoformat(" ") if isinstance(time, datetime) else row.text
            table.setdefault(student.id if student else row.student, {})[text] = None
        texts |= table
    lines = [(who, text) for who, own in texts.items() for text in own]
    return {folder.times: csv_bytes([("student_id", "time"), *lines])}


def load_times(folder: Folder, deadline: Deadline, directory: Directory, now: datetime) -> list[Decision]:
    """A decision for each student's time of handing in. Of several rows in one table, the latest counts."""

    def read(path: Path) -> list[Decision]:
        timed, refused = {}, []
        for row in filter(lambda row: row.text, read_times(path)):
            student, time, source = (
                directory.find(row.student),
                _time(deadline, row),
                written_in(path, row.row),
            )
            if student and isinstance(time, datetime):
                name = stable_id(student.first_id, "time", time.isoformat())
                timed[student.id, time] = Decision(name, now, source, student.id, SetTime(time))
            else:
                why = time if isinstance(time, Message) else _UNKNOWN.fill(text=row.student)
                who = student.id if student else row.student
                refused.append(Decision(stable_id(who, row.text), now, source, who, Unusable(why, "time")))
        latest = {who: timed[who, time] for who, time in sorted(timed)}
        return [*latest.values(), *refused]

    return read_with_copies(folder.times, read, now, "time")


def load_extensions(
    folder: Folder, deadline: Deadline, directory: Directory, now: datetime
) -> list[Decision]:
    """A decision for each row of extensions.csv, and for what the LMS says. What cannot be applied is Unusable."""

    def read(path: Path) -> list[Decision]:
        with instructor_file(path) as data:
            rows = read_records(data, EXTENSION_COLUMNS, ("student_id", "due"))
        # One row with no date is a slip, but several are a class list with the dates of a few.
        if sum(not row.cells["due"] for row in rows) > 1:
            rows = [row for row in rows if row.cells["due"]]
        return [_extension(deadline, directory, row.cells, written_in(path, row.row), now) for row in rows]

    own = read_with_copies(folder.extensions, read, now, "due")
    try:
        return [*own, *_from_the_lms(folder, directory, {decision.student_id for decision in own}, now)]
    except GraderError as error:
        return [*own, unreadable(folder.lms_status, error, now, "due")]


def extension_files(folder: Folder) -> list[Path]:
    """The files that `load_extensions` reads, whether or not they exist."""
    return [folder.extensions, folder.lms_status, *stray_copies(folder.extensions)]


def _time(deadline: Deadline, row: TimeRow) -> datetime | Message:
    try:
        return deadline.local(parse_time(row.text)).astimezone(UTC)
    except FileError as error:
        return error.message


def _extended_to(deadline: Deadline, text: str) -> datetime:
    """Excel saves a date as 03/11/2026. Its day is told from its month if only one reading extends the due date."""
    if not text:
        raise InvalidValue(_NO_DATE)
    try:
        return parse_due(text)
    except InvalidValue as error:
        if error.message.code != "ambiguous-time" or not deadline.due:
            raise
        due, readings = deadline.local(deadline.due), possible_times(text if ":" in text else f"{text} 23:59")
        later = {time for time in readings if due < deadline.local(time) < due + timedelta(days=365)}
        if len(later) != 1:
            raise
        return later.pop()


def _extension(
    deadline: Deadline, directory: Directory, cells: Mapping[str, str], source: Written, now: datetime
) -> Decision:
    typed_id, text = cells["student_id"], cells["due"]
    student = directory.find(typed_id)
    try:
        if not student:
            raise InvalidValue(_UNKNOWN.fill(text=typed_id))
        due = _extended_to(deadline, text)
    except InvalidValue as error:
        who = student.id if student else typed_id
        return Decision(stable_id(who, "due", text), now, source, who, Unusable(error.message, "due"))
    return Decision(stable_id(student.first_id, "due", due.isoformat()), now, source, student.id, Extend(due))


def _from_the_lms(
    folder: Folder, directory: Directory, extended: set[str], now: datetime
) -> Iterator[Decision]:
    """The instructor's own extension outranks the LMS's."""
    source = written_in(folder.lms_status)
    for text, status in load_statuses(folder).items():
        if student := directory.find(text):
            name = stable_id(student.first_id, status_entry(status))
            yield Decision(name, now, source, student.id, status)
            if status.extension and student.id not in extended:
                yield Decision(stable_id(name, "due"), now, source, student.id, _lms_extension(status))


def _lms_extension(status: LmsStatus) -> Extend | Unusable:
    try:
        return Extend(parse_due(status.extension))
    except InvalidValue:
        return Unusable(_LMS_EXTENSION.fill(text=status.extension), "due")
