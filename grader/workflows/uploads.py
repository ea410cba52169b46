"""Files that are dropped on the app. They are on the disk before anything reads them, so a crash loses none."""

import re
import shutil
import time
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from itertools import count
from pathlib import Path, PurePosixPath
from typing import IO

from grader.files.writing import name_on_disk, remove_files, write_files
from grader.intake.files.take_in import source_of
from grader.lms.download import worksheet_people
from grader.messages.errors import MessageError
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.received import Inbox
from grader.storage.record import open_record
from grader.workflows.grade import catch_up, grade_as_before
from grader.workflows.progress import Track, silently
from grader.workflows.withdraw import withdraw_labelled

_FORBIDDEN = re.compile(
    r'[\x00-\x1f\x7f<>:"|?*]|[. ]$|^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))', re.IGNORECASE
)
_LONGEST_NAME = 240
_UNFINISHED = ".part"
_TIMES_READ = Message(
    "times-read", "The times of handing in were read from {file}. Each is on its student's page, under Marks."
)


def keep_drop(folder: Folder, files: Iterable[tuple[str, IO[bytes]]]) -> None:
    """Save the files of one drop, each under the path that the browser gave, to wait for `take_in_drops`."""
    drop = folder.waiting / f"{time.time_ns()}{_UNFINISHED}"
    drop.mkdir(parents=True)
    for name, content in files:
        path = next(path for path in _numbered(drop / safe_path(name)) if not path.exists())
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("wb") as copy:
            shutil.copyfileobj(content, copy)
    drop.rename(drop.with_suffix(""))


def waiting_drops(folder: Folder) -> list[Path]:
    """The drops that have not been taken in, oldest first."""
    return sorted(drop for drop in folder.waiting.glob("*") if drop.name.isdigit())


def take_in_drops(folder: Folder, track: Track = silently) -> list[Message]:
    """Grade each waiting drop, as if it had been saved in `uploads` and given to `grade`. Returns notes."""
    notes = []
    for drop in waiting_drops(folder):
        # A decision is about the answers that were there when it was made, so it must be entered first.
        if folder.last_run.exists() or folder.history.exists():
            catch_up(folder, track)
        paths = [_copied(entry, folder.uploads) for entry in sorted(drop.iterdir())]
        worksheet = _worksheet_among(folder, paths)
        notes += grade_as_before(folder, paths, times=worksheet, track=track).notes
        notes += [_TIMES_READ.fill(file=worksheet.name)] if worksheet else []
        shutil.rmtree(drop)
    return notes


def take_in_times(folder: Folder, table: Path, track: Track = silently) -> list[Message]:
    """Grade with a table of when each student handed in. Returns notes."""
    return [_TIMES_READ.fill(file=table.name), *grade_as_before(folder, times=table, track=track).notes]


def withdraw_uploads(
    folder: Folder, course: Path, labels: Collection[str], undo: bool, track: Track = silently
) -> list[Message]:
    """Withdraw files or bring them back. An upload of which nothing is left is deleted, but answers always keep a copy."""
    if not undo:
        inbox, ours = Inbox(folder), source_of(folder.root, folder.uploads) + "/"
        shown = inbox.shown_labels()
        needed = {file.source for file in inbox.files if not (file.withdrawn or shown[id(file)] in labels)}
        gone = {file.source for file in inbox.files if file.source.startswith(ours)} - needed
        remove_files(folder.root / name_on_disk(source) for source in gone)
    return withdraw_labelled(folder, labels, undo=undo, within=course, track=track)


def safe_path(name: str) -> Path:
    """A browser's name for a file, as a relative path that every system accepts. An LMS's names say who sent it."""
    parts = [part for part in PurePosixPath(name.replace("\\", "/")).parts if part.strip("./ ")]
    names = (_FORBIDDEN.sub("_", part).encode("utf-8", "replace")[-_LONGEST_NAME:] for part in parts)
    return Path(*[name_on_disk(part.decode("utf-8", "ignore")) for part in names] or ["file"])


def _worksheet_among(folder: Folder, paths: Iterable[Path]) -> Path | None:
    """Keep a Moodle grading worksheet that was dropped with the work, if there is a deadline for its times."""
    for path in paths:
        with suppress(MessageError):
            if path.suffix.lower() == ".csv" and path.is_file() and worksheet_people(path):
                write_files({(kept := folder.lms_tables / path.name): path.read_bytes()})
                return kept if open_record(folder).assignment.due else None
    return None


def _numbered(path: Path) -> Iterator[Path]:
    yield path
    yield from (path.with_stem(f"{path.stem} ({number})") for number in count(2))


def _copied(entry: Path, uploads: Path) -> Path:
    """A file is saved over one of the same name, as it would be in a folder of downloads. That one has its own copy."""
    uploads.mkdir(exist_ok=True)
    free = (
        path
        for path in _numbered(uploads / entry.name)
        if not path.exists() or path.is_dir() == entry.is_dir()
    )
    if entry.is_dir():
        return Path(shutil.copytree(entry, next(free), dirs_exist_ok=True))
    return Path(shutil.copyfile(entry, next(free)))
