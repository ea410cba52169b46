"""A small exam on paper, and a simulated pen and scanner for it."""

import io
from random import Random

import numpy as np
import pypdfium2
from PIL import Image

from grader.storage.folder import Folder
from grader.storage.layouts import load_layouts
from tests.helpers import rows, run
from tests.toy import TOY
from tools.handwriting.hands import stroke_hand
from tools.handwriting.scribe import SCALE, Area, Scribe, Style

# The toy problem, with a choice, a formula and a matrix, which take it onto a second page.
PROBLEM = (
    TOY.replace(
        "ask:\n",
        """  pick: {is: 2, same_as: 1 + 1}
  law: {is: 3*x, unit: m, same_as: x + 2*x}
  grid: {is: "[[a, 0*a], [-x, b]]", unit: m, same_as: "[[2*x, 0*x], [-x, 4*x]]"}
ask:
""",
    )
    .replace(
        "mistakes:\n",
        """  pick: {label: K, options: [one, two, three]}
  law: {label: F, symbols: [x], vary: [x]}
  grid: {label: M}
mistakes:
""",
    )
    .replace("x: {one_of: [2]", "x: {one_of: [2, 3, 5]")
)
STUDENTS = ["s1", "s2", "s3"]


class Exam:
    """Issued on paper into `folder / "week"`, so that the app can open `folder` as a course."""

    def __init__(self, folder):
        self.folder, self.out = folder, folder / "week"

    def issue(self, students=STUDENTS, settings="", seed="1"):
        (self.out / "own").mkdir(parents=True, exist_ok=True)
        (self.out / "own" / "toy.yaml").write_text(PROBLEM, encoding="utf-8")
        assignment, roster = self.out / "assignment.yaml", self.out / "roster.csv"
        assignment.write_text(
            f"id: week\ntitle: Week\nbanks: [own]\nproblems: [toy]\n{settings}", encoding="utf-8"
        )
        roster.write_text("student_id,name\n" + "".join(f"{who},Student {who}\n" for who in students))
        return run(
            "generate",
            assignment,
            "--roster",
            roster,
            "--out",
            self.out,
            "--seed",
            seed,
            "--formats",
            "paper",
        )

    @property
    def layout(self):
        return load_layouts(Folder(self.out))[-1]

    def x(self, who):
        givens = rows(self.out / "instructor" / "givens.csv")
        return next(int(row["value"]) for row in givens if (row["student_id"], row["name"]) == (who, "x"))

    def right(self, who):
        """The right answers but the formula, worked out from the student's x."""
        x, keys = self.x(who), rows(self.out / "instructor" / "key.csv")
        pick = next(row["value"] for row in keys if (row["student_id"], row["item"]) == (who, "P1.pick"))
        answers = {"a": 2 * x, "b": 4 * x, "c": 6 * x, "zero": 0, "angle": 10, "ratio": "1/101", "count": 3}
        return answers | {"pair": [50 * x, x / 50], "pick": pick, "grid": [2 * x, 0, -x, 4 * x]}

    def sheet(self, place, answers=None):
        """The pages of the sheet at this place in the PDF, from 0, with these answers written in."""
        return Sheet(self, place).fill(answers or {})

    def grade(self, *paths):
        return run("grade", self.out, *paths, "--feedback", "none")

    def report(self, name):
        return rows(self.out / "reports" / f"{name}.csv")

    def verdicts(self, who):
        return {row["item"][3:]: row["verdict"] for row in self.report("items") if row["student_id"] == who}

    def reviews(self):
        return {
            (row["student_id"], row["item"] or row["file"]): row["reason"] for row in self.report("review")
        }

    def decide(self, *lines):
        """Add rows of student_id,item,points,note,answer,file,void."""
        with (self.out / "instructor" / "overrides.csv").open("a", encoding="utf-8") as table:
            table.writelines(line + "\n" for line in lines)
        return self.grade()


class Sheet:
    def __init__(self, exam, place):
        self.layout, dice = exam.layout, Random(place)
        document, hand = (
            pypdfium2.PdfDocument(exam.out / "instructor" / "answer-sheets.pdf"),
            stroke_hand(dice, 0.1),
        )
        self.pens = []
        for number in self.layout.pages:
            page = document[place * len(self.layout.pages) + number - 1]
            paper = np.array(page.render(scale=SCALE * 25.4 / 72, grayscale=True).to_pil().convert("L"))
            self.pens.append(Scribe(paper, hand, Style(stray=0.2), dice))
        document.close()

    def cells(self, name):
        return [cell for cell in self.layout.cells if cell.item == f"P1.{name}"]

    def pen(self, name):
        return self.pens[self.cells(name)[0].page - 1]

    def fill(self, answers, row=0):
        for name, answer in answers.items():
            for cell, entry in zip(
                self.cells(name), answer if isinstance(answer, list) else [answer], strict=False
            ):
                write(self.pen(name), cell, row, str(entry))
        return self

    def pictures(self):
        """At 150 dpi."""
        return [Image.fromarray(pen.paper).reduce(2) for pen in self.pens]


def write(pen, cell, number, text):
    """A space leaves a box empty."""
    if not cell.rows:
        for place, digit in enumerate(text):
            pen.write(int(digit), Area(cell.free_box.x + 10 + 7 * place, cell.free_box.y + 4, 6, 8.5))
        return
    row = cell.rows[number]
    if row.ticks:
        pen.tick(Area(*row.ticks["abcdef".index(text)]))
        return
    if text.startswith("-"):
        pen.tick(Area(*row.sign))
    before, _, after = text.lstrip("-").replace("/", ".").partition(".")
    for box, digit in zip(row.digits, before.rjust(cell.boxes.before) + after, strict=False):
        if digit != " ":
            pen.write(int(digit), Area(*box))


def saved(path, pictures, **options):
    """One file with these pages, of the kind that its name says."""
    path.parent.mkdir(parents=True, exist_ok=True)
    several = {"save_all": True, "append_images": pictures[1:]} if len(pictures) > 1 else {}
    pictures[0].save(path, **several, **options)
    return path


def as_pdf(pictures):
    pictures[0].save(data := io.BytesIO(), "PDF", save_all=True, append_images=pictures[1:], resolution=152)
    return data.getvalue()
