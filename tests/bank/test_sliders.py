"""The slider-cranks, the disc and lever, the double slider and the ladder."""

import math

import mpmath
import pytest

from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import Course, run, solve, vector

EXAMPLES = {
    "offset-slider-crank-a": "slider-crank",
    "offset-slider-crank-b": "slider-crank",
    "slider-crank-series-vs-exact": "slider-crank-series",
    "slider-crank-virtual-work": "slider-crank-torque",
    "disc-and-slotted-lever": "disc-and-slotted-lever",
    "double-slider-two-bars": "double-slider",
    "ladder-centrodes": "ladder-centrodes",
}
CRANK = givens_of("offset-slider-crank-a")


def in_time(position):
    """The value and first two derivatives at t = 0, by differences at 40 digits. Points are complex."""
    with mpmath.workdps(40):
        return [complex(value) for value in mpmath.diffs(position, 0, 2)]


def assert_answers(answers, **expected):
    for name, value in expected.items():
        actual = answers[name]["si"]
        assert_close(actual, [value.real, value.imag] if isinstance(actual, list) else value.real, name)


def slider_x(crank, rod, offset, theta, side=1):
    rise = offset - crank * mpmath.sin(theta)
    return crank * mpmath.cos(theta) + side * mpmath.sqrt(rod**2 - rise**2)


def verdicts(marked):
    return {item.removeprefix("P1."): (row["verdict"], row["reason"]) for item, row in marked.items()}


@pytest.mark.parametrize(("case", "problem"), EXAMPLES.items())
def test_the_worked_examples(case, problem):
    assert_solves(problem, case, givens_of(case))


@pytest.mark.parametrize(("case", "side"), [("right", 1), ("left", -1)])
@pytest.mark.parametrize(
    ("offset", "degrees", "omega", "alpha"),
    [(0, 0, 3, 0), (0.5, 180, 0, 2), (2, 90, -700, 5), (-1.5, -130, 0.01, -9)],
)
def test_the_slider_cranks_anywhere_against_differences(case, side, offset, degrees, omega, alpha):
    theta = math.radians(degrees)
    shape = {"case": case, "crank": "2 m", "rod": "5 m", "offset": f"{offset} m", "theta": degrees}
    x, v, a = in_time(lambda t: slider_x(2, 5, offset, theta + omega * t + alpha * t**2 / 2, side))
    answers = solve("slider-crank", **shape, omega=omega, alpha=alpha)["answers"]
    assert_answers(answers, x_slider=x, v_slider=v, a_slider=a)
    places = [slider_x(2, 5, offset, math.radians(n / 2), side) for n in range(720)]
    assert answers["stroke"]["si"] == pytest.approx(float(max(places) - min(places)), rel=1e-4)

    _, slope, _ = in_time(lambda turn: slider_x(2, 5, offset, theta + turn, side))
    answers = solve("slider-crank-torque", **shape, force_x="3 kN")["answers"]
    assert_answers(answers, torque=-3000 * slope, rod_force=-3000 * 5 / (x - 2 * math.cos(theta)))


@pytest.mark.parametrize("rod", [0.04, 0.06, 0.07])
def test_a_crank_that_cannot_turn_fully_has_no_stroke(rod):
    answers = solve("slider-crank", **CRANK | {"rod": f"{rod} m"})["answers"]
    assert answers["stroke"]["value"] is None
    assert "cannot turn fully" in answers["stroke"]["reason"]
    assert_answers(answers, x_slider=slider_x(0.05, rod, 0.02, math.pi / 3))


@pytest.mark.parametrize(("degrees", "omega"), [(0, 5), (90, -5), (180, 2), (250, 0), (-400, 900)])
def test_the_series_anywhere_against_differences(degrees, omega):
    theta = math.radians(degrees)
    answers = solve("slider-crank-series", crank="2 m", rod="3 m", theta=degrees, omega=omega)["answers"]
    x, v, a = in_time(lambda t: 5 - slider_x(2, 3, 0, theta + omega * t))
    assert_answers(answers, x_exact=x, v_exact=v, a_exact=a)
    x, v, a = in_time(
        lambda t: 2 - 2 * mpmath.cos(theta + omega * t) + 2 * mpmath.sin(theta + omega * t) ** 2 / 3
    )
    assert_answers(answers, x_series=x, v_series=v, a_series=a)


def test_the_bands_tell_the_series_from_the_exact_motion(tmp_path):
    course = Course(tmp_path, students=20, problems="  - {id: slider-crank-series}")
    other = {"series": "exact", "exact": "series"}
    swapped = {
        who: {f"P1.{q}_{kind}": key[f"P1.{q}_{other[kind]}"] for q in "xva" for kind in other}
        for who, key in course.keys().items()
    }
    for marked in course.mark(swapped).values():
        found = verdicts(marked)
        assert {found[f"{q}_exact"] for q in "xva"} == {("mistake", "series-for-exact")}
        assert {found[f"{q}_series"] for q in "xva"} == {("mistake", "exact-for-series")}


@pytest.mark.parametrize(
    ("centre", "degrees", "rpm"),
    [(3, 0, 30), (3, 180, -30), (-3, 250, 4000), (1, 150, -7), (0, 100, 9), (3, 40, 0)],
)
def test_the_disc_and_lever_anywhere_against_differences(centre, degrees, rpm):
    def pin(t):
        return centre + 2 * mpmath.expj(math.radians(degrees) + rpm * math.pi / 30 * t)

    sizes = {"centre_distance": f"{centre} m", "crank_radius": "2 m", "lever_length": "5 m"}
    answers = solve("disc-and-slotted-lever", **sizes, crank_angle=degrees, disc_speed=rpm)["answers"]
    _, v, a = in_time(lambda t: 5 * pin(t) / abs(pin(t)))
    assert_answers(answers, v_tip=v, a_tip=a, slide_velocity=in_time(lambda t: abs(pin(t)))[1])


@pytest.mark.parametrize(
    ("y1", "knee", "x3"), [(-30, 20 - 50j, 40), (2, -1 - 1j, 3), (0, 4 + 3j, 4), (5, 5j - 2, -9)]
)
def test_the_double_slider_anywhere_against_crossing_circles(y1, knee, x3):
    first, second = abs(knee - 1j * y1), abs(knee - x3)
    side = math.copysign(1, ((knee - 1j * y1) / (x3 - 1j * y1)).imag)

    def place(t):
        start = 1j * (y1 - 7 * t + 2 * t**2)
        span = x3 + 11 * t - 3 * t**2 - start
        along = (first**2 - second**2 + abs(span) ** 2) / (2 * abs(span))
        return start + span / abs(span) * (along + 1j * side * mpmath.sqrt(first**2 - along**2))

    points = {"p1": [0, y1], "p2": [knee.real, knee.imag], "p3": [x3, 0]}
    motion = {"v1": [0, -7], "a1": [0, 4], "v3": [11, 0], "a3": [-6, 0]}
    _, v, a = in_time(place)
    assert_answers(solve("double-slider", **points, **motion)["answers"], v2=v, a2=a)


@pytest.mark.parametrize(("degrees", "rate"), [(0, 1), (90, -2), (3, 0), (130, 40), (-20, -0.1)])
def test_the_ladder_anywhere_against_the_point_at_rest(degrees, rate):
    angle = math.radians(degrees)
    answers = solve("ladder-centrodes", length="35 cm", angle=degrees, angle_rate=rate)["answers"]
    body = complex(*answers["centre_body"]["si"])
    place, velocity, _ = in_time(
        lambda turn: 0.35 * mpmath.sin(angle + turn) + body * mpmath.expj(angle + turn)
    )
    assert abs(velocity) < 1e-10
    assert_answers(answers, centre_fixed=place, pole_speed=abs(place * rate))


def test_the_centrodes_may_be_written_in_any_form(tmp_path):
    course = Course(tmp_path, students=7, problems="  - {id: ladder-centrodes}")
    size = course.givens()["s3"]["length"]
    typed = {
        "s1": ("x^2 + y^2 = L^2", "x_1^2 + (y_1 - L/2)^2 = (L/2)^2"),
        "s2": ("y = sqrt(L^2 - x^2)", "x1^2 + y1^2 = L*y1"),
        "s3": (f"x^2 + y^2 = {size**2:.4g}", f"x1^2 + (y1 - {size / 2:.4g})^2 = {size**2 / 4:.4g}"),
        "s4": ("(x/L)^2 + (y/L)^2 - 1 = 0", "x1 = sqrt(y1*(L - y1))"),
        "s5": ("x^2 + y^2 = (L/2)^2", "x1^2 + y1^2 = (L/2)^2"),
        "s6": ("x + y = L", "(x1 - L/2)^2 + y1^2 = L^2/4"),
        "s7": ("x = x", "x1^2 + (y1 + L/2)^2 = L^2/4"),
    }
    items = ("P1.fixed_centrode", "P1.moving_centrode")
    marked = course.mark({who: dict(zip(items, pair, strict=True)) for who, pair in typed.items()})
    for who in typed:
        assert [marked[who][item]["verdict"] for item in items] == [
            "correct" if who < "s5" else "wrong"
        ] * 2, who


def test_a_slip_in_one_bar_is_paid_for_once(tmp_path):
    course = Course(tmp_path, students=1, problems="  - {id: double-slider}")
    given = {name: complex(*value) for name, value in course.givens()["s1"].items()}
    omega = 1.37 * float(course.keys()["s1"]["P1.omega_12"])
    knee = given["v1"] + 1j * omega * (given["p2"] - given["p1"])
    found = verdicts(
        course.mark({"s1": {"P1.omega_12": omega, "P1.v2": vector([knee.real, knee.imag])}})["s1"]
    )
    assert (found["omega_12"][0], found["v2"][0]) == ("wrong", "carried")


@pytest.mark.parametrize(
    ("case", "changes", "reason"),
    [
        ("offset-slider-crank-a", {"offset": "1 m"}, "does not reach"),
        ("offset-slider-crank-a", {"crank": "-5 mm"}, "greater than zero"),
        ("slider-crank-virtual-work", {"rod": "10 mm"}, "does not reach"),
        ("slider-crank-series-vs-exact", {"rod": "20 mm"}, "does not reach"),
        ("disc-and-slotted-lever", {"lever_length": "100 mm"}, "beyond the tip"),
        ("disc-and-slotted-lever", {"crank_radius": "150 mm", "crank_angle": 180}, "on the lever's pivot"),
        ("double-slider-two-bars", {"p2": "(0, 3)"}, "singular"),
        ("double-slider-two-bars", {"v1": "(1, 1)"}, "slides on the y axis"),
        ("double-slider-two-bars", {"p3": "(0, -1)"}, "slides on the x axis"),
        ("ladder-centrodes", {"length": 0}, "greater than zero"),
    ],
)
def test_impossible_numbers_are_refused_with_the_reason(case, changes, reason):
    settings = (f"--set={name}={value}" for name, value in (givens_of(case) | changes).items())
    assert reason in run("solve", EXAMPLES[case], *settings, status=1).output
