"""A rigid body, as a problem file describes it."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, NamedTuple, Self

import numpy as np
from pydantic import Field, StringConstraints, model_validator

from grader.files.fields import NAME_PATTERN, Strict, Wording
from grader.machines.formula import Formula
from grader.machines.numerics.batch import first_faults, not_a_number
from grader.machines.quantities import Acceleration, Angle, Density, Inertia, Length, Mass, Time
from grader.machines.rigid_body import solver
from grader.machines.rigid_body.solver import Body, Places, Swing
from grader.machines.spec import GRAVITY, ZERO, FigureSpec, MachineSpec, Solved, check_listed, scalar
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Array, Flags, ShapeError, Values, spread

_Name = Annotated[str, StringConstraints(pattern=NAME_PATTERN)]
_THE_POINTS = Message("section", "the points")
_SHAPES = ("rectangle", "polygon", "disc", "bar", "particle")
# A swing this small has the period of the linear theory, to eleven figures.
_SMALL_SWING = Formula.parse("0.00001 rad")


class Numbers(NamedTuple):
    """Works out a body's formulas for a batch."""

    values: Values
    size: int

    def number(self, formula: Formula) -> Array:
        """A single number."""
        return spread(scalar(formula, self.values), self.size)

    def place(self, formula: Formula) -> Places:
        """A vector [x, y], as x + iy."""
        value = formula(self.values)
        if value.shape[:-1] != (2,):
            raise ShapeError(
                Message("wrong-shape", '"{formula}" must be a place, like [x, y]', formula=formula.text)
            )
        x, y = spread(value, self.size)
        return np.asarray(x + 1j * y)


class PartSpec(Strict):
    """One simple shape, and what it is made of."""

    rectangle: list[Length] | None = Field(None, min_length=2, max_length=2)
    polygon: list[Length] | None = Field(None, min_length=3)
    disc: Length | None = None
    bar: list[Length] | None = Field(None, min_length=2, max_length=2)
    particle: Length | None = None
    diameter: Length | None = None
    between: list[Angle] | None = Field(None, min_length=2, max_length=2)
    hole: bool = False
    mass: Mass | None = None
    inertia: Inertia | None = None
    density: Density | None = None
    thickness: Length | None = None

    def corners(self, numbers: Numbers) -> Places:
        """The corners, the two ends, or the one centre."""
        written = self.rectangle or self.polygon or self.bar or [self.disc or self.particle or ZERO]
        places = np.array([numbers.place(formula) for formula in written])
        if not self.rectangle:
            return places
        low, high = places
        return np.array([low, high.real + 1j * low.imag, high, low.real + 1j * high.imag])

    def bearings(self, numbers: Numbers) -> list[Array]:
        """Where a disc starts and ends."""
        if self.between:
            return [numbers.number(angle) for angle in self.between]
        return [np.zeros(numbers.size), np.full(numbers.size, math.tau)]

    def shape(self, numbers: Numbers) -> Body:
        """The part, with its area or its length for a mass."""
        corners = self.corners(numbers)
        if self.disc:
            return solver.sector(
                corners[0], numbers.number(self.diameter or ZERO) / 2, *self.bearings(numbers)
            )
        if self.particle:
            return solver.particle(corners[0])
        return solver.bar(corners) if self.bar else solver.polygon(corners)

    @model_validator(mode="after")
    def _is_one_shape(self) -> Self:
        if sum(bool(getattr(self, key)) for key in _SHAPES) != 1:
            raise InvalidValue(
                Message("invalid-part", "give exactly one of: {keys}", keys=", ".join(_SHAPES))
            )
        if self.disc and not self.diameter:
            raise InvalidValue(Message("invalid-part", 'a disc needs its "diameter"'))
        for key, owners in (("between", ["disc"]), ("diameter", ["disc", "bar"]), ("inertia", ["particle"])):
            if getattr(self, key) and not any(getattr(self, owner) for owner in owners):
                raise InvalidValue(
                    Message(
                        "invalid-part", '"{key}" goes only with: {shapes}', key=key, shapes=", ".join(owners)
                    )
                )
        return self


class Dimension(Strict):
    """A dimension line beside the body."""

    between: list[Length] = Field(min_length=2, max_length=2)
    side: Literal["below", "above", "left", "right"]
    row: int = Field(1, ge=1, le=4)
    label: Wording


class RigidBodyFigure(FigureSpec):
    """The marks of a body's figure."""

    names: dict[str, Wording] = Field(default_factory=dict)
    dimensions: list[Dimension] = []
    axes: bool = False
    one_piece: bool = False
    knife_edge: str | None = None


class SolvedBody(NamedTuple):
    """A body, with what is needed to draw it."""

    body: Body
    spec: "RigidBodySpec"


class RigidBodySpec(MachineSpec):
    """A machine of the kind `rigid-body`."""

    kind: Literal["rigid-body"]
    parts: dict[_Name, PartSpec] = Field(default_factory=dict)
    density: Density | None = None
    thickness: Length | None = None
    points: dict[_Name, Length] = Field(default_factory=dict)
    periods: dict[str, Time] = Field(default_factory=dict, max_length=2)
    mass: Mass | None = None
    centre: Length | None = None
    weighed: dict[str, Mass] = Field(default_factory=dict)
    lumped_at: list[str] | None = Field(None, min_length=2, max_length=2)
    gravity: Acceleration = GRAVITY
    amplitude: Angle = _SMALL_SWING
    figure: RigidBodyFigure | None = None

    output_units = {
        "kg": "mass own_mass partner_mass share",
        "m": "centre gyration distance percussion_distance percussion_centre",
        "m^2": "area",
        "kg*m^2": "inertia inertia_left",
        "s": "period",
    }

    def solve(self, values: Values, size: int) -> Solved[SolvedBody]:
        """The mass properties of the body and its parts, and how it swings about each point."""
        numbers = Numbers(values, size)
        with np.errstate(all="ignore"):
            points = {name: numbers.place(formula) for name, formula in self.points.items()}
            parts = (
                {} if self.periods else {name: self._part(own, numbers) for name, own in self.parts.items()}
            )
            body = self._tested(points, numbers) if self.periods else solver.joined(list(parts.values()))
            outputs = self._of_bodies({"body": body, **parts}, numbers) | self._of_points(
                body, points, numbers
            )
            faults = first_faults(self._checks(body, parts, numbers))
        return Solved(SolvedBody(body, self), outputs, faults, np.zeros(size, dtype=bool))

    def _part(self, part: PartSpec, numbers: Numbers) -> Body:
        shape = part.shape(numbers)
        if part.mass:
            body = shape.scaled(numbers.number(part.mass) / shape.mass)
        else:
            if part.bar:
                across = math.pi * numbers.number(part.diameter or ZERO) ** 2 / 4
            else:
                across = numbers.number(part.thickness or self.thickness or ZERO)
            body = shape.scaled(across * numbers.number(part.density or self.density or ZERO))
        body = body._replace(spin=numbers.number(part.inertia or ZERO))
        return body.scaled(-np.ones(1)) if part.hole else body

    def _tested(self, points: Mapping[str, Places], numbers: Numbers) -> Body:
        gravity, amplitude, mass = map(numbers.number, (self.gravity, self.amplitude, self.mass or ZERO))
        swings = [
            Swing(points[name], numbers.number(time), gravity, amplitude)
            for name, time in self.periods.items()
        ]
        if self.weighed:
            scales = solver.joined(
                [
                    solver.particle(points[name]).scaled(numbers.number(read))
                    for name, read in self.weighed.items()
                ]
            )
            return solver.timed(scales.mass, scales.centre, swings[0])
        if self.centre:
            return solver.timed(mass, numbers.place(self.centre), swings[0])
        return solver.timed_twice(mass, *swings)

    def _of_bodies(self, bodies: Mapping[str, Body], numbers: Numbers) -> dict[str, Array]:
        outputs: dict[str, Array] = {}
        for name, body in bodies.items():
            inertia = body.inertia(body.centre)
            own = {"mass": body.mass, "centre": _vector(body.centre), "inertia": inertia}
            own["gyration"] = np.sqrt(inertia / body.mass)
            if (part := self.parts.get(name)) and not (part.bar or part.particle):
                own["area"] = part.shape(numbers).mass
            outputs |= {f"{name}.{quantity}": value for quantity, value in own.items()}
        return outputs

    def _of_points(self, body: Body, points: Mapping[str, Places], numbers: Numbers) -> dict[str, Array]:
        outputs: dict[str, Array] = {}
        size = np.sqrt(np.abs(body.inertia(body.centre) / body.mass))
        for name, place in points.items():
            distance = np.abs(place - body.centre)
            # About its own centre of mass, a body does not swing.
            pivot = np.where(distance > 1e-9 * size, place, np.nan)
            struck = body.percussion_centre(pivot)
            own = {"distance": distance, "inertia": body.inertia(place)}
            own["period"] = body.period(pivot, numbers.number(self.gravity), numbers.number(self.amplitude))
            own |= {"percussion_distance": np.abs(struck - place), "percussion_centre": _vector(struck)}
            own["own_mass"], own["partner_mass"] = body.shared_between(place, struck)
            outputs |= {f"{name}.{quantity}": value for quantity, value in own.items()}
        if self.lumped_at:
            ends = [points[name] for name in self.lumped_at]
            shares = body.shared_between(*ends)
            lumps = Body(np.array(shares), np.array(ends), np.zeros(1))
            outputs |= {f"{name}.share": share for name, share in zip(self.lumped_at, shares, strict=True)}
            outputs["body.inertia_left"] = body.inertia(body.centre) - lumps.inertia(body.centre)
        return outputs

    def _checks(
        self, body: Body, parts: Mapping[str, Body], numbers: Numbers
    ) -> Iterator[tuple[Flags, Message]]:
        for name, part in parts.items():
            yield ~np.isfinite(part.inertia(np.zeros(1, complex))), not_a_number(name)
            yield (
                part.mass * (-1 if self.parts[name].hole else 1) < 0,
                Message("negative-mass", 'the mass of "{name}" is negative', name=name),
            )
        yield ~(body.mass > 0), Message("impossible-body", "the body has no mass")
        sound = body.inertia(body.centre) >= 0
        if self.periods:
            sound &= np.logical_and.reduce([numbers.number(time) > 0 for time in self.periods.values()])
            yield ~sound, Message("impossible-body", "no body of this size swings with such a period")
        else:
            yield ~sound, Message("impossible-body", "the holes take away more than the parts have")

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        check_listed([*self.periods, *self.weighed, *(self.lumped_at or ())], self.points, _THE_POINTS)
        if self.figure:
            check_listed(filter(None, [self.figure.knife_edge]), self.points, _THE_POINTS)
            check_listed(
                self.figure.names, [*self.parts, *self.points], Message("section", "the parts and points")
            )
        if slip := next(self._slips(), None):
            raise InvalidValue(slip)
        return self

    def _slips(self) -> Iterator[Message]:
        names = ["body", *self.parts, *self.points]
        for name in names:
            if names.count(name) > 1:
                yield Message(
                    "name-taken", '"{name}" is taken: give each part and point a name of its own', name=name
                )
        known = (len(self.periods), bool(self.mass), bool(self.centre), bool(self.weighed))
        if known in ((1, True, True, False), (1, False, False, True), (2, True, False, False)):
            return
        if any(known) or not self.parts:
            yield Message(
                "invalid-body",
                'give the "parts" alone, or a test: one of "periods" with "mass" and "centre", one with "weighed",'
                ' or two with "mass"',
            )
        for name, part in self.parts.items():
            across = part.diameter if part.bar else part.thickness or self.thickness
            if not part.mass and (part.particle or not across or not (part.density or self.density)):
                yield Message(
                    "invalid-body",
                    'give the "mass" of "{name}", or else a "density" with a "thickness" or a bar\'s "diameter"',
                    name=name,
                )


def _vector(place: Places) -> Array:
    return np.array([place.real, place.imag])
