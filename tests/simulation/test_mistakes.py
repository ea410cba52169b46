"""Each well-known mistake is named, and none passes for right."""

import cmath
import math
from collections import defaultdict

import pytest

from tests.simulation.classroom import lost, miss, show
from tests.simulation.student import ANGLES, MAGNITUDES, PUMP, ROTOR, VECTORS, Student, item, rounded, typed


def fixed_axes(student):
    return student.written["sun_speed"] * student.givens["sun_teeth"] / student.givens["ring_teeth"]


def willis_wrong_sign(student):
    sun, ring = student.givens["sun_teeth"], student.givens["ring_teeth"]
    return student.written["sun_speed"] * sun / (sun - ring)


def placed(student, plane, needed):
    mass = abs(needed) / student.givens[f"r{plane}"]
    return {f"mass_{plane}": mass, f"angle_{plane}": math.degrees(cmath.phase(needed)) % 360}


def swapped(student):
    return placed(student, 3, student.by_moments(4, 3)) | placed(student, 4, student.by_moments(3, 4))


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
    "planes-swapped": swapped,
}


@pytest.fixture(scope="module")
def declared(english):
    """By code, the marks of each student who made that mistake and worked on, and the items it changed."""
    found = defaultdict(list)
    cases = list(zip(IN_PUMP, list(IN_ROTOR) * 4, strict=True))
    for turn in (0, 3):
        made, answers = {}, {}
        for who, (pump, rotor) in english.deal(cases[turn:] + cases[:turn]).items():
            right = Student(english.data[who])
            made[who] = {pump: IN_PUMP[pump](right), rotor: IN_ROTOR[rotor](right)}
            slips = {n: lambda _, v=v: v for wrong in made[who].values() for n, v in wrong.items()}
            answers[who] = Student(english.data[who], slips).answers()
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


SPEEDS = ("worm_speed", "sun_speed", "carrier_speed")
SIGNED = [name for name in PUMP if name not in MAGNITUDES]
TURNED = cmath.rect(1, math.radians(37))
BUILT_IN = {
    "sign-flipped": (SIGNED, lambda value: -value),
    "rpm-as-rad-s": (SPEEDS, lambda speed: speed * 30 / math.pi),
    "degrees-as-radians": (ANGLES, math.radians),
    "power-of-ten": (
        [n for n in PUMP + ROTOR if n not in (*ANGLES, "speed_ratio_B_to_A2")],
        lambda v: v / 10,
    ),
    "ratio-inverted": (["speed_ratio_B_to_A2"], lambda ratio: 1 / ratio),
    "opposite-direction": (ANGLES, lambda angle: (angle + 180) % 360),
    "measured-other-way": (ANGLES, lambda angle: 360 - angle),
    "components-swapped": (VECTORS, lambda vector: complex(vector.imag, vector.real)),
    "wrong-direction": (VECTORS, lambda vector: vector * TURNED),
    "rounded-too-early": ([n for n in PUMP + ROTOR if n not in ANGLES], lambda value: rounded(value, 2)),
}


@pytest.fixture(scope="module")
def built_in(english):
    """By code, the rows of the answers that the mistake took out of tolerance. Each is handed in alone."""
    found = defaultdict(list)
    for steps in (PUMP, ROTOR):
        codes = [code for code, (names, _) in BUILT_IN.items() if set(names) & set(steps)]
        for turn, (who, code) in enumerate(english.deal(codes).items()):
            names, change = BUILT_IN[code]
            names = [name for name in names if name in steps]
            name = names[turn // len(codes) % len(names)]
            value = change(english.truth[who][name])
            if miss(name, value, english.truth[who][name]) > 1.001:
                found[who].append((code, item(name), typed(value)))
    marked = english.mark({who: {name: text for _, name, text in own} for who, own in found.items()})
    rows = defaultdict(list)
    for who, own in found.items():
        for code, name, _ in own:
            rows[code].append(marked[who][name])
    return rows


@pytest.mark.parametrize("code", BUILT_IN)
def test_a_built_in_mistake_gets_its_code_and_no_marks(built_in, code):
    rows = built_in[code]
    assert len(rows) >= 30
    assert [row for row in rows if float(row["points"])] == []
    unnamed = [row for row in rows if not named(row, code)]
    assert len(unnamed) <= 0.01 * len(rows), unnamed[:5]
