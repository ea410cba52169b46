"""Read a machine file and solve it."""

from collections import ChainMap
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, cast

import numpy as np

from grader.drawing.scene import Scene
from grader.files.fields import as_list
from grader.files.yaml import Document, read_yaml
from grader.machines.formula import Formula
from grader.machines.registry import KINDS, spec_of
from grader.machines.spec import MachineSpec, Solved
from grader.messages.errors import GraderError
from grader.notation.numeric import Array, ShapeError, Values
from grader.notation.units import Unit, parse_unit
from grader.workflows.analyze.values import (
    check_units,
    formulas_in,
    length_among,
    read_constants,
    with_unit_names,
)

_NEAR_SINGULAR = {
    "linkage": "the linkage is close to a singular position, so small changes move the results a lot.",
    "cam": "the cam is nearly undercut.",
    "rotor": "a correction is so small that its angle is poorly defined.",
    "hooke-joint": "the shafts are nearly at right angles, where the joint locks.",
}


@dataclass(frozen=True)
class Machine:
    source: Document
    spec: Any
    """The MachineSpec of its kind."""
    solved: Solved[Any]
    scene: Scene
    units: list[Unit]
    """Those that it is written in."""
    notes: list[str]

    @property
    def length(self) -> Unit:
        """What lengths are printed in."""
        return length_among(self.units)

    def __getitem__(self, output: str) -> Array:
        return self.scene.pick(self.solved.outputs[output])

    def __contains__(self, output: str) -> bool:
        return output in self.solved.outputs


def solve_file(path: Path) -> list[Machine]:
    """As in a problem, later machines may use the outputs of earlier ones."""
    machines: list[Machine] = []
    for source in _entries(read_yaml(path)):
        machines.append(_solve(source, [machine.solved.outputs for machine in machines]))
    return machines


def _entries(source: Document) -> list[Document]:
    """What is pasted from a problem may keep its `machine:` line."""
    if "given" in source.data or "questions" in source.data:
        raise source.error((), 'this is a problem, not a machine. Use "grader solve" on it.')
    if not (written := source.data.get("machine")):
        return [source]
    if not all(isinstance(entry, dict) for entry in as_list(written)):
        raise source.error(("machine",), 'put the "kind" and the other keys of each machine under it.')
    if isinstance(written, dict):
        return [source.patched({**written, "machine": None}, ("machine",))]
    return [source.patched({**entry, "machine": None}, ("machine", n)) for n, entry in enumerate(written)]


def _solve(source: Document, earlier: list[Values]) -> Machine:
    if source.data.get("kind") not in KINDS:
        raise source.error(("kind",), f"should be one of: {', '.join(KINDS)}.")
    constants = read_constants(source)
    source = with_captions(source.patched({"values": None}))
    spec = source.validate(spec_of(source.data["kind"]))
    values = ChainMap(with_unit_names(source, spec, constants), *cast(Any, earlier))
    units, notes = check_units(source, spec, constants)
    with blamed(source, spec, values):
        solved = spec.solve(values, 1)
    if solved.faults:
        fault = source.describe((), solved.faults[0].rstrip(".") + ".")
        raise GraderError("\n".join([str(fault), *(f"Note: {note}" for note in notes)]))
    if solved.near_singular[0] and spec.kind in _NEAR_SINGULAR:
        notes.append(str(source.describe((), _NEAR_SINGULAR[spec.kind])))
    printed_in = dict.fromkeys(constants.values, parse_unit("")) | constants.units
    scene = Scene("en", 0, ChainMap(*values.maps, cast(Any, solved.outputs)), {}, printed_in)
    return Machine(source, spec, solved, scene, units, notes)


def with_captions(source: Document) -> Document:
    """A sheet's figure must have words for those who cannot see it. Here they are optional."""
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
        raise source.error(
            place or ("figure",), f'"{error.args[0]}" is not defined. Add it under "values".'
        ) from None
    except ShapeError as error:
        places = (place for place, formula in formulas_in(spec) if _is_at_fault(formula, values, str(error)))
        raise source.error(next(places, ()), f"{error}.") from None


def _is_at_fault(formula: Formula, values: Values, message: str) -> bool:
    try:
        formula(values)
    except ShapeError as error:
        return str(error) == message
    except KeyError:
        pass
    return f'"{formula.text}"' in message
