"""The springs and dampers of a linkage's figure."""

import cmath
from collections.abc import Mapping

from grader.drawing.canvas import along, unit
from grader.drawing.parts import Sort
from grader.drawing.springs import coil_line, dashpot_lines, torsion_dashpot, torsion_spring
from grader.drawing.surface import Pen
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView
from grader.machines.linkage.solver.model import GROUND, Plane, Turn

# Sizes in mm.
_SIDE_BY_SIDE = 5.0
_FORK = 3.0
_HALF_A_WALL = 3.0
_BEHIND_THE_PIN = 1.2

Lines = list[list[complex]]


class Springs:
    """Draws each spring and damper. Those between the same two points stand side by side."""

    def __init__(self, pose: Pose, view: LinkageView) -> None:
        self.pose, self.view, self.canvas, self.mm = pose, view, view.canvas, view.canvas.mm
        self._straight = {
            name: own.ends for name, own in pose.springs.items() if not isinstance(own.ends, Turn)
        }

    def pulls(self, point: str) -> list[complex]:
        """The direction of each spring or damper that ends at a point."""
        places = self.pose.points
        others = [end for ends in self._straight.values() if point in ends for end in ends if end != point]
        return [unit(places[end] - places[point]) for end in others]

    def draw(self) -> None:
        """Draw them all, without labels."""
        for name in self._straight:
            with self.view.sheet.part(Sort.BODY):
                for line in self._lines(name, self.pose.points):
                    self.canvas.line(*line)
        for link in self.pose.graph.links:
            self.wound_on(link)

    def name(self) -> None:
        """Label those that the figure names."""
        for name, (ends, is_damper) in self.pose.springs.items():
            runs = self.pose.given_label(name)
            if isinstance(ends, Turn):
                centre, bearing = self._pivot(ends)
                turns, reach = (
                    ((-0.5, -0.35, -0.7), 8.3) if is_damper else ((-1.9, -4.4, -3.1, -1, -5.3), 3.4)
                )
                self.canvas.label(
                    runs, *(centre + cmath.rect(reach * self.mm, bearing + turn) for turn in turns)
                )
            else:
                start, end, aside = self._ends(name, self.pose.points)
                middle = (
                    [(start + end) / 2]
                    if is_damper
                    else along(0.7 * start + 0.3 * end, 0.3 * start + 0.7 * end)
                )
                self.canvas.label(runs, *middle, toward=aside, clear_mm=1.7)

    def _ends(self, name: str, points: Mapping[str, complex]) -> tuple[complex, complex, complex]:
        """Where its own symbol starts and ends, and how far that is to one side."""
        group = [other for other, ends in self._straight.items() if set(ends) == set(self._straight[name])]
        start, end = (points[point] for point in self._straight[group[0]])
        if len(group) == 1:
            return start, end, 0j
        ahead = unit(end - start) * self.mm
        aside = 1j * ahead * _SIDE_BY_SIDE * (group.index(name) - (len(group) - 1) / 2)
        return start + _FORK * ahead + aside, end - _FORK * ahead + aside, aside

    def _lines(self, name: str, points: Mapping[str, complex]) -> Lines:
        start, end, aside = self._ends(name, points)
        if self.pose.springs[name].is_damper:
            lines = dashpot_lines(start, end, self.mm)
        else:
            # It keeps the coils that it has in the stated position.
            stated = coil_line(*self._ends(name, self.pose.points)[:2], self.mm)
            lines = [coil_line(start, end, self.mm, coils=(len(stated) - 4) // 2)]
        if aside:
            fork = unit(end - start) * _FORK * self.mm
            lines += [[start, start - aside, start - aside - fork], [end, end - aside, end - aside + fork]]
        return lines

    def stretch(self, paths: Mapping[str, Plane], seconds: float) -> None:
        """Draw the straight ones following their ends along these paths."""
        for name, ends in self._straight.items():
            places = [
                dict(zip(ends, pair, strict=True))
                for pair in zip(*(paths[end].tolist() for end in ends), strict=True)
            ]
            frames = [[[*map(self.canvas.on_paper, line)] for line in self._lines(name, at)] for at in places]
            self.view.sheet.changing(frames, Pen.SOLID, seconds)

    def wound_on(self, link: str) -> None:
        """Draw the torsion springs and dampers of a link."""
        for ends, is_damper in self.pose.springs.values():
            if isinstance(ends, Turn) and ends.link == link:
                (torsion_dashpot if is_damper else torsion_spring)(self.canvas, *self._pivot(ends))

    def _pivot(self, turn: Turn) -> tuple[complex, float]:
        """The pin that two links share, and the bearing of the first from there."""
        own, other = (self.pose.graph.links[link] for link in turn)
        centre = self.pose.points[next((point for point in own if point in other), own[0])]
        tip = max(self.pose.points_of(turn.link), key=lambda place: abs(place - centre))
        return centre, cmath.phase(tip - centre) if tip != centre else self.pose.angles[turn.link]

    def anchor(self) -> list[complex]:
        """Draw a wall behind each fixed end that is not a pivot. Gives places for the ground's number."""
        pose, anchors = self.pose, []
        for point in pose.graph.links[GROUND]:
            if self.pulls(point) and len(pose.graph.links_at(point)) == 1:
                pull = sum(self.pulls(point))
                ahead = max((1j, -1j, 1 + 0j, -1 + 0j), key=lambda way: (pull / way).real) * self.mm
                foot = pose.points[point] - _BEHIND_THE_PIN * ahead
                ends = [foot + side * _HALF_A_WALL * ahead for side in (1j, -1j)]
                self.canvas.ground(*ends)
                anchors += [end - ahead for end in ends]
        return anchors
