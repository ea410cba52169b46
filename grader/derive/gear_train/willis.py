"""The ratios between the members of an epicyclic set, as seen from its carrier."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce
from itertools import combinations
from operator import mul

from grader.derive.gear_train.train import Contact
from grader.derive.gear_train.working import Working
from grader.derive.terms import ONE, Sum
from grader.messages.message import Message

# So near 1, a ratio that has been rounded spoils the speeds, so they are worked out from the teeth.
_NEAR_ONE = 0.2
_WRONG_SIGN = Message(
    "derived",
    "Check the sign of the ratio: seen from the carrier, each external mesh reverses the sense.",
)
_UPSIDE_DOWN = Message(
    "derived",
    "That ratio is upside down. The teeth of the driving gears go on top, and those of the driven gears below.",
)

Path = Sequence[tuple[Contact, str]]
"""Meshes in a row, each with the gear that the motion enters it by."""


@dataclass
class BasicRatio:
    """The speed of `last` over that of `first`, both seen from the carrier."""

    work: Working
    carrier: str
    first: str
    last: str
    path: Path

    @cached_property
    def in_teeth(self) -> Sum:
        """The product of its meshes' ratios, without the idlers, which cancel."""
        above = Counter(str(self.work.teeth[gear]) for _, gear in self.path)
        below = Counter(str(self.work.teeth[contact.mate(gear)]) for contact, gear in self.path)
        counts = {str(count): count for count in self.work.teeth.values()}
        top, bottom = (
            reduce(mul, map(counts.__getitem__, side.elements()), ONE)
            for side in (above - below, below - above)
        )
        return top / bottom * reduce(mul, (contact.sign for contact, _ in self.path))

    @property
    def reversed(self) -> "BasicRatio":
        """The same ratio, the other way up."""
        path = [(contact, contact.mate(gear)) for contact, gear in reversed(self.path)]
        return BasicRatio(self.work, self.carrier, self.last, self.first, path)

    @property
    def mark(self) -> str:
        """The subscript of its symbol: the numbers of the gears at its ends."""
        (_, start), (contact, gear), number = self.path[0], self.path[-1], self.work.train.number
        return number[contact.mate(gear)] + number[start]

    @property
    def is_near_one(self) -> bool:
        """Whether rounding it would spoil what follows."""
        return abs(float(self.work.draft.value(self.in_teeth)) - 1) < _NEAR_ONE

    @cached_property
    def step(self) -> Sum:
        """The step that finds it, or the number that it always is."""
        if self.in_teeth in (ONE, -ONE):
            return self.in_teeth
        draft, train = self.work.draft, self.work.train
        why = Message(
            "derived",
            "Seen from {carrier}, the axes stand still. The speed {of_last} over that {of_first} is then",
            carrier=train.member(self.carrier).name,
            of_last=train.member(self.last).of,
            of_first=train.member(self.first).of,
        )
        ratio = draft.always_step(f"ratio{self.mark}", f"μ_{self.mark}", self.in_teeth, "", why)
        draft.mistake("willis-wrong-sign", _WRONG_SIGN, ratio, -self.in_teeth)
        draft.mistake("willis-upside-down", _UPSIDE_DOWN, ratio, self.reversed.in_teeth)
        return ratio

    @property
    def in_use(self) -> Sum:
        """What Willis's equation is written with. That of a single mesh needs no step of its own."""
        return self.in_teeth if self.is_near_one or len(self.path) == 1 else self.step

    def offer(self) -> None:
        """Offer it, and its inverse."""
        work, train, draft = self.work, self.work.train, self.work.draft
        if not self.step.name:
            return
        part = Message("derived", "Find the ratios with the carrier held and the other members free.")
        keys: dict[str, object] = {"convention": Message("derived", "With its sign.")}
        keys |= {"kind": "exact"} if self.is_near_one else {"within": "0.5%"}
        back = self.reversed
        inverse = draft.always_step(f"ratio{back.mark}", f"μ_{back.mark}", ONE / self.step)
        for ratio, value in ((self, self.step), (back, inverse)):
            label = Message(
                "derived",
                "Speed {of_last} over that {of_first}, seen from {carrier}",
                of_last=train.member(ratio.last).of,
                of_first=train.member(ratio.first).of,
                carrier=train.member(self.carrier).name,
            )
            words = (self.carrier, "willis", ratio.last, ratio.first)
            work.offer(words, value, f"μ_{ratio.mark}", "", label, part, **keys)


def basic_ratios(work: Working) -> Iterator[BasicRatio]:
    """One for each two members that a carrier's planets join, the way up that `analyze` prints it."""
    for carrier in work.train.carriers:
        for first, last in combinations(work.train.spec.members, 2):
            if path := _paths(work, carrier, first).get(last):
                yield BasicRatio(work, carrier, first, last, path)


def _paths(work: Working, carrier: str, start: str) -> dict[str, Path]:
    """The fewest meshes from a member to each other that this carrier's meshes reach."""
    owner, paths = work.train.owner, dict[str, Path]({start: []})
    waiting = [start]
    for member in waiting:
        for gear in work.train.gears_of(member):
            for contact in work.train.contacts_of(gear):
                if contact.carrier == carrier and (other := owner[contact.mate(gear)]) not in paths:
                    paths[other] = [*paths[member], (contact, gear)]
                    waiting.append(other)
    return paths
