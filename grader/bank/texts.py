"""A problem's texts: what is wrong in them, and which are in only one language."""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

from pydantic import BaseModel

from grader.bank.markup import parse_side
from grader.bank.pictures import PICTURE
from grader.bank.problem import Case, Problem
from grader.bank.schema import ProblemFile
from grader.files.fields import PLACEHOLDER, Wording
from grader.files.key_hints import keys_of, section_at
from grader.files.yaml import Place
from grader.messages.language import WORDING_LANGUAGES, Language
from grader.messages.message import Message, joined, located
from grader.notation.parser import NotationError

_CUT_SHORT = Message(
    "cut-at-comma",
    'is left out, since inside {brackets} a comma ends the text. Put the whole text in "quotes".',
    brackets="{ }",
)
_HALF_CHANGED = Message(
    "half-changed",
    'this case changes only "{language}", so the other language keeps the text from outside the case.',
)
_WORD = re.compile(r"[^\W\d_]{4}")


def wordings(part: object, place: Place = ()) -> Iterator[tuple[Place, Wording]]:
    """Every text of a problem, with its place."""
    if isinstance(part, Wording):
        yield place, part
    elif isinstance(part, BaseModel):
        for name, info in type(part).model_fields.items():
            yield from wordings(getattr(part, name), (*place, info.alias or name))
    elif isinstance(part, dict | list):
        for key, member in part.items() if isinstance(part, dict) else enumerate(part):
            yield from wordings(member, (*place, key))


def is_on_the_sheet(place: Place) -> bool:
    """Whether the text at this place is one that students read before they answer."""
    return place[0] not in ("steps", "mistakes") and "conditions" not in place


def text_slips(wording: Wording) -> Iterator[Message]:
    """What is wrong with the markup of a text."""
    english, spanish = set(PLACEHOLDER.findall(wording.en)), set(PLACEHOLDER.findall(wording.es))
    if english != spanish:
        yield Message("invalid-text", "only one language uses {{{name}}}.", name=min(english ^ spanish))
    for text in dict.fromkeys((wording.en, wording.es)):
        if text.count("$") % 2:
            yield Message("invalid-text", "a $ is not closed.")
            continue
        for formula in re.findall(r"\$([^$]+)\$", text):
            try:
                for side in formula.split(" = "):
                    parse_side(side)
            except NotationError as error:
                is_tight = re.search("[^ <>!=]=|=[^ =]", formula)
                why = Message("invalid-text", "put a space on each side of =") if is_tight else error.message
                yield located(f"${formula}$", joined([why, "."], ""))


def has_no_room_for_a_picture(place: Place) -> bool:
    """Whether the text at this place is a title, a word, or part of a picture or of a machine's drawing."""
    return (
        place[0] in ("title", "pictures")
        or "words" in place
        or (place[0] == "machine" and place[-1] != "caption")
    )


def text_doubts(case: Case) -> Iterator[Message]:
    """A warning for each text that would be printed otherwise than its author expects."""
    source = case.source
    yield from (source.describe(place, _CUT_SHORT) for place in _tails(source.data, source.data, ()))
    for place, wording in wordings(case.spec):
        changed = [own for own in WORDING_LANGUAGES if ("cases", case.name, *place, own) in source.lines]
        if len(changed) == 1 and all(map(wording.is_written_in, WORDING_LANGUAGES)):
            yield source.describe(place, _HALF_CHANGED.fill(language=changed[0]))
        if found := re.search(r"\\[A-Za-z]+|_\{|\*\*\w", PICTURE.sub("", f"{wording.en} {wording.es}")):
            message = Message(
                "foreign-markup",
                '"{mark}" is printed as it is: this is not LaTeX or Markdown. Write $μ$, $T_1$ or $T1/T2 = exp(mu*theta)$.',
                mark=found[0],
            )
            yield case.source.describe(place, message)


def _tails(whole: object, part: object, place: Place) -> Iterator[Place]:
    """Where one word after a comma, as in `{es: Radio, exterior}`, has been read as an empty key and left out."""
    members = part.items() if isinstance(part, dict) else enumerate(part) if isinstance(part, list) else ()
    for key, member in members:
        if member is not None:
            yield from _tails(whole, member, (*place, key))
        elif (section := section_at(ProblemFile, place, whole)) and key not in keys_of(section):
            yield (*place, key)


def lacks(spec: ProblemFile, wording: Wording, language: Language) -> bool:
    """Whether a reader of this language is shown the text in the other one."""
    own = language if language in WORDING_LANGUAGES else WORDING_LANGUAGES[0]
    is_plain = wording.en == wording.es
    is_other = not wording.is_written_in(own) or (is_plain and spec.language not in (None, own))
    return is_other and bool(_WORD.search(re.sub(r"\$[^$]*\$|\{\w+\}|\]\([^)]*\)", "", wording.en)))


@lru_cache(maxsize=1024)
def untranslated(case: Case, language: Language) -> Collection[Place]:
    """The places of the texts that a reader of this language is shown in the other one."""
    return [place for place, wording in wordings(case.spec) if lacks(case.spec, wording, language)]


def one_language_note(problem: Problem, language: Language) -> Message | None:
    """What to tell an author or an instructor whose sheets in this language will show some texts in the other."""
    for case in problem.cases.values():
        if places := list(untranslated(case, language)):
            message = Message(
                "one-language",
                'has no "{language}". Sheets in that language show it in the other, with a note.',
                'has no "{language}", like other texts ({count} in all). '
                "Sheets in that language show them in the other, with a note.",
                language=language if language in WORDING_LANGUAGES else WORDING_LANGUAGES[0],
                count=len(places),
            )
            return case.source.describe(places[0], message)
    return None
