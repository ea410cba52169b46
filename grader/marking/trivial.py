"""The guard on follow-through: answers that fit a student's own values, but that took no work to write."""

from collections.abc import Iterable, Mapping

import numpy as np

from grader.bank.graph import batch_size, evaluate_steps, rounded, subset
from grader.machines.formula import Formula
from grader.marking.answer_batch import AnswerBatch
from grader.marking.sources import CarriedFrom
from grader.marking.stock_values import is_stock, printed_givens, same_size
from grader.notation.numeric import Array, Flags, Values, every_component, exists, spread

# Each input is multiplied by this, to see whether the result depends on it.
_NUDGE = 1.37
# A result that moves by less than this share of its tolerance has not moved at all.
_UNMOVED = 1e-6
# How far out a count may be when it is not the only wrong one.
_MISCOUNT = 2


def is_trivial(
    batch: AnswerBatch, sources: Mapping[str, CarriedFrom], own: Values, route: Formula, fits: Flags
) -> Flags:
    """Which of the answers that `fit` could have been written without working `route` out from `own`."""
    trivial = np.zeros_like(fits)
    if batch.case.items[batch.name].slot.kind in ("integer", "choice"):
        return fits & ~_one_slip_or_miscounts(batch, sources)
    if rows := np.flatnonzero(fits & ~_above_suspicion(sources)).tolist():
        some, own = batch.among(rows), subset(own, batch.columns(rows))
        trivial[rows] = is_stock(some, batch.name) | _loses_an_input(some, own, route)
        trivial[rows] |= _made_up(some, {name: source.among(rows) for name, source in sources.items()})
        for name in own.keys() & sources.keys():
            used = some.for_every_point(exists(own[name])) & ~sources[name].explained[rows]
            trivial[rows] |= used & _is_copy(some, name)
    return trivial


def shows_work(sources: Mapping[str, CarriedFrom]) -> Flags:
    """Whether more of the earlier answers were worked out than are unexplained."""
    return np.asarray(_count(source.worked for source in sources.values()) > _unexplained(sources))


def _above_suspicion(sources: Mapping[str, CarriedFrom]) -> Flags:
    """A named mistake in real work may well make a step trivial, as dropping the Coriolis term does."""
    declared = _count(source.declared for source in sources.values()) > 0
    return np.asarray(shows_work(sources) & (declared | (_unexplained(sources) == 0)))


def _unexplained(sources: Mapping[str, CarriedFrom]) -> Array:
    return _count((source.usable | source.refused) & ~source.explained for source in sources.values())


def _count(flags: Iterable[Flags]) -> Array:
    return sum((each.astype(float) for each in flags), np.zeros(1))


def _one_slip_or_miscounts(batch: AnswerBatch, sources: Mapping[str, CarriedFrom]) -> Flags:
    """Anybody can invent values that lead to a chosen option or count, so the values must be this sheet's.

    They are if most, or all but one, were worked out, or if the rest are counts that are nearly right.
    """
    feeders = batch.case.feeders[batch.name]
    worked = _count(source.worked for source in sources.values())
    near = _count(
        ~source.worked & every_component(np.abs(batch.own[name] - batch.truth[name]) <= _MISCOUNT)
        for name, source in sources.items()
        if batch.case.items[name].slot.kind == "integer"
    )
    return np.asarray(
        (worked >= min(len(feeders) - 1, len(feeders) // 2 + 1)) | (worked + near == len(feeders))
    )


def _made_up(batch: AnswerBatch, sources: Mapping[str, CarriedFrom]) -> Flags:
    """Nothing before it was worked out, and two or more of the values have a single figure, like 3 and 4."""
    printed = {name: batch.own[name] / batch.case.units[name].factor for name in sources}
    round_values = _count(
        batch.for_every_point(every_component(same_size(value, rounded(value, 1))))
        for value in printed.values()
    )
    return np.asarray((round_values > 1) & (_count(source.worked for source in sources.values()) == 0))


def _is_copy(batch: AnswerBatch, name: str) -> Flags:
    """Whether the answer to `name` repeats a given or another answer of its kind, and its key does not.

    Whole numbers meet by chance, so an item whose key is whole is let off.
    """
    case = batch.case
    key = batch.truth[name] / case.units[name].factor
    copies = np.zeros(key.shape[-1], dtype=bool)
    on_page = {given: batch.truth[given] for given in printed_givens(case)} | dict(batch.own)
    for other, value in on_page.items():
        if value.shape == key.shape and case.units[other].dimension == case.units[name].dimension:
            repeated = every_component(same_size(batch.own[name], value))
            copies |= repeated & ~every_component(same_size(batch.truth[name], batch.truth[other]))
    return batch.for_every_point(copies & ~every_component(same_size(key, np.round(key))))


def _loses_an_input(batch: AnswerBatch, own: Values, route: Formula) -> Flags:
    """Whether the student's values make a term vanish or cancel, or leave a result that nothing would change."""
    true = {name: np.where(exists(value), batch.truth[name], np.nan) for name, value in own.items()}
    matters, _ = _influence(batch, true, route)
    still_matters, still_counts = _influence(batch, own, route)
    vanishes = (matters & ~still_counts).any(axis=0)
    return np.asarray(vanishes | (matters.any(axis=0) & ~still_matters.any(axis=0)))


def _influence(batch: AnswerBatch, own: Values, route: Formula) -> tuple[Flags, Flags]:
    """For each input and student, whether a nudge takes the result out of tolerance, and whether it moves at all.

    The inputs are the givens and the values in `own`. All the nudges are evaluated as one batch.
    """
    case, size = batch.case, batch_size(batch.truth)
    used = set(route.names).union(*(case.ancestors[name] for name in route.names))
    inputs = [name for name in used if name in own or name in case.spec.given]
    copies = batch.among(list(range(size // batch.points)) * (len(inputs) + 1))
    turn = np.repeat(np.arange(len(inputs) + 1), size)
    start = {name: np.tile(own.get(name, batch.truth[name]), len(inputs) + 1) for name in inputs}
    nudged = {name: start[name] * np.where(turn == n, _NUDGE, 1.0) for n, name in enumerate(inputs, 1)}
    results = spread(route(evaluate_steps(case, copies.truth, own=nudged, only=route.names)), len(turn))
    unnudged = np.tile(results[..., :size], len(inputs) + 1)
    shape = (len(inputs) + 1, -1)
    return (
        ~copies.close(results, unnudged).reshape(shape)[1:],
        ~copies.close(results, unnudged, _UNMOVED).reshape(shape)[1:],
    )
