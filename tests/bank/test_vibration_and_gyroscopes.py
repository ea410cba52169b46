"""The problems on governors, gyroscopes and vibration: published cases, any textbook's numbers, and reading a decay."""

import math
import re
from functools import cache

import numpy as np
import pytest

from grader.answers.read import Typed, habit_of
from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.fit import fit_variant
from grader.bank.graph import evaluate_steps, in_si
from grader.bank.load import load_problem
from grader.bank.redraw_rules import readings
from grader.bank.variety import sample_seeds
from grader.marking.mark import mark_problem
from grader.marking.marks import Policy, Script
from grader.render.statement import drawn_machines
from grader.render.view import views_of
from tests.helpers import solve
from tests.machines.read_plots import read_plots

RPM = math.pi / 30
SHIP = {"mass": "3500 kg", "gyration": "0.45 m", "spin": "3000 rpm"}
BEVAN = {
    "length": "5 ft",
    "x1": "3 ft",
    "diameter": "2 in",
    "modulus": "30e6 psi",
    "m1": f"{1120 / 32.2} slug",
}
# Each answer is as its source prints it, in the problem's unit. The books' examples are as worked in
# github.com/FOSSEE/Python-Textbook-Companions, at commit d34b2ae7.
PUBLISHED = {
    "Sarkar, Theory of Machines, chapter 7, example 2": (
        "porter-governor",
        {
            "arm": "300 mm",
            "offset": "0 mm",
            "ball": "6 kg",
            "sleeve": "18 kg",
            "r_low": "200 mm",
            "r_high": "250 mm",
        },
        {"n_low": "126.5", "n_high": "146.9", "speed_range": "20.4"},
    ),
    "Khurmi and Gupta, Theory of Machines, example 14.1": (
        "gyroscope-precession",
        {"diameter": "300 mm", "mass": "5 kg", "arm": "600 mm", "spin": "300 rpm"},
        {"precession": "16.7"},
    ),
    "Khurmi and Gupta, example 14.6, turning": (
        "gyroscope-vehicle",
        SHIP | {"speed": "36 km/h", "radius": "100 m"},
        {"couple": "22.27"},
    ),
    "Khurmi and Gupta, example 14.6, pitching": (
        "gyroscope-vehicle",
        SHIP | {"amplitude": "6 deg", "period": "40 s"},
        {"couple": "3.663"},
    ),
    "Bevan, The Theory of Machines, chapter 15, example 2": (
        "critical-speed",
        BEVAN | {"case": "built-in"},
        {"n1": "863"},
    ),
}


@cache
def problem(name):
    return load_problem(find_problem(name))


@pytest.mark.parametrize("source", PUBLISHED)
def test_a_published_case(source):
    name, givens, printed = PUBLISHED[source]
    answers = solve(name, **givens)["answers"]
    assert {
        key: f"{answers[key]['value']:.{len(text.partition('.')[2])}f}" for key, text in printed.items()
    } == printed


def test_sarkars_watt_governor_rises_20_mm_for_3_percent_of_speed():
    """Chapter 7, example 1: arms of 400 mm, at 30° to the axis."""
    raised = math.sqrt(400**2 - (400 * math.cos(math.pi / 6) - 20) ** 2)
    answers = solve("porter-governor", case="watt", arm="400 mm", r_low="200 mm", r_high=f"{raised} mm")[
        "answers"
    ]
    assert answers["lift"]["value"] == pytest.approx(40)
    assert 100 * answers["speed_range"]["value"] / answers["n_low"]["value"] == pytest.approx(3.0, abs=0.05)


def fitted(name, units, values):
    """The keys in SI, as `solve` finds them from these givens alone."""
    settings = {key: f"{value:.12f} {unit}" for (key, unit), value in zip(units.items(), values, strict=True)}
    variant = fit_variant(problem(name), settings, b"").variant
    return {key: value * problem(name).first.units[key].factor for key, value in variant.keys.items()}


def far_apart(seed, count):
    return (10 ** np.random.default_rng(seed).uniform(-1.5, 1.5, count)).round(4)


@pytest.mark.parametrize("seed", range(3))
def test_any_ship_or_aircraft_has_its_couple(seed):
    mass, gyration, spin, speed, radius = values = far_apart(seed, 5) * [100, 0.3, 200, 20, 100]
    units = {"mass": "kg", "gyration": "m", "spin": "rad/s", "speed": "m/s", "radius": "m"}
    assert fitted("gyroscope-vehicle", units, values)["couple"] == pytest.approx(
        mass * gyration**2 * spin * speed / radius
    )


@pytest.mark.parametrize(
    ("offset", "sleeve", "low", "high"), [(0.04, 30, 0.15, 0.15), (0.2, 0, 0.1, 0.29), (0.1, 900, 0.25, 0.12)]
)
def test_any_porter_governor_has_the_textbooks_speeds(offset, sleeve, low, high):
    units = {"arm": "m", "offset": "m", "ball": "kg", "sleeve": "kg", "r_low": "m", "r_high": "m"}
    keys = fitted("porter-governor", units, [0.3, offset, 5, sleeve, low, high])
    for name, radius in (("n_low", low), ("n_high", high)):
        height = math.sqrt(0.3**2 - radius**2)
        q = (radius - offset) / math.sqrt(0.3**2 - (radius - offset) ** 2) * height / radius
        assert keys[name] == pytest.approx(math.sqrt((5 + sleeve / 2 * (1 + q)) / 5 * 9.81 / height))


@pytest.mark.parametrize("seed", [None, *range(6)])
def test_any_geared_drive_has_the_frequency_of_its_equivalent_shaft(seed):
    """With no seed, both halves are alike, and the node is exactly at the gears."""
    scales = np.ones(8) if seed is None else far_apart(seed, 8) ** [2, 2, 1, 1, 0.5, 1, 0.5, 0.5]
    motor, load, ratio, l1, d1, l2, d2, modulus = values = scales * [3, 3, 1, 1, 0.05, 1, 0.05, 80]
    units = {
        "I_motor": "kg*m^2",
        "I_load": "kg*m^2",
        "reduction": "",
        "L1": "m",
        "d1": "m",
        "L2": "m",
        "d2": "m",
        "G": "GPa",
    }
    length = l1 + ratio**2 * l2 * (d1 / d2) ** 4
    to_node = length * load / (load + ratio**2 * motor)
    expected = math.sqrt(modulus * 1e9 * math.pi * d1**4 / 32 / (to_node * motor))
    assert fitted("torsional-vibration", units, values)["omega_n"] == pytest.approx(expected)


def drawn(name, count):
    return draw_variants(problem(name), sample_seeds(problem(name))[:count], distinct=False).variants


def test_dunkerley_and_rayleigh_bracket_the_exact_speed_on_every_sheet():
    for view in views_of(problem("critical-speed"), drawn("critical-speed", 60), "en"):
        keys, exact = (
            view.variant.keys,
            view.scene.pick(view.machines[0].outputs["mode1.critical_speed"]) / RPM,
        )
        assert 0.85 * exact < keys["dunkerley"] < exact <= keys["rayleigh"] < 1.02 * exact


def test_the_decay_on_paper_has_the_students_peaks_on_a_grid_that_can_be_read():
    for view in views_of(problem("free-vibration"), drawn("free-vibration", 12), "es"):
        ((figure, solved, renderer),), givens = drawn_machines(view), view.variant.givens
        svg = renderer.still(figure, solved, view.scene).svg
        grid = re.search(r'<path d="([^"]*)" stroke="#999"', svg)
        # The reader of plots takes a thick line for the curve.
        plot_alone = svg[: svg.index("<path")] + svg[grid.start() :].replace(
            'stroke-width=".35"', 'stroke-width=".6"'
        )
        (plot,) = read_plots(plot_alone)
        _, heights = plot.curve()
        is_peak = np.append(True, (heights[1:-1] > heights[:-2]) & (heights[1:-1] >= heights[2:]))
        peaks, cycles = heights[:-1][is_peak], round(givens["cycles"])
        assert peaks[[0, cycles]] == pytest.approx([givens["first_peak"], givens["last_peak"]], abs=0.02)
        damped = view.variant.keys["omega_n"] * math.sqrt(1 - view.variant.keys["damping_ratio"] ** 2)
        assert plot.dots[1] == pytest.approx([cycles * math.tau / damped, givens["last_peak"]], rel=3e-3)
        levels = sorted(
            float(y) for y, other in re.findall(r"M\S+ (\S+?)L\S+ ([-\d.]+)", grid[1]) if y == other
        )
        square_mm = np.diff(levels).mean()
        assert square_mm >= 1.7
        assert np.ptp(plot.y_ticks) / (len(plot.y_ticks) - 1) == 5  # so a square is 1 mm of the motion


@pytest.mark.parametrize(
    "mistake", [None, "cycles-not-divided", "peaks-counted", "decimal-logarithm", "damper-at-the-mass"]
)
def test_a_fair_reading_of_the_decay_passes_and_no_mistake_hides_in_it(mistake):
    free, scripts = problem("free-vibration"), []
    variants = drawn("free-vibration", 30)
    for case, rows in free.by_case(variants):
        instead = case.spec.mistakes[mistake].instead if mistake else None
        for read in readings(case, in_si(case, [variants[row].givens for row in rows])):
            worked = evaluate_steps(case, read, instead=instead)
            for index, row in enumerate(rows):
                typed = {
                    name: Typed(f"{worked[name][index] / case.units[name].factor:.5f}") for name in case.items
                }
                scripts.append(Script(variants[row], typed, habit_of(typed.values(), "en")))
    marks = mark_problem(free, scripts, Policy())
    if mistake:
        (spoilt,) = free.first.targets[mistake]
        assert {own[spoilt].outcome.verdict for own in marks} <= {"mistake", "wrong"}
    else:
        assert {mark.outcome.verdict for own in marks for mark in own.values()} == {"correct"}
