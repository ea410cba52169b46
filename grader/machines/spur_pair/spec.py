"""A pair of spur gears as a problem file describes it."""

from typing import Literal

import numpy as np

from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.spec import FigureSpec, MachineSpec, Solved, scalar
from grader.machines.spur_pair.solver import SpurPair, cut_wheel, involute, mesh_pair
from grader.notation.numeric import Array, Flags, Values, spread

_ROUNDING = 1e-9


class SpurPairSpec(MachineSpec):
    kind: Literal["spur-pair"]
    module: Formula
    teeth: tuple[Formula, Formula]
    pressure_angle: Formula = Formula.parse("20°")
    addendum: Formula = Formula.parse("1")
    dedendum: Formula = Formula.parse("1.25")
    centre_distance: Formula | None = None
    figure: FigureSpec | None = None

    def solve(self, values: Values, size: int) -> Solved[SpurPair]:
        written = (self.module, self.pressure_angle, self.addendum, self.dedendum, *self.teeth)
        module, angle, addendum, dedendum, *teeth = (spread(scalar(f, values), size) for f in written)
        with np.errstate(all="ignore"):
            driver, driven = (cut_wheel(module, count, angle, addendum, dedendum) for count in teeth)
            standard = driver.pitch_radius + driven.pitch_radius
            distance = (
                spread(scalar(self.centre_distance, values), size) if self.centre_distance else standard
            )
            pair = mesh_pair(driver, driven, distance)
            needs: dict[str, Flags] = {
                "the module must be greater than zero": module > 0,
                "each gear needs a positive whole number of teeth": np.all(
                    [(count >= 1) & (np.abs(count - np.rint(count)) < _ROUNDING) for count in teeth], axis=0
                ),
                "the pressure angle must be between 0° and 90°": (angle > 0) & (angle < np.pi / 2),
                "the addendum must be greater than zero, and the dedendum no smaller": (addendum > 0)
                & (dedendum >= addendum),
                "a gear has too few teeth to have a root circle": np.minimum(*teeth) > 2 * dedendum,
                "the teeth jam: the centre distance is less than the sum of the pitch radii": distance
                >= standard * (1 - _ROUNDING),
                "the teeth do not touch: the centre distance is too great": pair.length("start", "end") > 0,
            }
            outputs = _outputs(pair, module, angle, addendum)
        faults = first_faults((~met, fault) for fault, met in needs.items())
        return Solved(pair, outputs, faults, outputs["pair.buildable"] == 0)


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
