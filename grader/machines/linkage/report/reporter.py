"""The parts of a linkage's report, put together."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from grader.machines.analysis import ResultTable
from grader.machines.kind import Reporter
from grader.machines.linkage.report.cycle import cycle_charts
from grader.machines.linkage.report.dynamics import dynamics_tables
from grader.machines.linkage.report.equations import equation_tables, equations_as_text, inertia_tables
from grader.machines.linkage.report.limits import limit_table, limits_as_json
from grader.machines.linkage.report.tables import LinkageAnalysis, motion_tables
from grader.messages.message import Message


def _tables(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    yield from motion_tables(analysis)
    yield limit_table(analysis)
    yield from dynamics_tables(analysis)
    yield from equation_tables(analysis)
    yield from inertia_tables(analysis)


def _usual_marks(analysis: LinkageAnalysis) -> dict[str, Any]:
    """An arrow on each link that a driver turns, and a letter on each spring and damper."""
    solved = analysis.solved.model.linkage.drivers
    rotations = [
        {"link": driver.link, "sense": str(np.sign(solved[name].speed[0])), "label": "$ω$"}
        for name, driver in analysis.spec.drivers.items()
        if driver.link in analysis.spec.links and solved[name].speed[0]
    ]
    names = {
        name: f"${letter}_{number}$" if len(parts) > 1 else f"${letter}$"
        for letter, parts in (("k", analysis.spec.springs), ("c", analysis.spec.dampers))
        for number, name in enumerate(parts, 1)
    }
    return {"rotations": rotations, "names": names}


REPORTER = Reporter(
    title=Message("kind", "Linkage"),
    tables=_tables,
    usual_marks=_usual_marks,
    near_singular=Message(
        "near-singular",
        "the linkage is close to a singular position, so small changes move the results a lot.",
    ),
    exact=lambda analysis: {"equations": equations_as_text(analysis), "limits": limits_as_json(analysis)},
    charts=cycle_charts,
)
