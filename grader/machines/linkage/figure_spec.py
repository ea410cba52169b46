"""What an author may add to the figure of a linkage. None of it is a position on the paper."""

from collections.abc import Collection, Iterator, Mapping
from typing import Literal

from pydantic import Field

from grader.files.fields import Strict, Wording
from grader.machines.formula import Formula
from grader.machines.linkage.parts import A_LINK, A_POINT, A_POINT_OF, PointOrVector, check_known
from grader.machines.linkage.solver.model import GROUND
from grader.machines.quantities import AnyUnit, Length
from grader.machines.spec import FigureSpec
from grader.messages.message import Message

Construction = Literal[
    "velocities", "accelerations", "centres", "acceleration-centres", "centrodes", "slider-forces", "limits"
]

_A_POINT_OR_LINK = Message("expected-name", "a point or link")
_A_CRANK = Message("expected-name", "a link with a pivot and a pin")
_A_POINT_OF_A_SLIDER = Message("expected-name", "a point of a link that slides on the ground")


class DimensionMark(Strict):
    """A dimension line between two places."""

    between: tuple[PointOrVector, PointOrVector]
    along: Literal["x", "y"] | None = None
    label: Wording


class LineMark(Strict):
    """A thin line between two places, with a label beside it, such as the radius of a disc."""

    between: tuple[PointOrVector, PointOrVector]
    label: Wording


class AngleMark(Strict):
    """An angle's arc: counter-clockwise to the x axis of a link, or the shorter way round if it is `signed`."""

    link: str
    relative_to: str = GROUND
    at: str | None = None
    signed: bool = False
    label: Wording


class Corner(Strict):
    """The inside angle at the middle one of three places. It has no sign, and so no arrowhead."""

    between: tuple[PointOrVector, PointOrVector, PointOrVector]
    label: Wording


class RotationMark(Strict):
    """A curved arrow that shows which way a link turns."""

    link: str
    at: str | None = None
    sense: AnyUnit = Formula.parse("1")
    label: Wording


class ArrowMark(Strict):
    """A straight arrow at a place, such as a force or a velocity."""

    at: PointOrVector
    direction: AnyUnit
    outward: bool = False
    """It must start at the point, as a velocity does."""
    inward: bool = False
    """It must end at the point, as a load on a table does."""
    beside: bool = False
    """It stands beside the point, clear of a slider's guide."""
    label: Wording


class Disc(Strict):
    """The round shape that a link is drawn as."""

    centre: str | None = None
    radius: Length


class GenevaShape(Strict):
    """A crank and the link that its pin slides along, drawn as a Geneva drive."""

    crank: str
    wheel: str
    slots: AnyUnit


class LinkageFigure(FigureSpec):
    """The labels and marks of a linkage's figure, and what its worked solution draws."""

    numbered: bool = True
    axes: PointOrVector | None = None
    names: dict[str, Wording] = Field(default_factory=dict)
    """Labels for points, links, contacts, springs and dampers, in place of the usual ones. Empty text hides one."""
    discs: dict[str, Disc] = Field(default_factory=dict)
    slabs: list[str] = Field(default_factory=list)
    """Links of no particular shape, drawn as a rounded outline round their points."""
    geneva: GenevaShape | None = None
    pistons: list[str] = Field(default_factory=list)
    hidden: list[str] = Field(default_factory=list)
    dimensions: list[DimensionMark] = Field(default_factory=list)
    lines: list[LineMark] = Field(default_factory=list)
    angles: list[AngleMark] = Field(default_factory=list)
    corners: list[Corner] = Field(default_factory=list)
    rotations: list[RotationMark] = Field(default_factory=list)
    arrows: list[ArrowMark] = Field(default_factory=list)
    solution: tuple[Construction, ...] = ("velocities", "accelerations", "centres")
    """What the worked solution draws."""
    animated: bool = True

    @property
    def moves(self) -> bool:
        """Whether it is animated. A Geneva drive is not, because it is this linkage only while its pin is in a slot."""
        return self.animated and not self.geneva

    def check_names(
        self,
        links: Mapping[str, Collection[str]],
        points: Collection[str],
        sliding: Collection[str],
        arms: Collection[str],
        others: Collection[str],
    ) -> None:
        """Refuse a name that the linkage does not have. `sliding` holds the links that slide on the ground.

        `arms` are the round rolling contacts, and `others` all the contacts, springs and dampers.
        """
        for place in self._places():
            check_known(place, points, A_POINT, "figure")
        for angle in self.angles:
            for link in angle.link, angle.relative_to:
                check_known(link, [*links, *arms], A_LINK, "figure")
        for link in *(rotation.link for rotation in self.rotations), *self.discs, *self.slabs:
            check_known(link, links, A_LINK, "figure")
        for name in *self.names, *self.hidden:
            check_known(name, [*points, *links, *others], _A_POINT_OR_LINK, "figure")
        for link, disc in self.discs.items():
            check_known(disc.centre, links[link], A_POINT_OF.fill(link=link), "figure, discs")
        on_sliders = [point for link in sliding for point in links[link]]
        for point in self.pistons:
            check_known(point, on_sliders, _A_POINT_OF_A_SLIDER, "figure, pistons")
        self._check_geneva(links)

    def _check_geneva(self, links: Mapping[str, Collection[str]]) -> None:
        if self.geneva:
            moving = [link for link in links if link != GROUND]
            check_known(self.geneva.wheel, moving, A_LINK, "figure, geneva")
            cranks = [link for link in moving if len(links[link]) > 1 and link != self.geneva.wheel]
            check_known(self.geneva.crank, cranks, _A_CRANK, "figure, geneva")

    def _places(self) -> Iterator[str | Formula | None]:
        yield self.axes
        yield from (arrow.at for arrow in self.arrows)
        yield from (end for dimension in self.dimensions for end in dimension.between)
        yield from (end for line in self.lines for end in line.between)
        yield from (end for corner in self.corners for end in corner.between)
        yield from (angle.at for angle in self.angles)
        yield from (rotation.at for rotation in self.rotations)
