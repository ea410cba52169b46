"""assignment.yaml: which problems are set, and how they are marked."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from grader._errors import GraderError
from grader._language import Language
from grader.bank._catalogue import find_problem
from grader.bank._fields import Share, Strict, as_list
from grader.bank._load import load_problem
from grader.bank._problem import Problem
from grader.course._deadline import Deadline
from grader.files._yaml import Document
from grader.marking._marks import Policy
from grader.marking._mistakes import BUILT_IN

_LANGUAGE_NAMES = {"english": "en", "inglés": "en", "ingles": "en", "spanish": "es", "español": "es"}
_LANGUAGE_NAMES |= {"espanol": "es", "castellano": "es"}


def _language(written: object) -> str:
    name = re.split("[-_]", str(written).strip().lower())[0]
    return _LANGUAGE_NAMES.get(name, name)


def _decimal_comma(written: object) -> object:
    return (
        written.replace(",", ".")
        if re.fullmatch(r"\d+,\d\d?", str(written)) and isinstance(written, str)
        else written
    )


Reveal = Literal["solutions", "keys", "verdicts"]  # the most that feedback shows
Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Points = Annotated[float, BeforeValidator(_decimal_comma), Field(gt=0)]


class Entry(Strict):
    """One problem of the assignment."""

    id: Text
    points: Points | None = None
    draw: int | None = Field(None, ge=1)

    @model_validator(mode="before")
    @classmethod
    def _bare_id(cls, written: object) -> object:
        return {"id": written} if isinstance(written, str) else written


class Scale(Strict):
    to: Points
    decimals: int = Field(2, ge=0, le=6)

    @model_validator(mode="before")
    @classmethod
    def _bare_top(cls, written: object) -> object:
        return {"to": re.sub(r"^0\s*[-–]\s*", "", written)} if isinstance(written, str) else written


class Assignment(Deadline):
    id: Text
    title: Text
    language: Annotated[Language, BeforeValidator(_language)] = "en"
    problems: list[Entry] = Field(min_length=1)
    instructions: str = ""
    tolerance: Share | None = None
    banks: Annotated[list[Text], BeforeValidator(as_list)] = []
    scale: Scale | None = None
    follow_through: Share = 1.0
    partial_credit: dict[str, Share] = {}
    reveal: Reveal = "solutions"

    @property
    def policy(self) -> Policy:
        return Policy(self.follow_through, self.partial_credit)


# What the sheets are made from. The other keys only steer marking, so they may change after issue.
ISSUED_KEYS = ("id", "title", "language", "problems", "instructions", "tolerance")


def own_folders(assignment: Assignment, beside: Path) -> list[Path]:
    return [beside / folder.replace("\\", "/") for folder in assignment.banks]


def load_problems(source: Document, assignment: Assignment, folders: Sequence[Path]) -> list[Problem]:
    problems = []
    for index, entry in enumerate(assignment.problems):
        try:
            problems.append(tailored(find_problem(entry.id, folders), assignment, index))
        except GraderError as error:
            raise source.error(("problems", index), str(error)) from None
    return problems


def tailored(definition: Document, assignment: Assignment, index: int) -> Problem:
    """The problem with the assignment's changes written into it, so that it stands alone in the record."""
    entry, patch = assignment.problems[index], dict[str, Any]()
    if assignment.tolerance is not None:
        patch["tolerance"] = f"{100 * assignment.tolerance:.10f}%"
    if entry.draw:
        if "questions" not in definition.data:
            raise GraderError(f'{entry.id} has no questions to draw. Remove "draw".')
        patch["draw"] = str(entry.draw)
    return load_problem(definition.patched(patch))


def check_partial_credit(source: Document, assignment: Assignment, problems: Sequence[Problem]) -> None:
    codes = [code for problem in problems for case in problem.cases.values() for code in case.spec.mistakes]
    codes = list(dict.fromkeys([*codes, *BUILT_IN]))
    for code in assignment.partial_credit:
        if code not in codes:
            raise source.error(
                ("partial_credit", code), f"is not a named mistake. There are: {', '.join(codes)}."
            )
