"""The speed that a mechanism reaches at another position, by work and energy."""

import math

from grader.derive.linkage.mechanism import Spring
from grader.derive.linkage.names import subscript
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.power import Power
from grader.derive.linkage.rates import Rates
from grader.derive.terms import ZERO, Sum, call, degrees, dot, formula, norm, total
from grader.messages.message import Message


def final_speed(name: str, power: Power) -> Sum:
    """The speed of a lone driver at its `until`. Zero if it has none, or if work and energy do not give it."""
    draft, mechanism, driver, start = power.draft, power.mechanism, power.driver, power.loads.positions
    output, is_damped = f"{name}.final_speed", any(spring.damping for spring in mechanism.springs.values())
    if (
        not driver.until
        or is_damped
        or [each.part for each in mechanism.pose] != [driver.part]
        or start.is_iterated
    ):
        return ZERO
    with draft.passage(
        Message("derived", "Solve the final position in the same way. The subscript f marks it.")
    ):
        end = Positions(draft, mechanism, [mechanism.pose[0]._replace(value=driver.until)], start, "f")
    letter, unit = ("ω", "rad/s") if power.turns else ("ṡ", "m/s")
    why = Message(
        "derived",
        "The reduced inertia there needs only the ratios of the velocities, so take the driver's as one unit.",
    )
    speed = draft.always_step("unit_speed_f", f"{letter}′_{power.mark}", formula(f"1 {unit}"), unit, why)
    inertia = power.twice_the_energy(Rates(end, {name: speed}, tag="f")) / speed**2
    inertia = draft.step("final_inertia", "I_r_f" if power.turns else "m_r_f", inertia, power.inertia_unit)
    why = Message("derived", "The work of the driver, the loads and the springs goes into kinetic energy.")
    work = draft.step("work", "W", _work(power, end), "J", why)
    energy, own = power.reduced_inertia * driver.speed**2, float(draft.analysis[output])
    sense = 1 if own > 0 else -1
    step = draft.step("final_speed", f"{letter}_f", sense * call("sqrt", (energy + 2 * work) / inertia), unit)
    if inertia != power.reduced_inertia:
        say = Message(
            "derived", "The reduced inertia changes with the position, so work it out again at the final one."
        )
        draft.mistake(
            "inertia-of-the-start",
            say,
            step,
            sense * call("sqrt", (energy + 2 * work) / power.reduced_inertia),
        )
    # How a wheel with no phase is turned at the end is not known, and that may matter.
    return step if math.isclose(draft.value(step), own, rel_tol=1e-6) else ZERO


def _work(power: Power, end: Positions) -> Sum:
    mechanism, start, driver = power.mechanism, power.loads.positions, power.driver
    work = (driver.effort or ZERO) * (driver.until - mechanism.pose[0].value)
    for load in power.loads.constant:
        work += dot(load.force, end.places[load.at] - start.places[load.at])
        work += load.torque * _turned(load.link, start, end)
    for name, spring in mechanism.springs.items():
        strain = power.loads.springs[name].strain
        work += (
            spring.stiffness
            * (strain**2 - _strain_at(spring, strain, power.loads.springs[name].length, start, end) ** 2)
            / 2
        )
    return work


def _turned(link: str, start: Positions, end: Positions) -> Sum:
    """The angle that a link turns through. One that the steps find is taken to turn less than half a turn."""
    change = end.angle(link) - start.angle(link)
    if start.turns[start.family[link][0]].name in start.draft.steps and not start.mechanism.contacts:
        return call("mod", change + degrees(180), degrees(360)) - degrees(180)
    return change


def _strain_at(spring: Spring, strain: Sum, length: Sum, start: Positions, end: Positions) -> Sum:
    first, second = spring.ends
    if spring.in_torsion:
        mark = start.mechanism.mark(first)
        twist = total([strain, _turned(first, start, end), -_turned(second, start, end)])
        return end.step(f"dphi{mark}", f"Δφ_{mark}", twist, "deg")
    mark = subscript(first, second)
    return end.step(
        f"dl_{mark}", f"Δl_{mark}", strain + norm(end.places[second] - end.places[first]) - length, "m"
    )
