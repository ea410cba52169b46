"""A linkage with its instant centres, and the lines of Kennedy's theorem that find them."""

import cmath
from itertools import combinations

from grader.drawing.canvas import unit
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Pen, bounds
from grader.machines.linkage.figure.bodies import PIN_RADIUS, Bodies
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.solver.centres import instant_centre
from grader.machines.linkage.solver.model import GROUND
from grader.machines.linkage.solver.motion import Motion

Couple = frozenset[str]
# With more links than this, the lines would hide the linkage, and only centres with the ground are added.
_FEW_LINKS = 4


def draw_centres(pose: Pose, motion: Motion, alt: str) -> Drawing:
    """The linkage with its instant centres. An arrow points at each that is too far away to show."""
    centres = _Centres(pose, motion)
    places = [*pose.outline, *(centres.places[each] for each in centres.near)]
    return fitted(places, centres.draw).drawing(alt)


class _Centres:
    def __init__(self, pose: Pose, motion: Motion) -> None:
        self.pose = pose
        self.links = [GROUND, *pose.shown_links]
        self.places = {
            frozenset(pair): complex(instant_centre(motion, *pair)[pose.scene.index])
            for pair in combinations(self.links, 2)
        }
        self.pins = {
            frozenset(pair): point
            for point in pose.shown_points
            for pair in combinations(pose.graph.links_at(point), 2)
            if frozenset(pair) in self.places
        }
        self.slides = {frozenset((t.link, t.guide)): t for t in pose.tracks.values() if t.link in self.links}
        self.contacts = [
            pair
            for each in pose.graph.contacts.values()
            if (pair := frozenset((each.link, each.on))) in self.places
        ]
        low, high = bounds(pose.outline)
        self.middle = (low + high) / 2
        self.found = [
            pair
            for pair, place in self.places.items()
            if pair not in self.pins
            and cmath.isfinite(place)
            and (len(self.links) <= _FEW_LINKS or GROUND in pair or pair in self.contacts)
        ]
        self.near = [pair for pair in self.found if pose.is_near(self.places[pair])]

    def draw(self, view: LinkageView) -> None:
        pose, canvas = self.pose, view.canvas
        bodies = Bodies(pose, view)
        bodies.draw()
        if len(self.links) <= _FEW_LINKS:
            self._kennedy_lines(view)
        for point in pose.shown_points:
            runs = pose.point_label(point)
            for pair in (pair for pair, pin in self.pins.items() if pin == point):
                runs = [*runs, Run(" = "), *self._name(pair)] if runs else self._name(pair)
            canvas.label(runs, pose.points[point], clear_mm=PIN_RADIUS)
        for pair in self.near:
            view.centre(self._name(pair), self.places[pair])
        self._point_at_the_rest(view)
        for link, anchors in bodies.anchors.items():
            canvas.label([Run(str(pose.number(link)))], *anchors)

    def _kennedy_lines(self, view: LinkageView) -> None:
        for pair in self.near:
            for pin in *self.pins, *self.contacts:
                if pair & pin and pair not in self.contacts:
                    view.canvas.line(self.places[pair], self.places[pin], pen=Pen.CENTRE)
        self._common_normals(view)

    def _common_normals(self, view: LinkageView) -> None:
        """A hidden block stands for a higher pair, whose centre is on the normal through the block's pin."""
        pose = self.pose
        for block, pin, guide in pose.graph.pairs.values():
            for pair in (frozenset((guide, link)) for link in pose.graph.links_at(pin)):
                if block not in self.links and pair in self.near:
                    track = next(track for track in pose.tracks.values() if track.link == block)
                    face = pose.points_of(guide)[0]
                    contact = face + ((pose.points[pin] - face) / track.axis).real * track.axis
                    for end in pose.points[pin], contact:
                        view.canvas.line(self.places[pair], end, pen=Pen.CENTRE)

    def _point_at_the_rest(self, view: LinkageView) -> None:
        for pair, track in self.slides.items():
            start, across = self.pose.points_of(track.link)[0], 1j * track.axis
            rays = [self._ray(view, start, side * across) for side in (1, -1)]
            self._arrow(view, view.clearest(rays, lambda ray: [ray]), [*self._name(pair), Run(" (∞)")])
        for pair in self.found:
            if pair not in self.near:
                ahead = unit(self.places[pair] - self.middle)
                start = max(self.pose.outline, key=lambda place: (place / ahead).real)
                self._arrow(view, self._ray(view, start, unit(self.places[pair] - start)), self._name(pair))

    def _ray(self, view: LinkageView, start: complex, ahead: complex) -> list[complex]:
        return [start + reach * ahead * view.canvas.mm for reach in (3, 12)]

    def _arrow(self, view: LinkageView, ray: list[complex], runs: list[Run]) -> None:
        view.canvas.arrow(*ray, pen=Pen.THIN)
        view.canvas.label(runs, ray[1], toward=ray[1] - ray[0])

    def _name(self, pair: Couple) -> list[Run]:
        first, second = sorted(map(self.pose.number, pair))
        numbers = f"{first},{second}" if second > 9 else f"{first}{second}"
        return [Run("I", italic=True), Run(numbers, subscript=True)]
