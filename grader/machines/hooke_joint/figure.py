"""Hooke's joint at the position from which its angles are measured, and the output speed over a turn."""

import math

import numpy as np

from grader.drawing.plot import Plot, Ruler, ruler
from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Pen, Surface
from grader.machines.frames.solver import Rates
from grader.machines.hooke_joint.solver import Joint, solve_joint
from grader.machines.hooke_joint.spec import HookeJointFigure
from grader.machines.kind import Renderer
from grader.machines.space.figure import arc, curved_arrow
from grader.machines.space.viewpoint import Eye, SpaceMark, drawing_of
from grader.machines.spec import Solved
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numeric import Array

_X, _Y, _Z = np.eye(3)
# In lengths of an arm of the cross.
_SHAFT, _ARROW_AT, _ANGLE_AT = 3.6, 2.9, 2.1
_EYE = Eye.oblique(30, 22, "y")
_FRAME, _PLOT = 92 + 62j, 62 + 34j
_NO_RIPPLE = 1e-5
_SPEED_RATIO = Message(
    "speed-ratio", "Output speed over input speed, against the input angle. The dot is the position given."
)


def draw_joint(figure: HookeJointFigure, solved: Solved[Joint], scene: Scene) -> Drawing:
    """The figure of the joint. Only the angle between the shafts is read, so it cannot give an answer away."""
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
    """The ratio of the speeds over a turn of the input shaft, with its caption."""
    joint = solved.model
    (x, y, _), (_, cosine, sine) = scene.pick(joint.output_axis), scene.pick(joint.input_arm)
    angles = np.append(np.linspace(0, math.tau, 121), math.atan2(sine, cosine) % math.tau)
    one = np.ones_like(angles)
    ratios = solve_joint(math.atan2(y, x) * one, Rates(angles, one, 0 * one)).output.first
    least, greatest = float(scene.pick(joint.least_ratio)), float(scene.pick(joint.greatest_ratio))

    up = _ratio_ruler(least, greatest, scene.language)
    across = ruler([0, 90, 180, 270, 360], scene.language, "°")._replace(grid=None)
    paper = Surface(88, 48)
    plot = Plot(paper, 15 + 8j, _PLOT, across, up)
    plot.axes()
    plot.curve(np.degrees(angles[:-1]), ratios[:-1])
    plot.dot(math.degrees(angles[-1]), ratios[-1])
    return [(_SPEED_RATIO, paper.drawing(_SPEED_RATIO.say(scene.language)))]


def _ratio_ruler(least: float, greatest: float, language: Language) -> Ruler:
    """An axis with a dashed line at 1 and at each extreme, labelled with enough figures to tell them apart."""
    span = greatest - least
    if span < _NO_RIPPLE:
        return ruler([1], language)._replace(low=0.5, high=1.5, grid=Pen.DASHED)
    marked = ruler([least, greatest, 1], language, figures=max(4, math.ceil(math.log10(500 / span))))
    return marked._replace(low=least - span / 6, high=greatest + span / 6, grid=Pen.DASHED)


RENDERER = Renderer(draw_joint, speed_chart)
