"""Figures of linkages: clean for every variant, and true to the solved motion."""

from functools import cache
from xml.etree import ElementTree

import numpy as np
import pytest

from grader.drawing.scene import Scene
from grader.drawing.surface import bounds
from grader.machines.linkage.figure.animation import animate_linkage
from grader.machines.linkage.figure.blocks import forces_on_block
from grader.machines.linkage.figure.bodies import Bodies
from grader.machines.linkage.figure.centrodes import centrodes
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.solution import solution_drawings
from grader.machines.linkage.figure.still import draw_linkage
from grader.machines.linkage.figure.surface import LinkageView
from tests.machines.linkages import CRANK_DRIVEN, as_values, drawn, linkage

SVG = "{http://www.w3.org/2000/svg}"
SIZE = 12
TURN = np.linspace(0.2, 6, SIZE)
SHARE = np.linspace(0, 1, SIZE)
GIVENS = {name: drawn(name, SIZE) for name in [*CRANK_DRIVEN, "parallel-bars"]} | {
    "disc-and-lever": {
        "centre_distance": 15,
        "crank_radius": 4.5,
        "lever_length": 25,
        "crank_angle": TURN,
        "disc_speed": -9,
    },
    "quick-return": {
        "A": 0j,
        "B": 3j,
        "C": -4 + 5j,
        "D": 4 + 5j,
        "crank": 1,
        "lever": 6,
        "theta": TURN,
        "omega": 9,
    },
    "double-slider": {
        "p1": 2j,
        "p2": 2 + 2j + SHARE,
        "p3": 1 + 0j,
        "v1": 1j,
        "v3": 1 + 0j,
        "a1": 1j,
        "a3": 1 + 0j,
    },
    "ladder": {"length": 15, "theta": 0.35 + SHARE, "v_A": -10, "a_A": -5},
    "by-points": {"A": 0j, "B": 3 + 0j, "p1": 3j, "p2": 3 + 3j + 2 * SHARE, "extension_rate": 1},
    "thumb": {
        "OA": 4,
        "AB": 3,
        "theta_1": TURN,
        "theta_2": TURN + 0.8,
        "omega_1": 5,
        "omega_2": 9,
        "alpha_1": 3,
        "alpha_2": 4,
    },
}


@cache
def variants(name, changes=""):
    """The arguments of a drawing function, for each variant."""
    spec, values = linkage(name, changes), as_values(GIVENS[name])
    solved = spec.solve(values, SIZE)
    assert not solved.faults
    return [(spec.figure, solved, Scene("es", index, values, {}, {})) for index in range(SIZE)]


def texts(drawing):
    return ["".join(text.itertext()) for text in ElementTree.fromstring(drawing.svg).iter(f"{SVG}text")]


def assert_clean(drawing, *, may_cover_a_support=False):
    """These machines go through any position, and in some a coupler lies right over a fixed pivot."""
    assert [
        flaw for flaw in drawing.flaws if not (may_cover_a_support and flaw.code == "over-hatching")
    ] == []
    assert max(drawing.width_mm, drawing.height_mm) > 15
    assert drawing.width_mm <= 85 and drawing.height_mm <= 75
    assert "nan" not in drawing.svg


@pytest.mark.parametrize("name", GIVENS)
def test_figures_are_clean(name):
    for arguments in variants(name):
        assert_clean(draw_linkage(*arguments), may_cover_a_support=name == "four-bar")


@pytest.mark.parametrize("name", GIVENS)
def test_solution_drawings_and_animations_are_clean(name):
    for arguments in variants(name)[1::7]:
        drawings = solution_drawings(*arguments)
        assert len(drawings) == 3
        for drawing in *(drawing for _, drawing in drawings), animate_linkage(*arguments):
            assert_clean(drawing, may_cover_a_support=name == "two-sliders")


def test_a_figure_names_its_points_links_and_marks():
    expected = ["O", "A", "B", "1", "2", "3", "4", "x", "y", "xA", "θ", "ω2", "F"]
    assert sorted(texts(draw_linkage(*variants("pump")[0]))) == sorted(expected)


def test_names_can_be_replaced_or_hidden():
    changes = "figure: {numbered: false, names: {A: $Q_1$, B: '', rod: {en: rod, es: vástago}}}"
    assert sorted(texts(draw_linkage(*variants("pump", changes)[0]))) == ["O", "Q1", "vástago"]


def test_the_pumps_solution_shows_each_term():
    velocities, accelerations, centres = (
        " ".join(texts(d)) for _, d in solution_drawings(*variants("pump")[0])
    )
    assert all(term in velocities for term in ("vA2", "vA/A2", "vB"))
    assert all(term in accelerations for term in ("aA2,n", "aCor", "aA/A2", "aB"))
    assert all(f"I{pair}" in centres for pair in (12, 13, 14, 23, 24, 34))


@pytest.mark.parametrize("name", ["four-bar", "pump", "by-points"])
def test_an_animation_loops_and_has_no_script(name):
    svg = animate_linkage(*variants(name)[0]).svg
    tracks = [
        track.get("values").split(";") for track in ElementTree.fromstring(svg).iter(f"{SVG}animateTransform")
    ]
    assert len(tracks) > 3
    assert "script" not in svg and len(svg) < 30_000
    for track in tracks:
        first, last = (float(value.split()[0]) for value in (track[0], track[-1]))
        assert abs(last - first) == pytest.approx(0, abs=0.11) or abs(last - first) == pytest.approx(
            360, abs=0.11
        )


def test_a_structure_is_drawn_but_has_no_motion_to_show():
    changes = """
        ground: {O: [0, 0], Q: [6, 0]}
        links: {left: {points: [O, A], length: 5}, right: {points: [Q, A], length: 5}}
        branch: {A: {above: O}}"""
    spec = linkage("truss", changes)
    solved = spec.solve({}, 1)
    arguments = spec.figure, solved, Scene("en", 0, {}, {}, {})
    assert solved.outputs["A.position"][:, 0] == pytest.approx([3, 4])
    assert solved.outputs["count.mobility"] == 0
    assert solution_drawings(*arguments) == []
    assert animate_linkage(*arguments) == draw_linkage(*arguments)


def test_a_figure_chooses_its_solution_drawings_and_can_stay_still():
    changes = "figure: {solution: [acceleration-centres], slabs: [coupler], animated: false}"
    for arguments in variants("four-bar", changes)[::4]:
        ((_, drawing),) = solution_drawings(*arguments)
        assert_clean(drawing, may_cover_a_support=True)
        assert {"I", "J", "aA", "aB", "vA", "vB"} <= set(texts(drawing))
        assert animate_linkage(*arguments) == draw_linkage(*arguments)


def test_a_caption_explains_the_point_under_a_slider():
    (velocities, _), (accelerations, _), _ = solution_drawings(*variants("pump")[0])
    assert velocities.say("en").endswith("A2 is the point of link 2 that coincides with A")
    assert accelerations.say("es").endswith("A2 es el punto del eslabón 2 que coincide con A")


def test_polygons_have_no_link_numbers_if_the_figure_has_none():
    changes = "figure: {numbered: false, solution: [velocities, accelerations]}"
    (caption, velocities), (_, accelerations) = solution_drawings(*variants("pump", changes)[0])
    assert caption.say("en").endswith("A′ is the point of the moving guide that coincides with A")
    assert {"vA′", "vA/A′"} <= set(texts(velocities))
    assert "aA/A′" in texts(accelerations)
    assert not any("A2" in text for text in texts(velocities) + texts(accelerations))


def test_a_ladders_centrodes_are_cardans_circles():
    for figure, solved, scene in variants("ladder", "figure: {solution: [centrodes]}")[::4]:
        pose = Pose.of(figure, solved.model, scene)
        fixed, moving = centrodes(pose, solved.model, "bar")
        assert np.abs(fixed) == pytest.approx(15)
        assert np.abs(moving - (pose.points["A"] + pose.points["B"]) / 2) == pytest.approx(7.5)
        ((_, drawing),) = solution_drawings(figure, solved, scene)
        assert_clean(drawing)
        assert {"I", "base", "ruleta"} <= set(texts(drawing))


@pytest.mark.parametrize("name", ["four-bar", "slider-crank", "pump"])
def test_centrodes_that_run_to_infinity_and_slider_forces_are_clean(name):
    chosen = variants(name, "figure: {solution: [centrodes, slider-forces]}")[::3]
    drawings = [drawing for arguments in chosen for _, drawing in solution_drawings(*arguments)]
    assert drawings
    for drawing in drawings:
        assert_clean(drawing)


@pytest.mark.parametrize("name", ["parallel-bars", "thumb"])
def test_no_centrodes_in_translation_or_with_two_drivers(name):
    assert solution_drawings(*variants(name, "figure: {solution: [centrodes, slider-forces]}")[0]) == []


def test_a_sliders_forces_against_its_triangle_of_forces():
    for figure, solved, scene in variants("slider-crank", "figure: {solution: [slider-forces]}"):
        pose = Pose.of(figure, solved.model, scene)
        load, rod = GIVENS["slider-crank"]["force_x"][scene.index], pose.points["B"] - pose.points["A"]
        acting = forces_on_block(pose, solved.model, "guide")
        found = {"".join(run.text for run in name): force for name, force in acting}
        expected = {"F": load, "F34": -load * rod / rod.real, "F14": 1j * load * rod.imag / rod.real}
        assert found == pytest.approx(expected)
        assert len(solution_drawings(figure, solved, scene)) == 1


def bodies_of(name, index=0, changes=""):
    """The pose, and the parts drawn on paper at a fixed scale of 60 mm for the linkage."""
    figure, solved, scene = variants(name, changes)[index]
    pose = Pose.of(figure, solved.model, scene)
    low, high = bounds(pose.outline)
    view = LinkageView(abs(high - low) / 60)
    Bodies(pose, view).draw()
    return pose, view


@pytest.mark.parametrize("index", range(SIZE))
def test_a_loaded_slider_has_a_wall_on_each_side_and_the_rod_crosses_neither(index):
    pose, view = bodies_of("slider-crank", index)
    pin = view.canvas.on_paper(pose.points["B"])
    starts, ends = (np.array(places) - pin for places in view.sheet.segments)
    # Hatching is the only ink that slants out from 2.1 to 3.6 mm off the guide's line.
    hatching = np.isclose(np.abs(starts.imag), 2.1) & np.isclose(np.abs(ends.imag), 3.6)
    assert set(np.sign(starts.imag[hatching])) == {-1, 1}
    assert view.sheet.over_hatching() == []


def test_a_lever_of_a_stated_length_is_drawn_no_longer():
    for index in range(SIZE):
        pose, view = bodies_of("disc-and-lever", index, "slides: {slot: {link: collar, along: lever}}")
        pivot, tip = (view.canvas.on_paper(place) for place in pose.points_of("lever"))
        inked = (np.concatenate(view.sheet.segments) - pivot) / (tip - pivot)
        assert inked.real[np.abs(inked.imag) < 1e-9].max() == pytest.approx(1, abs=0.01)
