"""A drum with its lever. A shoe brake is to scale. A band brake is schematic, since its arms would be too short to see."""

import cmath
import math

from grader.drawing.canvas import Canvas, unit
from grader.drawing.fixtures import arc, fixed_pivot, pull, push, radius_mark
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.drum_brake.solver import Band, Brake, Shoe
from grader.machines.drum_brake.spec import SENSES, BrakeFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message

_TOP = math.pi / 2
# In mm on the paper.
_BAND, _HANDLE, _BLOCK, _SHOE = 18.0, 38.0, 2.2, 3.0
_MOST_BLOCKS = 40
_FREE_LEVER = Message(
    "caption", "The forces on the lever, but for the reaction at O, while the drum turns clockwise."
)


def draw_brake(figure: BrakeFigure, solved: Solved[Brake], scene: Scene) -> Drawing:
    """The brake, seen along the drum's axis."""
    brake = solved.model
    if isinstance(brake.lining, Band):
        paper = Surface(110, 110)
        _band_brake(Canvas(paper, 32 + 82j), figure, brake.lining, scene)
    else:
        paper = Surface(125, 88)
        _shoe_brake(paper, figure, brake, brake.lining, scene)
    return paper.drawing(figure.alt.say(scene.language))


def _free_lever(figure: BrakeFigure, solved: Solved[Brake], scene: Scene) -> list[tuple[Message, Drawing]]:
    """The forces on the lever, but for the pivot's."""
    brake, force = solved.model, scene.label(figure.force or "$F$")
    if isinstance(lining := brake.lining, Band):
        wrap, pivot = _band_layout(float(scene.pick(lining.wrap)), float(scene.pick(lining.other_arm)))
        canvas = Canvas(Surface(120, 70), 35 + 30j - pivot)
        pins, _ = _band_lever(canvas, wrap, pivot, force)
        pull(canvas, pins[0], 1j, scene.label("$T_2$"))
        pull(canvas, pins[1], -1j * cmath.rect(1, wrap), scene.label("$T_1$"))
        canvas.dot(pivot, 0.9, Fill.WHITE)
        canvas.label(scene.label("$O$"), pivot, toward=-1j, clear_mm=0.9)
    else:
        radius, pivot = float(scene.pick(brake.radius)), complex(lining.pivot[scene.index])
        canvas = _shoe_view(Surface(125, 88), brake, lining, scene)
        _shoe_lever(canvas, brake, lining, scene, force)
        contact = 1j * (radius + (_SHOE - 0.6) * canvas.mm * lining.is_pinned)
        push(canvas, contact, 1j, scene.label("$N$"), 12)
        pull(canvas, contact, 1, scene.label("$F_t$"), 14)
        canvas.dot(pivot, 0.9, Fill.WHITE)
        canvas.label(scene.label("$O$"), pivot, toward=-1, clear_mm=0.9)
    return [(_FREE_LEVER, canvas.paper.drawing(_FREE_LEVER.say(scene.language)))]


def _drum(
    canvas: Canvas, radius: float, figure: BrakeFigure, scene: Scene, bearings: tuple[int, int]
) -> None:
    """`bearings` are those of the radius and of the arrow, in degrees."""
    canvas.circle(0, radius, fill=Fill.PALE)
    radius_mark(canvas, 0, radius, bearings[0], scene.label(figure.radius or "$r$"))
    if figure.turns:
        label, reach = scene.label(figure.speed or "$ω$"), 0.55 * radius / canvas.mm
        canvas.rotation(0, SENSES[figure.turns], label, reach, math.radians(bearings[1]))


def _shoe_view(paper: Surface, brake: Brake, shoe: Shoe, scene: Scene) -> Canvas:
    radius, pivot = float(scene.pick(brake.radius)), complex(shoe.pivot[scene.index])
    extremes = [pivot, pivot + float(scene.pick(brake.lever)), -radius * (1 + 1j), radius * (1 + 1.5j)]
    return Canvas.fitted(paper, extremes, 16, (0j, paper.frame - 6j))


def _shoe_lever(canvas: Canvas, brake: Brake, shoe: Shoe, scene: Scene, force: list[Run]) -> complex:
    """The lever with its shoe, cranked down to a pivot that is below it. Returns where the force acts."""
    radius, pivot, mm = float(scene.pick(brake.radius)), complex(shoe.pivot[scene.index]), canvas.mm
    seat = radius + _SHOE * mm
    level = max(pivot.imag, seat + (5 if shoe.is_pinned else 1) * mm)
    end = complex(pivot.real + float(scene.pick(brake.lever)), level)
    half = float(scene.pick(shoe.arc)) / 2 or min(0.3, 4 * mm / radius)
    with canvas.paper.part():
        face, back = arc(0, radius, _TOP - half, _TOP + half), arc(0, seat, _TOP + half, _TOP - half)
        canvas.polygon(*face, *back, fill=Fill.GREY)
        canvas.line(pivot, complex(pivot.real, level), complex(max(0, end.real), level), pen=Pen.HEAVY)
        canvas.line(1j * seat, 1j * level, pen=Pen.HEAVY)
    if shoe.is_pinned:
        canvas.dot(1j * (seat - 0.6 * mm), 0.9, Fill.WHITE)
        canvas.label(scene.label("$A$"), 1j * (seat - 0.6 * mm), toward=-1 + 0.6j, clear_mm=1.5)
    push(canvas, end + 0.5j * mm, -1j, force, 9)
    return end


def _shoe_brake(paper: Surface, figure: BrakeFigure, brake: Brake, shoe: Shoe, scene: Scene) -> None:
    radius, pivot = float(scene.pick(brake.radius)), complex(shoe.pivot[scene.index])
    canvas = _shoe_view(paper, brake, shoe, scene)
    _drum(canvas, radius, figure, scene, (215, 310))
    end, mm = _shoe_lever(canvas, brake, shoe, scene, scene.label(figure.force or "$F$")), canvas.mm
    if half := float(scene.pick(shoe.arc)) / 2:
        canvas.line(cmath.rect(radius, _TOP - half), 0, cmath.rect(radius, _TOP + half), pen=Pen.THIN)
        canvas.angle(0, _TOP - half, _TOP + half, scene.label(figure.angle or "2$θ$"), 0.45 * radius / mm)
    canvas.dot(0, 0.7, Fill.WHITE)
    fixed_pivot(canvas, pivot, scene.label("$O$"), -1)
    corner, level = complex(pivot.real, end.imag), end.imag
    canvas.dimension(corner, 1j * level, scene.label(figure.along or "$a$"), 5)
    canvas.dimension(corner, end + 10j * mm, scene.label(figure.lever or "$L$"), 12, 1)
    if not math.isclose(pivot.imag, radius):
        # The offset is measured from the tangent at the top of the drum.
        left = min(pivot.real, -radius) - 10 * mm
        way = math.copysign(1, radius - pivot.imag)
        start = pivot - 6 * mm
        offset_mm = way * (start.real - left) / mm
        canvas.dimension(start, 1j * radius, scene.label(figure.offset or "$c$"), offset_mm, way * 1j)


def _band_brake(canvas: Canvas, figure: BrakeFigure, band: Band, scene: Scene) -> None:
    """The end with `arm` leaves the drum on the right, straight down."""
    other = float(scene.pick(band.other_arm))
    wrap, pivot = _band_layout(float(scene.pick(band.wrap)), other)
    blocks = 0 if band.blocks is None else min(_MOST_BLOCKS, round(float(scene.pick(band.blocks))))
    _drum(canvas, _BAND - _BLOCK * bool(blocks), figure, scene, (-35, 90))
    step = wrap / max(blocks, 1)
    for start in (number * step for number in range(blocks)):
        ends = start + 0.08 * step, start + 0.92 * step
        canvas.polygon(*arc(0, _BAND, *ends), *arc(0, _BAND - _BLOCK, *ends[::-1]), fill=Fill.GREY)
    last = cmath.rect(1, wrap)
    pins, end = _band_lever(canvas, wrap, pivot, scene.label(figure.force or "$F$"))
    canvas.line(pins[0], *arc(0, _BAND, 0, wrap), pins[1], pen=Pen.THICK)
    canvas.line(_BAND, 0, _BAND * last, pen=Pen.THIN)
    canvas.angle(0, 0, wrap, scene.label(figure.angle or "$θ$"), 4)
    canvas.dot(0, 0.7, Fill.WHITE)
    fixed_pivot(canvas, pivot)
    canvas.label(scene.label("$O$"), pivot, toward=-1 if other >= 0 else unit(1 + 1j), clear_mm=1)
    for pin, name, strand in zip(pins, "BA" if other else "B", (1j, -1j * last), strict=False):
        square = 2 * unit(pivot - pin)
        canvas.line(pin + square, pin + square + 2 * strand, pin + 2 * strand, pen=Pen.THIN)
        canvas.dot(pin, 0.9, Fill.WHITE)
        canvas.label(scene.label(f"${name}$"), pin, toward=strand * 0.5 - unit(square), clear_mm=0.9)
    below, side = pivot - 6j, math.copysign(1, (pins[0] - pivot).real)
    canvas.dimension(below, pins[0], scene.label(figure.arm or "$b$"), -3.5 * side, side)
    canvas.dimension(below, end, scene.label(figure.lever or "$L$"), -9.5, 1)
    if other:
        canvas.label(scene.label(figure.other_arm or "$a$"), (pivot + pins[1]) / 2, toward=1j * last)


def _band_lever(
    canvas: Canvas, wrap: float, pivot: complex, force: list[Run]
) -> tuple[list[complex], complex]:
    """Returns the two pins, at the feet of the perpendiculars to the strands, and where the force acts."""
    pins = [pivot + outward * (_BAND - (pivot / outward).real) for outward in (1, cmath.rect(1, wrap))]
    end = complex(max(pivot.real, 10) + _HANDLE, pivot.imag)
    canvas.line(pins[1], pivot, pins[0], end, pen=Pen.HEAVY)
    if pins[0].real > pivot.real:
        push(canvas, end + 0.5j, -1j, force, 9)
    else:
        pull(canvas, end, 1j, force, 9)
    return pins, end


def _band_layout(wrap: float, other_arm: float) -> tuple[float, complex]:
    """The wrap that is drawn, which is the true one where it can be, and the pivot."""
    inside: tuple[float, float]
    if other_arm > 0:
        wrap, inside = _within(wrap, 235, 250), (13, -9)
    elif other_arm < 0 and wrap > math.radians(225):
        # The strands cross before they reach the lever.
        wrap, inside = _within(wrap, 250, 290), (-15, -10)
    elif other_arm < 0:
        wrap, inside = math.radians(200), (17, 9)
    else:
        # The pivot is on the other strand, 1.6 radii below the centre if that leaves the lever room.
        wrap = _within(wrap, 180, 260)
        inside = (max(10, _BAND * (1 - (1 + 1.6 * math.sin(wrap)) / math.cos(wrap))), 0)
    # The pivot is these distances inside the two strands.
    x = _BAND - inside[0]
    if math.isclose(wrap, math.pi):
        return wrap, complex(x, -1.6 * _BAND)
    return wrap, complex(x, (_BAND - inside[1] - x * math.cos(wrap)) / math.sin(wrap))


def _within(angle: float, least_degrees: float, most_degrees: float) -> float:
    return min(max(angle, math.radians(least_degrees)), math.radians(most_degrees))


RENDERER = Renderer(draw_brake, _free_lever)
