"""Read the wheels, rolling contacts and gears of a linkage into its `Mechanism`.

Radii that must fit other sizes are written as formulas in those, so the circles touch in every variant.
"""

import math
from typing import Any

from grader.derive.linkage.mechanism import FRAME, Contact, Guide, Legs, Mechanism
from grader.derive.linkage.names import noun
from grader.derive.linkage.reading import RADIUS, read_line
from grader.derive.linkage.sizes import Sizes
from grader.derive.terms import ZERO, Sum, component, degrees, norm
from grader.machines.linkage.contacts import ContactSpec, GearSpec
from grader.machines.linkage.spec import LinkageSpec
from grader.messages.message import Message

_KEPT = {"link", "centre", "on", "on_centre", "side"}


def read_contacts(spec: LinkageSpec, mechanism: Mechanism, sizes: Sizes) -> None:
    """The contacts, and the radius of every wheel."""
    reader = _ContactReader(spec, mechanism, sizes)
    for section, contacts in ("rolling", spec.rolling), ("gears", spec.gears):
        for name, contact in contacts.items():
            sizes.draft.machine[section][name] = reader.read(name, contact)
    for name, link in spec.links.items():
        if link.radius:
            mechanism.radii[name] = reader.radius(name, link.points[0], sizes.number(link.radius))
            sizes.draft.machine["links"][name]["radius"] = str(mechanism.radii[name])


class _ContactReader:
    def __init__(self, spec: LinkageSpec, mechanism: Mechanism, sizes: Sizes) -> None:
        self.spec, self.mechanism, self.sizes = spec, mechanism, sizes
        self.radii: dict[tuple[str, str, str], Sum] = {}

    def radius(self, link: str, centre: str, own: float, fitted: Sum = ZERO) -> Sum:
        """The radius of a circle of a link. Unless it has one already, it is `fitted`, or else a new given."""
        key, number = (link, centre, f"{own:.4g}"), self.mechanism.numbers[link]
        if key not in self.radii:
            label = RADIUS.fill(number=number)
            if link == FRAME:
                label = Message("derived", "Radius of the fixed circle")
            letter = "R" if any(known[0] == link for known in self.radii) else "r"
            self.radii[key] = fitted or self.sizes.length(
                f"{letter}{number}", f"{letter}_{number}", label, own
            )
        return self.radii[key]

    def read(self, name: str, spec: ContactSpec) -> dict[str, Any]:
        pair, own = spec.pair(self.spec.links), self.sizes.draft.analysis
        written = spec.model_dump(include=_KEPT, exclude_defaults=True)
        contact = Contact(spec.link, pair.centre, ZERO, spec.on, 1, on_centre=pair.on_centre or "")
        if contact.on_centre:
            contact = self._round(
                name, spec, contact, float(own[f"{name}.radius"]), float(own[f"{name}.on_radius"])
            )
            written |= {"on_centre": contact.on_centre} | ({"inside": "true"} if spec.inside else {})
        else:
            contact = self._straight(name, spec, contact, written)
        if contact.teeth:
            written["teeth"] = [str(count) for count in contact.teeth]
        else:
            written |= {
                key: str(size)
                for key, size in (("radius", contact.radius), ("on_radius", contact.on_radius))
                if size
            }
        if isinstance(spec, GearSpec):
            contact = contact._replace(pressure_angle=_constant(self.sizes.number(spec.pressure_angle)))
            written |= (
                {"pressure_angle": str(contact.pressure_angle)}
                if "pressure_angle" in spec.model_fields_set
                else {}
            )
        if spec.phase:
            contact = contact._replace(phase=_constant(self.sizes.number(spec.phase)))
            written["phase"] = str(contact.phase)
        self.mechanism.contacts[name] = contact
        return written

    def _round(self, name: str, spec: ContactSpec, contact: Contact, own: float, other: float) -> Contact:
        mechanism, sense = self.mechanism, -1 if spec.inside else 1
        wheel, track = (contact.wheel, contact.centre, own), (contact.on, contact.on_centre, other)
        # The distance between the centres is `first` times the wheel's radius and `second` times the track's.
        first, second = (1, 1) if sense > 0 else (1, -1) if own > other else (-1, 1)
        if not isinstance(spec, GearSpec):
            radius, on_radius = self.radius(*wheel), self.radius(*track)
            mechanism.links[name] = {
                contact.on_centre: Legs(),
                contact.centre: Legs.of(first * radius + second * on_radius),
            }
            return contact._replace(radius=radius, on_radius=on_radius, arm=name, sense=sense)
        arm = next(
            link for link in mechanism.links_at(contact.centre) if contact.on_centre in mechanism.links[link]
        )
        reach = mechanism.links[arm][contact.centre] - mechanism.links[arm][contact.on_centre]
        distance = reach.parts[0][0] if len(reach.parts) == 1 else norm(reach.vector)
        distance = distance if self.sizes.draft.value(distance) > 0 else -distance
        teeth = self._teeth(spec)
        if teeth:
            span = first * teeth[0] + second * teeth[1]
            radius, on_radius = (
                self.radius(*wheel, distance * teeth[0] / span),
                self.radius(*track, distance * teeth[1] / span),
            )
        elif (contact.on, contact.on_centre, f"{other:.4g}") in self.radii:
            on_radius = self.radius(*track)
            radius = self.radius(*wheel, (distance - second * on_radius) * first)
        else:
            radius = self.radius(*wheel)
            on_radius = self.radius(*track, (distance - first * radius) * second)
        return contact._replace(radius=radius, on_radius=on_radius, arm=arm, sense=sense, teeth=teeth)

    def _teeth(self, spec: GearSpec) -> tuple[Sum, Sum] | None:
        """Those of a gear that meshes twice are left as they are, or the three would no longer fit."""
        if not spec.teeth:
            return None
        meshing = [link for each in self.spec.gears.values() for link in (each.link, each.on)]
        share = 0.25 if meshing.count(spec.link) == meshing.count(spec.on) == 1 else 0
        counts = []
        for link, count in zip((spec.link, spec.on), spec.teeth, strict=True):
            number = self.mechanism.numbers[link]
            label = Message("derived", "Teeth of {link}", link=noun(self.mechanism, link, wheel=True))
            counts.append(
                self.sizes.draft.datum(
                    f"z{number}",
                    f"z_{number}",
                    label,
                    self.sizes.number(count),
                    "",
                    share=share,
                    must_be="count",
                    alike=link,
                )
            )
        return counts[0], counts[1]

    def _straight(self, name: str, spec: ContactSpec, contact: Contact, written: dict[str, Any]) -> Contact:
        mechanism, own = self.mechanism, self.sizes.draft.analysis
        start, angle = read_line(mechanism, self.sizes, spec.link, spec.on, spec.through, spec.angle, written)
        to_centre = own[f"{contact.centre}.position"] - own[f"{name}.point"]
        bearing = self.sizes.number(spec.angle) + (0 if spec.on == FRAME else float(own[f"{spec.on}.angle"]))
        side = 1 if math.cos(bearing) * to_centre[1] - math.sin(bearing) * to_centre[0] > 0 else -1
        is_rack, fitted = isinstance(spec, GearSpec), ZERO
        if is_rack and (centre := self._guided_centre(contact)) is not None:
            fitted = component((centre - start).turned(-angle).vector, "y") * side
        radius = self.radius(contact.wheel, contact.centre, float(own[f"{name}.radius"]), fitted)
        start += Legs.of(radius * side, angle + degrees(90))
        mechanism.guides[name] = Guide(contact.wheel, contact.centre, contact.on, start, angle, "track")
        if getattr(spec, "two_sided", False):
            written["two_sided"] = "true"
        return contact._replace(radius=radius, travel=name, sense=side)

    def _guided_centre(self, contact: Contact) -> Legs | None:
        """Where a pinion's centre is in its rack's axes, when the slide between them is at 0."""
        links = self.mechanism.links
        for guide in self.mechanism.guides.values():
            if guide.link == contact.on and contact.centre in links[guide.guide]:
                return (links[guide.guide][contact.centre] - guide.start).turned(-guide.angle)
            if guide.guide == contact.on and contact.centre in links[guide.link]:
                return guide.start + links[guide.link][contact.centre].turned(guide.angle)
        return None


def _constant(angle: float) -> Sum:
    """An angle that is the same for every student, to a thousandth of a degree."""
    return degrees(round(1000 * math.degrees(angle))) / 1000
