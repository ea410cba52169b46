"""The wrong answers worth explaining in a Moodle question. The marking itself says what each one earns."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from grader.answers.slot import NUMERIC_KINDS, Slot
from grader.bank.graph import evaluate_steps, in_si
from grader.bank.problem import Case, Problem, Variant
from grader.marking.judge import judge
from grader.marking.marks import Outcome, Policy
from grader.notation.numeric import Array

_FACTORS = (-1, 1e3, 1e-3, np.pi / 30, 30 / np.pi, np.pi / 180, 180 / np.pi)


class Mistaken(NamedTuple):
    """A wrong answer, and how it is marked."""

    value: Any
    outcome: Outcome


Mistakes = Mapping[str, Sequence[Mistaken]]  # by item, with the best credit first


def known_mistakes(problem: Problem, variants: Sequence[Variant], policy: Policy) -> list[Mistakes]:
    """For each variant, the answers that the marking would recognise as mistakes."""
    if problem.questions:
        return [{} for _ in variants]
    found: list[dict[str, list[Mistaken]]] = [{} for _ in variants]
    for case, rows in problem.by_case(variants):
        if not (tries := list(_tries(case, [variants[row] for row in rows]))):
            continue
        answers = [{name: value} for _, name, value in tries]
        judged = judge(case, [variants[rows[index]] for index, _, _ in tries], answers, policy)
        for (index, name, value), outcomes in zip(tries, judged, strict=True):
            # A rounding is recognised to the digit, which a band around it would not be.
            if outcomes[name].verdict == "mistake" and outcomes[name].reason != "rounded-too-early":
                found[rows[index]].setdefault(name, []).append(Mistaken(value, outcomes[name]))
    return [
        {name: sorted(own, key=lambda mistaken: -mistaken.outcome.credit) for name, own in by_item.items()}
        for by_item in found
    ]


def _tries(case: Case, variants: Sequence[Variant]) -> Iterator[tuple[int, str, Any]]:
    """Which variant, which item, and an answer in the item's unit."""
    truth = evaluate_steps(case, in_si(case, [variant.givens for variant in variants]))
    slips = [evaluate_steps(case, truth, instead=mistake.instead) for mistake in case.spec.mistakes.values()]
    for name, item in case.items.items():
        if item.slot.kind == "choice":
            positions = range(len(item.slot.options))
            yield from (
                (index, name, (position,)) for index in range(len(variants)) for position in positions
            )
        elif item.slot.kind in NUMERIC_KINDS:
            for batch in (*(slip[name] for slip in slips), *_usual_slips(item.slot, truth[name])):
                for index in range(len(variants)):
                    value = batch[..., index if batch.shape[-1] > 1 else 0] / item.slot.unit.factor
                    if np.isfinite(value).all():
                        yield index, name, value.tolist()


def _usual_slips(slot: Slot, right: Array) -> list[Array]:
    if slot.kind == "direction":
        return [right + np.pi, -right]
    with np.errstate(divide="ignore"):
        return [*(right * factor for factor in _FACTORS), 1 / right]
