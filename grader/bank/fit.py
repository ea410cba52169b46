"""A variant with numbers that the user chose, and the rest drawn to fit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.bank.dice import Dice
from grader.bank.draw import keys_of, with_options
from grader.bank.givens import draw_givens, is_valid, row_of, validity
from grader.bank.graph import evaluate_steps, holds, stacked, subset
from grader.bank.problem import Case, Problem, Variant
from grader.bank.schema import Given
from grader.bank.second_route import cross_check, solve_machines
from grader.messages.errors import GraderError
from grader.notation.numeric import exists
from grader.notation.typed.read import read_number, read_vector
from grader.notation.typed.reading import Habit
from grader.notation.units import LENGTH

_CANDIDATES = 1500
_SOLVED = 40


@dataclass(frozen=True)
class Fitted:
    variant: Variant
    warnings: list[str]


def fit_variant(problem: Problem, settings: Mapping[str, str], seed: bytes) -> Fitted:
    """`settings` holds givens as typed, and optionally `case`, which is otherwise the first that has them all.

    Numbers that break a `require` only warn."""
    having = (name for name, case in problem.cases.items() if settings.keys() <= case.spec.given.keys())
    name = settings.get("case", next(having, problem.first.name))
    if name not in problem.cases:
        raise GraderError(
            f'{problem.id} has no case "{name}". Its cases: {", ".join(problem.cases) or "none"}.'
        )
    case = problem.cases[name]
    fixed = {name: _read_setting(case, name, text) for name, text in settings.items() if name != "case"}
    outcomes = []
    for scales in ({}, _scales(case, fixed, seed)):
        outcomes.append(outcome := _best_fit(case, fixed, scales, seed))
        if isinstance(outcome, Fitted) and not outcome.warnings:
            break
    fits = [outcome for outcome in outcomes if isinstance(outcome, Fitted)]
    if not fits:
        raise GraderError(f"{problem.id} is impossible with these numbers: {outcomes[0]}")
    return min(fits, key=lambda fit: len(fit.warnings))


def _read_setting(case: Case, name: str, text: str) -> Any:
    printed = [name for name, given in case.spec.given.items() if not given.hidden]
    if name not in printed:
        raise GraderError(
            f'{case.spec.id} has no given "{name}". Its givens: {", ".join(printed) or "none"}.'
        )
    given, habit = case.spec.given[name], Habit()
    if given.words:
        if text not in given.words:
            raise GraderError(f"{name}={text}: choose one of {', '.join(given.words)}.")
        return given.words[text].value
    shape = case.shapes[name]
    reading = (
        read_vector(text, given.unit, habit, shape[0]) if shape else read_number(text, given.unit, habit)
    )
    if reading.status != "read":
        raise GraderError(f"{name}={text}: {reading.message if reading.message else 'give a value.'}")
    if not is_valid(given, stacked([reading.value]))[0]:
        raise GraderError(f"{name}={text}: it must be {validity(given)}.")
    return reading.value


def _scales(case: Case, fixed: Mapping[str, Any], seed: bytes) -> dict[str, float]:
    """If a length or a count was set far from its range, the others of its kind move with it."""

    def family(given: Given) -> object:
        return "count" if given.must_be == "count" else given.unit.dimension == LENGTH

    usual = draw_givens(case.spec.given, [Dice(seed, n) for n in range(50)])
    scales: dict[str, float] = {}
    for kind in ("count", True):
        members = [name for name, given in case.spec.given.items() if family(given) == kind]
        sizes = [
            (np.abs(fixed[name]).mean(), np.abs(usual[name]).mean()) for name in members if name in fixed
        ]
        if ratios := [math.log(chosen / typical) for chosen, typical in sizes if chosen and typical]:
            scales |= dict.fromkeys(members, float(f"{math.exp(sum(ratios) / len(ratios)):.1g}"))
    return scales


def _best_fit(case: Case, fixed: Mapping[str, Any], scales: Mapping[str, float], seed: bytes) -> Fitted | str:
    """The candidate that breaks the fewest requirements, or why none is possible."""
    givens = case.spec.given
    complete = all(name in fixed or given.hidden for name, given in givens.items())
    drawn = draw_givens(givens, [Dice(seed, n) for n in range(1 if complete else _CANDIDATES)], fixed, scales)
    values = evaluate_steps(case, {name: value * case.units[name].factor for name, value in drawn.items()})
    musts = {f"{name} must be {validity(its)}.": is_valid(its, drawn[name]) for name, its in givens.items()}
    musts |= {condition.otherwise.en: holds([condition.test], values) for condition in case.spec.possible}
    possible = np.logical_and.reduce(list(musts.values()))
    if not possible.any():
        return min(musts, key=lambda reason: musts[reason].sum())
    # A requirement on a hidden given only steers the drawing, so it has nothing to say about chosen numbers.
    stated = [
        test for test in case.spec.require if not any(n in givens and givens[n].hidden for n in test.names)
    ]
    broken = {test.text: ~holds([test], values) for test in stated}
    flaws = sum([*broken.values(), *(~exists(values[name]) for name in case.items)], np.zeros(len(possible)))
    rows = [int(row) for row in np.argsort(flaws, kind="stable") if possible[row]][:_SOLVED]
    machines = solve_machines(case, subset(values, rows))
    sound = [index for index in range(len(rows)) if index not in machines.faults]
    if not sound:
        return machines.faults[0]
    best = min(sound, key=lambda index: (flaws[rows[index]], machines.near_singular[index]))
    cross_check(case, subset(values, rows), machines, np.arange(len(rows)) == best, strict=False)
    row = rows[best]
    variant = with_options(case, Variant(case.name, row_of(drawn, row), keys_of(case, values, row)), seed)
    warnings = [
        f"These numbers would not be issued: they fail {text}" for text in broken if broken[text][row]
    ]
    return Fitted(variant, warnings)
