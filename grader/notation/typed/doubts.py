"""Follow every defensible reading of an answer, so that none is chosen in silence.

A reader that meets a fork asks `Doubts` which way to go. It is run once the usual way, then again for each
other combination of the forks that it met. A reader that has to guess tells `Doubts` what it assumed.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from itertools import islice, product
from math import isclose
from typing import Any

from grader.messages.message import Message
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.reading import Habit, Reading

# Past these, an answer is too tangled to be worth the time that following it would take.
MOST_RUNS = 16
_MOST_REREAD = 4000  # characters, over all the runs


@dataclass(slots=True)
class Doubts:
    """One run of a reader: the way that it is to take at each fork, and the forks that it has met."""

    habit: Habit
    ways: Mapping[str, int] = field(default_factory=dict)
    forks: dict[str, int] = field(default_factory=dict)
    unsettled: dict[str, Message] = field(default_factory=dict)
    assumed: Message | None = None

    def assume(self, assumption: Message, text: str, **values: object) -> None:
        """Record that the reading of `text` rests on a guess. The first one is kept."""
        self.assumed = self.assumed or assumption.fill(text=causes.shortened(text), **values)

    def way(self, fork: str, count: int, unsettled: Message | None = None) -> int:
        """Which of `count` ways to take; 0 is the rule's. With no rule, `unsettled` tells the student why."""
        self.forks[fork] = max(count, self.forks.get(fork, 0))
        if unsettled:
            self.unsettled.setdefault(fork, unsettled)
        return min(self.ways.get(fork, 0), count - 1)

    def whether(self, fork: str, usually: bool, unsettled: Message | None = None) -> bool:
        """A fork of two ways, where `usually` is the rule's answer."""
        return usually != bool(self.way(fork, 2, unsettled))


def weigh(reader: Callable[[Doubts], Any], habit: Habit, characters: int) -> Reading:
    """The rule's reading and the others. It is unreadable if a fork with no rule changes the value."""
    usual = Doubts(habit)
    values = [reader(usual)]
    message, departures = None, set[str]()
    for ways in _other_ways(usual, min(MOST_RUNS, _MOST_REREAD // characters)):
        try:
            value = reader(Doubts(habit, ways))
        except Refusal:
            continue
        if not any(_same(value, known) for known in values):
            values.append(value)
            departures.update(ways)
            if ways.keys() <= usual.unsettled.keys():
                message = message or usual.unsettled[next(iter(ways))]
    if message:
        return Reading("unreadable", message=message, others=tuple(values))
    far_fetched = departures == {f"thousands{habit.mark}"}
    return Reading("read", values[0], None, tuple(values[1:]), usual.assumed, far_fetched)


def _other_ways(usual: Doubts, most: int) -> list[dict[str, int]]:
    """Every departure at one fork, the unsettled ones first; then the first few combinations."""
    forks = sorted(usual.forks, key=lambda fork: fork not in usual.unsettled)
    single = [{fork: way} for fork in forks for way in range(1, usual.forks[fork])]
    if len(single) > most:
        raise Refusal(causes.TOO_DEEP)
    every = islice(product(*(range(usual.forks[fork]) for fork in forks)), most)
    combined = ({fork: way for fork, way in zip(forks, ways, strict=True) if way} for ways in every)
    return (single + [ways for ways in combined if len(ways) > 1])[:most]


def _same(a: Any, b: Any) -> bool:
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(_same, a, b))
    return isclose(a, b, rel_tol=1e-12) if isinstance(a, float) and isinstance(b, float) else bool(a == b)
