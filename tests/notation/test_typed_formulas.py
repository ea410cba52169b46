"""Formulas and equations, compared with the same formula in Python at one point."""

from math import acos, asin, atan, cos, degrees, pi, sin, sqrt, tan

import numpy as np
import pytest

from grader.notation.numeric import evaluate
from grader.notation.typed.read import read_equations, read_formula, with_unit_column
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.notation.tables import each

SYMBOLS = {"guide_x": "x_A", "theta": "θ", "omega": "ω_2", "rod": "L", "crank": "a", "time": "t", "rate": "φ̇"}
X, TH, W, L, A, T, RATE = POINT = 7.3, 0.6, 1.9, 4.1, 2.3, 0.45, 3.7


def at_point(node, symbols=SYMBOLS):
    return evaluate(node, {name: np.array([value]) for name, value in zip(symbols, POINT, strict=False)})[
        ..., 0
    ]


def read(text, unit="dm", shape=(), symbols=SYMBOLS):
    return read_formula(text, parse_unit(unit), Habit(), symbols, shape)


FORMULAS = [
    (
        X / cos(TH),
        "x_A/cos(θ) | xA/cos θ | x_a / cos(theta) | XA/COS(TITA) | guide_x/cosθ | x_{A}·sec(ϑ) | xₐ/cos(Θ)",
    ),
    (
        X / cos(TH),
        "s = x_A/cos(θ) | s(θ) = xA/cos(teta) | =xA/cos(θ) | x_A/cos(θ) dm | xA/cos θ [dm] | xA/cos(θ°)",
    ),
    (
        X / cos(TH),
        "\\frac{x_A}{\\cos\\theta} | x_A (cos θ)^-1 | 𝑥_𝐴/cos(𝜃) | xA/cos(θ) (dm) | s(θ, t) = xA/cos θ",
    ),
    (X * tan(TH), "xAtgθ | x_A tan θ | xA*sen(θ)/cos(θ) | xA senθ/cosθ | xA.tan(θ) | tan(θ)xA"),
    (W * W * L, "w2^2 L | ω₂²L | omega_2**2*L | ω^2·L | L omega2² | l*w_2*w_2 | Lω2^2"),
    (
        L * cos(TH) ** 2,
        "L cos²θ | Lcos^2(θ) | L cos(θ)^2 | L(cos θ)² | L cos^2 θ | L[1 - sen²(θ)] | L cosθ cosθ",
    ),
    (A * cos(TH), "a cos θ | a·cosθ | acosθ | a*cos(θ)"),
    (acos(TH), "acos(θ) | arccos θ | cos^-1(θ) | cos⁻¹θ | arc cos(θ)"),
    (asin(A / L), "arcsen(a/L) | sen^(-1)(a/L)"),
    (sin(W * T), "sin ωt | sen(w2 t) | sin(wt)"),
    (sin(2 * TH), "sin 2θ | sen2θ | sin 2 θ | 2 sinθ cosθ | 2sin(θ)cos(θ)"),
    (
        cos(pi - TH),
        "cos(180° - θ) | cos(π - θ) | cos(180 - θ) | cos((180 - θ)°) | -cos θ | cos((360 - 2θ)/2)",
    ),
    (L * sin(pi / 6), "L sen(30) | sen 30° L | L/2 | 0,5L | ½L | 1/2 L | L sin(π/6) | L sin(30 deg)"),
    (abs(A - L) * 2, "2|a - L| | |a-L|*2 | 2abs(L-a) | ||a|-|L||·2"),
    (sqrt(L * L - A * A), "√(L²-a²) | raiz(L^2 - a^2) | (L^2-a^2)^0,5 | sqrt((L+a)(L-a)) | \\sqrt{L^2-a^2}"),
    (A * T * T / 2, "1/2 a t^2 | at²/2 | (1/2)at^2 | 0.5*a*t*t"),
    (X / (2 * L), "xA/2L | xA/(2L) | xA/2/L"),
    (RATE * L, "φ̇L | phi' L | L*phi_dot | L phidot | \\dot{\\phi} L"),
    (10 / cos(TH), "10/cos(θ) | s = xA/cos θ = 10/cos θ"),
    (10 * X, "xA m | xA [m]"),
    (5, "5 | 0,5 m"),
]


@pytest.mark.parametrize(("value", "text"), each(FORMULAS))
def test_formula_is_read(value, text):
    reading = read(text)
    assert reading.status == "read", reading
    assert at_point(reading.value) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "value", "other"),
    [
        ("cos(180 - θ)", -cos(TH), cos(180 - TH)),
        ("10*sen(30)", 5, 10 * sin(30)),
        ("sin(θ + 1)", sin(TH + 1), sin(TH + pi / 180)),
        ("cos θ/2", cos(TH) / 2, cos(TH / 2)),
        ("cos θ L", cos(TH) * L, cos(TH * L)),
        ("cos θ^2", cos(TH**2), cos(TH) ** 2),
        ("acos(θ)", acos(TH), A * cos(TH)),
        ("√2L", sqrt(2) * L, sqrt(2 * L)),
        ("a/2L", A / (2 * L), A * L / 2),
        ("cos(θ*pi/180)", cos(TH), cos(TH * pi / 180)),
        ("xA m", 10 * X, X),
    ],
)
def test_a_reading_passed_over_is_kept(text, value, other):
    reading = read(text)
    assert [at_point(node) for node in (reading.value, *reading.others)] == pytest.approx([value, other])


@pytest.mark.parametrize(
    ("unit", "value", "text"),
    each(
        [
            ("deg", degrees(atan(A / L)), "atan(a/L) | atan(a/L)*180/pi | 180·arctg(a/L)/π | atan(a/L) rad"),
            ("deg", 180 - degrees(TH), "180 - θ | 180° - θ | π - θ | (180 - θ)°"),
            ("rad", pi - TH, "180° - θ | π - θ | 180 - θ"),
            ("deg", 5 + degrees(TH), "θ + 5"),
        ]
    ),
)
def test_an_angle_comes_out_in_the_unit_asked_for(unit, value, text):
    assert at_point(read(text, unit).value) == pytest.approx(value)


@pytest.mark.parametrize(
    ("code", "text"),
    each(
        [
            (
                "unknown-name",
                "y/cos θ | x_B | L2 | ω3 | foo(θ) | x/cos θ | __import__('os') | θ_1 | 2x - L | L x cos θ",
            ),
            ("two-answers", "L o a | L cos θ; L sen θ | L, a | L 2 | L\na | s = L, y = a | ±L"),
            ("not-solved", "L + a = 2 | s·cos θ = xA"),
            ("syntax", "L + | cos | L*/a | cos2(θ) | (L + a)2 | xA:cos θ | L = | sin(θ, L) | L < a"),
            ("wrong-dimension", "L cos θ kg | 30°"),
            ("undefined", "L/0 | L + sqrt(-1)"),
            ("too-deep", "s" + "=L" * 900),
            ("too-large", "L^1000 | L*9^9^9"),
            ("ambiguous", "1/2L | 1,732 L"),
            ("spreadsheet-error", "#¿NOMBRE?"),
        ]
    ),
)
def test_formula_is_refused(code, text):
    assert read(text).code == code


def test_symbols_that_differ_little_are_told_apart():
    symbols = {"big": "R", "small": "r", "first": "θ_1", "second": "θ_2", "third": "θ_12"}
    assert at_point(read("R - r + θ1θ2/theta12", symbols=symbols).value, symbols) == pytest.approx(
        X - TH + W * L / A
    )
    assert read("cos θ", symbols=symbols).code == "unclear-symbol"


def test_a_unit_made_of_symbols_is_kept_as_another_reading():
    symbols = {"mass": "m", "slide": "s"}
    reading = read("2 m/s", "m/s", symbols=symbols)
    assert [at_point(node, symbols) for node in (reading.value, *reading.others)] == pytest.approx(
        [2 * X / TH, 2]
    )


def test_unit_column_of_a_formula():
    assert at_point(read(with_unit_column("L cos θ", "dm")).value) == pytest.approx(L * cos(TH))
    assert read(with_unit_column("L cos θ m", "dm")).code == "two-units"


@pytest.mark.parametrize(
    ("value", "text"),
    each(
        [
            (
                [L * cos(TH), -A],
                "(L cos θ, -a) | [L*cos(θ); -a] | r = (Lcosθ, -a) dm | [Lcos(θ) -a] | [[L cos θ], [-a]]",
            ),
            ([L * cos(TH), -A], "L cos θ i - a j | -a j + L cos(θ) i"),
            ([L * cos(TH), L * sin(TH)], "L(cos θ, sen θ) | L·[cos θ  sin θ]^T | L(cos θ i + sen θ j)"),
            ([0, 0], "0"),
            (
                [[1, -L * sin(TH)], [0, 0.5]],
                "[[1, -L sen θ], [0, 1/2]] | [1, -L sin θ; 0, 0,5] | 1 -L*sin(θ)\n0 .5",
            ),
        ]
    ),
)
def test_vector_or_matrix_of_formulas(value, text):
    reading = read(text, shape=np.shape(value))
    assert reading.status == "read", reading
    assert at_point(reading.value) == pytest.approx(np.array(value))


COORDINATES = {"x1": "x_1", "y1": "y_1", "x2": "x_2", "rod": "L"}


@pytest.mark.parametrize(
    "text",
    [
        "x1^2 + y1^2 - L^2 = 0; x2 - 0,5 = 0",
        "x_1² + y_1² = L²\nx_2 = 1/2\n",
        "x₁²+y₁²−L², x₂−0.5",
        "x1^2+y1^2-L^2=0,x2=0.5",
        "x1x1 + y1y1 = L^2 y x2 = 0.5",
        "Φ1 = x1^2+y1^2-L^2 = 0; Φ2: x2 - .5",
        "1) x1^2+y1^2 = L^2\n2) x2 = 0.5",
        "Φ = [x1^2+y1^2-L^2; x2-0.5] = 0",
        "{x1^2+y1^2 == L^2, x2 == 0.5}",
        "(x1^2+y1^2-L^2, x2-0.5)",
    ],
)
def test_equations(text):
    reading = read_equations(text, Habit(), COORDINATES)
    assert reading.status == "read", reading
    assert [at_point(node, COORDINATES) for node in reading.value] == pytest.approx(
        [X**2 + TH**2 - L**2, W - 0.5]
    )


@pytest.mark.parametrize("text", ["x1 = y1 = L", "x1 =", "= 0", ";", "x3 = 0", "x1 < L", "x1 = 0 x2 = 0"])
def test_equations_are_refused(text):
    assert read_equations(text, Habit(), COORDINATES).status == "unreadable"
