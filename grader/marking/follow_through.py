"""Credit for working correctly from one's own earlier answers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from grader.bank.graph import evaluate_steps, holds
from grader.marking.answer_batch import AnswerBatch
from grader.marking.marks import FOLLOW_THROUGH, Outcome, Policy
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, every_component, exists, largest, spread

# An unexplained value this many times too large or too small swamps every other term, so it proves nothing.
_OUT_OF_SCALE = 1e4
# Past this many times too large, an answer that only repeats the value is not following from it.
_SWAMPING = 10


@dataclass(frozen=True)
class Source:
    """For one item, what each student's answer may do for later items."""

    usable: Flags
    accepted: Flags
    """Right, give or take rounding. Working on from it never costs anything."""
    explained: Flags
    """Right, carried or a named mistake."""
    declared: Flags
    """A mistake that the problem declares. Only this can carry a zero."""
    refused: Flags
    """Answered, but degenerate or out of its domain."""

    def among(self, rows: Sequence[int]) -> "Source":
        return Source(**{name: flags[rows] for name, flags in vars(self).items()})


_ROUNDING = Message("rounding", "It follows from your own rounded values.")


def source_from(trial: AnswerBatch, outcomes: Sequence[Outcome]) -> Source:
    case, name = trial.case, trial.name
    answer = trial.by_student(trial.answer)
    accepted = np.array([o.verdict == "correct" or o.reason == "rounding" for o in outcomes])
    explained = np.array([o.verdict in ("correct", "carried", "mistake") for o in outcomes])
    declared = np.array([o.verdict == "mistake" and o.reason in case.spec.mistakes for o in outcomes])
    sound = _in_scale(trial, trial.answer)
    if case.items[name].slot.sense == "magnitude":
        sound &= every_component(answer > 0)
    if valid := case.spec.steps[name].valid:
        allowed = holds([valid], {**trial.truth, name: trial.answer})
        sound &= allowed.reshape(-1, trial.points).all(axis=1)
    usable = exists(answer) & (explained | sound)
    return Source(usable, accepted, explained, declared, exists(answer) & ~usable)


def follow_through(
    trial: AnswerBatch, sources: Mapping[str, Source], policy: Policy
) -> Iterator[tuple[Flags, Outcome]]:
    """The students whose answer follows from some mix of their own values and the true ones."""
    if not sources or not trial.case.spec.ask[trial.name].carry:
        return
    accepted = {name: source.accepted for name, source in sources.items()}
    explained = _follows(trial, sources, accepted)
    yield explained, Outcome("carried", 1.0, _ROUNDING)
    slipped = {name: source.usable & ~source.accepted for name, source in sources.items()}
    names = [name for name in reversed(list(sources)) if slipped[name].any()]
    for mix in (*combinations(names, 1), *combinations(names, 2)):
        if some := np.flatnonzero(slipped[mix[0]] & slipped[mix[-1]] & ~explained).tolist():
            fits = np.zeros_like(explained)
            fits[some] = _follows_from(trial.among(some), {name: sources[name].among(some) for name in mix})
            explained = explained | fits
            yield fits, _carried(mix, policy)
    fits = _follows(trial, sources, {name: source.usable for name, source in sources.items()})
    groups = defaultdict(list)
    for row in np.flatnonzero(fits):
        groups[tuple(name for name in names if slipped[name][row])].append(row)
    for used, rows in groups.items():
        yield np.isin(np.arange(len(fits)), rows), _carried(used, policy)


def own_values(trial: AnswerBatch, students: Mapping[str, Flags]) -> dict[str, Array]:
    return {name: trial.own_where(name, rows) for name, rows in students.items()}


def _carried(used: Iterable[str], policy: Policy) -> Outcome:
    return Outcome("carried", policy.carried_credit, FOLLOW_THROUGH, used=tuple(used)[::-1])


def _follows_from(trial: AnswerBatch, mix: Mapping[str, Source]) -> Flags:
    students = {name: source.usable for name, source in mix.items()}
    fits = _follows(trial, mix, students)
    if len(trial.case.feeders[trial.name]) > len(mix):
        fits |= _follows(trial, mix, students, rest_true=True)
    return fits


def _follows(
    trial: AnswerBatch,
    sources: Mapping[str, Source],
    students: Mapping[str, Flags],
    *,
    rest_true: bool = False,
) -> Flags:
    """Other earlier items are worked out again from the own values or, with `rest_true`, keep their keys."""
    step = trial.case.spec.steps[trial.name]
    routes = (step.formula, *step.other_routes)
    inputs = {name for route in routes for name in route.names}
    own = {name: trial.truth[name] for name in trial.case.feeders[trial.name] if rest_true} | own_values(
        trial, students
    )
    values = evaluate_steps(trial.case, trial.truth, own=own, only=inputs)
    declared = np.logical_or.reduce([rows & sources[name].declared for name, rows in students.items()])
    fits = np.zeros_like(declared)
    for route in routes:
        expected = spread(route(values), trial.key.shape[-1])
        if (reached := trial.reaches(expected)).any():
            fits |= reached & (declared | ~_vanishes(trial, expected))
    for name, rows in students.items() if fits.any() else ():
        fits &= ~(rows & ~sources[name].explained & _swamps(trial, name))
    return np.asarray(fits & np.logical_or.reduce(list(students.values())))


def _swamps(trial: AnswerBatch, name: str) -> Flags:
    """The answer only repeats an earlier one so large that whatever should be added to it no longer shows."""
    case = trial.case
    if (case.shapes[name], case.units[name].dimension) != (
        case.shapes[trial.name],
        case.units[trial.name].dimension,
    ):
        return np.zeros(1, dtype=bool)
    own, true = (largest(trial.by_student(values[name])) for values in (trial.own, trial.truth))
    return (
        (own > _SWAMPING * true)
        & trial.close(trial.answer, trial.own[name])
        & ~trial.close(trial.key, trial.truth[name])
    )


def _sizes(trial: AnswerBatch, value: Array) -> tuple[Array, Array]:
    return largest(trial.by_student(value)), largest(trial.by_student(trial.key))


def _in_scale(trial: AnswerBatch, value: Array) -> Flags:
    size, key = _sizes(trial, value)
    if trial.case.items[trial.name].slot.kind == "direction":
        return size > 0
    return np.asarray((size > key / _OUT_OF_SCALE) & ((size < key * _OUT_OF_SCALE) | (key == 0)))


def _vanishes(trial: AnswerBatch, expected: Array) -> Flags:
    """An answer of zero would fit it, and zero is what people write when they do not know."""
    if trial.case.items[trial.name].slot.kind == "direction":
        return np.asarray(_sizes(trial, trial.answer)[0] == 0)
    size, key = _sizes(trial, expected)
    return trial.close(np.zeros_like(expected), expected) | (size < key / _OUT_OF_SCALE**3)
