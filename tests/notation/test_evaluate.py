"""numpy, sympy and the printer must agree with each other, and with Python's own arithmetic."""

import math
import random

import numpy as np
import pytest

from grader.notation.numeric import evaluate
from grader.notation.parser import parse_formula
from grader.notation.symbolic import NoClosedForm, evaluate_exactly, recognise, tidy, to_tree
from grader.notation.text import to_text


def expression(dice, depth):
    """A formula, and its value worked out with the math module."""
    if depth == 0:
        number = dice.randint(1, 9)
        return str(number), number
    (a, x), (b, y) = expression(dice, depth - 1), expression(dice, dice.randrange(depth))
    return dice.choice(
        [
            (f"({a}) + ({b})", x + y),
            (f"({a}) - ({b})", x - y),
            (f"({a})*({b})", x * y),
            (f"({a})/(1 + ({b})^2)", x / (1 + y**2)),
            (f"-({a})^2", -(x**2)),
            (f"(-({a}))^2", x**2),
            (f"sqrt(2 + abs({a}))", math.sqrt(2 + abs(x))),
            (f"({a})*sin(60°)", x * math.sqrt(3) / 2),
            (f"cross([{a}, 1], [2, {b}])", x * y - 2),
        ]
    )


@pytest.mark.parametrize("seed", range(60))
def test_every_route_gives_the_same_number(seed):
    text, value = expression(random.Random(seed), 3)
    tree = parse_formula(text)
    closed = to_tree(tidy(evaluate_exactly(tree, {})))
    for route in (tree, parse_formula(to_text(tree)), parse_formula(to_text(closed))):
        assert evaluate(route, {})[0] == pytest.approx(value, rel=1e-9, abs=1e-9)


def test_vectors_and_matrices_run_over_the_batch():
    dice = np.random.default_rng(1)
    values = {"M": dice.normal(size=(3, 3, 5)), "u": dice.normal(size=(3, 5)), "v": dice.normal(size=(3, 5))}
    second = {
        "cross(u, v)": lambda M, u, v: np.cross(u, v),
        "dot(u, v)*u/norm(v)": lambda M, u, v: u @ v * u / np.linalg.norm(v),
        "matmul(transpose(M), M)": lambda M, u, v: M.T @ M,
        "solve(M, u) + [1, 2, M[3, 1]]": lambda M, u, v: np.linalg.inv(M) @ u + [1, 2, M[2, 0]],
    }
    for text, function in second.items():
        for n in range(5):
            expected = function(*(value[..., n] for value in values.values()))
            np.testing.assert_allclose(evaluate(parse_formula(text), values)[..., n], expected)


@pytest.mark.parametrize(
    "text", ["cos(90°)", "0.1 + 0.2 - 0.3", "sin(540°)", "dot(polar(3, 20°), polar(2, 110°))"]
)
def test_what_should_be_zero_is_zero(text):
    assert evaluate(parse_formula(text), {})[0] == 0


def test_numbers_are_recognised_only_when_they_are_simple():
    assert [str(recognise(x)) for x in (0.125, 221 / 1005, 3 * math.pi, 180 / math.pi)] == [
        "1/8",
        "221/1005",
        "3*pi",
        "180/pi",
    ]
    with pytest.raises(NoClosedForm):
        recognise(math.e)


def test_a_unit_after_a_number_may_be_a_rate():
    values = {"s": np.array([4.0]), "dot": np.array([3.0]), "x1": np.array([8.0])}
    texts = {
        "120 rev/min": 4 * math.pi,
        "50 mm/s^2*s": 0.2,
        "2*dot + dot([1, 2], [3, 4])": 17,
        "x1/s": 2,
        "sen(30º)": 0.5,
    }
    assert {text: evaluate(parse_formula(text), values)[0] for text in texts} == pytest.approx(texts)
