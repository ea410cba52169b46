"""The wheels, gears, racks and fixed tracks of a linkage. Teeth are a symbol, of one size whatever their number."""

import cmath
import math
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from grader.drawing.canvas import unit
from grader.drawing.parts import HATCH_DEPTH, Sort
from grader.drawing.surface import Fill, Pen
from grader.machines.linkage.figure.pose import Pose, Rim, Runway
from grader.machines.linkage.figure.surface import LinkageView
from grader.machines.linkage.solver.model import GROUND

# Sizes in mm.
_PITCH = 2.4
_TOOTH = 0.5
_BACK = 2.2
_PAST_THE_WHEEL = 3.0
_HATCHED_PIECE = 2.4
_CLEAR_OF_HATCHING = 0.68
# The corners of a tooth: how far along from its middle, in pitches, and whether they are at its tip.
_FLANKS = ((-0.34, -1), (-0.16, 1), (0.16, 1), (0.34, -1))


class Wheels:
    """Draws what rolls or meshes, and what it does so on."""

    def __init__(self, pose: Pose, view: LinkageView) -> None:
        self.pose, self.view, self.canvas, self.mm = pose, view, view.canvas, view.canvas.mm

    def rims(self, link: str) -> list[complex]:
        """Draw a link's circles, and give the places where its number may go."""
        largest, *others = self.pose.rims[link]
        with self.view.sheet.part(Sort.BODY):
            for rim in largest, *others:
                if rim.is_ring:
                    self.canvas.circle(rim.centre, rim.radius + _BACK * self.mm, Pen.THICK)
                fill = Fill.NONE if rim.is_ring else Fill.WHITE
                if rim.tooth is None:
                    self.canvas.circle(rim.centre, rim.radius, Pen.THICK, fill)
                else:
                    self.canvas.polygon(*self._teeth(rim), fill=fill)
        reach = 0.7 * largest.radius if not others else (largest.radius + others[0].radius) / 2
        if largest.is_ring or largest.radius < 7 * self.mm:
            reach = largest.radius + largest.is_ring * _BACK * self.mm
        return [largest.centre + cmath.rect(reach, turn) for turn in (-0.8, -2.4, 0.8, 2.4, 1.6, 3.1, 0)]

    def _teeth(self, rim: Rim) -> list[complex]:
        count = min(max(8, round(math.tau * rim.radius / self.mm / _PITCH)), 120)
        height = min(_TOOTH * self.mm, 0.2 * rim.radius) * (-1 if rim.is_ring else 1)
        first = (rim.tooth or 0) + rim.has_gap * math.pi / count
        return [
            rim.centre + cmath.rect(rim.radius + tip * height, first + (tooth + share) * math.tau / count)
            for tooth in range(count)
            for share, tip in _FLANKS
        ]

    def show_turning(self, link: str) -> None:
        """Draw a mark on a smooth wheel, so that it is seen to turn."""
        if link in self.pose.rims and len(self.pose.graph.links[link]) == 1:
            centre, radius = self.pose.discs[link]
            self.canvas.line(centre + 0.6 * radius, centre + 0.9 * radius)

    def _runways(self, link: str) -> list[Runway]:
        return [way for way in self.pose.runways.values() if way.line.guide == link]

    def _span(self, way: Runway) -> tuple[float, float]:
        """The travels between which it is drawn: past the wheel, and as far as its link's points that lie on it."""
        line, room = way.line, way.radius + _PAST_THE_WHEEL * self.mm
        places = [(place - line.start) / line.axis for place in self.pose.points_of(line.guide)]
        on_it = [place.real for place in places if abs(place.imag) < 0.1 * self.mm]
        if line.guide != GROUND:
            on_it.append(places[0].real)
        if line.guide != GROUND and on_it and min(on_it) < line.first - 0.5 * room:
            return min(on_it), max(line.last + room, *on_it)
        return min([line.first - room, *on_it]), max([line.last + room, *on_it])

    def is_on_rack(self, link: str, place: complex) -> bool:
        """Whether a place is on the pitch line of a rack of this link."""
        lines = [way.line for way in self._runways(link) if way.is_rack]
        return any(abs(((place - line.start) / line.axis).imag) < 0.1 * self.mm for line in lines)

    def racks(self, link: str) -> list[complex]:
        """Draw a moving link's racks, and give the places where its number may go."""
        anchors = []
        for way in self._runways(link):
            if way.is_rack:
                teeth, back = self._rack_teeth(way), -way.toward_wheel * _BACK * self.mm
                first, last = map(way.line.at, self._span(way))
                self.canvas.polygon(*teeth, last + back, first + back, fill=Fill.WHITE)
                base = self.pose.points_of(link)[0]
                if not self.is_on_rack(link, base):
                    foot = way.line.at(((base - way.line.start) / way.line.axis).real)
                    self.canvas.line(base, foot, pen=Pen.THICK)
                anchors += [last + back / 2, first + back / 2, teeth[2], teeth[-3]]
        return anchors

    def _rack_teeth(self, way: Runway) -> list[complex]:
        """The outline of the teeth, with a gap where the pinion is."""
        line, (first, last) = way.line, self._span(way)
        pitch = max(_PITCH * self.mm, (last - first) / 120)
        name = next(name for name, own in self.pose.runways.items() if own is way)
        gap = ((self.pose.touches[name] - line.start) / line.axis).real
        numbers = range(math.ceil((first - gap) / pitch), math.floor((last - gap) / pitch))
        corners = [(gap + (tooth + 0.5 + share) * pitch, tip) for tooth in numbers for share, tip in _FLANKS]
        height = way.toward_wheel * _TOOTH * self.mm
        return [line.at(travel) + tip * height for travel, tip in [(first, -1), *corners, (last, -1)]]

    def fixed_tracks(self) -> None:
        """Draw the surfaces of the tracks, racks and gears that are fixed, without their hatching."""
        with self.view.sheet.part(Sort.LINE):
            for rim in self.pose.rims.get(GROUND, ()):
                if rim.tooth is None:
                    self.canvas.line(*rim.places(72))
                else:
                    self.canvas.polygon(*self._teeth(rim))
            for way in self._runways(GROUND):
                self.canvas.line(
                    *(self._rack_teeth(way) if way.is_rack else map(way.line.at, self._span(way)))
                )

    def hatch(self) -> list[complex]:
        """Hatch those surfaces and the guides of racks, clear of any body. Gives places for the ground's number."""
        anchors: list[complex] = []
        for surface in self._surfaces():
            for start, end in filter(self._clearance(), pairwise(surface)):
                self.canvas.ground(start, end)
                anchors.append((start + end) / 2 - 1j * unit(end - start) * HATCH_DEPTH * self.mm)
        return [*anchors[-1:], *anchors[:: max(1, len(anchors) // 6)]]

    def _surfaces(self) -> Iterator[list[complex]]:
        """Lines of short pieces, each with its hatching on the right."""
        for rim in self.pose.rims.get(GROUND, ()):
            depth = 0 if rim.tooth is None else (_TOOTH + 0.1) * self.mm
            root = rim._replace(radius=rim.radius + (depth if rim.is_ring else -depth))
            first, last = rim.arc or (0, math.tau)
            places = root.places(self._pieces((last - first) * root.radius))
            yield places if rim.is_ring else places[::-1]
        resting = [
            track.link
            for track in self.pose.tracks.values()
            if track.guide == GROUND and self.pose.lies_on_its_guide(track)
        ]
        for name, way in self.pose.runways.items():
            if way.line.guide == GROUND:
                yield self._straight(way, *self._span(way), way.is_rack * (_TOOTH + 0.1))
            elif way.line.guide in resting:
                reach = max(0.7 * way.radius, 5 * self.mm)
                middle = ((self.pose.touches[name] - way.line.start) / way.line.axis).real
                yield self._straight(way, middle - reach, middle + reach, _BACK + 0.3)

    def _pieces(self, length: float) -> int:
        return min(max(4, round(length / self.mm / _HATCHED_PIECE)), 120)

    def _straight(self, way: Runway, first: float, last: float, depth_mm: float) -> list[complex]:
        travels = np.linspace(first, last, self._pieces(last - first) + 1).tolist()
        places = [way.line.at(travel) - way.toward_wheel * depth_mm * self.mm for travel in travels]
        return places if (way.toward_wheel / way.line.axis).imag > 0 else places[::-1]

    def _clearance(self) -> Callable[[tuple[complex, complex]], bool]:
        """A test of whether the hatching of a piece would miss all that is drawn so far."""
        starts, ends = (np.array(inked, dtype=complex) for inked in self.view.sheet.segments)
        spans = ends - starts
        per_span = spans.conj() / np.maximum(np.abs(spans) ** 2, 1e-12)

        def is_clear(piece: tuple[complex, complex]) -> bool:
            start, end = map(self.canvas.on_paper, piece)
            middles = np.linspace(start, end, 6) - 0.5j * HATCH_DEPTH * (end - start) / abs(end - start)
            offsets = middles[:, None] - starts
            return bool(
                np.abs(offsets - (offsets * per_span).real.clip(0, 1) * spans).min(initial=9)
                > _CLEAR_OF_HATCHING
            )

        return is_clear
