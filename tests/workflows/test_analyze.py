import cmath
import json
import math
import re
import textwrap
from fractions import Fraction
from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.machines.formula import Formula
from grader.machines.registry import KINDS
from tests.helpers import ROOT, run
from tests.worked import CASES

EXAMPLES = {path.stem: path for path in sorted((ROOT / "docs" / "examples").glob("*.yaml"))}
DEG, RPM, MM = math.pi / 180, math.pi / 30, 1e-3
FOUR_BAR = """\
kind: linkage
values: {theta: 60 deg, omega: 10 rad/s}
ground: {O2: [0, 0], O4: [100 mm, 0]}
links:
  crank: {points: [O2, A], length: 30 mm}
  coupler: {points: [A, B], length: 90 mm, carries: {P: [40 mm, 30 mm]}}
  rocker: {points: [O4, B], length: 70 mm}
drivers:
  motor: {link: crank, angle: theta, speed: omega}
branch:
  B: {left_of: [A, O4]}
"""


def parsed(path):
    return json.loads(run("analyze", path, "--json").stdout, parse_constant=pytest.fail)


@cache
def example(name):
    return parsed(EXAMPLES[name])


@pytest.fixture
def machine(tmp_path):
    def write(text, *changes):
        text = EXAMPLES[text].read_text("utf-8") if text in EXAMPLES else text
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new, 1)
        (tmp_path / "m.yaml").write_text(text, encoding="utf-8")
        return tmp_path / "m.yaml"

    return write


def line(text, start):
    return next(row.split() for row in text.splitlines() if row.strip().startswith(start))


def test_each_kind_has_an_example_and_the_index_links_to_it():
    assert {example(name)["kind"] for name in EXAMPLES} == set(KINDS)
    index = (ROOT / "docs" / "machines" / "README.md").read_text("utf-8")
    assert [name for name in EXAMPLES if f"../examples/{name}.yaml" not in index] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_prints_tables_and_a_page_that_stands_alone(tmp_path, name):
    result = run("analyze", EXAMPLES[name], "--figure", tmp_path / "f.html")
    assert result.stderr == ""
    page = (tmp_path / "f.html").read_text("utf-8")
    assert "<svg" in page
    assert "<table" in page
    assert not re.search(r"\b(nan|inf)\b|<script|\b(src|href)=", page + result.stdout, re.IGNORECASE)


@pytest.mark.parametrize(
    ("name", "case", "quantity", "place", "output", "factor"),
    [
        ("quick-return", "quick-return-jacobian", "p3", (), "R.position", 1),
        ("quick-return", "quick-return-jacobian", "a_ram", (), "way.acceleration", 1),
        ("quick-return", "quick-return-jacobian", "time_ratio", (), "way.time_ratio", 1),
        ("gear-train", "hybrid-power-split", "sun_speed", 1, "sun.speed", RPM),
        ("spur-pair", "spur-pair-contact-ratio", "arc_of_action", (), "pair.arc_of_action", MM),
        ("tooth-search", "ratio-by-continued-fractions", "partial_quotients", (), "fraction.quotients", 1),
        ("cam", "cam-cycloidal", "acceleration", 1, "follower.acceleration", MM),
        ("rotor", "rotor-two-plane-balance", "mass_3", (), "left.mass", 1),
        ("rotor", "rotor-two-plane-balance", "angle_4", (), "right.angle", DEG),
        ("vectors", "vector-angle", "angle", (), "a.b.angle", DEG),
        ("frames", "coriolis-turntable", "acceleration", (), "P.acceleration", np.eye(3, 2)),
        ("hooke-joint", "hooke-joint", "output_acceleration", (), "output.acceleration", 1),
    ],
)
def test_examples_agree_with_the_worked_ones(name, case, quantity, place, output, factor):
    expected = np.dot(factor, np.array(CASES[case]["expect"][quantity]["value"])[place])
    assert example(name)["outputs"][output] == pytest.approx(expected, rel=1e-9)


def test_three_cylinders_shake_with_a_couple_only():
    outputs = example("engine")["outputs"]
    assert outputs["primary.moment"] == pytest.approx(math.sqrt(3) * 0.5 * 0.04 * (3000 * RPM) ** 2 * 0.09)
    assert (outputs["primary.force"], outputs["primary.force_phase"]) == (0, None)


def knee(first, second, near, far):
    """Where two circles cross, left of the line between their centres."""
    gap = abs(second - first)
    return first + cmath.rect(
        near, cmath.phase(second - first) + math.acos((near**2 + gap**2 - far**2) / (2 * near * gap))
    )


def watt(time):
    a = cmath.rect(0.03, 60 * DEG + 300 * RPM * time + time**2)
    b = knee(a, 0.1, 0.09, 0.07)
    c = 0.1 + (b - 0.1) * cmath.rect(55 / 70, -45 * DEG)
    return np.array([0, a, b, 0.1, c, knee(c, 0.2, 0.1, 0.075), 0.2])


def test_the_six_bar_agrees_with_circles_and_finite_differences():
    outputs, step = example("watt-six-bar")["outputs"], 1e-5
    before, now, after = (watt(time)[5] for time in (-step, 0, step))
    rates = now, (after - before) / (2 * step), (after - 2 * now + before) / step**2
    for name, expected in zip(("position", "velocity", "acceleration"), rates, strict=True):
        assert complex(*outputs[f"D.{name}"]) == pytest.approx(expected, rel=1e-6)
    angles = [cmath.phase(watt(time)[5] - 0.2) for time in np.linspace(0, 0.2, 2000)]
    assert outputs["output.stroke"] == pytest.approx(np.ptp(angles), rel=1e-5)
    assert outputs["count.gruebler"] == outputs["count.mobility"] == 1


def test_the_six_bars_motor_supplies_the_energy():
    def energy(time, step=1e-5):
        at, speeds = watt(time), (watt(time + step) - watt(time - step)) / (2 * step)
        total = 12 * cmath.phase(at[5] - 0.2)
        for mass, i, j in (0.2, 0, 1), (0.4, 1, 2), (0.6, 3, 2), (0.4, 4, 5), (0.3, 6, 5):
            total += mass * (abs(speeds[i] + speeds[j]) ** 2 / 8 + abs(speeds[i] - speeds[j]) ** 2 / 24)
            total += mass * 9.81 * (at[i] + at[j]).imag / 2
        return total

    power = example("watt-six-bar")["outputs"]["motor.effort"] * 300 * RPM
    assert power == pytest.approx((energy(1e-5) - energy(-1e-5)) / 2e-5, rel=1e-5)


@pytest.mark.parametrize("name", ["watt-six-bar", "quick-return"])
def test_the_printed_equations_hold_and_give_the_printed_matrices(name):
    symbolic, outputs = example(name)["equations"], example(name)["outputs"]
    q, rates, second_rates = (np.array(outputs[f"equations.{key}"]) for key in ("q", "q_dot", "q_ddot"))
    known = symbolic["constants"] | dict(zip(symbolic["coordinates"], q, strict=True))
    known |= {f"{key}_rate": rate for key, rate in zip(symbolic["coordinates"], rates, strict=True)}
    values = {key: np.array([value]) for key, value in known.items()}
    numbers = np.vectorize(lambda text: Formula.parse(text.replace("'", "_rate"))(values)[0])
    jacobian, change = numbers(symbolic["jacobian"]), numbers(symbolic["jacobian_dot"])
    assert jacobian == pytest.approx(np.array(outputs["equations.jacobian"]))
    assert change == pytest.approx(np.array(outputs["equations.jacobian_dot"]))
    for residual in (
        numbers(symbolic["constraints"]),
        jacobian @ rates,
        jacobian @ second_rates + change @ rates,
    ):
        assert residual == pytest.approx(0, abs=1e-9)


def test_tables_carry_their_units():
    text = run("analyze", EXAMPLES["watt-six-bar"]).stdout
    assert re.search(r"position \(mm\) +velocity \(m/s\) +acceleration \(m/s²\)", text)
    assert line(text, "crank")[1:] == ["60", "31.4159", "2"]
    assert len(re.findall(r"(?m)^  I\d,\d ", text)) == 15
    assert all(title in text for title in ("Mass matrix (kg)", "Generalised forces", "Forces of the pins"))
    assert line(run("analyze", EXAMPLES["rotor"]).stdout, "left")[1:] == ["75.4774", "57.6271", "301.91"]


def test_a_train_is_given_in_fractions_and_says_whether_it_can_be_built(machine):
    ratios = example("gear-train")["ratios"]["sun"]
    assert {name: Fraction(text) for name, text in ratios.items()} == {
        "ring": Fraction(-78, 30),
        "arm": Fraction(108, 30),
    }
    text = run("analyze", EXAMPLES["gear-train"]).stdout
    assert all(words in text for words in ("can be built", "-5/13", "tabular method"))
    text = run("analyze", machine("gear-train", "planets: 4", "planets: 5")).stdout
    assert "cannot be built" in text
    assert line(text, "the planets of arm can be spaced")[-1] == "NO"


@pytest.mark.parametrize(
    ("text", "old", "new", "said"),
    [
        (FOUR_BAR, "length: 90 mm", "length: 9 mm", "m.yaml: joint B cannot be assembled"),
        (FOUR_BAR, "[100 mm, 0]", "[100, 0]", "m.yaml:3: ground.O4: a number with no unit is in metres"),
        (FOUR_BAR, "branch:\n  B: {left_of: [A, O4]}", "", "more than one way"),
        (
            FOUR_BAR,
            "length: 70 mm",
            "lenght: 70 mm",
            'm.yaml:7: links.rocker.lenght: is not a known key. Did you mean "length"',
        ),
        (FOUR_BAR, "angle: theta", "angle: theta2", 'm.yaml:9: drivers.motor.angle: "theta2" is not defined'),
        (FOUR_BAR, "length: 70 mm", "length: [7 mm, 0]", "m.yaml:7: links.rocker.length: "),
        (FOUR_BAR, "10 rad/s", "10 m/s", "m.yaml:9: drivers.motor.speed: cannot be in m/s"),
        (FOUR_BAR, "10 rad/s", "10 rmp", "m.yaml:2: values.omega: "),
        (FOUR_BAR, "10 rad/s", "1/0", "m.yaml:2: values.omega: has no value"),
        (FOUR_BAR, "kind: linkage", "kind: [robot]", "m.yaml:1: kind: should be one of"),
        (FOUR_BAR, "kind: linkage", "given: {}", "this is a problem"),
        ("watt-six-bar", "theta: 60 deg", "theta: 60 deg\n  m: 2 kg", '"m" could be a unit or your value'),
        ("watt-six-bar", "mass: 0.2 kg", "mass: m", 'links.crank.mass: "m" is not defined'),
        ("watt-six-bar", "9.81 m/s^2", "g", 'gravity: "g" is not defined'),
        ("gear-train", "{speed: 2665 rpm}", "{}", "needs another input"),
        ("gear-train", "sun: {}", "sun: {speed: 0}", "locked"),
        ("cam", "lift: 20 mm, angle: 120 deg", "lift: 40 mm, angle: 15 deg", "undercut"),
    ],
    ids=lambda text: text[:24],
)
def test_bad_input_says_where_and_why(machine, text, old, new, said):
    result = run("analyze", machine(text, old, new), "--json", status=1)
    assert said in result.stderr
    assert result.stdout == ""


def test_any_way_of_writing_a_number_gives_the_same_machine(machine):
    usual = parsed(machine(FOUR_BAR))["outputs"]["P.velocity"]
    changed = machine(
        FOUR_BAR, "omega: 10 rad/s", "half: 300 rad/min, omega: 2*half", "30 mm", "3 cm", "60 deg", "60°"
    )
    assert parsed(changed)["outputs"]["P.velocity"] == pytest.approx(usual)
    pasted = machine("machine:\n" + re.sub(r"(?m)^", "  ", FOUR_BAR), "speed: omega", "speed: 10 rad/s")
    assert parsed(pasted)["outputs"]["P.velocity"] == pytest.approx(usual)


def test_a_train_may_be_driven_in_turns(machine):
    text = run("analyze", machine("gear-train", "2665 rpm", "0", "3000 rpm", "1 rev")).stdout
    assert line(text, "Total")[1:3] == ["1", str(1 + Fraction(78, 30))]
    assert "rpm" not in text
    assert "every input" in run("analyze", machine("gear-train", "3000 rpm", "1 rev"), status=1).output


def test_a_later_machine_may_use_an_earlier_one(machine, tmp_path):
    texts = EXAMPLES["gear-train"].read_text("utf-8"), FOUR_BAR.replace("speed: omega", "speed: sun.speed")
    listed = "machine:\n" + "".join("-\n" + textwrap.indent(text, "  ") for text in texts)
    _, linkage = parsed(machine(listed))
    assert linkage["outputs"]["crank.omega"] == pytest.approx(3871 * RPM)
    run("analyze", machine(listed), "--figure", tmp_path / "f.svg")
    assert len(ElementTree.parse(tmp_path / "f.svg").findall("{*}svg")) == 2
    number = listed.splitlines().index("    motor: {link: crank, angle: theta, speed: sun.speed}") + 1
    assert f"m.yaml:{number}: " in run("analyze", machine(listed, "sun.speed", "sun.sped"), status=1).output


def test_the_example_in_the_manual(machine):
    manual = (ROOT / "docs" / "machines" / "README.md").read_text("utf-8")
    outputs = parsed(machine(re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1]))["outputs"]
    pin = cmath.rect(0.05, 40 * DEG)
    assert outputs["bore.distance"] == pytest.approx(pin.real + math.sqrt(0.2**2 - pin.imag**2))


def test_a_bare_angle_is_in_radians_and_gets_a_note(machine):
    result = parsed(machine(FOUR_BAR, "60 deg", "1"))
    assert result["outputs"]["crank.angle"] == pytest.approx(1)
    assert "m.yaml:9: drivers.motor.angle: a number with no unit is in radians" in result["notes"][0]


@pytest.mark.parametrize(("suffix", "start"), [("svg", b"<svg"), ("PDF", b"%PDF"), ("png", b"\x89PNG")])
def test_images(tmp_path, suffix, start):
    result = run("analyze", EXAMPLES["rotor"], "--json", "--figure", tmp_path / f"f.{suffix}")
    assert (tmp_path / f"f.{suffix}").read_bytes().startswith(start)
    assert json.loads(result.stdout) == example("rotor")


def test_a_figure_is_refused_for_an_unknown_format_or_label(machine, tmp_path):
    assert (
        "end the name in" in run("analyze", EXAMPLES["cam"], "--figure", tmp_path / "f.gif", status=1).output
    )
    path = machine("watt-six-bar", "{theta}", "{beta}")
    assert '"beta" is not defined' in run("analyze", path, "--figure", tmp_path / "f.svg", status=1).output
    assert [path.name for path in tmp_path.iterdir()] == ["m.yaml"]


@pytest.mark.parametrize(("crank", "turns"), [("30 mm", True), ("65 mm", False)])
def test_a_linkages_page_moves_and_plots_the_cycle(machine, tmp_path, crank, turns):
    path = machine(FOUR_BAR + "figure: {caption: <b>mine}", "30 mm", crank)
    run("analyze", path, "--figure", tmp_path / "f.html")
    page = (tmp_path / "f.html").read_text("utf-8")
    assert "<animateTransform" in page
    assert "<b>" not in page
    assert ("range is limited" not in page) == turns
    assert re.findall(r'aria-label="(\w+): (\w+) ', page) == [
        *((link, rate) for link in ("coupler", "rocker") for rate in ("angle", "omega", "alpha")),
        *(("P", rate) for rate in ("position", "velocity", "acceleration")),
    ]


# Words that no Spanish table, note or figure has, and that no example uses as a name.
ENGLISH = (
    r"\b(the|of|and|with|at|in|is|none|yes|angle|speed|velocity|position|force|radius|ratio|teeth|input)\b"
)


def numbers_in(text):
    return re.findall(r"-?\d+(?:\.\d+)?", text)


@pytest.mark.parametrize("name", EXAMPLES)
def test_in_spanish_the_words_change_and_the_numbers_do_not(tmp_path, monkeypatch, name):
    english, as_json = run("analyze", EXAMPLES[name]).stdout, example(name)
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    spanish = run("analyze", EXAMPLES[name]).stdout
    assert not re.search(ENGLISH, spanish, re.IGNORECASE)
    assert numbers_in(spanish.replace(",", ".")) == numbers_in(english.replace(",", "."))
    result = run("analyze", EXAMPLES[name], "--json", "--figure", tmp_path / "f.html")
    assert json.loads(result.stdout) == as_json
    page = (tmp_path / "f.html").read_text("utf-8")
    assert '<html lang="es"' in page
    assert not re.search(ENGLISH, re.sub(r"(?s)<style.*?</style>|<[^>]*>", " ", page), re.IGNORECASE)


def test_spanish_has_decimal_commas_and_its_own_errors_and_notes(machine, monkeypatch):
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    assert re.search(r"A +\(15; 25,9808\)", run("analyze", machine(FOUR_BAR)).stdout)
    said = run("analyze", machine(FOUR_BAR, "10 rad/s", "10 m/s"), status=1).stderr
    assert "m.yaml:9: drivers.motor.speed: no puede ir en m/s. Usa una unidad como rpm." in said
    said = run("analyze", machine(FOUR_BAR, "length: 70 mm", "length: [7 mm, 0]"), status=1).stderr
    assert "m.yaml:7: links.rocker.length: " in said
    assert "está en radianes" in parsed(machine(FOUR_BAR, "60 deg", "1"))["notes"][0]
