"""Write the constraint equations of any linkage. Importing this module imports sympy.

The natural coordinates are x and y of each moving point. A link whose direction no two points show
adds its angle. Mixed coordinates add the angles and travels that are driven. A contact that does not slip
adds those that it ties together.
"""

import numpy as np
import sympy as sp

from grader.machines.linkage.solver.equations import Equations, Symbolic, symbol
from grader.machines.linkage.solver.graph import Freedoms
from grader.machines.linkage.solver.model import (
    GROUND,
    Coordinate,
    Plane,
    Real,
    RoundTrack,
    Travel,
    Turn,
    unit,
)
from grader.machines.linkage.solver.motion import CoordinateMotion, Motion


def natural_equations(motion: Motion, *, mixed: bool) -> Equations:
    """The linkage's constraints in natural coordinates, or in mixed ones."""
    writer = _EquationWriter(motion)
    for link in motion.graph.moving_links:
        writer.keep_rigid(link)
    for slide in motion.linkage.lines:
        writer.keep_on_line(slide)
    for contact in motion.linkage.contacts:
        writer.keep_from_slipping(contact)
    if mixed:
        for driver in motion.linkage.drivers.values():
            writer.add_coordinate(driver.coordinate)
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
        slide = self.motion.linkage.lines[name]
        _, point, guide = slide.pair
        origin = 0 if guide == GROUND else self.places[self.motion.graph.bases[guide]]
        through = self._vector((f"u_{name}", f"v_{name}"), slide.through)
        return self.places[point] - origin - through * self.axes[guide]

    def _line(self, name: str) -> Symbolic:
        """The unit vector along a slide, or along a straight track."""
        slide = self.motion.linkage.lines[name]
        if name in self.motion.linkage.slides:
            return self.axes[slide.pair.link]
        return self.axes[slide.pair.guide] * self._vector(
            (f"c_{name}", f"s_{name}"), unit(slide.angle), (0, 1, -1)
        )

    def keep_on_line(self, name: str) -> None:
        self.rows.append(_cross(self._line(name), self._reach(name)))

    def keep_from_slipping(self, name: str) -> None:
        """The wheel's radius is r and the track's R. The constant k is what the equation's terms come to now."""
        contact, motion = self.motion.linkage.contacts[name], self.motion
        track, radius = contact.track, self._constant(f"r_{name}", contact.radius, ())
        (own, _), *others = contact.slip.items()
        if isinstance(track, RoundTrack):
            weights = [self._constant(f"R_{name}", track.radius, ()) * (-1 if track.inside else 1)]
            if not contact.pair.is_mesh:
                self._keep_at_arms_length(name, track.reach.real)
        else:
            weights = [self._constant(f"e_{name}_{each[0]}", weight, (1, -1)) for each, weight in others]
        terms = [weight * self._measure(each) for weight, (each, _) in zip(weights, others, strict=True)]
        now = sum(weight * motion.coordinate(each).value for each, weight in contact.slip.items())
        self.rows.append(
            radius * self._measure(own) + sum(terms) - self._constant(f"k_{name}", np.asarray(now))
        )

    def _keep_at_arms_length(self, name: str, length: Real) -> None:
        _, centre, _, on_centre, _ = self.motion.graph.contacts[name]
        angle = self._coordinate(f"theta_{name}", self.motion.coordinate(Turn(name)))
        self.axes[name] = _rotation(angle)
        reach = self.places[centre] - self.places[on_centre or centre]
        self.rows += _parts(reach - self._constant(f"L_{name}", length, ()) * self.axes[name])

    def _measure(self, coordinate: Coordinate) -> Symbolic:
        """A travel, or the difference of two angles from the ground."""
        if isinstance(coordinate, Travel):
            return self.add_coordinate(coordinate)
        first, second = (0 if link == GROUND else self.add_coordinate(Turn(link)) for link in coordinate)
        return first - second

    def add_coordinate(self, coordinate: Coordinate) -> Symbolic:
        """The symbol of an angle or a travel. A new one comes with the equation that defines it."""
        rates = self.motion.coordinate(coordinate)
        if isinstance(coordinate, Travel):
            name = f"d_{coordinate.slide}"
            if symbol(name) not in self.coordinates:
                along = _cross(self._reach(coordinate.slide), sp.I * self._line(coordinate.slide))
                self.rows.append(along - self._coordinate(name, rates))
            return symbol(name)
        link, reference = coordinate
        name = f"theta_{link}" if reference == GROUND else f"theta_{link}_{reference}"
        if symbol(name) not in self.coordinates:
            # One equation in sine and cosine together is singular nowhere, unlike either alone.
            turned = self.axes[reference] * _rotation(self._coordinate(name, rates))
            self.rows.append(_cross(turned, self.axes[link]))
        return symbol(name)
