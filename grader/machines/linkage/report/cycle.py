"""Plots of a linkage's motion against its driver, over the whole cycle."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from grader.drawing.plot import Plot, round_ticks, ruler
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Pen, Surface
from grader.machines.analysis import ChartRow, Charts
from grader.machines.linkage.contact_outputs import contact_outputs
from grader.machines.linkage.dynamics_outputs import dynamics_outputs
from grader.machines.linkage.outputs import Outputs, motion_outputs
from grader.machines.linkage.report.dynamics import OF_A_SPRING, driver_readouts
from grader.machines.linkage.report.tables import OF_A_LINK, OF_A_POINT, OF_A_SLIDE, LinkageAnalysis
from grader.machines.linkage.solver.cycle import sweep
from grader.machines.linkage.solver.dynamics import accelerated
from grader.machines.linkage.solver.model import GROUND, Turn
from grader.machines.tables import ANGLE, DISTANCE, LENGTH, POSITION, Readout, headed, unit_of
from grader.messages.message import Message, joined
from grader.notation.numeric import Array

_POSITIONS = 180
_FRAME, _CORNER, _AREA = (110.0, 60.0), 30 + 13j, 52 + 36j
# The share of the positions, at each end of a limited range, that does not count towards the scale of a rate.
_ENDS = 0.04

_LINK = Message("chart", "Link {link} ({number})")
_SLIDE = Message("chart", "Slide {slide}")
_POINT = Message("chart", "Point {point}")
_DRIVER = Message("chart", "Driver {driver}, with the loads unchanged")
_CONTACT = Message("chart", "Centre of the wheel at {contact}")
_SPRING = Message("chart", "Spring or damper {name}")
_REDUCED = Message("chart", "The linkage reduced to {driver}")
_EFFORT = Message("output", "effort")
_OF_ANGLE = Message("chart-axis", "angle of {driver}")
_OF_DISTANCE = Message("chart-axis", "distance of {driver}")
_COMPONENTS = Message("chart-axis", "{title}: x solid, y dashed")
_ALT = Message("chart", "{part}: {title}, against the {across}")


def cycle_charts(analysis: LinkageAnalysis) -> Charts | None:
    """A row of plots for each part whose motion is not plain to see. There are none without a driver."""
    if not analysis.solved.model.linkage.drivers:
        return None
    cycle = _Cycle(analysis)
    return Charts(Message("chart", "Over the cycle"), cycle.explanation(), list(cycle.rows()))


class _Cycle:
    """The linkage at many positions of its first driver."""

    def __init__(self, analysis: LinkageAnalysis) -> None:
        self.analysis, motion = analysis, analysis.solved.model
        self.driver, driver = next(iter(motion.linkage.drivers.items()))
        self.coordinate = driver.coordinate
        frames, self.turns_fully = sweep(motion, 0, _POSITIONS)
        frames = accelerated(frames)
        self.outputs = Outputs(motion_outputs(frames) | contact_outputs(frames) | dynamics_outputs(frames))
        # A wheel or a wound spring is not the same after a turn, so its plots start from the position given.
        winds = any(isinstance(spring.ends, Turn) for spring in motion.linkage.springs.values())
        self.wraps = self.turns_fully and not (motion.linkage.contacts or winds)
        self.turns = isinstance(self.coordinate, Turn)
        unit = unit_of(analysis, "deg" if self.turns else LENGTH)
        self.label = headed((_OF_ANGLE if self.turns else _OF_DISTANCE).fill(driver=self.driver), unit)
        self.x = frames.coordinate(self.coordinate).value / unit.factor
        self.now = float(motion.coordinate(self.coordinate).value[0]) / unit.factor
        self.order = np.arange(len(self.x))
        if self.wraps:
            # From 0° to 360°, with a position beyond each end so that the curves reach them.
            self.now, order = self.now % 360, np.argsort(self.x % 360)
            self.order = np.concatenate([order[-1:], order, order[:1]])
            self.x = self.x[self.order] % 360 + 360 * np.array([-1, *[0] * _POSITIONS, 1])

    def explanation(self) -> Message:
        sentences = [
            Message(
                "cycle",
                "At every position, {driver} has the speed and acceleration that the file gives it.",
                driver=self.driver,
            )
        ]
        if self.analysis.spec.drivers[self.driver].effort:
            given = Message(
                "cycle", "At every position, {driver} has the speed and effort that the file gives it."
            )
            sentences = [given.fill(driver=self.driver)]
        if len(self.analysis.spec.drivers) > 1:
            sentences.append(
                Message(
                    "cycle",
                    "The other drivers stay at their positions, with their own speeds and accelerations.",
                )
            )
        if not self.turns_fully:
            sentences.append(
                Message(
                    "cycle", "Its range is limited, and curves that run away near the ends are cut short."
                )
            )
        return joined([*sentences, Message("cycle", "The dots mark the position given.")])

    def rows(self) -> Iterator[ChartRow]:
        linkage, graph = self.analysis.solved.model.linkage, self.analysis.solved.model.graph
        turning = [link for link in graph.moving_links if self._varies(f"{link}.angle")]
        for link in turning:
            if Turn(link) != self.coordinate or len(turning) == 1:
                yield self._row(_LINK.fill(link=link, number=graph.angle_row[link] + 1), link, OF_A_LINK)
        for slide in graph.pairs:
            yield self._row(_SLIDE.fill(slide=slide), slide, OF_A_SLIDE)
        for name, pair in graph.rolling.items():
            yield self._row(_CONTACT.fill(contact=name), name, OF_A_LINK if pair.on_centre else OF_A_SLIDE)
        for point in self._tracers():
            yield self._row(_POINT.fill(point=point), point, OF_A_POINT)
        if linkage.is_loaded:
            yield from self._dynamics()

    def _dynamics(self) -> Iterator[ChartRow]:
        linkage, of_driver = self.analysis.solved.model.linkage, driver_readouts(turns=self.turns)
        for name in linkage.springs:
            own = [
                each
                for each in OF_A_SPRING
                if f"{name}.{each.name}" in self.analysis and each.name != "length"
            ]
            yield self._row(_SPRING.fill(name=name), name, own)
        effort = Readout("effort", _EFFORT, "N*m" if self.turns else "N")
        found = of_driver["acceleration"] if self.analysis.spec.drivers[self.driver].effort else effort
        yield self._row(_DRIVER.fill(driver=self.driver), self.driver, [found])
        if linkage.masses and len(linkage.drivers) == 1:
            terms = [
                of_driver[name] for name in ("reduced_inertia", "reduced_inertia_slope", "reduced_force")
            ]
            yield self._row(_REDUCED.fill(driver=self.driver), self.driver, terms)

    def _tracers(self) -> list[str]:
        """The carried points that are not pins."""
        graph = self.analysis.solved.model.graph
        carried = [point for link in self.analysis.spec.links.values() for point in link.carries]
        return [
            point for point in carried if len(graph.links_at(point)) == 1 and point not in graph.links[GROUND]
        ]

    def _varies(self, output: str) -> bool:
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

    def _row(self, heading: Message, part: str, outputs: Iterable[Readout]) -> ChartRow:
        return ChartRow(heading, [self._plot(part, output) for output in outputs])

    def _plot(self, part: str, output: Readout) -> tuple[Message, Drawing]:
        """One curve for a number, and two for a vector."""
        unit, name = unit_of(self.analysis, output.unit), f"{part}.{output.name}"
        values, now = self.outputs[name][..., self.order], self.analysis[name]
        if output is ANGLE:
            values, now = self._unbroken(values, now)
        curves, marked = np.atleast_2d(values) / unit.factor, np.atleast_1d(now) / unit.factor
        title = headed(output.label, unit)
        if len(curves) > 1:
            title = _COMPONENTS.fill(title=title)
        bounded = self.turns_fully or output in (ANGLE, DISTANCE, POSITION)
        skip = 0 if bounded else int(_ENDS * len(self.x))
        heights = round_ticks(np.append(curves[:, skip : len(self.x) - skip], marked))
        places = [0, 90, 180, 270, 360] if self.wraps else round_ticks(np.append(self.x, self.now))

        language, paper = self.analysis.scene.language, Surface(*_FRAME)
        across = ruler(places, language, title=[Run(self.label.say(language))])
        plot = Plot(paper, _CORNER, _AREA, across, ruler(heights, language, title=[Run(title.say(language))]))
        plot.axes()
        for curve, height, pen in zip(curves, marked, (Pen.THICK, Pen.DASHED), strict=False):
            plot.curve(self.x, curve, pen)
            plot.dot(self.now, height)
        alt = _ALT.fill(part=part, title=title, across=self.label)
        return alt, paper.drawing(alt.say(language))
