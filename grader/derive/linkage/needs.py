"""`Needs`: how much of a linkage the chosen answers depend on. The rest is left off the sheet."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.derive.draft import Draft
from grader.derive.linkage.mechanism import Mechanism
from grader.derive.linkage.offers import ACCELERATIONS, CYCLE, DYNAMICS, FORCES, RELEASE
from grader.derive.terms import Sum
from grader.notation.tree import names_in


class Needs(NamedTuple):
    """Each flag stands for all the data of its sort."""

    speeds: bool
    accelerations: bool
    """The drivers' accelerations, or their efforts."""
    masses: bool
    inertias: bool
    loads: bool
    end: bool
    """The position that a released mechanism moves to."""
    cycle: bool
    """That the driver makes whole turns."""


def needs_of(draft: Draft, mechanism: Mechanism, needed: set[str]) -> Needs:
    """What the answers need, from the givens and steps that they are worked out from."""

    def uses(values: Iterable[Sum | None]) -> bool:
        return any(name in needed for value in values if value for name in names_in(value.tree))

    drivers, parts = mechanism.drivers.values(), {offer.part for offer in draft.asked}
    speeds = uses(driver.speed for driver in drivers)
    inertias = uses(mass.inertia for mass in mechanism.masses.values() if mass.is_stated)
    masses = inertias or DYNAMICS in parts or uses(mass.mass for mass in mechanism.masses.values())
    accelerations = bool(parts & {ACCELERATIONS, RELEASE}) or (FORCES in parts and masses)
    is_pushed = accelerations and any(driver.effort is not None for driver in drivers)
    loads = [mechanism.gravity, *(each for load in mechanism.loads for each in (load.force, load.torque))]
    loads += [each for spring in mechanism.springs.values() for each in (spring.stiffness, spring.damping)]
    is_loaded = is_pushed or FORCES in parts or uses(loads)
    has_masses = bool(mechanism.masses) and (masses or is_pushed)
    return Needs(
        speeds, accelerations, has_masses, inertias or is_pushed, is_loaded, RELEASE in parts, CYCLE in parts
    )


def trim(draft: Draft, needs: Needs) -> None:
    """Take out of the machine what no answer depends on."""
    machine = draft.machine
    kept = {
        "speed": needs.speeds,
        **dict.fromkeys(("acceleration", "effort"), needs.accelerations),
        **dict.fromkeys(("mass", "centre_of_mass"), needs.masses),
        **dict.fromkeys(("loads", "springs", "dampers"), needs.loads),
        "inertia": needs.inertias,
        "gravity": needs.loads and needs.masses,
        "until": needs.end,
    }
    for part in machine, *machine["links"].values(), *machine["drivers"].values():
        for key in [key for key, value in part.items() if not value or not kept.get(key, True)]:
            del part[key]
