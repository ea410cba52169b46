"""Practice on a fresh variant, marked exactly as an assignment is."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from grader.answers.read import Typed
from grader.bank.catalogue import find_problem
from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.course.record import Record
from grader.course.results import Result
from grader.course.scoring import Candidate, score
from grader.files.tables import instructor_file
from grader.files.writing import write_files
from grader.messages.language import Language
from grader.notation.typed.reading import Reading
from grader.render.answer_files import blank_csv
from grader.render.blocks import Page
from grader.render.feedback import class_feedback
from grader.render.html import to_html
from grader.workflows.browse import PRACTISING, lone_record, variant_page
from grader.workflows.pick import pick_variant
from grader.workflows.worksheet import Worksheet


def new_seed() -> str:
    """A seed that is short enough to type again."""
    return secrets.token_hex(3)


@dataclass(frozen=True)
class Practice(Worksheet):
    """One variant of one problem, as an assignment for one person."""

    seed: str
    as_read: Record
    """The same assignment in the language that decides how answers such as 1,732 are read."""

    def readings(self, answers: Mapping[str, Typed]) -> dict[str, Reading]:
        return Worksheet(self.as_read, self.student_id).readings(answers)

    @cached_property
    def page(self) -> Page:
        """The statement, with room for the answers."""
        return variant_page(self.record.problems[0], self.record.variants[self.student_id][0], self.language)

    def mark(self, answers: Mapping[str, Typed]) -> Result:
        """The marks that these answers earn as they were read, since there is no instructor to settle a doubt."""
        (result,) = score(self.as_read, [Candidate(self.student_id, answers, rulings={})], doubting=False)
        return result

    def feedback(self, answers: Mapping[str, Typed]) -> Page:
        """The marks for these answers, with the worked solution."""
        ((_, page),) = class_feedback(self.record, [self.mark(answers)], "solutions")
        # The title and the name at the top of a student's feedback would only repeat the problem's heading.
        return Page(
            title=self.page["title"],
            language=self.language,
            footer=self.page["footer"],
            blocks=page["blocks"][2:],
        )

    def write_sheet(self, folder: Path) -> None:
        """Write the sheet and a blank answer file. One that is already there may be filled in, so it is left alone."""
        files = {folder / "sheet.html": to_html(self.page)}
        if not (folder / "answers.csv").exists():
            files[folder / "answers.csv"] = blank_csv(self.record, self.student_id)
        write_files(files, durable=False)

    def write_feedback(self, page: Page, folder: Path) -> None:
        """Write feedback.html."""
        write_files({folder / "feedback.html": to_html(page)}, durable=False)

    def read_file(self, path: Path) -> tuple[dict[str, Typed], list[str]]:
        """The answers in a file, and what the student should know about it."""
        with instructor_file(path) as data:
            return self.read_upload(data)


@lru_cache(maxsize=256)
def practice(name: str, seed: str, language: Language, read_as: Language | None = None) -> Practice:
    """A problem to practise, shown in `language`. Its answers are read in that one too, unless `read_as` is given.

    The same seed gives the same numbers as in `solve` and `bank show`.
    """
    problem = _problem(name)
    variant, _ = pick_variant(problem, {}, seed)
    shown = lone_record(problem, variant, language)
    return Practice(shown, PRACTISING.id, seed, lone_record(problem, variant, read_as) if read_as else shown)


def _problem(name: str) -> Problem:
    source = find_problem(name)
    if "questions" not in source.data:
        return load_problem(source)
    # Naming every topic makes each seed draw from all the pools.
    topics = sorted({question.topic for question in load_problem(source).questions.values()})
    return load_problem(source.patched({"topics": topics}))
