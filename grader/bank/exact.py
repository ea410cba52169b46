"""Closed forms of a variant's steps, such as 1000√3. This imports sympy, so import it only when needed."""

from collections.abc import Collection
from contextlib import suppress
from typing import Any

import numpy as np
import sympy as sp

from grader.bank.graph import evaluate_steps, in_si
from grader.bank.problem import Case, Variant
from grader.notation.symbolic import (
    Exact,
    NoClosedForm,
    evaluate_exactly,
    recognise,
    tidy,
    to_tree,
    unit_factor,
)
from grader.notation.tree import Apply, Node, walk

_LONGEST = 24
_TRIGONOMETRIC = {"sin", "cos", "tan", "cot", "asin", "acos", "atan"}


def exact_forms(
    case: Case, variant: Variant, *, roots_only: bool = False, only: Collection[str] | None = None
) -> dict[str, Node]:
    """Each given and step that has a short closed form, in its own unit.

    With `roots_only`, forms that keep a sine or the like are left out: they only repeat the formula.
    `only` names the steps wanted, so that those that they do not depend on can be skipped.
    """
    floats = evaluate_steps(case, in_si(case, [variant.givens]), only=only)
    needed = set(case.units) if only is None else set(only).union(*(case.ancestors[name] for name in only))
    values: dict[str, Exact] = {}
    forms = {}
    for name, unit in case.units.items():
        if name not in needed:
            continue
        with suppress(NoClosedForm):
            if name in variant.givens:
                value = _given(variant.givens[name])
            else:
                exact = evaluate_exactly(case.spec.steps[name].formula.tree, values, short=True)
                value = _tidied(exact / unit_factor(unit))
            members = list(value) if value.is_Matrix else [value]
            if max(map(sp.count_ops, members)) > _LONGEST or not _matches(
                members, floats[name] / unit.factor
            ):
                continue
            tree = to_tree(value)
            if not (roots_only and _has_trigonometry(tree)):
                forms[name], values[name] = tree, value * unit_factor(unit)
    return forms


def _tidied(value: Exact) -> Exact:
    """A product of numbers and their roots is tidy already, and sympy is slow to find that out."""
    return tidy(value) if value.has(sp.Add, sp.Function) else value


def _has_trigonometry(tree: Node) -> bool:
    return any(isinstance(node, Apply) and node.op in _TRIGONOMETRIC for node in walk(tree))


def _given(value: Any) -> Exact:
    return recognise(value) if isinstance(value, float | int) else sp.Matrix(value).applyfunc(_from_float)


def _from_float(value: Exact) -> Exact:
    return recognise(float(value))


def _matches(members: list[Exact], floats: Any) -> bool:
    """A closed form is shown only if it equals the number that the marks come from."""
    try:
        numbers = [float(member) for member in members]
    except TypeError:
        return False
    return bool(np.allclose(numbers, floats.ravel(), rtol=1e-9, atol=1e-12))
