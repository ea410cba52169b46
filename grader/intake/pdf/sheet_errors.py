"""Telling a PDF, and why one cannot be read as a sheet. It does not import pypdf, so every file can be asked."""

import re

from grader.answers.field_names import Stamp
from grader.files.file_errors import FileError
from grader.messages.message import Message

_START = re.compile(rb"\s*%PDF-")

# The code `not-answers` lets a file pass as working, if its student has handed in answers too.
NO_BOXES = Message(
    "not-answers",
    "This is a PDF with no boxes to type in, such as a scan or a printed copy, so no answers can be read from it. "
    "Hand in the sheet's own PDF, typed in and saved, or an answer file.",
)
LOCKED = Message("not-answers", "This PDF is protected by a password. Save it again without one.")
NOTHING_TYPED = Message(
    "not-answers",
    "Nothing is typed in the boxes of this sheet, but it has been written on or changed. Only the boxes are read: "
    "type each answer in its box, and save the file.",
)
FLATTENED = Message(
    "flattened-pdf",
    "This is a flattened or printed copy of the sheet: its boxes can no longer be typed in, so its answers cannot be "
    "read safely. Type them in the original PDF, and use Save, not Print.",
)
WRITTEN_OVER = Message(
    "written-over",
    "The answers are written or drawn on top of the boxes, and not typed in them, so they cannot be read safely. "
    "Open the original PDF in a browser or in Acrobat Reader, click in each box, type, and save the file.",
)


class SheetError(FileError):
    """One of our sheets, whose answers cannot be read."""

    def __init__(self, message: Message, stamps: set[Stamp]) -> None:
        super().__init__(message)
        students = {stamp.student for stamp in stamps}
        self.student = students.pop() if len(students) == 1 else ""
        """Whose it seems to be, or ""."""


def is_pdf(data: bytes) -> bool:
    """Whether the data starts as a PDF does."""
    return bool(_START.match(data, 0, 64))
