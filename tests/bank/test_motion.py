import math

import numpy as np
import pytest

from grader.bank.catalogue import find_problem
from grader.bank.graph import evaluate_steps, holds, subset
from grader.bank.load import load_problem
from grader.bank.second_route import cross_check, solve_machines
from grader.drawing.scene import Scene
from grader.machines.registry import kind_named
from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import ROOT, Course, numbers, run, solve, vector
from tests.worked import CASES

PROBLEMS = sorted(path.stem for path in (ROOT / "problem_bank" / "motion").glob("*.yaml"))
PLANAR = {name: f"{name}_planar" for name in ("v_B", "a_B", "omega_AB", "alpha_AB")}


@pytest.mark.parametrize(
    ("problem", "case", "more", "renamed"),
    [
        ("vector-angle", "vector-angle", {}, {}),
        ("triple-product", "triple-product-perpendicular", {}, {}),
        ("triple-product", "triple-product-zero", {}, {}),
        ("triple-product", "triple-product-centripetal", {}, {}),
        ("path-curvature", "curvature-parabola", {}, {}),
        ("path-curvature", "curvature-helix", {"case": "helix", "alpha": 0}, {}),
        ("coriolis-turntable", "coriolis-turntable", {}, {}),
        ("two-link-arm", "two-link-thumb-planar", {}, PLANAR),
        ("two-link-arm", "two-link-thumb-spinning", {}, {}),
        ("carousel-horse", "carousel-horse-consistent", {}, {}),
        ("screw-axis", "screw-axis", {}, {}),
        ("composed-rotations", "parallel-rotations", {}, {}),
        ("composed-rotations", "rotation-couple", {}, {}),
        ("skew-rotations", "skew-rotations", {}, {}),
        ("hooke-joint", "hooke-joint", {}, {}),
    ],
)
def test_worked_examples(problem, case, more, renamed):
    assert_solves(problem, case, givens_of(case) | more, renamed=renamed)


def test_the_euler_example():
    lists = CASES["euler-angle-rates"]["given"]
    givens = {f"{name}{n}": value for name in lists for n, value in enumerate(lists[name]["value"], 1)}
    assert_solves("euler-angle-rates", "euler-angle-rates", givens)


@pytest.mark.parametrize("problem", PROBLEMS)
def test_steps_agree_with_the_solver_and_figures_are_drawn_far_outside_the_ranges(problem):
    """Zeros, equal and opposite values, right angles and other scales, as `solve --set` may be given."""
    rng, size = np.random.default_rng(7), 400
    for case in load_problem(find_problem(problem)).cases.values():
        givens = {}
        for name, given in case.spec.given.items():
            pool = (
                [-200, -90, -35, 0, 20, 90, 180, 270, 400]
                if given.unit.text == "deg"
                else [-30, -1, 0, 0, 0.02, 1, 7]
            )
            pool = [word.value for word in given.words.values()] or pool
            pool = [
                x for x in pool if x > 0 or not given.must_be or (x == 0 and given.must_be == "not-negative")
            ]
            givens[name] = rng.choice(pool, (*case.shapes[name], size)) * given.unit.factor
        values = evaluate_steps(case, givens)
        values = subset(values, holds([rule.test for rule in case.spec.possible], values))
        machines = solve_machines(case, values)
        assert not machines.faults
        cross_check(case, values, machines, np.ones_like(machines.near_singular), strict=False)
        for row in range(6):
            scene = Scene("en", row, {**machines.values, **values}, case.symbols, case.units)
            for machine, solved in zip(case.spec.machine, machines.solved, strict=True):
                if figure := machine.figure:
                    renderer = kind_named(machine.kind).renderer()
                    extras = [drawing for _, drawing in renderer.solution(figure, solved, scene)]
                    assert all(
                        "nan" not in d.svg.split("</title>")[1]
                        for d in [renderer.still(figure, solved, scene), *extras]
                    )


@pytest.mark.parametrize(
    ("latitude", "heading"), [(43, "north"), (-80, "south"), (0, "north"), (90, "south")]
)
def test_the_train_against_differences_of_its_position(latitude, heading):
    radius, rate, speed, step = 2.0, 0.7, 1.5, 1e-4
    sense, start = (1 if heading == "north" else -1), math.radians(latitude)

    def position(time):
        north, east = start + sense * speed / radius * time, rate * time
        return radius * np.array([np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)])

    local = np.array([[0, 1, 0], [-np.sin(start), 0, np.cos(start)], [np.cos(start), 0, np.sin(start)]])
    expected = local @ (position(step) - 2 * position(0) + position(-step)) / step**2
    answers = solve(
        "coriolis-earth",
        latitude=latitude,
        heading=heading,
        speed=f"{speed} m/s",
        earth_radius=f"{radius} m",
        earth_rate=rate,
        mass="3 kg",
    )["answers"]
    assert answers["acceleration"]["si"] == pytest.approx(expected, abs=1e-6)
    assert answers["side_force"]["si"] == pytest.approx(3 * expected[0], abs=1e-6)


def test_cones_by_the_law_of_sines():
    answers = solve("composed-rotations", omega_3=3, omega_4=5, axle_angle=60)["answers"]
    assert_close(answers["resultant"]["si"], 7)
    assert_close(math.sin(answers["fixed_cone"]["si"]), 5 * math.sin(math.pi / 3) / 7)
    assert_close(math.sin(answers["moving_cone"]["si"]), 3 * math.sin(math.pi / 3) / 7)


@pytest.mark.parametrize(
    ("problem", "givens", "name", "reason"),
    [
        ("vector-angle", {"a": "[0, 0, 0]"}, "angle", "no direction"),
        ("path-curvature", {"k": 0}, "radius_of_curvature", "goes straight"),
        ("screw-axis", {"omega": "[0, 0, 0]"}, "axis_point", "does not turn"),
        ("composed-rotations", {"omega_1": 3, "omega_2": -3}, "instant_centre", "couple"),
        ("skew-rotations", {"omega_1": "[1, 2, 3]", "omega_2": "[-1, -2, -3]"}, "pitch", "cancel"),
    ],
)
def test_what_does_not_exist_says_why(problem, givens, name, reason):
    answer = solve(problem, **givens)["answers"][name]
    assert answer["value"] is None
    assert reason in answer["reason"]


@pytest.mark.parametrize(
    ("problem", "setting", "reason"),
    [
        ("hooke-joint", "shaft_angle=90", "cannot turn"),
        ("coriolis-earth", "latitude=100", "a latitude lies between"),
        ("carousel-horse", "R=0", "greater than zero"),
        ("two-link-arm", "AB=-3", "greater than zero"),
    ],
)
def test_impossible_numbers_are_refused(problem, setting, reason):
    assert reason in run("solve", problem, "--set", setting, status=1).output


def test_the_carousel_formula_in_other_forms(tmp_path):
    course = Course(tmp_path, 4, "  - {id: carousel-horse}")
    keys, givens = course.keys(), course.givens()
    forms = {
        "s1": ("sqrt((Omega*d)^2 + {k}*(R*omega_0)^2)", "correct"),
        "s2": ("({k}*{R}^2*ω0^2 + {d}^2*Ω^2)^(1/2)", "correct"),
        "s3": ("sqrt({k})*R*omega_0 + Omega*d", "wrong"),
        "s4": ("sqrt((omega_0*d)^2 + {k}*(R*Omega)^2)", "wrong"),
    }
    answers = {}
    for who, (form, _) in forms.items():
        own = givens[who]
        rod_to_crank = round(numbers(keys[who]["P1.omega_rod"]) / own["omega0"], 2)
        square = {3: "4", 0.33: "(28/27)", -0.2: "(172/225)"}[rod_to_crank]
        text = form.format(k=square, R=own["R"], d=own["axis_distance"])
        answers[who] = {"P1.speed_formula": text}
    items = course.mark(answers)
    for who, (_, verdict) in forms.items():
        assert (float(items[who]["P1.speed_formula"]["points"]) > 0) == (verdict == "correct"), who


def test_a_slip_in_the_resultant_is_carried_to_the_screw_axis(tmp_path):
    course = Course(tmp_path, 1, "  - {id: skew-rotations}")
    key = course.keys()["s1"]
    omega, velocity = np.add(numbers(key["P1.omega"]), [1, 0, 2]), np.array(numbers(key["P1.v_origin"]))
    slide = velocity @ omega / np.linalg.norm(omega)
    own = {
        "P1.omega": vector(omega),
        "P1.slide_speed": f"{slide:.5f}",
        "P1.pitch": f"{slide / np.linalg.norm(omega):.5f}",
        "P1.axis_point": vector(np.cross(omega, velocity) / (omega @ omega)),
        "P1.v_on_axis": vector(slide * omega / np.linalg.norm(omega)),
    }
    items = course.mark({"s1": key | own})["s1"]
    assert [name for name, row in items.items() if float(row["points"]) == 0] == ["P1.omega"]
