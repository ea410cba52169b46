"""A slip in a problem file is reported by file and line, and never reaches a student."""

import json
import re

import pytest

from tests.helpers import ROOT, run
from tests.toy import TOY

PUMP = (ROOT / "problem_bank" / "exam" / "water-pump.yaml").read_text("utf-8")


def check(tmp_path, text, status):
    (tmp_path / "p.yaml").write_text(text, "utf-8")
    return run("bank", "check", tmp_path / "p.yaml", "--variants", 4, status=status).output


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("is: b + a", "is: b + aa", 'steps.c.is: "aa" is not defined above. Did you mean "a"'),
        ("is: 2*a,", "is: 2*c,", 'steps.b.is: "c" is not defined above'),
        ("is: b + a", "is: b + (a", "steps.c.is: "),
        ("is: b + a", "is: __import__('os')", "steps.c.is: "),
        ("is: b + a", 'is: "b + [a, a]"', "a number and a vector of 2"),
        ("is: b + a", "is: max(b, a)", 'Put the whole value in "quotes"'),
        ("is: b + a", "is: b - a", "the two routes disagree: the step gives 4 and 6\\*x gives 12"),
        ("same_as: 6*x", "same_as: b + a", "'b' is not a given or an output"),
        ("b + a, unit: m", "b + a, unit: furlong", "steps.c.unit: "),
        ("b + a, unit: m", "b + a, unit: m/s", "does not come out in m/s"),
        ("{label: C, sense: right}", "{label: C}", "say which way is positive"),
        ("{label: C,", "{label: {},", 'ask.c.label: write the text under "es", "en" or both'),
        ("text: Start from $x$.", 'text: {en: "From {x}", es: Desde}', "only one language uses {x}"),
        ("text: Start from $x$.", 'text: "It is {b}"', '"b" is not a printed given'),
        ("{b: 3*a}", "{b: 2.001*a}", 'most often "tripled does not show on b"'),
        ("Start from $x$.", "Start from $2*(x$.", r"text: \$2\*\(x\$: "),
        ("is: turn,", "is: turn*pi/180,", "turn is printed in deg, but in formulas it is already in radians"),
        ("format: 1", "format: 2", "Upgrade grader"),
    ],
)
def test_a_slip_names_its_line(tmp_path, old, new, message):
    output = check(tmp_path, TOY.replace(old, new), 1)
    assert re.search(message, output), output
    line = 7 if "2.001" in new else TOY[: TOY.index(old)].count("\n") + 1
    assert f"p.yaml:{line}: " in output


@pytest.mark.parametrize(
    ("old", "new"),
    [("is: -v_A2.x/cos", "is: v_A2.x/cos"), ("is: 2*carrier_speed*slide", "is: -2*carrier_speed*slide")],
)
def test_a_planted_wrong_sign_fails_the_check_and_cannot_be_issued(tmp_path, course, old, new):
    assert "two routes disagree" in check(tmp_path, PUMP.replace(old, new), 1)
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "water-pump.yaml").write_text(PUMP.replace(old, new), "utf-8")
    course.assignment.write_text(course.assignment.read_text() + "banks: [own]\n")
    course.out = tmp_path / "again"
    assert "two routes disagree" in course.generate(status=1).output
    assert not (course.out / "students").exists()


def test_the_check_counts_variants_and_guesses(tmp_path):
    text = TOY.replace("one_of: [2]", "one_of: [2, 3, 4, 5]").replace("few_variants: It is a toy.\n", "")
    (tmp_path / "p.yaml").write_text(text + "require: [x < 5 m]\n")
    (proof,) = json.loads(
        run("bank", "check", tmp_path / "p.yaml", "--json", "--variants", 4, status=1).stdout
    )
    assert proof["distinct_variants"] == 3
    assert proof["redraw_rate"] == pytest.approx(1 / 4, abs=0.06)
    assert proof["best_guess"]["b"] == pytest.approx(1 / 3, abs=0.07)
    assert proof["best_guess"]["angle"] == 1
    assert "only about 3 variants" in proof["failures"][0]
    assert any("ask.b: one fixed guess" in warning for warning in proof["warnings"])


def test_numbers_that_a_hand_calculation_would_miss_are_redrawn(tmp_path):
    # At four figures 1000.4 - 1000 is 0, while 1900 - 1000 is safe.
    text = TOY.replace("one_of: [2]", "one_of: [500.2, 950]").replace(", valid: b < 100 m", "")
    (tmp_path / "p.yaml").write_text(
        text.replace("is: b + a, unit: m, same_as: 6*x", "is: a - 1000 m, unit: m, same_as: 2*x - 1000 m")
    )
    drawn = [json.loads(run("solve", tmp_path / "p.yaml", "--seed", n, "--json").stdout) for n in range(1, 9)]
    assert {solved["givens"]["x"]["value"] for solved in drawn} == {950}
