"""Every limit position and dead point of a linkage with one driver, with the pose of all its links there."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from grader.machines.analysis import Printable, ResultTable
from grader.machines.linkage.outputs import part_in
from grader.machines.linkage.report.tables import LinkageAnalysis
from grader.machines.linkage.solver.chain import mix
from grader.machines.linkage.solver.cycle import Cycle, cycle_of
from grader.machines.linkage.solver.model import Coordinate, Real, Turn
from grader.machines.linkage.solver.motion import Motion
from grader.machines.tables import LENGTH, headed, unit_of, written
from grader.messages.message import Message, joined

_EVENTS = {
    "least": Message("limit", "{part} is least"),
    "most": Message("limit", "{part} is most"),
    "turns-back": Message("limit", "{part} turns back"),
    "dead-point": Message("limit", "dead point of {part}"),
    "end": Message("limit", "end of {part}"),
}


@dataclass
class _Limit:
    """One position, and what happens there: a part's name with a key of `_EVENTS`."""

    driver: float
    state: Real
    events: list[tuple[str, str]] = field(default_factory=list)


def _limits(motion: Motion) -> list[_Limit]:
    """The positions of a batch of one, in the order of the driver."""
    if len(motion.linkage.drivers) != 1:
        return []
    cycle, limits = cycle_of(motion), list[_Limit]()
    period, scale = cycle.period[0], _scale(motion, cycle.driver)
    if cycle.turns_fully[0] and motion.linkage.contacts and not cycle.complete[0]:
        return []
    for state, event in _events(cycle):
        driver = float(motion.graph.row(cycle.driver) @ state)
        if np.isfinite(period) and cycle.turns_fully[0]:
            driver = float(cycle.as_reported(np.array([driver]))[0])
        same = next((each for each in limits if abs(each.driver - driver) < 1e-9 * scale), None)
        if same is None:
            limits.append(same := _Limit(driver, state))
        if event not in same.events:
            same.events.append(event)
    return sorted(limits, key=lambda limit: limit.driver)


def _scale(motion: Motion, coordinate: Coordinate) -> float:
    return 1.0 if isinstance(coordinate, Turn) else float(motion.posture.scale[0])


def _events(cycle: Cycle) -> list[tuple[Real, tuple[str, str]]]:
    motion, graph, events = cycle.motion, cycle.motion.graph, []
    for state in cycle.stops.states.T:
        ended = [
            name
            for name, line in motion.linkage.lines.items()
            if np.abs(np.array([line.least, line.most]) - state[graph.travel_row[name]]).min()
            < 1e-9 * motion.posture.scale[0]
        ]
        events.append(
            (state, (ended[0], "end") if ended else (next(iter(motion.linkage.drivers)), "dead-point"))
        )
    for name, coordinate in graph.coordinates().items():
        row, noise = graph.row(coordinate), 1e-9 * _scale(motion, coordinate)
        if (
            coordinate == cycle.driver
            or not np.ptp(mix(row, np.hstack([motion.state, cycle.arcs.ends.states]))) > noise
        ):
            continue
        found = cycle.extremes(coordinate)
        ends = {"least": row @ found.state_at_least[:, 0], "most": row @ found.state_at_most[:, 0]}
        for states, otherwise in (
            (cycle.turning_points(coordinate)[1].states, "turns-back"),
            (cycle.stops.states, ""),
        ):
            for state in states.T:
                if event := next(
                    (end for end, value in ends.items() if abs(row @ state - value) < noise), otherwise
                ):
                    events.append((state, (name, event)))
    return events


def limit_table(analysis: LinkageAnalysis) -> ResultTable:
    """A row for each position, with the driver and then every angle and distance that changes."""
    motion, title = analysis.solved.model, Message("table", "Limit positions and dead points")
    if not (limits := _limits(motion)):
        return ResultTable(title, (), [])
    ((name, driver),) = motion.linkage.drivers.items()
    columns = {name: (driver.coordinate, np.array([limit.driver for limit in limits]))}
    for part, coordinate in motion.graph.coordinates().items():
        values = np.concatenate([part_in(motion, limit.state[:, None], part).real for limit in limits])
        is_fixed = not (motion.graph.row(coordinate) @ motion.jacobian.freedoms.from_unknowns).any()
        if coordinate != driver.coordinate and not (is_fixed and np.ptp(values) < 1e-12):
            columns[part] = coordinate, values
    header: list[Printable] = [""]
    rows: list[list[Printable]] = [
        [joined([_EVENTS[event].fill(part=part) for part, event in limit.events], "; ")] for limit in limits
    ]
    for part, (coordinate, values) in columns.items():
        unit = unit_of(analysis, "deg" if isinstance(coordinate, Turn) else LENGTH)
        header.append(headed(joined([part]), unit))
        for row, value in zip(rows, values, strict=True):
            row.append(written(value / unit.factor, 100 * _scale(motion, coordinate) / unit.factor))
    return ResultTable(title, header, rows)


def limits_as_json(analysis: LinkageAnalysis) -> list[dict[str, Any]]:
    """The `limits` of `--json`."""
    motion = analysis.solved.model

    def plain(state: Real, part: str) -> Any:
        value = part_in(motion, state[:, None], part)[0]
        return [float(value.real), float(value.imag)] if part in motion.graph.points else float(value.real)

    parts = [*motion.graph.moving_points, *motion.graph.coordinates()]
    return [
        {
            "events": dict(limit.events),
            "driver": limit.driver,
            "pose": {part: plain(limit.state, part) for part in parts},
        }
        for limit in _limits(motion)
    ]
