"""The one operation: evaluate a problem's steps, with some of them overridden."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from grader.bank.problem import Case
from grader.bank.schema import Step
from grader.machines.formula import Formula
from grader.notation.numeric import Array, Flags, Values, evaluate, exists, spread
from grader.notation.tree import Node, names_in


def evaluate_steps(
    case: Case,
    known: Values,
    *,
    instead: Mapping[str, Formula] | None = None,
    own: Values | None = None,
    figures: int | None = None,
    only: Collection[str] | None = None,
) -> dict[str, Array]:
    """Every given and step, in SI, for a batch of variants.

    `known` holds the givens, and any steps already computed from them; those are reused unless an override
    reaches them. `instead` swaps in a wrong formula, which may use the value that it replaces. `own` puts
    in students' values, wherever they are not NaN. `figures` rounds each step as a hand calculation would,
    apart from exact answers.
    `only` names the results wanted, so that the rest can be skipped.
    """
    instead, own, values = instead or {}, own or {}, dict(known)
    size = batch_size(known)
    changed: set[str] = set()
    for name in case.quantities if only is None else _needed_for(case, only, instead):
        step = case.spec.steps.get(name)
        if figures and name in values and name in case.exact_items:
            continue
        if step and (figures or _is_stale(name, step, values, changed)):
            compute_step(name, step, values, size)
            changed.add(name)
        if name in instead:
            values[name] = spread(instead[name](values), size)
            changed.add(name)
        if name in own:
            values[name] = np.where(exists(own[name]), own[name], values[name])
            changed.add(name)
        if step and figures:
            values[name] = rounded(values[name] / step.unit.factor, figures) * step.unit.factor
    return values


def _needed_for(case: Case, results: Collection[str], instead: Mapping[str, Formula]) -> list[str]:
    """The givens and steps that these results and wrong formulas depend on, in the order of the file."""
    roots = [*results, *(name for formula in instead.values() for name in formula.names)]
    needed = set(roots).union(*(case.ancestors[name] for name in roots))
    # Whether a step exists may depend on more than its value does.
    for name, step in reversed(case.spec.steps.items()):
        if step.exists and name in needed:
            needed.update(step.exists.test.names, *(case.ancestors[used] for used in step.exists.test.names))
    return [name for name in case.quantities if name in needed]


def _is_stale(name: str, step: Step, values: Values, changed: set[str]) -> bool:
    return name not in values or not changed.isdisjoint(step.formula.names)


def compute_step(name: str, step: Step, values: dict[str, Array], size: int) -> None:
    """Put a step's value in `values`. It is NaN where the step does not exist."""
    values[name] = spread(step.formula(values), size)
    if step.exists:
        values[name] = np.where(step.exists.test(values) != 0, values[name], np.nan)


def rounded(value: Array, figures: int) -> Array:
    """The value to so many significant figures, with halves rounded away from zero."""
    with np.errstate(all="ignore"):
        last_digit = 10.0 ** (np.floor(np.log10(np.abs(value))) + 1 - figures)
        return np.where(
            value == 0, 0.0, np.sign(value) * np.floor(np.abs(value) / last_digit + 0.5) * last_digit
        )


def holds(tests: Sequence[Formula], values: Values) -> Flags:
    """For each variant, whether it passes all the tests."""
    passed = np.ones(batch_size(values), dtype=bool)
    for test in tests:
        passed &= test(values) != 0
    return passed


def batch_size(values: Values) -> int:
    """How many variants the values are for."""
    return max((value.shape[-1] for value in values.values()), default=1)


def stacked(rows: Sequence[Any]) -> Array:
    """One number, vector or matrix for each variant, as a batch."""
    # Arithmetic is several times quicker when the variants lie side by side in memory.
    return np.ascontiguousarray(np.moveaxis(np.array(rows, dtype=float), 0, -1))


def in_si(case: Case, rows: Sequence[Mapping[str, Any]]) -> dict[str, Array]:
    """A batch from each variant's values as printed."""
    return {name: stacked([row[name] for row in rows]) * case.units[name].factor for name in rows[0]}


def subset(values: Values, rows: Any) -> dict[str, Array]:
    """The batch of only these variants, which are given by their indices or by a flag for each."""
    index = np.asarray(rows)
    index = np.flatnonzero(index) if index.dtype == bool else index.astype(int, copy=False)
    return {name: value.take(index, axis=-1) for name, value in values.items()}


def sheet_symbols(case: Case, names: Iterable[str], values: Values) -> dict[str, Array]:
    """What the symbols of a student's formula stand for: numbers in the sheet's units, with angles in radians."""
    return {
        name: values[name] / (1.0 if case.units[name].pi_power else case.units[name].factor) for name in names
    }


def formula_value(case: Case, name: str, tree: Node, values: Values) -> Array:
    """A formula written for item `name`, in SI."""
    result = evaluate(tree, sheet_symbols(case, names_in(tree), values))
    return spread(result, batch_size(values)) * case.units[name].factor


def machine_sizes(case: Case, name: str, symbols: Values) -> dict[str, float]:
    """For each coordinate of the equations `name`, how far it typically goes: the machine's size, or a radian."""
    coordinates = case.spec.ask[name].coordinates
    lengths = [key for key in coordinates if case.units[key].dimension[0]]
    size = max((float(np.abs(symbols[key]).max()) for key in lengths), default=1.0)
    return {key: size if key in lengths else 1.0 for key in coordinates}
