"""A flywheel and its turning-moment diagram, as a problem file describes them."""

from collections.abc import Iterator
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.flywheel.solver import Cycle, Harmonic, Moment
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, AngularSpeed, Inertia, PureNumber, Torque
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, Values, spread

_A_TURN = Formula.parse("360 deg")


def _rows(formulas: list[Formula], values: Values, size: int) -> Array:
    return np.array([spread(scalar(formula, values), size) for formula in formulas])


class HarmonicSpec(Strict):
    """A term sin·sin(order·θ) + cos·cos(order·θ)."""

    order: float = Field(gt=0, le=100)
    sin: Torque = ZERO
    cos: Torque = ZERO


class MomentSpec(Strict):
    """A torque over the cycle: the sum of whichever of these it has."""

    angles: list[Angle] = []
    torques: list[Torque] = []
    constant: Torque = ZERO
    harmonics: list[HarmonicSpec] = []

    def moment(self, cycle: Formula, values: Values, size: int) -> Moment:
        """Its numbers, for a batch."""
        torques = _rows(self.torques or [ZERO, ZERO], values, size) + scalar(self.constant, values)
        harmonics = [Harmonic(one.order, *_rows([one.sin, one.cos], values, size)) for one in self.harmonics]
        return Moment(_rows(self.angles or [ZERO, cycle], values, size), torques, harmonics)

    @model_validator(mode="after")
    def _pairs_up(self) -> Self:
        if len(self.angles) != len(self.torques) or len(self.angles) == 1:
            raise InvalidValue(
                Message("invalid-flywheel", 'list two or more "angles", and as many "torques"')
            )
        return self


class FlywheelFigure(FigureSpec):
    """The axes of a turning-moment diagram."""

    angle: Wording | None = None
    torque: Wording | None = None
    angle_step: Angle | None = None
    torque_step: Torque | None = None


class FlywheelSpec(MachineSpec):
    """A machine of the kind `flywheel`."""

    kind: Literal["flywheel"]
    drive: MomentSpec | None = None
    load: MomentSpec | None = None
    cycle: Angle | None = None
    speed: AngularSpeed
    inertia: Inertia | None = None
    fluctuation: PureNumber | None = None
    figure: FlywheelFigure | None = None

    output_units = {
        "J": "work energy_swing",
        "N*m": "mean_torque",
        "W": "power",
        "rad": "fastest_at slowest_at",
        "kg*m^2": "inertia",
        "": "fluctuation",
        "rad/s": "greatest_speed least_speed",
        "rad/s^2": "greatest_acceleration greatest_retardation",
    }

    def solve(self, values: Values, size: int) -> Solved[Cycle]:
        """The work and the swing of energy over a cycle, and the inertia or the fluctuation that goes with them."""
        lasts = [side.angles[-1] for side in (self.drive, self.load) if side and side.angles]
        length = self.cycle or (lasts[0] if lasts else _A_TURN)
        drive, load = (
            side.moment(length, values, size) if side else None for side in (self.drive, self.load)
        )
        speed, turn = _rows([self.speed, length], values, size)
        with np.errstate(all="ignore"):
            cycle = Cycle(turn, drive, load)
            swing, fastest_at, slowest_at = cycle.extreme_energies()
            own = {"work": cycle.work, "mean_torque": cycle.mean_torque, "power": cycle.work / (turn / speed)}
            own |= {"energy_swing": swing, "fastest_at": fastest_at, "slowest_at": slowest_at}
            own |= self._speeds(cycle, swing, speed, values)
            faults = first_faults([*cycle.checks(), *_checks(speed, own)])
        outputs = {f"flywheel.{name}": spread(value, size) for name, value in own.items()}
        return Solved(cycle, outputs, faults, np.zeros(size, dtype=bool))

    def _speeds(self, cycle: Cycle, swing: Array, speed: Array, values: Values) -> dict[str, Array]:
        """The swing is the difference between the kinetic energies at two speeds whose mean is `speed`."""
        if self.inertia:
            inertia = scalar(self.inertia, values)
            half_range = swing / (2 * inertia * speed)
        elif self.fluctuation:
            half_range = speed * scalar(self.fluctuation, values) / 2
            inertia = 2 * swing / ((speed + half_range) ** 2 - (speed - half_range) ** 2)
        else:
            return {}
        surplus, shortfall = cycle.extreme_torques()
        return {
            "inertia": inertia,
            "fluctuation": 2 * half_range / speed,
            "greatest_speed": speed + half_range,
            "least_speed": speed - half_range,
            "greatest_acceleration": surplus / inertia,
            "greatest_retardation": shortfall / inertia,
        }

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if not self.drive and not self.load:
            raise InvalidValue(
                Message("invalid-flywheel", 'give the torque of the "drive", of the "load" or of both')
            )
        if self.inertia and self.fluctuation:
            raise InvalidValue(
                Message("invalid-flywheel", 'give either "inertia" or "fluctuation": the other one is found')
            )
        return self


def _checks(speed: Array, own: dict[str, Array]) -> Iterator[tuple[Flags, Message]]:
    yield ~(speed > 0), Message("impossible-flywheel", "the mean speed is not positive")
    if "inertia" in own:
        yield (
            ~((own["inertia"] >= 0) & np.isfinite(own["inertia"] + own["fluctuation"])),
            Message("impossible-flywheel", "the inertia or the fluctuation is not positive"),
        )
        yield (
            own["least_speed"] <= 0,
            Message("impossible-flywheel", "the flywheel is so light that the shaft stops"),
        )
