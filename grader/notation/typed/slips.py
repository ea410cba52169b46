"""Numbers that mean something other than what they literally say, through pasting or by custom."""

import re

from grader.messages.message import Message
from grader.notation.typed import assumptions, causes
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
_EXPONENT = r"\(?([-+]?\d\d?)\)?"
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
        (rf"{_MANTISSA} ?[eE] ?(?:10)?\^ ?{_EXPONENT}", r"\1*10^\2", True),  # 5e^-3
        (rf"{_MANTISSA} ?(?:[*·xX] ?[eE]\^|exp|EXP){_EXPONENT}", r"\1*10^\2", False),
        # An old calculator shows the exponent alone, with two digits.
        (rf"{_MANTISSA}(?:\^\(?| ?(?=[-+]))([-+]?0\d)\)?", r"\1*10^\2", True),
        (r"([-+]?\d[.,]\d+)\^\(?(-\d\d?)\)?", r"\1*10^\2", True),
        (rf"([-+]?\d[.,]\d+|[-+]?\d(?=\^\(?-))\^{_EXPONENT}", r"\1*10^\2", False),
        (r"(-?\d+[.,])\((\d{1,6})\)", r"\1" + r"\2" * 16, True),
        (r"(-?\d+[.,]\d*)\((\d{1,6})\)", r"\1" + r"\2" * 16, False),  # 0.1(6) recurs
        (r"(-?\d+)·(\d+)", r"\1.\2", False),
        (r"(\d+)-(\d+/\d+)", r"\1 \2", False),
    ]
]
_DECIMALS_IN_THREES = re.compile(r"-?\d+[.,]\d{3}(?: \d{3})+(?: \d\d?)?(?=$| ?[eE*·x])")
_PAIR = re.compile(r"[(\[] ?-?(\d+),\d+ ?[)\]]")
_TAKES_TWO = re.compile(r"(?:atan|arctan|tan\^\(?-1\)?|log|\broot) ?$", re.IGNORECASE)
_TAKES_ONE = re.compile(r"(?:[^\W\d]{2}\w*(?:\^\(?-?\d\)?)?|[√∛^/]) ?$")
_DIFFERENCE = re.compile(r"(\d+(?:[.,]\d+)?) ?- ?-?\d[\d.,]*(?<!-0\d)")
_TWO_VALUES = Message(
    "ambiguous", 'The comma in "{text}" could be a decimal mark or separate two values. Give a single number.'
)
_RANGE = re.compile(r"(\d+(?:[.,]\d+)?) ?- ?(\d+(?:[.,]\d+)?)")


def respelled(amount: str, doubts: Doubts) -> str:
    """The amount as the grammar needs it."""
    if "\n" in amount or re.search(r"\+-|-\+", amount) or _is_range(amount):
        raise Refusal(causes.TWO_ANSWERS)
    amount = re.sub(r"(?i)^(?:menos|minus) ", "-", _COUNTS.get(folded(amount), amount))
    amount = re.sub(r"^([-+]? ?),(?=\d)", r"\g<1>0,", amount)
    if grouped := _DECIMALS_IN_THREES.match(amount):
        return grouped[0].replace(" ", "") + amount[grouped.end() :]
    # 12.5 - 2 may hold a range or a second answer, but 180 - 30 is an angle.
    if (found := _DIFFERENCE.fullmatch(amount)) and found[1] not in ("90", "180", "270", "360"):
        doubts.assume(assumptions.SUM, text=amount)
    return _corrected(amount, doubts)


def _corrected(amount: str, doubts: Doubts) -> str:
    for pattern, meaning, likelier in _SLIPS:
        if found := pattern.fullmatch(amount):
            if not doubts.whether("slip", likelier):
                break
            doubts.assume(assumptions.MEANING, text=amount, meaning=found.expand(meaning))
            return found.expand(meaning)
    return amount


def check_pairs(amount: str, doubts: Doubts) -> None:
    """Doubt a comma that may separate two values: `[1,2]`, `|(3,4)|`, `2*(3,4)`, `log(8,2)`.

    It is taken as a decimal mark only from someone who writes those.
    """
    for pair in _PAIR.finditer(amount):
        before, after = amount[: pair.start()], amount[pair.end() :]
        alone = re.fullmatch(r"(?i:abs|[-|(\[ ])*", before) and not after.strip("|)] ")
        likely = alone or (pair[1] != "0" and _TAKES_TWO.search(before))
        factor = pair[1] != "0" and not _TAKES_ONE.search(before) and not after.startswith(("^", "/("))
        if (likely or factor) and not doubts.habit.writes_commas:
            raise Refusal(_TWO_VALUES, text=pair[0])
        if likely:
            doubts.assume(assumptions.DECIMAL_COMMA, text=pair[0])


def _is_range(amount: str) -> bool:
    """5-6 hedges between two values and 3 - 1.2 may answer question 3, whereas 180-30 is a subtraction."""
    if re.fullmatch(r"1?\d(?: - ?|- )\(?-?\d[\d.,]*\)?", amount):
        return True
    found = _RANGE.fullmatch(amount)
    return bool(found and float(found[1].replace(",", ".")) < float(found[2].replace(",", ".")))
