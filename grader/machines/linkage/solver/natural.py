"""Write the constraint equations of any linkage. Importing this module imports sympy.

The natural coordinates are x and y of each moving point. A link whose direction no two points show
adds its angle. Mixed coordinates add the angles and travels that are driven.
"""

import numpy as np
import sympy as sp

from grader.machines.linkage.solver.equations import Equations, Symbolic, symbol
from grader.machines.linkage.solver.graph import Freedoms
from grader.machines.linkage.solver.model import GROUND, Coordinate, Plane, Real, Travel, Turn, unit
from grader.machines.linkage.solver.motion import CoordinateMotion, Motion


def natural_equations(motion: Motion, *, mixed: bool) -> Equations:
    """The linkage's constraints in natural coordinates, or in mixed ones."""
    writer = _EquationWriter(motion)
    for link in motion.graph.moving_links:
        writer.keep_rigid(link)
    for slide in motion.linkage.slides:
        writer.keep_on_line(slide)
    if mixed:
        for driver in motion.linkage.drivers.values():
            writer.add_driven(driver.coordinate)
    rows = sp.Matrix(len(writer.rows), 1, writer.rows)
    return Equations(writer.coordinates, rows, writer.constants, motion.linkage.size)


def _parts(vector: Symbolic) -> tuple[Symbolic, Symbolic]:
    x, y = vector.as_real_imag()
    return x, y


def _cross(a: Symbolic, b: Symbolic) -> Symbolic:
    (ax, ay), (bx, by) = _parts(a), _parts(b)
    return ax * by - ay * bx


def _rotation(angle: Symbolic) -> Symbolic:
    return sp.cos(angle) + sp.I * sp.sin(angle)


class _EquationWriter:
    def __init__(self, motion: Motion) -> None:
        self.motion, self.links = motion, motion.linkage.links
        self.coordinates: dict[Symbolic, CoordinateMotion] = {}
        self.constants: dict[Symbolic, Real] = {}
        self.rows: list[Symbolic] = []
        self.places = {point: self._place(point) for point in motion.graph.points}
        self.tied = Freedoms(motion.graph, []).from_unknowns
        self.axes = {link: self._axis(link) for link in self.links}

    def _constant(self, name: str, values: Real, plain: tuple[int, ...] = (0,)) -> Symbolic:
        """A plain value that every variant shares is written as a number."""
        known = values[np.isfinite(values)]
        for number in plain:
            if (np.abs(known - number) < 1e-14).all():
                return sp.Integer(number)
        self.constants[symbol(name)] = values
        return symbol(name)

    def _vector(self, names: tuple[str, str], values: Plane, plain: tuple[int, ...] = (0,)) -> Symbolic:
        return self._constant(names[0], values.real, plain) + sp.I * self._constant(
            names[1], values.imag, plain
        )

    def _coordinate(self, name: str, rates: CoordinateMotion) -> Symbolic:
        self.coordinates[symbol(name)] = rates
        return symbol(name)

    def _place(self, point: str) -> Symbolic:
        if point in self.links[GROUND]:
            return self._vector((f"x_{point}", f"y_{point}"), self.links[GROUND][point])
        motion = self.motion.point(point)
        x = self._coordinate(f"x_{point}", CoordinateMotion(*(vector.real for vector in motion)))
        return x + sp.I * self._coordinate(
            f"y_{point}", CoordinateMotion(*(vector.imag for vector in motion))
        )

    def _leader(self, link: str) -> str:
        """Of the links that slides make turn together, the one that shows their direction."""
        rows = self.motion.graph.angle_row
        group = [other for other in self.links if (self.tied[rows[other]] == self.tied[rows[link]]).all()]
        return next((other for other in group if other == GROUND or len(self.links[other]) > 1), group[0])

    def _axis(self, link: str) -> Symbolic:
        """The unit vector along the link's x axis."""
        if link == GROUND:
            return sp.Integer(1)
        if (leader := self._leader(link)) != link:
            between = unit(self.motion.coordinate(Turn(link, leader)).value)
            return self._axis(leader) * self._vector((f"c_{link}", f"s_{link}"), between, (0, 1, -1))
        if len(self.links[link]) == 1:
            return _rotation(self._coordinate(f"theta_{link}", self.motion.coordinate(Turn(link))))
        chord, length, heading = self._chord(link)
        return chord * sp.conjugate(heading) / length

    def _chord(self, link: str) -> tuple[Symbolic, Symbolic, Symbolic]:
        """From a link's first point to its second: the vector, its length, and its direction on the link."""
        (first, _), (second, local), *_ = self.links[link].items()
        heading = self._vector((f"p_{link}", f"q_{link}"), unit(np.angle(local)), (0, 1, -1))
        return (
            self.places[second] - self.places[first],
            self._constant(f"L_{link}", np.abs(local), ()),
            heading,
        )

    def keep_rigid(self, link: str) -> None:
        first, *others = points = self.links[link]
        if not others:
            return
        chord, length, heading = self._chord(link)
        x, y = _parts(chord)
        self.rows.append(x**2 + y**2 - length**2)
        for point in others[1:]:
            share = self._vector(
                (f"a_{link}_{point}", f"b_{link}_{point}"), points[point] / points[others[0]]
            )
            self.rows += _parts(self.places[point] - self.places[first] - share * chord)
        if self._leader(link) != link:
            self.rows.append(_cross(self.axes[link] * heading, chord))

    def _reach(self, name: str) -> Symbolic:
        """From where a slide's travel is measured, to its sliding point."""
        slide = self.motion.linkage.slides[name]
        _, point, guide = slide.pair
        origin = 0 if guide == GROUND else self.places[self.motion.graph.bases[guide]]
        through = self._vector((f"u_{name}", f"v_{name}"), slide.through)
        return self.places[point] - origin - through * self.axes[guide]

    def keep_on_line(self, name: str) -> None:
        self.rows.append(_cross(self.axes[self.motion.graph.pairs[name].link], self._reach(name)))

    def add_driven(self, coordinate: Coordinate) -> None:
        rates = self.motion.coordinate(coordinate)
        if isinstance(coordinate, Travel):
            axis = self.axes[self.motion.graph.pairs[coordinate.slide].link]
            travel = self._coordinate(f"d_{coordinate.slide}", rates)
            self.rows.append(_cross(self._reach(coordinate.slide), sp.I * axis) - travel)
            return
        link, reference = coordinate
        name = f"theta_{link}" if reference == GROUND else f"theta_{link}_{reference}"
        if symbol(name) not in self.coordinates:
            # One equation in sine and cosine together is singular nowhere, unlike either alone.
            turned = self.axes[reference] * _rotation(self._coordinate(name, rates))
            self.rows.append(_cross(turned, self.axes[link]))
