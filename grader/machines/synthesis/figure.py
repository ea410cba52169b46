"""A task as a sheet shows it. What is to be found is left out, or sketched with lengths that are not its own."""

import cmath
import math

import numpy as np

from grader.drawing.canvas import Canvas, along
from grader.drawing.fixtures import arc, fixed_pivot
from grader.drawing.plot import Plot, round_ticks, ruler
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Pen, Surface
from grader.machines.kind import Renderer
from grader.machines.spec import FigureSpec, Solved
from grader.machines.synthesis.shapes import block, canvas_for, guide, name, pin
from grader.machines.synthesis.tasks import Function, Positions, Stroke, Swing, Task
from grader.machines.synthesis.trial import draw_trial, still_of
from grader.messages.message import Message, joined

_FOUND = Message("synthesis", "The linkage that was found.")
_ERROR = Message(
    "synthesis",
    "Structural error: the rocker's angle less the one wanted. It is zero at the precision points.",
)


def draw_task(figure: FigureSpec, solved: Solved[Task], scene: Scene) -> Drawing:
    """What is required. A design that is stated is drawn as it is."""
    task = solved.model
    if task.is_proposed:
        return still_of(solved, scene)[0]
    if isinstance(task, Swing):
        canvas = _swing(task, scene.index)
    elif isinstance(task, Stroke):
        canvas = _stroke(1 if task.design.frame[scene.index].imag > 0 else -1)
    elif isinstance(task, Positions):
        canvas = _positions(task, scene.index)
    else:
        canvas = _function()
    return canvas.paper.drawing(figure.alt.say(scene.language))


def _bar(canvas: Canvas, start: complex, end: complex, label: list[Run], toward: complex = 0) -> None:
    canvas.line(start, end, pen=Pen.THICK)
    canvas.label(label, *along(start, end), toward=toward or 1j * (end - start))


def _swing(task: Swing, index: int) -> Canvas:
    assert task.bisector is not None
    assert task.design.rocker is not None
    pivot, rocker = complex(task.design.rocker_pivot[index]), float(task.design.rocker[index])
    swing, middle = float(task.swing[index]), math.remainder(task.bisector[index], math.tau)
    up = 1 if middle > 0 else -1
    first, last = middle - up * swing / 2, middle + up * swing / 2
    b1, b, b2 = (pivot + cmath.rect(rocker, angle) for angle in (first, middle, last))
    a = 0.22 * b1  # at a limit, the crank is in line with the coupler
    canvas = canvas_for([0, a, b1, b, b2, pivot + 0.3 * rocker, -0.14j * up * rocker])
    mm = canvas.mm
    canvas.line(0, pivot + 13 * mm, pen=Pen.CENTRE)
    canvas.line(pivot, b + cmath.rect(3 * mm, middle), pen=Pen.CENTRE)
    canvas.line(*arc(pivot, rocker, first, last), pen=Pen.THIN)
    canvas.line(0, a, b1, pen=Pen.DASHED)
    canvas.line(pivot, b2, pen=Pen.THICK)
    canvas.line(pivot, b1, pen=Pen.THICK)
    for place, label in (0j, name("O", 2)), (pivot, name("O", 4)):
        fixed_pivot(canvas, place, down=-1j * up)
        canvas.label(label, place, toward=-1 + 0.3j * up, clear_mm=2.5)
    pin(canvas, a, name("A", 1), 1j * up * b1)
    pin(canvas, b1, name("B", 1), b1 - pivot)
    pin(canvas, b2, name("B", 2), b2 - pivot)
    canvas.dimension(0, pivot, name("L", 1), -9 * up)
    canvas.angle(pivot, 0, middle, [], 10)
    canvas.label(name("γ"), pivot + cmath.rect(10 * mm, first / 2), toward=cmath.rect(1, first / 2))
    reach = 0.72 * rocker
    for limit in first, last:
        canvas.angle(pivot, middle, limit, [], reach / mm)
    quarter = cmath.rect(1, (first + middle) / 2)
    canvas.label(name("ψ"), pivot + reach * quarter, toward=quarter)
    canvas.label(name("L", 2), *along(0, a), toward=1j * up * b1)
    canvas.label(name("L", 3), *along(a, 0.6 * b1), toward=1j * up * b1)
    canvas.label(name("L", 4), *along((pivot + b1) / 2, b1), toward=-1j * up * (b1 - pivot))
    return canvas


def _stroke(up: int) -> Canvas:
    """A sketch, since a drawing to scale could be measured."""
    crank, rod, offset = 1.0, 3.0, 1.15 * up
    far, near = (complex(math.sqrt((rod + sign * crank) ** 2 - offset**2), offset) for sign in (1, -1))
    out, back = crank * far / abs(far), -crank * near / abs(near)
    canvas = canvas_for([-1.5 - 1j, -1.5 + 1j, far + 0.3 + 0.6j * up], 6)
    canvas.circle(0, crank, Pen.THIN)
    canvas.line(-1.45 + 1j * offset, far + 8 * canvas.mm, pen=Pen.CENTRE)
    guide(canvas, near, far, 1j * up)
    block(canvas, near, Pen.DASHED)
    block(canvas, far)
    canvas.line(back, near, pen=Pen.DASHED)
    _bar(canvas, 0, out, name("r"), -1j * up)
    _bar(canvas, out, far, name("l"), -1j * up)
    fixed_pivot(canvas, 0, down=-1j * up)
    canvas.label(name("O", 2), 0, toward=-0.6 + 1j * up, clear_mm=1.5)
    pin(canvas, out, name("A", 1), 1 - 1j * up)
    pin(canvas, back, name("A", 2), back)
    pin(canvas, far)
    pin(canvas, near)
    canvas.label(name("B", 1), far, toward=1 - 1j * up, clear_mm=4)
    canvas.label(name("B", 2), near + (3.5 - 2j * up) * canvas.mm, toward=1 - 0.3j * up)
    canvas.dimension(near, far, name("s"), 7 * up)
    canvas.dimension(0, -1.3 + 1j * offset, name("e"), 1.3 * up / canvas.mm, 1j * up)
    return canvas


def _positions(task: Positions, index: int) -> Canvas:
    starts, ends = task.body[..., index].tolist()
    canvas = canvas_for([0, *starts, *ends])
    canvas.axes(0, 11)
    for number, (start, end) in enumerate(zip(starts, ends, strict=True), 1):
        canvas.line(start, end, pen=Pen.HEAVY)
        pin(canvas, start, name("A", number), start - end)
        pin(canvas, end, name("B", number), end - start)
    # One arc is enough to say how the angles are measured, and it goes where it has most room.
    number, start, end = max(
        zip((1, 2, 3), starts, ends, strict=True), key=lambda bar: abs(cmath.phase(bar[2] - bar[1]))
    )
    radius_mm = min(11, 0.7 * abs(end - start) / canvas.mm)
    canvas.line(start + canvas.mm, start + (radius_mm + 2) * canvas.mm, pen=Pen.THIN)
    canvas.angle(start, 0, cmath.phase(end - start), name("θ", number), radius_mm)
    return canvas


def _function() -> Canvas:
    """A sketch, since a drawing to scale could be measured."""
    a, b = cmath.rect(0.42, 1.1), 1 + cmath.rect(0.58, 1.25)
    canvas = canvas_for([0, a, b, 1.25 - 0.12j], 14)
    canvas.line(0, 1 + 13 * canvas.mm, pen=Pen.CENTRE)
    _bar(canvas, 0, a, name("L", 2))
    _bar(canvas, a, b, name("L", 3))
    _bar(canvas, 1, b, name("L", 4))
    for pivot, end, number, letter in (0j, a, 2, "φ"), (1 + 0j, b, 4, "ψ"):
        fixed_pivot(canvas, pivot)
        canvas.label(name("O", number), pivot, toward=-1 + 0.6j, clear_mm=1.5)
        canvas.angle(pivot, 0, cmath.phase(end - pivot), name(letter), 9)
    pin(canvas, a, name("A"), 1j)
    pin(canvas, b, name("B"), 1j)
    canvas.dimension(0, 1, name("L", 1), -9)
    return canvas


def _solution(figure: FigureSpec, solved: Solved[Task], scene: Scene) -> list[tuple[Message, Drawing]]:
    drawing, caption = still_of(solved, scene)
    drawings = [] if solved.model.is_proposed else [(joined([_FOUND, caption]), drawing)]
    if isinstance(task := solved.model, Function):
        with np.errstate(all="ignore"):
            drawings.append((_ERROR, _error_plot(task, scene)))
    return drawings


def _error_plot(task: Function, scene: Scene) -> Drawing:
    errors, first, turn = (np.degrees(scene.pick(each)) for each in (task.errors, *task.motion))
    angles, paper = first + np.linspace(0, 1, len(errors)) * turn, Surface(85, 58)
    across = ruler((first + np.linspace(0, 1, 3) * turn).tolist(), scene.language, "°", title=name("φ"))
    plot = Plot(paper, 16 + 11j, 60 + 38j, across, ruler(round_ticks(errors), scene.language, "°"))
    plot.axes()
    plot.curve(angles.tolist(), errors.tolist())
    for angle in np.degrees(scene.pick(task.inputs)).tolist():
        plot.dot(angle, 0)
    return paper.drawing(_ERROR.say(scene.language))


def _moving(figure: FigureSpec, solved: Solved[Task], scene: Scene) -> Drawing:
    """Only a stated design moves: one that is to be found would be given away."""
    moving = draw_trial(solved, scene).moving if solved.model.is_proposed else None
    return moving or draw_task(figure, solved, scene)


RENDERER = Renderer(draw_task, _solution, _moving, trial=draw_trial)
