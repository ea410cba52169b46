"""A fixed sample of a case's draws, from which to judge what its ranges allow."""

import numpy as np

from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.graph import batch_size, evaluate_steps, holds, subset
from grader.bank.problem import Case
from grader.notation.numeric import Values

# What draws are asked to avoid must leave this share of them.
LEAST_LEFT = 0.1
_BATCH = 128
# It gives up after this many draws for each one that is wanted.
_PATIENCE = 40


def fair_sample(case: Case, enough: int = 48) -> Values:
    """About `enough` draws that meet the problem's own tests. They are the same every time, whoever is in the class."""
    tests = [*(condition.test for condition in case.spec.possible), *case.spec.require]
    tested = [name for test in tests for name in test.names]
    batches: list[Values] = []
    while len(batches) * _BATCH < _PATIENCE * enough and sum(map(batch_size, batches)) < enough:
        drawn = draw_givens(case.spec.given, [Dice(b"hiding", f"{len(batches)} {n}") for n in range(_BATCH)])
        givens = {name: drawn[name] * case.units[name].factor for name in drawn}
        batches.append(subset(givens, holds(tests, evaluate_steps(case, givens, only=tested))))
    # Only the givens are joined, because a step such as `quotients` has another length in each batch.
    joined = {name: np.concatenate([batch[name] for batch in batches], axis=-1) for name in case.spec.given}
    return evaluate_steps(case, joined) if batch_size(joined) else joined
