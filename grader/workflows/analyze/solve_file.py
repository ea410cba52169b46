"""Read a machine file and solve it."""

from collections import ChainMap
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, cast

import numpy as np

from grader.drawing.scene import Scene
from grader.files.fields import as_list
from grader.files.yaml import Document, read_yaml
from grader.machines.analysis import Analysis
from grader.machines.formula import Formula
from grader.machines.registry import KINDS, is_kind, kind_named
from grader.machines.spec import MachineSpec
from grader.machines.unit_check import formulas_in, undefined_in
from grader.messages.errors import GraderError
from grader.messages.language import SOURCE_LANGUAGE, Language
from grader.messages.message import Message, joined, one_per_line
from grader.notation.numeric import ShapeError, Values
from grader.notation.unit_system import system_of
from grader.notation.units import parse_unit
from grader.workflows.analyze.values import (
    UNDEFINED,
    check_units,
    length_among,
    on_one_scale,
    read_constants,
    with_full_stop,
    with_unit_names,
)


def solve_file(path: Path, language: Language) -> list[Analysis[Any, Any]]:
    """Each machine of a file, solved."""
    return solve_document(read_yaml(path), language)


def solve_document(document: Document, language: Language) -> list[Analysis[Any, Any]]:
    """Each machine of a document, solved. As in a problem, later ones may use the outputs of earlier ones."""
    machines: list[Analysis[Any, Any]] = []
    for source in _entries(document):
        machines.append(_solve(source, machines, language))
    return machines


def _entries(source: Document) -> list[Document]:
    """A document for each machine. What is pasted from a problem may keep its `machine:` line."""
    if "given" in source.data or "questions" in source.data:
        raise source.error(
            (), Message("not-a-machine", 'this is a problem, not a machine. Use "grader solve" on it.')
        )
    if not (written := source.data.get("machine")):
        return [source]
    if not all(isinstance(entry, dict) for entry in as_list(written)):
        advice = Message("not-a-machine", 'put the "kind" and the other keys of each machine under it.')
        raise source.error(("machine",), advice)
    if isinstance(written, dict):
        return [source.patched({**written, "machine": None}, ("machine",))]
    return [source.patched({**entry, "machine": None}, ("machine", n)) for n, entry in enumerate(written)]


def _solve(source: Document, earlier: list[Analysis[Any, Any]], language: Language) -> Analysis[Any, Any]:
    if not is_kind(source.data.get("kind")):
        raise source.error(
            ("kind",), Message("unknown-kind", "should be one of: {kinds}.", kinds=", ".join(KINDS))
        )
    kind = kind_named(source.data["kind"])
    reporter, constants = kind.reporter(), read_constants(source)
    source = with_captions(source.patched({"values": None}))
    spec = on_one_scale(source, source.validate(kind.spec), constants)
    outputs = [machine.solved.outputs for machine in earlier]
    values = ChainMap(with_unit_names(source, spec, constants), *cast(Any, outputs))
    constants.names.machines += [machine.spec for machine in earlier]
    units, notes = check_units(source, spec, constants.names)
    notes = [*constants.notes, *notes, *_shared_names(source, spec, outputs)]
    with blamed(source, spec, values):
        solved = spec.solve(values, 1)
    if solved.faults:
        remarks = [Message("note", "Note: {note}", note=note) for note in notes]
        raise GraderError(joined([source.describe((), with_full_stop(solved.faults[0])), *remarks], "\n"))
    if solved.near_singular[0] and reporter.near_singular:
        notes.append(source.describe((), reporter.near_singular))
    notes += [source.describe((), note) for note in solved.notes]
    printed_in = dict.fromkeys(constants.values, parse_unit("")) | constants.units
    scene = Scene(
        language, 0, ChainMap(*values.maps, cast(Any, solved.outputs)), {}, printed_in, system_of(units)
    )
    return Analysis(source, spec, solved, scene, units, length_among(units), notes)


def _shared_names(source: Document, spec: MachineSpec, outputs: list[Values]) -> Iterator[Message]:
    """A note on each name that is an output of more than one earlier machine."""
    for place, formula in formulas_in(spec):
        for name in formula.names:
            owners = [number for number, own in enumerate(outputs, 1) if name in own]
            if len(owners) > 1 and place[0] not in ("figure", "equations"):
                message = Message(
                    "shared-output",
                    '"{name}" is taken from machine {first}, though machine {other} has it too.'
                    " Give their parts different names.",
                    name=name,
                    first=owners[0],
                    other=owners[-1],
                )
                yield source.describe(place, message)


def with_captions(source: Document) -> Document:
    """The document with a caption and an `alt` for its figure. A sheet must give them, but here they are optional."""
    figure = source.data.get("figure")
    if not isinstance(figure, dict):
        return source
    caption = figure.get("caption") or Path(source.name).stem
    return source.patched({"figure": {"caption": caption, "alt": figure.get("alt") or caption}})


@contextmanager
def blamed(source: Document, spec: MachineSpec, values: Values) -> Iterator[None]:
    """Report a slip in a formula at the line that has it."""
    try:
        with np.errstate(all="ignore"):
            yield
    except KeyError as error:
        place = next((place for place, formula in formulas_in(spec) if error.args[0] in formula.names), None)
        if place is None and f"{{{error.args[0]}}}" not in str(source.data.get("figure")):
            raise
        undefined = [(place or ("figure",), error.args[0]), *undefined_in(spec, values)]
        errors = (source.describe(at, UNDEFINED.fill(name=name)) for at, name in dict.fromkeys(undefined))
        raise GraderError(one_per_line(errors)) from None
    except ShapeError as error:
        places = (
            place for place, formula in formulas_in(spec) if _is_at_fault(formula, values, error.message)
        )
        raise source.error(next(places, ()), with_full_stop(error.message)) from None


def _is_at_fault(formula: Formula, values: Values, message: Message) -> bool:
    """Whether this formula fails with that message, or is quoted in it."""
    try:
        formula(values)
    except ShapeError as error:
        return error.message == message
    except KeyError:
        pass
    return f'"{formula.text}"' in message.say(SOURCE_LANGUAGE)
