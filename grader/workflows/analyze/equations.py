"""A linkage's constraint equations, in symbols and in numbers."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grader.machines.linkage.equations import automatic_equations
from grader.machines.linkage.solver.equations import Equations
from grader.workflows.analyze.linkage import inertia_tables, linkage_tables, mass_coordinates
from grader.workflows.analyze.machine import Machine
from grader.workflows.analyze.tables import ResultTable, matrix, written


def linkage_report(machine: Machine) -> tuple[list[ResultTable], dict[str, Any]]:
    symbolic = _symbolic(_equations(machine))
    tables = [*linkage_tables(machine), *_tables(machine, symbolic), *inertia_tables(machine)]
    if "equations.mass_matrix" in machine:
        symbolic["mass_coordinates"] = mass_coordinates(machine)
    return tables, {"equations": symbolic}


def _equations(machine: Machine) -> Equations:
    motion = machine.solved.model
    if not machine.spec.equations:
        return automatic_equations(motion)
    stated: Equations = machine.spec.equations.written(motion, machine.solved.outputs, machine.scene.values)
    return stated


def _symbolic(equations: Equations) -> dict[str, Any]:
    def text(expression: Any) -> str:
        return str(expression).replace("**", "^")

    used = equations.constraints.free_symbols
    return {
        "coordinates": list(map(text, equations.coordinates)),
        "constants": {
            text(name): float(value[0]) for name, value in equations.constants.items() if name in used
        },
        "constraints": list(map(text, equations.constraints)),
        "jacobian": [list(map(text, row)) for row in equations.jacobian.tolist()],
        "jacobian_dot": [list(map(text, row)) for row in equations.jacobian_dot.tolist()],
    }


def _tables(machine: Machine, symbolic: dict[str, Any]) -> Iterator[ResultTable]:
    q, constraints = symbolic["coordinates"], symbolic["constraints"]
    rows = [f"Φ{number}" for number in range(1, len(constraints) + 1)]
    rates = np.array([machine[f"equations.{name}"] for name in ("q", "q_dot", "q_ddot")])
    yield matrix("Coordinates, in SI; a prime is a time derivative", q, ["q", "q'", "q''"], rates.T)
    if not constraints:
        return
    yield ResultTable("Constraints, Φ(q) = 0", (), list(zip(rows, constraints, strict=True)))
    yield ResultTable(
        "Their constants, in SI", (), [[name, written(v)] for name, v in symbolic["constants"].items()]
    )
    for key, name in ("jacobian", "Φq"), ("jacobian_dot", "dΦq/dt"):
        entries = [
            [row, column, entry]
            for row, own in zip(rows, symbolic[key], strict=True)
            for column, entry in zip(q, own, strict=True)
            if entry != "0"
        ]
        yield ResultTable(f"{name}: the entries that are not zero", (), entries)
        rank = f", of rank {written(machine['equations.rank'])}" if key == "jacobian" else ""
        yield matrix(f"{name} in SI{rank}", rows, q, machine[f"equations.{key}"])
    if "equations.residual" in machine:
        yield matrix("Φ at the guess, in SI", ["Φ"], rows, machine["equations.residual"][None])
        yield matrix("Φq at the guess, in SI", rows, q, machine["equations.jacobian_at_guess"])
        steps = np.array([machine["equations.first_iterate"], machine["equations.converged"]])
        yield matrix("Newton-Raphson from the guess, in SI", q, ["after one step", "converged"], steps.T)
