"""Write a value in a random accepted style and read it back; and no text makes a reader raise."""

import math
import subprocess
import sys
from random import Random

import numpy as np
import pytest

from grader.notation.numbers import plain
from grader.notation.numeric import evaluate
from grader.notation.typed import read as typed
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit

SPEED = parse_unit("m/s")
SPEEDS = {"": 1, " m/s": 1, "m/s": 1, " m·s⁻¹": 1, " cm/seg": 0.01, " [mm/s]": 0.001, " Km/h": 1 / 3.6}
RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
HABITS = [Habit(language, decimal) for language in ("en", "es") for decimal in ("point", "comma", None)]


def styled(random, mark, spaces=True):
    """A random number, and one way of typing it with this decimal mark."""
    digits, power = random.randint(1, 10**7), random.randint(-7, 0)
    value = digits * 10.0**power
    grouping = random.choice(["", "." if mark == "," else ",", *["\u202f"] * spaces])
    mantissa, exponent = f"{value:.7e}".split("e")
    mantissa = mantissa.replace(".", mark)
    text = random.choice(
        [
            f"{value:,.{-power}f}".translate({ord(","): grouping, ord("."): mark}),
            f"{mantissa}{random.choice('eE')}{exponent}",
            f"{mantissa}{random.choice('x*·×')}10^{int(exponent)}",
            f"{mantissa}×10{str(int(exponent)).translate(RAISED)}",
            f"{digits}/{10**-power}",
        ]
    )
    sign = random.choice(["", "", "+", "-", "−", "–"])
    return (value if sign in "+" else -value), sign + text


def assert_read_back(reading, value, text):
    """Only the shape 1,732 / 1.732 may give way to the rule, and then the value is still on offer."""
    doubtful = reading.others or reading.code == "ambiguous"
    offered = [reading.value] * (reading.status == "read") + list(reading.others)
    assert any(np.allclose(one, value, rtol=1e-9, atol=0) for one in offered), (text, reading)
    return not doubtful


def test_numbers():
    random, clear = Random(1), 0
    for _ in range(1000):
        value, text = styled(random, random.choice(".,"))
        unit, size = random.choice(list(SPEEDS.items()))
        text = (
            random.choice(["", "v = ", "=", "≈ ", "\u200e", "v_B=", " "])
            + text
            + unit
            + random.choice(["", " ", "."])
        )
        clear += assert_read_back(typed.read_number(text, SPEED, random.choice(HABITS)), value * size, text)
    assert clear > 900


def test_vectors():
    random = Random(2)
    for _ in range(400):
        mark = random.choice(".,")
        values, texts = zip(
            *(styled(random, mark, spaces=False) for _ in range(random.randint(2, 3))), strict=True
        )
        opener, closer = random.choice(["()", "[]", "<>", "{}"])
        listed = opener + random.choice([", ", "; ", ";", " ", "\t"]).join(texts) + closer
        terms = " + ".join(f"({text}){axis}" for text, axis in zip(texts, "ijk", strict=False))
        unit, size = random.choice(list(SPEEDS.items()))
        text = random.choice([listed, listed, f"({terms})"]) + unit
        assert_read_back(
            typed.read_vector(text, SPEED, Habit("es"), len(values)), np.multiply(values, size), text
        )


def test_matrices():
    random = Random(3)
    for _ in range(120):
        mark, shape = random.choice(".,"), (random.randint(2, 3), random.randint(2, 3))
        cells = [[styled(random, mark, spaces=False) for _ in range(shape[1])] for _ in range(shape[0])]
        row, across, down = random.choice(
            [("[{}]", ", ", ", "), ("{}", " ", "; "), ("{}", "\t", "\n"), ("({})", ";", ";")]
        )
        text = "[" + down.join(row.format(across.join(text for _, text in line)) for line in cells) + "]"
        values = [[value for value, _ in line] for line in cells]
        assert_read_back(typed.read_matrix(text, SPEED, Habit("es"), shape), values, text)


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_printed_key_reads_back_exactly(language):
    random = Random(4)
    for _ in range(400):
        keys = [
            plain(round(random.uniform(-1, 1) * 10 ** random.randint(-3, 6), random.choice([0, 1, 3, 12])))
            for _ in range(4)
        ]
        a, b, c, d = map(float, keys)
        texts = [
            keys[0],
            "({}, {})".format(*keys),
            "({}, {}, {})".format(*keys),
            "[[{}, {}], [{}, {}]]".format(*keys),
        ]
        habit = Habit(language, typed.decimal_habit(texts))
        assert typed.read_number(texts[0], SPEED, habit, "ccw").value == a
        assert typed.read_vector(texts[1], SPEED, habit, 2).value == (a, b)
        assert typed.read_vector(texts[2], SPEED, habit, 3).value == (a, b, c)
        assert typed.read_matrix(texts[3], SPEED, habit, (2, 2)).value == ((a, b), (c, d))


SYMBOLS = {"guide": "x_A", "theta": "θ", "rod": "L"}
POINT = {"guide": 1.7, "theta": 0.6, "rod": 2.9}
SPELLINGS = {"guide": ["x_A", "xA", "xa"], "theta": ["θ", "theta", "tita"], "rod": ["L", "l", "rod"]}


def formula(random, depth):
    """The value of a random formula at POINT, and its text."""
    if depth == 0:
        name = random.choice(list(POINT))
        return random.choice([(POINT[name], random.choice(SPELLINGS[name]))] * 3 + [(2.5, "2,5")])
    (a, left), (b, right) = formula(random, depth - 1), formula(random, random.randrange(depth))
    return random.choice(
        [
            (a + b, f"{left} + {right}"),
            (a - b, f"{left}−({right})"),
            (a * b, f"({left}){random.choice(['', ' ', '*', '·', ' × '])}[{right}]"),
            (a / (b * b + 1), f"({left})/(1 + ({right})²)"),
            (a * math.sin(0.6), f"({left}){random.choice(['sen θ', ' sin(theta)', '*SENθ'])}"),
            (math.sqrt(abs(a)), random.choice(["√|{}|", "sqrt(abs({}))", "abs({})^0.5"]).format(f"({left})")),
        ]
    )


def test_formulas():
    random, point = Random(5), {name: np.array([value]) for name, value in POINT.items()}
    for _ in range(400):
        value, text = formula(random, 3)
        reading = typed.read_formula(text, parse_unit("m"), Habit("es"), SYMBOLS)
        assert reading.status == "read", (text, reading)
        assert evaluate(reading.value, point)[0] == pytest.approx(value, abs=1e-7), text


PIECES = [
    *"0123,,;;..(())[]+-*/^==:|°'²½π√∠<ijk \n\t\\{}\ud800",
    "1,732",
    "e9",
    "sen",
    "atan",
    "m/s",
    "θ",
    "L",
    "cw",
]


def test_no_text_makes_a_reader_raise():
    random = Random(6)
    for _ in range(700):
        text = "".join(random.choices(PIECES, k=random.randint(1, 8)))
        unit, habit = parse_unit(random.choice(["", "deg", "m/s"])), random.choice(HABITS)
        for reading in [
            typed.read_number(text, unit, habit, "ccw"),
            typed.read_vector(text, unit, habit, random.choice([None, 2])),
            typed.read_matrix(text, unit, habit, random.choice([None, (2, 2), (2, 1)])),
            typed.read_formula(text, unit, habit, SYMBOLS, random.choice([(), (2,), (2, 2)])),
            typed.read_number(typed.with_unit_column("5", text), unit, habit),
            typed.read_equations(text, habit, SYMBOLS),
            typed.read_choice(text, ["0", "L", ""], several=True),
        ]:
            assert (reading.status == "read") == (reading.value is not None), text
            assert (reading.status == "unreadable") == bool(reading.code and reading.message), text


def test_the_readers_import_no_heavy_library():
    script = "import sys, grader.notation.typed.read; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert not {"numpy", "sympy", "pandas", "pydantic"} & set(loaded.split())


@pytest.mark.parametrize("habit", HABITS, ids=str)
def test_plain_numbers_read_as_the_grammar_reads_them(habit):
    """A closing space takes an answer past the short cut for plain numbers."""
    random = Random(9)

    def numeral(marks):
        whole = random.choice(["0", "07", str(random.randrange(10 ** random.randint(1, 5)))])
        decimals = "".join(random.choices("0123456789", k=random.choice([0, 1, 2, 3, 3, 3, 4])))
        return random.choice(["", "-"]) + whole + (random.choice(marks) + decimals) * bool(decimals)

    for _ in range(300):
        marks, length = random.choice([".", ",", ".,"]), random.choice([2, 3])
        number = numeral(marks)
        assert typed.read_number(number, SPEED, habit) == typed.read_number(number + " ", SPEED, habit), (
            number
        )
        vector = f"({random.choice([', ', '; ']).join(numeral(marks) for _ in range(length))})"
        quick, slow = (typed.read_vector(text, SPEED, habit, length) for text in (vector, vector + " "))
        assert quick == slow, vector
