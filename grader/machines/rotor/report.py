"""What `analyze` says of a rotor."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.rotor.solver import Balance
from grader.machines.rotor.spec import RotorSpec, found_outputs
from grader.machines.tables import ANGLE, LENGTH, POSITION, Readout, by_row
from grader.messages.message import Message

_MASS = Readout("mass", Message("output", "mass"), "kg")
_RADIUS = Readout("radius", Message("rotor", "radius"), LENGTH)
_UNBALANCE = Readout("unbalance", Message("output", "unbalance"), f"kg*{LENGTH}")
_FOUND = Message("rotor", "What balances it, with angles counter-clockwise from +x")
_ONE_OF = Message("rotor", "Solution {number} of {count}, with angles counter-clockwise from +x")


def _tables(rotor: Analysis[RotorSpec, Balance]) -> Iterator[ResultTable]:
    model = rotor.solved.model
    known = [name for name in rotor.spec.masses if name not in model.unknown]
    yield by_row(rotor, Message("table", "Masses"), known, [_UNBALANCE])
    title = Message("table", "Masses to add, counter-clockwise from +x")
    yield by_row(rotor, title, list(model.corrections), [_MASS, ANGLE, _UNBALANCE])
    for number, way in enumerate(model.ways, 1):
        own = replace(rotor, solved=replace(rotor.solved, outputs=found_outputs(way, model.unknown)))
        title = _FOUND if len(model.ways) == 1 else _ONE_OF.fill(number=number, count=len(model.ways))
        yield by_row(own, title, list(model.unknown), [_MASS, _RADIUS, ANGLE, POSITION, _UNBALANCE])


def _every_solution(rotor: Analysis[RotorSpec, Balance]) -> dict[str, Any]:
    model = rotor.solved.model
    solutions = [
        {
            name: value.item() if np.isfinite(value).all() else None
            for name, value in found_outputs(way, model.unknown).items()
        }
        for way in model.ways
    ]
    return {"solutions": solutions} if solutions else {}


REPORTER = Reporter(title=Message("kind", "Rotor"), tables=_tables, exact=_every_solution)
