"""assignment.yaml: which problems are set, and how they are marked."""

import re
from collections.abc import Sequence
from decimal import ROUND_HALF_UP, Decimal
from typing import TYPE_CHECKING, Annotated, Any, Literal

from pydantic import BeforeValidator, Field, StringConstraints, model_validator

from grader.bank.problem import Problem
from grader.course.deadline import Deadline
from grader.course.letterhead import PaperSize
from grader.files.fields import Share, Strict, as_list
from grader.files.yaml import Document
from grader.marking.marks import Policy
from grader.marking.mistakes import BUILT_IN
from grader.messages.errors import InvalidValue
from grader.messages.language import Language, languages
from grader.messages.message import Message

_LANGUAGE_NAMES = {"english": "en", "inglés": "en", "ingles": "en", "spanish": "es", "español": "es"}
_LANGUAGE_NAMES |= {"espanol": "es", "castellano": "es"}
TOTAL_BY_TIME = 10
_NOTHING_TO_SHARE = Message(
    "nothing-to-share",
    '"weigh: time" shares {total} points, and the "points" that are stated leave none. Lower them, or state them all',
)
_NOT_A_MISTAKE = Message("unknown-mistake", "is not a named mistake. There are: {codes}.")


def _language(written: object) -> str:
    name = re.split("[-_]", str(written).strip().lower())[0]
    return _LANGUAGE_NAMES.get(name, name)


def _paper(written: object) -> str:
    name = re.sub(r"^(?:din|us)?\W*", "", str(written).strip().lower())
    return "letter" if name == "carta" else name


def decimal_comma(written: object) -> object:
    """A number as it was written, with a point if it had a decimal comma."""
    return (
        written.replace(",", ".")
        if re.fullmatch(r"\d+,\d\d?", str(written)) and isinstance(written, str)
        else written
    )


if TYPE_CHECKING:
    KnownLanguage = Language
else:
    KnownLanguage = Literal[languages()]

Reveal = Literal["solutions", "keys", "verdicts"]  # the most that feedback shows
NonEmpty = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
Caption = Annotated[str, StringConstraints(strip_whitespace=True, max_length=200)]
Names = Annotated[list[NonEmpty], BeforeValidator(as_list)]
Points = Annotated[float, BeforeValidator(decimal_comma), Field(gt=0)]


class Entry(Strict):
    """One problem of the assignment."""

    id: NonEmpty
    points: Points | None = None
    draw: int | None = Field(None, ge=1)
    topics: Names = []
    negative: Share | None = None
    parts: Names = []
    cases: Names = []
    tolerance: Share | None = None
    given: dict[str, Any] = {}
    ask: dict[str, dict[Literal["points", "within", "floor", "carry"], str]] = {}

    @model_validator(mode="before")
    @classmethod
    def _bare_id(cls, written: object) -> object:
        return {"id": written} if isinstance(written, str) else written


class Scale(Strict):
    """The scale that grades are given on."""

    to: Points
    decimals: int = Field(2, ge=0, le=6)

    @model_validator(mode="before")
    @classmethod
    def _bare_top(cls, written: object) -> object:
        return {"to": re.sub(r"^0\s*[-–]\s*", "", written)} if isinstance(written, str) else written

    def grade(self, score: float, out_of: float) -> float:
        """A score on this scale, with halves rounded up."""
        exact = Decimal(f"{self.to * score / out_of if out_of else 0:.8f}")
        return float(exact.quantize(Decimal(10) ** -self.decimals, ROUND_HALF_UP))


class Assignment(Deadline):
    """The content of an assignment file."""

    id: NonEmpty
    title: NonEmpty
    language: Annotated[KnownLanguage, BeforeValidator(_language)] = "en"
    problems: list[Entry] = Field(min_length=1)
    institution: Caption = ""
    course: Caption = ""
    date: Caption = ""
    """The day of an exam, printed as it is written."""
    logo: str = ""
    """A PNG, JPEG or SVG file, named from the assignment's folder."""
    paper: Annotated[PaperSize, BeforeValidator(_paper)] = "a4"
    instructions: str = ""
    tolerance: Share | None = None
    weigh: Literal["time"] | None = None
    """With `time`, the problems that state no points share what is left of ten points, by their estimated times."""
    banks: Names = []
    scale: Scale | None = None
    follow_through: Share = 1.0
    partial_credit: dict[str, Share] = {}
    find_slips: bool | None = None
    """Unless it is set, they are looked for, except in a folder that was graded before that could be done."""
    checks: int = Field(3, ge=0)
    reveal: Reveal = "solutions"

    @model_validator(mode="after")
    def _leaves_points_to_share(self) -> "Assignment":
        stated = [entry.points or 0 for entry in self.problems]
        if self.weigh and 0 in stated and round(sum(stated), 6) >= TOTAL_BY_TIME:
            raise InvalidValue(_NOTHING_TO_SHARE.fill(total=TOTAL_BY_TIME))
        return self

    def policy(self, *, keeps_old_marks: bool = False) -> Policy:
        """The choices that marking needs. A folder that keeps its old marks does so until `find_slips` is on."""
        is_old = keeps_old_marks and not self.find_slips
        return Policy(
            self.follow_through, self.partial_credit, self.find_slips is not False and not is_old, is_old
        )


# What the sheets are made from. The other keys only head the sheets or steer marking, so they may change after issue.
ISSUED_KEYS = ("id", "title", "language", "problems", "instructions", "tolerance", "weigh")
LETTERHEAD_KEYS = {"institution", "course", "date", "logo", "paper"}


def check_partial_credit(source: Document, assignment: Assignment, problems: Sequence[Problem]) -> None:
    """Raise if `partial_credit` names a mistake that none of the problems has."""
    codes = [code for problem in problems for case in problem.cases.values() for code in case.spec.mistakes]
    codes = list(dict.fromkeys([*codes, *BUILT_IN]))
    for code in assignment.partial_credit:
        if code not in codes:
            raise source.error(("partial_credit", code), _NOT_A_MISTAKE.fill(codes=", ".join(codes)))
