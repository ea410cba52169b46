"""Small vibrations of lumped bodies: their eigenproblem, their steady response and their motion in time.

The matrices are assembled from each part's energy, so nothing here reduces a system to one mass and one spring.
Numbers have the variants on their only axis. Rows and matrices have them first, as numpy's algebra needs.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold

Phasors = NDArray[np.complex128]

GROUND = "ground"
# A mode whose stiffness is this small beside the system's moves it as a whole, and is no vibration.
_RIGID = 1e-18
_ROUNDING = 1e-12
# Any stretch of time is crossed in two to this power of steps.
_DOUBLINGS = 17
_GAUSS_POINTS, _GAUSS_WEIGHTS = np.polynomial.legendre.leggauss(2)


class Place(NamedTuple):
    """What moves `ratio` times as much as a body does: a point of a lever, or a gear in mesh with it."""

    body: str
    ratio: Array | float = 1.0


class Body(NamedTuple):
    """A mass, or a moment of inertia. One with None is light."""

    inertia: Array | None
    follows: Place | None = None


class Element(NamedTuple):
    """A spring and a damper side by side. Its stretch is the second end's motion less the first's."""

    ends: tuple[Place, Place]
    stiffness: Array
    damping: Array


class Mode(NamedTuple):
    """A natural mode."""

    frequency: Array
    """Without damping."""
    shape: Array
    """The motion of each coordinate, scaled so that the modal mass is 1."""
    damping_ratio: Array
    damped_frequency: Array
    """NaN if it is too damped to oscillate."""


def bar_inertia(mass: Array, start: Array, end: Array) -> Array:
    """The moment of inertia about the origin of a uniform bar between two places, summed over its length."""
    places = (start + end) / 2 + _GAUSS_POINTS[:, None] * (end - start) / 2
    return np.asarray(mass * (_GAUSS_WEIGHTS / 2 @ places**2))


def shaft_stiffness(modulus: Array, length: Array, diameter: Array, bore: Array) -> Array:
    """The torque that twists a round shaft by a radian: the moment of the shear stress, summed over its section."""
    radii = (diameter + bore) / 4 + _GAUSS_POINTS[:, None] * (diameter - bore) / 4
    rings = 2 * np.pi * radii * _GAUSS_WEIGHTS[:, None] * (diameter - bore) / 4
    stress = modulus * radii / length
    return np.asarray((stress * radii * rings).sum(axis=0))


@dataclass(frozen=True)
class System:
    """Bodies and the elements between them, in terms of coordinates. The first coordinate is the ground's."""

    inertias: Mapping[str, Array]
    elements: Mapping[str, Element]
    motions: Mapping[str, Array]
    """How much each body moves for a unit of each coordinate."""

    @classmethod
    def of(cls, bodies: Mapping[str, Body], elements: Mapping[str, Element], size: int) -> "System":
        """The system, with a coordinate for each body that has inertia to move. A body follows an earlier one."""
        inertias = {name: body.inertia for name, body in bodies.items() if body.inertia is not None}
        leaders = {GROUND: GROUND}
        for name, body in bodies.items():
            leaders[name] = leaders[body.follows.body] if body.follows else name
        kept = list(dict.fromkeys([GROUND, *(leaders[name] for name in inertias)]))
        coordinates = list(dict.fromkeys([*kept, *leaders.values()]))
        motions = dict(zip(coordinates, np.eye(len(coordinates))[:, None].repeat(size, axis=1), strict=True))
        for name, body in bodies.items():
            if body.follows:
                motions[name] = _times(body.follows.ratio, motions[body.follows.body])
        return cls(inertias, elements, motions)._condensed(len(kept))

    def _condensed(self, kept: int) -> "System":
        """Without the later coordinates, which are light, and so are always where their springs balance."""
        if self.stiffness.shape[1] == kept:
            return self
        light = -np.linalg.pinv(self.stiffness[:, kept:, kept:]) @ self.stiffness[:, kept:, :kept]
        motions = {
            name: row[:, :kept] + np.einsum("vi,vij->vj", row[:, kept:], light)
            for name, row in self.motions.items()
        }
        return replace(self, motions=motions)

    @cached_property
    def stretches(self) -> dict[str, Array]:
        """How much each element stretches for a unit of each coordinate."""
        return {
            name: _times(second.ratio, self.motions[second.body])
            - _times(first.ratio, self.motions[first.body])
            for name, ((first, second), _, _) in self.elements.items()
        }

    @cached_property
    def mass(self) -> Array:
        """The mass matrix. It is diagonal."""
        return _energy((inertia, self.motions[name]) for name, inertia in self.inertias.items())

    @cached_property
    def stiffness(self) -> Array:
        """The stiffness matrix."""
        return _energy((part.stiffness, self.stretches[name]) for name, part in self.elements.items())

    @cached_property
    def damping(self) -> Array:
        """The damping matrix."""
        return _energy((part.damping, self.stretches[name]) for name, part in self.elements.items())

    @property
    def masses(self) -> Array:
        """The mass of each coordinate but the ground's."""
        return np.diagonal(self.mass, axis1=1, axis2=2)[:, 1:]

    def variant(self, index: int) -> "System":
        """One variant alone, whose response can be found for a whole row of frequencies."""

        def own(value: Array | float) -> Array:
            return np.broadcast_to(value, len(self.masses))[[index]]

        elements = {
            name: Element(
                (Place(a.body, own(a.ratio)), Place(b.body, own(b.ratio))), own(stiffness), own(damping)
            )
            for name, ((a, b), stiffness, damping) in self.elements.items()
        }
        inertias = {name: own(inertia) for name, inertia in self.inertias.items()}
        return System(inertias, elements, {name: row[[index]] for name, row in self.motions.items()})

    def with_damping(self, name: str, damping: Array) -> "System":
        """The same system, with another coefficient for one damper."""
        return replace(self, elements={**self.elements, name: self.elements[name]._replace(damping=damping)})

    @cached_property
    def rates(self) -> Array:
        """The matrix that gives the rates of change of the displacements and velocities from their values."""
        size, count = self.masses.shape
        forces = np.concatenate([self.stiffness[:, 1:, 1:], self.damping[:, 1:, 1:]], axis=2)
        velocities = np.broadcast_to(np.eye(count, 2 * count, count), (size, count, 2 * count))
        return np.concatenate([velocities, -forces / self.masses[:, :, None]], axis=1)

    @cached_property
    def modes(self) -> list[Mode]:
        """The modes of vibration, from the lowest. A turn or a shift of the whole is left out."""
        scale = 1 / np.sqrt(self.masses)
        matrix = self.stiffness[:, 1:, 1:] * scale[:, :, None] * scale[:, None]
        shapes = np.pad(np.linalg.eigh(matrix)[1] * scale[:, :, None], ((0, 0), (1, 0), (0, 0)))
        poles = np.linalg.eigvals(self.rates).astype(complex) if self.damping.any() else None
        modes = [self._mode(shape, poles) for shape in np.moveaxis(shapes, 2, 0)]
        least = _RIGID * np.trace(matrix, axis1=1, axis2=2)
        return [mode for mode in modes if (mode.frequency**2 > least).any()]

    def _mode(self, shape: Array, poles: Phasors | None) -> Mode:
        # From the energy of each element, a soft mode keeps the figures that a stiff one would round away.
        squares = {name: moved(row, shape) ** 2 for name, row in self.stretches.items()}
        frequency = np.sqrt(sum(self.elements[name].stiffness * square for name, square in squares.items()))
        if poles is None:
            return Mode(frequency, shape, 0 * frequency, frequency)
        ratio = sum(self.elements[name].damping * square for name, square in squares.items()) / (
            2 * frequency
        )
        estimate = frequency * (-ratio + np.sqrt(ratio**2 - 1 + 0j))
        pole = poles[np.arange(len(poles)), np.abs(poles - estimate[:, None]).argmin(axis=1)]
        oscillates = pole.imag > 0
        ratio = np.where(oscillates, np.abs(pole.real) / np.abs(pole), ratio)
        return Mode(frequency, shape, ratio, np.where(oscillates, pole.imag, np.nan))

    def impedance(self, frequency: Array) -> Phasors:
        """The forces that keep up a unit harmonic motion of each coordinate."""
        rate = 1j * frequency[:, None, None]
        return np.asarray(self.stiffness + rate * self.damping + rate**2 * self.mass, dtype=complex)

    def response(self, frequency: Array, body: str, force: Array, base: Array) -> Phasors:
        """The steady motion of each coordinate, for a force on a body and a motion of the ground, both in phase 0.

        It is NaN at an undamped resonance.
        """
        matrix = self.impedance(frequency)
        loads = force[:, None] * self.motions[body][:, 1:] - matrix[:, 1:, 0] * base[:, None]
        own, count = matrix[:, 1:, 1:], loads.shape[1]
        sizes = np.diagonal(self.stiffness, axis1=1, axis2=2)[:, 1:] + frequency[:, None] ** 2 * self.masses
        is_regular = np.abs(np.linalg.det(own / sizes[:, :, None])) > _ROUNDING**count
        motion = np.linalg.solve(np.where(is_regular[:, None, None], own, np.eye(count)), loads[:, :, None])
        return np.column_stack(
            [base + 0j * frequency, np.where(is_regular[:, None], motion[:, :, 0], np.nan)]
        )

    def transmissibility(self, frequency: Array, body: str) -> Array:
        """The force on the ground over a harmonic force on a body. By reciprocity, its motion over the ground's too."""
        motion = self.response(frequency, body, np.ones(1), np.zeros(1))
        return np.abs(moved(self.impedance(frequency)[:, 0], motion))

    def isolating_factor(self, frequency: Array, body: str, transmissibility: Array) -> Array:
        """The greatest factor on all the springs that isolates a body so well, once the dampers are taken away."""

        def passes_more(factor: Array) -> Flags:
            elements = {
                name: Element(part.ends, factor * part.stiffness, 0 * part.damping)
                for name, part in self.elements.items()
            }
            return ~(replace(self, elements=elements).transmissibility(frequency, body) <= transmissibility)

        return threshold(passes_more, 0 * frequency, (frequency / self.modes[-1].frequency) ** 2)

    def critical_damping(self, damper: str) -> Array:
        """The coefficient with which one damper, and the others as they are, just stop the first mode oscillating."""
        mode = self.modes[0]
        spare = 2 * mode.frequency * (1 - mode.damping_ratio)
        return np.asarray(
            self.elements[damper].damping + spare / moved(self.stretches[damper], mode.shape) ** 2
        )

    def damping_for_ratio(self, damper: str, ratio: Array) -> Array:
        """The coefficient with which one damper, alone, gives the first mode this damping ratio."""
        mode = self.modes[0]
        return np.asarray(2 * ratio * mode.frequency / moved(self.stretches[damper], mode.shape) ** 2)

    def damping_for_decay(self, damper: str, cycles: Array, share: Array) -> Array:
        """The coefficient of a damper that leaves this share of a release after so many cycles. NaN if none does.

        The system has one coordinate, and the damper has no coefficient yet.
        """
        unit = self.with_damping(damper, np.ones_like(share)).rates - self.rates

        def leaves_less(damping: Array) -> Flags:
            rates = self.rates + damping[:, None, None] * unit
            time = cycles * 2 * np.pi / np.linalg.eigvals(rates).imag.max(axis=1)
            return ~(released(rates, time) > share)

        most = np.nan_to_num(self.critical_damping(damper), posinf=0, neginf=0)
        return np.where(leaves_less(0 * share), np.nan, threshold(leaves_less, 0 * share, most))


def released(rates: Array, time: Array) -> Array:
    """The first coordinate at a time after it is let go from rest at 1, by fourth-order Runge-Kutta steps.

    One step of a linear system is a matrix, so squaring it doubles the time that it covers.
    """
    step, one = rates * (time / 2**_DOUBLINGS)[:, None, None], np.eye(rates.shape[1])
    change = step @ (one + step / 2 @ (one + step / 3 @ (one + step / 4)))
    for _ in range(_DOUBLINGS):
        change = 2 * change + change @ change
    return np.asarray(1 + change[:, 0, 0])


def moved(row: Array | Phasors, coordinates: Array | Phasors) -> Array:
    """The motion of a body or the stretch of an element, from its row and the motion of the coordinates."""
    return np.asarray((row * coordinates).sum(axis=1))


def _times(ratio: Array | float, row: Array) -> Array:
    return np.asarray(np.reshape(ratio, (-1, 1)) * row)


def _energy(parts: Iterable[tuple[Array, Array]]) -> Array:
    """The matrix of a sum of squares, each with its weight."""
    return np.asarray(sum(weight[:, None, None] * row[:, :, None] * row[:, None] for weight, row in parts))
