"""The recorded ways of typing an answer."""

import json

import pytest

from grader.notation.typed.read import read_number, read_vector
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.worked import DATA

LINES = [json.loads(line) for line in (DATA / "typed-answers.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("line", LINES, ids=lambda line: ascii(line["typed"]))
def test_recorded_answer(line):
    unit, habit = parse_unit(line["unit"]), Habit("en", line["decimal"])
    if line["kind"] == "number":
        reading = read_number(line["typed"], unit, habit, "ccw")
    else:
        reading = read_vector(line["typed"], unit, habit)
    if isinstance(line["expect"], str):
        assert reading.status == line["expect"]
    else:
        assert reading.value == pytest.approx(line["expect"], rel=1e-10)
