"""What a student's answer to one item may do for their later ones."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.notation.numeric import Flags


@dataclass(frozen=True)
class CarriedFrom:
    """For one item, what each student's answer may do for later items."""

    usable: Flags
    accepted: Flags
    """Right, give or take rounding. Working on from it never costs anything."""
    explained: Flags
    """Right, carried or a named mistake."""
    declared: Flags
    """A mistake that the problem declares. Only this can carry a zero."""
    worked: Flags
    """Explained, and not by a named mistake that takes no work, such as a zero, a one or a copied given."""
    refused: Flags
    """Answered, but degenerate or out of its domain."""

    def among(self, rows: Sequence[int]) -> "CarriedFrom":
        """The same flags for some of the students."""
        index = np.array(rows, dtype=int)
        return CarriedFrom(**{name: flags[index] for name, flags in vars(self).items()})
