"""How well handwritten exams are read: `python -m benchmarks.paper NUMBERS`.

NUMBERS is the folder of the Numbers collection that holds `0001_CH4M`. The same answers are graded twice: from
simulated scans, and typed. A simulated instructor enters what the student meant for each answer that is shown to them,
so any mark that still differs is wrong without having been shown.
"""

import argparse
import csv
import resource
import shutil
import tempfile
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.classes import issue
from benchmarks.paper_class import Answers, sit, think
from benchmarks.timing import GRADER, measure
from grader.course.paper.handwriting import TO_CONFIRM
from tools.handwriting import hands

Place = tuple[str, str]
"""A student and an item."""


class Outcome(NamedTuple):
    answers: Answers
    typed: dict[Place, dict[str, str]]
    """The rows of items.csv when the answers are typed."""
    scanned: dict[Place, dict[str, str]]
    """The same from the scans, once the instructor has seen all that waited."""
    shown: set[Place]
    owners: dict[str, str]
    counted: dict[str, str]
    """Whom each page was counted for."""
    seconds: float
    cpu_seconds: float


def examine(folder: Path, pool: Sequence[hands.Hand], students: int, dice: Random) -> Outcome:
    issued, typed = folder / "issued", folder / "typed"
    issue(folder, students, "paper")
    shutil.copytree(issued, typed)
    answers = think(issued, dice)
    _write_answers(folder / "typed.csv", answers, answers)
    measure(*GRADER, "grade", typed, folder / "typed.csv", "--feedback", "none")

    owners = sit(issued, answers, pool, folder / "scans", dice)
    before = _cpu_seconds()
    seconds = measure(*GRADER, "grade", issued, *sorted((folder / "scans").iterdir())).seconds
    cpu_seconds = _cpu_seconds() - before
    files = _report(issued, "files")
    counted = {Path(row["file"]).name: row["student_id"] for row in files if row["use"] == "counted"}
    shown = _confirm_all(issued, answers)
    return Outcome(answers, _items(typed), _items(issued), shown, owners, counted, seconds, cpu_seconds)


def _confirm_all(issued: Path, answers: Answers) -> set[Place]:
    """Say what was meant by each answer that waits, until none does, and return which they were."""
    shown: set[Place] = set()
    while True:
        waiting = {_place(row) for row in _report(issued, "review") if row["reason"] == TO_CONFIRM}
        if waiting <= shown:
            return shown
        shown |= waiting
        _write_answers(issued / "instructor" / "overrides.csv", answers, sorted(shown), blank_earns="0")
        measure(*GRADER, "grade", issued, "--feedback", "none")


def _write_answers(path: Path, answers: Answers, places: Iterable[Place], blank_earns: str = "") -> None:
    rows = [
        ["student_id", "item", "answer"],
        *([*place, answers[place].text.replace(".", ",")] for place in places),
    ]
    if blank_earns:
        rows = [[*rows[0], "points"], *([*row, "" if row[-1] else blank_earns] for row in rows[1:])]
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows(rows)


def _report(issued: Path, name: str) -> list[dict[str, str]]:
    with (issued / "reports" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def _items(issued: Path) -> dict[Place, dict[str, str]]:
    return {_place(row): row for row in _report(issued, "items")}


def _place(row: dict[str, str]) -> Place:
    return row["student_id"], row["item"]


def _cpu_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def report(outcome: Outcome) -> None:
    """An answer on a page that could not be read needs a person, and counts as shown, since the page is named."""
    answers, typed, scanned, shown, owners, counted, seconds, cpu_seconds = outcome
    lost = {place for place, meant in answers.items() if meant.text} - shown
    lost = {
        place
        for place in lost
        if _lacks_a_page(place[0], owners, counted) and not scanned.get(place, {}).get("typed")
    }
    unseen = answers.keys() - shown - lost
    right = {place for place in answers if typed[place]["points"] == typed[place]["max_points"]}
    numbers = {place for place in right if answers[place].entries[0].cell.boxes.kind != "ticks"}
    clean = {place for place in numbers if all(entry.manner == "clean" for entry in answers[place].entries)}
    wrong = [
        place
        for place in sorted(unseen)
        if place in scanned and scanned[place]["points"] != typed[place]["points"]
    ]
    for title, places in (
        ("Right numbers that need no person", numbers),
        ("  of those written with no correction", clean),
        ("Right choices that need no person", right - numbers),
        ("All answers that need no person", answers.keys()),
    ):
        print(f"{title}: {len(places & unseen)} of {len(places)}, {len(places & unseen) / len(places):.1%}.")
    print(f"Marks that are wrong without having been shown: {len(wrong)} of {len(answers)}.")
    for place in wrong:
        manners = ", ".join(entry.manner for entry in answers[place].entries)
        print(
            f"  {' '.join(place)}: meant {answers[place].text!r} ({manners}), read {scanned[place]['typed']!r}."
        )
    misplaced = sum(owners[page] != who for page, who in counted.items())
    print(
        f"Of {len(owners)} pages, {misplaced} went to the wrong student and {len(owners) - len(counted)} were not read."
    )
    print(f"A page takes {seconds / len(owners):.2f} s, and {cpu_seconds / len(owners):.2f} s of CPU.")


def _lacks_a_page(who: str, owners: dict[str, str], counted: dict[str, str]) -> bool:
    return Counter(owners.values())[who] > Counter(counted.values())[who]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("numbers", type=Path)
    parser.add_argument("--students", type=int, default=100)
    parser.add_argument(
        "--validation", action="store_true", help="use the writers on whom the reader may be tuned"
    )
    parser.add_argument("--keep", type=Path, help="a new folder, in which to leave the scans and the reports")
    options = parser.parse_args()
    pool = hands.writers(options.numbers, hands.VALIDATION if options.validation else hands.BENCHMARK)
    with tempfile.TemporaryDirectory() as scratch:
        report(examine(options.keep or Path(scratch), pool, options.students, Random(options.validation)))


if __name__ == "__main__":
    main()
