"""Verdicts for answers that were read: correct, then carried, then a named mistake, else wrong."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from grader.bank.graph import evaluate_steps, in_si, stacked, subset
from grader.bank.problem import Case, Variant
from grader.marking.answer_batch import AnswerBatch
from grader.marking.conditions import judge_design, judge_equations
from grader.marking.follow_through import follow_through, own_values, source_from
from grader.marking.marks import CORRECT, WRONG, Outcome, Policy
from grader.marking.mistakes import named_mistakes
from grader.marking.sources import CarriedFrom
from grader.messages.message import Message
from grader.notation.numeric import Values, spread
from grader.notation.tree import Apply, Node, names_in

_NOT_CARRIED = Outcome(
    "wrong",
    why=Message(
        "not-carried",
        "It could not be followed from your earlier answers: one of them is zero, far out of scale or impossible.",
    ),
)
_OWN_NUMBERS_ONLY = Outcome(
    "unreadable",
    why=Message(
        "holds-for-own-numbers-only",
        "The formula holds for the numbers on this sheet, but not when its symbols change. "
        "The instructor will decide.",
    ),
)


def judge(
    case: Case,
    variants: Sequence[Variant],
    values: Sequence[Mapping[str, Any]],
    policy: Policy,
    slipped: Values | None = None,
    known: Sequence[Mapping[str, Outcome]] = (),
) -> list[dict[str, Outcome]]:
    """Each student's outcomes, by item.

    `values` holds each student's readings, in the items' units; an item left out gets no outcome.
    `slipped` holds values that are to be taken for the truth, wherever they are not NaN.
    `known` holds, for each student, outcomes that need not be explained again.
    """
    judging, outcomes = (
        _Judging(case, variants, policy, slipped or {}, known),
        [dict[str, Outcome]() for _ in variants],
    )
    for name in (step for step in case.spec.steps if step in case.items):
        answers = [row.get(name) for row in values]
        if case.items[name].slot.options:
            answers = [
                _option(variant, name, answer) for variant, answer in zip(variants, answers, strict=True)
            ]
        if any(answer is not None for answer in answers):
            for own, answer, outcome in zip(outcomes, answers, judging.item(name, answers), strict=True):
                if answer is not None:
                    own[name] = outcome
    return outcomes


class _Judging:
    """Items are judged in the order of the steps, so that each can draw on the answers before it."""

    def __init__(
        self,
        case: Case,
        variants: Sequence[Variant],
        policy: Policy,
        slipped: Values,
        known: Sequence[Mapping[str, Outcome]],
    ) -> None:
        self.case, self.variants, self.policy, self.slipped = case, variants, policy, slipped
        self.truth = evaluate_steps(case, in_si(case, [variant.givens for variant in variants]), own=slipped)
        self.known = known
        self.read: dict[str, Sequence[Any]] = {}
        self.sources: dict[str, CarriedFrom] = {}
        self.designed = np.zeros(len(variants), dtype=bool)

    def item(self, name: str, answers: Sequence[Any]) -> list[Outcome]:
        kind, self.read[name] = self.case.items[name].slot.kind, answers
        if kind == "equations":
            return judge_equations(self.case, name, self.truth, answers)
        batch = AnswerBatch.of(self.case, name, self.truth, {name: answers})
        results = self.design(batch) if kind == "design" else self.value(batch)
        if kind == "formula":
            _doubt_coincidences(self.case, name, self.truth, answers, results)
        if any(name in feeders for feeders in self.case.feeders.values()):
            self.sources[name] = source_from(batch, results)
        return results

    def with_sources(self, name: str, rows: Sequence[int]) -> tuple[AnswerBatch, dict[str, CarriedFrom]]:
        """Some students' answers to an item, with their earlier ones that lead to it."""
        sources = {
            item: self.sources[item].among(rows) for item in self.case.feeders[name] if item in self.sources
        }
        read = {item: [self.read[item][row] for row in rows] for item in (*sources, name)}
        return AnswerBatch.of(self.case, name, subset(self.truth, rows), read), sources

    def design(self, batch: AnswerBatch) -> list[Outcome]:
        results = judge_design(*self.with_sources(batch.name, range(len(self.variants))), self.policy)
        valid = np.array([result is CORRECT for result in results])
        # From here on, a valid design is this student's truth.
        self.truth = evaluate_steps(
            self.case, self.truth, own={**self.slipped, **own_values(batch, {batch.name: valid})}
        )
        self.designed |= valid
        return results

    def value(self, batch: AnswerBatch) -> list[Outcome]:
        name, key, factor = batch.name, batch.key, self.case.units[batch.name].factor
        if batch.points == 1 and not self.slipped:
            # The record's key decides what is correct, whatever a later release would compute.
            key = np.where(
                self.designed, key, stacked([variant.keys[name] for variant in self.variants]) * factor
            )
        right = batch.close(batch.answer, key)
        if self.slipped:
            # Routes that agree on the true values may not after a slip.
            for route in self.case.spec.steps[name].other_routes:
                right |= batch.close(batch.answer, spread(route(batch.truth), key.shape[-1]))
        results = [CORRECT if is_right else WRONG for is_right in right.tolist()]
        answers, missed = self.read[name], []
        for row in np.flatnonzero(~right).tolist():
            if self.known and name in self.known[row] and not self.designed[row]:
                results[row] = self.known[row][name]
            elif answers[row] is not None:
                missed.append(row)
        if missed:
            explained = _explained(*self.with_sources(name, missed), self.policy)
            for row, outcome in zip(missed, explained, strict=True):
                results[row] = outcome
        if batch.points == 1:
            for row in np.flatnonzero(self.designed).tolist():
                results[row] = results[row]._replace(own_key=(key[..., row] / factor).tolist())
        return results


def _option(variant: Variant, name: str, letters: Any) -> int | None:
    """A chosen letter becomes the option's number in the problem file, which is what the step computes."""
    return None if letters is None else int(variant.order[name][letters[0]])


def _explained(batch: AnswerBatch, sources: Mapping[str, CarriedFrom], policy: Policy) -> list[Outcome]:
    """For answers that are not correct: the first explanation that fits, unless a later one earns more."""
    results = [WRONG] * (batch.key.shape[-1] // batch.points)
    credit = np.full(len(results), -1.0)
    for explanations in (follow_through(batch, sources, policy), named_mistakes(batch, sources, policy)):
        for fits, outcome in explanations:
            if not fits.any():
                continue
            for row in np.flatnonzero(fits & (outcome.credit > credit)):
                results[row], credit[row] = outcome, outcome.credit
            if (credit == 1).all():
                return results
    if batch.case.spec.ask[batch.name].carry:
        for source in sources.values():
            for row in np.flatnonzero(source.refused & (credit < 0)):
                results[row] = _NOT_CARRIED
    return results


def _doubt_coincidences(
    case: Case, name: str, truth: Values, trees: Sequence[Any], results: list[Outcome]
) -> None:
    """Send to review each right formula that stops holding when the symbols that it uses move.

    `2*L` equals `L^2` when L is 2. Each entry of a matrix is taken by itself: one may keep a symbol
    where another has the number put in.
    """
    parameters = frozenset(case.spec.given).difference(case.spec.ask[name].vary)
    distinct = {id(tree): tree for tree in trees if tree is not None}
    used = {
        key: [parameters.intersection(names_in(entry)) for entry in _entries(tree)]
        for key, tree in distinct.items()
    }
    users: dict[frozenset[str], list[int]] = defaultdict(list)
    for row, tree in enumerate(trees):
        if results[row].verdict == "correct":
            for moved in set(filter(None, used[id(tree)])):
                users[moved].append(row)
    for moved, rows in users.items():
        batch = AnswerBatch.of(case, name, subset(truth, rows), {name: [trees[row] for row in rows]}, moved)
        masks = {
            key: np.resize([own == moved for own in each], case.shapes[name]) for key, each in used.items()
        }
        entries = np.array([masks[id(trees[row])] for row in rows])
        theirs = np.where(
            np.repeat(np.moveaxis(entries, 0, -1), batch.points, axis=-1), batch.answer, batch.key
        )
        for row in np.array(rows)[~batch.close(theirs, batch.key)]:
            results[row] = _OWN_NUMBERS_ONLY


def _entries(tree: Node) -> list[Node]:
    if isinstance(tree, Apply) and tree.op == "list":
        return [entry for member in tree.args for entry in _entries(member)]
    return [tree]
