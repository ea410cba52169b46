"""Take in new work, and gather the three things that marks are a function of."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from grader.course.decision import ClaimFile, Decision
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import Submission
from grader.files.file_errors import FileError
from grader.files.times import parse_time, read_times
from grader.files.writing import write_files
from grader.intake.files.route import file_submissions
from grader.intake.files.take_in import take_in_files
from grader.intake.page.route import page_submissions, take_in_hand_ins
from grader.lms.download import worksheet_people
from grader.lms.moodle.participants import learn, merged, with_participants
from grader.lms.moodle.status import read_status
from grader.messages.message import Message
from grader.storage.decision_log import DecisionLog
from grader.storage.folder import Folder
from grader.storage.lms_status import load_statuses, statuses_file
from grader.storage.overrides import read_overrides
from grader.storage.participants import load_participants, save_participants
from grader.storage.received import Inbox
from grader.storage.self_check_db import SelfCheckDb
from grader.storage.times import load_extensions, load_times, times_file
from grader.workflows.progress import Track, silently

_LEFT_OUT = Message("unknown-student", '{path}: "{text}" is not in the roster, so that time was left out.')
_NO_FILES = Message("no-files", "No files were found in what you gave.")


@dataclass(frozen=True)
class TakenIn:
    """An issued folder after taking in. Its record, submissions and decisions are what `assess` takes."""

    record: Record
    inbox: Inbox
    decisions: list[Decision]
    log: DecisionLog
    receipts: int
    """How many hand-ins the page's database held."""
    notes: list[Message]

    def submissions(self, track: Track = silently) -> Iterator[Submission]:
        """Everything received so far. Each file is read as it is asked for."""
        return all_submissions(self.inbox, self.record, track)


def take_in(
    folder: Folder,
    record: Record,
    paths: Sequence[Path] = (),
    times: Path | None = None,
    track: Track = silently,
) -> TakenIn:
    """Keep what is under `paths`, the page's hand-ins and a table of times. The folder must be locked."""
    now, record = datetime.now(UTC), _with_worksheet(folder, record, times)
    directory, inbox = Directory(record.students.values()), Inbox(folder)
    log = DecisionLog(folder, inbox)
    decisions = log.recall(read_overrides(folder, record, directory, now))
    receipts = SelfCheckDb(folder.database).receipts() if folder.database.exists() else []
    copying = take_in_files(folder, inbox, paths, _claims(decisions), now)
    taken = sum(1 for _ in track(copying, Message("progress", "Taking in files")))
    take_in_hand_ins(inbox, receipts)
    inbox.save()
    notes = _keep_times(folder, record, directory, times) if times else []
    decisions += log.recall(
        load_times(folder, record.assignment, directory, now) + load_extensions(folder, directory, now)
    )
    if paths and not taken:
        notes.insert(0, _NO_FILES)
    return TakenIn(record, inbox, decisions, log, len(receipts), notes)


def all_submissions(inbox: Inbox, record: Record, track: Track = silently) -> Iterator[Submission]:
    """The submissions from every way in."""
    yield from file_submissions(inbox, track(inbox.files, Message("progress", "Reading files")), record)
    yield from page_submissions(inbox, record)


def _with_worksheet(folder: Folder, record: Record, table: Path | None) -> Record:
    """If `table` is a Moodle grading worksheet, what it says of each student is remembered for later runs."""
    participants = load_participants(folder)
    if table and (people := worksheet_people(table)):
        participants = merged(participants, learn(record, people))
        save_participants(folder, participants)
    return with_participants(record, participants)


def _keep_times(folder: Folder, record: Record, directory: Directory, table: Path) -> list[Message]:
    """Merge a table of times into the folder, so that later runs need not be given it again. Returns notes."""
    known, notes, statuses = [], [], load_statuses(folder)
    for row in read_times(table):
        if student := directory.find(row.student):
            known.append(row)
            if status := read_status(row.status, _readable(row.text)):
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


def _claims(decisions: Iterable[Decision]) -> list[ClaimFile]:
    return [decision.ruling for decision in decisions if isinstance(decision.ruling, ClaimFile)]
