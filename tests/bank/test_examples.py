"""Worked examples check a key, and `bank check` says which keys nothing checks."""

import pytest

from grader.bank.catalogue import find_problem
from grader.bank.examples import work_examples
from grader.bank.load import load_problem
from tests.bank.brake import BRAKE, proof_of, written
from tests.helpers import run
from tests.toy import toy_course

# By hand: T2 = 50 kp and T1 = 128.317 kp, so M = 15.6633 kp·m = 153.605 N·m and P = 6.5610 CV.
ANSWERS = "{torque: 15.7 kp*m, power: 6.56 CV}"


def worked(tmp_path, *changes):
    return work_examples(load_problem(find_problem(str(written(tmp_path, BRAKE, *changes)))))


@pytest.mark.parametrize(
    ("answer", "passes"),
    [("15.66", True), ("15.67", False), ('"15,663 kp·m"', True), ("16", True), ("15", False), ("154 N*m", True),
     ("150 N*m", False), ("1570 kp*cm", True), ("1560 kp*cm", False), ("1.536e2 N*m", True), ("1.537e2 N*m", False)],
)  # fmt: skip
def test_an_answer_is_held_to_its_printed_rounding(tmp_path, answer, passes):
    found = worked(tmp_path, ANSWERS, f"{{torque: {answer}}}")
    assert (not found.failures, bool(found.confirmed)) == (passes, passes)


def test_an_answer_of_one_figure_confirms_nothing(tmp_path):
    found = worked(tmp_path, ANSWERS, "{power: 7 CV}")
    assert not found.failures and not found.confirmed and "too few figures" in str(found.warnings[0])


def test_a_source_that_rounded_along_the_way(tmp_path):
    assert "within: 1%" in str(worked(tmp_path, "6.56 CV", "6.58 CV").failures[0])
    assert not worked(tmp_path, "6.56 CV}", "6.58 CV}\n    within: 1%").failures


def test_a_given_that_is_left_out_is_not_drawn(tmp_path):
    assert "also need mu" in str(worked(tmp_path, "mu: 0.3, ", "").failures[0])
    assert not worked(tmp_path, "mu: 0.3, ", "", "[0.25, 0.3, 0.35]", "[0.3]").failures


def test_each_case_needs_its_own_example_where_its_formulas_differ(tmp_path):
    cases = "cases:\n  plain:\n  worded: {title: Other}\n  doubled: {steps: {power: {is: 2*torque*n}}}\n"
    output = run("bank", "check", written(tmp_path, BRAKE + cases), "--variants", 3).output
    assert "checked against a worked example: torque, power (plain, worded)" in output
    assert "NO INDEPENDENT CHECK: power (doubled)" in output


def test_a_half_dropped_from_both_routes_stops_the_check_and_generate(tmp_path):
    course = toy_course(tmp_path, 1, text=BRAKE)
    path = written(tmp_path / "own", BRAKE, "is: F*L/(2*r),", "is: F*L/r, same_as: L*F/r,")
    said = "examples.1.answers.torque: the steps give 31.3266 kp*m, but the example says 15.7 kp*m"
    assert said in proof_of(path, 1)["failures"][0]
    course.out = tmp_path / "again"
    assert said in course.generate(status=1).output
    assert not course.out.exists()


def test_the_same_algebra_again_is_no_check(tmp_path):
    again = "unit: CV, same_as: n*F*L*(exp(mu*pi) - 1)/2"
    proof = proof_of(written(tmp_path, BRAKE, ", power: 6.56 CV", "", "unit: CV", again))
    assert proof["checks"] == {"torque": ["example"], "power": ["same-formula"]}
    assert proof["no_independent_check"] == ["power"]


def test_a_machine_checks_only_what_depends_on_it(tmp_path):
    run("bank", "new", "toy", "--out", tmp_path)
    sample = (tmp_path / "toy.yaml").read_text("utf-8")
    idle = "0*guide.acceleration - speed^2*crank*cos(theta)"
    path = written(tmp_path, sample, "guide.acceleration", idle, ", a_yoke: -85.5 m/s^2", "")
    assert proof_of(path)["checks"] == {"v_yoke": ["machine"], "a_yoke": ["same-formula"]}


def test_generate_names_the_keys_that_nothing_checks(tmp_path):
    course = toy_course(tmp_path, 1, text=BRAKE.replace(", power: 6.56 CV", ""))
    assert "toy: nothing checks the key of power" in course.output


def test_a_value_that_is_never_drawn_is_noted(tmp_path):
    notes = proof_of(written(tmp_path, BRAKE, "to: 95", "to: 120"))["notes"]
    assert "given.L: 100\xa0cm is never drawn" in notes[0]
