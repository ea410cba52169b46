"""The fixed guides of a linkage: walls, bores, sleeves and rails, with their hatching clear of the bodies."""

import math

from grader.drawing.surface import Pen
from grader.machines.linkage.figure.pose import Pose, SlideLine
from grader.machines.linkage.figure.surface import LinkageView
from grader.machines.linkage.solver.model import GROUND

# Sizes in mm.
BLOCK = 7 + 4.2j
PISTON = 4.4 + 6.4j
RAM = 15 + 4.6j
OVERHANG = 9.0
# Out from a hatched surface, the strip that no body may enter, and how far to its sides a body stays.
_HATCHED = (-0.2, 2.0)
_ELBOW_ROOM = 1.6

Span = tuple[float, float]


def crossings(pose: Pose, origin: complex, one_mm: complex, side: float) -> list[Span]:
    """Where bodies would cross the hatching of a surface, in mm along it.

    The surface runs through `origin` along `one_mm`, and is hatched on its left if `side` is positive.
    """
    found, (low, high) = [], _HATCHED
    for bar in (*pose.bars, *_overhangs(pose, abs(one_mm))):
        start, end = ((place - origin) / one_mm for place in bar)
        near, far = math.copysign(1, side) * start.imag, math.copysign(1, side) * end.imag
        if max(near, far) < low or min(near, far) > high:
            continue
        shares = [0.0, 1.0] if near == far else [(edge - near) / (far - near) for edge in (low, high)]
        places = [(start + min(max(share, 0), 1) * (end - start)).real for share in shares]
        found.append((min(places), max(places)))
    return found


def _overhangs(pose: Pose, mm: float) -> list[tuple[complex, complex]]:
    """The stretch past its block of each lever that has no stated end."""
    return [
        (track.at(track.last), track.at(track.last + OVERHANG * mm))
        for track in pose.tracks.values()
        if track.guide in pose.shown_links
        and len(pose.graph.links[track.guide]) == 1
        and not track.is_cylinder
    ]


class Guides:
    """Draws the guides that are fixed to the ground, and remembers where the ground's number may go."""

    def __init__(self, pose: Pose, view: LinkageView) -> None:
        self.pose, self.canvas, self.mm = pose, view.canvas, view.canvas.mm
        self.anchors: list[complex] = []
        self.walled_in: list[complex] = []
        """The pins of the blocks that have a wall on each side."""

    def draw(self) -> None:
        """Draw every fixed guide."""
        for track in self.pose.tracks.values():
            if (
                track.guide == GROUND
                and track.link in self.pose.shown_links
                and not self.pose.lies_on_its_guide(track)
            ):
                self._guide(track)

    def pistons(self, track: SlideLine) -> list[complex]:
        """Where the link that runs on this track is drawn as a piston."""
        points = self.pose.graph.links[track.link] if track.guide == GROUND else ()
        return [self.pose.points[name] for name in points if name in self.pose.figure.pistons]

    def sleeve(self, track: SlideLine) -> list[complex]:
        """A bar that slides lengthwise on the ground runs in a sleeve, and needs no block."""
        if track.guide != GROUND:
            return []
        first, *others = self.pose.points_of(track.link)
        for end in others:
            span = (end - first) / track.axis / self.mm
            if abs(span.imag) < 0.3 and abs(span.real) > 10:
                # It goes in the stretch that the bar never leaves.
                inner, outer = (track.last, track.first) if span.real > 0 else (track.first, track.last)
                return [0.35 * track.at(inner) + 0.65 * (track.at(outer) + end - first)]
        return []

    def is_ram(self, track: SlideLine) -> bool:
        """Whether it is a block with another on its pin. The other's lever would cross any wall, so it runs on a rail."""
        links = self.pose.graph.links
        return track.guide == GROUND and any(
            links[other.link] == links[track.link] and other.guide != GROUND and not other.is_cylinder
            for other in self.pose.tracks.values()
            if len(links[other.link]) == 1 and other.link in self.pose.shown_links
        )

    def _guide(self, track: SlideLine) -> None:
        pin, mm = self.pose.points_of(track.link)[0], self.mm
        travel = ((pin - track.start) / track.axis).real
        back, ahead = (track.first - travel) / mm, (track.last - travel) / mm
        fixed = [(place - track.start) / track.axis for place in self.pose.points_of(GROUND)]
        marked = [place.real for place in fixed if abs(place.imag) < 0.1 * mm]
        if self.is_ram(track) and not self.pistons(track):
            self._rail(track, marked)
            return
        reach = [-2 * mm, 2 * mm, track.first - 6 * mm, track.last + 6 * mm, *marked]
        self.canvas.line(track.at(min(reach)), track.at(max(reach)), pen=Pen.CENTRE)
        if pistons := self.pistons(track):
            for piston in pistons:
                for left in PISTON.imag / 2, -PISTON.imag / 2:
                    span = back - 5, ahead + 5
                    self._wall(piston, track, self._clear(piston, track, span, left), left)
        elif sleeve := self.sleeve(track):
            for left in 0.9, -0.9:
                self._wall(sleeve[0], track, (-3, 3), left)
        else:
            self._walls(pin, track, (back - 8, ahead + 8), marked)

    def _walls(self, pin: complex, track: SlideLine, span: Span, marked: list[float]) -> None:
        """A block rests on one wall. It has two if a load may press it either way, or if a bar cuts the first short."""
        left = self._free_side(track) * BLOCK.imag / 2
        first = self._clear(pin, track, span, left)
        if first == span and not self.pose.is_loaded:
            self._wall(pin, track, span, left)
            return
        span = span[0] + 2, span[1] - 2
        stretches = {side: self._clear(pin, track, span, side) for side in (left, -left)}
        if not any(stretches.values()):
            self._rail(track, marked)
        if all(stretches.values()):
            self.walled_in.append(pin)
        for side, stretch in stretches.items():
            self._wall(pin, track, stretch, side)

    def _free_side(self, track: SlideLine) -> int:
        """A block rests on a level guide. On any other, the wall is on the side away from its links."""
        if abs(track.axis.real) > 0.9:
            return -1 if track.axis.real > 0 else 1
        middle = sum(self.pose.points.values()) / len(self.pose.points)
        return -1 if ((middle - track.start) / track.axis).imag > 0 else 1

    def _clear(self, centre: complex, track: SlideLine, span: Span, left_mm: float) -> Span | None:
        """The stretch of a wall that no body crosses, if enough of it is left to bear the block."""
        if track.first != track.last:
            return span  # in motion, no stretch stays clear
        one_mm, (back, ahead) = track.axis * self.mm, span
        for low, high in crossings(self.pose, centre + 1j * left_mm * one_mm, one_mm, left_mm):
            if low + high < 0:
                back = max(back, high + _ELBOW_ROOM)
            else:
                ahead = min(ahead, low - _ELBOW_ROOM)
        bearing = min(ahead, BLOCK.real / 2) - max(back, -BLOCK.real / 2)
        return (back, ahead) if bearing > 1.5 else None

    def _wall(self, centre: complex, track: SlideLine, span: Span | None, left_mm: float) -> None:
        if span is None:
            return
        start, end = (centre + track.axis * complex(reach, left_mm) * self.mm for reach in span)
        self.canvas.ground(*((start, end) if left_mm < 0 else (end, start)))
        outside = 1j * track.axis * math.copysign(1.5 * self.mm, left_mm)
        self.anchors = self.anchors or [start + outside, end + outside, (start + end) / 2 + outside]

    def _rail(self, track: SlideLine, marked: list[float]) -> None:
        """A bar through the block, built in at both ends."""
        room = (RAM.real / 2 + 3) * self.mm
        ends = [track.first - room, track.last + room, *marked]
        first, last, across = track.at(min(ends)), track.at(max(ends)), 3j * track.axis * self.mm
        self.canvas.line(first, last)
        self.canvas.ground(first + across, first - across)
        self.canvas.ground(last - across, last + across)
        self.anchors = self.anchors or [last + across, last - across, first + across, first - across]
