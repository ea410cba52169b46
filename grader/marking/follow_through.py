"""Credit for working correctly from one's own earlier answers."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from grader.bank.graph import evaluate_steps, holds
from grader.marking.answer_batch import AnswerBatch
from grader.marking.marks import FOLLOW_THROUGH, Outcome, Policy
from grader.marking.sources import CarriedFrom
from grader.marking.stock_values import is_stock
from grader.marking.trivial import is_trivial
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, every_component, exists, largest, spread

# An unexplained value this many times too large or too small swamps every other term, so it proves nothing.
_OUT_OF_SCALE = 1e4
# Past this many times too large, an answer that only repeats the value is not following from it.
_SWAMPING = 10

_ROUNDING = Message("rounding", "It follows from your own rounded values.")
_TRIVIAL = Outcome(
    "wrong",
    why=Message(
        "not-carried",
        "It earns nothing from your earlier answers: with those values, it can be written without doing the step.",
    ),
)


def source_from(batch: AnswerBatch, outcomes: Sequence[Outcome]) -> CarriedFrom:
    """What the answers to an item may do for later ones, given how they were judged."""
    case, name = batch.case, batch.name
    answer = batch.by_student(batch.answer)
    accepted = np.array([o.verdict == "correct" or o.reason == "rounding" for o in outcomes])
    explained = np.array([o.verdict in ("correct", "carried", "mistake") for o in outcomes])
    declared = np.array([o.verdict == "mistake" and o.reason in case.spec.mistakes for o in outcomes])
    sound = _in_scale(batch, batch.answer)
    if case.spec.ask[name].zero_is_usual:
        sound |= every_component(answer == 0)
    if case.items[name].slot.sense == "magnitude":
        sound &= every_component(answer > 0)
    if valid := case.spec.steps[name].valid:
        allowed = holds([valid], {**batch.truth, name: batch.answer})
        sound &= allowed.reshape(-1, batch.points).all(axis=1)
    usable = exists(answer) & (explained | sound)
    named = np.array([o.verdict == "mistake" for o in outcomes])
    worked = explained & ~(named & is_stock(batch, name)) if named.any() else explained
    return CarriedFrom(usable, accepted, explained, declared, worked, exists(answer) & ~usable)


def follow_through(
    batch: AnswerBatch, sources: Mapping[str, CarriedFrom], policy: Policy
) -> Iterator[tuple[Flags, Outcome]]:
    """The students whose answer follows from some mix of their own values and the true ones."""
    if not sources or not batch.case.spec.ask[batch.name].carry:
        return
    accepted = {name: source.accepted for name, source in sources.items()}
    explained, _ = _follows(batch, sources, accepted, guarded=False)
    yield explained, Outcome("carried", 1.0, _ROUNDING)
    guarded, trivial = not policy.carries_trivial_values, np.zeros_like(explained)
    slipped = {name: source.usable & ~source.accepted for name, source in sources.items()}
    names = [name for name in reversed(list(sources)) if slipped[name].any()]
    for mix in (*combinations(names, 1), *combinations(names, 2)):
        if some := np.flatnonzero(slipped[mix[0]] & slipped[mix[-1]] & ~explained).tolist():
            fits = np.zeros_like(explained)
            fits[some], refused = _follows_from(batch.among(some), _among(sources, some), mix, guarded)
            trivial[some] |= refused
            explained = explained | fits
            yield fits, _carried(mix, policy)
    usable = {name: source.usable & ~explained for name, source in sources.items()}
    fits, refused = _follows(batch, sources, usable, guarded=guarded)
    groups = defaultdict(list)
    for row in np.flatnonzero(fits):
        groups[tuple(name for name in names if slipped[name][row])].append(row)
    for used, rows in groups.items():
        yield np.isin(np.arange(len(fits)), rows), _carried(used, policy)
    yield (trivial | refused) & ~explained & ~fits, _TRIVIAL


def own_values(batch: AnswerBatch, students: Mapping[str, Flags]) -> dict[str, Array]:
    """For each item, the answers of the students who are flagged for it, and NaN for the rest."""
    return {name: batch.own_where(name, rows) for name, rows in students.items()}


def _carried(used: Iterable[str], policy: Policy) -> Outcome:
    return Outcome("carried", policy.carried_credit, FOLLOW_THROUGH, used=tuple(used)[::-1])


def _among(sources: Mapping[str, CarriedFrom], rows: Sequence[int]) -> dict[str, CarriedFrom]:
    return {name: source.among(rows) for name, source in sources.items()}


def _follows_from(
    batch: AnswerBatch, sources: Mapping[str, CarriedFrom], mix: Sequence[str], guarded: bool
) -> tuple[Flags, Flags]:
    students = {name: sources[name].usable for name in mix}
    fits, refused = _follows(batch, sources, students, guarded=guarded)
    if len(batch.case.feeders[batch.name]) > len(mix) and not fits.all():
        students = {name: rows & ~fits for name, rows in students.items()}
        more, also_refused = _follows(batch, sources, students, guarded=guarded, rest_true=True)
        return fits | more, refused | also_refused
    return fits, refused


def _follows(
    batch: AnswerBatch,
    sources: Mapping[str, CarriedFrom],
    students: Mapping[str, Flags],
    *,
    guarded: bool,
    rest_true: bool = False,
) -> tuple[Flags, Flags]:
    """Whose answer follows from their own values of the items in `students`, and whose does so only trivially.

    Other earlier items are worked out again from those values or, with `rest_true`, keep their keys.
    """
    step = batch.case.spec.steps[batch.name]
    routes = (step.formula, *step.other_routes)
    inputs = {name for route in routes for name in route.names}
    own = own_values(batch, students)
    if rest_true:
        own = {name: batch.truth[name] for name in batch.case.feeders[batch.name]} | own
    values = evaluate_steps(batch.case, batch.truth, own=own, only=inputs)
    declared = np.logical_or.reduce([rows & sources[name].declared for name, rows in students.items()])
    waiting = np.logical_or.reduce(list(students.values()))
    fits, refused = np.zeros_like(declared), np.zeros_like(declared)
    for route in routes:
        expected = spread(route(values), batch.key.shape[-1])
        if not (reached := batch.reaches(expected) & waiting & ~fits).any():
            continue
        if not batch.case.spec.ask[batch.name].zero_is_usual:
            reached &= declared | ~_vanishes(batch, expected)
        for name, rows in students.items():
            reached &= ~(rows & ~sources[name].explained & _swamps(batch, name))
        if guarded:
            trivial = is_trivial(batch, sources, own, route, reached)
            refused |= trivial
            reached &= ~trivial
        fits |= reached
    return fits, refused & ~fits


def _swamps(batch: AnswerBatch, name: str) -> Flags:
    """The answer only repeats an earlier one so large that whatever should be added to it no longer shows."""
    case = batch.case
    if (case.shapes[name], case.units[name].dimension) != (
        case.shapes[batch.name],
        case.units[batch.name].dimension,
    ):
        return np.zeros(1, dtype=bool)
    own, true = (largest(batch.by_student(values[name])) for values in (batch.own, batch.truth))
    return (
        (own > _SWAMPING * true)
        & batch.close(batch.answer, batch.own[name])
        & ~batch.close(batch.key, batch.truth[name])
    )


def _sizes(batch: AnswerBatch, value: Array) -> tuple[Array, Array]:
    return largest(batch.by_student(value)), largest(batch.by_student(batch.key))


def _in_scale(batch: AnswerBatch, value: Array) -> Flags:
    size, key = _sizes(batch, value)
    if batch.case.items[batch.name].slot.kind == "direction":
        return size > 0
    return np.asarray((size > key / _OUT_OF_SCALE) & ((size < key * _OUT_OF_SCALE) | (key == 0)))


def _vanishes(batch: AnswerBatch, expected: Array) -> Flags:
    """An answer of zero would fit it, and zero is what people write when they do not know."""
    if batch.case.items[batch.name].slot.kind == "direction":
        return np.asarray(_sizes(batch, batch.answer)[0] == 0)
    size, key = _sizes(batch, expected)
    return batch.close(np.zeros_like(expected), expected) | (size < key / _OUT_OF_SCALE**3)
