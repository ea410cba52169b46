"""The links, guides, supports and pins of a linkage."""

import cmath
import math
from collections.abc import Sequence

from grader.drawing.canvas import along, unit
from grader.drawing.surface import Fill, Pen
from grader.machines.linkage.figure.geneva import Geneva
from grader.machines.linkage.figure.guides import BLOCK, OVERHANG, PISTON, RAM, Guides, crossings
from grader.machines.linkage.figure.pose import Pose, SlideLine
from grader.machines.linkage.figure.springs import Springs
from grader.machines.linkage.figure.surface import LinkageView
from grader.machines.linkage.figure.wheels import Wheels
from grader.machines.linkage.solver.model import GROUND

# Sizes in mm.
PIN_RADIUS = 0.9
_SUPPORT_HEIGHT = 4.2
# The cosine of the angle, from a support's axis, within which a bar would cross its base.
_CROSSING = 0.66


class Bodies:
    """Draws each rigid part on its own, and remembers where each link's number may go."""

    def __init__(self, pose: Pose, view: LinkageView) -> None:
        self.pose, self.view, self.canvas, self.mm = pose, view, view.canvas, view.canvas.mm
        self.anchors: dict[str, list[complex]] = {}
        self.feet: dict[complex, complex] = {}
        """For each fixed pivot, the direction in which its support stands."""
        self._guides = Guides(pose, view)
        self.wheels, self.springs = Wheels(pose, view), Springs(pose, view)

    def draw(self) -> None:
        """Draw the whole linkage, without labels."""
        self.guides()
        for link in self.back_to_front():
            self.link(link)
        self.springs.draw()
        self.supports()
        self.hatch_tracks()
        for name in self.pose.shown_points:
            self.pin(name)

    def hatch_tracks(self) -> None:
        """Hatch the fixed tracks and the anchors of springs, clear of what is drawn so far."""
        if anchors := self.wheels.hatch() + self.springs.anchor():
            self.anchors.setdefault(GROUND, anchors)

    def name_points(self) -> None:
        """Label each point, and the contacts, springs and dampers that the figure names."""
        for name, place in self.pose.touches.items():
            if runs := self.pose.given_label(name):
                self.canvas.dot(place, 0.5)
                self.canvas.label(runs, place, clear_mm=PIN_RADIUS)
        self.springs.name()
        for name in self.pose.shown_points:
            runs, place = self.pose.point_label(name), self.pose.points[name]
            if place in self._guides.walled_in:  # with no leader, it would seem to name the hatching
                self.canvas.callout(runs, place, toward=-1 + 2j, clear_mm=PIN_RADIUS)
            else:
                self.canvas.label(runs, place, clear_mm=PIN_RADIUS)

    def back_to_front(self) -> list[str]:
        """The links in drawing order: discs and rams, levers, the blocks on those, and what is pinned to them."""
        pose = self.pose
        guides = [track.guide for track in pose.tracks.values()]
        sliders = [track.link for track in pose.tracks.values()]
        behind = [*pose.discs, *(track.link for track in pose.tracks.values() if self._guides.is_ram(track))]

        def depth(link: str) -> tuple[float, ...]:
            is_block = link in sliders and len(pose.graph.links[link]) == 1
            size = pose.rims[link][0].radius if link in pose.rims else 0
            return (
                link not in behind,
                -size,
                link not in guides,
                len(pose.graph.links[link]) < 3,
                not is_block,
            )

        return sorted(pose.shown_links, key=depth)

    def link(self, name: str) -> None:
        """Draw one moving link, with its slots and sliders."""
        pose = self.pose
        slots = [t for t in pose.tracks.values() if t.guide == name and t.link in pose.shown_links]
        runs_on = [track for track in pose.tracks.values() if track.link == name]
        if cylinder := next((track for track in slots + runs_on if track.is_cylinder), None):
            self._cylinder(name, cylinder)
            return
        racks = self.wheels.racks(name)
        self._body(name)
        if racks:
            self.anchors[name] = racks
        for slot in (
            *slots,
            *(way.line for way in pose.runways.values() if way.line.guide == name and not way.is_rack),
        ):
            self._slot(name, slot)
        for track in runs_on:
            if not pose.lies_on_its_guide(track):
                self._slider(name, track)

    def _body(self, name: str) -> None:
        pose = self.pose
        places = [pose.points[point] for point in pose.graph.links[name] if point not in pose.figure.hidden]
        if pose.geneva and name in (pose.geneva.crank, pose.geneva.wheel):
            self._geneva(name, pose.geneva)
        elif name in pose.rims:
            self._wheel(name, places)
        elif name in pose.discs:
            self._disc(name, places)
        elif len(places) < 3 and all(self.wheels.is_on_rack(name, place) for place in places):
            return
        elif places and name in pose.figure.slabs:
            self._slab(name, places)
        elif places:
            self._plate(name, places)

    def _geneva(self, name: str, drive: Geneva) -> None:
        if name == drive.wheel:
            self.canvas.polygon(*drive.wheel_outline(), fill=Fill.WHITE)
            away = drive.centre - drive.pin
            self.anchors[name] = [
                drive.centre + drive.wheel_radius * unit(away) * cmath.rect(1, turn) for turn in (0, 0.6, 1.2)
            ]
            return
        self.canvas.polygon(*drive.lock_outline(), fill=Fill.WHITE)
        self.canvas.line(drive.pivot, drive.pin, pen=Pen.THICK)
        self.canvas.circle(drive.pin, drive.pin_radius, fill=Fill.BLACK)
        back = drive.lock_radius * unit(drive.pivot - drive.pin)
        self.anchors[name] = [drive.pivot + back * cmath.rect(1, turn) for turn in (0, -0.6, 0.6)]

    def _disc(self, name: str, places: list[complex]) -> None:
        centre, radius = self.pose.discs[name]
        self.canvas.circle(centre, radius, Pen.THICK, Fill.WHITE)
        for place in places:
            self.canvas.line(centre, place, pen=Pen.THIN)
        self.anchors[name] = [centre + cmath.rect(0.7 * radius, turn) for turn in (-0.8, -2.4, 0.8, 2.4)]

    def _wheel(self, name: str, places: list[complex]) -> None:
        """A wheel has a spoke to each of its points, or a bar if one of them is beyond its rim."""
        anchors, (centre, radius) = self.wheels.rims(name), self.pose.discs[name]
        if any(abs(place - centre) > 1.001 * radius for place in places):
            self._plate(name, places)
        else:
            for place in places:
                self.canvas.line(centre, place, pen=Pen.THIN)
        self.anchors[name] = anchors

    def _slab(self, name: str, places: list[complex]) -> None:
        middle = sum(places) / len(places)
        reach = max(*(abs(place - middle) for place in places), self.mm)
        bearing = cmath.phase(max(places, key=lambda place: abs(place - middle)) - middle)
        # An egg, so that it is not taken for a wheel.
        rim = [
            middle + cmath.rect(reach, bearing) * complex(1.4 * x, (0.95 + 0.15 * x) * y)
            for x, y in ((math.cos(turn), math.sin(turn)) for turn in (n * math.tau / 72 for n in range(72)))
        ]
        self.canvas.polygon(*_hull([*rim, *places], 0.01 * self.mm), pen=Pen.SOLID, fill=Fill.WHITE)
        self.anchors[name] = rim[9::18]

    def _plate(self, name: str, places: list[complex]) -> None:
        corners = _hull(places, 0.3 * self.mm)
        if len(corners) > 2:
            # Labels keep off grey, and that of an angle of the plate belongs inside it.
            own = self.pose.graph.links[name]
            has_angle = any(all(end in own for end in corner.between) for corner in self.pose.figure.corners)
            self.canvas.polygon(*corners, pen=Pen.THICK, fill=Fill.PALE if has_angle else Fill.GREY)
            sides = zip(corners, [*corners[1:], corners[0]], strict=True)
            self.anchors[name] = [(start + end) / 2 for start, end in sides]
        elif len(corners) == 2:
            self.canvas.line(*corners, pen=Pen.THICK)
            self.anchors[name] = along(*corners)

    def _slot(self, name: str, slot: SlideLine) -> None:
        base, overhang = self.pose.points_of(name)[0], OVERHANG * self.mm
        foot = ((base - slot.start) / slot.axis).real
        first = min(0, foot, slot.first - overhang if slot.first < 0 else 0)
        if -math.inf < slot.least < 0:
            first = min(foot, slot.least)
        last = max(foot, slot.most if math.isfinite(slot.most) else slot.last + overhang)
        places = [(place - slot.start) / slot.axis for place in self.pose.points_of(name)]
        ends = [place.real for place in places if abs(place.imag) < 0.1 * self.mm and place.real >= slot.last]
        if ends:
            last = max(ends)  # a lever of a stated length ends there
        self.canvas.line(slot.at(first), slot.at(last), pen=Pen.THICK)
        if abs(slot.at(foot) - base) > 0.1 * self.mm:
            self.canvas.line(base, slot.at(foot), pen=Pen.THICK)
        self.anchors.setdefault(name, along(slot.at(first), slot.at(slot.last)))

    def _slider(self, name: str, track: SlideLine) -> None:
        angle = cmath.phase(track.axis)
        if pistons := self._guides.pistons(track):
            for piston in pistons:
                self.canvas.box(piston, PISTON * self.mm, angle, fill=Fill.GREY)
            self.anchors.setdefault(name, pistons)
        elif not self._guides.sleeve(track):
            centre = self.pose.points_of(name)[0]
            size, fill = (RAM, Fill.GREY) if self._guides.is_ram(track) else (BLOCK, Fill.WHITE)
            self.canvas.box(centre, size * self.mm, angle, fill=fill)
            corners = [size, -size.conjugate(), size.conjugate(), -size]
            if track.guide == GROUND:  # between two walls, only the ends are free
                corners += [complex(corner.real, corner.imag / 2) for corner in corners]
            self.anchors.setdefault(name, [centre + corner * track.axis * self.mm / 2 for corner in corners])

    def _cylinder(self, name: str, track: SlideLine) -> None:
        mouth = max(0.62 * track.last, min(0.9 * track.first, track.last - track.first))
        if name == track.guide:
            self.canvas.line(track.start, track.at(0.2 * mouth), pen=Pen.THICK)
            size = complex(0.8 * mouth, 3.6 * self.mm)
            self.canvas.box(track.at(0.6 * mouth), size, cmath.phase(track.axis))
            self.anchors[name] = [
                track.at(0.5 * mouth) + side * 1.8j * track.axis * self.mm for side in (1, -1)
            ]
        else:
            tip = self.pose.points_of(name)[0]
            head, across = tip - (track.last - 0.7 * mouth) * track.axis, 1.4j * track.axis * self.mm
            self.canvas.line(head, tip, pen=Pen.THICK)
            self.canvas.line(head - across, head + across, pen=Pen.HEAVY)
            self.anchors[name] = along(track.at(mouth), tip)

    def guides(self) -> None:
        """Draw the guides that are fixed to the ground."""
        self._guides.draw()
        self.wheels.fixed_tracks()
        if self._guides.anchors:
            self.anchors[GROUND] = self._guides.anchors

    def supports(self) -> None:
        """Draw the fixed pivots."""
        pose, bases = self.pose, []
        for name in pose.graph.links[GROUND]:
            if name in pose.shown_points and len(pose.graph.links_at(name)) > 1:
                bases.append(self._support(pose.points[name], self._open_sides(name)))
        if bases:
            self.anchors[GROUND] = [anchor for base in bases for anchor in base]

    def _open_sides(self, pivot: str) -> list[complex]:
        """Where a support can stand without a body running through it, best first."""
        pose, sides = self.pose, [-1j, 1j, -1 + 0j, 1 + 0j]
        links = [link for link in pose.graph.links_at(pivot) if link in pose.shown_links]
        bars = [unit(end - pose.points[pivot]) for link in links for end in pose.points_of(link)]
        sides = [side for side in sides if all((bar / side).real < _CROSSING for bar in bars)] or sides
        pulls = self.springs.pulls(pivot)
        sides = [side for side in sides if all((pull / side).real < _CROSSING / 3 for pull in pulls)] or sides

        def is_clear(down: complex) -> bool:
            base = pose.points[pivot] + self._support_size(pose.points[pivot])[0] * down * self.mm
            return all(
                low > 4.5 or high < -4.5 for low, high in crossings(pose, base, 1j * down * self.mm, -1)
            )

        return list(filter(is_clear, sides)) or sides

    def _support(self, pivot: complex, sides: list[complex]) -> list[complex]:
        height, width = self._support_size(pivot)

        def corners(down: complex, half_width: float) -> list[complex]:
            return [pivot + down * complex(height, side * half_width * width) * self.mm for side in (-1, 1)]

        def outline(down: complex) -> list[list[complex]]:
            hatching = [corner + 1.5 * down * self.mm for corner in corners(down, 4)]
            return [corners(down, 4), hatching, [pivot + 2 * down * self.mm, pivot + 6 * down * self.mm]]

        self.feet[pivot] = down = self.view.clearest(sides, outline, reluctance=8)
        self.canvas.polygon(pivot, *corners(down, 2.4), fill=Fill.WHITE)
        self.canvas.ground(*corners(down, 4))
        return [corner + down * self.mm for corner in corners(down, 4)]

    def _support_size(self, pivot: complex) -> tuple[float, float]:
        """Its height, and a factor on its width: it stands within a wheel that turns on it, or else reaches past the rim."""
        rims = [
            rim for own in self.pose.rims.values() for rim in own if abs(rim.centre - pivot) < 0.1 * self.mm
        ]
        for radius in (rim.radius / self.mm for rim in rims):
            if 5.8 < radius < 7.8:
                return _SUPPORT_HEIGHT * (radius - 2) / 5.8, (radius - 2) / 5.8
            if 3.2 < radius <= 5.8:
                return radius + 1.2, 1
        return _SUPPORT_HEIGHT, 1

    def pin(self, name: str) -> None:
        """Draw a point: as a pin if it joins links, or else as a dot."""
        if (
            len([link for link in self.pose.graph.links_at(name) if link not in self.pose.figure.hidden])
            + bool(self.springs.pulls(name))
            > 1
        ):
            self.canvas.dot(self.pose.points[name], PIN_RADIUS, Fill.WHITE)
        elif self.pose.point_label(name):
            self.canvas.dot(self.pose.points[name], 0.5)


def _hull(places: Sequence[complex], tolerance: float) -> list[complex]:
    """The corners of the convex hull. Places within the tolerance of a straight line give its two ends."""
    first = max(places, key=lambda place: abs(place - places[0]))
    last = max(places, key=lambda place: abs(place - first))
    if abs(last - first) <= tolerance:
        return [first]

    def left_of(start: complex, end: complex) -> list[complex]:
        def height(place: complex) -> float:
            return ((place - start) / (end - start)).imag * abs(end - start)

        apex = max(places, key=height)
        return [*left_of(start, apex), *left_of(apex, end)] if height(apex) > tolerance else [start]

    return [*left_of(last, first), *left_of(first, last)]
