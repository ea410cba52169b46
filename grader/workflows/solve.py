"""Reference answers and working for any valid numbers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.answers.print import print_answer
from grader.answers.slot import CHOICE_KINDS
from grader.bank.catalogue import find_problem
from grader.bank.exact import exact_forms
from grader.bank.examples import work_examples
from grader.bank.graph import evaluate_steps, in_si
from grader.bank.load import load_problem
from grader.bank.outside import outside_table
from grader.bank.problem import Case, Problem, Variant
from grader.bank.unit_rules import unit_doubts
from grader.messages.language import reader_language
from grader.messages.message import Message
from grader.notation.numeric import Values
from grader.notation.text import to_text
from grader.notation.tree import Apply, Node
from grader.workflows.pick import DEFAULT_SEED, pick_variant

Quantity = dict[str, Any]  # value, unit, si and exact; and reason, when there is no value
_DOES_NOT_EXIST = Message("no-value", "It does not exist for these numbers.")


@dataclass(frozen=True)
class Solution:
    """One variant of a problem, with the value of each given and step."""

    problem: Problem
    variant: Variant
    givens: dict[str, Quantity]
    answers: dict[str, Quantity]
    """Every step, asked or not, in the order of the working."""
    warnings: list[Message]


def solve(name: str, settings: Mapping[str, str], seed: str | None = None) -> Solution:
    """Solve the problem with this id or in this file. With no seed the numbers are the same every time."""
    problem, seed = load_problem(find_problem(name)), seed or DEFAULT_SEED
    variant, warnings = pick_variant(problem, settings, seed)
    case = problem.cases[variant.case]
    values, exact = evaluate_steps(case, in_si(case, [variant.givens])), exact_forms(case, variant)
    givens = {}
    for key, given in case.spec.given.items():
        if not given.hidden:
            number = _quantity(case, key, values, exact.get(key)) | {"value": variant.givens[key]}
            givens[key] = _words(given.word_for(variant.givens[key])) if given.words else number
    answers = {key: _quantity(case, key, values, exact.get(key)) for key in case.spec.steps}
    for key, item in problem.items(variant).items():
        if item.slot.kind in CHOICE_KINDS and (problem.questions or answers[key]["value"] is not None):
            answers[key] = _words(print_answer(item.slot, problem.key(variant, item)))
        elif item.slot.symbols:
            text = print_answer(item.slot, problem.key(variant, item))
            answers[key] |= {"value": text, "exact": text}
    return Solution(
        problem,
        variant,
        givens,
        answers,
        [*warnings, *unit_doubts(problem), *work_examples(problem).failures],
    )


def _words(text: str) -> Quantity:
    return {"value": text, "unit": "", "si": None, "exact": None}


def _quantity(case: Case, name: str, values: Values, exact: Node | None) -> Quantity:
    si, unit = values[name][..., 0] + 0.0, case.units[name]
    if not np.isfinite(si).all():
        step = case.spec.steps[name]
        why = outside_table(case, values, 0, [name]) or (
            step.exists.otherwise if step.exists else _DOES_NOT_EXIST
        )
        reason = why.say(reader_language())
        return {"value": None, "unit": unit.text, "si": None, "exact": None, "reason": reason}
    return {
        "value": _tidy(si / unit.factor),
        "unit": unit.text,
        "si": _tidy(si + float(unit.zero)),
        "exact": exact and _written(exact),
    }


def _tidy(value: Any) -> Any:
    """Without the last digits, which are the noise of unit conversions."""
    return [_tidy(member) for member in value] if np.ndim(value) else float(f"{value:.14g}")


def _written(tree: Node) -> Any:
    return (
        [_written(member) for member in tree.args]
        if isinstance(tree, Apply) and tree.op == "list"
        else to_text(tree)
    )
