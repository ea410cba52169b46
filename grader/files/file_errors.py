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
# What a limit counts.
BYTES = Message("MB", "MB")
UNPACKED_BYTES = Message("unpacked", "MB once unpacked")
ROWS = Message("rows", "rows")
COLUMNS = Message("columns", "columns")
CELLS = Message("cells", "cells")
ANSWERS = Message("answers", "answers")
FILES = Message("files", "files")
LEVELS = Message("levels", "levels of nesting")

_DAMAGED = Message("damaged", "The file is damaged or incomplete. Save or download it again.")
_ENCRYPTED = Message("encrypted", "The file is protected by a password. Save it again without one.")
_EMPTY = Message("empty", "The file is empty. Check that it was saved before it was sent.")


class FileError(MessageError):
    """A file that cannot be read. The message gives place, cause and fix; the caller adds the file's name."""


def too_large(limit: int, measure: Message) -> FileError:
    """The error for a file that is over a limit. One in bytes is stated in MB."""
    stated = limit // MB if measure in (BYTES, UNPACKED_BYTES) else limit
    return FileError(_TOO_LARGE.fill(limit=stated, what=measure))


def check_limit(count: int, limit: int, measure: Message) -> None:
    """Refuse a file that has more of something than its limit."""
    if count > limit:
        raise too_large(limit, measure)


def damaged() -> FileError:
    """The error for a file that is corrupt or cut short."""
    return FileError(_DAMAGED)


def encrypted() -> FileError:
    """The error for a file with a password."""
    return FileError(_ENCRYPTED)


def empty() -> FileError:
    """The error for a file with nothing in it."""
    return FileError(_EMPTY)
