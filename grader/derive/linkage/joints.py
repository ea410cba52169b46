"""`Joints`: what acts on each link as a free body, with an unknown for each thing that a joint or a driver exerts."""

from typing import NamedTuple

from grader.derive.linkage.loads import PIN
from grader.derive.linkage.mechanism import FRAME, Contact, Load
from grader.derive.linkage.names import point, subscript
from grader.derive.linkage.positions import Positions
from grader.derive.terms import ONE, ZERO, Sum, call, perp
from grader.messages.message import Message, Text


class Unknown(NamedTuple):
    """A force or a couple to be found."""

    step: str
    symbol: str
    unit: str
    is_vector: bool = False
    at: str = ""
    sense: int = 0
    """The sign that it must have for its direction to be right, if that depends on it."""


class Action(NamedTuple):
    """A force at a point and a torque, both times an unknown if there is one. For an unknown vector, `force` is its sign."""

    at: str
    force: Sum = ZERO
    torque: Sum = ZERO
    unknown: str = ""

    def __neg__(self) -> "Action":
        return self._replace(force=-self.force, torque=-self.torque)


class Joints:
    """The actions on each link. A cylinder is not a body: it only pushes its two pins apart."""

    def __init__(self, positions: Positions, loads: list[Load]) -> None:
        self.positions, self.mechanism = positions, positions.mechanism
        bodies = [link for link in self.mechanism.numbers if not self.mechanism.is_cylinder(link)]
        self.on: dict[str, list[Action]] = {link: [] for link in bodies}
        self.unknowns: dict[str, Unknown] = {}
        self.exerted: dict[tuple[str, str], list[Action]] = {}
        """What the pin at a point, a guide or a contact exerts on a link."""
        self._on_pins = [Action(load.at, load.force) for load in loads if load.link == PIN]
        for load in loads:
            self.on.get(load.link, []).append(Action(load.at, load.force, load.torque))
        self._drivers()
        self._slides()
        for name, contact in self.mechanism.contacts.items():
            self._contact(name, contact)
        for name in dict.fromkeys(name for link in bodies[1:] for name in self.mechanism.links[link]):
            self._pin(name, [link for link in self.mechanism.links_at(name) if link in bodies])
        del self.on[FRAME]

    def arm(self, start: str, end: str) -> Sum:
        """The vector between two points, either of which may be where a contact touches."""
        if start == end:
            return ZERO
        if contact := self.mechanism.contacts.get(end):
            return self.arm(start, contact.centre) - contact.radius * self.positions.normal(end)
        return -self.arm(end, start) if start in self.mechanism.contacts else self.positions.arm(start, end)

    def named(self, at: str) -> Text | str:
        """A point in a sentence."""
        return Message("derived", "the point of contact") if at in self.mechanism.contacts else point(at)

    def _between(self, joint: str, link: str, other: str, action: Action, unknown: Unknown) -> None:
        """An unknown action on a link, and its reaction on another."""
        action = action._replace(unknown=f"{joint} {unknown.step}")
        self.unknowns[action.unknown] = unknown
        self.on[link].append(action)
        self.on[other].append(-action)
        self.exerted.setdefault((joint, link), []).append(action)

    def _drivers(self) -> None:
        for name, driver in self.mechanism.drivers.items():
            mark, guide = self.mechanism.mark(driver.part), self.mechanism.guides.get(driver.part)
            unknown = Unknown(f"Pd{mark}", f"P_{mark}", "N")
            if guide and guide.sort == "cylinder":
                push = Action(guide.point, self.positions.axis(name), unknown=name)
                self.unknowns[name] = unknown
                self._on_pins += [push, -push._replace(at=self.mechanism.base(guide.guide))]
            elif guide:
                self._between(
                    name,
                    guide.link,
                    guide.guide,
                    Action(guide.point, self.positions.axis(driver.part)),
                    unknown,
                )
            elif contact := self.mechanism.contacts.get(driver.part):
                # A torque on the line between two centres is a pair of forces across it.
                push = Action(contact.centre, perp(self.positions.normal(driver.part)), unknown=name)
                self.unknowns[name] = unknown
                self.on[contact.wheel].append(push)
                self.on[contact.on].append(-push._replace(at=contact.on_centre))
            else:
                couple = Action(self.mechanism.base(driver.part), torque=ONE)
                self._between(
                    name, driver.part, driver.relative_to, couple, Unknown(f"Td{mark}", f"T_{mark}", "N*m")
                )

    def _marks(self, other: str, link: str) -> str:
        return self.mechanism.mark(other) + self.mechanism.mark(link)

    def _slides(self) -> None:
        for name, guide in self.mechanism.guides.items():
            if guide.sort == "slide":
                mark, normal = self._marks(guide.guide, guide.link), perp(self.positions.axis(name))
                self._between(
                    name,
                    guide.link,
                    guide.guide,
                    Action(guide.point, normal),
                    Unknown(f"N{mark}", f"N_{mark}", "N"),
                )
                self._between(
                    name,
                    guide.link,
                    guide.guide,
                    Action(guide.point, torque=ONE),
                    Unknown(f"C{mark}", f"M_{mark}", "N*m"),
                )

    def _contact(self, name: str, contact: Contact) -> None:
        """The force along the rim is positive if it turns the wheel counter-clockwise."""
        mark, normal, own = (
            self._marks(contact.on, contact.wheel),
            self.positions.normal(name),
            self.positions.draft.analysis,
        )
        along, tangential = -perp(normal), Unknown(f"Ft{mark}", f"F_t{mark}", "N")
        if (
            contact.on_centre
            and contact.sense < 0
            and self.positions.draft.value(contact.radius - contact.on_radius) > 0
        ):
            # A hoop is pressed outwards by what it goes round.
            normal = -normal
        if contact.pressure_angle is None:
            self._between(
                name, contact.wheel, contact.on, Action(name, normal), Unknown(f"N{mark}", f"N_{mark}", "N")
            )
        elif contact.pressure_angle:
            sense = -1 if f"{name}.tangential_force" in own and own[f"{name}.tangential_force"] < 0 else 1
            along, tangential = (
                along + sense * call("tan", contact.pressure_angle) * normal,
                tangential._replace(sense=sense),
            )
        self._between(name, contact.wheel, contact.on, Action(name, along), tangential)

    def _pin(self, name: str, links: list[str]) -> None:
        """The pin is taken as part of its first link, which therefore bears whatever the others do not."""
        first, *others = links
        borne = [action for action in self._on_pins if action.at == name]
        self.on[first] += borne
        for link in others:
            mark = (
                self._marks(first, link)
                if len(others) == 1 and not borne
                else subscript(name) + self.mechanism.mark(link)
            )
            self._between(
                name, link, first, Action(name, ONE), Unknown(f"F{mark}", f"F_{mark}", "N", True, name)
            )
        self.exerted[name, first] = [*borne, *(-self.exerted[name, link][0] for link in others)]
