"""`Power`: a driver's effort by virtual power, and the mechanism reduced to that driver."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from grader.derive.linear import Equation, solve_together
from grader.derive.linkage.loads import Loads
from grader.derive.linkage.mechanism import Load
from grader.derive.linkage.rates import ACCELERATIONS, Rates
from grader.derive.terms import ZERO, Sum, dot, formula, norm, total
from grader.messages.message import Message


class Power:
    """The steps for one driver. They use the real velocities if it alone moves, and else imagined ones."""

    def __init__(self, name: str, loads: Loads) -> None:
        self.draft, self.mechanism, self.loads = loads.draft, loads.mechanism, loads
        self.driver = self.mechanism.drivers[name]
        self.turns = self.driver.part not in self.mechanism.guides
        self.mark = self.mechanism.mark(self.driver.part)
        self.effort_unit, self.inertia_unit = ("N*m", "kg*m^2") if self.turns else ("N", "kg")
        self.is_alone = len(self.mechanism.drivers) == 1
        self.speed, self.motion = self.driver.speed, loads.velocities
        if not (self.speed and self.is_alone):
            self._imagine(name)

    def _imagine(self, name: str) -> None:
        why = Message(
            "derived",
            "Imagine a virtual motion in which only this driver moves, at unit speed. A prime marks its velocities.",
        )
        letter, unit = ("ω", "rad/s") if self.turns else ("ṡ", "m/s")
        self.speed = self.draft.always_step(
            f"unit_speed{self.mark}", f"{letter}′_{self.mark}", formula(f"1 {unit}"), unit, why
        )
        driven = {other: self.speed if other == name else ZERO for other in self.mechanism.drivers}
        self.motion = Rates(self.loads.positions, driven, tag="v" if self.is_alone else f"v{self.mark}")

    def _of(self, loads: Iterable[Load]) -> list[Sum]:
        """The power of each force and each torque."""
        powers = []
        for load in loads:
            powers.append(dot(load.force, self.motion.points[load.at]))
            powers.append(load.torque * self.motion.of(load.link) if load.torque else ZERO)
        return [power for power in powers if power]

    def _named(self, name: str, symbol: str) -> tuple[str, str]:
        return (name, symbol) if self.is_alone else (f"{name}{self.mark}", f"{symbol}{self.mark}")

    @cached_property
    def of_loads(self) -> Sum:
        """The power of all that is applied."""
        why = Message("derived", "The joints do no work, so only the applied forces and torques have power.")
        power = self.draft.step(*self._named("power", "P_e"), total(self._of(self.loads.applied)), "W", why)
        forces = [load for load in self.loads.applied if load.link and self._of([load._replace(torque=ZERO)])]
        if forces and not self.motion.tag:
            say = Message(
                "derived",
                "The power of a force is its scalar product with the velocity of its point, not the product of their sizes.",
            )
            force, velocity = forces[0].force, self.motion.points[forces[0].at]
            sense = 1 if self.draft.value(dot(force, velocity)) > 0 else -1
            wrong = (
                total(self._of(self.loads.applied))
                - dot(force, velocity)
                + sense * norm(force) * norm(velocity)
            )
            self.draft.mistake("sizes-multiplied", say, power, wrong)
        return power

    def effort(self, inertia: list[Load]) -> Sum:
        """The torque or the force that the driver applies."""
        of_inertia = self.draft.step(*self._named("inertia_power", "P_i"), total(self._of(inertia)), "W")
        why = Message("derived", "By virtual power, that of the driver and all the others add up to zero.")
        name, letter = ("T", "T") if self.turns else ("P", "P")
        effort = self.draft.step(
            f"{name}{self.mark}",
            f"{letter}_{self.mark}",
            -(self.of_loads + of_inertia) / self.speed,
            self.effort_unit,
            why,
        )
        if effort:
            say = Message(
                "derived",
                "That is what the mechanism exerts on its driver. The driver balances it, so it has the other sign.",
            )
            self.draft.mistake("effort-reversed", say, effort, -effort)
        return effort

    @cached_property
    def reduced_force(self) -> Sum:
        """The effort on the driver that has the same power as the loads."""
        why = Message("derived", "The reduced force has that same power when it acts on the driver.")
        return self.draft.step(*self._named("Q", "Q_r"), self.of_loads / self.speed, self.effort_unit, why)

    @cached_property
    def reduced_inertia(self) -> Sum:
        """The inertia of the driver that has the same kinetic energy as the links."""
        whole, moving = self.twice_the_energy(self.motion), self.twice_the_energy(self.motion, turning=False)
        why = Message(
            "derived", "The reduced inertia gives the driver the kinetic energy of all the links together."
        )
        name = self._named("reduced_inertia", "I_r" if self.turns else "m_r")
        step = self.draft.step(*name, whole / self.speed**2, self.inertia_unit, why)
        if moving and moving != whole:
            say = Message(
                "derived",
                "A link that turns has the kinetic energy $I*ω^2/2$ as well as that of its centre of mass.",
            )
            self.draft.mistake("rotation-energy-left-out", say, step, moving / self.speed**2)
        return step

    def twice_the_energy(self, motion: Rates, *, turning: bool = True) -> Sum:
        """Twice the kinetic energy of a motion: that of the centres of mass and, with `turning`, that about them."""
        masses = self.mechanism.masses
        moving = total(mass.mass * norm(motion.points[mass.centre]) ** 2 for mass in masses.values())
        return moving + total(self.loads.inertias[link] * motion.of(link) ** 2 for link in masses if turning)

    def against(self, other: Rates) -> Sum:
        """Each mass and inertia, times its velocity in this driver's motion, times its rate in another motion."""
        return total(
            mass.mass * dot(self.motion.points[mass.centre], other.points[mass.centre])
            + self.loads.inertias[link] * self.motion.of(link) * other.of(link)
            for link, mass in self.mechanism.masses.items()
        )

    @cached_property
    def inertia_slope(self) -> Sum:
        """How the reduced inertia changes with the driver's position, from the accelerations at a steady speed."""
        steady = _steady(self.motion, dict.fromkeys(self.mechanism.drivers, ZERO))
        gain = self.against(steady)
        why = Message(
            "derived",
            "At a constant speed of the driver, the kinetic energy changes only because the reduced inertia does.",
        )
        unit = "kg*m^2/rad" if self.turns else "kg/m"
        return self.draft.step(
            *self._named("inertia_slope", "I′_r" if self.turns else "m′_r"),
            2 * gain / self.speed**3,
            unit,
            why,
        )

    def acceleration(self, effort: Sum) -> Sum:
        """The driver's acceleration under this effort, by the equation of motion."""
        pushing, inertia = effort + self.reduced_force, self.reduced_inertia
        changing = self.inertia_slope * self.driver.speed**2 / 2 if self.driver.speed else ZERO
        why = Message("derived", "The equation of motion of the driver gives its acceleration.")
        step = self.acceleration_step((pushing - changing) / inertia, why)
        if changing:
            say = Message(
                "derived",
                "The reduced inertia changes with the position, so the equation of motion has a term in the "
                "square of the speed.",
            )
            self.draft.mistake("inertia-taken-as-constant", say, step, pushing / inertia)
        return step

    def acceleration_step(self, value: Sum, why: Message | None = None) -> Sum:
        """The step that is the driver's acceleration."""
        name, letter, unit = ACCELERATIONS.link if self.turns else ACCELERATIONS.travel
        return self.draft.step(f"{name}{self.mark}", f"{letter}_{self.mark}", value, unit, why)


def _steady(velocities: Rates, driven: Mapping[str, Sum]) -> Rates:
    """The accelerations that there would be if the drivers had these."""
    why = Message(
        "derived", "A prime marks the accelerations that there would be if the driver's speed were constant."
    )
    with velocities.draft.passage(why):
        return Rates(velocities.positions, driven, velocities, f"s{velocities.tag}")


def driver_accelerations(powers: Mapping[str, Power], velocities: Rates) -> dict[str, Sum]:
    """Each driver's acceleration: as it is stated, or from the equations of motion of those that state an effort."""
    drivers = velocities.mechanism.drivers
    driven = {name: driver.acceleration for name, driver in drivers.items()}
    efforts = {name: driver.effort for name, driver in drivers.items() if driver.effort is not None}
    if len(drivers) == 1 or not efforts:
        return driven | {name: powers[name].acceleration(effort) for name, effort in efforts.items()}
    steady, equations = _steady(velocities, driven), []
    for name, effort in efforts.items():
        own = powers[name]
        factors = {
            other: own.against(powers[other].motion) / (own.speed * powers[other].speed) for other in efforts
        }
        equations.append(
            Equation(factors, own.against(steady) / own.speed - effort - own.reduced_force, own.effort_unit)
        )
    why = Message(
        "derived",
        "Virtual power gives an equation of motion for each driver. Together they are a system $A*x = b$ in "
        "the accelerations.",
    )
    units = {name: "rad/s^2" if powers[name].turns else "m/s^2" for name in efforts}
    found = solve_together(velocities.draft, "q", equations, units, why)
    return driven | {name: powers[name].acceleration_step(value) for name, value in found.items()}
