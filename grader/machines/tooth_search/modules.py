"""The search for tooth counts and modules that give a ratio across one distance between centres.

Two stages make a reverted train: both span the same distance. All of it is exact.
"""

import heapq
import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from grader.machines.tooth_search.solver import MOST_DESIGNS, Brief, Teeth, largest_stage
from grader.messages.message import Message

STANDARD_MODULES = tuple(
    Fraction(size) / 1000 for size in (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
)
"""The first choice of ISO 54, in metres."""
_MARGIN = 1e-12


class Housing(NamedTuple):
    """The modules that each stage may have, and the distance between centres, if that is set. In metres."""

    modules: tuple[tuple[Fraction, ...], ...]
    distance: Fraction | None = None
    tolerance: Fraction = Fraction(0)


class SizedDesign(NamedTuple):
    """Tooth counts, the module of each stage, and the distance between centres that they give."""

    teeth: Teeth
    modules: tuple[Fraction, ...]
    distance: Fraction


class _Stage(NamedTuple):
    ratio: float
    teeth: Teeth
    modules: tuple[Fraction, ...]


# The stages' modules, each with the teeth that its two gears must have between them.
_Spans = Sequence[list[tuple[Fraction, int]]]
_NO_STAGE = _Stage(1.0, (), ())


def housing_fault(modules: Sequence[float], distance: float | None, tolerance: float) -> Message | None:
    """What is wrong with the lengths of a search, if anything is."""
    if not all(0 < module < math.inf for module in modules):
        return Message("impossible-pair", "the module must be greater than zero")
    if distance is not None and not 0 < distance < math.inf:
        return Message("impossible-search", "the centre distance must be greater than zero")
    if not 0 <= tolerance < math.inf:
        return Message("impossible-search", "the tolerance must be zero or more")
    return None


@lru_cache(maxsize=8192)
def sized_designs(brief: Brief, housing: Housing, count: int = MOST_DESIGNS) -> tuple[SizedDesign, ...]:
    """The first `count` designs that fit the housing.

    With a set distance, the closest ratios come first, and then the closest distances. Without one, the most
    compact come first. Then come those whose smallest gear is largest, and those with the most even stages.
    """
    distances = sorted(_distances(brief, housing).items())
    found: list[SizedDesign] = []
    for distance, spans in distances:
        if housing.distance is None and len(found) >= count:
            break
        found += _best_at(distance, spans, brief, count)
    if (wanted := housing.distance) is not None:
        found.sort(key=lambda design: (_error(design.teeth, brief), abs(design.distance - wanted)))
    return tuple(found[:count])


def _distances(brief: Brief, housing: Housing) -> dict[Fraction, _Spans]:
    """Each distance that every stage can span."""
    spans: dict[Fraction, _Spans] = defaultdict(lambda: [[] for _ in housing.modules])
    for stage, modules in enumerate(housing.modules):
        for module in sorted(set(modules)):
            least, most = 2 * brief.least, 2 * brief.most
            if housing.distance is not None:
                least = max(least, math.ceil(2 * (housing.distance - housing.tolerance) / module))
                most = min(most, math.floor(2 * (housing.distance + housing.tolerance) / module))
            for total in range(least, most + 1):
                spans[module * total / 2][stage].append((module, total))
    return {distance: own for distance, own in spans.items() if all(own)}


def _best_at(distance: Fraction, spans: _Spans, brief: Brief, count: int) -> list[SizedDesign]:
    def rank(design: SizedDesign) -> tuple[float, int, float, float]:
        teeth = design.teeth
        return _error(teeth, brief), -min(teeth), largest_stage(teeth), teeth[0] / teeth[1]

    return heapq.nsmallest(count, _near_enough(distance, spans, brief, count), key=rank)


def _near_enough(distance: Fraction, spans: _Spans, brief: Brief, count: int) -> Iterator[SizedDesign]:
    """For each first stage, the last stages that complete the ratio. Those too far to be among the best are left out."""
    firsts = _stages(spans[0], brief) if len(spans) == 2 else [_NO_STAGE]
    lasts = _stages(spans[-1], brief)
    ratios = [stage.ratio for stage in lasts]
    wanted, reach = float(brief.ratio), count + len(spans[-1])
    allowed = float(brief.tolerance) + _MARGIN * (wanted + float(brief.tolerance))
    for first in firsts:
        start = bisect_left(ratios, (wanted - allowed) / first.ratio)
        stop = bisect_right(ratios, (wanted + allowed) / first.ratio)
        middle = bisect_left(ratios, wanted / first.ratio, start, stop)
        for last in lasts[max(start, middle - reach) : min(stop, middle + reach)]:
            gap, below = _gap(first.teeth + last.teeth, brief)
            if gap * brief.tolerance.denominator <= below * brief.tolerance.numerator:
                yield SizedDesign(first.teeth + last.teeth, first.modules + last.modules, distance)


def _stages(spans: Sequence[tuple[Fraction, int]], brief: Brief) -> list[_Stage]:
    """The pairs of gears that span a distance, in order of ratio."""
    return sorted(
        _Stage(driving / (total - driving), (driving, total - driving), (module,))
        for module, total in spans
        for driving in range(max(brief.least, total - brief.most), min(brief.most, total - brief.least) + 1)
        if max(driving, total - driving) / min(driving, total - driving) <= brief.stage_limit
    )


def _gap(teeth: Teeth, brief: Brief) -> tuple[int, int]:
    """A design's distance from the ratio, as a numerator and a denominator. Fractions would be several times slower."""
    above, below = math.prod(teeth[::2]), math.prod(teeth[1::2])
    ratio = brief.ratio
    return abs(above * ratio.denominator - below * ratio.numerator), below * ratio.denominator


def _error(teeth: Teeth, brief: Brief) -> float:
    gap, below = _gap(teeth, brief)
    return gap / below
