"""A given that students read from a plot."""

import pytest

from tests.helpers import run
from tests.toy import toy_course

RAMP = """\
format: 1
id: toy
topic: tests
title: Ramp
text: Read the height.
few_variants: It is a toy.
given:
  height: {from: 10, to: 90, step: 1, unit: mm, plotted: 1, label: Height of the ramp}
  width: {one_of: [7], unit: mm, label: Width of the ramp}
steps:
  area: {is: height*width/2, unit: mm^2, same_as: width*height/2}
ask:
  area: {label: Area, sense: magnitude, within: 2%}
"""


@pytest.mark.parametrize("error", ["1", "0.1 cm"])
def test_only_variants_that_forgive_a_fair_reading_are_issued(tmp_path, error):
    course = toy_course(tmp_path, students=30, text=RAMP.replace("plotted: 1", f"plotted: {error}"))
    heights = [givens["height"] for givens in course.givens().values()]
    # An error of 1 mm is within 2% from 50 mm up.
    assert len(heights) == 30
    assert 50 <= min(heights) < 60


@pytest.mark.parametrize(
    ("error", "said"), [("depth/8", "not defined above"), ("2 kg", "not come out in mm")]
)
def test_a_slip_in_the_error_of_reading_is_named(tmp_path, error, said):
    (problem := tmp_path / "toy.yaml").write_text(
        RAMP.replace("plotted: 1", f"plotted: {error}"), encoding="utf-8"
    )
    assert said in run("solve", problem, status=1).output


def test_the_sheet_leaves_it_out_and_the_solution_gives_it(tmp_path):
    (problem := tmp_path / "toy.yaml").write_text(RAMP, encoding="utf-8")
    run("bank", "show", problem, "--solution", "--language", "en", "--out", tmp_path / "page.html")
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "Width of the ramp" in page
    assert "Height of the ramp" not in page
    assert "Read from the plot" in page
