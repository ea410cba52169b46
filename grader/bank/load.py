"""From a problem file to a Problem, with every slip of its author reported by file and line."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from pydantic import BaseModel, TypeAdapter, ValidationError

from grader.bank.dice import Dice
from grader.bank.givens import draw_givens
from grader.bank.items import build_item
from grader.bank.lookups import LookUp, lookups_of
from grader.bank.markup import parse_side
from grader.bank.options import refuse_repeated_options
from grader.bank.problem import Case, Problem
from grader.bank.schema import FORMAT, Given, ProblemFile, Step, TablesOnly, Words
from grader.bank.temperatures import on_their_scales
from grader.bank.unit_rules import refuse_wrong_units
from grader.files.fields import PLACEHOLDER, Wording
from grader.files.yaml import Document, Place
from grader.files.yaml_errors import did_you_mean, listed
from grader.machines.formula import Formula, in_a_problem
from grader.messages.errors import InvalidValue
from grader.messages.message import Message, joined, located
from grader.notation.numeric import Array, ShapeError, Values
from grader.notation.parser import ALSO_NAMES, NotationError
from grader.notation.tree import FUNCTIONS, Apply, Number, names_in, walk

_A_STEP = Message("expected-name", "a step")
_A_QUANTITY = Message("expected-name", "a given or a step")
_A_PRINTED_GIVEN = Message("expected-name", "a printed given")
_DEFINED = Message("expected-name", "defined")
_DEFINED_ABOVE = Message("expected-name", "defined above")


def load_problem(source: Document) -> Problem:
    """The problem that a file describes, with each of its cases checked."""
    if str(source.data.get("format", FORMAT)) != str(FORMAT):
        raise source.error(
            ("format",),
            Message(
                "newer-format", "this version of grader reads format {format}. Upgrade grader.", format=FORMAT
            ),
        )
    patches = source.data.get("cases") or {"": None}
    if not isinstance(patches, dict) or not all(isinstance(patch or {}, dict) for patch in patches.values()):
        raise source.error(
            ("cases",),
            Message("invalid-cases", "list each case by name, with the keys that it changes under it."),
        )
    cases = {
        name: _load_case(name, source.patched(patch or {}, ("cases", name)))
        for name, patch in patches.items()
    }
    problem = Problem(source, cases)
    _check_cases_agree(problem)
    _check_questions(problem)
    return problem


def _check_cases_agree(problem: Problem) -> None:
    if problem.questions:
        return
    for name, case in problem.cases.items():
        if {item.name: item.points for item in case.items.values()} != problem.points:
            raise problem.source.error(
                ("cases", name),
                Message("invalid-cases", "every case must ask the same items for the same points."),
            )


def _check_questions(problem: Problem) -> None:
    source, spec = problem.source, problem.first.spec
    known = sorted({question.topic for question in spec.questions.values()})
    if unknown := [topic for topic in spec.topics if topic not in known]:
        raise source.error(
            ("topics",),
            Message(
                "unknown-topic",
                '"{topic}" is not a topic. There are: {topics}.',
                topic=unknown[0],
                topics=listed(known),
            ),
        )
    if problem.questions and len(problem.points) > len(problem.questions):
        raise source.error(
            ("draw",),
            Message(
                "too-few-questions",
                "there is only {count} question to draw from.",
                "there are only {count} questions to draw from.",
                count=len(problem.questions),
            ),
        )


def _load_case(name: str, source: Document) -> Case:
    if isinstance(changes := source.data.get("changes"), dict):
        source = source.patched(changes, ("changes",))
    with in_a_problem(_lookups(source), _own_names(source.data)):
        spec = source.validate(ProblemFile)

    def refuse(place: Place, message: Message) -> None:
        raise source.error(place, message)

    spec = on_their_scales(spec, refuse)
    sample = _Checker(source, spec).run()
    case = Case(name, spec, source, {key: value.shape[:-1] for key, value in sample.items()}, {})
    case = replace(case, items={key: build_item(case, key) for key in spec.ask})
    for key, tree in case.formula_keys.items():
        if missing := [used for used in names_in(tree) if used not in spec.ask[key].symbols]:
            raise source.error(
                ("ask", key, "symbols"),
                Message("missing-symbol", "the key also needs {names}. List it.", names=", ".join(missing)),
            )
    _check_parts(case)
    # A record's problems were accepted when they were issued, and must open whatever is refused since.
    if source.from_file:
        refuse_wrong_units(case)
        refuse_repeated_options(case)
    return case


def _lookups(source: Document) -> dict[str, LookUp]:
    """The functions of a problem's tables, which must be known before any formula is read."""
    found: dict[str, LookUp] = {}
    for name, table in source.validate(TablesOnly).tables.items() if source.data.get("tables") else ():
        try:
            found |= lookups_of(name, table, _words_of(source, table.key))
        except InvalidValue as error:
            raise source.error(("tables", name), error.message) from None
    return found


def _words_of(source: Document, name: str) -> dict[str, float]:
    try:
        words = TypeAdapter(Words).validate_python(source.data["given"][name]["words"])
    except (KeyError, TypeError, ValidationError):
        return {}
    return {code: word.value for code, word in words.items()}


def _own_names(data: object) -> set[str]:
    """Every key of a file, among which are the names of its givens, its steps and its machine's coordinates."""
    if isinstance(data, dict):
        return set(data).union(*map(_own_names, data.values()))
    return set().union(*map(_own_names, data)) if isinstance(data, list) else set()


def _check_parts(case: Case) -> None:
    """A given or a figure that goes with one part must name a real one, and no other part may need that given."""
    spec = case.spec
    placed: dict[Place, str] = {("given", name, "part"): given.part for name, given in spec.given.items()}
    for index, machine in enumerate(spec.machine):
        if figure := getattr(machine, "figure", None):
            placed["machine", index, "figure", "part"] = figure.part
    for place, part in placed.items():
        if part and part not in spec.parts:
            raise case.source.error(
                place, Message("invalid-item", '"{part}" is not one of the "parts".', part=part)
            )
    for name, item in case.items.items():
        for used, given in spec.given.items():
            if given.part not in ("", item.part) and used in case.ancestors[name]:
                raise case.source.error(
                    ("given", used, "part"),
                    Message(
                        "shared-given", '{name} needs it too, in another part. Remove "part".', name=name
                    ),
                )


class _Checker:
    """Evaluates every formula once, which finds unknown names and vectors mixed with numbers."""

    def __init__(self, source: Document, spec: ProblemFile) -> None:
        self.source, self.spec = source, spec

    def run(self) -> Values:
        everything = self.givens()
        # A hidden given only helps to draw others: a student could not use it.
        values = {name: value for name, value in everything.items() if not self.spec.given[name].hidden}
        printed = list(values)
        self.steps(values)
        self.answers(values)
        for key, tests in ("require", self.spec.require), ("prefer", self.spec.prefer):
            for index, test in enumerate(tests):
                self.formula((key, index), test, everything | values, ())
        for index, condition in enumerate(self.spec.possible):
            self.formula(("possible", index), condition.test, values, ())
        self.mistakes(values)
        self.texts(printed, values)
        return everything | values

    def givens(self) -> dict[str, Array]:
        values: dict[str, Array] = {}
        for name, given in self.spec.given.items():
            self.new_name(("given", name), values)
            if given.formula:
                values[name] = self.formula(("given", name, "is"), given.formula, values)
            else:
                values[name] = draw_givens({name: given}, [Dice(b"", name)])[name]
            if given.plotted:
                self.formula(("given", name, "plotted"), given.plotted, values, ())
        return values

    def steps(self, values: dict[str, Array]) -> None:
        for name, step in self.spec.steps.items():
            self.new_name(("steps", name), self.spec.given)
            value = self.formula(("steps", name, "is"), step.formula, values)
            for route in step.other_routes:
                self.formula(("steps", name, "or"), route, values, value.shape[:-1])
            self.not_converted(("steps", name, "is"), step.formula)
            if step.exists:
                self.formula(("steps", name, "exists"), step.exists.test, values, ())
            if step.units and (
                len(step.units) != len(value[..., 0].flat)
                or step.unit.text
                or any(unit.factor != 1 for unit in step.units)
            ):
                raise self.source.error(
                    ("steps", name, "units"),
                    Message("invalid-units", 'list one SI unit for each component, and no "unit".'),
                )
            values[name] = value
            if step.valid:
                self.formula(("steps", name, "valid"), step.valid, values, ())

    def answers(self, values: Values) -> None:
        for name, ask in self.spec.ask.items():
            self.known(("ask", name), name, self.spec.steps, _A_STEP)
            for code, condition in ask.conditions.items():
                self.formula(("ask", name, "conditions", code), condition.test, values, ())

    def not_converted(self, place: Place, formula: Formula) -> None:
        """Both routes may share the habit of writing 2*pi*n/60, and would then agree on a wrong key."""
        quantities: dict[str, Given | Step] = {**self.spec.given, **self.spec.steps}
        units = {name: quantities[name].unit.text for name in formula.names}
        parts = [node for node in walk(formula.tree) if isinstance(node, Apply)]
        factors = {
            arg.value for node in parts if node.op in "*/" for arg in node.args if isinstance(arg, Number)
        }
        for name, unit in units.items():
            if (unit == "rpm" and factors & {30, 60}) or (unit == "deg" and factors & {180, 360}):
                si = "rad/s" if unit == "rpm" else Message("unit-name", "radians")
                raise self.source.error(
                    place,
                    Message(
                        "converted-twice",
                        "{name} is printed in {unit}, but in formulas it is already in {si}. Do not convert it.",
                        name=name,
                        unit=unit,
                        si=si,
                    ),
                )

    def mistakes(self, values: Values) -> None:
        order = list(values)
        for code, mistake in self.spec.mistakes.items():
            for name, formula in mistake.instead.items():
                place = ("mistakes", code, "instead", name)
                self.known(place, name, values, _A_QUANTITY)
                last = order.index(name)
                usable = {
                    key: values[key] for n, key in enumerate(order) if n <= last or key in self.spec.given
                }
                self.formula(place, formula, usable, values[name].shape[:-1])
            for name in mistake.on:
                self.known(("mistakes", code, "on"), name, self.spec.steps, _A_STEP)

    def texts(self, printed: Collection[str], values: Values) -> None:
        for place, wording in _wordings(self.spec, ()):
            english, spanish = set(PLACEHOLDER.findall(wording.en)), set(PLACEHOLDER.findall(wording.es))
            if english != spanish:
                raise self.source.error(
                    place,
                    Message(
                        "invalid-text", "only one language uses {{{name}}}.", name=min(english ^ spanish)
                    ),
                )
            if wording.en.count("$") % 2 or wording.es.count("$") % 2:
                raise self.source.error(place, Message("invalid-text", "a $ is not closed."))
            for formula in re.findall(r"\$([^$]+)\$", f"{wording.en} {wording.es}"):
                self.displayed(place, formula)
            on_sheet = place[0] not in ("steps", "mistakes") and "conditions" not in place
            for name in sorted(english):
                self.known(
                    place, name, printed if on_sheet else values, _A_PRINTED_GIVEN if on_sheet else _DEFINED
                )

    def displayed(self, place: Place, formula: str) -> None:
        try:
            for side in formula.split(" = "):
                parse_side(side)
        except NotationError as error:
            raise self.source.error(
                place, located(f"${formula}$", joined([error.message, "."], ""))
            ) from None

    def new_name(self, place: Place, taken: Collection[str]) -> None:
        if place[-1] in (*taken, *FUNCTIONS.keys() - set(ALSO_NAMES), "pi", "and", "or", "not", "case"):
            raise self.source.error(place, Message("name-taken", "this name is taken. Choose another."))

    def known(self, place: Place, name: str, names: Collection[str], what: Message) -> None:
        if name not in names:
            fix = did_you_mean(name, names) or Message(
                "unknown-name", "Correct the name, or define it first."
            )
            raise self.source.error(
                place, Message("unknown-name", '"{name}" is not {what}. {fix}', name=name, what=what, fix=fix)
            )

    def formula(
        self, place: Place, formula: Formula, values: Values, shape: tuple[int, ...] | None = None
    ) -> Array:
        for name in formula.names:
            self.known(place, name, values, _DEFINED_ABOVE)
        try:
            value = formula(values)
        except ShapeError as error:
            raise self.source.error(place, joined([error.message, "."], "")) from None
        if shape is not None and value.shape[:-1] != shape:
            raise self.source.error(place, Message("wrong-shape", "has the wrong number of components."))
        return value


def _wordings(part: object, place: Place) -> Iterator[tuple[Place, Wording]]:
    if isinstance(part, Wording):
        yield place, part
    elif isinstance(part, BaseModel):
        for name, info in type(part).model_fields.items():
            yield from _wordings(getattr(part, name), (*place, info.alias or name))
    elif isinstance(part, dict | list):
        for key, member in part.items() if isinstance(part, dict) else enumerate(part):
            yield from _wordings(member, (*place, key))
