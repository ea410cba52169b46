"""`grader withdraw`: take back files that were given to `grade`, or undo that."""

import hashlib
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from datetime import UTC, datetime
from itertools import chain
from pathlib import Path

from grader.course.record import Record
from grader.files.writing import name_as_text, name_on_disk, write_files
from grader.intake.files.collect import collect
from grader.intake.files.route import file_submissions
from grader.intake.files.take_in import source_of
from grader.messages.errors import GraderError
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.storage.folder import Folder
from grader.storage.received import Inbox, ReceivedFile, ReceivedHandIn
from grader.storage.record import open_record
from grader.workflows.grade import grade_again
from grader.workflows.progress import Track, silently
from grader.workflows.publish import Graded
from grader.workflows.take_in import recall_decisions

_Entry = ReceivedFile | ReceivedHandIn

_NEVER_GIVEN = Message(
    "never-given",
    '"{path}": nothing was taken in from there, so nothing was changed. '
    "Name a path that you gave to grade, or copy a name from reports/files.csv or review.csv.",
)
_SEVERAL = Message("several-files", '"{path}" could be any of these: {files}. Name one; nothing was changed.')
_ONE_PAPER = Message(
    "one-paper",
    '"{path}" is one paper in a file of several. Withdraw it with a row of instructor/overrides.csv.',
)
_WITHDRAWN = Message("withdrawn", "Withdrew {count} file: {files}.", "Withdrew {count} files: {files}.")
_BROUGHT_BACK = Message(
    "brought-back", "Brought back {count} file: {files}.", "Brought back {count} files: {files}."
)
_ONLY_COPY = Message(
    "only-copy",
    "These hold answers and are no longer where they came from, so their copies were kept: {files}.",
)
_ALREADY = Message("already-withdrawn", "That was already withdrawn, so nothing was changed.")
_NOT_WITHDRAWN = Message(
    "not-withdrawn",
    "This command has not withdrawn that, so nothing was changed. If a row of overrides.csv has, delete the row.",
)
_TWINS = Message("same-files", "The same content also came under another name, and still stands: {files}.")
_EARLIER = Message("earlier-files", "What was saved at the same path before still stands: {files}.")


def withdraw(
    directory: Path, paths: Sequence[Path], *, undo: bool = False, track: Track = silently
) -> tuple[list[Message], Graded | None]:
    """Take back what came from each path, and grade again. Returns what to tell the instructor, and the new marks."""
    folder = Folder(directory)
    folder.require_record()

    def choose(inbox: Inbox) -> Iterable[_Entry]:
        labels = inbox.shown_labels()
        return (entry for path in paths for entry in _named_by(path, folder, inbox, labels))

    return _withdraw(folder, choose, undo, None), grade_again(directory, track)


def withdraw_labelled(
    folder: Folder, labels: Collection[str], *, undo: bool, within: Path, track: Track = silently
) -> list[Message]:
    """The same for files by their exact names in the reports, without looking at any that is not `within` a folder."""

    def choose(inbox: Inbox) -> Iterable[_Entry]:
        shown = inbox.shown_labels()
        return (entry for entry in chain[_Entry](inbox.files, inbox.hand_ins) if shown[id(entry)] in labels)

    notes = _withdraw(folder, choose, undo, within)
    grade_again(folder.root, track)
    return notes


def _withdraw(
    folder: Folder, choose: Callable[[Inbox], Iterable[_Entry]], undo: bool, within: Path | None
) -> list[Message]:
    with folder.locked():
        record, inbox = open_record(folder), Inbox(folder)
        recall_decisions(folder, record, inbox, datetime.now(UTC))
        chosen = {id(entry): entry for entry in choose(inbox)}
        if changing := [entry for entry in chosen.values() if entry.withdrawn == undo]:
            return _change(folder, record, inbox, changing, undo, within)
        return [_NOT_WITHDRAWN if undo else _ALREADY]


def _change(
    folder: Folder, record: Record, inbox: Inbox, entries: list[_Entry], undo: bool, within: Path | None
) -> list[Message]:
    """Withdraw these entries or bring them back, and return what to tell the instructor."""
    files = [entry for entry in entries if isinstance(entry, ReceivedFile)]
    originals = [_original(folder, file) for file in files]
    originals = [path for path in originals if not within or path.resolve().is_relative_to(within)]
    only_copies = [] if undo else _only_copies(folder, record, inbox, files, originals)
    for entry in entries:
        entry.withdrawn = not undo
    if undo:
        _copy_again(folder, inbox, files, originals)
    kept = {file.copy for file in only_copies}
    write_files(inbox.index_file(), dropping=inbox.discard(file for file in files if file.copy not in kept))
    about: list[tuple[Message, Sequence[_Entry]]] = [
        ((_BROUGHT_BACK if undo else _WITHDRAWN).fill(count=len(entries)), entries),
        (_ONLY_COPY, only_copies),
    ]
    if not undo:
        about += [(_TWINS, _same_files(inbox, files)), (_EARLIER, _at_the_same_paths(inbox, files))]
    labels = inbox.shown_labels()
    return [note.fill(files=some([labels[id(one)] for one in named], 4)) for note, named in about if named]


def _named_by(path: Path, folder: Folder, inbox: Inbox, labels: Mapping[int, str]) -> Sequence[_Entry]:
    """What came from a path, or else what the reports call by that name. A file means the last one saved there."""
    source, text = source_of(folder.root.resolve(), path.resolve()), name_as_text(path.as_posix())
    inside = source.rstrip("/") + "/"
    # A path inside the issued folder is kept relative, so any folder above it holds those too.
    holds_ours = folder.root.resolve().is_relative_to(path.resolve())
    found = [
        file
        for file in inbox.files
        if file.path.startswith(inside) or (holds_ours and not Path(file.source).is_absolute())
    ]
    if found := found or [file for file in inbox.files if file.path == source][-1:]:
        return found
    entries: list[_Entry] = [*inbox.files, *inbox.hand_ins]
    if named := [entry for entry in entries if f"{labels[id(entry)]}/".startswith(f"{text}/")]:
        return named
    ending = [entry for entry in entries if labels[id(entry)].endswith(f"/{text}")]
    if len(ending) > 1:
        raise GraderError(_SEVERAL.fill(path=path, files=some([labels[id(entry)] for entry in ending], 4)))
    if ending := ending or _moved_to(path, folder, inbox):
        return ending
    raise GraderError((_ONE_PAPER if "#" in path.name else _NEVER_GIVEN).fill(path=path))


def _moved_to(path: Path, folder: Folder, inbox: Inbox) -> list[_Entry]:
    """The files that are now under this path, and no longer where they were given from."""
    there = {checksum for checksum, _ in _contents(folder, [path])}
    return [file for file in inbox.files if file.sha256 in there and not _original(folder, file).exists()]


def _original(folder: Folder, file: ReceivedFile) -> Path:
    return folder.root / name_on_disk(file.source)


def _contents(folder: Folder, paths: Iterable[Path]) -> Iterator[tuple[str, bytes]]:
    for path in set(paths):
        for found in collect(path, folder.root.resolve()):
            if not found.error:
                yield hashlib.sha256(found.data).hexdigest(), found.data


def _only_copies(
    folder: Folder, record: Record, inbox: Inbox, files: list[ReceivedFile], originals: list[Path]
) -> list[ReceivedFile]:
    """Those whose answers would be lost for good with their copies."""
    still_there = {checksum for checksum, _ in _contents(folder, originals)}
    return [
        file
        for file in files
        if file.sha256 not in still_there
        and (file.withdrawn or any(not own.paper.is_blank for own in file_submissions(inbox, [file], record)))
        and (folder.copies / file.copy).is_file()
    ]


def _copy_again(folder: Folder, inbox: Inbox, files: list[ReceivedFile], originals: list[Path]) -> None:
    """One that is no longer where it came from goes to review, which asks for it."""
    for checksum, data in _contents(folder, originals):
        for file in files:
            if file.sha256 == checksum:
                inbox.keep(file, data)


def _same_files(inbox: Inbox, files: list[ReceivedFile]) -> list[ReceivedFile]:
    checksums = {file.sha256 for file in files if file.sha256}
    return [
        file for file in inbox.files if file.sha256 in checksums and not (file.withdrawn or file.replaced)
    ]


def _at_the_same_paths(inbox: Inbox, files: list[ReceivedFile]) -> list[ReceivedFile]:
    paths = {file.path for file in files}
    return [file for file in inbox.files if file.path in paths and not file.withdrawn]
