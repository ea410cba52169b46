"""`Rates`: the velocities or the accelerations of a mechanism, by relative motion, one loop at a time."""

from collections.abc import Iterator, Mapping
from fractions import Fraction
from typing import NamedTuple

from grader.derive.linear import Equation, smallest_system, solve_together
from grader.derive.linkage import rate_mistakes
from grader.derive.linkage.loops import Edge, Path, families, paths_between
from grader.derive.linkage.mechanism import FRAME
from grader.derive.linkage.names import noun, place, point, subscript
from grader.derive.linkage.positions import Positions, no_slip
from grader.derive.terms import ONE, ZERO, Sum, component, cross, dot, perp, total
from grader.derive.wording import together
from grader.messages.message import Message, Text, joined
from grader.notation.tree import Name

_GATHER = Message("derived", "Gather the terms that are known.")
_PROJECT = Message("derived", "Projecting at right angles to the term of one unknown leaves only the other.")


class Level(NamedTuple):
    """The name, symbol and unit of the rate of a link, of a travel and of a point."""

    link: tuple[str, str, str]
    travel: tuple[str, str, str]
    point: tuple[str, str, str]


VELOCITIES = Level(("omega", "ω", "rad/s"), ("sdot", "ṡ", "m/s"), ("v", "v", "m/s"))
ACCELERATIONS = Level(("alpha", "α", "rad/s^2"), ("sddot", "s̈", "m/s^2"), ("a", "a", "m/s^2"))


class Change(NamedTuple):
    """What the motion of a point gains along an edge or a path."""

    factors: dict[str, Sum]
    """The vector that each unknown rate is multiplied by."""
    turning: Sum = ZERO
    sliding: Sum = ZERO
    normal: Sum = ZERO
    coriolis: Sum = ZERO

    @property
    def known(self) -> Sum:
        """All that has no unknown in it."""
        return self.turning + self.normal + self.sliding + self.coriolis

    def plus(self, other: "Change") -> "Change":
        """This change and then another."""
        factors = {
            name: self.factors.get(name, ZERO) + other.factors.get(name, ZERO)
            for name in self.factors | other.factors
        }
        known = (own + more for own, more in zip(self[1:], other[1:], strict=True))
        return Change({name: factor for name, factor in factors.items() if factor}, *known)


class Rates:
    """The velocities for these rates of the drivers or, given the `velocities`, the accelerations.

    A motion that is only imagined has a `tag` in its names and a prime on its symbols.
    """

    def __init__(
        self,
        positions: Positions,
        driven: Mapping[str, Sum],
        velocities: "Rates | None" = None,
        tag: str = "",
    ) -> None:
        self.positions, self.draft, self.mechanism = positions, positions.draft, positions.mechanism
        self.velocities, self.tag = velocities, tag
        self.level = ACCELERATIONS if velocities else VELOCITIES
        self.heads = {link: head for link, (head, _) in families(self.mechanism, []).items()}
        self.rates: dict[str, Sum] = {FRAME: ZERO}
        self.points: dict[str, Sum] = dict.fromkeys(self.mechanism.links[FRAME], ZERO)
        self._coriolis: dict[str, Sum] = {}
        self._relations = list(self._stated_relations(driven))
        while self._advance():
            pass

    def of(self, part: str) -> Sum:
        """The rate of a link's angle, or of a travel."""
        return self.rates[self.heads.get(part, part)]

    def step(self, kind: tuple[str, str, str], mark: str, value: Sum, why: Text | None = None) -> Sum:
        """A step of this motion."""
        name, letter, unit = kind
        name = f"{name}{'' if mark[0].isdigit() else '_'}{mark}" + (f"_{self.tag}" if self.tag else "")
        return self.draft.step(name, f"{letter}{'′' if self.tag else ''}_{mark}", value, unit, why)

    def coriolis(self, name: str) -> Sum:
        """The Coriolis acceleration of the point that runs along a guide."""
        if self.velocities and name not in self._coriolis:
            guide, speeds = self.mechanism.guides[name], self.velocities
            value = 2 * speeds.of(guide.guide) * speeds.of(name) * perp(self.positions.axis(name))
            why = Message(
                "derived",
                "{point} moves along {link}, which turns, so it has a Coriolis acceleration.",
                point=point(guide.point),
                link=noun(self.mechanism, guide.guide),
            )
            self._coriolis[name] = self.step(ACCELERATIONS.point, f"c{self.mechanism.mark(name)}", value, why)
            rate_mistakes.of_coriolis(self, self._coriolis[name])
        return self._coriolis.get(name, ZERO)

    def carried(self, link: str, arm: Sum) -> Change:
        """What a point of a link gains over another that is `arm` before it."""
        head = self.heads[link]
        normal = -(self.velocities.of(link) ** 2) * arm if self.velocities else ZERO
        if head in self.rates:
            return Change({}, self.rates[head] * perp(arm), normal=normal)
        return Change({head: perp(arm)}, normal=normal)

    def _along(self, edge: Edge) -> Change:
        is_still = self.heads[edge.link] == FRAME
        change = Change({}) if is_still else self.carried(edge.link, self.positions.arm(edge.start, edge.end))
        if not edge.guide:
            return change
        axis, coriolis = self.positions.axis(edge.guide) * edge.sense, self.coriolis(edge.guide) * edge.sense
        if edge.guide in self.rates:
            return change.plus(Change({}, sliding=self.rates[edge.guide] * axis, coriolis=coriolis))
        return change.plus(Change({edge.guide: axis}, coriolis=coriolis))

    def _round(self, path: Path) -> Change:
        change = Change({})
        for edge in path:
            change = change.plus(self._along(edge))
        return change

    def _unknowns_of(self, path: Path) -> list[str]:
        parts = [part for edge in path for part in (self.heads[edge.link], edge.guide) if part]
        return [part for part in dict.fromkeys(parts) if part not in self.rates]

    def _stated_relations(self, driven: Mapping[str, Sum]) -> Iterator[Equation]:
        """The equations between rates alone: those of the drivers, and of the contacts."""
        for name, driver in self.mechanism.drivers.items():
            yield self._relation({driver.part: ONE, driver.relative_to: -ONE}, -driven[name], None)
        for contact in self.mechanism.contacts.values():
            yield self._relation(no_slip(contact), ZERO, contact)

    def _relation(self, factors: Mapping[str, Sum], known: Sum, about: object) -> Equation:
        merged: dict[str, Sum] = {}
        for part, factor in factors.items():
            head = self.heads.get(part, part)
            merged[head] = merged.get(head, ZERO) + factor
        is_linear = any(part in self.mechanism.guides for part in factors) or (
            about and not getattr(about, "teeth", None)
        )
        return Equation(
            {part: factor for part, factor in merged.items() if factor},
            known,
            (self.level.travel if is_linear else self.level.link)[2],
            about,
        )

    def _open_relations(self) -> list[Equation]:
        """The relations that still have unknowns, with the known rates put in."""
        relations = [
            each._replace(
                factors={part: factor for part, factor in each.factors.items() if part not in self.rates},
                known=each.known
                + total(
                    factor * self.rates[part] for part, factor in each.factors.items() if part in self.rates
                ),
            )
            for each in self._relations
        ]
        return [each for each in relations if each.factors]

    def _kind(self, part: str) -> tuple[str, str, str]:
        return self.level.travel if part in self.mechanism.guides else self.level.link

    def symbol(self, part: str) -> Sum:
        """A rate as a text prints it, whether or not its step is in the problem."""
        return Sum(
            {Name(f"{self._kind(part)[1]}{'′' if self.tag else ''}_{self.mechanism.mark(part)}"): Fraction(1)}
        )

    def _found(self, part: str, value: Sum, why: Text | None = None) -> Sum:
        self.rates[part] = self.step(self._kind(part), self.mechanism.mark(part), value, why)
        return self.rates[part]

    def _advance(self) -> bool:
        return (
            self._follow_a_relation()
            or self._move_a_point()
            or self._close_a_loop()
            or self._close_together()
        )

    def _follow_a_relation(self) -> bool:
        for relation in self._open_relations():
            if len(relation.factors) == 1:
                ((part, factor),) = relation.factors.items()
                why = (
                    rate_mistakes.no_slip_sentence(self.mechanism, relation.about) if relation.about else None
                )
                step = self._found(part, -relation.known / factor, why)
                if relation.about:
                    rate_mistakes.of_rolling(self, relation.about, part, step)
                return True
        return False

    def _move_a_point(self) -> bool:
        ready = [
            edge
            for edge in self.positions.edges
            if edge.start in self.points and edge.end not in self.points and not self._unknowns_of((edge,))
        ]
        if not ready:
            return False
        # From a point at rest if there is one, and across a link sooner than along a moving guide.
        edge = min(
            ready, key=lambda edge: (bool(self.points[edge.start]), bool(edge.guide) and edge.link != FRAME)
        )
        start, change = self.points[edge.start], self._along(edge)
        self.points[edge.end] = step = self.step(
            self.level.point, subscript(edge.end), start + change.known, self._why_it_moves(edge)
        )
        rate_mistakes.of_point(self, edge, step, start, change)
        return True

    def _why_it_moves(self, edge: Edge) -> Text | None:
        if edge.guide or self.heads[edge.link] == FRAME:
            return None
        names = {
            "point": point(edge.end),
            "start": point(edge.start),
            "link": noun(self.mechanism, edge.link),
        }
        if self.points[edge.start]:
            return Message(
                "derived",
                "{point} moves as {start} does, plus the rotation of {link} about {start}.",
                **names,
            )
        if edge.start not in self.mechanism.links[FRAME]:
            return None
        if self.velocities and not self.of(edge.link):
            return Message(
                "derived",
                "{point} goes round {start} at constant speed, so it accelerates towards {start}.",
                **names,
            )
        if self.velocities:
            return Message(
                "derived",
                "On its circle about {start}, {point} has a normal and a tangential acceleration.",
                **names,
            )
        return Message("derived", "{point} moves on a circle about {start}.", **names)

    def _close_a_loop(self) -> bool:
        relations = self._open_relations()
        paths = [
            path for path in paths_between(self.positions.edges, self.points, 4) if self._unknowns_of(path)
        ]
        # From the point that moves to the one that is fixed, as a loop is usually written.
        for path in sorted(
            paths, key=lambda path: (len(self._unknowns_of(path)), len(path), not self.points[path[0].start])
        ):
            unknowns = self._unknowns_of(path)
            ties = [each for each in relations if set(each.factors) <= set(unknowns)][:1]
            if len(unknowns) - len(ties) <= 2 and self._project(
                path, ties[0] if ties and len(unknowns) > 2 else None
            ):
                return True
        return False

    def _project(self, path: Path, tie: Equation | None) -> bool:
        """Solve a loop's vector equation by projecting it. With a `tie`, one unknown is first put in terms of the others."""
        change = self._round(path)
        start, end = self.points[path[0].start], self.points[path[-1].end]
        factors, rest = dict(change.factors), start + change.known - end
        why = self._loop_sentence(path)
        if tie:
            gone = next(iter(tie.factors))
            share = factors.pop(gone, ZERO)
            rest -= tie.known / tie.factors[gone] * share
            for part, factor in tie.factors.items():
                if part != gone:
                    factors[part] = factors.get(part, ZERO) - factor / tie.factors[gone] * share
        vectors = list(factors.values())
        size = (
            cross(*vectors)
            if len(vectors) == 2
            else dot(vectors[0], vectors[0])
            if len(vectors) == 1
            else ZERO
        )
        if abs(self.draft.value(size)) < 1e-12:
            return False
        letter = "b" if self.velocities else "w"
        mark = self.mechanism.mark(next(iter(factors)))
        known = self.step((letter, letter, self.level.point[2]), mark, rest, joined([why, _GATHER]))
        rate_mistakes.of_loop(self, known, rest, change)
        why = _PROJECT if known != rest else joined([why, _PROJECT])
        vectors = [self._gathered(part, factor) for part, factor in factors.items()]
        for number, (part, own) in enumerate(zip(factors, vectors, strict=True)):
            other = vectors[1 - number] if len(vectors) == 2 else perp(own)
            step = self._found(part, cross(other, known) / cross(own, other), None if number else why)
            rate_mistakes.of_projection(self, part, step, known, own)
        return True

    def _gathered(self, part: str, factor: Sum) -> Sum:
        """The vector that multiplies an unknown, as a step of its own if it has several terms."""
        if len(factor.terms) == 1:
            return factor
        why = Message(
            "derived",
            "Gather all that multiplies {unknown}, with any condition of no slip put in.",
            unknown=f"${self.symbol(part)}$",
        )
        return self.step(
            ("c", "c", "" if part in self.mechanism.guides else "m"), self.mechanism.mark(part), factor, why
        )

    def _loop_sentence(self, path: Path) -> Text:
        """The loop's equation, as the motion of one of its points written from both ends."""
        middle = next((n for n, edge in enumerate(path) if edge.sense < 0 or n == len(path) - 1), 0)
        sides = []
        for start, edges, sense in (path[0].start, path[:middle], 1), (path[-1].end, path[middle:], -1):
            change = self._round(edges)
            unknown = total(self.symbol(part) * factor for part, factor in change.factors.items())
            sides.append(self.points[start] + sense * (unknown + change.known))
        names = {"point": place(path[middle].start), "equation": f"${sides[0]} = {sides[1]}$"}
        if self.velocities:
            return Message("derived", "Write the acceleration of {point} in two ways: {equation}.", **names)
        return Message("derived", "Write the velocity of {point} in two ways: {equation}.", **names)

    def _close_together(self) -> bool:
        unknowns = [
            part
            for part in dict.fromkeys([*self.heads.values(), *self.mechanism.guides])
            if part not in self.rates
        ]
        if not unknowns:
            return False
        equations = self._open_relations()
        for path in paths_between(self.positions.edges, self.points, 6):
            change = self._round(path) if self._unknowns_of(path) else Change({})
            rest = self.points[path[0].start] + change.known - self.points[path[-1].end]
            for axis in "xy" if change.factors else "":
                factors = {part: component(factor, axis) for part, factor in change.factors.items()}
                equations.append(
                    Equation(
                        factors, component(rest, axis), self.level.point[2], (rest - change.normal, axis)
                    )
                )
        if not (system := smallest_system(self.draft, equations, [[part] for part in unknowns])):
            message = Message(
                "cannot-derive",
                "the drivers do not determine the motion of {parts}.",
                parts=", ".join(unknowns),
            )
            raise self.draft.analysis.source.error(("drivers",), message)
        parts, equations = system
        why = Message(
            "derived",
            "No loop can be solved alone. The x and y components of the loops, and any conditions of no "
            "slip, make a system $A*x = b$ in {unknowns}.",
            unknowns=together([f"${self.symbol(part)}$" for part in parts]),
        )
        name = self.level.point[0] + self.tag
        for part, value in solve_together(
            self.draft, name, equations, {part: self._kind(part)[2] for part in parts}, why
        ).items():
            self._found(part, value)
        rate_mistakes.of_system(self, f"b_{name}", equations)
        return True
