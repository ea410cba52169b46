"""The contacts without slip that a linkage is written with: wheels that roll, and gears and racks that mesh."""

from collections.abc import Collection, Mapping
from typing import Literal, Self

from pydantic import model_validator

from grader.files.fields import Strict
from grader.machines.formula import Formula
from grader.machines.linkage.parts import (
    A_LINK,
    A_POINT_OF,
    ZERO_VECTOR,
    LinkSpec,
    PointOrVector,
    check_known,
)
from grader.machines.linkage.solver.graph import Freedoms, Graph
from grader.machines.linkage.solver.model import GROUND, ContactPair
from grader.machines.quantities import Angle, Length, PureNumber
from grader.machines.spec import ZERO
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

_OF_A_LINE = ("through", "angle", "side", "two_sided", "least", "most")
_OF_A_CIRCLE = ("on_centre", "on_radius", "inside", "teeth")
_MISSING = Message("invalid-contact", "{name}: give its `{key}`")

Links = Mapping[str, LinkSpec]


class ContactSpec(Strict):
    """A wheel that does not slip on a straight or a round part of another link."""

    link: str
    centre: str | None = None
    radius: Length | None = None
    on: str = GROUND
    through: PointOrVector = ZERO_VECTOR
    angle: Angle = ZERO
    on_centre: str | None = None
    on_radius: Length | None = None
    inside: bool = False
    phase: Angle | None = None

    @model_validator(mode="after")
    def _straight_or_round(self) -> Self:
        if (line := self._given(_OF_A_LINE)) and (circle := self._given(_OF_A_CIRCLE)):
            raise InvalidValue(
                Message(
                    "invalid-contact",
                    "`{line}` is for a straight track and `{circle}` for a round one: leave one of them out",
                    line=line[0],
                    circle=circle[0],
                )
            )
        return self

    def _given(self, keys: Collection[str]) -> list[str]:
        fields = type(self).model_fields
        return [key for key in keys if key in fields and getattr(self, key) != fields[key].default]

    def is_round(self, links: Links) -> bool:
        """Whether the track is a circle."""
        on_a_wheel = self.on in links and links[self.on].radius is not None
        return bool(self._given(_OF_A_CIRCLE)) or (on_a_wheel and not self._given(_OF_A_LINE))

    def pair(self, links: Links) -> ContactPair:
        """What it joins."""
        on_centre = (self.on_centre or links[self.on].points[0]) if self.is_round(links) else None
        centre = self.centre or links[self.link].points[0]
        return ContactPair(self.link, centre, self.on, on_centre, isinstance(self, GearSpec))

    def radii(self, links: Links) -> tuple[Formula | None, Formula | None]:
        """The radii of the wheel and of a round track, as far as they or their links give them."""

        def of_link(name: str, centre: str | None) -> Formula | None:
            return links[name].radius if name in links and centre in (None, links[name].points[0]) else None

        on_radius = self.on_radius or of_link(self.on, self.on_centre)
        return self.radius or of_link(self.link, self.centre), on_radius if self.is_round(links) else None

    def check_names(self, name: str, links: Links, points: Mapping[str, Collection[str]]) -> None:
        """Refuse a name that the linkage does not have, and a size that nothing gives."""
        check_known(self.link, points, A_LINK, name)
        others = [link for link in points if link != self.link]
        check_known(self.on, others, Message("expected-name", "another link"), name)
        for link, point in (self.link, self.centre), (self.on, self.on_centre), (self.on, self.through):
            check_known(point, points[link], A_POINT_OF.fill(link=link), name)
        if self.link == GROUND and not self.centre:
            raise InvalidValue(_MISSING.fill(name=name, key="centre"))
        if self.on == GROUND and self.is_round(links) and not self.on_centre:
            raise InvalidValue(_MISSING.fill(name=name, key="on_centre"))
        if key := self._missing_size(links):
            raise InvalidValue(_MISSING.fill(name=name, key=key))

    def _missing_size(self, links: Links) -> str | None:
        radius, on_radius = self.radii(links)
        if not radius:
            return "radius"
        return "on_radius" if self.is_round(links) and not on_radius else None


class RollingSpec(ContactSpec):
    """A wheel that rolls on a track, which keeps it there."""

    side: Literal["left", "right"] = "left"
    two_sided: bool = False
    least: Length | None = None
    most: Length | None = None


class GearSpec(ContactSpec):
    """A gear in mesh with another or with a rack, where other joints keep the two together."""

    teeth: tuple[PureNumber, PureNumber] | None = None
    pressure_angle: Angle = Formula.parse("20°")

    @model_validator(mode="after")
    def _teeth_or_radii(self) -> Self:
        if self.teeth and (self.radius or self.on_radius):
            raise InvalidValue(Message("invalid-contact", "give the `teeth` or the radii, not both"))
        return self

    def _missing_size(self, links: Links) -> str | None:
        return "teeth" if self.is_round(links) and not self.teeth and not any(self.radii(links)) else None


def check_held(graph: Graph) -> None:
    """Refuse a mesh that nothing keeps together, and a rolling contact that a link already does."""
    for name, pair in graph.contacts.items():
        carrier = graph.carrier(pair)
        if pair.centre == pair.on_centre:
            fault = Message(
                "invalid-contact",
                "{name}: the two circles have the same centre, {centre}, so they cannot touch",
                name=name,
                centre=pair.centre,
            )
        elif carrier and not pair.is_mesh:
            fault = Message(
                "invalid-contact",
                "{name}: {link} already keeps the two centres apart, so list it under `gears`. "
                "For friction wheels, add `pressure_angle: 0`",
                name=name,
                link=carrier,
            )
        elif pair.is_mesh and pair.on_centre and not carrier:
            fault = Message(
                "invalid-contact",
                "{name}: no link has both {centre} and {other}. Add an arm, "
                "or list it under `rolling` if the contact keeps them together",
                name=name,
                centre=pair.centre,
                other=pair.on_centre,
            )
        elif pair.is_mesh and not pair.on_centre and not graph.lines_to(pair.centre, pair.on):
            fault = Message(
                "invalid-contact",
                "{name}: no slide guides {rack} past {centre}. Add one, or list it under `rolling` "
                "if the contact keeps them together. If {rack} is a gear, give the `teeth`",
                name=name,
                rack=pair.on,
                centre=pair.centre,
            )
        else:
            continue
        raise InvalidValue(fault)


def check_placed(placing: Freedoms, drivers: int, given: int, redundant: int) -> None:
    """Refuse a linkage with contacts that has too few or too many drivers, or of the angles and distances that place it."""
    graph = placing.graph
    if drivers != graph.gruebler + redundant:
        raise InvalidValue(
            Message(
                "wrong-mobility",
                "{links} links with the ground, {pins} pins, {slides} slides, {rolling} rolling contacts "
                "(which take away two degrees of freedom each) and {meshes} meshes (one each) leave {freedoms} "
                "degrees of freedom, but there are {drivers} drivers: give one driver for each, "
                "or say how many constraints are `redundant`",
                links=len(graph.links),
                pins=graph.pins,
                slides=len(graph.pairs),
                rolling=len(graph.rolling),
                meshes=graph.meshes,
                freedoms=graph.gruebler + redundant,
                drivers=drivers,
            )
        )
    if placing.surplus > 0:
        tied = placing.tied_by(*graph.contacts)
        raise InvalidValue(
            Message(
                "wrong-mobility",
                "the position needs {needed} angles or distances, and {given} are given. Rolling does not say how a wheel "
                "is turned at this instant: add the angle or the distance of one of {parts} under `placed_by`, or give "
                "the contact a `phase`",
                needed=given + placing.surplus,
                given=given,
                parts=", ".join(
                    placing.name_of(n) for n in range(placing.count) if tied[n] or not tied.any()
                ),
            )
        )
    if placing.surplus < -redundant:
        raise InvalidValue(
            Message(
                "wrong-mobility",
                "the position is stated more than once: remove an angle, a distance or a `phase`",
            )
        )
    placing.check_determined()
