"""A lever, as a file describes it."""

from typing import Literal

import numpy as np

from grader.machines.quantities import Force, Length
from grader.machines.spec import FigureSpec, MachineSpec, Solved, scalar
from grader.messages.message import Message
from grader.notation.numeric import spread

from .solver import effort_for


class LeverSpec(MachineSpec):
    kind: Literal["lever"]
    load: Force
    load_arm: Length
    effort_arm: Length
    figure: FigureSpec | None = None

    output_units = {"N": "force"}

    def solve(self, values, size):
        load, near, far = (
            spread(scalar(f, values), size) for f in (self.load, self.load_arm, self.effort_arm)
        )
        faults = dict.fromkeys(np.flatnonzero(far <= 0).tolist(), Message("no-arm", "the effort has no arm"))
        return Solved(
            (near, far), {"handle.force": effort_for(load, near, far)}, faults, np.zeros(size, bool)
        )
