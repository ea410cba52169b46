"""Rotors with unknown masses, radii, angles and planes."""

import json
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from grader.machines.rotor.solver import Mass
from grader.machines.rotor.unknowns import balance_unknowns
from tests.helpers import run

FIELDS = ("mass", "angle", "z")


def balanced_rotors(size, count=5, seed=0):
    """Masses at random, as (field, part, variant), and two more that balance them by moments about each other's plane."""
    random = np.random.default_rng(seed)
    z = np.sort(random.uniform(0, 0.3, (count, size)), axis=0) + 0.2 * np.arange(count)[:, None]
    z = random.permuted(z, axis=0)
    forces = random.uniform(0.5, 2, (count, size)) * np.exp(1j * random.uniform(0, 2 * np.pi, (count, size)))
    for own, other in (0, 1), (1, 0):
        forces[own] = -(forces[2:] * (z[2:] - z[other])).sum(axis=0) / (z[own] - z[other])
    radius = random.uniform(0.1, 0.3, (count, size))
    return {
        "mass": np.abs(forces) / radius,
        "radius": radius,
        "angle": np.angle(forces) % (2 * np.pi),
        "z": z,
    }


def mixes():
    """Every way of choosing four unknowns, but for the order of the parts, with at most two planes."""
    found = set()
    for chosen in combinations([(part, key) for part in range(4) for key in FIELDS], 4):
        if sum(key == "z" for _, key in chosen) <= 2:
            found.add(
                tuple(
                    sorted(
                        tuple(key for own, key in chosen if own == part) for part in {n for n, _ in chosen}
                    )
                )
            )
    return sorted(found)


# Moments about the plane of the free mass leave one unknown for two equations, and the forces three.
UNFIXED = (("mass", "angle"), ("mass", "z"))


def solved(rotors, mix):
    unknown = {str(n): keys for n, keys in enumerate(mix)}
    parts = {
        str(n): Mass(*(rotors[key][n] * (key not in unknown.get(str(n), ())) for key in Mass._fields))
        for n in range(len(rotors["z"]))
    }
    return balance_unknowns(parts, unknown, {}, True)


def as_array(way):
    return np.array(list(way.values())).swapaxes(0, 1)


@pytest.mark.parametrize("mix", [mix for mix in mixes() if mix != UNFIXED], ids=str)
def test_any_four_unknowns_of_a_balanced_rotor_are_found_again_and_every_solution_balances(mix):
    rotors = balanced_rotors(6)
    found = solved(rotors, mix)
    ways = np.array([as_array(way) for way in found.ways])
    assert not found.faults
    assert (
        (np.abs(ways - np.array([rotors[key] for key in Mass._fields])).max(axis=(1, 2)) < 1e-8)
        .any(axis=0)
        .all()
    )
    mass, radius, angle, z = np.nan_to_num(ways.swapaxes(0, 1))
    for power in 0, 1:
        assert (mass * radius * np.exp(1j * angle) * z**power).sum(axis=1) == approx(0, abs=1e-7)


def test_four_unknown_angles_have_as_many_solutions_as_a_scan_finds():
    """With one angle stepped round, the moments close a triangle in two ways, and the forces must leave the right size."""
    rotors = balanced_rotors(12, seed=3)
    sizes, z = rotors["mass"] * rotors["radius"], rotors["z"] - rotors["z"][0]
    turned = sizes[3] * np.exp(1j * np.linspace(0, 2 * np.pi, 40001))[:, None]
    known = sizes[4] * np.exp(1j * rotors["angle"][4])
    side = -(turned * z[3] + known * z[4])
    cosine = (abs(side) ** 2 + (sizes[1] * z[1]) ** 2 - (sizes[2] * z[2]) ** 2) / (
        2 * abs(side) * sizes[1] * z[1]
    )
    with np.errstate(invalid="ignore"):
        second = (
            sizes[1] * side / abs(side) * np.exp(1j * np.array([1, -1])[:, None, None] * np.arccos(cosine))
        )
    misses = abs(known + turned + second + (side - second * z[1]) / z[2]) - sizes[0]
    # Where the triangle flattens, its two ways join.
    ends = np.isnan(misses[0, 2:] + misses[0, :-2]) & (misses[0, 1:-1] * misses[1, 1:-1] < 0)
    expected = (misses[:, 1:] * misses[:, :-1] < 0).sum(axis=(0, 1)) + ends.sum(axis=0)
    assert expected.max() > 2
    assert solved(rotors, [("angle",)] * 4).count.tolist() == expected.tolist()


def test_unknowns_that_the_sums_do_not_fix_are_said_to_be_so():
    faults = solved(balanced_rotors(3), UNFIXED).faults
    assert ["do not fix" in fault.say("en") for fault in faults.values()] == [True] * 3


@pytest.fixture
def analyzed(tmp_path):
    def analyze(*masses, options=("--json",), status=0, **keys):
        machine = {"kind": "rotor", "masses": dict(zip("ABCD", masses, strict=False)), **keys}
        (tmp_path / "m.yaml").write_text(json.dumps(machine))
        done = run("analyze", tmp_path / "m.yaml", *options, status=status)
        return json.loads(done.stdout) if "--json" in options and not status else done.output

    return analyze


def part(mass, angle, z=None, **keys):
    """In kg, degrees and metres, at a radius of one metre. What is "?" is unknown."""
    given = {"mass": (mass, "kg"), "angle": (angle, "deg"), "z": (z, "m")}
    known = {key: f"{value} {unit}" for key, (value, unit) in given.items() if value not in ("?", None)}
    return {
        "radius": "1 m",
        **known,
        "unknown": [key for key, (value, _) in given.items() if value == "?"],
        **keys,
    }


def test_both_mirror_images_are_given_and_one_can_be_chosen(analyzed):
    """The triangle 3, 4, 5."""
    both = analyzed(part(3, 0), part(4, "?"), part(5, "?"))
    assert [way["B.angle"] for way in both["solutions"]] == approx([np.pi / 2, 3 * np.pi / 2])
    assert "in 2 ways" in both["notes"][0]
    assert "Solution 2 of 2" in analyzed(part(3, 0), part(4, "?"), part(5, "?"), options=())
    one = analyzed(part(3, 0), part(4, "?", angle_between=["-180 deg", "0 deg"]), part(5, "?"))
    assert (one["outputs"]["balance.solutions"], one["notes"]) == (1, [])
    assert one["outputs"]["C.angle"] == approx(np.arctan2(4, -3))


def test_a_flat_triangle_is_one_solution_with_a_warning(analyzed):
    found = analyzed(part(3, 0), part(1, "?"), part(2, "?"))
    assert [way["B.angle"] for way in found["solutions"]] == approx([np.pi], abs=1e-4)
    assert "small change" in found["notes"][0]


def test_masses_in_one_axial_plane_need_only_two_unknowns(analyzed):
    lever = analyzed(part(2, 0, 0), part(6, 0, 4), part("?", 180, "?"))["outputs"]
    assert [lever["C.mass"], lever["C.position"]] == approx([8, 3])
    ends = analyzed(part("?", 180, 0), part(8, 0, 3), part("?", 180, 4), dynamic="true")["outputs"]
    assert [ends["A.mass"], ends["C.mass"]] == approx([2, 6])


def test_a_radius_and_a_correction_may_be_among_the_unknowns(analyzed):
    seeking = {"mass": "2 kg", "z": "2 m", "unknown": ["radius", "angle"]}
    found = analyzed(part(6, 90, 1), seeking, corrections={"end": {"radius": "1 m", "z": "0"}})["outputs"]
    assert [found["B.radius"], found["end.mass"], found["end.angle"]] == approx([1.5, 3, 1.5 * np.pi])


@pytest.mark.parametrize(
    ("masses", "said"),
    [
        ([part(9, 0), part(1, "?"), part(2, "?")], "no values of the unknowns balance"),
        ([part(9, 0), part("?", 45), part("?", 270)], 'negative mass or radius for "B"'),
        (
            [part(3, 0), part(4, "?", angle_between=["0 deg", "9 deg"]), part(5, "?")],
            'within "angle_between"',
        ),
        ([part(3, 0), part(3, 180), part(4, "?"), part(4, "?")], "do not fix"),
        ([part(3, 0, 0), part(3, 0, 1), part(2, 180, "?"), part("?", 180, "?")], "do not fix"),
        ([part(3, "?"), part(3, "?")], 'give one mass its "angle"'),
        ([part(3, 0, 0), part("?", "?", "?"), part("?", "?", 1)], "This rotor has 5"),
        ([part(3, 0, 0), part("?", "?", "?"), part(2, "?")], 'give "C" its `z`'),
        ([part(3, 0), part(None, "?")], 'add "mass", or list it under "unknown"'),
    ],
)
def test_a_rotor_with_no_solution_says_why(analyzed, masses, said):
    assert said in analyzed(*masses, status=1)
