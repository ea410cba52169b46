"""An issued folder as the page sees it while it is served. A file that goes bad leaves its last good state in force."""

import threading
import time
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime
from pathlib import Path

from grader.course.record import Record
from grader.course.rulings import Rulings
from grader.course.students import Directory
from grader.messages.errors import GraderError
from grader.messages.message import Message, located
from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.storage.times import extension_files, load_extensions
from grader.workflows.served_record import ServedRecord

Announce = Callable[[Message], None]
_Stamps = list[tuple[Path, int, int]]
# A file that Excel or a syncing program holds open can become readable without changing.
_SECONDS_BETWEEN_TRIES = 5
_UNREADABLE = Message("cannot-read", "{path}: cannot be read ({why}).")
_OLD_RECORD = Message(
    "last-good-record",
    "The page goes on with the assignment as it was last read, and answers are still saved.",
)
_OLD_EXTENSIONS = Message(
    "last-good-extensions",
    "Until that is mended, the extensions that were read before stay in force, "
    "and solutions that wait for the due date stay closed.",
)
_MENDED = Message("mended", "Everything in {folder} can be read again.")


@dataclass(frozen=True, eq=False)
class Issue:
    """The folder as it stood when last read."""

    record: Record
    directory: Directory
    served: ServedRecord
    extensions: Mapping[str, datetime] = field(default_factory=dict)
    unread_extensions: frozenset[str] = frozenset()
    """The id, as it was written, in each extension that cannot be applied. It is "" for a whole file."""


class ServedFolder:
    """Reads the folder again whenever it changes, and tells the instructor once of each fault."""

    def __init__(self, folder: Folder, announce: Announce) -> None:
        self._folder, self._announce = folder, announce
        self._lock = threading.Lock()
        self._record_stamps = _stamps([folder.record])
        self._issue = _read_record(folder)
        self._stamps: _Stamps = []
        self._faults: list[Message] = []
        self._next_try = 0.0

    def issue(self) -> Issue:
        """The folder as it now stands, as far as it can be read. This never fails."""
        with self._lock:
            stamps = _stamps([self._folder.record, *extension_files(self._folder)])
            is_changed = stamps != self._stamps
            if is_changed or (self._faults and time.monotonic() >= self._next_try):
                faults = self._refresh_record(stamps[:1]) + self._refresh_extensions()
                if is_changed or faults != self._faults:
                    self._tell(faults)
                self._stamps, self._faults = stamps, faults
                self._next_try = time.monotonic() + _SECONDS_BETWEEN_TRIES
            return self._issue

    def _refresh_record(self, stamps: _Stamps) -> list[Message]:
        if stamps != self._record_stamps:
            try:
                old, self._issue = (
                    self._issue,
                    replace(_read_record(self._folder), extensions=self._issue.extensions),
                )
            except Exception as error:  # whatever is wrong with the file, no student may lose work by it
                return [_fault(self._folder.record, error), _OLD_RECORD]
            old.served.close()
            self._record_stamps = stamps
        return []

    def _refresh_extensions(self) -> list[Message]:
        old = self._issue
        try:
            decisions = load_extensions(self._folder, old.record.assignment, old.directory, datetime.now(UTC))
            rulings = Rulings(old.record, decisions)
            extensions, unread = (
                rulings.extensions,
                frozenset(review.student_id for review in rulings.reviews),
            )
            faults = [located(review.file, review.detail) for review in rulings.reviews]
        except Exception as error:
            extensions, unread, faults = {}, frozenset([""]), [_fault(self._folder.extensions, error)]
        if faults:
            extensions = {**old.extensions, **extensions}
        if (extensions, unread) != (old.extensions, old.unread_extensions):
            self._issue = replace(old, extensions=extensions, unread_extensions=unread)
        return [*faults, _OLD_EXTENSIONS] if faults else []

    def _tell(self, faults: list[Message]) -> None:
        mended = [_MENDED.fill(folder=self._folder.instructor)] if self._faults else []
        # The terminal may have been closed, or may lack a character.
        with suppress(OSError, ValueError):
            for message in faults or mended:
                self._announce(message)


def _read_record(folder: Folder) -> Issue:
    record = open_record(folder)
    # The settings are checked when they are first used, which must not be in the middle of a request.
    _ = record.points
    return Issue(record, Directory(record.students.values()), ServedRecord(record))


def _fault(path: Path, error: Exception) -> Message:
    return error.message if isinstance(error, GraderError) else _UNREADABLE.fill(path=path, why=repr(error))


def _stamps(paths: Iterable[Path]) -> _Stamps:
    stamps = []
    for path in paths:
        try:
            status = path.stat()
            stamps.append((path, status.st_mtime_ns, status.st_size))
        except OSError:
            stamps.append((path, 0, 0))
    return stamps
