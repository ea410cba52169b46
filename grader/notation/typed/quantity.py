"""One number: its arithmetic, its unit, and the working that may come with it."""

import math
import re

from grader.notation.tree import Node
from grader.notation.typed import assumptions, causes
from grader.notation.typed.angles import as_angle, has_degrees, has_inverse, in_degrees, pi_power
from grader.notation.typed.arithmetic import bounded, calculate
from grader.notation.typed.causes import Refusal
from grader.notation.typed.conversion import agreed_scale, fits, is_unit, scale
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.grammar import parse_typed
from grader.notation.typed.numerals import NUMERAL, plain_numeral
from grader.notation.typed.pieces import is_label, outside, split, unwrapped
from grader.notation.typed.slips import check_pairs, respelled
from grader.notation.typed.spreadsheets import check_not_mangled
from grader.notation.typed.symbols import vocabulary
from grader.notation.typed.temperatures import with_scale_named, zero_shift
from grader.notation.units import ANGLE, TEMPERATURE, UNITS, Unit

# How far "1/3 = 0.33" may be from true and still be one answer, rounded.
ROUNDING = 0.05

_SEXAGESIMAL = re.compile(
    r"(?<![\d.,])(\d+) ?(?:°|grados|deg(?:rees)?) ?(\d\d?(?:[.,]\d+)?) ?(?:'(?!')|min(?:ut[oe]s)?\b)"
    r"(?: ?(\d\d?(?:[.,]\d+)?) ?(?:\"|''|s(?:eg(?:undos)?|ec(?:onds)?)?\b|$))?"
)
# A calculator shows one mark for all three, and a student may leave out the last.
_UNMARKED_MINUTES = re.compile(r"(?<![\d.,])(\d+)°(\d\d?(?:[.,]\d+)?)(?:°(?:(\d\d?(?:[.,]\d+)?)[°\"]?)?)?$")
_IN_BRACKETS = re.compile(r"\(\d[\d.,' ]*(?:[eE][-+]?\d+)?(?:[^\W\d][^()]*|°)?\)")
_UNIT_START = r"(?<![^\W\dπ])[^\W\d]|(?<=[Pp][Ii])[rmN]|[°%\"(\[/]|(?<= )1 ?/"
_RESTATED = re.compile(
    r"(?<=[\w°%])( ?)[(\[]=?([-+]?(?:\d|π|pi)(?:[\d.,'π]|pi)*+(?:/\d+)?[^][()\d+*-]*+(?:\d|\(\d\))?)[)\]]$"
)
_NAME = re.compile(r"(?i)(?!π|pi|sqr|r(?:a[ií]z|oot)|sen|sin|cos|tan|tg|log)[^\W\d][\w.]*")
_AWAITS_ARGUMENT = re.compile(r"(?i)(?:[a-z](?!i$)[a-z]|\^-?\d+|(?<![a-z])x|log10|(?:log|root)_\d+)$")


def stated_quantity(text: str, unit: Unit, doubts: Doubts, shared_unit: str = "") -> float:
    """A value after its name or its working: `w = 2π·1.5 = 9.42 rad/s`, or `90 rpm (9.42 rad/s)`."""
    if restated := _RESTATED.search(text):
        amount, typed_unit = split_unit(first := text[: restated.start()])
        apart = bool(restated[1] or typed_unit)
        named = _NAME.fullmatch(first.rpartition("=")[2].strip())
        called = _AWAITS_ARGUMENT.search(amount) or (named and not restated[1])
        if not called and doubts.whether("restated", apart):
            text = f"{first}={restated[2]}"
            if named:
                doubts.assume(assumptions.NAME, text=first)
    *working, result = split(text, "=")
    amount, typed_unit = split_unit(result)
    check_pairs(amount, doubts)
    values = [quantity(result, unit, doubts, shared_unit)]
    # An accountant's format shows -5 as (5), and the dash of - 5 may be that of a list.
    unsure = _IN_BRACKETS.fullmatch(amount) or (not working and amount.startswith("- "))
    if unsure and doubts.whether("other-sign", False):
        return -values[0]
    # Working has to agree with the result, so nothing rests on what was assumed in it.
    assumed = doubts.assumed
    for step in working:
        values += _agreeing(step, values[0], unit, doubts, typed_unit or shared_unit)
    doubts.assumed = assumed
    return values[doubts.way("working", len(values))] if len(values) > 1 else values[0]


def _agreeing(step: str, result: float, unit: Unit, doubts: Doubts, result_unit: str) -> list[float]:
    """The value of a step of working, which has to agree with the result; nothing for a name."""
    own_unit = split_unit(step)[1]
    try:
        values = [
            quantity(step, unit, doubts, shared) for shared in ([""] if own_unit else [result_unit, ""])
        ]
    except Refusal:
        if is_label(step) or re.fullmatch(r"[^\s,;]*[*/·][^\s,;]*", re.sub(r" ?([-+*/·]) ?", r"\1", step)):
            return []
        raise Refusal(causes.TWO_ANSWERS) from None
    turn = math.tau / unit.factor if unit.dimension == ANGLE else 0.0  # 330° = -30° is one direction
    same = [result, result + turn, result - turn]
    agreeing = [value for value in values if any(math.isclose(value, v, rel_tol=ROUNDING) for v in same)]
    if not agreeing:
        raise Refusal(causes.TWO_ANSWERS)
    return agreeing[:1]


def quantity(text: str, unit: Unit, doubts: Doubts, shared_unit: str = "") -> float:
    """The value of an expression, in `unit`.

    `shared_unit` was typed apart, for a whole vector or in a column of its own.
    """
    check_not_mangled(text)
    if unit.dimension == TEMPERATURE:
        text = with_scale_named(text, unit)
    if numeral := NUMERAL.fullmatch(text.removeprefix("-")):
        value = float(plain_numeral(numeral, doubts)) * (-1 if text[0] == "-" else 1)
        return _converted(value, [shared_unit], unit, doubts) if shared_unit else bounded(value)
    amount, typed_unit = split_unit(_without_minutes(unwrapped(text).replace("\t", " "), doubts))
    if typed_unit == '"' and "'" in amount:
        raise Refusal(causes.BAD_NUMBER, text=text)  # feet and inches, not a decimal apostrophe
    tree = _tree(amount, unit, doubts)
    if has_degrees(tree):
        if pi_power(tree):
            raise Refusal(causes.MIXED_ANGLES)
        degrees = math.degrees(calculate(in_degrees(tree)))
        return _converted(degrees, ["°", typed_unit, shared_unit], unit, doubts)
    if (radians := _radians(tree, typed_unit or shared_unit, unit, doubts)) is not None:
        agreed_scale([typed_unit, shared_unit], unit, doubts)
        return radians / unit.factor
    return _converted(calculate(tree), [typed_unit, shared_unit], unit, doubts)


def _converted(value: float, typed_units: list[str], unit: Unit, doubts: Doubts) -> float:
    value *= agreed_scale(typed_units, unit, doubts)
    return bounded(value + zero_shift(typed_units, unit, doubts) if unit.dimension == TEMPERATURE else value)


def _radians(tree: Node, typed_unit: str, unit: Unit, doubts: Doubts) -> float | None:
    """The angle in radians, if it is `atan(3/4)`, or `π/3` with no unit where degrees are asked for."""
    if unit.dimension != ANGLE or pi_power(tree) < 0 or (typed_unit and not fits(typed_unit, unit)):
        return None
    size = scale(typed_unit, UNITS["rad"], doubts) if typed_unit else unit.factor
    if has_inverse(tree) and doubts.whether("radians", True):
        return calculate(as_angle(tree, doubts, degrees=size != 1 and not pi_power(tree)))
    if pi_power(tree) and not has_inverse(tree) and size != 1 and doubts.whether("radians", not typed_unit):
        return calculate(tree)
    return None


def split_unit(text: str) -> tuple[str, str]:
    """The amount, and the longest ending that is a unit."""
    for start in outside(text, _UNIT_START):
        amount, ending = text[: start.start()].strip(), text[start.start() :]
        if amount and is_unit(ending) and (ending[0] != "°" or _is_plain(amount)):
            return amount.rstrip("*· "), ending
    return text, ""


def _is_plain(amount: str) -> bool:
    """Whether a closing ° belongs to all of it, unlike that of sen 30° or 180° - 30°."""
    return not re.search(r"°|(?i:sen|sin|cos|tan|tg|cot|sec|csc)[^()]*$|(?:π|pi).*[-+]", amount)


def _without_minutes(text: str, doubts: Doubts) -> str:
    """The text with each angle in degrees, minutes and seconds as decimal degrees."""
    if "°" in text and (found := _UNMARKED_MINUTES.search(text)):
        if not found[3]:
            doubts.assume(assumptions.MEANING, text=found[0], meaning=f"{found[1]}°{found[2]}'")
        text = _UNMARKED_MINUTES.sub(_decimal_degrees, text)
    return _SEXAGESIMAL.sub(_decimal_degrees, text)


def _decimal_degrees(found: re.Match[str]) -> str:
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in found.groups())
    if max(minutes, seconds) >= 60:
        raise Refusal(causes.BAD_NUMBER, text=found[0])
    return f"{degrees + minutes / 60 + seconds / 3600:.13f}°"


def _tree(amount: str, unit: Unit, doubts: Doubts) -> Node:
    if unit.dimension == ANGLE:
        amount = amount.lstrip("∠ ")
    if unit.dimension == UNITS["1"].dimension and len(terms := split(amount, r":| (?:a|to) (?=1$)")) == 2:
        if re.match(r"\d\d?: (?!1$)", amount):  # perhaps the number of the question
            doubts.assume(assumptions.MEANING, text=amount, meaning="/".join(terms))
        amount = "({})/({})".format(*terms)
    try:
        return parse_typed(respelled(amount, doubts), vocabulary(), doubts)
    except Refusal as refusal:
        if refusal.code in (causes.UNKNOWN_NAME.code, causes.SYNTAX.code):
            _explain(amount, unit, doubts)
        raise


def _explain(amount: str, unit: Unit, doubts: Doubts) -> None:
    """Refuse with a cause that is more use than "unknown name", if there is one."""
    pieces = split(amount, r"[;,] |;| (?:[oóuy/]|or|and) ")
    if len(pieces) > 1 and all(re.search(r"\d", piece) for piece in pieces):
        raise Refusal(causes.TWO_ANSWERS)
    if found := re.fullmatch(r"[-+]? ?\d[\d.,']*(?:[eE][-+]?\d+)? ?(\(? ?[^\W\d].*|[°%].+)", amount):
        if re.search(r" [-+]?\d", found[1]):
            raise Refusal(causes.TWO_ANSWERS)
        scale(found[1], unit, doubts)
    elif not re.match(r"[-+(\d.√π]", amount):
        raise Refusal(causes.NO_NUMBER, text=amount)
