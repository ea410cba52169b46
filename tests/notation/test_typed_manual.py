"""The examples and tables of docs/answer-syntax.md."""

import re
from ast import literal_eval
from pathlib import Path

import numpy as np
import pytest

from grader.messages.message import Message
from grader.notation.numeric import evaluate
from grader.notation.parser import MOST_BRACKETS, MOST_DIGITS, MOST_EXPONENT, MOST_LEVELS
from grader.notation.typed import causes
from grader.notation.typed import read as typed
from grader.notation.typed.doubts import MOST_RUNS
from grader.notation.typed.reading import Habit
from grader.notation.units import UNITS, parse_unit

PAGE = (Path(__file__).parents[2] / "docs" / "answer-syntax.md").read_text("utf-8")
SYMBOLS = {"x": "x_A", "theta": "θ", "omega": "ω_2", "rod": "L"}
POINT = {name: np.array([value]) for name, value in zip(SYMBOLS, [7.3, 0.6, 1.9, 4.1], strict=True)}


def rows(heading):
    tables = re.findall(rf"^\| {heading} \|.*\n.*\n((?:\|.*\n)+)", PAGE, re.MULTILINE)
    assert tables
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in "".join(tables).splitlines()]


def quoted(cell):
    return re.findall("`(.*?)`", cell)


def examples(heading):
    return [
        pytest.param(text, *rest, id=ascii(text)) for first, *rest in rows(heading) for text in quoted(first)
    ]


@pytest.mark.parametrize(("text", "unit", "value", "other"), examples("Typed"))
def test_value(text, unit, value, other):
    expected, unit = np.array(literal_eval(value)), parse_unit(unit)
    if expected.ndim == 0:
        reading = typed.read_number(text, unit, Habit(), "ccw")
    elif expected.ndim == 1:
        reading = typed.read_vector(text, unit, Habit(), len(expected))
    else:
        reading = typed.read_matrix(text, unit, Habit(), expected.shape)
    assert np.array(reading.value) == pytest.approx(expected, rel=1e-3)
    assert reading.others == pytest.approx((float(other),) if other else (), rel=1e-3)


@pytest.mark.parametrize(("text", "usual", "other"), examples("Formula"))
def test_formula(text, usual, other):
    def values(formula):
        reading = typed.read_formula(formula, parse_unit("dm"), Habit(), SYMBOLS)
        return [evaluate(node, POINT)[0] for node in (reading.value, *reading.others)]

    assert values(text) == pytest.approx([values(plain)[0] for plain in quoted(usual + other)])


@pytest.mark.parametrize(("text", "unit", "value", "assumption"), examples("Guessed"))
def test_assumed(text, unit, value, assumption):
    reading = typed.read_number(text, parse_unit(unit), Habit())
    assert reading.value == pytest.approx(float(value), rel=1e-3)
    assert reading.assumed, assumption


@pytest.mark.parametrize(("text", "code", "cause"), examples("Example"))
def test_unreadable(text, code, cause):
    assert [typed.read_number(text, parse_unit("m"), Habit(), "ccw").code] == quoted(code), cause


def test_every_code_and_unit_is_listed():
    codes = {cause.code for cause in vars(causes).values() if isinstance(cause, Message)}
    assert {code for row in rows("Example") for code in quoted(row[1])} == {*codes, "ambiguous"}
    assert {unit for row in rows("Quantity") for unit in quoted(row[1])} == set(UNITS)


def test_limits():
    limits = [typed.MOST_CHARACTERS, MOST_DIGITS, MOST_BRACKETS, MOST_LEVELS, MOST_RUNS, MOST_EXPONENT]
    assert [row[1] for row in rows("What")] == [*map(str, limits), f"under 10^{MOST_EXPONENT + 1}"]
