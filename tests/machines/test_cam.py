import numpy as np
import pytest
from pytest import approx

from grader.notation.numeric import ShapeError
from tests.bank_cases import assert_close, in_si
from tests.machines.cams_and_engines import FOLLOWERS, cam, programme
from tests.machines.gears_and_rotors import solve
from tests.worked import CASES

LAWS = ["parabolic", "harmonic", "cycloidal"]
TURN = np.radians(np.arange(0.125, 360, 0.25))


def complex_of(xy):
    return xy[0] + 1j * xy[1]


@pytest.mark.parametrize("law", LAWS)
def test_the_worked_examples(law):
    outputs = solve(cam(programme=programme(law), angle="theta"), theta=np.radians([20, 75])).outputs
    for name, expected in CASES[f"cam-{law}"]["expect"].items():
        assert_close(outputs[f"follower.{name}"], in_si(expected), name)


def test_only_the_cycloidal_law_has_no_jump_in_acceleration():
    outputs = solve(cam(programme=programme("law")), law=[1, 2, 3]).outputs
    peaks = [in_si(CASES[f"cam-{law}"]["expect"]["peak_acceleration"]) for law in LAWS]
    assert_close(outputs["follower.acceleration_jump"], [2 * peaks[0], peaks[1], 0])


def test_a_harmonic_rise_and_return_under_a_flat_face_is_an_eccentric_disc():
    halves = programme("harmonic", rise="180°")
    halves["top"]["angle"], halves["fall"]["angle"] = "0", "180°"
    outputs = solve(
        cam(programme=halves, follower=FOLLOWERS["flat"], angle="theta"), theta=TURN[::40]
    ).outputs
    assert abs(complex_of(outputs["profile.position"]) + 0.01j) == approx(0.06)
    assert outputs["profile.least_curvature_radius"] == approx(0.06)
    assert outputs["follower.face_left"] == approx(0.022)
    assert not outputs["follower.acceleration_jump"].any()


@pytest.mark.parametrize("sense", ["ccw", "cw"])
@pytest.mark.parametrize(("kind", "law"), list(zip(FOLLOWERS, LAWS, strict=True)))
def test_the_follower_rests_on_the_profile_and_its_peaks_are_those_of_a_sweep(kind, law, sense):
    spec = cam(programme=programme(law), follower=FOLLOWERS[kind], sense=sense, angle="theta")
    solved = solve(spec, theta=TURN)
    outputs, profile = solved.outputs, complex_of(solved.outputs["profile.position"])
    assert not solved.faults
    for row in range(0, len(TURN), 37):
        placed = profile * np.exp(1j * TURN[row] * (1 if sense == "ccw" else -1))
        height = outputs["follower.displacement"][row]
        if kind == "flat":
            assert placed.imag.max() == approx(0.05 + height)
        else:
            radius, offset = (0.01, 0.012) if kind == "roller" else (0, -0.012)
            centre = offset + 1j * (np.sqrt((0.05 + radius) ** 2 - offset**2) + height)
            assert abs(placed - centre).min() == approx(radius)
    # The circle through three neighbouring points.
    a, b, c = np.roll(profile, 1), profile, np.roll(profile, -1)
    bend = (
        2 * ((b - a).conj() * (c - b)).imag / abs((b - a) * (c - b) * (c - a)) * (-1 if sense == "ccw" else 1)
    )
    assert outputs["profile.least_curvature_radius"][0] == approx(1 / bend.max(), rel=0.01)
    if kind != "flat":
        steepest = abs(outputs["contact.pressure_angle"][np.radians(120) > TURN]).max()
        assert outputs["rise.peak_pressure_angle"][0] == approx(steepest, rel=0.005)


@pytest.mark.parametrize("follower", [FOLLOWERS["flat"], {"kind": "roller", "radius": "60 mm"}])
def test_undercutting_is_refused_unless_it_is_allowed(follower):
    changes = {"programme": programme("cycloidal", rise="span"), "follower": follower}
    spans = np.radians([150, 30])
    refused = solve(cam(**changes), span=spans)
    assert list(refused.faults) == [1]
    assert "undercut" in refused.faults[1].say("en")
    allowed = solve(cam(**changes, allow_undercut="true"), span=spans)
    assert not allowed.faults
    assert allowed.outputs["profile.undercut"].tolist() == allowed.near_singular.tolist() == [0, 1]


def altered(segment, **changes):
    segments = programme("harmonic")
    return {"programme": segments | {segment: segments[segment] | changes}}


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        (altered("bottom", angle="10°"), "add up to 360"),
        (altered("rise", angle="300°"), "add up to 360"),
        (altered("rise", angle="0"), '"rise" has no part'),
        (altered("rise", lift="-5 mm"), "negative"),
        (altered("rise", lift="sqrt(-1)"), "not a number"),
        (altered("rise", law="7"), "law of"),
        (altered("fall", lift="5 mm"), "back to its start"),
        (altered("fall", lift="25 mm"), "below"),
        ({"base_radius": "0"}, "base circle"),
        ({"sense": "0"}, "sense"),
        ({"follower": {"offset": "50 mm"}}, "misses"),
    ],
)
def test_faults(changes, fault):
    assert fault in cam(**changes).solve({}, 1).faults[0].say("en")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (altered("top", lift="1 mm"), "a dwell has no"),
        (altered("top", angle=None), 'give "top" its `angle`'),
        (altered("rise", law=None), "its `law`"),
        (altered("rise", law="harmonik"), "parabolic, harmonic, cycloidal"),
        ({"follower": {"kind": "roller"}}, "has a `radius`"),
        ({"programme": {"pitch": {"motion": "dwell"}}}, "another name"),
    ],
)
def test_slips_in_the_file(changes, message):
    with pytest.raises((ValueError, ShapeError), match=message):
        cam(**changes).solve({}, 1)
