"""Flywheels, against published examples and a fine sum over the cycle."""

import math
from functools import partial

import numpy as np
import pytest

from tests.machines import drives
from tests.machines.drives import PUBLISHED, assert_published, filled

outputs, fault = partial(drives.outputs, "flywheel"), partial(drives.fault, "flywheel")


def test_a_load_of_straight_lines_over_three_turns():
    given = PUBLISHED["flywheel-trapezoid-load"]["given"]
    angles = ", ".join(f"{turns} rev" for turns in given["turns"])
    torques = ", ".join(torque.split()[0] for torque in given["torque"])
    text = f"load: {{angles: [{angles}], torques: [{torques}]}}\nspeed: <speed>\ninertia: <mass>*<gyration>^2"
    found = outputs(filled(text, "flywheel-trapezoid-load"))
    assert_published(
        "flywheel-trapezoid-load", power=found["flywheel.power"], fluctuation=found["flywheel.fluctuation"]
    )


def test_a_drive_and_a_load_that_both_vary():
    text = """
    drive: {constant: <T0>, harmonics: [{order: 2, sin: <drive_2>}]}
    load: {constant: <T0>, harmonics: [{order: 1, sin: <load_1>}]}
    speed: <speed>
    inertia: <mass>*<gyration>^2
    """
    found = outputs(filled(text, "flywheel-harmonic-torques"))
    asked = ("energy_swing", "fluctuation", "greatest_retardation")
    assert_published("flywheel-harmonic-torques", **{name: found[f"flywheel.{name}"] for name in asked})


def test_three_cylinders():
    text = (
        "drive: {constant: <T0>, harmonics: [{order: 3, sin: <drive_3>}]}\nspeed: <speed>\ninertia: <inertia>"
    )
    found = outputs(filled(text, "flywheel-three-cylinder"))
    assert_published(
        "flywheel-three-cylinder", power=found["flywheel.power"], fluctuation=found["flywheel.fluctuation"]
    )


def test_a_load_that_jumps():
    found = outputs("load: {angles: [0, 1, 1, 4], torques: [400, 400, 0, 0]}\nspeed: 10\nfluctuation: 0.1")
    expected = {
        "energy_swing": 300,
        "inertia": 30,
        "slowest_at": 1,
        "least_speed": 9.5,
        "greatest_retardation": 10,
    }
    assert {name: found[f"flywheel.{name}"] for name in expected} == pytest.approx(expected, rel=1e-12)


def test_any_torque_against_a_fine_sum():
    rng = np.random.default_rng(3)
    values = {name: rng.uniform(-100, 300, 12) for name in "abcde"} | {"at": rng.uniform(1, 6, 12)}
    text = """
    drive: {angles: [0, at, 7, 2 rev], torques: [a, b, c, a], harmonics: [{order: 0.5, sin: d}, {order: 3, cos: e}]}
    speed: 100
    inertia: 2
    """
    found = outputs(text, **values)
    angles = np.linspace(0, 4 * math.pi, 40001)
    for row, (a, b, c, d, e, at) in enumerate(zip(*values.values(), strict=True)):
        torque = (
            np.interp(angles, [0, at, 7, 4 * math.pi], [a, b, c, a])
            + d * np.sin(angles / 2)
            + e * np.cos(3 * angles)
        )
        net = torque - np.trapezoid(torque, angles) / (4 * math.pi)
        energy = np.append(0, np.cumsum(net[1:] + net[:-1]) * angles[1] / 2)
        assert found["flywheel.energy_swing"][row] == pytest.approx(np.ptp(energy), rel=1e-6)
        assert found["flywheel.fastest_at"][row] == pytest.approx(angles[energy.argmax()], abs=1e-3)
        assert found["flywheel.greatest_acceleration"][row] == pytest.approx(net.max() / 2, rel=1e-3)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("drive: {constant: 5}\nload: {constant: 6}\nspeed: 1", "different mean torques"),
        ("drive: {angles: [0, 2, 1], torques: [1, 2, 1]}\nspeed: 1", "must rise"),
        ("drive: {angles: [1, 2], torques: [1, 2]}\nspeed: 1", "must rise"),
        ("drive: {harmonics: [{order: 0.5, sin: 1}]}\nspeed: 1", "order 0.5 does not repeat"),
        ("drive: {harmonics: [{order: 1, sin: 9}]}\nspeed: 1\ninertia: 1", "the shaft stops"),
        ("drive: {harmonics: [{order: 1, sin: 9}]}\nspeed: 1\nfluctuation: 0", "not positive"),
        ("drive: {constant: 1/0}\nspeed: 1", "not a number"),
        ("drive: {constant: 1}\nspeed: 0", "speed is not positive"),
    ],
)
def test_an_impossible_cycle_says_why(text, said):
    assert said in fault(text)
