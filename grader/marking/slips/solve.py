"""Find the values of a suspect that reproduce a student's answers. A whole class is solved for at once."""

import numpy as np

from grader.marking.slips.suspects import Trials
from grader.notation.numeric import Array, Flags

_NUDGE = 1e-6
# Where to start from: a number's changes as shares of itself, and an angle's in radians.
_FACTORS = np.array([0.001, 0.01, 0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1.15, 1.35, 1.6, 2, 3, 5, 10, 100, 1000])
_CHANGES = np.concatenate([_FACTORS, [-0.1, -0.5, -1, -2, -10]]) - 1
_TURNS = np.radians(np.arange(-170, 181, 10))
_ANGLE_CHANGES = np.array([0.1, 0.5, 2, 10]) - 1
_STARTS = 3
# At each step, by what share of its distance from the key an answer may be missed before it is given up on.
_PATIENCE = (1, 1, 0.5, 0.2, 0.05, 0.01, 0, 0)
# A right answer speaks against a slip that would have moved it by this many bands.
_OBJECTION = 3
_LINEAR_UP_TO = 0.25


def solutions(trials: Trials) -> tuple[Trials, Array]:
    """The trials in which some value fits two lost answers and every right one, with that value of each."""
    with np.errstate(all="ignore"):
        trials = trials.among(np.flatnonzero(_is_worth_solving(trials)))
        if not len(trials.students):
            return trials, trials.directions[0]
        columns, amounts = _starts(trials)
        trials = trials.among(columns)
        amounts = _refined(trials, amounts)
        found = np.flatnonzero(_agrees(trials, trials.gaps(amounts), 1.5))
        return trials.among(found), trials.moved(amounts)[:, found]


def _agrees(trials: Trials, gaps: Array, bands: float) -> Flags:
    answers = trials.answers
    fits = answers.worst(gaps / answers.band) <= bands
    return np.asarray(((fits & answers.lost).sum(axis=0) > 1) & (fits | ~answers.right).all(axis=0))


def _is_worth_solving(trials: Trials) -> Flags:
    """Most suspects are cleared by their slope: a slip that spoilt the lost answers would have spoilt right ones too.

    A mirrored value may leave many answers as they were, so those are tried as well.
    """
    answers, count = trials.answers, trials.directions.shape[::2]
    if not answers.right.any():
        return np.ones(count[1], dtype=bool)
    here = answers.gaps(trials.worked(trials.true))
    slopes = [
        answers.worst((trials.gaps(_NUDGE * way[:, None]) - here) / answers.band) / _NUDGE
        for way in np.eye(count[0])
    ]
    needed = np.where(answers.lost, answers.worst(here / answers.band) / np.sum(slopes, axis=0), np.inf)
    move = np.minimum(np.sort(needed, axis=0)[1], _LINEAR_UP_TO)
    objections = (answers.right & (np.min(slopes, axis=0) * move > _OBJECTION)).sum(axis=0)
    worth: Flags = (objections < 2) & (objections < answers.lost.sum(axis=0) - 1)
    for amounts in _mirrored(trials):
        worth |= _agrees(trials, trials.gaps(amounts), 1.5)
    return worth


def _mirrored(trials: Trials) -> list[Array]:
    if trials.suspect.is_angle:
        return [-2 * trials.true, np.pi - 2 * trials.true, np.full_like(trials.true, np.pi)]
    return [np.full(trials.directions.shape[::2], -2.0)]


def _starts(trials: Trials) -> tuple[Array, Array]:
    """For each trial, the true value and the best few on a coarse grid: their columns, and their amounts."""
    freedom, count = trials.directions.shape[::2]
    grid = np.tile(np.sort(_CHANGES)[:, None], count)
    if trials.suspect.is_angle:
        grid = np.concatenate([np.tile(_TURNS[:, None], count), _ANGLE_CHANGES[:, None] * trials.true])
    everywhere = trials.among(np.tile(np.arange(count), len(grid)))
    losses = _loss(everywhere, everywhere.gaps(grid.reshape(1, -1)), 1).reshape(len(grid), count)
    around = np.pad(losses, ((1, 1), (0, 0)), constant_values=np.inf)
    dips = np.where((losses <= around[:-2]) & (losses <= around[2:]), losses, np.inf)
    best = np.argsort(dips, axis=0, kind="stable")[:_STARTS]
    rank, columns = np.nonzero(np.isfinite(np.take_along_axis(dips, best, axis=0)))
    amounts = np.concatenate([np.zeros(count), grid[best[rank, columns], columns]])
    return np.concatenate([np.arange(count), columns]), np.tile(amounts, (freedom, 1))


def _scales(trials: Trials, patience: float) -> Array:
    """For each number, the gap beyond which it hardly pulls any more. So a second, unrelated error is outvoted."""
    answers = trials.answers
    reach = np.where(answers.right, 100, answers.worst(answers.scatter / answers.band))
    return np.asarray(answers.band * answers.by_number(np.maximum(patience * reach, 0.5)))


def _loss(trials: Trials, gaps: Array, patience: float) -> Array:
    misses = np.minimum(trials.answers.worst(gaps / _scales(trials, patience)), 1e6)
    return np.asarray(np.log1p(misses**2).sum(axis=0))


def _refined(trials: Trials, amounts: Array) -> Array:
    """Gauss-Newton steps, each of which is taken only if it helps, and otherwise shortened for the next time."""
    answers, ways = trials.answers, np.eye(len(amounts))
    gaps, stride = trials.gaps(amounts), np.ones(amounts.shape[1])
    for patience in _PATIENCE:
        scales = _scales(trials, patience)
        nudge = _NUDGE * (1 if trials.suspect.is_angle else np.abs(1 + amounts).max(axis=0) + _NUDGE)
        slopes = np.array([(trials.gaps(amounts + nudge * way[:, None]) - gaps) / nudge for way in ways])
        weights = 1 / (scales * answers.by_number(np.hypot(1, answers.worst(gaps / scales))))
        slopes, misses = (np.nan_to_num(array * weights, posinf=0, neginf=0) for array in (slopes, gaps))
        tried = amounts - stride * _least_squares(slopes, misses)
        new = trials.gaps(tried)
        helps = _loss(trials, new, patience) <= _loss(trials, gaps, patience)
        amounts, gaps, stride = (
            np.where(helps, tried, amounts),
            np.where(helps, new, gaps),
            np.where(helps, 1, stride / 3),
        )
    return amounts


def _least_squares(slopes: Array, misses: Array) -> Array:
    """The amounts that best cancel the misses. A direction in which nothing changes is left alone."""
    size = np.abs(slopes).max(axis=(0, 1)) + 1e-300
    normal = np.einsum("inc,jnc->cij", slopes / size, slopes / size) + 1e-12 * np.eye(len(slopes))
    pull = np.einsum("inc,nc->ci", slopes / size, misses) / size[:, None]
    if len(slopes) == 1:
        return np.asarray(pull / normal[:, 0]).T
    return np.asarray(np.linalg.solve(normal, np.nan_to_num(pull)[..., None])[..., 0].T)
