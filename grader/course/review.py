"""Things that need a person."""

from typing import NamedTuple

from grader.messages.message import Message


class Review(NamedTuple):
    student_id: str
    """As in the roster when the student is known, else as typed."""
    file: str
    item: str
    reason: str
    detail: Message
