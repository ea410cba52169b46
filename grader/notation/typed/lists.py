"""Find the entries of a list and the rows of a matrix, whatever separates them."""

import re
from itertools import combinations

from grader.messages.message import Message
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.conversion import is_unit
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.frames import Frame
from grader.notation.typed.numerals import NUMERAL, plain_numeral
from grader.notation.typed.pieces import cut, groups, outside, split, unwrapped
from grader.notation.typed.symbols import BUILT_IN

Gaps = list[re.Match[str]]

CLEAR_COMMA = r"(?<!\d),|,(?!\d)"
_TIGHT_COMMA = r"(?<=\d),(?=\d)"
_GAP = r"(?<=[^-+*·/^=:√ ]) (?=[^-+*·/^=: ]|[-+][^ ])"
_MOST_COMMAS = 9
_MOST_CANDIDATES = 6
_WHICH_COMMAS = Message(
    "ambiguous",
    "It is not clear which commas are decimal. Separate the components with semicolons, as in (1.5; 2).",
)


def column_or_entries(text: str, length: int | None, doubts: Doubts, formulas: bool = False) -> list[str]:
    """The components of a vector, which may stand in a column: `[3], [4]`."""
    return (
        _rows(text)
        if re.fullmatch(r"(?:\[[^][]*\][,;\s]*){2,}", text)
        else _entries(text, length, doubts, formulas)
    )


def _entries(text: str, length: int | None, doubts: Doubts, formulas: bool) -> list[str]:
    """The entries of a list without its brackets. They may be more or fewer than `length`."""
    if len(pieces := split(text, r"[,;]?[\n\t]|;")) > 1:
        return pieces if pieces[-1] else pieces[:-1]
    if length == 1:
        return [text]
    clear = outside(text, CLEAR_COMMA if formulas else rf",? (?:y|and) (?![=:])|{CLEAR_COMMA}")
    tight = outside(text, _TIGHT_COMMA)
    if not clear:
        spaced = _split_at_spaces(text, formulas)
        if len(spaced) > 1 and (not tight or length in (None, len(spaced))):
            return spaced
    if not tight:
        return cut(text, clear)
    if length is None:
        return _split_of_any_length(text, clear, tight, doubts)
    return _split_of_length(text, clear, tight, length, doubts)


def _split_at_spaces(text: str, formulas: bool) -> list[str]:
    pieces: list[str] = []
    for piece in split(text, _GAP):
        last_word = re.split(r"[^\w√]|\d", pieces[-1].lower())[-1] if pieces else ""
        awaited = last_word in BUILT_IN and BUILT_IN[last_word].kind == "function"
        if awaited or (pieces and (re.match(r"0\d\d", piece) or (not formulas and is_unit(piece)))):
            pieces[-1] += " " + piece
        else:
            pieces.append(piece)
    return pieces


def _split_of_any_length(text: str, clear: Gaps, tight: Gaps, doubts: Doubts) -> list[str]:
    """(1,5, 2,5) has two components, and (2,0,-5) three, unless its writer uses decimal commas."""
    at_all, fewer = cut(text, clear + tight), cut(text, clear or tight[1::2])
    if len(fewer) == 1 or not (clear or len(tight) % 2) or not _are_well_formed(fewer, doubts):
        return at_all
    spaced = bool(clear) and all(" " in text[gap.start() : gap.end() + 1] for gap in clear)
    unsettled = _WHICH_COMMAS if doubts.habit.decimal == "comma" and not spaced else None
    return fewer if doubts.whether("commas", spaced, unsettled) else at_all


def _split_of_length(text: str, clear: Gaps, tight: Gaps, length: int, doubts: Doubts) -> list[str]:
    """Some commas between digits separate and the rest are decimal; the length says how many of each."""
    at_all = cut(text, clear + tight)
    needed = length - 1 - len(clear)
    if not 0 <= needed < len(tight) or (needed and len(tight) > _MOST_COMMAS):
        return at_all
    splits = [cut(text, [*clear, *chosen]) for chosen in combinations(tight, needed)]
    sound = [pieces for pieces in splits if _are_well_formed(pieces, doubts)][:_MOST_CANDIDATES]
    if length == 2 and at_all[2:] == ["0"] and not any(" " in piece for piece in splits[0]):
        sound = [at_all] if doubts.habit.decimal == "point" else [*sound, at_all]
    return sound[doubts.way(f"commas in {text}", len(sound), _WHICH_COMMAS)] if sound else at_all


def _are_well_formed(pieces: list[str], doubts: Doubts) -> bool:
    """Whether every number has sound separators, and none starts like 05."""
    try:
        for piece in pieces:
            for numeral in NUMERAL.finditer(re.sub(r"\([^()]*\)", "()", piece)):
                plain_numeral(numeral, Doubts(doubts.habit))
    except Refusal:
        return False
    return not any(re.match(r"0\d", piece) for piece in pieces)


def _rows(text: str) -> list[str]:
    """The rows of a matrix, each without its brackets."""
    spans = groups(text)
    edges = [0, *(edge for span in spans for edge in span), len(text)]
    between = "".join(text[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True))
    if spans and not between.strip(",; \t\n"):
        return [unwrapped(text[start:end]) for start, end in spans]
    lines = split(text.rstrip(";"), r"[;,]?\n" if outside(text, r"\n") else ";")
    return [unwrapped(line) for line in lines]


def matrix(
    framed: Frame, shape: tuple[int, ...] | None, doubts: Doubts, formulas: bool = False
) -> list[list[str]]:
    """The text of each entry of a matrix, row by row."""
    typed_shape = shape[::-1] if shape and framed.transposed else shape
    cells = _cells(unwrapped(framed.inside), typed_shape, doubts, formulas)
    widths = {len(row) for row in cells}
    if shape and {(len(cells), width) for width in widths} != {typed_shape}:
        raise Refusal(causes.WRONG_SHAPE, rows=shape[0], columns=shape[1])
    if len(widths) > 1 or not (shape or len(cells) * len(cells[0]) > 1):
        raise Refusal(causes.NOT_A_MATRIX)
    return [list(column) for column in zip(*cells, strict=True)] if framed.transposed else cells


def _cells(text: str, shape: tuple[int, ...] | None, doubts: Doubts, formulas: bool) -> list[list[str]]:
    """The entries as they were typed. A matrix of one row or one column may come as a plain list."""
    lines = _rows(text)
    if shape and 1 in shape and 1 in (len(lines), shape[0]):
        flat = column_or_entries(text, max(shape), doubts, formulas)
        return [flat] if shape[0] == 1 else [[entry] for entry in flat]
    return [_entries(line, shape[1] if shape else None, doubts, formulas) for line in lines]


def check_length(found: int, length: int | None) -> None:
    """Refuse a list that does not have `length` entries, if a length is asked for."""
    if length is None or found == length:
        return
    if found > 1:
        raise Refusal(causes.WRONG_LENGTH, count=length, found=found)
    raise Refusal(causes.NOT_A_VECTOR)
