"""Users' texts and lists, cut short for a message."""

from collections.abc import Sequence

from grader.messages.message import Message, quoting


def excerpt(text: str) -> str:
    """Enough of a user's text to recognise it in a message."""
    return text if len(text) <= 60 else text[:59] + "…"


def some(names: Sequence[str], most: int = 8) -> Message:
    """The first few names, and how many more there are."""
    first = ", ".join(names[:most])
    if len(names) <= most:
        return quoting("names", first)
    return Message("names", "{first} and {count} more", first=first, count=len(names) - most)
