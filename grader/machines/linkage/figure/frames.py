"""The positions that a linkage's animation goes through.

Following a whole batch round its cycle costs little more than following one variant, so it is done once for each
solved batch, and every variant takes its frames from that.
"""

import weakref
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from grader.machines.linkage.solver.cycle import SHOWN_LAPS, Cycle, sweep
from grader.machines.linkage.solver.model import Flags, Real, Travel
from grader.machines.linkage.solver.motion import Motion, set_in_motion
from grader.machines.spec import Solved

_FRAMES = 60
# How far a cylinder or a sliding bar may move each way, as a share of its length, and still look whole.
_PLAY = 0.17
# Every frame is an exact position. Only their spacing is this rough, which is far quicker to find.
_EVEN_ENOUGH = 1e-4


@dataclass(frozen=True)
class _Cycles:
    motion: Motion

    @cached_property
    def free(self) -> Cycle:
        return Cycle(self.motion)

    @cached_property
    def closes(self) -> Flags:
        return self.free.closes

    @cached_property
    def stopped(self) -> Cycle:
        return Cycle(_with_stops(self.motion), most_laps=SHOWN_LAPS)


_by_batch: dict[int, _Cycles] = {}


def frames_of(solved: Solved[Motion], variant: int) -> tuple[Motion, bool]:
    """One variant's positions, as a batch, and whether they make a whole turn. If not, they are one stroke."""
    cycles = _by_batch.setdefault(id(solved), fresh := _Cycles(solved.model))
    if cycles is fresh:
        weakref.finalize(solved, _by_batch.pop, id(solved))
    with np.errstate(all="ignore"):
        if cycles.closes[variant]:
            return _frames(cycles.free, variant, _FRAMES * min(int(cycles.free.laps[variant]), 4)), True
        return _frames(cycles.stopped, variant, _FRAMES // 2 * int(cycles.stopped.laps[variant])), False


def _frames(cycle: Cycle, variant: int, count: int) -> Motion:
    motion = cycle.motion
    if cycle.endless[variant]:
        return sweep(motion, variant, count)[0]
    alone = copy(cycle)
    alone.arcs = cycle.arcs.take(cycle.arcs.starts.variants == variant)
    alone.turns_fully = cycle.turns_fully[[variant]]
    copies = np.full(count, variant)
    return set_in_motion(
        motion.linkage.take(copies), motion.chain.take(copies), alone.states(count, _EVEN_ENOUGH), {}
    )


def _with_stops(motion: Motion) -> Motion:
    slides = {}
    for name, slide in motion.linkage.slides.items():
        travel = motion.coordinate(Travel(name)).value
        length = travel if name in motion.linkage.drivers else _length(motion, slide.pair.link)
        play = np.where(length == 0, np.inf, _PLAY * length)
        least, most = np.maximum(slide.least, travel - play), np.minimum(slide.most, travel + play)
        slides[name] = replace(slide, least=least, most=most)
    return replace(motion, linkage=replace(motion.linkage, slides=slides))


def _length(motion: Motion, link: str) -> Real:
    """From a link's first point to its farthest."""
    places = np.array([motion.point(name).position for name in motion.graph.links[link]])
    return np.asarray(np.abs(places - places[0]).max(axis=0))
