"""Digits with their decimal and thousands marks."""

import re
from collections.abc import Iterator, Sequence

from grader.messages.message import Message, uses_decimal_comma
from grader.notation.parser import MOST_DIGITS, MOST_EXPONENT
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.reading import DecimalMark, Habit

NUMERAL = re.compile(
    r"(?P<digits>[1-9]\d{0,2}(?: \d{3})+(?![\d/])(?:[.,']\d+)?"
    r"|\.?\d+(?:[.,']+\d+)*(?:\.(?=[eE][-+]?\d|[ ,;)\]]|$))?)"
    r"(?: ?[eE] ?(?P<exponent>[-+]?\d+))?",
    re.ASCII,
)
_DECIMAL = re.compile(r"\d*[.,']?\d*")
_EITHER = re.compile(r"[1-9]\d{0,2}([.,'])\d{3}")
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}([.,'])\d{3}(?:\2\d{3})*)(?:(?!\2)(?P<mark>[.,'])(?P<part>\d+))?"
)
_TIMES_TEN = re.compile(r" ?[*·xX] ?10 ?\^")
_RUN = re.compile(r"(?<![\w.,'])\.?\d+(?:[.,']\d+)*", re.ASCII)
_SIMPLE = re.compile(r"-?\d+(?:([.,])(?:\d\d?|\d{4,}))?", re.ASCII)
_BEFORE_DIGIT = {".": re.compile(r"\.[0-9]"), ",": re.compile(r",[0-9]")}
_MARKS: dict[str, DecimalMark] = {".": "point", ",": "comma"}

_TWO_READINGS = Message(
    "ambiguous", '"{text}" could be thousands or a decimal. Write {whole} or {decimal}, keeping its sign.'
)


def plain_numeral(found: re.Match[str], doubts: Doubts) -> str:
    """A match of NUMERAL, as Python writes numbers."""
    exponent = found["exponent"] or "0"
    if len(found[0]) > MOST_DIGITS or abs(int(exponent)) > MOST_EXPONENT:
        raise Refusal(causes.TOO_LARGE)
    scientific = bool(found["exponent"] or _TIMES_TEN.match(found.string, found.end()))
    return f"{_digits(found['digits'].replace(' ', ''), scientific, doubts)}e{exponent}"


def _digits(text: str, scientific: bool, doubts: Doubts) -> str:
    if (either := _EITHER.fullmatch(text)) and not _is_decimal(text, either[1], scientific, doubts):
        return text.replace(either[1], "")
    if _DECIMAL.fullmatch(text):
        return re.sub("[,']", ".", text)
    if grouped := _GROUPED.fullmatch(text):
        return re.sub(r"\D", "", grouped["whole"]) + "." + (grouped["part"] or "0")
    raise Refusal(causes.BAD_NUMBER, text=text)


def separator_rule(mark: str, habit: Habit) -> tuple[bool, bool]:
    """For 1,732 and 1.732: whether the mark is likelier decimal, and whether that settles it."""
    if mark == ".":
        return True, habit.decimal != "comma"
    if uses_decimal_comma(habit.language):
        return True, True
    return habit.decimal != "point", habit.decimal is not None


def _is_decimal(text: str, mark: str, scientific: bool, doubts: Doubts) -> bool:
    if scientific or mark == "'":
        return doubts.whether("mantissa", True)
    usually, settled = separator_rule(mark, doubts.habit)
    unsettled = (
        None
        if settled
        else _TWO_READINGS.fill(
            text=text, whole=text.replace(mark, ""), decimal=text.replace(mark, "," if mark == "." else ".")
        )
    )
    return doubts.whether(f"thousands{mark}", usually, unsettled)


def decimal_marks(texts: Sequence[str]) -> set[DecimalMark]:
    """The marks that are beyond doubt decimal in these answers."""
    marks: set[str] = set()
    everything = " ".join(texts)
    possible = {mark for mark, pattern in _BEFORE_DIGIT.items() if pattern.search(everything)}
    for text in texts:
        if possible <= marks:
            break
        if simple := _SIMPLE.fullmatch(text):
            marks.add(simple[1])
        elif "." in text or "," in text:
            marks.update(_clear_marks(text))
    return {name for mark, name in _MARKS.items() if mark in marks}


def _clear_marks(text: str) -> Iterator[str]:
    commas_count = not _commas_may_separate(text)
    for run in _RUN.findall(text):
        if commas_count and _decimal_mark(run) == ",":
            yield ","
        elif _decimal_mark(run) != "," and any(_decimal_mark(piece) == "." for piece in run.split(",")):
            yield "."


def _decimal_mark(run: str) -> str:
    if _EITHER.fullmatch(run):
        return ""
    if _DECIMAL.fullmatch(run):
        return run.strip("0123456789")
    grouped = _GROUPED.fullmatch(run)
    return (grouped and grouped["mark"]) or ""


def _commas_may_separate(text: str) -> bool:
    """They may in (3,4), in [1,2; 3,4] and in rows on lines; not in (1,5; 2,5) or (1,5, 2,5)."""
    if re.fullmatch(r"[^][()\n]*\([^][()\n]*(?:;|, )[^][()\n]*\)[^][()\n]*", text):
        return False
    return bool(re.search(r"[;\n]|[(\[<{⟨][^)\]>}⟩]*,|\d,\d+ ?[yo&] ", text))
