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
from grader.bank.outside import inside_tables, outside_table
from grader.bank.problem import Case, Problem, Variant
from grader.bank.schema import Given
from grader.bank.second_route import cross_check, solve_machines
from grader.files.yaml_errors import listed
from grader.messages.errors import GraderError, InvalidValue
from grader.messages.message import Message, Text, joined, located
from grader.notation.numeric import Array, Flags, Values, exists
from grader.notation.typed.read import read_number, read_vector
from grader.notation.typed.reading import Habit
from grader.notation.units import LENGTH, UNITS

_CANDIDATES = 1500
_SOLVED = 40


@dataclass(frozen=True)
class Fitted:
    """A variant with the chosen numbers, and a warning for each requirement that they break."""

    variant: Variant
    warnings: list[Message]


def fit_variant(problem: Problem, settings: Mapping[str, str], seed: bytes) -> Fitted:
    """The variant that best suits the chosen givens. Numbers that break a `require` only warn.

    `settings` holds givens as typed, and optionally `case`, which is otherwise the first that has them all.
    """
    having = (name for name, case in problem.cases.items() if settings.keys() <= case.spec.given.keys())
    name = settings.get("case", next(having, problem.first.name))
    if name not in problem.cases:
        raise GraderError(
            Message(
                "unknown-case",
                '{problem} has no case "{name}". Its cases: {cases}.',
                problem=problem.id,
                name=name,
                cases=listed(problem.cases),
            )
        )
    case = problem.cases[name]
    fixed = {name: _read_setting(case, name, text) for name, text in settings.items() if name != "case"}
    if fixed:
        fixed = values_if_not_set(case) | fixed
    outcomes = []
    for scales in ({}, _scales(case, fixed, seed)):
        outcomes.append(outcome := _best_fit(case, fixed, scales, seed))
        if isinstance(outcome, Fitted) and not outcome.warnings:
            break
    fits = [outcome for outcome in outcomes if isinstance(outcome, Fitted)]
    if not fits:
        raise GraderError(
            Message(
                "impossible-numbers",
                "{problem} is impossible with these numbers: {reason}",
                problem=problem.id,
                reason=outcomes[0],
            )
        )
    return min(fits, key=lambda fit: len(fit.warnings))


def values_if_not_set(case: Case) -> dict[str, Any]:
    """The givens that have a value of their own for when others are chosen."""
    return {
        name: np.full(case.shapes[name], given.if_not_set).tolist()
        for name, given in case.spec.given.items()
        if given.if_not_set is not None
    }


def _read_setting(case: Case, name: str, text: str) -> Any:
    printed = [name for name, given in case.spec.given.items() if not given.hidden]
    if name not in printed:
        raise GraderError(
            Message(
                "unknown-given",
                '{problem} has no given "{name}". Its givens: {givens}.',
                problem=case.spec.id,
                name=name,
                givens=listed(printed),
            )
        )
    try:
        return read_given(case.spec.given[name], case.shapes[name], text, Habit())
    except InvalidValue as error:
        raise GraderError(located(f"{name}={text}", error.message)) from None


def read_given(given: Given, shape: tuple[int, ...], text: str, habit: Habit) -> Any:
    """The value of a given as somebody typed it, in its own unit. Raises InvalidValue."""
    if given.words:
        if text not in given.words:
            raise InvalidValue(
                Message("invalid-setting", "choose one of {words}.", words=", ".join(given.words))
            )
        return given.words[text].value
    reading = (
        read_vector(text, given.unit, habit, shape[0]) if shape else read_number(text, given.unit, habit)
    )
    if reading.status != "read":
        raise InvalidValue(reading.message or Message("invalid-setting", "give a value."))
    if given.unit == UNITS["K"] and reading.assumed:
        raise InvalidValue(
            Message("invalid-setting", "give it in K, since it may be a temperature or a difference of two.")
        )
    if not is_valid(given, stacked([reading.value]))[0]:
        raise InvalidValue(Message("invalid-setting", "it must be {valid}.", valid=validity(given)))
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


def _best_fit(
    case: Case, fixed: Mapping[str, Any], scales: Mapping[str, float], seed: bytes
) -> Fitted | Text:
    """The candidate that breaks the fewest requirements, or why none is possible."""
    drawn = _candidates(case, fixed, scales, seed)
    values = evaluate_steps(case, {name: value * case.units[name].factor for name, value in drawn.items()})
    musts = _musts(case, drawn, values)
    possible = np.logical_and.reduce([met for met, _ in musts])
    if not possible.any():
        return min(musts, key=lambda must: must[0].sum())[1]
    broken = _broken_requirements(case, values)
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
        Message("would-not-be-issued", "These numbers would not be issued: they fail {test}", test=test)
        for test in broken
        if broken[test][row]
    ]
    return Fitted(variant, warnings)


def _candidates(
    case: Case, fixed: Mapping[str, Any], scales: Mapping[str, float], seed: bytes
) -> dict[str, Array]:
    """Many draws of the givens that were not chosen, or one if all those printed were."""
    givens = case.spec.given
    complete = all(name in fixed or given.hidden for name, given in givens.items())
    return draw_givens(givens, [Dice(seed, n) for n in range(1 if complete else _CANDIDATES)], fixed, scales)


def _musts(case: Case, drawn: Values, values: Values) -> list[tuple[Flags, Text]]:
    """For each thing that any machine must meet, the candidates that meet it, and what to say if none does."""
    musts: list[tuple[Flags, Text]] = [
        (
            is_valid(given, drawn[name]),
            Message("given-not-valid", "{name} must be {valid}.", name=name, valid=validity(given)),
        )
        for name, given in case.spec.given.items()
    ]
    musts += [(holds([condition.test], values), condition.otherwise) for condition in case.spec.possible]
    inside = inside_tables(case, values)
    if not inside.all() and (why := outside_table(case, values, int(inside.argmin()), case.items)):
        musts.insert(0, (inside, joined([why, "."], "")))
    return musts


def _broken_requirements(case: Case, values: Values) -> dict[str, Flags]:
    """For the text of each requirement, the candidates that fail it."""
    # A requirement on a hidden given only steers the drawing, so it has nothing to say about chosen numbers.
    hidden = {name for name, given in case.spec.given.items() if given.hidden}
    designs = [each.test for ask in case.spec.ask.values() if ask.figures for each in ask.conditions.values()]
    tests = [*case.spec.require, *designs]
    return {test.text: ~holds([test], values) for test in tests if hidden.isdisjoint(test.names)}
