"""The press, the shapers, the slotted links, the Geneva drive, the lift and the four-bars, far outside their ranges."""

import cmath
import math

import mpmath
import numpy as np
import pytest

from grader.machines.linkage.figure.geneva import Geneva
from tests.bank.test_sliders import assert_answers, in_time
from tests.helpers import solve

TURN = np.radians(np.arange(0, 360, 0.01))


def answers_of(problem, **givens):
    return solve(problem, **givens)["answers"]


def apex(start, first, end, second, side=1):
    """The point at these distances from two others, on the left of the line between them if `side` is 1."""
    span = abs(end - start)
    along = (first**2 - second**2 + span**2) / (2 * span)
    return start + (end - start) / span * (along + 1j * side * (first**2 - along**2) ** 0.5)


def stroke_and_ratio(places):
    share = (places.argmax() - places.argmin()) % len(places) / len(places)
    return np.ptp(places), max(share, 1 - share) / min(share, 1 - share)


def test_the_toggle_press_against_differences():
    pivot = (
        cmath.rect(1, math.radians(70)) + cmath.rect(4, math.radians(-10)) + cmath.rect(3, math.radians(60))
    )

    def descent(t):
        knee = apex(mpmath.expj(math.radians(70) - 2 * t), 4, pivot, 3, side=-1)
        return mpmath.sqrt(25 - (knee.real - pivot.real) ** 2) - knee.imag

    _, v, a = in_time(descent)
    lengths = {"crank": "1 m", "rod": "4 m", "upper": "3 m", "lower": "5 m"}
    answers = answers_of("toggle-press", **lengths, theta=70, slope=10, phi=30, omega="2 rad/s", force="6 N")
    assert_answers(answers, v_ram=v, a_ram=a, advantage=2 / v, torque=3 * v)


@pytest.mark.parametrize(
    ("case", "crank", "arm", "givens"), [("crank-shaper", 1, 6, {"height": "6 m"}), ("whitworth", 5, -2, {})]
)
def test_the_shapers_against_differences_and_a_whole_turn(case, crank, arm, givens):
    def ram(pointer):
        pin = 3j + crank * pointer
        end = arm * pin / abs(pin)
        return end.real + (16 - (max(arm, 0) - end.imag) ** 2) ** 0.5

    _, v, a = in_time(lambda t: ram(mpmath.expj(math.radians(250) - 3 * t)))
    lengths = {"centres": "3 m", "crank": f"{crank} m", "lever": f"{abs(arm)} m", "rod": "4 m"}
    answers = answers_of("shaper", case=case, **lengths, **givens, theta=250, omega="-3 rad/s")
    assert_answers(answers, v_ram=v, a_ram=a)
    found = answers["stroke"]["si"], answers["time_ratio"]["si"]
    assert found == pytest.approx(stroke_and_ratio(ram(np.exp(1j * TURN))), rel=1e-3)


def test_the_slotted_links_against_differences():
    def pin(t):
        return 2 * mpmath.expj(math.radians(20) + 3 * t - 2 * t**2)

    def arm(t):
        return pin(t) - apex(pin(t), mpmath.sqrt(abs(pin(t) - 7) ** 2 - 1), 7, 1)

    crank = {"crank": "2 m", "theta": 20, "omega": 3, "alpha": -4}
    answers = answers_of("inverted-slider-crank", **crank, ground="7 m", offset="1 m")
    _, omega, alpha = in_time(lambda t: mpmath.arg(-arm(t)))
    _, slip, gain = in_time(lambda t: abs(arm(t)))
    assert_answers(answers, velocity=omega, acceleration=alpha, slip=slip, slip_acceleration=gain)

    x, v, a = in_time(lambda t: pin(t).real)
    answers = answers_of("inverted-slider-crank", case="scotch-yoke", **crank, slant=90)
    assert_answers(answers, position=x, velocity=v, acceleration=a)


def test_a_geneva_wheel_of_four_slots_rests_for_three_quarters_of_a_turn():
    _, omega, alpha = in_time(
        lambda t: mpmath.arg(2 - math.sqrt(2) * mpmath.expj(math.radians(10) + math.tau * t))
    )
    answers = answers_of("geneva-drive", slots=4, centres="2 m", omega="60 rpm", theta=10)
    assert_answers(
        answers, crank=math.sqrt(2), dwell_ratio=3, dwell=0.75, omega_wheel=omega, alpha_wheel=alpha
    )


@pytest.mark.parametrize("slots", [4, 5, 6, 8])
@pytest.mark.parametrize("share", [-0.95, -0.5, 0, 0.3, 0.8])
def test_a_drawn_geneva_wheel_clears_its_locking_disc_and_holds_its_pin(slots, share):
    pin = cmath.rect(math.sin(math.pi / slots), share * (math.pi / 2 - math.pi / slots))
    drive = Geneva("crank", "wheel", 0j, pin, 1 + 0j, slots)

    def is_in_the_wheel(place):
        rays = np.array(drive.wheel_outline()) - place
        return abs(np.angle(np.roll(rays, 1) / rays).sum()) > math.pi

    assert is_in_the_wheel(1)
    assert not any(is_in_the_wheel(0.98 * place) for place in drive.lock_outline())
    assert not is_in_the_wheel(pin)
    across = 1.3j * drive.pin_radius * (pin - 1) / abs(pin - 1)
    assert is_in_the_wheel(pin + across)
    assert is_in_the_wheel(pin - across)


def test_the_limit_positions_against_a_whole_turn():
    angles = np.angle(apex(2 * np.exp(1j * TURN), 7, 6, 9) - 6)
    answers = answers_of("limit-positions", ground="6 m", crank="2 m", coupler="7 m", rocker="9 m", speed=60)
    found = [answers[name]["si"] for name in ("swing", "time_ratio", "crank_right", "crank_left")]
    assert found == pytest.approx(
        [*stroke_and_ratio(angles), TURN[angles.argmin()], TURN[angles.argmax()]], rel=1e-3
    )


def test_a_cylinder_straight_under_the_platform_carries_the_whole_load():
    answers = answers_of(
        "scissor-lift", arm="2 m", mount="2 m", place="0.25 m", theta=60, load="8 N", speed="3 m/s"
    )
    assert_answers(answers, thrust=8, rise=3, at_D=2, at_E=6, at_C=-4j)


def test_the_four_bars_torque_supplies_its_kinetic_energy_and_its_load():
    pivot = cmath.rect(1, math.radians(40)) + 4 - cmath.rect(3, math.radians(100))

    def joints(t):
        pin = mpmath.expj(math.radians(40) + 5 * t)
        return pin, apex(pin, 4, pivot, 3)

    (_, v_a, a_a), (_, v_b, a_b) = in_time(lambda t: joints(t)[0]), in_time(lambda t: joints(t)[1])
    _, omega, _ = in_time(lambda t: mpmath.arg(joints(t)[1] - pivot))
    # A uniform bar has the energy m·(u·u + u·v + v·v)/6, where u and v are the velocities of its ends.
    gain = (2 * (2 * v_a + v_b) * a_a.conjugate() + (2 * (v_a + 2 * v_b) + 7 * 2 * v_b) * a_b.conjugate()) / 6
    lengths = {"crank": "1 m", "coupler": "4 m", "rocker": "3 m"}
    answers = answers_of(
        "four-bar-dynamics", **lengths, theta=40, phi=100, omega="5 rad/s", m3=2, m4=7, load=11
    )
    assert_answers(answers, torque=(gain + 11 * omega) / 5, shaking=-(2 * (a_a + a_b) + 7 * a_b) / 2)
