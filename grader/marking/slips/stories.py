"""How a wrong value may have come about. A value with a story is likelier than one with none."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from itertools import pairwise

import numpy as np

from grader.marking.slips.suspects import Suspect
from grader.notation.numbers import plain
from grader.notation.numeric import Array

# Of the slips in a quantity, roughly the share of each kind. A kind's share is split among its values.
UNTOLD = 0.3
_SIGN, _SWAP, _DIGIT, _NEIGHBOUR, _DOUBLE, _TEN, _UNIT, _ZERO = 0.12, 0.12, 0.15, 0.1, 0.06, 0.06, 0.02, 0.1
_EACH_ROUND_VALUE = 0.003
_OTHER_SIGN = 0.2
# A story is tried if it is within this share of the value that was found.
_NEAR = 0.03

Story = tuple[Array, float]  # a value of the suspect in its own unit, and its share


def stories_near(
    suspect: Suspect, true: Array, found: Array, givens: Mapping[str, object]
) -> Iterator[Story]:
    """The stories that lead near the value found. Both values are flat, and in the suspect's own unit."""
    changed = np.flatnonzero(true != found)
    if len(changed) != 1:
        wholes = [(true * factor, share) for factor, share in _FACTORS]
        wholes.append((true[[1, 0, *range(2, len(true))]] if len(true) > 1 else true, _SWAP))
        yield from (
            story for story in wholes if np.abs(story[0] - found).max() <= _NEAR * np.abs(found).max()
        )
        return
    (at,) = changed
    number, near = float(true[at]), float(found[at])
    shares: dict[float, float] = {}
    for value, share in _numbers(suspect, number, near, givens):
        gap = abs(value - near)
        if suspect.is_angle:
            turn = math.tau / suspect.factor
            gap = min(abs((gap + turn / 2) % turn - turn / 2), gap)
            is_near = gap <= _NEAR * turn / math.tau
        else:
            is_near = gap <= _NEAR * abs(near if value else number)
        if is_near and value != number:
            shares[round(value, 12)] = shares.get(round(value, 12), 0) + share
    for value, share in shares.items():
        yield np.where(np.arange(len(true)) == at, value, true), share


_FACTORS = [
    (-1, _SIGN),
    (2, _DOUBLE / 2),
    (0.5, _DOUBLE / 2),
    *((10.0**power, _TEN / 6) for power in (1, 2, 3, -1, -2, -3)),
]


def _numbers(
    suspect: Suspect, true: float, found: float, givens: Mapping[str, object]
) -> Iterator[tuple[float, float]]:
    yield from ((true * factor, share) for factor, share in _FACTORS)
    yield 0, _ZERO
    if suspect.factor != 1:
        yield true / suspect.factor, _UNIT
    if suspect.is_angle:
        quarter = math.pi / 2 / suspect.factor
        yield from ((value, _UNIT) for value in (quarter - true, 2 * quarter - true, true + 2 * quarter))
        yield quarter * round(found / quarter), _UNIT
    if suspect.given:
        yield from _miscopied(true)
        others = {abs(float(number)) for value in givens.values() for number in np.ravel(np.array(value))} - {
            abs(true),
            0,
        }
        yield from ((sign * other, _NEIGHBOUR / 2 / len(others)) for other in others for sign in (1, -1))
    yield from (
        (value, _EACH_ROUND_VALUE * sign_kept(true, found)) for value in _round_near(suspect, true, found)
    )


def _round_near(suspect: Suspect, true: float, found: float) -> set[float]:
    """A miscopied given has the decimals of the true one, and an error in sums with round numbers leaves a round one."""
    values = {round(found, len(plain(true).partition(".")[2]))} if suspect.given else set()
    return values | {float(plain(found, 2))} if float(plain(true, 3)) == float(plain(true)) else values


def sign_kept(true: Array | float, found: Array | float) -> float:
    """How much less likely a value is for having the other sign, as well as other figures."""
    return _OTHER_SIGN if np.any(np.multiply(true, found) < 0) else 1.0


@lru_cache(maxsize=4096)
def _miscopied(true: float) -> list[tuple[float, float]]:
    """The number with two neighbouring digits swapped, or with one digit wrong."""
    text = plain(true)
    places = [at for at, character in enumerate(text) if character.isdigit()]
    swaps = [f"{text[:a]}{text[b]}{text[a + 1 : b]}{text[a]}{text[b + 1 :]}" for a, b in pairwise(places)]
    digits = [f"{text[:at]}{digit}{text[at + 1 :]}" for at in places for digit in range(10)]
    return [
        (float(own), share / len(kind)) for kind, share in ((swaps, _SWAP), (digits, _DIGIT)) for own in kind
    ]
