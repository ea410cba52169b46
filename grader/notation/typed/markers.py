"""What numbers an answer in a list, such as `a)`, `2.-` or R's `[1]`, and is no part of its value."""

import re

from grader.notation.typed import assumptions
from grader.notation.typed.doubts import Doubts

_COUNT = r"\d\d?(?:\.\d\d?)?[a-h]?"
_PLACE = rf"(?:{_COUNT}|[a-hA-H]|[ivx]{{1,4}})"
_VALUE = r"(?=(?:[-+] ?)?[\d.√π]|[(\[<][^()\[\]]*[,; ]|[^\W\d][^=]*=|=)"

# None of these can be arithmetic.
_CLEAR = re.compile(rf"(?:{_PLACE}\.?[ºª°]?\)(?![-.])\s*|[·*]\s+)(?=\S)")
_CLEAR_BEFORE_NUMBERS = re.compile(r"(?:\((?:[a-hA-H]|[ivx]{1,4})\)\s*(?![-+]\s)|[a-hA-H]\.\s+)(?=\S)")
# Each of these could also be a number or a sign.
_DOUBTFUL = rf"{_PLACE}°?(?: ?\.|\)\.?)-\s*(?=\S)|-\s*(?=-)"
_DOUBTFUL_IN_FORMULA = re.compile(rf"{_DOUBTFUL}|\d\d?\.\s+(?=\D)")
_DOUBTFUL_BEFORE_NUMBERS = re.compile(
    rf"{_DOUBTFUL}|(?:\(\d\d?\)|\[\d\d?\]|#\d\d?)(?:\s+{_VALUE}|(?=-\d))"
    # But 2. 5 may be a decimal, 5. m a length, and 3. -4. a list from numpy.
    r"|\d\d?\.\s+(?!\d+(?![\d.,/])|.*\d\.\s|(?:.*\s)?-?\d+\.$)(?=[-+(\[<\d√π]|pi|sqrt|[^=]*=)"
)


def without_marker(text: str, doubts: Doubts, formula: bool) -> str:
    """The text without the marker before it. In a formula, `(a)` and `(2)` are factors."""
    if found := _CLEAR.match(text) or (not formula and _CLEAR_BEFORE_NUMBERS.match(text)):
        return text[found.end() :]
    if found := (_DOUBTFUL_IN_FORMULA if formula else _DOUBTFUL_BEFORE_NUMBERS).match(text):
        doubts.assume(assumptions.MARKER, text=found[0])
        return text[found.end() :]
    return text
