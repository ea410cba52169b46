"""The axes, dimensions, angles and arrows of a linkage's figure. Each goes where there is most room."""

import cmath
import math
from collections.abc import Mapping
from itertools import combinations

from grader.drawing.canvas import along, point, unit
from grader.drawing.labels import extent
from grader.drawing.parts import Sort
from grader.drawing.surface import Pen
from grader.files.fields import Wording
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView
from grader.machines.linkage.figure_spec import AngleMark, ArrowMark, Corner, DimensionMark, RotationMark
from grader.machines.linkage.solver.model import GROUND

# Sizes in mm.
_AXES = (15.0, 19.0, 23.0, 27.0, 11.0, 34.0)
_PAST_A_GUIDE = (12.0, 16.0, 20.0)
_ARROW = 11.0
_HALF_A_TURNING_ARROW = 4.2
_PAST_A_SUPPORT = 6.0
# Where an angle's label may stand, as shares of its arc, best first.
_ALONG_AN_ARC = (0.5, 0.38, 0.62, 0.25, 0.75, 0.13, 0.87)

_Arc = tuple[float, float]  # a radius in mm, and the bearing of its middle


class Marks:
    """Draws what a figure's author asked to have marked on a linkage."""

    def __init__(self, pose: Pose, view: LinkageView, feet: Mapping[complex, complex]) -> None:
        self.pose, self.view, self.canvas, self.mm = pose, view, view.canvas, view.canvas.mm
        self.feet = feet

    def draw(self) -> None:
        """Draw every mark, the least movable first."""
        figure = self.pose.figure
        for line in figure.lines:
            ends = [self.pose.place(end) for end in line.between]
            self.canvas.line(*ends, pen=Pen.THIN)
            self.canvas.label(self.pose.scene.label(line.label), *along(*ends))
        for arrow in figure.arrows:
            self._arrow(arrow)
        for angle in figure.angles:
            self._angle(angle)
        for corner in figure.corners:
            self._corner(corner)
        if figure.axes:
            self._axes(self.pose.place(figure.axes))
        for dimension in figure.dimensions:
            self._dimension(dimension)
        for rotation in figure.rotations:
            self._rotation(rotation)

    def _axes(self, origin: complex) -> None:
        for name, direction in ("x", 1), ("y", 1j):
            guided = self._guided_length(origin, direction)
            lengths = (
                [guided + extra for extra in _PAST_A_GUIDE]
                if guided > 0
                else self._free_lengths(origin, direction)
            )
            tips = {length: origin + direction * length * self.mm for length in lengths}
            ends = {
                length: [[tip - direction * self.mm, tip + 3 * direction * self.mm]]
                for length, tip in tips.items()
            }
            length, start = (
                self.view.clearest(list(ends), ends.__getitem__),
                self._past_support(origin, direction),
            )
            self.canvas.axes(start, length - abs(start - origin) / self.mm, name, [direction])
            self.view.reserve(tips[length] + 2 * direction * self.mm)

    def _free_lengths(self, origin: complex, direction: complex) -> list[float]:
        """The lengths, in mm, at which an axis and its letter stop short of any other support on it."""
        pivots = [(pivot - origin) / direction / self.mm for pivot in self.feet]
        room = min((at.real for at in pivots if at.real > 1 and abs(at.imag) < 1), default=math.inf) - 13
        return [length for length in _AXES if length < room] or [9.0]

    def _past_support(self, place: complex, direction: complex) -> complex:
        """Where a thin line from a place starts, so that it does not run through the support there."""
        for pivot, down in self.feet.items():
            if abs(pivot - place) < 0.1 * self.mm and abs(down - direction) < 0.1:
                return place + _PAST_A_SUPPORT * direction * self.mm
        return place

    def _guided_length(self, origin: complex, direction: complex) -> float:
        """How far out, in mm, a slider runs on this axis. An axis that ended sooner would be lost in its guide."""
        for arrow in self.pose.figure.arrows:
            ends = self.pose.place(arrow.at) - origin, point(self.pose.scene.value(arrow.direction))
            if not arrow.beside and all(abs((unit(end) / direction).imag) < 1e-6 for end in ends):
                return 0  # the far end is the arrow's, and their labels would be confused
        places = [
            (track.at(track.last) - origin) / direction / self.mm
            for track in self.pose.tracks.values()
            if track.guide == GROUND
            and track.link in self.pose.shown_links
            and abs((track.axis / direction).imag) < 1e-6
        ]
        return max((place.real for place in places if abs(place.imag) < 1), default=0)

    def _arrow(self, arrow: ArrowMark) -> None:
        """It pulls from the point, or pushes on it if that side is clearer."""
        at, ahead = self.pose.place(arrow.at), unit(point(self.pose.scene.value(arrow.direction))) * self.mm
        pulling, pushing = (at + ahead, at + (1 + _ARROW) * ahead), (at - (1 + _ARROW) * ahead, at - ahead)
        choices = [pulling] if arrow.outward else [pulling, pushing]
        if arrow.inward:
            choices = [pushing]
        if arrow.beside:
            choices = [(at + ahead * (side - 4.5), at + ahead * (side + 4.5)) for side in (6.5j, -6.5j)]
        tail, tip = self.view.clearest(choices, lambda line: [line], reluctance=1.5)
        self.canvas.arrow(tail, tip, pen=Pen.HEAVY if self._on_a_bar(tail, tip) else Pen.THICK)
        if arrow.beside:
            self.canvas.label(
                self.pose.scene.label(arrow.label), *along(tail, tip), toward=tail + tip - 2 * at
            )
            return
        far = max(tail, tip, key=lambda end: abs(end - at))
        self.canvas.label(self.pose.scene.label(arrow.label), far, toward=far - at)

    def _on_a_bar(self, *ends: complex) -> bool:
        """An arrow drawn over a bar shows only if it is the heavier."""
        return any(
            all(abs(end - first) + abs(end - last) - abs(last - first) < 0.01 * self.mm for end in ends)
            for link in self.pose.shown_links
            for first, last in combinations(self.pose.points_of(link), 2)
        )

    def _angle(self, angle: AngleMark) -> None:
        pose = self.pose
        vertex = pose.points[angle.at or pose.graph.links.get(angle.link, [pose.graph.bases[angle.link]])[0]]
        start = pose.angles[angle.relative_to]
        sweep = math.remainder(pose.angles[angle.link] - start, math.tau)
        if not angle.signed and sweep < -1e-9:
            sweep += math.tau
        self._arc(vertex, start, sweep, angle.label, has_head=True)

    def _corner(self, corner: Corner) -> None:
        first, vertex, last = map(self.pose.place, corner.between)
        start = cmath.phase(first - vertex)
        sweep = math.remainder(cmath.phase(last - vertex) - start, math.tau)
        self._arc(vertex, start, sweep, corner.label, has_head=False)

    def _arc(self, vertex: complex, start: float, sweep: float, label: Wording, *, has_head: bool) -> None:
        # A narrow angle is marked far out, where its label fits between its sides.
        least = min(max(7.5, 5 / max(abs(sweep), 0.1)), 14)
        # A wide one stays close, or it would sweep over half the linkage.
        farther = [least + 4, least + 7] if abs(sweep) < 0.75 * math.pi else []
        radius = self.view.clearest(
            [least, least + 2, least - 2, *farther],
            lambda radius: [self._bend(vertex, radius, start, sweep)],
            reluctance=0.3 + 0.25 * abs(sweep),
        )
        for side in start, start + sweep:
            self.canvas.line(*(vertex + cmath.rect(r * self.mm, side) for r in (1, radius + 2)), pen=Pen.THIN)
        bearings = [cmath.rect(self.mm, start + share * sweep) for share in _ALONG_AN_ARC]
        out = self.view.clearest(bearings, lambda out: [self.view.ring(vertex + (radius + 2.5) * out, 1.2)])
        if has_head:
            self.canvas.angle(vertex, start, start + sweep, [], radius)
        else:
            with self.view.sheet.part(Sort.ARROW):
                self.canvas.line(*self._bend(vertex, radius, start, sweep, 24), pen=Pen.THIN)
        others = (vertex + radius * other for other in bearings if other != out)
        self.canvas.label(self.pose.scene.label(label), vertex + radius * out, *others, toward=out)
        self.view.reserve(vertex + (radius + 2.5) * out)

    def _bend(
        self, centre: complex, radius_mm: float, start: float, sweep: float, steps: int = 8
    ) -> list[complex]:
        return [
            centre + cmath.rect(radius_mm * self.mm, start + sweep * step / steps)
            for step in range(steps + 1)
        ]

    def _dimension(self, dimension: DimensionMark) -> None:
        start, end = measured = [self.pose.place(end) for end in dimension.between]
        ahead = {"x": 1 + 0j, "y": 1j, None: unit(end - start) or 1 + 0j}[dimension.along]
        span, runs = (end - start) / ahead, self.pose.scene.label(dimension.label)
        across = [((place - start) / ahead).imag / self.mm for place in self.pose.outline]
        ends = (0, span.imag / self.mm)
        offsets = [min(ends) - gap for gap in (6, 9.5, 13, 17)] + [
            max(ends) + gap for gap in (6, 9.5, 13, 17)
        ]
        offsets += [min(across) - 10, max(across) + 10]
        offsets.sort(key=lambda offset: abs(offset) + abs(offset - ends[1]))
        depth = abs(extent(runs).real * ahead.imag) + abs(extent(runs).imag * ahead.real)

        def lines(offset: float) -> list[list[complex]]:
            first = start + 1j * ahead * offset * self.mm
            middle = first + ahead * span.real / 2
            label = middle + 1j * ahead * math.copysign(depth + 1, offset) * self.mm
            last = first + ahead * span.real
            # Extension lines may cross a bar, but across a disc they look like part of it.
            extensions = [
                [foot, foot + 0.6 * (end - foot)] for foot, end in zip((first, last), measured, strict=True)
            ]
            return [[first, last], [middle, label], *(extensions if self.pose.discs else ())]

        offset = self.view.clearest(offsets, lines, reluctance=0.5)
        outwards = 1j * ahead * math.copysign(1, offset)
        first, last = self._past_support(start, outwards), self._past_support(end, outwards)
        self.canvas.dimension(first, last, runs, offset - ((first - start) / ahead).imag / self.mm, ahead)

    def _rotation(self, rotation: RotationMark) -> None:
        centre, across, around = self._places_for(rotation)

        def lines(choice: _Arc) -> list[list[complex]]:
            radius, middle = choice
            half = _HALF_A_TURNING_ARROW / radius
            if choice in across:
                clear = 2.5 / radius
                return [self._bend(centre, radius, middle + s * clear, s * (half - clear)) for s in (1, -1)]
            label = [centre + cmath.rect((radius + out) * self.mm, middle) for out in (2, 4.5)]
            return [self._bend(centre, radius, middle - half, 2 * half), label]

        radius, middle = self.view.clearest(across + around, lines, reluctance=0.3)
        if sense := float(self.pose.scene.value(rotation.sense)):
            half = math.copysign(_HALF_A_TURNING_ARROW / radius, sense)
            path = self._bend(centre, radius, middle - half, 2 * half)
            self.canvas.arrow(*path)
            # Across a link, the middle of the arrow is the link's, so the label stands at an end.
            stations = (8, 0, 7, 1) if (radius, middle) in across else (4, 6, 2, 8, 0)
            toward = path[8] - path[7] if (radius, middle) in across else path[4] - centre
            self.canvas.label(
                self.pose.scene.label(rotation.label), *(path[n] for n in stations), toward=toward
            )
            self.view.reserve(path[stations[0]] + 2.5 * unit(toward) * self.mm)

    def _places_for(self, rotation: RotationMark) -> tuple[complex, list[_Arc], list[_Arc]]:
        """The centre of a curved arrow, and the arcs that it may take: across its link, and round about."""
        pose, link = self.pose, rotation.link
        pivots = [name for name in pose.graph.links[link] if name in pose.graph.links[GROUND]]
        if link in pose.discs and not rotation.at:
            centre, rim = pose.discs[link]
            if pivots and (inside := self._inside_eccentric(pose.points[pivots[0]], centre, rim)):
                return pose.points[pivots[0]], [], inside
            # The middle of a disc is taken by its pivot, its angle and the axes.
            return centre, [], [(rim / self.mm + 3, (turn + 1.5) * math.tau / 12) for turn in range(12)]
        places = pose.points_of(link)
        centre = pose.points[rotation.at or pivots[0]] if rotation.at or pivots else sum(places) / len(places)
        tip = max(places, key=lambda place: abs(place - centre))
        bearing = cmath.phase(tip - centre) if tip != centre else pose.angles[link]
        around = [(radius, bearing + turn * math.tau / 8) for radius in (6.0, 9.0, 12.0) for turn in range(8)]
        if down := self.feet.get(centre):  # behind the support, it would seem to be another link's
            around = [arc for arc in around if (cmath.rect(1, arc[1]) / down).real < 0.5]
        reach = self._reach_mm(link, centre, tip)
        # Across its own link it cannot be taken for another's, so those places come first.
        return (
            centre,
            [(radius, bearing) for radius in (15, 18, 12, 21, 25, 10, 7) if radius < reach - 3],
            around,
        )

    def _inside_eccentric(self, pivot: complex, centre: complex, rim: float) -> list[_Arc]:
        """The arcs round the pivot of an eccentric that leave room for a label inside its rim."""
        if abs(centre - pivot) < self.mm:
            return []
        bearing = cmath.phase(centre - pivot)
        arcs = [(radius, bearing + turn) for radius in (15, 18, 13, 21) for turn in (0, 0.5, -0.5, 1, -1)]
        return [
            (radius, middle)
            for radius, middle in arcs
            if abs(pivot + cmath.rect((radius + 5) * self.mm, middle) - centre) < rim
        ]

    def _reach_mm(self, link: str, centre: complex, tip: complex) -> float:
        if link in self.pose.figure.slabs:
            return 0
        slots = [track.at(track.first) for track in self.pose.tracks.values() if track.guide == link]
        return max(abs(at - centre) for at in (tip, *slots)) / self.mm
