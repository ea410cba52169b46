"""What takes no work earns nothing, and honest slips are carried as before."""

import json
import math
from collections import Counter
from functools import cache

import pytest

from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.marking.borrowed import without_borrowed_marks
from grader.marking.judge import judge
from grader.marking.marks import Policy
from tests.helpers import ROOT, run, solve
from tests.simulation.honest_slips import measure

NOW = Policy(find_slips=False)
RELEASED = Policy(find_slips=False, carries_trivial_values=True)
ZEROS = {
    **dict.fromkeys(["worm_speed", "sun_speed", "carrier_speed", "slide_velocity"], 0),
    **{name: [0, 0] for name in ("v_A2", "v_B", "a_coriolis", "a_B")},
}


@cache
def drawn(name):
    problem = load_problem(find_problem(name))
    return problem, draw_variants(problem, [bytes([n]) for n in range(20)]).variants


def marked(name, fill, policy=NOW):
    """The outcomes of twenty students, whose answers `fill` gives from their variants."""
    problem, variants = drawn(name)
    found = []
    for case, rows in problem.by_case(variants):
        own = [variants[row] for row in rows]
        found += judge(case, own, [fill(variant) for variant in own], policy)
    return found


def carried(outcomes, item):
    return sum(own[item].verdict == "carried" for own in outcomes)


def option(variant, item, number):
    return (variant.order[item].index(number),)


TRICKS = {
    "all zeros": ("water-pump", "a_B", lambda v: ZEROS),
    "two zeros alone": ("water-pump", "a_B", lambda v: {"a_coriolis": [0, 0], "a_B": [0, 0]}),
    "zeros after one easy answer": (
        "water-pump",
        "a_B",
        lambda v: ZEROS | {"worm_speed": v.keys["worm_speed"]},
    ),
    "all 90": ("vector-angle", "angle", lambda v: dict.fromkeys(["dot", "norm_a", "norm_b", "angle"], 90)),
    "nearly 90": ("vector-angle", "angle", lambda v: {"dot": 1.3, "norm_a": 71, "norm_b": 83, "angle": 89.9}),
    "a size read off": (
        "vector-angle",
        "relative_speed",
        lambda v: {"relative_velocity": [7.3, 0, 0], "relative_speed": 7.3},
    ),
    "equal components": (
        "rotor-single-plane",
        "angle",
        lambda v: {"unbalance_x": -73.1, "unbalance_y": -73.1, "angle": 45},
    ),
    "three, four, five": (
        "rotor-single-plane",
        "unbalance",
        lambda v: {"unbalance_x": 300_000, "unbalance_y": 400_000, "unbalance": 500_000},
    ),
    "sums that force a class": (
        "grashof",
        "linkage_class",
        lambda v: {"sum_extremes": 900, "sum_others": 110, "linkage_class": option(v, "linkage_class", 4)},
    ),
    "zero sums": (
        "grashof",
        "linkage_class",
        lambda v: {"sum_extremes": 0, "sum_others": 0, "linkage_class": option(v, "linkage_class", 4)},
    ),
    "counts that agree": (
        "mobility",
        "mobility",
        lambda v: {"moving_links": 103, "pins": 150, "slides": 1, "lower_pairs": 151, "mobility": 7},
    ),
}


@pytest.mark.parametrize("trick", TRICKS)
def test_a_trick_that_the_release_carried_earns_nothing(trick):
    name, item, fill = TRICKS[trick]
    assert carried(marked(name, fill, RELEASED), item) >= 10
    assert carried(marked(name, fill), item) == 0


def test_coriolis_dropped_in_real_work_is_still_carried():
    outcomes = marked(
        "water-pump", lambda v: {n: v.keys[n] for n in ZEROS} | {"a_coriolis": [0, 0], "a_B": [0, 0]}
    )
    assert carried(outcomes, "a_B") == 20


def test_partial_credit_is_no_way_round():
    policy = Policy(mistake_credit={"coriolis-dropped": 0.5, "sign-flipped": 0.5}, find_slips=False)
    assert {o.credit for own in marked("water-pump", lambda v: ZEROS, policy) for o in own.values()} == {0}
    honest = marked("water-pump", lambda v: {n: v.keys[n] for n in ZEROS} | {"a_coriolis": [0, 0]}, policy)
    assert {own["a_coriolis"].credit for own in honest} == {0.5}


def test_a_link_and_its_pins_missed_together_are_carried():
    def fill(variant):
        links, pins, slides = (
            variant.keys["moving_links"] - 1,
            variant.keys["pins"] - 2,
            variant.keys["slides"],
        )
        counts = {"moving_links": links, "pins": pins, "slides": slides, "lower_pairs": pins + slides}
        return counts | {"mobility": variant.keys["mobility"] - 3 * 1 + 2 * 2}

    assert carried(marked("mobility", fill), "mobility") == 20


def test_a_verdict_does_not_depend_on_the_class():
    problem, variants = drawn("vector-angle")
    sheets = [TRICKS[trick][2](None) for trick in ("all 90", "nearly 90", "a size read off")]
    sheets += [variants[3].keys | {"dot": 2.5}, variants[0].keys]
    together = judge(problem.first, variants[:5], sheets, NOW)
    assert together == [judge(problem.first, [variants[n]], [sheets[n]], NOW)[0] for n in range(5)]


def test_values_that_only_agree_with_each_other_need_some_work_on_the_sheet():
    problem, (variant, *_) = drawn("rotor-single-plane")
    sheet = {"unbalance_x": 812.3, "unbalance_y": 377.1, "unbalance": math.hypot(812.3, 377.1)}
    mass = sheet["unbalance"] * variant.keys["mass"] / variant.keys["unbalance"]

    def verdict(values, policy):
        (outcomes,) = judge(problem.first, [variant], [values], policy)
        return without_borrowed_marks(problem.first, variant, values, outcomes, policy)["unbalance"].verdict

    assert verdict(sheet, NOW) == "wrong"
    assert verdict(sheet | {"mass": mass}, NOW) == verdict(sheet, RELEASED) == "carried"


def test_honest_slips_still_cost_one_item():
    names = ["vector-angle", "spur-pair", "hooke-joint", "compound-train"]
    one_item, dearer = (sum(column, Counter()) for column in zip(*measure(names, 12).values(), strict=True))
    assert one_item.total() > 700
    assert dearer.total() <= 0.01 * one_item.total()


GUESSABLE = """\
format: 1
id: easy
topic: tests
title: Easy
text: Start from $x$.
few_variants: It is a test.
given:
  x: {from: 11, to: 400, step: 1, unit: m, label: Length}
steps:
  a: {is: x*pi, unit: m, same_as: pi*x}
  b: {is: %s, unit: m, same_as: %s}
ask:
  a: {label: A, sense: right}
  b: {label: B, sense: right%s}
"""


@pytest.mark.parametrize(
    ("formula", "second", "more", "sheet"),
    [
        ("x", "1*x", "", "b: a copy of x"),
        ("3 m", "3 m", "", "b: 3"),
        ("a", "pi*x", "", "b: "),
        ("a", "pi*x", ", carry: false", None),
        ("a*x/(7 m)", "pi*x^2/(7 m)", "", None),
    ],
)
def test_bank_check_fails_a_problem_that_needs_no_solving(tmp_path, formula, second, more, sheet):
    (path := tmp_path / "easy.yaml").write_text(GUESSABLE % (formula, second, more), encoding="utf-8")
    (proof,) = json.loads(
        run("bank", "check", path, "--variants", 2, "--json", status=int(bool(sheet))).stdout
    )
    assert proof["without_solving"] == pytest.approx(0.5 if sheet else 0, abs=0.04)
    failures = [failure for failure in proof["failures"] if "has the same answer" not in failure]
    assert [sheet in failure for failure in failures] == [True] * bool(sheet)


def test_a_released_toy_is_only_warned():
    toy = ROOT / "tests" / "data" / "stored" / "format-1" / "own" / "toy.yaml"
    (proof,) = json.loads(run("bank", "check", toy, "--variants", 2, "--json").stdout)
    assert proof["failures"] == []
    assert any("without solving" in warning for warning in proof["warnings"])


def test_the_fixed_mobility_sheet_earns_under_a_quarter():
    problem, _ = drawn("mobility")
    sheet = dict(zip(problem.points, [5, 7, 0, 7, 1, 1], strict=True))
    outcomes = marked("mobility", lambda variant: sheet)
    assert sum(problem.points[n] * o.credit for own in outcomes for n, o in own.items()) / 20 < 2.5


@pytest.mark.parametrize(
    ("givens", "freedoms"),
    [
        ({"presses": 5, "shafts": 2}, 2),
        ({"legs": 6, "shafts": 3}, 3),
        ({"heads": 4, "shafts": 4}, 4),
        ({"stations": 3}, 4),
        ({"sections": 5}, 5),
        ({"fingers": 4, "phalanges": 3}, 12),
        ({"arms": 4, "rams": 3}, 3),
        ({"bars": 10, "hangers": 2}, 10),
        ({"cranks": 9}, 1),
    ],
)
def test_a_larger_machine_has_as_many_freedoms_as_it_needs_motors(givens, freedoms):
    assert solve("mobility", **givens)["answers"]["freedoms"]["value"] == freedoms
