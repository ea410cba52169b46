"""What `analyze` says of plain vectors."""

from collections.abc import Iterator
from itertools import combinations, permutations
from typing import Any

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.kind import Reporter
from grader.machines.space.usual_marks import as_written, view_and_axes
from grader.machines.tables import ANGLE, Readout, by_row
from grader.machines.vectors.spec import VectorsSpec
from grader.messages.message import Message
from grader.notation.numeric import Values

_OF_ONE = (Readout("length", Message("output", "length")),)
_OF_TWO = (Readout("dot", Message("output", "dot")), Readout("cross", Message("output", "cross")), ANGLE)
_OF_THREE = (Readout("volume", Message("output", "volume")), Readout("triple", Message("output", "triple")))


def _tables(vectors: Analysis[VectorsSpec, Values]) -> Iterator[ResultTable]:
    names = list(vectors.spec.vectors)
    yield by_row(vectors, Message("table", "Vectors, in SI"), names, _OF_ONE)
    pairs = map(".".join, combinations(names, 2))
    yield by_row(vectors, Message("table", "Products of two"), pairs, _OF_TWO)
    triples = [".".join(own) for own in permutations(names, 3) if names.index(own[1]) < names.index(own[2])]
    title = Message("table", "Products of three: the volume is a · (b × c) and the triple a × (b × c)")
    yield by_row(vectors, title, triples, _OF_THREE)


def _usual_marks(vectors: Analysis[VectorsSpec, Values]) -> dict[str, Any]:
    values = {name: vectors.scene.pick(value) for name, value in vectors.solved.model.items()}
    marks = [
        {"value": as_written(value), "components": "true", "label": f"${name}$"}
        for name, value in values.items()
    ]
    return view_and_axes(list(values.values())) | {"vectors": marks}


REPORTER = Reporter(title=Message("kind", "Vectors"), tables=_tables, usual_marks=_usual_marks)
