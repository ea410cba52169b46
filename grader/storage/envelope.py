"""Stored JSON: a format version, a checksum, and the content on the next line."""

import hashlib
import json
from pathlib import Path
from typing import Any

from grader.messages.errors import GraderError

FORMAT = 1


def stored(content: Any) -> bytes:
    body = json.dumps(content, allow_nan=False, separators=(",", ":")).encode()
    head = f'{{"format": {FORMAT}, "sha256": "{hashlib.sha256(body).hexdigest()}", "content":\n'
    return head.encode() + body + b"\n}\n"


def load_stored(path: Path, remedy: str = "Restore it from a backup.") -> Any:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise GraderError(f"{path}: cannot be opened ({error.strerror}). {remedy}") from None
    try:
        whole = json.loads(data)
        version, checksum, content = int(whole["format"]), whole.get("sha256"), whole.get("content")
    except (ValueError, KeyError, TypeError, RecursionError):
        raise GraderError(f"{path}: is damaged (cut short, or not grader's JSON). {remedy}") from None
    if version > FORMAT:
        raise GraderError(
            f"{path}: has format {version}, from a newer grader; this one reads {FORMAT}. Upgrade grader."
        )
    if checksum != hashlib.sha256(b"".join(data.splitlines()[1:2])).hexdigest():
        raise GraderError(f"{path}: is damaged or was edited (its checksum does not match). {remedy}")
    return content
