"""Every formula of a problem has its units checked, and a frequency in Hz cannot give a key that is out by 2π."""

import json
import math
import random
import re

import numpy as np
import pytest

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.draw import draw_variants
from grader.bank.graph import evaluate_steps
from grader.bank.load import load_problem
from grader.bank.unit_rules import unit_doubts
from grader.files.yaml import Document, parse_yaml
from grader.messages.errors import GraderError
from tests.helpers import run

GIVENS = {
    **{"k": (4000, "N/m"), "m": (10, "kg"), "T": (0.25, "s"), "t": (3, "s"), "w": (20, "rad/s")},
    **{"f": (5, "Hz"), "fk": (2, "kHz"), "n": (300, "rpm"), "nr": (5, "rev/s"), "fs": (5, "1/s")},
    **{"nm": (300, "1/min"), "N": (12, ""), "zeta": (0.1, ""), "r": (50, "mm"), "v": (2, "m/s")},
    **{"beta": (90, "deg"), "turns": (3, "rev"), "P": (2, "kW"), "lead": (5, "mm/rev")},
}
EARLIER = {
    "wn": {"is": "sqrt(k/m)", "unit": "rad/s"},
    "period": {"is": "2*pi*sqrt(m/k)", "unit": "s"},
    "cycles_a_second": {"is": "wn/(2*pi)", "unit": "1/s"},
    "radians_a_second": {"is": "sqrt(k/m)", "unit": "1/s"},
    "phase": {"is": "f*t"},
    "rolled": {"is": "v*t/r"},
    "laps": {"is": "v*t/(2*pi*r)"},
    "two_pi": {"is": "2*pi"},
}
SPRING = """\
format: 1
id: spring
topic: gears
title: Spring
text: A mass on a spring.
given:
  k: {from: 1000, to: 9000, step: 50, unit: N/m, label: k}
  m: {from: 1, to: 40, step: 0.5, unit: kg, label: m}
steps:
  w: {is: sqrt(k/m), unit: rad/s}
  f: {is: w/(2*pi), unit: Hz, same_as: sqrt(k/m)/(2*pi)}
ask:
  f: {points: 1, sense: magnitude, label: Natural frequency}
"""
MENDED = SPRING.replace("/(2*pi)", "")
TAU = 2 * math.pi


def source(formula="w", unit="rad/s", step=(), ask=(), **changes):
    """A problem that asks for one formula. Its second route is the same, as when both share a habit."""
    data = {
        **{"id": "p", "topic": "tests", "title": "P", "text": "P"},
        "given": {
            name: {"one_of": [size], "unit": its, "label": name} for name, (size, its) in GIVENS.items()
        },
        "steps": EARLIER | {"x": {"is": formula, "unit": unit, "same_as": formula, **dict(step)}},
        "ask": {"x": {"label": "x", "sense": "magnitude", **dict(ask)}},
    }
    return parse_yaml(json.dumps(data), "p.yaml").patched(changes)


def key_of(document):
    return draw_variants(load_problem(document), [b"seed"]).variants[0].keys["x"]


def refusal(document):
    with pytest.raises(GraderError) as error:
        key_of(document)
    return str(error.value.message)


def test_the_spring_is_refused_with_a_fix_that_gives_the_true_frequency(tmp_path):
    path = tmp_path / "spring.yaml"
    path.write_text(SPRING)
    for command in (("bank", "check"), ("solve",), ("bank", "show")):
        said = run(*command, path, status=1).output
        assert "spring.yaml:11: steps.f.is: the formula must give rad/s" in said
        assert "take out the 2*pi" in said
    path.write_text(MENDED)
    solved = json.loads(run("solve", path, "--set", "k=4000", "--set", "m=10", "--json").stdout)
    assert solved["answers"]["f"]["value"] == pytest.approx(3.183, abs=1e-3)


def test_a_stored_definition_opens_whatever_is_refused_since():
    stored = load_problem(Document("record", parse_yaml(SPRING, "spring.yaml").data))
    assert len(draw_variants(stored, [b"a late student"]).variants) == 1


@pytest.mark.parametrize(
    ("unit", "formulas"),
    [
        ("Hz", "w/(2*pi) | wn/2/pi | sqrt(k/m)/(2*pi) | 1/(2*pi)*sqrt(k/m) | 0.5*w/pi | sqrt(k/(4*pi^2*m))"),
        ("Hz", "w/6.2832 | 0.159*w | w/two_pi | w*(2*pi)^-1 | wn*sqrt(1 - zeta^2)/(2*pi) | (w - wn)/(2*pi)"),
        ("Hz", "1/T | 1/period | N/t | T^-1 | cycles_a_second | fs | n/60 | N*n/60 | n/(2*pi) | f + 1/T"),
        ("Hz", "if(N > 1, w/(2*pi), f) | abs(w/(2*pi)) | max(f, 1/T) | v/(2*pi*r)"),
        ("kHz", "w/(2*pi) | 1/T | f/1000"),
        ("rev/s", "w/(2*pi) | 1/T | v/(pi*r)"),
        ("rpm", "60*f | w*60/(2*pi) | 30*w/pi | 9.55*w | 60/T | 60*cycles_a_second | nm"),
        ("rev", "w*t/(2*pi) | beta/(2*pi) | N | t/T"),
        ("rad/s", "2*pi*f | f*2*pi | 6.283*f | two_pi*f | 2*pi*fk | 2*pi*nr | 2*pi*n | 2*pi*5 Hz | 0.1047*n"),
        ("s", "1/f | N/f | 1/fk | 1/nr | 1/n | 0.5/f | 1/(f*sqrt(1 - zeta^2)) | t + 1/f | laps/n"),
        ("", "f*t | phase | f*T | w/(2*pi*f) | f/cycles_a_second | sin(2*pi*f*t) | cos(2*pi*phase + beta)"),
        ("N/m", "m*(2*pi*f)^2 | 4*pi^2*f^2*m | k - m*(2*pi*f)^2 | 39.48*m*f^2"),
        ("mm", "r*m*(2*pi*f)^2/(k - m*(2*pi*f)^2) | 2*pi*r*turns"),
        ("m/s", "2*pi*f*r | pi*r*n"),
        ("N*m", "P/(2*pi*n)"),
        ("1/min", "w*n/w | n"),
        ("deg", "atan(zeta)*180/pi | 57.3*atan(zeta) | 360/N | 180 - beta"),
    ],
)
def test_a_unit_converted_by_hand_is_refused(unit, formulas):
    for formula in formulas.split(" | "):
        said = refusal(source(formula, unit, step={"same_as": "0"}))
        assert re.search(r"steps\.x\.is: .*Do not convert it", said), formula


@pytest.mark.parametrize(
    ("unit", "formulas", "key"),
    [
        ("Hz", "w | wn | sqrt(k/m) | radians_a_second | 1 rev/period | 2*pi/period", 20 / TAU),
        ("Hz", "w/(2*pi)*1 rev | sqrt(k/m)/(2*pi)*360° | cycles_a_second*1 rev", 20 / TAU),
        ("Hz", "1 rev/T | 2*pi/T | N*1 rev/t", 4),
        ("Hz", "n | f | nr | fs*1 rev | 2*pi*fs | 2*pi*nm", 5),
        ("Hz", "N*n", 60),
        ("1/s", "w/(2*pi) | 1/period | w/(1 rev)", 20 / TAU),
        ("1/s", "f/(1 rev) | f/(2*pi)", 5),
        ("rpm", "f | fs*1 rev | turns/(0.6 s)", 300),
        ("Hz", "1 rad*v/r | 1 rev*v/(2*pi*r)", 20 / math.pi),
        ("N*m", "50 N*(1 m)", 50),
        ("rpm", "v/r | v/(2*pi*r)*1 rev", 1200 / math.pi),
        ("rad/s", "f | 2*pi*fs | 2*pi*f/(1 rev) | 5 Hz", 5 * TAU),
        ("s", "1 rev/f | 2*pi/f | 1/fs | 360°/n", 0.2),
        ("s", "turns/f", 0.6),
        ("s", "1/w", 0.05),
        ("s", "rolled/n | laps*1 rev/n", 12 / math.pi),
        ("s", "(pi - beta)/f", 0.05),
        ("rev", "f*t", 15),
        ("", "f*t/(1 rev) | f*t/(2*pi) | fs*t", 15),
        ("", "f/wn | 2*pi*fs/w", math.pi / 2),
        ("", "cos(f*t) | cos(phase) | cos(2*pi*fs*t)", 1),
        ("N/m", "m*f^2 | m*(2*pi*fs)^2", 1000 * math.pi**2),
        ("m/s", "n*r | f*r/(1 rad) | 2*pi*r*n/(1 rev) | pi*r*n/(2*beta)", math.pi / 2),
        ("mm/s", "lead*n", 25),
        ("deg", "180° - beta | pi - beta | 360°/4 | 2*atan(1)", 90),
    ],
)
def test_what_is_right_stays_right(unit, formulas, key):
    for formula in formulas.split(" | "):
        problem = load_problem(source(formula, unit, step={"same_as": "0"}))
        assert not unit_doubts(problem), formula
        case = problem.first
        values = {name: [size * case.units[name].factor] for name, (size, _) in GIVENS.items()}
        found = evaluate_steps(case, {name: np.array(value) for name, value in values.items()})["x"]
        assert found[0] / case.units["x"].factor == pytest.approx(key), formula


@pytest.mark.parametrize(
    ("unit", "formula", "said"),
    [
        ("Hz", "v/r", "as with a wavelength"),
        ("m", "v/f", "as with a wavelength"),
        ("m/s", "nm*r", "For turns a minute, use rpm"),
        ("s", "1/(zeta*f)", "already in rad/s"),
        ("1/s", "f", "already in rad/s"),
        ("m^3/s", "pi*r^2*r*n", "already in rad/s"),
        ("m/s", "w*r/1000", "seems to convert mm"),
        ("kW", "m*v^2*w/1000", "seems to convert kW"),
        ("Hz", "50", 'For Hz, add "Hz"'),
        ("N", "9.81*m", "does not come out in N"),
    ],
)
def test_what_may_be_meant_either_way_gets_a_warning(unit, formula, said):
    assert said in str(unit_doubts(load_problem(source(formula, unit)))[0])


def test_bank_check_and_solve_give_the_warning(tmp_path):
    path = tmp_path / "spring.yaml"
    path.write_text(MENDED.replace("unit: kg", "unit: g") + "require: [m < 30]\n")
    said = "require.1: in m < 30, 30 has no unit, so it is in SI"
    assert said in run("solve", path).output
    assert said in run("bank", "check", path, "--variants", 2).output


def test_the_bank_has_no_doubtful_unit():
    assert [
        doubt for name in problem_files() for doubt in unit_doubts(load_problem(find_problem(name)))
    ] == []


WHY = {"else": "No."}
ROTOR = {"kind": "rotor", "corrections": {"C": {"radius": "r"}}}
JOINT = {"kind": "hooke-joint", "shaft_angle": "20°", "angle": "beta", "speed": "n"}


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"formula": "w*r"}, "steps.x.is: w*r does not come out in rad/s"),
        ({"formula": "w + v"}, "w + v mixes rad/s with m/s"),
        ({"formula": "w*sin(r)"}, "sin(r) needs an angle or a pure number, but is given something in mm"),
        ({"formula": "w*exp(-t)"}, "needs an angle or a pure number"),
        ({"formula": "if(r > t, w, n)"}, "mixes mm with s"),
        ({"step": {"or": ["n", "v"]}}, "steps.x.or.2: v does not come out in rad/s"),
        ({"step": {"same_as": "20 m"}}, "steps.x.same_as: 20 m does not come out in rad/s"),
        ({"step": {"valid": "x < 50 mm"}}, "steps.x.valid: "),
        ({"step": {"exists": {"test": "w > 1 s", **WHY}}}, "steps.x.exists.test: "),
        ({"require": ["r > 10 deg"]}, "require.1: r > 10° mixes mm with deg"),
        ({"require": ["2*pi*f < 2*w"]}, "require.1: f is printed in Hz"),
        ({"require": ["k > 1000 N/m"]}, 'Here "m" is your value of that name. For the unit, write "(1 m)"'),
        ({"possible": [{"test": "m > r", **WHY}]}, "possible.1.test: "),
        (
            {"given": {"d": {"is": "2*r", "unit": "kg", "label": "d"}}},
            "given.d.is: 2*r does not come out in kg",
        ),
        (
            {"given": {"d": {"is": "1/T", "unit": "Hz", "label": "d"}}},
            "given.d.is: the formula must give rad/s",
        ),
        ({"given": {"r": {"one_of": ["50 kg"]}}}, "given.r.one_of.1: "),
        ({"given": {"r": {"one_of": None, "from": "4 s", "to": "9", "step": "1"}}}, "given.r.from: "),
        ({"given": {"f": {"unit": "cycles/s"}}}, "turns and cycles are written rev, rev/s, Hz or rpm"),
        ({"ask": {"within": "2 mm"}}, '"within" is not in the same kind of unit'),
        ({"ask": {"floor": "2 mm"}}, "ask.x.floor: "),
        ({"tolerance": "2 mm"}, "should be a percentage"),
        ({"ask": {"symbols": ["f"], "vary": ["f"]}, "formula": "f"}, "ask.x.symbols: f is in Hz"),
        ({"machine": JOINT | {"speed": "v"}}, "machine.1.speed: cannot be in m/s"),
        ({"machine": JOINT | {"speed": "2*pi*f"}}, "machine.1.speed: f is printed in Hz"),
        ({"machine": [JOINT, JOINT | {"angle": "output.speed"}]}, "machine.2.angle: cannot be in rad/s"),
        (
            {"machine": ROTOR | {"masses": {"A": {"mass": "m*r", "radius": "r", "angle": "0"}}}},
            "machine.1.masses.A.mass: cannot be in kg*m",
        ),
        (
            {"formula": "[N, N]", "unit": "", "ask": {"conditions": {"c": {"test": "x[1]*r < t", **WHY}}}},
            "ask.x.conditions.c.test: ",
        ),
    ],
)
def test_a_unit_is_checked_wherever_a_problem_can_have_one(changes, said):
    assert said in refusal(source(**changes))


@pytest.mark.parametrize(
    "test",
    [
        "min(r, w, t) > 0",
        "r > 0",
        "r != t",
        "ln(v*t) > ln(r)",
        "r*beta > 10 mm",
        "beta < 2*pi",
        "9.81*m > k*r/9",
    ],
)
def test_a_test_that_is_right_is_not_refused(test):
    assert key_of(source(require=[test])) == 20


def test_a_product_is_accepted_in_its_own_dimension_and_no_other():
    dice = random.Random(1)
    for _ in range(25):
        a, b, c = (dice.randint(1, 3) for _ in range(3))
        formula = f"r^{a}*m^{b}/t^{c}"
        assert key_of(source(formula, f"m^{a}*kg^{b}/s^{c}")) == pytest.approx(0.05**a * 10**b / 3**c)
        other = dice.choice([f"m^{a + 1}*kg^{b}/s^{c}", f"m^{a}*kg^{b + 1}/s^{c}", f"m^{a}*kg^{b}*s^{c}"])
        assert "does not come out in" in refusal(source(formula, other))


@pytest.mark.parametrize("unit", ["deg", "rad", "rev"])
@pytest.mark.parametrize("extra", ["1 rev", "-1 rev", "3 rev"])
def test_an_angle_turned_must_agree_in_its_whole_turns(unit, extra):
    assert "routes disagree" in refusal(source("w*T/2", unit, step={"same_as": f"w*T/2 + {extra}"}))


def test_only_a_direction_may_differ_by_whole_turns():
    turned = {"same_as": "beta + 1 rev"}
    assert key_of(source("beta", "deg", turned, {"kind": "direction"})) == pytest.approx(90)
    # A machine knows only where its shaft is: enough for −270°, but not for 450°.
    by_machine = {"same_as": "output.angle"}
    assert key_of(source("beta - 1 rev", "deg", by_machine, machine=JOINT)) == pytest.approx(-270)
    assert "routes disagree" in refusal(source("beta + 1 rev", "deg", by_machine, machine=JOINT))


def test_a_direction_that_the_assignment_leaves_out_is_still_one():
    whole = source("beta", "deg", {"same_as": "beta + 1 rev"}, {"kind": "direction"})
    whole = whole.patched(
        {"steps": {"y": {"is": "N", "same_as": "N"}}, "ask": {"y": {"label": "y", "kind": "integer"}}}
    )
    problem = load_problem(whole.patched({"changes": {"ask": {"x": None}}}))
    assert draw_variants(problem, [b"seed"]).variants[0].keys == {"y": 12}


@pytest.mark.parametrize(
    ("setting", "hertz"), [("5", 5), ("5 Hz", 5), ("300 rpm", 5), ("0.005 kHz", 5), ("20 rad/s", 20 / TAU)]
)
def test_a_frequency_is_set_in_any_unit_of_its_kind(tmp_path, setting, hertz):
    (tmp_path / "p.yaml").write_text(json.dumps(source("1 rev/f", "s").data))
    solved = json.loads(run("solve", tmp_path / "p.yaml", "--set", f"f={setting}", "--json").stdout)
    assert solved["answers"]["x"]["value"] == pytest.approx(1 / hertz)


@pytest.mark.parametrize("setting", ["f=5 s", "f=5 m/s", "r=5 rpm", "N=5 mm", "beta=5 kg"])
def test_a_setting_in_another_kind_of_unit_is_refused(tmp_path, setting):
    (tmp_path / "p.yaml").write_text(json.dumps(source().data))
    assert setting in run("solve", tmp_path / "p.yaml", "--set", setting, status=1).output


@pytest.mark.parametrize(
    ("formula", "unit", "working"),
    [
        ("w", "Hz", "20·1/(2 π) Hz"),
        ("f", "rad/s", "5·2π rad/s"),
        ("m*f^2", "N/m", "10 kg·(31.416 rad/s)^2"),
        ("1 rev/f", "s", "(1 rev)/(5 Hz)"),
    ],
)
def test_the_worked_solution_shows_where_the_two_pi_goes(tmp_path, formula, unit, working):
    (tmp_path / "p.yaml").write_text(json.dumps(source(formula, unit).data))
    assert working in run("bank", "show", tmp_path / "p.yaml", "--solution").output
