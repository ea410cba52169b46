"""From the unit that was typed to the unit that was asked for."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import islice, product

from grader.messages.message import Message
from grader.notation import units
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.clean import folded
from grader.notation.typed.doubts import Doubts
from grader.notation.typed.unit_words import PHRASES, WORDS
from grader.notation.units import ANGULAR_SPEED, RATE, UNITS, Unit, without_angle

Powers = list[tuple[Unit, int]]

_LONGEST = 60
_MOST_FACTORS = 6
_MOST_MEANINGS = 64
_FACTOR = re.compile(
    r"\.? ?(?P<join>[-*·./÷]|x |) ?(?P<open>\(?)(?P<word>[^\W\d_]+|[°%\"])"
    r"\.?(?: ?\^ ?(?P<raised>[-+]?[1-9])|(?P<level>-?[1-9]))?(?P<close>\)?)"
)
# The symbols that people run together, as in Nm, kgcm2 and ms-1.
_RUN_TOGETHER = re.compile(
    r"(kn|dan|n|kgf|kp|kg|gr|g|lbf|lbm|lb|ozf|oz)(mm|cm|dm|m|ft|in|s)|(mm|cm|dm|m|ft|in)(kn|n|kgf|kp|kg|lbf|lb|s)"
    r"|(rad|rev)(s|min)|(km)(h)|(kg|n)(m)(s)"
)
_KILO = re.compile(r"\b(?:kg(?!f)|kilos?\b|kilogramos?\b)", re.IGNORECASE)
_TWO_UNITS = Message("ambiguous", '"{text}" could be more than one unit. Check its capital letters.')


def is_unit(text: str) -> bool:
    """Whether the text can be a unit of any kind."""
    return len(text) <= _LONGEST and bool(_meanings(text))


def scale(text: str, wanted: Unit, doubts: Doubts) -> float:
    """What a number in the typed unit is multiplied by to be in the wanted one."""
    scales, settled = _scales(text, wanted)
    if not scales:
        asked = Message("in", "in {unit}") if wanted.text else Message("with-no-unit", "with no unit")
        cause = causes.WRONG_DIMENSION if is_unit(text) else causes.UNKNOWN_UNIT
        raise Refusal(cause, text=text, wanted=asked.fill(unit=wanted.pretty))
    if len(scales) == 1:
        return scales[0]
    return scales[doubts.way("unit", len(scales), None if settled else _TWO_UNITS.fill(text=text))]


def agreed_scale(typed_units: list[str], wanted: Unit, doubts: Doubts) -> float:
    """The scale of an answer whose unit may be given in several places, or in none."""
    scales = {scale(typed, wanted, doubts): typed for typed in typed_units if typed}
    if len(scales) > 1:
        first, *_, last = scales.values()
        raise Refusal(causes.TWO_UNITS, text=first, other=last)
    return next(iter(scales), 1.0)


def fits(text: str, wanted: Unit) -> bool:
    """Whether the text can be a unit that converts to the wanted one."""
    return bool(_scales(text, wanted)[0])


def meaning_of(text: str, wanted: Unit) -> Unit:
    """The unit that a text stands for, where it has been found to convert to the wanted one."""
    words = _word_meanings(_rewritten(text))
    return next((unit for unit in words if unit.dimension == wanted.dimension), wanted)


def as_files_write(text: str) -> str:
    """A typed unit in the spelling of a problem file, or "" if it is none."""
    factors = _factors(_rewritten(text)) if len(text) <= _LONGEST else []
    written = ""
    for factor, sign in zip(factors, next(_signs(factors)), strict=True):
        for unit, power in next(_factor_meanings(factor), [(None, 0)]):
            if unit is None or unit.text not in UNITS:
                return ""
            written += ("*" if sign > 0 else "/") + unit.text + (f"^{power}" if power != 1 else "")
    return ("1" + written).removeprefix("1*") if written else ""


def _ratio(typed: Unit, wanted: Unit) -> float:
    return float(typed.ratio / wanted.ratio) * math.pi ** (typed.pi_power - wanted.pi_power)


@lru_cache(maxsize=4096)
def _scales(text: str, wanted: Unit) -> tuple[tuple[float, ...], bool]:
    """The possible scales, and whether a rule puts the first ahead of the rest."""
    meanings = _meanings(text)
    if exact := [_ratio(unit, wanted) for unit in meanings if unit.dimension == wanted.dimension]:
        return tuple(dict.fromkeys(exact)), False
    for unit in meanings:
        if without_angle(unit.dimension) == without_angle(wanted.dimension) and any(unit.dimension[:3]):
            return _angle_left_out(unit, wanted), True
    # Where the sheet is in kiloponds, kg and kg/cm² are their everyday names.
    if re.search("kp|kgf", wanted.text) and (as_force := _KILO.sub("kp", text)) != text:
        return _scales(as_force, wanted)
    return (), True


def _angle_left_out(typed: Unit, wanted: Unit) -> tuple[float, ...]:
    """The radian may go unwritten, as in s⁻¹ or mm for mm/rad; but min⁻¹ on a nameplate counts turns."""
    if typed.dimension == ANGULAR_SPEED and wanted.dimension == RATE and typed.text.lower().endswith("hz"):
        # A hertz is 1 s⁻¹, unless the sheet's s⁻¹ are radians each second.
        return _ratio(typed, units.product("", [(wanted, 1), (UNITS["rev"], 1)])), _ratio(typed, wanted)
    missing = wanted.dimension[3] - typed.dimension[3]
    if typed.pi_power or abs(missing) > 3 or (typed.dimension[3] and wanted.dimension[3]):
        return ()
    radians = _ratio(typed, wanted)
    if wanted.dimension != ANGULAR_SPEED:
        return () if wanted.pi_power and wanted.dimension[:2] != (0, 0) else (radians,)
    turns = _ratio(units.product("", [(typed, 1), (UNITS["rev"], 1)]), wanted)
    return (turns, radians) if typed.ratio < 1 or turns == 1 else (radians, turns)


@lru_cache(maxsize=4096)
def _meanings(text: str) -> tuple[Unit, ...]:
    """Every unit that the text could be, whatever its dimension."""
    factors = _factors(_rewritten(text)) if len(text) <= _LONGEST else []
    if not factors:
        return ()
    options = [list(_factor_meanings(factor)) for factor in factors]
    return tuple(
        units.product(
            text, [(unit, n * sign) for powers, sign in zip(chosen, signs, strict=True) for unit, n in powers]
        )
        for signs in _signs(factors)
        for chosen in islice(product(*options), _MOST_MEANINGS)
    )


def _rewritten(text: str) -> str:
    text = text.strip(" .")
    if text[:1] + text[-1:] in ("()", "[]"):
        text = text[1:-1].strip(" .")
    text = text.translate(str.maketrans("áéíóúÁÉÍÓÚ", "aeiouAEIOU"))
    for pattern, replacement in PHRASES:
        text = re.sub(pattern, replacement, text, flags=re.IGNORECASE)
    return text


def _factors(text: str) -> list[re.Match[str]]:
    factors: list[re.Match[str]] = []
    position = 0
    while position < len(text):
        found = _FACTOR.match(text, position)
        if not found or len(factors) == _MOST_FACTORS:
            return []
        factors.append(found)
        position = found.end()
    if not factors or factors[0]["join"] not in ("", "/") or text.count("(") != text.count(")"):
        return []
    return factors


def _signs(factors: list[re.Match[str]]) -> Iterator[list[int]]:
    """Which factors divide: all that follow a slash, or only the next one; "por" goes either way."""
    for dividers, sticky in product((("/", "÷"), ("/",)), (True, False)):
        signs, sign, bracketed = [], 1, False
        for factor in factors:
            if factor["join"] in dividers:
                sign = -1
            elif not (sticky or bracketed):
                sign = 1
            signs.append(sign)
            bracketed = (bracketed or bool(factor["open"])) and not factor["close"]
        yield signs


def _factor_meanings(factor: re.Match[str]) -> Iterator[Powers]:
    word, power = factor["word"], int(factor["raised"] or factor["level"] or 1)
    for unit in _word_meanings(word):
        yield [(unit, power)]
    if together := _RUN_TOGETHER.fullmatch(word.lower()):
        *first, last = (WORDS[part] for part in together.groups() if part)
        for *leading, unit in product(*first, last):
            yield [*((one, 1) for one in leading), (unit, power)]


def _word_meanings(word: str) -> list[Unit]:
    """Capitals matter only between units that differ in nothing else, such as mW and MW."""
    exact = UNITS.get(word)
    spelled = WORDS.get(folded(word), [exact] if exact else [])
    if not exact and word[0] in "mM" and word[1:] in UNITS and word[0].swapcase() + word[1:] in UNITS:
        # Mm is a megametre to one student, and a millimetre to another.
        base, size = UNITS[word[1:]], Fraction(10**6) if word[0] == "M" else Fraction(1, 1000)
        return [*spelled, replace(base, text=word, ratio=base.ratio * size)]
    return [unit for unit in spelled if not exact or unit == exact or unit.dimension != exact.dimension]
