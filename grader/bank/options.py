"""No two options of a choice may read the same: a student who picked the wrong twin would lose the mark."""

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence

import numpy as np

from grader.bank.graph import batch_size
from grader.bank.problem import Case, options_of
from grader.bank.schema import Question
from grader.files.fields import PLACEHOLDER
from grader.files.yaml import Place
from grader.messages.language import WORDING_LANGUAGES, Language
from grader.messages.message import Message, Text
from grader.notation.numbers import plain
from grader.notation.numeric import Flags, Values

_Reading = Callable[[Text, Language], str]
_DECIMAL = re.compile(r"(?<![\d.,])\d+[.,](?!\d{3}\b)\d+(?![.,]?\d)")


def _repeats_in_questions(questions: Mapping[str, Question]) -> Iterator[tuple[Place, Message]]:
    for code, question in questions.items():
        if not (twins := _twins(options_of(question))):
            continue
        first, second, text = twins
        right, listed = len(question.right), len(question.right) + len(question.wrong)
        # "None of these" is not written in the file, so its twin is the one to point at.
        at = second if second < listed else first
        place: Place = ("right", at) if at < right else ("wrong", at - right)
        both = Message(
            "repeated-option", '"{text}" is both a right and a wrong option. Change or remove one.', text=text
        )
        yield ("questions", code, *place), both if first < right <= second else _twice(text)


def repeated_options(case: Case) -> Iterator[tuple[Place, Message]]:
    """Each place where a question or a choice has the same option twice."""
    yield from _repeats_in_questions(case.spec.questions)
    for name, ask in case.spec.ask.items():
        if twins := _twins(ask.options):
            yield ("ask", name, "options", twins[1]), _twice(twins[2])


def options_alike(case: Case, values: Values) -> Iterator[tuple[str, Flags]]:
    """For each choice whose options print givens, the variants in which two of them come out the same."""
    for name, ask in case.spec.ask.items():
        if any(PLACEHOLDER.search(option.en) for option in ask.options):
            rows = range(batch_size(values))
            yield name, np.array([bool(_twins(ask.options, _filled(case, values, row))) for row in rows])


def _filled(case: Case, values: Values, row: int) -> _Reading:
    def printed(name: str, language: Language) -> str:
        given = case.spec.given[name]
        value = values[name][..., row] / given.unit.factor
        if given.words:
            return given.words[given.word_for(float(value))].say(language)
        return ";".join(map(plain, np.ravel(value))) + given.unit.pretty

    return lambda text, language: PLACEHOLDER.sub(
        lambda found: printed(found[1], language), text.say(language)
    )


def _twice(text: str) -> Message:
    return Message("repeated-option", 'the option "{text}" is there twice. Change or remove one.', text=text)


def _twins(
    options: Sequence[Text], read: _Reading = lambda text, language: text.say(language)
) -> tuple[int, int, str] | None:
    """The positions of the first two options that read the same in some language, and their text."""
    for language in WORDING_LANGUAGES:
        seen: dict[str, int] = {}
        for position, option in enumerate(options):
            text = read(option, language)
            if (first := seen.setdefault(_folded(text), position)) != position:
                return first, position, text
    return None


def _folded(text: str) -> str:
    """The text without what does not change its meaning. In a formula or a name, case does: $r$ is not $R$."""
    pieces = re.split(r"(\$[^$]*\$|\{\w+\})", unicodedata.normalize("NFC", text))
    text = "".join(piece.strip("$") if n % 2 else piece.casefold() for n, piece in enumerate(pieces))
    text = _DECIMAL.sub(lambda found: found[0].replace(",", ".").rstrip("0").rstrip("."), text)
    return "".join(text.split()).replace("−", "-").removesuffix(".")
