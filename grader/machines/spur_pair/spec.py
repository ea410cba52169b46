"""A pair of involute gears, or a pinion and its rack, as a problem file describes it."""

from collections.abc import Iterator
from typing import Annotated, Literal, Self

import numpy as np
from pydantic import BeforeValidator, model_validator

from grader.files.fields import Wording, as_list
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults
from grader.machines.quantities import Angle, AngularSpeed, Length, Power, PureNumber, Torque
from grader.machines.spec import ZERO, FigureSpec, MachineSpec, Solved, scalar
from grader.machines.spur_pair.outputs import ROUNDING, Duty, pair_outputs
from grader.machines.spur_pair.solver.cutting import Wheel, skewed_rack
from grader.machines.spur_pair.solver.meshing import (
    Rack,
    SpurPair,
    mesh_pair,
    tight_distance,
    with_shortened_tips,
)
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, Values, spread

# In modules. Shifts are published to three or four decimals, so a distance may be this much too short for them.
_ROUNDED_SHIFT = 1e-3

ForEachGear = Annotated[tuple[PureNumber, ...], BeforeValidator(as_list)]
_Checks = Iterator[tuple[Flags, Message]]
"""Each test is written as what must hold and then negated, so that a NaN fails it."""


class SpurPairFigure(FigureSpec):
    """What a pair's figure shows, and its labels."""

    view: Literal["circles", "teeth", "shift", "helix"] = "circles"
    pressure_angle: Wording | None = None
    """Without one, the angle is marked φ."""


class SpurPairSpec(MachineSpec):
    """A machine of the kind `spur-pair`."""

    kind: Literal["spur-pair"]
    module: Length
    teeth: ForEachGear
    rack: bool = False
    """Whether the driver's mate is a rack."""
    pressure_angle: Angle = Formula.parse("20°")
    addendum: PureNumber = Formula.parse("1")
    dedendum: PureNumber = Formula.parse("1.25")
    shift: ForEachGear = ()
    shorten_tips: bool = False
    centre_distance: Length | None = None
    helix_angle: Angle | None = None
    """Positive if the driver is right-handed."""
    face_width: Length | None = None
    speed: AngularSpeed | None = None
    torque: Torque | None = None
    power: Power | None = None
    figure: SpurPairFigure | None = None

    output_units = {
        "m": (
            "centre_distance circular_pitch base_pitch tooth_thickness clearance backlash approach_length "
            "recess_length path_of_contact arc_of_action pitch_radius base_radius tip_radius root_radius "
            "working_radius tip_thickness base_thickness pitch_thickness working_thickness greatest_addendum "
            "greatest_approach greatest_recess transverse_module axial_pitch lead"
        ),
        "rad": "working_pressure_angle approach_angle recess_angle transverse_pressure_angle base_helix_angle",
        "": (
            "ratio contact_ratio interference least_teeth buildable teeth least_pinion least_shift undercut "
            "shift_sum overlap_ratio total_contact_ratio virtual_teeth"
        ),
        "rad/s": "speed",
        "m/s": "pitch_line_speed approach_sliding recess_sliding",
        "N": "force tangential_force radial_force axial_force normal_force",
        "N*m": "torque",
        "W": "power",
    }

    @model_validator(mode="after")
    def _keys_go_together(self) -> Self:
        if len(self.teeth) != (1 if self.rack else 2):
            raise InvalidValue(
                Message(
                    "invalid-pair",
                    "give the `teeth` of both gears, as in [20, 50], or only the pinion's with `rack: true`",
                )
            )
        if self.shift and len(self.shift) != len(self.teeth):
            raise InvalidValue(Message("invalid-pair", "give one `shift` for each gear, as in [0.4, 0]"))
        if self.power and (self.torque or not self.speed):
            raise InvalidValue(Message("invalid-pair", "give either `torque`, or `power` and `speed`"))
        if self.rack and self.figure and self.figure.view in ("shift", "helix"):
            raise InvalidValue(Message("invalid-pair", "a rack is drawn only with `view: teeth`"))
        return self

    @property
    def mesh_name(self) -> str:
        """What the outputs of the mesh are under."""
        return "rack" if self.rack else "pair"

    def solve(self, values: Values, size: int) -> Solved[SpurPair]:
        """The gears' sizes, their action and their loads. A pair that cannot be built counts as near singular."""

        def number(formula: Formula | None) -> Array | None:
            return spread(scalar(formula, values), size) if formula else None

        written = (self.module, self.pressure_angle, self.helix_angle or ZERO)
        module, angle, helix = (spread(scalar(formula, values), size) for formula in written)
        with np.errstate(all="ignore"):
            speed, power, distance = number(self.speed), number(self.power), number(self.centre_distance)
            torque = power / speed if power is not None and speed is not None else number(self.torque)
            duty = Duty(number(self.face_width), speed, torque)
            as_cut = driver, driven = self._cut(module, angle, helix, values)
            tight = tight_distance(driver, driven)
            if self.shorten_tips and isinstance(driven, Wheel):
                driver, driven = with_shortened_tips(driver, driven, tight)
            pair = mesh_pair(driver, driven, tight if distance is None else distance)
            checks = [*_tool_checks(angle, helix, *as_cut), *_mesh_checks(pair, tight), *_duty_checks(duty)]
            outputs = pair_outputs(pair, as_cut, duty, is_helical=bool(self.helix_angle))
        return Solved(pair, outputs, first_faults(checks), outputs[f"{self.mesh_name}.buildable"] == 0)

    def _cut(self, module: Array, angle: Array, helix: Array, values: Values) -> tuple[Wheel, Wheel | Rack]:
        cutter = skewed_rack(module, angle, helix)
        addenda, dedenda = (_heights(formula, values) * module for formula in (self.addendum, self.dedendum))
        shifts = [scalar(formula, values) * module for formula in self.shift or (ZERO, ZERO)]
        wheels = [
            Wheel(cutter, spread(scalar(teeth, values), len(module)), shifts[n], addenda[n], dedenda[n])
            for n, teeth in enumerate(self.teeth)
        ]
        return wheels[0], Rack(addenda[1], dedenda[1]) if self.rack else wheels[1]

    def wrong_unit(self, place: Place, unit: str) -> Message | None:
        """A tooth's heights and its shift look like lengths, but are not."""
        if place[0] not in ("addendum", "dedendum", "shift"):
            return None
        return Message(
            "wrong-unit", "cannot be in {unit}. Give it in modules, with no unit: 1 is one module.", unit=unit
        )


def _heights(formula: Formula, values: Values) -> Array:
    """The driver's and its mate's, from one number for both or a list of the two."""
    heights = formula(values)
    return heights if heights.shape[:-1] == (2,) else np.array([scalar(formula, values)] * 2)


def _tool_checks(angle: Array, helix: Array, driver: Wheel, driven: Wheel | Rack) -> _Checks:
    wheels = [gear for gear in (driver, driven) if isinstance(gear, Wheel)]
    yield ~(driver.cutter.module > 0), Message("impossible-pair", "the module must be greater than zero")
    for wheel in wheels:
        yield (
            ~((wheel.teeth >= 1) & (np.abs(wheel.teeth - np.rint(wheel.teeth)) < ROUNDING)),
            Message("impossible-teeth", "each gear needs a positive whole number of teeth"),
        )
    yield (
        ~((angle > 0) & (angle < np.pi / 2)),
        Message("impossible-pair", "the pressure angle must be between 0° and 90°"),
    )
    yield ~(np.abs(helix) < np.pi / 2), Message("impossible-pair", "the helix angle must be less than 90°")
    for gear, mate in ((driver, driven), (driven, driver)):
        yield (
            ~((gear.addendum > 0) & (mate.dedendum >= gear.addendum)),
            Message("impossible-pair", "the addendum must be greater than zero, and the dedendum no smaller"),
        )
    for wheel in wheels:
        yield (
            ~(wheel.root_radius > ROUNDING * wheel.cutter.module),
            Message("impossible-teeth", "a gear has too few teeth to have a root circle"),
        )


def _mesh_checks(pair: SpurPair, tight: Array) -> _Checks:
    wheels = [gear for gear in (pair.driver, pair.driven) if isinstance(gear, Wheel)]
    has_flanks = np.all([wheel.tip_radius > wheel.base_radius for wheel in wheels], axis=0)
    yield (
        ~(has_flanks & (tight > 0)),
        Message("impossible-pair", "the shifts are so negative that the teeth cannot mesh"),
    )
    is_shifted = np.any([wheel.shift != 0 for wheel in wheels], axis=0)
    yield (
        ~is_shifted & ~(pair.centre_distance >= tight * (1 - ROUNDING)),
        Message(
            "impossible-pair", "the teeth jam: the centre distance is less than the sum of the pitch radii"
        ),
    )
    yield (
        ~(pair.centre_distance >= tight - _ROUNDED_SHIFT * pair.driver.cutter.module),
        Message("impossible-pair", "the teeth jam: the centre distance is too small for these shifts"),
    )
    yield (
        ~(pair.length("start", "end") > 0),
        Message("impossible-pair", "the teeth do not touch: the centre distance is too great"),
    )


def _duty_checks(duty: Duty) -> _Checks:
    if duty.face_width is not None:
        yield ~(duty.face_width > 0), Message("impossible-pair", "the face width must be greater than zero")
    for size in (duty.speed, duty.torque):
        if size is not None:
            yield (
                ~((size > 0) & (size < np.inf)),
                Message("impossible-pair", "the driver's speed, torque and power must be greater than zero"),
            )
