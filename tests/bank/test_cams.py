import cmath
import math

import pytest
import sympy

from tests.bank_cases import assert_close, givens_of, in_si
from tests.helpers import Course, numbers, run, solve, vector
from tests.worked import CASES

U = sympy.Symbol("u")
LAWS = {
    "parabolic": sympy.Piecewise((2 * U**2, U <= 0.5), (1 - 2 * (1 - U) ** 2, True)),
    "harmonic": (1 - sympy.cos(sympy.pi * U)) / 2,
    "cycloidal": U - sympy.sin(2 * sympy.pi * U) / (2 * sympy.pi),
}
PROFILE = {"base_radius": "2 m", "lift": "0.3 m", "rise_angle": 100, "dwell_angle": 50, "return_angle": 130}


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize("place", [0, 1])
def test_the_worked_examples(law, place):
    case = CASES[f"cam-{law}"]
    angle = case["given"]["cam_angles"]["value"][place]
    givens = givens_of(f"cam-{law}", leave_out=["cam_angles"])
    answers = solve(f"cam-{law}", **givens, cam_angle=angle)["answers"]
    for name, quantity in case["expect"].items():
        expected = in_si(quantity)
        assert_close(answers[name]["si"], expected[place] if expected.ndim else expected, name)


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize(("angle", "omega"), [(0, 3), (75, 9000), (150, 700), (300, 1), (290, -4), (10, 0)])
def test_any_numbers_against_symbolic_derivatives(law, angle, omega):
    answers = solve(f"cam-{law}", lift="2 m", rise_angle=300, omega=omega, cam_angle=angle)["answers"]
    for order, name in enumerate(["displacement", "velocity", "acceleration"]):
        derivative = float(LAWS[law].diff(U, order).subs(U, sympy.Rational(angle, 300)))
        assert answers[name]["si"] == pytest.approx(
            2 * derivative * (omega / math.radians(300)) ** order, rel=1e-9, abs=1e-9
        )
    assert answers["peak_velocity"]["si"] >= abs(answers["velocity"]["si"]) - 1e-9


def test_the_jerk_has_no_value_where_the_acceleration_jumps():
    assert "unbounded" in solve("cam-parabolic", rise_angle=90, cam_angle=45)["answers"]["jerk"]["reason"]


def pitch_point(case, law, sense, offset, degrees):
    """In the cam's axes, from the definition alone."""
    turned = degrees % 360
    risen = [float(LAWS[law].subs(U, min(1, max(0, u)))) for u in (turned / 100, (turned - 150) / 130)]
    lowest = 2 if case == "flat" else math.sqrt({"knife": 2, "roller": 2.5}[case] ** 2 - offset**2)
    return complex(offset, lowest + 0.3 * (risen[0] - risen[1])) * cmath.rect(
        1, -sense * math.radians(degrees)
    )


@pytest.mark.parametrize(
    ("case", "law", "sense", "offset", "degrees"),
    [
        ("roller", "harmonic", 1, 0.9, 40),
        ("roller", "cycloidal", -1, -0.4, -110),
        ("roller", "cycloidal", 1, 0, 150),
        ("knife", "harmonic", -1, 0.5, 120),
        ("knife", "cycloidal", -1, 0.5, 430),
        ("flat", "harmonic", 1, -2.2, 200),
        ("flat", "cycloidal", -1, 0.5, 70),
        ("flat", "cycloidal", 1, 0.5, 330),
    ],
)
def test_profiles_anywhere_against_the_tangent_of_the_pitch_curve(case, law, sense, offset, degrees):
    givens = PROFILE | {"law": law, "rotation": "ccw" if sense > 0 else "cw", "offset": f"{offset} m"}
    givens |= {"roller_radius": "0.5 m"} if case == "roller" else {}
    answers = solve("cam-profile", case=case, cam_angle=degrees, **givens)["answers"]
    before, point, after = (pitch_point(case, law, sense, offset, degrees + d) for d in (-1e-4, 0, 1e-4))
    normal, turn = (
        1j * sense * (after - before) / abs(after - before),
        cmath.rect(1, sense * math.radians(degrees)),
    )
    # Along a flat face, the contact is where the cam's own point rises as fast as the follower.
    along_face = ((after - before) * turn).imag / math.radians(2e-4) * sense
    profile = {"knife": point, "roller": point - 0.5 * normal, "flat": point + along_face / turn}[case]
    assert cmath.rect(answers["pitch_radius"]["si"], answers["pitch_angle"]["si"]) == pytest.approx(point)
    assert complex(*answers["profile_point"]["si"]) == pytest.approx(profile)
    pressure = abs(cmath.phase(normal * turn / 1j))
    assert answers["pitch_pressure_angle"]["si"] == pytest.approx(pressure, abs=1e-7)
    assert answers["pressure_angle"]["si"] == pytest.approx(0 if case == "flat" else pressure, abs=1e-7)


@pytest.mark.parametrize(
    ("problem", "settings", "reason"),
    [
        ("cam-harmonic", "rise_angle=90 cam_angle=100", "outside the rise"),
        ("cam-parabolic", "rise_angle=400", "less than a turn"),
        ("cam-cycloidal", "lift=-1", "greater than zero"),
        ("cam-profile", "rise_angle=200 return_angle=200", "more than one turn"),
        ("cam-profile", "base_radius=20 roller_radius=5 offset=30", "misses the cam"),
        ("cam-profile", "case=flat base_radius=20 lift=40 rise_angle=60", "undercut"),
    ],
)
def test_impossible_numbers_are_refused(problem, settings, reason):
    assert reason in run("solve", problem, *(f"--set={one}" for one in settings.split()), status=1).output


def test_a_wrong_duration_is_carried_into_the_motion(tmp_path):
    course = Course(tmp_path, 1, "  - {id: cam-harmonic}")
    powers = {"rise_time": 1, "peak_velocity": -1, "velocity": -1, "acceleration": -2, "jerk": -3}
    key = course.keys()["s1"]
    own = {f"P1.{name}": float(key[f"P1.{name}"]) * 1.3**power for name, power in powers.items()}
    marked = course.mark({"s1": own})["s1"]
    assert [float(marked[item]["points"]) for item in own] == [0, 1.5, 1.5, 1.5, 1.5]


def test_a_wrong_pitch_point_is_carried_to_the_profile_unless_it_is_the_same_point(tmp_path):
    course = Course(tmp_path, 12, "  - {id: cam-profile}")
    answers, knife = {}, {}
    for who, key in course.keys().items():
        radius, angle = float(key["P1.pitch_radius"]), math.radians(float(key["P1.pitch_angle"]))
        pitch, profile = cmath.rect(radius, angle), complex(*numbers(key["P1.profile_point"]))
        knife[who] = abs(profile - pitch) < 0.1
        moved = profile + 0.2 * pitch
        own = {"P1.pitch_radius": 1.2 * radius, "P1.profile_point": vector([moved.real, moved.imag])}
        answers[who] = key | own
    assert set(knife.values()) == {True, False}
    for who, items in course.mark(answers).items():
        assert float(items["P1.profile_point"]["points"]) == (0 if knife[who] else 1.5), who
