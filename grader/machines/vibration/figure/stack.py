"""Masses and a lever, one above another on their springs and dampers. Only the places on the lever are to scale."""

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

from grader.drawing.canvas import Canvas
from grader.drawing.fixtures import fixed_pivot, pull
from grader.drawing.labels import extent
from grader.drawing.scene import Run, Scene
from grader.drawing.springs import coil_spring, dashpot
from grader.drawing.surface import Fill, Pen
from grader.machines.vibration.parts import LEVER, VibrationFigure
from grader.machines.vibration.solver import GROUND
from grader.machines.vibration.spec import VibrationSpec

# In mm on the paper.
_LEVER, _BAR, _WEIGHT = 74.0, 0.9, 3.4
_GAP, _PITCH, _BOX, _TALL_BOX, _ORBIT = 17.0, 13.0, 10.0, 27.0, 8.5
_TIER = 6.0


def draw_stack(canvas: Canvas, figure: VibrationFigure, spec: VibrationSpec, scene: Scene) -> None:
    """The system at rest, with its floor through the origin of a canvas in mm."""
    _Stack(figure, spec, scene, canvas).draw()


@dataclass
class _Stack:
    """The layout, in mm. Each body has a level of its own, and each spring or damper a column."""

    figure: VibrationFigure
    spec: VibrationSpec
    scene: Scene
    canvas: Canvas
    feet: dict[str, float] = field(default_factory=dict)
    """The height of the underside of each body, from the lowest up."""
    columns: dict[str, float] = field(default_factory=dict)

    def draw(self) -> None:
        height = 0.0
        for body in self.order():
            self.feet[body] = height + _GAP
            height = self.top(body)
        self.place_links()
        self.draw_links()
        for body in self.feet:
            if body == LEVER:
                self.draw_lever()
            else:
                self.draw_mass(body)

    def text(self, name: str) -> list[Run]:
        return self.scene.label(self.figure.labels.get(name, ""))

    def rides(self, body: str) -> bool:
        return body in self.spec.masses and bool(self.spec.masses[body].at)

    def ends(self, link: str) -> tuple[str, str]:
        """The bodies of a link, with the lever for a mass that rides on it."""
        lower, upper = (LEVER if self.rides(body) else body for body in self.spec.links[link].between)
        return lower, upper

    def order(self) -> list[str]:
        """The bodies from the lowest up, as far as their links agree on it."""
        waiting, order = [body for body in self.spec.bodies if not self.rides(body)], []
        while waiting:
            resting = {upper for lower, upper in map(self.ends, self.spec.links) if lower in waiting}
            order.append(next((body for body in waiting if body not in resting), waiting[0]))
            waiting.remove(order[-1])
        return order

    def top(self, body: str) -> float:
        cause = self.spec.excitation
        if body == LEVER or not self.spec.masses[body].mass:
            return self.feet[body]
        return self.feet[body] + (_TALL_BOX if cause and cause.unbalance and cause.on == body else _BOX)

    def along_lever(self) -> dict[str, float]:
        """Where the lever's ends, its pivot and all that is on it are across the paper."""
        if not (lever := self.spec.lever):
            return {}
        formulas = {name: part.at for name, part in self.spec.masses.items()}
        formulas |= {name: link.at for name, link in self.spec.links.items()}
        formulas |= {"lever.start": lever.start, LEVER: lever.end}
        places = {name: float(self.scene.value(at)) for name, at in formulas.items() if at} | {"pivot": 0.0}
        low, high = min(places.values()), max(places.values())
        places = {name: _LEVER * ((at - low) / (high - low) - 0.5) for name, at in places.items()}
        for name, link in self.spec.links.items():
            for body in filter(self.rides, link.between):
                places[name] = places[body]
        return places

    def place_links(self) -> None:
        """Links that join the same two bodies stand side by side, and aside if they must pass another body."""
        self.columns = {name: x for name, x in self.along_lever().items() if name in self.spec.links}
        groups = defaultdict(list)
        half = (len(self.spec.springs) + 1) // 2
        springs = list(self.spec.springs)
        for name in (*springs[:half], *self.spec.dampers, *springs[half:]):
            if name not in self.columns:
                groups[self.ends(name)].append(name)
        for ends, names in sorted(groups.items(), key=lambda group: len(self.passed(*group[0]))):
            attached = [x for body in ends for x in self.columns_of(body)]
            first = (min(attached) + max(attached)) / 2 if attached else 0.0
            first -= _PITCH * (len(names) - 1) / 2
            if in_the_way := [x for body in self.passed(*ends) for x in self.columns_of(body)]:
                first = max(in_the_way) + 1.6 * _PITCH
            self.columns |= {name: first + _PITCH * count for count, name in enumerate(names)}

    def passed(self, lower: str, upper: str) -> list[str]:
        """The masses whose levels lie between a link's ends."""
        low, high = self.heights(lower, upper)
        return [body for body, foot in self.feet.items() if body != LEVER and low < foot < high]

    def heights(self, lower: str, upper: str) -> tuple[float, float]:
        low = 0.0 if lower == GROUND else self.top(lower)
        return low, low + _GAP if upper == GROUND else self.feet[upper]

    def columns_of(self, body: str) -> list[float]:
        return [x for name, x in self.columns.items() if body != GROUND and body in self.ends(name)]

    def draw_links(self) -> None:
        surfaces = defaultdict(list)
        for name, x in self.columns.items():
            lower, upper = self.ends(name)
            start, end = (complex(x, y) for y in self.heights(lower, upper))
            symbol = coil_spring if name in self.spec.springs else dashpot
            symbol(self.canvas, start, end, self.text(name), toward=-1)
            if lower == GROUND:
                surfaces[start.imag, 1].append(x)
            if upper == GROUND:
                surfaces[end.imag, -1].append(x)
        for (y, facing), columns in surfaces.items():
            self.draw_ground(complex(min(columns) - 8, y), complex(max(columns) + 8, y), facing)

    def draw_ground(self, left: complex, right: complex, facing: int) -> None:
        if self.spec.excitation and self.spec.excitation.base:
            self.canvas.box((left + right) / 2 - 1.5j * facing, right - left + 3j, fill=Fill.GREY)
            self.draw_motion(right - 1.5j * facing, self.text("excitation"))
        else:
            self.canvas.ground(*(left, right)[::facing])

    def draw_motion(self, edge: complex, label: list[Run]) -> None:
        """An arrow up from a short line to the right of a body."""
        if label:
            self.canvas.line(edge + 1, edge + 7, pen=Pen.THIN)
            self.canvas.arrow(edge + 5, edge + 5 + 8j)
            self.canvas.label(label, edge + 5 + 7j, toward=1)

    def draw_mass(self, body: str) -> None:
        columns, foot, top = self.columns_of(body) or [0.0], self.feet[body], self.top(body)
        left, right = complex(min(columns), foot), complex(max(columns), foot)
        middle = (left + right) / 2 + 0.5j * (top - foot)
        if top == foot:
            self.canvas.line(left, right, pen=Pen.THICK)
            self.canvas.dot(middle)
            self.canvas.label(self.text(body), middle, toward=1)
            return
        name_width = extent(self.text(body)).real
        width = max(abs(right - left) + 14, name_width + 4, 34 if top - foot == _TALL_BOX else 0)
        self.canvas.box(middle, complex(width, top - foot), pen=Pen.THICK, fill=Fill.PALE)
        self.draw_motion(middle + width / 2, self.scene.label(self.figure.motions.get(body, "")))
        if top - foot == _TALL_BOX:
            self.canvas.paper.write(
                self.text(body), self.canvas.on_paper(middle - complex((width - name_width) / 2 - 1.5, 10.7))
            )
            self.draw_unbalance(middle)
        else:
            self.canvas.paper.write(self.text(body), self.canvas.on_paper(middle))
            self.draw_force(body, complex(middle.real, top))

    def draw_force(self, body: str, at: complex) -> None:
        if (cause := self.spec.excitation) and cause.on == body and not cause.base:
            is_taken = any(
                abs(x - at.real) < 4 for name, x in self.columns.items() if self.ends(name)[0] == body
            )
            pull(self.canvas, at + (5 if is_taken else 0), 1j, self.text("excitation"))

    def draw_unbalance(self, centre: complex) -> None:
        weight = centre + cmath.rect(_ORBIT, math.radians(35))
        self.canvas.circle(centre, _ORBIT, Pen.DASHED)
        self.canvas.line(centre, weight)
        self.canvas.dot(centre, 0.8, Fill.WHITE)
        self.canvas.dot(weight, 1.4)
        self.canvas.label(self.text("excitation"), weight, toward=weight - centre, clear_mm=1.4)
        self.canvas.label(self.text("eccentricity"), (centre + weight) / 2, toward=1j * (weight - centre))
        self.canvas.rotation(centre, 1, self.text("frequency"), _ORBIT + 2.5, math.radians(150))

    def draw_lever(self) -> None:
        places = {name: complex(x, self.feet[LEVER]) for name, x in self.along_lever().items()}
        left, right = (choose(places.values(), key=lambda at: at.real) for choose in (min, max))
        self.canvas.box((left + right) / 2, right - left + 2 * _BAR * (1.5 + 1j), fill=Fill.GREY)
        fixed_pivot(self.canvas, places["pivot"])
        self.canvas.label(self.text("pivot"), places["pivot"], toward=-1 + 1j, clear_mm=1)
        for name in self.spec.links:
            if name in places:
                self.canvas.dot(places[name], 0.5, Fill.WHITE)
        for name in (LEVER, *filter(self.rides, self.spec.masses)):
            radius = 0.0 if name == LEVER else _WEIGHT
            if radius:
                self.canvas.circle(places[name], radius, fill=Fill.GREY)
                self.canvas.label(self.text(name), places[name] - 1j * radius, toward=-1j)
            self.draw_motion(places[name] + radius, self.scene.label(self.figure.motions.get(name, "")))
            self.draw_force(name, places[name] + 1j * radius)
        stops = sorted(places.values(), key=lambda at: at.real)
        start, end = max(pairwise(stops), key=lambda span: abs(span[1] - span[0]))
        self.canvas.label(self.text(LEVER), (start + end) / 2 + 1j * _BAR, toward=1j)
        self.draw_distances(places)

    def draw_distances(self, places: dict[str, complex]) -> None:
        """Dimensions from the pivot, in tiers above the lever, with the shortest on each side lowest."""
        tiers = {-1: 0, 1: 0}
        for name in sorted(self.figure.lengths, key=lambda name: abs(places[name] - places["pivot"])):
            side = 1 if places[name].real > places["pivot"].real else -1
            tiers[side] += 1
            label = self.scene.label(self.figure.lengths[name])
            self.canvas.dimension(places["pivot"], places[name], label, side * (1.5 + _TIER * tiers[side]))
