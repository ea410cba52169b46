"""Read a machine's numbers for a batch of variants, and note those that it cannot have."""

import numpy as np

from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults, not_a_number
from grader.machines.spec import scalar
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, Values, spread


class Numbers:
    """The values of a spec's formulas. A faulty one is noted and replaced by 1, so that the rest of the batch is solved.

    `key` is where the formula is in the file, as in `discs.fan.mass`.
    """

    def __init__(self, values: Values, size: int) -> None:
        self.values, self.size = values, size
        self._checks: list[tuple[Flags, Message]] = []

    @property
    def faults(self) -> dict[int, Message]:
        """The first fault that was noted for each variant that has one."""
        return first_faults(self._checks)

    def refuse(self, where: Flags | np.bool_, why: Message) -> None:
        """Note a fault of some variants."""
        self._checks.append((np.broadcast_to(where, self.size), why))

    def signed(self, formula: Formula, key: str) -> Array:
        """A value that may be any number."""
        value = spread(scalar(formula, self.values), self.size)
        return self._unless(~np.isfinite(value), value, not_a_number(key))

    def positive(self, formula: Formula, key: str) -> Array:
        """A value that must be greater than zero."""
        value = self.signed(formula, key)
        return self._unless(
            value <= 0, value, Message("not-positive", '"{key}" must be greater than zero', key=key)
        )

    def not_negative(self, formula: Formula, key: str) -> Array:
        """A value that must be zero or more."""
        value = self.signed(formula, key)
        return self._unless(value < 0, value, Message("negative", '"{key}" cannot be negative', key=key))

    def not_zero(self, formula: Formula, key: str) -> Array:
        """A value that may have either sign."""
        value = self.signed(formula, key)
        return self._unless(value == 0, value, Message("zero", '"{key}" cannot be zero', key=key))

    def count(self, formula: Formula, key: str) -> Array:
        """A whole number, 1 or more."""
        value = self.positive(formula, key)
        return self._unless(
            value % 1 != 0, value, Message("not-whole", '"{key}" must be a whole number', key=key)
        )

    def bore(self, formula: Formula, diameter: Array, key: str) -> Array:
        """The inner diameter of a tube."""
        value = self.not_negative(formula, key)
        self.refuse(
            value >= diameter, Message("bore-too-wide", '"{key}" must be less than the diameter', key=key)
        )
        return np.where(value < diameter, value, 0)

    def _unless(self, faulty: Flags, value: Array, why: Message) -> Array:
        self.refuse(faulty, why)
        return np.where(faulty, 1.0, value)
