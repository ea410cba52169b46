"""Numbers that mean something other than what they literally say, through pasting or by custom."""

import re

from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.clean import folded
from grader.notation.typed.doubts import Doubts

_COUNTS = {
    word: str(count)
    for words in (
        "zero one two three four five six seven eight nine ten",
        "cero uno dos tres cuatro cinco seis siete ocho nueve diez",
    )
    for count, word in enumerate(words.split())
}
_MANTISSA = r"([-+]?[\d.,']+)"
_TIMES_TEN = rf"{_MANTISSA} ?[*·xX] ?10"
# What is typed, what it may stand for, and whether that is likelier than its literal value.
_SLIPS = [
    (re.compile(pattern), meaning, likelier)
    for pattern, meaning, likelier in [
        (rf"{_TIMES_TEN} ?(-\d\d?)", r"\1*10^\2", True),  # 4.2×10-2 has lost its superscript
        (rf"{_TIMES_TEN}([1-9])", r"\1*10^\2", False),
        (rf"{_TIMES_TEN}\(([-+]?\d\d?)\)", r"\1*10^\2", True),
        (rf"{_TIMES_TEN}[eE]([-+]?\d\d?)", r"\1*10^\2", True),
        (r"10(?:[eE]|(?=-))([-+]?\d\d?)", r"10^\1", False),
        (rf"{_MANTISSA} ?(?:exp|EXP) ?([-+]?\d\d?)", r"\1*10^\2", True),  # the calculator's key
        (r"(-?\d+[.,]\d*)\((\d{1,6})\)", r"\1" + r"\2" * 16, False),  # 0.1(6) recurs
        (r"(-?\d+)·(\d+)", r"\1.\2", False),
        (r"(\d+)-(\d+/\d+)", r"\1 \2", False),
    ]
]
_DECIMALS_IN_THREES = re.compile(r"-?\d+[.,]\d{3}(?: \d{3})+")
_RANGE = re.compile(r"(\d+(?:[.,]\d+)?) ?- ?(\d+(?:[.,]\d+)?)")


def respelled(amount: str, doubts: Doubts) -> str:
    """The amount as the grammar needs it."""
    if "\n" in amount or re.search(r"\+-|-\+", amount) or _is_range(amount):
        raise Refusal(causes.TWO_ANSWERS)
    amount = re.sub(r"(?i)^(?:menos|minus) ", "-", _COUNTS.get(folded(amount), amount))
    amount = re.sub(r"^([-+]? ?),(?=\d)", r"\g<1>0,", amount)
    if _DECIMALS_IN_THREES.fullmatch(amount):
        return amount.replace(" ", "")
    for pattern, meaning, likelier in _SLIPS:
        if (found := pattern.fullmatch(amount)) and doubts.whether("slip", likelier):
            return found.expand(meaning)
    return amount


def _is_range(amount: str) -> bool:
    """5-6 hedges between two values, whereas 180-30 is a subtraction."""
    found = _RANGE.fullmatch(amount)
    return bool(found and float(found[1].replace(",", ".")) < float(found[2].replace(",", ".")))
