"""The options that a student chose, by letter or by their text."""

import re
from collections.abc import Sequence
from functools import lru_cache
from string import ascii_lowercase

from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.clean import clean, folded
from grader.notation.typed.doubts import Doubts

_LEAD_IN = (
    r"(?:(?:la|las|el|the|mi|my|es|is|son|are|respuestas?|answers?|opcion(?:es)?|options?|letras?|letters?"
    r"|apartado|inciso|choice|correctas?|correct)\b[:=. ]*+)*"
)
_LETTER = re.compile(rf"=? ?{_LEAD_IN}[(\[\"']?([a-z])(?:[)\]\"']\.?|\.[-)]?|:|(?![\w']))")
_JOINER = re.compile(r"\s*(?:[,;+&/]\s*)?(?:(?:y|and)\s+)?")
_NONE = re.compile(r"none|ningun[ao]")
_NONE_TYPED = re.compile(
    r"(?:none|ningun[ao])"
    r"(?: (?:of|de) (?:the above|these|them|las anteriores|los anteriores|estas|estos|ellas))?"
)


def chosen(text: str, options: Sequence[str], several: bool, doubts: Doubts) -> tuple[int, ...]:
    """The positions of the options that the text chooses.

    A letter outranks an option whose whole text is that letter, such as the point B.
    """
    typed, texts = _plain(text), [_option_text(option) for option in options]
    by_text = [(index,) for index, option in enumerate(texts) if option == typed]
    if len(by_text) > 1:
        by_text = [(index,) for (index,) in by_text if clean(options[index]) == text]
    try:
        listed = _listed(typed, texts)
    except Refusal:
        if len(by_text) != 1:
            raise
        return by_text[0]
    if len(by_text) == 1 and doubts.whether("option-text", len(listed) > 1 and not several):
        return by_text[0]
    if len(listed) > 1 and not several:
        raise Refusal(causes.TWO_ANSWERS)
    return listed


def lone_letter(text: str, options: Sequence[str]) -> int | None:
    """The option meant by a letter and nothing else, unless that is also some option's text."""
    letter = text.lower()
    if (
        len(letter) != 1
        or letter not in ascii_lowercase[: len(options)]
        or letter in map(_option_text, options)
    ):
        return None
    return ascii_lowercase.index(letter)


@lru_cache(maxsize=4096)
def _option_text(option: str) -> str:
    return _plain(clean(option))


def _plain(text: str) -> str:
    return re.sub(r"(?<=\d),(?=\d)", ".", " ".join(folded(text).split())).strip(" .")


def _listed(typed: str, texts: list[str]) -> tuple[int, ...]:
    """The options that a text names."""
    if shorthand := _shorthand(typed, texts):
        return shorthand
    found: set[int] = set()
    rest = typed[1:-1] if re.fullmatch(r"[(\[][^()\[\]]*[)\]]", typed) else typed
    while rest:
        if found and re.match(r"(?:o|u|or) ", rest):
            raise Refusal(causes.TWO_ANSWERS)
        if not (first := _by_text(rest, texts) or _by_letter(rest, texts)):
            break
        index, rest = first
        found.add(index)
        rest = _JOINER.sub("", rest, count=1)
    if rest or not found:
        raise Refusal(causes.NOT_AN_OPTION, text=typed, last=ascii_lowercase[: len(texts)][-1:])
    return tuple(sorted(found))


def _shorthand(typed: str, texts: list[str]) -> tuple[int, ...]:
    """The options meant by "none", by letters run together, or by the initial of one of two; else ()."""
    letters = ascii_lowercase[: len(texts)]
    nones = [index for index, option in enumerate(texts) if _NONE.match(option)]
    if _NONE_TYPED.fullmatch(typed) and len(nones) == 1:
        return (nones[0],)
    if typed and set(typed) <= set(letters) and len(set(typed)) == len(typed):
        return tuple(sorted(map(letters.index, typed)))
    initials = [option[:1] for option in texts]
    if len(texts) == 2 and initials.count(typed) == 1:  # V for "verdadero", N for "no"
        return (initials.index(typed),)
    return ()


def _by_text(text: str, texts: list[str]) -> tuple[int, str] | None:
    """The option whose own text this one starts with, and what is left."""
    starting = [option for option in texts if len(option) > 1 and _after(text, option) is not None]
    if starting and texts.count(longest := max(starting, key=len)) == 1:
        return texts.index(longest), text[len(longest) :].lstrip(".")
    return None


def _by_letter(text: str, texts: list[str]) -> tuple[int, str] | None:
    """The option whose letter the text starts with, and what is left after it and its own words."""
    letters, letter = ascii_lowercase[: len(texts)], _LETTER.match(text)
    if not letter or letter[1] not in letters:
        return None
    index, rest = letters.index(letter[1]), text[letter.end() :]
    for words in (rest.strip(), rest.lstrip(" -:=").strip(), rest.strip(" ()")):
        if (left := _after(words, texts[index])) is not None and len(words) > 1:
            return index, left.lstrip(".")
        if len(words) > 3 and texts[index].startswith(words):
            return index, ""
    if rest.strip() == texts[index]:
        return index, ""
    # After "b)" comes its own text or another letter, never the text of another option.
    if any(len(option) > 1 and _after(rest.lstrip(" -:="), option) is not None for option in texts):
        raise Refusal(causes.OPTION_CONFLICT, text=letter[1])
    return index, rest


def _after(text: str, start: str) -> str | None:
    rest = text[len(start) :]
    return rest if start and text.startswith(start) and not re.match(r"\w|\.\d|/", rest) else None
