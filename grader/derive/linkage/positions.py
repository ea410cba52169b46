"""`Positions`: where every link and point is, found one loop at a time."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from grader.derive.draft import Draft
from grader.derive.linear import Equation
from grader.derive.linkage import dyads, newton
from grader.derive.linkage.closure import Closure, closure_of
from grader.derive.linkage.loops import Edge, edges_of, families, paths_between
from grader.derive.linkage.mechanism import FRAME, Contact, Legs, Mechanism, Setting
from grader.derive.linkage.names import subscript
from grader.derive.linkage.sizes import coordinates
from grader.derive.terms import ONE, ZERO, Sum, component, degrees, formula, norm, perp, polar, vector
from grader.messages.message import Message, Text
from grader.notation.numbers import plain

_NO_SLIP = Message("derived", "There is no slip, so the two rims have rolled through equal arcs.")


class Positions:
    """The angles, travels and places of a mechanism in one position, as steps of a draft.

    A position other than the machine's own is `like` that one: it takes the same branches, and its names have a `tag`.
    Or it is `at` one of the machine's limits, such as `ram.at_most`, and takes the branches that it has there.
    """

    def __init__(
        self,
        draft: Draft,
        mechanism: Mechanism,
        pose: Sequence[Setting],
        like: "Positions | None" = None,
        tag: str = "",
        at: str = "",
    ) -> None:
        self.draft, self.mechanism, self.tag, self.at = draft, mechanism, tag, at
        self.edges = edges_of(mechanism)
        turned = [(each.part, each.relative_to, each.value) for each in pose if each.part in mechanism.links]
        self.family = families(mechanism, turned)
        self.turns: dict[str, Sum] = {FRAME: ZERO}
        """The angle of the head of each family."""
        self.travels = {each.part: each.value for each in pose if each.part in mechanism.guides}
        self.places = {name: self._fixed(name, legs) for name, legs in mechanism.links[FRAME].items()}
        self.senses: dict[str, int] = like.senses if like else {}
        """For each unknown that has two solutions, which one the machine takes."""
        self.branch: dict[str, dict[str, Any]] = {}
        """The same, as the conditions of a machine file."""
        self.dyads: list[Closure] = []
        self.is_iterated = False
        self.needs_near = False
        self.settled: list[str] = []
        """The wheels and racks that are at 0 because nothing places them."""
        self._arms: dict[tuple[str, str], Sum] = {}
        self._axes: dict[str, Sum] = {}
        self._solve()
        if not tag:
            self._keep_its_looks()

    def step(self, name: str, symbol: str, value: Sum, unit: str, why: Text | None = None) -> Sum:
        """A step of this position."""
        same = (
            known
            for known, step in self.draft.steps.items()
            if step.formula == value and step.symbol == symbol
        )
        if known := next(same, None):
            return formula(known)
        if self.tag:
            name, symbol = f"{name}_{self.tag}", f"{symbol}_{self.tag}"
        return self.draft.step(name, symbol, value, unit, why)

    def angle(self, link: str) -> Sum:
        """A link's angle."""
        head, offset = self.family[link]
        return self.turns[head] + offset

    def axis(self, name: str) -> Sum:
        """The unit vector along a guide."""
        if name not in self._axes:
            guide, mark = self.mechanism.guides[name], self.mechanism.mark(name)
            along = polar(ONE, self.angle(guide.guide) + guide.angle)
            is_constant = "polar" not in str(along)
            why = Message("derived", "The unit vector along the guide is:")
            self._axes[name] = along if is_constant else self.step(f"u{mark}", f"u_{mark}", along, "", why)
        return self._axes[name]

    def arm(self, start: str, end: str) -> Sum:
        """The vector from one point to another. Across a link, it comes from that link's angle."""
        if start == end:
            return ZERO
        if (end, start) in self._arms:
            return -self._arms[end, start]
        if (start, end) not in self._arms:
            edge = next(
                (edge for edge in self.edges if (edge.start, edge.end, edge.guide) == (start, end, "")), None
            )
            if edge and self.mechanism.base(edge.link) == end:
                return -self.arm(end, start)
            value = self.places[end] - self.places[start]
            if edge and not (value.is_plain and self.places[end]):
                value = edge.legs.turned(self.angle(edge.link)).vector
            mark = subscript(start, end)
            self._arms[start, end] = self.step(f"r_{mark}", f"r_{mark}", value, "m")
        return self._arms[start, end]

    def normal(self, name: str) -> Sum:
        """The unit vector from where a wheel touches to its centre."""
        contact = self.mechanism.contacts[name]
        if contact.travel:
            return perp(self.axis(name)) * contact.sense
        is_within = contact.sense < 0 and self.draft.value(contact.on_radius - contact.radius) > 0
        reach, mark = self.arm(contact.on_centre, contact.centre), self.mechanism.mark(contact.wheel)
        return self.step(f"n{mark}", f"n_{mark}", reach / norm(reach) * (-1 if is_within else 1), "")

    def touching(self, name: str) -> Sum:
        """Where a wheel touches its track."""
        contact = self.mechanism.contacts[name]
        mark = self.mechanism.mark(contact.on) + self.mechanism.mark(contact.wheel)
        return self.step(
            f"r_c{mark}", f"r_c{mark}", self.places[contact.centre] - contact.radius * self.normal(name), "m"
        )

    def own(self, part: str) -> float:
        """The angle of a link or the travel along a guide in the machine as it is described. It only chooses branches."""
        if self.at:
            return float(self.draft.analysis[f"{self.at}.{part}"])
        return float(
            self.draft.analysis[f"{part}.distance" if part in self.mechanism.guides else f"{part}.angle"]
        )

    def sense(self, unknown: str, own: float) -> int:
        """Which of an unknown's two solutions the machine takes: the sign that `own` has in its own position."""
        return self.senses.setdefault(unknown, 1 if own >= 0 else -1)

    def found(self, unknown: str, value: Sum, why: Text | None = None) -> Sum:
        """Make the step that is this angle or travel."""
        mark = self.mechanism.mark(unknown)
        if unknown in self.mechanism.guides:
            self.travels[unknown] = self.step(f"s{mark}", f"s_{mark}", value, "m", why)
            return self.travels[unknown]
        self.turns[unknown] = self.step(f"theta{mark}", f"θ_{mark}", value, "deg", why)
        return self.turns[unknown]

    def _fixed(self, name: str, legs: Legs) -> Sum:
        pair = coordinates(legs)
        return self.step(
            f"r_{subscript(name)}", f"r_{subscript(name)}", vector(*pair) if pair else legs.vector, "m"
        )

    def _solve(self) -> None:
        while True:
            self._place_points()
            unknowns = [
                head
                for head in dict.fromkeys(head for head, _ in self.family.values())
                if head not in self.turns
            ]
            unknowns += [name for name in self.mechanism.guides if name not in self.travels]
            if not unknowns:
                return
            if not (
                self._roll()
                or self._close_a_loop()
                or self._settle_a_wheel(unknowns)
                or newton.iterate(self, unknowns)
            ):
                message = Message(
                    "cannot-derive",
                    "no steps are known for the position of {parts}. Place the linkage by another angle or "
                    "distance, under placed_by.",
                    parts=", ".join(unknowns),
                )
                raise self.draft.analysis.source.error(("drivers",), message)

    def _keep_its_looks(self) -> None:
        """Turn down a variant if a link has swung far from where the machine has it, or a slider has run off its bar."""
        for angle in self.turns.values():
            if angle.name in self.draft.steps and self.dyads:
                usual = degrees(5 * round(math.degrees(self.draft.value(angle)) / 5))
                self.draft.require[f"cos({angle - usual}) >= 0.8"] = angle.name
        for name, guide in self.mechanism.guides.items():
            ends = [
                length
                for legs in self.mechanism.links[guide.guide].values()
                for length, angle in legs
                if not angle
            ]
            room = [0.95 * self.draft.value(end) - self.own(name) for end in ends]
            if guide.guide != FRAME and not (guide.start or guide.angle) and max(room, default=0) > 0:
                self.draft.require[f"{self.travels[name]} <= 0.95*{ends[int(np.argmax(room))]}"] = ""

    def _is_known(self, edge: Edge) -> bool:
        return self.family[edge.link][0] in self.turns and (not edge.guide or edge.guide in self.travels)

    def _place_points(self) -> None:
        near = False
        while edge := next(
            (
                e
                for e in self.edges
                if e.start in self.places and e.end not in self.places and self._is_known(e)
            ),
            None,
        ):
            legs, mark = edge.legs, subscript(edge.end)
            if edge.guide:
                legs += Legs.of(
                    self.travels[edge.guide] * edge.sense, self.mechanism.guides[edge.guide].angle
                )
            legs = legs.turned(self.angle(edge.link))
            pair = coordinates(legs)
            value = self.places[edge.start] + (vector(*pair) if pair else legs.vector)
            self.places[edge.end] = self.step(f"r_{mark}", f"r_{mark}", value, "m")
            if edge.link in (each.part for each in self.mechanism.pose) and not (
                self.tag or edge.guide or pair
            ):
                self._name_swapped_components(edge, legs)
            if self.needs_near and not self.tag and f"{edge.end}.position" in self.draft.analysis:
                self.branch[edge.end], near = {"near": self._rounded(edge.end)}, True
        self.needs_near &= not near

    def _name_swapped_components(self, edge: Edge, legs: Legs) -> None:
        if len(legs.parts) == 1 and "sine-for-cosine" not in self.draft.mistakes:
            say = Message(
                "derived",
                "The angle is measured from the $x$ axis, so $x$ goes with its cosine and $y$ with its sine.",
            )
            swapped = vector(component(legs.vector, "y"), component(legs.vector, "x"))
            self.draft.mistake(
                "sine-for-cosine", say, self.places[edge.end], self.places[edge.start] + swapped
            )

    def _rounded(self, name: str) -> list[str]:
        unit = self.draft.result_unit("m")
        return [
            f"{plain(float(each), 3)} {unit.text}"
            for each in np.round(self.draft.value(self.places[name]), 4) / unit.factor
        ]

    def _close_a_loop(self) -> bool:
        closures = [closure_of(self, path) for path in paths_between(self.edges, self.places, 4)]
        closures = [each for each in closures if 0 < len(each.unknowns) <= 2]
        return any(dyads.close(self, each) for each in sorted(closures, key=lambda each: each.effort))

    def rolled(self, contact: Contact, at: Mapping[str, Sum]) -> Equation:
        """That a wheel whose phase is stated has not slipped. `at` gives values to try for what is unknown."""
        factors: dict[str, Sum] = {}
        known = -(contact.phase or ZERO) * _own_factor(contact)
        for part, factor in no_slip(contact).items():
            head, offset = self.family.get(part, (part, ZERO))
            if head not in self.turns | self.travels:
                factors[head] = factors.get(head, ZERO) + factor
            known += factor * ({**at, **self.turns, **self.travels}.get(head, ZERO) + offset)
        return Equation(factors, known, "" if contact.teeth else "m", contact)

    def _roll(self) -> bool:
        """Turn a wheel whose phase is stated, or move what it rolls on."""
        for contact in self.mechanism.contacts.values():
            if contact.phase is not None and len((equation := self.rolled(contact, {})).factors) == 1:
                ((unknown, factor),) = equation.factors.items()
                self.found(unknown, -equation.known / factor, _NO_SLIP)
                return True
        return False

    def _settle_a_wheel(self, unknowns: list[str]) -> bool:
        """A wheel or a rack that nothing places is at 0."""
        for contact in self.mechanism.contacts.values():
            slides = [
                name
                for name, guide in self.mechanism.guides.items()
                if contact.on in (guide.link, guide.guide)
            ]
            for part in contact.wheel, contact.on, *slides:
                if (
                    contact.phase is None
                    and part in unknowns
                    and math.isclose(self.own(part), 0, abs_tol=1e-12)
                ):
                    self.found(part, ZERO)
                    self.settled.append(part)
                    return True
        return False


def _own_factor(contact: Contact) -> Sum:
    return contact.teeth[0] if contact.teeth else contact.radius


def no_slip(contact: Contact) -> dict[str, Sum]:
    """The factor of each link's turning and of any travel, in the sum that is zero when a contact does not slip."""
    own = _own_factor(contact)
    if contact.travel:
        return {contact.wheel: own, contact.on: -own, contact.travel: ONE * contact.sense}
    other = (contact.teeth[1] if contact.teeth else contact.on_radius) * contact.sense
    factors = {contact.wheel: own, contact.on: other}
    return factors | {contact.arm: factors.get(contact.arm, ZERO) - own - other}
