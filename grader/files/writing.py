"""Write files whole or not at all, with users' text kept as text."""

import codecs
import csv
import hashlib
import io
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from grader.messages.errors import GraderError, system_cause
from grader.messages.language import Language
from grader.messages.message import Message, uses_decimal_comma

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*%]|^[. ]|[. ]$')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 100
_IN_USE = Message(
    "cannot-write",
    "{path}: cannot be written ({why}). "
    "If it is open in Excel or another program, close it and run the command again.",
)
_CANNOT_WRITE = Message(
    "cannot-write",
    "{path}: cannot be written ({why}). Check the folder and its free space, and run the command again.",
)


def write_files(files: Mapping[Path, bytes], *, durable: bool = True, dropping: Iterable[Path] = ()) -> None:
    """Replace a set of files. None is touched until all are on disk and none is held by another program.

    `durable` also protects them from a power cut. It is slow, so files that can be made again go without.
    `dropping` are files that the new ones make out of date.
    """
    drafts = {path: path.with_name(f".{path.name}.draft") for path in files}
    path = None
    try:
        for path, data in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with drafts[path].open("wb") as draft:
                draft.write(data)
                if durable:
                    draft.flush()
                    os.fsync(draft.fileno())
            if path.exists():
                path.open("r+b").close()
        for path in dropping:
            path.unlink(missing_ok=True)
        for path in files:
            drafts[path].replace(path)
    except OSError as error:
        for draft_path in drafts.values():
            if draft_path.is_file():
                draft_path.unlink()
        message = _IN_USE if isinstance(error, PermissionError) else _CANNOT_WRITE
        raise GraderError(message.fill(path=path, why=system_cause(error))) from None


def remove_files(paths: Iterable[Path]) -> None:
    """Delete those of the files that exist."""
    write_files({}, dropping=paths)


def as_text(cell: str) -> str:
    """The cell, behind an apostrophe if a spreadsheet would run it as a formula. Numbers are left alone."""
    if cell.lstrip()[:1] in ("=", "+", "-", "@") and cell != "-" and not _NUMBER.fullmatch(cell):
        return "'" + cell
    return cell


def csv_for_excel(rows: Iterable[Sequence[str]], language: Language) -> bytes:
    """A CSV file that the Excel of this language opens on a double click."""
    return codecs.BOM_UTF8 + csv_bytes(rows, ";" if uses_decimal_comma(language) else ",")


def csv_bytes(rows: Iterable[Sequence[str]], separator: str = ",") -> bytes:
    """A CSV file in UTF-8, with no cell that a spreadsheet would run."""
    return raw_csv_bytes((map(as_text, row) for row in rows), separator)


def raw_csv_bytes(rows: Iterable[Iterable[str]], separator: str = ",") -> bytes:
    """A CSV file of the cells as they are. Any that holds a user's text must have been through `as_text`."""
    text = io.StringIO(newline="")
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue().encode("utf-8", "replace")


def safe_name(text: str) -> str:
    """A file name for any text, the same on every system. Different texts get different names."""
    name = _UNSAFE.sub(lambda found: f"%{ord(found[0]):02X}", text)
    if _WINDOWS_DEVICE.fullmatch(name):
        name = f"%{ord(name[0]):02X}{name[1:]}"
    encoded = name.encode("utf-8", "replace")
    if len(encoded) > _LONGEST_NAME:
        name = f"{encoded[:60].decode(errors='ignore')}%%{hashlib.sha256(encoded).hexdigest()[:16]}"
    return name_on_disk(name)


def name_on_disk(text: str) -> str:
    """The path that has this text in UTF-8, even where the locale would give Python another encoding for paths."""
    return text if text.isascii() else os.fsdecode(text.encode("utf-8", "surrogateescape"))


def name_as_text(path: str) -> str:
    """The text of a path, whatever the locale: the opposite of `name_on_disk`."""
    return path if path.isascii() or os.name == "nt" else os.fsencode(path).decode("utf-8", "surrogateescape")
