"""A centrifugal governor, as a file describes it."""

from typing import Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict, Wording
from grader.machines.governor.solver import Bar, Governor
from grader.machines.numbers import Numbers
from grader.machines.quantities import Acceleration, Force, Length, Mass, Stiffness
from grader.machines.space.spec import PartName
from grader.machines.spec import GRAVITY, ZERO, FigureSpec, MachineSpec, Solved
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Values

GOVERNOR = "governor"
_UNSTABLE = Message(
    "unstable-governor", "the governor is unstable: its speed of equilibrium falls as the balls move out."
)


class BarSpec(Strict):
    """A light bar from a pin to a ball."""

    length: Length
    offset: Length = ZERO
    """From the axis to the pin. It is negative for bars that cross the axis."""

    def bar(self, numbers: Numbers, key: str) -> Bar:
        """The bar as the solver takes it."""
        return Bar(
            numbers.positive(self.length, f"{key}.length"), numbers.signed(self.offset, f"{key}.offset")
        )


class SpringSpec(Strict):
    """A spring that presses down on the sleeve."""

    force: Force
    """At the first of the radii."""
    stiffness: Stiffness


class GovernorFigure(FigureSpec):
    """The labels of the figure."""

    ball: Wording | None = None
    sleeve: Wording | None = None
    spring: Wording | None = None
    speed: Wording | None = None
    radius: Wording | None = None
    arm: Wording | None = None
    arm_offset: Wording | None = None
    arm_angle: Wording | None = None
    link: Wording | None = None
    link_offset: Wording | None = None
    link_angle: Wording | None = None
    sleeve_arm: Wording | None = None


class Running(NamedTuple):
    """A solved governor, and the radii that it was solved at."""

    governor: Governor
    radii: dict[str, Array]


class GovernorSpec(MachineSpec):
    """A machine of the kind `governor`."""

    kind: Literal["governor"]
    arms: BarSpec
    links: BarSpec | None = None
    sleeve_arms: Length | None = None
    """With these, the arms stand upright, and each is one bell crank with its sleeve arm."""
    ball: Mass
    balls: int = Field(2, ge=1)
    ball_weight: bool = True
    sleeve: Mass = ZERO
    spring: SpringSpec | None = None
    friction: Force = ZERO
    radii: dict[PartName, Length] = Field(min_length=1)
    gravity: Acceleration = GRAVITY
    figure: GovernorFigure | None = None

    output_units = {
        "rad/s": "speed rising_speed falling_speed range range_with_friction",
        "m": "radius lift height",
        "rad": "arm_angle link_angle",
        "N": "controlling_force spring_force",
        "": "insensitiveness sensitiveness",
    }

    def solve(self, values: Values, size: int) -> Solved[Running]:
        """The speeds at each radius, with and without friction, and the range from the first radius to the last."""
        numbers, outputs = Numbers(values, size), dict[str, Array]()
        radii = {name: numbers.positive(radius, f"radii.{name}") for name, radius in self.radii.items()}
        governor = self._governor(numbers, next(iter(radii.values())))
        with np.errstate(all="ignore"):
            for name, radius in radii.items():
                own = self._at(governor, radius)
                numbers.refuse(
                    ~governor.reaches(radius),
                    Message(
                        "out-of-reach", 'the bars cannot hold the balls at the radius "{name}"', name=name
                    ),
                )
                numbers.refuse(
                    np.isnan(own["speed"]),
                    Message("no-equilibrium", 'no speed holds the balls at the radius "{name}"', name=name),
                )
                outputs |= {f"{name}.{quantity}": value for quantity, value in own.items()}
            first, last = next(iter(radii)), next(reversed(radii))
            slow, fast = outputs[f"{first}.speed"], outputs[f"{last}.speed"]
            outputs |= {
                f"{GOVERNOR}.range": fast - slow,
                f"{GOVERNOR}.range_with_friction": outputs[f"{last}.rising_speed"]
                - outputs[f"{first}.falling_speed"],
                f"{GOVERNOR}.sensitiveness": 2 * (fast - slow) / (fast + slow),
            }
        notes = [_UNSTABLE] if ((fast - slow) * (radii[last] - radii[first]) < 0).any() else []
        return Solved(Running(governor, radii), outputs, numbers.faults, np.zeros(size, dtype=bool), notes)

    def _governor(self, numbers: Numbers, first_radius: Array) -> Governor:
        return Governor(
            arm=self.arms.bar(numbers, "arms"),
            link=self.links.bar(numbers, "links") if self.links else None,
            sleeve_arm=numbers.positive(self.sleeve_arms, "sleeve_arms") if self.sleeve_arms else None,
            balls=self.balls,
            ball=numbers.positive(self.ball, "ball"),
            sleeve=numbers.not_negative(self.sleeve, "sleeve"),
            gravity=numbers.not_negative(self.gravity, "gravity"),
            balls_have_weight=self.ball_weight,
            spring_force=numbers.signed(self.spring.force if self.spring else ZERO, "spring.force"),
            spring_stiffness=numbers.not_negative(
                self.spring.stiffness if self.spring else ZERO, "spring.stiffness"
            ),
            first_radius=first_radius,
            friction=numbers.not_negative(self.friction, "friction"),
        )

    def _at(self, governor: Governor, radius: Array) -> dict[str, Array]:
        speed, rising, falling = (governor.speed(radius, sense) for sense in (0, 1, -1))
        own = {
            "radius": radius,
            "lift": governor.lift(radius),
            "arm_angle": governor.arm.angle(radius),
            "controlling_force": governor.controlling_force(radius),
            "speed": speed,
            "rising_speed": rising,
            "falling_speed": falling,
            "insensitiveness": (rising - falling) / speed,
        }
        if not self.sleeve_arms:
            own["height"] = governor.height(radius)
        if governor.link:
            own["link_angle"] = governor.link.angle(radius)
        if self.spring:
            own["spring_force"] = governor.spring_force + governor.spring_stiffness * own["lift"]
        return own

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.links and self.sleeve_arms:
            raise InvalidValue(Message("invalid-governor", 'give either "links" or "sleeve_arms"'))
        if not (self.links or self.sleeve_arms) and self.model_fields_set & {"sleeve", "spring", "friction"}:
            raise InvalidValue(
                Message("invalid-governor", 'add the "links" or the "sleeve_arms" that lift the sleeve')
            )
        if GOVERNOR in self.radii:
            raise InvalidValue(Message("name-taken", 'the name "{name}" is taken: rename one', name=GOVERNOR))
        return self
