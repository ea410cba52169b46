"""What goes into a reader of typed answers, and what comes out."""

from typing import Any, Literal, NamedTuple

from grader.messages.language import Language
from grader.messages.message import Message, uses_decimal_comma

DecimalMark = Literal["point", "comma"]

# What the sheet declares positive.
Sense = Literal["ccw", "cw", "up", "down", "right", "left", "outward", "inward", "magnitude"]


class Habit(NamedTuple):
    """The assignment's language, and the decimal mark of the student's clear answers."""

    language: Language = "en"
    decimal: DecimalMark | None = None

    @property
    def mark(self) -> str:
        """The student's decimal mark, or "" if their answers do not show it."""
        return {"point": ".", "comma": ",", None: ""}[self.decimal]

    @property
    def writes_commas(self) -> bool:
        """Whether the student's answers, or failing those the language, have a decimal comma."""
        return self.decimal == "comma" or (self.decimal is None and uses_decimal_comma(self.language))


class Reading(NamedTuple):
    """How a typed answer was understood.

    `value` is in the unit asked for; `message` says why an answer is unreadable.

    `others` holds the defensible values that the rule passed over, or every candidate when the code is
    `ambiguous`. `assumed` says what the reader had to assume, where it cannot list all that may have been meant.

    The others are `far_fetched` if they only take the student's own decimal mark for a thousands mark.
    """

    status: Literal["read", "blank", "unreadable"]
    value: Any = None
    message: Message | None = None
    others: tuple[Any, ...] = ()
    assumed: Message | None = None
    far_fetched: bool = False

    @property
    def code(self) -> str:
        """The code of the message, or "" if there is none."""
        return self.message.code if self.message else ""
