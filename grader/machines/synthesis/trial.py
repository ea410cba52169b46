"""A design drawn over what was required of it: still, moving, or lying apart if it cannot be assembled."""

import cmath
import math
from collections.abc import Iterator
from contextlib import AbstractContextManager
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from grader.drawing.canvas import Canvas, unit
from grader.drawing.fixtures import arc, fixed_pivot
from grader.drawing.parts import Sort
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen
from grader.machines.kind import Trial
from grader.machines.numerics.batch import Array
from grader.machines.spec import Solved
from grader.machines.synthesis.running import pins
from grader.machines.synthesis.shapes import block, canvas_for, guide, name, open_side, pin
from grader.machines.synthesis.solver import Dimensions, Plane
from grader.machines.synthesis.spec import NO_LENGTH
from grader.machines.synthesis.tasks import Function, Positions, PrecisionTask, Stroke, Swing, Task
from grader.messages.message import Message, joined

_SECONDS, _FRAMES, _SCAN = 5, 72, 720
# Beyond this, in metres, a number is no length of a machine, and its square may not be a number.
_LONGEST = 1e6
_LEGENDS = {
    Swing: Message(
        "synthesis", "The shaded sector is the swing required, and the thin arc is the path of B."
    ),
    Stroke: Message(
        "synthesis", "The shaded strip is the stroke required, and the thin line is the path of B."
    ),
    Positions: Message(
        "synthesis", "The grey bars are the three positions required of the body, which is the black one."
    ),
    Function: Message(
        "synthesis", "The numbered rays are the angles required at the three precision points."
    ),
}
_APART = Message("synthesis", "It cannot be assembled: {why}.")
_NO_WHOLE_TURN = Message(
    "synthesis", "The crank cannot make a whole turn: it locks at {first:.0f}° and at {last:.0f}°."
)
_LOCKS = Message("synthesis", "It locks before it has made the whole movement.")
_OTHER_BRANCH = Message(
    "synthesis", "It gets to position {number} only if it is taken apart and assembled the other way."
)


def draw_trial(solved: Solved[Task], scene: Scene) -> Trial:
    """The design at rest and in motion, with words on anything that stops it."""
    with np.errstate(all="ignore"):
        run = _Run(solved.model, scene.index)
        if scene.index in solved.faults or not run.is_sound:
            caption = _APART.fill(why=solved.faults.get(scene.index, NO_LENGTH))
            return Trial(_lying_apart(run).paper.drawing(caption.say(scene.language)), None, caption)
        alt = run.caption.say(scene.language)
        return Trial(_still(run).paper.drawing(alt), _film(run).paper.drawing(alt), run.caption)


def still_of(solved: Solved[Task], scene: Scene) -> tuple[Drawing, Message]:
    """A design with no fault, at rest, and its caption."""
    with np.errstate(all="ignore"):
        run = _Run(solved.model, scene.index)
        return _still(run).paper.drawing(run.caption.say(scene.language)), run.caption


@dataclass(frozen=True)
class _Run:
    """One variant's design, and the positions that it goes through."""

    task: Task
    index: int

    @cached_property
    def design(self) -> Dimensions:
        whole = self.task.design
        return replace(
            whole, **{key: its[[self.index]] for key, its in vars(whole).items() if its is not None}
        )

    @property
    def pivots(self) -> list[complex]:
        """O2, and O4 if there is a rocker."""
        both = [complex(self.design.crank_pivot[0]), complex(self.design.rocker_pivot[0])]
        return both[:1] if self.design.rocker is None else both

    @property
    def wall_side(self) -> complex:
        """A slider's wall is on the side away from the crank, where the rod does not cross it."""
        return 1j if self.design.frame[0].imag > 0 else -1j

    @property
    def is_sound(self) -> bool:
        sizes = [*self.design.lengths, self.design.crank_pivot, self.design.rocker_pivot]
        return bool((np.abs(sizes) < _LONGEST).all() and (self.design.lengths > 1 / _LONGEST).all())

    def at(self, angles: Array) -> tuple[Plane, Plane]:
        a, b = pins(self.design, angles[:, None], bool(self.task.flipped[self.index]))
        return a[:, 0], b[:, 0]

    @cached_property
    def reach(self) -> tuple[float, float, bool]:
        """The crank's first and last angles, and whether that is all the movement that is required."""
        start, turn = (float(each[self.index]) for each in self.task.motion)
        angles = start + np.linspace(0, turn, _SCAN)
        reached = np.isfinite(self.at(angles)[1])
        if reached.all():
            return start, start + turn, True
        if isinstance(self.task, PrecisionTask) and reached[: _SCAN // 20].all():
            return start, float(angles[reached.argmin() - 1]), False
        sure, steps = float(self.design.sure_angle[0]), np.linspace(0, math.tau, _SCAN)
        # The last step that it can take each way, or half a turn if nothing stops it.
        stops = (np.isnan(self.at(sure + sense * steps)[1]) for sense in (-1, 1))
        back, ahead = (steps[max(int(stop.argmax()) - 1, 0)] if stop.any() else math.pi for stop in stops)
        return sure - back, sure + ahead, False

    @cached_property
    def path(self) -> tuple[Plane, Plane]:
        """A and B in each frame. A crank that makes no whole turn goes to and fro, slowing at the ends."""
        first, last, _ = self.reach
        shares = np.linspace(0, 1, _FRAMES + 1)
        if not math.isclose(last - first, math.tau):
            shares = (1 - np.cos(math.tau * shares)) / 2
        a, b = self.at(first + shares * (last - first))
        if not (kept := np.isfinite(b)).any():
            return self.design.crank_pivot + self.design.crank, self.design.rocker_pivot
        return a[kept], b[kept]

    @cached_property
    def stills(self) -> list[tuple[complex, complex]]:
        """A and B in the positions that a still shows: the three required, or else the ends of B's travel."""
        if isinstance(self.task, PrecisionTask):
            a, b = self.at(self.task.inputs[:, self.index])
            if np.isfinite(b).any():
                return list(zip(a[np.isfinite(b)].tolist(), b[np.isfinite(b)].tolist(), strict=True))
        a, b = self.path
        distances = np.abs(b - self.pivots[0])
        return [(complex(a[n]), complex(b[n])) for n in (distances.argmax(), distances.argmin())]

    def body(self, a: complex, b: complex) -> list[complex]:
        """The ends of the body that the coupler carries, if the task has one."""
        if not isinstance(task := self.task, Positions):
            return []
        home = self.pivots[0] + cmath.rect(self.design.crank[0], task.inputs[0, self.index])
        turned = unit(b - a) / (unit(complex(task.rocker_pin[0, self.index]) - home) or 1)
        return [a + (end - home) * turned for end in task.body[:, 0, self.index].tolist()]

    @property
    def pin_names(self) -> str:
        """A and B are the ends of a body, so pins that are elsewhere on it are C and D."""
        return "CD" if isinstance(self.task, Positions) and self.task.is_proposed else "AB"

    @cached_property
    def caption(self) -> Message:
        return joined([*self._remarks(), _LEGENDS[type(self.task)]])

    def _remarks(self) -> Iterator[Message]:
        first, last, is_whole = self.reach
        if not isinstance(self.task, PrecisionTask):
            if not is_whole:
                yield _NO_WHOLE_TURN.fill(first=math.degrees(first) % 360, last=math.degrees(last) % 360)
            return
        if not is_whole:
            yield _LOCKS
        own, other = self.task.misses[..., self.index][:: -1 if self.task.flipped[self.index] else 1]
        if (defects := other < own / 10).any():
            yield _OTHER_BRANCH.fill(number=int(defects.argmax()) + 1)


def _required(run: _Run) -> list[list[complex]]:
    """What was asked for, as shapes in the design's plane. A swing or a stroke is centred on the design's own."""
    task, index, (_, b) = run.task, run.index, run.path
    if isinstance(task, Positions):
        return [list(bar) for bar in zip(*task.body[..., index].tolist(), strict=True)]
    if isinstance(task, Stroke):
        middle = complex((b.real.min() + b.real.max()) / 2, b[0].imag)
        return [[middle + side * task.stroke[index] / 2 for side in (-1, 1)]]
    pivot = run.pivots[1]
    rocker = abs(complex(b[0]) - pivot)
    if isinstance(task, Function):
        rays = ((run.pivots[0], run.design.crank[0], task.inputs), (pivot, rocker, task.outputs))
        return [
            [centre, centre + cmath.rect(length + 0.12 * abs(pivot), angle)]
            for centre, length, angles in rays
            for angle in angles[:, index].tolist()
            if math.isfinite(angle)
        ]
    assert isinstance(task, Swing)
    turned = np.unwrap(np.angle(b - pivot))
    bisector = (turned.min() + turned.max()) / 2 if task.bisector is None else task.bisector[index]
    return [
        [pivot, *arc(pivot, 1.1 * rocker, *(bisector + side * task.swing[index] / 2 for side in (-1, 1)))]
    ]


def _draw_required(canvas: Canvas, run: _Run, shapes: list[list[complex]]) -> None:
    task = run.task
    for count, shape in enumerate(shapes):
        first, last, number = shape[0], shape[-1], [Run(str(count % 3 + 1))]
        if isinstance(task, Swing):
            canvas.polygon(*shape, pen=Pen.DASHED, fill=Fill.PALE)
        elif isinstance(task, Stroke):
            canvas.box(
                (first + last) / 2 - 2 * run.wall_side * canvas.mm,
                last - first + 8j * canvas.mm,
                0,
                Pen.DASHED,
                Fill.PALE,
            )
        elif isinstance(task, Positions):
            size = abs(last - first) + (3 + 3j) * canvas.mm
            canvas.box((first + last) / 2, size, cmath.phase(last - first), Pen.DASHED, Fill.GREY)
            canvas.paper.write(number, canvas.on_paper(last) + 4 * unit(last - first))
        else:
            canvas.line(first, last, pen=Pen.DASHED)
            canvas.paper.write(number, canvas.on_paper(last) + 2.2 * unit(last - first))


def _stage(run: _Run) -> Canvas:
    """What stays still: what was required, the guide and the paths of the pins."""
    (a, b), shapes = run.path, _required(run)
    poses = [*zip(a.tolist(), b.tolist(), strict=True), *run.stills]
    visited = [place for pose in poses for place in (*pose, *run.body(*pose))]
    canvas = canvas_for([*run.pivots, *visited, *(place for shape in shapes for place in shape)])
    _draw_required(canvas, run, shapes)
    if isinstance(run.task, Stroke):
        guide(canvas, complex(b[b.real.argmin()]), complex(b[b.real.argmax()]), run.wall_side)
    for path in a, b:
        canvas.line(*path.tolist(), complex(path[-1]), pen=Pen.THIN)
    return canvas


def _supports(canvas: Canvas, run: _Run, poses: list[tuple[complex, complex]]) -> None:
    for pivot, ends, number in zip(run.pivots, zip(*poses, strict=True), (2, 4), strict=False):
        side = open_side(pivot, ends) if number == 4 or isinstance(run.task, PrecisionTask) else -1j
        fixed_pivot(canvas, pivot, down=side)
        canvas.label(name("O", number), pivot + 5.5 * side * canvas.mm, toward=side)


def _coupler(canvas: Canvas, run: _Run, a: complex, b: complex, pen: Pen) -> None:
    if (body := run.body(a, b)) and pen is Pen.THICK:
        canvas.line(a, *body, b, pen=Pen.SOLID)
        canvas.line(*body, pen=Pen.HEAVY)
    elif body:
        canvas.line(*body, pen=Pen.THICK)
    canvas.line(a, b, pen=pen)


def _still(run: _Run) -> Canvas:
    canvas = _stage(run)
    # The positions overlap one another and the supports, as they do in any drawing of several, which is no flaw.
    with canvas.paper.part(Sort.LINE):
        for number, (a, b) in reversed(list(enumerate(run.stills))):
            pen = Pen.THIN if number else Pen.THICK
            if isinstance(run.task, Stroke):
                block(canvas, b, Pen.THIN if number else Pen.SOLID)
            for pivot, end in zip(run.pivots, (a, b), strict=False):
                canvas.line(pivot, end, pen=pen)
            _coupler(canvas, run, a, b, pen)
    _supports(canvas, run, run.stills)
    for a, b in run.stills[1:]:
        canvas.dot(a, 0.5)
        canvas.dot(b, 0.5)
    for place, letter in zip(run.stills[0], run.pin_names, strict=True):
        pin(canvas, place, name(letter), 1j)
    return canvas


def _film(run: _Run) -> Canvas:
    canvas, (a, b) = _stage(run), run.path
    first = complex(a[0]), complex(b[0])

    def moving(base: Plane, tip: Plane | None = None) -> AbstractContextManager[None]:
        turns = np.zeros(len(base)) if tip is None else np.unwrap(np.angle((tip - base) / (tip[0] - base[0])))
        return canvas.paper.moving(canvas.on_paper(base[0]), (base - base[0]) / canvas.mm, turns, _SECONDS)

    _supports(canvas, run, run.stills)
    if isinstance(run.task, Stroke):
        with moving(b):
            block(canvas, first[1])
    for pivot, path in zip(run.pivots, (a, b), strict=False):
        with moving(np.full_like(path, pivot), path):
            canvas.line(pivot, complex(path[0]), pen=Pen.THICK)
        pin(canvas, pivot)
    with moving(a, b):
        _coupler(canvas, run, *first, Pen.THICK)
    for path, letter in zip((a, b), run.pin_names, strict=True):
        with moving(path):
            pin(canvas, complex(path[0]))
            canvas.paper.write(name(letter), canvas.on_paper(path[0]) + 2.6 + 4j)
    return canvas


def _lying_apart(run: _Run) -> Canvas:
    """The links as near to closing as they come, with the gap that is left. With no lengths to draw, only O2."""
    if not run.is_sound:
        canvas = canvas_for([0])
        fixed_pivot(canvas, 0, name("O", 2))
        return canvas
    design, sides = run.design, np.array([1, 1j, -1, -1j]) * unit(complex(run.design.frame[0]))
    # A little off the line of the pivots, or the links would hide one another.
    starts = run.pivots[0] + design.crank[0] * sides * cmath.rect(1, 0.3)
    if design.rocker is None:
        ends = design.rocker_pivot[0] + design.coupler[0] * np.array([0.4])
    else:
        ends = run.pivots[1] + design.rocker[0] * sides * cmath.rect(1, -0.3)
    gaps = np.abs(np.abs(ends - starts[:, None]) - design.coupler[0])
    row, column = np.unravel_index(gaps.argmin(), gaps.shape)
    a, b = complex(starts[row]), complex(ends[column])
    tip = a + design.coupler[0] * unit(b - a) * cmath.rect(1, 0.12)
    canvas = canvas_for([*run.pivots, a, b, tip])
    if design.rocker is None:
        guide(canvas, b, b, run.wall_side)
        block(canvas, b)
    for pivot, end in zip(run.pivots, (a, b), strict=False):
        canvas.line(pivot, end, pen=Pen.THICK)
    canvas.line(a, tip, pen=Pen.THICK)
    canvas.line(tip, b, pen=Pen.DASHED)
    _supports(canvas, run, [(a, b)])
    for place, letter in zip((a, b, tip), run.pin_names + run.pin_names[1], strict=True):
        pin(canvas, place, name(letter))
    return canvas
