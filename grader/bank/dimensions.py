"""Check that each step's formula agrees with its unit.

If it does, then measuring every length, mass and time in other units only rescales its result.
"""

import math
from collections.abc import Iterator
from fractions import Fraction

import numpy as np

from grader.bank.lookups import LookUp
from grader.bank.problem import Case
from grader.bank.schema import Given, Step
from grader.messages.message import Message
from grader.notation.numeric import Array, Values, evaluate, largest
from grader.notation.tree import Apply, Measure, Node, Number
from grader.notation.units import Unit

_RESCALED = (Fraction(2), Fraction(3), Fraction(5), Fraction(1), Fraction(7))  # in the order of a dimension


def unit_slips(case: Case, values: Values) -> Iterator[Message]:
    """An error for each formula that does not come out in its step's unit."""
    rescaled = {name: values[name] * _scales(case, name) for name in case.quantities}
    for name, step in case.spec.steps.items():
        if name in case.items and case.items[name].slot.kind == "equations":
            continue
        for route in (step.formula, *step.other_routes):
            with np.errstate(all="ignore"):
                gap = largest(evaluate(_with_rescaled_units(route.tree), rescaled) - rescaled[name])
            if (gap > 1e-6 * largest(rescaled[name]) + 1e-9).any():
                yield case.source.describe(("steps", name), wrong_unit(step, route.text))


def wrong_unit(step: Given | Step, formula: str) -> Message:
    """What to say of a formula that does not come out in the unit of its given or step."""
    if step.unit.text:
        return Message(
            "wrong-dimension",
            "{formula} does not come out in {unit}. Correct the formula or the unit.",
            formula=formula,
            unit=step.unit.text,
        )
    if isinstance(step, Step) and step.units:
        return Message(
            "wrong-dimension",
            "{formula} does not come out in its units. Correct the formula or the unit.",
            formula=formula,
        )
    return Message(
        "wrong-dimension",
        "{formula} does not come out as a pure number. Correct the formula or the unit.",
        formula=formula,
    )


def _scale(unit: Unit) -> Fraction:
    return Fraction(math.prod(factor**power for factor, power in zip(_RESCALED, unit.dimension, strict=True)))


def _scales(case: Case, name: str) -> Array:
    step = case.spec.steps.get(name)
    if not step or not step.units:
        return np.array(float(_scale(case.units[name])))
    return np.array([float(_scale(unit)) for unit in step.units]).reshape(*case.shapes[name], 1)


def _with_rescaled_units(node: Node) -> Node:
    match node:
        case Measure(amount, unit):
            return Apply("*", (Measure(_with_rescaled_units(amount), unit), Number(_scale(unit))))
        case Apply(LookUp() as lookup, (key,)):
            read = Apply(lookup, (Apply("/", (_with_rescaled_units(key), Number(_scale(lookup.takes)))),))
            return Apply("*", (read, Number(_scale(lookup.gives))))
        case Apply(op, args):
            return Apply(op, tuple(map(_with_rescaled_units, args)))
    return node
