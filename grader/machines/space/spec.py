"""What the machines that move in space share: their vectors, and the description of their figures."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Literal, cast

import numpy as np
from pydantic import Field, StringConstraints

from grader.files.fields import NAME_PATTERN, Strict, Wording
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.quantities import AnyUnit
from grader.machines.spec import FigureSpec, scalar
from grader.messages.message import Message
from grader.notation.dimensions import Measured, same_kind
from grader.notation.numeric import Array, ShapeError, Values, spread

PartName = Annotated[str, StringConstraints(pattern=NAME_PATTERN)]
Stroke = Literal["thin", "solid", "thick", "heavy", "dashed", "centre"]
Shade = Literal["none", "white", "grey"]

TIME = "t"
_NUMBERS = ("radius", "parameter")
_PLACES = ("at", "through", "between", "rim", "radius", "path", "axes")
ORIGIN, Z_AXIS = Formula.parse("[0, 0, 0]"), Formula.parse("[0, 0, 1]")


def vector(formula: Formula, values: Values, size: int = 0) -> Array:
    """A formula's value, with three components: a vector of two lies in the xy plane."""
    value = formula(values)
    if value.shape[:-1] not in ((2,), (3,)):
        raise ShapeError(
            Message(
                "wrong-shape", '"{formula}" must be a vector of two or three components', formula=formula.text
            )
        )
    value = np.concatenate([value, np.zeros((3 - len(value), value.shape[-1]))])
    return spread(value, size or value.shape[-1])


class Labelled(Strict):
    """A part of a figure that may have a label."""

    label: Wording | None = None


class Polyline(Labelled):
    """Straight lines through some places, which may be filled as a polygon."""

    through: list[AnyUnit] = Field(min_length=2)
    pen: Stroke = "solid"
    fill: Shade = "none"


class Axis(Labelled):
    """A centre line that runs right across the figure."""

    at: AnyUnit = ORIGIN
    direction: AnyUnit


class Circle(Labelled):
    """A circle round an axis."""

    at: AnyUnit = ORIGIN
    axis: AnyUnit = Z_AXIS
    radius: AnyUnit
    pen: Stroke = "solid"
    fill: Shade = "none"


class Cylinder(Strict):
    """A solid cylinder between two places."""

    between: tuple[AnyUnit, AnyUnit]
    radius: AnyUnit


class Cone(Labelled):
    """What the line from `at` to `rim` sweeps as it turns about `axis`."""

    at: AnyUnit = ORIGIN
    axis: AnyUnit
    rim: AnyUnit
    pen: Stroke = "solid"


class Curve(Labelled):
    """The path of a formula in `t`, between two values of it."""

    path: AnyUnit
    start: AnyUnit = Field(alias="from")
    end: AnyUnit = Field(alias="to")
    pen: Stroke = "solid"


class Spot(Labelled):
    """A marked point."""

    at: AnyUnit
    shape: Literal["dot", "pin", "support", "block", "bearing"] = "dot"


class Arrow(Labelled):
    """An arrow whose length on the paper is fixed, so that it shows a direction and no size."""

    at: AnyUnit = ORIGIN
    direction: AnyUnit
    pen: Stroke = "thick"
    mm: float = Field(13, gt=0, le=30)


class ToScale(Labelled):
    """A vector that is drawn to scale."""

    at: AnyUnit = ORIGIN
    value: AnyUnit
    pen: Stroke = "thick"
    components: bool = False


class Rotation(Labelled):
    """A curved arrow in the sense that the right-hand rule gives to `axis`."""

    at: AnyUnit = ORIGIN
    axis: AnyUnit = Z_AXIS
    towards: AnyUnit | None = None
    mm: float = Field(4.5, gt=0, le=30)


class Angle(Labelled):
    """The arc between two directions."""

    at: AnyUnit = ORIGIN
    start: AnyUnit = Field(alias="from")
    end: AnyUnit = Field(alias="to")
    axis: AnyUnit | None = None
    mm: float = Field(9, gt=0, le=30)


class Dimension(Labelled):
    """A dimension line between two places."""

    between: tuple[AnyUnit, AnyUnit]
    mm: float = Field(0, ge=-30, le=30)


class Axes(Strict):
    """The x, y and z axes."""

    to: AnyUnit = ORIGIN
    """Each axis runs a little past this place's coordinate."""


class SpaceView(FigureSpec):
    """One view of a machine in space, and all that is drawn in it."""

    view: Literal["z-up", "y-up", "xy", "yz", "zx", "yx", "zy", "xz"] = "z-up"
    size: tuple[Annotated[float, Field(ge=40, le=165)], Annotated[float, Field(ge=30, le=120)]] = (88, 72)
    """The greatest width and height, in mm."""
    axes: Axes | None = None
    circles: list[Circle] = []
    cylinders: list[Cylinder] = []
    cones: list[Cone] = []
    centre_lines: list[Axis] = []
    curves: list[Curve] = []
    lines: list[Polyline] = []
    vectors: list[ToScale] = []
    arrows: list[Arrow] = []
    angles: list[Angle] = []
    rotations: list[Rotation] = []
    dimensions: list[Dimension] = []
    points: list[Spot] = []


class SpaceFigure(SpaceView):
    """The view on the sheet, with those of the worked solution."""

    solution: list[SpaceView] = []
    """More views, for the worked solution."""

    def check(self, values: Values, outputs: Values) -> None:
        """Evaluate every formula, so that a slip is reported with its place in the file, and not while drawing."""
        known = places(values, outputs)
        for key, formula in _formulas(self):
            own = ChainMap({TIME: np.zeros(1)}, cast(Any, known)) if key == "path" else known
            (scalar if key in _NUMBERS else vector)(formula, own)


def places(values: Values, outputs: Values) -> Values:
    """What the names in a figure stand for. The name of a point stands for its position."""
    named = {name.removesuffix(".position"): outputs[name] for name in outputs if name.endswith(".position")}
    return ChainMap(named, cast(Any, outputs), cast(Any, values))


def misplaced(
    written: Mapping[Place, Measured], on_sheet: Measured | None
) -> Iterator[tuple[Place, Message]]:
    """The places that are not in the unit of their view: that of its first place, or `on_sheet` for the sheet's."""
    first: dict[Place, Measured] = {("figure",): on_sheet} if on_sheet else {}
    for place, part in written.items():
        if place[0] != "figure" or not set(place) & set(_PLACES):
            continue
        usual = first.setdefault(place[:3] if place[1] == "solution" else place[:1], part)
        if not same_kind(part.powers, usual.powers):
            yield (
                place,
                Message(
                    "wrong-unit",
                    "cannot be in {unit}. Use a unit like {like}.",
                    unit=part.text,
                    like=usual.text,
                ),
            )


def _formulas(part: object, key: str = "") -> Iterator[tuple[str, Formula]]:
    if isinstance(part, Formula):
        yield key, part
    elif isinstance(part, list | tuple):
        for member in part:
            yield from _formulas(member, key)
    elif isinstance(part, Strict):
        for name, member in part:
            yield from _formulas(member, "parameter" if isinstance(part, Curve) and name != "path" else name)
