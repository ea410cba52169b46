"""Make a problem of the course's own from a machine: its form, the machine file that this comes to, and saving it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import count
from pathlib import Path

from grader.bank.catalogue import problem_files
from grader.bank.markup import MARKUP
from grader.bank.problem import Problem
from grader.derive.derivers import DERIVERS
from grader.derive.gallery import gallery
from grader.derive.ranges import Datum, round_below
from grader.derive.writing import yaml_text
from grader.files.text import fold
from grader.files.yaml import Document, parse_yaml, yaml_source
from grader.machines.spec import MachineSpec
from grader.machines.unit_check import formulas_in
from grader.messages.errors import GraderError
from grader.messages.excerpts import excerpt
from grader.messages.language import WORDING_LANGUAGES, Language
from grader.messages.message import Message, Text, joined, replaced
from grader.notation.numbers import plain
from grader.notation.units import ANGLE
from grader.render.blocks import Rich
from grader.render.math import symbol
from grader.workflows.author import check_id, new_problem
from grader.workflows.course_folder import CourseFolder
from grader.workflows.derive import NewProblem, OpenMachine, derive_problem, machine_of_problem, open_machine
from grader.workflows.progress import Track, silently

MACHINE_FILE = "machine.yaml"
_NUMBER = re.compile(r"[-+]?(?:\d{1,9}(?:\.\d*)?|\.\d+)(?:e[-+]?\d{1,2})?")
_NOT_A_NUMBER = Message("not-a-number", '"{text}" is not a number. Write one like 2.5.')
_NOT_POSITIVE = Message("not-positive", "It must be above zero.")
_NOT_A_COUNT = Message("not-a-count", "It must be a whole number above zero.")
_OF_A_DATUM = Message("of-a-datum", "{symbol}: {why}")
_NOTHING_ASKED = Message("nothing-ticked", "Tick at least one answer to ask for.")
_ID_TAKEN = Message(
    "id-in-use", 'There is already a problem "{name}", which was left alone. Choose another id.'
)
_ID_RESERVED = Message("invalid-id", '"{name}" is the name of every assignment\'s file. Choose another id.')
_NO_MACHINE = Message(
    "cannot-derive", "No steps can be derived from the machine of that problem. Choose another to start from."
)
_NOT_PLAIN = Message("invalid-title", "Leave the dollar signs and curly brackets out of the title.")
_FAILED = Message("failed-check", "A problem that fails its check cannot be saved.")


@dataclass(frozen=True)
class Order:
    """All that `grader bank new` is given. It is also the job that derives the problem."""

    id: str
    machine: str
    """The text of the machine's file."""
    asked: Sequence[str]

    def __call__(self, track: Track = silently) -> NewProblem:
        try:
            return derive_problem(self.id, parse_yaml(self.machine, MACHINE_FILE), self.asked)
        except GraderError as error:
            raise GraderError(without_file(error.message, self.files)) from None

    @property
    def files(self) -> tuple[str, str]:
        """The names of the machine's file and of the problem's."""
        return MACHINE_FILE, f"{self.id}.yaml"

    @property
    def command(self) -> str:
        """The command that writes the same file."""
        asks = " ".join(f"--ask {output}" for output in self.asked)
        return f"grader bank new {self.id} --from {MACHINE_FILE} {asks}"


@dataclass
class Workbench:
    """A machine as it was chosen, and what its form now holds."""

    text: str
    start: OpenMachine
    id: str
    asked: list[str]
    numbers: dict[str, str]
    """As they were typed."""
    titles: dict[Language, str]

    def take(self, posted: Mapping[str, Sequence[str]]) -> None:
        """Keep what the form holds, right or wrong, so that it can be shown again."""

        def typed(field: str, before: str) -> str:
            return " ".join(next(iter(posted.get(field, ())), before).split())

        self.id = typed("id", self.id)
        self.asked = [output for output in self.start.draft.offers if output in posted.get("ask", ())]
        self.numbers = {name: typed(f"number.{name}", text) for name, text in self.numbers.items()}
        self.titles = {code: typed(f"title.{code}", text) for code, text in self.titles.items()}

    def machine_text(self) -> str:
        """The machine's file with these numbers and this title. With neither changed, it is the file as it came."""
        data, text = self.start.draft.data, self.text
        numbers = {name: _number(self.numbers[name], datum) for name, datum in data.items()}
        if changed := {name: own for name, own in numbers.items() if own != float(_typed(data[name]))}:
            text = self.start.with_numbers(changed)
        before = _titles(self.start)
        # A title that is given in one language only serves for both.
        given = next(filter(None, self.titles.values()), "")
        if given and self.titles != before:
            caption = {code: title or given for code, title in self.titles.items()}
            text = _with_caption(parse_yaml(text, MACHINE_FILE), caption)
        return text

    def machine(self) -> OpenMachine:
        """The machine with these numbers. Raises GraderError, in words that name no file, if there can be none."""
        try:
            return open_machine(parse_yaml(self.machine_text(), MACHINE_FILE))
        except GraderError as error:
            raise GraderError(without_file(error.message, MACHINE_FILE)) from None

    def order(self, course: CourseFolder) -> Order:
        """What to derive. Whatever can be refused at once is refused here, and not after the wait."""
        self.machine()
        if not self.asked:
            raise GraderError(_NOTHING_ASKED)
        typed = set(self.titles.values()) - set(_titles(self.start).values())
        if any(sign in title for title in typed for sign in "${}"):
            raise GraderError(_NOT_PLAIN)
        _check_free(course, self.id)
        return Order(self.id, self.machine_text(), tuple(self.asked))


def from_gallery(course: CourseFolder, name: str) -> Workbench:
    """A workbench with one of the gallery's machines, and the answers that it suggests."""
    exhibit = gallery()[name]
    return _workbench(course, exhibit.path.read_text("utf-8"), exhibit.path.name, exhibit.asked)


def from_file(course: CourseFolder, name: str, data: bytes) -> Workbench:
    """A workbench with the machine of the instructor's own file."""
    return _workbench(course, yaml_source(data, name), name, ())


def from_problem(course: CourseFolder, problem: Problem) -> Workbench:
    """A workbench with a problem's machine, and those of its answers that can be derived."""
    if not (text := machine_of_problem(problem)):
        raise GraderError(_NO_MACHINE)
    steps = problem.first.source.data.get("steps", {})
    routes = (step.get("same_as") for name, step in steps.items() if name in problem.points)
    return _workbench(course, text, problem.id, [route for route in routes if isinstance(route, str)])


def has_a_machine_to_derive(problem: Problem) -> bool:
    """Whether each sheet of a problem has a machine that stands alone, of a kind that steps are derived for."""

    def stands_alone(machine: MachineSpec) -> bool:
        formulas = (one for place, one in formulas_in(machine) if place[0] not in ("figure", "equations"))
        # A name with a point in it is an output of another machine.
        return not any("." in name for formula in formulas for name in formula.names)

    return all(
        any(
            machine.kind in DERIVERS and stands_alone(machine) for machine in problem.cases[name].spec.machine
        )
        for name in problem.usual_cases
    )


@cache
def gallery_figure(name: str, language: Language) -> str:
    """The figure of one of the gallery's machines, as SVG."""
    text = gallery()[name].path.read_text("utf-8")
    return open_machine(parse_yaml(text, name)).drawings(language)[0].svg


def save_problem(course: CourseFolder, order: Order, made: NewProblem) -> Path:
    """Write a derived problem into the course's own folder of problems. Nothing is overwritten."""
    if made.proof.failures:
        raise GraderError(_FAILED)
    _check_free(course, order.id)
    return new_problem(order.id, course.inside(course.own_problems), lambda: made.text)[0]


def slider(datum: Datum) -> tuple[float, float, float]:
    """The least, the greatest and the step of a slider for a number. Any other value can still be typed."""
    if datum.unit.dimension == ANGLE and datum.unit.factor < 1:
        reach, step = 180.0, 1.0
    else:
        reach = max(abs(datum.value), 2 * datum.reach) or 1.0
        step = datum.step or (1.0 if datum.must_be == "count" else round_below(reach / 40))
    low, high = (step * round((datum.value + side * reach) / step) for side in (-1, 1))
    return max(low, step) if datum.must_be in ("positive", "count") else low, high, step


def worded(machine: OpenMachine, text: Text | str, language: Language) -> Rich:
    """A label of the machine's, with each name in it as its symbol."""
    draft, spans = machine.draft, Rich()
    symbols = {name: own.symbol for name, own in draft.data.items()}
    symbols |= {name: own.symbol for name, own in draft.steps.items()}
    for index, piece in enumerate(MARKUP.split(text if isinstance(text, str) else text.say(language))):
        if index % 2:
            name = piece[1:-1]
            spans.append(symbol(symbols.get(name, name)))
        elif piece:
            spans.append(piece)
    return spans


def fitted_counts(machine: OpenMachine) -> list[tuple[Rich, int]]:
    """The symbol and value of each count that follows from the others, such as the teeth of a ring."""
    draft = machine.draft
    return [
        ([symbol(keys.get("symbol", name))], round(float(draft.values[name][0])))
        for name, keys in draft.computed.items()
        if keys.get("must_be") == "count"
    ]


def without_file(text: Text, name: str | tuple[str, ...]) -> Message:
    """A message without the places in these files that it names, for someone who sees only a form."""

    def unplaced(message: Message) -> Message:
        match getattr(message.values.get("text"), "parts", ()):
            case (str(place), Message() as why) if place.startswith(name):
                return why
        return message

    return joined([replaced(text, unplaced)])


def _workbench(course: CourseFolder, text: str, name: str, asked: Sequence[str]) -> Workbench:
    machine = open_machine(parse_yaml(text, name))
    stem = re.sub(r"[^a-z0-9]+", "-", fold(Path(name).stem))[:40].strip("-") or "machine"
    return Workbench(
        text,
        machine,
        _free_id(course, stem),
        [output for output in machine.draft.offers if output in asked],
        {name: _typed(datum) for name, datum in machine.draft.data.items()},
        _titles(machine),
    )


def _titles(machine: OpenMachine) -> dict[Language, str]:
    title = machine.describe(set(machine.draft.values)).title
    return {language: title.say(language) for language in WORDING_LANGUAGES}


def _with_caption(source: Document, caption: Mapping[Language, str]) -> str:
    """The file with another caption. What is pasted from a problem may have its machine under `machine:`."""
    data, inner = dict(source.data), source.data.get("machine") or {}
    data.pop("machine", None)
    machine = Document("", data | (inner[0] if isinstance(inner, list) else inner))
    return yaml_text(machine.patched({"figure": {"caption": dict(caption)}}).data)


def _typed(datum: Datum) -> str:
    return plain(datum.value, 6)


def _number(text: str, datum: Datum) -> float:
    written = text.replace(",", ".").replace("−", "-").lower()
    why = None
    if not _NUMBER.fullmatch(written):
        why = _NOT_A_NUMBER.fill(text=excerpt(text))
    elif datum.must_be == "count" and (float(written) < 1 or float(written) % 1):
        why = _NOT_A_COUNT
    elif datum.must_be == "positive" and float(written) <= 0:
        why = _NOT_POSITIVE
    if why:
        raise GraderError(_OF_A_DATUM.fill(symbol=datum.symbol.replace("_", ""), why=why))
    return float(written)


def _check_free(course: CourseFolder, name: str) -> None:
    """An id of the bank's is refused too, since the drafts that set that problem would get this one instead."""
    check_id(name)
    if name == "assignment":
        raise GraderError(_ID_RESERVED.fill(name=name))
    if name in problem_files(course.own_banks()):
        raise GraderError(_ID_TAKEN.fill(name=name))


def _free_id(course: CourseFolder, stem: str) -> str:
    taken = problem_files(course.own_banks())
    try:
        check_id(stem)
    except GraderError:
        stem = "machine"
    names = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
    return next(name for name in names if name not in taken)
