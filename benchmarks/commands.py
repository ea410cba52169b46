"""Whole commands, each beside its baseline."""

import json
import shutil
import sys
from itertools import pairwise
from pathlib import Path
from statistics import mean, median

from benchmarks.classes import answer, into_blank_files, issue
from benchmarks.timing import GRADER, Cost, measure, report, report_rounds
from grader.render.pdf import TEMPLATE, typst_input
from grader.render.sheet import class_views, sheet
from grader.storage.folder import Folder
from grader.storage.record import open_record

HERE = Path(__file__).parent


def start(folder: Path) -> None:
    commands = {
        "import click": (sys.executable, "-c", "import click"),
        "grader --help": (*GRADER, "--help"),
        "grader read": (*GRADER, "read", "--unit", "rad/s", "--", "90 rpm"),
    }
    rounds = [{name: measure(*command).seconds for name, command in commands.items()} for _ in range(21)]
    seconds = {name: median(times[name] for times in rounds) for name in commands}
    for name in ("grader --help", "grader read"):
        report(name, seconds[name], "import click", seconds["import click"], 3)


def generate(folder: Path) -> None:
    ours = issue(folder, 300, "pdf")
    record = open_record(Folder(folder / "issued"))
    views = class_views(record, list(record.students))
    pages = [
        sheet(record, student, own) for student, own in zip(record.students.values(), views, strict=True)
    ]
    whole = {**pages[0], "blocks": [block for page in pages for block in page["blocks"]]}
    seconds = []
    for documents in (pages, [whole]):
        (folder / "inputs.json").write_text(json.dumps([typst_input(page) for page in documents]))
        seconds.append(
            measure(sys.executable, HERE / "bare_typst.py", TEMPLATE, folder / "inputs.json").seconds
        )
    report("generate, 300 students, PDF", ours.seconds, "Typst alone on one core", sum(seconds), 1.2)
    print(f"  Typst took {seconds[0]:.1f} s for the sheets and {seconds[1]:.1f} s for the class PDF.")


def _class_of(students: int, folder: Path) -> Path:
    issue(folder, students, "csv")
    shutil.rmtree(folder / "issued" / "students")
    answer(folder)
    return folder


def _first_grade(folder: Path) -> Cost:
    """On a fresh copy, so that every file has to be taken in."""
    copy = shutil.copytree(folder / "issued", folder / "copy")
    cost = measure(*GRADER, "grade", copy, folder / "answers", "--feedback", "none")
    shutil.rmtree(copy)
    return cost


def grade(folder: Path) -> None:
    _beside_pandas("grade, 5,000 files", _class_of(5000, folder), ",")
    into_blank_files(folder)
    _beside_pandas("grade, 5,000 files from a Spanish Excel", folder, ";")


def _beside_pandas(work: str, folder: Path, separator: str) -> None:
    baseline = (sys.executable, HERE / "bare_pandas.py", folder, separator)
    rounds = [(_first_grade(folder).seconds, measure(*baseline).seconds) for _ in range(9)]
    report_rounds(work, rounds, "pandas loop", 2)


def scale(folder: Path) -> None:
    """A machine's speed drifts, so the small classes are timed both before and after the largest."""
    classes = {size: _class_of(size, folder / str(size)) for size in (500, 5000, 50_000)}
    costs: dict[int, list[Cost]] = {size: [] for size in classes}
    for size in (*[500, 5000] * 3, 50_000, *[500, 5000] * 3):
        costs[size].append(_first_grade(classes[size]))
    seconds = {size: mean(cost.seconds for cost in own) for size, own in costs.items()}
    for small, large in pairwise(seconds):
        report(f"grade, {large:,} files", seconds[large], f"{small:,} files", seconds[small], 11)
    print(f"  Peak memory at 50,000: {costs[50_000][0].mebibytes:.0f} MiB, at most 2048.")
