"""Products of vectors in space, by routes that a student does not take. A vector is (3, N)."""

import numpy as np

from grader.machines.numerics.batch import Array


def ratio(above: Array, below: Array) -> Array:
    """The quotient, which is NaN where there is nothing to divide by."""
    return above / np.where(below == 0, np.nan, below)


def length(vector: Array) -> Array:
    """The size of a vector."""
    return np.asarray(np.hypot(np.hypot(vector[0], vector[1]), vector[2]))


def angle_between(a: Array, b: Array) -> Array:
    """The angle between two vectors.

    It comes from the diagonals of the rhombus on their directions, which stays precise near 0 and π.
    """
    a, b = ratio(a, length(a)), ratio(b, length(b))
    return np.asarray(2 * np.arctan2(length(a - b), length(a + b)))


def dot(a: Array, b: Array) -> Array:
    """The dot product, from the diagonals of their parallelogram once both are the same length."""
    size = length(a) * length(b)
    a, b = (np.nan_to_num(ratio(vector, length(vector))) for vector in (a, b))
    return size * (length(a + b) ** 2 - length(a - b) ** 2) / 4


def volume(a: Array, b: Array, c: Array) -> Array:
    """The mixed product, by elimination."""
    return np.asarray(np.linalg.det(np.moveaxis(np.array(np.broadcast_arrays(a, b, c)), -1, 0)))


def cross(a: Array, b: Array) -> Array:
    """The cross product. Each component is the volume that they span with an axis."""
    return np.array([volume(axis[:, None], a, b) for axis in np.eye(3)])


def triple(a: Array, b: Array, c: Array) -> Array:
    """a × (b × c), expanded in the plane of b and c."""
    return np.asarray(b * (a * c).sum(axis=0) - c * (a * b).sum(axis=0))
