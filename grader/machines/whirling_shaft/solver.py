"""The bending of a shaft on any supports, from the integral of its curvature, and its modes from their eigenproblem.

The shaft is first taken as a cantilever. Its supports' reactions, and a shift and a tilt of the whole, are then
solved for, so no table of deflections is used. Loads and deflections are positive downwards.
Numbers have the variants on their only axis. Rows and matrices have them first, as numpy's algebra needs.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array

_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(2)
_OWN_POINTS, _OWN_WEIGHTS = np.polynomial.legendre.leggauss(24)
_ROUNDING = 1e-12
_LINE_POINTS = 41


class Section(NamedTuple):
    """A length of the shaft that has one diameter."""

    start: Array
    end: Array
    diameter: Array
    bore: Array

    def moment(self, order: int) -> Array:
        """The integral over the cross-section of that power of the radius: for 0, its area."""
        half = (self.diameter - self.bore) / 4
        radii = (self.diameter + self.bore) / 4 + _POINTS[:, None] * half
        return np.asarray(_WEIGHTS @ (2 * np.pi * radii ** (order + 1)) * half)


class Support(NamedTuple):
    """A bearing. One that is built in also keeps the shaft level."""

    at: Array
    built_in: bool


class Disc(NamedTuple):
    """A mass on the shaft. All eccentricities lie in one plane."""

    at: Array
    mass: Array
    eccentricity: Array


class Influence(NamedTuple):
    """What a unit force at each of some places does."""

    deflections: Array
    """At each of those places."""
    reactions: Array
    """The supports' forces, and then the couples of those that are built in."""
    energies: Array
    """The matrix whose quadratic form in the forces is the integral of M²/EI."""


@dataclass(frozen=True)
class Shaft:
    """A shaft with its discs."""

    sections: Sequence[Section]
    modulus: Array
    density: Array | None
    supports: Mapping[str, Support]
    discs: Mapping[str, Disc]
    gravity: Array

    @cached_property
    def _particles(self) -> tuple[Array, Array]:
        """The places and the masses of the discs, and then of the slices of the shaft."""
        places = [disc.at[:, None] for disc in self.discs.values()]
        masses = [disc.mass[:, None] for disc in self.discs.values()]
        if self.density is not None:
            for section in self.sections:
                half = (section.end - section.start) / 2
                places.append((section.start + half)[:, None] + np.outer(half, _OWN_POINTS))
                masses.append(np.outer(self.density * section.moment(0) * half, _OWN_WEIGHTS))
        return np.hstack(places), np.hstack(masses)

    def _cantilever(self, places: Array, arms: Array) -> Array:
        """The flexibility of the shaft if it were built in at 0. An entry of `arms` is 1 for a force, and 0 for a couple."""
        reach = np.minimum(places[:, :, None], places[:, None])
        flexibility = np.zeros_like(reach)
        for section in self.sections:
            start, end = section.start[:, None, None], section.end[:, None, None]
            rigidity = (self.modulus * section.moment(2) / 2)[:, None, None]
            half = (np.clip(reach, start, end) - start) / 2
            for point, weight in zip(_POINTS, _WEIGHTS, strict=True):
                moments = np.where(arms[:, None], places[:, :, None] - (start + half * (1 + point)), 1)
                flexibility += weight * half * moments * moments.swapaxes(1, 2) / rigidity
        return flexibility

    def influence(self, places: Array) -> Influence:
        """The effects of forces at these places."""
        held = [support.at for support in self.supports.values()]
        level = [support.at for support in self.supports.values() if support.built_in]
        count = places.shape[1]
        everywhere = np.column_stack([places, *held, *level])
        arms = np.array([1.0] * (count + len(held)) + [0.0] * len(level))
        bending = self._cantilever(everywhere, arms)
        rigid = np.stack([arms + 0 * everywhere, np.where(arms, everywhere, 1)], axis=2)
        whole = np.block([[bending, rigid], [rigid.swapaxes(1, 2), np.zeros((len(places), 2, 2))]])
        unknowns = -np.linalg.solve(whole[:, count:, count:], whole[:, count:, :count])
        loads = np.concatenate(
            [np.broadcast_to(np.eye(count), (len(places), count, count)), unknowns[:, :-2]], axis=1
        )
        return Influence(
            whole[:, :count, :count] + whole[:, :count, count:] @ unknowns,
            -unknowns[:, :-2],
            loads.swapaxes(1, 2) @ bending @ loads,
        )

    @cached_property
    def own(self) -> Influence:
        """The effects of forces at the discs, and then at the slices."""
        return self.influence(self._particles[0])

    @property
    def weights(self) -> Array:
        """Those of the discs, and then of the slices."""
        return self._particles[1] * self.gravity[:, None]

    def deflections(self, forces: Array) -> Array:
        """At the discs and the slices, under these forces on them."""
        return np.asarray(np.einsum("vij,vj->vi", self.own.deflections, forces))

    def reactions(self, forces: Array) -> Array:
        """The supports' upward forces, under these forces on the discs and the slices."""
        return np.asarray(np.einsum("vij,vj->vi", self.own.reactions, forces))[:, : len(self.supports)]

    def critical_speeds(self, among: slice = slice(None)) -> Array:
        """From the lowest, with only those of the discs and slices. A disc on a support has none, and gives NaN."""
        roots = np.sqrt(self._particles[1][:, among])
        matrix = self.own.deflections[:, among, among] * roots[:, :, None] * roots[:, None]
        slowness = np.linalg.eigvalsh(matrix)[:, ::-1]
        heaviest = (
            self._particles[1].max(axis=1)
            * self._cantilever(self.sections[-1].end[:, None], np.ones(1))[:, 0, 0]
        )
        return np.asarray(np.where(slowness > _ROUNDING * heaviest[:, None], slowness, np.nan) ** -0.5)

    @cached_property
    def speeds_alone(self) -> list[Array]:
        """The first critical speed of each disc alone on a light shaft, and then of the bare shaft if it has mass."""
        parts = [slice(n, n + 1) for n in range(len(self.discs))]
        if self.density is not None:
            parts.append(slice(len(self.discs), None))
        return [self.critical_speeds(part)[:, 0] for part in parts]

    @property
    def dunkerley(self) -> Array:
        """Dunkerley's lower bound, from the eigenproblem of each part alone."""
        return np.asarray(np.nansum(np.array(self.speeds_alone) ** -2.0, axis=0) ** -0.5)

    @property
    def rayleigh(self) -> Array:
        """Rayleigh's upper bound: the strain energy of the shaft bent by its weights, against the kinetic energy."""
        weights, masses = self.weights, self._particles[1]
        strain = np.einsum("vi,vij,vj->v", weights, self.own.energies, weights)
        return np.asarray(np.sqrt(strain / (masses * self.deflections(weights) ** 2).sum(axis=1)))

    def whirl(self, speed: Array) -> tuple[Array, Array]:
        """The steady deflections at this speed, along the eccentricities, and the forces that cause them."""
        masses = self._particles[1]
        offsets = np.zeros_like(masses)
        for number, disc in enumerate(self.discs.values()):
            offsets[:, number] = disc.eccentricity
        pull = masses * speed[:, None] ** 2
        matrix = np.eye(masses.shape[1]) - self.own.deflections * pull[:, None]
        is_regular = np.abs(np.linalg.det(matrix)) > _ROUNDING
        centres = np.linalg.solve(
            np.where(is_regular[:, None, None], matrix, np.eye(masses.shape[1])), offsets[:, :, None]
        )
        forces = np.where(is_regular[:, None], pull * centres[:, :, 0], np.nan)
        return self.deflections(forces), forces

    @cached_property
    def bent_line(self) -> tuple[Array, Array]:
        """Places all along the shaft, and its deflection at each under the weights."""
        line = np.outer(self.sections[-1].end, np.linspace(0, 1, _LINE_POINTS))
        deflections = self.influence(np.hstack([line, self._particles[0]])).deflections
        return line, np.einsum("vij,vj->vi", deflections[:, :_LINE_POINTS, _LINE_POINTS:], self.weights)
