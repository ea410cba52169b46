"""Find the values of a suspect that reproduce a student's answers. A whole class is solved for at once."""

import numpy as np

from grader.marking.slips.trials import Trials
from grader.notation.numeric import Array, Flags

_NUDGE = 1e-6
# Where to start from: a number's changes as shares of itself, and an angle's in radians.
_FACTORS = np.array([0.001, 0.01, 0.1, 0.25, 0.4, 0.55, 0.7, 0.85, 1.15, 1.35, 1.6, 2, 3, 5, 10, 100, 1000])
_CHANGES = np.concatenate([_FACTORS, [-0.1, -0.5, -1, -2, -10]]) - 1
_TURNS = np.radians(np.arange(-170, 181, 10))
_ANGLE_CHANGES = np.array([0.1, 0.5, 2, 10]) - 1
_STARTS = 3
_AS_GOOD = 1.0  # in loss: a start that is worse than the best by more is not tried
# At each step, by what share of its distance from the key an answer may be missed before it is given up on.
_PATIENCE = (1, 1, 0.5, 0.2, 0.05, 0.01, 0, 0)
# A right answer speaks against a slip that would have moved it by this many bands.
_OBJECTION = 3
_ROUGHLY = 1.5  # bands
# A trial is dropped unless two lost answers and every right one are within this many times the patience.
_HOPELESS = 2
_LINEAR_UP_TO = 0.25


def solutions(trials: Trials) -> tuple[Trials, Array]:
    """The trials in which some value fits two lost answers and every right one, with that value of each."""
    with np.errstate(all="ignore"):
        if len(trials.students):
            trials = trials.among(np.flatnonzero(_is_worth_solving(trials)))
        if not len(trials.students):
            return trials, trials.directions[0]
        columns, amounts = _starts(trials)
        trials, amounts, gaps = _refined(trials.among(columns), amounts)
        found = np.flatnonzero(_agrees(trials, gaps))
        return trials.among(found), trials.moved(amounts)[:, found]


def _agrees(trials: Trials, gaps: Array) -> Flags:
    answers = trials.answers
    fits = answers.worst(gaps / answers.band) <= _ROUGHLY
    return np.asarray(((fits & answers.lost).sum(axis=-2) > 1) & (fits | ~answers.right).all(axis=-2))


def _is_worth_solving(trials: Trials) -> Flags:
    """Most suspects are cleared by their slope: a slip that spoilt the lost answers would have spoilt right ones too.

    A mirrored value may leave many answers as they were, so those are tried as well.
    """
    answers, shape = trials.answers, trials.directions.shape[::2]
    gaps, slopes = _gaps_and_slopes(trials, np.zeros(shape), as_the_student=False)
    slopes = answers.worst(slopes / answers.band)
    needed = np.where(answers.lost, answers.worst(gaps / answers.band) / slopes.sum(axis=0), np.inf)
    move = np.minimum(np.sort(needed, axis=0)[1], _LINEAR_UP_TO)
    objections = (answers.right & (slopes.min(axis=0) * move > _OBJECTION)).sum(axis=0)
    mirrored = np.full((1, *shape), -2.0)
    if trials.suspect.is_angle:
        mirrored = np.array([-2 * trials.true, np.pi - 2 * trials.true, np.full(shape, np.pi)])
    is_mirrored = _agrees(trials, trials.gaps(mirrored)).any(axis=0)
    return np.asarray(is_mirrored | (objections < np.minimum(2, answers.lost.sum(axis=0) - 1)))


def _starts(trials: Trials) -> tuple[Array, Array]:
    """For each trial, the true value and the best few on a coarse grid: their columns, and their amounts."""
    freedom, count = trials.directions.shape[::2]
    grid = np.tile(np.sort(_CHANGES)[:, None], count)
    if trials.suspect.is_angle:
        grid = np.concatenate([np.tile(_TURNS[:, None], count), _ANGLE_CHANGES[:, None] * trials.true])
    gaps = trials.gaps(np.repeat(grid[:, None], freedom, axis=1))
    losses = _loss(trials.answers.worst(gaps / _scales(trials, 1)))
    around = np.pad(losses, ((1, 1), (0, 0)), constant_values=np.inf)
    is_dip = (losses <= around[:-2]) & (losses < around[2:]) & (losses < losses.min(axis=0) + _AS_GOOD)
    dips = np.where(is_dip, losses, np.inf)
    best = np.argsort(dips, axis=0, kind="stable")[:_STARTS]
    rank, columns = np.nonzero(np.isfinite(np.take_along_axis(dips, best, axis=0)))
    amounts = np.concatenate([np.zeros(count), grid[best[rank, columns], columns]])
    return np.concatenate([np.arange(count), columns]), np.tile(amounts, (freedom, 1))


def _scales(trials: Trials, patience: float) -> Array:
    """For each number, the gap beyond which it hardly pulls any more. So a second, unrelated error is outvoted."""
    answers = trials.answers
    reach = np.where(answers.right, 100, answers.worst(answers.scatter / answers.band))
    return np.asarray(answers.band * answers.by_number(np.maximum(patience * reach, 0.5)))


def _loss(misses: Array) -> Array:
    return np.asarray(np.log1p(np.minimum(misses, 1e6) ** 2).sum(axis=-2))


def _refined(trials: Trials, amounts: Array) -> tuple[Trials, Array, Array]:
    """Gauss-Newton steps, each taken only if it helps. Returns the trials that are left, their amounts and their gaps."""
    (gaps, slopes), stride = _gaps_and_slopes(trials, amounts), np.ones(amounts.shape[1])
    for patience in _PATIENCE:
        scales = _scales(trials, patience)
        misses = trials.answers.worst(gaps / scales)
        if patience < _PATIENCE[1]:
            hopeful = np.flatnonzero(_is_hopeful(trials, misses))
            trials = trials.among(hopeful)
            amounts, gaps, slopes, stride, scales, misses = (
                array.take(hopeful, axis=-1) for array in (amounts, gaps, slopes, stride, scales, misses)
            )
            if not len(hopeful):
                break
        weights = 1 / (scales * trials.answers.by_number(np.hypot(1, misses)))
        tried = amounts - stride * _least_squares(_finite(slopes * weights), _finite(gaps * weights))
        new_gaps, new_slopes = _gaps_and_slopes(trials, tried)
        helps = _loss(trials.answers.worst(new_gaps / scales)) <= _loss(misses)
        amounts, gaps, slopes, stride = (
            np.where(helps, new, old)
            for new, old in ((tried, amounts), (new_gaps, gaps), (new_slopes, slopes), (1, stride / 3))
        )
    return trials, amounts, gaps


def _is_hopeful(trials: Trials, misses: Array) -> Flags:
    answers, near = trials.answers, misses < _HOPELESS
    return np.asarray(((near & answers.lost).sum(axis=0) > 1) & (near | ~answers.right).all(axis=0))


def _gaps_and_slopes(trials: Trials, amounts: Array, *, as_the_student: bool = True) -> tuple[Array, Array]:
    """The gaps after these amounts of change, and their slopes as (freedom, number, column)."""
    nudge = _NUDGE * (1 if trials.suspect.is_angle else np.abs(1 + amounts).max(axis=0) + _NUDGE)
    gaps = trials.gaps(
        np.array([amounts, *(amounts + nudge * way[:, None] for way in np.eye(len(amounts)))]),
        as_the_student=as_the_student,
    )
    return gaps[0], (gaps[1:] - gaps[0]) / nudge


def _finite(values: Array) -> Array:
    return np.where(np.isfinite(values), values, 0)


def _least_squares(slopes: Array, misses: Array) -> Array:
    """The amounts that best cancel the misses. A direction in which nothing changes is left alone."""
    size = np.abs(slopes).max(axis=(0, 1)) + 1e-300
    normal = np.einsum("inc,jnc->cij", slopes / size, slopes / size) + 1e-12 * np.eye(len(slopes))
    pull = np.einsum("inc,nc->ci", slopes / size, misses) / size[:, None]
    if len(slopes) == 1:
        return np.asarray(pull / normal[:, 0]).T
    return np.asarray(np.linalg.solve(normal, np.nan_to_num(pull)[..., None])[..., 0].T)
