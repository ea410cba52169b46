"""Every line of a worked solution, keyed into a calculator as bare numbers, gives the result that is printed."""

import math
import re
from itertools import pairwise

import numpy as np
import pytest

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.files.yaml import Document
from grader.render.html import blocks_html
from grader.render.plain import to_plain
from grader.render.solution import worked_steps
from grader.render.view import views_of
from tests.render.calculator import printed_lines

PREFIXES = {"km": 1e3, "m": 1, "dm": 0.1, "cm": 0.01, "mm": 1e-3, "t": 1e3, "g": 1e-3, "kN": 1e3, "kW": 1e3}
PREFIXES |= {"kJ": 1e3, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "%": 0.01}


def size(unit):
    """A unit's size, counting only the prefixes that go without a printed factor."""
    above, _, below = unit.partition("/")
    powers = {"": 1, "²": 2, "³": 3, "⁻¹": -1, "⁻²": -2}
    return math.prod(
        PREFIXES.get(name, 1) ** (sign * powers[power])
        for sign, text in ((1, above), (-1, below))
        for name, power in re.findall(r"([A-Za-z%]+)([⁻¹²³]*)", text)
    )


def keyed_in(problem, seeds):
    """Check each line of the worked solutions. Returns their blocks, and how many calculations there were."""
    views = views_of(problem, draw_variants(problem, seeds).variants, "en")
    blocks = [block for view in views for step in worked_steps(view).values() for block in step]
    page = blocks_html({"title": "", "language": "en", "footer": "", "blocks": blocks})
    calculations = 0
    for text, members in printed_lines(page):
        for (before, old), (after, new) in pairwise(members):
            if old is not None and new is None:
                continue  # An amount is followed by the calculation that converts it.
            calculations += old is None
            expected = after if old is None else after * size(new) / size(old)
            scale = np.abs(expected).max()
            assert before == pytest.approx(expected, rel=3e-4, abs=3e-6 * scale if scale else 1e-6), text
    return blocks, calculations


@pytest.mark.parametrize("name", [name for name in problem_files() if name != "theory"])
def test_every_line_in_the_bank(name):
    assert keyed_in(load_problem(find_problem(name)), [b"a", b"b"])[1] >= 2


@pytest.mark.parametrize(
    ("formula", "unit", "shown"),
    [
        ("T*exp(0.4*wrap)/r", "N", ["wrap = 245° = 245·π/180 rad ≈ 4.2761 rad", "exp(0.4·4.2761 rad)"]),
        ("T*n", "kW", ["n = 280 rpm = 280·2π/60 rad/s ≈ 29.322 rad/s", "≈ 3518.6 W", "≈ 3.5186 kW"]),
        ("r*wrap*sin(wrap)", "mm", ["75 mm·4.2761 rad·sin 245°"]),
        ("r*acos(r/L)", "m", ["r = 75 mm = 0.075 m", "(calculator in radians)"]),
        ("tan(wrap) - wrap", "deg", ["tan 245° − 4.2761 rad", "·180/π°"]),
        ("v/r", "rpm", ["v = 90 km/h = 90·1000/3600 m/s = 25 m/s", "·60/(2 π) rpm"]),
        ("sqrt(L^2 - r^2) - L*cos(r/L)", "mm", []),
        ("m*v^2/r", "N", ["m = 350 g = 0.35 kg", "r = 75 mm = 0.075 m"]),
        ("1 rev/n", "s", []),
        ("m*v^2/2 + T*wrap", "kJ", []),
    ],
)
def test_an_instructors_own_mixture_of_units(formula, unit, shown):
    givens = {
        "T": "120 N*m",
        "wrap": "245 deg",
        "r": "75 mm",
        "L": "1.3 m",
        "n": "280 rpm",
        "v": "90 km/h",
        "m": "350 g",
    }
    definition = {
        **{"id": "own", "topic": "own", "title": "Own", "text": "Find it."},
        "given": {
            name: {"one_of": [text.split()[0]], "unit": text.split()[1], "label": name}
            for name, text in givens.items()
        },
        "steps": {"x": {"is": formula, "unit": unit, "same_as": f"2*({formula})/2"}},
        "ask": {"x": {"label": "It", "sense": "right"}},
    }
    blocks, calculations = keyed_in(load_problem(Document("own", definition)), [b"a"])
    assert calculations
    assert all(words in " ".join(to_plain(blocks).split()) for words in shown), to_plain(blocks)
