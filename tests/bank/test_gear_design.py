"""The problems on interference, profile shift, helical gears and epicyclic torques."""

import math
from decimal import Decimal

import pytest
import yaml
from pytest import approx

from tests.helpers import solve
from tests.worked import DATA

PUBLISHED = yaml.safe_load((DATA / "published" / "gears.yaml").read_text("utf-8"))


def values(problem, **givens):
    return {name: answer["value"] for name, answer in solve(problem, **givens)["answers"].items()}


@pytest.mark.parametrize("case", PUBLISHED, ids=lambda case: case["source"])
def test_a_published_example(case):
    found = values(case["problem"], **case["set"])
    assert {name: found[name] for name in case["recomputed"]} == approx(case["recomputed"], rel=1e-6)
    for name, text in case["printed"].items():
        assert found[name] == approx(float(text), abs=0.5 * 10 ** Decimal(text).as_tuple().exponent)


@pytest.mark.parametrize(
    ("module", "z1", "z2", "x1", "x2", "degrees"),
    [
        (3, 12, 24, 0.6, 0.36, 20),
        (0.3, 8, 200, 0.5, -0.5, 20),
        (25, 90, 31, -0.4, -0.3, 25),
        (2, 20, 40, 0, 0, 14.5),
    ],
)
def test_any_shifted_pair_closes_its_backlash(module, z1, z2, x1, x2, degrees):
    """On the working circles, one tooth of each gear fills one pitch."""
    givens = {"z1": z1, "z2": z2, "x1": x1, "x2": x2, "pressure_angle": f"{degrees} deg"}
    found = values("profile-shift", module=f"{module} mm", **givens)
    angle, working = math.radians(degrees), math.radians(found["working_pressure_angle"])
    growth = math.tan(working) - working - math.tan(angle) + angle
    in_pitches = [
        (math.pi / 2 + 2 * x * math.tan(angle) - z * growth) / math.pi for x, z in ((x1, z1), (x2, z2))
    ]
    assert sum(in_pitches) == approx(1, abs=1e-10)
    assert found["centre_distance"] * math.cos(working) == approx(module * (z1 + z2) / 2 * math.cos(angle))


@pytest.mark.parametrize(("z1", "z2", "helix"), [(18, 36, 30), (12, 150, 45), (80, 20, 8)])
def test_the_forces_of_any_helical_pair_come_from_its_fixed_names_alone(z1, z2, helix):
    givens = {
        "normal_module": "0.1 in",
        "normal_pressure_angle": "20 deg",
        "power": "1 hp",
        "speed": "1800 rpm",
    }
    found = values("helical-pair", z1=z1, z2=z2, helix_angle=f"{helix} deg", **givens)
    beta, phi = math.radians(helix), math.radians(20)
    whole = 745.69987158 / (60 * math.pi * z1 * 0.00127 / math.cos(beta)) / (math.cos(phi) * math.cos(beta))
    expected = [math.cos(phi) * math.cos(beta), math.cos(phi) * math.sin(beta), math.sin(phi)]
    assert [found[name] / whole for name in ("tangential", "axial", "radial")] == approx(expected)


@pytest.mark.parametrize("teeth", [(40, 30, 26, 44), (44, 26, 30, 40)])
def test_the_losses_of_a_stepped_planet_follow_the_flow_of_power(teeth):
    """Seen from the carrier, the output drives if the basic ratio is below 1, and the held sun if it is above."""
    ratio = teeth[0] * teeth[2] / (teeth[1] * teeth[3])
    givens = dict(zip(("z1", "z2", "z3", "z4"), teeth, strict=True))
    found = values("epicyclic-torques", case="two-suns", efficiency="90%", **givens)
    passed = 0.81 if ratio < 1 else 1 / 0.81
    assert found["real_output_torque"] == approx(-found["input_torque"] / (1 - passed * ratio))
