"""Practice on a fresh variant, marked exactly as an assignment is."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from grader.answers.read import Typed, habit_of
from grader.bank.catalogue import find_problem
from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.course.record import Record
from grader.course.results import Result
from grader.course.scoring import Candidate, score
from grader.files.tables import instructor_file
from grader.files.writing import write_files
from grader.machines.kind import CycleFilm
from grader.marking.mark import mark_problem
from grader.marking.marks import Policy, Script
from grader.messages.language import Language
from grader.notation.typed.reading import Reading
from grader.render.answer_files import blank_csv
from grader.render.blocks import Page
from grader.render.designs import own_design
from grader.render.feedback import class_feedback
from grader.render.form_frame import FormFrame
from grader.render.hints import Help, help_by_item
from grader.render.html import to_html
from grader.render.sheet import class_views
from grader.render.statement import drawn_machines
from grader.render.view import View
from grader.workflows.browse import PRACTISING, lone_record, variant_page
from grader.workflows.pick import pick_variant
from grader.workflows.replies import Reply, reply_to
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

    @cached_property
    def view(self) -> View:
        """The variant, solved."""
        return class_views(self.record, [self.student_id])[0][0]

    @cached_property
    def frame(self) -> FormFrame:
        """The statement's HTML without its heading, ready for its controls."""
        page = variant_page(self.view.problem, self.view.variant, self.language, moving=False)
        page["blocks"] = page["blocks"][1:]
        return FormFrame(page, self.items)

    @cached_property
    def films(self) -> list[CycleFilm]:
        """Each of the problem's machines that can be taken through its cycle."""
        machines = drawn_machines(self.view)
        films = (kind.cycle(spec, solved, self.view.scene) for spec, solved, kind in machines if kind.cycle)
        return [film for film in films if film]

    def help(self, key: str) -> Help:
        """The hint and the steps for an item."""
        return self._helps[self.items[key].name]

    @cached_property
    def _helps(self) -> dict[str, Help]:
        return help_by_item(
            self.view, {item.name: self.record.item_numbers[key] for key, item in self.items.items()}
        )

    def check(self, answers: Mapping[str, Typed]) -> dict[str, Reply]:
        """A verdict for each answer that can be read, with any mistake that is recognised."""
        own = {item.name: answers[key] for key, item in self.items.items() if key in answers}
        script = Script(self.view.variant, own, habit_of(answers.values(), self.as_read.assignment.language))
        (marks,) = mark_problem(self.view.problem, [script], Policy(find_slips=False), doubting=False)
        return {
            key: reply_to(self.view, marks[item.name].outcome, with_hint=True)._replace(
                design=own_design(self.view, item.name, marks[item.name].read)
            )
            for key, item in self.items.items()
            if marks[item.name].read is not None
        }

    def mark(self, answers: Mapping[str, Typed]) -> Result:
        """The marks that these answers earn as they were read, since there is no instructor to settle a doubt."""
        (result,) = score(self.as_read, [Candidate(self.student_id, answers, rulings={})], doubting=False)
        return result

    def feedback(self, answers: Mapping[str, Typed]) -> Page:
        """The marks for these answers, with the worked solution."""
        return self.marked_page(self.mark(answers))

    def marked_page(self, result: Result) -> Page:
        """These marks, with the worked solution."""
        ((_, page),) = class_feedback(self.record, [result], "solutions")
        # The title and the name at the top of a student's feedback would only repeat the problem's heading.
        return Page(
            title=self.record.assignment.title,
            language=self.language,
            footer=self.record.problems[0].id,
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
