import math

import pytest
import sympy

from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import run, solve

PUMP = givens_of("pump-drive-train", leave_out=["right_gear_speed"]) | givens_of("pump-equilibrium-torque")
ROTOR = {
    "m1": "25kg",
    "r1": "1m",
    "angle1": "30deg",
    "z1": "60m",
    "m2": "140kg",
    "r2": "1m",
    "angle2": "240deg",
}
ROTOR |= {"z2": "-30m", "r3": "4m", "z3": "0m", "r4": "4m", "z4": "30m"}


@pytest.mark.parametrize(
    "case", ["pump-drive-train", "pump-slotted-lever-kinematics", "pump-equilibrium-torque"]
)
def test_the_pump_cases(case):
    assert_solves("water-pump", case, PUMP, renamed={"torque_si": "torque"})


def test_the_rotor_case():
    answers = assert_solves("rotor-two-plane", "rotor-two-plane-balance", ROTOR)
    published = sympy.sqrt(7000 * sympy.sqrt(3) + 79025) / 4
    assert sympy.simplify(sympy.sympify(answers["mass_3"]["exact"]) ** 2 - published**2) == 0


def test_exact_forms():
    answers = solve("water-pump", **PUMP)["answers"]
    assert answers["a_B"]["exact"] == ["0", "1000*sqrt(3)"]
    assert answers["torque"] == {"value": 20, "unit": "N*dm", "si": 2, "exact": "20"}
    # 20 rad/s / 20 teeth * 40 / (40 + 80)
    slow = PUMP | {"diff_carrier_speed": 10, "wheel_teeth": 20}
    assert solve("water-pump", **slow)["answers"]["carrier_speed"]["exact"] == "1/3"
    assert "1000√3" in run("solve", "water-pump", *(f"--set={k}={v}" for k, v in PUMP.items())).output


@pytest.mark.parametrize("degrees", [0, 1, 45, 89, 91, 180, 200, 300, -30, 400])
@pytest.mark.parametrize("speed", [300, -7, 0])
def test_the_pump_anywhere_against_the_derivatives_of_the_rod_height(degrees, speed):
    theta, omega = math.radians(degrees), speed / 60
    x = math.copysign(2.5, math.cos(theta))
    givens = PUMP | {"theta": degrees, "guide_x": f"{x} m", "diff_carrier_speed": speed, "force_y": "-3 kN"}
    answers = solve("water-pump", **givens)["answers"]
    slope = x / math.cos(theta) ** 2  # of y = x tan(theta)
    assert_close(answers["v_B"]["si"], [0, slope * omega])
    assert_close(answers["a_B"]["si"], [0, 2 * slope * math.tan(theta) * omega**2])
    assert_close(answers["torque"]["si"], 3000 * slope)


def test_a_plane_that_needs_no_mass_has_no_angle():
    answers = solve("rotor-two-plane", **ROTOR | {"z1": 0, "z2": 0})["answers"]
    assert answers["mass_4"]["value"] == 0
    assert answers["angle_4"]["value"] is None
    assert "no mass" in answers["angle_4"]["reason"]
