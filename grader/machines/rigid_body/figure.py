"""A rigid body to scale, with its dimensions. The solution's drawing adds its centre of mass."""

from grader.drawing.canvas import Canvas, along, point
from grader.drawing.fixtures import arc
from grader.drawing.parts import Sort
from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Fill, Pen, Surface, bounds
from grader.machines.kind import Renderer
from grader.machines.rigid_body.spec import Dimension, Numbers, PartSpec, RigidBodyFigure, SolvedBody
from grader.machines.spec import Solved
from grader.machines.unit_check import formulas_in
from grader.messages.message import Message

_SIDES = {"below": -1j, "above": 1j, "left": -1, "right": 1}
_FRAME, _BODY = 130 + 130j, 58 + 72j
_ROW_MM, _AXIS_MM = 6.5, 8
_CENTRE = Message("body-centre", "G is the centre of mass.")
_BOTH_CENTRES = Message("body-centre", "G is the centre of mass, and P the centre of percussion for {point}.")


class _Sketch:
    """One variant of a body, on a paper of its own."""

    def __init__(self, figure: RigidBodyFigure, solved: Solved[SolvedBody], scene: Scene) -> None:
        self.figure, self.scene, self.spec = figure, scene, solved.model.spec
        used = {name for _, formula in formulas_in(self.spec.parts) for name in formula.names}
        self.numbers = Numbers({name: scene.pick(scene.values[name])[..., None] for name in used}, 1)
        self.outlines = {name: self._outline(part) for name, part in self.spec.parts.items()}
        self.points = {name: point(scene.value(place)) for name, place in self.spec.points.items()}
        centre = point(scene.pick(solved.outputs["body.centre"]))
        drawn = [at for outline in self.outlines.values() for at in outline] or [centre]
        drawn += [*self.points.values(), *([0j] if figure.axes else [])]
        self.low, self.high = bounds(drawn)
        panel = ((_FRAME - _BODY) / 2, (_FRAME + _BODY) / 2)
        self.canvas = Canvas.fitted(Surface(_FRAME.real, _FRAME.imag), drawn, 0, panel)

    def _outline(self, part: PartSpec) -> list[complex]:
        corners = part.corners(self.numbers)[:, 0].tolist()
        if not (part.disc and part.diameter):
            return list(corners)
        start, end = (float(angle[0]) for angle in part.bearings(self.numbers))
        rim = arc(corners[0], float(self.numbers.number(part.diameter)[0]) / 2, start, end)
        return [*corners, *rim] if part.between else rim

    def parts(self) -> None:
        """The solid parts and then the holes. In one piece, a second coat rubs out the lines where parts meet."""
        canvas, parts = self.canvas, self.spec.parts
        areas = [name for name in parts if len(self.outlines[name]) > 2]
        solids = [self.outlines[name] for name in areas if not parts[name].hole]
        with canvas.paper.part(Sort.BODY):
            for outline in solids:
                canvas.polygon(
                    *outline, pen=Pen.HEAVY if self.figure.one_piece else Pen.THICK, fill=Fill.PALE
                )
            for outline in solids if self.figure.one_piece else ():
                canvas.polygon(*outline, pen=Pen.NONE, fill=Fill.PALE)
            for name in areas:
                if parts[name].hole:
                    canvas.polygon(*self.outlines[name], pen=Pen.THICK, fill=Fill.WHITE)
            for outline in self.outlines.values():
                if len(outline) == 2:
                    canvas.line(*outline, pen=Pen.HEAVY)
                elif len(outline) == 1:
                    canvas.dot(outline[0], 1.8, Fill.GREY)

    def dimension(self, mark: Dimension) -> None:
        outward = _SIDES[mark.side]
        start, end = (point(self.scene.value(place)) for place in mark.between)
        edge = max(((corner - start) / outward).real for corner in (self.low, self.high))
        offset = edge / self.canvas.mm + mark.row * _ROW_MM
        self.canvas.dimension(start, end, self.scene.label(mark.label), offset, -1j * outward)

    def axes(self) -> None:
        canvas = self.canvas
        for name, way, reach in (("x", 1, self.high.real), ("y", 1j, self.high.imag)):
            rows = max((mark.row for mark in self.figure.dimensions if _SIDES[mark.side] == way), default=0)
            tip = way * (reach + (_AXIS_MM + rows * _ROW_MM) * canvas.mm)
            with canvas.paper.part(Sort.LINE):
                canvas.arrow(0j, tip, pen=Pen.THIN)
            canvas.label(self.scene.label(f"${name}$"), tip, toward=way)

    def knife_edge(self, name: str) -> None:
        apex, mm = self.points[name], self.canvas.mm
        with self.canvas.paper.part(Sort.POINT):
            self.canvas.polygon(apex, apex + (-1.2 - 2.4j) * mm, apex + (1.2 - 2.4j) * mm, fill=Fill.BLACK)

    def names(self) -> None:
        """A point is named by its own name unless the figure gives another. A part is named only if it does."""
        canvas, middle = self.canvas, (self.low + self.high) / 2
        for name, place in self.points.items():
            label = self.scene.label(self.figure.names.get(name, f"${name}$"))
            if label and name != self.figure.knife_edge:
                canvas.dot(place, 0.55)
            is_under_the_edge = self.figure.knife_edge not in (None, name)
            canvas.label(label, place, toward=-1 - 1j if is_under_the_edge else place - middle, clear_mm=0.55)
        for name, outline in self.outlines.items():
            label = self.scene.label(self.figure.names.get(name, ""))
            if len(outline) > 2 and self.spec.parts[name].disc:
                rim = [outline[round(share * (len(outline) - 1))] for share in (0.125, 0.375, 0.875, 0.625)]
                canvas.callout(label, *rim, toward=rim[0] - sum(outline) / len(outline))
            else:
                canvas.label(
                    label, *(along(*outline) if len(outline) == 2 else [sum(outline) / len(outline)])
                )

    def marked_centre(self, place: complex, name: str) -> None:
        """Mark a place that was found, instead of any point that it would cover."""
        self.points = {own: at for own, at in self.points.items() if abs(at - place) > 2.5 * self.canvas.mm}
        self.canvas.dot(place, 0.8)
        label = self.scene.label(f"${name}$")
        if self.spec.lumped_at and (self.high - self.low).real < (self.high - self.low).imag:
            # On a slender body, a letter between two dots could name either.
            outside = complex(self.high.real + 2 * self.canvas.mm, place.imag)
            self.canvas.line(place, outside, pen=Pen.THIN)
            self.canvas.label(label, outside, toward=1)
        else:
            self.canvas.label(label, place, toward=1, clear_mm=0.8)


def draw_body(figure: RigidBodyFigure, solved: Solved[SolvedBody], scene: Scene) -> Drawing:
    """The body, without its centre of mass."""
    sketch = _Sketch(figure, solved, scene)
    sketch.parts()
    if figure.knife_edge:
        sketch.knife_edge(figure.knife_edge)
    for mark in figure.dimensions:
        sketch.dimension(mark)
    if figure.axes:
        sketch.axes()
    sketch.names()
    return sketch.canvas.paper.drawing(figure.alt.say(scene.language))


def centres(
    figure: RigidBodyFigure, solved: Solved[SolvedBody], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """The body with its centre of mass and, if its mass is lumped, the first such point's centre of percussion."""
    lumped_at, caption = solved.model.spec.lumped_at, _CENTRE
    unnamed = {name: text for name, text in figure.names.items() if name not in solved.model.spec.parts}
    sketch = _Sketch(figure.model_copy(update={"names": unnamed, "dimensions": []}), solved, scene)
    sketch.parts()
    if figure.knife_edge:
        sketch.knife_edge(figure.knife_edge)
    if figure.axes:
        sketch.axes()
    sketch.marked_centre(point(scene.pick(solved.outputs["body.centre"])), "G")
    if lumped_at:
        struck = point(scene.pick(solved.outputs[f"{lumped_at[0]}.percussion_centre"]))
        if abs(struck - (sketch.low + sketch.high) / 2) < 0.7 * abs(sketch.high - sketch.low):
            sketch.marked_centre(struck, "P")
            caption = _BOTH_CENTRES.fill(point=lumped_at[0])
    sketch.names()
    return [(caption, sketch.canvas.paper.drawing(caption.say(scene.language)))]


RENDERER = Renderer(draw_body, centres)
