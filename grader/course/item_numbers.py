"""Short item numbers, such as 2b, in the spellings that people give them."""

import re
from typing import NamedTuple

PROBLEM_WORD = r"(?:problema?|prob|ejercicio|exercise|ej|ex|pregunta|question|apartado|[ií]tem|p|q)"
# `1e5` and `1e-5` are numbers, and `2a^2` and `2a/b` are formulas.
_NUMBER = re.compile(
    rf"(?i)\(?(?:{PROBLEM_WORD}\.? ?)?0?([1-9]\d{{0,2}})(?!e[-+−]?\d)"
    r"([.)]? ?[-–_.]? ?(?:(?:apartado|part) )?\(?)([a-z]{1,2})(?![\w'′^*/²³])(?:\.?\))?"
)


class ItemNumber(NamedTuple):
    """A number that may be typed, and the item that it stands for."""

    number: str
    item: str
    """Its id. It is empty if the sheet printed this letter before a whole part, so that it is no one item."""
    symbol: str = ""


class TypedNumber(NamedTuple):
    """An item's number at the start of a text."""

    number: str
    """As a sheet prints it."""
    letter: str
    """As it was typed, in capitals or not."""
    is_spaced: bool
    """A bare space parts the letter from the figure, so it could as well be `2 m`, a length."""
    rest: str


def leading_number(text: str) -> TypedNumber | None:
    """The number that a text starts with: `2b`, `2.b`, `2 b)`, `2B`, `P2b` or `Problem 2 (b)`."""
    found = _NUMBER.match(text)
    if not found:
        return None
    figure, between, letter = found.groups()
    is_spaced = " " in between and text[0].isdigit() and not found[0].endswith(")")
    return TypedNumber(figure + letter.lower(), letter, is_spaced, text[found.end() :])
