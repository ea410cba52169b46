"""What goes into a reader of typed answers, and what comes out."""

from typing import Any, Literal, NamedTuple

from grader.messages.language import Language
from grader.messages.message import Message

DecimalMark = Literal["point", "comma"]

# What the sheet declares positive.
Sense = Literal["ccw", "cw", "up", "down", "right", "left", "outward", "inward", "magnitude"]


class Habit(NamedTuple):
    """The assignment's language, and the decimal mark of the student's clear answers."""

    language: Language = "en"
    decimal: DecimalMark | None = None


class Reading(NamedTuple):
    """How a typed answer was understood.

    `value` is in the unit asked for; `message` says why an answer is unreadable.

    `others` holds the defensible values that the rule passed over, or every candidate when the code is
    `ambiguous`.
    """

    status: Literal["read", "blank", "unreadable"]
    value: Any = None
    message: Message | None = None
    others: tuple[Any, ...] = ()

    @property
    def code(self) -> str:
        """The code of the message, or "" if there is none."""
        return self.message.code if self.message else ""
