"""The four-bar problems, Grashof, mobility, the higher pair and the acceleration centre."""

import cmath
import itertools
import math

import numpy as np
import pytest

from grader.bank.catalogue import find_problem
from grader.bank.graph import evaluate_steps
from grader.bank.load import load_problem
from grader.machines.linkage.spec import LinkageSpec
from tests.bank_cases import assert_close, assert_solves, givens_of
from tests.helpers import Course, numbers, run, solve, vector

EXAMPLE = givens_of("four-bar-instant-centres")
FOUR_BARS = ["four-bar", "four-bar-instant-centres", "four-bar-torque"]
LINKS = ("ground", "crank", "coupler", "rocker")


def values(problem, **givens):
    return {name: answer["si"] for name, answer in solve(problem, **givens)["answers"].items()}


def metres(lengths):
    return {name: f"{length} m" for name, length in zip(LINKS, lengths, strict=True)}


def rates(position, step=1e-3):
    """The value and two derivatives at time 0, by five-point differences."""
    a, b, c, d, e = (position(n * step) for n in range(-2, 3))
    return c, (a - 8 * b + 8 * d - e) / (12 * step), (-a + 16 * b - 30 * c + 16 * d - e) / (12 * step**2)


def near(expected):
    pair = [expected.real, expected.imag] if isinstance(expected, complex) else expected
    return pytest.approx(pair, rel=1e-6, abs=1e-6)


def joints(lengths, theta, side):
    """A and B, by crossing two circles."""
    ground, crank, coupler, rocker = lengths
    a = cmath.rect(crank, theta)
    span = ground - a
    along = (abs(span) ** 2 + coupler**2 - rocker**2) / (2 * abs(span))
    return a, a + span / abs(span) * complex(along, side * math.sqrt(coupler**2 - along**2))


@pytest.mark.parametrize("problem", FOUR_BARS)
def test_the_four_bar_case(problem):
    own = {"alpha": 0} if problem == "four-bar" else {}
    givens = EXAMPLE | own
    answers = assert_solves(problem, "four-bar-instant-centres", givens, leave_out=["crank_turns_fully"])
    assert answers["crank_turns_fully"]["value"] == 1


def test_the_radial_engine_case():
    assert_solves("mobility", "radial-engine-mobility", givens_of("radial-engine-mobility"))


def test_the_acceleration_centre_case():
    assert_solves("acceleration-centre", "acceleration-centre", givens_of("acceleration-centre"))


@pytest.mark.parametrize(
    ("lengths", "degrees", "omega", "branch"),
    [
        ((10, 2, 8, 5), 0, -3, "crossed"),
        ((10, 2, 8, 5), 180, 0, "open"),
        ((1, 3, 3.5, 4), 0, 2, "open"),
        ((1, 3, 3.5, 4), -50, 1, "crossed"),
        ((4, 5, 2, 6), 430, -1, "open"),
        ((4, 2, 4, 2), 70, 2, "open"),
    ],
)
def test_four_bars_anywhere_against_differences(lengths, degrees, omega, branch):
    theta, side = math.radians(degrees), 1 if branch == "open" else -1
    givens = metres(lengths) | {"theta": degrees, "omega": omega, "branch": branch}

    def motion(of, speed=omega, alpha=-2):
        return rates(lambda t: of(*joints(lengths, theta + speed * t + alpha * t**2 / 2, side)))

    found = values("four-bar", **givens, alpha=-2, point_distance="3 m", point_angle=-140)
    for link, chord in ("coupler", lambda a, b: b - a), ("rocker", lambda a, b: b - lengths[0]):
        z, dz, ddz = motion(chord)
        assert found[f"theta_{link}"] == near(cmath.phase(z) % math.tau)
        assert found[f"omega_{link}"] == near((dz / z).imag)
        assert found[f"alpha_{link}"] == near((ddz / z).imag)
    _, v, a = motion(lambda a, b: a + (b - a) * cmath.rect(3 / lengths[2], math.radians(-140)))
    assert (found["v_P"], found["a_P"]) == (near(v), near(a))

    z, dz, _ = motion(lambda a, b: b - lengths[0], speed=1, alpha=0)
    centres = values("four-bar-instant-centres", **givens)
    assert (centres["speed_ratio"], centres["v_B"]) == (near((dz / z).imag), near(omega * dz))
    assert centres["omega_coupler"] == near(found["omega_coupler"])
    torque = values("four-bar-torque", **givens, load_torque=-7)
    assert torque["holding_torque"] == near(7 * (dz / z).imag)


def test_a_parallelogram_has_its_centres_at_infinity():
    givens = metres((4, 2, 4, 2)) | {"theta": 70, "branch": "open"}
    answers = solve("four-bar-instant-centres", **givens)["answers"]
    assert all("infinity" in answers[name]["reason"] for name in ("centre_13", "centre_24"))


def test_a_toggle_position_needs_no_torque():
    answers = solve("four-bar-torque", **metres((4, 1, 2, 5)), theta=90, branch="open")["answers"]
    assert "infinite" in answers["torque_ratio"]["reason"]
    assert answers["holding_torque"]["value"] == 0


def test_the_least_transmission_angle_against_a_whole_turn():
    poses = (joints((10, 2, 8, 5), math.radians(degrees), 1) for degrees in range(360))
    least = min(abs(cmath.phase((a - b) / (10 - b))) for a, b in poses)
    assert_close(values("four-bar-torque", **EXAMPLE)["least_transmission_angle"], least)


def test_grashof_classes_against_which_pins_can_revolve():
    """Every chain of whole lengths up to 7, with each link fixed in turn."""
    case = load_problem(find_problem("grashof")).first
    chains = [chain for chain in itertools.product(range(1, 8), repeat=4) if 2 * max(chain) < sum(chain)]

    def kind(chain, fixed):
        a, b, c, d = np.roll(chain, -fixed)
        if a + b == c + d or a + c == b + d or a + d == b + c:
            return 5
        pins = [((a, b), (c, d)), ((a, d), (b, c)), ((b, c), (a, d))]
        left, right, far = (p + q < r + s and abs(p - q) > abs(r - s) for (p, q), (r, s) in pins)
        return 2 if left and right else 1 if left or right else 3 if far else 4

    for fixed in 1, 2, 3:
        givens = dict(zip(LINKS, 0.1 * np.array(chains).T, strict=True))
        found = evaluate_steps(case, givens | {"new_frame": np.full(len(chains), fixed + 1.0)})
        assert found["linkage_class"].tolist() == [kind(chain, 0) for chain in chains]
        assert found["inversion_class"].tolist() == [kind(chain, fixed) for chain in chains]
    for chain, frame in zip(chains, found["double_crank_frame"], strict=True):
        kinds = [kind(chain, fixed) for fixed in range(4)]
        assert 5 in kinds or frame == (kinds.index(2) + 1 if 2 in kinds else 5)


@pytest.mark.parametrize(
    ("lengths", "sums"),
    [((10, 2, 8, 5), [12, 13]), ((0.3, 0.1, 0.3, 0.1), [0.4, 0.4]), ((9, 9, 9, 9), [18, 18])],
)
def test_grashof_with_any_lengths(lengths, sums):
    found = values("grashof", **metres(lengths))
    assert_close([found["sum_extremes"], found["sum_others"]], sums)


@pytest.mark.parametrize("cylinders", [1, 2, 4, 9])
def test_a_radial_engine_against_one_built_with_all_its_cylinders(cylinders):
    bearings = {n: f"{360 * n / cylinders}°" for n in range(cylinders)}
    knuckles = {f"K{n}": f"polar(1, {bearing})" for n, bearing in bearings.items() if n}
    links = {"crank": {"points": ["O", "A"], "length": "1"}}
    links["master"] = {"points": ["A", "P0"], "length": "5", "carries": knuckles}
    links |= {f"rod{n}": {"points": [f"K{n}", f"P{n}"], "length": "4"} for n in bearings if n}
    engine = {
        "kind": "linkage",
        "ground": {"O": "[0, 0]"},
        "links": links | {f"piston{n}": [f"P{n}"] for n in bearings},
        "slides": {
            f"bore{n}": {"link": f"piston{n}", "angle": at, "least": "0"} for n, at in bearings.items()
        },
        "drivers": {"motor": {"link": "crank", "angle": "20°"}},
    }
    counts, found = (
        LinkageSpec.model_validate(engine).solve({}, 1).outputs,
        values("mobility", cylinders=cylinders),
    )
    assert found["moving_links"] == counts["count.links"][0] - 1
    assert found["lower_pairs"] == counts["count.pairs"][0]
    assert found["freedoms"] == counts["count.mobility"][0]


@pytest.mark.parametrize(
    ("case", "gruebler", "true"),
    [
        ("toggle-press", 1, 1),
        ("two-crank-press", 2, 2),
        ("excavator", 3, 3),
        ("bracket", 0, 0),
        ("parallel-cranks", 0, 1),
    ],
)
def test_other_topologies(case, gruebler, true):
    found = values("mobility", case=case)
    assert (found["mobility"], found["freedoms"]) == (gruebler, true)


@pytest.mark.parametrize(
    ("pivot", "side", "degrees", "eccentricity", "speed"),
    [(9, "above", 0, 1, 3), (9, "below", 200, 4, -2), (-7, "above", -90, 1, 0), (-7, "below", 100, 0.5, 2)],
)
def test_the_follower_anywhere_against_differences(pivot, side, degrees, eccentricity, speed):
    def contact(t):
        """Of the two points where a line from the pivot touches the disc, the higher or the lower."""
        centre = cmath.rect(eccentricity, math.radians(degrees) + speed * t)
        turn = math.acos(2 / abs(pivot - centre))
        both = [centre + cmath.rect(2, cmath.phase(pivot - centre) + each) for each in (turn, -turn)]
        return (max if side == "above" else min)(both, key=lambda place: place.imag)

    arm, change, _ = rates(lambda t: contact(t) - pivot)
    omega = (change / arm).imag
    givens = {"radius": "2 m", "eccentricity": f"{eccentricity} m", "pivot_x": f"{pivot} m", "side": side}
    found = values("higher-pair-contact", **givens, theta=degrees, disc_speed=f"{speed} rad/s")
    assert (found["contact"], found["omega_follower"]) == (near(contact(0)), near(omega))
    assert found["sliding_speed"] == near(abs(speed * contact(0) - omega * arm))


@pytest.mark.parametrize(
    ("omega", "alpha", "a_ref"), [(-30, -2, -40 + 0j), (0, 5, 2j), (3, 0, -1 - 1j), (1, 1, 0j)]
)
def test_the_acceleration_centre_has_no_acceleration(omega, alpha, a_ref):
    givens = {"v_ref": "(0, -7)", "a_ref": vector([a_ref.real, a_ref.imag]), "point": "(-20, 3)"}
    found = values("acceleration-centre", **givens, omega=omega, alpha=alpha)
    field = 1j * alpha - omega**2
    assert abs(a_ref + field * complex(*found["acceleration_centre"])) < 1e-9
    assert found["a_point"] == near(a_ref + field * (-20 + 3j))
    assert found["v_point"] == near(-7j + 1j * omega * (-20 + 3j))
    assert (found["velocity_centre"] is None) == (omega == 0)


def test_a_plate_that_translates_has_no_centres():
    answers = solve("acceleration-centre", omega=0, alpha=0, a_ref="(3, 4)")["answers"]
    assert "same acceleration" in answers["acceleration_centre"]["reason"]
    assert answers["a_point"]["value"] == [3, 4]


@pytest.mark.parametrize(
    ("problem", "givens", "reason"),
    [
        *((problem, EXAMPLE | {"ground": "20 m"}, "joint B cannot be assembled") for problem in FOUR_BARS),
        ("four-bar", metres((4, 1, 2, 3)) | {"theta": 180}, "singular"),
        ("grashof", metres((10, 1, 2, 3)), "shorter than the other three"),
        ("mobility", {"cylinders": 0}, "whole number"),
        ("higher-pair-contact", {"radius": 50, "eccentricity": 5, "pivot_x": 30}, "pivot must lie"),
    ],
)
def test_impossible_numbers_are_refused(problem, givens, reason):
    assert reason in run("solve", problem, *(f"--set={k}={v}" for k, v in givens.items()), status=1).output


def test_a_misplaced_centre_costs_only_its_own_points(tmp_path):
    course = Course(tmp_path, students=1, problems="  - {id: four-bar-instant-centres}")
    key, given = course.keys()["s1"], course.givens()["s1"]
    x = 1.2 * numbers(key["P1.centre_24"])[0]
    own = {"P1.centre_24": vector([x, 0]), "P1.speed_ratio": f"{x / (x - given['ground']):.5f}"}
    marks = course.mark({"s1": key | own})["s1"]
    assert {item for item, row in marks.items() if row["verdict"] != "correct"} == set(own)
    assert marks["P1.speed_ratio"]["verdict"] == "carried"


def test_a_link_number_is_never_read_as_another_option(tmp_path):
    course = Course(tmp_path, students=12, problems="  - {id: grashof}")
    typed = {}
    for who, given in course.givens().items():
        lengths = [given[name] for name in LINKS]
        if 2 * (min(lengths) + max(lengths)) < sum(lengths):
            typed[who] = {"P1.double_crank_frame": str(lengths.index(min(lengths)) + 1)}
    marks = course.mark(typed)
    assert typed
    assert {marks[who]["P1.double_crank_frame"]["verdict"] for who in typed} <= {"correct", "unreadable"}
