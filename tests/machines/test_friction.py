"""Friction faces, drum brakes, belts and rolling bodies, against closed forms, energy and brute force."""

import cmath
import json
import math
import random

import numpy as np
import pytest

from grader.messages.errors import GraderError
from grader.workflows.analyze.solve_file import solve_file
from tests.helpers import run

SEEDS = range(4)
DRUM = {"kind": "drum-brake", "radius": 0.2, "friction": 0.3, "lever": 0.8}
BELT = {"kind": "belt-drive", "speed": 100, "friction": 0.3}
TWO_PULLEYS = {"a": {"diameter": 0.2}, "b": {"diameter": 0.5, "at": [1, 0]}}
RING = {"inner_radius": 0.05, "outer_radius": 0.1, "friction": 0.2}
WHEEL = {"kind": "rolling-body", "mass": 5, "inertia": 0.1, "radius": 0.2, "static_friction": 0.3}


@pytest.fixture
def written(tmp_path):
    def write(data):
        (tmp_path / "m.yaml").write_text(json.dumps(data))
        return tmp_path / "m.yaml"

    return write


@pytest.fixture
def solved(written):
    return lambda data: solve_file(written(data), "en")[-1]


def test_a_torque_gives_the_published_force_of_a_clamp(solved):
    """Beer and Johnston, Vector Mechanics for Engineers, example 8.5."""
    thread = {"mean_diameter": "10 mm", "lead": "4 mm", "friction": 0.3}
    clamp = solved({"kind": "friction-faces", "torque": "40 N*m", "thread": thread})
    assert (clamp["total.force"], clamp["total.lowering_torque"]) == pytest.approx((18006.06, 14.97411))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_thread_agrees_with_the_slope_that_it_unrolls_into(seed, solved):
    dice = random.Random(seed)
    slope, flank, mu = dice.uniform(0.03, 0.5), dice.uniform(0, 0.5), dice.uniform(0.05, 0.3)
    thread = {"mean_diameter": 0.04, "lead": 0.04 * math.pi * slope, "flank_angle": flank, "friction": mu}
    screw = solved({"kind": "friction-faces", "force": 1000, "thread": thread})
    back = math.tan(math.atan(slope) - math.atan(mu / math.cos(flank)))
    assert screw["thread.lowering_torque"] == pytest.approx(-20 * back)
    assert screw["thread.reverse_efficiency"] == pytest.approx(max(0, back / slope))
    assert screw["thread.locking_friction"] == pytest.approx(slope * math.cos(flank))
    assert screw["thread.self_locking"] == (back < 0)


@pytest.mark.parametrize(("uniform", "share"), [("wear", 1 / 2), ("pressure", 2 / 3)])
def test_a_conical_pivot_rubs_at_a_share_of_its_radius(uniform, share, solved):
    cone = {"outer_radius": 0.06, "half_angle": "30 deg", "friction": 0.1, "uniform": uniform}
    pivot = solved({"kind": "friction-faces", "force": 500, "faces": {"tip": cone}})
    assert pivot["tip.torque"] == pytest.approx(0.1 * 1000 * share * 0.06)
    assert pivot["tip.engaging_force"] == pytest.approx(500 + 100 * math.sqrt(3) / 2)


def test_plates_multiply_the_torque_and_collars_divide_the_pressure(solved):
    faces = {"one": RING, "plates": RING | {"pairs": 4}, "collars": RING | {"collars": 4}}
    shaft = solved({"kind": "friction-faces", "force": 4000, "faces": faces})
    assert [shaft[f"{name}.torque"] for name in faces] == pytest.approx([60, 240, 60])
    assert [shaft[f"{name}.greatest_pressure"] / 254647.9 for name in faces] == pytest.approx([1, 1, 0.25])


@pytest.mark.parametrize("seed", SEEDS)
def test_a_long_fixed_shoe_agrees_with_the_integrals_of_its_sine_pressure(seed, solved):
    """The angles are measured from the line to the pivot, as design handbooks do."""
    dice = random.Random(seed)
    along, offset, arc = dice.uniform(0.25, 0.5), dice.uniform(0, 0.2), dice.uniform(0.5, 1.8)
    brake = solved(
        DRUM | {"torque": 90, "width": 0.05, "shoe": {"along": along, "offset": offset, "arc": arc}}
    )
    reach, bearing = cmath.polar(complex(-along, 0.2 - offset))
    heel, toe = bearing - math.pi / 2 - arc / 2, bearing - math.pi / 2 + arc / 2
    level = 90 / (0.3 * 0.2 * (math.cos(heel) - math.cos(toe)))
    of_normal = level * reach * (arc / 2 - (math.sin(2 * toe) - math.sin(2 * heel)) / 4)
    of_friction = 90 - 0.3 * level * reach * (math.sin(toe) ** 2 - math.sin(heel) ** 2) / 2
    assert brake["cw.force"] == pytest.approx((of_normal - of_friction) / 0.8)
    assert brake["ccw.force"] == pytest.approx((of_normal + of_friction) / 0.8)
    assert brake["cw.greatest_pressure"] == pytest.approx(level * math.sin(min(toe, math.pi / 2)) / 0.01)


def test_a_differential_band_locks_one_way_only(solved):
    band = {"wrap": "270 deg", "arm": 0.1, "other_arm": -0.04}
    brake = solved(DRUM | {"force": 100, "band": band})
    assert (brake["cw.self_locking"], brake["ccw.self_locking"]) == (1, 0)
    assert brake["cw.locking_friction"] == pytest.approx(math.log(2.5) / (1.5 * math.pi))
    assert np.isnan([brake["cw.torque"], brake["ccw.locking_friction"]]).all()
    assert solved(DRUM | {"torque": 100, "band": band})["cw.force"] < 0


@pytest.mark.parametrize("seed", SEEDS)
def test_a_belt_round_three_pulleys_is_as_long_as_their_hull(seed, solved):
    """By Cauchy's formula, a convex perimeter is the integral of how far the shape reaches in each direction."""
    dice = random.Random(seed)
    centres, radii = (
        np.array([0, 1, dice.uniform(0.3, 0.7) + 0.9j]),
        [dice.uniform(0.05, 0.2) for _ in range(3)],
    )
    pulleys = {
        name: {"diameter": 2 * radius, "at": [at.real, at.imag], "turns": "ccw", "idler": name == "c"}
        for name, at, radius in zip("abc", centres, radii, strict=True)
    }
    drive = solved(BELT | {"tight": 900, "pulleys": pulleys})
    ways = np.exp(-1j * np.linspace(0, math.tau, 20_000, endpoint=False))[:, None]
    assert drive["belt.length"] == pytest.approx(
        math.tau * ((centres * ways).real + radii).max(axis=1).mean()
    )
    assert drive["belt.ratio"] == pytest.approx(math.exp(0.3 * min(drive["a.wrap"], drive["b.wrap"])))
    assert [drive[f"{name}.torque"] * drive[f"{name}.omega"] for name in "abc"] == pytest.approx(
        drive["belt.power"] * np.array([1, 1, 0])
    )
    assert drive["c.shaft_load"] == pytest.approx(2 * 900 * math.sin(drive["c.wrap"] / 2))


def test_a_belt_with_a_set_initial_tension_is_best_when_a_third_of_it_is_centrifugal(solved):
    drive = solved(BELT | {"initial_tension": 600, "mass_per_length": 0.5, "pulleys": TWO_PULLEYS})
    grip = math.tanh(0.3 * math.acos(0.15))
    assert drive["belt.power"] == pytest.approx(2 * (600 - 50) * grip * 10)
    assert (drive["belt.best_speed"], drive["belt.greatest_power"]) == pytest.approx(
        (20, 2 * 400 * grip * 20)
    )


@pytest.mark.parametrize(("mu", "slips"), [(0.2, 0), (0.19, 1)])
def test_a_cylinder_rolls_down_a_slope_if_the_friction_is_a_third_of_its_tangent(mu, slips, solved):
    body = solved(WHEEL | {"slope": "-30 deg", "static_friction": mu})
    assert body["rolling.least_friction"] == pytest.approx(math.tan(math.pi / 6) / 3)
    assert body["body.slips"] == slips
    assert body["body.acceleration"] == pytest.approx(9.81 * (0.5 - mu * math.sqrt(0.75) if slips else 1 / 3))


@pytest.mark.parametrize("seed", range(8))
def test_the_work_on_a_rolling_body_is_its_kinetic_energy_and_heat(seed, solved):
    dice = random.Random(seed)
    cord = {"force": dice.uniform(5, 30), "angle": dice.uniform(-3, 3), "radius": 0.12, "leaves": "under"}
    loads = {"slope": dice.uniform(-0.3, 0.3), "torque": dice.uniform(-3, 3), "pulls": {"cord": cord}}
    body = solved(WHEEL | loads | {"kinetic_friction": 0.2, "time": 2})
    assert body["body.work"] == pytest.approx(body["body.kinetic_energy"] + body["body.heat"])
    assert (body["body.heat"] > 1e-9) == body["body.slips"]
    share = float(body["cord.slipping_force"]) / cord["force"]
    at_the_limit = {
        "torque": share * loads["torque"],
        "pulls": {"cord": cord | {"force": share * cord["force"]}},
    }
    assert solved(WHEEL | loads | at_the_limit)["rolling.least_friction"] == pytest.approx(0.3)


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (
            {"kind": "friction-faces", "faces": {"a": RING}},
            "exactly one of: force, greatest_pressure, torque",
        ),
        ({"kind": "friction-faces", "force": 1, "faces": {"total": RING}}, "rename"),
        ({"kind": "friction-faces", "force": 1, "faces": {"a": RING | {"pairs": 2.5}}}, "whole number"),
        (
            {"kind": "friction-faces", "greatest_pressure": 1, "faces": {"a": RING | {"inner_radius": 0}}},
            "unbounded",
        ),
        (DRUM | {"force": 1}, "exactly one of: shoe, band"),
        (DRUM | {"force": 1, "band": {"wrap": 4, "arm": 0.1, "other_arm": -0.2}}, "does not tighten"),
        (DRUM | {"force": 1, "shoe": {"along": 0.05, "offset": -0.2, "arc": 2}}, "whole shoe"),
        (BELT | {"tight": 1, "pulleys": {"a": TWO_PULLEYS["a"]}}, "one driven pulley"),
        (BELT | {"tight": 1, "mass_per_length": 1, "pulleys": TWO_PULLEYS}, "centrifugal"),
        (BELT | {"tight": 1, "pulleys": TWO_PULLEYS | {"b": {"diameter": 0.2, "at": 1}}}, "written [x, y]"),
        (
            BELT
            | {
                "tight": 1,
                "pulleys": TWO_PULLEYS | {"c": {"diameter": 0.1, "at": [0.5, 0.15], "idler": True}},
            },
            'runs through "c"',
        ),
        (WHEEL | {"pulls": {"up": {"force": 60, "angle": "90 deg"}}}, "leaves the plane"),
        (WHEEL | {"inertia": 0}, "greater than zero"),
    ],
)
def test_an_impossible_machine_is_refused_with_the_reason(data, said, solved):
    with pytest.raises(GraderError) as error:
        solved(data)
    assert said in str(error.value.message)


@pytest.mark.parametrize("other_arm", [0, -0.02, 0.05])
@pytest.mark.parametrize("degrees", [120, 220, 720])
def test_any_band_brake_has_a_clean_figure(degrees, other_arm, written, tmp_path):
    band = {"wrap": f"{degrees} deg", "arm": 0.1, "other_arm": other_arm}
    assert not run(
        "analyze", written(DRUM | {"torque": 50, "band": band}), "--figure", tmp_path / "f.svg"
    ).stderr
