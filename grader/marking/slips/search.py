"""Look for the one slip that explains a student's wrong numbers, and say how sure that is."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from grader.bank.graph import evaluate_steps, in_si, stacked
from grader.bank.problem import Case, Variant
from grader.marking.marks import FoundSlip, Outcome
from grader.marking.slips.answers import answers_of
from grader.marking.slips.evidence import strength
from grader.marking.slips.solve import solutions
from grader.marking.slips.stories import UNTOLD, sign_kept, stories_near
from grader.marking.slips.suspects import suspects_of
from grader.marking.slips.trials import Trials, trials_of
from grader.notation.numeric import Array, Flags, Values

# A slip is accepted when it is this many times likelier than separate errors that happen to fit.
_CONFIRMED = 20
# A quantity, or a value, is named when it has this share of the weight of all that fit.
_SURE = 0.85
_MOST_NAMED = 3
# A slip in a term is taken to be this many times rarer than one in a given or a step.
_PER_TERM = 3
_OUT_OF_SCALE = 1e4


class _Explanation(NamedTuple):
    name: str
    true: Array
    value: Array
    """Like `true`, it is flat and in the quantity's own unit."""
    weight: float
    is_trivial: bool


def numeric_slips(
    case: Case,
    variants: Sequence[Variant],
    read: Sequence[Mapping[str, Any]],
    outcomes: Sequence[Mapping[str, Outcome]],
) -> list[FoundSlip | None]:
    """For each student, the slip that their numbers confirm, if there is one."""
    suspects, found = suspects_of(case).values(), defaultdict(list)
    if suspects and variants:
        truth = _truth(case, variants, read, outcomes)
        answers = answers_of(case, truth, read, outcomes)
        for trials in (trials for suspect in suspects for trials in trials_of(suspect, truth, answers)):
            for student, explanation in _explanations(trials, variants):
                found[student].append(explanation)
    return [_likeliest(case, found[student]) for student in range(len(variants))]


def _truth(
    case: Case,
    variants: Sequence[Variant],
    read: Sequence[Mapping[str, Any]],
    outcomes: Sequence[Mapping[str, Outcome]],
) -> Values:
    """The true values, which for a student with a valid design are those of their own design."""
    designs = {}
    for name in (name for name, item in case.items.items() if item.slot.kind == "design"):
        valid = [name in judged and judged[name].verdict == "correct" for judged in outcomes]
        nothing = np.full(case.shapes[name], np.nan)
        designs[name] = case.units[name].factor * stacked(
            [own[name] if is_valid else nothing for own, is_valid in zip(read, valid, strict=True)]
        )
    return evaluate_steps(case, in_si(case, [variant.givens for variant in variants]), own=designs)


def _explanations(trials: Trials, variants: Sequence[Variant]) -> Iterator[tuple[int, _Explanation]]:
    """Each value that fits, and each story near it, with the student whose answers it explains."""
    suspect, freedom = trials.suspect, len(trials.directions)
    trials, values = solutions(trials)
    if not len(trials.students):
        return
    unit = suspect.factor
    tried = list(_to_try(trials, values / unit, variants))
    if not tried:
        return
    trials = trials.among([column for column, *_ in tried])
    values = stacked([value for _, value, *_ in tried])
    with np.errstate(all="ignore"):
        (gaps,), trivial = (
            trials.worked(values * unit, as_the_student=True)[1],
            _is_trivial(trials, values * unit),
        )
    # A vector's share is split among the ways in which it can change.
    ways = _PER_TERM if suspect.term else 1 if len(values) == 1 else len(values) + 2
    for at, (_, value, share, is_story) in enumerate(tried):
        if weight := strength(trials.answers, at, gaps[:, at], freedom, 0 if is_story else freedom):
            explanation = _Explanation(
                suspect.name, trials.true[:, at] / unit, value, weight * share / ways, trivial[at]
            )
            yield int(trials.students[at]), explanation


def _to_try(
    trials: Trials, values: Array, variants: Sequence[Variant]
) -> Iterator[tuple[int, Array, float, bool]]:
    """For each solution that is not a repeat: its column, a value, that value's share, and whether it has a story."""
    suspect, given = trials.suspect, trials.suspect.given
    true = trials.true / suspect.factor
    seen: dict[int, list[Array]] = defaultdict(list)
    for column, student in enumerate(trials.students):
        found = np.where(trials.directions[..., column].any(axis=0), values[:, column], true[:, column])
        if any(_is_same(found, earlier) for earlier in seen[student]):
            continue
        seen[student].append(found)
        if given and given.words:
            yield from (
                (column, np.array([word.value]), 1, True)
                for word in given.words.values()
                if _is_same(found, word.value)
            )
            continue
        yield column, found, UNTOLD * sign_kept(true[:, column], found), False
        for value, share in stories_near(suspect, true[:, column], found, variants[student].givens):
            yield column, value, share, True


def _is_same(value: Array, other: Array | float, turn: float = 0) -> bool:
    """Whether two values are the same but for rounding, and for any whole number of `turn`."""
    gap = value - other - (turn * np.rint((value - other) / turn) if turn else 0)
    return bool(np.abs(gap).max() <= 0.005 * np.abs(value).max())


def _is_trivial(trials: Trials, value: Array) -> Flags:
    """Whether the value is one that spares work: a right angle, or one that makes any number vanish."""
    suspect, count = trials.suspect, len(trials.students)
    truth, worked = (trials.worked(own, as_the_student=False)[0] for own in (trials.true, value))
    trivial = np.zeros(count, dtype=bool)
    for name in (suspect.name, *suspect.steps):
        true, own = (np.abs(values[name]).reshape(-1, count) for values in (truth, worked))
        trivial |= (own < true / _OUT_OF_SCALE**3).any(axis=0)
    true, own = trials.true, worked[suspect.name].reshape(-1, count)
    if suspect.is_angle:
        return np.asarray(
            trivial | (np.abs(np.sin(2 * own[0])) < 1e-9) & (np.abs(np.sin(2 * true[0])) > 1e-9)
        )
    ratio = np.abs(own).max(axis=0) / np.abs(true).max(axis=0)
    return np.asarray(trivial | (ratio < 1 / _OUT_OF_SCALE) | ((ratio > _OUT_OF_SCALE) & np.isfinite(ratio)))


def _likeliest(case: Case, explanations: Sequence[_Explanation]) -> FoundSlip | None:
    total = sum(explanation.weight for explanation in explanations)
    if not explanations or max(one.weight for one in explanations) < _CONFIRMED * UNTOLD:
        return None
    best = max(explanations, key=lambda explanation: explanation.weight)
    if best.is_trivial:
        return None
    by_name: dict[str, float] = defaultdict(float)
    for explanation in explanations:
        by_name[explanation.name] += explanation.weight / total
    names = sorted(by_name, key=lambda name: -by_name[name])
    needed = next(
        count for count in range(1, len(names) + 1) if sum(by_name[name] for name in names[:count]) >= _SURE
    )
    suspect = suspects_of(case)[best.name]
    turn = 2 * np.pi / suspect.factor if suspect.is_angle else 0
    agreeing = sum(
        one.weight for one in explanations if one.name == best.name and _is_same(best.value, one.value, turn)
    )
    shape = case.shapes.get(best.name, ())
    return FoundSlip(
        best.name,
        best.value.reshape(shape).tolist(),
        best.true.reshape(shape).tolist(),
        among=tuple(names[:needed]) if needed <= _MOST_NAMED else (),
        is_sure=bool(agreeing >= _SURE * total) and best.name in case.quantities,
    )
