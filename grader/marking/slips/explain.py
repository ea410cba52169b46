"""Mark on from a slip: the first item that it spoils loses its points, and the rest are carried."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from grader.answers.compare import within
from grader.bank.graph import compute_step, evaluate_steps, in_si, stacked
from grader.bank.problem import Case, Variant
from grader.marking.judge import judge
from grader.marking.marks import FoundSlip, Outcome, Policy
from grader.marking.slips.answers import LOST, numeric_items
from grader.marking.slips.constants import miscopied_constant
from grader.marking.slips.search import numeric_slips
from grader.marking.slips.suspects import suspects_of
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

Outcomes = dict[str, Outcome]

_FIRST = Message("slip", "One slip spoils this answer and others.")
_SAME_SLIP = Message("slip", "It follows correctly from the same slip.")
# A classmate's key must be this share of the band from a student's number to be the same number.
_SAME_NUMBER = 0.5


class Classmates:
    """The keys of every sheet that asks for numbers like those of one case of a problem."""

    def __init__(self, case: Case, variants: Sequence[Variant]) -> None:
        self._case, self._variants = case, variants

    def explain(self, answers: Mapping[str, Any], outcomes: Outcomes) -> bool:
        """Whether a classmate's sheet has all of these numbers as its keys. If all are right, the student's own does."""
        numeric = [name for name in numeric_items(self._case) if name in answers]
        if all(outcomes[name].verdict == "correct" for name in numeric) or not self._keys:
            return False
        items = self._case.items
        fits = [
            within(items[name].slot, stacked([answers[name]]), self._keys[name], _SAME_NUMBER)
            for name in numeric
        ]
        return bool(np.all(fits, axis=0).any())

    @cached_property
    def _keys(self) -> dict[str, Array]:
        shapes = {name: self._case.shapes[name] for name in numeric_items(self._case)}
        one_of_each = {variant.case: variant.keys for variant in self._variants}
        alike = {
            case
            for case, keys in one_of_each.items()
            if all(name in keys and np.shape(keys[name]) == shape for name, shape in shapes.items())
        }
        sheets = [variant.keys for variant in self._variants if variant.case in alike]
        return {name: stacked([keys[name] for keys in sheets]) for name in shapes} if sheets else {}


def find_slips(
    case: Case,
    variants: Sequence[Variant],
    read: Sequence[Mapping[str, Any]],
    outcomes: Sequence[Outcomes],
    rows: Sequence[int],
) -> dict[int, FoundSlip]:
    """The slip of each student who has one, among those in `rows`, who all have this case."""
    rows = [row for row in rows if _is_unexplained(case, outcomes[row])]
    found = numeric_slips(
        case, [variants[row] for row in rows], [read[row] for row in rows], [outcomes[row] for row in rows]
    )
    slips = {}
    for row, slip in zip(rows, found, strict=True):
        formulas = {name: read[row][name] for name in case.formula_keys if _is_lost(outcomes[row].get(name))}
        if not slip and len(formulas) > 1:
            slip = miscopied_constant(case, variants[row], formulas)
        if slip:
            slips[row] = slip
    return slips


def marked_on(
    case: Case,
    variants: Sequence[Variant],
    read: Sequence[Mapping[str, Any]],
    outcomes: Sequence[Outcomes],
    policy: Policy,
    slips: Mapping[int, FoundSlip],
    classmates: Classmates | None = None,
) -> list[Outcomes]:
    """The outcomes, with the answers of the students in `slips` also judged as if their slip were the truth."""
    results = list(outcomes)
    if not slips:
        return results
    sheets = [variants[row] for row in slips]
    again = judge(
        case,
        sheets,
        [read[row] for row in slips],
        policy,
        _slipped_values(case, sheets, list(slips.values())),
    )
    for (row, slip), judged in zip(slips.items(), again, strict=True):
        fitting = {name: read[row][name] for name, outcome in judged.items() if outcome.verdict == "correct"}
        if not classmates or not any(
            classmates.explain(answers, outcomes[row]) for answers in (fitting, read[row])
        ):
            results[row] = _merged(case, outcomes[row], judged, slip, policy)
    return results


def _is_lost(outcome: Outcome | None) -> bool:
    return outcome is not None and outcome.verdict in LOST


def _is_unexplained(case: Case, outcomes: Outcomes) -> bool:
    """Whether several items were lost, and not all to the mistakes that the problem's author has put a price on."""
    lost = [outcome for outcome in outcomes.values() if outcome.verdict in LOST]
    return len(lost) > 1 and any(outcome.reason not in case.spec.mistakes for outcome in lost)


def _slipped_values(case: Case, variants: Sequence[Variant], slips: Sequence[FoundSlip]) -> Values:
    """The values that each student took for true, in SI, with NaN for those who slipped on something else."""
    values: dict[str, Array] = {}
    for column, (variant, slip) in enumerate(zip(variants, slips, strict=True)):
        if slip.name in case.quantities:
            own = {slip.name: stacked([slip.value]) * case.units[slip.name].factor}
        else:
            # A term is in no place of its own, so all the steps that it leads to are given.
            suspect = suspects_of(case)[slip.name]
            worked = evaluate_steps(case, in_si(case, [variant.givens])) | {slip.name: stacked([slip.value])}
            for name, step in suspect.steps.items():
                compute_step(name, step, worked, 1)
            own = {name: worked[name] for name in suspect.steps}
        for name, value in own.items():
            values.setdefault(name, np.full((*case.shapes[name], len(slips)), np.nan))[..., column] = value[
                ..., 0
            ]
    return values


def _merged(case: Case, first: Outcomes, again: Outcomes, slip: FoundSlip, policy: Policy) -> Outcomes:
    """`first` are the outcomes on the true values, and `again` those on the slipped ones."""
    if any(outcome.verdict == "correct" and again[name].verdict in LOST for name, outcome in first.items()):
        return first
    lost = [name for name in case.items if _is_lost(first.get(name))]
    spoilt = [name for name in lost if again[name].verdict == "correct" or again[name].reason == "rounding"]
    # These follow from the slip together with a later error, which costs its own item.
    following = [name for name in lost if again[name].verdict == "carried" and name not in spoilt]
    if not spoilt or len(spoilt) + len(following) < 2:
        return first
    paying = first[spoilt[0]]
    merged = first | {
        spoilt[0]: paying._replace(why=paying.why if paying.verdict == "mistake" else _FIRST, slip=slip)
    }
    for name in (*spoilt[1:], *following):
        if policy.carried_credit >= first[name].credit:
            merged[name] = Outcome(
                "carried", policy.carried_credit, _SAME_SLIP, own_key=first[name].own_key, slip=slip
            )
    return merged
