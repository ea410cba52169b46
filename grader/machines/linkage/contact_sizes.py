"""Put a batch's numbers into the contacts of a linkage."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from grader.machines.formula import Formula
from grader.machines.linkage.batch import Batch
from grader.machines.linkage.contacts import ContactSpec, GearSpec, Links, RollingSpec
from grader.machines.linkage.solver.graph import Graph
from grader.machines.linkage.solver.model import (
    GROUND,
    Contact,
    Plane,
    Real,
    RoundTrack,
    Slide,
    SlidingPair,
    StraightTrack,
    cross,
    dot,
    unit,
)
from grader.messages.message import Message

# A centre placed to four figures still counts as being at the distance that the radii give.
_FIT = 1e-3
_EQUAL_CIRCLES = Message(
    "impossible-contact", "{name}: one circle cannot roll inside another of the same size"
)
_APART = Message(
    "impossible-contact",
    "the pitch circles of {name} do not touch: the distance between their centres must be the sum of their radii "
    "or, with `inside: true`, the difference",
)
_NO_TEETH = Message("impossible-contact", "the numbers of teeth of {name} must be greater than zero")
_ASKEW = Message(
    "impossible-contact", "the pitch line of {name} must be parallel to the slide that guides it"
)
_OFF_THE_RACK = Message(
    "impossible-contact",
    "the pinion of {name} does not touch its rack: its centre must be one radius from the pitch line, "
    "which `through` places",
)
_STEEP = Message("impossible-contact", "the pressure angle of {name} must be from 0° to under 90°")

Points = Mapping[str, Mapping[str, Plane]]


def sized_contacts(
    batch: Batch,
    contacts: Mapping[str, ContactSpec],
    graph: Graph,
    links: Links,
    points: Points,
    slides: Mapping[str, Slide],
) -> dict[str, Contact]:
    """The contacts as the solver takes them. The rolling ones must come first, since one may guide a pinion."""
    lines, sized = dict(slides), {}
    with np.errstate(all="ignore"):
        for name, spec in contacts.items():
            sized[name] = contact = _Sizing(name, spec, batch, graph, links, points, lines).contact()
            if isinstance(contact.track, StraightTrack):
                lines[name] = contact.track.line
    return sized


@dataclass(frozen=True)
class _Sizing:
    name: str
    spec: ContactSpec
    batch: Batch
    graph: Graph
    links: Links
    points: Points
    lines: Mapping[str, Slide]

    def _what(self, key: str) -> Message:
        return Message("quantity", "{name}: {key}", name=self.name, key=key)

    def _number(self, formula: Formula | None, key: str, default: float = np.nan) -> Real:
        return self.batch.number(formula, self._what(key)) if formula else np.full(self.batch.size, default)

    def _radii(self) -> list[Real]:
        """Those of the wheel and of the track. One that is not given is NaN."""
        unknown = np.full(self.batch.size, np.nan)
        return [
            self.batch.radius(each, self.name) if each else unknown for each in self.spec.radii(self.links)
        ]

    def contact(self) -> Contact:
        spec, pair, start = self.spec, self.graph.contacts[self.name], np.zeros(self.batch.size)
        track: RoundTrack | StraightTrack
        if pair.on_centre:
            radius, track = self._gears(spec.teeth) if isinstance(spec, GearSpec) else self._circles()
            weights = [-track.radius if track.inside else track.radius]
        elif isinstance(spec, RollingSpec):
            radius = self._radii()[0]
            track = self._track(radius, spec)
            weights = [track.side]
        else:
            radius, track, senses, start = self._rack()
            weights, start = [track.side * sense for sense in senses], track.side * start
        pressure = self._number(
            spec.pressure_angle if isinstance(spec, GearSpec) else None, "pressure_angle", 0
        )
        self.batch.refuse((pressure < 0) | (pressure >= np.pi / 2), _STEEP.fill(name=self.name))
        slip = dict(zip(self.graph.slipping(self.name), [radius, *weights], strict=True))
        phase = radius * self._number(spec.phase, "phase") - start if spec.phase else None
        return Contact(pair, radius, track, slip, phase, pressure)

    def _circles(self) -> tuple[Real, RoundTrack]:
        radius, other = self._radii()
        reach = np.abs(other - radius) if self.spec.inside else other + radius
        self.batch.refuse(reach < 1e-9 * radius, _EQUAL_CIRCLES.fill(name=self.name))
        return radius, RoundTrack(other, self.spec.inside, reach.astype(complex))

    def _gears(self, teeth: tuple[Formula, Formula] | None) -> tuple[Real, RoundTrack]:
        """The ratio is as given, and the distance between the centres sets the size."""
        pair, inside = self.graph.contacts[self.name], self.spec.inside
        arm = self.points[self.graph.carrier(pair) or GROUND]
        reach = arm[pair.centre] - arm[pair.on_centre or pair.centre]
        distance = np.abs(reach)
        if teeth:
            own, other = (self._number(count, "teeth") for count in teeth)
            self.batch.refuse((own <= 0) | (other <= 0), _NO_TEETH.fill(name=self.name))
        else:
            own, other = self._radii()
            own = np.where(np.isnan(own), other - distance if inside else distance - other, own)
            other = np.where(np.isnan(other), distance + own if inside else distance - own, other)
        span = np.abs(other - own) if inside else other + own
        fits = (
            (own > 0)
            & (other > 0)
            & (distance > 0)
            & (bool(teeth) | (np.abs(span - distance) <= _FIT * distance))
        )
        self.batch.refuse(span < 1e-9 * own, _EQUAL_CIRCLES.fill(name=self.name))
        self.batch.refuse(~fits, _APART.fill(name=self.name))
        return own * distance / span, RoundTrack(other * distance / span, inside, reach)

    def _line(self) -> tuple[Plane, Real]:
        through = self.spec.through
        at = (
            self.points[self.spec.on][through]
            if isinstance(through, str)
            else self.batch.vector(through, self._what("through"))
        )
        return at, self._number(self.spec.angle, "angle")

    def _pair(self) -> SlidingPair:
        pair = self.graph.contacts[self.name]
        return SlidingPair(pair.link, pair.centre, pair.on)

    def _track(self, radius: Real, spec: RollingSpec) -> StraightTrack:
        (through, angle), side = self._line(), np.full(self.batch.size, 1.0 if spec.side == "left" else -1.0)
        least = self._number(spec.least, "least", -np.inf if spec.two_sided or spec.on == GROUND else 0)
        centres = through + 1j * side * radius * unit(angle)
        return StraightTrack(
            Slide(self._pair(), centres, angle, least, self._number(spec.most, "most", np.inf)), side
        )

    def _rack(self) -> tuple[Real, StraightTrack, list[Real], Real]:
        """Also how each slide on the way moves the pinion along the rack, and how far along it is with those at zero."""
        (through, angle), (centre, ways) = self._line(), self._guided_centre()
        axis, radius = unit(angle), self._radii()[0]
        height = cross(axis, centre - through)
        for way in ways:
            self.batch.refuse(np.abs(cross(axis, way)) > 1e-9, _ASKEW.fill(name=self.name))
        radius = np.where(np.isnan(radius), np.abs(height), radius)
        misses = np.abs(np.abs(height) - radius) > _FIT * radius
        self.batch.refuse(misses | (radius <= 1e-12 * np.abs(centre)), _OFF_THE_RACK.fill(name=self.name))
        endless = np.full(self.batch.size, np.inf)
        line = Slide(self._pair(), through + 1j * height * axis, angle, -endless, endless)
        senses = [np.sign(dot(axis, way)) for way in ways]
        return radius, StraightTrack(line, np.sign(height)), senses, dot(centre - through, axis)

    def _guided_centre(self) -> tuple[Plane, list[Plane]]:
        """In the rack's axes: the pinion's centre with the slides between them at zero, and the way that each moves it."""
        _, centre, link = self._pair()
        origin, turn, ways = np.zeros(self.batch.size, complex), np.ones(self.batch.size, complex), []
        for name, from_guide in self.graph.lines_to(centre, link) or ():
            line = self.lines[name]
            if from_guide:
                origin, turn, link = origin + turn * line.through, turn * unit(line.angle), line.pair.link
                ways.append(turn)
            else:
                ways.append(-turn)
                turn, link = turn * unit(-line.angle), line.pair.guide
                origin = origin - turn * line.through
            if name in self.graph.rolling:
                return origin, ways
        return origin + turn * self.points[link][centre], ways
