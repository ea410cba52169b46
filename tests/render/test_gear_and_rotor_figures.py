import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
import yaml
from pytest import approx

from grader.drawing.scene import Scene
from grader.machines.gear_train.figure.layout import arrange
from grader.machines.gear_train.figure.schematic import draw_gear_train
from grader.machines.gear_train.figure.shafts import agree_with_senses, space
from grader.machines.gear_train.spec import GearTrainFigure, GearTrainSpec
from grader.machines.rotor.figure import draw_rotor, solution_drawings
from grader.machines.rotor.spec import RotorSpec
from tests.machines.gears_and_rotors import batch, numbered, pump_givens, rotor, rotor_givens, solve, train

SYMBOLS = {"diff_carrier_speed": "ω_d", "worm_starts": "z_w", "wheel_teeth": "z_g"}
SYMBOLS |= {"sun_teeth": "z_s", "ring_teeth": "z_r"}
SYMBOLS |= {
    f"{a}{n}": f"{b}_{n}" for a, b in zip(["m", "r", "angle", "z"], "mrθz", strict=True) for n in "1234"
}


def drawings(draw, spec, givens):
    solved = solve(spec, **givens)
    for index in range(len(solved.near_singular)):
        if index not in solved.faults:
            yield draw(
                spec.figure, solved, Scene(("en", "es")[index % 2], index, batch(**givens), SYMBOLS, {})
            )


def view_of(name, teeth):
    spec = train(name)
    counts = dict(zip(spec.gears, teeth, strict=True))
    (view,) = arrange(spec.train, counts, 50)
    return view


def test_the_pump_is_clean_for_any_teeth():
    for drawing in drawings(draw_gear_train, train("pump"), pump_givens(120)):
        assert not drawing.flaws
        assert drawing.width_mm <= 165 and drawing.height_mm <= 55


@pytest.mark.parametrize(
    "name", ["pair", "idler", "reverted", "compound", "planetary", "stepped", "ferguson", "axle"]
)
def test_other_trains_are_clean(name):
    teeth = numbered(np.random.default_rng(4).integers(12, 90, (6, 20)))
    found = list(
        drawings(draw_gear_train, train(name), teeth | {"speed": 1, "ring_speed": 2, "right_speed": 3})
    )
    assert found
    assert [drawing.flaws for drawing in found if drawing.flaws] == []


@pytest.mark.parametrize(("sense", "facings"), [("same", -1), ("opposite", 1)])
def test_both_views_of_a_bevel_pair_agree_with_its_sense(sense, facings):
    """Of two bevel gears in mesh, one spins towards the apex and the other away from it."""
    gears = train("pair", meshes=[{"kind": "bevel", "gears": ["g1", "g2"], "sense": sense}]).train
    first, second = (space(gears, view, {}, ()) for view in arrange(gears, {"g1": 20, "g2": 40}, 50))
    agree_with_senses(gears, [first, second])
    assert first.facings["g1"] * second.facings["g2"] == facings


def test_pitch_radii_follow_the_teeth_and_touch():
    view = view_of("planetary", [30, 24, 78])
    sun, planet, ring = (view.radius[gear] for gear in ("sun", "planet", "ring"))
    assert [planet / sun, ring / sun] == approx([24 / 30, 78 / 30])
    assert view.y["planet"] - view.y["sun"] == approx(sun + planet)


def test_a_reverted_train_takes_the_module_that_lines_it_up():
    view = view_of("reverted", [17, 67, 13, 15])
    assert view.y["input"] == view.y["output"]
    assert (view.radius["g3"] / 13) / (view.radius["g1"] / 17) == approx(3)


def test_only_a_planet_in_several_planes_is_drawn_once():
    assert view_of("stepped", [40, 30, 31, 39]).lone
    assert view_of("ferguson", [60, 61, 59, 20]).lone
    assert not view_of("planetary", [30, 24, 78]).lone


def test_a_view_that_only_repeats_a_bevel_pair_is_left_out():
    spec = train("axle")
    shaft = spec.gears["drive"].member
    givens = numbered(np.array([[15], [45], [18], [12], [18], [18]])) | {"speed": 1, "right_speed": 3}

    def drive_labels(arrows):
        settings = {"caption": "-", "alt": "-", "gears": {"drive": "DRIVE"}, "arrows": arrows}
        marked = spec.model_copy(update={"figure": GearTrainFigure.model_validate(settings)})
        (drawing,) = drawings(draw_gear_train, marked, givens)
        return drawing.svg.count("DRIVE")

    assert [drive_labels({}), drive_labels({shaft: "n"})] == [1, 2]


def test_a_ring_opens_towards_the_shaft_that_feeds_its_pinion():
    meshes = [{"kind": "external", "gears": ["g1", "g2"]}, {"kind": "internal", "gears": ["g3", "g4"]}]
    gears = train("reverted", meshes=meshes, coaxial=[]).train
    (view,) = arrange(gears, {"g1": 20, "g2": 40, "g3": 20, "g4": 70}, 50)
    spacing = space(gears, view, {}, ())
    assert spacing.shafts["lay"].end < spacing.stages[1] < spacing.drums["g4"] < spacing.shafts["output"].end


def test_a_member_in_the_way_of_a_shaft_becomes_a_shorter_sleeve():
    shafts = space(train("planetary").train, view_of("planetary", [30, 24, 78]), {}, ()).shafts
    assert [name for name, shaft in shafts.items() if shaft.bore] == ["ring"]
    assert shafts["sun"].end < shafts["ring"].end < shafts["carrier"].end


@pytest.mark.parametrize("name", ["two-plane", "disc"])
def test_rotors_are_clean(name):
    for drawing in drawings(draw_rotor, rotor(name), rotor_givens(100)):
        assert not drawing.flaws
        assert drawing.width_mm <= 165 and drawing.height_mm <= 60


def test_the_rotor_figure_does_not_depend_on_the_answers():
    spec, givens = rotor("two-plane"), rotor_givens(1)
    solved, scene = solve(spec, **givens), Scene("en", 0, givens, SYMBOLS, {})
    other = {n: c._replace(mass=c.mass * 2, angle=c.angle + 1) for n, c in solved.model.corrections.items()}
    altered = replace(solved, model=replace(solved.model, corrections=other))
    assert draw_rotor(spec.figure, altered, scene) == draw_rotor(spec.figure, solved, scene)


@pytest.mark.parametrize(
    ("name", "z3", "sides"), [("two-plane", 0, [3, 4]), ("two-plane", 0.05, [3, 4]), ("disc", 0, [4])]
)
def test_polygons_are_clean_and_close(name, z3, sides):
    for polygons in drawings(solution_drawings, rotor(name), rotor_givens(40) | {"z3": z3}):
        for (_, drawing), count in zip(polygons, sides, strict=True):
            assert not drawing.flaws
            starts = re.findall(r'<path d="M([^L]+)L', drawing.svg)
            first_tail, last_tip = starts[0], starts[2 * count - 1]
            assert first_tail == last_tip


@pytest.mark.parametrize(
    ("page", "kind", "draw"),
    [("gear-trains", GearTrainSpec, draw_gear_train), ("rotors", RotorSpec, draw_rotor)],
)
def test_the_example_in_the_manual_draws_cleanly(page, kind, draw):
    text = (Path(__file__).parents[2] / "docs" / "machines" / f"{page}.md").read_text("utf-8")
    spec = kind.model_validate(yaml.load(text.split("```")[1].removeprefix("yaml"), yaml.BaseLoader))
    (drawing,) = drawings(draw, spec, pump_givens(1) | rotor_givens(1) | {"input_speed": 1})
    assert not drawing.flaws
