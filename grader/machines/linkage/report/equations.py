"""A linkage's constraint equations, in symbols and in numbers, and its mass matrix."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from grader.machines.analysis import Printable, ResultTable
from grader.machines.linkage.equations import automatic_equations
from grader.machines.linkage.report.tables import LinkageAnalysis
from grader.machines.linkage.solver.equations import Equations
from grader.machines.tables import headed, matrix, sentence, unit_of, written
from grader.messages.message import Message
from grader.notation.numeric import ShapeError


@lru_cache(maxsize=1)
def equations_as_text(analysis: LinkageAnalysis) -> dict[str, Any]:
    """The `equations` of `--json`. They are slow to derive, and the tables need them too."""

    def text(expression: Any) -> str:
        return str(expression).replace("**", "^")

    equations = _equations(analysis)
    used = equations.constraints.free_symbols
    symbolic = {
        "coordinates": list(map(text, equations.coordinates)),
        "constants": {
            text(name): float(value[0]) for name, value in equations.constants.items() if name in used
        },
        "constraints": list(map(text, equations.constraints)),
        "jacobian": [list(map(text, row)) for row in equations.jacobian.tolist()],
        "jacobian_dot": [list(map(text, row)) for row in equations.jacobian_dot.tolist()],
    }
    if "equations.mass_matrix" in analysis:
        symbolic["mass_coordinates"] = _mass_coordinates(analysis)
    return symbolic


def _equations(analysis: LinkageAnalysis) -> Equations:
    motion, stated = analysis.solved.model, analysis.spec.equations
    if stated:
        return stated.written(motion, analysis.solved.outputs, analysis.scene.values)
    return automatic_equations(motion)


def equation_tables(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    """The coordinates, the constraints, the Jacobian and its rate, and any Newton-Raphson step."""
    symbolic = equations_as_text(analysis)
    q, constraints = symbolic["coordinates"], symbolic["constraints"]
    rows = [f"Φ{number}" for number in range(1, len(constraints) + 1)]
    rates = np.array([analysis[f"equations.{name}"] for name in ("q", "q_dot", "q_ddot")])
    title = Message("table", "Coordinates, in SI; a prime is a time derivative")
    yield matrix(title, q, ["q", "q'", "q''"], rates.T)
    if not constraints:
        return
    yield ResultTable(
        Message("table", "Constraints, Φ(q) = 0"), (), list(zip(rows, constraints, strict=True))
    )
    constants = [[name, written(value)] for name, value in symbolic["constants"].items()]
    yield ResultTable(Message("table", "Their constants, in SI"), (), constants)
    yield _entries("Φq", rows, q, symbolic["jacobian"])
    title = Message("table", "Φq in SI, of rank {rank}", rank=written(analysis["equations.rank"]))
    yield matrix(title, rows, q, analysis["equations.jacobian"])
    yield _entries("dΦq/dt", rows, q, symbolic["jacobian_dot"])
    yield matrix(Message("table", "dΦq/dt in SI"), rows, q, analysis["equations.jacobian_dot"])
    if "equations.residual" in analysis:
        yield from _newton_raphson(analysis, rows, q)


def _entries(name: str, rows: Sequence[str], q: Sequence[str], symbolic: list[list[str]]) -> ResultTable:
    entries = [
        [row, column, entry]
        for row, own in zip(rows, symbolic, strict=True)
        for column, entry in zip(q, own, strict=True)
        if entry != "0"
    ]
    return ResultTable(Message("table", "{matrix}: the entries that are not zero", matrix=name), (), entries)


def _newton_raphson(
    analysis: LinkageAnalysis, rows: Sequence[str], q: Sequence[str]
) -> Iterator[ResultTable]:
    yield matrix(Message("table", "Φ at the guess, in SI"), ["Φ"], rows, analysis["equations.residual"][None])
    yield matrix(Message("table", "Φq at the guess, in SI"), rows, q, analysis["equations.jacobian_at_guess"])
    steps = np.array([analysis["equations.first_iterate"], analysis["equations.converged"]])
    header: list[Printable] = [Message("output", "after one step"), Message("output", "converged")]
    yield matrix(Message("table", "Newton-Raphson from the guess, in SI"), q, header, steps.T)


def inertia_tables(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    """The mass matrix and the generalised forces, if the linkage has masses."""
    if "equations.mass_matrix" not in analysis:
        return
    names = _mass_coordinates(analysis)
    try:
        masses, forces = analysis["equations.mass_matrix"], analysis["equations.generalised_force"]
    except ShapeError as error:
        why = Message("no-mass-matrix", "There is none: {reason}.", reason=error.message)
        yield sentence(Message("table", "Mass matrix"), why)
        return
    mass, force = unit_of(analysis, "kg"), unit_of(analysis, "N")
    yield matrix(headed(Message("table", "Mass matrix"), mass), names, names, masses / mass.factor)
    title = headed(Message("table", "Generalised forces of the loads and weights"), force)
    yield matrix(title, ["Q"], names, forces[None] / force.factor)


def _mass_coordinates(analysis: LinkageAnalysis) -> list[str]:
    if analysis.spec.equations:
        return list(analysis.spec.equations.coordinates)
    return [f"{axis}_{point}" for point in analysis.solved.model.graph.moving_points for axis in "xy"]
