"""Plain vectors, for a problem that has no machine: a second route to their products, and a figure."""

from collections.abc import Callable, Iterator, Mapping
from itertools import permutations
from typing import Literal

import numpy as np
from pydantic import Field

from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.numerics.batch import not_a_number, not_finite
from grader.machines.quantities import AnyUnit
from grader.machines.space.spec import TIME, PartName, SpaceFigure, misplaced, vector
from grader.machines.spec import VARIES, MachineSpec, Solved
from grader.machines.vectors.solver import angle_between, cross, dot, length, triple, volume
from grader.messages.message import Message
from grader.notation.dimensions import Measured
from grader.notation.numeric import Array, Values

# By how many vectors each takes.
_PRODUCTS: dict[int, dict[str, Callable[..., Array]]] = {
    1: {"length": length},
    2: {"dot": dot, "cross": cross, "angle": angle_between},
    3: {"volume": volume, "triple": triple},
}


class VectorsSpec(MachineSpec):
    """A machine of the kind `vectors`."""

    kind: Literal["vectors"]
    vectors: dict[PartName, AnyUnit] = Field(min_length=1, max_length=6)
    figure: SpaceFigure | None = None

    output_units = {"rad": "angle", VARIES: "length dot cross volume triple"}

    def solve(self, values: Values, size: int) -> Solved[Values]:
        """The length of each vector, and the products of every two and every three."""
        vectors = {name: vector(formula, values, size) for name, formula in self.vectors.items()}
        with np.errstate(all="ignore"):
            outputs = {
                ".".join((*names, quantity)): product(*(vectors[name] for name in names))
                for count, products in _PRODUCTS.items()
                for names in permutations(vectors, count)
                for quantity, product in products.items()
            }
        faults = {
            variant: not_a_number(name)
            for name, value in vectors.items()
            for variant in np.flatnonzero(not_finite(value)).tolist()
        }
        if self.figure:
            self.figure.check(values, outputs)
        return Solved(vectors, outputs, faults, np.zeros(size, dtype=bool))

    def own_names(self, place: Place) -> Mapping[str, Formula | None]:
        """In a figure's curve, `t` is any parameter."""
        return {TIME: None} if place[-1] == "path" else {}

    def unit_conflicts(self, written: Mapping[Place, Measured]) -> Iterator[tuple[Place, Message]]:
        """The vectors may measure anything, so the places of a view need only agree with each other."""
        return misplaced(written, None)
