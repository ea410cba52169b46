"""The friction problems against published worked examples, and with numbers far outside their ranges.

The examples are as worked in the FOSSEE Python Textbook Companions (commit d34b2ae7). Each is compared with the printed
figure, to its rounding, and with the same figure recomputed to seven digits.
"""

import math
import random

import pytest

from tests.helpers import run, solve

RPM, INCH, POUND_FORCE = math.pi / 30, 0.0254, 4.4482216152605
HORSEPOWER = 33000 * 12 * INCH * POUND_FORCE / 60


def answers(problem, **givens):
    return {name: answer["si"] for name, answer in solve(problem, **givens)["answers"].items()}


def assert_published(found, printed, recomputed):
    last_digit = 10.0 ** -len(printed.partition(".")[2])
    assert found == pytest.approx(float(printed), abs=last_digit)
    assert found == pytest.approx(recomputed, rel=2e-6)


def test_pressures_on_a_worn_plate():
    """Khurmi and Gupta, Theory of Machines, example 10.22: 4 kN on a face of 50 and 100 mm."""
    found = answers("plate-clutch", inner_radius="50 mm", outer_radius="100 mm", p_max="1 MPa")
    share = 4000 / found["force"]
    assert_published(share, "0.2546", 0.2546479)
    assert_published(share * found["p_min"] / 1e6, "0.1273", 0.127324)
    assert_published(share * found["p_mean"] / 1e6, "0.17", 0.1697653)


def test_a_cone_of_the_published_width_passes_its_power_at_its_pressure():
    """Khurmi and Gupta, example 10.32: 45 kW at 0.1 MPa on a mean diameter of 500 mm needs a face of 54.7 mm."""
    half = 54.71344 * math.sin(math.radians(12.5)) / 2
    radii = {"inner_radius": 250 - half, "outer_radius": 250 + half, "p_max": 100 * 250 / (250 - half)}
    found = answers("plate-clutch", case="cone", half_angle=12.5, mu=0.2, speed="1000 rpm", **radii)
    assert (found["p_mean"], found["power"]) == pytest.approx((1e5, 45e3), rel=2e-6)


def test_power_lost_in_a_collar():
    """Bevan, The Theory of Machines, chapter 6, example 3: 35840 lbf at uniform pressure."""
    pressure = f"{35840 / (math.pi * (8**2 - 6**2))} psi"
    sizes = {"outer_radius": "8 in", "inner_radius": "6 in", "faces": 1}
    found = answers("plate-clutch", case="collar", p_max=pressure, mu=0.04, speed="120 rpm", **sizes)
    assert_published(found["new_power"] / HORSEPOWER, "19.24", 19.23696)


def test_a_clutch_engages_a_rotor_at_rest():
    """Khurmi and Gupta, example 3.12. The lining is chosen to slip at its 150 N·m."""
    lining = {"inner_radius": 100, "outer_radius": 200, "faces": 2, "mu": 0.25, "p_max": 100 / math.pi}
    found = answers("plate-clutch", I_driving=60 * 0.14**2, I_driven=20 * 0.08**2, speed="750 rpm", **lining)
    assert found["torque"] == pytest.approx(150)
    assert_published(found["final_speed"], "70.8", 70.83039)
    assert_published(found["slip_time"], "0.06", 0.06044193)
    assert_published(found["energy_lost"], "356", 356.0324)


def test_a_simple_band_brake():
    """Sarkar, Theory of Machines, chapter 10, example 4."""
    found = answers(
        "band-brake", drum_radius="0.25 m", wrap=225, mu=0.25, lever="0.5 m", arm="0.1 m", force=2000
    )
    assert_published(found["torque"] / 1000, "4.17", 4.172792)


def test_a_band_with_blocks_stops_a_rotor():
    """Sarkar, chapter 10, example 10."""
    band = {"blocks": 12, "block_angle": 16, "mu": 0.25, "drum_radius": 450, "arm": 100, "other_arm": 30}
    found = answers("band-brake", force=180, lever=700, inertia=2000 * 0.5**2, speed="360 rpm", **band)
    assert_published(found["retardation"], "4.96", 4.964531)
    assert_published(found["stopping_time"], "7.59", 7.59369)


def test_the_force_on_a_band_with_blocks():
    """Bevan, chapter 8, example 5: the force for 4000 lbf·ft."""
    arms = {"drum_radius": "15 in", "lever": "21 in", "arm": "4.5 in", "other_arm": "1 in"}
    found = answers("band-brake", blocks=12, block_angle=20, mu=0.28, force="1 lbf", **arms)
    assert_published(4000 * 12 * INCH * POUND_FORCE / found["torque"], "82.2", 82.19861)


def test_the_power_of_a_flat_belt():
    """Khurmi and Gupta, example 11.4. The second pulley is placed to give its wrap of 160°."""
    centres = 600 / math.sin(math.radians(10))
    found = answers("flat-belt", d1=600, d2=1800, centres=centres, speed="200 rpm", mu=0.25, tight=2500)
    assert_published(found["power"] / 1000, "7.89", 7.893033)


def test_two_vee_belts_and_their_best_speed():
    """Khurmi and Gupta, example 11.17."""
    belt = {"groove_angle": 30, "section": 750, "density": 1200, "stress": 7, "mu": 0.12}
    found = answers("vee-belt", d1=300, d2=300, speed="1500 rpm", power="171 kW", **belt)
    assert_published(2 * found["belt_power"] / 1000, "171.69", 171.6898)
    assert_published(found["best_speed"] / RPM, "2807", 2807.229)
    assert found["belts"] == 2


def test_a_clamp_is_tightened_and_loosened():
    """Beer and Johnston, Vector Mechanics for Engineers, example 8.5: 40 N·m on a two-start thread."""
    thread = {"pitch": 2, "starts": 2, "mean_diameter": 10, "mu": 0.3, "collar_mu": 0}
    found = answers("power-screw", load="1 kN", **thread)
    assert_published(40 / found["raising_torque"], "18.01", 18.00606)
    assert_published(40 * found["lowering_torque"] / found["raising_torque"], "14.97", 14.97411)


@pytest.mark.parametrize(("seed", "size"), [(0, 0.003), (1, 20)])
class TestOnlyTheFixedGivensAreSet:
    """`size` is in metres. The expected values take other routes than the problems' steps."""

    def test_power_screw(self, seed, size):
        dice = random.Random(seed)
        slope, mu = dice.uniform(0.02, 0.8), dice.uniform(0, 0.6)
        found = answers("power-screw", lead=f"{slope * math.pi * size} m", mean_diameter=f"{size} m", mu=mu)
        assert math.tan(found["lead_angle"]) == pytest.approx(slope)
        assert found["efficiency"] == pytest.approx((1 - mu * slope) / (1 + mu / slope))

    def test_plate_clutch(self, seed, size):
        inner, faces = size * random.Random(seed).uniform(0.1, 0.95), 1 + 10 * seed
        radii = {"outer_radius": f"{size} m", "inner_radius": f"{inner} m"}
        found = answers("plate-clutch", p_max="12 bar", mu=0.08, faces=faces, speed="7 rad/s", **radii)
        assert found["power"] == pytest.approx(
            7 * faces * math.pi * 0.08 * 12e5 * inner * (size**2 - inner**2)
        )

    def test_band_brake(self, seed, size):
        turns = (0.3, 2.5)[seed]
        arms = {"drum_radius": f"{size} m", "lever": f"{3 * size} m", "arm": f"{1.5 * size} m"}
        found = answers(
            "band-brake", wrap=360 * turns, mu=0.45, force=7, inertia=0.02, speed="9 rad/s", **arms
        )
        torque = 14 * math.expm1(0.45 * turns * math.tau) * size
        assert (found["torque"], found["stopping_time"]) == pytest.approx((torque, 0.18 / torque))

    @pytest.mark.parametrize(("case", "sign"), [("open", -1), ("crossed", 1)])
    def test_flat_belt_with_the_larger_pulley_driving(self, seed, size, case, sign):
        large, small, centres = size, size / 4, (0.7, 9)[seed] * size
        sizes = {"d1": f"{large} m", "d2": f"{small} m", "centres": f"{centres} m"}
        found = answers("flat-belt", case=case, speed="3 rad/s", tight="2 kN", mu=0.5, **sizes)
        across = (large + sign * small) / 2
        open_wrap = 2 * math.acos(across / centres)
        wrap = open_wrap if case == "open" else math.tau - open_wrap
        arcs = (wrap * small + (math.tau - open_wrap) * large) / 2
        assert found["length"] == pytest.approx(2 * math.sqrt(centres**2 - across**2) + arcs)
        assert found["power"] == pytest.approx(-2000 * math.expm1(-0.5 * wrap) * 1.5 * large)


@pytest.mark.parametrize(("mu_static", "slips"), [(0.34, False), (0.32, True)])
def test_a_cylinder_pulled_from_its_top_rolls_if_the_friction_is_a_third_of_the_pull(mu_static, slips):
    cylinder = {"mass": 10, "radius": 0.2, "hub_radius": 0.2, "gyration": 0.2 / math.sqrt(2)}
    found = answers(
        "rolling-spool",
        case="over-rolls",
        pull=98.1,
        angle=0,
        mu_static=mu_static,
        mu_kinetic=0.25,
        **cylinder,
    )
    assert found["friction_needed"] == pytest.approx(98.1 / 3)
    assert found["acceleration"] == pytest.approx(9.81 * (1.25 if slips else 4 / 3))


@pytest.mark.parametrize(
    ("problem", "settings", "said"),
    [
        ("power-screw", "lead=200 mean_diameter=10 mu=0.3", "jams"),
        ("plate-clutch", "outer_radius=50 inner_radius=60", "greater than the inner"),
        ("band-brake", "wrap=270 mu=0.4 arm=100 other_arm=40", "self-locking"),
        ("flat-belt", "d1=500 d2=700 centres=550", "overlap"),
        ("vee-belt", "d1=300 speed=9000 stress=2 density=1200", "centrifugal"),
        ("rolling-spool", "mass=1 pull=100 angle=60", "lifts the spool"),
    ],
)
def test_an_impossible_machine_is_refused_with_the_reason(problem, settings, said):
    assert said in run("solve", problem, *(f"--set={one}" for one in settings.split()), status=1).output
