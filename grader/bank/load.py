"""From a problem file to a Problem, with every slip of its author reported by file and line, all in one round."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from pydantic import TypeAdapter, ValidationError

from grader.bank.definitions import Definitions
from grader.bank.items import build_item, item_slips
from grader.bank.lookups import LookUp, lookups_in, lookups_of
from grader.bank.options import repeated_options
from grader.bank.problem import Case, Problem
from grader.bank.schema import FORMAT, ProblemFile, TablesOnly, Words
from grader.bank.second_route import solve_machines, unknown_in_machines, unknown_in_routes
from grader.bank.temperatures import on_their_scales
from grader.bank.unit_rules import wrong_units
from grader.files.faults import Faults, raise_any, with_texts
from grader.files.key_hints import keys_of, member_of
from grader.files.yaml import Document, Place
from grader.files.yaml_errors import listed
from grader.machines.formula import in_a_problem
from grader.messages.errors import GraderError, InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Values
from grader.notation.tree import names_in

Slips = Iterator[tuple[Place, Message]]

# The keys of a given or a step that say nothing of its unit.
_BESIDE_THE_UNIT = ("label", "symbol", "why", "from", "to", "step", "one_of", "must_be", "same_as", "or")
_LISTS = re.compile(r"\[|polar")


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
    cases, found = {}, dict(source.faults)
    for name, patch in patches.items():
        case, errors = _load_case(name, source.patched(patch or {}, ("cases", name)))
        if case:
            cases[name] = case
        found |= errors
    raise_any(found)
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


def _load_case(name: str, source: Document) -> tuple[Case | None, dict[Message, int]]:
    """The case, and all that is wrong with it, each with its line."""
    asks = written.items() if isinstance(written := source.data.get("ask"), dict) else ()
    designs = tuple(key for key, ask in asks if isinstance(ask, dict) and ask.get("conditions"))
    if isinstance(changes := source.data.get("changes"), dict):
        source = source.patched(changes, ("changes",))
    faults = Faults(source)
    lookups, data = _lookups(faults)
    with in_a_problem(lookups, _own_names(source.data)):
        spec = faults.validated(ProblemFile, data)
    if spec is None:
        return None, faults.found
    definitions = Definitions(
        spec := on_their_scales(spec, faults.spoil, _without_units(spec, faults)), faults
    )
    sample = definitions.check()
    shapes = dict.fromkeys(definitions.broken, ()) | {key: value.shape[:-1] for key, value in sample.items()}
    case = Case(name, spec, source, shapes, {}, designs)
    for place, slip in _answer_slips(case, definitions):
        faults.add(place, slip)
    if not faults.found:
        case = replace(case, items={key: build_item(case, key) for key in spec.ask})
    slips = [*_part_slips(case), *(() if faults.found else _formula_slips(case))]
    # A record's problems were accepted when they were issued, and must open whatever is refused since.
    if source.from_file:
        slips += [*wrong_units(case, _without_units(spec, faults)).items(), *repeated_options(case)]
        slips += _second_route_slips(case, definitions, sample)
    for place, slip in slips:
        faults.add(place, slip)
    return case, faults.found


def _answer_slips(case: Case, definitions: Definitions) -> Slips:
    """What is wrong under `ask`. A step that cannot be worked out is taken for a number, unless there are vectors."""
    faults, steps = definitions.faults, case.spec.steps
    has_vectors = any(case.shapes.values()) or any(
        _LISTS.search(step.formula.text) for step in steps.values()
    )
    for name, ask in case.spec.ask.items():
        is_unclear = name in definitions.broken and (has_vectors or faults.is_spoilt(("steps", name, "is")))
        is_spoilt = faults.inside(("parts",)) or {place[:1] for place in faults.inside(("ask", name))} - {
            ("label",)
        }
        if name in steps and not (
            is_unclear or is_spoilt or definitions.lost.intersection(ask.symbols + ask.vary)
        ):
            yield from ((("ask", name), slip) for slip in item_slips(case, name))


def _formula_slips(case: Case) -> Slips:
    for key, tree in case.formula_keys.items():
        if missing := [used for used in names_in(tree) if used not in case.spec.ask[key].symbols]:
            message = Message(
                "missing-symbol", "the key also needs {names}. List it.", names=", ".join(missing)
            )
            yield ("ask", key, "symbols"), message
        elif any(lookups_in(tree)):
            message = Message(
                "missing-symbol", "a student's formula cannot read a table. List the step that does."
            )
            yield ("ask", key, "symbols"), message


def _without_units(spec: ProblemFile, faults: Faults) -> set[str]:
    """The givens and steps whose units may not be what their author meant."""
    spoilt = [*faults.inside(("given",)), *faults.inside(("steps",))]
    unknown = {str(place[0]) for place in spoilt if place[1:] and place[1] not in _BESIDE_THE_UNIT}
    return unknown - {
        name
        for name, step in spec.steps.items()
        if step.unit.text and faults.inside(("steps", name)) == [("is",)]
    }


def _second_route_slips(case: Case, definitions: Definitions, sample: Values) -> Slips:
    """Unknown names in machines and second routes. With nothing else wrong, drawing the variants finds those of outputs."""
    spec, faults = case.spec, definitions.faults
    if faults.is_spoilt(("given",)):
        return
    designs = set(case.designs)
    known = {*spec.given, *definitions.lost, *designs}
    outputs = {
        name for step in spec.steps.values() if step.same_as for name in step.same_as.names if "." in name
    }
    suspects = list(unknown_in_machines(case, known))
    if (
        (suspects or faults.found)
        and not faults.inside(("machine",))
        and spec.given.keys() | designs <= sample.keys()
    ):
        try:
            outputs, suspects = set(solve_machines(case, sample).values), []
        except GraderError as error:
            if not suspects and not definitions.lost and not faults.inside(("given",)):
                faults.found[error.message] = case.source.line_of(("machine",))
    yield from suspects
    yield from unknown_in_routes(case, sorted(known | outputs))


def _lookups(faults: Faults) -> tuple[dict[str, LookUp], dict[str, Any]]:
    """The functions of a problem's tables, and its data without the formulas that call a table which is at fault."""
    found: dict[str, LookUp] = {}
    data, written = faults.source.data, faults.source.data.get("tables")
    read = faults.validated(TablesOnly, {"tables": written}) if written else None
    for name, table in read.tables.items() if read else ():
        words = _words_of(faults.source, table.key)
        try:
            if words is not None and not faults.inside(("tables", name)):
                found |= lookups_of(name, table, words)
        except InvalidValue as error:
            faults.spoil(("tables", name), error.message)
    sound = {lookup.table_name for lookup in found.values()}
    # A table may also have been left under a key that is not known.
    listed = {key: part for key, part in data.items() if key == "tables" or key not in keys_of(ProblemFile)}
    if not listed or (list(listed) == ["tables"] and (not written or (read and sound == set(written)))):
        return found, data
    at_fault = _own_names(listed) - sound

    def without_calls(place: Place, text: str) -> str:
        called = set(re.findall(r"(\w+)\.\w+\s*\(", text))
        return faults.stand_in(place) if called & at_fault or (called and written and not read) else text

    kept = {"tables": {name: data["tables"][name] for name in sound}} if written else {}
    return found, with_texts(data | kept, without_calls)


def _words_of(source: Document, name: str) -> dict[str, float] | None:
    """What the words of a given stand for, if it has any. It is None if the given is at fault."""
    given = member_of(source.data.get("given"), name)
    try:
        words = TypeAdapter(Words).validate_python(member_of(given, "words") or {})
    except ValidationError:
        return None
    return None if isinstance(given, str) else {code: word.value for code, word in words.items()}


def _own_names(data: object) -> set[str]:
    """Every key of a file, among which are the names of its givens, its steps and its machine's coordinates."""
    if isinstance(data, dict):
        return set(data).union(*map(_own_names, data.values()))
    return set().union(*map(_own_names, data)) if isinstance(data, list) else set()


def _part_slips(case: Case) -> Slips:
    """What goes with one part must name a real one, and no other part may need such a given."""
    spec = case.spec
    placed: dict[Place, str] = {("given", name, "part"): given.part for name, given in spec.given.items()}
    placed |= {("pictures", name, "part"): picture.part for name, picture in spec.pictures.items()}
    for index, machine in enumerate(spec.machine):
        if figure := getattr(machine, "figure", None):
            placed["machine", index, "figure", "part"] = figure.part
    for place, part in placed.items():
        if part and part not in spec.parts:
            yield place, Message("invalid-item", '"{part}" is not one of the "parts".', part=part)
    for name, item in case.items.items():
        for used, given in spec.given.items():
            if given.part in spec.parts.keys() - {item.part} and used in case.ancestors[name]:
                message = Message(
                    "shared-given", '{name} needs it too, in another part. Remove "part".', name=name
                )
                yield ("given", used, "part"), message
