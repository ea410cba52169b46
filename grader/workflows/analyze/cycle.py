"""Plots of a linkage's motion against its driver, over the whole cycle."""

import math
from collections.abc import Iterator

import numpy as np

from grader.drawing.plot import Series, plot
from grader.machines.linkage.outputs import Outputs, motion_outputs
from grader.machines.linkage.solver.cycle import sweep
from grader.machines.linkage.solver.model import GROUND, Turn
from grader.notation.numeric import Array
from grader.render.blocks import Block, figure, heading, paragraph, side_by_side
from grader.workflows.analyze.linkage import OF_A_LINK, OF_A_POINT, OF_A_SLIDE
from grader.workflows.analyze.machine import Machine
from grader.workflows.analyze.tables import LENGTH, headed, unit_of

_POSITIONS = 180


def cycle_blocks(machine: Machine) -> Iterator[Block]:
    linkage, graph = machine.solved.model.linkage, machine.solved.model.graph
    if not linkage.drivers:
        return
    cycle = _Cycle(machine)
    yield heading(2, ["Over the cycle"])
    yield paragraph([cycle.explanation])
    turning = [link for link in graph.moving_links if cycle.varies(f"{link}.angle")]
    carried = [point for link in machine.spec.links.values() for point in link.carries]
    tracers = [
        point for point in carried if len(graph.links_at(point)) == 1 and point not in graph.links[GROUND]
    ]
    for what, parts, quantities in (
        ("Link", turning, OF_A_LINK),
        ("Slide", graph.pairs, OF_A_SLIDE),
        ("Point", tracers, OF_A_POINT),
    ):
        for part in parts:
            if Turn(part) != cycle.coordinate or len(turning) == 1:
                number = f" ({graph.angle_row[part] + 1})" if part in turning else ""
                yield heading(3, [f"{what} {part}{number}"])
                yield side_by_side([cycle.plot(part, name, unit) for name, unit in quantities.items()])
    if linkage.loads or linkage.masses:
        yield heading(3, [f"Driver {cycle.driver}, with the loads unchanged"])
        yield cycle.plot(cycle.driver, "effort", "N*m" if isinstance(cycle.coordinate, Turn) else "N")


class _Cycle:
    def __init__(self, machine: Machine) -> None:
        self.machine, motion = machine, machine.solved.model
        self.driver, driver = next(iter(motion.linkage.drivers.items()))
        self.coordinate = driver.coordinate
        frames, self.turns_fully = sweep(motion, 0, _POSITIONS)
        self.outputs = Outputs(motion_outputs(frames))
        turns = isinstance(self.coordinate, Turn)
        unit = unit_of(machine, "deg" if turns else LENGTH)
        self.label = headed(f"{'angle' if turns else 'distance'} of {self.driver}", unit)
        self.x = frames.coordinate(self.coordinate).value / unit.factor
        self.now = float(motion.coordinate(self.coordinate).value[0]) / unit.factor
        self.order = np.arange(_POSITIONS)
        if self.turns_fully:
            # From 0° to 360°, with a position beyond each end so that the curves reach them.
            self.now, order = self.now % 360, np.argsort(self.x % 360)
            self.order = np.concatenate([order[-1:], order, order[:1]])
            self.x = self.x[self.order] % 360 + 360 * np.array([-1, *[0] * _POSITIONS, 1])

    @property
    def explanation(self) -> str:
        text = f"At every position, {self.driver} has the speed and acceleration that the file gives it. "
        if len(self.machine.spec.drivers) > 1:
            text += "The other drivers stay at their positions, with their own speeds and accelerations. "
        if not self.turns_fully:
            text += "Its range is limited, and curves that run away near the ends are cut short. "
        return text + "The dots mark the position given."

    def varies(self, output: str) -> bool:
        angles = self.outputs[output]
        return bool(np.ptp(np.unwrap(angles[np.isfinite(angles)])) > 1e-9)

    def _unbroken(self, angles: Array, now: Array) -> tuple[Array, Array]:
        """The angles without jumps of a turn, and the present one on their curve."""
        known, angles = np.isfinite(angles), angles.copy()
        angles[known] = np.unwrap(angles[known])
        nearest = angles[known][np.abs(self.x[known] - self.now).argmin()]
        gap = math.tau * np.round((nearest - now) / math.tau)
        revolves = np.ptp(angles[known]) > 0.99 * math.tau
        return (angles, now + gap) if revolves else (angles - gap, now)

    def plot(self, part: str, quantity: str, unit_text: str) -> Block:
        unit, output = unit_of(self.machine, unit_text), f"{part}.{quantity}"
        values, now = self.outputs[output][..., self.order], self.machine[output]
        if quantity == "angle":
            values, now = self._unbroken(values, now)
        curves = [
            Series(curve / unit.factor, float(at) / unit.factor)
            for curve, at in zip(np.atleast_2d(values), np.atleast_1d(now), strict=True)
        ]
        title = headed(quantity, unit) + (": x solid, y dashed" if len(curves) > 1 else "")
        alt = f"{part}: {title}, against the {self.label}"
        bounded = self.turns_fully or quantity in ("angle", "distance", "position")
        span = (0.0, 360.0) if self.turns_fully else None
        drawing = plot(self.x, curves, self.now, (self.label, title), alt, span, runs_away=not bounded)
        return figure(drawing, [], alt)
