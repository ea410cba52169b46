"""Users' texts and lists, cut short for a message."""

from collections.abc import Sequence


def excerpt(text: str) -> str:
    """Enough of a user's text to recognise it in a message."""
    return text if len(text) <= 60 else text[:59] + "…"


def some(names: Sequence[str], most: int = 8) -> str:
    return ", ".join(names[:most]) + (f" and {len(names) - most} more" if len(names) > most else "")
