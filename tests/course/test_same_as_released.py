"""Every problem gives the keys and marks that the release 86a2d34 gave, to three students with simulated answers.

The tables in data/released were written by that release. `python -m benchmarks same-marks` compares a large class.
"""

import re

import pytest

from grader.storage.envelope import stored
from tests.helpers import ROOT, Course, rows

RELEASED = ROOT / "tests" / "data" / "released"
NUMBER = re.compile(r"-?\d+(?:\.\d+)?")

# The cases that `mobility` had then, and what the answers that a fixed sheet earned too easily are now worth.
MOBILITY = (
    "{id: mobility, cases: [radial-engine, toggle-press, shaper, two-crank-press, excavator, walking-leg, bracket, "
    "parallel-cranks]}"
)
REWEIGHTED = {
    "grashof": {"longest_allowed": 3 / 2, "inversion_class": 1 / 2},
    "mobility": {
        "moving_links": 3 / 2,
        "pins": 3 / 2,
        "lower_pairs": 1 / 2,
        "mobility": 2 / 3,
        "freedoms": 1 / 2,
    },
}


def same_key(ours, theirs):
    """The last figure may differ from one processor to another."""
    numbers = [[float(number) for number in NUMBER.findall(text)] for text in (ours, theirs)]
    return NUMBER.sub("", ours) == NUMBER.sub("", theirs) and numbers[0] == pytest.approx(
        numbers[1], 1e-8, 1e-8
    )


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_whole_bank_is_issued_and_marked_as_released(tmp_path, language):
    released = rows(RELEASED / f"{language}.csv")
    course = Course(tmp_path, ["S00000", "S00001", "S00002"], "  - theory")
    names = (RELEASED / "problems.txt").read_text("utf-8").split()
    problems = ", ".join(MOBILITY if name == "mobility" else name for name in names)
    weights = {
        f"P{names.index(name) + 1}.{item}": weight
        for name, own in REWEIGHTED.items()
        for item, weight in own.items()
    }
    course.assignment.write_text(f"id: bank\ntitle: Bank\nlanguage: {language}\nproblems: [{problems}]\n")
    course.out = tmp_path / "bank"
    course.generate("--seed", "same", "--formats", "csv")
    # An index in format 1 makes it a folder that the release has graded, which keeps its marks.
    (course.out / "instructor" / "received.json").write_bytes(stored([], 1))
    answers = {
        who: {row["item"]: row["answer"] for row in released if row["student_id"] == who}
        for who in course.ids
    }
    keys, marks = course.keys(), course.mark(answers)
    assert sum(map(len, marks.values())) == len(released)
    for row in released:
        key, mark = keys[row["student_id"]][row["item"]], marks[row["student_id"]][row["item"]]
        assert same_key(key, row["key"]), row
        if row["verdict"] in ("wrong", "mistake") and mark["reason"] == "decimal-point-lost":
            # A whole number 1,000 times the key keeps its points, but now waits for a person.
            row |= {"verdict": "unreadable", "reason": "decimal-point-lost"}
        if row["answer"] == row["points"] == "0" and mark["verdict"] == "wrong":
            # Zero is no longer taken for the key in the wrong multiple. It earned nothing then either.
            row |= {"verdict": "wrong", "reason": mark["reason"]}
        assert (mark["verdict"], mark["reason"]) == (row["verdict"], row["reason"]), row
        assert float(mark["points"]) == pytest.approx(float(row["points"]) * weights.get(row["item"], 1)), row
