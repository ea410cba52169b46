"""Which keys something other than their own formula vouches for.

A second formula with no machine in it must agree with the first for any numbers, so it is the same algebra written
again, and whatever its author forgot in one is missing from both.
"""

from collections import ChainMap
from collections.abc import Collection, Mapping
from typing import Any, Literal, cast

import numpy as np

from grader.bank.lookups import LookUp
from grader.bank.problem import Case, Problem
from grader.machines.formula import Formula
from grader.notation.numeric import Values
from grader.notation.tree import Apply, Function, walk

Check = Literal["machine", "search", "conditions", "example", "same-formula", "none"]
NOT_INDEPENDENT = ("same-formula", "none")


def checks_of(
    problem: Problem, confirmed: Collection[tuple[str, str]], solved: Mapping[str, Values]
) -> dict[str, dict[str, Check]]:
    """For each item and each case, what checks its key.

    `confirmed` has the cases and steps that a worked example vouches for. `solved` has, for any of the cases, some
    variants with the outputs of their machines.
    """
    return {
        name: {
            own: _check(problem, case, name, confirmed, solved.get(own))
            for own, case in problem.cases.items()
        }
        for name in problem.first.items
    }


def _check(
    problem: Problem, case: Case, name: str, confirmed: Collection[tuple[str, str]], solved: Values | None
) -> Check:
    route, ask = case.spec.steps[name].same_as, case.spec.ask[name]
    if route and _rests_on_a_machine(route, solved):
        return "machine"
    if route and _searches(route) - {
        search for own in _formulas(case, name).values() for search in _searches(own)
    }:
        return "search"
    if ask.conditions or ask.coordinates:
        return "conditions"
    if any(
        step == name and _formulas(problem.cases[own], name) == _formulas(case, name)
        for own, step in confirmed
    ):
        return "example"
    return "same-formula" if route else "none"


def _formulas(case: Case, name: str) -> dict[str, Formula]:
    """All those that lead to a key."""
    return {
        own: step.formula for own, step in case.spec.steps.items() if own in (name, *case.ancestors[name])
    }


def _searches(formula: Formula) -> set[str]:
    calls = (node.op for node in walk(formula.tree) if isinstance(node, Apply))
    return {op for op in calls if isinstance(op, Function) and not isinstance(op, LookUp)}


def _rests_on_a_machine(route: Formula, solved: Values | None) -> bool:
    """Whether the route would notice if the machine's outputs were wrong. `0*rod.omega` would not."""
    outputs = [name for name in route.names if "." in name]
    if not outputs or solved is None:
        return bool(outputs)
    for scale, shift in (1.37, 0.11), (-1.0, 0.0), (1e3, 1e3), (0.0, 0.0):
        for name in outputs:
            wrong = ChainMap({name: solved[name] * scale + shift}, cast(Any, solved))
            if not np.allclose(route(wrong), route(solved), rtol=1e-9, atol=0, equal_nan=True):
                return True
    return False


def never_checked(problem: Problem) -> list[str]:
    """The items that some case has neither a second route nor an example for."""
    return [
        name
        for name in problem.first.items
        if any(
            not (
                case.spec.steps[name].same_as
                or case.spec.ask[name].conditions
                or case.spec.ask[name].coordinates
            )
            and not any(name in example.answers for example in case.spec.examples)
            for case in problem.cases.values()
        )
    ]
