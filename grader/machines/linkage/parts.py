"""The parts that a linkage is written with in a problem file."""

import re
from collections.abc import Collection
from typing import Annotated, Self

from pydantic import AfterValidator, Field, PlainValidator, model_validator

from grader.files.fields import Strict
from grader.machines.formula import Formula
from grader.machines.linkage.solver.model import GROUND, Coordinate, Travel, Turn
from grader.machines.quantities import (
    Angle,
    AngularAcceleration,
    AngularSpeed,
    Force,
    Inertia,
    Length,
    Mass,
    PureNumber,
    Takes,
    Torque,
)
from grader.machines.spec import ZERO
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

ZERO_VECTOR = Formula.parse("[0, 0]")
_NAME = re.compile(r"[A-Za-z]\w*", re.ASCII)
_RESERVED = ("x", "y", "z", GROUND, "centre", "count", "equations")

# What a name should have been, for `check_known`.
A_POINT = Message("expected-name", "a point")
A_POINT_OF = Message("expected-name", "a point of {link}")
A_LINK = Message("expected-name", "a link")
A_MOVING_LINK = Message("expected-name", "a moving link")


def _name(text: str) -> str:
    if not _NAME.fullmatch(text):
        raise InvalidValue(
            Message(
                "invalid-name",
                '"{text}" cannot be a name: use letters, digits and _, starting with a letter',
                text=text,
            )
        )
    if text in _RESERVED:
        raise InvalidValue(
            Message(
                "name-taken", '"{text}" has a meaning of its own in a linkage: choose another name', text=text
            )
        )
    return text


def _place(written: object) -> str | Formula:
    return written if isinstance(written, str) and _NAME.fullmatch(written) else Formula.parse(written)


LinkageName = Annotated[str, AfterValidator(_name)]
PointOrVector = Annotated[str | Formula, PlainValidator(_place), Takes(("mm",))]
"""The name of a point, or a vector."""


def check_known(name: object, known: Collection[str], what: Message, where: Message | str) -> None:
    """Refuse a name that is not in `known`. A vector in place of a name, or nothing at all, is left alone."""
    if isinstance(name, str) and name not in known:
        choices = ", ".join(known) or Message("no-names", "(none)")
        raise InvalidValue(
            Message(
                "unknown-part",
                '{where}: "{name}" is not {what}; choose from: {choices}',
                where=where,
                name=name,
                what=what,
                choices=choices,
            )
        )


def exactly_one(part: Strict, *keys: str) -> None:
    """Refuse a part that gives none of these keys, or several."""
    if sum(getattr(part, key) is not None for key in keys) != 1:
        raise InvalidValue(Message("invalid-linkage", "give exactly one of: {keys}", keys=", ".join(keys)))


class LinkSpec(Strict):
    """A rigid link. Its axes start at its first point, and its x axis runs to its second."""

    points: list[LinkageName] = Field(min_length=1)
    length: Length | None = None
    carries: dict[LinkageName, Length] = Field(default_factory=dict)
    radius: Length | None = None
    mass: Mass | None = None
    centre_of_mass: Length | None = None
    inertia: Inertia | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_list(cls, written: object) -> object:
        return {"points": written} if isinstance(written, list) else written

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if len(self.points) > 2:
            raise InvalidValue(
                Message(
                    "invalid-linkage",
                    "list one or two points; put the others under `carries`, as {P: [along, left]}",
                )
            )
        if (len(self.points) == 2) != (self.length is not None):
            raise InvalidValue(
                Message(
                    "invalid-linkage",
                    "a link with two `points` needs a `length`, and one with a single point has none",
                )
            )
        if len(set(self.all_points)) < len(self.all_points):
            raise InvalidValue(Message("invalid-linkage", "a point is named twice on this link"))
        if self.mass is None and (self.centre_of_mass or (self.inertia and self.length and not self.radius)):
            raise InvalidValue(Message("invalid-linkage", "give the link's `mass` too"))
        return self

    @property
    def all_points(self) -> list[str]:
        """The points that set its axes, and then those that it carries."""
        return [*self.points, *self.carries]


class SlideSpec(Strict):
    """A sliding pair: the first point of `link` runs along a line that is fixed to `along`."""

    link: str
    along: str = GROUND
    through: PointOrVector = ZERO_VECTOR
    angle: Angle = ZERO
    two_sided: bool = False
    least: Length | None = None
    most: Length | None = None


class SettingSpec(Strict):
    """The angle of a link, or the distance along a slide."""

    link: str | None = None
    relative_to: str = GROUND
    slide: str | None = None
    angle: Angle | None = None
    distance: Length | None = None

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self._check_subject()
        if self.link is None and (self.angle or self.relative_to != GROUND):
            raise InvalidValue(
                Message(
                    "invalid-linkage",
                    "`angle` and `relative_to` go with `link`; a slide or a cylinder has a `distance`",
                )
            )
        if self.link and self.distance:
            raise InvalidValue(
                Message("invalid-linkage", "a link is set by its `angle`, not by a `distance`")
            )
        return self

    def _check_subject(self) -> None:
        exactly_one(self, "link", "slide")
        exactly_one(self, "angle", "distance")

    @property
    def value(self) -> Formula | None:
        """The angle or the distance, whichever is stated."""
        return self.angle or self.distance

    def coordinate(self, cylinder: str = "") -> Coordinate:
        """What it sets. `cylinder` is the name of the driver, in case that is a cylinder."""
        return Turn(self.link, self.relative_to) if self.link else Travel(self.slide or cylinder)


class DriverSpec(SettingSpec):
    """A setting that also has a speed, and an acceleration or an effort."""

    cylinder: tuple[str, str] | None = None
    speed: AngularSpeed = ZERO
    acceleration: AngularAcceleration = ZERO
    effort: Torque | None = None
    until: Angle | None = None
    turns_fully: bool | None = None
    """Whether the link makes whole turns, or only part of one. If this is left out, the statement is read for it."""

    def _check_subject(self) -> None:
        exactly_one(self, "link", "slide", "cylinder")
        if self.effort and self.acceleration != ZERO:
            raise InvalidValue(
                Message(
                    "invalid-linkage",
                    "give the driver's `acceleration` or its `effort`: each follows from the other",
                )
            )
        if self.until and not self.effort:
            raise InvalidValue(
                Message(
                    "invalid-linkage",
                    "`until` needs the driver's `effort`: write `effort: 0` if it moves freely",
                )
            )
        if self.turns_fully is not None and not self.link:
            raise InvalidValue(
                Message(
                    "invalid-linkage", "only a `link` turns: remove `turns_fully` from a slide or a cylinder"
                )
            )


class BranchSpec(Strict):
    """Where a point is, when the links could be put together in more than one way."""

    left_of: str | tuple[str, str] | None = None
    right_of: str | tuple[str, str] | None = None
    above: str | None = None
    below: str | None = None
    ahead_of: str | None = None
    along: tuple[str, str] | None = None
    near: Length | None = None
    opposite_if: PureNumber = ZERO

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        exactly_one(self, "left_of", "right_of", "above", "below", "ahead_of", "near")
        if (self.ahead_of is None) != (self.along is None):
            raise InvalidValue(
                Message(
                    "invalid-linkage", "`ahead_of` and `along` go together, as {ahead_of: C, along: [O, T]}"
                )
            )
        if self.near and self.opposite_if != ZERO:
            raise InvalidValue(
                Message("invalid-linkage", "`near` has no opposite: write the place itself with if(...)")
            )
        return self

    def side(self) -> tuple[str, tuple[str, str] | None, complex] | None:
        """The origin, line and turn of the side that it names."""
        for subject, of_line, of_point in (self.left_of, 1j, -1), (self.right_of, -1j, 1):
            if subject:
                return (
                    (subject, None, of_point) if isinstance(subject, str) else (subject[0], subject, of_line)
                )
        for origin, turn in (self.above, 1j), (self.below, -1j), (self.ahead_of, 1):
            if origin:
                return origin, self.along, turn
        return None


class LoadSpec(Strict):
    """A force at a point of a link, a torque on it, or both."""

    link: str
    at: str | None = None
    force: Force | None = None
    torque: Torque = ZERO

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.at is None) != (self.force is None):
            raise InvalidValue(
                Message("invalid-linkage", "a `force` and the point that it acts `at` go together")
            )
        return self
