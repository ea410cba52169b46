"""Read the masses, loads, springs and dampers of a linkage into its `Mechanism`."""

import math
from typing import Any

from grader.derive.linkage.mechanism import FRAME, Legs, Load, Mass, Mechanism, Spring
from grader.derive.linkage.names import noun, point, subscript
from grader.derive.linkage.sizes import Sizes, as_written, is_polar
from grader.derive.terms import ZERO, Sum, polar, vector
from grader.machines.formula import Formula
from grader.machines.linkage.spec import LinkageSpec
from grader.machines.linkage.springs import DamperSpec, SpringSpec
from grader.messages.message import Message


def read_loads(spec: LinkageSpec, mechanism: Mechanism, sizes: Sizes) -> None:
    """Everything that only the forces depend on."""
    draft = sizes.draft
    for name, link in spec.links.items():
        if sizes.number(link.mass) or sizes.number(link.inertia):
            mechanism.masses[name] = _read_mass(spec, name, mechanism, sizes)
    label = Message("derived", "Acceleration of gravity")
    mechanism.gravity = draft.datum("g", "g", label, sizes.number(spec.gravity), "m/s^2", share=0)
    draft.machine["gravity"], draft.machine["loads"] = str(mechanism.gravity or ""), []
    for load in spec.loads:
        number = mechanism.numbers[load.link]
        label = Message("derived", "Torque on {link}", link=noun(mechanism, load.link))
        torque = sizes.amount(f"M{number}", f"M_{number}", label, sizes.number(load.torque), "N*m")
        force = _read_force(load.force, load.at, sizes) if load.force and load.at else ZERO
        mechanism.loads.append(Load(load.link, load.at or mechanism.base(load.link), force, torque))
        written = {"link": load.link} | ({"at": str(load.at), "force": str(force)} if force else {})
        draft.machine["loads"].append(written | ({"torque": str(torque)} if torque else {}))
    for section, springs in ("springs", spec.springs), ("dampers", spec.dampers):
        for name, spring in springs.items():
            draft.machine[section][name] = _read_spring(name, spring, mechanism, sizes)


def _read_mass(spec: LinkageSpec, name: str, mechanism: Mechanism, sizes: Sizes) -> Mass:
    link, number, places = spec.links[name], mechanism.numbers[name], mechanism.links[name]
    written, what = sizes.draft.machine["links"][name], noun(mechanism, name)
    label = Message("derived", "Mass of {link}", link=what)
    mass = sizes.amount(f"m{number}", f"m_{number}", label, sizes.number(link.mass), "kg", alike="mass")
    length = places[link.points[1]].parts[0][0] if link.length else ZERO
    centre = f"G{number}" if f"G{number}" not in sizes.draft.reserved else f"Gc{number}"
    at = Legs.of(length / 2)
    inertia = mass * length**2 / 12
    if name in mechanism.radii:
        at, inertia = Legs(), mass * mechanism.radii[name] ** 2 / 2
    if mass:
        written["mass"] = str(mass)
    if link.centre_of_mass:
        own = sizes.pair(link.centre_of_mass)
        same = (legs for legs in places.values() if math.dist(own, _place(legs, sizes)) < 1e-12)
        at = next(same, None) or sizes.on_link(link.centre_of_mass, centre, link.points[0], length)
        written["centre_of_mass"] = as_written(at)
    if link.inertia:
        label = Message("derived", "Moment of inertia of {link}", link=what)
        inertia = sizes.amount(f"I{number}", f"I_{number}", label, sizes.number(link.inertia), "kg*m^2")
        written["inertia"] = str(inertia)
    centre = next((known for known, legs in places.items() if legs == at), centre)
    places[centre] = at
    return Mass(mass, centre, inertia, bool(link.inertia))


def _place(legs: Legs, sizes: Sizes) -> list[float]:
    return list(sizes.draft.value(legs.vector)) if legs else [0, 0]


def _read_force(written: Formula, at: str, sizes: Sizes) -> Sum:
    (x, y), mark = sizes.pair(written), subscript(at)
    label = Message("derived", "Force at {point}", point=point(at))
    size = math.hypot(x, y)
    if min(abs(x), abs(y)) <= 1e-12 * size or is_polar(written):
        force = sizes.amount(f"F_{mark}", f"F_{mark}", label, size, "N")
        label = Message("derived", "Direction of the force at {point}", point=point(at))
        return polar(force, sizes.angle(f"psi_{mark}", f"ψ_{mark}", label, math.atan2(y, x) % math.tau))
    across = Message("derived", "Horizontal force at {point}", point=point(at))
    up = Message("derived", "Vertical force at {point}", point=point(at))
    return vector(
        sizes.amount(f"H_{mark}", f"H_{mark}", across, x, "N"),
        sizes.amount(f"V_{mark}", f"V_{mark}", up, y, "N"),
    )


def _read_spring(
    name: str, spec: SpringSpec | DamperSpec, mechanism: Mechanism, sizes: Sizes
) -> dict[str, Any]:
    written = spec.model_dump(include={"between", "link", "relative_to"}, exclude_defaults=True)
    in_torsion = not spec.between
    ends = spec.between or (spec.link or FRAME, spec.relative_to)
    mark = mechanism.mark(ends[0]) if in_torsion else subscript(*ends)
    # For each key: its given's name, symbol, label and unit.
    kinds = {
        "stiffness": (
            "k",
            "k",
            Message("derived", "Stiffness of the spring"),
            "N*m/rad" if in_torsion else "N/m",
        ),
        "damping": (
            "c",
            "c",
            Message("derived", "Coefficient of the damper"),
            "N*m*s/rad" if in_torsion else "N*s/m",
        ),
        "free_length": ("l0", "l_0", Message("derived", "Free length of the spring"), "m"),
        "free_angle": ("phi0", "φ_0", Message("derived", "Angle at which the spring is slack"), "deg"),
        "stretch": ("stretch", "Δl", Message("derived", "Stretch of the spring"), "m"),
        "twist": ("twist", "Δφ", Message("derived", "Twist of the spring"), "deg"),
    }
    found: dict[str, Sum] = {}
    for key, (given, symbol, label, unit) in kinds.items():
        if stated := getattr(spec, key, None):
            symbol = f"{symbol}_{mark}" if mechanism.springs else symbol
            found[key] = sizes.draft.datum(given, symbol, label, sizes.number(stated), unit, is_shape=False)
            written[key] = str(found[key])
    mechanism.springs[name] = Spring(
        ends,
        in_torsion,
        found.get("stiffness", ZERO),
        found.get("damping", ZERO),
        found.get("free_length", found.get("free_angle")),
        found.get("stretch", found.get("twist", ZERO)),
    )
    return dict(written)
