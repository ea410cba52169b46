"""The formulas that derivers write are simplified, and must keep their value and read back."""

import random

import numpy as np
import pytest
from pytest import approx

from grader.derive.terms import ONE, ZERO, component, cross, degrees, dot, formula, perp, polar, vector
from grader.machines.formula import Formula

NUMBERS, VECTORS = {"a": 1.3, "b": -0.7, "c": 2.9}, {"p": 0.4 + 1.1j, "q": -2.2 + 0.3j}


def number(dice, depth):
    """A random formula, and its value by Python's own arithmetic."""
    if not depth:
        return dice.choice(
            [(ZERO, 0), (ONE, 1), *((formula(name), value) for name, value in NUMBERS.items())]
        )
    (x, a), (y, b) = number(dice, depth - 1), number(dice, depth - 1)
    (u, p), (v, q) = plane(dice, depth - 1), plane(dice, depth - 1)
    choices = [(x + y, a + b), (x - y, a - b), (x * y, a * b), (-x / 2, -a / 2), (x**2, a**2)]
    choices += [
        (dot(u, v), (p.conjugate() * q).real),
        (cross(u, v), (p.conjugate() * q).imag),
        (component(u, "y"), p.imag),
    ]
    return dice.choice(choices + ([(x / y, a / b)] if abs(b) > 1e-6 else []))


def plane(dice, depth):
    if not depth:
        return dice.choice([(ZERO, 0j), *((formula(name), value) for name, value in VECTORS.items())])
    (x, a), (y, b) = number(dice, depth - 1), number(dice, depth - 1)
    (u, p), (v, q) = plane(dice, depth - 1), plane(dice, depth - 1)
    turn = dice.choice([0, 30, 90, 180, -90, -180, 360])
    turned = polar(x, y + degrees(turn)), a * np.exp(1j * (b + np.radians(turn)))
    return dice.choice(
        [(u - v, p - q), (x * u, a * p), (perp(u), 1j * p), (vector(x, y), a + 1j * b), turned]
    )


@pytest.mark.parametrize("seed", range(4))
def test_a_simplified_formula_keeps_its_value(seed):
    dice = random.Random(seed)
    values = {name: np.array([value]) for name, value in NUMBERS.items()}
    values |= {name: np.array([[value.real], [value.imag]]) for name, value in VECTORS.items()}
    for _ in range(40):
        written, expected = number(dice, 3)
        assert Formula.parse(str(written))(values)[0] == approx(expected, abs=1e-9), str(written)
