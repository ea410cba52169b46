"""A miscopied given in formulas and equations, where the student has typed the wrong number itself."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from grader.answers.equations import hold_at
from grader.bank.graph import evaluate_steps, in_si, machine_sizes, sheet_symbols
from grader.bank.points import POINTS, comparison_points
from grader.bank.problem import Case, Variant
from grader.marking.answer_batch import AnswerBatch
from grader.marking.marks import FoundSlip
from grader.notation.numbers import plain
from grader.notation.numeric import Flags, Values
from grader.notation.tree import Apply, Measure, Node, Number

_MOST_CONSTANTS = 16


def miscopied_constant(case: Case, variant: Variant, lost: Mapping[str, Any]) -> FoundSlip | None:
    """The value of one given for which the most of these lost formulas and equations hold, if two or more do."""
    trees = [
        tree
        for answer in lost.values()
        for tree in (answer if isinstance(answer, tuple | list) else [answer])
    ]
    constants = sorted({number for tree in trees for number in _numbers(tree)} - {0, 1, 2})[:_MOST_CONSTANTS]
    varied = {name for item in lost for name in case.spec.ask[item].vary}
    used = {name for item in lost for name in case.ancestors[item]} - varied
    tries = [
        (name, value)
        for name, given in case.spec.given.items()
        if name in used and not given.words and not case.shapes[name]
        for value in _readings(case, name, variant.givens[name], constants)
    ]
    if not tries:
        return None
    truth = evaluate_steps(case, in_si(case, [variant.givens | {name: value} for name, value in tries]))
    fitting = np.sum([_holds(case, item, answer, truth, len(tries)) for item, answer in lost.items()], axis=0)
    if fitting.max() < 2:
        return None
    best = [tries[at] for at in np.flatnonzero(fitting == fitting.max())]
    names, (name, value) = tuple(dict.fromkeys(name for name, _ in best)), best[0]
    is_sure = len(names) == 1 and all(math.isclose(value, other, rel_tol=0.01) for _, other in best)
    return FoundSlip(name, value, variant.givens[name], names, is_sure)


def _numbers(tree: Node) -> Iterator[float]:
    match tree:
        case Number(value):
            yield float(value)
        case Measure(amount, _):
            yield from _numbers(amount)
        case Apply(_, args):
            for arg in args:
                yield from _numbers(arg)


def _readings(case: Case, name: str, true: float, constants: list[float]) -> list[float]:
    """What the given may have been taken for: a constant may be the number itself, its square or its sine, say."""
    unit, values = case.units[name], [-true]
    for constant in constants:
        values += [constant, math.sqrt(constant), constant / 2]
        if unit.pi_power:
            angles = [
                constant,
                math.atan(constant),
                *([math.asin(constant), math.acos(constant)] if constant < 1 else []),
            ]
            values += [turned / unit.factor for angle in angles for turned in (angle, math.pi - angle)]
    signed = [values[0], *(math.copysign(value, true) for value in values[1:])]
    rounded = dict.fromkeys(float(plain(value, 4)) for value in signed)
    return [value for value in rounded if value != true and not (unit.text == "deg" and value % 90 == 0)]


def _holds(case: Case, item: str, answer: Any, truth: Values, count: int) -> Flags:
    slot = case.items[item].slot
    if slot.kind == "formula":
        batch = AnswerBatch.of(case, item, truth, {item: [answer] * count})
        return batch.close(batch.answer, batch.key)
    points = sheet_symbols(case, slot.symbols, comparison_points(case, item, truth))
    sizes = machine_sizes(
        case, item, {name: np.nanmedian(np.abs(value), keepdims=True) for name, value in points.items()}
    )
    holds = hold_at(answer, points, sizes, slot.tolerance.relative)
    return np.asarray(holds.reshape(count, POINTS).all(axis=1))
