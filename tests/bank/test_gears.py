import math
from fractions import Fraction

import pytest

from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import Course, run, solve
from tests.machines.gears_and_rotors import numbered
from tests.worked import CASES


def given(case, name):
    return CASES[case]["given"][name]["value"]


def values(problem, **givens):
    return {name: answer["value"] for name, answer in solve(problem, **givens)["answers"].items()}


@pytest.mark.parametrize(
    ("problem", "case", "shape"),
    [
        ("spur-pair", "spur-pair-contact-ratio", {}),
        ("simple-train", "simple-train-with-idler", {}),
        ("simple-train", "simple-train-two-gears", {"case": "two-gears"}),
        ("compound-train", "compound-train-six-gears", {}),
        ("compound-train", "compound-train-four-gears", {"case": "two-stages"}),
        ("epicyclic-reducer", "epicyclic-reducer-10000", {}),
        ("ferguson-paradox", "ferguson-paradox", {}),
    ],
)
def test_the_cases_that_give_their_teeth(problem, case, shape):
    givens = givens_of(case, leave_out=["teeth"]) | numbered(given(case, "teeth")) | shape
    answers = solve(problem, **givens)["answers"]
    for name, quantity in CASES[case]["expect"].items():
        assert_close(answers[name]["value"], quantity["value"], name)


@pytest.mark.parametrize("point", range(3))
def test_the_hybrid_case(point):
    case = "hybrid-power-split"
    speeds = {name: given(case, name)[point] for name in ("ring_speed", "carrier_speed")}
    found = values("planetary-train", **givens_of(case) | speeds)
    assert_close(found["sun_speed"], CASES[case]["expect"]["sun_speed"]["value"][point])


def test_the_differential_of_the_pump():
    later = ["worm_starts", "wheel_teeth", "sun_teeth", "ring_teeth"]
    givens = givens_of("pump-drive-train", leave_out=later)
    others = set(CASES["pump-drive-train"]["expect"]) - {"worm_speed"}
    assert_solves("differential", "pump-drive-train", givens, leave_out=others)


def test_the_reverted_case():
    case = "reverted-train-design"
    found = values(case, ratio="221/1005", **givens_of(case, leave_out=["candidates"]))
    assert found["teeth"] == given(case, "candidates")[0]
    for name in ("module_ratio", "largest_stage_ratio"):
        assert_close(found[name], CASES[case]["expect"][name]["value"][0])


def test_the_epicyclic_design_case():
    case = "epicyclic-train-design"
    answers = assert_solves(case, case, {"ratio": "221/1005"}, renamed={"ratio": "train_ratio"})
    assert answers["teeth"]["value"] == given(case, "teeth")
    assert answers["apparent_ratio"]["exact"] == "1005/784"


def test_the_continued_fraction_case():
    case = "ratio-by-continued-fractions"
    assert_solves("ratio-approximation", case, givens_of(case) | {"target": "221/1005"})


@pytest.mark.parametrize("ratio", ["1/25", "1", "7/2", "25", "0.12", "9409/10000"])
def test_a_reverted_design_for_any_ratio(ratio):
    z1, z2, z3, z4 = teeth = [int(z) for z in values("reverted-train-design", ratio=ratio)["teeth"]]
    assert Fraction(z1 * z3, z2 * z4) == Fraction(ratio)
    assert min(teeth) >= 10 and max(teeth) <= 100 and max(z1 / z2, z2 / z1, z3 / z4, z4 / z3) <= 5


@pytest.mark.parametrize("ratio", ["-3", "1/9801", "0", "9/10"])
def test_an_epicyclic_design_for_any_ratio(ratio):
    z1, z2, z3, z4 = map(int, values("epicyclic-train-design", ratio=ratio)["teeth"])
    assert 1 - Fraction(z2 * z4, z1 * z3) == Fraction(ratio)


def test_pi_and_ratios_with_short_expansions_or_no_pair():
    found = values("ratio-approximation", target="3.14159265358979", tolerance=0.002)
    assert (found["first_quotients"], found["chosen"], found["teeth"]) == (
        [7, 15, 1, 292, 1],
        [22, 7],
        [44, 14],
    )
    found = values("ratio-approximation", target="3/7", tolerance=0)
    assert (found["first_quotients"], found["partial_quotients"], found["teeth"]) == (None, [2, 3], [12, 28])
    answers = solve("ratio-approximation", target="221/1005", tolerance=0.00001)["answers"]
    assert answers["chosen"]["value"] == [42, 191]
    assert "No pair" in answers["teeth"]["reason"]


def test_a_pinion_in_a_near_rack_interferes():
    found = values("spur-pair", module="0.5 m", z1=12, z2=10**5, pressure_angle=20)
    assert found["interference"] == 1
    assert found["approach_length"] == pytest.approx(500 / math.sin(math.radians(20)), rel=1e-3)


def test_trains_at_rest_locked_together_or_backwards():
    assert_close(
        values("compound-train", **numbered([15, 45, 20, 40, 10, 33]), input_speed=0)["reduction"], -19.8
    )
    found = values("planetary-train", sun_teeth=9, ring_teeth=400, ring_speed=-70, carrier_speed=-70)
    assert_close([found["sun_speed"], found["planet_speed"], found["planet_spin"]], [-70, -70, 0])
    found = values(
        "differential", diff_carrier_speed=0, right_gear_speed=5, bend="left", bend_radius=1, track=2
    )
    assert (found["left_gear_speed"], found["left_wheel_speed"]) == (-5, 0)
    found = values("epicyclic-reducer", **numbered([40, 20, 20, 40]))
    assert (found["output_turns"], found["reduction"]) == (0, None)


@pytest.mark.parametrize(
    ("problem", "settings", "reason"),
    [
        ("spur-pair", "pressure_angle=95", "between 0° and 90°"),
        ("simple-train", "z1=12.5", "whole number"),
        ("planetary-train", "sun_teeth=50 ring_teeth=40", "more teeth than the sun"),
        ("epicyclic-reducer", "case=rings z1=20 z2=30", "needs more than"),
        ("reverted-train-design", "ratio=101/103", "no four gears"),
        ("reverted-train-design", "ratio=1/26", "no four gears"),
        ("reverted-train-design", "ratio=1/2 teeth_range=(100,10)", "the least teeth and then the most"),
        ("epicyclic-train-design", "ratio=2", "less than 1"),
    ],
)
def test_impossible_numbers_are_refused_with_the_reason(problem, settings, reason):
    output = run("solve", problem, *(f"--set={setting}" for setting in settings.split()), status=1).output
    assert reason in " ".join(output.split())


def test_the_solution_has_willis_and_the_tabular_method():
    settings = (f"--set={name}={count}" for name, count in numbered([100, 101, 99, 20]).items())
    output = run("bank", "show", "ferguson-paradox", "--solution", "--language", "en", *settings).output
    assert "(N_4 − N_c) / (N_1 − N_c) = −100/20" in output
    assert all(cell in output.split("The tabular method adds")[1] for cell in ("−100/101", "1/101", "−1/99"))


def test_one_in_101_is_not_one_in_100(tmp_path):
    course = Course(tmp_path, 6, "  - {id: ferguson-paradox, given: {z1: 100, z2: 101, z3: 99}}")
    typed = ["1/101", "1 - 100/101", "2/202 rev", "1/100", "0.0099", "-1/101"]
    marks = course.mark({who: {"P1.turns_2": text} for who, text in zip(course.ids, typed, strict=True)})
    assert [marks[who]["P1.turns_2"]["verdict"] for who in course.ids] == ["correct"] * 3 + ["mistake"] * 3
    assert marks["s4"]["P1.turns_2"]["reason"] == "wrong-denominator"
