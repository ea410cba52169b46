"""Racks, profile shift, helices, sliding and tooth forces of a `spur-pair`."""

import math

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from grader.drawing.scene import Scene
from grader.machines.spur_pair.figure.outline import half_tooth
from grader.machines.spur_pair.figure.renderer import draw_spur_pair
from grader.machines.spur_pair.spec import SpurPairSpec
from tests.machines.gears_and_rotors import solve

DEG = math.pi / 180


def pair(**keys):
    return SpurPairSpec.model_validate({"kind": "spur-pair", "module": "3 mm", "teeth": ["12", "60"]} | keys)


def outputs(**keys):
    solved = pair(**keys).solve({}, 1)
    assert not solved.faults
    return {name: value[..., 0] for name, value in solved.outputs.items()}


def inv(angle):
    return np.tan(angle) - angle


@pytest.mark.parametrize("distance", [{}, {"centre_distance": "125 mm"}])
def test_the_shifted_helical_pair_of_khk(distance):
    """KHK Gear Technical Reference, table 4.9, as public files quote it."""
    found = outputs(shift=["0.09809", "0"], helix_angle="30 deg", shorten_tips="true", **distance)
    assert found["pair.transverse_pressure_angle"] / DEG == approx(22.79588, abs=5e-6)
    assert found["pair.working_pressure_angle"] / DEG == approx(23.1126, abs=5e-5)
    assert found["pair.shift_sum"] == approx(0.09809, abs=1e-5)
    sizes = [found["pair.centre_distance"], 2 * found["driven.tip_radius"], 2 * found["driven.root_radius"]]
    assert sizes == approx([0.125, 0.213842, 0.200346], abs=5e-7)
    assert found["pair.clearance"] == approx(0.00075, abs=5e-8)


def test_the_addenda_that_use_half_of_each_path():
    """Khurmi and Gupta, Theory of Machines, example 12.8: 16.2 and 6.5 mm give a path of 51.3 and an arc of 54.6."""
    found = outputs(
        module="10 mm", teeth=["20", "40"], addendum=["1.622966", "0.647518"], dedendum=["1", "2"]
    )
    for side in ("approach", "recess"):
        assert found[f"pair.{side}_length"] == approx(found[f"pair.greatest_{side}"] / 2, rel=1e-6)
    assert [found["pair.path_of_contact"], found["pair.arc_of_action"]] == approx([0.05130302, 0.05459554])


@pytest.fixture(scope="module")
def drawn():
    rng = np.random.default_rng(3)
    givens = {
        "z1": rng.integers(14, 40, 40),
        "z2": rng.integers(20, 120, 40),
        "b": rng.uniform(-0.7, 0.7, 40),
    }
    givens |= {
        "x1": rng.uniform(0, 0.6, 40),
        "x2": rng.uniform(-0.3, 0.5, 40),
        "a": rng.uniform(0.3, 0.45, 40),
    }
    keys = {"teeth": ["z1", "z2"], "shift": ["x1", "x2"], "pressure_angle": "a", "helix_angle": "b"}
    solved = solve(pair(**keys, face_width="30 mm", speed="50 rad/s", power="2 kW"), **givens)
    assert not solved.faults
    return givens, solved


def test_random_pairs_against_the_handbook_formulas(drawn):
    (z1, z2, b, x1, x2, a), found = drawn[0].values(), drawn[1].outputs
    transverse, working = np.arctan(np.tan(a) / np.cos(b)), found["pair.working_pressure_angle"]
    assert inv(working) == approx(inv(transverse) + 2 * np.tan(a) * (x1 + x2) / (z1 + z2), rel=1e-9)
    assert found["pair.shift_sum"] == approx(x1 + x2) and not found["pair.backlash"].any()
    assert found["driver.pitch_thickness"] == approx(0.003 / np.cos(b) * (np.pi / 2 + 2 * x1 * np.tan(a)))
    assert found["driver.least_shift"] == approx(1 - z1 * np.sin(transverse) ** 2 / (2 * np.cos(b)))
    assert found["driven.virtual_teeth"] == approx(z2 / np.cos(b) ** 3)
    assert found["pair.overlap_ratio"] == approx(10 * np.abs(np.sin(b)) / np.pi)
    assert found["pair.approach_sliding"] == approx(50 * (1 + z1 / z2) * found["pair.approach_length"])
    assert found["pair.normal_force"] == approx(40 / (0.0015 * z1 / np.cos(b) * np.cos(a) * np.cos(b)))
    assert found["driver.force"][2] == approx(40 * np.sin(b) / (0.0015 * z1))
    assert found["driven.torque"] * found["driven.speed"] == approx(2000)


def test_the_teeth_are_what_sweeping_the_cutter_leaves(drawn):
    wheel = drawn[1].model.driven
    radii = np.linspace(wheel.pitch_radius, wheel.tip_radius, 4)
    for index in range(10):
        swept = 2 * radii[:, index] * half_tooth(wheel, index, radii[:, index])
        assert swept == approx(wheel.thickness(radii)[:, index], abs=2e-6)


@pytest.mark.parametrize("ratio", [1, 2, 5])
def test_the_least_pinion_is_the_first_that_does_not_interfere(ratio):
    teeth = np.arange(8, 40)
    found = solve(pair(teeth=["z", f"{ratio}*z"], pressure_angle="17 deg"), z=teeth).outputs
    assert set(found["pair.least_pinion"]) == {teeth[found["pair.interference"] == 0].min()}


def test_a_rack_is_the_limit_of_a_large_wheel():
    keys = {"speed": "10 rad/s", "torque": "50", "helix_angle": "12 deg"}
    rack = outputs(teeth="20", rack="true", shift="0.3", centre_distance="32 mm", **keys)
    further = 0.032 + 0.0015 * 10**7 / math.cos(12 * DEG)
    wheel = outputs(teeth=["20", str(10**7)], shift=["0.3", "0"], centre_distance=repr(further), **keys)
    wheel["pair.greatest_addendum"] = wheel["driven.greatest_addendum"]
    for name in rack.keys() - {"rack.centre_distance", "driver.greatest_addendum"}:
        assert rack[name] == approx(wheel[name.replace("rack", "pair")], rel=1e-4), name


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"shift": ["-0.9", "-0.9"]}, "so negative"),
        ({"shift": ["0.5", "0.5"], "centre_distance": "109 mm"}, "too small for these shifts"),
        ({"helix_angle": "90 deg"}, "helix"),
        ({"face_width": "0"}, "face width"),
        ({"speed": "0", "power": "1 kW"}, "greater than zero"),
    ],
)
def test_impossible_numbers_are_a_fault(keys, fault):
    assert fault in pair(**keys).solve({}, 1).faults[0].say("en")


@pytest.mark.parametrize("keys", [{"rack": "true"}, {"shift": "0.3"}, {"power": "1 kW"}])
def test_keys_that_do_not_go_together_are_refused(keys):
    with pytest.raises(ValidationError, match="`"):
        pair(**keys)


@pytest.mark.parametrize("view", ["circles", "teeth", "shift", "helix"])
@pytest.mark.parametrize(
    "keys", [{}, {"teeth": ["40", "17"], "shift": ["-0.2", "0.5"], "helix_angle": "-50 deg"}]
)
def test_every_view_draws_cleanly(view, keys):
    spec = pair(**{"teeth": ["20", "50"]} | keys, figure={"caption": "-", "alt": "-", "view": view})
    assert not draw_spur_pair(spec.figure, spec.solve({}, 1), Scene("es", 0, {}, {}, {})).flaws
