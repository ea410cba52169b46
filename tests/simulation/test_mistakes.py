"""Each well-known mistake is named, and none passes for right."""

import cmath
import math
from collections import defaultdict
from itertools import cycle

import pytest

from tests.simulation.classroom import STUDENTS, Classroom, lost, miss, show
from tests.simulation.student import (
    ANGLES,
    MAGNITUDES,
    PUMP,
    ROTOR,
    VECTORS,
    Student,
    item,
    placed,
    rounded,
    typed,
)


def fixed_axes(student):
    return student.written["sun_speed"] * student.givens["sun_teeth"] / student.givens["ring_teeth"]


def willis_wrong_sign(student):
    sun, ring = student.givens["sun_teeth"], student.givens["ring_teeth"]
    return student.written["sun_speed"] * sun / (sun - ring)


# What is written in place of the right values, from a student who made no mistake.
IN_PUMP = {
    "differential-as-one-shaft": lambda s: {"worm_speed": s.givens["diff_carrier_speed"]},
    "willis-without-carrier": lambda s: {"carrier_speed": fixed_axes(s)},
    "planetary-as-fixed-axes": lambda s: {"carrier_speed": -fixed_axes(s)},
    "willis-wrong-sign": lambda s: {"carrier_speed": willis_wrong_sign(s)},
    "sliding-left-out": lambda s: {"v_B": complex(0, s.written["v_A2"].imag)},
    "coriolis-dropped": lambda s: {"a_coriolis": 0j},
    "coriolis-without-2": lambda s: {"a_coriolis": s.written["a_coriolis"] / 2},
    "force-times-cosine": lambda s: {"block_force_magnitude": abs(s.givens["force_y"] * s.cos)},
}
IN_ROTOR = {
    "static-balance-only": lambda s: placed(s, 3, -sum(s.unbalances())),
    # The polygon of forces then puts in plane 3 what plane 4 needed.
    "planes-swapped": lambda s: placed(s, 4, s.by_moments(3, about=4)),
}


@pytest.fixture(scope="module")
def declared(english):
    """By code, the marks of each student who made that mistake and worked on, and the items it changed."""
    found = defaultdict(list)
    made, answers = {}, {}
    for who, (pump, rotor) in english.deal(list(zip(IN_PUMP, cycle(IN_ROTOR)))).items():
        right = Student(english.data[who], figures=4)
        made[who] = {pump: IN_PUMP[pump](right), rotor: IN_ROTOR[rotor](right)}
        slips = {n: lambda _, v=v: v for wrong in made[who].values() for n, v in wrong.items()}
        answers[who] = Student(english.data[who], slips, figures=4).answers()
    for who, marks in english.mark(answers).items():
        for code, wrong in made[who].items():
            found[code].append((marks, [item(name) for name in wrong]))
    return found


def named(row, code):
    return (row["verdict"], row["reason"]) == ("mistake", code)


@pytest.mark.parametrize("code", [*IN_PUMP, *IN_ROTOR])
def test_a_declared_mistake_gets_its_code_and_no_marks(declared, code):
    rows = [marks[name] for marks, names in declared[code] for name in names]
    assert [row for row in rows if row["verdict"] in ("correct", "carried")] == []
    unnamed = [show(m, names) for m, names in declared[code] if not all(named(m[n], code) for n in names)]
    assert len(unnamed) <= 0.01 * len(declared[code]), unnamed[:5]


@pytest.mark.parametrize("code", IN_PUMP)
def test_work_after_a_declared_mistake_is_carried(declared, code):
    pump = {item(name) for name in PUMP}
    extra = [show(marks, lost(marks) & pump - set(names)) for marks, names in declared[code]]
    assert [lines for lines in extra if lines] == []


class InRadianMode(Student):
    def direction(self, degrees):
        return cmath.rect(1, degrees)


def changing(names, change):
    return [(name, lambda student, name=name: change(student.written[name])) for name in names]


def in_radian_mode(names):
    return [(name, lambda student, name=name: InRadianMode(student.givens).written[name]) for name in names]


def worm_upside_down(student):
    return student.written["worm_speed"] * student.givens["wheel_teeth"] / student.givens["worm_starts"]


SPEEDS = ("worm_speed", "sun_speed", "carrier_speed")
RATIO = "speed_ratio_B_to_A2"
SIZES = [name for name in PUMP + ROTOR if name not in ANGLES]
# By code, the steps where it applies, each with the answer it gives.
BUILT_IN = {
    "sign-flipped": changing([name for name in PUMP if name not in MAGNITUDES], lambda value: -value),
    "rpm-as-rad-s": changing(SPEEDS, lambda w: w * 30 / math.pi)
    + changing(SPEEDS, lambda w: w * math.pi / 30),
    "degrees-as-radians": changing(ANGLES, math.radians) + in_radian_mode(["v_A2", "torque", "mass_4"]),
    "power-of-ten": changing([name for name in SIZES if name not in (*SPEEDS, RATIO)], lambda v: v / 10),
    "ratio-inverted": [*changing([RATIO], lambda ratio: 1 / ratio), ("sun_speed", worm_upside_down)],
    "opposite-direction": changing(ANGLES, lambda angle: (angle + 180) % 360),
    "measured-other-way": changing(ANGLES, lambda angle: 360 - angle),
    "components-swapped": changing(VECTORS, lambda vector: complex(vector.imag, vector.real)),
    "wrong-direction": changing(VECTORS, lambda vector: vector * cmath.rect(1, math.radians(37))),
    "rounded-too-early": changing(SIZES, lambda value: rounded(value, 2)),
}


def could_be_another(student, name, value):
    """Whether two mistakes give this same value, as a half turn and a mirror image do at 90 degrees."""
    if name == "torque":
        # A cosine near 1 in radian mode leaves F times x, which is also what force-times-cosine gives.
        return miss(name, value, -student.givens["force_y"] * student.x) <= 1
    if name not in ANGLES:
        return False
    rivals = [answer(student) for ways in BUILT_IN.values() for step, answer in ways if step == name]
    rivals += [placed(student, 3, -sum(student.unbalances()))["angle_3"]]
    return sum(miss(name, value, rival) <= 1 for rival in rivals) > 1


@pytest.fixture(scope="module")
def built_in(tmp_path_factory):
    """By code, the rows of the answers that the mistake took out of tolerance. Each is handed in alone."""
    # A class of its own, because a fuller paper from another test would go on counting.
    english = Classroom(tmp_path_factory.mktemp("built-in"), max(STUDENTS, 500), seed="simulation")
    made, students = [], {who: Student(data) for who, data in english.data.items()}
    for steps in (PUMP, ROTOR):
        ways = {code: [way for way in every if way[0] in steps] for code, every in BUILT_IN.items()}
        ways = {code: cycle(some) for code, some in ways.items() if some}
        for who, code in english.deal(ways).items():
            name, answer = next(ways[code])
            value = answer(students[who])
            off = miss(name, value, english.truth[who][name]) > 1.001
            if off and not could_be_another(students[who], name, value):
                made.append((who, code, item(name), typed(value)))
    answers, rows = defaultdict(dict), defaultdict(list)
    for who, _, name, text in made:
        answers[who][name] = text
    marked = english.mark(answers)
    for who, code, name, _ in made:
        rows[code].append(marked[who][name])
    return rows


@pytest.mark.parametrize("code", BUILT_IN)
def test_a_built_in_mistake_gets_its_code_and_no_marks(built_in, code):
    rows = built_in[code]
    assert len(rows) >= 30
    assert [row for row in rows if float(row["points"])] == []
    unnamed = [
        (row["item"], row["typed"], row["expected"], row["reason"]) for row in rows if not named(row, code)
    ]
    assert len(unnamed) <= 0.01 * len(rows), unnamed[:5]
