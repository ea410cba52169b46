"""A cam with its follower: at the start of the turn for the sheet, and at the cam angle for the solution."""

import cmath
import math
from typing import NamedTuple

import numpy as np

from grader.drawing.canvas import Canvas, along
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, Surface
from grader.machines.cam.diagrams import motion_diagrams
from grader.machines.cam.solver.profile import Cam
from grader.machines.cam.spec import CamFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message

_SHEET, _SOLUTION = (110.0, 84.0), (80.0, 96.0)
_TURN = np.linspace(0, math.tau, 240, endpoint=False)
_UP = math.pi / 2

_POSITION = Message(
    "position",
    "The cam at the given angle, to scale, with its own axes, the common normal n and the instant centre I. "
    "The pitch curve is dashed.",
)
_KNIFE_POSITION = Message(
    "knife-position",
    "The cam at the given angle, to scale, with its own axes, the common normal n and the instant centre I.",
)


class _Pose(NamedTuple):
    """Where the cam and its follower are. In the fixed axes."""

    turn: complex
    trace: complex
    contact: complex
    normal: complex
    profile: list[complex]
    pitch: list[complex]
    face: tuple[float, float]
    """The least and greatest x that the follower must cover."""

    @property
    def reach(self) -> float:
        return max(map(abs, self.profile))


def draw_cam(figure: CamFigure, solved: Solved[Cam], scene: Scene) -> Drawing:
    """The cam at the start of its turn.

    It reads neither the cam angle nor the speed, so it shows nothing of the position asked about.
    """
    cam, paper = solved.model.variant(scene.index), Surface(*_SHEET)
    pose = _pose(cam, 0.0)
    reach = max(pose.reach, pose.trace.imag + float(cam.roller_radius[0]))
    canvas = Canvas.fitted(
        paper, [-reach * (1 + 1j), reach * (1 + 1j), pose.trace], 9, (0j, paper.frame - 14.5j)
    )
    _body(canvas, cam, pose)
    _sectors(canvas, figure, cam, pose, reach + 2.5 * canvas.mm, scene)
    top = _follower(canvas, cam, pose, reach + 15 * canvas.mm)
    _axes(canvas, cam, pose)
    _sizes(canvas, figure, cam, pose, top, scene)
    return paper.drawing(figure.alt.say(scene.language))


def solution_drawings(figure: CamFigure, solved: Solved[Cam], scene: Scene) -> list[tuple[Message, Drawing]]:
    """The cam in position and its motion diagrams, or the diagrams of one segment alone."""
    cam = solved.model.variant(scene.index)
    diagrams = motion_diagrams(cam, figure.motion_of, scene)
    return [diagrams] if figure.motion_of else [_in_position(cam, scene), diagrams]


def _pose(cam: Cam, angle: float) -> _Pose:
    with np.errstate(divide="ignore"):
        now, around = cam.contact_at(np.array([angle])), cam.contact_at(_TURN)
    turn = complex(now.turn[0])
    trace, contact, normal = (complex(at[0]) * turn for at in (now.pitch, now.profile, now.normal))
    touched = [*(around.profile * around.turn).real, trace.real]
    curves = (around.profile * turn).tolist(), (around.pitch * turn).tolist()
    return _Pose(turn, trace, contact, normal, *curves, (min(touched), max(touched)))


def _in_position(cam: Cam, scene: Scene) -> tuple[Message, Drawing]:
    paper, pose = Surface(*_SOLUTION), _pose(cam, float(cam.angle[0]))
    roller = float(cam.roller_radius[0])
    extent = [*pose.profile, *pose.pitch, *(x + 1j * (pose.trace.imag + roller) for x in pose.face)]
    canvas = Canvas.fitted(paper, extent, 6, (0j, paper.frame - 20j))
    _body(canvas, cam, pose)
    if cam.follower != "knife":
        canvas.polygon(*pose.pitch, pen=Pen.DASHED)
    _follower(canvas, cam, pose, pose.trace.imag + roller + 22 * canvas.mm)
    _axes(canvas, cam, pose)
    tip = pose.contact + pose.normal * (2 * roller + 15 * canvas.mm)
    centre = pose.contact - pose.normal * pose.contact.imag / pose.normal.imag
    canvas.line(centre, tip, pen=Pen.THIN)
    canvas.line(0, centre, pen=Pen.THIN)
    canvas.dot(centre)
    canvas.label([Run("I", italic=True)], centre, toward=-pose.normal, clear_mm=0.6)
    canvas.label([Run("n", italic=True)], tip, toward=pose.normal)
    if cam.follower != "flat":
        radius, end = roller / canvas.mm + 11, cmath.phase(pose.normal)
        canvas.angle(pose.trace, _UP, end, [], radius)
        spot = pose.trace + pose.normal * radius * canvas.mm
        canvas.label([Run("φ", italic=True)], spot, toward=pose.normal.real or 1)
    if cam.follower != "knife":
        canvas.dot(pose.contact)
        canvas.label([Run("C", italic=True)], pose.contact, toward=-pose.normal, clear_mm=0.6)
    caption = _KNIFE_POSITION if cam.follower == "knife" else _POSITION
    return caption, paper.drawing(caption.say(scene.language))


def _body(canvas: Canvas, cam: Cam, pose: _Pose) -> None:
    canvas.polygon(*pose.profile, pen=Pen.THICK)
    canvas.circle(0, float(cam.base_radius[0]), Pen.CENTRE)


def _axes(canvas: Canvas, cam: Cam, pose: _Pose) -> None:
    length = min(10.0, max(6.0, 0.5 * float(cam.base_radius[0]) / canvas.mm))
    canvas.axes(0, length, directions=(pose.turn, 1j * pose.turn))
    canvas.dot(0, 1, Fill.WHITE)
    canvas.label([Run("O", italic=True)], 0, toward=(-1 + 0.3j) * pose.turn, clear_mm=1)


def _follower(canvas: Canvas, cam: Cam, pose: _Pose, height: float) -> complex:
    """Draws it up to that height, and gives its top."""
    mm, trace, roller = canvas.mm, pose.trace, float(cam.roller_radius[0])
    top = complex(trace.real, height)
    if cam.follower == "roller":
        canvas.circle(trace, roller, Pen.THICK, Fill.WHITE)
    neck = trace + 3.5j * mm if cam.follower == "knife" else trace
    canvas.polygon(trace, neck + mm, top + mm, top - mm, neck - mm, fill=Fill.GREY)
    if cam.follower == "flat":
        left, right = pose.face[0] - 3 * mm, pose.face[1] + 3 * mm
        canvas.box(
            complex((left + right) / 2, trace.imag + 0.8 * mm), right - left + 1.6j * mm, fill=Fill.GREY
        )
    canvas.ground(top + (1.5 - 8j) * mm, top + (1.5 - 3j) * mm)
    canvas.ground(top + (-1.5 - 3j) * mm, top + (-1.5 - 8j) * mm)
    if cam.follower == "roller":
        canvas.dot(trace, 1.2, Fill.WHITE)
    else:
        canvas.dot(trace, 0.5)
    # A roller or a face keeps the letter away from its point, so it needs a leader.
    rise = -1.5j if cam.follower == "flat" else 0.6j
    canvas.callout([Run("P", italic=True)], trace, toward=rise - float(cam.sense[0]))
    return top


def _sectors(canvas: Canvas, figure: CamFigure, cam: Cam, pose: _Pose, radius: float, scene: Scene) -> None:
    """The segments come under the follower in turn, so they lie round the cam against its sense."""
    sense, first = float(cam.sense[0]), cmath.phase(pose.contact if cam.follower == "flat" else pose.trace)
    for name, label in figure.segments.items():
        segment = cam.programme[name]
        start, end = (first - sense * float(at[0]) for at in (segment.start, segment.start + segment.span))
        if start != end:
            for bearing in (start, end):
                ends = (float(cam.base_radius[0]), radius + 1.2 * canvas.mm)
                canvas.line(*(cmath.rect(length, bearing) for length in ends), pen=Pen.THIN)
            # A head at each end: a single one would point against the rotation.
            with canvas.paper.part():
                for bearing in (start, end):
                    canvas.angle(0, (start + end) / 2, bearing, [], radius / canvas.mm)
            spots = [cmath.rect(radius, bearing.real) for bearing in along(start, end)]
            canvas.label(scene.label(label), *spots, toward=spots[0])


def _sizes(canvas: Canvas, figure: CamFigure, cam: Cam, pose: _Pose, top: complex, scene: Scene) -> None:
    base, roller, sense = (float(value[0]) for value in (cam.base_radius, cam.roller_radius, cam.sense))
    if figure.offset and abs(top.real) > 1e-9 * base:
        canvas.line(0, 1j * top.imag, pen=Pen.CENTRE)
        canvas.dimension(1j * top.imag, top, scene.label(figure.offset), math.copysign(2.5, top.real))
    if figure.base_radius:
        rim = cmath.rect(base, -0.7)
        canvas.arrow(0, rim, pen=Pen.THIN)
        canvas.label(scene.label(figure.base_radius), *along(0.3 * rim, rim), toward=-1j * rim)
    if figure.roller_radius and roller:
        rim = pose.trace + roller * sense
        canvas.arrow(rim + 5 * sense * canvas.mm, rim, pen=Pen.THIN)
        canvas.label(scene.label(figure.roller_radius), rim + 5 * sense * canvas.mm, toward=sense)
    canvas.rotation(0, sense, scene.label(figure.rotation or ""), max(4.0, 0.45 * base / canvas.mm), -2.3)


RENDERER = Renderer(draw_cam, solution_drawings)
