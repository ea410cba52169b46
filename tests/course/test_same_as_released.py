"""Every problem gives the keys and marks that the release 86a2d34 gave, to three students with simulated answers.

The tables in data/released were written by that release. `python -m benchmarks same-marks` compares a large class.
"""

import re

import pytest

from tests.helpers import ROOT, Course, rows

RELEASED = ROOT / "tests" / "data" / "released"
NUMBER = re.compile(r"-?\d+(?:\.\d+)?")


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
    problems = ", ".join((RELEASED / "problems.txt").read_text("utf-8").split())
    course.assignment.write_text(f"id: bank\ntitle: Bank\nlanguage: {language}\nproblems: [{problems}]\n")
    course.out = tmp_path / "bank"
    course.generate("--seed", "same", "--formats", "csv")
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
        assert [mark[name] for name in ("verdict", "reason", "points")] == [
            row["verdict"],
            row["reason"],
            row["points"],
        ], row
