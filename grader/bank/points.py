"""The seeded points at which two formulas are compared."""

from collections.abc import Collection

import numpy as np

from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.graph import batch_size, evaluate_steps, holds, subset
from grader.bank.problem import Case
from grader.notation.numeric import Array, Values, exists

POINTS = 8
_DRAWN = 32
# Close to a student's own numbers the machine surely works, so these fill in when too few draws do.
_NEARBY = (1.03, 0.97, 1.06, 0.94)


def comparison_points(case: Case, name: str, truth: Values, also: Collection[str] = ()) -> dict[str, Array]:
    """Each variant, POINTS times in a row, with the variables of formula `name` moved over their ranges.

    The givens in `also` move too, about their own values: a formula need only hold for the machine as drawn.
    """
    size, variables = batch_size(truth), case.spec.ask[name].vary
    pool = draw_givens(case.spec.given, [Dice(b"points", n) for n in range(_DRAWN)])
    width = _DRAWN + len(_NEARBY)
    givens = {given: np.repeat(truth[given], width, axis=-1) for given in case.spec.given}
    for given in {*variables, *also}:
        own, drawn = truth[given][..., None], pool[given][..., None, :] * case.units[given].factor
        dice = Dice(b"points", given)
        drawn = (
            drawn + 0 * own
            if given in variables
            else own * [0.7 + dice.below(700) / 1000 for _ in range(_DRAWN)]
        )
        givens[given] = np.concatenate([drawn, own * _NEARBY], axis=-1).reshape(*own.shape[:-2], -1)
    tests = [*case.spec.require, *(condition.test for condition in case.spec.possible)]
    values = evaluate_steps(case, givens, only=[name, *(used for test in tests for used in test.names)])
    defined = exists(values[name]).reshape(size, width)
    defined &= holds([condition.test for condition in case.spec.possible], values).reshape(size, width)
    allowed = holds(case.spec.require, values).reshape(size, width) | (np.arange(width) >= _DRAWN)
    order = np.argsort(~(defined & allowed), axis=1, kind="stable")[:, :POINTS]
    usable = np.take_along_axis(defined & allowed, order, axis=1)
    chosen = np.where(usable, order, order[:, :1]) + width * np.arange(size)[:, None]
    return evaluate_steps(case, subset(values, chosen.ravel()))
