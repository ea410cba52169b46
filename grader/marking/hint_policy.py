"""What a check may tell a student while answers can still be handed in."""

from dataclasses import dataclass

import numpy as np

from grader.answers.slot import CHOICE_KINDS
from grader.bank.draw import draw_variants
from grader.bank.graph import evaluate_steps, in_si
from grader.bank.problem import Case, Problem
from grader.bank.variety import MOST_GUESSABLE, best_guess_rates, sample_seeds
from grader.files.fields import PLACEHOLDER, Wording
from grader.notation.numeric import Array, Values


@dataclass(frozen=True)
class HintPolicy:
    """Which of a problem's items may be checked, and which hints may be shown."""

    checkable: frozenset[str]
    """Items with too many possible values for trial and error."""
    hints: frozenset[tuple[str, str, str]]
    """The case, item and mistake of each hint that does not lead straight to the key."""


def hint_policy_for(problem: Problem) -> HintPolicy:
    """The policy of a problem, from a sample of its variants."""
    if problem.questions:
        return HintPolicy(frozenset(), frozenset())
    variants = draw_variants(problem, sample_seeds(problem), distinct=False).variants
    rates = best_guess_rates(problem, variants)
    few = {name for name, rate in rates.items() if rate > MOST_GUESSABLE}
    hints = set()
    for case in problem.cases.values():
        few |= {name for name, item in case.items.items() if item.slot.kind in ("integer", *CHOICE_KINDS)}
        if givens := [variant.givens for variant in variants if variant.case == case.name]:
            hints |= _safe_hints(case, evaluate_steps(case, in_si(case, givens)))
    return HintPolicy(frozenset(problem.points.keys() - few), frozenset(hints))


def _safe_hints(case: Case, truth: Values) -> set[tuple[str, str, str]]:
    """Built-in mistakes are all ways of disguising the key, so only declared ones can be safe."""
    safe = {
        (case.name, name, code)
        for name, ask in case.spec.ask.items()
        for code, condition in ask.conditions.items()
        if _prints_no_key(case, condition.otherwise, name)
    }
    safe |= {
        (case.name, name, code)
        for name in case.items
        for code in ("equation-fails", "equations-missing", "not-whole")
    }
    for code, mistake in case.spec.mistakes.items():
        wrong = evaluate_steps(case, truth, instead=mistake.instead)
        safe |= {
            (case.name, name, code)
            for name in case.items
            if _prints_no_key(case, mistake.say) and not _invertible(truth[name], wrong[name])
        }
    return safe


def _prints_no_key(case: Case, sentence: Wording, design: str = "") -> bool:
    """It may print givens, the student's own design, and steps worked out from that design that are not asked."""
    own = {name for name in case.spec.steps if design in case.ancestors[name] and name not in case.items}
    return set(PLACEHOLDER.findall(sentence.en)) <= {*case.spec.given, design, *own}


def _invertible(key: Array, wrong: Array) -> bool:
    """Whether one fixed factor, sign, shift or reciprocal turns the wrong value into the key in most variants."""
    key, wrong = (value.reshape(-1, value.shape[-1]) for value in (key, wrong))
    with np.errstate(all="ignore"):
        sizes = [np.sort(np.abs(value), axis=0) for value in (key, wrong)]
        relations = (wrong / key, wrong * key, np.cos(wrong - key), np.cos(wrong + key), sizes[1] / sizes[0])
        return any(map(_mostly_constant, relations))


def _mostly_constant(relation: Array) -> bool:
    size = np.abs(np.nan_to_num(relation, nan=0, posinf=0, neginf=0))
    typical = np.median(size, axis=-1, keepdims=True)
    return bool(typical.any() and np.isclose(size, typical, rtol=1e-9, atol=0).all(axis=0).mean() > 0.4)
