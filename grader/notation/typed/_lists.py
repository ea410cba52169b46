"""Find the entries of a list and the rows of a matrix, whatever separates them."""

import re
from collections.abc import Callable
from itertools import combinations, islice
from typing import TypeVar

from grader._language import Phrase
from grader.notation.typed._causes import Refusal
from grader.notation.typed._conversion import is_unit
from grader.notation.typed._doubts import Doubts
from grader.notation.typed._numerals import NUMERAL, plain_numeral
from grader.notation.typed._pieces import cut, groups, outside, split, unwrapped
from grader.notation.typed._symbols import BUILT_IN

Row = TypeVar("Row")

CLEAR_COMMA = r"(?<!\d),|,(?!\d)"
_TIGHT_COMMA = r"(?<=\d),(?=\d)"
_GAP = r"(?<=[^-+*·/^=:√ ]) (?=[^-+*·/^=: ]|[-+][^ ])"
_MOST_SPLITS = 200
_MOST_CANDIDATES = 6
_WHICH_COMMAS = Phrase(
    "It is not clear which commas are decimal. Separate the components with semicolons, as in (1.5; 2).",
    "No queda claro qué comas son decimales. Separa las componentes con punto y coma, como en (1,5; 2).",
)


def entries(text: str, length: int | None, doubts: Doubts, formulas: bool = False) -> list[str]:
    """The entries of a list without its brackets. They may be more or fewer than `length`."""
    if len(pieces := split(text, r"[,;]?[\n\t]|;")) > 1:
        return pieces if pieces[-1] else pieces[:-1]
    if length == 1:
        return [text]
    clear = outside(text, CLEAR_COMMA if formulas else rf",? (?:y|and) (?![=:])|{CLEAR_COMMA}")
    tight = outside(text, _TIGHT_COMMA)
    if (
        clear
        and (not tight or length in (None, len(clear) + 1))
        and _are_well_formed(cut(text, clear), doubts)
    ):
        return cut(text, clear)
    if (
        not clear
        and len(spaced := _split_at_spaces(text, formulas)) > 1
        and (not tight or length in (None, len(spaced)))
    ):
        return spaced
    return _split_at_commas(text, clear, tight, length, doubts)


def _split_at_spaces(text: str, formulas: bool) -> list[str]:
    pieces: list[str] = []
    for piece in split(text, _GAP):
        last_word = re.split(r"[^\w√]|\d", pieces[-1].lower())[-1] if pieces else ""
        awaited = last_word in BUILT_IN and BUILT_IN[last_word].kind == "function"
        if awaited or (pieces and not formulas and is_unit(piece)):
            pieces[-1] += " " + piece
        else:
            pieces.append(piece)
    return pieces


def _split_at_commas(
    text: str, clear: list[re.Match[str]], tight: list[re.Match[str]], length: int | None, doubts: Doubts
) -> list[str]:
    """Some commas between digits separate and the rest are decimal; the length says how many of each."""
    at_all = cut(text, clear + tight)
    if length is None:
        halves = cut(text, tight[1::2])
        if len(tight) % 2 and len(halves) > 1 and not clear and doubts.habit.decimal != "point":
            unsettled = _WHICH_COMMAS if doubts.habit.decimal == "comma" else None
            if _are_well_formed(halves, doubts) and doubts.whether("commas", False, unsettled):
                return halves
        return at_all
    needed = length - 1 - len(clear)
    if not 0 <= needed < len(tight) or (doubts.habit.decimal == "point" and not re.search(r",\d{3}\b", text)):
        return at_all
    splits = [
        cut(text, [*clear, *chosen]) for chosen in islice(combinations(tight, needed), _MOST_SPLITS + 1)
    ]
    if len(splits) > _MOST_SPLITS:
        return at_all
    sound = [pieces for pieces in splits if _are_well_formed(pieces, doubts)][:_MOST_CANDIDATES]
    if len(at_all) == 3 and length == 2 and at_all[2] == "0":
        sound.append(at_all)
    return sound[doubts.way("commas", len(sound), _WHICH_COMMAS)] if sound else at_all


def _are_well_formed(pieces: list[str], doubts: Doubts) -> bool:
    """Whether every number has sound separators, and none starts like 05."""
    try:
        for piece in pieces:
            for numeral in NUMERAL.finditer(re.sub(r"\([^()]*\)", "()", piece)):
                plain_numeral(numeral, Doubts(doubts.habit))
    except Refusal:
        return False
    return not any(re.match(r"0\d", piece) for piece in pieces)


def rows(text: str) -> list[str]:
    """The rows of a matrix, each without its brackets."""
    text = unwrapped(text)
    spans = groups(text)
    between = re.sub(
        r"[,;\s]",
        "",
        "".join(text[a[1] : b[0]] for a, b in zip([(0, 0), *spans], [*spans, (len(text), 0)], strict=True)),
    )
    if spans and not between:
        return [unwrapped(text[start:end]) for start, end in spans]
    lines = split(text, r"[;,]?\n" if outside(text, r"\n") else ";")
    return [unwrapped(line) for line in lines if line]


def matrix(
    text: str, shape: tuple[int, ...] | None, read_row: Callable[[str, int | None], tuple[Row, ...]]
) -> tuple[tuple[Row, ...], ...]:
    """`read_row` takes a row's text and the number of columns, if that is known."""
    lines = rows(text)
    if shape and shape[1] == 1 and len(lines) == 1:
        return tuple((entry,) for entry in read_row(lines[0], shape[0]))
    if shape and shape[0] == 1 and len(lines) > 1:
        lines = [unwrapped(text)]
    if shape and len(lines) != shape[0]:
        raise Refusal("wrong-shape", rows=shape[0], columns=shape[1])
    read = tuple(read_row(line, shape[1] if shape else None) for line in lines)
    if len({len(row) for row in read}) != 1:
        raise Refusal("not-a-matrix")
    return read


def check_length(found: int, length: int | None) -> None:
    if length is not None and found != length:
        raise Refusal("wrong-length", wanted=length, found=found) if found > 1 else Refusal("not-a-vector")
