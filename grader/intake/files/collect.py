"""Walking files, folders and zips. Nothing is unpacked to disk."""

import re
import stat
import unicodedata
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from typing import NoReturn
from zipfile import ZipFile, ZipInfo

from grader.files.file_errors import (
    BYTES,
    FILES,
    LEVELS,
    MAX_FILE_BYTES,
    MB,
    UNPACKED_BYTES,
    FileError,
    check_limit,
    empty,
    too_large,
)
from grader.files.text import decode, decode_name, refuse_foreign
from grader.files.zips import MAX_ENTRIES, ZIP_STARTS, is_document, open_zip, read_entry
from grader.intake.files.own_files import RECORD, is_exported, not_work
from grader.intake.pdf.sheet_errors import NO_BOXES, is_pdf
from grader.lms.blackboard.file_names import ATTEMPT
from grader.messages.errors import system_cause
from grader.messages.message import Message
from grader.storage.folder import Folder

_MAX_DEPTH = 4
# Of a zip inside another, and of a PDF that is opened only to see what it is.
_MAX_OPENED_BYTES = 150 * MB
_MAX_UNPACKED_BYTES = 4096 * MB
_FREE_UNPACKED_BYTES = 50 * MB
_MAX_GROWTH = 100
_MAX_SCAN_BYTES = 1000 * MB
_IMAGE = re.compile(rb"\xff\xd8\xff|\x89PNG|II[*+]\x00|MM\x00[*+]|RIFF....WEBP", re.DOTALL)
_LITTER = re.compile(
    r"(?i)(^|/)(__MACOSX(/|$)|(\.DS_Store|Thumbs\.db|desktop\.ini|~\$[^/]*|\.~lock\.[^/]*#)$)"
)
_APPLE_DOUBLE = b"\x00\x05\x16\x07"
_RECEIPT = re.compile(rf"(?:(?!{ATTEMPT}).)*{ATTEMPT}\.txt")
_FIELD = re.compile(r"^Submission Field:(.*?)(?:^Comments:|^Files:|\Z)", re.MULTILINE | re.DOTALL)
_UNREADABLE = Message(
    "cannot-open",
    "The file cannot be opened ({why}). Check that it exists and that no other program is using it.",
)


@dataclass(frozen=True)
class Found:
    """A file on disk, or at the path `inner` within a zip, with its bytes or the reason why it has none."""

    source: Path
    inner: str
    data: bytes
    error: FileError | None = None


def collect(path: Path, issued: Path | None = None) -> Iterator[Found]:
    """Every file under a path, in order. One that cannot be had comes with its error and no data.

    An issued folder comes as one error. Of `issued`, and of one that is named, only what grader wrote is left out.
    """
    return _walk(path, issued or path, set())


def may_be_scan(start: bytes) -> bool:
    """Whether a file that starts like this is a PDF, or an image that can be opened."""
    return is_pdf(start) or bool(_IMAGE.match(start))


def _largest(issued: Path) -> int:
    """The size of the largest PDF or image that is taken. Scans are taken only where answer sheets were printed."""
    return _MAX_SCAN_BYTES if Folder(issued).layouts.exists() else MAX_FILE_BYTES


def _is_ours(folder: Path, issued: Path, *, is_named: bool) -> bool:
    """Students may have answered in their own folders, so those are read if they are asked for."""
    if folder.name in ("instructor", "reports") or (folder.name == "students" and not is_named):
        return (folder.parent / RECORD).is_file()
    return not is_named and not issued.is_relative_to(folder) and (folder / RECORD).is_file()


def _walk(path: Path, issued: Path, seen: set[Path]) -> Iterator[Found]:
    try:
        if not stat.S_ISDIR((about := path.stat()).st_mode):
            yield from _file(path, about.st_size, issued)
        elif _is_ours(path, issued, is_named=not seen):
            raise not_work()
        elif (real := path.resolve()) not in seen:
            seen.add(real)
            for child in sorted(path.iterdir(), key=lambda child: child.name):
                if not _LITTER.search(child.name):
                    yield from _walk(child, issued, seen)
    except OSError as error:
        yield Found(path, "", b"", FileError(_UNREADABLE.fill(why=system_cause(error))))
    except FileError as error:
        yield Found(path, "", b"", error)


def _file(path: Path, size: int, issued: Path) -> Iterator[Found]:
    if not size:
        # Also true of a pipe or a device, where opening could wait for ever.
        yield Found(path, "", b"")
        return
    if is_exported(path.name):
        raise not_work()
    with path.open("rb") as stream:
        start = stream.read(64)
        if start.startswith(ZIP_STARTS) and not is_document(archive := open_zip(stream)):
            yield from _Unpacker(path, size, _largest(issued)).entries(archive, size, "", 1)
            return
        stream.seek(0)
        if size > MAX_FILE_BYTES and may_be_scan(start) and _largest(issued) > MAX_FILE_BYTES:
            check_limit(size, _MAX_SCAN_BYTES, BYTES)
        elif size > MAX_FILE_BYTES:
            _refuse_large(stream.read(_MAX_OPENED_BYTES) if is_pdf(start) else start, MAX_FILE_BYTES)
        yield from _sent(path, "", stream.read(size))


def _refuse_large(start: bytes, limit: int) -> NoReturn:
    """A big photo is still only a photo, but a big PDF may be a sheet with scans added to it."""
    if not is_pdf(start):
        refuse_foreign(start[:64])
    else:
        from grader.intake.pdf.read import is_sheet

        if not is_sheet(start):
            raise FileError(NO_BOXES)
    raise too_large(limit, BYTES)


def _sent(source: Path, inner: str, data: bytes) -> Iterator[Found]:
    """What the student sent in a file: all of it, the text typed in an LMS's receipt, or nothing."""
    if _RECEIPT.fullmatch(inner.rpartition("/")[2] or source.name):
        if typed := _typed_in_receipt(decode(data)):
            yield Found(source, inner, typed.encode())
    elif not data.startswith(_APPLE_DOUBLE):
        yield Found(source, inner, data)


def _typed_in_receipt(receipt: str) -> str:
    """What the student typed into Blackboard's text box, if it names an item or is all that was sent."""
    field = _FIELD.search(receipt)
    typed = field[1].strip() if field else receipt
    if re.search(r"(?i)\bP\d+[._]\w+[\"”]?[ \t]*[:=,;\t<]", typed):
        return typed
    is_alone = field and "Filename:" not in receipt and not typed.startswith("There is no student submission")
    return typed if is_alone else ""


def _allowance(packed: int) -> int:
    return min(_MAX_UNPACKED_BYTES, _FREE_UNPACKED_BYTES + _MAX_GROWTH * packed)


class _Unpacker:
    """A zip on disk and the zips inside it, which share one allowance of files and bytes."""

    def __init__(self, source: Path, size: int, largest_scan: int) -> None:
        self._source, self._largest_scan = source, largest_scan
        self._allowance = _allowance(size)
        self._files = self._bytes = 0

    def entries(self, archive: ZipFile, size: int, prefix: str, depth: int) -> Iterator[Found]:
        named = [(_name(entry), entry) for entry in archive.infolist()]
        files = [(name, entry) for name, entry in named if name[-1:] != "/" and not _LITTER.search(name)]
        for root in {name.removesuffix(RECORD) for name, _ in files if f"/{name}".endswith(f"/{RECORD}")}:
            ours = tuple(f"{root}{part}/" for part in ("instructor", "reports", "students"))
            files = [(name, entry) for name, entry in files if not name.startswith(ours)]
            yield Found(self._source, f"{prefix}{root}instructor", b"", not_work())
            if not files:
                return
        self._admit([entry for _, entry in files], size, depth)
        repeats: Counter[str] = Counter()
        for name, entry in sorted(files, key=lambda file: file[0]):
            repeats[name] += 1
            inner = prefix + (name if repeats[name] == 1 else f"{name} ({repeats[name]})")
            try:
                yield from self._entry(archive, entry, inner, depth)
            except FileError as error:
                yield Found(self._source, inner, b"", error)

    def _admit(self, entries: list[ZipInfo], size: int, depth: int) -> None:
        """Refuse before unpacking anything, so that one student's zip does not use up the class's share."""
        if not entries:
            raise empty()
        unpacked = sum(entry.file_size for entry in entries if entry.file_size <= _limit(entry))
        check_limit(depth, _MAX_DEPTH, LEVELS)
        check_limit(unpacked, _allowance(size), UNPACKED_BYTES)
        check_limit(self._bytes + unpacked, self._allowance, UNPACKED_BYTES)
        check_limit(self._files + len(entries), MAX_ENTRIES, FILES)
        self._files += len(entries)
        self._bytes += unpacked

    def _entry(self, archive: ZipFile, entry: ZipInfo, inner: str, depth: int) -> Iterator[Found]:
        limit = _limit(entry)
        data = read_entry(archive, entry, limit + 1 if entry.file_size <= limit else 64)
        if entry.file_size > limit:
            _refuse_large(data, MAX_FILE_BYTES if is_pdf(data) else limit)
        if data.startswith(ZIP_STARTS) and not is_document(nested := open_zip(BytesIO(data))):
            yield from self.entries(nested, len(data), inner + "/", depth + 1)
        elif len(data) > (self._largest_scan if may_be_scan(data) else MAX_FILE_BYTES):
            _refuse_large(data, MAX_FILE_BYTES)
        else:
            yield from _sent(self._source, inner, data)


def _limit(entry: ZipInfo) -> int:
    return _MAX_OPENED_BYTES if entry.filename.lower().endswith((".zip", ".pdf")) else MAX_FILE_BYTES


def _name(entry: ZipInfo) -> str:
    name = entry.filename
    if not entry.flag_bits & 0x800 and name == entry.orig_filename:
        name = decode_name(name.encode("cp437"))
    return unicodedata.normalize("NFC", name.replace("\\", "/")) or "?"
