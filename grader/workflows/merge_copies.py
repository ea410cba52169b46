"""Notice the stray copies in the instructor's folder, as a sync service leaves after a conflict, and merge what is safe."""

from pathlib import Path

from grader.intake.page.route import take_in_hand_ins
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.received import Inbox
from grader.storage.self_check_db import SelfCheckDb
from grader.storage.stray_copies import misplaced_tables, stray_copies

_MERGED = Message(
    "stray-copy", "{copy} is a stray copy of {name}. The work in it has been merged, so you can delete it."
)
_TABLE = Message(
    "stray-copy",
    "{copy} is a stray copy of {name}. Its new rows apply too, and any that disagree are in review.csv. "
    "Move the rows that you want into {name}, and delete the copy.",
)
_NOT_USED = Message(
    "stray-copy",
    "{copy} is a stray copy of {name}, and was not used. If students were added or keys corrected on another computer, "
    "do that again here. Then delete the copy.",
)
_MISPLACED = Message(
    "misplaced-table",
    "{path} was not used. Decisions count only in overrides.csv, extensions.csv or times.csv, in {folder}.",
)
_UNREAD = Message("stray-copy", "A stray copy of {name} could not be merged, so work may be missing. {why}")


def merge_stray_copies(folder: Folder, inbox: Inbox) -> list[Message]:
    """Add to the inbox the work that only a copy knows of, and return a note on each copy that could change a mark."""
    notes = []
    for path in (folder.received, folder.database):
        for copy in stray_copies(path):
            try:
                _merge(folder, inbox, copy)
                notes.append(_MERGED.fill(copy=copy, name=path.name))
            except GraderError as error:
                notes.append(_UNREAD.fill(name=path.name, why=error.message))
    for path in (folder.overrides, folder.times, folder.extensions):
        notes += [_TABLE.fill(copy=copy, name=path.name) for copy in stray_copies(path)]
    for path in (folder.record, folder.participants, folder.lms_status):
        notes += [_NOT_USED.fill(copy=copy, name=path.name) for copy in stray_copies(path)]
    return notes + [_MISPLACED.fill(path=path, folder=folder.instructor) for path in misplaced_tables(folder)]


def _merge(folder: Folder, inbox: Inbox, copy: Path) -> None:
    if copy.suffix == folder.received.suffix:
        inbox.merge(Inbox(folder, copy))
    else:
        take_in_hand_ins(inbox, SelfCheckDb(copy).receipts())
