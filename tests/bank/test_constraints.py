"""The problems in natural coordinates: Jacobians, constraint equations, Newton-Raphson and the mass matrix."""

import math

import numpy as np
import pytest

from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import Course, numbers, run, solve
from tests.worked import CASES

EXAMPLES = {
    "quick-return": "quick-return-jacobian",
    "two-sliders-on-a-bar": "two-sliders-on-a-bar",
    "coupler-driven-four-bar": "four-bar-driven-at-coupler-joint",
    "actuator-four-bar": "four-bar-with-linear-actuator",
    "newton-step": "four-bar-newton-step",
    "mass-matrix": "slider-crank-mass-matrix",
}


def example_givens(problem):
    """The mass matrix's example is worked under two gravities, and the problem takes one at a time."""
    return givens_of(EXAMPLES[problem], leave_out=["g_alternative"])


def solved(problem, **changes):
    answers = solve(problem, **example_givens(problem) | changes)["answers"]
    return {name: answer["si"] for name, answer in answers.items()}


@pytest.mark.parametrize(("problem", "case"), EXAMPLES.items())
def test_the_worked_example(problem, case):
    assert_solves(problem, case, example_givens(problem), leave_out=["generalised_force_alternative_g"])


def test_the_worked_forces_under_the_other_gravity():
    expected = CASES[EXAMPLES["mass-matrix"]]["expect"]["generalised_force_alternative_g"]["value"]
    assert_close(solved("mass-matrix", g=9.81)["generalised_force"], expected)


@pytest.mark.parametrize(
    ("pivot", "height", "degrees"), [((5, 9), 14, 200), ((-3, -6), -2, -75), ((1, 8), -4, 0)]
)
def test_the_ram_anywhere_against_a_sampled_turn(pivot, height, degrees):
    def ram(angle):
        return 1 + (height - 2) * (pivot[0] + 2 * np.cos(angle) - 1) / (pivot[1] + 2 * np.sin(angle) - 2)

    places = {"A": [1, 2], "B": list(pivot), "C": [7, height], "D": [-7, height]}
    found = solved("quick-return", **places, crank=2, lever=30, theta=degrees, omega=-3)
    assert_close(found["v_ram"], -3 * ram(math.radians(degrees) + 1e-20j).imag / 1e-20)
    path = ram(np.linspace(0, 2 * np.pi, 100_001))
    outward = (np.diff(path) > 0).mean()
    assert found["stroke"] == pytest.approx(np.ptp(path))
    assert found["time_ratio"] == pytest.approx(
        max(outward, 1 - outward) / min(outward, 1 - outward), rel=1e-4
    )


def test_a_lever_that_revolves_has_a_speed_but_no_stroke():
    found = solved("quick-return", crank=0.4)
    assert (found["stroke"], found["time_ratio"], found["jacobian_rank"]) == (None, None, 6)


@pytest.mark.parametrize(("degrees", "speed"), [(0, 4), (130, 0), (180, -2), (250, 7), (-20, 1)])
def test_the_bar_anywhere_against_the_derivatives_of_its_height(degrees, speed):
    x, y = 0.2 * math.cos(math.radians(degrees)), 0.2 * math.sin(math.radians(degrees))
    found = solved("two-sliders-on-a-bar", length="200 mm", theta=degrees, v_A=speed, a_A=3)
    rate = speed / x
    turning = (3 + y * rate**2) / x
    assert_close([found["theta_dot"], found["theta_ddot"]], [rate, turning])
    assert_close([found["v_B"], found["a_B"]], [-y * rate, -y * turning - x * rate**2])


@pytest.mark.parametrize("problem", ["coupler-driven-four-bar", "actuator-four-bar"])
@pytest.mark.parametrize("joints", [(-3 - 4j, 2 - 9j), (4 + 5j, 3 - 6j), (30 + 1j, -20 + 7j)])
def test_the_four_bars_anywhere_against_the_loop_of_velocities(problem, joints):
    points = dict(zip(("A", "B", "p1", "p2"), (1 + 1j, -6 + 2j, *joints), strict=True))
    a, b, c = joints[0] - points["A"], joints[1] - joints[0], joints[1] - points["B"]
    if problem == "actuator-four-bar":
        driver, row = "extension_rate", [0, 0, (1j * c * (a + b).conjugate()).real / abs(a + b)]
    else:
        driver, row = "phi_dot", [1, -1, 0]
    found = solved(problem, **{name: [z.real, z.imag] for name, z in points.items()}, **{driver: -2})
    expected = np.linalg.solve([np.real([a, b, -c]), np.imag([a, b, -c]), row], [0, 0, -2])
    assert_close([found["omega_A1"], found["omega_12"], found["omega_B2"]], expected)


def test_a_motor_between_bars_in_line_still_drives_them():
    found = solved("coupler-driven-four-bar", p1=[3, 4], p2=[9, 12], phi_dot=3)
    # Joint 2 is at rest, so the bars of 5 m and 10 m turn against each other as 2 to 1.
    assert_close([found["omega_A1"], found["omega_12"], found["omega_B2"]], [2, -1, 0])


@pytest.mark.parametrize(
    ("degrees", "guess"),
    [(60, [1, 2, 7, -4]), (60, [1, -2, 8, 4]), (250, [-1, -1, 5, 3]), (90, [2, 3, 12, 9])],
)
def test_newton_on_other_branches_against_a_plain_iteration(degrees, guess):
    def residual(q):
        x1, y1, x2, y2 = q
        lengths = [x1**2 + y1**2 - 4, (x2 - x1) ** 2 + (y2 - y1) ** 2 - 64, (x2 - 10) ** 2 + y2**2 - 25]
        return np.array([*lengths, x1 - 2 * math.cos(math.radians(degrees))])

    iterates = [np.array(guess, float)]
    for _ in range(30):
        q = iterates[-1]
        jacobian = np.array([residual(q + 1e-20j * axis).imag / 1e-20 for axis in np.eye(4)]).T
        iterates.append(q - np.linalg.solve(jacobian, residual(q)))
    found = solved("newton-step", theta=degrees, guess=guess)
    assert_close(found["first_iterate"], iterates[1])
    assert_close(found["converged"], iterates[-1])


def test_the_mass_matrix_gives_the_kinetic_energy():
    sizes = {"disc_mass": 300, "disc_radius": "2 m", "pin_radius": "0.5 m", "rod_mass": 40}
    matrix = np.array(solved("mass-matrix", case="heavy-slider", slider=7, **sizes)["mass_matrix"])
    # With the pin at (0.3, 0.4) turning at 10 rad/s and the slider at (0.6, 0), the rod turns at -10 rad/s.
    q_dot, middle = np.array([-4, 3, -8]), np.array([-6, 1.5])
    bodies = 300 * 2**2 / 2 * 10**2 + 40 * middle @ middle + 40 * 0.5**2 / 12 * 10**2 + 7 * 8**2
    assert_close(q_dot @ matrix @ q_dot, bodies)


@pytest.mark.parametrize(
    ("problem", "changes", "reason"),
    [
        ("quick-return", {"D": [0.4, 0.7]}, "one horizontal line"),
        ("quick-return", {"B": [0.3, 0], "theta": 0}, "the lever is horizontal"),
        ("two-sliders-on-a-bar", {"theta": 90}, "bar vertical"),
        ("coupler-driven-four-bar", {"p2": [9, 0]}, "in line"),
        ("coupler-driven-four-bar", {"p2": [3, 4]}, "cannot coincide"),
        ("actuator-four-bar", {"p1": [0.5, 0.5]}, "in line"),
        ("newton-step", {"ground": 30}, "cannot be assembled"),
        ("mass-matrix", {"pin_radius": 70}, "must be on the disc"),
        ("constraint-modelling", {"height": 5, "arm1": 0.4, "rod1": 1}, "does not reach"),
    ],
)
def test_impossible_numbers_are_refused_with_the_reason(problem, changes, reason):
    givens = (example_givens(problem) if problem in EXAMPLES else {}) | changes
    assert reason in run("solve", problem, *(f"--set={k}={v}" for k, v in givens.items()), status=1).output


def verdicts(course, item, answers):
    marks = course.mark({who: {item: text} for who, text in zip(course.ids, answers, strict=True)})
    return [marks[who][item]["verdict"] for who in course.ids]


def test_a_jacobian_of_formulas_in_other_forms(tmp_path):
    course = Course(tmp_path, 7, "  - quick-return")
    plain = (
        "[2x1, 2(y1-yB), 0,0,0,0,0; 0,0, 2x2, 2y2, 0,0,0; y2, -x2, -y1, x1, 0,0,0; 0,0, -y3, x3, y2, -x2, 0; "
        "0,0,0,0,0, -(xD-xC), 0; 1,0,0,0,0,0, r sin θ; 0,1,0,0,0,0, -r cos(theta)]"
    )
    own = course.givens()["s3"]
    numeric = plain.replace("yB", str(own["B"][1])).replace("xD-xC", f"{2 * own['D'][0]}")
    right = [
        plain,
        plain.replace("2x1", "2 r cos(θ)").replace("; ", "\n"),
        numeric.replace("r ", f"{own['crank']}*"),
    ]
    wrong = [plain.replace(*slip) for slip in (("2x2, 2y2", "x2, y2"), ("-y3", "y3"), ("x3", "x1"))]
    found = verdicts(course, "P1.jacobian", [*right, *wrong, plain.replace("0,0, -y3, x3, y2, -x2, 0; ", "")])
    assert found == ["correct"] * 3 + ["wrong"] * 3 + ["unreadable"]


def test_a_matrix_of_numbers_in_other_forms(tmp_path):
    course = Course(tmp_path, 6, "  - mass-matrix", language="es")
    keys = [np.array(numbers(course.keys()[who]["P1.mass_matrix"])) for who in course.ids]

    def typed(matrix, between, rows):
        return rows.join(between.join(f"{entry:.4g}" for entry in row) for row in matrix)

    answers = [
        f"[[{typed(keys[0], '; ', ']; [')}]]".replace(".", ","),
        f"M = [{typed(keys[1], ' ', '; ')}] kg",
        typed(keys[2], "\t", "\n"),
        f"[{typed(np.diag(np.diag(keys[3])), ' ', '; ')}]",
        f"[{typed(keys[4][::-1, ::-1], ' ', '; ')}]",
        f"[{typed(keys[5][:2], ' ', '; ')}]",
    ]
    assert verdicts(course, "P1.mass_matrix", answers) == ["correct"] * 3 + ["wrong"] * 2 + ["unreadable"]


def test_a_constraint_with_an_angle_in_other_forms(tmp_path):
    right = ["yA = L sen θ", "theta = asin(y_A/L)", "yA^2 + (L cos(theta))^2 = L^2", "yA/sin(theta) - L"]
    wrong = ["yA = L cos θ", "yA = L*theta", "(yA - L sin θ)^2 = 0", "L = L"]
    course = Course(tmp_path, 8, "  - two-sliders-on-a-bar")
    assert verdicts(course, "P1.constraint", right + wrong) == ["correct"] * 4 + [
        "wrong",
        "wrong",
        "unreadable",
        "wrong",
    ]


def test_a_slip_in_the_jacobian_is_carried_into_the_velocities(tmp_path):
    course = Course(tmp_path, 1, "  - coupler-driven-four-bar")
    jacobian = np.array(numbers(course.keys()["s1"]["P1.jacobian"]), float)
    jacobian[3, 4] *= 1.5
    q_dot = np.linalg.solve(jacobian[:, :4], -jacobian[:, 4] * course.givens()["s1"]["phi_dot"])
    answers = {"P1.jacobian": jacobian.tolist(), "P1.v1": q_dot[:2].tolist(), "P1.v2": q_dot[2:].tolist()}
    marks = course.mark({"s1": answers})["s1"]
    assert [marks[item]["verdict"] for item in answers] == ["wrong", "carried", "carried"]
