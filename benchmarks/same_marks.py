"""The whole bank, issued and graded by the release, and graded again by the present code."""

import csv
import json
import random
from collections import Counter
from itertools import groupby
from pathlib import Path

from benchmarks.classes import scaled, write_roster
from benchmarks.release import ROOT, checkout
from benchmarks.timing import GRADER, measure

STUDENTS = 120
_SLIPS = (-1, 2, 0.5, 10, 1000, 1.004, 1.03, 57.2958, 0.10472, 0)
_UNTIDY = ("", "", "?", "1,732", "1.732", "3 o 4", "a", "b", "2*pi", "(1; 2)", "90°")


def whole_bank(folder: Path, students: int = STUDENTS) -> None:
    """Prints every kind of change of verdict, and how many marks changed without going to review."""
    release = checkout(folder)
    _mend_copy_evidence(release)
    files = (release / "problem_bank").rglob("*.yaml")
    problems = sorted(path.stem for path in files if not path.stem.endswith(".pool"))
    roster = write_roster(folder, students)
    for language in ("en", "es"):
        assignment, answers = folder / f"{language}.yaml", folder / f"{language}.csv"
        assignment.write_text(
            json.dumps({"id": "bank", "title": "Bank", "language": language, "problems": problems})
        )
        out = folder / language / "issued"
        options = ("--roster", roster, "--out", out, "--seed", "same", "--formats", "csv")
        measure(*GRADER, "generate", assignment, *options, tree=release)
        _simulate(out / "instructor" / "key.csv", answers, language)
        marks = []
        for tree in (release, ROOT):
            measure(*GRADER, "grade", out, answers, "--feedback", "none", tree=tree)
            with (out / "reports" / "items.csv").open(encoding="utf-8", newline="") as file:
                marks.append(list(csv.DictReader(file)))
        _report(f"{len(problems)} problems, {students} students, {language}", list(zip(*marks, strict=True)))


def _report(title: str, marks: list[tuple[dict[str, str], dict[str, str]]]) -> None:
    unseen = sum(
        old["points"] != new["points"] and "unreadable" not in (old["verdict"], new["verdict"])
        for old, new in marks
    )
    print(f"{title}: of {len(marks):,} marks, {unseen} changed with no review before or after.")
    changes = Counter(
        f"{old['verdict']} to {new['verdict']}"
        + (f" ({new['reason']})" if new["verdict"] == "unreadable" else "")
        for old, new in marks
        if old["verdict"] != new["verdict"]
    )
    print(f"  Verdicts that changed: {dict(changes.most_common())}", flush=True)


def _mend_copy_evidence(release: Path) -> None:
    """The release stops when students' answers match on a step that its solution does not show. No mark uses this."""
    path = release / "grader" / "reports" / "_chance.py"
    path.write_text(
        path.read_text("utf-8").replace("(*case.spec.given, *case.working)", "case.quantities"), "utf-8"
    )


def _simulate(key: Path, answers: Path, language: str) -> None:
    """Right answers, lone slips, slips that run on through a problem, blanks and untidy text."""
    dice, lines = random.Random(language), [("student_id", "item", "answer")]
    with key.open(encoding="utf-8", newline="") as file:
        problems = groupby(csv.DictReader(file), lambda row: (row["student_id"], row["item"].split(".")[0]))
        for (student, _), rows in problems:
            running = 1
            for row in rows:
                if dice.random() < 0.08:
                    running = dice.choice(_SLIPS)
                lone = dice.choice(_SLIPS) if dice.random() < 0.1 else 1
                text = dice.choice(_UNTIDY) if dice.random() < 0.1 else _typed(row, running * lone, language)
                lines.append((student, row["item"], text))
    with answers.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(lines)


def _typed(row: dict[str, str], factor: float, language: str) -> str:
    if not row["si"]:
        return row["value"]
    text = scaled(json.loads(row["value"].replace("(", "[").replace(")", "]")), factor)
    return text.replace(",", ";").replace(".", ",") if language == "es" else text
