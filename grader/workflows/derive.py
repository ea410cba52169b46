"""Make a problem from a machine file, for `bank new --from` and for the app."""

import copy
from collections import ChainMap
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple, cast

from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.derive.derivers import DERIVERS, drafted
from grader.derive.draft import Describe, Draft, DraftStep
from grader.derive.gallery import gallery
from grader.derive.problem import asking
from grader.derive.ranges import Datum
from grader.derive.settle import settle
from grader.derive.writing import said, yaml_text
from grader.drawing.scene import Drawing, Scene
from grader.files.fields import as_list
from grader.files.yaml import Document, parse_yaml, read_yaml
from grader.machines.registry import kind_named
from grader.messages.errors import GraderError
from grader.messages.language import Language, reader_language
from grader.messages.message import Message
from grader.notation.numbers import plain
from grader.notation.units import Unit
from grader.workflows.analyze.solve_file import solve_document
from grader.workflows.author import new_problem
from grader.workflows.bank_check import Proof, prove_problem

_VARIANTS = 10
_HEADING = Message(
    "derived-heading",
    "Derived from a machine. It is an ordinary problem: edit the ranges, the words, the points or the steps as you like.",
)


@dataclass(frozen=True)
class OpenMachine:
    """A machine with its numbers (`draft.data`) and all that can be asked of it (`draft.offers`)."""

    draft: Draft
    describe: Describe

    def with_numbers(self, numbers: Mapping[str, float]) -> str:
        """Its machine file, with these of its numbers changed. Each is in the unit of its datum."""
        draft = self.draft
        values = {
            name: _amount(numbers.get(name, datum.value), datum.unit) for name, datum in draft.data.items()
        }
        values |= {
            name: keys.get("is") or plain(float(draft.values[name][0]), 12)
            for name, keys in draft.computed.items()
        }
        figure = {
            key: part for key, part in draft.machine.get("figure", {}).items() if key in ("caption", "alt")
        }
        machine = {
            **draft.machine,
            "figure": figure,
            "values": {name: values[name] for name in draft.values if name in values},
        }
        return yaml_text({key: machine[key] for key in ("kind", "values", *machine) if machine[key]})

    def drawings(self, language: Language) -> tuple[Drawing, Drawing | None]:
        """Its figure as a sheet would have it, and the same as an animation if its kind moves."""
        draft, kind = self.draft, kind_named(self.draft.analysis.spec.kind)
        figure = self.describe(set(draft.values)).figures[0]
        if not figure:
            raise draft.analysis.source.error((), Message("cannot-draw", "this machine cannot be drawn."))
        spec = Document(draft.analysis.source.name, said({**draft.machine, "figure": figure})).validate(
            kind.spec
        )
        solved = spec.solve(draft.values, 1)
        named: dict[str, Datum | DraftStep] = {**draft.data, **draft.steps}
        symbols = {name: keys.get("symbol", name) for name, keys in draft.computed.items()}
        symbols |= {name: each.symbol for name, each in named.items()}
        values = ChainMap(draft.values, cast(Any, solved.outputs))
        scene = Scene(language, 0, values, symbols, {name: each.unit for name, each in named.items()})
        renderer, drawn = kind.renderer(), cast(Any, spec).figure
        return renderer.still(drawn, solved, scene), renderer.moving and renderer.moving(drawn, solved, scene)


class NewProblem(NamedTuple):
    """The text of a derived problem's file, and what a short check of it found."""

    text: str
    proof: Proof


def read_machine(name: str) -> Document:
    """The machine file at this path, or else the gallery's machine of this name."""
    if Path(name).suffix or Path(name).is_file():
        return read_yaml(Path(name))
    if name not in gallery():
        raise GraderError(
            Message(
                "unknown-machine",
                '"{name}" is neither a file nor a machine of the gallery, which has: {names}.',
                name=name,
                names=", ".join(gallery()),
            )
        )
    return read_yaml(gallery()[name].path)


def open_machine(source: Document) -> OpenMachine:
    """The machine of a file, solved and worked through. Raises GraderError if it is impossible, or of another kind."""
    analysis, *others = solve_document(source, reader_language())
    if others:
        raise source.error(
            ("machine",),
            Message("cannot-derive", "a problem is derived from one machine. Leave only one in the file."),
        )
    return OpenMachine(*drafted(analysis))


def derive_problem(name: str, source: Document, outputs: Sequence[str]) -> NewProblem:
    """The problem with this id that asks for these outputs of a machine. The same input always gives the same file."""
    machine = open_machine(source)
    machine_notes = machine.draft.analysis.notes
    derived = asking(name, machine.draft, machine.describe, outputs)
    settle(derived)
    text = yaml_text(derived.as_data(), f"yaml-language-server: $schema=problem.schema.json\n{_HEADING}")
    proof = prove_problem(load_problem(parse_yaml(text, f"{name}.yaml")), _VARIANTS)
    proof.warnings[:0] = machine_notes
    return NewProblem(text, proof)


def write_derived(
    name: str, machine: str, outputs: Sequence[str], folder: Path
) -> tuple[Path, list[Message], Proof]:
    """Derive a problem from a machine file or the gallery, and write it. Returns its file, any notes, and its check."""
    made = cache(lambda: derive_problem(name, read_machine(machine), outputs))
    path, notes = new_problem(name, folder, lambda: made().text)
    return path, notes, made().proof


def machine_of_problem(problem: Problem) -> str | None:
    """A machine file with the numbers of one of a problem's sheets, or None if no problem can be derived from it."""
    if not any(machine.kind in DERIVERS for machine in problem.first.spec.machine):
        return None
    (variant,) = draw_variants(problem, [b"machine"]).variants
    case = problem.cases[variant.case]
    values = {name: _amount(value, case.units[name]) for name, value in variant.givens.items()}
    for written in as_list(case.source.data.get("machine") or []):
        machine = {key: part for key, part in copy.deepcopy(written).items() if key != "equations"}
        text = yaml_text({**machine, "values": values, "figure": {"caption": case.spec.title}})
        # One that leans on the outputs of another cannot stand alone.
        with suppress(GraderError):
            return open_machine(parse_yaml(text, problem.id)).with_numbers({})
    return None


def _amount(value: Any, unit: Unit) -> str:
    if isinstance(value, list):
        return "[" + ", ".join(_amount(member, unit) for member in value) + "]"
    return f"{plain(value, 12)} {unit.text}".strip()
