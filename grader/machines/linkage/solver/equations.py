"""Constraint equations Φ(q) = 0 in symbols, and their values. Importing this module imports sympy."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import sympy as sp

from grader.machines.linkage.solver.chain import inverted
from grader.machines.linkage.solver.model import Real, where_solved
from grader.machines.linkage.solver.motion import CoordinateMotion, rank

Symbolic = Any


def symbol(name: str) -> Symbolic:
    """The real symbol of this name."""
    return sp.Symbol(name, real=True)


def rate_of(coordinate: Symbolic) -> Symbolic:
    """The symbol of a coordinate's time derivative."""
    return symbol(f"{coordinate.name}'")


def evaluate(matrix: Symbolic, values: Mapping[Symbolic, Real], size: int) -> Real:
    """A matrix of expressions, for each of `size` variants."""
    arguments, function = _compiled(sp.ImmutableMatrix(matrix))
    entries = function(*(values[argument] for argument in arguments))
    return np.array([np.broadcast_to(entry, size) for entry in entries], float).reshape(*matrix.shape, size)


@lru_cache(maxsize=256)
def _compiled(matrix: Symbolic) -> tuple[list[Symbolic], Any]:
    arguments = list(matrix.free_symbols)
    return arguments, sp.lambdify(arguments, list(matrix), "numpy", dummify=True)


@dataclass(frozen=True)
class Equations:
    """A system of constraints in symbols, with the numbers that they stand for in each variant."""

    coordinates: Mapping[Symbolic, CoordinateMotion]
    """q, in order, with its solved values."""
    constraints: Symbolic
    """Φ, as one column."""
    constants: Mapping[Symbolic, Real]
    size: int

    @property
    def jacobian(self) -> Symbolic:
        """The derivative of each constraint with respect to each coordinate."""
        rows, q = self.constraints, list(self.coordinates)
        return sp.Matrix(len(rows), len(q), lambda row, column: rows[row].diff(q[column]))

    @property
    def jacobian_dot(self) -> Symbolic:
        """The Jacobian's time derivative, in the coordinates and their rates, which are written with a prime."""
        jacobian = self.jacobian
        return sum((jacobian.diff(q) * rate_of(q) for q in self.coordinates), 0 * jacobian)

    @property
    def solved(self) -> CoordinateMotion:
        """q and its two derivatives, as vectors."""
        rows = np.reshape(list(self.coordinates.values()), (-1, 3, self.size))
        return CoordinateMotion(*rows.swapaxes(0, 1))

    def value(self, matrix: Symbolic, at: Real | None = None) -> Real:
        """A matrix of expressions, evaluated at the solved position or at other values of the coordinates."""
        q, q_dot, _ = self.solved
        values = dict(zip(self.coordinates, q if at is None else at, strict=True))
        rates = dict(zip(map(rate_of, self.coordinates), q_dot, strict=True))
        return where_solved(evaluate(matrix, {**self.constants, **values, **rates}, self.size), q)

    def residual(self, at: Real | None = None) -> Real:
        """The value of each constraint, at the solved position or at other values of the coordinates."""
        return self.value(self.constraints, at)[:, 0]

    def rank(self) -> Real:
        """The rank of the Jacobian at the solved position."""
        return where_solved(rank(self.value(self.jacobian).transpose(2, 0, 1)), self.solved.value)

    def newton_step(self, guess: Real) -> Real:
        """The next iterate. It is NaN where the Jacobian at the guess has no full column rank."""
        matrices = np.nan_to_num(self.value(self.jacobian, guess)).transpose(2, 0, 1)
        step = np.einsum("nkl,ln->kn", inverted(matrices), self.residual(guess))
        return np.where(rank(matrices) == len(guess), guess - step, np.nan)

    def newton(self, guess: Real) -> Real:
        """Where full steps lead from the guess, on whichever branch. It is NaN if they do not settle."""
        for _ in range(50):
            guess, before = self.newton_step(guess), guess
            moving = np.abs(guess - before).max(axis=0) > 1e-13 * np.abs(guess).max(axis=0)
            if not moving.any():
                break
        return np.where(moving, np.nan, guess)
