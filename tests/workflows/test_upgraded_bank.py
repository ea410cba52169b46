"""An assignment that the release issued is corrected with the problems that it had, not with their later editions."""

import shutil

from tests.helpers import rows, run, write_csv
from tests.worked import DATA


def test_another_tolerance_applies_to_the_problems_as_they_were_issued(tmp_path):
    folder = shutil.copytree(DATA / "stored" / "format-1", tmp_path / "issued")
    assignment = folder / "assignment.yaml"
    assert (
        "changes no problem" in run("grade", folder, "--corrected", assignment, "--feedback", "none").output
    )
    keys = rows(folder / "instructor" / "key.csv")
    assignment.write_text(assignment.read_text("utf-8") + "\ntolerance: 20%\n", "utf-8")
    run("grade", folder, "--corrected", assignment, "--feedback", "none")
    assert rows(folder / "instructor" / "key.csv") == keys

    key = next(row for row in keys if row["item"].endswith(".torque"))
    who, item = key["student_id"], key["item"]
    write_csv(
        folder / "instructor" / "overrides.csv",
        [("student_id", "item", "answer"), (who, item, 1.15 * float(key["value"]))],
    )
    run("grade", folder, "--feedback", "none")
    (marked,) = (
        row
        for row in rows(folder / "reports" / "items.csv")
        if (row["student_id"], row["item"]) == (who, item)
    )
    assert marked["verdict"] == "correct"
