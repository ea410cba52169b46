"""Vectors, plain lists and matrices of numbers."""

from math import sqrt

import numpy as np
import pytest

from grader.notation.typed.read import read_matrix, read_vector, with_unit_column
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.notation.tables import each

SPEED = parse_unit("m/s")
ROOT = sqrt(3)

VECTORS = [
    (
        (3, -4),
        "(3,-4) | 3, -4 | 3;-4 | [3 -4] | {3, -4} | <3, -4> | ⟨3; −4⟩ | 3 -4 | 3\t-4 | 3\n-4 | ( 3 , - 4 )",
    ),
    (
        (3, -4),
        "v = (3, -4) | v_B=[3;-4] m/s | (3, -4)^T | [3 -4]' | (3, -4)ᵀ | [[3], [-4]] | ((3, -4))"
        " | array([ 3., -4.]) | [ 3. -4.] | 3x̂ - 4ŷ | v (dm/s) = (30, -40) | x: 3, y: -4 | (3, -4).",
    ),
    (
        (3, -4),
        "(3 m/s, -4 m/s) | (300 cm/s; -4 m/s) | 30, -40 dm/s | (30, -40) [dm/s] | [3 m/s -4 m/s]"
        " | (30,-40)dm/s",
    ),
    (
        (3, -4),
        "vx = 3, vy = -4 | y=-4; x=3 | (x: 3, y: -4) | (vx, vy) = (3, -4) | vx=3 vy=-4 | v = (x=3, y=-4)",
    ),
    (
        (3, -4),
        "3i-4j | -4j + 3i | 3 î − 4 ĵ | 3*i - 4*j | (3i - 4j) m/s | 30i - 40j dm/s | 3 m/s i - 4 m/s j",
    ),
    (
        (3, -4),
        "3ux - 4uy | 3 e_x - 4 e_y | 3i + (-4)j | 3i + -4j | 3\\hat{i} - 4\\hat{j} | v = 3I - 4J | 3i, -4j",
    ),
    (
        (3, -4),
        "-(-3, 4) | 2(1.5, -2) | (.3, -.4)x10^1 | v = 2(1.5, -2) = (3, -4) | 3i+-4j | (6, -8)/2"
        " | 0,5·(6; -8) | (1/2)(6, -8) | 2(1.5i - 2j) | i*3 - j*4 | 3e0i-4e+0j",
    ),
    (
        (1.5, 2.5),
        "(1,5, 2,5) | [1,5 2,5] | (1.5,2.5) | 1,5;2,5 | (3/2, 2 1/2) | 1,5i + 2,5j | (1'5, 2'5) | 1,5 y 2,5",
    ),
    ((1, -1), "i - j | -j+i"),
    ((0, -100), "(0,-100) | -100 j | 100∠-90° | 100∠270 | 100 a 270°"),
    (
        (ROOT, 1),
        "(√3, 1) | [sqrt(3) 1] | √3i + j | √3 i + 1 j | 2(cos 30°, sen 30°) | (2cos(30°), 2 sin(30°))"
        " | [√3 1]",
    ),
    (
        (ROOT, 1),
        "2∠30° | 2 m/s ∠ 30º | 20∠30° dm/s | 2 < 30° | 2 @ 30 deg | 2 m/s at 30° | 2∠π/6 | (2, 30°)"
        " | 2∠(π/6) rad",
    ),
    (
        (ROOT, 1),
        "2 m/s, 30° | 2 m/s con ángulo de 30 grados | (2∠30°) m/s | 2cos30° i + 2sen30° j | 2 m/s 30°"
        " | v = 2 m/s, ang = 30°",
    ),
    ((0.5, -0.25), "i/2 - j/4 | 1/2 i - 1/4 j | (1/2)i - (1/4)j | (½, -¼) | (.5, -.25) | (5e-1, -2.5e-1)"),
    ((2, 0, -5), "2i - 5k | (2, 0, -5) | 2 0 -5 | (2,0,-5)"),
    (
        (17, 67, 13, 15),
        "17, 67, 13, 15 | 17 67 13 15 | 17,67,13,15 | 17, 67, 13 y 15 | z1=17, z2=67, z3=13, z4=15",
    ),
    ((1, 500), "(1, 500) | (1; 500) | [1 500]"),
    ((1234.5, 2), "(1.234,5; 2) | (1,234.5, 2) | (1 234,5; 2)"),
]


@pytest.mark.parametrize("known", [True, False])
@pytest.mark.parametrize(("value", "text"), each(VECTORS))
def test_vector_is_read(value, text, known):
    reading = read_vector(text, SPEED, Habit(), len(value) if known else None)
    assert reading.value == pytest.approx(value, rel=1e-12, abs=0), reading


@pytest.mark.parametrize(
    ("value", "text"),
    each(
        [
            ((0, 0), "0 | 0 m/s | 0.0 | (0,0)"),
            ((0, 0, 0), "0"),
            ((3, 4), "(3,4) | 3, 4 | (3, 4, 0) | 3i + 4j + 0k"),
            ((3, 4, 0), "3i + 4j"),
            ((1.5, 2.5), "(1,5,2,5)"),
            ((1.5, -2), "(1,5,-2) | (1,5, -2)"),
            ((1, 500), "(1,500)"),
            ((0.05, 2), "(0,05,2)"),
        ]
    ),
)
def test_the_known_length_settles_the_split(value, text):
    assert read_vector(text, SPEED, Habit("es", "comma"), len(value)).value == value


@pytest.mark.parametrize(
    ("code", "text"),
    each(
        [
            (
                "not-a-vector",
                "5 | 5 m/s | (5) | 3 + 4j | 5 m/s hacia abajo | (3, ) | (, 4) | z2=1, z1=2 | x=1, x=2"
                " | vn=1, vt=2",
            ),
            ("wrong-length", "(1, 2, 3) | 1 2 3 4 | 2i + 3k"),
            ("wrong-dimension", "(3, 4) kg | (3 m, 4 m) | 3i + 4j N | 5 kg ∠ 30° | 5∠30 kg"),
            ("two-units", "(3 m/s, 4 m/s) cm/s"),
            (
                "two-answers",
                "(1, 2) o (3, 4) | (1, 2) (3, 4) | (1, 2), (3, 4) | (1, 2) = (3, 4) | 3i + 4i"
                " | (1, 2) + (3, 4)",
            ),
            ("ambiguous", "(1,5,2) | (1,732; 2) | (3,4,0)"),
            ("date", "01-mar | 01/03/2026"),
        ]
    ),
)
def test_vector_is_refused(code, text):
    assert read_vector(text, SPEED, Habit(), 2).code == code


def test_a_long_list_with_decimal_commas():
    assert read_vector(", ".join(["1,5"] * 12), SPEED, Habit(), 12).value == (1.5,) * 12


def test_ambiguous_split_lists_every_candidate():
    assert set(read_vector("(1,5,2)", SPEED, Habit("es"), 2).others) == {(1.5, 2), (1, 5.2)}


def test_unit_column_of_a_vector():
    for answer in ["(30, 40)", "(30, 40) dm/s", "30i + 40j", "(30 dm/s, 40 dm/s)", "30; 40"]:
        assert read_vector(with_unit_column(answer, "dm/s"), SPEED, Habit(), 2).value == pytest.approx((3, 4))
    assert read_vector(with_unit_column("(3, 4) m/s", "dm/s"), SPEED, Habit(), 2).code == "two-units"


MATRICES = [
    (
        [[1, 2], [3, 4]],
        "[[1, 2], [3, 4]] | [[1,2],[3,4]] | [1 2; 3 4] | [1,2;3,4] | 1 2\n3 4 | 1\t2\r\n3\t4 | 1;2\n3;4",
    ),
    (
        [[1, 2], [3, 4]],
        "((1; 2); (3; 4)) | (1, 2), (3, 4) | [1 2][3 4] | {{1,2},{3,4}} | J = [1 2; 3 4] m/s | [1 3; 2 4]^T",
    ),
    (
        [[1, 2], [3, 4]],
        "\\begin{pmatrix} 1 & 2 \\\\ 3 & 4 \\end{pmatrix} | [[1 2]\n [3 4]] | 1/2 [2 4; 6 8] | [1 2;\n3 4;]",
    ),
    ([[1, 2], [3, 4]], "[10 20; 30 40] dm/s | 10 20; 30 40 dm/s"),
    ([[1.5, -2], [0, ROOT]], "[1,5 -2; 0 √3] | [[1,5; -2]; [0; sqrt(3)]] | [[3/2, -2], [0, 2 cos 30°]]"),
    ([[1, 0, 0], [0, 2, 0], [0, 0, 3]], "diag(1, 2, 3)"),
    ([[1], [2]], "[1; 2] | [[1], [2]]"),
    ([[1, 2, 3]], "[1 2 3] | [[1, 2, 3]]"),
]


@pytest.mark.parametrize("known", [True, False])
@pytest.mark.parametrize(("value", "text"), each(MATRICES))
def test_matrix_is_read(value, text, known):
    reading = read_matrix(text, SPEED, Habit(), np.shape(value) if known else None)
    assert reading.status == "read", reading
    assert np.array(reading.value) == pytest.approx(np.array(value))


@pytest.mark.parametrize("shape", [(2, 2), None])
@pytest.mark.parametrize("text", ["[1 2; 3]", "5", "[[1, 2], [3, 4]] kg", "[]", "[1 2; 3 4] o [1 2; 3 5]"])
def test_matrix_is_refused(text, shape):
    assert read_matrix(text, SPEED, Habit(), shape).status == "unreadable"


@pytest.mark.parametrize("text", ["1 2 3 4", "[1 2; 3 4; 5 6]", "[1 2 3; 4 5 6]", "diag(1, 2, 3)"])
def test_matrix_of_another_shape_is_refused(text):
    assert read_matrix(text, SPEED, Habit(), (2, 2)).code == "wrong-shape"
