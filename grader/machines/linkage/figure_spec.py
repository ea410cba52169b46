"""What an author may add to the figure of a linkage. None of it is a position on the paper."""

from collections.abc import Collection, Mapping
from typing import Literal

from pydantic import Field

from grader.files.fields import Strict, Wording
from grader.machines.formula import Formula
from grader.machines.linkage.parts import Place, check_known
from grader.machines.linkage.solver.model import GROUND
from grader.machines.spec import FigureSpec

Construction = Literal[
    "velocities", "accelerations", "centres", "acceleration-centres", "centrodes", "slider-forces"
]


class Dimension(Strict):
    between: tuple[Place, Place]
    along: Literal["x", "y"] | None = None
    label: Wording


class Angle(Strict):
    """Counter-clockwise to the x axis of a link, or the shorter way round if it is `signed`."""

    link: str
    relative_to: str = GROUND
    at: str | None = None
    signed: bool = False
    label: Wording


class Corner(Strict):
    """The inside angle at the middle one of three places, with its arrowhead towards the last."""

    between: tuple[Place, Place, Place]
    label: Wording


class Rotation(Strict):
    link: str
    at: str | None = None
    sense: Formula = Formula.parse("1")
    label: Wording


class Arrow(Strict):
    at: Place
    direction: Formula
    outward: bool = False
    """It must start at the point, as a velocity does."""
    label: Wording


class Disc(Strict):
    centre: str | None = None
    radius: Formula


class LinkageFigure(FigureSpec):
    numbered: bool = True
    axes: Place | None = None
    names: dict[str, Wording] = Field(default_factory=dict)
    """Labels for points and links, in place of the usual ones. Empty text hides one."""
    discs: dict[str, Disc] = Field(default_factory=dict)
    slabs: list[str] = Field(default_factory=list)
    """Links of no particular shape, drawn as a rounded outline round their points."""
    pistons: list[str] = Field(default_factory=list)
    hidden: list[str] = Field(default_factory=list)
    dimensions: list[Dimension] = Field(default_factory=list)
    angles: list[Angle] = Field(default_factory=list)
    corners: list[Corner] = Field(default_factory=list)
    rotations: list[Rotation] = Field(default_factory=list)
    arrows: list[Arrow] = Field(default_factory=list)
    solution: tuple[Construction, ...] = ("velocities", "accelerations", "centres")
    """What the worked solution draws."""
    animated: bool = True

    def check_names(
        self, links: Mapping[str, Collection[str]], points: Collection[str], sliding: Collection[str]
    ) -> None:
        spans = [mark.between for mark in self.dimensions] + [mark.between for mark in self.corners]
        places = [self.axes, *(arrow.at for arrow in self.arrows), *(end for span in spans for end in span)]
        turning: list[Angle | Rotation] = [*self.angles, *self.rotations]
        for place in *places, *(mark.at for mark in turning):
            check_known(place, points, "point", "figure")
        for link in (
            *(mark.link for mark in turning),
            *(mark.relative_to for mark in self.angles),
            *self.discs,
            *self.slabs,
        ):
            check_known(link, links, "link", "figure")
        for name in *self.names, *self.hidden:
            check_known(name, [*points, *links], "point or link", "figure")
        for link, disc in self.discs.items():
            check_known(disc.centre, links[link], f"point of {link}", "figure, discs")
        for point in self.pistons:
            on_sliders = [each for link in sliding for each in links[link]]
            check_known(point, on_sliders, "point of a link that slides on the ground", "figure, pistons")
