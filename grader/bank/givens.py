"""Draw the givens: numbers that a lecturer would write."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from grader.bank.dice import Dice
from grader.bank.graph import stacked
from grader.bank.schema import Given
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, every_component, exists, spread

_MUST_BE = {
    "positive": Message("must-be", "greater than zero"),
    "count": Message("must-be", "a whole number, 1 or more"),
    "not-negative": Message("must-be", "zero or more"),
    "not-zero": Message("must-be", "other than zero"),
    None: Message("must-be", "a number"),
}


def draw_givens(
    givens: Mapping[str, Given],
    dice: Sequence[Dice],
    fixed: Mapping[str, Any] | None = None,
    scales: Mapping[str, float] | None = None,
) -> dict[str, Array]:
    """One variant for each of the dice, in the givens' own units.

    `fixed` values are kept, and `scales` stretches the range of a given to suit them.
    """
    drawn: dict[str, Array] = {}
    si: dict[str, Array] = {}
    for name, given in givens.items():
        if fixed and name in fixed:
            value = stacked([fixed[name]])
        elif given.formula:
            value = given.formula(si) / given.unit.factor
            value = np.round(value / given.step) * given.step if given.step else value
        else:
            value = stacked([_draw(given, die) for die in dice]) * (scales or {}).get(name, 1)
            value = np.ceil(value - 1e-9) if given.must_be == "count" and scales else value
        if not given.fraction and name not in (fixed or {}):
            value = _as_written(value)
        drawn[name] = spread(value, len(dice))
        si[name] = drawn[name] * given.unit.factor
    return drawn


def is_valid(given: Given, value: Array) -> Flags:
    """Whether each value is physically possible, inside the drawing range or not."""
    match given.must_be:
        case "positive":
            return every_component(value > 0)
        case "count":
            return every_component((value >= 1) & (value == np.round(value)))
        case "not-negative":
            return every_component(value >= 0)
        case "not-zero":
            return ~every_component(value == 0)
    return exists(value)


def validity(given: Given) -> Message:
    """What a valid value is, as words to follow "must be"."""
    return _MUST_BE[given.must_be]


def row_of(drawn: Mapping[str, Array], index: int) -> dict[str, Any]:
    """The givens of one variant of a batch, as plain numbers."""
    return {name: value[..., index].tolist() for name, value in drawn.items()}


def _draw(given: Given, die: Dice) -> Any:
    if given.components:
        return [_draw_number(given, die) for _ in range(given.components)]
    return _draw_number(given, die)


def _draw_number(given: Given, die: Dice) -> float:
    if given.low is not None and given.step:
        value = given.low + given.step * die.below(given.range_size)
    else:
        value = die.pick(given.one_of or [word.value for word in given.words.values()])
    return -value if given.either_sign and die.below(2) else value


def _as_written(value: Array) -> Array:
    """Exactly the decimal that the sheet prints, so that the key is solved from the printed givens."""
    distinct, where = np.unique(np.round(value, 12), return_inverse=True)
    return np.array([float(f"{number:.10g}") + 0.0 for number in distinct])[where].reshape(value.shape)
