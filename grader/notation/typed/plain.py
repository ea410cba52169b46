"""The commonest answers, plain numbers, read at once. The grammar reaches the same readings, ten times more slowly."""

import re

from grader.notation.typed.numerals import separator_rule
from grader.notation.typed.reading import Habit, Reading

# Any plain number but the shape 1,732 / 1.732, which needs the rule for separators.
_CLEAR = re.compile(r"-?(?![1-9]\d{0,2}[.,]\d{3}(?!\d))\d{1,20}(?:[.,]\d{1,20})?(?:[eE][-+]?0?\d)?", re.ASCII)
_EITHER = re.compile(r"-?[1-9]\d{0,2}([.,])\d{3}", re.ASCII)
_CLEAR_LIST = re.compile(
    rf"\({_CLEAR.pattern}(?:(?:, {_CLEAR.pattern})+|(?:; {_CLEAR.pattern})+)\)", re.ASCII
)
# In a list, 05 may be the decimals of the number before it.
_PADDED = re.compile(r"[( -]0\d")
_POINTED, _WITH_COMMA = r"-?\d{1,9}(?:\.\d{1,9})?", r"-?\d{1,9}(?:,\d{1,9})?"
_LISTS = {
    ".": re.compile(rf"\({_POINTED}(?:, {_POINTED})+\)", re.ASCII),
    ",": re.compile(rf"\({_WITH_COMMA}(?:; {_WITH_COMMA})+\)", re.ASCII),
}


def plain_number(text: str, habit: Habit) -> Reading | None:
    """The reading of a bare number, or None if the grammar is needed."""
    if _CLEAR.fullmatch(text):
        return Reading("read", _value(text))
    if (either := _EITHER.fullmatch(text)) and all(separator_rule(either[1], habit)):
        thousands = float(text.replace(either[1], ""))
        return Reading("read", _value(text), None, (thousands,), None, either[1] == habit.mark)
    return None


def plain_vector(text: str, habit: Habit, length: int | None) -> Reading | None:
    """The reading of bare numbers in round brackets, or None if the grammar is needed."""
    mark = "," if ";" in text else "."
    pieces = text[1:-1].split("; " if mark == "," else ", ")
    if len(pieces) != length or _PADDED.search(text):
        return None
    if _CLEAR_LIST.fullmatch(text):
        return Reading("read", tuple(map(_value, pieces)))
    if all(separator_rule(mark, habit)) and _LISTS[mark].fullmatch(text):
        thousands = [piece.replace(mark, "") if _EITHER.fullmatch(piece) else piece for piece in pieces]
        others = (tuple(map(_value, thousands)),)
        return Reading("read", tuple(map(_value, pieces)), None, others, None, mark == habit.mark)
    return None


def _value(text: str) -> float:
    return float(text.replace(",", ".")) + 0.0
