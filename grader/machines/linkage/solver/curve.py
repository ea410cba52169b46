"""Follow the curve of positions that a linkage with one freedom can take.

The parameter is the length along the curve, not the driver, so a dead point of the driver is an ordinary
point of the curve and can be found to full precision.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from grader.machines.linkage.solver.chain import Chain, combine, inverted, mix, stacked
from grader.machines.linkage.solver.graph import Freedoms
from grader.machines.linkage.solver.model import Flags, Indices, Real

STRIDE = 100
"""A wheel whose turning moves nothing else may take steps this many times as long."""
_STEP = 0.2
# Two branches that are still confused at this step do cross, and the smooth one is followed.
_CROSSING_STEP = 1e-4
_MOST_STEPS = 3000


class Spots(NamedTuple):
    """Points of the curves of several variants, one in each column."""

    variants: Indices
    states: Real
    tangents: Real

    def take(self, columns: Indices | Flags) -> "Spots":
        """Only these columns."""
        return Spots(self.variants[columns], self.states[:, columns], self.tangents[:, columns])

    @classmethod
    def joined(cls, parts: Sequence["Spots"]) -> "Spots":
        """The columns of all the parts, side by side."""
        variants, states, tangents = zip(*parts, strict=True)
        return cls(np.hstack(variants), np.hstack(states), np.hstack(tangents))


class Arcs(NamedTuple):
    """Steps along the curves, short enough for any point of one to be reached from its start."""

    starts: Spots
    ends: Spots
    lengths: Real

    def take(self, columns: Indices | Flags) -> "Arcs":
        """Only these columns."""
        return Arcs(self.starts.take(columns), self.ends.take(columns), self.lengths[columns])

    @classmethod
    def joined(cls, parts: Sequence["Arcs"]) -> "Arcs":
        """The columns of all the parts, side by side."""
        starts, ends, lengths = zip(*parts, strict=True)
        return cls(Spots.joined(starts), Spots.joined(ends), np.hstack(lengths))


Gauge = Callable[[Spots], Real]


class PositionCurve:
    """The curve of positions of each variant, and the ways of moving along it. `striding` flags such wheels."""

    def __init__(self, chain: Chain, free: Freedoms, scale: Real, striding: Flags | None = None) -> None:
        self.chain, self.free, self.scale = chain, free, scale
        self._striding = striding
        self._unknown_rows = free.from_unknowns.argmax(axis=0)

    def advance(self, start: Spots, lengths: Real) -> tuple[Spots, Flags, Real]:
        """Step along the tangent, and come back to the curve square to it.

        Also says whether each step was sound, and gives a sign that changes on jumping to another branch.
        """
        chain = self.chain.take(start.variants)
        scale = np.maximum(chain.at(start.states).scale, self.scale[start.variants])
        units = np.where(self.free.is_angle[:, None], 1.0, scale)
        if self._striding is not None:
            units[self._striding] = STRIDE * scale / self.scale[start.variants]
        coupled = chain.couplings.slopes(self.free) * (units / scale) if chain.couplings else None
        heading = start.tangents[self._unknown_rows] / units
        heading /= np.linalg.norm(heading, axis=0)
        states = start.states + mix(self.free.from_unknowns, heading * units * lengths)
        for _ in range(8):
            posture = chain.at(states)
            slopes = posture.slopes(self.free) * (units / scale)
            matrices = np.nan_to_num(np.concatenate([stacked(slopes, coupled), heading[None]])).transpose(
                2, 0, 1
            )
            inverse, gaps = inverted(matrices), combine(chain.graph.loops, posture.vectors) / scale
            misses = None if posture.misses is None else posture.misses / scale
            if not (np.abs(gaps) > 3e-15).any() and (misses is None or not (np.abs(misses) > 3e-15).any()):
                break
            step = np.einsum("nkl,ln->kn", inverse[..., :-1], stacked(gaps, misses))
            states = states - mix(self.free.from_unknowns, np.clip(step, -_STEP, _STEP) * units)
        growth = np.linalg.norm(inverse[..., -1], axis=1)
        tangents = mix(self.free.from_unknowns, inverse[..., -1].T / growth * units)
        square = matrices.shape[1] == matrices.shape[2]
        hand = np.sign(np.linalg.det(matrices)) if square else np.ones(len(lengths))
        return Spots(start.variants, states, tangents), (posture.gap < 1e-13) & (growth < 1.03), hand

    def hands(self, spots: Spots) -> Real:
        """The sign that `advance` gives at each spot. Along one curve, it changes only where another crosses it."""
        return self.advance(spots, np.zeros(len(spots.variants)))[2]

    def walk(self, start: Spots, room: Gauge) -> tuple[Arcs, Spots]:
        """Go on until `room` falls to zero. Gives the steps, and the end of each walk that got there."""
        lengths = np.full(len(start.variants), _STEP)
        here, _, hands = self.advance(start, 0 * lengths)
        arcs, last_arcs = [], []
        for _ in range(_MOST_STEPS):
            there, sound, new_hands = self.advance(here, lengths)
            sound &= (new_hands == hands) | (lengths < _CROSSING_STEP)
            over = sound & (room(there) < 0)
            arcs.append(Arcs(here, there, lengths).take(sound & ~over))
            last_arcs.append(Arcs(here, there, lengths).take(over))
            going = ~over & (lengths > 1e-9)
            here = Spots(*(np.where(sound, new, old) for new, old in zip(there, here, strict=True))).take(
                going
            )
            hands = np.where(sound, new_hands, hands)[going]
            lengths = np.where(sound, np.minimum(1.7 * lengths, _STEP), 0.45 * lengths)[going]
            if not going.any():
                break
        last = self.cut(Arcs.joined(last_arcs), room)
        return Arcs.joined([*arcs, last]), last.ends

    def cut(self, arcs: Arcs, gauge: Gauge, within: float = 1e-14) -> Arcs:
        """Each arc, up to where the gauge changes sign on it. This is regula falsi, the Illinois way."""
        far, near, spots = 0 * arcs.lengths, arcs.lengths, arcs.ends
        at_far, at_near = gauge(arcs.starts), gauge(arcs.ends)
        for _ in range(60):
            share = np.divide(at_near, at_near - at_far, out=0 * near, where=at_near != at_far)
            guess = near + (far - near) * np.clip(share, 0, 1)
            if not (np.abs(guess - near) > within).any():
                break
            spots = self.advance(arcs.starts, guess)[0]
            value = gauge(spots)
            crossed = value * at_near < 0
            far, at_far = np.where(crossed, near, far), np.where(crossed, at_near, at_far / 2)
            near, at_near = guess, value
        return Arcs(arcs.starts, spots, near)
