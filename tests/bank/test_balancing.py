import cmath
import math

import numpy as np
import pytest

from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import run, solve
from tests.worked import CASES

LAYOUTS = {3: "three", 4: "four", 5: "five"}


def layout(phases):
    return {"case": LAYOUTS[len(phases)]} | {f"crank_phases{n}": phase for n, phase in enumerate(phases, 1)}


def disc(masses):
    return {
        f"{name}{n}": f"{value} {unit}"
        for n, mass in enumerate(masses, 1)
        for name, value, unit in zip(("m", "r", "angle"), mass, ("kg", "m", "deg"), strict=True)
    }


@pytest.mark.parametrize("case", ["inline-three-balance", "inline-four-balance"])
def test_the_engine_cases(case):
    givens = givens_of(case, leave_out=["crank_phases"]) | layout(
        CASES[case]["given"]["crank_phases"]["value"]
    )
    answers = assert_solves("inline-engine", case, givens)
    for name, expected in CASES[case]["expect"].items():
        assert (answers[name]["value"] == 0) == (expected["value"] == 0)


@pytest.mark.parametrize(
    ("phases", "omega"), [([17, -200, 500], -20), ([0, 90, 270, 180], 0), ([0, 144, 216, 288, 72], 9000)]
)
def test_any_engine_against_a_sweep_of_the_turn(phases, omega):
    givens = {"mass": "3000 kg", "crank": "1200 mm", "rod": 3, "spacing": 2, "omega": omega}
    answers = solve("inline-engine", **givens | layout(phases))["answers"]
    angles = np.linspace(0, 2 * np.pi, 64, endpoint=False)[:, None] + np.radians(phases)
    arms = 2 * (np.arange(len(phases)) - (len(phases) - 1) / 2)
    for order, shape in (("primary", np.cos(angles)), ("secondary", 0.4 * np.cos(2 * angles))):
        for effect, total in (("force", shape.sum(axis=1)), ("moment", shape @ arms)):
            amplitude = 3600 * omega**2 * round(math.sqrt(2 * np.mean(total**2)), 12)
            assert_close(answers[f"{order}_{effect}"]["si"], amplitude)


@pytest.mark.parametrize(
    "masses",
    [
        [(200, 0.2, 0), (300, 0.15, 45), (240, 0.25, 120), (260, 0.3, 255)],
        [(1, 4, -400), (0, 1, 10), (2, 0, 10), (0.001, 9, 181)],
        [(1, 1, 180), (1, 1, 180), (1, 1, 90), (1, 1, 270)],
    ],
)
def test_the_correction_brings_the_centre_of_mass_onto_the_axis(masses):
    answers = solve("rotor-single-plane", **disc(masses), r_balance="2 m")["answers"]
    moment = sum(cmath.rect(mass * radius, math.radians(angle)) for mass, radius, angle in masses)
    assert cmath.rect(2 * answers["mass"]["si"], answers["angle"]["si"]) == pytest.approx(-moment, rel=1e-9)
    assert 0 <= answers["angle"]["value"] < 360


def test_a_balanced_disc_has_no_angle():
    answers = solve("rotor-single-plane", **disc([(2, 1, 10), (1, 2, 100), (4, 0.5, 190), (2, 1, 280)]))[
        "answers"
    ]
    assert answers["mass"]["value"] == 0
    assert "already balanced" in answers["angle"]["reason"]


@pytest.mark.parametrize(
    ("problem", "settings", "reason"),
    [
        ("inline-engine", "crank=0.2 rod=0.1", "longer than the crank"),
        ("rotor-single-plane", "r_balance=0", "greater than zero"),
        ("rotor-single-plane", "m3=-2", "zero or more"),
    ],
)
def test_impossible_numbers_are_refused(problem, settings, reason):
    assert reason in run("solve", problem, *(f"--set={one}" for one in settings.split()), status=1).output
