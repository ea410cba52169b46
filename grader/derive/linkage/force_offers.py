"""What can be asked of the forces in a linkage, and of its equation of motion."""

from grader.derive.linkage.free_bodies import FreeBodies
from grader.derive.linkage.loads import Loads
from grader.derive.linkage.names import noun, point, subscript
from grader.derive.linkage.offers import ACCELERATIONS, CCW, DYNAMICS, FORCES, MAGNITUDE, RELEASE, Offers
from grader.derive.linkage.power import Power
from grader.derive.linkage.release import final_speed
from grader.derive.terms import Sum, call, component, norm, total
from grader.messages.message import Message

_TENSION = {"convention": Message("derived", "Positive in tension.")}
_SIGNED = {"convention": Message("derived", "With its sign.")}


def offer_driver(offers: Offers, name: str, power: Power, effort: Sum, acceleration: Sum) -> None:
    """A driver's effort or its acceleration, and the mechanism as it is reduced to it."""
    mechanism, part = offers.mechanism, power.driver.part
    sense = CCW if power.turns else offers.along(power.loads.positions, part)
    if power.turns:
        link = noun(mechanism, part)
        labels = [
            Message("derived", "Driving torque on {link}", link=link),
            Message("derived", "Moment of inertia reduced to {link}", link=link),
            Message(
                "derived",
                "Reduced torque on {link} of all loads, weights and springs, without the driving torque",
                link=link,
            ),
        ]
    else:
        travel = f"$s_{power.mark}$"
        labels = [
            Message("derived", "Driving force along {travel}", travel=travel),
            Message("derived", "Mass reduced to {travel}", travel=travel),
            Message(
                "derived",
                "Reduced force along {travel} of all loads, weights and springs, without the driving force",
                travel=travel,
            ),
        ]
    if not power.turns and mechanism.guides[part].sort == "cylinder":
        labels[0] = Message("derived", "Force of the cylinder")
    offers.add(f"{name}.effort", effort, "", power.effort_unit, labels[0], FORCES, **sense)
    offers.add(
        f"{name}.reduced_force", power.reduced_force, "", power.effort_unit, labels[2], DYNAMICS, **sense
    )
    offers.add(
        f"{name}.acceleration",
        acceleration,
        "",
        "",
        Message("derived", "Acceleration of the driver"),
        ACCELERATIONS,
        **sense,
    )
    label = Message("derived", "Speed of the driver at the final position")
    offers.add(f"{name}.final_speed", final_speed(name, power), "", "", label, RELEASE, **sense)
    if mechanism.masses:
        offers.add(
            f"{name}.reduced_inertia",
            power.reduced_inertia,
            "",
            power.inertia_unit,
            labels[1],
            DYNAMICS,
            **MAGNITUDE,
        )
        label = Message("derived", "Derivative of the reduced inertia with respect to the driver's position")
        offers.add(f"{name}.reduced_inertia_slope", power.inertia_slope, "", "", label, DYNAMICS, **_SIGNED)


def offer_energies(offers: Offers, loads: Loads) -> None:
    """The energies, and the state of each spring and damper."""
    mechanism, speeds, stored = offers.mechanism, loads.velocities, []
    for name, state in loads.springs.items():
        spring = mechanism.springs[name]
        what = Message("derived", "the spring") if spring.stiffness else Message("derived", "the damper")
        if len(mechanism.springs) > 1:
            where = point(*spring.ends) if not spring.in_torsion else f"({mechanism.mark(spring.ends[0])})"
            what = Message("derived", "{what} {where}", what=what, where=where)
        stored.append(spring.stiffness * state.strain**2 / 2)
        offers.add(
            f"{name}.length",
            state.length,
            "l",
            "m",
            Message("derived", "Length of {what}", what=what),
            FORCES,
            **MAGNITUDE,
        )
        offers.add(
            f"{name}.stretch",
            state.strain,
            "Δl",
            "m",
            Message("derived", "Stretch of {what}", what=what),
            FORCES,
            **_TENSION,
        )
        offers.add(
            f"{name}.force",
            state.force,
            "F",
            "N",
            Message("derived", "Force in {what}", what=what),
            FORCES,
            **_TENSION,
        )
        offers.add(
            f"{name}.torque",
            state.force,
            "M",
            "N*m",
            Message("derived", "Torque of {what} on its link", what=what),
            FORCES,
            **CCW,
        )
        offers.add(
            f"{name}.energy",
            stored[-1],
            "U",
            "J",
            Message("derived", "Energy stored in {what}", what=what),
            FORCES,
            **MAGNITUDE,
        )
        lost = spring.damping * state.rate**2
        offers.add(
            f"{name}.power",
            lost,
            "P_d",
            "W",
            Message("derived", "Power lost in {what}", what=what),
            FORCES,
            **MAGNITUDE,
        )
    masses = mechanism.masses.items()
    kinetic = total(
        mass.mass * norm(speeds.points[mass.centre]) ** 2 + loads.inertias[link] * speeds.of(link) ** 2
        for link, mass in masses
    )
    offers.add(
        "energy.kinetic",
        kinetic / 2,
        "E_k",
        "J",
        Message("derived", "Kinetic energy of the mechanism"),
        DYNAMICS,
        **MAGNITUDE,
    )
    heights = total(
        mass.mass * mechanism.gravity * component(loads.positions.places[mass.centre], "y")
        for _, mass in masses
    )
    label = Message("derived", "Potential energy of the mechanism, with heights measured from the $x$ axis")
    offers.add("energy.potential", heights + total(stored), "E_p", "J", label, DYNAMICS, **_SIGNED)


def offer_joints(offers: Offers, bodies: FreeBodies) -> None:
    """The force at each pin, slide and contact."""
    mechanism, found = offers.mechanism, bodies.found
    for (joint, link), actions in bodies.joints.exerted.items():
        force, on = bodies.force(actions), noun(mechanism, link)
        sizes = [found.get(action.unknown) for action in actions]
        if contact := mechanism.contacts.get(joint):
            names, mark = (
                {"link": on, "other": noun(mechanism, contact.on)},
                mechanism.mark(contact.on) + mechanism.mark(link),
            )
            offers.add(
                f"{joint}.force",
                force,
                f"F_{mark}",
                "N",
                Message("derived", "Force of {other} on {link}", **names),
                FORCES,
            )
            label = Message("derived", "Tangential force of {other} on {link}", **names)
            turning = Message("derived", "Positive if it tends to turn {link} counter-clockwise.", link=on)
            offers.add(
                f"{joint}.tangential_force", sizes[-1], f"F_t{mark}", "N", label, FORCES, convention=turning
            )
            if contact.pressure_angle is None and sizes[0] and sizes[1]:
                pressing = Message("derived", "Positive if it presses.")
                offers.add(
                    f"{joint}.normal_force",
                    sizes[0],
                    f"N_{mark}",
                    "N",
                    Message("derived", "Normal force of {other} on {link}", **names),
                    FORCES,
                    convention=pressing,
                )
                label = Message(
                    "derived", "Least coefficient of friction with which {link} does not slip", link=on
                )
                offers.add(
                    f"{joint}.friction_needed",
                    call("abs", sizes[1]) / sizes[0],
                    "μ",
                    "",
                    label,
                    FORCES,
                    **MAGNITUDE,
                )
                if sizes[0].name and offers.draft.value(sizes[0]) > 0:
                    offers.draft.require[f"{sizes[0]} > 0"] = sizes[0].name
        elif (guide := mechanism.guides.get(joint)) and guide.sort == "slide":
            names, mark = (
                {"link": on, "other": noun(mechanism, guide.guide)},
                mechanism.mark(guide.guide) + mechanism.mark(link),
            )
            offers.add(
                f"{joint}.force",
                bodies.force(actions[:1]),
                f"F_{mark}",
                "N",
                Message("derived", "Force of {other} on {link}", **names),
                FORCES,
            )
            label = Message("derived", "Normal force of {other} on {link}", **names)
            offers.add(
                f"{joint}.normal_force",
                sizes[0],
                f"N_{mark}",
                "N",
                label,
                FORCES,
                **offers.across(bodies.positions, joint),
            )
            label = Message(
                "derived", "Couple of {other} on {link}, about {point}", point=point(guide.point), **names
            )
            offers.add(f"{joint}.moment", sizes[1], f"M_{mark}", "N*m", label, FORCES, **CCW)
        else:
            others = [each for each in mechanism.links_at(joint) if each != link]
            mark = (mechanism.mark(others[0]) if len(others) == 1 else subscript(joint)) + mechanism.mark(
                link
            )
            label = Message("derived", "Force of the pin at {point} on {link}", point=point(joint), link=on)
            offers.add(f"{joint}.force.{link}", force, f"F_{mark}", "N", label, FORCES)
