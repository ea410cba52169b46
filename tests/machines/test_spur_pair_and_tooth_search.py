import math
from fractions import Fraction
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

from grader.drawing.scene import Scene
from grader.machines.formula import Formula
from grader.machines.registry import kind_named, spec_of
from grader.machines.tooth_search.solver import Brief, designs, written_fraction
from grader.notation.numeric import ShapeError
from grader.notation.parser import NotationError
from grader.notation.typed.read import read_formula, read_number
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit
from tests.machines.gears_and_rotors import batch, solve


def example(page, **changes):
    text = (Path(__file__).parents[2] / "docs" / "machines" / f"{page}.md").read_text("utf-8")
    written = yaml.load(text.split("```")[1].removeprefix("yaml"), yaml.BaseLoader) | changes
    return spec_of(written["kind"]).model_validate(written)


@pytest.mark.parametrize("page", ["spur-pairs", "tooth-search"])
def test_the_example_in_the_manual_draws_cleanly(page):
    spec = example(page)
    assert (
        not kind_named(spec.kind)
        .renderer()
        .still(spec.figure, spec.solve({}, 1), Scene("es", 0, {}, {}, {}))
        .flaws
    )


def test_a_pair_mounted_apart_against_the_textbook_formulas():
    distance, angle = np.linspace(0.140, 0.143, 7), math.radians(20)
    found = solve(example("spur-pairs", centre_distance="a"), a=distance).outputs
    working = np.arccos(0.140 * math.cos(angle) / distance)
    reach = sum(math.sqrt((r + 0.004) ** 2 - (r * math.cos(angle)) ** 2) for r in (0.04, 0.1))
    pitch = 0.004 * math.pi * math.cos(angle)
    assert found["pair.contact_ratio"] == approx((reach - distance * np.sin(working)) / pitch, rel=1e-11)
    assert found["pair.ratio"] == approx(2.5)
    assert found["pair.backlash"][:2] == approx([0, 2 * 0.0005 * math.tan(angle)], rel=0.02)
    assert found["pair.buildable"].tolist() == (found["pair.contact_ratio"] > 1).tolist()


@pytest.mark.parametrize(
    ("page", "changes", "fault"),
    [
        ("spur-pairs", {"module": "0 mm"}, "module"),
        ("spur-pairs", {"teeth": ["20.5", "50"]}, "whole number"),
        ("spur-pairs", {"teeth": ["2", "50"]}, "root circle"),
        ("spur-pairs", {"pressure_angle": "20"}, "between 0° and 90°"),
        ("spur-pairs", {"dedendum": "0.5"}, "dedendum"),
        ("spur-pairs", {"centre_distance": "139 mm"}, "jam"),
        ("spur-pairs", {"centre_distance": "150 mm"}, "do not touch"),
        ("tooth-search", {"ratio": "-1/2"}, "greater than zero"),
        ("tooth-search", {"teeth": ["10", "5000"]}, "from 1 to 500"),
        ("tooth-search", {"tolerance": "-1"}, "tolerance"),
        ("tooth-search", {"stage_limit": "0.2"}, "stage limit"),
    ],
)
def test_impossible_numbers_are_a_fault(page, changes, fault):
    assert fault in example(page, **changes).solve({}, 1).faults[0].say("en")


def test_the_search_in_the_manual():
    found = {
        name: value[..., 0].tolist() for name, value in example("tooth-search").solve({}, 1).outputs.items()
    }
    assert found["search.teeth"] == [17, 67, 13, 15]
    assert found["fraction.quotients"] == [4, 1, 1, 4, 1, 3, 5]
    assert [17, 67, 26, 30] in found["search.designs"]
    assert [13, 67, 17, 15] not in found["search.designs"]


def test_a_ratio_with_no_design_is_not_issued():
    solved = example("tooth-search", ratio="101/103").solve({}, 1)
    assert solved.outputs["search.count"] == 0 and solved.near_singular.all() and not solved.faults


@pytest.mark.parametrize("tolerance", [0, Fraction(1, 100)])
@pytest.mark.parametrize("stages", [1, 2])
def test_the_search_finds_what_trying_everything_finds(stages, tolerance):
    trains = {
        z: Fraction(math.prod(z[::2]), math.prod(z[1::2]))
        for z in product(range(4, 13), repeat=2 * stages)
        if all(max(z[n : n + 2]) <= 2 * min(z[n : n + 2]) for n in range(0, len(z), 2))
    }
    for ratio in map(Fraction, ("1/4", "1/2", "1", "35/44", "7/3", "13/17", "5")):
        found = designs(Brief(ratio, stages, 4, 12, tolerance, 2), 10**6)
        assert sorted(found) == [z for z, its in trains.items() if abs(its - ratio) <= tolerance]


def test_a_float_is_read_as_the_fraction_that_made_it():
    for above, below in np.random.default_rng(5).integers(1, 250_000, (300, 2)).tolist():
        assert written_fraction(above / below) == Fraction(above, below)


def test_a_named_function_works_on_a_batch():
    found = Formula.parse("quotients(x)")(batch(x=[7 / 3, 3 / 7, 2, np.nan]))
    np.testing.assert_array_equal(found.T, [[3, 0], [2, 3], [np.nan] * 2, [np.nan] * 2])


def test_a_named_function_checks_its_arguments_and_does_not_reserve_its_name():
    with pytest.raises(NotationError, match="takes 4 arguments"):
        Formula.parse("gear_train(1/2)")
    with pytest.raises(ShapeError, match="a vector of 2"):
        Formula.parse("num([1, 2])")({})
    assert Formula.parse("2*den")(batch(den=4)) == 8


def test_students_cannot_call_named_functions():
    assert read_number("den(1/7)", parse_unit(""), Habit()).status == "unreadable"
    assert read_formula("den(x)", parse_unit(""), Habit(), {"x": "x"}, ()).status == "unreadable"
