"""Follow-through on a paper that has nothing to do with the student's own numbers.

A step that uses only earlier answers, such as a vector's size from its components, fits any values that agree with
each other: a classmate's, or ones that were made up. It is carried only if the paper shows some work on its own sheet.
"""

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from grader.bank.problem import Case, Variant
from grader.marking.marks import Outcome, Policy
from grader.messages.message import Message

# A count or a choice can be right by luck.
_BY_LUCK = ("integer", "choice", "choices")
_BORROWED = Outcome(
    "wrong",
    why=Message(
        "not-carried",
        "It agrees with your earlier answers, but none of your answers to this problem comes from the data on your sheet.",
    ),
)


def without_borrowed_marks(
    case: Case, variant: Variant, values: Mapping[str, Any], outcomes: dict[str, Outcome], policy: Policy
) -> dict[str, Outcome]:
    """One student's outcomes for a whole problem, less what is carried if no answer comes from their givens."""
    followed = [name for name, outcome in outcomes.items() if outcome.used]
    if not followed or policy.carries_trivial_values or case.spec.few_variants:
        return outcomes
    telling = [name for name, item in case.items.items() if item.slot.kind not in _BY_LUCK]
    if any(outcomes[name].verdict == "correct" for name in telling if name in outcomes):
        return outcomes
    own = [name for name, outcome in outcomes.items() if outcome.verdict != "correct"]
    from_givens = [name for name in telling if _needs_givens(case, name, own)]
    if any(_is_work(variant, values[name], outcomes[name]) for name in from_givens if name in outcomes):
        return outcomes
    # An assignment that asks for only part of a problem may leave no work to show after one slip.
    if len(from_givens) < 2:
        return outcomes
    return outcomes | {name: _BORROWED for name in followed if name in telling and name not in from_givens}


def _is_work(variant: Variant, value: Any, outcome: Outcome) -> bool:
    if outcome.verdict == "mistake":
        return bool(np.any(value)) and value not in variant.givens.values()
    return outcome.verdict in ("carried", "unreadable")


def _needs_givens(case: Case, name: str, own: Collection[str]) -> bool:
    """Whether every route to an item takes a given, other than through the student's `own` values."""

    def takes_a_given(used: str) -> bool:
        if used in case.spec.given:
            return True
        return used not in own and any(map(takes_a_given, case.spec.steps[used].formula.names))

    if case.items[name].slot.kind == "design" and not set(case.feeders[name]).isdisjoint(own):
        # Its givens are then only limits, which one design meets on many sheets.
        return False
    step = case.spec.steps[name]
    return all(any(map(takes_a_given, route.names)) for route in (step.formula, *step.other_routes))
