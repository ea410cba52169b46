"""A task of synthesis, as a file describes it."""

from collections import ChainMap
from collections.abc import Iterator, Mapping
from typing import Any, Literal, Self, cast

import numpy as np
from pydantic import Field, model_validator

from grader.files.fields import Strict
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.linkage.outputs import Outputs
from grader.machines.linkage.parts import LinkageName
from grader.machines.numerics.batch import Array, Flags, first_faults
from grader.machines.quantities import Angle, Length, PureNumber
from grader.machines.spec import FigureSpec, MachineSpec, Solved, scalar
from grader.machines.synthesis import solver
from grader.machines.synthesis.solver import Dimensions, Plane
from grader.machines.synthesis.tasks import Function, Positions, Stroke, Swing, Task
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import ShapeError, Values, spread

NO_LENGTH = Message("cannot-assemble", "every link needs a length greater than zero")
OUT_OF_REACH = Message("cannot-assemble", "its links do not reach one another in any position")
_NO_SWING = Message(
    "no-design",
    "no crank-rocker does this: the rocker must swing, and stay on one side of the line of the pivots",
)
_NO_STROKE = Message(
    "no-design",
    "no slider-crank does this: the time ratio must be between 1 and 3, and the offset neither zero nor too large",
)
_NO_CIRCLE = Message(
    "no-design", "the three places of a moving pivot are in line, so its fixed pivot is at infinity"
)
_NO_FUNCTION = Message(
    "no-design",
    "no four-bar joins these angles, or a link comes out negative: add 180° to its first angle, or try other angles",
)


class _Numbers:
    """Evaluates a task's formulas, with one entry for each variant."""

    def __init__(self, values: Values, size: int) -> None:
        self.values, self.size = values, size

    def __call__(self, formula: Formula) -> Array:
        return spread(scalar(formula, self.values), self.size)

    def place(self, formula: Formula) -> Plane:
        value = spread(formula(self.values), self.size)
        if value.shape[:-1] != (2,):
            raise ShapeError(
                Message("wrong-shape", '"{formula}" must be a place [x, y]', formula=formula.text)
            )
        return np.asarray(value[0] + 1j * value[1])


def _all_or_none(section: Strict, *keys: str) -> None:
    if len({getattr(section, key) is None for key in keys}) > 1:
        raise InvalidValue(
            Message(
                "invalid-synthesis",
                "give all of {keys} to try a design, or none to have one found",
                keys=", ".join(keys),
            )
        )


class CrankRockerSpec(Strict):
    """A rocker's swing. The crank turns about the origin, and the rocker about (ground, 0)."""

    ground: Length
    rocker: Length
    swing: Angle
    bisector: Angle | None = None
    crank: Length | None = None
    coupler: Length | None = None

    def task(self, number: _Numbers) -> Swing:
        """The task with its design."""
        ground, rocker, swing = number(self.ground), number(self.rocker), number(self.swing)
        bisector = number(self.bisector) if self.bisector else None
        if self.crank and self.coupler:
            crank, coupler = number(self.crank), number(self.coupler)
        else:
            limits = ground + rocker * np.exp(1j * (bisector + np.array([[-0.5], [0.5]]) * swing))
            is_possible = (limits.imag.prod(axis=0) > 1e-12 * rocker**2) & (swing > 0) & (swing < np.pi)
            crank, coupler = solver.from_limit_positions(*np.where(is_possible, limits, np.nan))
        # A frame of negative length is no frame.
        design = Dimensions(0j * ground, np.maximum(ground, 0) + 0j, crank, coupler, rocker)
        return Swing(design, bool(self.crank), swing, bisector)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        _all_or_none(self, "crank", "coupler")
        if not (self.crank or self.bisector):
            raise InvalidValue(
                Message("invalid-synthesis", 'give the "bisector" of the swing, to fix its limits')
            )
        return self


class SliderCrankSpec(Strict):
    """A slider's stroke. The crank turns about the origin, and the slider runs along y = offset."""

    stroke: Length
    offset: Length
    time_ratio: PureNumber | None = None
    crank: Length | None = None
    coupler: Length | None = None

    def task(self, number: _Numbers) -> Stroke:
        """The task with its design."""
        stroke, offset = number(self.stroke), number(self.offset)
        if self.crank and self.coupler:
            crank, coupler = number(self.crank), number(self.coupler)
        else:
            ends = solver.dead_centres(stroke, number(cast(Formula, self.time_ratio)), offset)
            crank, coupler = solver.from_limit_positions(*ends)
        return Stroke(Dimensions(0j * stroke, 1j * offset, crank, coupler), bool(self.crank), stroke)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        _all_or_none(self, "crank", "coupler")
        if not (self.crank or self.time_ratio):
            raise InvalidValue(Message("invalid-synthesis", 'give the "time_ratio" that is wanted'))
        return self


class BodyPosition(Strict):
    """Where the first end of a body is, and the direction from there to its other end."""

    at: Length
    angle: Angle


class ThreePositionsSpec(Strict):
    """Three positions of a body. The moving pivots are places in the first, and by default the body's ends."""

    length: Length
    positions: list[BodyPosition] = Field(min_length=3, max_length=3)
    crank_pin: Length | None = None
    rocker_pin: Length | None = None
    crank_pivot: Length | None = None
    rocker_pivot: Length | None = None

    def task(self, number: _Numbers) -> Positions:
        """The task with its design."""
        starts = np.array([number.place(position.at) for position in self.positions])
        axes = np.exp(1j * np.array([number(position.angle) for position in self.positions]))
        body = np.array([starts, starts + number(self.length) * axes])
        a, b = (
            starts + (number.place(pin) - starts[0]) * axes / axes[0] if pin else end
            for pin, end in zip((self.crank_pin, self.rocker_pin), body, strict=True)
        )
        near = number.place(self.crank_pivot) if self.crank_pivot else solver.centre_of(a)
        far = number.place(self.rocker_pivot) if self.rocker_pivot else solver.centre_of(b)
        design = Dimensions(near, far, np.abs(a[0] - near), np.abs(b[0] - a[0]), np.abs(b[0] - far))
        return Positions(design, bool(self.crank_pivot), np.angle(a - near), body, b)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        _all_or_none(self, "crank_pivot", "rocker_pivot")
        return self


class FunctionSpec(Strict):
    """A function y of x that the rocker's turn is to follow. The pivots are at the origin and at (ground, 0)."""

    y: PureNumber
    x: tuple[PureNumber, PureNumber]
    input_from: Angle
    input_turn: Angle
    output_from: Angle | None = None
    output_turn: Angle
    ground: Length
    crank: Length | None = None
    coupler: Length | None = None
    rocker: Length | None = None

    def task(self, number: _Numbers) -> Function:
        """The task with its design."""
        low, high = map(number, self.x)
        ground, first, turn = number(self.ground), number(self.input_from), number(self.input_turn)
        start = number(self.output_from) if self.output_from else None

        def y(x: Array) -> Array:
            return scalar(self.y, ChainMap({"x": x}, cast(Any, number.values)))

        lowest, scale = y(low), number(self.output_turn) / (y(high) - y(low))

        def wanted(share: Array) -> Array:
            return np.asarray(scale * (y(low + share * (high - low)) - lowest))

        points = solver.chebyshev_points(low, high)
        shares = (points - low) / (high - low)
        inputs = first + shares * turn
        if self.crank and self.coupler and self.rocker:
            lengths = number(self.crank), number(self.coupler), number(self.rocker)
        else:
            lengths = solver.through_pairs(
                ground, inputs, np.array([wanted(share) for share in shares]) + cast(Array, start)
            )
        design = Dimensions(0j * ground, np.maximum(ground, 0) + 0j, *lengths)
        return Function(design, bool(self.crank), inputs, points, first, turn, wanted, start)

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        _all_or_none(self, "crank", "coupler", "rocker")
        if not (self.crank or self.output_from):
            raise InvalidValue(Message("invalid-synthesis", 'give "output_from", where the rocker starts'))
        return self


class SynthesisSpec(MachineSpec):
    """A machine of the kind `synthesis`: one task, with or without a design to try."""

    kind: Literal["synthesis"]
    name: LinkageName = "design"
    crank_rocker: CrankRockerSpec | None = None
    slider_crank: SliderCrankSpec | None = None
    three_positions: ThreePositionsSpec | None = None
    function: FunctionSpec | None = None
    figure: FigureSpec | None = None

    output_units = {
        "m": "ground crank coupler rocker stroke near far O2 O4 B1 B2 B3 gap",
        "rad": "swing least most extended folded transmission inputs outputs turn miss error",
        "": "time_ratio turns_fully one_branch points",
    }
    directions = ("least", "most", "extended", "folded", "inputs", "outputs")

    def solve(self, values: Values, size: int) -> Solved[Task]:
        """The design. It is run only when an output asks for that."""
        ((section, no_design),) = self._sections()
        with np.errstate(all="ignore"):
            task = section.task(_Numbers(values, size))
            faults = first_faults(_checks(task, no_design))
        outputs = Outputs({f"{self.name}.{name}": recipe for name, recipe in task.recipes().items()})
        return Solved(task, outputs, faults, np.zeros(size, dtype=bool))

    def own_names(self, place: Place) -> Mapping[str, Formula | None]:
        """In the function, `x` is its variable."""
        return {"x": self.function.x[0]} if self.function and place == ("function", "y") else {}

    def _sections(
        self,
    ) -> list[tuple[CrankRockerSpec | SliderCrankSpec | ThreePositionsSpec | FunctionSpec, Message]]:
        sections = (self.crank_rocker, self.slider_crank, self.three_positions, self.function)
        reasons = (_NO_SWING, _NO_STROKE, _NO_CIRCLE, _NO_FUNCTION)
        return [(section, reason) for section, reason in zip(sections, reasons, strict=True) if section]

    @model_validator(mode="after")
    def _has_one_task(self) -> Self:
        if len(self._sections()) != 1:
            raise InvalidValue(
                Message(
                    "invalid-synthesis",
                    'give exactly one of: "crank_rocker", "slider_crank", "three_positions", "function"',
                )
            )
        return self


def _checks(task: Task, no_design: Message) -> Iterator[tuple[Flags, Message]]:
    """A proposed design that has no values has no fault either: it is a step that does not exist for these givens."""
    design = task.design
    if not task.is_proposed:
        yield ~(design.lengths > 0).all(axis=0) | ~design.has_values, no_design
    yield np.asarray((design.lengths <= 0).any(axis=0)), NO_LENGTH
    yield design.has_values & np.isnan(design.sure_angle), OUT_OF_REACH
