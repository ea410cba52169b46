"""Write files whole or not at all, with users' text kept as text."""

import codecs
import csv
import hashlib
import io
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from grader.messages.errors import GraderError
from grader.messages.language import Language

_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")
_QUOTED = re.compile(r'[",\r\n]')
_UNSAFE = re.compile(r'[\x00-\x1f\x7f<>:"/\\|?*%]|^[. ]|[. ]$')
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST_NAME = 100


def write_files(files: Mapping[Path, bytes], *, durable: bool = True, dropping: Iterable[Path] = ()) -> None:
    """Replace a set of files. None is touched until all are on disk and none is held by another program.

    `durable` also guards against a power cut. It is slow, so files that can be made again go without.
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
        raise GraderError(f"{path}: cannot be written ({error.strerror}). {_remedy(error)}") from None


def remove_files(paths: Iterable[Path]) -> None:
    write_files({}, dropping=paths)


def _remedy(error: OSError) -> str:
    if isinstance(error, PermissionError):
        return "If it is open in Excel or another program, close it and run the command again."
    return "Check the folder and its free space, and run the command again."


def as_text(cell: str) -> str:
    """A cell that a spreadsheet would run as a formula gets a leading apostrophe. Numbers are left alone."""
    if cell.lstrip()[:1] in ("=", "+", "-", "@") and cell != "-" and not _NUMBER.fullmatch(cell):
        return "'" + cell
    return cell


def csv_cell(text: str) -> str:
    """A cell as `csv_bytes` writes it, for a table so long that joining its rows by hand saves real time."""
    text = as_text(text)
    return '"' + text.replace('"', '""') + '"' if _QUOTED.search(text) else text


def csv_for_excel(rows: Iterable[Sequence[str]], language: Language) -> bytes:
    """As the Excel of that language opens it on a double click."""
    return codecs.BOM_UTF8 + csv_bytes(rows, ";" if language == "es" else ",")


def csv_bytes(rows: Iterable[Sequence[str]], separator: str = ",") -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(map(as_text, row) for row in rows)
    return text.getvalue().encode("utf-8", "replace")


def safe_name(text: str) -> str:
    """A file name for any text, the same on every system. Different texts get different names."""
    name = _UNSAFE.sub(lambda found: f"%{ord(found[0]):02X}", text)
    if _WINDOWS_DEVICE.fullmatch(name):
        name = f"%{ord(name[0]):02X}{name[1:]}"
    encoded = name.encode("utf-8", "replace")
    if len(encoded) > _LONGEST_NAME:
        return f"{encoded[:60].decode(errors='ignore')}%%{hashlib.sha256(encoded).hexdigest()[:16]}"
    return name
