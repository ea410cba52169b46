"""What the solvers share: arrays whose last axis runs over the variants, and the faults found in them."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from grader.messages.message import Message

Array = NDArray[np.float64]
Flags = NDArray[np.bool_]


def first_faults(checks: Iterable[tuple[Flags, Message]]) -> dict[int, Message]:
    """The fault of each variant that fails a check.

    Each check is where it fails and why. A variant that fails several is given the first reason.
    """
    return {row: why for failed, why in reversed([*checks]) for row in np.flatnonzero(failed).tolist()}


def not_finite(*values: Array) -> Flags:
    """The variants in which one of these vectors has no value."""
    return np.asarray(~np.isfinite(np.concatenate(values)).all(axis=0))


def not_a_number(name: str) -> Message:
    """The fault of a part that has such a value."""
    return Message("not-a-number", '"{name}" has a value that is not a number', name=name)
