"""`Closure`: the equation that closes a path between two known points."""

from typing import TYPE_CHECKING, NamedTuple

from grader.derive.linkage.loops import Path
from grader.derive.linkage.mechanism import Legs
from grader.derive.terms import Sum, quarter_turns

if TYPE_CHECKING:
    from grader.derive.linkage.positions import Positions


class Run(NamedTuple):
    """An unknown travel in a path. Its direction is `angle` from the link `head`, or from +x if that is empty."""

    head: str
    angle: Sum
    sense: int


class Closure(NamedTuple):
    """The known vector `gap` is the sum of the `bars`, each turned by its link's unknown angle, and of the `runs`."""

    path: Path
    gap: Sum
    bars: dict[str, Legs]
    runs: dict[str, Run]

    @property
    def heads(self) -> list[str]:
        """The links whose angles are unknown."""
        return list(dict.fromkeys([*self.bars, *(run.head for run in self.runs.values() if run.head)]))

    @property
    def unknowns(self) -> list[str]:
        """Its links' angles, and then its travels."""
        return [*self.heads, *self.runs]

    @property
    def effort(self) -> tuple[int, ...]:
        """Lower for the way of writing a loop that a person would choose: short, and along its first link."""
        first = next(iter(self.bars.values()), Legs())
        offsets = sum(1 + (quarter_turns(angle) != 0) + (length.factored()[0] < 0) for length, angle in first)
        backwards = sum(run.sense < 0 for run in self.runs.values()) if not self.bars else 0
        return len(self.unknowns), len(self.path), offsets, backwards


def closure_of(positions: "Positions", path: Path) -> Closure:
    """The equation of a path, with all that is known so far gathered in its gap."""
    gap = positions.places[path[-1].end] - positions.places[path[0].start]
    bars: dict[str, Legs] = {}
    runs = {}
    for edge in path:
        (head, offset), legs = positions.family[edge.link], edge.legs
        is_known = head in positions.turns
        turned = positions.angle(edge.link) if is_known else offset
        if edge.guide:
            angle = positions.mechanism.guides[edge.guide].angle
            if edge.guide in positions.travels:
                legs += Legs.of(positions.travels[edge.guide] * edge.sense, angle)
            else:
                runs[edge.guide] = Run("" if is_known else head, turned + angle, edge.sense)
        if is_known:
            gap -= legs.turned(turned).vector
        else:
            bars[head] = bars.get(head, Legs()) + legs.turned(turned)
    return Closure(path, gap, {head: legs for head, legs in bars.items() if legs}, runs)
