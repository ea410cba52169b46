"""Everything that the solver finds about a machine: as tables for people, and in SI for programs."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from grader.notation.numeric import ShapeError
from grader.workflows.analyze.gears import gear_train_report
from grader.workflows.analyze.layouts import LAYOUTS
from grader.workflows.analyze.machine import Machine, blamed, solve_file
from grader.workflows.analyze.tables import ResultTable


@dataclass(frozen=True)
class Report:
    machine: Machine
    tables: list[ResultTable]
    exact: dict[str, Any]
    """Results that are not numbers: equations and fractions."""

    def as_json(self) -> dict[str, Any]:
        machine = self.machine
        outputs = {name: _plain(machine, name) for name in machine.solved.outputs}
        return {"kind": machine.spec.kind, "outputs": outputs, **self.exact, "notes": machine.notes}


def analyze(path: Path) -> list[Report]:
    return [_report(machine) for machine in solve_file(path)]


def _report(machine: Machine) -> Report:
    with blamed(machine.source, machine.spec, machine.scene.values):
        if machine.spec.kind == "linkage":
            # sympy is slow to load, and only linkages need it.
            from grader.workflows.analyze.equations import linkage_report

            tables, exact = linkage_report(machine)
        elif machine.spec.kind == "gear-train":
            tables, exact = gear_train_report(machine)
        else:
            tables, exact = list(LAYOUTS[machine.spec.kind](machine)), {}
    return Report(machine, [table for table in tables if table.rows], exact)


def _plain(machine: Machine, output: str) -> Any:
    """None if it does not exist."""
    try:
        value = machine[output]
    except ShapeError:
        return None
    return (value + 0.0).tolist() if np.isfinite(value).all() else None
