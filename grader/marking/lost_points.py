"""Decimal points that a spreadsheet took for thousands marks.

In a Spanish locale, a typed 1.875 is saved as 1875, and 1.234567 as 1.234.567. Nothing in the file shows it, so
the only sign is a whole number that has the figures of the key.
"""

import re
from math import log10
from typing import Any

from grader.answers.read import Typed
from grader.bank.problem import Item, Problem, Variant

_WHOLE = r"[-+−]?(?:\d{1,20}|\d{1,3}(?:[.,\s]\d{3}){2,})(?:[.,]00?)?"
_WHOLE_NUMBER = re.compile(_WHOLE)
# A spreadsheet leaves a cell with a unit or any other word in it as it was typed.
_BARE_LIST = re.compile(r"[-+−\d.,;()\[\]\s]+")
_WHOLE_ENTRY = re.compile(rf"(?<![\d.])(?<!\d,){_WHOLE}(?![.,]?\d)|^[^.; ]*$")
_THOUSAND = 3
_NOISE = 1e-12


def with_points_restored(
    problem: Problem, variant: Variant, item: Item, typed: Typed, value: Any
) -> list[Any]:
    """What the answer was before a spreadsheet dropped its decimal points, if one may have."""
    if typed.from_instructor or not item.slot.is_numeric:
        return []
    text = typed.text.strip()
    if item.slot.shape:
        if not (_BARE_LIST.fullmatch(text) and _WHOLE_ENTRY.search(text)):
            return []
        restored = _restored_entries(value, problem.key(variant, item))
        return [restored] if restored != value else []
    # A number cell is followed by the unit from its own column.
    if not _WHOLE_NUMBER.fullmatch(text.partition(" ")[0] if typed.machine_number else text):
        return []
    places = _places_over(value, problem.key(variant, item))
    found = [value / 10.0**places] if places >= _THOUSAND else []
    # It may also follow from the student's own slip, unless it is of the key's size as it stands.
    if abs(value) >= 1000 and 0 < places != _THOUSAND:
        found.append(value / 1000)
    return found


def _restored_entries(value: Any, key: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(map(_restored_entries, value, key))
    places = _places_over(value, key)
    return value / 10.0**places if places >= _THOUSAND and value.is_integer() else value


def _places_over(value: float, key: float) -> int:
    """By how many powers of ten, to the nearest, a value is larger than its key; 0 if either is zero."""
    return round(log10(abs(value)) - log10(abs(key))) if value and abs(key) > _NOISE else 0
