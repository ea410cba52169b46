"""The key, its tolerance, and what honest work and no work earn."""

from itertools import product

import pytest

from tests.helpers import numbers
from tests.simulation.classroom import any_routes, band, lost, miss, show
from tests.simulation.student import ANGLES, FORMULAS, PUMP, ROTOR, VECTORS, Student, item, typed

NUMERIC = PUMP + ROTOR


def read(text):
    value = numbers(text)
    return complex(*value) if isinstance(value, list) else value


def moved(name, key, tolerances, axis=1):
    """The key moved by so many tolerances; a vector moves along `axis`, which is 1 or 1j."""
    if name in ANGLES:
        return key + 0.5 * tolerances
    if name in VECTORS:
        return key + tolerances * axis * band((key / axis).real, key)
    return key * (1 + 0.01 * tolerances)


def not_correct(marked):
    return [
        line
        for marks in marked.values()
        for line in show(marks, [n for n, row in marks.items() if row["verdict"] not in ("correct", "blank")])
    ]


def test_the_key_agrees_with_a_solution_by_hand_on_any_route(either):
    for who, data in either.data.items():
        for name, value in Student(data, routes=any_routes(who)).written.items():
            assert miss(name, read(either.key[who][item(name)]), value) < 1e-5, (who, name)


def test_the_key_earns_full_marks(either):
    assert not_correct(either.mark(either.key)) == []
    assert set(either.grades().values()) == {("graded", 10)}
    assert either.reviews() == []


def test_an_answer_just_past_its_tolerance_loses_that_item_alone(english):
    cases = english.deal(list(product(NUMERIC, (1.02, -1.02), (1, 1j))))
    answers = {
        who: english.key[who] | {item(name): typed(moved(name, english.truth[who][name], past, axis))}
        for who, (name, past, axis) in cases.items()
    }
    marked = english.mark(answers)
    assert [(who, case) for who, case in cases.items() if lost(marked[who]) != {item(case[0])}] == []


def test_both_edges_of_the_band_pass_and_directions_wrap(english):
    answers = {}
    for who, (edge, axis, turns) in english.deal(list(product((1, -1), (1, 1j), (0, -1, 1)))).items():
        # key.csv has ten figures, so the edge is known no better than this.
        values = {name: moved(name, english.truth[who][name], edge * (1 - 1e-6), axis) for name in NUMERIC}
        values |= {name: values[name] + 360 * turns for name in ANGLES}
        answers[who] = {item(name): typed(value) for name, value in values.items()}
    assert not_correct(english.mark(answers)) == []


def test_four_figures_earn_full_marks(either):
    answers = {}
    for who, as_suggested in either.deal([True, False]).items():
        student = Student(either.data[who], routes=None if as_suggested else any_routes(who), figures=4)
        answers[who] = student.answers(either.language)
    assert not_correct(either.mark(answers)) == []
    assert either.reviews() == []


@pytest.fixture(scope="module")
def idle(group):
    """The shares of the numeric points that each way of doing no work earns."""
    cases = group.deal(["zeros", "ones", "classmate"])
    answers = {}
    for (who, case), other in zip(cases.items(), group.ids[1:] + group.ids[:1], strict=True):
        digit = "0" if case == "zeros" else "1"
        same = {item(n): f"({digit}, {digit})" if n in VECTORS else digit for n in (*NUMERIC, *FORMULAS)}
        answers[who] = group.key[other] if case == "classmate" else same
    shares = {case: [] for case in cases.values()}
    for who, marks in group.mark(answers).items():
        rows = [marks[item(name)] for name in NUMERIC]
        earned, most = (sum(float(row[column]) for row in rows) for column in ("points", "max_points"))
        shares[cases[who]].append(earned / most)
    return shares


@pytest.mark.parametrize("case", ["zeros", "ones", "classmate"])
def test_doing_no_work_earns_under_a_fifth(idle, case):
    assert sum(idle[case]) / len(idle[case]) < 0.2
