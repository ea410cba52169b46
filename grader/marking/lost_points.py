"""Decimal points that a spreadsheet took for thousands marks.

In a Spanish locale, a typed 1.875 is saved as 1875, and 1.234567 as 1.234.567. Nothing in the file shows it, so
the only sign is a whole number that has the figures of the key.
"""

import re
from typing import Any

import numpy as np

from grader.answers.read import Typed
from grader.answers.slot import NUMERIC_KINDS
from grader.bank.problem import Item, Problem, Variant

_WHOLE = r"[-+−]?(?:\d{1,20}|\d{1,3}(?:[.,\s]\d{3}){2,})(?:[.,]00?)?"
_WHOLE_NUMBER = re.compile(_WHOLE)
# A spreadsheet leaves a cell with a unit or any other word in it as it was typed.
_BARE_LIST = re.compile(r"[-+−\d.,;()\[\]\s]+")
_WHOLE_ENTRY = re.compile(rf"(?<![\d.])(?<!\d,){_WHOLE}(?![.,]?\d)|^[^.; ]*$")
_THOUSAND = 3


def with_points_restored(
    problem: Problem, variant: Variant, item: Item, typed: Typed, value: Any
) -> list[Any]:
    """What the answer was before a spreadsheet dropped its decimal points, if one may have."""
    if typed.from_instructor or item.slot.kind not in NUMERIC_KINDS:
        return []
    if not _has_bare_whole_number(typed, bool(item.slot.shape)):
        return []
    answer = np.array(value)
    with np.errstate(all="ignore"):
        places = np.round(np.log10(np.abs(answer / np.array(problem.key(variant, item)))))
    lost = np.isfinite(places) & (places >= _THOUSAND)
    if item.slot.shape:
        lost &= answer == np.round(answer)
    restored = [answer / 10.0 ** np.where(lost, places, 0)] if lost.any() else []
    # The answer may also follow from the student's own earlier ones, whatever the key is.
    if not item.slot.shape and abs(value) >= 1000 and places != _THOUSAND:
        restored.append(answer / 1000)
    return [_as_read(each.tolist()) for each in restored]


def _has_bare_whole_number(typed: Typed, listed: bool) -> bool:
    text = typed.text.strip()
    if listed:
        return bool(_BARE_LIST.fullmatch(text) and _WHOLE_ENTRY.search(text))
    # A number cell is followed by the unit from its own column.
    return bool(_WHOLE_NUMBER.fullmatch(text.partition(" ")[0] if typed.machine_number else text))


def _as_read(value: Any) -> Any:
    return tuple(map(_as_read, value)) if isinstance(value, list) else value
