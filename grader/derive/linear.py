"""Linear equations that must be solved together: finding the fewest that can be, and the steps that solve them."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from grader.derive.draft import Draft
from grader.derive.terms import ONE, ZERO, Sum, call
from grader.messages.message import Text
from grader.notation.units import parse_unit

_LARGEST = 12


class Equation(NamedTuple):
    """Each unknown times its factor, and `known`, add up to zero."""

    factors: Mapping[str, Sum]
    known: Sum
    unit: str
    about: Any = None
    """What it was written for, for whoever wrote it."""


def smallest_system(
    draft: Draft, equations: Sequence[Equation], groups: Sequence[Sequence[str]]
) -> tuple[list[str], list[Equation]] | None:
    """The fewest whole groups of unknowns that some of the equations determine, and those equations."""
    uses = [{name for name, factor in equation.factors.items() if factor} for equation in equations]
    numbers = [
        {name: float(draft.value(each.factors[name])) for name in used}
        for each, used in zip(equations, uses, strict=True)
    ]
    for size in range(1, min(len(groups), _LARGEST) + 1):
        for unknowns in sorted(
            ([name for group in chosen for name in group] for chosen in combinations(groups, size)), key=len
        ):
            within = [n for n, used in enumerate(uses) if used and used.issubset(unknowns)]
            if len(within) >= len(unknowns):
                rows = _independent([[numbers[n].get(name, 0.0) for name in unknowns] for n in within])
                if len(rows) == len(unknowns):
                    return unknowns, [equations[within[row]] for row in rows]
    return None


def _independent(rows: list[list[float]]) -> list[int]:
    """The first rows that do not follow from those before them."""
    kept: list[int] = []
    for number in range(len(rows)):
        if np.linalg.matrix_rank(np.array([rows[n] for n in (*kept, number)]), tol=1e-9) > len(kept):
            kept.append(number)
    return kept


def matrix_of(equations: Sequence[Equation], unknowns: Sequence[str]) -> Sum:
    """The matrix of the factors."""
    return call(
        "list", *(call("list", *(each.factors.get(name, ZERO) for name in unknowns)) for each in equations)
    )


def listed_step(
    draft: Draft,
    name: str,
    symbol: str,
    value: Sum,
    units: Sequence[str],
    why: Text | None = None,
    **keys: Any,
) -> Sum:
    """A step that is a list or a matrix, whose components may be in different units."""
    if len(set(units)) == 1:
        return draft.always_step(name, symbol, value, units[0], why, **keys)
    return draft.always_step(name, symbol, value, "", why, units=[unit or "1" for unit in units], **keys)


def matrix_step(
    draft: Draft,
    name: str,
    symbol: str,
    equations: Sequence[Equation],
    unknowns: Mapping[str, str],
    why: Text | None,
) -> Sum:
    """The step that is the matrix of the factors. `unknowns` gives the unit of each."""
    units = [_quotient(each.unit, unit) for each in equations for unit in unknowns.values()]
    return listed_step(draft, name, symbol, matrix_of(equations, list(unknowns)), units, why)


def _quotient(above: str, below: str) -> str:
    """The unit of a factor. It is only ever a power of a length, perhaps times a mass."""
    length, mass = (
        one - other
        for one, other in zip(parse_unit(above).dimension[:2], parse_unit(below).dimension[:2], strict=True)
    )
    return "*".join(filter(None, ["kg" if mass else "", {2: "m^2", 1: "m", 0: "", -1: "1/m"}[length]]))


def member(listed: Sum, number: int) -> Sum:
    """A component of a list, counted from 0."""
    return call("index", listed, ONE * (number + 1))


def solve_together(
    draft: Draft, name: str, equations: Sequence[Equation], unknowns: Mapping[str, str], why: Text
) -> dict[str, Sum]:
    """Write the equations as A·x = b and solve them. `unknowns` gives the unit of each, and its formula comes back."""
    if not any(each.known for each in equations):
        return dict.fromkeys(unknowns, ZERO)
    matrix = matrix_step(draft, f"A_{name}", "A", equations, unknowns, why)
    known = call("list", *(-each.known for each in equations))
    known = listed_step(draft, f"b_{name}", "b", known, [each.unit for each in equations])
    found = listed_step(draft, f"x_{name}", "x", call("solve", matrix, known), list(unknowns.values()))
    return {unknown: member(found, number) for number, unknown in enumerate(unknowns)}
