"""A linkage must run as its sheet says: whole turns, change points, and the draws that a problem prefers."""

import itertools
import json

import numpy as np
import pytest

from grader.bank.dice import seed_from
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.bank.running import running_errors
from grader.files.fields import Wording
from grader.files.yaml import Document, parse_yaml
from grader.machines.linkage.claims import Claim, claim_about
from grader.machines.linkage.parts import DriverSpec
from grader.machines.linkage.solver.cycle import Cycle
from grader.machines.spec import Statement
from tests.helpers import Course, run
from tests.machines.linkages import linkage, solve

STEADY = "The crank turns at constant speed."
PROBLEM = """\
id: own
topic: linkages
title: Four-bar
text: "{text}"
given:
  a: {{one_of: {crank}, unit: mm, label: Crank}}
  d: {{one_of: {ground}, unit: mm, label: Frame}}
  theta: {{from: 50, to: 100, step: 1, unit: deg, label: Angle}}
  w: {{from: 3, to: 40, step: 0.5, unit: rad/s, label: Speed}}
{more}
machine:
  kind: linkage
  ground: {{O: [0, 0], Q: [d, 0]}}
  links:
    input: {{points: [O, A], length: a}}
    coupler: {{points: [A, B], length: 150 mm}}
    rocker: {{points: [Q, B], length: 145 mm}}
  drivers:
    motor: {{link: input, angle: theta, speed: w{key}}}
  branch:
    B: {{left_of: [A, Q]}}
steps:
  v: {{is: w*a, unit: m/s, same_as: norm(A.velocity)}}
ask:
  v: {{sense: magnitude, label: Speed of A}}
"""
# With a crank of 75 mm, a frame of 220 mm is a change point, and a longer one stops the crank.
SOUND = list(range(150, 220, 5))


def written(ground, text=STEADY, key="", more=""):
    return PROBLEM.format(
        crank=[75], ground=ground, text=text, key=key and f", turns_fully: {key}", more=more
    )


def problem(*arguments, **options):
    return load_problem(parse_yaml(written(*arguments, **options), "own.yaml"))


def drawn(own, name="d", count=8):
    seeds = [seed_from("running", str(n)) for n in range(count)]
    return {variant.givens[name] for variant in draw_variants(own, seeds).variants}


def cycle_of(name, changes="", **givens):
    solved = solve(linkage(name, changes), **givens)
    assert not solved.faults
    with np.errstate(all="ignore"):
        return Cycle(solved.model)


@pytest.mark.parametrize("crossed", [0, 1])
def test_every_small_four_bar_against_grashofs_sums(crossed):
    chains = np.array([c for c in itertools.product(range(1, 7), repeat=4) if 2 * max(c) < sum(c)], float)
    d, a, b, c = chains.T
    shortest, longest = np.maximum(abs(d - a), abs(b - c)), np.minimum(d + a, b + c)
    theta = np.arccos((d**2 + a**2 - (0.45 * shortest + 0.55 * longest) ** 2) / (2 * d * a))
    cycle = cycle_of("four-bar", ground=d, crank=a, coupler=b, rocker=c, theta=theta, crossed=crossed)
    is_limit = 2 * (chains.min(axis=1) + chains.max(axis=1)) == chains.sum(axis=1)
    assert chains[cycle.change_points != is_limit].tolist() == []
    turns = (d + a < b + c) & (abs(d - a) > abs(b - c))
    assert chains[(cycle.turns_fully != turns) & ~is_limit].tolist() == []


def test_a_slider_crank_whose_rod_just_reaches():
    rod, offset = np.array([3, 2, 3.001, 2.999, 2.001]), np.array([1, 0, 1, 1, 0])
    cycle = cycle_of("slider-crank", crank=2, rod=rod, offset=offset, theta=0.3)
    assert cycle.change_points.tolist() == [True, True, False, False, False]


def test_a_change_point_in_the_second_loop_of_a_six_bar():
    changes = """
        ground: {O: [0, 0], Q: [1, 0]}
        links:
          crank: {points: [O, A], length: 3}
          coupler: {points: [A, B], length: 3.5}
          follower: {points: [Q, B], length: 4}
          rod: {points: [B, C], length: rod}
          slider: [C]
        slides: {guide: {link: slider, through: [0, 1]}}
        drivers: {motor: {link: crank, angle: 20°}}
        branch: {B: {left_of: [A, Q]}, C: {right_of: B}}"""
    # A drag link takes B all the way round, so a rod of 4 + 1 stands square to the guide once in each turn.
    cycle = cycle_of("six-bar", changes, rod=np.array([5, 5.2, 4.8]))
    assert cycle.change_points.tolist() == [True, False, False]
    assert cycle.turns_fully[1:].tolist() == [True, False]


@pytest.mark.parametrize(
    ("text", "driver", "claim"),
    [
        ("Link 2 turns at the constant speed $w$.", {}, "FULL_TURNS"),
        ("La barra 2 gira con velocidad angular constante.", {}, "FULL_TURNS"),
        ("The crank rotates at {w}.", {}, "FULL_TURNS"),
        ("The crank turns steadily, and at this instant it is upright.", {}, "FULL_TURNS"),
        ("The crank turns at constant speed and the rocker oscillates.", {}, "FULL_TURNS"),
        ("Link 2 turns fully and link 4 does not.", {"acceleration": "2"}, "FULL_TURNS"),
        ("La manivela da vueltas completas.", {"speed": "0"}, "FULL_TURNS"),
        ("The crank makes whole turns.", {"turns_fully": False}, "FULL_TURNS"),
        ("A linkage.", {"turns_fully": True}, "FULL_TURNS"),
        ("Link 2 turns about O.", {}, "UNCLEAR"),
        ("The crank turns about O.", {"acceleration": "2"}, "UNCLEAR"),
        ("The crank turns at constant speed.", {"turns_fully": False}, "NONE"),
        ("At this instant the crank turns at constant speed.", {}, "NONE"),
        ("The lever turns at constant speed. This is one instant of a stroke.", {}, "NONE"),
        ("La manivela oscila. Ahora gira con velocidad constante.", {}, "NONE"),
        ("The crank cannot make a full turn.", {}, "NONE"),
        ("The platform turns at the constant rate $spin$.", {}, "NONE"),
        ("A crank can make whole turns and a rocker cannot.", {"speed": "0"}, "NONE"),
        ("Say whether the crank makes whole turns.", {"speed": "0"}, "NONE"),
    ],
)
def test_what_a_statement_says_of_its_driver(text, driver, claim):
    spec = DriverSpec.model_validate({"link": "input", "speed": "w"} | driver)
    assert claim_about(spec, Statement([Wording(en=text, es=text)], ["w", "spin"])) is Claim[claim]


@pytest.mark.parametrize(
    ("options", "found"),
    [
        ({"ground": SOUND}, []),
        ({"ground": [*SOUND, 220]}, [("change point", True)]),
        ({"ground": [*SOUND, 230]}, [("cannot make a whole turn", True)]),
        ({"ground": [*SOUND, 230], "more": "require: [d < 220 mm]"}, []),
        ({"ground": [230], "text": "A linkage.", "key": "true"}, [("cannot make a whole turn", True)]),
        ({"ground": [230], "text": "Link 2 turns about O."}, [("not how far", False)]),
        ({"ground": [220, 230], "key": "false"}, []),
        ({"ground": [220], "text": "A linkage."}, [("change point", True)]),
        ({"ground": [*SOUND, 220], "text": "A linkage."}, []),
    ],
)
def test_what_is_refused(options, found):
    errors = list(running_errors(problem(**options).first, 1))
    assert [is_refused for _, is_refused in errors] == [is_refused for _, is_refused in found]
    assert all(words in str(message) for (message, _), (words, _) in zip(errors, found, strict=True))


def test_bank_check_names_the_place_the_numbers_and_the_fix(tmp_path):
    (path := tmp_path / "own.yaml").write_text(written([200, 210, 220]), "utf-8")
    (proof,) = json.loads(run("bank", "check", path, "--variants", 2, "--json", status=1).stdout)
    (failure,) = proof["failures"]
    assert all(words in failure for words in ("own.yaml:19: machine.drivers.motor", "d=220mm", '"require"'))


def test_students_draw_again_unless_nothing_else_can_be_drawn():
    assert drawn(problem([200, 200, 200, 220, 230])) == {200}
    assert drawn(problem([220]), count=1) == {220}


def test_a_problem_that_was_issued_draws_as_it_did():
    issued = load_problem(Document("own", parse_yaml(written([200, 220]), "own.yaml").data))
    assert drawn(issued, count=30) == {200, 220}


def test_a_preference_is_met_only_where_it_can_be():
    assert drawn(
        problem([160, 180, 200], more="prefer: [d > 300 mm, d > 170 mm, d < 170 mm]", key="false"), count=30
    ) == {180, 200}


def test_an_assignment_may_keep_the_pumps_released_speeds(tmp_path):
    fast = "{diff_carrier_speed: 400, worm_starts: 3, wheel_teeth: 36, guide_x: [9, -9]}"
    course = Course(tmp_path, 2, f"  - {{id: water-pump, given: {fast}}}")
    assert {own["diff_carrier_speed"] for own in course.givens().values()} == {400}
