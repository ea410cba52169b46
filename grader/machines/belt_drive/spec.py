"""A belt drive as a problem file describes it."""

from collections.abc import Iterator
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.belt_drive.solver.drive import Drive
from grader.machines.belt_drive.solver.grip import tension_ratio
from grader.machines.belt_drive.solver.path import Pulley, checks, path_round
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, AngularSpeed, Force, Length, MassPerLength, Power, PureNumber
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, check_listed, check_one_of, numbers
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, ShapeError, Values, spread

_ROUNDING = 1e-12


class PulleySpec(Strict):
    """A pulley on a fixed axis."""

    diameter: Length
    at: Length = Formula.parse("[0, 0]")
    turns: Literal["cw", "ccw"] = "cw"
    idler: bool = False

    def pulley(self, values: Values, size: int) -> Pulley:
        """The pulley as the solver takes it."""
        centre = spread(self.at(values), size)
        if centre.shape[:-1] != (2,):
            raise ShapeError(
                Message("wrong-shape", '"{formula}" must be a place, written [x, y]', formula=self.at.text)
            )
        (diameter,) = numbers(values, size, self.diameter)
        return Pulley(centre[0] + 1j * centre[1], diameter / 2, 1 if self.turns == "ccw" else -1)


class PulleyLabels(Strict):
    """The labels of a pulley."""

    label: Wording | None = None
    diameter: Wording | None = None


class BeltFigure(FigureSpec):
    """The labels of a belt drive's figure."""

    pulleys: dict[str, PulleyLabels] = Field(default_factory=dict)
    centres: Wording | None = None
    speed: Wording | None = None
    groove_angle: Wording | None = None


class BeltDriveSpec(MachineSpec):
    """A machine of the kind `belt-drive`."""

    kind: Literal["belt-drive"]
    pulleys: dict[str, PulleySpec]
    speed: AngularSpeed
    friction: PureNumber
    tight: Force | None = None
    initial_tension: Force | None = None
    groove_angle: Angle = Formula.parse("180°")
    mass_per_length: MassPerLength = ZERO
    power: Power | None = None
    figure: BeltFigure | None = None

    output_units = {
        "m": "length",
        "m/s": "speed best_speed",
        "rad": "wrap",
        "rad/s": "omega best_omega",
        "N": "tight slack centrifugal initial_tension shaft_load",
        "N*m": "torque",
        "W": "power greatest_power",
        "": "ratio needed",
    }

    def solve(self, values: Values, size: int) -> Solved[Drive]:
        """The belt's path, and its tensions and power when it is about to slip."""
        limit = self.tight or self.initial_tension or ZERO
        omega, friction, groove, mass, tension = numbers(
            values, size, self.speed, self.friction, self.groove_angle, self.mass_per_length, limit
        )
        pulleys = {name: pulley.pulley(values, size) for name, pulley in self.pulleys.items()}
        with np.errstate(all="ignore"):
            path = path_round(pulleys)
            ratios = [tension_ratio(path.wrap(name), friction, groove_angle=groove) for name in self._loaded]
            radius, share = pulleys[self._loaded[0]].radius, 1 if self.tight else 0.5
            drive = Drive(path, radius, omega * radius, np.min(ratios, axis=0), groove, mass, tension, share)
            outputs = _of_the_belt(drive) | self._of_the_pulleys(drive)
            faults = [*checks(path), *_checks(drive, friction)]
            if self.power:
                (wanted,) = numbers(values, size, self.power)
                outputs["belt.needed"] = np.ceil(wanted / outputs["belt.power"] * (1 - _ROUNDING))
                faults.append(
                    (~(wanted > 0), Message("impossible-belt", "the power must be greater than zero"))
                )
        return Solved(drive, outputs, first_faults(faults), np.zeros(size, dtype=bool))

    @property
    def _loaded(self) -> list[str]:
        """The driving pulley and the driven one."""
        return [name for name, pulley in self.pulleys.items() if not pulley.idler]

    def _of_the_pulleys(self, drive: Drive) -> dict[str, Array]:
        """The belt is slack from the driving pulley to the driven one, and tight on its way back."""
        path, best, outputs = drive.path, drive.best_speed(), dict[str, Array]()
        tight, slack = (side - drive.centrifugal(drive.speed) for side in drive.tensions(drive.speed))
        arriving = tight
        for name, pulley in path.pulleys.items():
            leaving = arriving if self.pulleys[name].idler else slack if name == self._loaded[0] else tight
            load = leaving * path.leaving[name].heading - arriving * path.arriving[name].heading
            outputs |= {
                f"{name}.wrap": path.wrap(name),
                f"{name}.omega": drive.speed / pulley.radius,
                f"{name}.best_omega": best / pulley.radius,
                f"{name}.torque": np.abs(leaving - arriving) * pulley.radius,
                f"{name}.shaft_load": np.abs(load),
            }
            arriving = leaving
        return outputs | {"belt.best_speed": best, "belt.greatest_power": drive.power(best)}

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if len(self._loaded) != 2 or self._loaded[0] != next(iter(self.pulleys)):
            raise InvalidValue(
                Message(
                    "invalid-belt",
                    'list the driving pulley first, and one driven pulley. Give any others "idler: true"',
                )
            )
        if "belt" in self.pulleys:
            raise InvalidValue(
                Message("name-taken", '"{name}" already names some results: rename that part', name="belt")
            )
        check_one_of(self, "tight", "initial_tension")
        if self.figure:
            check_listed(self.figure.pulleys, self.pulleys, Message("section", "the pulleys"))
        return self


def _of_the_belt(drive: Drive) -> dict[str, Array]:
    tight, slack = drive.tensions(drive.speed)
    return {
        "belt.length": drive.path.length(),
        "belt.speed": drive.speed,
        "belt.ratio": drive.ratio,
        "belt.tight": tight,
        "belt.slack": slack,
        "belt.centrifugal": drive.centrifugal(drive.speed),
        "belt.initial_tension": (tight + slack) / 2,
        "belt.power": drive.power(drive.speed),
    }


def _checks(drive: Drive, friction: Array) -> Iterator[tuple[Flags, Message]]:
    """Each is written as what must hold and then negated, so that a NaN fails it."""
    yield (
        ~((drive.speed > 0) & (friction > 0) & (drive.tension > 0)),
        Message("impossible-belt", "the speed, the friction and the tension must be greater than zero"),
    )
    yield (
        ~((drive.groove_angle > 0) & (drive.groove_angle <= np.pi + _ROUNDING)),
        Message("impossible-belt", "the groove angle must be above 0° and at most 180°"),
    )
    yield ~(drive.mass_per_length >= 0), Message("impossible-belt", "the belt's mass cannot be negative")
    yield (
        ~(drive.speed < drive.lifting_speed()),
        Message("impossible-belt", "the belt is so fast that centrifugal force takes up all its tension"),
    )
