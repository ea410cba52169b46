"""Why a file cannot be read, and the limits past which we do not try."""

from grader.messages.errors import MessageError
from grader.messages.message import Message

MB = 1024 * 1024
MAX_FILE_BYTES = 20 * MB
MAX_ROWS = 300_000
MAX_COLUMNS = 2_000
MAX_CELLS = 2_000_000
MAX_ANSWERS = 300_000

_TOO_LARGE = Message(
    "too-large",
    "The file is too large: it has more than {limit} {what}. Keep only what is needed, or split it.",
)
_MEASURES = {
    "MB": Message("MB", "MB"),
    "unpacked": Message("unpacked", "MB once unpacked"),
    "rows": Message("rows", "rows"),
    "columns": Message("columns", "columns"),
    "cells": Message("cells", "cells"),
    "answers": Message("answers", "answers"),
    "files": Message("files", "files"),
    "levels": Message("levels", "levels of nesting"),
}
_DAMAGED = Message("damaged", "The file is damaged or incomplete. Save or download it again.")
_ENCRYPTED = Message("encrypted", "The file is protected by a password. Save it again without one.")
_EMPTY = Message("empty", "The file is empty. Check that it was saved before it was sent.")


class FileError(MessageError):
    """A file that cannot be read. The message gives place, cause and fix; the caller adds the file's name."""


def too_large(limit: int, measure: str) -> FileError:
    return FileError(_TOO_LARGE.fill(limit=limit, what=_MEASURES[measure]))


def check_limit(count: int, limit: int, measure: str) -> None:
    if count > limit:
        raise too_large(limit // MB if measure in ("MB", "unpacked") else limit, measure)


def damaged() -> FileError:
    return FileError(_DAMAGED)


def encrypted() -> FileError:
    return FileError(_ENCRYPTED)


def empty() -> FileError:
    return FileError(_EMPTY)
