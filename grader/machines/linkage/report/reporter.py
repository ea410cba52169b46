"""The parts of a linkage's report, put together."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from grader.files.yaml import Place
from grader.machines.analysis import ResultTable
from grader.machines.kind import Reporter, by_key
from grader.machines.linkage.report.cycle import cycle_charts
from grader.machines.linkage.report.equations import equation_tables, equations_as_text, inertia_tables
from grader.machines.linkage.report.tables import LinkageAnalysis, motion_tables
from grader.machines.linkage.spec import LinkageSpec
from grader.messages.message import Message

_UNITS_BY_KEY = by_key(
    **dict.fromkeys(["length", "centre_of_mass", "through", "least", "most", "distance", "near"], "mm"),
    angle="deg",
    speed="rpm",
    acceleration=("rad/s^2", "m/s^2"),
    gravity="m/s^2",
    mass="kg",
    inertia="kg*m^2",
    force="N",
    torque="N*m",
)


def _input_units(spec: LinkageSpec, place: Place) -> Sequence[str]:
    match place:
        case ("equations", *_):
            return ()
        case ("ground", _) | ("links", _, "carries", _):
            return ("mm",)
        case ("drivers", str(name), "speed") if not spec.drivers[name].link:
            return ("m/s",)
    return _UNITS_BY_KEY(spec, place)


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
    input_units=_input_units,
    tables=_tables,
    usual_marks=_usual_marks,
    near_singular=Message(
        "near-singular",
        "the linkage is close to a singular position, so small changes move the results a lot.",
    ),
    exact=lambda analysis: {"equations": equations_as_text(analysis)},
    charts=cycle_charts,
)
