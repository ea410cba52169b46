"""What goes into a reader of typed answers, and what comes out."""

from typing import Any, Literal, NamedTuple

from grader.messages.language import Language, Phrase

DecimalMark = Literal["point", "comma"]

# What the sheet declares positive.
Sense = Literal["ccw", "cw", "up", "down", "right", "left", "outward", "inward", "magnitude"]


class Habit(NamedTuple):
    """The assignment's language, and the decimal mark of the student's clear answers."""

    language: Language = "en"
    decimal: DecimalMark | None = None


class Reading(NamedTuple):
    """`value` is in the unit asked for; `code` and `message` say why an answer is unreadable.

    `others` holds the defensible values that the rule passed over, or every candidate when the code is
    `ambiguous`.
    """

    status: Literal["read", "blank", "unreadable"]
    value: Any = None
    code: str = ""
    message: Phrase | None = None
    others: tuple[Any, ...] = ()
