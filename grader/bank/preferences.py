"""A problem's `prefer` tests: those that draws meet wherever the ranges let them."""

from weakref import WeakKeyDictionary

import numpy as np

from grader.bank.graph import batch_size, holds
from grader.bank.problem import Case
from grader.bank.sample import LEAST_LEFT, fair_sample
from grader.machines.formula import Formula

_kept: WeakKeyDictionary[Case, list[Formula]] = WeakKeyDictionary()


def kept_preferences(case: Case) -> list[Formula]:
    """The tests that can be met together, taken in order. An assignment's own numbers may rule some out."""
    if case not in _kept:
        _kept[case] = _attainable(case) if case.spec.prefer else []
    return _kept[case]


def _attainable(case: Case) -> list[Formula]:
    sample = fair_sample(case)
    if not (size := batch_size(sample)):
        return []
    kept, left = [], np.ones(size, dtype=bool)
    for test in case.spec.prefer:
        meeting = left & holds([test], sample)
        if meeting.sum() > LEAST_LEFT * len(left):
            kept.append(test)
            left = meeting
    return kept
