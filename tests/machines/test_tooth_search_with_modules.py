"""The search with modules and a centre distance, against trying everything."""

import math
from fractions import Fraction
from itertools import product

import pytest
from pydantic import ValidationError
from pytest import approx

from grader.machines.tooth_search.modules import Housing, sized_designs
from grader.machines.tooth_search.solver import Brief
from grader.machines.tooth_search.spec import ToothSearchSpec
from tests.helpers import ROOT, run

MODULES = (Fraction(1), Fraction(5, 4), Fraction(3, 2), Fraction(2))


def search(**keys):
    return ToothSearchSpec.model_validate(
        {"kind": "tooth-search", "ratio": "1/3", "teeth": ["17", "100"]} | keys
    )


def everything(modules):
    """Each train of 4 to 11 teeth, with stages up to 2 to 1, whose stages span one distance."""
    pairs = [pair for pair in product(range(4, 12), repeat=2) if max(pair) <= 2 * min(pair)]
    stages = [[(pair, m, m * sum(pair) / 2) for pair in pairs for m in own] for own in modules]
    for train in product(*stages):
        if train[0][2] == train[-1][2]:
            teeth = tuple(count for pair, _, _ in train for count in pair)
            ratio = Fraction(math.prod(teeth[::2]), math.prod(teeth[1::2]))
            yield (teeth, tuple(m for _, m, _ in train), train[0][2]), ratio


@pytest.mark.parametrize("modules", [(MODULES,), (MODULES, MODULES), (MODULES[2:3], MODULES[:1])])
def test_the_search_finds_what_trying_everything_finds(modules):
    trains, found_in_all = list(everything(modules)), 0
    ratios = map(Fraction, ("1/2", "1", "7/8", "25/49", "5/3"))
    distances = [(None, 0), (Fraction(9), 0), (Fraction(10), Fraction(3, 4))]
    for ratio, tolerance, (distance, play) in product(ratios, (0, Fraction(1, 8)), distances):
        expected = {
            design: abs(its - ratio)
            for design, its in trains
            if (distance is None or abs(design[2] - distance) <= play) and abs(its - ratio) <= tolerance
        }
        brief, housing = Brief(ratio, len(modules), 4, 11, tolerance, 2), Housing(modules, distance, play)
        assert sorted(sized_designs(brief, housing, 10**6)) == sorted(expected)
        rank = (lambda d, e=expected: e[d]) if distance else (lambda d, e=expected: (d[2], e[d]))
        assert list(map(rank, sized_designs(brief, housing, 3))) == sorted(map(rank, expected))[:3]
        found_in_all += len(expected)
    assert found_in_all > 50


def test_standard_modules_for_one_pair():
    """3 to 1 across 120 mm needs m z1 = 60 mm."""
    found = search(centre_distance="120 mm", teeth=["17", "150"]).solve({}, 1).outputs
    assert found["search.designs"][..., 0].tolist() == [[48, 144], [40, 120], [30, 90], [24, 72], [20, 60]]
    assert found["search.design_modules"].ravel() * 1000 == approx([1.25, 1.5, 2, 2.5, 3])
    assert found["search.centre_distance"] == approx(0.12)


def test_analyze_lists_the_modules_and_the_distance():
    """The stages have 400/3.125 = 128 and 400/2.5 = 160 teeth."""
    text = run("analyze", ROOT / "docs/examples/reverted-search.yaml").stdout
    assert "module 1-2 (mm)" in text
    rows = [line.split() for line in text.splitlines() if line.endswith(" 200")]
    assert ["28", "100", "36", "124"] in [row[:4] for row in rows]
    assert {(int(a) + int(b), int(c) + int(d)) for a, b, c, d, *_ in rows} == {(128, 160)}


def test_a_distance_that_no_module_spans_gives_no_design():
    solved = search(module="3 mm", centre_distance="100 mm").solve({}, 1)
    assert solved.outputs["search.count"] == 0 and solved.near_singular.all() and not solved.faults


@pytest.mark.parametrize(
    ("keys", "fault"),
    [
        ({"modules": ["2 mm", "0 mm"]}, "module"),
        ({"centre_distance": "-1 mm"}, "centre distance"),
        ({"centre_distance": "90 mm", "distance_tolerance": "-1 mm"}, "tolerance"),
    ],
)
def test_impossible_lengths_are_a_fault(keys, fault):
    assert fault in search(**keys).solve({}, 1).faults[0].say("en")


@pytest.mark.parametrize(
    "keys",
    [{"module": "2 mm", "modules": "standard"}, {"module": ["2 mm", "3 mm"]}, {"distance_tolerance": "1 mm"}],
)
def test_keys_that_do_not_go_together_are_refused(keys):
    with pytest.raises(ValidationError, match="`"):
        search(**keys)
