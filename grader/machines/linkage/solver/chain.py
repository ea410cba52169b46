"""The loop equations with a batch's numbers in them, their Jacobian, and Newton-Raphson.

A state holds the angle of every link and the travel of every slide, one column for each variant.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from grader.machines.linkage.solver.graph import Freedoms, Graph
from grader.machines.linkage.solver.model import Flags, Indices, Linkage, Plane, Real, RoundTrack, unit

SINGULAR = 1e6
"""The gain at which a position is singular. For two bars, gain is about 1/sin of the angle between them."""
_CONVERGED = 1e-14
_CLOSED = 1e-10
_LONGEST_TURN = 0.6


@dataclass(frozen=True)
class Couplings:
    """The equations of the contacts that do not slip, in metres along each rim: `weights @ state = constants`."""

    weights: Real
    constants: Real

    @classmethod
    def of(cls, linkage: Linkage, graph: Graph) -> "Couplings":
        """Those of a linkage. A contact with no phase has no constant yet."""
        contacts, unknown = linkage.contacts.values(), np.full(linkage.size, np.nan)
        weights = [
            sum(graph.row(coordinate)[:, None] * weight for coordinate, weight in contact.slip.items())
            for contact in contacts
        ]
        return cls(
            np.array(weights), np.array([unknown if each.phase is None else each.phase for each in contacts])
        )

    def slips(self, change: Real) -> Real:
        """How far each rim slips in this change of state."""
        return np.asarray(np.einsum("csn,sn->cn", self.weights, change))

    def misses(self, state: Real) -> Real:
        """How far each equation is from holding. After many turns, what is only rounding counts as nothing."""
        misses = self.slips(state) - self.constants
        return np.where(np.abs(misses) < 1e-15 * np.abs(self.weights * state).sum(axis=1), 0, misses)

    def slopes(self, freedoms: Freedoms) -> Real:
        """The derivative of each equation with respect to each unknown."""
        return np.asarray(np.einsum("csn,sk->ckn", self.weights, freedoms.from_unknowns))


@dataclass(frozen=True)
class Chain:
    """A linkage's graph with its dimensions: each edge in the axes of its link."""

    graph: Graph
    offsets: Plane
    directions: Plane
    couplings: Couplings | None = None

    @classmethod
    def of(cls, linkage: Linkage) -> "Chain":
        """The chain of a linkage."""
        pairs = {name: slide.pair for name, slide in linkage.slides.items()}
        graph = Graph(
            linkage.links, pairs, {name: contact.pair for name, contact in linkage.contacts.items()}
        )
        reaches = {
            name: each.track.reach
            for name, each in linkage.contacts.items()
            if isinstance(each.track, RoundTrack)
        }
        offsets, directions = np.zeros((2, len(graph.edges), linkage.size), complex)
        for row, edge in enumerate(graph.edges):
            if edge.slide:
                slide = linkage.lines[edge.slide]
                offsets[row], directions[row] = slide.through, unit(slide.angle)
            else:
                offsets[row] = (
                    reaches[edge.link] if edge.link in reaches else linkage.links[edge.link][edge.head]
                )
        return cls(graph, offsets, directions, Couplings.of(linkage, graph) if linkage.contacts else None)

    def take(self, columns: Indices | Flags) -> "Chain":
        """The chain of only these variants."""
        own = self.couplings
        couplings = own and Couplings(own.weights[..., columns], own.constants[:, columns])
        return Chain(self.graph, self.offsets[:, columns], self.directions[:, columns], couplings)

    def with_only(self, contacts: Sequence[str]) -> "Chain":
        """The chain in which the other contacts are free to slip."""
        if not (self.couplings and contacts):
            return replace(self, couplings=None)
        rows = [list(self.graph.contacts).index(contact) for contact in contacts]
        return replace(
            self, couplings=Couplings(self.couplings.weights[rows], self.couplings.constants[rows])
        )

    def rolling_from(self, state: Real) -> "Chain":
        """The chain whose wheels roll on from where they are in this state."""
        own = self.couplings
        return replace(self, couplings=own and Couplings(own.weights, own.slips(state)))

    def at(self, state: Real) -> "Posture":
        """Its posture in this state."""
        turn = unit(state[: self.graph.angle_count])[self.graph.angles]
        vectors, axes = self.offsets * turn, np.zeros(turn.shape, complex)
        slides = self.graph.slide_edges
        axes[slides] = self.directions[slides] * turn[slides]
        vectors[slides] += state[self.graph.angle_count :] * axes[slides]
        misses = self.couplings.misses(state) if self.couplings else None
        return Posture(self.graph, vectors, axes, self.couplings, misses)


def combine(weights: Real, rows: Plane) -> Plane:
    """`weights @ rows`, without the threads that a matrix product starts, which cost more than they save."""
    flat = np.ascontiguousarray(rows).view(float)
    return np.ascontiguousarray(np.einsum("...e,en->...n", weights, flat)).view(complex)


def mix(weights: Real, rows: Real) -> Real:
    """`weights @ rows`, as `combine` but for real rows."""
    return np.asarray(np.einsum("...e,en->...n", weights, rows))


@dataclass(frozen=True)
class Posture:
    """A chain's edges in the fixed axes, in one state."""

    graph: Graph
    vectors: Plane
    """Each edge, from tail to head."""
    axes: Plane
    """The direction in which each edge slides, or zero."""
    couplings: Couplings | None = None
    misses: Real | None = None
    """How far each contact has slipped."""

    @cached_property
    def scale(self) -> Real:
        """The size of the linkage, taken as its longest edge."""
        longest = np.abs(self.vectors).max(axis=0)
        return np.where(longest > 0, longest, 1.0)

    @cached_property
    def gap(self) -> Real:
        """How far the worst loop is from closing, as a fraction of the linkage's size."""
        gaps = np.abs(combine(self.graph.loops, self.vectors))
        if self.misses is not None:
            gaps = np.concatenate([gaps, np.abs(self.misses)])
        return np.asarray(gaps.max(axis=0, initial=0) / self.scale)

    def slopes(self, freedoms: Freedoms) -> Plane:
        """The derivative of each loop with respect to each unknown."""
        loops = self.graph.loops[:, None, :]
        turning = combine(loops * freedoms.turning.T, self.vectors)
        return 1j * turning + combine(loops * freedoms.sliding.T, self.axes)

    def slips(self, rates: Real) -> Real | None:
        """How fast each contact would slip, if there are any."""
        return self.couplings.slips(rates) if self.couplings else None

    def velocities(self, rates: Real) -> Plane:
        """The first derivative of each edge."""
        return self._field(1j * rates, rates)

    def accelerations(self, rates: Real, second_rates: Real) -> Plane:
        """The second derivative of each edge."""
        slides, links = self.graph.slide_edges, self.graph.angle_count
        edges = self._field(1j * second_rates - rates**2, second_rates)
        edges[slides] += 2j * rates[self.graph.angles[slides]] * rates[links:] * self.axes[slides]
        return edges

    def _field(self, turning: NDArray[np.complexfloating], sliding: Real) -> Plane:
        """Each edge times its link's row of `turning`, plus its axis times its slide's row of `sliding`."""
        slides = self.graph.slide_edges
        edges: Plane = self.vectors * turning[self.graph.angles]
        edges[slides] += sliding[self.graph.angle_count :] * self.axes[slides]
        return edges


class Jacobian:
    """The derivative of the loops, and then of the contacts, with respect to the unknowns, inverted."""

    def __init__(self, posture: Posture, freedoms: Freedoms) -> None:
        self.freedoms = freedoms
        slopes = posture.slopes(freedoms)
        # Columns of unit length make the gain a matter of angles alone, whatever the sizes of the links.
        shortest = np.where(freedoms.is_angle[:, None], 1e-3 * posture.scale, 1.0)
        lengths = np.fmax(np.abs(slopes).max(axis=0, initial=0), shortest)
        rows, emphasis = [slopes.real, slopes.imag], np.ones((0, 1))
        if posture.couplings:
            # Nor does the size of a wheel matter, or the ratio of a mesh.
            coupled = posture.couplings.slopes(freedoms)
            lengths = np.where(freedoms.looped[:, None], lengths, np.abs(coupled).max(axis=0))
            largest = np.abs(coupled / lengths).max(axis=1, initial=0)
            emphasis = 1 / np.where(largest > 0, largest, 1)
            rows.append(coupled * emphasis[:, None])
        self.matrices = np.nan_to_num(np.concatenate(rows) / lengths).transpose(2, 0, 1)
        inverse = inverted(self.matrices).transpose(1, 2, 0)
        self.gains: Real = np.sqrt((inverse**2).sum(axis=1))
        self.inverse: Real = inverse / lengths[:, None]
        self._loop_gains = self.gains
        if posture.couplings:
            self.inverse[:, 2 * len(slopes) :] *= emphasis
            self._loop_gains = np.sqrt((inverse[freedoms.looped, : 2 * len(slopes)] ** 2).sum(axis=1))

    @property
    def gain(self) -> Real:
        """How much the worst unknown magnifies a gap in the loops. It is huge near a singular position."""
        return np.asarray(self.gains.max(axis=0, initial=0))

    @property
    def loop_gain(self) -> Real:
        """The gain within the loops alone, which a long train of gears does not raise."""
        return np.asarray(self._loop_gains.max(axis=0, initial=0))

    def closing(self, edges: Plane, slips: Real | None) -> Real:
        """The change of state that cancels these slips, and what these edge vectors add up to round each loop."""
        gaps = combine(self.freedoms.graph.loops, edges)
        unknowns = np.einsum("kln,ln->kn", self.inverse, stacked(gaps, slips))
        return -mix(self.freedoms.from_unknowns, unknowns)


def stacked(loops: Plane, contacts: Real | None) -> Real:
    """A row for each equation: x of the loops, y of the loops, and then the contacts."""
    return np.concatenate(
        [loops.real, loops.imag] if contacts is None else [loops.real, loops.imag, contacts]
    )


def inverted(matrices: Real) -> Real:
    """The inverse of each matrix. A singular one gets a huge inverse, so that it cannot stop the batch."""
    _, rows, columns = matrices.shape
    if rows != columns:
        left, values, right = np.linalg.svd(matrices, full_matrices=False)
        return np.asarray(right.mT / np.maximum(values, 1e-13)[:, None] @ left.mT)
    singular = np.abs(np.linalg.det(matrices)) < 1e-200
    nudge = 1e-13 * np.sin(np.arange(1.0, 1 + rows * rows) ** 2).reshape(rows, rows)
    return np.asarray(np.linalg.inv(matrices + singular[:, None, None] * nudge), dtype=float)


def newton(chain: Chain, freedoms: Freedoms, start: Real, steps: int) -> tuple[Real, Flags]:
    """Newton-Raphson on the unknowns, and whether it closed the loops. Long steps are shortened."""
    state, gaps = start.copy(), chain.at(start).gap
    active = started = np.flatnonzero(gaps > _CONVERGED)
    for _ in range(steps):
        if not active.size:
            break
        posture = chain.take(active).at(state[:, active])
        step = Jacobian(posture, freedoms).closing(posture.vectors, posture.misses)
        turn = np.abs(step[: chain.graph.angle_count]).max(axis=0)
        state[:, active] += step / np.maximum(1, turn / _LONGEST_TURN)
        # With redundant loops it can settle where the gaps are least but not zero.
        stalled = np.abs(posture.velocities(step)).max(axis=0) < 1e-2 * posture.gap * posture.scale
        if chain.couplings:
            stalled &= np.abs(chain.take(active).at(state[:, active]).gap - posture.gap) < 1e-6 * posture.gap
        active = active[(posture.gap > _CONVERGED) & ~stalled]
    gaps[started] = chain.take(started).at(state[:, started]).gap
    return state, gaps < _CLOSED
