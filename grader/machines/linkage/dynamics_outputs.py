"""The outputs of a linkage's springs and dampers, its energy and its equation of motion."""

from functools import cache, partial

from grader.machines.linkage.outputs import Recipes, under
from grader.machines.linkage.solver.dynamics import inertia_between, potential_energy, reduced
from grader.machines.linkage.solver.model import Real, Spring, Turn, where_solved
from grader.machines.linkage.solver.motion import Motion
from grader.machines.linkage.solver.release import equilibrium, final_speed
from grader.machines.linkage.solver.springs import extent, spring_energy, tension


def dynamics_outputs(motion: Motion) -> Recipes:
    """There are none unless the linkage has masses, springs or dampers."""
    linkage = motion.linkage
    if not (linkage.masses or linkage.springs):
        return {}
    recipes = under(
        "energy",
        kinetic=lambda: inertia_between(motion, motion) / 2,
        potential=partial(potential_energy, motion),
    )
    for name, spring in linkage.springs.items():
        recipes |= _spring(motion, name, spring)
    for number, name in enumerate(linkage.drivers):
        recipes |= _driver(motion, number, name)
    return recipes


def _spring(motion: Motion, name: str, spring: Spring) -> Recipes:
    now, pull = partial(extent, motion, spring), partial(tension, motion, spring)
    in_torsion = isinstance(spring.ends, Turn)
    recipes = (
        under(name, torque=lambda: -pull())
        if in_torsion
        else under(name, length=lambda: now().value, force=pull)
    )
    recipes |= under(name, rate=lambda: now().speed)
    if spring.is_damper:
        return recipes | under(name, power=lambda: pull() * now().speed)
    recipes[f"{name}.{'twist' if in_torsion else 'stretch'}"] = lambda: now().value - spring.free
    return recipes | under(name, energy=partial(spring_energy, motion, spring))


def _driver(motion: Motion, number: int, name: str) -> Recipes:
    drivers, terms = motion.linkage.drivers, cache(partial(reduced, motion, number))
    driver = drivers[name]

    def coupling(other: int) -> Real:
        return inertia_between(motion.at_unit_speed(number), motion.at_unit_speed(other))

    recipes = under(
        name,
        reduced_inertia=lambda: terms().inertia,
        reduced_inertia_slope=lambda: terms().slope,
        reduced_force=lambda: terms().force,
        reduced_damping=lambda: terms().damping,
        reduced_stiffness=lambda: terms().stiffness,
    )
    recipes |= {
        f"{name}.reduced_inertia.{other}": partial(coupling, n)
        for n, other in enumerate(drivers)
        if other != name
    }
    if driver.effort is not None:
        recipes |= under(
            name,
            acceleration=lambda: motion.coordinate(driver.coordinate).acceleration,
            effort=partial(where_solved, driver.effort, motion.state),
        )
    if len(drivers) == 1 and (driver.effort is not None or motion.linkage.springs):
        recipes |= under(name, equilibrium=partial(equilibrium, motion))
    if driver.until is not None:
        recipes |= under(name, final_speed=partial(final_speed, motion, driver.until))
    return recipes
