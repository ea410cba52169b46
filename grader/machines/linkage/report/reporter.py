"""The parts of a linkage's report, put together."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grader.machines.analysis import ResultTable
from grader.machines.kind import Reporter
from grader.machines.linkage.report.cycle import cycle_charts
from grader.machines.linkage.report.equations import equation_tables, equations_as_text, inertia_tables
from grader.machines.linkage.report.tables import LinkageAnalysis, motion_tables
from grader.messages.message import Message


def _tables(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    yield from motion_tables(analysis)
    yield from equation_tables(analysis)
    yield from inertia_tables(analysis)


def _usual_marks(analysis: LinkageAnalysis) -> dict[str, Any]:
    """An arrow on each link that a driver turns."""
    solved = analysis.solved.model.linkage.drivers
    rotations = [
        {"link": driver.link, "sense": str(np.sign(solved[name].speed[0])), "label": "$ω$"}
        for name, driver in analysis.spec.drivers.items()
        if driver.link and solved[name].speed[0]
    ]
    return {"rotations": rotations}


REPORTER = Reporter(
    title=Message("kind", "Linkage"),
    tables=_tables,
    usual_marks=_usual_marks,
    near_singular=Message(
        "near-singular",
        "the linkage is close to a singular position, so small changes move the results a lot.",
    ),
    exact=lambda analysis: {"equations": equations_as_text(analysis)},
    charts=cycle_charts,
)
