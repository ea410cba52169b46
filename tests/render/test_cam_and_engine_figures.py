import pytest

from grader.drawing.scene import Scene
from grader.machines.registry import kind_named
from tests.machines.cams_and_engines import FOLLOWERS, cam, engine, programme


def drawn(spec, language="en"):
    """The sheet's figure, and the solution's drawings with their captions."""
    renderer, inputs = (
        kind_named(spec.kind).renderer(),
        (spec.figure, spec.solve({}, 1), Scene(language, 0, {}, {}, {})),
    )
    return renderer.still(*inputs), renderer.solution(*inputs)


def flaws(spec, language):
    still, solution = drawn(spec, language)
    return [flaw for drawing in (still, *(drawing for _, drawing in solution)) for flaw in drawing.flaws]


@pytest.mark.parametrize("follower", FOLLOWERS.values(), ids=FOLLOWERS)
@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"sense": "cw", "angle": "230°", "speed": None},
        {"angle": "-30°", "speed": "0", "programme": programme("parabolic")},
        {"base_radius": "15 mm", "allow_undercut": "true"},
    ],
)
def test_cams_are_clean(follower, changes):
    assert flaws(cam(follower=follower, **changes), "es") == []


def test_the_sheets_cam_does_not_depend_on_the_position_asked_about():
    (sheet, solution), (other_sheet, other_solution) = drawn(cam()), drawn(cam(angle="200°", speed="3"))
    assert sheet == other_sheet
    assert solution != other_solution


@pytest.mark.parametrize(("law", "jumps"), [("parabolic", True), ("harmonic", True), ("cycloidal", False)])
def test_the_diagrams_say_when_the_jerk_is_unbounded(law, jumps):
    caption, _ = drawn(cam(programme=programme(law)))[1][-1]
    assert ("unbounded" in caption.say("en")) == jumps


@pytest.mark.parametrize(
    "phases", [[0, 90], [0, 120, 240], [0, 180, 180, 0], [0, 120, 240, 240, 120, 0], range(0, 360, 45)]
)
def test_engines_are_clean(phases):
    assert flaws(engine(phases), "es") == []


def test_one_cylinder_is_clean():
    assert flaws(engine([0], spacing=None, figure={"caption": "One", "alt": "One"}), "en") == []


def test_only_the_secondary_forces_of_an_in_line_four_do_not_close():
    _, polygons = drawn(engine([0, 180, 180, 0]))
    assert ["closes" in caption.say("en") for caption, _ in polygons] == [True, True, False, True]
