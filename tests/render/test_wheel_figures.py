"""Figures of linkages with wheels, gears and springs, and of limit positions."""

import re
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.drawing.scene import Scene
from grader.machines.linkage.figure.animation import animate_linkage
from grader.machines.linkage.figure.solution import solution_drawings
from grader.machines.linkage.figure.still import draw_linkage
from tests.machines.linkages import WHEELS, as_values, linkage, plane

SVG = "{http://www.w3.org/2000/svg}"


def staged(name, changes="", **givens):
    spec, values = linkage(name, changes), as_values(givens or {"q": 0.9, "w": 2, "a": 3})
    solved = spec.solve(values, 1)
    return spec.figure, solved, Scene("en", 0, values, {}, {})


@pytest.mark.parametrize("name", WHEELS)
def test_the_figure_is_clean(name):
    drawing = draw_linkage(*staged(name))
    assert not drawing.flaws and "nan" not in drawing.svg


def test_a_spring_follows_its_end_through_the_animation():
    figure, solved, scene = staged("disc-on-floor", "dampers: {}")
    (shapes,) = ElementTree.fromstring(animate_linkage(figure, solved, scene).svg).iter(f"{SVG}animate")
    frames = [np.array(re.findall(r"-?[\d.]+", path), float) for path in shapes.get("values").split(";")]
    lengths = [np.hypot(*(frame[-2:] - frame[:2])) for frame in frames]
    longest, shortest = (
        abs(plane(solved.outputs[f"floor.at_{end}.C"])[0] - (1.3 + 0.25j)) for end in ("least", "most")
    )
    assert max(lengths) / min(lengths) == pytest.approx(longest / shortest, rel=0.005)
    assert len({len(frame) for frame in frames}) == 1


def test_limit_positions_show_each_joint_twice():
    givens = {"ground": 9, "crank": 3, "coupler": 8, "rocker": 6, "theta": 1}
    ((caption, drawing),) = solution_drawings(*staged("four-bar", "figure: {solution: [limits]}", **givens))
    labels = {"".join(text.itertext()) for text in ElementTree.fromstring(drawing.svg).iter(f"{SVG}text")}
    assert "link 4" in caption.say("en") and {"A′", "A″", "B′", "B″"} <= labels and not drawing.flaws
