"""Continued fractions, and the search for tooth counts that give a ratio. All of it is exact.

A ratio is the product of the driving gears' teeth over that of the driven ones: output speed over input speed.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction
from functools import lru_cache
from itertools import chain, islice, product
from typing import NamedTuple

from grader.messages.message import Message

MOST_TEETH = 500
MOST_DESIGNS = 100
_ROUNDING = Fraction(1, 10**14)

Teeth = tuple[int, ...]
"""Driving gear, driven gear, and the same again for a second stage."""


class Brief(NamedTuple):
    """What a design must meet."""

    ratio: Fraction
    stages: int
    least: int
    most: int
    tolerance: Fraction = Fraction(0)
    stage_limit: float = math.inf
    """Of a stage's larger gear over its smaller."""


def quotients(number: Fraction) -> list[int]:
    """The terms of the continued fraction, starting with the whole part."""
    above, below, terms = number.numerator, number.denominator, []
    while below:
        terms.append(above // below)
        above, below = below, above % below
    return terms


def convergents(number: Fraction) -> list[Fraction]:
    """The convergents, one for each term: the first is the whole part, and the last the number itself."""
    before, last, found = (0, 1), (1, 0), []
    for term in quotients(number):
        before, last = last, (term * last[0] + before[0], term * last[1] + before[1])
        found.append(Fraction(*last))
    return found


def first_within(number: Fraction, tolerance: Fraction) -> Fraction:
    """The first convergent, other than zero, that is no further from the number than the tolerance."""
    return next((near for near in convergents(number) if near and abs(near - number) <= tolerance), number)


@lru_cache(maxsize=8192)
def written_fraction(value: float) -> Fraction:
    """The fraction that a float was written as: 221/1005, and not its nearest binary fraction."""
    return first_within(Fraction(value), abs(Fraction(value)) * _ROUNDING)


def prime_factors(number: int) -> list[int]:
    """The prime factors that a gear could hold. What is left over comes last, prime or not."""
    factors = []
    for prime in range(2, MOST_TEETH + 1):
        while number % prime == 0:
            factors.append(prime)
            number //= prime
    return factors if number == 1 and factors else [*factors, number]


def brief_fault(
    ratio: float, least: float, most: float, tolerance: float, stage_limit: float
) -> Message | None:
    """What is wrong with the numbers of a search, if anything is."""
    if not 0 < ratio < math.inf:
        return Message(
            "impossible-search", "the ratio must be greater than zero: give its size, without a sign"
        )
    if not 1 <= least <= most <= MOST_TEETH or least % 1 or most % 1:
        return Message(
            "impossible-search",
            "the least and most teeth must be whole numbers from 1 to {most}, in that order",
            most=MOST_TEETH,
        )
    if not 0 <= tolerance < math.inf:
        return Message("impossible-search", "the tolerance must be zero or more")
    return None if stage_limit >= 1 else Message("impossible-search", "the stage limit must be 1 or more")


@lru_cache(maxsize=8192)
def designs(brief: Brief, count: int = MOST_DESIGNS) -> tuple[Teeth, ...]:
    """The first `count` designs that meet the brief, with small driven gears first.

    Then come the closest, those whose smallest gear is largest, even stages, and the greater reduction in front.
    """
    return tuple(islice(chain.from_iterable(_by_size(brief)), count))


def ratio_of(teeth: Teeth) -> Fraction:
    """A design's output speed over its input speed."""
    return Fraction(math.prod(teeth[::2]), math.prod(teeth[1::2]))


def largest_stage(teeth: Teeth) -> float:
    """The greatest ratio of a stage's larger gear to its smaller."""
    return max(max(pair) / min(pair) for pair in zip(teeth[::2], teeth[1::2], strict=True))


def _by_size(brief: Brief) -> Iterator[list[Teeth]]:
    gears, sizes = _products(brief.stages, brief.least, brief.most)
    reach = Fraction(min(brief.stage_limit * (1 + 1e-12), MOST_TEETH)) ** brief.stages
    low, high = max(brief.ratio - brief.tolerance, 1 / reach), min(brief.ratio + brief.tolerance, reach)
    step = brief.ratio.denominator
    for below in sizes if brief.tolerance else filter(gears.__contains__, range(step, sizes[-1] + 1, step)):
        first = bisect_left(sizes, -(-low.numerator * below // low.denominator))
        last = bisect_right(sizes, high.numerator * below // high.denominator)
        found = [
            tuple(chain.from_iterable(zip(driving, driven, strict=True)))
            for above in sizes[first:last]
            for driving, driven in product(gears[above], gears[below])
        ]
        yield sorted(
            (teeth for teeth in found if largest_stage(teeth) <= brief.stage_limit),
            key=lambda z: (abs(ratio_of(z) - brief.ratio), -min(z), largest_stage(z), z[0] / z[1]),
        )


@lru_cache(maxsize=8)
def _products(stages: int, least: int, most: int) -> tuple[dict[int, list[Teeth]], list[int]]:
    """The ways of making each product out of one gear for each stage, and those products in order."""
    gears = defaultdict(list)
    for counts in product(range(least, most + 1), repeat=stages):
        gears[math.prod(counts)].append(counts)
    return dict(gears), sorted(gears)
