"""One slip costs one item. Each student here is worked by hand, from the textbook formulas and not the problem's steps."""

import cmath
import math
import random
import shutil

import pytest

from tests.helpers import Course, run
from tests.toy import toy_course
from tests.web.served import Site, verdicts, words
from tests.worked import DATA


def hooke(shaft_angle, input_angle, input_speed, cosine=None):
    """`cosine` is that of the bend, if it was looked up wrongly."""
    bend, theta = math.radians(shaft_angle), math.radians(input_angle)
    cosine = cosine or math.cos(bend)
    divisor = 1 - (math.sin(bend) * math.cos(theta)) ** 2
    speed = input_speed * cosine / divisor
    return {
        "output_angle": math.degrees(math.atan2(math.sin(theta), math.cos(theta) * cosine)) % 360,
        "output_speed": speed,
        "output_acceleration": -speed * input_speed * math.sin(bend) ** 2 * math.sin(2 * theta) / divisor,
        "max_output_speed": input_speed / cosine,
        "min_output_speed": input_speed * cosine,
        "fluctuation": 1 / cosine - cosine,
    }


def engine(mass, extra_mass, crank, rod, spacing, omega, **phases):
    angles = [math.radians(phase) for _, phase in sorted(phases.items())]
    found, force = {}, mass * crank * omega**2
    for order, name, size in ((1, "primary", force), (2, "secondary", force * crank / rod)):
        turns = [cmath.rect(size, order * angle) for angle in angles]
        turns[0] *= 1 + extra_mass / mass
        arms = [spacing * (n - (len(angles) - 1) / 2) for n in range(len(angles))]
        moment = sum(arm * turn for arm, turn in zip(arms, turns, strict=True))
        found |= {f"cylinder_{name}": size, f"{name}_force": abs(sum(turns)), f"{name}_moment": abs(moment)}
    return found


def series(crank, rod, theta, omega, ratio):
    r, angle = crank / 1000, math.radians(theta)
    sin, cos, root = math.sin(angle), math.cos(angle), math.sqrt(1 - (ratio * math.sin(angle)) ** 2)
    approximate = r * omega**2 * (cos + ratio * math.cos(2 * angle))
    exact = r * omega**2 * (cos + ratio * (math.cos(2 * angle) + ratio**2 * sin**4) / root**3)
    return {
        "x_series": crank * (1 - cos + ratio / 2 * sin**2),
        "v_series": r * omega * sin * (1 + ratio * cos),
        "a_series": approximate,
        "x_exact": crank * (1 - cos) + rod * (1 - root),
        "v_exact": r * omega * sin * (1 + ratio * cos / root),
        "a_exact": exact,
        "a_error": approximate - exact,
    }


def plate(v_ref, a_ref, omega, alpha, point, square):
    v, a, p = (complex(*vector) for vector in (v_ref, a_ref, point))
    centre, pole = 1j * v / omega, a / (square - 1j * alpha)
    return {
        "velocity_centre": centre,
        "v_point": v + 1j * omega * p,
        "lag_angle": math.degrees(math.atan(abs(alpha) / square)),
        "centre_distance": abs(pole),
        "acceleration_centre": pole,
        "a_point": a + (1j * alpha - square) * p,
        "a_velocity_centre": a + (1j * alpha - square) * centre,
    }


def typed(answers):
    return {
        f"P1.{name}": f"({value.real:.4g}, {value.imag:.4g})"
        if isinstance(value, complex)
        else f"{value:.4g}"
        for name, value in answers.items()
    }


def lost(course, who="s1"):
    return [
        item for item, row in course.items()[who].items() if float(row["points"]) < float(row["max_points"])
    ]


def feedback(course, who="s1"):
    return words((course.out / "reports" / "feedback" / f"{who}.html").read_text("utf-8"))


def joint(folder, students=1, **options):
    entry = "  - {id: hooke-joint, given: {shaft_angle: 19, input_angle: 20}}"
    return Course(folder, students, entry, **options)


def miscopied(course, who="s1", **changes):
    return {who: typed(hooke(**course.givens()[who] | (changes or {"shaft_angle": 29})))}


@pytest.mark.parametrize(
    ("language", "sentence"),
    [
        ("en", "Your answers fit β = 29 ° (angle between the shafts). Your sheet says 19 ° ."),
        ("es", "Tus respuestas corresponden a β = 29 ° (ángulo entre los ejes). En tu hoja pone 19 ° ."),
    ],
)
def test_a_miscopied_bend_costs_one_item_and_is_named(tmp_path, language, sentence):
    course = joint(tmp_path, language=language)
    course.grade(course.hand_in(miscopied(course)), feedback="html")
    assert (lost(course), course.grades()["s1"]) == (["P1.output_angle"], ("graded", 8))
    assert feedback(course).count(sentence) == 1
    (row,) = course.report("slips")
    assert list(row.values())[:8] == ["s1", "P1", "shaft_angle", "", "29", "19", "deg", "P1.output_angle"]
    assert "P1.min_output_speed" in row["carried"].split()


def test_a_miscopied_crank_angle(tmp_path):
    course = Course(tmp_path, 1, "  - {id: inline-engine, cases: [four], given: {crank_phases3: 285}}")
    givens = {
        name: value
        for name, value in course.givens()["s1"].items()
        if name not in ("case", "rod_ratio", "extra_share")
    }
    course.mark({"s1": typed(engine(**givens | {"crank_phases3": 258}))})
    assert len(lost(course)) == 1
    assert [(row["quantity"], row["found"]) for row in course.report("slips")] == [("crank_phases3", "258")]


@pytest.mark.parametrize(
    ("reveal", "told"), [("solutions", "It should be"), ("verdicts", "Check that value")]
)
def test_a_slip_in_a_ratio_that_is_not_asked(tmp_path, reveal, told):
    course = Course(tmp_path, 1, "  - slider-crank-series")
    givens = {name: course.givens()["s1"][name] for name in ("crank", "rod", "theta", "omega")}
    answers = typed(series(**givens, ratio=givens["crank"] / givens["rod"] - 0.03))
    course.grade(course.hand_in({"s1": answers}), "--reveal", reveal, feedback="html")
    assert len(lost(course)) == 1
    assert [row["quantity"] for row in course.report("slips")] == ["lam"]
    assert f"in your working. {told}" in feedback(course)


def test_a_square_taken_as_a_double(tmp_path):
    course = Course(tmp_path, 1, "  - {id: acceleration-centre, given: {omega: 2.2}}")
    course.mark({"s1": typed(plate(**course.givens()["s1"], square=4.4))})
    assert lost(course) == ["P1.lag_angle"]
    assert [row["found"] for row in course.report("slips")] == ["4.4"]


def test_a_term_that_is_no_step_is_named_without_a_value(tmp_path):
    course = joint(tmp_path)
    course.grade(course.hand_in(miscopied(course, cosine=0.9155)), feedback="html")
    assert len(lost(course)) == 1
    assert [(row["quantity"], row["found"]) for row in course.report("slips")] == [("cos(shaft_angle)", "")]
    assert "Your answers fit one slip, most likely in cos" in feedback(course)


def test_a_second_error_costs_a_second_item_and_no_more(tmp_path):
    course = joint(tmp_path)
    course.mark({"s1": miscopied(course)["s1"] | {"P1.output_acceleration": "123.4"}})
    assert lost(course) == ["P1.output_angle", "P1.output_acceleration"]


def test_one_number_confirms_nothing_and_a_right_answer_refutes(tmp_path):
    course = joint(tmp_path, 2)
    right, wrong = course.keys(), miscopied(course, "s1") | miscopied(course, "s2")
    top_speeds = {item: wrong["s2"][item] for item in ("P1.max_output_speed", "P1.min_output_speed")}
    course.mark({"s1": {"P1.output_angle": wrong["s1"]["P1.output_angle"]}, "s2": right["s2"] | top_speeds})
    assert course.report("slips") == []
    assert lost(course, "s2") == list(top_speeds)


@pytest.mark.parametrize("change", [{"shaft_angle": 0}, {"input_angle": 90}, {"input_speed": 0}])
def test_a_value_that_makes_the_work_trivial_is_no_slip(tmp_path, change):
    course = joint(tmp_path)
    course.mark(miscopied(course, **change))
    assert (course.report("slips"), len(lost(course)) > 1) == ([], True)


def test_a_classmates_numbers_are_no_slip(tmp_path):
    """Their sheets differ in the speed alone."""
    course = joint(tmp_path, 2)
    course.mark({"s1": typed(hooke(**course.givens()["s2"]))})
    assert (course.report("slips"), len(lost(course)) > 1) == ([], True)


def test_a_constant_that_is_miscopied_into_two_sets_of_equations(tmp_path):
    course = Course(
        tmp_path, 1, "  - {id: constraint-modelling, cases: [pivot-between], given: {arm1: 0.54}}"
    )
    given = course.givens()["s1"]
    answers = {
        "P1.lever_constraints": "x1^2 + y1^2 = 0.2025; 0.45 x2 + {arm2} x1 = 0; 0.45 y2 + {arm2} y1 = 0",
        "P1.slider_3_constraints": "x1^2 + y1^2 = 0.45^2; (x3 - x1)^2 + (y3 - y1)^2 = {rod1}^2; y3 = {height}",
    }
    course.mark({"s1": course.keys()["s1"] | {item: text.format(**given) for item, text in answers.items()}})
    assert lost(course) == ["P1.lever_constraints"]
    assert [(row["quantity"], row["found"]) for row in course.report("slips")] == [("arm1", "0.45")]


def test_follow_through_at_a_price_and_switched_off(tmp_path):
    for settings, score in (("follow_through: 50%", 4), ("find_slips: false", 2.5 + 1)):
        course = joint(tmp_path / str(score), settings=settings)
        course.mark(miscopied(course))
        carried = sum(
            float(row["points"]) for row in course.items()["s1"].values() if row["verdict"] == "carried"
        )
        assert course.grades()["s1"][1] == carried <= score
        assert bool(course.report("slips")) == (score == 4)


def test_a_folder_graded_by_the_release_keeps_its_marks_until_it_is_switched_on(tmp_path):
    """The sample holds what the release stored after grading the miscopied bend."""
    course = toy_course(tmp_path, 1)
    course.out = shutil.copytree(DATA / "before-slips", tmp_path / "old")
    for _ in range(2):
        course.grade()
        assert (course.report("changes"), course.report("slips")) == ([], [])
    assert course.reviews() == [("s1", "P1", "only-carried")]
    assignment = course.out / "assignment.yaml"
    assignment.write_text(assignment.read_text() + "find_slips: true\n")
    run(
        "generate", assignment, "--roster", course.out / "roster.csv", "--out", course.out, "--formats", "csv"
    )
    course.grade()
    assert course.grades() == {"s1": ("graded", 8)}


def test_the_page_tells_nothing_of_a_slip(tmp_path):
    course = Course(tmp_path, 1, "  - hooke-joint")
    answers = miscopied(course, shaft_angle=course.givens()["s1"]["shaft_angle"] + 10)["s1"]
    page = Site(course).press("s1", "check", answers).text
    assert verdicts(page)["P1.max_output_speed"] == verdicts(page)["P1.min_output_speed"] == "wrong"
    assert "slip" not in words(page)


def test_the_class_report_counts_slips_and_no_student_affects_another(tmp_path):
    course, dice = Course(tmp_path, 12, "  - hooke-joint"), random.Random(1)
    answers = {}
    for number, (who, givens) in enumerate(course.givens().items()):
        name = "shaft_angle" if number < 8 else "input_speed"
        answers |= miscopied(course, who, **{name: givens[name] + dice.choice([7, 11, 13])})
    together = course.mark(answers)
    report = words((course.out / "reports" / "report.html").read_text("utf-8")).partition("Commonest slips")[
        2
    ]
    assert "8 P1. β : Angle between the shafts 4 P1. ω 1 : Speed of the input" in report
    alone = Course(tmp_path / "alone", 12, "  - hooke-joint").mark({"s3": answers["s3"]})
    assert alone["s3"] == together["s3"]
