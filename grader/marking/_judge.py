"""Verdicts for answers that were read: correct, then carried, then a named mistake, else wrong."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np

from grader._language import Phrase
from grader.bank._graph import evaluate_steps, in_si, stacked, subset
from grader.bank._problem import Case, Variant
from grader.marking._conditions import judge_design, judge_equations
from grader.marking._follow_through import Source, follow_through, own_values, source_from
from grader.marking._marks import CORRECT, WRONG, Outcome, Policy
from grader.marking._mistakes import named_mistakes
from grader.marking._trial import Trial
from grader.notation._numeric import Flags, Values
from grader.notation._tree import Apply, Node, names_in

_NOT_CARRIED = Outcome(
    "wrong",
    reason="not-carried",
    why=Phrase(
        "It could not be followed from your earlier answers: one of them is zero, far out of scale or impossible.",
        "No se ha podido seguir desde tus respuestas anteriores: alguna es nula, desproporcionada o imposible.",
    ),
)
_OWN_NUMBERS_ONLY = Outcome(
    "unreadable",
    reason="holds-for-own-numbers-only",
    why=Phrase(
        "The formula holds for the numbers on this sheet, but not when its symbols change. "
        "The instructor will decide.",
        "La fórmula vale para los datos de esta hoja, pero no si cambian sus símbolos. Lo decidirá el profesor.",
    ),
)


def judge(
    case: Case, variants: Sequence[Variant], values: Sequence[Mapping[str, Any]], policy: Policy
) -> list[dict[str, Outcome]]:
    """`values` holds each student's readings, in the items' units; an item left out gets no outcome."""
    truth = evaluate_steps(case, in_si(case, [variant.givens for variant in variants]))
    outcomes: list[dict[str, Outcome]] = [{} for _ in variants]
    read: dict[str, list[Any]] = {}
    sources: dict[str, Source] = {}
    designed = np.zeros(len(variants), dtype=bool)
    for name in (step for step in case.spec.steps if step in case.items):
        read[name] = [
            _comparable(variant, name, row.get(name)) for variant, row in zip(variants, values, strict=True)
        ]
        answered, kind = np.array([value is not None for value in read[name]]), case.items[name].slot.kind
        if kind == "equations":
            results = judge_equations(case, name, truth, read[name])
        else:
            earlier = {item: sources[item] for item in _feeders(case, name) if item in sources}
            trial = Trial.of(case, name, truth, {item: read[item] for item in (*earlier, name)})
            if kind == "design":
                results = judge_design(trial, earlier, policy)
                valid = np.array([result is CORRECT for result in results])
                # From here on, a valid design is this student's truth.
                truth, designed = (
                    evaluate_steps(case, truth, own=own_values(trial, {name: valid})),
                    designed | valid,
                )
            else:
                results = _judge_values(trial, variants, answered, designed, earlier, policy)
            if kind == "formula":
                _doubt_coincidences(case, name, truth, read[name], results)
            sources[name] = source_from(trial, results)
        for row in np.flatnonzero(answered):
            outcomes[row][name] = results[row]
    return outcomes


def _judge_values(
    trial: Trial,
    variants: Sequence[Variant],
    answered: Flags,
    designed: Flags,
    sources: Mapping[str, Source],
    policy: Policy,
) -> list[Outcome]:
    """The record's key decides what is correct, whatever a later release would compute."""
    if trial.points > 1:
        return _best_outcomes(trial, answered, trial.close(trial.answer, trial.key), sources, policy)
    factor = trial.case.units[trial.name].factor
    key = np.where(designed, trial.key, stacked([variant.keys[trial.name] for variant in variants]) * factor)
    results = _best_outcomes(trial, answered, trial.close(trial.answer, key), sources, policy)
    for row in np.flatnonzero(designed):
        results[row] = results[row]._replace(own_key=(key[..., row] / factor).tolist())
    return results


def _comparable(variant: Variant, name: str, value: Any) -> Any:
    """A chosen letter becomes the option's number in the problem file, which is what the step computes."""
    return variant.order[name][value[0]] if value is not None and name in variant.order else value


def _feeders(case: Case, name: str) -> list[str]:
    step = case.spec.steps[name]
    direct = {used for route in (step.formula, *step.other_routes) for used in route.names}
    reached = direct.union(*(case.ancestors[used] for used in direct))
    return [item for item in case.spec.steps if item in reached]


def _best_outcomes(
    trial: Trial, answered: Flags, correct: Flags, sources: Mapping[str, Source], policy: Policy
) -> list[Outcome]:
    """The first explanation that fits, unless a later one earns more."""
    results = [CORRECT if right else WRONG for right in correct]
    credit = np.where(correct | ~answered, 1.0, -1.0)
    if (credit == 1).all():
        return results
    for explanations in (follow_through(trial, sources, policy), named_mistakes(trial, sources, policy)):
        for fits, outcome in explanations:
            if not fits.any():
                continue
            for row in np.flatnonzero(fits & (outcome.credit > credit)):
                results[row], credit[row] = outcome, outcome.credit
            if (credit == 1).all():
                return results
    if trial.case.spec.ask[trial.name].carry:
        for source in sources.values():
            for row in np.flatnonzero(source.refused & (credit < 0)):
                results[row] = _NOT_CARRIED
    return results


def _doubt_coincidences(
    case: Case, name: str, truth: Values, trees: Sequence[Any], results: list[Outcome]
) -> None:
    """`2*L` equals `L^2` when L is 2, so a right formula must also hold when the symbols it uses move.

    Each entry of a matrix is taken by itself: one may keep a symbol where another has the number put in.
    """
    parameters = frozenset(case.spec.given).difference(case.spec.ask[name].vary)
    used = cache(lambda tree: [parameters.intersection(names_in(entry)) for entry in _entries(tree)])
    users: dict[frozenset[str], list[int]] = defaultdict(list)
    for row, tree in enumerate(trees):
        for moved in set(used(tree)) - {frozenset()} if results[row].verdict == "correct" else ():
            users[moved].append(row)
    for moved, rows in users.items():
        trial = Trial.of(case, name, subset(truth, rows), {name: [trees[row] for row in rows]}, moved)
        entries = np.array(
            [np.resize([own == moved for own in used(trees[row])], case.shapes[name]) for row in rows]
        )
        theirs = np.where(
            np.repeat(np.moveaxis(entries, 0, -1), trial.points, axis=-1), trial.answer, trial.key
        )
        for row in np.array(rows)[~trial.close(theirs, trial.key)]:
            results[row] = _OWN_NUMBERS_ONLY


def _entries(tree: Node) -> list[Node]:
    if isinstance(tree, Apply) and tree.op == "list":
        return [entry for member in tree.args for entry in _entries(member)]
    return [tree]
