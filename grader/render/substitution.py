"""A step with the student's numbers put in, and each change of unit that this takes."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from grader.machines.formula import Formula
from grader.notation.numeric import Array, evaluate
from grader.notation.parser import PRODUCT
from grader.notation.text import ATOM
from grader.notation.tree import Measure, Name, Node, walk
from grader.notation.units import Unit
from grader.render.keyed_units import Entered, Keyed, differ_by_tens
from grader.render.math import GAP, Layout, Math, amount, row, with_unit
from grader.render.view import View

FIGURES = 5
EQUALS, ABOUT = ["o", "="], ["o", "≈"]
Form = tuple[Math, Math]  # a sign, and what follows it

# Keyed in, a line gives its result to four figures, or its numbers are printed with more.
_AGREEMENT = 1e-4
_PI: Math = ["i", "π"]
_TWO_PI = row(["n", "2"], _PI)
# The factors that courses teach in other terms than their lowest.
_TAUGHT: dict[tuple[str, str], Math] = {
    ("rpm", "rad/s"): ["frac", _TWO_PI, ["n", "60"]],
    ("rad/s", "rpm"): ["frac", ["n", "60"], row(["n", "2"], GAP, _PI)],
    ("rad/s", "Hz"): ["frac", ["n", "1"], row(["n", "2"], GAP, _PI)],
    ("km/h", "m/s"): ["frac", ["n", "1000"], ["n", "3600"]],
    ("m/s", "km/h"): ["frac", ["n", "3600"], ["n", "1000"]],
}


def with_numbers(view: View, step: Keyed, result: Array) -> Math:
    """The formula with each value in it. `result` is what it comes to, in SI."""
    values = [_value(view, one.node) / one.unit.factor for one in step.entered]
    figures = next((n for n in (FIGURES, 6, 7, 8) if _gives(step, values, n, result)), 10)

    def leaf(node: Node) -> tuple[Math, int] | None:
        if not isinstance(node, Name):
            return None
        one, value = step.entered[int(node.name)], values[int(node.name)]
        shown = _amount(view, one, value, figures)
        if value.ndim:
            # A vector brings its own brackets.
            return shown, PRODUCT + 1 if one.unit.text else ATOM
        return shown, PRODUCT if one.unit.text or value < 0 or shown[0] == "frac" else ATOM

    return Layout(view.language, leaf, dots=True)(step.tree)


def conversions(view: View, step: Keyed, done: set[tuple[Node, Unit]]) -> Iterator[list[Math]]:
    """A line for each value that is put in with another unit than its own. Those that are `done` are not repeated."""
    for one in step.entered:
        whole = next(node for node in walk(one.node) if isinstance(node, Name | Measure))
        if one.unit == one.own or (whole, one.unit) in done or not (value := _value(view, whole)).any():
            continue
        done.add((whole, one.unit))
        start = _amount(view, Entered(whole, one.own, one.own), value / one.own.factor, FIGURES)
        if isinstance(whole, Name):
            start = row(view.symbol(whole.name), rounded(view, value, one.own)[0], start)
        forms = [*by_a_factor(view, value, one.own, one.unit), rounded(view, value, one.unit)]
        yield [start, *(row(*form) for form in forms)]


def rounded(view: View, value: Array, unit: Unit) -> Form:
    """A value in SI as a result in this unit."""
    short, full = (amount((value / unit.factor).tolist(), unit, view.language, n) for n in (FIGURES, 10))
    return EQUALS if short == full else ABOUT, short


def by_a_factor(view: View, value: Array, old: Unit, new: Unit) -> Iterator[Form]:
    """A value in SI as its number in one unit times the factor to another. A power of ten goes without saying."""
    if differ_by_tens(old, new):
        return
    ratio, turns = old.ratio / new.ratio, old.pi_power - new.pi_power
    number = amount((value / old.factor).tolist(), None, view.language, FIGURES)
    factor = _TAUGHT.get((old.text, new.text)) or _factor(view, ratio, turns)
    yield EQUALS, with_unit(row(number, ["o", "⋅"], factor), new)


def _factor(view: View, ratio: Fraction, turns: int) -> Math:
    """A ratio times a power of π."""
    if max(ratio.numerator, ratio.denominator) > 10**5:
        size = float(ratio) * math.pi**turns
        shown = amount(max(size, 1 / size), None, view.language, 7)
        return shown if size > 1 else ["frac", ["n", "1"], shown]

    def term(number: int, power: int) -> Math:
        pi = [] if power <= 0 else [_PI if power == 1 else ["sup", _PI, ["n", str(power)]]]
        return row(*([] if pi and number == 1 else [["n", str(number)]]), *pi)

    above, below = term(ratio.numerator, turns), term(ratio.denominator, -turns)
    return above if below == row(["n", "1"]) else ["frac", above, below]


def _value(view: View, node: Node) -> Array:
    if isinstance(node, Name):
        return view.scene.pick(view.scene.values[node.name])
    return view.scene.value(Formula("", node))


def _amount(view: View, one: Entered, value: Array, figures: int) -> Math:
    if isinstance(one.node, Name) and one.unit == one.own:
        return view.amount(one.node.name, figures)
    return amount(value.tolist(), one.unit, view.language, figures)


def _gives(step: Keyed, values: list[Array], figures: int, result: Array) -> bool:
    """Whether the values, rounded to so many figures, still give the result. In a small difference they may not."""
    short = [_to_figures(value.tolist(), figures) for value in values]
    if short == [_to_figures(value.tolist(), 12) for value in values]:
        return True
    entered = {str(n): np.array(short[n])[..., None] * one.unit.factor for n, one in enumerate(step.entered)}
    size = np.abs(result)
    error = np.abs(evaluate(step.tree, entered)[..., 0] - result)
    return bool((error <= _AGREEMENT * np.maximum(size, size.max() / 100)).all())


def _to_figures(value: Any, figures: int) -> Any:
    if isinstance(value, list):
        return [_to_figures(member, figures) for member in value]
    return float(f"{value:.{figures}g}")
