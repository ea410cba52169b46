"""The search for the best sheet that can be filled in without solving, for `bank check`.

A sheet is a rule for each answer, which is the same for every student: a constant, a copy of a given, or an
invented value that is written again. It is chosen on one sample of variants and scored on another.
"""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from grader.answers.compare import within
from grader.answers.print import print_answer, print_numbers
from grader.bank.graph import stacked
from grader.bank.problem import Case, Item, Problem, Variant
from grader.marking.borrowed import without_borrowed_marks
from grader.marking.judge import judge
from grader.marking.marks import Policy
from grader.marking.stock_values import printed_givens
from grader.messages.message import Message

MOST_WITHOUT_SOLVING = 0.25
# The usual things to write, a number that means nothing, and one that swamps the others.
_CONSTANTS = (0.0, 1.0, 2.0, 90.0, 37.0, 1000.0)
_SETS_OF_COUNTS = 8
# A trick works on nearly every variant, so a few are enough to sift the sheets.
_VARIANTS_TO_SIFT_ON = 3
_VARIANTS_TO_CHOOSE_ON = 60
_FINALISTS = 3


class Fill(NamedTuple):
    """How one answer is filled in: with a given's number, an option by its wording, or else a constant."""

    constant: Any = None
    given: str = ""
    option: int = 0

    def on(self, variant: Variant, item: Item) -> Any:
        """The answer on one sheet, as reading it would give it. A single number fills every component."""
        if self.option:
            order = variant.order[item.name]
            return (order.index(self.option),) if self.option in order else None
        value = variant.givens.get(self.given) if self.given else self.constant
        if value is None or np.shape(value) not in ((), item.slot.shape):
            return None
        return np.full(item.slot.shape, value, dtype=float).tolist()

    def described(self, name: str) -> Message:
        """The rule in words, for the item of this name."""
        if self.option:
            return Message("filled-with", "{item}: option {number}", item=name, number=self.option)
        if self.given:
            return Message("filled-with", "{item}: a copy of {given}", item=name, given=self.given)
        value = self.constant if isinstance(self.constant, str) else print_numbers(self.constant, 4)
        return Message("filled-with", "{item}: {value}", item=name, value=value)


Sheet = Mapping[str, Fill]


@dataclass(frozen=True)
class BestSheet:
    """The best sheet that was found, and the share of the problem's points that it earns on average."""

    share: float
    fills: Sheet


def best_sheet(problem: Problem, variants: Sequence[Variant], policy: Policy) -> BestSheet:
    """The best sheet for a problem. For a pool of questions, that is one letter for each."""
    choosing, scoring = variants[::2], variants[1::2]
    if problem.questions:
        return _best_letters(problem, choosing, scoring)
    commonest = {name: fill for name in problem.points if (fill := _commonest(problem, name, choosing))}
    tricks = [*_all_alike(problem, commonest), *_reused_values(problem, commonest)]
    shares = _shares(problem, tricks, choosing[:_VARIANTS_TO_SIFT_ON], policy)
    earning = [tricks[n] for n in sorted(range(len(tricks)), key=lambda n: -shares[n]) if shares[n] > 0]
    merged = [_merged(sheet, earning) for sheet in earning[:_FINALISTS]]
    finalists: list[Sheet] = [
        {**commonest, **sheet} for sheet in ({}, *merged, *_typical_counts(problem, choosing))
    ]
    finalists += earning[:_FINALISTS]
    shares = _shares(problem, finalists, choosing[:_VARIANTS_TO_CHOOSE_ON], policy)
    best = finalists[shares.index(max(shares))]
    return BestSheet(_shares(problem, [best], scoring, policy)[0], best)


def _best_letters(problem: Problem, choosing: Sequence[Variant], scoring: Sequence[Variant]) -> BestSheet:
    fills, earned = {}, 0.0
    for name in problem.points:
        ((letters, _),) = Counter(variant.key_positions(name) for variant in choosing).most_common(1)
        right = np.mean([variant.key_positions(name) == letters for variant in scoring])
        earned += float(right - (1 - right) * problem.first.spec.negative)
        fills[name] = Fill(print_answer(problem.items(choosing[0])[name].slot, letters))
    return BestSheet(max(0.0, earned / len(fills)), fills)


def _commonest(problem: Problem, name: str, variants: Sequence[Variant]) -> Fill | None:
    """The key that passes for the most others. A formula has none: to know its key is to have solved it."""
    slot = problem.first.items[name].slot
    keys = [v.keys[name] for v in variants if np.shape(v.keys[name]) == slot.shape]
    if slot.symbols or not keys:
        return None
    if slot.options:
        return Fill(option=round(Counter(keys).most_common(1)[0][0]))
    batch = stacked(keys)
    return Fill(max(keys[:_VARIANTS_TO_CHOOSE_ON], key=lambda key: within(slot, stacked([key]), batch).sum()))


def _all_alike(problem: Problem, answerable: Collection[str]) -> Iterator[Sheet]:
    """The same constant, or the same given, for every number."""
    numbers = [name for name in answerable if not problem.first.items[name].slot.options]
    givens = {name: None for case in problem.cases.values() for name in printed_givens(case)}
    for fill in (*map(Fill, _CONSTANTS), *(Fill(given=name) for name in givens)):
        yield dict.fromkeys(numbers, fill)


def _reused_values(problem: Problem, answerable: Collection[str]) -> Iterator[Sheet]:
    """For each answer: a copied given, and an invented value before it with whatever might follow at no cost."""
    case = problem.first
    for name in answerable:
        copies = [Fill(given=given) for given in printed_givens(case) if given in case.ancestors[name]]
        options = [Fill(option=n + 1) for n in range(len(case.items[name].slot.options))]
        yield from ({name: fill} for fill in options or [Fill(0.0), *copies])
        earlier = [
            item for item in case.feeders[name] if item in answerable and not case.items[item].slot.options
        ]
        for first, value in product(earlier, _CONSTANTS):
            free = [
                *map(Fill, dict.fromkeys((value, -value, 0.0, 1.0, 90.0))),
                *(copies if value == 1 else ()),
            ]
            yield from ({first: Fill(value), name: fill} for fill in options or free)
        for first, copy in product(earlier, copies):
            yield from ({first: copy, name: fill} for fill in options or (copy, Fill(1.0)))


def _typical_counts(problem: Problem, variants: Sequence[Variant]) -> Iterator[Sheet]:
    """The commonest whole sets of counts, which agree with each other."""
    slots = {name: item.slot for name, item in problem.first.items.items()}
    counts = [name for name, slot in slots.items() if slot.kind == "integer" and not slot.shape]
    sets = Counter(tuple(variant.keys[name] for name in counts) for variant in variants)
    for keys, _ in sets.most_common(_SETS_OF_COUNTS if len(counts) > 1 else 0):
        yield dict(zip(counts, map(Fill, keys), strict=True))


def _merged(sheet: Sheet, others: Sequence[Sheet]) -> Sheet:
    """The sheet, with each of the others in turn added to it unless they fill an answer differently."""
    for other in others:
        if all(sheet.get(name, fill) == fill for name, fill in other.items()):
            sheet = {**sheet, **other}
    return sheet


def _shares(
    problem: Problem, sheets: Sequence[Sheet], variants: Sequence[Variant], policy: Policy
) -> list[float]:
    """What each sheet earns on average. They are all marked at once, as one class."""
    earned = [0.0] * len(sheets)
    for case, rows in problem.by_case(variants):
        papers = list(product(range(len(sheets)), (variants[row] for row in rows)))
        answers = [_filled(case, sheets[n], variant) for n, variant in papers]
        outcomes = judge(case, [variant for _, variant in papers], answers, policy)
        for (n, variant), values, judged in zip(papers, answers, outcomes, strict=True):
            own = without_borrowed_marks(case, variant, values, judged, policy)
            earned[n] += sum(problem.points[name] * outcome.credit for name, outcome in own.items())
    return [points / len(variants) / sum(problem.points.values()) for points in earned]


def _filled(case: Case, sheet: Sheet, variant: Variant) -> dict[str, Any]:
    """A case may ask for another kind of answer than the first does, and that answer is left blank."""
    slots = {name: case.items[name].slot for name in sheet}
    return {
        name: fill.on(variant, case.items[name])
        for name, fill in sheet.items()
        if not slots[name].symbols and bool(slots[name].options) == bool(fill.option)
    }
