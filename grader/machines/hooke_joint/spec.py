"""Hooke's joint, as a problem file describes it."""

from typing import Literal

import numpy as np

from grader.files.fields import Wording
from grader.machines.formula import Formula
from grader.machines.frames.solver import Rates
from grader.machines.hooke_joint.solver import Joint, solve_joint
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.notation.numeric import Values, spread


class HookeJointFigure(FigureSpec):
    """The labels of the joint's figure."""

    shaft_angle: Wording | None = None
    input: Wording | None = None
    output: Wording | None = None


class HookeJointSpec(MachineSpec):
    """A machine of the kind `hooke-joint`."""

    kind: Literal["hooke-joint"]
    shaft_angle: Formula
    angle: Formula
    speed: Formula = ZERO
    acceleration: Formula = ZERO
    figure: HookeJointFigure | None = None

    def solve(self, values: Values, size: int) -> Solved[Joint]:
        """The output shaft's motion, and the extremes of its speed."""
        formulas = (self.shaft_angle, self.angle, self.speed, self.acceleration)
        shaft_angle, angle, speed, acceleration = (spread(scalar(each, values), size) for each in formulas)
        joint = solve_joint(shaft_angle, Rates(angle, speed, acceleration))
        outputs = {
            "output.angle": joint.output.value,
            "output.speed": joint.output.first,
            "output.acceleration": joint.output.second,
            "output.greatest_speed": joint.greatest_ratio * np.abs(speed),
            "output.least_speed": joint.least_ratio * np.abs(speed),
            "output.fluctuation": joint.greatest_ratio - joint.least_ratio,
        }
        return Solved(joint, outputs, joint.faults, joint.near_singular)
