"""How many boxes each answer gets.

Nearly every number gets the same boxes, so they say nothing of its size. They are widened only for an item whose
keys or named mistakes would not fit, judging by the problem's ranges and by the whole class.
"""

import math
from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from grader.answers.compare import band
from grader.answers.slot import CHOICE_KINDS, Slot
from grader.bank.graph import evaluate_steps, stacked
from grader.bank.problem import Case, Problem, Variant, options_of
from grader.bank.sample import fair_sample
from grader.course.paper.layout import Boxes
from grader.notation.numeric import Array, Values, largest, spread

_USUAL_BEFORE, _USUAL_AFTER = 5, 4
# The most boxes in a row that is a third of the page wide, as a matrix's are, in half of it, and in all of it.
_THIRD, _HALF, _MOST = 6, 10, 22
_MOST_TICKS = 18
# The last box is this much finer than the tolerance, so a value ten times too small is still recognised.
_FINER = 5
# A mistake that is further from the keys than this many boxes is written beside them, and a person reads it.
_FOR_MISTAKES = 3
FREE = Boxes("free")


class Room(NamedTuple):
    """What an item needs on the sheet."""

    boxes: Boxes
    shape: tuple[int, ...] = ()
    least_entries: int = 1
    """How many entries the shortest of the students' lists has."""


class _Seen(NamedTuple):
    """Values that one case of an item takes, in its own unit."""

    slot: Slot
    keys: Array
    mistakes: list[Array]


def rooms(problem: Problem, variants: Sequence[Variant]) -> dict[str, Room]:
    """The room for each item of a problem, by its name, given the variants of the class."""
    if problem.questions:
        most = max(len(options_of(question)) for question in problem.questions.values())
        return dict.fromkeys(problem.points, Room(_ticks(most)))
    names = dict.fromkeys([*problem.usual_cases, *(variant.case for variant in variants)])
    cases = [(problem.cases[name], fair_sample(problem.cases[name], 200)) for name in names]
    return {name: _room(name, cases, variants) for name in problem.points}


def holds(boxes: Boxes, slot: Slot, key: object) -> bool:
    """Whether a key can be written in these boxes closely enough to earn its marks."""
    if boxes.kind == "free":
        return True
    if boxes.kind == "ticks" or slot.options:
        return 0 < len(slot.options) <= boxes.before
    keys = _as_written(slot, stacked([key]))
    if (keys < 0).any() and not boxes.signed:
        return False
    if boxes.kind == "fraction":
        return 0 < _longest_term(keys) <= boxes.before
    error = np.abs(np.round(keys, boxes.after) - keys)
    return _digits(np.abs(keys).max()) <= boxes.before and bool((error <= _bands(slot, keys) + 1e-9).all())


def _room(name: str, cases: Sequence[tuple[Case, Values]], variants: Sequence[Variant]) -> Room:
    slots = [case.items[name].slot for case, _ in cases]
    shapes = {slot.shape for slot in slots}
    if all(slot.kind in CHOICE_KINDS for slot in slots):
        return Room(_ticks(max(len(slot.options) for slot in slots)))
    is_alike = len(shapes) == 1 or all(len(shape) == 1 for shape in shapes)
    if not is_alike or any(slot.symbols or slot.options for slot in slots):
        return Room(FREE, max(shapes))
    seen = [_seen(case, name, sample, variants) for case, sample in cases]
    boxes = _boxes([own for own in seen if own.keys.size])
    if boxes.before + boxes.after > _MOST:
        boxes = FREE
    return Room(boxes, max(shapes), math.prod(min(shapes)))


def _ticks(options: int) -> Boxes:
    return Boxes("ticks", options) if options <= _MOST_TICKS else FREE


def _seen(case: Case, name: str, sample: Values, variants: Sequence[Variant]) -> _Seen:
    slot, factor = case.items[name].slot, case.units[name].factor
    batches = [stacked([variant.keys[name]]) for variant in variants if variant.case == case.name]
    mistakes = []
    if name in sample:
        batches.append(sample[name] / factor)
        for mistake in case.spec.mistakes.values():
            if mistake.instead.keys() & (case.ancestors[name] | {name}):
                wrong = evaluate_steps(case, sample, instead=mistake.instead, only=[name])[name]
                mistakes.append(_finite(spread(wrong, sample[name].shape[-1]) / factor))
    keys = _finite(np.concatenate(batches, axis=-1)) if batches else np.empty(0)
    return _Seen(slot, keys, [values for values in mistakes if values.size])


def _finite(values: Array) -> Array:
    return values[..., np.isfinite(values).reshape(-1, values.shape[-1]).all(axis=0)]


def _boxes(seen: Sequence[_Seen]) -> Boxes:
    slots = [own.slot for own in seen]
    is_positive = all(
        slot.sense == "magnitude" or (slot.kind == "design" and slot.is_exact) for slot in slots
    ) and all((own.keys >= 0).all() for own in seen)
    if not all(slot.is_exact for slot in slots):
        return _decimal(seen)._replace(signed=not is_positive)
    if any(slot.kind == "exact" for slot in slots):
        terms = [_longest_term(own.keys) for own in seen]
        length = max(5, max(terms) + 1)
        return Boxes("fraction", length, length, not is_positive) if all(terms) else FREE
    return Boxes("whole", max(3, *(_digits(np.abs(own.keys).max()) + 1 for own in seen)), 0, not is_positive)


def _decimal(seen: Sequence[_Seen]) -> Boxes:
    slot = seen[0].slot
    after = max(_decimals(_bands(own.slot, own.keys), 0) for own in seen)
    if all(own.slot.kind == "direction" and own.slot.unit.text == "deg" for own in seen):
        return Boxes("decimal", 3, max(after, 3))
    before = max(_digits(np.abs(own.keys).max()) for own in seen)
    if len(slot.shape) == 2:
        after = max(after, min(3, _THIRD - before))
        return Boxes("decimal", max(before, _THIRD - after), after)
    wrong = [(own.slot, values) for own in seen for values in own.mistakes]
    # One more than the keys need holds rpm for rad/s.
    widest = max([before + 1, *(_digits(np.percentile(np.abs(values), 95)) for _, values in wrong)])
    finest = max([after, *(_decimals(_FINER * _bands(own, values), 5) for own, values in wrong)])
    before, after = min(widest, before + _FOR_MISTAKES), min(finest, after + _FOR_MISTAKES)
    if before <= _USUAL_BEFORE and after <= _USUAL_AFTER:
        return Boxes("decimal", _USUAL_BEFORE, _USUAL_AFTER)
    if before + after > _HALF:
        return Boxes("decimal", max(before, _USUAL_BEFORE), max(after, _USUAL_AFTER))
    if before > _USUAL_BEFORE:
        return Boxes("decimal", before, _HALF - before)
    return Boxes("decimal", _HALF - after, after)


def _as_written(slot: Slot, keys: Array) -> Array:
    return keys % (2 * np.pi / slot.unit.factor) if slot.kind == "direction" else keys


def _bands(slot: Slot, values: Array) -> Array:
    """How far each may be from its value. A design of real quantities goes by its figures."""
    if slot.figures:
        return np.broadcast_to(10.0**-slot.figures * largest(values), values.shape)
    return band(slot, values)


def _decimals(bands: Array, percentile: float) -> int:
    """The decimals that resolve these bands, but for the narrowest few per cent. A zero needs none."""
    real = bands[bands > 1e-12]
    return max(0, math.ceil(-math.log10(np.percentile(real, percentile) / _FINER))) if real.size else 0


def _digits(size: float) -> int:
    return len(str(int(size + 0.5)))


def _longest_term(keys: Array) -> int:
    """The digits of the longest numerator or denominator, or 0 if some key is no fraction."""
    longest = 1
    for key in set(keys.ravel().tolist()):
        ratio = Fraction(key).limit_denominator(10**7)
        # Any number is this close to some fraction, but not closer than its denominator leads one to expect.
        if abs(ratio - key) * ratio.denominator**2 > 0.01:
            return 0
        longest = max(longest, _digits(abs(ratio.numerator)), _digits(ratio.denominator))
    return longest
