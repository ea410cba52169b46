"""Derive everything that can be asked of a linkage, and describe as much of it as the chosen answers need."""

from functools import partial

from grader.derive.draft import Describe, Description, Draft
from grader.derive.linkage import load_statement, motion_statement, statement
from grader.derive.linkage.centres import Centres
from grader.derive.linkage.cycle_offers import offer_cycle
from grader.derive.linkage.figure import figures
from grader.derive.linkage.force_offers import offer_driver, offer_energies, offer_joints
from grader.derive.linkage.free_bodies import FreeBodies
from grader.derive.linkage.limits import limits_of
from grader.derive.linkage.loads import Loads
from grader.derive.linkage.needs import needs_of, trim
from grader.derive.linkage.offers import CENTRES, CYCLE, PARTS, Offers
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.power import Power, driver_accelerations
from grader.derive.linkage.rates import Rates
from grader.derive.linkage.reading import read_drivers, read_links
from grader.derive.linkage.reading_contacts import read_contacts
from grader.derive.linkage.reading_loads import read_loads
from grader.derive.linkage.sizes import Sizes
from grader.derive.terms import ZERO
from grader.derive.wording import Capitalised
from grader.machines.spec import Statement
from grader.messages.message import Message, joined


def derive_linkage(draft: Draft) -> Describe:
    """Fill in the draft of a linkage: position, velocities, accelerations, forces and limit positions."""
    spec, sizes = draft.analysis.spec, Sizes(draft)
    draft.machine.pop("equations", None)
    mechanism = read_links(spec, sizes)
    read_contacts(spec, mechanism, sizes)
    read_drivers(spec, mechanism, sizes)
    read_loads(spec, mechanism, sizes)
    offers = Offers(draft, mechanism)
    offers.counts()
    positions = Positions(draft, mechanism, mechanism.pose)
    draft.machine["branch"] = positions.branch
    offers.position(positions)
    velocities = Rates(positions, {name: driver.speed for name, driver in mechanism.drivers.items()})
    offers.centres(Centres(velocities))
    offers.rates(velocities)
    _derive_dynamics(offers, velocities)
    offer_cycle(offers, limits_of(positions))
    draft.offers = dict(sorted(draft.offers.items(), key=lambda entry: PARTS.index(entry[1].part)))
    return partial(_describe, positions)


def _derive_dynamics(offers: Offers, velocities: Rates) -> None:
    mechanism, loads = offers.mechanism, Loads(velocities)
    is_loaded = bool(mechanism.loads or mechanism.masses or mechanism.springs)
    powers = {name: Power(name, loads) for name in mechanism.drivers if is_loaded}
    driven = driver_accelerations(powers, velocities)
    accelerations = Rates(velocities.positions, driven, velocities)
    offers.rates(accelerations)
    offers.acceleration_centres(accelerations)
    if not is_loaded:
        return
    applied, inertia = loads.applied, loads.of_inertia(accelerations)
    for name, power in powers.items():
        is_pushed = power.driver.effort is not None
        offer_driver(
            offers,
            name,
            power,
            ZERO if is_pushed else power.effort(inertia),
            driven[name] if is_pushed else ZERO,
        )
    offer_energies(offers, loads)
    offer_joints(offers, FreeBodies(velocities.positions, [*applied, *inertia]))


def _describe(positions: Positions, needed: set[str]) -> Description:
    draft, parts = positions.draft, {offer.part for offer in positions.draft.asked}
    needs = needs_of(draft, positions.mechanism, needed)
    trim(draft, needs)
    _say_whether_it_turns(draft, CYCLE in parts)
    sentences = (
        statement.shape(positions),
        motion_statement.instant(positions, needs),
        load_statement.loading(positions, needs),
    )
    paragraphs = [
        joined(said) for each in sentences if (said := [Capitalised(sentence) for sentence in each])
    ]
    drawings = {"velocities": needs.speeds, "accelerations": needs.speeds and needs.accelerations}
    drawings |= {"centres": CENTRES in parts, "limits": CYCLE in parts}
    return Description(
        "dynamics" if needs.masses and (needs.speeds or needs.end) else "linkages",
        draft.title or Message("derived", "Analysis of a mechanism"),
        list(paragraphs),
        figures(
            positions, needs.speeds, needs.loads, [name for name, is_drawn in drawings.items() if is_drawn]
        ),
    )


def _say_whether_it_turns(draft: Draft, is_asked: bool) -> None:
    """A crank that runs smoothly through whole turns must do so in every variant. Any other sheet is about one instant."""
    spec, solved = draft.analysis.spec, draft.analysis.solved
    for name, driver in spec.drivers.items():
        if driver.link:
            may_turn = len(spec.drivers) == 1 and driver.turns_fully is not False and not spec.contacts
            claimed = spec.model_copy(
                update={"drivers": {name: driver.model_copy(update={"turns_fully": True})}}
            )
            faults = claimed.running_faults(solved, Statement([], [])) if may_turn else ()
            turns = is_asked or (may_turn and not any(fault.variants.any() for fault in faults))
            draft.machine["drivers"][name]["turns_fully"] = "true" if turns else "false"
