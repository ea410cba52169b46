"""Pasted and careless answers are read as they were meant, or refused, or read with their assumption on record."""

import json
from math import atan, cos, degrees, exp, log, log10, pi, sqrt
from random import Random

import numpy as np
import pytest

from grader.notation.numeric import evaluate
from grader.notation.typed.read import read_formula, read_matrix, read_number, read_vector
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.helpers import run
from tests.notation.tables import each
from tests.worked import DATA

FAULTS = [json.loads(line) for line in (DATA / "typed-faults.jsonl").read_text("utf-8").splitlines()]

# Read as meant, with nothing assumed.
CLEAR = [
    (
        "m/s",
        12.5,
        "12.5 (3 s.f.) | 12.5 m/s (3sf) | 12.5 to 3 s.f. | 12,5 m/s (3 c.s.) | 12.5 (3 sig figs) | 12.5 [2 d.p.]"
        " | 12,50 con dos decimales | 12.5 m/s (to 3 significant figures) | 12.5 (3 s.f.) m/s | 12.5, 3 s.f."
        " | 12.5 (redondeado a 1 decimal) | 12.5 m/s (2 d.p.). | 12.5 m/s, approximately",
    ),
    (
        "m/s",
        12.5,
        r"\SI{12.5}{\meter\per\second} | \qty{125}{\deci\metre\per\second} | 12.5\,\frac{\text{m}}{\text{s}}"
        r" | 12.5\,\mathrm{\frac{m}{s}} | 12.5\,\mathrm{m}\cdot\mathrm{s}^{-1} | \num{1.25e1} | \dfrac{25}{2}"
        r" | \boxed{v_B \approx 12{,}5\ \text{m/s}} | \left|\vec{v}_B\right|=12.5 | {25 \over 2} | 12.5~m/s"
        r" | \lVert \vec v \rVert = 12.5 | v_{\text{max}} = 12.5 | 12\text{,}5 | \frac{25}{\frac{6}{\frac{9}{3}}}",
    ),
    (
        "m/s",
        12.5,
        "**Answer:** 12.5 m/s | v = **12.5** m/s | *12.5* | `12.5` | Final answer: 12.5 | • 12.5 | (a) 12.5"
        " | b. 12.5 | ii) 12.5 | 1º) 12.5 | The speed is 12.5 m/s | La velocidad de B es de 12,5 m/s"
        " | La velocidad en km/h es 45 | v en km/h = 45 | v = 2(6.25) = 12.5 | v_B = 12,5 m/s. | 1.25(10^1)",
    ),
    (
        "m/s",
        12.5,
        "ans =\n\n   12.5000 | >> 12.5 | Out[3]= 12.5 | np.float32(12.5) | array([12.5]) | Fraction(25, 2)"
        " | 1.25*^1 | 1.25D+01 | 12.5000 + 0.0000i | (12.5+0j) | 12┘1┘2 | 25⌟2 | 125ᴇ⁻1 | 1.25×₁₀1 | 25./2",
    ),
    (
        "",
        2,
        r"³√8 | 3ˣ√8 | Log2[4] | 20×10–¹ | ⁴√16 | ∜16 | \sqrt[5]{32} | \sqrt[3]8"
        r" | √[4](16) | root(4)(16) | root(16, 4) | nthroot(8,3)"
        r" | log_2(4) | log₂4 | \log_{2}4 | \log_2 4 | log3(9) | log(2)(4) | pow(4,0.5) | hypot(1.2, 1.6)"
        r" | 4sind(30) | 4cos(deg2rad(60)) | Sqrt[16]/2 | \frac42 | 2π/π | √2√2 | 2(3 - 2) | \frac{2,5}{1,25}",
    ),
    ("deg", 30, r"30^O | 30^{0} | 30^{o} | \ang{30} | \SI{30}{\degree} | asind(0.5) | np.rad2deg(pi/6)"),
    ("deg", 30 + 15 / 60 + 36 / 3600, r"30°15'36 | 30°15°36° | 30^\circ 15^{\prime} 36^{\prime\prime}"),
    (
        "rad/s",
        -5,
        r"5 rad/s (-k) | 5(-\hat{k}) | -5 (k) | [0 0 -5] | ω = (0; 0; -5,0) rad/s | 0i+0j-5k | horario: 5",
    ),
]
# Read in the likeliest way, which is recorded as an assumption.
ASSUMED = [
    (
        "m/s",
        12.5,
        "1. 12.5 | 3 .- 12.5 | 1)-12.5 | a.- 12.5 | (1) 12.5 | [1] 12.5 | #2 12.5 | 1.2.- 12.5 | 2.-v=12.5 | v (12.5)"
        r" | 1.25⁰¹ | 1.25^01 | 1.25+01 | 1.25E^1 | 1.25e10^1 | 12\frac12 | 2(6.25) | (2)6.25 | 12.5[1]"
        " | 14.5 - 2 | 14.5 -2 | v^2 = 12.5 | v/2 = 12.5 | v_kmh = 12.5 | menos: 12.5 | 25(1/2)",
    ),
    ("m/s", -12.5, "1. -12.5 | (1) -12.5 | - -12.5 | [1] - 12.5"),
    ("", 2, "8^1/3 | 0.25^-1/2 | √1.2^2+1.6^2 | sqrt 16/2 | 4: 2 | 4^2/8 | sqrt 1+1 | 1.(9)"),
    ("deg", degrees(atan(0.75)), "arctg 3/4 | atan 3/√16 | tan^-1 3/4 | tg-1 3/4"),
    ("deg", 30.25, "30°15 | 30°15° | tan θ = 30.25 | θ_rad = 30.25"),
]
REFUSED = [
    ("", "(3,4) | {1,2} | atan(4,3) | Log[2,8] | root(8,3) | 2*(3,4) | (1,2)·(3,4) | |[3,4]| | ln 3/2"),
    ("m/s", "3 - 1.2 | 3 -1.2 | 2. 125 | kmh2ms(45) | f2(3) | round(12.5) | 12.53 sf | The speed is not 5"),
    ("Pa", "5 mPa"),
    ("deg", "arctan 3:4"),
]


def number(text, unit="", habit=None):
    return read_number(text, parse_unit(unit), habit or Habit(), "ccw")


@pytest.mark.parametrize("line", FAULTS, ids=lambda line: ascii(line["typed"]))
def test_recorded_fault(line):
    options = ["--unit", line["unit"], "--kind", line["kind"], "--json"]
    (reading,) = json.loads(run("read", *options, "--", line["typed"]).stdout)
    refused = reading["status"] == "unreadable"
    if line["means"] == "unreadable" or (refused and line["fault"].startswith("silent")):
        assert refused
        assert reading["reason"]
    else:
        assert reading["value"] == pytest.approx(line["means"], rel=1e-4)


@pytest.mark.parametrize(("unit", "value", "text"), each(CLEAR))
def test_a_clear_answer_assumes_nothing(unit, value, text):
    reading = number(text, unit)
    assert (reading.value, reading.assumed) == (pytest.approx(value), None)


@pytest.mark.parametrize(("unit", "value", "text"), each(ASSUMED))
def test_an_assumption_is_recorded(unit, value, text):
    reading = number(text, unit)
    assert reading.value == pytest.approx(value)
    assert reading.assumed.say("en") != reading.assumed.say("es")


@pytest.mark.parametrize(("unit", "text"), each(REFUSED))
def test_a_guess_with_no_likelier_side_is_refused(unit, text):
    assert number(text, unit).status == "unreadable"


@pytest.mark.parametrize(("text", "value"), [("(3,4)", 3.4), ("log(8,2)", log10(8.2))])
def test_a_comma_in_brackets_is_assumed_to_be_decimal_only_from_those_who_write_them(text, value):
    for habit in Habit("es"), Habit("en", "comma"):
        reading = number(text, habit=habit)
        assert reading.value == pytest.approx(value)
        assert "decimal mark" in reading.assumed.say("en")
    assert number(text, habit=Habit("es", "point")).code == "ambiguous"


def test_read_says_what_it_assumed():
    said = '"2.- 12,5" -> 12.5: "2.-" was taken as the mark of a list, and left out.\n'
    assert run("read", "--", "2.- 12,5").output == said


@pytest.mark.parametrize(
    ("value", "assumed", "text"),
    each(
        [
            (
                (3, -4),
                False,
                "1.0e-03 * 3000, -4000 | v = 1.0e+01 *\n 0.3\n -0.4 | ans = 1×2\n 3 -4 | a) (3, -4) | 3. -4."
                " | [np.float64(3.0), np.float64(-4.0)] | array([ 3., -4.], dtype=float32) | (3, -4) (2 d.p.)"
                r" | \langle 3, -4 \rangle | \left(\begin{array}{c} 3 \\ -4 \end{array}\right) | \{3, -4\}"
                r" | 3\,\hat{\mathbf{i}} - 4\,\hat{\mathbf{j}} | 3\vec\imath-4\vec\jmath | 3\hat{x}-4\hat{y}",
            ),
            ((3, -4), True, "[1] 3 -4 | 2.- (3, -4) | 2. (3, -4) | 2 (1.5, -2) | 3, -0.4*10^1 | |v| = 3, -4"),
            ((3, 0), False, "(3 m/s, 0) | (3; (0)) | 3; 0*0"),
            (None, False, "2 m/s; 30 | (2 m/s, 30) | 2 m/s 30 | 2 (30)"),
        ]
    ),
)
def test_vectors(value, assumed, text):
    reading = read_vector(text, parse_unit("m/s"), Habit(), 2)
    assert (reading.value, bool(reading.assumed)) == (value and pytest.approx(value), assumed)


def test_matlabs_factor_scales_a_whole_matrix():
    reading = read_matrix("J =\n\n 1.0e+03 *\n\n 1.2 0\n 0 -3", parse_unit(""), Habit(), (2, 2))
    assert reading.value == ((1200, 0), (0, -3000))


X, L, TH = 1.7, 2.9, 0.6


@pytest.mark.parametrize(
    ("text", "values", "assumed"),
    [
        ("ln x/2", [log(X) / 2, log(X / 2)], True),
        ("e^-2x", [exp(-2 * X), exp(-2) * X], True),
        ("e^x/2", [exp(X) / 2, exp(X / 2)], True),
        (r"2\frac{1}{2}x", [2.5 * X, X], True),
        ("(L + x)^3/2", [(L + X) ** 3 / 2, (L + X) ** 1.5], True),
        ("x^2/2", [X * X / 2], False),
        ("cos θ/L", [cos(TH) / L, cos(TH / L)], False),
        ("x^1/2", [sqrt(X), X / 2], True),
        ("√L^2-x^2", [sqrt(L * L - X * X), L - X * X], True),
        ("2.- L cos θ", [L * cos(TH)], True),
        ("2. L cos θ", [L * cos(TH)], True),
        ("L(x)", [L * X], True),
        ("[1] -x", [1 - X], True),
        (r"\sqrt[4]{x}", [X**0.25], False),
        ("log_2 x", [log(X, 2)], False),
        ("E^(-2*x)", [exp(-2 * X)], False),
        ("a) 2πL x.^2", [2 * pi * L * X * X], False),
        ("x^2L(1 - cos θ)", [X * X * L * (1 - cos(TH))], False),
    ],
)
def test_formulas(text, values, assumed):
    reading = read_formula(text, parse_unit(""), Habit(), {"x": "x", "rod": "L", "theta": "θ"})
    point = {"x": np.array([X]), "rod": np.array([L]), "theta": np.array([TH])}
    assert [evaluate(node, point)[0] for node in (reading.value, *reading.others)] == pytest.approx(values)
    assert bool(reading.assumed) == assumed


def test_a_number_before_an_answer_never_changes_it_in_silence():
    random = Random(14)
    for _ in range(1500):
        value = round(random.uniform(-50, 50), random.choice([1, 2]))
        marker = random.choice(["{}.", "{}.-", "{})", "({})", "[{}]", "{} -", "{}-", "#{}", "{}:", "{}.)"])
        answer = random.choice(["{}", "{} m", "({})", "x = {}"]).format(value)
        text = f"{marker.format(random.randint(1, 12))} {answer}"
        reading = number(text, "m")
        assert reading.status == "unreadable" or reading.assumed or reading.value == value, text


def test_no_pasted_text_makes_a_reader_raise():
    pieces = [*"{}{}()012x/-,*°┘ᴇ ", r"\frac", r"\sqrt[4]", r"\SI", r"\hat", r"\text", "[1]", "2.-", "**"]
    pieces += ["₁₀", "e^", "log_", "root", "(-k)", "(3 sf)", "1.0e+03 *"]
    random, unit = Random(15), parse_unit("rad/s")
    for _ in range(1500):
        text = "".join(random.choices(pieces, k=random.randint(1, 7)))
        for reading in (
            read_number(text, unit, Habit(), "ccw"),
            read_vector(text, unit, Habit("es"), 2),
            read_formula(text, unit, Habit(), {"x": "x"}),
        ):
            assert (reading.status == "read") == (reading.value is not None), text
