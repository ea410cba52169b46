"""The envelope of every stored JSON file: its format's version, a checksum, and the content on the next line."""

import hashlib
import json
from pathlib import Path
from typing import Any

from grader.messages.errors import GraderError, system_cause
from grader.messages.message import Message

_RESTORE = Message("restore", "Restore it from a backup.")
_CANNOT_OPEN = Message("cannot-open", "{path}: cannot be opened ({why}). {remedy}")
_DAMAGED = Message("damaged", "{path}: is damaged (cut short, or not grader's JSON). {remedy}")
_EDITED = Message("damaged", "{path}: is damaged or was edited (its checksum does not match). {remedy}")
_NEWER = Message(
    "newer-format", "{path}: has format {found}, from a newer grader; this one reads {known}. Upgrade grader."
)


def stored(content: Any, version: int) -> bytes:
    """Plain JSON data in its envelope."""
    body = json.dumps(content, allow_nan=False, separators=(",", ":")).encode()
    head = f'{{"format": {version}, "sha256": "{hashlib.sha256(body).hexdigest()}", "content":\n'
    return head.encode() + body + b"\n}\n"


def load_stored(path: Path, newest: int, remedy: Message = _RESTORE) -> Any:
    """The content of a stored file whose format is at most `newest`. `remedy` ends the error if it is damaged."""
    return load_versioned(path, newest, remedy)[1]


def load_versioned(path: Path, newest: int, remedy: Message = _RESTORE) -> tuple[int, Any]:
    """The same with its format first, for a file that has had several."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GraderError(_CANNOT_OPEN.fill(path=path, why=system_cause(error), remedy=remedy)) from None
    try:
        whole = json.loads(data)
        version, checksum, content = int(whole["format"]), whole.get("sha256"), whole.get("content")
    except (ValueError, KeyError, TypeError, RecursionError):
        raise GraderError(_DAMAGED.fill(path=path, remedy=remedy)) from None
    refuse_newer(path, version, newest)
    if checksum != hashlib.sha256(b"".join(data.splitlines()[1:2])).hexdigest():
        raise GraderError(_EDITED.fill(path=path, remedy=remedy))
    return version, content


def refuse_newer(path: Path, version: int, newest: int) -> None:
    """Raise if a file was written in a format that this grader does not know."""
    if version > newest:
        raise GraderError(_NEWER.fill(path=path, found=version, known=newest))
