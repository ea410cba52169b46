"""`Train`: how the deriver sees a gear train, and what the sheet calls its parts."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple

from grader.derive.wording import together
from grader.machines.gear_train.spec import GearTrainSpec
from grader.messages.message import Message, Text


class Contact(NamedTuple):
    """Two gears in mesh. The second is the ring, or the worm's wheel."""

    kind: str
    first: str
    second: str
    sign: int
    """1 if the two turn the same way while their axes stand still, else -1."""
    carrier: str | None

    @property
    def gears(self) -> tuple[str, str]:
        """Both gears."""
        return self.first, self.second

    @property
    def is_spur(self) -> bool:
        """Whether its axes are parallel."""
        return self.kind in ("external", "internal")

    def mate(self, gear: str) -> str:
        """The other gear."""
        return self.second if gear == self.first else self.first


class Noun(NamedTuple):
    """A part in a sentence. Some languages join "of" to the article, so that form is a text of its own."""

    name: Text
    of: Text


class Train:
    """The members, gears and meshes of a machine file, by the names that it gives them."""

    def __init__(self, spec: GearTrainSpec) -> None:
        self.spec = spec
        self.owner = {name: gear.member for name, gear in spec.gears.items()}
        self.rides_on = {name: member.carrier for name, member in spec.members.items() if member.carrier}
        self.carriers = [name for name in spec.members if name in self.rides_on.values()]
        self.contacts = [
            Contact(
                mesh.kind,
                *mesh.gears,
                -1 if mesh.kind == "external" or mesh.sense == "opposite" else 1,
                next(filter(None, (self.rides_on.get(self.owner[gear]) for gear in mesh.gears)), None),
            )
            for mesh in spec.meshes
        ]
        self.rings = {contact.second for contact in self.contacts if contact.kind == "internal"}
        self.worms = {contact.first for contact in self.contacts if contact.kind == "worm"}
        slanted = {
            self.owner[gear] for contact in self.contacts if not contact.is_spur for gear in contact.gears
        }
        self.crossed = slanted & self.rides_on.keys()
        """Planets whose speed is their spin on a pin that is not parallel to their carrier's axis."""
        self.number = _numbers(list(spec.gears))

    def gears_of(self, member: str) -> list[str]:
        """Those that are fixed to it."""
        return [gear for gear, owner in self.owner.items() if owner == member]

    def contacts_of(self, gear: str) -> list[Contact]:
        """Those that it takes part in."""
        return [contact for contact in self.contacts if gear in contact.gears]

    def is_planet(self, gear: str) -> bool:
        """Whether a gear rides on a carrier."""
        return self.owner[gear] in self.rides_on

    @cached_property
    def axes(self) -> dict[str, frozenset[str]]:
        """For each member, those that turn about the same axis."""
        pairs = [
            (contact.carrier, self.owner[gear])
            for contact in self.contacts
            for gear in contact.gears
            if contact.carrier and not self.is_planet(gear)
        ]
        return grouped(self.spec.members, [*self.spec.coaxial, *pairs])

    def spanning_alike(self) -> list[list[Contact]]:
        """The spur meshes, grouped by the two axes that they join."""
        groups: dict[frozenset[frozenset[str]], list[Contact]] = {}
        for contact in self.contacts:
            if contact.is_spur:
                ends = frozenset(self.axes[self.owner[gear]] for gear in contact.gears)
                groups.setdefault(ends, []).append(contact)
        return list(groups.values())

    def subscript(self, member: str) -> str:
        """What marks a member's symbols: its letter if it is a carrier, or else the number of its first gear."""
        if member not in self.carriers:
            return self.number[self.gears_of(member)[0]]
        return "c" if len(self.carriers) == 1 else f"c{self.carriers.index(member) + 1}"

    def letter(self, carrier: str) -> str:
        """A carrier's letter, as the figure and the text print it."""
        return f"${self.subscript(carrier).replace('c', 'c_').rstrip('_')}$"

    def listed(self, gears: Iterable[str]) -> Text:
        """Their numbers, as in "2, 3 and 4"."""
        return together([self.number[gear] for gear in gears])

    def gear(self, name: str) -> Noun:
        """A gear in a sentence."""
        if name in self.worms:
            words = Message("derived", "worm {n}"), Message("derived", "of worm {n}")
        elif name in self.rings:
            words = Message("derived", "ring {n}"), Message("derived", "of ring {n}")
        else:
            words = Message("derived", "gear {n}"), Message("derived", "of gear {n}")
        return Noun(*(word.fill(n=self.number[name]) for word in words))

    def member(self, name: str) -> Noun:
        """A member in a sentence."""
        gears = self.gears_of(name)
        mark: Text | str
        if name in self.carriers:
            words, mark = (
                (Message("derived", "carrier {n}"), Message("derived", "of carrier {n}")),
                self.letter(name),
            )
        elif name in self.rides_on:
            words = Message("derived", "planet {n}"), Message("derived", "of planet {n}")
            mark = "-".join(self.number[gear] for gear in gears)
        elif len(gears) > 1:
            words = (
                Message("derived", "the shaft of gears {n}"),
                Message("derived", "of the shaft of gears {n}"),
            )
            mark = self.listed(gears)
        else:
            return self.gear(gears[0])
        return Noun(*(word.fill(n=mark) for word in words))

    @cached_property
    def renamed(self) -> dict[str, str]:
        """A name that a formula can use, for each part whose own it cannot."""
        names = list(dict.fromkeys([*self.spec.members, *self.spec.gears]))
        spare = (new for n in range(1, 2 * len(names) + 1) if (new := f"part{n}") not in names)
        return {name: next(spare) for name in names if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII)}

    def in_file(self, name: str) -> str:
        """What the problem file calls a part."""
        return self.renamed.get(name, name)


def grouped(names: Iterable[str], pairs: Iterable[tuple[str, str]]) -> dict[str, frozenset[str]]:
    """For each name, all those that a chain of the pairs joins it to."""
    groups = {name: frozenset([name]) for name in names}
    for first, second in pairs:
        both = groups[first] | groups[second]
        groups |= dict.fromkeys(both, both)
    return groups


def _numbers(gears: Sequence[str]) -> dict[str, str]:
    """Gears that are named by a capital letter or a number keep it. Others are numbered in order."""
    found = [re.fullmatch(r"([A-Z])|[A-Za-z_]*(\d{1,2})", name, re.ASCII) for name in gears]
    marks = [match[1] or match[2] for match in found if match]
    if len(set(marks)) < len(gears):
        marks = [str(number) for number in range(1, len(gears) + 1)]
    return dict(zip(gears, marks, strict=True))
