"""Every line of typed-answers.jsonl, through `grader read` and through `grade`."""

import json

import pytest

from tests.helpers import numbers, run
from tests.toy import toy_course
from tests.worked import DATA

LINES = [json.loads(line) for line in (DATA / "typed-answers.jsonl").read_text("utf-8").splitlines()]
EVIDENCE = {"comma": "1,5", "point": "1.5", None: "1"}
FACTORS = {
    "": 1,
    "m": 1,
    "kg": 1,
    "rad/s": 1,
    "N*m": 1,
    "deg": "pi/180",
    "mm": 0.001,
    "mm/s": 0.001,
    "dm/s": 0.1,
    "dm/s^2": 0.1,
}


@pytest.mark.parametrize("line", LINES, ids=lambda line: ascii(line["typed"]))
def test_read(line):
    options = [
        "--unit",
        line["unit"],
        "--kind",
        line["kind"],
        *(["--decimal", line["decimal"]] if line["decimal"] else []),
    ]
    (reading,) = json.loads(run("read", *options, "--json", "--", line["typed"]).stdout)
    if isinstance(line["expect"], str):
        assert (reading["status"], reading["value"]) == (line["expect"], None)
        assert bool(reading["reason"]) == (line["expect"] == "unreadable")
    else:
        assert reading["value"] == pytest.approx(line["expect"], rel=1e-9, abs=1e-12)


def test_grade(tmp_path):
    """One item and one student for each line. The key is the value expected."""
    steps, asks = ["  evidence: {is: 1, same_as: 1}"], ["  evidence: {label: E, sense: magnitude}"]
    for n, line in enumerate(LINES):
        value = 7 if isinstance(line["expect"], str) else line["expect"]
        steps.append(
            f"  a{n}: {{is: &v{n} '{value}*{FACTORS[line['unit']]}', same_as: *v{n}, unit: '{line['unit']}'}}"
        )
        asks.append(f"  a{n}: {{label: A, sense: ccw}}")
    text = "\n".join(
        [
            "id: toy",
            "topic: tests",
            "title: T",
            "text: T",
            "given: {x: {one_of: [1], label: X}}",
            "steps:",
            *steps,
            "ask:",
            *asks,
        ]
    )
    course = toy_course(tmp_path, len(LINES), text=text)
    answers = {
        f"s{n + 1}": {"P1.evidence": EVIDENCE[line["decimal"]], f"P1.a{n}": line["typed"]}
        for n, line in enumerate(LINES)
    }
    items = course.mark(answers)
    for n, line in enumerate(LINES):
        row = items[f"s{n + 1}"][f"P1.a{n}"]
        assert row["verdict"] == (line["expect"] if isinstance(line["expect"], str) else "correct"), line
        if row["verdict"] == "correct":
            assert numbers(row["read_as"]) == pytest.approx(line["expect"], rel=1e-9, abs=1e-12)


def test_the_cause_is_in_the_students_language():
    assert "magnitud" in run("read", "--unit", "rad/s", "--language", "es", "--", "5 kg").output
    assert run("read", "--unit", "rad/s", "--", "-30 rpm").output == '"-30 rpm" -> -3.141592654 rad/s\n'
    assert "--unit furlong" in run("read", "--unit", "furlong", "1", status=1).output
