"""A gear train's schematic: one section for each set of parallel axes, side by side."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.drawing.canvas import Canvas, along
from grader.drawing.labels import extent
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Pen, Surface
from grader.files.fields import Wording
from grader.machines.gear_train.figure import symbols as sign
from grader.machines.gear_train.figure.layout import CAGE_GAP, Stage, TrainSection, arrange
from grader.machines.gear_train.figure.shafts import (
    Shaft,
    Spacing,
    agree_with_senses,
    crossing_gear,
    family_of,
    rings_of,
    side_gears,
    space,
)
from grader.machines.gear_train.figure.tables import working_tables
from grader.machines.gear_train.solver.speeds import Train, TrainMotion
from grader.machines.gear_train.spec import GearTrainFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message

_WIDTH, _TITLE_HEIGHT = 165.0, 5.5
_GREATEST_HEIGHT, _BETWEEN_ROWS = 180.0, 7.0
_LEAST_GAP, _WIDEST_GAP = 6.0, 18.0
# From an overhung pinion back to its bearing, in mm.
_INBOARD = 6.5
# How far from its shaft a gear's label clears a bearing, and a bare shaft.
_PAST_BEARING, _PAST_SHAFT = 5.0, 3.2


def draw_gear_train(figure: GearTrainFigure, solved: Solved[TrainMotion], scene: Scene) -> Drawing:
    """The schematic of a train, with the labels and arrows that its figure lists."""
    train = solved.model.train
    teeth = {name: float(scene.pick(count)) for name, count in solved.model.teeth.items()}
    floor = _TITLE_HEIGHT if figure.titles else 0
    margin = 2 * sign.TYRE_ROOM if figure.tyres else 0
    views = _without_repeats(arrange(train, teeth, figure.height - floor - 2), figure)
    widths = {name: extent(scene.label(text)).real for name, text in figure.gears.items()}
    spacings = [space(train, view, widths, figure.arrows, figure.flipped) for view in views]
    agree_with_senses(train, spacings)
    corners = list(_corners([spacing.span[1] - spacing.span[0] for spacing in spacings], margin))
    heights = [figure.height]
    if rows := corners[-1][1]:
        tallest = [
            max(v.height for v, (_, own) in zip(views, corners, strict=True) if own == n)
            for n in range(rows + 1)
        ]
        heights = [height + floor + _BETWEEN_ROWS for height in tallest]
    paper = Surface(_WIDTH, min(sum(heights), _GREATEST_HEIGHT))
    for number, (view, spacing, (left, row)) in enumerate(zip(views, spacings, corners, strict=True)):
        (start, end), bottom = spacing.span, 1j * sum(heights[row + 1 :])
        if number < len(figure.titles):
            middle = bottom + left + (end - start) / 2
            Canvas(paper).label(scene.label(figure.titles[number]), middle, toward=1j)
        canvas = Canvas(paper, bottom + complex(left - start, (heights[row] + floor) / 2 - 0.5))
        _Section(canvas, train, view, spacing, figure, scene).draw()
    drawing = paper.drawing(figure.alt.say(scene.language))
    flaws = [*drawing.flaws, *(flaw for spacing in spacings for flaw in spacing.flaws)]
    if len(figure.titles) > len(views):
        flaws.append(
            Message(
                "too-many-titles",
                "give at most one title for each view: this train has {views}",
                views=len(views),
            )
        )
    return replace(drawing, flaws=tuple(flaws))


def _corners(widths: Sequence[float], margin: float) -> Iterator[tuple[float, int]]:
    """The left edge and the row of each view. One that does not fit beside the others starts a new row."""
    rows: list[list[float]] = [[]]
    for width in widths:
        if rows[-1] and sum(rows[-1]) + width + _LEAST_GAP * len(rows[-1]) > _WIDTH - 2 * margin:
            rows.append([])
        rows[-1].append(width)
    for number, row in enumerate(rows):
        spare = _WIDTH - 2 * margin - sum(row)
        gap = min(_WIDEST_GAP, spare / (len(row) + 0.4))
        # Carriers and rings are labelled on their right, so that side gets most of the margin.
        left = margin + (spare - gap * (len(row) - 1)) / 5
        for width in row:
            yield left, number
            left += width + gap


def _without_repeats(views: Sequence[TrainSection], figure: GearTrainFigure) -> list[TrainSection]:
    """A bevel pair shows whole in either of its views, so one with nothing else in it is left out."""
    kept = list(views)
    for view in reversed(views):
        marked = any(name in figure.arrows or name in figure.members for name in view.axis)
        if marked or [stage.kind for stage in view.stages] != ["bevel"]:
            continue
        others = [other for other in kept if other is not view]
        if any(stage.meshes == view.stages[0].meshes for other in others for stage in other.stages):
            kept = others
    return kept


@dataclass(frozen=True)
class _Section:
    """Draws one view."""

    canvas: Canvas
    train: Train
    view: TrainSection
    spacing: Spacing
    figure: GearTrainFigure
    scene: Scene

    def draw(self) -> None:
        for name, shaft in self.spacing.shafts.items():
            (self._shaft if shaft.side else self._inner_shaft)(name, shaft)
        painters = {
            "spur": self._spur,
            "differential": self._differential,
            "worm": self._worm,
            "bevel": self._bevel,
        }
        for stage, x in zip(self.view.stages, self.spacing.stages, strict=True):
            painters[stage.kind](stage, x)
        for carrier, x in self.spacing.arms.items():
            self._carrier(carrier, x)

    def _shaft(self, name: str, shaft: Shaft) -> None:
        axis, (first, last) = 1j * self.view.y[name], shaft.hubs
        held = any(member.name == name and member.role == "held" for member in self.train.members)
        inner = first if shaft.side > 0 else last
        if shaft.alone and not held and not self._overhung(name):
            inner -= shaft.side * 6
            sign.bearing(self.canvas, axis + inner + shaft.side * 2)
        elif shaft.alone and not held and last - first > 2 * _INBOARD and self._all_spur:
            sign.bearing(self.canvas, axis + inner + shaft.side * _INBOARD)
        for offset in {-shaft.bore, shaft.bore}:
            self.canvas.line(axis + inner + 1j * offset, axis + shaft.end + 1j * offset, pen=Pen.THICK)
        end = axis + shaft.end
        self._support(end, shaft, held=held)
        if name in self.figure.arrows:
            top = sign.spin(self.canvas, end - shaft.side * (3.5 if shaft.bore else 7.5), shaft.bore)
            self.canvas.label(self._text(self.figure.arrows, name), top, toward=1j + 0.3 * shaft.side)
        if name in self.figure.tyres:
            foot = sign.tyre(self.canvas, end, shaft.side)
            self.canvas.label(self._text(self.figure.members, name), foot, toward=-1j)
        elif all(stage.carrier != name for stage in self.view.stages):
            self.canvas.label(self._text(self.figure.members, name), end - 3j, end + 3j, toward=-1j)

    def _inner_shaft(self, name: str, shaft: Shaft) -> None:
        """One that does not come out of the train. Its marks stand between its ends."""
        start, end = (x + 1j * self.view.y[name] for x in (shaft.hubs[0], shaft.end))
        for offset in {-shaft.bore, shaft.bore}:
            self.canvas.line(start + 1j * offset, end + 1j * offset, pen=Pen.THICK)
        middle = 0.4 * start + 0.6 * end
        if any(member.name == name and member.role == "held" for member in self.train.members):
            for side in (-1j, 1j):
                sign.wall(self.canvas, middle + side * shaft.bore, side, 1.8)
        if name in self.figure.arrows:
            top = sign.spin(self.canvas, middle, shaft.bore)
            self.canvas.label(self._text(self.figure.arrows, name), top, toward=1j)
        if name not in self.train.carriers:
            self.canvas.callout(self._text(self.figure.members, name), middle - 1j * shaft.bore, toward=-1j)

    def _support(self, end: complex, shaft: Shaft, *, held: bool) -> None:
        """The wall that holds the end of a shaft, or the bearing that it turns in. A turning sleeve has neither."""
        if held and shaft.bore:
            for side in (-1j, 1j):
                sign.wall(self.canvas, end + side * (shaft.bore + 1.5), shaft.side, 1.5)
        elif held:
            sign.wall(self.canvas, end, shaft.side)
        elif not shaft.bore:
            sign.bearing(self.canvas, end - shaft.side * 2)

    @property
    def _all_spur(self) -> bool:
        return all(stage.kind == "spur" for stage in self.view.stages)

    def _overhung(self, name: str) -> bool:
        """Whether it has a gear whose mate leaves no room for a bearing on that side."""
        tight = (mesh for mesh in self.train.meshes if mesh.kind in ("internal", "bevel"))
        return any(self.train.member_of[gear].name == name for mesh in tight for gear in mesh.gears)

    def _spur(self, stage: Stage, x: float) -> None:
        for gear in stage.gears:
            member, radius = self.train.member_of[gear], self.view.radius[gear]
            centres = [x + 1j * y for y in self._heights(member.name, member.carrier)]
            if gear in rings_of(stage):
                self._ring(gear, stage, centres[0])
                continue
            places = [
                at for o, at in zip(self.view.stages, self.spacing.stages, strict=True) if gear in o.gears
            ]
            if member.carrier and len(places) > 1:
                if x == places[0]:
                    sign.wide_planet(self.canvas, centres[0], places[-1] - x, radius)
                    self._name(gear, centres[0] - sign.TOOTH + 0.5j * radius, toward=-1)
                continue
            for centre in centres:
                sign.spur(self.canvas, centre, radius, self._bore(member.name))
                # A gear that meshes in several planes is one wide gear.
                if x > places[0]:
                    sign.wide_rims(self.canvas, centre, places[0] - x, radius)
            if x == places[0]:
                self._name(gear, *(centres[0] + 1j * y for y in self._label_heights(gear, stage)), toward=-1)

    def _label_heights(self, gear: str, stage: Stage) -> list[float]:
        """Where a leader may touch a spur gear, from its axis: clear of the shaft, and away from its meshes."""
        member, radius = self.train.member_of[gear], self.view.radius[gear]
        meshed = set()
        for mesh in (mesh for mesh in stage.meshes if gear in mesh.gears):
            mate = self.train.member_of[mesh.second if gear == mesh.first else mesh.first]
            for y in self._heights(mate.name, mate.carrier)[: 1 if member.carrier else 2]:
                is_above = (y > self.view.y[member.name]) != (mesh.kind == "internal")
                meshed.add(1 if is_above else -1)
        rim, clear = (
            radius - sign.BACKLASH,
            max(0.5 * radius, _PAST_SHAFT if member.carrier else _PAST_BEARING),
        )
        if len(meshed) == 1:
            return [-meshed.pop() * min(clear, rim)]
        height = min(clear, max(0.5 * radius, rim - 2))
        # On a very small gear, only the rim is clear of the shaft.
        return [height, -height, -rim, rim] if radius < 3 else [height, -height]

    def _ring(self, gear: str, stage: Stage, centre: complex) -> None:
        member, radius = self.train.member_of[gear], self.view.radius[gear]
        family = family_of(stage, self.view)
        drum = self.spacing.drums.get(gear)
        passed = family[family.index(stage) :] if drum is not None and drum > centre.real else [stage]
        height = max(self.view.radius[ring] for other in passed for ring in rings_of(other)) + 2
        for side in (-1j, 1j):
            back, top = sign.internal_teeth(self.canvas, centre + side * radius, side), centre + side * height
            if drum is None:
                self.canvas.line(back, back + side, pen=Pen.THICK)
                sign.wall(self.canvas, back + side, side)
            else:
                self.canvas.line(back, top, top + drum - centre.real, pen=Pen.THICK)
        if drum is not None:
            sign.web(self.canvas, complex(drum, centre.imag), 1j * height, self._bore(member.name))
        free = -1 if len(family) == 1 and drum is not None and drum > centre.real else 1
        edges = [centre + free * (sign.TOOTH + 0.9) + side * radius for side in (1j, -1j)]
        self._name(gear, *edges, toward=free)
        if member.name not in self.spacing.shafts:
            self.canvas.callout(self._text(self.figure.members, member.name), *reversed(edges), toward=1)

    def _carrier(self, name: str, x: float) -> None:
        hub, reach = complex(x, self.view.y[name]), self._bore(name)
        sides = (1,) if name in self.view.lone else (-1, 1)
        planets = [
            m.name
            for m in self.train.members
            if m.carrier == name and m.name not in self.train.crossed_planets
        ]
        for planet in sorted(planets, key=self.view.y.__getitem__):
            first = next(
                at
                for stage, at in zip(self.view.stages, self.spacing.stages, strict=True)
                if any(self.train.member_of[gear].name == planet for gear in stage.gears)
            )
            beyond = math.copysign(2.2, x - first)
            for y in self._heights(planet, name):
                self.canvas.line(first + 1j * y, x + beyond + 1j * y, pen=Pen.THICK)
                sign.journal(self.canvas, x + 1j * y)
            orbit = self.view.y[planet] - hub.imag
            sign.web(self.canvas, hub, 1j * (orbit - sign.JOURNAL), reach, sides)
            reach = orbit + sign.JOURNAL
            self.canvas.callout(
                self._text(self.figure.members, planet), hub + beyond + 1j * orbit, toward=beyond
            )
        arm = [hub + side * share * reach * 1j for side in sides for share in (0.7, 0.55, 0.3)]
        label = self._text(self.figure.members, name)
        if name in self.view.lone and any(drum > x for drum in self.spacing.drums.values()):
            # A leader to the right would cross the ring's drum, and there is room under a lone arm.
            self.canvas.callout(label, hub, toward=-0.6 - 1j)
        else:
            self.canvas.callout(label, *arm, toward=(-1 if name in self.figure.flipped else 1) - 0.5j)

    def _differential(self, stage: Stage, x: float) -> None:
        pinion, carrier = crossing_gear(stage), stage.carrier or ""
        apex, across = x + 1j * self.view.y[carrier], self.view.radius[pinion]
        up = max((self.view.radius[gear] for gear in stage.gears), default=across)
        corner = complex(self.spacing.cages[carrier][1] - x, up + CAGE_GAP + 1)
        for gear, side in side_gears(stage).items():
            centre, radius = apex + side * across, self.view.radius[gear]
            sign.bevel(self.canvas, apex, centre, radius, self._bore(self.train.member_of[gear].name))
            self._name(gear, centre - 0.5j * radius, centre + 0.5j * radius, toward=-side)
        bore = self._bore(carrier)
        for way in (-1j, 1j):
            sign.bevel(self.canvas, apex, apex + way * up, across, 0)
            roof = apex + way * corner.imag
            self.canvas.line(apex + way * up, roof + 2.2 * way, pen=Pen.THICK)
            sign.journal(self.canvas, roof, 1j)
            for end in (-1, 1):
                collar = apex + end * corner.real + way * bore
                self.canvas.line(roof + end * sign.JOURNAL, roof + end * corner.real, collar, pen=Pen.THICK)
                self.canvas.line(collar - 1.5, collar + 1.5, pen=Pen.THICK)
        self._name(pinion, apex + 1j * up + across / 2, toward=1j)
        planet = self.train.member_of[pinion].name
        self.canvas.callout(
            self._text(self.figure.members, planet), apex + 1j * (corner.imag + 2.2), toward=1
        )
        floor = along(apex + corner.conjugate(), apex - 1j * corner.imag)
        self.canvas.callout(self._text(self.figure.members, carrier), *floor, toward=-1j)

    def _worm(self, stage: Stage, x: float) -> None:
        mesh, (worm, wheel) = stage.meshes[0], stage.meshes[0].gears
        member, mate = self.train.member_of[stage.gears[0]].name, crossing_gear(stage)
        centre, radius = x + 1j * self.view.y[member], self.view.radius
        if mate == worm:
            above = centre + 1j * (radius[wheel] + radius[worm])
            sign.spur(self.canvas, centre, radius[wheel], self._bore(member))
            sign.end_on(self.canvas, above, radius[worm])
            self._name(worm, above + 1j * (radius[worm] - sign.BACKLASH), toward=1j - 0.3)
            self._name(wheel, centre - 1j * (radius[wheel] - sign.BACKLASH), toward=-1j)
            return
        below = centre - 1j * (radius[wheel] + radius[worm])
        # Turning positively above its wheel, a right-hand worm drives it counter-clockwise.
        sign.worm(self.canvas, centre, right_handed=mesh.sign > 0)
        sign.end_on(self.canvas, below, radius[wheel])
        self._name(worm, centre + 1j * radius[worm], toward=1j)
        self._name(wheel, below + (radius[wheel] - sign.BACKLASH) * (0.6 - 0.8j), toward=1 - 0.6j)
        if (driven := self.train.member_of[wheel].name) in self.figure.arrows:
            self.canvas.rotation(below, 1, [], 0.62 * radius[wheel], math.pi / 2)
            self.canvas.label(self._text(self.figure.arrows, driven), below, toward=-1j, clear_mm=0.7)

    def _bevel(self, stage: Stage, x: float) -> None:
        gear, mate = stage.gears[0], crossing_gear(stage)
        member, radius = self.train.member_of[gear].name, self.view.radius
        centre = x + 1j * self.view.y[member]
        shaft = self.spacing.shafts[member]
        apex = centre + radius[mate] * self.spacing.facings[gear]
        sign.bevel(self.canvas, apex, centre, radius[gear], shaft.bore)
        above = apex + 1j * radius[gear]
        sign.bevel(self.canvas, apex, above, radius[mate], 0)
        self.canvas.line(above, above + 9j, pen=Pen.THICK)
        sign.bearing(self.canvas, above + 6.5j, 1j)
        self._name(gear, centre - 0.6j * radius[gear])
        self._name(mate, above + radius[mate] / 2, above - radius[mate] / 2, toward=-1j)

    def _heights(self, member: str, carrier: str | None) -> list[float]:
        """A planet is drawn above its carrier's axis, and again below unless it is a lone one."""
        y = self.view.y[member]
        return [y, 2 * self.view.y[carrier] - y] if carrier and carrier not in self.view.lone else [y]

    def _bore(self, member: str) -> float:
        return self.spacing.shafts[member].bore if member in self.spacing.shafts else 0

    def _name(self, gear: str, *anchors: complex, toward: complex = 0) -> None:
        self.canvas.callout(self._text(self.figure.gears, gear), *anchors, toward=toward)

    def _text(self, labels: Mapping[str, Wording], name: str) -> list[Run]:
        return self.scene.label(labels.get(name, ""))


RENDERER = Renderer(draw_gear_train, tables=working_tables)
