"""Every field of every kind of machine says what it measures, and is held to it."""

import copy
import json
import math
import random
from functools import reduce
from operator import getitem
from typing import Annotated, get_args, get_origin

import numpy as np
import pytest
from pydantic import BaseModel

from grader.bank.dimensions import _with_rescaled_units
from grader.files.yaml import read_yaml
from grader.machines.formula import Formula
from grader.machines.quantities import Takes
from grader.machines.registry import KINDS, spec_of
from grader.machines.spec import VARIES
from grader.machines.unit_check import formulas_in
from grader.messages.errors import GraderError
from grader.notation.units import parse_unit
from grader.workflows.analyze.solve_file import solve_file
from tests.helpers import ROOT, run

EXAMPLES = {path.stem: path for path in sorted((ROOT / "docs/examples").glob("*.yaml"))}
RPM = math.pi / 30
PAIR = {"kind": "spur-pair", "module": "10 mm", "teeth": ["20", "50"]}
JOINT = {"kind": "hooke-joint", "shaft_angle": "20 deg", "angle": "0", "speed": "500 rpm"}
NEXT_JOINT = JOINT | {"angle": "output.angle", "speed": "output.speed", "acceleration": "output.acceleration"}
CRANK = {
    "kind": "linkage",
    "ground": {"O": "[0, 0]"},
    "links": {"crank": {"points": ["O", "A"], "length": "1 m"}},
    "drivers": {"motor": {"link": "crank", "angle": "0"}},
}


@pytest.fixture
def solved(tmp_path):
    def solve(data):
        (tmp_path / "m.yaml").write_text(json.dumps(data))
        return solve_file(tmp_path / "m.yaml", "en")[-1]

    return solve


@pytest.fixture
def refusal(solved):
    def refuse(data):
        with pytest.raises(GraderError) as error:
            solved(data)
        return str(error.value.message)

    return refuse


def formula_fields(kind, marks=(), name=""):
    """Each place in a type where a formula can be written, with the marks that it has."""
    if get_origin(kind) is Annotated:
        yield from formula_fields(get_args(kind)[0], (*marks, *get_args(kind)[1:]), name)
    elif kind is Formula:
        yield name, marks
    elif isinstance(kind, type) and issubclass(kind, BaseModel):
        for key, info in kind.model_fields.items():
            yield from formula_fields(info.annotation, info.metadata, f"{kind.__name__}.{key}")
    else:
        for member in get_args(kind):
            yield from formula_fields(member, marks, name)


@pytest.mark.parametrize("kind", KINDS)
def test_every_formula_of_every_kind_says_what_it_measures(kind):
    fields = list(formula_fields(spec_of(kind)))
    assert fields
    assert [name for name, marks in fields if not any(isinstance(mark, Takes) for mark in marks)] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_field_of_an_example_refuses_a_pressure(name, refusal):
    data, (machine,) = read_yaml(EXAMPLES[name]).data, solve_file(EXAMPLES[name], "en")
    assert not machine.notes
    for place, formula in formulas_in(machine.spec):
        changed = copy.deepcopy(data)
        wrong = "W" if formula.takes == ("MPa",) else "Pa"
        reduce(getitem, place[:-1], changed)[place[-1]] = f"2*5 {wrong}" if formula.takes else "[1 m, 5 Pa]"
        keys = ".".join(str(key + 1 if isinstance(key, int) else key) for key in place)
        said = refusal(changed)
        assert f"{keys}: cannot be in {wrong}" in said or f"{keys}: [1 m, 5 Pa] mixes" in said


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_output_scales_as_its_unit_says(name):
    """Measuring lengths, masses and times in other units must only rescale each output."""

    def scale(unit):
        return math.prod(size**power for size, power in zip((2, 3, 5), unit.dimension, strict=False))

    def rescaled(part):
        if isinstance(part, Formula):
            return Formula(part.text, _with_rescaled_units(part.tree))
        if isinstance(part, BaseModel):
            return part.model_copy(update={key: rescaled(member) for key, member in part if key != "figure"})
        if isinstance(part, dict):
            return {key: rescaled(member) for key, member in part.items()}
        return type(part)(map(rescaled, part)) if isinstance(part, list | tuple) else part

    (machine,) = solve_file(EXAMPLES[name], "en")
    values = {
        key: value * scale(machine.scene.units.get(key) or parse_unit(key))
        for key, value in machine.scene.values.maps[0].items()
    }
    other = rescaled(machine.spec).solve(values, 1).outputs
    for output in machine.solved.outputs:
        unit = machine.spec.output_unit(output)
        assert unit is not None, output
        if unit != VARIES and not output.startswith("equations.") and np.isfinite(machine[output]).all():
            expected = machine[output] * scale(parse_unit(unit))
            assert other[output][..., 0] == pytest.approx(expected, rel=1e-5, abs=1e-7), output


@pytest.mark.parametrize(
    "addendum", ["10 mm", "10 rpm", "10 deg", "0.5*20 mm", "h", "0.8*h", "h + 1 mm", "sqrt(h*h)", "-(-h)"]
)
def test_an_addendum_is_in_modules(addendum, refusal):
    said = refusal(PAIR | {"values": {"h": "10 mm"}, "addendum": addendum})
    assert "addendum: cannot be in" in said
    assert "Give it in modules" in said


@pytest.mark.parametrize("addendum", ["1", "10 mm/(10 mm)", "h/h", "whole"])
def test_an_addendum_with_no_unit_gives_the_textbook_contact_ratio(addendum, solved):
    angle = math.radians(20)
    path = sum(
        math.sqrt((r + 10) ** 2 - (r * math.cos(angle)) ** 2) - r * math.sin(angle) for r in (100, 250)
    )
    pair = solved(PAIR | {"values": {"h": "10 mm", "whole": "100%"}, "addendum": addendum})
    assert pair["pair.contact_ratio"] == pytest.approx(path / (10 * math.pi * math.cos(angle)))
    assert not pair.notes


@pytest.mark.parametrize(
    "torque",
    [
        "0.7*50 N*m",
        "50 N*m*0.7",
        "70 N*m/2",
        "-0.7*-50 N*m",
        "k*50 N*m",
        "rated",
        "5 N*m + 2*15000 N*mm",
        "50 N*0.7 m",
    ],
)
def test_a_unit_of_several_factors_may_follow_a_product(torque, solved):
    values = {"k": "0.7", "rated": "0.7*50 N*m"}
    crank = solved(CRANK | {"values": values, "loads": [{"link": "crank", "torque": torque}]})
    assert crank["motor.effort"] == pytest.approx(-35)
    assert not crank.notes


@pytest.mark.parametrize(
    ("torque", "noted"),
    [("0.7*weight", True), ("9.81*2 kg*0.5 m", True), ("arm*weight", True), ("35", False)],
)
def test_a_bare_number_may_stand_for_a_quantity_in_si(torque, noted, solved):
    crank = solved(
        CRANK | {"values": {"weight": "50 N", "arm": "0.7"}, "loads": [{"link": "crank", "torque": torque}]}
    )
    assert crank["motor.effort"] == pytest.approx(-9.81 if "kg" in torque else -35)
    assert ["unless a number in it is a quantity in SI" in str(note) for note in crank.notes] == [
        True
    ] * noted


POINT = {"kind": "frames", "points": {"P": {"at": "[1 m, 0]"}}}
TRAIN = read_yaml(EXAMPLES["gear-train"]).data


def motor(**keys):
    return CRANK | {"drivers": {"motor": {"link": "crank", "angle": "0", **keys}}}


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (motor(acceleration="2 m/s^2"), "acceleration: cannot be in m/s^2"),
        (motor(angle="30 deg + 5 mm"), "mixes deg with mm"),
        (motor(speed="2*pi*5 Hz"), "speed: 5 Hz is printed in Hz"),
        (motor(speed="2*pi*n/60") | {"values": {"n": "300 rpm"}}, "speed: n is printed in rpm"),
        (motor(speed="w") | {"values": {"f": "5 Hz", "w": "2*pi*f"}}, "values.w: f is printed in Hz"),
        (motor(speed="v") | {"values": {"r": "5 mm", "v": "r*2 rad/s"}}, "speed: cannot be in m/s"),
        (CRANK | {"values": {"r": "5 mm + 2 kg"}}, "values.r: "),
        (CRANK | {"values": {"p": "[5 mm, 2 kg]"}, "ground": {"O": "p"}}, "ground.O: cannot be in kg"),
        (CRANK | {"ground": {"O": "polar(5 mm, 2 mm)"}}, "needs an angle"),
        (
            CRANK | {"values": {"m": "2 mm"}, "loads": [{"link": "crank", "torque": "0.7*50 N*m"}]},
            "could be a unit",
        ),
        (CRANK | {"figure": {"discs": {"crank": {"radius": "5 kg"}}}}, "radius: cannot be in kg"),
        (CRANK | {"figure": {"axes": ["1 s", "0"]}}, "figure.axes: cannot be in s"),
        (
            CRANK
            | {"equations": {"coordinates": {"x": "A.position.x"}, "constraints": ["A.position.x - 1 s"]}},
            "mixes",
        ),
        (JOINT | {"acceleration": "2 m/s^2"}, "acceleration: cannot be in m/s^2"),
        ({"machine": [JOINT, NEXT_JOINT | {"speed": "output.angle"}]}, "speed: cannot be in rad"),
        (POINT | {"points": {"P": {"path": "[2 m*t, 0]", "time": "1 s"}}}, "path: cannot be in m*s"),
        (POINT | {"points": {"P": {"path": "[t, 0]", "time": "1 m"}}}, "time: cannot be in m"),
        (POINT | {"figure": {"circles": [{"radius": "5 rpm"}]}}, "radius: cannot be in rpm"),
        (TRAIN | {"figure": {"working": {"unit": "mm"}}}, "working.unit: cannot be in mm"),
        (TRAIN | {"figure": {"working": {"unit": "rev"}}}, "working.unit: cannot be in rev"),
    ],
)
def test_a_wrong_unit_is_refused_at_its_place(data, said, refusal):
    assert said in refusal(data)


@pytest.mark.parametrize("path", ["[3*t^2, sin(0*t)]", "[3 m/s^2*t^2, 0]"])
def test_a_path_may_have_bare_coefficients(path, solved):
    point = solved(POINT | {"points": {"P": {"path": path, "time": "2 s"}}})
    assert point["P.velocity"] == pytest.approx([12, 0, 0])


def test_two_joints_in_phase_multiply_their_ripples(tmp_path):
    (tmp_path / "m.yaml").write_text(json.dumps({"machine": [JOINT, NEXT_JOINT]}))
    outputs = json.loads(run("analyze", tmp_path / "m.yaml", "--json").stdout)[1]["outputs"]
    assert outputs["output.least_speed"] / RPM == pytest.approx(441.5, abs=0.05)
    assert outputs["output.greatest_speed"] / RPM == pytest.approx(500 / math.cos(math.radians(20)) ** 2)


def test_two_equal_joints_a_quarter_turn_apart_keep_the_speed(solved):
    second = JOINT | {"angle": "output.angle + 90 deg", "speed": "output.speed"}
    joint = solved({"machine": [JOINT | {"angle": "25 deg"}, second]})
    speeds = [joint[f"output.{name}"] / RPM for name in ("speed", "least_speed", "greatest_speed")]
    assert speeds == pytest.approx([500] * 3)
    assert [joint["output.acceleration"], joint["output.fluctuation"]] == pytest.approx([0, 0], abs=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_joints_in_series_agree_with_turning_them_step_by_step(seed, solved):
    dice, machines = random.Random(seed), [JOINT | {"name": "j0", "angle": "37 deg"}]
    turn = np.linspace(0, 2 * np.pi, 20_001)
    angle = np.unwrap(np.arctan2(np.sin(turn), np.cos(turn) * math.cos(math.radians(20))))
    for n in range(1, 2 + seed % 3):
        bend, phase, sense = dice.uniform(0.1, 0.7), dice.uniform(-3, 3), dice.choice([1, -1])
        driven = {"angle": f"{sense}*j{n - 1}.angle + {phase}", "speed": f"{sense}*j{n - 1}.speed"}
        machines.append(JOINT | {"name": f"j{n}", "shaft_angle": f"{bend} rad", **driven})
        angle = np.unwrap(
            np.arctan2(np.sin(sense * angle + phase), np.cos(sense * angle + phase) * math.cos(bend))
        )
    speeds, joint = np.abs(500 * RPM * np.diff(angle) / np.diff(turn)), solved({"machine": machines})
    found = [joint[f"j{n}.{name}"] for name in ("least_speed", "greatest_speed", "fluctuation")]
    assert found == pytest.approx([speeds.min(), speeds.max(), np.ptp(speeds) / speeds.mean()], rel=1e-5)
    assert math.sin(joint[f"j{n}.fastest_at"] - angle[speeds.argmax()]) == pytest.approx(0, abs=2e-3)


def test_an_unsteady_input_that_cannot_be_followed_is_said(solved):
    geared = solved({"machine": [JOINT, JOINT | {"angle": "2*output.angle", "speed": "2*output.speed"}]})
    assert np.isnan(geared["output.least_speed"])
    assert "the input is unsteady" in str(geared.notes[0])
    cranked = solved({"machine": [motor(speed="5 rad/s"), JOINT | {"speed": "crank.omega"}]})
    assert "only if crank.omega stays constant" in str(cranked.notes[0])
    third = solved({"machine": [JOINT, NEXT_JOINT, NEXT_JOINT]})
    assert "is taken from machine 1, though machine 2 has it too" in str(third.notes[0])
