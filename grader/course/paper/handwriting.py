"""What a scanned page adds to a submission: which page it is, and the handwriting behind each answer."""

from typing import Literal, NamedTuple

from grader.course.paper.layout import Rect
from grader.messages.message import Message

# Why a reading cannot be taken unseen, even if it is right.
Doubt = Literal["", "hidden", "corrected", "crossed-out", "digit", "tick", "stray", "gap", "twice", "free"]
# The reasons of the reviews of what waits. Only a reading or points settle them.
TO_CONFIRM, TO_MARK = "handwriting", "handwritten-formula"
# What stands for a digit or an entry that cannot be made out, and for what is in a free box.
UNREAD, IN_FREE_BOX = "?", "…"

DOUBTS: dict[Doubt, Message] = {
    "": Message("handwriting-doubt", "It does not earn full marks as read."),
    "hidden": Message("handwriting-doubt", "This part of the page is hidden or bent."),
    "corrected": Message("handwriting-doubt", "The row for corrections was used."),
    "crossed-out": Message("handwriting-doubt", "Something is crossed out or written over."),
    "digit": Message("handwriting-doubt", "A box is not clear."),
    "tick": Message("handwriting-doubt", "A tick or the sign is not clear."),
    "stray": Message("handwriting-doubt", "There is ink outside the boxes."),
    "gap": Message("handwriting-doubt", "A box or an entry was left out."),
    "twice": Message("handwriting-doubt", "Two scanned pages answer it differently."),
    "free": Message("handwriting-doubt", "It is written freehand, so a person marks it."),
}


class Crop(NamedTuple):
    """A part of a scanned page."""

    picture: str
    area: Rect


class Handwriting(NamedTuple):
    """Where an answer was read from. It has several crops if its page came more than once, and they disagree."""

    crops: tuple[Crop, ...]
    doubt: Doubt = ""
    is_free: bool = False
    """It is in a free box, which is not read."""


class ScannedPage(NamedTuple):
    """One page of a scan. One that is no answer sheet of this issue has only its picture."""

    picture: str
    sheet: str = ""
    number: int = 0
    pages: int = 0
    """How many its sheet has."""
    is_spare: bool = False
