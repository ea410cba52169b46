import numpy as np
import pytest
from pytest import approx

from tests.machines.gears_and_rotors import ROTORS, rotor, rotor_givens, solve
from tests.worked import CASES

PLAIN = {"m1": 2, "r1": 1, "angle1": 0, "z1": 1, "m2": 3, "r2": 1, "angle2": 1, "z2": 2}
PLAIN |= {"r3": 1, "z3": 0, "r4": 1, "z4": 3}


def found(solved, name):
    return solved.outputs[f"{name}.unbalance"] * np.exp(1j * solved.outputs[f"{name}.angle"])


def unbalance(given, number):
    return given[f"m{number}"] * given[f"r{number}"] * np.exp(1j * given[f"angle{number}"])


def test_worked_example():
    case = CASES["rotor-two-plane-balance"]
    given, expect = (
        {name: entry["value"] for name, entry in case[part].items()} for part in ("given", "expect")
    )
    values = {"r1": 1, "r2": 1, "z3": given["plane_3"], "z4": given["plane_4"]}
    values |= dict.fromkeys(("r3", "r4"), given["correction_radius"])
    for number, (mass, angle, z) in enumerate(
        zip(given["unbalance"], given["angle"], given["axial"], strict=True), 1
    ):
        values |= {f"m{number}": mass, f"angle{number}": np.radians(angle), f"z{number}": z}
    solved = solve(rotor("two-plane"), **values)
    for n in (3, 4):
        assert solved.outputs[f"plane{n}.mass"] == approx(expect[f"mass_{n}"], rel=1e-10)
        assert np.degrees(solved.outputs[f"plane{n}.angle"]) == approx(expect[f"angle_{n}"], rel=1e-10)
        assert found(solved, f"plane{n}") == approx(complex(*expect[f"unbalance_{n}"]), rel=1e-10)


def test_two_planes_agree_with_moments_about_each_plane():
    given = rotor_givens(500)
    given["z3"] = np.array([0.05])
    solved = solve(rotor("two-plane"), **given)
    assert not solved.faults
    for own, other in ((3, 4), (4, 3)):
        arm = {n: given[f"z{n}"] - given[f"z{other}"] for n in (1, 2, own)}
        moment = unbalance(given, 1) * arm[1] + unbalance(given, 2) * arm[2]
        assert found(solved, f"plane{own}") == approx(-moment / arm[own], rel=1e-9)
        angle = solved.outputs[f"plane{own}.angle"]
        assert ((angle >= 0) & (angle < 2 * np.pi)).all()


def test_one_plane_cancels_the_sum_of_any_number_of_masses():
    given = rotor_givens(100)
    third = (given["m1"] + given["m2"]) * given["r4"] * np.exp(1j * (given["angle1"] + np.radians(20)))
    total = unbalance(given, 1) + unbalance(given, 2) + third
    solved = solve(rotor("disc"), **given)
    assert found(solved, "added") == approx(-total)
    assert solved.outputs["added.mass"] == approx(abs(total) / given["r3"])


def test_a_plane_that_needs_no_mass_has_no_angle():
    solved = solve(rotor("two-plane"), **PLAIN | {"m1": 6, "angle2": [np.pi, 1]})
    assert solved.outputs["plane4.mass"][0] == 0
    assert np.isnan(solved.outputs["plane4.angle"]).tolist() == [True, False]
    assert solved.near_singular.tolist() == [True, False]
    assert not solved.faults


def test_a_correction_along_x_is_at_zero_not_a_full_turn():
    solved = solve(rotor("two-plane"), **PLAIN | {"angle1": [np.pi, -np.pi], "angle2": [np.pi, -np.pi]})
    assert solved.outputs["plane3.angle"].tolist() == [0, 0]


@pytest.mark.parametrize(
    ("name", "value", "fault"),
    [
        ("z4", 0, "coincide"),
        ("r3", 0, 'radius of "plane3"'),
        ("r1", -1, 'radius of "mass1"'),
        ("m2", -1, "negative"),
        ("z4", np.nan, "not a number"),
        ("angle1", np.inf, "not a number"),
    ],
)
def test_a_fault_spoils_only_its_own_variant(name, value, fault):
    solved = solve(rotor("two-plane"), **PLAIN | {name: [PLAIN[name], value]})
    assert list(solved.faults) == [1]
    assert fault in solved.faults[1].say("en")
    assert np.isfinite(solved.outputs["plane3.mass"]).tolist() == [True, False]


def test_a_batch_may_be_all_faults():
    assert list(solve(rotor("two-plane"), **PLAIN | {"z4": 0}).faults) == [0]


@pytest.mark.parametrize(
    ("corrections", "advice"),
    [
        ({}, "one correction plane"),
        ({"mass1": {"radius": "1", "z": "0"}}, "names both"),
        (ROTORS["two-plane"]["corrections"] | {"plane4": {"radius": "1"}}, 'give "plane4" its `z`'),
        ({"other": {"radius": "1", "z": "0"}}, '"plane3" is not among the corrections'),
    ],
)
def test_an_inconsistent_rotor_is_refused_with_advice(corrections, advice):
    with pytest.raises(ValueError, match=advice):
        rotor("two-plane", corrections=corrections)
