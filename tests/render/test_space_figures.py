import re
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.bank.variety import sample_seeds
from grader.drawing.scene import Scene
from grader.machines.frames.spec import FramesSpec
from grader.machines.hooke_joint.figure import draw_joint
from grader.machines.hooke_joint.spec import HookeJointSpec
from grader.machines.space import figure
from grader.machines.space.figure import curved_arrow, draw_view
from grader.machines.space.viewpoint import Eye, Subject
from grader.render.statement import drawn_machines
from grader.render.view import views_of

WORDS = {"caption": "c", "alt": "a"}
SCENE = Scene("en", 0, {}, {}, {})


def drawn(**marks):
    spec = FramesSpec.model_validate(
        {"kind": "frames", "points": {"P": {"at": "[1, 2, 3]"}}, "figure": WORDS | marks}
    )
    return draw_view(spec.figure, spec.solve({}, 1), SCENE)


@pytest.mark.parametrize(("up", "axis"), [("z", 2), ("y", 1)])
def test_an_oblique_view_is_right_handed_and_upright(up, axis):
    eye = Eye.oblique(28, 22, up)
    assert (eye.towards_viewer > 0).all()
    assert np.angle(eye.sees(np.eye(3))[axis]) == approx(np.pi / 2)


def test_no_vector_is_seen_end_on():
    for direction in [*np.random.default_rng(2).normal(size=(40, 3)), Eye.oblique(28, 22).towards_viewer]:
        direction = direction / np.linalg.norm(direction)
        assert abs(Eye.clearest(Subject([direction]), "z").sees(direction)[0]) > 0.3


def arrows_on_paper(monkeypatch, problem, count):
    """For each variant, its keys and how each labelled vector of its figure runs on the paper."""
    problem, seen = load_problem(find_problem(problem)), []
    monkeypatch.setattr(figure, "drawing_of", lambda marks, *_: seen.append(marks))
    variants = draw_variants(problem, sample_seeds(problem)[:count], distinct=False).variants
    for view in views_of(problem, variants, "en"):
        spec, solved, _ = next(drawn_machines(view))
        draw_view(spec, solved, view.scene)
        ends = {"".join(run.text for run in mark.label): mark.points(1e-3) for mark in seen.pop()}
        yield view.variant, {name: points[-1] - points[0] for name, points in ends.items()}


def degrees_between(first, second):
    return abs(np.angle(first / second, deg=True))


def test_the_angle_between_two_vectors_is_drawn_near_its_true_size(monkeypatch):
    for variant, arrows in arrows_on_paper(monkeypatch, "vector-angle", 120):
        assert degrees_between(arrows["vA"], arrows["vB"]) == approx(variant.keys["angle"], abs=12)
        assert min(degrees_between(arrows[a], arrows[b]) for a, b in combinations("xyz", 2)) > 15


def test_euler_angles_are_drawn_near_their_true_sizes(monkeypatch):
    for variant, arrows in arrows_on_paper(monkeypatch, "euler-angle-rates", 80):
        for name, start, end in (("angles1", "x", "n"), ("angles2", "z", "z′"), ("angles3", "n", "x′")):
            true, drawn = variant.givens[name], degrees_between(arrows[start], arrows[end])
            assert abs(drawn - true) < 40 and drawn > 0.4 * true


def test_three_vectors_are_drawn_apart(monkeypatch):
    for variant, arrows in arrows_on_paper(monkeypatch, "triple-product", 120):
        for a, b in combinations("abc", 2):
            u, v = np.array(variant.givens[a]), np.array(variant.givens[b])
            true = np.degrees(np.arccos(u @ v / np.linalg.norm(u) / np.linalg.norm(v)))
            drawn = degrees_between(arrows[a], arrows[b])
            assert abs(drawn - true) < 55 and drawn > 0.4 * true


@pytest.mark.parametrize("sense", [1, -1])
def test_curved_arrows_follow_the_right_hand_rule(sense):
    eye, (_, y, z) = Eye.facing("xy"), np.eye(3)
    face_on = np.array(curved_arrow(eye, sense * z, 5))
    assert (sense * np.diff(np.unwrap(np.angle(face_on))) > 0).all()
    # About an axis that points up, the near side moves to the right.
    side_on = np.array(curved_arrow(eye, sense * y, 5))
    middle = len(side_on) // 2
    assert sense * (side_on[middle + 1] - side_on[middle - 1]).real > 0


def test_a_plane_view_is_to_scale_and_fits_its_frame():
    drawing = drawn(view="yz", size=[60, 50], points=[{"at": "[0, 0, 0]"}, {"at": "P", "label": "$P$"}])
    (x0, y0), (x1, y1) = np.array(re.findall(r'cx="(\S+)" cy="(\S+)"', drawing.svg), float)
    assert (y0 - y1) / (x1 - x0) == approx(3 / 2, rel=1e-2)
    assert not drawing.flaws and drawing.height_mm <= 50


def test_what_does_not_exist_is_left_out():
    points = [{"at": "P", "label": "here"}, {"at": "P.centre_of_curvature", "label": "nowhere"}]
    svg = drawn(axes={}, points=points, arrows=[{"direction": "P.velocity", "label": "nowhere"}]).svg
    assert ">here<" in svg and "nowhere" not in svg


def test_the_joint_is_drawn_the_same_whatever_its_motion():
    def svg(angle, speed):
        written = {
            "kind": "hooke-joint",
            "shaft_angle": "25°",
            "angle": angle,
            "speed": speed,
            "figure": WORDS,
        }
        spec = HookeJointSpec.model_validate(written)
        return draw_joint(spec.figure, spec.solve({}, 1), SCENE).svg

    assert svg("40°", "100") == svg("200°", "-3")
