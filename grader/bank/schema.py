"""The shape of a problem file. docs/authoring.md describes each key."""

import re
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, Field, StringConstraints, model_validator

from grader.answers.slot import Kind
from grader.bank.lookups import Table
from grader.bank.pictures import FrozenPicture, Picture, file_name
from grader.files.fields import CODE_PATTERN, NAME_PATTERN, Margin, Share, Strict, UnitField, Wording, as_list
from grader.machines.formula import Formula
from grader.machines.registry import Machine
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.typed.reading import Sense
from grader.notation.units import parse_unit

FORMAT = 1

Identifier = Annotated[str, StringConstraints(pattern=NAME_PATTERN)]
Code = Annotated[str, StringConstraints(pattern=CODE_PATTERN)]
Level = Literal["basic", "intermediate", "advanced"]
Formulas = Annotated[list[Formula], BeforeValidator(as_list)]
Wordings = Annotated[list[Wording], BeforeValidator(as_list)]


def _fraction(written: object) -> object:
    found = re.fullmatch(r"(-?\d{1,15})/([1-9]\d{0,14})", str(written))
    return int(found[1]) / int(found[2]) if found else written


class Word(Wording):
    """A given that is a word on the sheet and a number in the formulas."""

    value: float


def _by_language(word: object) -> dict[str, object]:
    return word if isinstance(word, dict) else {"en": word, "es": word}


def _numbered(written: object) -> object:
    """Words that are given no values are numbered from 1."""
    if not isinstance(written, dict) or any(
        isinstance(word, dict) and "value" in word for word in written.values()
    ):
        return written
    return {
        name: word if isinstance(word, list) else {**_by_language(word), "value": number}
        for number, (name, word) in enumerate(written.items(), 1)
    }


Words = Annotated[dict[str, Word], BeforeValidator(_numbered)]


class Given(Strict):
    """A datum of the problem: what it is drawn from, and how the sheet prints it."""

    symbol: str = ""
    label: Wording | None = None
    unit: UnitField = parse_unit("")
    low: float | None = Field(None, alias="from")
    high: float | None = Field(None, alias="to")
    step: float | None = Field(None, gt=0)
    one_of: list[Annotated[float, BeforeValidator(_fraction)]] = []
    words: Words = {}
    formula: Formula | None = Field(None, alias="is")
    either_sign: bool = False
    components: int | None = Field(None, ge=2, le=12)
    must_be: Literal["positive", "count", "not-negative", "not-zero"] | None = None
    fraction: bool = False
    hidden: bool = False
    part: str = ""
    """The one part that needs it. It is printed with that part, and not with the statement."""
    if_not_set: float | None = None
    """The value that it takes when other givens are set and it is not. Students' sheets draw it as usual."""
    serial: bool = False
    """It only says which figure the sheet has, so no student can have miscopied it."""
    plotted: Formula | None = None
    """It is read from a plot and left out of the table of data. This is how far off a fair reading may be."""

    @model_validator(mode="after")
    def _one_source(self) -> "Given":
        ranged = self.low is not None or self.high is not None
        if sum([ranged, bool(self.one_of), bool(self.words), self.formula is not None]) != 1:
            raise InvalidValue(
                Message("invalid-given", 'give exactly one of: "from, to, step", "one_of", "words", "is"')
            )
        if ranged and (self.low is None or self.high is None or self.step is None or self.low > self.high):
            raise InvalidValue(
                Message(
                    "invalid-given", 'a range needs "from", "to" and "step", with "from" no larger than "to"'
                )
            )
        if self.plotted and (self.words or self.components or self.hidden):
            raise InvalidValue(
                Message("invalid-given", '"plotted" is for a single number that students read from a figure.')
            )
        if not self.hidden and self.label is None:
            raise InvalidValue(Message("invalid-given", 'add a "label", which the table of data prints'))
        return self

    @property
    def range_size(self) -> int:
        """How many values its range has, or 0 if it has no range."""
        if self.low is None or self.high is None or not self.step:
            return 0
        return int((self.high - self.low) / self.step + 1e-9) + 1

    def word_for(self, value: float) -> str:
        """The name of the word that stands for this value."""
        return next(name for name, word in self.words.items() if word.value == value)


class Condition(Strict):
    """A test, and what to say when it fails."""

    test: Formula
    otherwise: Wording = Field(alias="else")


class DesignCondition(Condition):
    """A test that a design must pass. With `needs`, it is also a row of the checklist in the feedback."""

    needs: Wording | None = None
    found: str = ""
    """The step whose value, for the student's design, that row shows."""


def _row_by_row(written: object) -> object:
    return [unit for row in written for unit in as_list(row)] if isinstance(written, list) else written


class Step(Strict):
    """One line of the working: a formula in the givens and the earlier steps."""

    formula: Formula = Field(alias="is")
    other_routes: Formulas = Field([], alias="or")
    symbol: str = ""
    unit: UnitField = parse_unit("")
    units: Annotated[list[UnitField], BeforeValidator(_row_by_row)] = []
    same_as: Formula | None = None
    why: Wording | None = None
    exists: Condition | None = None
    valid: Formula | None = None
    shown: bool = True
    fraction: bool = False


class Ask(Strict):
    """What makes a step an answer: its label, its points and how it is judged."""

    label: Wording
    points: float = Field(1, gt=0)
    part: str = ""
    kind: Kind | None = None
    sense: Sense | None = None
    convention: Wording | None = None
    within: Margin | None = None
    floor: float = Field(0, ge=0)
    carry: bool = True
    zero_is_usual: bool = False
    """For a count that is often 0: a student's 0 is carried, and can be reached by carrying, like any other value."""
    symbols: list[str] = []
    vary: list[str] = []
    coordinates: list[str] = []
    conditions: dict[Code, DesignCondition] = {}
    figures: int | None = Field(None, ge=2, le=10)
    """For a design of real quantities: the significant figures to which it may be rounded and still pass."""
    options: list[Wording] = Field([], max_length=12)
    in_order: bool = False
    """The options have an order of their own, such as intervals do, so they are not shuffled."""


class Mistake(Strict):
    """A known wrong way of working, as the formulas that it puts in place of the right ones."""

    instead: dict[str, Formula] = Field(min_length=1)
    say: Wording
    on: Annotated[list[str], BeforeValidator(as_list)] = []
    credit: Share = 0.0


def _typed(written: object) -> object:
    return (
        "(" + "; ".join(str(_typed(member)) for member in written) + ")"
        if isinstance(written, list)
        else written
    )


class Example(Strict):
    """Givens with answers that are known from elsewhere. Each is written as a student would type it."""

    source: str = ""
    case: str = ""
    given: dict[str, Annotated[str, BeforeValidator(_typed)]] = {}
    answers: dict[str, Annotated[str, BeforeValidator(_typed)]] = Field(min_length=1)
    within: Share = 0.0
    """For a source that rounded along the way."""


class Question(Strict):
    """A multiple-choice question."""

    topic: Code
    text: Wording
    right: Wordings = []
    wrong: list[Wording] = Field(min_length=1, max_length=8)
    none_of_these: bool = False
    first: bool = False
    on_request: bool = False
    why: Wording

    @model_validator(mode="after")
    def _has_an_answer(self) -> "Question":
        if not self.right and not self.none_of_these:
            raise InvalidValue(
                Message("invalid-question", 'add the "right" option, or "none_of_these: true"')
            )
        return self


class Pool(Strict):
    """A file of questions, named `*.pool.yaml`, that a problem draws from."""

    format: int = FORMAT
    on_request: bool = False
    questions: dict[str, dict[str, Any]]
    """They are checked as part of the problem that draws them."""


class TablesOnly(BaseModel):
    """The tables of a problem file, whatever else it holds."""

    tables: dict[Identifier, Table] = {}


class ProblemFile(Strict):
    """A problem file, with one of its cases merged in."""

    format: int = FORMAT
    id: Code
    topic: Code
    title: Wording
    level: Level | None = None
    minutes: float | None = Field(None, gt=0)
    """How long a prepared student takes over the whole problem, by hand."""
    language: Literal["en", "es"] | None = None
    """That of the texts that do not say theirs."""
    text: Wording
    pictures: dict[Identifier, Picture] = {}
    frozen_pictures: dict[str, FrozenPicture] = {}
    """By the name of its file, each picture that the problem shows. It is filled in when the file is read."""
    tolerance: Share = 0.01
    given: dict[Identifier, Given] = {}
    tables: dict[Identifier, Table] = {}
    possible: list[Condition] = []
    require: Formulas = []
    prefer: Formulas = []
    """Like `require`, but a test is dropped where the ranges leave too few draws that pass it."""
    redraw_faulty: bool = False
    """Draw again when the machine is impossible, cannot run as stated or has a flawed figure, with no test to say when."""
    machine: Annotated[list[Machine], BeforeValidator(as_list)] = []
    steps: dict[Identifier, Step] = {}
    parts: dict[str, Wording] = {}
    ask: dict[Identifier, Ask] = {}
    mistakes: dict[Code, Mistake] = {}
    examples: Annotated[list[Example], BeforeValidator(as_list)] = []
    questions: dict[Code, Question] = {}
    draw: int | None = Field(None, ge=1)
    pools: str = ""
    topics: Annotated[list[str], BeforeValidator(as_list)] = []
    negative: Share = 0.0
    few_variants: str = ""
    on_request: bool = False
    """In a case: it is issued only by an assignment that names it."""
    cases: dict[str, Any] = {}
    changes: dict[str, Any] = {}
    """An assignment's changes, merged in after the case's."""

    def picture_named(self, written: str) -> Picture | None:
        """The picture that a text calls for, by its name or its file. A record from before pictures has none."""
        name = file_name(written)
        own = self.pictures.get(name) or next(
            (one for one in self.pictures.values() if file_name(one.file) == name), None
        )
        return own or (Picture(file=name) if name in self.frozen_pictures else None)

    @model_validator(mode="after")
    def _asks_something(self) -> "ProblemFile":
        if bool(self.ask) == bool(self.questions):
            raise InvalidValue(Message("nothing-asked", 'a problem needs either "ask" or "questions"'))
        if self.ask and not self.given:
            raise InvalidValue(Message("no-givens", 'a problem needs at least one "given"'))
        return self
