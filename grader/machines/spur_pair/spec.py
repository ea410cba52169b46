"""A pair of spur gears as a problem file describes it."""

from collections.abc import Iterator
from typing import Literal

import numpy as np

from grader.files.fields import Wording
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, Length, PureNumber
from grader.machines.spec import FigureSpec, MachineSpec, Solved, scalar
from grader.machines.spur_pair.solver import SpurPair, cut_wheel, involute, mesh_pair
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, Values, spread

_ROUNDING = 1e-9


class SpurPairFigure(FigureSpec):
    """The labels of a spur pair's figure."""

    pressure_angle: Wording | None = None
    """Without one, the angle is marked φ."""


class SpurPairSpec(MachineSpec):
    """A machine of the kind `spur-pair`."""

    kind: Literal["spur-pair"]
    module: Length
    teeth: tuple[PureNumber, PureNumber]
    pressure_angle: Angle = Formula.parse("20°")
    addendum: PureNumber = Formula.parse("1")
    dedendum: PureNumber = Formula.parse("1.25")
    centre_distance: Length | None = None
    figure: SpurPairFigure | None = None

    output_units = {
        "m": (
            "centre_distance circular_pitch base_pitch tooth_thickness clearance backlash approach_length "
            "recess_length path_of_contact arc_of_action pitch_radius base_radius tip_radius root_radius "
            "working_radius tip_thickness"
        ),
        "rad": "working_pressure_angle approach_angle recess_angle",
        "": "ratio contact_ratio interference least_teeth buildable teeth",
    }

    def solve(self, values: Values, size: int) -> Solved[SpurPair]:
        """The gears' circles and their action. A pair that cannot be built counts as near singular."""
        written = (self.module, self.pressure_angle, self.addendum, self.dedendum, *self.teeth)
        module, angle, addendum, dedendum, *teeth = (spread(scalar(f, values), size) for f in written)
        with np.errstate(all="ignore"):
            driver, driven = (cut_wheel(module, count, angle, addendum, dedendum) for count in teeth)
            standard = driver.pitch_radius + driven.pitch_radius
            distance = (
                spread(scalar(self.centre_distance, values), size) if self.centre_distance else standard
            )
            pair = mesh_pair(driver, driven, distance)
            faults = first_faults(_checks(pair, module, angle, addendum, dedendum))
            outputs = _outputs(pair, module, angle, addendum)
        return Solved(pair, outputs, faults, outputs["pair.buildable"] == 0)

    def wrong_unit(self, place: Place, unit: str) -> Message | None:
        """A tooth's heights look like lengths, but are not."""
        if place[0] not in ("addendum", "dedendum"):
            return None
        return Message(
            "wrong-unit", "cannot be in {unit}. Give it in modules, with no unit: 1 is one module.", unit=unit
        )


def _checks(
    pair: SpurPair, module: Array, angle: Array, addendum: Array, dedendum: Array
) -> Iterator[tuple[Flags, Message]]:
    """Each test is written as what must hold and then negated, so that a NaN fails it."""
    teeth = np.array([pair.driver.teeth, pair.driven.teeth])
    whole = (teeth >= 1) & (np.abs(teeth - np.rint(teeth)) < _ROUNDING)
    apart = pair.centre_distance >= (pair.driver.pitch_radius + pair.driven.pitch_radius) * (1 - _ROUNDING)
    yield ~(module > 0), Message("impossible-pair", "the module must be greater than zero")
    yield (
        ~(whole[0] & whole[1]),
        Message("impossible-teeth", "each gear needs a positive whole number of teeth"),
    )
    yield (
        ~((angle > 0) & (angle < np.pi / 2)),
        Message("impossible-pair", "the pressure angle must be between 0° and 90°"),
    )
    yield (
        ~((addendum > 0) & (dedendum >= addendum)),
        Message("impossible-pair", "the addendum must be greater than zero, and the dedendum no smaller"),
    )
    yield (
        ~(teeth.min(axis=0) > 2 * dedendum),
        Message("impossible-teeth", "a gear has too few teeth to have a root circle"),
    )
    yield (
        ~apart,
        Message(
            "impossible-pair", "the teeth jam: the centre distance is less than the sum of the pitch radii"
        ),
    )
    yield (
        ~(pair.length("start", "end") > 0),
        Message("impossible-pair", "the teeth do not touch: the centre distance is too great"),
    )


def _outputs(pair: SpurPair, module: Array, angle: Array, addendum: Array) -> dict[str, Array]:
    driver, driven, distance = pair.driver, pair.driven, pair.centre_distance
    rolling = pair.points["pitch"].real
    turned = pair.approach_angle + pair.recess_angle
    pointed = np.minimum(driver.tip_thickness, driven.tip_thickness) <= 0
    of_pair = {
        "ratio": (distance - rolling) / rolling,
        "centre_distance": distance,
        "working_pressure_angle": pair.working_angle,
        "circular_pitch": 2 * np.pi * driver.pitch_radius / driver.teeth,
        "base_pitch": 2 * np.pi * driver.base_radius / driver.teeth,
        "tooth_thickness": np.pi * module / 2,
        "clearance": distance - driver.tip_radius - driven.root_radius,
        "backlash": np.round(2 * distance * (involute(pair.working_angle) - involute(angle)), 14) + 0.0,
        "approach_length": pair.length("start", "pitch"),
        "recess_length": pair.length("pitch", "end"),
        "path_of_contact": pair.length("start", "end"),
        "arc_of_action": rolling * turned,
        "contact_ratio": pair.contact_ratio,
        "interference": pair.interferes,
        "least_teeth": np.ceil(2 * addendum / np.sin(angle) ** 2 - _ROUNDING),
        "buildable": ~pair.interferes & ~pointed & (pair.contact_ratio > 1),
    }
    outputs = {f"pair.{name}": np.asarray(value, dtype=float) for name, value in of_pair.items()}
    for name, wheel, radius in (("driver", driver, rolling), ("driven", driven, distance - rolling)):
        share = driver.teeth / wheel.teeth
        own = wheel._asdict() | {
            "working_radius": radius,
            "approach_angle": pair.approach_angle * share,
            "recess_angle": pair.recess_angle * share,
        }
        outputs |= {f"{name}.{key}": value for key, value in own.items()}
    return outputs
