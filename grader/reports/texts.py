"""A problem's wording for the whole class: formulas laid out, and symbols in place of one student's numbers."""

import re
from dataclasses import dataclass

from grader.bank.pictures import PICTURE
from grader.bank.problem import Problem, Variant
from grader.course.record import Record
from grader.drawing.scene import Scene
from grader.messages.language import Language
from grader.messages.message import Text
from grader.render.blocks import Rich
from grader.render.plain import plain_text
from grader.render.view import View
from grader.reports.slips import SlippedOn
from grader.reports.statistics import ItemFigures


@dataclass(frozen=True)
class Texts:
    """Words the texts of an assignment's problems for its class report."""

    record: Record

    def rich(self, item: ItemFigures | SlippedOn, text: Text) -> Rich:
        """A text about an item, with its formulas laid out."""
        return general_text(
            self.record.problems[item.position], item.case, text, self.record.assignment.language
        )

    def plain(self, item: ItemFigures | SlippedOn, text: Text) -> str:
        """The same without layout, for a spreadsheet."""
        return plain_text(self.rich(item, text))


def general_text(problem: Problem, case_name: str, text: Text, language: Language) -> Rich:
    """A text of a problem, with its formulas laid out and a symbol wherever a student's number would be."""
    case = problem.cases[case_name]
    view = View(problem, Variant(case_name, {}, {}), Scene(language, 0, {}, case.symbols, case.units), ())
    # A picture's labels hold one student's numbers, so its words stand in for it.
    said = PICTURE.sub(r"[\1]", text.say(language)) if case.spec.frozen_pictures else text.say(language)
    general = re.sub(r"(\$[^$]+\$)|\{(\w+)\}", lambda found: found[1] or f"${found[2]}$", said)
    return view.rich(general)
