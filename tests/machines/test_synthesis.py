"""`analyze` on each task of synthesis, against linkages whose dimensions are known."""

import json

import numpy as np
import pytest

from tests.bank.designs import TURN, joint, least_angle, time_ratio
from tests.helpers import run


@pytest.fixture
def analyzed(tmp_path):
    def analyze(*options, status=0, **task):
        (tmp_path / "m.yaml").write_text(json.dumps({"kind": "synthesis", **task}))
        done = run("analyze", tmp_path / "m.yaml", "--json", *options, status=status)
        if status:
            return done.output
        return {name.partition(".")[2]: value for name, value in json.loads(done.stdout)["outputs"].items()}

    return analyze


def metres(value):
    return f"{value:.14f} m"


def positions(a, b):
    bars = [
        {"at": [metres(z.real), metres(z.imag)], "angle": f"{angle:.14f} rad"}
        for z, angle in zip(a, np.angle(b - a), strict=True)
    ]
    return {"length": metres(abs(b[0] - a[0])), "positions": bars}


def test_three_positions_of_a_four_bar_give_its_pivots_back(analyzed, tmp_path):
    a = 1 + 1j + 2 * np.exp(1j * np.linspace(2.4, -0.6, 301))
    b = joint(a, 6 + 2j, 5, 4)
    found = analyzed("--figure", tmp_path / "m.html", three_positions=positions(a[::150], b[::150]))
    assert [*found["O2"], *found["O4"], found["turn"]] == pytest.approx([1, 1, 6, 2, -3])
    assert (found["one_branch"], found["turns_fully"]) == (1, 1)
    assert found["transmission"] == pytest.approx(np.radians(least_angle(a, b, 6 + 2j)), rel=1e-4)


def test_a_position_on_the_other_branch_is_said(analyzed, tmp_path):
    a = 2 * np.exp(1j * np.array([2.4, 1.5, 0.6]))
    task = positions(a, joint(a, 5, 5, 4, np.array([1, 1, -1])))
    found = analyzed("--figure", tmp_path / "m.html", three_positions=task)
    assert (found["one_branch"], found["O4"]) == (0, pytest.approx([5, 0], abs=1e-9))
    assert "position 3 only if it is taken apart" in (tmp_path / "m.html").read_text("utf-8")


def test_a_slider_crank_is_found_again_from_what_it_does(analyzed):
    a = 0.1 * np.exp(1j * TURN)
    travel = a.real + np.sqrt(0.35**2 - (a.imag + 0.12) ** 2)
    tried = analyzed(
        slider_crank={"stroke": "0.2 m", "offset": "-0.12 m", "crank": "0.1 m", "coupler": "0.35 m"}
    )
    assert [tried["stroke"], tried["time_ratio"]] == pytest.approx(
        [np.ptp(travel), time_ratio(travel)], rel=3e-3
    )
    wanted = {"stroke": metres(tried["stroke"]), "time_ratio": str(tried["time_ratio"]), "offset": "-0.12 m"}
    found = analyzed(slider_crank=wanted)
    assert [found["crank"], found["coupler"]] == pytest.approx([0.1, 0.35])


def test_a_function_generator_is_exact_at_chebyshevs_points_and_not_between(analyzed):
    angles = {
        "input_from": "100 deg",
        "input_turn": "90 deg",
        "output_from": "70 deg",
        "output_turn": "60 deg",
    }
    found = analyzed(function={"y": "sqrt(x)", "x": ["1", "4"], "ground": "1 m", **angles})
    x = np.array([2.5 - 0.75 * 3**0.5, 2.5, 2.5 + 0.75 * 3**0.5, *np.linspace(1, 4, 61)])
    b = joint(
        found["crank"] * np.exp(1j * np.radians(100 + 30 * (x - 1))), 1, found["coupler"], found["rocker"]
    )
    errors = np.angle(b - 1) - np.radians(70 + 60 * (np.sqrt(x) - 1))
    assert found["points"] == pytest.approx(x[:3])
    assert errors[:3] == pytest.approx(0, abs=1e-10)
    assert found["error"] == pytest.approx(np.abs(errors).max())


@pytest.mark.parametrize(
    ("task", "said"),
    [
        ({}, "give exactly one of"),
        ({"crank_rocker": {"ground": "1 m", "rocker": "1 m", "swing": "40 deg"}}, 'give the "bisector"'),
        (
            {"crank_rocker": {"ground": "1 m", "rocker": "1 m", "swing": "40 deg", "bisector": "10 deg"}},
            "on one side",
        ),
        (
            {"crank_rocker": {"ground": "9 m", "rocker": "1 m", "swing": "40 deg", "crank": "1 m"}},
            "give all of crank, coupler",
        ),
        (
            {
                "crank_rocker": {
                    "ground": "9 m",
                    "rocker": "1 m",
                    "swing": "9 deg",
                    "crank": "1 m",
                    "coupler": "2 m",
                }
            },
            "do not reach",
        ),
        ({"slider_crank": {"stroke": "1 m", "offset": "9 m", "time_ratio": "1.2"}}, "too large"),
        (
            {"three_positions": positions(np.arange(3) + 0j, np.arange(3) + np.exp(1j * np.arange(3)))},
            "are in line",
        ),
    ],
)
def test_a_task_that_has_no_linkage_says_why(analyzed, task, said):
    assert said in analyzed(status=1, **task)
