"""The words on the masses and the loads of a derived linkage problem."""

from collections.abc import Iterator

from grader.derive.linkage.mechanism import Load, Mechanism, Spring
from grader.derive.linkage.names import noun, point
from grader.derive.linkage.needs import Needs
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.statement import WAYS, on_link, sense_of, size_of
from grader.derive.terms import Sum, component, formula
from grader.derive.wording import together
from grader.messages.message import Message, Text
from grader.notation.tree import Apply


def loading(positions: Positions, needs: Needs) -> Iterator[Text]:
    """As much as the answers need."""
    if needs.masses:
        yield from _masses(positions, needs.inertias)
    if needs.loads:
        yield from _loads(positions.mechanism, needs.masses, needs.accelerations)


def _masses(positions: Positions, with_inertias: bool) -> Iterator[Text]:
    """Which links have mass, and how it is spread."""
    mechanism, written = positions.mechanism, positions.draft.machine["links"]
    rods = []
    for link, mass in mechanism.masses.items():
        names = {"link": noun(mechanism, link), "centre": point(mass.centre), "inertia": f"${mass.inertia}$"}
        if not mass.mass:
            if with_inertias:
                yield Message(
                    "derived",
                    "The moment of inertia of {link} about {centre} is {inertia}. Leave its mass out.",
                    **names,
                )
        elif mass.is_stated or "centre_of_mass" in written[link]:
            if with_inertias or not mass.is_stated:
                yield Message(
                    "derived",
                    "The centre of mass of {link} is {centre}, and its moment of inertia about it is {inertia}.",
                    **names,
                )
            else:
                yield Message("derived", "The centre of mass of {link} is {centre}.", **names)
            if mass.centre not in positions.draft.reserved:
                yield on_link(positions, link, mass.centre)
        elif link in mechanism.radii:
            yield Message("derived", "{link} is a uniform disc.", **names)
        elif "length" in written[link]:
            rods.append(link)
        else:
            yield Message("derived", "The mass of {link} is concentrated at {centre}.", **names)
    if rods:
        yield Message(
            "derived",
            "{links} has its mass spread as in a uniform slender rod {lines}, whose middle is {centres}.",
            "{links} have their masses spread as in uniform slender rods {lines}, whose middles are {centres}.",
            count=len(rods),
            links=together([noun(mechanism, link) for link in rods]),
            lines=together([point(*written[link]["points"]) for link in rods]),
            centres=together([point(mechanism.masses[link].centre) for link in rods]),
        )
    if len(mechanism.masses) < len(mechanism.numbers) - 1:
        yield Message("derived", "The other links are massless.")


def _loads(mechanism: Mechanism, with_masses: bool, with_efforts: bool) -> Iterator[Text]:
    """What acts on the mechanism."""
    if not with_masses:
        yield Message("derived", "The links are massless.")
    elif mechanism.gravity:
        yield Message("derived", "Gravity acts along $-y$.")
    else:
        yield Message("derived", "Leave the weights out.")
    for load in mechanism.loads:
        yield from _load(mechanism, load)
    for spring in mechanism.springs.values():
        yield _spring(mechanism, spring)
    for driver in mechanism.drivers.values():
        effort, mark = driver.effort if with_efforts else None, mechanism.mark(driver.part)
        if driver.part in mechanism.guides:
            where: Text = Message("derived", "a force along {travel}", travel=f"$s_{mark}$")
            value: Text = Message(
                "derived",
                "It is {signed}, taken as positive in the sense in which {travel} grows.",
                signed=f"${effort}$",
                travel=f"$s_{mark}$",
            )
        else:
            where = Message(
                "derived",
                "a torque that {other} applies to {link}",
                link=noun(mechanism, driver.part),
                other=noun(mechanism, driver.relative_to),
            )
            value = (
                Message("derived", "It is {size}, {sense}.", size=size_of(effort), sense=sense_of(effort))
                if effort
                else where
            )
        if effort is not None and not effort:
            yield Message("derived", "Nothing drives the mechanism: it moves freely.")
            continue
        if driver.part in mechanism.guides and mechanism.guides[driver.part].sort == "cylinder":
            where = Message("derived", "the force of the cylinder")
        yield Message("derived", "The mechanism is driven by {where}.", where=where)
        if effort:
            yield value
    for angle in {
        str(each.pressure_angle) for each in mechanism.contacts.values() if each.pressure_angle is not None
    }:
        yield Message("derived", "The pressure angle of the teeth is {angle}.", angle=f"${angle}$")
    yield Message("derived", "There are no losses to friction.")


def _load(mechanism: Mechanism, load: Load) -> Iterator[Text]:
    link = noun(mechanism, load.link)
    if load.torque:
        yield Message(
            "derived",
            "A torque {size} acts {sense} on {link}.",
            size=size_of(load.torque),
            sense=sense_of(load.torque),
            link=link,
        )
    if load.force:
        size, way = force_in_words(load.force)
        yield Message(
            "derived",
            "A force {size} acts on {link} at {point}, {way}.",
            size=size,
            way=way,
            link=link,
            point=point(load.at),
        )


def force_in_words(force: Sum) -> tuple[str, Text]:
    """A force's symbol, and its direction."""
    x, y = component(force, "x"), component(force, "y")
    if not (x and y):
        return size_of(x or y), WAYS[(0 if x else 1) + (0 if (x or y).factored()[0] > 0 else 2)]
    match force.tree:
        case Apply("polar", (size, angle)):
            return f"${formula(size)}$", Message(
                "derived",
                "at an angle {angle} counter-clockwise from the $x$ axis",
                angle=f"${formula(angle)}$",
            )
    return "$F$", Message("derived", "with the components {components}", components=f"${force}$")


def _spring(mechanism: Mechanism, spring: Spring) -> Text:
    first, second = (noun(mechanism, end) if spring.in_torsion else point(end) for end in spring.ends)
    names = {
        "first": first,
        "second": second,
        "size": f"${spring.stiffness or spring.damping}$",
        "free": f"${spring.free}$",
        "strain": f"${spring.strain}$",
    }
    if not spring.stiffness:
        return Message(
            "derived", "A viscous damper of coefficient {size} acts between {first} and {second}.", **names
        )
    if not spring.in_torsion:
        if spring.free is None:
            return Message(
                "derived",
                "A spring of stiffness {size} joins {first} and {second}, and is now stretched by {strain}.",
                **names,
            )
        return Message(
            "derived",
            "A spring of stiffness {size} and free length {free} joins {first} and {second}.",
            **names,
        )
    if spring.free is None:
        return Message(
            "derived",
            "A torsion spring of stiffness {size} joins {first} to {second}, and is now twisted "
            "counter-clockwise by {strain}.",
            **names,
        )
    return Message(
        "derived",
        "A torsion spring of stiffness {size} joins {first} to {second}, and is slack when the angle between "
        "them is {free}.",
        **names,
    )
