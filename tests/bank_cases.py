"""Compare `grader solve` with a verified worked example, to nine digits."""

import math

import numpy as np

from tests.helpers import solve
from tests.worked import CASES

# The worked examples' units in SI, written out here so that the product's own table is not the judge.
SI = {"1": 1, "SI": 1, "m": 1, "dm": 0.1, "cm": 0.01, "mm": 0.001, "L": 1, "kg": 1, "N": 1, "s": 1, "rad": 1}
SI |= {"deg": math.pi / 180, "rev": 2 * math.pi, "rpm": math.pi / 30}


def in_si(quantity):
    above, _, below = quantity["unit"].partition("/")
    factor = 1.0
    for sign, units in ((1, above), (-1, below)):
        for unit in filter(None, units.split("*")):
            name, _, power = unit.partition("^")
            factor *= SI[name] ** (sign * int(power or 1))
    return np.array(quantity["value"], dtype=float) * factor


def givens_of(case, *, leave_out=()):
    """The example's givens, as --set takes them."""
    return {
        name: f"{quantity['value']} {'' if quantity['unit'] == '1' else quantity['unit']}".strip()
        for name, quantity in CASES[case]["given"].items()
        if name not in leave_out
    }


def assert_close(actual, expected, name=""):
    expected = np.array(expected, dtype=float)
    np.testing.assert_allclose(
        actual, expected, rtol=1e-9, atol=1e-10 * np.abs(expected).max() + 1e-12, err_msg=name
    )


def assert_solves(problem, case, givens, *, renamed=None, leave_out=()):
    """Every expected value comes out, under its own name unless `renamed`, apart from those in `leave_out`."""
    answers = solve(problem, **givens)["answers"]
    for name, quantity in CASES[case]["expect"].items():
        if name not in leave_out:
            assert_close(answers[(renamed or {}).get(name, name)]["si"], in_si(quantity), name)
    return answers
