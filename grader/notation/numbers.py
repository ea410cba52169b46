"""Numbers as text: plain for programs, and in each language's style for people."""

import math
from decimal import Decimal
from fractions import Fraction

from grader.messages.language import Language
from grader.messages.message import uses_decimal_comma
from grader.notation.units import Unit


def plain(value: float, figures: int = 10) -> str:
    """A number for programs: with a decimal point, and no exponent or trailing zeros."""
    text = f"{value + 0.0:.{figures}g}"
    return format(Decimal(text), "f") if "e" in text else text


def printed(value: float, language: Language, figures: int = 10) -> str:
    """A number for people: with a real minus sign, and the language's decimal mark."""
    # Without the last digits' noise, so that equal values round alike.
    return with_decimal_mark(plain(float(f"{value:.13g}"), figures).replace("-", "−"), language)


def with_decimal_mark(text: str, language: Language) -> str:
    """A number that was written with a point, with the language's decimal mark."""
    return text.replace(".", ",") if uses_decimal_comma(language) else text


def with_unit(amount: str, unit: Unit) -> str:
    """An amount and its unit, which a line break cannot part."""
    if not unit.text:
        return amount
    return amount + unit.pretty if unit.pretty == "°" else f"{amount}\N{NO-BREAK SPACE}{unit.pretty}"


def as_fraction(value: float) -> Fraction | None:
    """The fraction that a value is, if it is one with small terms and not a whole number."""
    ratio = Fraction(value).limit_denominator(10**6)
    return ratio if ratio.denominator > 1 and math.isclose(ratio, value, rel_tol=1e-13) else None
