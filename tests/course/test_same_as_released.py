"""Every problem gives the keys and marks that the release 86a2d34 gave, to three students with simulated answers.

The tables and the record in data/released were written by that release.
`python -m benchmarks same-marks` compares a large class.
"""

import gzip
import json

import numpy as np
import pytest

from grader.bank.catalogue import find_problem
from grader.bank.fit import fit_variant
from grader.bank.load import load_problem
from grader.storage.envelope import stored
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import ROOT, Course, rows

RELEASED = ROOT / "tests" / "data" / "released"


def released_folder(folder, language="en"):
    """An issued folder that holds the release's record of the whole bank, in that language."""
    content = json.loads(gzip.decompress((RELEASED / "record.json.gz").read_bytes()))["content"]
    content["assignment"]["language"] = language
    (folder / "instructor").mkdir(parents=True)
    (folder / "instructor" / "record.json").write_bytes(stored(content, 1))
    return folder


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_released_bank_is_marked_as_released(tmp_path, language):
    released = rows(RELEASED / f"{language}.csv")
    course = Course(tmp_path, ["S00000", "S00001", "S00002"], "  - theory")
    course.out = released_folder(tmp_path / "bank", language)
    # An index in format 1 makes it a folder that the release has graded, which keeps its marks.
    (course.out / "instructor" / "received.json").write_bytes(stored([], 1))
    answers = {
        who: {row["item"]: row["answer"] for row in released if row["student_id"] == who}
        for who in course.ids
    }
    marks = course.mark(answers)
    assert sum(map(len, marks.values())) == len(released)
    for row in released:
        mark = marks[row["student_id"]][row["item"]]
        if row["verdict"] in ("wrong", "mistake") and mark["reason"] == "decimal-point-lost":
            # A whole number 1,000 times the key keeps its points, but now waits for a person.
            row |= {"verdict": "unreadable", "reason": "decimal-point-lost"}
        if row["answer"] == row["points"] == "0" and mark["verdict"] == "wrong":
            # Zero is no longer taken for the key in the wrong multiple. It earned nothing then either.
            row |= {"verdict": "wrong", "reason": mark["reason"]}
        assert (mark["verdict"], mark["reason"]) == (row["verdict"], row["reason"]), row
        assert float(mark["points"]) == pytest.approx(float(row["points"])), row


def test_the_bank_gives_the_released_keys_for_the_same_givens(tmp_path):
    record = open_record(Folder(released_folder(tmp_path)))
    for position, released in enumerate(record.problems):
        if not released.questions:
            today, variant = load_problem(find_problem(released.id)), record.variants["S00000"][position]
            case = released.cases[variant.case]
            settings = {"case": case.name} | {
                name: given.word_for(variant.givens[name]) if given.words else repr(variant.givens[name])
                for name, given in case.spec.given.items()
                if not given.hidden
            }
            keys = fit_variant(today, settings, b"same").variant.keys
            for name, key in variant.keys.items():
                np.testing.assert_allclose(keys[name], key, 1e-8, 1e-8, err_msg=f"{released.id}.{name}")
