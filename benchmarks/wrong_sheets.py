"""How often a paper is held for fitting another sheet: when it does, and when it is only a weak student's own."""

import csv
import json
import random
from collections import Counter, defaultdict
from pathlib import Path

from benchmarks.classes import scaled, write_roster
from benchmarks.release import ROOT
from grader.workflows.generate import generate
from grader.workflows.grade import grade

STUDENTS = 90
# Each kind of simulated student: whose keys they start from, and the share of their numbers that go wrong.
_KINDS = {
    "own sheet, half wrong": (0, 0.5),
    "own sheet, all wrong": (0, 1.0),
    "a classmate's sheet": (1, 0.0),
    "a classmate's sheet, a quarter wrong": (1, 0.25),
}


def held_papers(folder: Path) -> None:
    """Each problem by itself, which is the hardest case, and then the exam's two together."""
    files = (ROOT / "problem_bank").rglob("*.yaml")
    alone = [[path.stem] for path in sorted(files) if not path.stem.endswith(".pool")]
    for title, assignments in (("One problem", alone), ("The exam", [["water-pump", "rotor-two-plane"]] * 5)):
        held, papers = Counter(), Counter()
        for number, problems in enumerate(assignments):
            for kind, is_held in _class_on(problems, folder / f"{title} {number}", number):
                papers[kind] += 1
                held[kind] += is_held
        print(
            f"{title}: " + "; ".join(f"{kind}: {held[kind]} of {papers[kind]}" for kind in _KINDS), flush=True
        )


def _class_on(problems: list[str], folder: Path, seed: int) -> list[tuple[str, bool]]:
    roster, dice = write_roster(folder, STUDENTS), random.Random(seed)
    (folder / "a.yaml").write_text(
        json.dumps({"id": "a", "title": "A", "language": "en", "problems": problems})
    )
    generate(folder / "a.yaml", roster, folder / "issued", str(seed), ["csv"])
    keys = defaultdict(dict)
    with (folder / "issued" / "instructor" / "key.csv").open(encoding="utf-8", newline="") as file:
        for row in filter(lambda row: row["si"], csv.DictReader(file)):
            keys[row["student_id"]][row["item"]] = json.loads(
                row["value"].replace("(", "[").replace(")", "]")
            )
    ids, kinds, lines = list(keys), {}, [("student_id", "item", "answer")]
    for at, who in enumerate(ids):
        kinds[who] = list(_KINDS)[at % len(_KINDS)]
        shift, share = _KINDS[kinds[who]]
        for item, key in keys[ids[at - shift]].items():
            slip = dice.choice([-1, 2, 0.5, 10, dice.uniform(0.3, 3), dice.uniform(0.3, 3)])
            lines.append((who, item, scaled(key, slip if dice.random() < share else 1)))
    if not ids:
        return []
    with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(lines)
    review = grade(folder / "issued", [folder / "answers.csv"], feedback="none").review
    held = set(review[review["reason"] == "fits-other-sheet"]["student_id"])
    return [(kind, who in held) for who, kind in kinds.items()]
