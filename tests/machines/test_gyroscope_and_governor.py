"""Gyroscopes against Euler's equations, and governors against the equilibrium of each of their members."""

import math

import numpy as np
import pytest

from tests.machines.spinning_and_shaking import refusal, solved

ROTOR = {"mass": "3 kg", "gyration": "0.1 m", "transverse_gyration": "0.12 m", "spin": "200 rad/s"}
AXIAL, TRANSVERSE = 3 * 0.1**2, 3 * 0.12**2


@pytest.mark.parametrize("axis", ["forward", "left", "up"])
def test_the_couple_and_the_bearings_forces_turn_the_angular_momentum(tmp_path, axis):
    motion = {
        "turn": {"speed": "12 m/s", "radius": "-8 m"},
        "pitch": {"amplitude": "0.2 rad", "period": "2 s"},
        "roll": {"amplitude": "-0.3 rad", "period": "5 s"},
    }
    bearings = {"A": "0.1 m", "B": "0.5 m"}
    found = solved(
        tmp_path, {"kind": "gyroscope", "rotor": ROTOR | {"axis": axis}, "bearings": bearings, **motion}
    )
    rate, along = (
        np.array([-0.3 * math.tau / 5, 0.2 * math.pi, -1.5]),
        np.eye(3)[["forward", "left", "up"].index(axis)],
    )
    momentum = TRANSVERSE * rate + ((AXIAL - TRANSVERSE) * (rate @ along) + AXIAL * 200) * along
    assert found["rotor.couple"] == pytest.approx(np.cross(rate, momentum), abs=1e-12)
    assert found["A.force"] + found["B.force"] == pytest.approx([0, -3 * 18, 3 * 9.81], abs=1e-12)
    assert np.cross(along, 0.1 * found["A.force"] + 0.5 * found["B.force"]) == pytest.approx(
        found["rotor.couple"], abs=1e-12
    )
    assert found["pitch.greatest_acceleration"] == pytest.approx(0.2 * math.pi**2)


@pytest.mark.parametrize("tilt", [-0.9, 0.4, 1.2])
def test_a_tilted_top_has_the_slow_root_of_its_equation(tmp_path, tilt):
    pivot = {"arm": "0.25 m", "tilt": f"{tilt} rad", "counterweight": "1 kg", "counter_arm": "0.2 m"}
    found = solved(tmp_path, {"kind": "gyroscope", "rotor": ROTOR, "pivot": pivot})
    about_pivot = TRANSVERSE + 3 * 0.25**2 + 0.2**2
    roots = np.roots([(AXIAL - about_pivot) * math.sin(tilt), AXIAL * 200, -9.81 * (3 * 0.25 - 0.2)])
    assert found["pivot.precession"] == pytest.approx(min(roots, key=abs))


def test_a_gimbal_tilts_until_its_spring_gives_the_couple(tmp_path):
    found = solved(
        tmp_path, {"kind": "gyroscope", "rotor": ROTOR, "yaw": "-2 rad/s", "gimbal": {"stiffness": "15"}}
    )
    tilt = found["gimbal.angle"]
    assert 15 * tilt == pytest.approx(
        (-2 * AXIAL * 200 + (AXIAL - TRANSVERSE) * 4 * math.sin(tilt)) * math.cos(tilt)
    )
    assert found["gimbal.small_angle"] == pytest.approx(-0.8)


@pytest.mark.parametrize("seed", range(5))
def test_each_member_of_a_porter_governor_is_in_equilibrium(tmp_path, seed):
    dice = np.random.default_rng(seed)
    (arm, link), (top, foot) = dice.uniform(0.25, 0.4, 2), dice.uniform(-0.04, 0.06, 2)
    radius, ball, sleeve = dice.uniform([0.1, 1, 5], [0.2, 6, 40])
    bars = {
        "arms": {"length": f"{arm}", "offset": f"{top}"},
        "links": {"length": f"{link}", "offset": f"{foot}"},
    }
    loads = {"ball": f"{ball}", "balls": "3", "sleeve": f"{sleeve}", "friction": "12 N"}
    found = solved(tmp_path, {"kind": "governor", "radii": {"at": f"{radius}"}, **bars, **loads})
    alpha, beta = math.asin((radius - top) / arm), math.asin((radius - foot) / link)
    # The unknowns are the two tensions and the square of the speed.
    members = [
        [math.sin(alpha), math.sin(beta), -ball * radius],
        [math.cos(alpha), -math.cos(beta), 0],
        [0, 3 * math.cos(beta), 0],
    ]
    for name, drag in (("speed", 0), ("rising_speed", 12), ("falling_speed", -12)):
        square = np.linalg.solve(members, [0, ball * 9.81, sleeve * 9.81 + drag])[2]
        assert found[f"at.{name}"] == pytest.approx(math.sqrt(square))
    assert found["at.height"] == pytest.approx(radius / math.tan(alpha))


HARTNELL = {
    "kind": "governor",
    "arms": {"length": "0.12 m", "offset": "0.1 m"},
    "sleeve_arms": "0.08 m",
    "ball": "2 kg",
    "spring": {"force": "500 N", "stiffness": "9 kN/m"},
    "radii": {"low": "0.07 m", "high": "0.16 m"},
}


def test_a_bell_crank_balances_with_the_weight_of_its_ball(tmp_path):
    found, lean = solved(tmp_path, HARTNELL), math.asin(0.5)
    outward = 2 * 0.16 * found["high.speed"] ** 2 * math.cos(lean) + 2 * 9.81 * math.sin(lean)
    assert 0.12 * outward == pytest.approx((500 + 9000 * 0.06) / 2 * 0.08 * math.cos(lean))
    assert "unstable" in str(found.notes[0])


GYROSCOPE = {"kind": "gyroscope", "rotor": ROTOR}


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (HARTNELL | {"radii": {"wide": "0.3 m"}}, 'cannot hold the balls at the radius "wide"'),
        (
            HARTNELL | {"spring": {"force": "0", "stiffness": "0"}},
            'no speed holds the balls at the radius "high"',
        ),
        (HARTNELL | {"links": {"length": "1 m"}}, 'either "links" or "sleeve_arms"'),
        (GYROSCOPE, "or the carrier's motion"),
        (GYROSCOPE | {"pivot": {"arm": "2 m", "tilt": "1 rad"}}, "spins too slowly"),
        (GYROSCOPE | {"yaw": "1 rpm", "bearings": {"A": "1 m"}}, 'two "bearings"'),
        (
            GYROSCOPE | {"yaw": "1 rpm", "rotor": ROTOR | {"transverse_gyration": "1 mm"}},
            "half its axial inertia",
        ),
    ],
)
def test_a_machine_that_cannot_be_is_refused(tmp_path, data, said):
    assert said in refusal(tmp_path, data)
