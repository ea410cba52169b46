"""The synthesis problems: their fixed names, and designs other than the key's."""

from collections import Counter

import numpy as np
import pytest

from grader.answers.print import print_numbers
from grader.answers.read import Typed, habit_of
from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.marking.mark import mark_problem
from grader.marking.marks import Policy, Script
from tests.bank.designs import PROBLEMS, TURN, joint
from tests.helpers import run, solve

# Where stepping the crank shows that a linkage fails, but not which condition it breaks first.
ANY_OF = {
    "no-crank-rocker": {"cannot-assemble", "not-grashof", "not-a-crank-rocker", "wrong-swing"},
    "no-whole-turn": {"cannot-assemble", "crank-cannot-turn"},
}
MUST_BE_SEEN = {
    "crank-rocker-synthesis": {"not-grashof", "wrong-swing", "poor-transmission"},
    "slider-crank-synthesis": {"crank-cannot-turn", "wrong-stroke", "poor-transmission", "rod-too-long"},
    "three-position-synthesis": {"wrong-branch", "wrong-other-pivot", "link-too-short", "pin-at-b"},
    "function-generator": {"no-length", "misses-a-point", "same-start", "wrong-branch"},
}


def values(answers, *names):
    return [answers["answers"][name]["value"] for name in names]


def test_the_published_crank_rocker():
    """SiliconWit, Planar Mechanics, "Force analysis and mechanism synthesis", application 4, prints 40 and 120 mm."""
    found = solve(
        "crank-rocker-synthesis", ground="100 mm", rocker="80 mm", swing="73.8 deg", bisector="91.8 deg"
    )
    assert values(found, "crank", "coupler") == pytest.approx([40.01227, 119.988], rel=1e-6)


@pytest.mark.parametrize(
    ("lengths", "side"), [((4, 1, 3.5, 2), 1), ((0.02, 0.008, 0.021, 0.01), 1), ((0.3, 0.05, 0.2, 0.4), -1)]
)
def test_the_limit_positions_of_any_crank_rocker_give_its_links_back(lengths, side):
    ground, crank, coupler, rocker = lengths
    swung = np.angle(joint(crank * np.exp(1j * TURN), ground, coupler, rocker, side) - ground)
    limits = {"swing": f"{np.ptp(swung):.12f} rad", "bisector": f"{(swung.min() + swung.max()) / 2:.12f} rad"}
    found = solve("crank-rocker-synthesis", ground=f"{ground} m", rocker=f"{rocker} m", **limits)
    assert values(found, "crank", "coupler") == pytest.approx([1000 * crank, 1000 * coupler], rel=1e-4)


def test_limit_positions_across_the_frame_are_impossible():
    givens = ("ground=100", "rocker=80", "swing=60", "bisector=170")
    said = run("solve", "crank-rocker-synthesis", *(f"--set={given}" for given in givens), status=1).output
    assert "both limit positions must be on one side" in said


@pytest.mark.parametrize("problem_id", PROBLEMS)
def test_every_design_that_does_the_job_passes_when_rounded_and_no_other(problem_id):
    (name, make, judge), random = PROBLEMS[problem_id], np.random.default_rng(0)
    problem = load_problem(find_problem(problem_id))
    scripts, expected = [], []
    for variant in draw_variants(problem, [bytes([n]) for n in range(10)]).variants:
        for turn in range(40):
            design = make(variant.givens, random)
            if turn % 4 == 3:
                design.flat[random.integers(design.size)] *= random.choice([0.6, 0.92, 1.08, 1.5])
            if verdict := judge(variant.givens, design):
                typed = Typed(print_numbers(design.tolist(), 3 if verdict == "correct" and turn % 3 else 4))
                scripts.append(Script(variant, {name: typed}, habit_of([typed], "en")))
                expected.append(verdict)
    outcomes = [marks[name].outcome for marks in mark_problem(problem, scripts, Policy())]
    told = [outcome.reason or outcome.verdict for outcome in outcomes]
    assert [
        pair for pair in zip(expected, told, strict=True) if pair[1] not in ANY_OF.get(pair[0], pair[:1])
    ] == []
    assert Counter(told)["correct"] > 60
    assert MUST_BE_SEEN[problem_id] <= set(told)
    assert not any("nan" in outcome.why.say("en") for outcome in outcomes if outcome.why)
