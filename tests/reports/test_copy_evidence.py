import os
import random
import subprocess
import sys

import pytest

from tests.helpers import Course
from tests.reports.simulated_class import add_copiers, as_typed, honest_class, typed

HEADER = "student_id,other_id,evidence,one_in,answers,fit_sheet,shared_wrong"


def listed(course):
    return [(row["student_id"], row["other_id"]) for row in course.report("similarity")]


def numeric(keys, problems=("P1", "P2")):
    return {item: key for item, key in keys.items() if item.startswith(problems) and "of_theta" not in item}


@pytest.fixture
def thirty(tmp_path):
    return Course(tmp_path, 30)


def test_copiers_are_found_in_a_large_class_and_nobody_else(tmp_path):
    """`python -m benchmarks.copying` does this for thousands."""
    course = Course(tmp_path, 400)
    answers = honest_class(course, seed=1)
    copiers = add_copiers(answers, seed=1, count=20)
    course.mark(as_typed(answers))
    assert len(set(listed(course)) & set(copiers)) >= 19
    assert set(map(frozenset, listed(course))) <= set(map(frozenset, copiers))


def test_one_problem_from_the_sheet_of_somebody_who_handed_in_nothing(thirty):
    keys = thirty.keys()
    rotor = {item: f"{float(key):.3g}" for item, key in numeric(keys.pop("s2"), "P2").items()}
    thirty.mark(keys | {"s1": keys["s1"] | rotor})
    (row,) = thirty.report("similarity")
    assert (row["student_id"], row["other_id"], row["evidence"]) == ("s1", "s2", "fits-other-sheet")
    assert set(row["fit_sheet"].split()) <= set(rotor)
    assert thirty.grades()["s1"] == ("graded", 8)
    assert "Answers of s1 that fit the sheet of s2" in (thirty.out / "reports/report.html").read_text("utf-8")


def test_a_ring_is_put_down_to_the_owner_of_the_sheet(thirty):
    keys, ring = thirty.keys(), [f"s{n}" for n in range(2, 14)]
    thirty.mark(keys | dict.fromkeys(ring, numeric(keys["s1"])))
    assert sorted(listed(thirty)) == sorted((who, "s1") for who in ring)


def test_unusual_wrong_values_count_and_round_guesses_do_not(thirty):
    keys, items = thirty.keys(), ("P1.sun_speed", "P1.torque", "P2.mass_4", "P2.angle_4")
    written = {
        ("s1", "s2"): ("17.4821", "3917.26", "6.28417", "211.937"),
        ("s3", "s4"): ("12", "2500", "7.5", "45"),
        ("s5", "s6"): ("123.45",) * 4,
    }
    for pair, values in written.items():
        for who in pair:
            keys[who] |= zip(items, values, strict=True)
    thirty.mark(keys)
    (row,) = thirty.report("similarity")
    assert {row["student_id"], row["other_id"], row["evidence"]} == {"s1", "s2", "shared-wrong-values"}


def test_answers_that_all_follow_from_one_misread_given_are_one_coincidence(thirty):
    keys, givens = thirty.keys(), thirty.givens()
    other = next(who for who in thirty.ids if givens[who]["theta"] != givens["s1"]["theta"])
    same_geometry = ("P1.instant_centre_distance", "P1.speed_ratio_B_to_A2")
    thirty.mark(keys | {"s1": keys["s1"] | {item: keys[other][item] for item in same_geometry}})
    assert listed(thirty) == []


def test_extreme_values_are_harmless(thirty):
    keys = thirty.keys()
    for who, value in zip(thirty.ids, ("1e300", "1.23e-300", "-4.56e99", "0"), strict=False):
        keys[who] = {
            item: f"({value}; 0)" if "(" in key else value for item, key in numeric(keys[who]).items()
        }
    thirty.mark(keys | {"s9": {"P1.v_B": typed(0j)}})
    assert (thirty.out / "reports/similarity.csv").read_text("utf-8").splitlines() == [HEADER]


def test_the_reports_do_not_depend_on_hash_seed_or_order(tmp_path):
    reports = []
    for seed in (1, 2):
        course = Course(tmp_path / str(seed), 40)
        answers = honest_class(course, seed=0)
        add_copiers(answers, seed=0, count=4)
        shuffled = random.Random(seed).sample(list(as_typed(answers).items()), len(answers))
        command = ["-m", "grader", "grade", course.out, course.hand_in(dict(shuffled)), "--feedback", "none"]
        subprocess.run([sys.executable, *command], env=os.environ | {"PYTHONHASHSEED": str(seed)}, check=True)
        reports.append(
            [(course.out / "reports" / name).read_bytes() for name in ("similarity.csv", "report.html")]
        )
        assert len(listed(course)) == 4
    assert reports[0] == reports[1]


@pytest.mark.parametrize("problem", ["newton-step", "quick-return"])
def test_copying_is_found_where_the_worked_solution_leaves_steps_out(tmp_path, problem):
    course = Course(tmp_path, 30, f"  - {{id: {problem}}}\n  - {{id: water-pump}}\n")
    keys = course.keys()
    course.mark(keys | {"s1": keys["s2"]})
    assert listed(course) == [("s1", "s2")]
