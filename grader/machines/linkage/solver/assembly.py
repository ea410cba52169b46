"""The position problem. Every assembly is found, and the stated branch must leave exactly one."""

import numpy as np

from grader.machines.linkage.solver.chain import SINGULAR, Chain, Jacobian, combine, mix, newton
from grader.machines.linkage.solver.dyads import roots
from grader.machines.linkage.solver.graph import Dyad, Follower, Freedoms
from grader.machines.linkage.solver.model import BranchSide, Flags, Indices, Linkage, Plane, Real, dot, unit
from grader.messages.message import Message

_STARTS = 64
_SLACK = 1e-9
_SAME = 1e-7
_BEHIND_THE_START = Message(
    "off-the-slide", 'joint {joint} would sit behind the start of slide "{slide}" on {guide}'
)
_BEYOND_THE_END = Message(
    "off-the-slide", 'joint {joint} would sit beyond the end of slide "{slide}" on {guide}'
)


def assemble(linkage: Linkage, chain: Chain, freedoms: Freedoms) -> tuple[Real, dict[int, Message]]:
    """The state of each variant, and why there is none where it is NaN."""
    search = _AssemblySearch(linkage, chain, freedoms)
    search.keep_stated_branch()
    for dyad in freedoms.dyads():
        search.close(dyad)
        search.keep_stated_branch()
    search.close_the_rest()
    search.keep_stated_branch()
    search.keep_nearest()
    search.drop_borderline_rivals()
    return search.only_assembly(), search.faults


def singular_at(joint: str) -> Message:
    """The fault of a linkage that is singular at this joint."""
    return Message(
        "singular",
        "joint {joint} is at a singular position: the drivers do not determine its motion",
        joint=joint,
    )


class _AssemblySearch:
    """Candidate assemblies, in columns, with the variant that each belongs to."""

    def __init__(self, linkage: Linkage, chain: Chain, freedoms: Freedoms) -> None:
        self.linkage, self.chain, self.freedoms = linkage, chain, freedoms
        self.faults: dict[int, Message] = {}
        self.known: list[int] = []
        self.sides, self.slides = list(linkage.sides), linkage.lines
        self.variants: Indices = np.arange(linkage.size)
        given = [*(slide.angle for slide in linkage.slides.values()), *linkage.pose.values()]
        weights = np.hstack([freedoms.from_ties, freedoms.from_given])
        self.states = mix(weights, np.reshape(given, (len(given), linkage.size)))

    @property
    def chains(self) -> Chain:
        return self.chain.take(self.variants)

    def keep(self, good: Flags, fault: Message) -> None:
        if good.all():
            return
        alive = np.zeros(self.linkage.size, bool)
        alive[self.variants[good]] = True
        self.faults |= dict.fromkeys(self.variants[~alive[self.variants]].tolist(), fault)
        self.variants, self.states = self.variants[good], self.states[:, good]

    def close(self, dyad: Dyad | Follower) -> None:
        found = roots(dyad, self.freedoms, self.chains.at(self.states))
        columns = self.freedoms.from_unknowns[:, dyad.unknowns]
        self.states = np.hstack([self.states + mix(columns, np.array(root)) for root in found])
        self.variants = np.tile(self.variants, len(found))
        self.known += dyad.unknowns
        fault = Message(
            "cannot-assemble",
            "joint {joint} cannot be assembled: the links and guides that meet there do not reach it",
            joint=dyad.joint,
        )
        self.keep(np.asarray(np.isfinite(self.states).all(axis=0)), fault)

    def close_the_rest(self) -> None:
        """Polish what the dyads found. What they could not is searched for from many starts."""
        left = [unknown for unknown in range(self.freedoms.count) if unknown not in self.known]
        if left:
            angles = [unknown for unknown in left if self.freedoms.is_angle[unknown]]
            starts = np.random.default_rng(0).uniform(-np.pi, np.pi, (len(angles), _STARTS))
            shifts = mix(self.freedoms.from_unknowns[:, angles], starts)
            self.states = np.hstack([self.states + shift[:, None] for shift in shifts.T])
            self.variants = np.tile(self.variants, _STARTS)
            self.known += left
        self.states, closed = newton(self.chains, self.freedoms, self.states, 60 if left else 2)
        joint = self.freedoms.joint_of(left[0]) if left else self.chain.graph.points[-1]
        self.keep(
            closed,
            Message("cannot-assemble", "joint {joint} cannot be assembled: a loop stays open", joint=joint),
        )

    def places(self) -> tuple[dict[str, Plane], Real]:
        """The points that are known so far, and the size of the linkage."""
        paths, _ = self.chain.graph.span(self.freedoms.edges_within(self.known))
        posture = self.chains.at(self.states)
        return {point: combine(path, posture.vectors) for point, path in paths.items()}, posture.scale

    def keep_stated_branch(self) -> None:
        """Apply each condition as soon as it can be judged, so that candidates do not multiply."""
        pending = np.delete(self.freedoms.from_unknowns, self.known, axis=1).sum(axis=1)
        for name in [name for name in self.slides if not pending[self.chain.graph.travel_row[name]]]:
            self._keep_within_travel(name)
        reached = self.chain.graph.span(self.freedoms.edges_within(self.known))[0].keys()
        for side in [side for side in self.sides if side.points <= reached]:
            self.sides.remove(side)
            lead, scale = self._lead(side)
            fault = Message(
                "cannot-assemble", "joint {joint} cannot be assembled on the stated branch", joint=side.point
            )
            self.keep(lead >= -_SLACK * scale, fault)

    def _lead(self, side: BranchSide) -> tuple[Real, Real]:
        """How far a point is on its stated side, and the size that this is compared with."""
        at, scale = self.places()
        direction = side.turn[self.variants] * (at[side.line[1]] - at[side.line[0]] if side.line else 1)
        return dot(at[side.point] - at[side.origin], direction), scale * np.abs(direction)

    def drop_borderline_rivals(self) -> None:
        """An assembly that is clearly on every stated side beats one that only touches a side, as a folded scissor does."""
        if np.bincount(self.variants).max(initial=0) > 1:
            clear = np.ones(len(self.variants), bool)
            for lead, scale in map(self._lead, self.linkage.sides):
                clear &= lead > _SAME * scale
            kept = clear | ~np.isin(self.variants, self.variants[clear])
            self.variants, self.states = self.variants[kept], self.states[:, kept]

    def _keep_within_travel(self, name: str) -> None:
        slide = self.slides.pop(name)
        for limit, sign, outside in (slide.least, 1, _BEHIND_THE_START), (slide.most, -1, _BEYOND_THE_END):
            if np.isfinite(limit).any():
                margin = sign * (self.states[self.chain.graph.travel_row[name]] - limit[self.variants])
                fault = outside.fill(joint=slide.pair.point, slide=name, guide=slide.pair.guide)
                self.keep(margin >= -_SLACK * self.chains.at(self.states).scale, fault)

    def keep_nearest(self) -> None:
        if self.linkage.near:
            at, scale = self.places()
            misses = [np.abs(at[point] - near[self.variants]) for point, near in self.linkage.near.items()]
            miss = np.sum(misses, axis=0)
            least = np.full(self.linkage.size, np.inf)
            np.fmin.at(least, self.variants, miss)
            self.keep(
                miss <= least[self.variants] + _SLACK * scale,
                Message("not-a-number", "a `near` place is not a finite number"),
            )

    def only_assembly(self) -> Real:
        state = np.full((self.chain.graph.size, self.linkage.size), np.nan)
        state[:, self.variants] = self.states
        if np.bincount(self.variants).max(initial=0) > 1:
            self._refuse_rivals(state)
        state[:, list(self.faults)] = np.nan
        return state

    def _refuse_rivals(self, state: Real) -> None:
        chosen, links = state[:, self.variants], self.chain.graph.angle_count
        posture = self.chains.at(self.states)
        turned = np.abs(unit(self.states[:links]) - unit(chosen[:links]))
        apart = np.vstack([turned, np.abs(self.states - chosen)[links:] / posture.scale]) > _SAME
        differs = mix(self.freedoms.from_unknowns.T, apart.astype(float)) > 0
        singular = Jacobian(posture, self.freedoms).gain > SINGULAR
        for unknown in reversed(self.known):
            joint = self.freedoms.joint_of(unknown)
            fault = Message(
                "ambiguous-branch",
                "joint {joint} can be assembled in more than one way: state its branch",
                joint=joint,
            )
            self.faults |= dict.fromkeys(self.variants[differs[unknown]].tolist(), fault)
            self.faults |= dict.fromkeys(
                self.variants[differs[unknown] & singular].tolist(), singular_at(joint)
            )
