"""The formulas of problem files."""

import math
import re

import numpy as np
import pytest

from grader.notation.numeric import evaluate
from grader.notation.parser import NotationError, parse_formula
from grader.notation.tree import names_in

VALUES = {"a": np.array([2.0]), "b": np.array([3.0]), "rod.v": np.array([[5.0], [7.0]])}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + a*b - 4/a/2", 6),
        ("-a^2", -4),
        ("a^b^a", 512),
        ("a**-1*b", 1.5),
        ("b - a - 1", 0),
        ("+.5e1*a", 10),
        ("a\n  + b", 5),
        ("150 mm + 2 cm", 0.17),
        ("2 min", 120),
        ("sin(30°) + cos(60 deg)", 1),
        ("atan2(a, a)", math.pi / 4),
        ("max(a, b, 1)*pi", 3 * math.pi),
        ("if(a < b and not a == 1 or b <= 0, a, b)", 2),
        ("rod.v.y + rod.v[1] + (a, b).x", 14),
        ("[[1, 2], [a, b]][2, 2]", 3),
    ],
)
def test_value(text, value):
    assert evaluate(parse_formula(text), VALUES)[0] == pytest.approx(value)


def test_names():
    assert names_in(parse_formula("rod.v.x*sin(theta) + pi*theta")) == ("rod.v", "theta")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "empty"),
        ("a +", 'ends too soon, after "+"'),
        ("(a + b", 'closing ")" is missing'),
        ("a + b)", 'unexpected ")" after "b"'),
        ("2 a", '"a" is not a known unit; write * for a product'),
        ("a b", "write * for a product"),
        ("2(a)", "write * for a product"),
        ("sine(a)", '"sine" is not a known function'),
        ("sin a", "write sin(...)"),
        ("sin(a, b)", '"sin" takes 1 argument, not 2'),
        ("atan2(a)", "takes 2 arguments, not 1"),
        ("min()", "takes 2 to 99 arguments, not 0"),
        ("a = b", '"==" to compare'),
        ("a < b < 4", "cannot be chained"),
        ("0,5*a", "decimals take a point"),
        ("a·b", 'write "*"'),
        ("a²", 'write "^2"'),
        ("1e999999999", "exponent"),
        ("__import__('os')", "not a known function"),
    ],
)
def test_error_says_what_to_do(text, message):
    with pytest.raises(NotationError, match=re.escape(message)):
        parse_formula(text)


@pytest.mark.parametrize(
    "text", ["(" * 21 + "a" + ")" * 21, "-" * 5000 + "a", "a^" * 5000 + "a", "a+" * 5000 + "a"], ids=len
)
def test_nesting_limit(text):
    with pytest.raises(NotationError, match="split it into steps"):
        parse_formula(text)


def test_nesting_up_to_the_limit():
    assert evaluate(parse_formula("(1 + " * 20 + "a" + ")" * 20), VALUES)[0] == 22
