"""Rigid bodies, against the tables of inertias, a count of small squares and a published pendulum test."""

import math
from functools import partial

import numpy as np
import pytest

from tests.helpers import run
from tests.machines import drives
from tests.machines.drives import assert_published, filled

outputs, fault = partial(drives.outputs, "rigid-body"), partial(drives.fault, "rigid-body")
close = partial(pytest.approx, rel=1e-10, abs=1e-12)


@pytest.mark.parametrize(
    ("shape", "centre", "gyration_squared"),
    [
        ("rectangle: [[3, 1], [0, 5]]", (1.5, 3), 25 / 12),
        ("polygon: [[0, 0], [0, 6], [3, 0]]", (1, 2), 45 / 18),
        ("disc: [1, 2], diameter: 4", (1, 2), 2),
        ("disc: [0, 0], diameter: 6, between: [0, 180 deg]", (0, 4 / math.pi), 4.5 - 16 / math.pi**2),
        ("bar: [[0, 0], [3, 4]]", (1.5, 2), 25 / 12),
        ("particle: [1, 1], inertia: 14", (1, 1), 2),
    ],
)
def test_each_shape_agrees_with_the_tables(shape, centre, gyration_squared):
    found = outputs(f"parts: {{one: {{{shape}, mass: 7}}}}")
    assert found["body.centre"] == close(centre)
    assert found["body.inertia"] == close(7 * gyration_squared)


def test_a_hollow_polygon_with_a_hole_agrees_with_counting_squares():
    text = """
    density: 4
    thickness: 0.5
    parts:
      ell: {polygon: [[4, 0], [4, 1], [2, 1], [2, 3], [0, 3], [0, 0]]}
      bore: {disc: [1, 2], diameter: 1.2, hole: true}
    points: {Q: [5, -1]}
    """
    found = outputs(text)
    x, y = np.meshgrid(np.arange(0.0025, 4, 0.005), np.arange(0.0025, 3, 0.005))
    masses = 2 * 0.005**2 * (((x < 2) | (y < 1)) & (np.hypot(x - 1, y - 2) > 0.6))
    expected = masses.sum(), (masses * x).sum() / masses.sum(), (masses * ((x - 5) ** 2 + (y + 1) ** 2)).sum()
    assert (found["body.mass"], found["body.centre"][0], found["Q.inertia"]) == pytest.approx(
        expected, rel=2e-4
    )


BAR = "parts: {bar: {bar: [[0, 0], [0, 3]], mass: 8}}\npoints: {A: [0, 0], B: [0, 3], M: [0, 1.5]}\n"


def test_a_bar_hung_from_its_end():
    found = outputs(BAR + "lumped_at: [A, B]")
    assert found["A.period"] == close(2 * math.pi * math.sqrt(2 / 9.81))
    assert found["A.percussion_centre"] == close((0, 2))
    assert (found["A.own_mass"], found["A.partner_mass"], found["B.share"]) == close((2, 6, 4))
    assert found["body.inertia_left"] == close(6 - 18)
    assert np.isnan(found["M.period"])


def test_a_swing_of_90_degrees_takes_18_percent_longer():
    assert outputs(BAR + "amplitude: 90 deg")["A.period"] / outputs(BAR)["A.period"] == pytest.approx(
        1.18034, rel=1e-5
    )


@pytest.mark.parametrize(
    "known",
    [
        "mass: m\ncentre: [0, h]\nperiods: {A: first}",
        "weighed: {A: m*(1 - h), B: m*h}\nperiods: {B: second}",
        "mass: m\nperiods: {A: first, B: second}",
    ],
)
def test_a_test_finds_the_body_that_was_swung(known):
    rng = np.random.default_rng(5)
    m, h, k = rng.uniform(1, 9, 20), rng.uniform(0.55, 0.9, 20), rng.uniform(0.1, 0.25, 20)
    first, second = (2 * math.pi * np.sqrt((k**2 + arm**2) / (9.81 * arm)) for arm in (h, 1 - h))
    found = outputs("points: {A: [0, 0], B: [0, 1]}\n" + known, m=m, h=h, first=first, second=second)
    assert found["body.gyration"] == pytest.approx(k, rel=1e-8)
    assert found["A.distance"] == pytest.approx(h, rel=1e-8)


def test_a_published_rod_on_the_bench_and_in_its_engine():
    case = "rod-gyration-and-accelerations"
    rod = "mass: 1\ncentre: [<small_end_to_centre>, 0]\npoints: {A: [0, 0]}\nperiods: {A: 1 rev/<swing_frequency>}"
    engine = (
        "cylinders: {one: {phase: 0}}\nmass: 1\ncrank: <crank>\nrod: <rod>\nspeed: <speed>\nangle: <theta>"
    )
    # The source keeps the first order in crank/rod, which is the motion of a very long rod, scaled.
    linkage = """
    ground: {O: [0, 0]}
    links: {crank: {points: [O, A], length: <crank>}, rod: {points: [A, B], length: 1000*<rod>}, piston: [B]}
    slides: {bore: {link: piston}}
    drivers: {motor: {link: crank, angle: <theta>, speed: <speed>}}
    branch: {B: {right_of: A}}
    """
    assert_published(
        case,
        radius_of_gyration=outputs(filled(rod, case))["body.gyration"],
        piston_acceleration=drives.outputs("engine", filled(engine, case))["total.force"],
        rod_alpha=-1000 * drives.machine("linkage", filled(linkage, case)).outputs["rod.alpha"][0],
    )


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("parts: {a: {particle: [0, 0], mass: 1}, b: {particle: [1, 0], mass: 2, hole: true}}", "no mass"),
        (
            "parts: {a: {particle: [0, 0], mass: 2}, b: {particle: [1, 0], mass: 1, hole: true}}",
            "holes take away",
        ),
        ("parts: {a: {particle: [0, 0], mass: -1}}", "is negative"),
        ("mass: 1\ncentre: [0, 1]\npoints: {A: [0, 0]}\nperiods: {A: 1.9}", "such a period"),
    ],
)
def test_an_impossible_body_says_why(text, said):
    assert said in fault(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("parts: {a: {mass: 1}}", "exactly one of"),
        ("parts: {a: {disc: [0, 0], mass: 1}}", 'needs its "diameter"'),
        ("parts: {a: {rectangle: [[0, 0], [1, 1]], density: 5}}", 'give the "mass" of "a"'),
        ("parts: {a: {particle: 3, mass: 1}}", "must be a place"),
        ("parts: {body: {particle: [0, 0], mass: 1}}", "is taken"),
        ("points: {A: [0, 0]}\nperiods: {A: 1}\nmass: 1", "or a test"),
        ("periods: {A: 1}\nmass: 1\ncentre: [0, 1]", "not among the points"),
    ],
)
def test_a_slip_in_the_file_is_named(tmp_path, text, said):
    (tmp_path / "m.yaml").write_text(f"kind: rigid-body\n{text}\n")
    assert said in run("analyze", tmp_path / "m.yaml", status=1).output
