"""The path of a belt: a common tangent from each pulley to the next, and the arcs between them.

A point is the complex number x + iy.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags
from grader.messages.message import Message

Points = NDArray[np.complex128]
_ROUNDING = 1e-9


class Pulley(NamedTuple):
    """A pulley, which turns counter-clockwise if `sense` is 1 and clockwise if it is −1."""

    centre: Points
    radius: Array
    sense: int

    def touched(self, heading: Points) -> Points:
        """The place on its rim that moves along this unit vector."""
        return self.centre - 1j * self.sense * self.radius * heading


class Span(NamedTuple):
    """A straight stretch of the belt."""

    start: Points
    end: Points
    heading: Points


@dataclass(frozen=True)
class Path:
    """A belt round its pulleys, which are in the order that it meets them."""

    pulleys: Mapping[str, Pulley]
    leaving: Mapping[str, Span]
    arriving: Mapping[str, Span]

    def wrap(self, name: str) -> Array:
        """The angle through which a pulley turns the belt."""
        turn = np.angle(self.leaving[name].heading / self.arriving[name].heading)
        return np.asarray((self.pulleys[name].sense * turn + _ROUNDING) % (2 * np.pi) - _ROUNDING)

    def length(self) -> Array:
        """The spans and the arcs together."""
        spans = [np.abs(span.end - span.start) for span in self.leaving.values()]
        arcs = [pulley.radius * self.wrap(name) for name, pulley in self.pulleys.items()]
        return np.asarray(np.sum(spans + arcs, axis=0))


def path_round(pulleys: Mapping[str, Pulley]) -> Path:
    """The path that leaves and meets each pulley in the direction in which its rim moves."""
    names, leaving, arriving = list(pulleys), {}, {}
    for name, following in zip(names, [*names[1:], names[0]], strict=True):
        leaving[name] = arriving[following] = _tangent(pulleys[name], pulleys[following])
    return Path(pulleys, leaving, arriving)


def _tangent(first: Pulley, second: Pulley) -> Span:
    """Seen along the span, the second centre is its length ahead of the first, and `aside` to the left."""
    between, aside = second.centre - first.centre, second.sense * second.radius - first.sense * first.radius
    heading = between / (np.sqrt(np.abs(between) ** 2 - aside**2) + 1j * aside)
    return Span(first.touched(heading), second.touched(heading), heading)


def checks(path: Path) -> Iterator[tuple[Flags, Message]]:
    """Each is written as what must hold and then negated, so that a NaN fails it."""
    for name, pulley in path.pulleys.items():
        yield (
            ~(pulley.radius > 0),
            Message("impossible-belt", 'the diameter of "{name}" must be greater than zero', name=name),
        )
    for (first, one), (second, other) in combinations(path.pulleys.items(), 2):
        yield (
            ~(np.abs(one.centre - other.centre) > one.radius + other.radius),
            Message(
                "impossible-belt", 'the pulleys "{first}" and "{second}" overlap', first=first, second=second
            ),
        )
    for name, pulley in path.pulleys.items():
        for span in path.leaving.values():
            seen = (pulley.centre - span.start) / span.heading
            gap = np.abs(seen - np.clip(seen.real, 0, np.abs(span.end - span.start)))
            yield (
                ~(gap >= pulley.radius * (1 - _ROUNDING)),
                Message(
                    "impossible-belt",
                    'the belt runs through "{name}": check the order of the pulleys, and which way each turns',
                    name=name,
                ),
            )
