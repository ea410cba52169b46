"""The gear, cam, balancing and motion sheets describe machines that could exist, and print only what is needed."""

import cmath
import math

import numpy as np
import pytest

from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.bank.variety import sample_seeds
from tests.helpers import ROOT, Course, run, solve

REAL_CRANKSHAFTS = {
    (0, 120, 240),
    (0, 240, 120),
    (0, 180, 180, 0),
    (0, 90, 270, 180),
    (0, 270, 90, 180),
    (0, 144, 216, 288, 72),
    (0, 216, 144, 72, 288),
}


def drawn(name, count=60):
    problem = load_problem(find_problem(name))
    return draw_variants(problem, sample_seeds(problem)[:count], distinct=False).variants


def shown(problem, *settings):
    output = run("bank", "show", problem, "--language", "en", *(f"--set={one}" for one in settings)).output
    return " ".join(output.split())


def test_engines_have_real_crankshafts_and_their_keys_allow_for_the_heavier_piston():
    layouts = set()
    for variant in drawn("inline-engine"):
        own = variant.givens
        phases = tuple(value for name, value in own.items() if name.startswith("crank_phases"))
        layouts.add(phases)
        masses = np.array([own["mass"] + own["extra_mass"], *[own["mass"]] * (len(phases) - 1)])
        arms = own["spacing"] * (np.arange(len(phases)) - (len(phases) - 1) / 2)
        for order, name, share in ((1, "primary", 1), (2, "secondary", own["crank"] / own["rod"])):
            turned = np.array([cmath.rect(1, order * math.radians(phase)) for phase in phases])
            forces = masses * own["crank"] * own["omega"] ** 2 * share * turned
            assert variant.keys[f"{name}_force"] == pytest.approx(abs(forces.sum()))
            assert variant.keys[f"{name}_moment"] == pytest.approx(abs(forces @ arms))
    assert layouts == REAL_CRANKSHAFTS


@pytest.mark.parametrize(("angle", "share", "sign"), [(110, 0.25, -1), (150, 0.75, 1)])
def test_the_parabolic_return_is_a_fall_at_constant_acceleration(angle, share, sign):
    answers = solve("cam-parabolic", lift=20, rise_angle=90, return_angle=80, omega=10, cam_angle=angle)[
        "answers"
    ]
    duration = math.radians(80) / 10
    steady, time = 20 / (duration / 2) ** 2, min(share, 1 - share) * duration
    height = 20 - steady * time**2 / 2 if sign < 0 else steady * time**2 / 2
    found = [answers[name]["value"] for name in ("displacement", "velocity", "acceleration")]
    assert found == pytest.approx([height, -steady * time, sign * steady])


@pytest.mark.parametrize(
    ("problem", "size", "most"),
    [
        ("differential", lambda v: v.givens["car_speed"] ** 2 / v.givens["bend_radius"], 4.5),
        ("coriolis-turntable", lambda v: v.keys["acceleration_magnitude"], 20),
        ("hooke-joint", lambda v: v.givens["shaft_angle"] * v.givens["input_speed"] * 30 / math.pi, 25_000),
        ("inline-engine", lambda v: 2 * v.givens["crank"] * v.givens["omega"] / math.pi, 16),
    ],
)
def test_accelerations_and_speeds_are_those_of_real_machines(problem, size, most):
    assert max(map(size, drawn(problem))) <= most


@pytest.mark.parametrize(("law", "other"), [("harmonic", "sin("), ("cycloidal", "cos(")])
def test_a_cam_prints_only_its_own_law(law, other):
    sheet = shown("cam-profile", f"law={law}").split("Numbers.")[0]
    assert f"The motion is {law}:" in sheet and other not in sheet


def test_a_parts_own_data_follow_its_text_and_go_when_it_is_not_asked(tmp_path):
    sheet = shown("composed-rotations")
    order = [
        "Angular velocity of the arm",
        "Velocity of P",
        "Now take a mixer",
        "Angular velocity of the shaft",
    ]
    assert sorted(order, key=sheet.index) == order
    course = Course(tmp_path, 1, "  - {id: composed-rotations, parts: [parallel]}", formats="html")
    (page,) = (course.out / "students").rglob("*.html")
    text = page.read_text("utf-8")
    assert "polisher" in text and "mixer" not in text and "of the shaft" not in text


@pytest.mark.parametrize(
    ("part", "said"), [("bend", "drive_speed needs it too"), ("snow", '"snow" is not one of the "parts"')]
)
def test_a_given_cannot_go_with_the_wrong_part(tmp_path, part, said):
    text = (ROOT / "problem_bank" / "gears" / "differential.yaml").read_text("utf-8")
    (tmp_path / "differential.yaml").write_text(
        text.replace("{symbol: z_1,", f"{{part: {part}, symbol: z_1,"), "utf-8"
    )
    assert said in run("solve", tmp_path / "differential.yaml", status=1).output
