"""A lumped vibrating system, as a file describes it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from grader.machines.formula import Formula
from grader.machines.numbers import Numbers
from grader.machines.space.spec import PartName
from grader.machines.spec import ZERO, MachineSpec, Solved, check_listed
from grader.machines.vibration import outputs
from grader.machines.vibration.parts import (
    LEVER,
    OTHER_LABELS,
    DamperSpec,
    DecaySpec,
    ExcitationSpec,
    LeverSpec,
    Link,
    MassSpec,
    RotorSpec,
    ShaftSpec,
    SpringSpec,
    VibrationFigure,
)
from grader.machines.vibration.solver import GROUND, Body, Element, Place, System
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

_BODIES = Message("section", "the bodies")
_NO_MODE = Message("no-vibration", "nothing vibrates: no spring or shaft holds a body that has inertia")
_NO_INERTIA = Message("no-inertia", "a body has no inertia. Leave out the mass or inertia of a light one")
_NO_DAMPER_FITS = Message("no-damper-fits", "no coefficient of the damper gives that decay")


@dataclass(frozen=True)
class Vibrating:
    """A solved system, with the description that its figure is laid out from."""

    spec: "VibrationSpec"
    system: System


class VibrationSpec(MachineSpec):
    """A machine of the kind `vibration`."""

    kind: Literal["vibration"]
    lever: LeverSpec | None = None
    masses: dict[PartName, MassSpec] = {}
    springs: dict[PartName, SpringSpec] = {}
    dampers: dict[PartName, DamperSpec] = {}
    rotors: dict[PartName, RotorSpec] = {}
    shafts: dict[PartName, ShaftSpec] = {}
    excitation: ExcitationSpec | None = None
    decay: DecaySpec | None = None
    figure: VibrationFigure | None = None

    output_units = {
        "rad/s": "frequency damped_frequency",
        "s": "period",
        "": "damping_ratio decrement shape transmissibility spring_factor",
        "kg": "mass",
        "kg*m^2": "inertia",
        "N/m": "stiffness",
        "N*m/rad": "torsional_stiffness",
        "N*s/m": "damping critical_damping",
        "m": "amplitude node last_peak",
        "rad": "swing phase",
        "N": "force",
        "N*m": "torque",
    }
    directions = ("phase",)

    @property
    def bodies(self) -> list[str]:
        """The names of all that moves."""
        return [*([LEVER] if self.lever else []), *self.masses, *self.rotors]

    @property
    def links(self) -> dict[str, Link]:
        """The springs and the dampers."""
        return {**self.springs, **self.dampers}

    def solve(self, values: Values, size: int) -> Solved[Vibrating]:
        """The modes, and the response to any excitation."""
        numbers = Numbers(values, size)
        with np.errstate(all="ignore"):
            system = self._system(numbers)
            if system.modes:
                system = self._with_dampers_found(system, numbers)
            else:
                numbers.refuse(np.True_, _NO_MODE)
            found = self._outputs(system, numbers) if system.modes else {}
        return Solved(Vibrating(self, system), found, numbers.faults, np.zeros(size, dtype=bool))

    def _place(self, body: str, at: Formula | None, numbers: Numbers, key: str) -> Place:
        if body == LEVER and self.lever and at:
            return Place(body, numbers.signed(at, f"{key}.at") / numbers.not_zero(self.lever.end, "lever.to"))
        return Place(body)

    def _system(self, numbers: Numbers) -> System:
        bodies = {LEVER: self.lever.body(numbers)} if self.lever else {}
        for name, part in self.masses.items():
            mass = numbers.not_negative(part.mass, f"masses.{name}.mass") if part.mass else None
            bodies[name] = Body(
                mass, self._place(LEVER, part.at, numbers, f"masses.{name}") if part.at else None
            )
        bodies |= {name: rotor.body(numbers, f"rotors.{name}") for name, rotor in self.rotors.items()}
        system = System.of(bodies, dict(self._elements(numbers)), numbers.size)
        massless = (system.masses <= 0).any(axis=1)
        numbers.refuse(massless, _NO_INERTIA)
        stand_ins = {name: np.where(massless, 1.0, inertia) for name, inertia in system.inertias.items()}
        return replace(system, inertias=stand_ins)

    def _elements(self, numbers: Numbers) -> Iterator[tuple[str, Element]]:
        def ends(link: Link, key: str) -> tuple[Place, Place]:
            first, second = (self._place(body, link.at, numbers, key) for body in link.between)
            return first, second

        none = np.zeros(numbers.size)
        for name, spring in self.springs.items():
            key = f"springs.{name}"
            yield (
                name,
                Element(ends(spring, key), numbers.positive(spring.stiffness, f"{key}.stiffness"), none),
            )
        for name, damper in self.dampers.items():
            key = f"dampers.{name}"
            damping = numbers.not_negative(damper.damping or ZERO, f"{key}.damping")
            yield name, Element(ends(damper, key), none, damping)
        for name, shaft in self.shafts.items():
            yield name, shaft.element(numbers, f"shafts.{name}")

    def _with_dampers_found(self, system: System, numbers: Numbers) -> System:
        """The system with a coefficient for each damper that has a ratio in its place, and then for one with neither."""
        for name, damper in sorted(self.dampers.items(), key=lambda item: item[1].ratio is None):
            if damper.ratio:
                damping = system.damping_for_ratio(
                    name, numbers.not_negative(damper.ratio, f"dampers.{name}.ratio")
                )
            elif not damper.damping and self.decay and self.decay.end:
                start = numbers.positive(self.decay.start, "decay.from")
                share = numbers.positive(self.decay.end, "decay.to") / start
                damping = system.damping_for_decay(
                    name, numbers.count(self.decay.cycles, "decay.cycles"), share
                )
            else:
                continue
            numbers.refuse(~np.isfinite(damping), _NO_DAMPER_FITS)
            system = system.with_damping(name, np.nan_to_num(damping, posinf=0))
        return system

    def _outputs(self, system: System, numbers: Numbers) -> dict[str, Array]:
        found = outputs.of_modes(system, self.bodies, turning=bool(self.rotors))
        found |= outputs.of_shafts(system, self.shafts, numbers)
        found |= outputs.of_dampers(system, self.dampers)
        if self.excitation:
            found |= outputs.of_response(
                system, self.excitation, self.bodies, numbers, turning=bool(self.rotors)
            )
        if self.decay:
            found |= outputs.of_decay(system, self.decay, numbers)
        return found

    def _heavy(self) -> dict[str, str]:
        """For each body that has inertia or moves with one that has, the body that leads them."""
        leaders = {name: name for name in self.bodies}
        leaders |= {name: LEVER for name, part in self.masses.items() if part.at}
        for name, rotor in self.rotors.items():
            leaders[name] = leaders[rotor.geared_to or name]
        own = [name for name, part in self.masses.items() if part.mass]
        own += [name for name, rotor in self.rotors.items() if rotor.inertia]
        if self.lever and (self.lever.mass or self.lever.inertia):
            own.append(LEVER)
        heavy = {leaders[name] for name in own}
        return {name: leader for name, leader in leaders.items() if leader in heavy}

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        self._check_names()
        self._check_lever()
        self._check_inertia()
        self._check_excitation()
        self._check_decay()
        if self.figure:
            parts = [*self.bodies, *self.links, *self.shafts]
            on_lever = [name for name, mass in self.masses.items() if mass.at]
            on_lever += [name for name, link in self.links.items() if link.at]
            check_listed(self.figure.labels, [*parts, *OTHER_LABELS], Message("section", "the parts"))
            measured = [*([LEVER] if self.lever else []), *on_lever, *self.shafts]
            check_listed(
                self.figure.lengths, measured, Message("section", "the shafts and the parts on the lever")
            )
            check_listed(self.figure.motions, self.bodies, _BODIES)
        return self

    def _check_names(self) -> None:
        twists = self.rotors and self.shafts and not (self.lever or self.masses or self.links)
        bounces = self.springs and (self.lever or self.masses) and not (self.rotors or self.shafts)
        if not twists and not bounces:
            raise InvalidValue(
                Message(
                    "invalid-vibration",
                    'list either "rotors" and "shafts", or "springs" with "masses" or a "lever"',
                )
            )
        names = [GROUND, *OTHER_LABELS, *self.bodies, *self.springs, *self.dampers, *self.shafts]
        if repeated := [name for name in names if names.count(name) > 1]:
            raise InvalidValue(
                Message("name-taken", 'the name "{name}" is taken: rename one', name=repeated[0])
            )
        joints: list[Link | ShaftSpec] = [*self.links.values(), *self.shafts.values()]
        for joint in joints:
            check_listed(joint.between, [GROUND, *self.bodies], _BODIES)
            if joint.between[0] == joint.between[1]:
                raise InvalidValue(Message("invalid-vibration", '"between" needs two different bodies'))
        for count, rotor in enumerate(self.rotors.values()):
            if rotor.geared_to:
                check_listed(
                    [rotor.geared_to],
                    [*self.rotors][:count],
                    Message("section", "the rotors listed before it"),
                )

    def _check_lever(self) -> None:
        misplaced = [name for name, link in self.links.items() if bool(link.at) != (LEVER in link.between)]
        misplaced += [name for name, part in self.masses.items() if part.at and not self.lever]
        if misplaced:
            raise InvalidValue(
                Message(
                    "invalid-vibration",
                    '"{name}": "at" is a place on the lever. Give it to each part that is on the lever, and to no other',
                    name=misplaced[0],
                )
            )

    def _check_inertia(self) -> None:
        if not (heavy := self._heavy()):
            raise InvalidValue(
                Message("invalid-vibration", 'give at least one body a "mass" or an "inertia"')
            )
        needed = [body for damper in self.dampers.values() for body in damper.between]
        needed += [
            body
            for shaft in self.shafts.values()
            if "damping" in shaft.model_fields_set
            for body in shaft.between
        ]
        if self.excitation:
            check_listed([self.excitation.on], self.bodies, _BODIES)
            needed.append(self.excitation.on)
        if light := [name for name in needed if name != GROUND and name not in heavy]:
            raise InvalidValue(
                Message(
                    "invalid-vibration",
                    '"{name}" is damped or driven, so it needs a "mass" or an "inertia"',
                    name=light[0],
                )
            )

    def _check_excitation(self) -> None:
        if not (cause := self.excitation):
            return
        if bool(cause.torque) != bool(self.rotors):
            raise InvalidValue(
                Message("invalid-vibration", 'rotors, and only they, are driven by a "torque"')
            )
        if (cause.base or cause.isolate_to) and (self.lever or self.rotors):
            raise InvalidValue(
                Message(
                    "invalid-vibration", '"base" and "isolate_to" are for masses on springs, with no lever'
                )
            )

    def _check_decay(self) -> None:
        unknown = [name for name, damper in self.dampers.items() if not damper.damping and not damper.ratio]
        if len(unknown) != bool(self.decay and self.decay.end):
            raise InvalidValue(
                Message(
                    "invalid-vibration",
                    'give each damper its "damping" or its "ratio". Exactly one has neither if the "decay" has a "to"',
                )
            )
        if self.decay:
            check_listed([self.decay.of], self.bodies, _BODIES)
            if self.rotors or len(set(self._heavy().values())) > 1:
                raise InvalidValue(
                    Message(
                        "invalid-vibration", 'a "decay" is for one mass, or for a lever and what rides on it'
                    )
                )
        elif self.figure and self.figure.peaks:
            raise InvalidValue(Message("invalid-vibration", 'add the "decay" whose "peaks" the figure names'))
