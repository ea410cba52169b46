"""Functions that problem files may call and students' answers may not. docs/authoring.md lists them.

Each is written for one variant, and gives NaN where it has no value.
"""

import math
from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from grader.machines.chain.atlas import Tally, tally_numbered
from grader.machines.tooth_search import solver as search
from grader.machines.tooth_search.solver import written_fraction
from grader.messages.message import Message
from grader.notation.numeric import Array
from grader.notation.tree import Function

NAMED: dict[str, Function] = {}


def padded(rows: Sequence[Any], shape: tuple[int, ...]) -> Array:
    """A batch from each variant's result, or None. A list grows from `shape` to the longest, and ends in zeros."""
    if shape:
        shape = (max([shape[0], *(len(row) for row in rows if row)]), *shape[1:])
    batch = np.zeros((len(rows), *shape))
    for index, row in enumerate(rows):
        if row is None or row == []:
            batch[index] = np.nan
        else:
            batch[(index, slice(len(row))) if shape else index] = row
    return np.moveaxis(batch, 0, -1)


def brief_of(
    stages: int, ratio: float, least: float, most: float, tolerance: float = 0, limit: float = math.inf
) -> search.Brief | Message:
    """What a tooth search must meet, or what is wrong with these numbers."""
    return search.brief_fault(ratio, least, most, tolerance, limit) or search.Brief(
        written_fraction(ratio), stages, int(least), int(most), written_fraction(tolerance), limit
    )


def terms_of(fraction: Fraction) -> list[int]:
    """A fraction as `[p, q]`."""
    return [fraction.numerator, fraction.denominator]


def _named(*shape: int) -> Callable[[Callable[..., Any]], None]:
    def register(one: Callable[..., Any]) -> None:
        def compute(*operands: Array) -> Array:
            if any(operand.ndim != 1 for operand in operands):
                raise ValueError
            variants = np.array(np.broadcast_arrays(*operands)).T.tolist()
            return padded([one(*own) if all(map(math.isfinite, own)) else None for own in variants], shape)

        function = NAMED[one.__name__] = Function(one.__name__)
        function.arguments, function.compute = one.__code__.co_argcount, compute

    return register


def _designs(brief: search.Brief | Message, count: int) -> list[search.Teeth]:
    return [] if isinstance(brief, Message) else list(search.designs(brief, count))


def _short_of(number: float) -> list[Fraction]:
    return search.convergents(written_fraction(number))[1:-1]


@_named()
def num(number: float) -> int:
    """The numerator in lowest terms."""
    return written_fraction(number).numerator


@_named()
def den(number: float) -> int | None:
    """The denominator in lowest terms, if a float can hold it."""
    below = written_fraction(number).denominator
    return below if below < 2**53 else None


@_named(1)
def quotients(number: float) -> list[int]:
    """The terms of the continued fraction, after the whole part."""
    return search.quotients(written_fraction(number))[1:]


@_named(1, 2)
def convergents(number: float) -> list[list[int]]:
    """The convergents between the whole part and the number itself, as rows `[p, q]`."""
    return [terms_of(near) for near in _short_of(number)]


@_named(1)
def convergent_errors(number: float) -> list[float]:
    """How far each of those convergents is from the number."""
    return [float(abs(near - written_fraction(number))) for near in _short_of(number)]


@_named(2)
def convergent(number: float, tolerance: float) -> list[int]:
    """The first convergent within the tolerance, as `[p, q]`."""
    return terms_of(search.first_within(written_fraction(number), written_fraction(tolerance)))


@_named(2)
def gear_pair(ratio: float, least: float, most: float, tolerance: float) -> search.Teeth | None:
    """The first pair of gears whose ratio is within the tolerance."""
    return next(iter(_designs(brief_of(1, ratio, least, most, tolerance), 1)), None)


@_named(1, 2)
def gear_pairs(ratio: float, least: float, most: float, tolerance: float) -> list[search.Teeth]:
    """The pairs of gears whose ratio is within the tolerance, up to the most that a search gives."""
    return _designs(brief_of(1, ratio, least, most, tolerance), search.MOST_DESIGNS)


@_named(4)
def gear_train(ratio: float, least: float, most: float, stage_limit: float) -> search.Teeth | None:
    """The first train of two stages that has exactly this ratio."""
    return next(iter(_designs(brief_of(2, ratio, least, most, limit=stage_limit), 1)), None)


@_named()
def round_up(number: float) -> int:
    """The least whole number that is no smaller, but for the noise of arithmetic."""
    return math.ceil(number - 1e-9)


@_named()
def arcinv(number: float) -> float | None:
    """The acute angle whose involute function, tan φ − φ, is this number."""
    if number <= 0:
        return 0.0 if number == 0 else None
    # Newton's method, from above the root, where it cannot overshoot.
    angle = min(math.cbrt(3 * number), math.atan(number + math.pi / 2))
    for _ in range(12):
        angle -= (math.tan(angle) - angle - number) / math.tan(angle) ** 2
    return angle


def _chain_count(name: str) -> None:
    def count(number: float) -> int | None:
        counts = tally_numbered(number)
        return getattr(counts, name) if counts else None

    count.__name__ = f"chain_{name}"
    _named()(count)


for _name in Tally._fields:
    _chain_count(_name)
