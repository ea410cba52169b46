"""Pieces of the sentences that a derived problem is written in."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.messages.language import Language
from grader.messages.message import Message, Text, joined


class Capitalised(NamedTuple):
    """A text that starts a sentence."""

    text: Text

    def say(self, language: Language) -> str:
        """The words, with a capital first letter."""
        words = self.text.say(language)
        return words[:1].upper() + words[1:]


def together(parts: Sequence[Text | str]) -> Text:
    """A list in a sentence: "a, b and c"."""
    if len(parts) == 1:
        return joined(parts)
    return Message("derived", "{some} and {last}", some=joined(parts[:-1], ", "), last=parts[-1])
