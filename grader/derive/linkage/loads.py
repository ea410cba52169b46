"""`Loads`: the forces that act on a mechanism from outside, and its forces of inertia."""

from functools import cached_property
from typing import NamedTuple

from grader.derive.linkage.mechanism import FRAME, Load, Spring
from grader.derive.linkage.names import point, subscript
from grader.derive.linkage.rates import Rates
from grader.derive.terms import ZERO, Sum, call, degrees, dot, norm, vector
from grader.messages.message import Message
from grader.notation.tree import names_in

# In place of a link, for a force on the pin at a point, such as a spring's.
PIN = ""


class Strained(NamedTuple):
    """The state of a spring or a damper. In torsion, `force` is the torque on its link, and it has no length or axis."""

    length: Sum
    strain: Sum
    rate: Sum
    force: Sum
    axis: Sum = ZERO


class Loads:
    """The steps that give each load as a vector or a torque."""

    def __init__(self, velocities: Rates) -> None:
        self.velocities, self.positions = velocities, velocities.positions
        self.draft, self.mechanism = velocities.draft, velocities.mechanism

    @cached_property
    def constant(self) -> list[Load]:
        """The stated loads and the weights."""
        loads = []
        for load in self.mechanism.loads:
            mark = subscript(load.at)
            loads.append(load._replace(force=self.draft.step(f"load_{mark}", f"F_{mark}", load.force, "N")))
        return [*loads, *self._weights()]

    @cached_property
    def applied(self) -> list[Load]:
        """Those, and the pulls of springs and dampers."""
        loads = list(self.constant)
        for name, spring in self.mechanism.springs.items():
            state, (first, second) = self.springs[name], spring.ends
            if spring.in_torsion:
                ends = ((first, state.force), (second, -state.force))
                loads += [
                    Load(link, self.mechanism.base(link), torque=torque)
                    for link, torque in ends
                    if link != FRAME
                ]
            else:
                loads += [
                    Load(PIN, first, state.force * state.axis),
                    Load(PIN, second, -state.force * state.axis),
                ]
        return loads

    def _weights(self) -> list[Load]:
        loads, gravity = [], self.mechanism.gravity
        for link, mass in self.mechanism.masses.items() if gravity else ():
            mark = self.mechanism.mark(link)
            weight = self.draft.step(f"W{mark}", f"W_{mark}", vector(ZERO, -mass.mass * gravity), "N")
            self.draft.mistake(
                "weights-left-out", Message("derived", "The weights of the links are missing."), weight, ZERO
            )
            loads.append(Load(link, mass.centre, weight))
        return loads

    @cached_property
    def springs(self) -> dict[str, Strained]:
        """The state of each spring and damper."""
        return {
            name: self._twisted(name, spring) if spring.in_torsion else self._stretched(name, spring)
            for name, spring in self.mechanism.springs.items()
        }

    def _stretched(self, name: str, spring: Spring) -> Strained:
        step, mark, (first, second) = self.draft.step, subscript(*spring.ends), spring.ends
        arm = self.positions.arm(first, second)
        length = step(f"l_{mark}", f"l_{mark}", norm(arm), "m")
        axis = step(f"u_{mark}", f"u_{mark}", arm / length)
        rate = step(
            f"ldot_{mark}",
            f"l̇_{mark}",
            dot(axis, self.velocities.points[second] - self.velocities.points[first]),
            "m/s",
        )
        strain = (
            spring.strain
            if spring.free is None
            else step(f"dl_{mark}", f"Δl_{mark}", length - spring.free, "m")
        )
        why = Message(
            "derived", "The tension between {start} and {end} is:", start=point(first), end=point(second)
        )
        force = step(
            f"F_{name}",
            f"F_{'s' if spring.stiffness else 'd'}_{mark}",
            spring.stiffness * strain + spring.damping * rate,
            "N",
            why,
        )
        if spring.free:
            say = Message(
                "derived", "A spring pulls with its stiffness times its stretch, not times its whole length."
            )
            self.draft.mistake("free-length-left-out", say, force, spring.stiffness * length)
        return Strained(length, strain, rate, force, axis)

    def _twisted(self, name: str, spring: Spring) -> Strained:
        step, (link, other), mark = self.draft.step, spring.ends, self.mechanism.mark(spring.ends[0])
        rate, strain = self.velocities.of(link) - self.velocities.of(other), spring.strain
        if spring.free is not None:
            turned = self.positions.angle(link) - self.positions.angle(other) - spring.free
            if self.draft.steps.keys() & set(names_in(turned.tree)):
                turned = call("mod", turned + degrees(180), degrees(360)) - degrees(180)
            strain = step(f"dphi{mark}", f"Δφ_{mark}", turned, "deg")
        torque = -spring.stiffness * strain - spring.damping * rate
        return Strained(
            ZERO,
            strain,
            rate,
            step(f"M_{name}", f"M_{'s' if spring.stiffness else 'd'}{mark}", torque, "N*m"),
        )

    @cached_property
    def inertias(self) -> dict[str, Sum]:
        """Each link's moment of inertia about its centre of mass."""
        marks = {link: self.mechanism.mark(link) for link in self.mechanism.masses}
        return {
            link: self.draft.step(f"I{mark}", f"I_{mark}", self.mechanism.masses[link].inertia, "kg*m^2")
            for link, mark in marks.items()
        }

    def of_inertia(self, accelerations: Rates) -> list[Load]:
        """D'Alembert's force and couple on each link."""
        loads: list[Load] = []
        why = Message(
            "derived",
            "By d'Alembert's principle, each link has a force of inertia at its centre of mass, and a couple.",
        )
        for link, mass in self.mechanism.masses.items():
            mark = self.mechanism.mark(link)
            force = self.draft.step(
                f"Fi{mark}",
                f"F_i{mark}",
                -mass.mass * accelerations.points[mass.centre],
                "N",
                None if any(load.force for load in loads) else why,
            )
            couple = self.draft.step(
                f"Mi{mark}", f"M_i{mark}", -self.inertias[link] * accelerations.of(link), "N*m"
            )
            loads.append(Load(link, mass.centre, force, couple))
            reversed_ = Message(
                "derived",
                "Forces and couples of inertia act against the accelerations, so they have a minus sign.",
            )
            for step in force, couple:
                self.draft.mistake("inertia-reversed", reversed_, step, -step)
                self.draft.mistake(
                    "inertia-left-out",
                    Message("derived", "The links are accelerating, so their inertia cannot be left out."),
                    step,
                    ZERO,
                )
            say = Message(
                "derived",
                "A link with an angular acceleration has a couple of inertia as well as a force, and that is missing.",
            )
            self.draft.mistake("inertia-couples-left-out", say, couple, ZERO)
        return loads
