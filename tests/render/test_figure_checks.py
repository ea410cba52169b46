"""The checks for bodies over hatching and for labels nearer another part, on figures that are faulty on purpose."""

import cmath
import json
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.drawing.canvas import Canvas, along
from grader.drawing.labels import Label, place
from grader.drawing.parts import Parts, Sort, Stroke
from grader.drawing.scene import Run
from grader.drawing.surface import Fill, Pen, Surface
from tests.helpers import ROOT, run

HATCHED = {
    "a rod through the guide": (True, lambda c, at: c.line(at(-5 + 6j), at(5 - 6j), pen=Pen.THICK)),
    "a block sunk into it": (True, lambda c, at: c.circle(at(2j), 3, fill=Fill.WHITE)),
    "a wheel that hides it": (True, lambda c, at: c.circle(at(0), 14, fill=Fill.WHITE)),
    "a wheel that rests on it": (False, lambda c, at: c.circle(at(3j), 3, Pen.THICK, Fill.WHITE)),
    "a rod that ends on it": (False, lambda c, at: c.line(at(9j), at(0), pen=Pen.THICK)),
    "a rod past its end": (False, lambda c, at: c.line(at(11 + 6j), at(11 - 6j), pen=Pen.THICK)),
    "a centre line": (False, lambda c, at: c.line(at(6j), at(-6j), pen=Pen.CENTRE)),
    "a force": (False, lambda c, at: c.arrow(at(6j), at(-6j), pen=Pen.THICK)),
}


def codes(paper):
    return [flaw.code for flaw in paper.drawing("").flaws]


@pytest.mark.parametrize("turn", [0, 0.7, 2, 3.5, 5])
@pytest.mark.parametrize("name", HATCHED)
def test_what_may_lie_over_hatching(name, turn):
    is_flaw, draw = HATCHED[name]
    paper = Surface(60, 60)
    canvas = Canvas(paper, 30 + 30j)
    canvas.ground(cmath.rect(-10, turn), cmath.rect(10, turn))
    draw(canvas, lambda place: place * cmath.rect(1, turn))
    assert codes(paper) == ["over-hatching"] * is_flaw


@pytest.mark.parametrize(("fill", "flaws"), [(Fill.WHITE, []), (Fill.GREY, ["over-hatching"])])
def test_a_support_may_stand_in_front_of_a_wheel_but_not_in_a_plate(fill, flaws):
    paper = Surface(60, 60)
    canvas = Canvas(paper, 30 + 30j)
    canvas.circle(0, 15, Pen.THICK, fill)
    canvas.ground(-4 - 4j, 4 - 4j)
    assert codes(paper) == flaws


def distance(label, start, end):
    offsets = np.linspace(start, end, 2000) - label.centre
    across, up = abs(offsets.real) - label.half.real, abs(offsets.imag) - label.half.imag
    return np.hypot(across.clip(0), up.clip(0)).min()


@pytest.mark.parametrize("sort", [Sort.BODY, Sort.ARROW])
def test_among_crossing_parts_a_label_is_nearest_its_own_or_has_a_leader(sort):
    rng, beside = np.random.default_rng(5), 0
    for _ in range(25):
        starts, ends = rng.uniform(15, 45, (2, 5)) + 1j * rng.uniform(15, 45, (2, 5))
        parts = Parts(starts, ends, 60 + 60j, [Stroke(n, sort, n, n + 1) for n in range(5)])
        labels = [Label([Run("v2")], along(*line), 0j, 0) for line in zip(starts, ends, strict=True)]
        for own, label in enumerate(place(labels, parts, 60 + 60j)):
            if not label.leader and not label.is_astray:
                gaps = [distance(label, *line) for line in zip(starts, ends, strict=True)]
                assert gaps[own] < min(gaps) + 0.2
                beside += 1
    assert beside > 100


def test_a_letter_goes_on_the_side_away_from_the_next_pin():
    paper = Surface(60, 60)
    canvas = Canvas(paper, 30 + 30j)
    for pin in (0, 5.3):
        canvas.dot(pin, 0.9, Fill.WHITE)
    canvas.label([Run("A")], 0, toward=1, clear_mm=0.9)
    drawing = paper.drawing("")
    assert float(ElementTree.fromstring(drawing.svg).find(".//{*}text").get("x")) < 32.2
    assert not drawing.flaws


def test_a_label_that_has_no_place_by_its_own_part_is_reported():
    paper = Surface(60, 60)
    canvas = Canvas(paper, 30 + 30j)
    for side in (-0.45j, 0j, 0.45j):
        canvas.line(side - 20, side + 20, pen=Pen.THICK)
    canvas.label([Run("3")], *along(-20, 20))
    assert [flaw.say("en") for flaw in paper.drawing("").flaws] == ['"3" is nearer another part than its own']


def test_strokes_that_make_one_part_do_not_compete():
    paper = Surface(60, 60)
    canvas = Canvas(paper, 30 + 30j)
    with paper.part():
        for side in (-0.45j, 0j, 0.45j):
            canvas.line(side - 20, side + 20, pen=Pen.THICK)
    canvas.label([Run("3")], *along(-20, 20))
    assert codes(paper) == []


def test_bank_check_reports_a_wheel_that_runs_through_its_support(tmp_path):
    sample = (ROOT / "grader" / "workflows" / "samples" / "problem.yaml").read_text("utf-8")
    path = tmp_path / "my-problem.yaml"
    path.write_text(
        sample.replace("  figure:\n", "  figure:\n    discs: {crank: {radius: crank/7}}\n"), "utf-8"
    )
    (proof,) = json.loads(run("bank", "check", path, "--variants", 8, "--json", status=1).stdout)
    assert any("a body lies over the hatching" in failure for failure in proof["failures"])
