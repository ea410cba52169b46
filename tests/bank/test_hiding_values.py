"""Values with which a wrong formula gives the key are avoided in draws, and refused where they cannot be."""

import json
import math

import pytest

from grader.bank.catalogue import find_problem
from grader.bank.load import load_problem
from grader.bank.sample import fair_sample
from tests.helpers import run
from tests.toy import toy_course

GIVENS = {
    "omega": "from: 3, to: 9, step: 0.5, unit: rad/s",
    "r": "from: 120, to: 400, step: 10, unit: mm",
    "other_r": "from: 30, to: 90, step: 5, unit: mm",
    "theta": "from: 10, to: 40, step: 5, unit: deg",
    "module": "from: 2, to: 5, step: 1, unit: mm",
    "starts": "one_of: [2, 3]",
    "sense": "one_of: [1, -1]",
}
STEPS = {
    "a": ("omega^2*r", "m/s^2"),
    "vx": ("sense*omega*r*sin(theta)", "m/s"),
    "driven": ("omega*other_r/r", "rad/s"),
    "lead": ("pi*module*starts + r", "mm"),
    "area": ("other_r^2", "mm^2"),
}
SPEED = {"extra": ("omega*r*sin(theta)", "m/s")}


def problem(steps=(), ask="", **changes):
    givens = "".join(f"  {name}: {{{text}, label: {name}}}\n" for name, text in (GIVENS | changes).items())
    steps = STEPS | dict(steps)
    second = {name: formula.replace("v^", "(omega*r)^") for name, (formula, _) in steps.items()}
    lines = "".join(
        f'  {name}: {{is: "{formula}", unit: {unit}, same_as: "{second[name]}"}}\n'
        for name, (formula, unit) in steps.items()
    )
    asked = "".join(
        f"  {name}: {{label: {name}, sense: {'magnitude' + ask if name == 'extra' else 'right'}}}\n"
        for name in steps
    )
    head = "id: toy\ntopic: tests\ntitle: Toy\ntext: Toy.\nfew_variants: A toy."
    return f"{head}\ngiven:\n{givens}steps:\n{lines}ask:\n{asked}"


def failures(tmp_path, text):
    (tmp_path / "toy.yaml").write_text(text, encoding="utf-8")
    output = run("bank", "check", tmp_path / "toy.yaml", "--variants", 2, "--json", status=None).stdout
    return json.loads(output)[0]["failures"]


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"omega": "one_of: [1], unit: rad/s"}, "given.omega: omega is 1 in SI"),
        ({"omega": "one_of: [1], either_sign: true, unit: rad/s"}, "Give omega other values"),
        ({"r": "one_of: [100], unit: cm"}, "given.r: r is 1 in SI"),
        ({"other_r": "one_of: [1], unit: mm"}, "other_r is 1 as printed"),
        ({"theta": "one_of: [45, 135], unit: deg"}, "theta is 45°"),
        ({"other_r": "is: r, unit: mm"}, "other_r equals r"),
        ({"steps": SPEED}, "ask.extra: extra has the same answer as vx"),
        (
            {"omega": "one_of: [4], unit: rad/s", "r": "one_of: [250], unit: mm"}
            | {"steps": {"v": ("omega*r", "m/s"), "extra": ("v^2/other_r", "m/s^2")}},
            "steps.v: v is 1 in SI units, so a formula that leaves it out, or has the wrong power of it, "
            "still gives the key. Give omega, r other values",
        ),
    ],
)
def test_a_value_that_cannot_be_avoided_is_refused(tmp_path, changes, said):
    assert any(said in line for line in failures(tmp_path, problem(**changes)))


def test_harmless_values_pass(tmp_path):
    ones = {"module": "one_of: [1], unit: mm", "starts": "one_of: [1]", "sense": "one_of: [1]"}
    text = problem(SPEED, ", carry: false", omega="one_of: [2], unit: rad/s", **ones)
    assert failures(tmp_path, text) == []


def test_no_student_draws_what_the_ranges_merely_allow(tmp_path):
    text = problem(
        omega="one_of: [1, 2, 3, 4], unit: rad/s",
        r="one_of: [0.5, 1, 1.5], unit: m",
        other_r="one_of: [0.3, 0.5, 1.5], unit: m",
        theta="one_of: [30, 45, 60], unit: deg",
    )
    assert not any("gives the key" in line for line in failures(tmp_path, text))
    for own in toy_course(tmp_path, 60, text=text).givens().values():
        omega, r, theta = own["omega"], own["r"], math.radians(own["theta"])
        for wrong in (omega * r, omega**2, 2 * omega * r, omega**2 * own["other_r"]):
            assert wrong != pytest.approx(omega**2 * r, rel=0.01)
        assert math.sin(theta) != pytest.approx(math.cos(theta))


def test_an_assignment_that_fixes_such_a_value_is_issued_and_takes_new_students(tmp_path):
    course = toy_course(tmp_path, 2, text=problem(), entry="{id: toy, given: {omega: 1}}")
    course.enrol([*course.ids, "late"])
    course.generate("--formats", "csv")
    assert [own["omega"] for own in course.givens().values()] == [1, 1, 1]


def test_it_is_the_last_resort_where_the_other_rules_leave_nothing_else(tmp_path):
    mistake = 'mistakes:\n  odd: {instead: {a: "if(omega == 1 rad/s, 2*a, a)"}, say: Odd.}\n'
    text = problem(omega="one_of: [1, 3], unit: rad/s") + mistake
    assert toy_course(tmp_path, 1, text=text).givens()["s1"]["omega"] == 1


def test_a_sample_may_hold_steps_of_varying_length():
    case = load_problem(find_problem("ratio-approximation")).first
    assert fair_sample(case, 200)["partial_quotients"].shape[-1] >= 200
