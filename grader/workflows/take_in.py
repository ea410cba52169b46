"""Take in new work, and gather the three things that marks are a function of."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from grader.course.decision import ClaimFile, Decision
from grader.course.record import Record
from grader.course.students import Directory
from grader.course.submission import Submission
from grader.files.writing import remove_files, write_files
from grader.intake.files.route import file_submissions
from grader.intake.files.take_in import Arrivals, copy_files
from grader.intake.page.route import page_submissions, take_in_drafts, take_in_hand_ins
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.decision_log import DecisionLog
from grader.storage.folder import Folder
from grader.storage.last_run import checksum, drafts_digest, input_checksums
from grader.storage.other_issues import with_other_issues
from grader.storage.overrides import read_overrides
from grader.storage.received import Inbox, ReceivedFile
from grader.storage.self_check_db import SelfCheckDb
from grader.storage.times import load_extensions, load_times
from grader.workflows.keep_times import keep_times, with_worksheet
from grader.workflows.merge_copies import merge_stray_copies
from grader.workflows.progress import Track, silently
from grader.workflows.scans import read_new_scans

_NO_FILES = Message("no-files", "No files were found in what you gave.")
_BACK_BY_NAME = Message("brought-back", "No longer withdrawn, because you gave them by name: {files}.")
_STILL_WITHDRAWN = Message(
    "still-withdrawn",
    'Left out, because you withdrew them: {files}. "grader withdraw --undo" brings a file back.',
)


@dataclass(frozen=True)
class TakenIn:
    """An issued folder after taking in. Its record, submissions and decisions are what `assess` takes."""

    record: Record
    inbox: Inbox
    decisions: list[Decision]
    log: DecisionLog
    receipts: int
    """How many hand-ins the page's database held."""
    drafts: str
    """A digest of the drafts that it held."""
    inputs: dict[str, str]
    """The checksum of each file that decides a mark, from before it was read: a table may be edited during a run."""
    saved_over: list[ReceivedFile]
    """The files that others were saved over in this run."""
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
    """Keep what is under `paths`, the page's hand-ins and drafts, and a table of times. The folder must be locked."""
    now, record = datetime.now(UTC), with_other_issues(folder, with_worksheet(folder, record, times))
    directory, inbox = Directory(record.students.values()), Inbox(folder)
    record = replace(record, keeps_old_marks=inbox.keeps_old_marks)
    overrides = checksum(folder.overrides)
    log, decisions = recall_decisions(folder, record, inbox, now)
    notes = merge_stray_copies(folder, inbox)
    claims = [decision.ruling for decision in decisions if isinstance(decision.ruling, ClaimFile)]
    arrivals = Arrivals(folder.root, inbox, claims, directory)
    files = list(track(copy_files(folder.root, inbox, paths, now), Message("progress", "Taking in files")))
    arrivals.enter(files)
    receipts, drafts = take_in_page(folder, inbox, now)
    write_files(inbox.index_file())
    if arrivals.brought_back:
        notes.append(_BACK_BY_NAME.fill(files=_labels(inbox, arrivals.brought_back)))
    if arrivals.withdrawn:
        checksums = {file.sha256 for file in arrivals.withdrawn}
        remove_files(inbox.discard(file for file in files if file.sha256 in checksums))
        notes.append(_STILL_WITHDRAWN.fill(files=_labels(inbox, arrivals.withdrawn)))
    if folder.layouts.exists():
        read_new_scans(folder, record, inbox, track)
    if paths and not files:
        notes.append(_NO_FILES)
    if times:
        notes += keep_times(folder, record, directory, times)
    inputs = input_checksums(folder) | {folder.overrides.name: overrides}
    timing = timing_decisions(folder, record, directory, now)
    return TakenIn(
        record,
        inbox,
        decisions + log.recall(timing),
        log,
        receipts,
        drafts,
        inputs,
        arrivals.saved_over,
        notes,
    )


def take_in_page(folder: Folder, inbox: Inbox, now: datetime) -> tuple[int, str]:
    """Add the page's hand-ins and drafts to the inbox. Returns how many hand-ins it has, and a digest of its drafts."""
    database = SelfCheckDb(folder.database) if folder.database.exists() else None
    # In this order, so that work which is handed in meanwhile is never taken for a draft.
    drafts, receipts = (database.drafts(), database.receipts()) if database else ([], [])
    take_in_hand_ins(inbox, receipts)
    take_in_drafts(inbox, drafts, now)
    return len(receipts), drafts_digest(drafts)


def timing_decisions(folder: Folder, record: Record, directory: Directory, now: datetime) -> list[Decision]:
    """The times of handing in, and the extensions."""
    assignment = record.assignment
    return load_times(folder, assignment, directory, now) + load_extensions(
        folder, assignment, directory, now
    )


def _labels(inbox: Inbox, files: Sequence[ReceivedFile]) -> Message:
    labels = inbox.shown_labels()
    return some(list(dict.fromkeys(labels[id(file)] for file in files)), 4)


def recall_decisions(
    folder: Folder, record: Record, inbox: Inbox, now: datetime
) -> tuple[DecisionLog, list[Decision]]:
    """The rows of overrides.csv, entered in the log. Call it before the inbox changes, since they were made first."""
    log = DecisionLog(folder, inbox)
    return log, log.recall(read_overrides(folder, record, Directory(record.students.values()), now))


def all_submissions(inbox: Inbox, record: Record, track: Track = silently) -> Iterator[Submission]:
    """The submissions from every way in."""
    yield from file_submissions(inbox, track(inbox.files, Message("progress", "Reading files")), record)
    yield from page_submissions(inbox, record)
