"""Put a batch's numbers into the parts of a linkage."""

from collections.abc import Mapping

import numpy as np

from grader.machines.formula import Formula
from grader.machines.linkage.parts import ZERO_VECTOR, BranchSpec, LinkSpec, LoadSpec, SlideSpec
from grader.machines.linkage.solver.model import GROUND, Flags, Load, Mass, Pair, Plane, Real, Side, Slide
from grader.machines.spec import ZERO
from grader.notation.numeric import ShapeError, Values, every_component, spread


class Batch:
    """Evaluates formulas, and notes the variants in which one gives a number that no machine could have."""

    def __init__(self, values: Values, size: int) -> None:
        self.values, self.size = values, size
        self.faults: dict[int, str] = {}

    def number(self, formula: Formula, what: str) -> Real:
        return self._evaluate(formula, (), what)

    def vector(self, formula: Formula, what: str) -> Plane:
        x, y = self._evaluate(formula, (2,), what)
        return np.asarray(x + 1j * y)

    def _evaluate(self, formula: Formula, shape: tuple[int, ...], what: str) -> Real:
        value = spread(formula(self.values), self.size)
        if value.shape[:-1] != shape:
            raise ShapeError(
                f'{what} must be {"a vector [x, y]" if shape else "a number"}, not "{formula.text}"'
            )
        finite = np.isfinite(value)
        self._refuse(~every_component(finite), f"{what} has no value")
        return np.where(finite, value, np.nan)

    def _refuse(self, bad: Flags, fault: str) -> None:
        self.faults = dict.fromkeys(np.flatnonzero(bad).tolist(), fault) | self.faults

    def points(self, name: str, link: LinkSpec) -> dict[str, Plane]:
        points = {link.points[0]: np.zeros(self.size, complex)}
        if link.length:
            length = self.number(link.length, f"the length of {name}")
            self._refuse(length <= 0, f"the length of {name} must be greater than zero")
            points[link.points[1]] = length.astype(complex)
        return points | {point: self.vector(at, f"point {point}") for point, at in link.carries.items()}

    def slide(self, name: str, slide: SlideSpec, links: Mapping[str, Mapping[str, Plane]]) -> Slide:
        what, through = f"slide {name}", slide.through
        start = -np.inf if slide.two_sided or slide.along == GROUND else 0.0
        return Slide(
            Pair(slide.link, next(iter(links[slide.link])), slide.along),
            links[slide.along][through]
            if isinstance(through, str)
            else self.vector(through, f"{what}: through"),
            self.number(slide.angle, f"{what}: angle"),
            self.number(slide.least, f"{what}: least") if slide.least else np.full(self.size, start),
            self.number(slide.most, f"{what}: most") if slide.most else np.full(self.size, np.inf),
        )

    def sides(self, branches: Mapping[str, BranchSpec]) -> list[Side]:
        sides = []
        for point, branch in branches.items():
            if side := branch.side():
                origin, line, turn = side
                opposite = self.number(branch.opposite_if, f"branch {point}: opposite_if") != 0
                sides.append(Side(point, origin, line, np.where(opposite, -turn, turn).astype(complex)))
        return sides

    def load(self, load: LoadSpec, link: LinkSpec) -> Load:
        force = self.vector(load.force or ZERO_VECTOR, f"the force on {load.link}")
        torque = self.number(load.torque, f"the torque on {load.link}")
        return Load(load.link, load.at or link.points[0], force, torque)

    def mass(self, name: str, link: LinkSpec, amount: Formula) -> Mass:
        """Unless it says otherwise, a link is a uniform slender bar between its points, or a particle."""
        mass = self.number(amount, f"the mass of {name}")
        length = self.number(link.length or ZERO, f"the length of {name}")
        centre, inertia = (length / 2).astype(complex), mass * length**2 / 12
        if link.centre_of_mass:
            centre = self.vector(link.centre_of_mass, f"the centre of mass of {name}")
        if link.inertia:
            inertia = self.number(link.inertia, f"the inertia of {name}")
        self._refuse((mass < 0) | (inertia < 0), f"the mass and inertia of {name} cannot be negative")
        return Mass(mass, centre, inertia)
