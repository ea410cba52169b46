"""Everything that the solver finds about a machine: as tables for people, and in SI for programs."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from grader.machines.analysis import Analysis, ResultTable
from grader.machines.registry import kind_named
from grader.messages.language import Language
from grader.notation.numeric import ShapeError
from grader.workflows.analyze.solve_file import blamed, solve_file


@dataclass(frozen=True)
class MachineReport:
    """One solved machine, and what its kind says of it."""

    analysis: Analysis[Any, Any]
    tables: list[ResultTable]
    exact: Mapping[str, Any]
    """Results that are not numbers, such as equations and fractions."""

    def as_json(self) -> dict[str, Any]:
        """What `--json` prints. Only the words of its notes depend on the language."""
        analysis = self.analysis
        outputs = {name: _plain(analysis, name) for name in analysis.solved.outputs}
        notes = [note.say(analysis.scene.language) for note in analysis.notes]
        return {"kind": analysis.spec.kind, "outputs": outputs, **self.exact, "notes": notes}


def analyze(path: Path, language: Language) -> list[MachineReport]:
    """A report on each machine of a file."""
    return [_report(analysis) for analysis in solve_file(path, language)]


def _report(analysis: Analysis[Any, Any]) -> MachineReport:
    reporter = kind_named(analysis.spec.kind).reporter()
    with blamed(analysis.source, analysis.spec, analysis.scene.values):
        exact = reporter.exact(analysis) if reporter.exact else {}
        return MachineReport(analysis, [table for table in reporter.tables(analysis) if table.rows], exact)


def _plain(analysis: Analysis[Any, Any], output: str) -> Any:
    """An output as a number or lists of them, or None if it does not exist."""
    try:
        value = analysis[output]
    except ShapeError:
        return None
    return (value + 0.0).tolist() if np.isfinite(value).all() else None
