"""Drive the product as a user does: through its commands and its files."""

import csv
import json
from collections import defaultdict
from pathlib import Path

from click.testing import CliRunner

from grader.cli.main import main

ROOT = Path(__file__).parent.parent
EXAM = """\
  - {id: water-pump, points: 7}
  - {id: rotor-two-plane, points: 2}
  - {id: theory, draw: 10, points: 1}
"""


def run(*args, status=0, **options):
    result = CliRunner().invoke(
        main, [str(arg) for arg in args], env={"GRADER_DEBUG": "1"}, catch_exceptions=False, **options
    )
    assert status in (None, result.exit_code), result.output
    return result


def solve(problem, *options, **givens):
    settings = [word for name, value in givens.items() for word in ("--set", f"{name}={value}")]
    return json.loads(run("solve", problem, "--json", *options, *settings).stdout)


def rows(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_csv(path, table, **options):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding=options.pop("encoding", "utf-8"), newline="") as file:
        csv.writer(file, **options).writerows(table)
    return path


def numbers(text):
    """A value of key.csv or givens.csv: a number, or a list for a vector or matrix."""
    return json.loads(text.replace("(", "[").replace(")", "]"))


def vector(values):
    return "(" + ", ".join(f"{value:.10f}" for value in values) + ")"


class Course:
    """An assignment issued into a scratch folder, to students s1, s2 and so on."""

    def __init__(
        self, folder, students=3, problems=EXAM, settings="", language="en", formats="csv", seed="test"
    ):
        self.folder, self.out = folder, folder / "issued"
        self.assignment, self.roster = folder / "assignment.yaml", folder / "roster.csv"
        folder.mkdir(parents=True, exist_ok=True)
        text = f"id: exam1\ntitle: Exam\nlanguage: {language}\n{settings}\nproblems:\n{problems}\n"
        self.assignment.write_text(text, encoding="utf-8")
        self.enrol([f"s{n}" for n in range(1, students + 1)] if isinstance(students, int) else students)
        self.output = self.generate("--seed", seed, "--formats", formats).output

    def enrol(self, ids):
        self.ids = ids
        people = [(who, f"Placeholder {n}", f"p{n}@example.edu") for n, who in enumerate(ids, 1)]
        write_csv(self.roster, [("student_id", "name", "email"), *people])

    def generate(self, *options, status=0):
        return run(
            "generate", self.assignment, "--roster", self.roster, "--out", self.out, *options, status=status
        )

    def keys(self, column="value"):
        found = defaultdict(dict)
        for row in rows(self.out / "instructor" / "key.csv"):
            found[row["student_id"]][row["item"]] = row[column]
        return dict(found)

    def givens(self, problem="P1"):
        found = defaultdict(dict)
        for row in rows(self.out / "instructor" / "givens.csv"):
            if row["problem"] == problem:
                found[row["student_id"]][row["name"]] = numbers(row["value"]) if row["si"] else row["value"]
        return dict(found)

    def hand_in(self, answers, name="answers.csv"):
        """`answers` is by student, then by item."""
        table = [(who, item, text) for who, own in answers.items() for item, text in own.items()]
        return write_csv(self.folder / name, [("student_id", "item", "answer"), *table])

    def override(self, *lines):
        text = "\n".join(["student_id,item,points,note,answer,file,void", *lines])
        (self.out / "instructor" / "overrides.csv").write_text(text + "\n", encoding="utf-8")

    def grade(self, *arguments, feedback="none", status=0):
        return run("grade", self.out, *arguments, "--feedback", feedback, status=status)

    def mark(self, answers):
        """Hand in and grade, and return items.csv by student and item."""
        self.grade(self.hand_in(answers))
        return self.items()

    def report(self, name):
        return rows(self.out / "reports" / f"{name}.csv")

    def grades(self):
        return {row["student_id"]: (row["status"], float(row["score"])) for row in self.report("grades")}

    def items(self):
        found = defaultdict(dict)
        for row in self.report("items"):
            found[row["student_id"]][row["item"]] = row
        return dict(found)

    def uses(self):
        return {row["file"]: row["use"] for row in self.report("files")}

    def reviews(self):
        return [(row["student_id"], row["item"], row["reason"]) for row in self.report("review")]
