"""The redraw rules: which drawn numbers make a fair problem."""

from itertools import combinations

import numpy as np

from grader.answers.compare import within
from grader.bank.givens import is_valid
from grader.bank.graph import batch_size, evaluate_steps, holds, subset
from grader.bank.problem import Case
from grader.bank.second_route import cross_check, describe_givens, solve_machines
from grader.notation.numeric import Array, Flags, Values, exists

HAND_FIGURES = 4
# Students round in more places than the steps do, so the steps' own rounding may use only half the band.
_HAND_SHARE = 0.5
# A mistake must be this many bands from the key, so that the mistake's own band stays clear of the key's.
_CLEARANCE = 2.1


def vet(case: Case, drawn: Values) -> tuple[dict[str, Array], list[str]]:
    """All the values in SI, and for each variant why it must be redrawn, or "" if it can be issued."""
    values = evaluate_steps(case, {name: value * case.units[name].factor for name, value in drawn.items()})
    reasons = np.full(batch_size(values), "", dtype=object)
    for reason, passed in _stated_rules(case, drawn, values).items():
        reasons[(reasons == "") & ~passed] = reason
    rows = np.flatnonzero(reasons == "")
    if len(rows):
        for reason, passed in _general_rules(case, subset(values, rows)).items():
            reasons[rows[(reasons[rows] == "") & ~passed]] = reason
    return values, list(reasons)


def _stated_rules(case: Case, drawn: Values, values: Values) -> dict[str, Flags]:
    rules = {f"{name} is not valid": is_valid(given, drawn[name]) for name, given in case.spec.given.items()}
    tests = [condition.test for condition in case.spec.possible] + case.spec.require
    return rules | {f"fails {test.text}": holds([test], values) for test in tests}


def _general_rules(case: Case, values: Values) -> dict[str, Flags]:
    machines = solve_machines(case, values)
    regular = ~machines.near_singular
    broken = {row: f"the machine is impossible ({fault})" for row, fault in machines.faults.items()}
    for name in case.items:
        broken = {int(row): f"{name} has no value" for row in np.flatnonzero(~exists(values[name]))} | broken
    for row, fault in broken.items():
        if regular[row]:
            message = f'{fault} for {describe_givens(case, values, row)}. Rule such numbers out in "require".'
            raise case.source.error(("require",), message)
    cross_check(case, values, machines, regular)
    return {"near a singular position": regular, **_hand_rules(case, values), **_mistake_rules(case, values)}


def _close(case: Case, name: str, a: Values, b: Values, share: float) -> Flags:
    slot = case.items[name].slot
    return within(slot, a[name] / slot.unit.factor, b[name] / slot.unit.factor, share)


def _hand_rules(case: Case, values: Values) -> dict[str, Flags]:
    by_hand = evaluate_steps(case, values, figures=HAND_FIGURES)
    return {
        f"a hand calculation misses {name}": _close(case, name, by_hand, values, _HAND_SHARE)
        for name, item in case.items.items()
        if name not in case.exact_items and item.slot.kind != "equations"
    }


def _mistake_rules(case: Case, values: Values) -> dict[str, Flags]:
    """Each declared mistake must give a value of its own: not the key, and not another mistake's."""
    results = {
        code: evaluate_steps(case, values, instead=mistake.instead)
        for code, mistake in case.spec.mistakes.items()
    }
    rules = {}
    for code, names in case.targets.items():
        for name in names:
            distinct = exists(results[code][name]) & ~_close(case, name, results[code], values, _CLEARANCE)
            rules[f"{code} does not show on {name}"] = distinct
    for a, b in combinations(results, 2):
        for name in case.items:
            if name in case.targets[a] and name in case.targets[b]:
                rules[f"{a} and {b} look alike on {name}"] = ~_close(case, name, results[a], results[b], 1.1)
    return rules
