"""The solvers for motion in space, against finite differences of positions that are built here."""

import numpy as np
import pytest
import yaml
from pydantic import ValidationError
from pytest import approx

from grader.machines.registry import spec_of
from grader.notation.numeric import ShapeError
from tests.helpers import ROOT

STEP = 1e-4
CHAIN = """
kind: frames
frames:
  first: {at: o1, velocity: v1, acceleration: a1, axis: n1, angle: q1.x, omega: q1.y, alpha: q1.z}
  second: {on: first, at: o2, velocity: v2, acceleration: a2, axis: n2, angle: q2.x, omega: q2.y, alpha: q2.z}
points:
  P: {on: second, at: o3, velocity: v3, acceleration: a3}
"""


def machine(text):
    written = yaml.load(text, yaml.BaseLoader)
    return spec_of(written["kind"]).model_validate(written)


def solved(text, **givens):
    return machine(text).solve({name: np.array(value, float)[..., None] for name, value in givens.items()}, 1)


def outputs(text, **givens):
    return {name: value[..., 0] for name, value in solved(text, **givens).outputs.items()}


def rates(function):
    before, now, after = function(-STEP), function(0), function(STEP)
    return (after - before) / (2 * STEP), (after - 2 * now + before) / STEP**2


def turned(vector, axis, angle):
    axis = axis / np.linalg.norm(axis)
    along = axis * (axis @ vector)
    return along + (vector - along) * np.cos(angle) + np.cross(axis, vector) * np.sin(angle)


def near(expected):
    return approx(expected, abs=2e-5, rel=1e-5)


@pytest.fixture(params=range(6))
def chain(request):
    rng = np.random.default_rng(request.param)
    givens = {f"{name}{n}": rng.normal(size=3) for name in "ovanq" for n in (1, 2, 3)}

    def shift(n, time):
        return givens[f"o{n}"] + givens[f"v{n}"] * time + givens[f"a{n}"] * time**2 / 2

    def carry(n, place, time):
        return shift(n, time) + turned(place, givens[f"n{n}"], givens[f"q{n}"] @ [1, time, time**2 / 2])

    def position(outer, inner):
        """With a clock for the first frame, and another for all that it carries."""
        return carry(1, carry(2, shift(3, inner), inner), outer)

    return outputs(CHAIN, **givens), position, lambda place, time: carry(1, carry(2, place, time), time)


def test_a_point_and_its_terms(chain):
    out, position, _ = chain
    assert out["P.position"] == approx(position(0, 0))
    for prefix, path in {
        "P.": lambda t: position(t, t),
        "P.first.transport_": lambda t: position(t, 0),
        "P.first.relative_": lambda t: position(0, t),
    }.items():
        velocity, acceleration = rates(path)
        assert out[prefix + "velocity"] == near(velocity)
        assert out[prefix + "acceleration"] == near(acceleration)
    for frame in ("first", "second"):
        coriolis = 2 * np.cross(out[f"{frame}.omega"], out[f"P.{frame}.relative_velocity"])
        assert out[f"P.{frame}.coriolis"] == approx(coriolis)


def test_the_centre_of_curvature_is_equally_far_from_three_close_positions(chain):
    out, position, _ = chain
    centre = out["P.centre_of_curvature"]
    assert rates(lambda t: np.linalg.norm(position(t, t) - centre)) == near((0, 0))
    assert np.linalg.norm(position(0, 0) - centre) == approx(out["P.radius_of_curvature"])
    parts = (
        out["P.tangential_acceleration"] * out["P.tangent"] + out["P.normal_acceleration"] * out["P.normal"]
    )
    assert parts == approx(out["P.acceleration"])


def test_a_frame_turns_and_slides_as_its_screw_says(chain):
    out, _, body = chain
    omega, alpha, rotation = out["second.omega"], out["second.alpha"], out["second.rotation"]
    for own in np.eye(3):
        arm = rotation @ own
        _, acceleration = rates(lambda t, own=own: body(own, t) - body(0 * own, t))
        assert np.cross(alpha, arm) + np.cross(omega, np.cross(omega, arm)) == near(acceleration)
        screw = out["second.pitch"] * omega + np.cross(omega, body(own, 0) - out["second.axis_point"])
        assert screw == near(rates(lambda t, own=own: body(own, t))[0])
    assert out["second.axis_point"] @ omega == approx(0, abs=1e-9)
    assert rotation @ out["second.omega_in_own_axes"] == approx(omega)
    assert rotation @ out["second.alpha_in_own_axes"] == approx(alpha)


def test_rates_that_cancel_in_a_tilted_frame_leave_no_axis():
    out = outputs("""
        kind: frames
        frames:
          arm: {axis: [1, 2, 3], angle: 0.7, omega: 0.3}
          body: {on: arm, at: [1, 0, 0], axis: [1, 2, 3], angle: 1.1, omega: -0.3}
    """)
    assert not out["body.omega"].any()
    assert np.isnan(out["body.axis_point"]).all()


def test_a_path_in_time():
    out = outputs('{kind: frames, points: {P: {path: "c + [3*cos(t), 2*sin(t)]", time: 90°}}}', c=[5, 1])
    assert out["P.radius_of_curvature"] == approx(9 / 2)  # a²/b at the end of an ellipse's minor axis
    assert out["P.centre_of_curvature"] == approx([5, 3 - 9 / 2, 0])


@pytest.mark.parametrize(
    ("parts", "error", "words"),
    [
        ("frames: {a: {on: b}, b: {}}", ValidationError, "listed before it"),
        ("points: {P: {on: b}}", ValidationError, "not among the frames"),
        ("frames: {ground: {}}", ValidationError, "is taken"),
        ("points: {P: {path: [t, t], at: [0, 0]}}", ValidationError, "either"),
        ("points: {P: {time: 1}}", ValidationError, "needs a"),
        ("points: {P: {at: 3}}", ShapeError, "two or three components"),
        ("points: {P: {path: [t, abs(t)]}}", ShapeError, "cannot be differentiated"),
        ("points: {P: {}}, figure: {caption: c, alt: a, points: [{at: Q}]}", KeyError, "Q"),
        (
            "points: {P: {}}, figure: {caption: c, alt: a, circles: [{radius: P}]}",
            ShapeError,
            "single number",
        ),
    ],
)
def test_slips_in_the_description(parts, error, words):
    with pytest.raises(error, match=words):
        solved(f"{{kind: frames, {parts}}}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("{kind: frames, frames: {a: {axis: [0, 0, 0]}}}", "no direction"),
        ("{kind: frames, frames: {a: {omega: 1/0}}, points: {P: {on: a}}}", "not a number"),
        ("{kind: vectors, vectors: {a: [1, 0/0]}}", "not a number"),
        ("{kind: hooke-joint, shaft_angle: 90°, angle: 0}", "cannot turn"),
    ],
)
def test_faults(text, words):
    assert words in solved(text).faults[0].say("en")


def test_products_of_vectors():
    a, b, c = np.random.default_rng(1).normal(size=(3, 3)) * [[1e-4], [1], [1e5]]
    out = outputs("{kind: vectors, vectors: {a: a, b: b, c: c}}", a=a, b=b, c=c)
    assert out["a.c.dot"] == approx(a @ c, rel=1e-12)
    assert out["c.a.cross"] == approx(np.cross(c, a))
    assert out["a.b.c.triple"] == approx(np.cross(a, np.cross(b, c)))
    assert out["a.b.c.volume"] == approx(a @ np.cross(b, c))
    assert np.cos(out["a.b.angle"]) * out["a.length"] * out["b.length"] == approx(a @ b)


@pytest.mark.parametrize("bend", [0, 0.3, -0.9, 1.4])
@pytest.mark.parametrize("angle", [0.2, np.pi / 2, 2.5, -2, 9])
def test_hookes_joint_with_an_accelerating_input(bend, angle):
    def output(time):
        now = angle - 2 * time + 1.5 * time**2
        return np.arctan2(np.sin(now), np.cos(bend) * np.cos(now)) % (2 * np.pi)

    out = outputs(
        "{kind: hooke-joint, shaft_angle: b, angle: q, speed: -2, acceleration: 3}", b=bend, q=angle
    )
    assert out["output.angle"] == approx(output(0))
    assert (out["output.speed"], out["output.acceleration"]) == near(rates(output))
    assert (out["output.least_speed"], out["output.greatest_speed"]) == approx(
        2 * np.cos(bend) ** np.array([1, -1])
    )


@pytest.mark.parametrize(
    ("page", "name", "expected"),
    [
        ("frames", "P.table.coriolis", [0, -2, 0]),
        ("vectors", "a.b.dot", 5),
        ("hooke-joint", "output.speed", 101.241994432),
    ],
)
def test_the_examples_in_the_manual(page, name, expected):
    text = (ROOT / "docs" / "machines" / f"{page}.md").read_text("utf-8")
    assert outputs(text.split("```yaml")[1].split("```")[0])[name] == approx(expected)
