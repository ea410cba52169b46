"""Impossible numbers are faults of one variant. A wrongly written linkage is an error for its author."""

import numpy as np
import pytest
from pydantic import ValidationError

from grader.notation.numeric import ShapeError
from tests.machines.linkages import CRANK_DRIVEN, drawn, linkage, solve

FOUR_BAR = {"ground": 10, "crank": 2, "coupler": 8, "rocker": 5, "theta": 1.0}
PUMP = {"theta": 1.0, "guide_x": 1}


@pytest.mark.parametrize(
    ("name", "good", "bad", "fault"),
    [
        ("four-bar", FOUR_BAR, {"coupler": 2}, "joint B cannot be assembled"),
        ("four-bar", FOUR_BAR, {"theta": np.pi, "rocker": 4}, "joint B is at a singular position"),
        ("four-bar", FOUR_BAR, {"theta": 0, "crank": 10, "rocker": 8}, "joint B is at a singular position"),
        ("four-bar", FOUR_BAR, {"crank": -2}, "length of crank must be greater than zero"),
        ("four-bar", FOUR_BAR, {"rocker": 0}, "length of rocker must be greater than zero"),
        ("four-bar", FOUR_BAR, {"theta": np.inf}, "position of crank has no value"),
        ("four-bar", FOUR_BAR | {"omega": 1}, {"omega": np.nan}, "speed of motor has no value"),
        ("pump", PUMP, {"guide_x": -1}, 'joint A would sit behind the start of slide "slot"'),
        ("pump", PUMP, {"theta": np.pi / 2}, "joint A cannot be assembled"),
        ("pump", PUMP, {"theta": np.pi / 2 - 1e-9}, "joint A is at a singular position"),
        ("slider-crank", {"crank": 2, "rod": 5, "theta": np.pi / 6}, {"rod": 1}, "joint B is at a singular"),
        ("slider-crank", {"crank": 2, "rod": 5, "theta": 1.0}, {"rod": 1}, "joint B cannot be assembled"),
        (
            "ladder",
            {"length": 2, "theta": 1, "v_A": 1, "a_A": 0},
            {"theta": np.pi / 2},
            "joint B is at a singular",
        ),
    ],
)
def test_a_fault_spoils_only_its_own_variant(name, good, bad, fault):
    solved = solve(linkage(name), **good | {given: [good[given], value] for given, value in bad.items()})
    alone = solve(linkage(name), **good)
    assert list(solved.faults) == [1]
    assert fault in solved.faults[1].say("en")
    assert np.isnan(solved.outputs["B.acceleration"][:, 1]).all()
    np.testing.assert_allclose(solved.outputs["B.position"][:, :1], alone.outputs["B.position"])


@pytest.mark.parametrize("name", CRANK_DRIVEN)
def test_every_output_can_be_read_when_no_variant_assembles(name):
    solved = solve(linkage(name), **drawn(name, 2) | {"theta": np.nan, "omega": [1, 2]})
    assert len(solved.faults) == 2
    assert {value.shape[-1] for value in solved.outputs.values()} == {2}
    assert not [output for output in solved.outputs if output[-2:] in (".x", ".y", ".z")]


@pytest.mark.parametrize(("name", "givens"), [("four-bar", FOUR_BAR), ("triad", {"theta": 1})])
def test_a_branch_is_never_guessed(name, givens):
    assert "more than one way" in solve(linkage(name, "branch: {}"), **givens).faults[0].say("en")


def test_a_branch_that_neither_assembly_is_on():
    assert "stated branch" in solve(linkage("four-bar", "branch: {B: {left_of: O2}}"), **FOUR_BAR).faults[
        0
    ].say("en")


def test_near_singular_positions_are_flagged():
    solved = solve(linkage("pump"), theta=np.radians([20, 70, 80, 88]), guide_x=1)
    assert solved.near_singular.tolist() == [False, False, False, True]


def test_a_constraint_that_does_not_hold():
    changes = "equations: {coordinates: {x: A.position.x}, constraints: [x + crank*cos(theta)]}"
    assert "is not zero" in solve(linkage("four-bar", changes), **FOUR_BAR).faults[0].say("en")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ("drivers: {}", "leave 1 degrees of freedom, but there are 0 drivers"),
        ("drivers: {motor: {link: crank}}", "the position needs 1"),
        ("drivers: {motor: {link: handle, angle: 1}}", '"handle" is not a moving link; choose from: crank'),
        ("drivers: {motor: {link: crank, distance: 1}}", "set by its `angle`"),
        ("drivers: {A: {link: crank, angle: 1}}", '"A" names two parts'),
        ("drivers: {motor: {link: crank, relative_to: crank, angle: 1}}", "set twice"),
        ("branch: {B: {left_of: [A, Z]}}", '"Z" is not a point'),
        ("branch: {B: {above: A, below: A}}", "exactly one of"),
        ("loads: [{link: crank, at: B, force: [1, 0]}]", '"B" is not a point of crank'),
        ("links: {crank: [O2, A]}", "needs a `length`"),
        ("links: {x: [O2]}", "a meaning of its own"),
        ("ground: {}", "nothing joins"),
        ("figure: {arrows: [{at: Z, direction: [1, 0], label: F}]}", 'figure: "Z" is not a point'),
    ],
)
def test_an_inconsistent_linkage_is_refused(changes, message):
    with pytest.raises(ValidationError, match=message):
        linkage("four-bar", changes)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ("ground: {O2: 0, O4: [1, 0]}", "point O2 must be a vector"),
        ("equations: {coordinates: {x: A.position}}", "must be one number"),
        ("equations: {coordinates: {x: A.velocity.x}}", "made of positions"),
    ],
)
def test_a_formula_of_the_wrong_kind(changes, message):
    with pytest.raises(ShapeError, match=message):
        solve(linkage("four-bar", changes), **FOUR_BAR)


def test_a_mass_matrix_needs_every_moving_coordinate():
    solved = solve(linkage("watt", "equations: {coordinates: {x: A.position.x}}"), theta=1)
    with pytest.raises(ShapeError, match=r"A\.position\.y moves"):
        solved.outputs["equations.mass_matrix"]


def test_a_structure_said_to_be_redundant_is_locked():
    # The third bar is not parallel to the others, though it fits in this one position.
    changes = """
        ground: {O: [0, 0], Q: [2, 0], R: [3, 0]}
        links:
          first: {points: [O, A], length: 1.5}
          second: {points: [Q, B], length: 1.5}
          third: {points: [R, C], length: 2.5}
          beam: {points: [A, B], length: 2, carries: {C: [5, 0]}}"""
    faults = solve(linkage("parallel-bars", changes), theta=[np.pi / 2, 1], omega=1).faults
    assert "locked" in faults[0].say("en")
    assert "cannot be assembled" in faults[1].say("en")
