"""A slip costs its own item, and right work from it costs nothing more."""

from itertools import combinations, cycle
from random import Random

import pytest

from tests.simulation.classroom import Classroom, lost, miss, show
from tests.simulation.student import ANGLES, MAGNITUDES, PUMP, ROTOR, ROUTES, Student, item, placed, typed

OTHER_ROUTES = [(name, way) for name, ways in ROUTES.items() for way in ways[1:]]


def slip(name, random, kind, large):
    factor = random.uniform(2.3, 2.9) if large else random.uniform(1.08, 1.3)
    turn = random.uniform(70, 110) if large else random.uniform(10, 40)
    if name in ANGLES:
        return lambda angle: (angle + (180 if kind == "sign" else turn)) % 360
    if kind == "sign" and name not in MAGNITUDES:
        return lambda value: -value
    if kind == "component" and name in ("v_A2", "a_coriolis"):
        return lambda vector: complex(vector.real * factor, vector.imag)
    return lambda value: value * factor


def slipping(room, who, names, kind="size", **options):
    """A problem's second slip is far larger than its first, so that neither undoes or mimics the other."""
    random = Random(f"slips of {who}")
    seconds = [name for steps in (PUMP, ROTOR) for name in [n for n in names if n in steps][1:]]
    slips = {name: slip(name, random, kind, name in seconds) for name in names}
    return Student(room.data[who], slips, **options)


def faults(room, students):
    """By student, the items whose marks are not those that a teacher would give."""
    marked = room.mark({who: student.answers() for who, student in students.items()})
    found = {}
    for who, student in students.items():
        marks, slipped = marked[who], {item(name) for name in student.slips}
        misses = {item(n): miss(n, value, room.truth[who][n]) for n, value in student.written.items()}
        off = {name for name, tolerances in misses.items() if tolerances > 1.001}
        # A second slip can land on the key by luck.
        unfair = lost(marks) ^ (slipped & off)
        unfair |= {name for name in off - slipped if marks[name]["verdict"] != "carried"}
        found[who] = [f"after {sorted(slipped)}: {line}" for line in show(marks, unfair)]
    return found


def all_of(found):
    return [line for lines in found for line in lines]


def test_one_slip_costs_only_its_item(group):
    cases = [(names, kind) for kind in ("size", "sign", "component") for names in zip(PUMP, cycle(ROTOR))]
    students = {who: slipping(group, who, *case) for who, case in group.deal(cases).items()}
    assert all_of(faults(group, students).values()) == []


@pytest.fixture(scope="module")
def by_route(group):
    cases = group.deal([(route, names) for route in OTHER_ROUTES for names in zip(PUMP, cycle(ROTOR))])
    students = {
        who: slipping(group, who, names, routes=dict([route])) for who, (route, names) in cases.items()
    }
    found = faults(group, students)
    return {route: [found[who] for who in cases if cases[who][0] == route] for route in OTHER_ROUTES}


@pytest.mark.parametrize("route", OTHER_ROUTES, ids="-by-".join)
def test_one_slip_costs_only_its_item_on_another_route(by_route, route):
    assert all_of(by_route[route]) == []


def test_two_slips_cost_only_their_items(group):
    cases = group.deal(list(zip(combinations(PUMP, 2), cycle(combinations(ROTOR, 2)))))
    students = {who: slipping(group, who, pump + rotor) for who, (pump, rotor) in cases.items()}
    found = faults(group, students)
    # Now and then two errors happen to fit one slip in a given.
    lucky = {row["student_id"] for row in group.report("slips")}
    assert len(lucky) <= 0.01 * len(students)
    assert all_of(lines for who, lines in found.items() if who not in lucky) == []


def test_a_mix_of_own_and_true_values_is_carried(group):
    """Two answers are wrong, and the student goes on from one of them and from the true value of the other."""
    pairs = zip(combinations(PUMP, 2), cycle(combinations(ROTOR, 2)))
    students = {}
    for who, (pump, rotor, which) in group.deal([(*p, n) for p in pairs for n in (0, 1)]).items():
        checked = {name: group.truth[who][name] for name in (pump[which], rotor[which])}
        students[who] = slipping(group, who, pump + rotor, checked=checked)
    assert all_of(faults(group, students).values()) == []


def test_a_direction_that_comes_out_along_the_x_axis_is_carried(group):
    """Plane 4 is wrong in just the way that puts the mass of plane 3 at 0.2 degrees."""
    students = {}
    for who in group.ids[:10]:
        right = Student(group.data[who])
        added = -sum(right.unbalances()) - 50 * right.direction(0.2)
        slips = {name: lambda _, value=value: value for name, value in placed(right, 4, added).items()}
        students[who] = Student(group.data[who], slips)
    assert all_of(faults(group, students).values()) == []


@pytest.mark.parametrize("distance", ["x_A*cos(theta)", "x_A/sin(theta)^2"])
def test_a_formula_that_follows_from_a_wrong_one_is_carried(halved, distance):
    answers = {"P1.slide_distance_of_theta": distance, "P1.y_A_of_theta": f"{distance}*sin(theta)"}
    marks = halved.mark({"s1": halved.key["s1"] | answers})["s1"]
    assert marks["P1.y_A_of_theta"]["verdict"] == "carried"
    assert lost(marks) == set(answers)


@pytest.fixture(scope="module")
def halved(tmp_path_factory):
    return Classroom(tmp_path_factory.mktemp("halved"), 96, settings="follow_through: 50%")


def test_half_credit_halves_only_carried_marks(halved):
    cases = halved.deal(list(zip(PUMP, cycle(ROTOR))))
    students = {who: slipping(halved, who, names) for who, names in cases.items()}
    marked = halved.mark({who: student.answers() for who, student in students.items()})
    for who, student in students.items():
        for name, value in student.written.items():
            right = miss(name, value, halved.truth[who][name]) <= 1
            share = 0 if name in student.slips else 1 if right else 0.5
            row = marked[who][item(name)]
            assert float(row["points"]) == pytest.approx(share * float(row["max_points"])), row


def test_half_credit_never_touches_work_from_an_accepted_answer(halved):
    """A speed that is 0.9% high passes, and puts the accelerations 1.8% high."""
    slips = {"carrier_speed": lambda speed: speed * 1.009, "mass_4": lambda mass: mass * 1.009}
    marked = halved.mark({who: Student(data, slips).answers() for who, data in halved.data.items()})
    assert all_of(show(marks, lost(marks)) for marks in marked.values()) == []


def test_a_wrong_answer_that_does_not_follow_from_the_slip_is_not_carried(halved):
    cases, answers = halved.deal(["v_A2", "slide_velocity", "v_B", "a_coriolis", "a_B"]), {}
    for who, name in cases.items():
        student = slipping(halved, who, ["carrier_speed"])
        answers[who] = student.answers() | {item(name): typed(student.written[name] * 1.07)}
    marked = halved.mark(answers)
    for who, name in cases.items():
        assert float(marked[who][item(name)]["points"]) == 0, marked[who][item(name)]
