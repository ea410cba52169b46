"""`Message`: something that the program says, as a code and its values, in no language until it is said."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from pathlib import PurePath
from typing import Any, NamedTuple, Protocol

from grader.messages.catalogue import catalogue
from grader.messages.language import Language, reader_language


class Text(Protocol):
    """Anything that can be said in a language: a message, or an author's wording."""

    def say(self, language: Language) -> str:
        """The words in this language."""


class Message:
    """A stable code, the English source text, and the values of the text's `{fields}`.

    Programs key on the code, which several texts may share. The code and the English find the translation in
    a catalogue, so both must be written as plain strings where the message is made. With a `plural`, the value
    named `count` chooses the form. A value that is itself a Text is said in the same language, and a float gets
    that language's decimal mark. A message with no values is said exactly as it is written.

    >>> Message("skipped", "Skipped {count} photo.", "Skipped {count} photos.", count=2).say("en")
    'Skipped 2 photos.'
    """

    __slots__ = ("code", "english", "plural", "values")

    def __init__(self, code: str, english: str, plural: str = "", /, **values: object) -> None:
        self.code, self.english, self.plural = code, english, plural
        self.values: Mapping[str, object] = values

    def fill(self, **values: object) -> "Message":
        """The same message with these values too."""
        return Message(self.code, self.english, self.plural, **{**self.values, **values})

    def say(self, language: Language) -> str:
        """The sentence in this language, or in English where its catalogue has none."""
        count = self.values.get("count")
        if self.plural and isinstance(count, int):
            text = catalogue(language).npgettext(self.code, self.english, self.plural, count)
        else:
            text = catalogue(language).pgettext(self.code, self.english)
        if not self.values:
            return text
        return text.format_map({name: _said(value, language) for name, value in self.values.items()})

    def __str__(self) -> str:
        """In the language of the person at the terminal."""
        return self.say(reader_language())

    def __repr__(self) -> str:
        return f"Message({self.code!r}, {self.say('en')!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Message):
            return NotImplemented
        return (self.code, self.english, self.values) == (other.code, other.english, other.values)

    def __hash__(self) -> int:
        return hash((self.code, self.english))


# A translator sets this to the language's own mark, and lists and CSV files follow it.
_DECIMAL_MARK = Message("decimal-mark", ".")
_AS_IT_IS = "{text}"


@cache
def uses_decimal_comma(language: Language) -> bool:
    """Whether this language writes 1,5. Its lists and CSV files are then separated by semicolons."""
    return _DECIMAL_MARK.say(language) == ","


def quoting(code: str, text: Text | str) -> Message:
    """A message whose words are not the program's own, such as an author's explanation or a symbol."""
    return Message(code, _AS_IT_IS, text=text)


def from_template(english: str, plural: str = "", /, **values: object) -> Message:
    """A message that a page's template writes as `t("English", field=...)`."""
    return Message("app", english, plural, **values)


def replaced(text: Text, by: Callable[[Message], Message]) -> Text:
    """The text with `by` applied to it, and to every message inside it."""

    def inner(value: Any) -> Any:
        return replaced(value, by) if isinstance(value, Message | _Joined) else value

    if isinstance(text, _Joined):
        return text._replace(parts=tuple(map(inner, text.parts)))
    if isinstance(text, Message):
        return by(text.fill(**{name: inner(value) for name, value in text.values.items()}))
    return text


def joined(parts: Iterable[Text | PurePath | str], separator: str = " ") -> Message:
    """Several texts said one after another, under the code of the first."""
    members = tuple(parts)
    code = members[0].code if members and isinstance(members[0], Message) else ""
    return quoting(code, _Joined(members, separator))


def one_per_line(messages: Iterable[Message]) -> Message:
    """Several errors as one, which `lines_of` takes apart again."""
    return joined(messages, "\n")


def lines_of(message: Message) -> list[Message]:
    """The errors that a message holds one per line, or else the message itself."""
    text = message.values.get("text")
    if isinstance(text, _Joined) and text.separator == "\n":
        return [part if isinstance(part, Message) else quoting("", str(part)) for part in text.parts]
    return [message]


def located(place: Text | PurePath | str, message: Message) -> Message:
    """A message after the file or place that it is about, under its own code."""
    return quoting(message.code, joined([place, message], ": "))


class _Joined(NamedTuple):
    parts: tuple[Text | PurePath | str, ...]
    separator: str

    def say(self, language: Language) -> str:
        return self.separator.join(str(_said(part, language)) for part in self.parts)


class _WithComma(float):
    def __format__(self, spec: str) -> str:
        return format(float(self), spec).replace(".", ",")


def _said(value: object, language: Language) -> object:
    if hasattr(value, "say"):
        return value.say(language)
    if isinstance(value, float) and uses_decimal_comma(language):
        return _WithComma(value)
    return value
