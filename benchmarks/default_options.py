"""`generate` and `grade` as users run them, with their default options, on the exam for 300 students."""

import shutil
from pathlib import Path

from benchmarks.classes import answer, issue
from benchmarks.release import COMMIT, ROOT, checkout
from benchmarks.timing import GRADER, measure, report_rounds

STUDENTS = 300


def issuing(folder: Path) -> None:
    """The present code and the release take turns."""
    release, whole, one_more = checkout(folder), [], []
    for _ in range(3):
        seconds = []
        for tree in (ROOT, release):
            seconds.append(
                [issue(folder / "class", size, tree=tree).seconds for size in (STUDENTS, STUDENTS + 1)]
            )
            shutil.rmtree(folder / "class")
        (ours, ours_again), (theirs, theirs_again) = seconds
        whole.append((ours, theirs))
        one_more.append((ours_again, theirs_again))
    report_rounds("plain generate, 300 students", whole, COMMIT, 0.6)
    report_rounds("adding one student", one_more, COMMIT, 0.4)


def grading(folder: Path) -> None:
    """Each round grades two fresh copies of the issued folder, one plainly and one with no feedback."""
    issue(folder, STUDENTS)
    answer(folder)
    first, decided = [], []
    for _ in range(3):
        plain, bare = (shutil.copytree(folder / "issued", folder / name) for name in ("plain", "bare"))
        first.append(_grade_both(plain, bare, folder / "answers"))
        for student in range(3):
            for copy in (plain, bare):
                with (copy / "instructor" / "overrides.csv").open("a", encoding="utf-8") as overrides:
                    overrides.write(f"S{student:05};P1.v_B;50%;Buen método;;;\n")
            decided.append(_grade_both(plain, bare))
            assert "Buen método" in (plain / "reports" / "feedback" / f"S{student:05}.html").read_text(
                "utf-8"
            )
        for copy in (plain, bare):
            shutil.rmtree(copy)
    report_rounds("plain grade, 300 students", first, "--feedback none", 6)
    report_rounds("plain grade after one decision", decided, "--feedback none", 1.3)


def _grade_both(plain: Path, bare: Path, *submissions: Path) -> tuple[float, float]:
    return (
        measure(*GRADER, "grade", plain, *submissions).seconds,
        measure(*GRADER, "grade", bare, *submissions, "--feedback", "none").seconds,
    )
