"""Put a batch's numbers into the parts of a linkage."""

from collections.abc import Mapping

import numpy as np

from grader.machines.formula import Formula
from grader.machines.linkage.parts import ZERO_VECTOR, BranchSpec, DriverSpec, LinkSpec, LoadSpec, SlideSpec
from grader.machines.linkage.solver.model import (
    GROUND,
    BranchSide,
    Driver,
    Flags,
    Load,
    MassProperties,
    Plane,
    Real,
    Slide,
    SlidingPair,
)
from grader.machines.spec import ZERO
from grader.messages.message import Message
from grader.notation.numeric import ShapeError, Values, every_component, spread


class Batch:
    """Evaluates formulas, and notes the variants in which one gives a number that no machine could have."""

    def __init__(self, values: Values, size: int) -> None:
        self.values, self.size = values, size
        self.faults: dict[int, Message] = {}

    def number(self, formula: Formula, what: Message) -> Real:
        """The value of a formula that must be one number. `what` names it in a fault."""
        return self._evaluate(formula, (), what)

    def vector(self, formula: Formula, what: Message) -> Plane:
        """The value of a formula that must be a plane vector, as x + iy. `what` names it in a fault."""
        x, y = self._evaluate(formula, (2,), what)
        return np.asarray(x + 1j * y)

    def point(self, formula: Formula, name: str) -> Plane:
        """Where a named point is."""
        return self.vector(formula, Message("quantity", "point {name}", name=name))

    def _evaluate(self, formula: Formula, shape: tuple[int, ...], what: Message) -> Real:
        value = spread(formula(self.values), self.size)
        if value.shape[:-1] != shape:
            wanted = Message("shape", "a vector [x, y]") if shape else Message("shape", "a number")
            raise ShapeError(
                Message(
                    "wrong-shape",
                    '{what} must be {wanted}, not "{formula}"',
                    what=what,
                    wanted=wanted,
                    formula=formula.text,
                )
            )
        finite = np.isfinite(value)
        self.refuse(~every_component(finite), Message("no-value", "{what} has no value", what=what))
        return np.where(finite, value, np.nan)

    def refuse(self, bad: Flags, fault: Message) -> None:
        """Give these variants a fault, unless they have one."""
        self.faults = dict.fromkeys(np.flatnonzero(bad).tolist(), fault) | self.faults

    def points(self, name: str, link: LinkSpec) -> dict[str, Plane]:
        """The points of a link, in its own axes."""
        points = {link.points[0]: np.zeros(self.size, complex)}
        if link.length:
            length = self._length(name, link)
            self.refuse(
                length <= 0,
                Message("impossible-linkage", "the length of {name} must be greater than zero", name=name),
            )
            points[link.points[1]] = length.astype(complex)
        return points | {point: self.point(at, point) for point, at in link.carries.items()}

    def radius(self, formula: Formula, name: str) -> Real:
        """The radius of a wheel or of a track."""
        radius = self.number(formula, Message("quantity", "the radius of {name}", name=name))
        self.refuse(
            radius <= 0,
            Message("impossible-linkage", "the radius of {name} must be greater than zero", name=name),
        )
        return radius

    def driver(self, name: str, driver: DriverSpec) -> Driver:
        """A driver as the solver takes it."""
        effort, until = driver.effort, driver.until
        return Driver(
            driver.coordinate(name),
            self.number(driver.speed, Message("quantity", "the speed of {name}", name=name)),
            self.number(driver.acceleration, Message("quantity", "the acceleration of {name}", name=name)),
            self.number(effort, Message("quantity", "the effort of {name}", name=name)) if effort else None,
            self.number(until, Message("quantity", "{name}: {key}", name=name, key="until"))
            if until
            else None,
        )

    def _length(self, name: str, link: LinkSpec) -> Real:
        return self.number(link.length or ZERO, Message("quantity", "the length of {name}", name=name))

    def slide(self, name: str, slide: SlideSpec, links: Mapping[str, Mapping[str, Plane]]) -> Slide:
        """A slide as the solver takes it. On a moving guide it stays ahead of its start, unless it is two-sided."""

        def what(key: str) -> Message:
            return Message("quantity", "slide {name}: {key}", name=name, key=key)

        through = slide.through
        start = -np.inf if slide.two_sided or slide.along == GROUND else 0.0
        return Slide(
            SlidingPair(slide.link, next(iter(links[slide.link])), slide.along),
            links[slide.along][through]
            if isinstance(through, str)
            else self.vector(through, what("through")),
            self.number(slide.angle, what("angle")),
            self.number(slide.least, what("least")) if slide.least else np.full(self.size, start),
            self.number(slide.most, what("most")) if slide.most else np.full(self.size, np.inf),
        )

    def sides(self, branches: Mapping[str, BranchSpec]) -> list[BranchSide]:
        """The branches that are stated as a side, as the solver takes them."""
        sides = []
        for point, branch in branches.items():
            if side := branch.side():
                origin, line, turn = side
                opposite = (
                    self.number(
                        branch.opposite_if, Message("quantity", "branch {point}: opposite_if", point=point)
                    )
                    != 0
                )
                sides.append(BranchSide(point, origin, line, np.where(opposite, -turn, turn).astype(complex)))
        return sides

    def load(self, load: LoadSpec, link: LinkSpec) -> Load:
        """A load as the solver takes it."""
        force = self.vector(
            load.force or ZERO_VECTOR, Message("quantity", "the force on {link}", link=load.link)
        )
        torque = self.number(load.torque, Message("quantity", "the torque on {link}", link=load.link))
        return Load(load.link, load.at or link.points[0], force, torque)

    def mass(self, name: str, link: LinkSpec, amount: Formula) -> MassProperties:
        """A link's mass properties. By default it is a uniform disc, a slender bar between its points, or a particle."""
        mass = self.number(amount, Message("quantity", "the mass of {name}", name=name))
        length = self._length(name, link)
        centre, inertia = (length / 2).astype(complex), mass * length**2 / 12
        if link.radius:
            centre, inertia = 0 * centre, mass * self.radius(link.radius, name) ** 2 / 2
        if link.centre_of_mass:
            centre = self.vector(
                link.centre_of_mass, Message("quantity", "the centre of mass of {name}", name=name)
            )
        if link.inertia:
            inertia = self.number(link.inertia, Message("quantity", "the inertia of {name}", name=name))
        self.refuse(
            (mass < 0) | (inertia < 0),
            Message("negative-mass", "the mass and inertia of {name} cannot be negative", name=name),
        )
        return MassProperties(mass, centre, inertia)
