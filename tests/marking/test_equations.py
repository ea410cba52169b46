"""Constraint equations are right when they have the key's zero set and rank, however they are written."""

import re

import numpy as np
import pytest

from grader.answers.equations import first_failing, same_rank
from grader.answers.read import Typed, habit_of
from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.marking.mark import mark_problem
from grader.marking.marks import Policy, Script
from grader.notation.numeric import evaluate
from grader.notation.parser import parse_formula

LEVER, LEVEL, SLOPING = "lever_constraints", "slider_3_constraints", "slider_4_constraints"
ARM, OTHER_ARM, IN_LINE = "x1^2 + y1^2 - a^2", "x2^2 + y2^2 - b^2", "x1*y2 - y1*x2"
ROD, GUIDE = "(x3 - x1)^2 + (y3 - y1)^2 - L1^2", "y3 - h"
CHAIN = f"{OTHER_ARM}; (x4 - x2)^2 + (y4 - y2)^2 = L2^2"

# <...> is a number that the student works out from their own data, to four figures. k is 1 if the pins are on the
# same side of the pivot, and -1 if not.
RIGHT = [
    (LEVER, f"{ARM}; x2 = <k>*b/a*x1; y2 = <k>*b/a*y1"),
    (LEVER, f"{ARM}; {OTHER_ARM}; {IN_LINE}"),
    (LEVER, f"{IN_LINE} = 0\n{OTHER_ARM} = 0\n{ARM} = 0"),
    (LEVER, f"{ARM}; {OTHER_ARM}; y1/x1 = y2/x2"),
    (LEVER, f"{ARM}; {OTHER_ARM}; atan(y1/x1) = atan(y2/x2)"),
    (LEVER, "(x2 - x1)^2 + (y2 - y1)^2 = (a - (<k>)*b)^2; x1/a = <k>*x2/b; y1/a = <k>*y2/b"),
    (LEVER, "x1^2 + y1^2 = <a*a>; x2 = <k*b/a>*x1; y2 = <k*b/a>*y1"),
    (LEVER, f"x1^2 + y1^2 = <a*a>; x2 = <k*b/a>*x1; y1 = <k*a/b>*y2; {OTHER_ARM}; {IN_LINE}"),
    (LEVEL, f"{GUIDE}; {ROD}; {ARM}"),
    (LEVEL, f"({ARM})/2; -1000000*({ROD}); 0.000001*({GUIDE})"),
    (LEVEL, f"({ARM})*(2 + x3^2); ({ROD})/L1^2; y3/h = 1"),
    (LEVEL, "y1^2 = a^2 - x1^2; x3^2 - 2x1x3 + x1^2 + y3^2 - 2y1y3 + y1^2 = L1^2; h = y3"),
    (LEVEL, f"{ARM} + {ROD}; {ARM} - ({ROD}) + {GUIDE}; {GUIDE}"),
    (LEVEL, f"1000*({ROD}) + {GUIDE}; {ROD}; {ARM}"),
    (LEVEL, f"{ARM}; (x3 - x1)^2 + (h - y1)^2 = L1^2; {GUIDE}"),
    (LEVEL, f"{ARM}; x3^2 + h^2 + a^2 - 2*(x1*x3 + h*y1) = L1^2; {GUIDE}"),
    (LEVEL, "sqrt(x1^2 + y1^2) = a; √((x3-x1)² + (y3-y1)²) = L1; y3 = h"),
    (LEVEL, "y1 = sqrt(a^2 - x1^2); x3 = x1 + sqrt(L1^2 - (h - y1)^2); y3 = h"),
    (LEVEL, "x1 = sqrt(<a*a> - y1^2); x3 = x1 + sqrt(<L1*L1> - (<h> - y1)^2); y3 = <h>"),
    (LEVEL, "x1^2 + y1^2 = <a*a>; x3^2 - 2*x1*x3 - <2*h>*y1 + <h*h + a*a - L1*L1> = 0; y3 = <h>"),
    (LEVEL, f"{ARM}; {ROD}; y3^2 = h^2"),
    (LEVEL, f"{ARM}; {ROD}; {GUIDE}; {GUIDE}; 2*({ARM}); 0 = 0; ({ROD})^2"),
    (LEVEL, f"{ARM}; {ROD}; {GUIDE}; (x1^2/<a> + y1^2/<a> - <a*1.0004>)^2"),
    (LEVEL, f"Φ1 = {ARM} = 0; Φ2 = {ROD} = 0; Φ3 = {GUIDE} = 0"),
    (SLOPING, f"{CHAIN}; y4 = (x4 - c)*tan(beta)"),
    (SLOPING, f"{CHAIN}; y4/(x4 - c) = tg β"),
    (SLOPING, f"{CHAIN}; (x4 - c)/cos(beta) = y4/sen(beta)"),
    (SLOPING, f"{CHAIN}; y4 = (x4 - <c>)*tan(<beta*180/pi>°)"),
    (SLOPING, f"{CHAIN}; y4 = <tan(beta)>*x4 - (<c*tan(beta)>)"),
    (SLOPING, f"{CHAIN}; <sin(beta)>*x4 - (<cos(beta)>)*y4 = <c*sin(beta)>"),
]
TOO_FEW = [
    (LEVER, f"{ARM}; {OTHER_ARM}"),
    (LEVER, f"{ARM}; {OTHER_ARM}; (x2 - x1)^2 + (y2 - y1)^2 = (a - (<k>)*b)^2"),
    (
        LEVER,
        "sqrt(x1^2 + y1^2) = <a*1.0004>; x2^2 + y2^2 = <b*b>; (x2 - x1)^2 + (y2 - y1)^2 = <(a - k*b)^2>",
    ),
    (LEVER, f"{ARM}; {OTHER_ARM}; x1*x2 + y1*y2 = <k>*a*b"),
    (LEVER, f"x2 = <k*b/a>*x1; y1 = <k*a/b>*y2; {IN_LINE}"),
    (LEVEL, f"{ARM}; {ROD}"),
    (LEVEL, f"{ARM}; {ROD}; {ROD}"),
    (LEVEL, f"{ARM}; {ROD}; {ARM} + 3*({ROD})"),
    (LEVEL, f"{ARM}; {ROD}; sqrt(x1^2 + y1^2) = a"),
    (LEVEL, f"{ARM} + {ROD} + {GUIDE}"),
    (LEVEL, "0 = 0; x1 = x1; a = a"),
    (LEVEL, f"{ARM}; {ROD}; sin(y3)^2 + cos(y3)^2 = 1"),
    (LEVEL, f"{ARM}; {ROD}; (y3 + x1)^2 = y3^2 + 2*y3*x1 + x1^2"),
    (LEVEL, f"{ARM}; {ROD}; 0*({GUIDE})"),
    (LEVEL, f"{ARM}; ({GUIDE})^2"),
    (LEVEL, f"{ARM}; {ROD}; ({ROD})^2"),
    (LEVEL, f"{ARM}; ({ROD})*({GUIDE}); {GUIDE}"),
    (SLOPING, f"{OTHER_ARM}; y4 = (x4 - c)*tan(beta); y4 = <tan(beta)>*x4 - (<c*tan(beta)>)"),
]
SQUARED = [
    (f"({ARM})^2 = 0; {ROD}; {GUIDE}", 1),
    (f"{ARM}; 1/2 ({ROD})² = 0; {GUIDE}", 2),
    (f"{ARM}; {ROD}; ({GUIDE})^3", 3),
    (f"{ARM}; {ROD}; |{GUIDE}| = 0", 3),
    (f"{ARM}; {ROD}; ({GUIDE})({GUIDE})", 3),
    (f"{ARM}; {ROD}; (y3 - <h*1.0004>)^2", 3),
    (f"{ARM}; {ROD}; (y3 - <h*1.002>)^2", 3),
    (f"{ARM}; {ROD}; (y3 - <h*1.002>)^3", 3),
    (f"({ARM})^2 + ({ROD})^2 + ({GUIDE})^2", 1),
]
FALSE = [
    (LEVER, f"{ARM}; x2 = <-k>*b/a*x1; y2 = <-k>*b/a*y1", 2),
    (LEVER, f"{ARM}; x2 = <k>*a/b*x1; y2 = <k>*a/b*y1", 2),
    (LEVER, f"{ARM}; x2 = <k>*b/a*x1; y2 = <1.02*k*b/a>*y1", 3),
    (LEVER, f"{ARM}; {OTHER_ARM}; x1*y2 + y1*x2", 3),
    (LEVER, f"{ARM}; {OTHER_ARM}; x1*x2 + y1*y2", 3),
    (LEVER, f"x1 = <a*cos(theta)>; y1 = <a*sin(theta)>; {IN_LINE}", 1),
    (LEVEL, f"x1^2 + y1^2 = a; {ROD}; {GUIDE}", 1),
    (LEVEL, f"x1^2 + y1^2 = <(1.02*a)^2>; {ROD}; {GUIDE}", 1),
    (LEVEL, f"{ARM}; (x3 - x1)^2 + (y3 - y1)^2 = L1; {GUIDE}", 2),
    (LEVEL, f"{ARM}; (x3 - x1)^2 + (y3 - y1)^2 = <(1.01*L1)^2>; {GUIDE}", 2),
    (LEVEL, f"{ARM}; (x3 - x1)^2 - (y3 - y1)^2 = L1^2; {GUIDE}", 2),
    (LEVEL, f"{ARM}; (x3 - x1)^2 + (y3 + y1)^2 = L1^2; {GUIDE}", 2),
    (LEVEL, f"{ARM}; x3 - x1 = L1; {GUIDE}", 2),
    (LEVEL, f"{ARM}; {ROD}; y3 = 0", 3),
    (LEVEL, f"{ARM}; {ROD}; 0.000000000001*(y3 + h)", 3),
    (LEVEL, f"{ARM}; {ROD}; sqrt(-1 - y3^2)", 3),
    (LEVEL, f"{ARM}; {ROD}; {GUIDE}; 1 = 0", 4),
    (LEVEL, f"{ARM}; {ROD}; {GUIDE}; x1 = <a*cos(theta)>", 4),
    (SLOPING, f"{CHAIN}; y4 = (x4 + c)*tan(beta)", 3),
    (SLOPING, f"{CHAIN}; y4 = x4*tan(beta) + c", 3),
    (SLOPING, f"{CHAIN}; (x4 - c)*cos(beta) = y4*sin(beta)", 3),
    (SLOPING, f"{CHAIN}; y4 = (x4 - c)*<tan(beta + 0.02)>", 3),
]


@pytest.fixture(scope="module")
def issued():
    problem = load_problem(find_problem("constraint-modelling"))
    variants = draw_variants(problem, [bytes([n]) for n in range(4)]).variants
    assert {variant.case for variant in variants} == set(problem.cases)
    return problem, variants


def with_own_numbers(text, givens):
    names = {"k": "side", "a": "arm1", "b": "arm2", "L1": "rod1", "h": "height", "c": "offset"}
    data = {symbol: givens[name] for symbol, name in names.items()}
    data |= {"beta": np.radians(givens["slope"]), "theta": np.radians(givens["theta"])}
    values = {symbol: np.array([value]) for symbol, value in data.items()}
    return re.sub("<(.*?)>", lambda found: f"{evaluate(parse_formula(found[1]), values)[0]:.4g}", text)


def outcomes(issued, item, text, language="en"):
    problem, variants = issued
    scripts = []
    for variant in variants:
        own = with_own_numbers(text, variant.givens)
        typed = Typed(own.replace(".", ",") if language == "es" else own)
        scripts.append(Script(variant, {item: typed}, habit_of([typed], language)))
    return [marks[item].outcome for marks in mark_problem(problem, scripts, Policy())]


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(("item", "text"), RIGHT)
def test_any_way_of_writing_them_is_right(issued, item, text, language):
    assert {(o.verdict, o.reason) for o in outcomes(issued, item, text, language)} == {("correct", "")}


@pytest.mark.parametrize(("item", "text"), TOO_FEW)
def test_true_equations_that_leave_a_freedom_are_wrong(issued, item, text):
    assert {(o.verdict, o.reason) for o in outcomes(issued, item, text)} == {("wrong", "equations-missing")}


@pytest.mark.parametrize(("text", "number"), SQUARED)
def test_an_equation_that_was_squared_is_named_and_goes_to_a_person(issued, text, number):
    for outcome in outcomes(issued, LEVEL, text):
        assert (outcome.verdict, outcome.credit, outcome.reason) == ("unreadable", 0, "equation-squared")
        assert outcome.why.say("en").startswith(f"Equation {number} holds, but as a square")


@pytest.mark.parametrize(("item", "text", "number"), FALSE)
def test_the_equation_that_does_not_hold_is_named(issued, item, text, number):
    found = {
        (o.verdict, o.reason, o.why and o.why.say("en").split()[1]) for o in outcomes(issued, item, text)
    }
    assert found == {("wrong", "equation-fails", str(number))}


@pytest.mark.parametrize("rate", [3000, 10000, 100000, 10000000])
def test_equations_that_are_near_a_zero_everywhere_earn_nothing(issued, rate):
    text = "; ".join(f"sin({rate}*{name})" for name in ("x1", "y1", "x3", "(x3 + y3)"))
    assert all(o.credit == 0 for o in outcomes(issued, LEVEL, text))


def test_a_symbol_that_the_sheet_does_not_list_goes_to_a_person(issued):
    found = outcomes(issued, LEVEL, f"x1 = a*cos(theta); y1 = a*sin(theta); {ROD}; {GUIDE}")
    assert {o.verdict for o in found} == {"unreadable"}


@pytest.mark.parametrize("size", [0.001, 1, 1000])
def test_mixtures_of_the_key_pass_exactly_when_their_matrix_has_full_rank(size):
    """A crank with its angle, in any unit of length, through a whole turn and its dead positions."""
    random, angle = np.random.default_rng(1), np.radians([0, 30, 90, 140, 180, 250, 290, 340])
    symbols = {"u": size * np.cos(angle), "v": size * np.sin(angle), "t": angle, "r": np.full(8, size)}
    sizes, rows = {"u": size, "v": size, "t": 1.0}, ["u - r*cos(t)", "v - r*sin(t)"]
    key, ranks = [parse_formula(row) for row in rows], set()
    for _ in range(60):
        weights = random.integers(-2, 3, (random.integers(1, 4), 2))
        factors = 10.0 ** random.integers(-9, 9, len(weights))
        mixed = [
            parse_formula(f"{factor:.9f}*(({first})*({rows[0]}) + ({second})*({rows[1]}))")
            for factor, (first, second) in zip(factors, weights, strict=True)
        ]
        ranks.add(rank := np.linalg.matrix_rank(weights))
        assert first_failing(mixed, symbols, sizes, 0.01) == 0
        assert same_rank(mixed, key, symbols, sizes) == (rank == 2)
    assert {1, 2} <= ranks
