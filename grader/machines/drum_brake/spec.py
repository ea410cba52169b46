"""A drum brake as a problem file describes it."""

from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from grader.files.fields import Strict, Wording
from grader.machines.drum_brake.solver import Band, Brake, Shoe, checks
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, Force, Length, PureNumber, Torque
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, check_one_of, numbers
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

SENSES = {"cw": -1, "ccw": 1}
_NO_LOAD = Message("impossible-brake", "the force or the torque must be greater than zero")


class ShoeSpec(Strict):
    """A shoe, and where the lever's pivot is from the middle of its face."""

    along: Length
    offset: Length = ZERO
    """Towards the drum's centre."""
    arc: Angle = ZERO
    pinned: bool = False


class BandSpec(Strict):
    """A band, bare or lined with blocks, and the moment arms of its ends."""

    wrap: Angle
    arm: Length
    other_arm: Length = ZERO
    blocks: PureNumber | None = None


class BrakeFigure(FigureSpec):
    """The labels of a brake's figure. Each has a usual symbol."""

    turns: Literal["cw", "ccw"] | None = None
    """The sense that an arrow shows, if any."""
    speed: Wording | None = None
    radius: Wording | None = None
    force: Wording | None = None
    lever: Wording | None = None
    angle: Wording | None = None
    along: Wording | None = None
    offset: Wording | None = None
    arm: Wording | None = None
    other_arm: Wording | None = None


class DrumBrakeSpec(MachineSpec):
    """A machine of the kind `drum-brake`."""

    kind: Literal["drum-brake"]
    radius: Length
    friction: PureNumber
    lever: Length
    shoe: ShoeSpec | None = None
    band: BandSpec | None = None
    force: Force | None = None
    torque: Torque | None = None
    width: Length | None = None
    figure: BrakeFigure | None = None

    output_units = {
        "N": "force normal_force friction_force reaction tight slack",
        "N*m": "torque",
        "Pa": "greatest_pressure",
        "m": "friction_radius",
        "": "ratio self_locking locking_friction",
    }

    def solve(self, values: Values, size: int) -> Solved[Brake]:
        """The loads for each sense of rotation. With a given force, a sense in which the brake locks has none."""
        radius, friction, lever, given = numbers(
            values, size, self.radius, self.friction, self.lever, self.force or self.torque or ZERO
        )
        brake, outputs = (
            Brake(radius, friction, lever, self._lining(values, size, radius)),
            dict[str, Array](),
        )
        with np.errstate(all="ignore"):
            for name, sense in SENSES.items():
                loads = brake.loads(sense)
                if self.width:
                    loads["greatest_pressure"] = (
                        brake.greatest_line_load() / numbers(values, size, self.width)[0]
                    )
                basis = loads["force" if self.force else "torque"]
                scale = np.where(basis > 0, given / basis, np.nan)
                outputs |= {f"{name}.{key}": scale * value for key, value in loads.items()}
                outputs[f"{name}.self_locking"] = (loads["force"] <= 0).astype(float)
                outputs[f"{name}.locking_friction"] = brake.locking_friction(sense)
            if isinstance(brake.lining, Band):
                outputs["band.ratio"] = brake.lining.ratio(friction)
            else:
                outputs["shoe.friction_radius"] = loads["torque"] / loads["friction_force"]
            faults = first_faults([*checks(brake), (~(given > 0), _NO_LOAD)])
        return Solved(brake, outputs, faults, np.zeros(size, dtype=bool))

    def _lining(self, values: Values, size: int, radius: Array) -> Shoe | Band:
        if band := self.band:
            wrap, arm, other_arm = numbers(values, size, band.wrap, band.arm, band.other_arm)
            return Band(wrap, arm, other_arm, numbers(values, size, band.blocks)[0] if band.blocks else None)
        assert self.shoe
        along, offset, arc = numbers(values, size, self.shoe.along, self.shoe.offset, self.shoe.arc)
        return Shoe(-along + 1j * (radius - offset), arc, self.shoe.pinned)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        check_one_of(self, "shoe", "band")
        check_one_of(self, "force", "torque")
        return self
