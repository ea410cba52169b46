"""Frames and points that move in space, solved by differentiating their 4 × 4 transforms.

A transform carries its first two time derivatives with it, and the product rule does the rest. So nothing here
uses the textbook's formulas for transport, Coriolis terms, Euler rates or the screw axis.
What goes in and comes out has the variants on its last axis. What does not exist is NaN.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array
from grader.machines.vectors.solver import angle_between, length, ratio

# What is this much smaller than the terms that it is the sum of is rounding, and counts as zero.
_ROUNDING = 1e-13


class Rates(NamedTuple):
    """A vector and its first two time derivatives."""

    value: Array
    first: Array
    second: Array


@dataclass(frozen=True)
class _Changing:
    """Matrices with their first two time derivatives. The variants come first, as numpy's `@` needs."""

    value: Array
    first: Array
    second: Array

    def __matmul__(self, other: "_Changing") -> "_Changing":
        return _Changing(
            _sum((self.value, other.value)),
            _sum((self.first, other.value), (self.value, other.first)),
            _sum((self.second, other.value), (2 * self.first, other.first), (self.value, other.second)),
        )

    def inverse(self) -> "_Changing":
        """Of a rigid transform: shift back, then turn back."""
        turn, shift = [], []
        for order, matrix in enumerate((self.value, self.first, self.second)):
            turn.append(_embedded(matrix[:, :3, :3].swapaxes(1, 2), order))
            shift.append(_shift(-matrix[:, :3, 3].T, order))
        return _Changing(*turn) @ _Changing(*shift)


@dataclass(frozen=True)
class Point:
    """A moving point, as the fixed frame sees it."""

    column: _Changing

    @property
    def position(self) -> Array:
        """Where it is."""
        return _vector(self.column.value)

    @property
    def velocity(self) -> Array:
        """The first derivative of its position."""
        return _vector(self.column.first)

    @property
    def acceleration(self) -> Array:
        """The second derivative of its position."""
        return _vector(self.column.second)

    @property
    def speed(self) -> Array:
        """The size of its velocity."""
        return length(self.velocity)

    @property
    def tangent(self) -> Array:
        """The unit vector along its velocity."""
        return ratio(self.velocity, self.speed)

    @property
    def tangential_acceleration(self) -> Array:
        """The rate at which the speed grows."""
        return np.asarray((self.tangent * self.acceleration).sum(axis=0))

    @cached_property
    def _curvature(self) -> Array:
        """The derivative of the unit tangent along the arc."""
        across = np.cross(self.tangent, self.acceleration, axis=0)
        across = np.where(length(across) <= _ROUNDING * length(self.acceleration), 0, across)
        return ratio(np.cross(across, self.tangent, axis=0), self.speed**2)

    @property
    def normal(self) -> Array:
        """The unit vector towards the centre of curvature."""
        return ratio(self._curvature, length(self._curvature))

    @property
    def normal_acceleration(self) -> Array:
        """The part of its acceleration that is along the normal."""
        return length(self._curvature) * self.speed**2

    @property
    def radius_of_curvature(self) -> Array:
        """The radius of the circle that best fits its path."""
        return ratio(np.ones(1), length(self._curvature))

    @property
    def centre_of_curvature(self) -> Array:
        """The centre of the circle that best fits its path."""
        return self.position + self.radius_of_curvature * self.normal


class Terms(NamedTuple):
    """A point's motion split at a moving frame. All but its coordinates are in the fixed axes."""

    coordinates: Array
    relative_velocity: Array
    transport_velocity: Array
    relative_acceleration: Array
    transport_acceleration: Array
    coriolis: Array


@dataclass(frozen=True)
class ReferenceFrame:
    """A moving frame of reference. Its vectors are in the fixed axes, unless their names say otherwise."""

    transform: _Changing
    carrier: "ReferenceFrame | None" = None

    @classmethod
    def fixed(cls, size: int) -> "ReferenceFrame":
        """The ground, for `size` variants."""
        return cls(_Changing(*(_shift(np.zeros((3, size)), order) for order in range(3))))

    def carrying(self, origin: Rates, turn: Rates) -> "ReferenceFrame":
        """A frame that moves relative to this one. Both arguments are in this frame's axes.

        `turn` holds the rotation vector that gives its attitude, and its angular velocity and acceleration.
        """
        shift = _Changing(*(_shift(vector, order) for order, vector in enumerate(origin)))
        spin, gain, attitude = _hat(turn.first), _hat(turn.second), _exponential(turn.value)
        # The terms in t and t² of exp(spin t + gain t²/2).
        series = (attitude, spin @ attitude, (gain + spin @ spin) @ attitude)
        turned = _Changing(*(_embedded(matrix, order) for order, matrix in enumerate(series)))
        return ReferenceFrame(self.transform @ shift @ turned, self)

    def point(self, place: Rates) -> Point:
        """The point that has these coordinates in this frame."""
        column = _Changing(*(_shift(vector, order)[:, :, 3:] for order, vector in enumerate(place)))
        return Point(self.transform @ column)

    def terms(self, point: Point) -> Terms:
        """A point's motion, split at this frame.

        Transport freezes the point in the frame, and relative motion freezes the frame. Coriolis is the rest.
        """
        frame, own = self.transform, self.transform.inverse() @ point.column
        pairs = (
            (frame.value, own.first),
            (frame.first, own.value),
            (frame.value, own.second),
            (frame.second, own.value),
        )
        v_relative, v_transport, a_relative, a_transport = (_vector(_sum(pair)) for pair in pairs)
        rest = _cleaned(
            point.acceleration - a_relative - a_transport, np.abs(a_relative) + np.abs(a_transport)
        )
        return Terms(_vector(own.value), v_relative, v_transport, a_relative, a_transport, rest)

    @property
    def origin(self) -> Array:
        """Where its origin is."""
        return self.transform.value[:, :3, 3].T

    @property
    def rotation(self) -> Array:
        """The rotation matrix whose columns are this frame's axes."""
        return np.moveaxis(self.transform.value[:, :3, :3], 0, -1)

    @cached_property
    def _field(self) -> _Changing:
        """Its value takes a position to the velocity of the frame's point there."""
        frame = self.transform
        return _Changing(frame.first, frame.second, np.zeros_like(frame.value)) @ frame.inverse()

    @property
    def omega(self) -> Array:
        """Its angular velocity."""
        return _axial(self._field.value)

    @property
    def alpha(self) -> Array:
        """Its angular acceleration."""
        return _axial(self._field.first)

    @property
    def omega_in_own_axes(self) -> Array:
        """Its angular velocity, along its own axes."""
        return _axial(self.transform.inverse().value @ self.transform.first)

    @property
    def alpha_in_own_axes(self) -> Array:
        """Its angular acceleration, along its own axes."""
        return _axial(self.transform.inverse().value @ self.transform.second)

    @property
    def velocity_at_fixed_origin(self) -> Array:
        """The velocity of its point that is now at the fixed origin."""
        return self._field.value[:, :3, 3].T

    @property
    def axis_direction(self) -> Array:
        """The unit vector along its screw axis."""
        return ratio(self.omega, length(self.omega))

    @cached_property
    def axis_point(self) -> Array:
        """The point of its screw axis that is nearest the fixed origin.

        It is the least-squares solution of velocity = 0.
        """
        field = np.nan_to_num(self._field.value, posinf=0, neginf=0)
        # The matrix is singular along the axis, but rounding hides that unless it is made exactly skew.
        slowest = -np.linalg.pinv(_hat(_axial(field)), 1e-6) @ field[:, :3, 3:]
        return np.where(length(self.omega) > 0, _vector(slowest), np.nan)

    @property
    def axis_velocity(self) -> Array:
        """The velocity of its points that are on the screw axis."""
        return _vector(self._field.value @ _shift(self.axis_point, 0)[:, :, 3:])

    @property
    def slide_speed(self) -> Array:
        """How fast it slides along its screw axis."""
        return np.asarray((self.axis_velocity * self.axis_direction).sum(axis=0))

    @property
    def pitch(self) -> Array:
        """How far it slides along its screw axis for each radian that it turns."""
        return ratio(self.slide_speed, length(self.omega))

    @property
    def _carrier_omega(self) -> Array:
        return self.carrier.omega if self.carrier else np.zeros_like(self.omega)

    @property
    def fixed_cone(self) -> Array:
        """The angle between its angular velocity and its carrier's."""
        return angle_between(self.omega, self._carrier_omega)

    @property
    def moving_cone(self) -> Array:
        """The angle between its angular velocity and that relative to its carrier."""
        return angle_between(self.omega, self.omega - self._carrier_omega)


def _sum(*products: tuple[Array, Array]) -> Array:
    """A sum of matrix products. Rates that cancel give exactly zero, so that a translation has no axis."""
    total = sum(left @ right for left, right in products)
    gross = sum(np.abs(left) @ np.abs(right) for left, right in products)
    return _cleaned(np.asarray(total), np.asarray(gross))


def _cleaned(total: Array, gross: Array) -> Array:
    return np.where(np.abs(total) <= _ROUNDING * gross, 0.0, total)


def _vector(column: Array) -> Array:
    return column[:, :3, 0].T


def _hat(vector: Array) -> Array:
    (x, y, z), zero = vector, np.zeros(vector.shape[-1])
    return np.moveaxis(np.array([[zero, -z, y], [z, zero, -x], [-y, x, zero]]), -1, 0)


def _axial(matrix: Array) -> Array:
    """The vector of the skew part of the top left 3 × 3 block."""
    rows, columns = [2, 0, 1], [1, 2, 0]
    return (matrix[:, rows, columns] - matrix[:, columns, rows]).T / 2


def _exponential(turn: Array) -> Array:
    """Rodrigues' rotation matrix, written with sinc so that it holds for no turn at all."""
    angle, hat = length(turn)[:, None, None], _hat(turn)
    matrix = np.eye(3) + np.sinc(angle / np.pi) * hat + np.sinc(angle / (2 * np.pi)) ** 2 / 2 * hat @ hat
    return _cleaned(matrix, np.ones(1))


def _embedded(rotation: Array, order: int) -> Array:
    """A rotation, or its derivative of this order, as a transform."""
    matrix = np.zeros((len(rotation), 4, 4))
    matrix[:, :3, :3], matrix[:, 3, 3] = rotation, order == 0
    return matrix


def _shift(vector: Array, order: int) -> Array:
    """A translation, or its derivative of this order, as a transform."""
    matrix = np.tile(np.eye(4) * (order == 0), (vector.shape[-1], 1, 1))
    matrix[:, :3, 3] = vector.T
    return matrix
