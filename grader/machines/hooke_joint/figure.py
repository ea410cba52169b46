"""Hooke's joint at the position from which its angles are measured, and the output speed over a turn."""

import math

import numpy as np

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Pen, Surface
from grader.machines.frames.solver import Rates
from grader.machines.hooke_joint.solver import Joint, solve_joint
from grader.machines.hooke_joint.spec import HookeJointFigure
from grader.machines.renderer import Renderer
from grader.machines.space.figure import arc, curved_arrow
from grader.machines.space.viewpoint import Eye, SpaceMark, drawing_of
from grader.machines.spec import Solved
from grader.messages.message import Message
from grader.notation.numbers import printed
from grader.notation.numeric import Array

_X, _Y, _Z = np.eye(3)
# In lengths of an arm of the cross.
_SHAFT, _ARROW_AT, _ANGLE_AT = 3.6, 2.9, 2.1
_EYE = Eye.oblique(30, 22, "y")
_FRAME, _PLOT = 92 + 62j, 62 + 34j
_SPEED_RATIO = Message(
    "speed-ratio", "Output speed over input speed, against the input angle. The dot is the position given."
)


def draw_joint(figure: HookeJointFigure, solved: Solved[Joint], scene: Scene) -> Drawing:
    """Only the angle between the shafts is read, so it cannot give an answer away."""
    x, y, _ = scene.pick(solved.model.output_axis)
    # Bent upwards, the output yoke would be seen edge on. Half a turn of the whole joint changes no angle.
    axis, bend = np.array([x, -abs(y), 0]), -math.atan2(abs(y), x)

    def line(*places: Array, pen: Pen) -> SpaceMark:
        return SpaceMark("line", _EYE.sees(np.array(places)), pen=pen)

    marks = [line(-_X, _SHAFT * _X, pen=Pen.CENTRE), line(0 * _X, axis, pen=Pen.CENTRE)]
    for outward, arm, sense, label in ((-_X, _Y, _X, figure.input), (axis, _Z, axis, figure.output)):
        marks += [
            line(*arc(arm, np.cross(arm, outward), math.pi), pen=Pen.HEAVY),
            line(outward, _SHAFT * outward, pen=Pen.HEAVY),
            line(-arm, arm, pen=Pen.THICK),
            SpaceMark(
                "arrow",
                _EYE.sees(_ARROW_AT * outward),
                curved_arrow(_EYE, sense, 5.5),
                label=scene.label(label or ""),
                label_at="middle",
            ),
        ]
    between = _EYE.sees(arc(_ANGLE_AT * _X, _Z, bend))
    marks.append(
        SpaceMark(
            "arrow", between, pen=Pen.THIN, label=scene.label(figure.shaft_angle or ""), label_at="middle"
        )
    )
    marks += [SpaceMark("pin", [at]) for at in _EYE.sees(np.array([_Y, -_Y, _Z, -_Z]))]
    return drawing_of(marks, figure.alt.say(scene.language), _FRAME)


def speed_chart(
    figure: HookeJointFigure, solved: Solved[Joint], scene: Scene
) -> list[tuple[Message, Drawing]]:
    joint = solved.model
    (x, y, _), (_, cosine, sine) = scene.pick(joint.output_axis), scene.pick(joint.input_arm)
    angles = np.append(np.linspace(0, math.tau, 121), math.atan2(sine, cosine) % math.tau)
    one = np.ones_like(angles)
    ratios = solve_joint(math.atan2(y, x) * one, Rates(angles, one, 0 * one)).output.first
    least, greatest = float(scene.pick(joint.least_ratio)), float(scene.pick(joint.greatest_ratio))

    def at(angle: float, ratio: float) -> complex:
        share = (ratio - least) / (greatest - least) if greatest - least > 1e-9 else 0.5
        return complex(_PLOT.real * angle / math.tau, _PLOT.imag * (0.15 + 0.75 * share))

    paper = Surface(88, 48)
    canvas = Canvas(paper, 15 + 8j)
    canvas.line(1j * _PLOT.imag, 0, _PLOT.real, pen=Pen.THIN)
    *curve, now = map(at, angles, ratios)
    canvas.line(*curve, pen=Pen.THICK)
    canvas.dot(now, 0.9)
    for ratio in (least, 1.0, greatest) if greatest - least > 1e-9 else (1.0,):
        canvas.line(at(0, ratio), at(math.tau, ratio), pen=Pen.DASHED)
        canvas.label([Run(printed(ratio, scene.language, 4))], at(0, ratio), toward=-1)
    for quarter in range(5):
        foot = _PLOT.real * quarter / 4
        canvas.line(foot, foot - 1j, pen=Pen.THIN)
        canvas.label([Run(f"{90 * quarter}°")], foot - 1j, toward=-1j)
    return [(_SPEED_RATIO, paper.drawing(_SPEED_RATIO.say(scene.language)))]


RENDERER = Renderer(draw_joint, speed_chart)
