"""The instant centres of a mechanism, by Kennedy's theorem, or from the velocities where that gives out."""

from itertools import combinations
from typing import NamedTuple

import numpy as np

from grader.derive.linkage.rates import Rates
from grader.derive.terms import ZERO, Sum, call, cross, norm, perp
from grader.messages.message import Message

_LEAST_SINE = 0.12


class _Line(NamedTuple):
    """A Kennedy line: through the centres that two links have with a third."""

    third: str
    start: Sum
    way: Sum


class Centres:
    """The steps that place each centre. Those at infinity are known only by their direction."""

    def __init__(self, velocities: Rates) -> None:
        self.velocities, self.positions = velocities, velocities.positions
        self.draft, self.mechanism = velocities.draft, velocities.mechanism
        self.places: dict[frozenset[str], Sum] = {}
        self._far: dict[frozenset[str], Sum] = {}
        self._at_joints()
        pairs = list(combinations(self.mechanism.numbers, 2))
        # Lines that cross clearly are used for as long as there are any.
        while any(self._by_kennedy(*pair, least) for least in (0.3, 1e-6) for pair in pairs):
            pass
        for pair in pairs:
            self._from_velocities(*pair)

    def mark(self, first: str, second: str) -> str:
        """The subscript of a centre."""
        return "".join(
            str(number) for number in sorted(self.mechanism.numbers[link] for link in (first, second))
        )

    def _is_known(self, first: str, second: str) -> bool:
        return frozenset((first, second)) in self.places or frozenset((first, second)) in self._far

    def _at_joints(self) -> None:
        for name, place in self.positions.places.items():
            self.places |= {frozenset(pair): place for pair in combinations(self.mechanism.links_at(name), 2)}
        for name, guide in self.mechanism.guides.items():
            if guide.sort != "track":
                self._far[frozenset((guide.link, guide.guide))] = perp(self.positions.axis(name))
        for name, contact in self.mechanism.contacts.items():
            self.places[frozenset((contact.wheel, contact.on))] = self.positions.touching(name)

    def _lines(self, first: str, second: str) -> list[_Line]:
        lines = []
        for third in self.mechanism.numbers:
            pairs = [frozenset((link, third)) for link in (first, second)]
            near = [self.places[pair] for pair in pairs if pair in self.places]
            far = [self._far[pair] for pair in pairs if pair in self._far]
            if near and len(near) + len(far) == 2:
                way = far[0] if far else near[1] - near[0]
                if way and np.linalg.norm(self.draft.value(way)) > 1e-9:
                    lines.append(_Line(third, near[0], way))
        return lines

    def _sine(self, one: _Line, other: _Line) -> Sum:
        return call("abs", cross(one.way, other.way)) / (norm(one.way) * norm(other.way))

    def _by_kennedy(self, first: str, second: str, least: float) -> bool:
        if self._is_known(first, second):
            return False
        crossing = [
            pair
            for pair in combinations(self._lines(first, second), 2)
            if self.draft.value(self._sine(*pair)) > least
        ]
        if not crossing:
            return False
        (one, other), mark = crossing[0], self.mark(first, second)
        lines = [
            "".join(f"$I_{self.mark(link, line.third)}$" for link in (first, second)) for line in (one, other)
        ]
        why = Message(
            "derived",
            "By Kennedy's theorem, {centre} is where the line {first} meets the line {second}.",
            centre=f"$I_{mark}$",
            first=lines[0],
            second=lines[1],
        )
        value = one.start + cross(other.start - one.start, other.way) / cross(one.way, other.way) * one.way
        self.places[frozenset((first, second))] = step = self.draft.step(
            f"centre{mark}", f"I_{mark}", value, "m", why
        )
        least_sine = min(_LEAST_SINE, float(self.draft.value(self._sine(one, other))) / 2)
        if step.name.startswith("centre"):
            self.draft.require[f"{self._sine(one, other)} >= {least_sine:.2g}"] = step.name
        return True

    def _from_velocities(self, first: str, second: str) -> None:
        speeds, places = self.velocities, self.positions.places
        spin = speeds.of(second) - speeds.of(first)
        if self._is_known(first, second) or abs(self.draft.value(spin)) < 1e-9:
            return
        own, other, mark = self.mechanism.base(second), self.mechanism.base(first), self.mark(first, second)
        under = speeds.points[other] + (
            speeds.of(first) * perp(places[own] - places[other]) if speeds.of(first) else ZERO
        )
        why = Message(
            "derived",
            "{centre} is the point where the two links have the same velocity.",
            centre=f"$I_{mark}$",
        )
        value = places[own] + perp(speeds.points[own] - under) / spin
        self.places[frozenset((first, second))] = self.draft.step(
            f"centre{mark}", f"I_{mark}", value, "m", why
        )
