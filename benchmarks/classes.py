"""The exam, issued to placeholder students, with simulated answers."""

import csv
import json
import random
from itertools import groupby
from pathlib import Path

from benchmarks.timing import GRADER, Cost, measure
from grader.render.answer_files import blank_csv
from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.workflows.start import SAMPLES


def write_roster(folder: Path, students: int) -> Path:
    """`folder/roster.csv`, of placeholder students."""
    folder.mkdir(parents=True, exist_ok=True)
    lines = [f"S{n:05},Estudiante Ejemplo {n}\n" for n in range(students)]
    (folder / "roster.csv").write_text("student_id,name\n" + "".join(lines))
    return folder / "roster.csv"


def issue(folder: Path, students: int, formats: str = "", tree: Path | None = None) -> Cost:
    """Issue the exam into `folder/issued`, in every format unless some are named."""
    options = ["--roster", write_roster(folder, students), "--out", folder / "issued", "--seed", "benchmark"]
    if formats:
        options += ["--formats", formats]
    # Each version reads its own copy of the exam, since the release knows no heading.
    samples = tree / "grader" / "workflows" / "samples" if tree else SAMPLES
    return measure(*GRADER, "generate", samples / "demo.yaml", *options, tree=tree)


def answer(folder: Path) -> None:
    """A file for each student in `folder/answers`: four figures, with a quarter of the numeric answers wrong."""
    dice = random.Random(1)
    (folder / "answers").mkdir()
    with (folder / "issued" / "instructor" / "key.csv").open(encoding="utf-8", newline="") as key:
        for student, rows in groupby(csv.DictReader(key), lambda row: row["student_id"]):
            with (folder / "answers" / f"{student}.csv").open("w", encoding="utf-8", newline="") as file:
                lines = [(student, row["item"], _typed(row, dice)) for row in rows]
                csv.writer(file).writerows([("student_id", "item", "answer"), *lines])


def into_blank_files(folder: Path) -> None:
    """Move those answers into the issued answers.csv, as a Spanish Excel saves it: seven columns, decimal commas."""
    record = open_record(Folder(folder / "issued"))
    for path in (folder / "answers").iterdir():
        rows = csv.DictReader(path.read_text("utf-8").splitlines())
        answers = {row["item"]: row["answer"].replace(", ", "; ").replace(".", ",") for row in rows}
        path.write_bytes(blank_csv(record, path.stem, answers))


def _typed(row: dict[str, str], dice: random.Random) -> str:
    if not row["si"]:
        return row["value"]
    value = json.loads(row["value"].replace("(", "[").replace(")", "]"))
    slip = dice.choice([-1, 2, 0.5, 10, dice.uniform(1.1, 3)]) if dice.random() < 0.25 else 1
    texts = [
        f"{float(f'{slip * part + 0.0:.4g}'):.10g}"
        for part in (value if isinstance(value, list) else [value])
    ]
    return f"({', '.join(texts)})" if isinstance(value, list) else texts[0]


def scaled(value: float | list, factor: float) -> str:
    """A number, a vector or a matrix times a factor, as it would be typed with five figures."""
    if isinstance(value, list):
        return "[" + ", ".join(scaled(member, factor) for member in value) + "]"
    return f"{factor * value + 0.0:.5g}"
