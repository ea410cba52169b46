"""A temperature, or a difference of temperatures, typed on any scale."""

import re

from grader.messages.message import Message
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.conversion import meaning_of
from grader.notation.typed.doubts import Doubts
from grader.notation.units import Unit

# Only where a temperature is asked for is a lone letter, or a degree with no scale, taken for its unit.
_LETTER = re.compile(r"(?<=[\d)]) ?(?:°|o(?=[CF]))? ?([cCfFkK])\.?$")
_DEGREES = re.compile(r"(?<=[\d)]) ?(?:°|grados?|deg(?:rees?)?)\.?$", re.IGNORECASE)
_SCALES = {"c": "degC", "f": "degF", "k": "K"}
_AS_A_DIFFERENCE = Message(
    "assumed", 'The degrees of "{text}" were taken as a difference, not as a temperature.'
)


def with_scale_named(text: str, wanted: Unit) -> str:
    """The text, with `80 C` as `80 degC`. Plain degrees are those of the scale asked for, unless that is the kelvin."""
    if found := _LETTER.search(text):
        return f"{text[: found.start()]} {_SCALES[found[1].lower()]}"
    return text if wanted.text == "K" else _DEGREES.sub(f" {wanted.text}", text)


def zero_shift(typed_units: list[str], wanted: Unit, doubts: Doubts) -> float:
    """What is added to a number, once it is in degrees of the wanted size, to put it on the wanted scale."""
    zeros = {meaning_of(typed, wanted).zero: typed for typed in typed_units if typed}
    if not zeros or wanted.stands_for == "difference":
        return 0.0
    if len(zeros) > 1:
        raise Refusal(causes.TWO_UNITS, text=typed_units[0], other=typed_units[-1])
    ((zero, typed),) = zeros.items()
    if zero and not wanted.stands_for:
        doubts.assume(_AS_A_DIFFERENCE, text=typed)
        if doubts.whether("difference", True):
            return 0.0
    return float((zero - wanted.zero) / wanted.ratio)
