"""How strongly a student's answers confirm a value of a suspect: how seldom wrong answers would fit it by chance."""

import math
from collections.abc import Container
from typing import NamedTuple

import numpy as np

from grader.marking.slips.answers import Answers
from grader.notation.numeric import Array

# The numbers of one answer are seldom independent, so only so many of them count.
_MOST_OF_ONE_ITEM = 3
# Each answer that is neither explained nor right takes another error, and a student who makes several may
# as well have made these.
_SECOND_ERROR = 0.1
_USUAL_MISS = 0.15  # bands, in a hand calculation at four figures
_SMALLEST_CHANCE = 1e-5


class _Number(NamedTuple):
    size: float
    band: float
    last_digit: float
    scatter: float


def strength(answers: Answers, column: int, gaps: Array, freedom: int, fitted: int) -> float:
    """One over the chance of so good a fit, or 0 if the answers do not confirm the value.

    They must have more independent numbers than the suspect has `freedom`. Of those, `fitted` were spent on finding
    the value, and prove nothing: none were, if it is the value of a story.
    """
    misses = answers.worst(gaps[:, None] / answers.band[:, [column]])[:, 0]
    fits, lost = misses <= 1.05, answers.lost[:, column]
    explained = sorted(np.flatnonzero(fits & lost).tolist(), key=lambda item: misses[item])
    left_over = answers.losses[0, column] - len(explained) + (~fits & answers.following[:, column]).sum()
    if (answers.right[:, column] & (misses > 1.5)).any() or len(explained) <= max(1, (~fits & lost).sum()):
        return 0
    best, numbers = 0.0, dict[float, _Number]()
    for count, item in enumerate(explained, 1):
        numbers |= {number.size: number for number in _independent(answers, item, column, numbers)}
        if count > 1 and len(numbers) > freedom:
            chances = sorted(_chance(number, misses[item]) for number in numbers.values())
            best = max(best, 1 / math.prod(chances[fitted:]) / math.comb(int(lost.sum()), count))
    return float(best * _SECOND_ERROR ** min(left_over, 3))


def _independent(answers: Answers, item: int, column: int, counted: Container[float]) -> list[_Number]:
    """An item's wrong numbers, but for zeros and repeats. A vector that is only too long or too short has one."""
    rows = answers.of_item(item)
    typed, key, band, digit, scatter = (
        array[rows, column]
        for array in (answers.typed, answers.key, answers.band, answers.last_digit, answers.scatter)
    )
    numbers = [
        _Number(*own)
        for own in zip(np.abs(typed), band, digit, scatter, strict=True)
        if own[0] and own[0] not in counted
    ]
    numbers.sort(key=lambda number: number.band / (number.scatter + 1e-300))
    is_scaled = key.any() and (np.abs(typed - key * (typed @ key) / (key @ key)) <= band).all()
    wrong = [number for number in numbers if number.scatter > number.band] or numbers[:1]
    return wrong[: 1 if is_scaled else _MOST_OF_ONE_ITEM]


def _chance(number: _Number, miss: float) -> float:
    """That a wrong answer falls within `miss` bands of a given value, or is written just like it."""
    window = max(4 * miss * number.band, number.last_digit)
    # Somebody who writes this many figures would seldom miss by so much.
    window *= max(1, miss / max(_USUAL_MISS, number.last_digit / number.band))
    return min(1, max(window / (3 * number.scatter + 1e-300), _SMALLEST_CHANCE))
