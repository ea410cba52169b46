"""The two loop-closure formulas, written as students write them. {x} is the student's own x_A."""

import math

import pytest

from tests.simulation.classroom import Classroom
from tests.simulation.student import typed

S, Y = "P1.slide_distance_of_theta", "P1.y_A_of_theta"
RIGHT = {
    S: [
        "x_A/cos(theta)",
        "x_A / cos θ",
        "xA/cos(theta)",
        "x_A*sec(theta)",
        "x_A*cos(theta)^(-1)",
        "s = x_A/cos(theta)",
        "s(θ) = x_A/cos(θ)",
        "abs(x_A/cos(theta))",
        "|x_A|/|cos(theta)|",
        "sqrt(x_A^2 + (x_A*tan(theta))^2)",
        "abs(x_A)*sqrt(1 + tan^2(theta))",
        "-x_A/cos(pi - theta)",
        "-x_A/cos(180° - theta)",
        "x_A/sin(90° - theta)",
        "{x}/cos(theta)",
        "abs({x}/cos(theta))",
        "{x}/cos(theta) dm",
        "({x})*sec(theta)",
    ],
    Y: [
        "x_A*tan(theta)",
        "x_A tan θ",
        "x_A·tg(theta)",
        "X_A*TAN(THETA)",
        "x_A*sin(theta)/cos(theta)",
        "x_A*sen(theta)/cos(theta)",
        "(x_A/cos(theta))*sin(theta)",
        "x_A/cot(theta)",
        "y_A = x_A*tan(theta)",
        "y_A(theta) = x_A*tan(theta)",
        "-x_A*tan(pi - theta)",
        "x_A*sin(2*theta)/(1 + cos(2*theta))",
        "sqrt((x_A/cos(theta))^2 - x_A^2)",
        "{x}*tan(theta)",
        "{x} tg θ",
        "{x}tan(theta)",
        "tan(theta)*({x})",
    ],
}
WRONG = {
    S: [
        "x_A*cos(theta)",
        "x_A/sin(theta)",
        "-x_A/cos(theta)",
        "x_A/cos(theta)^2",
        "x_A*tan(theta)",
        "1/cos(theta)",
        "1.03*x_A/cos(theta)",
        "({x} + 0.5)/cos(theta)",
        "x_A",
        "{s}",
    ],
    Y: [
        "x_A/tan(theta)",
        "x_A*sin(theta)",
        "-x_A*tan(theta)",
        "x_A*theta",
        "x_A/cos(theta)",
        "tan(theta)",
        "x_A*tan(theta) + 1",
        "({x} - 0.5)*tan(theta)",
        "0",
        "{y}",
    ],
}


def forms(table):
    return [(name, form) for name, written in table.items() for form in written]


@pytest.fixture(scope="module", params=["en", "es"])
def marked(request, tmp_path_factory):
    """By form, the rows of the students who handed it in."""
    cases, language = forms(RIGHT) + forms(WRONG), request.param
    problems = "  - water-pump\n  - rotor-two-plane"
    room = Classroom(tmp_path_factory.mktemp("formulas"), 2 * len(cases), language, problems=problems)
    dealt, answers = room.deal(cases), {}
    for who, (name, form) in dealt.items():
        x, theta = room.data[who]["guide_x"], math.radians(room.data[who]["theta"])
        own = {"x": x, "s": x / math.cos(theta), "y": x * math.tan(theta)}
        text = form.format(**{symbol: typed(value) for symbol, value in own.items()})
        answers[who] = {name: text.replace(".", ",") if language == "es" else text}
    items = room.mark(answers)
    return {case: [items[who][case[0]] for who in dealt if dealt[who] == case] for case in cases}


def verdicts_other_than(marked, table, allowed):
    rows = [row for case in forms(table) for row in marked[case] if row["verdict"] not in allowed]
    return [(row["typed"], row["verdict"], row["reason"]) for row in rows]


def test_equivalent_formulas_pass(marked):
    assert verdicts_other_than(marked, RIGHT, ["correct"]) == []


def test_wrong_formulas_do_not(marked):
    assert verdicts_other_than(marked, WRONG, ["wrong", "mistake"]) == []
