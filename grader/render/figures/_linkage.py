"""The figure of any linkage, drawn from its solved position."""

import re

from grader.bank.machines._base import Solved
from grader.bank.machines._linkage_figure import LinkageFigure
from grader.mechanics.linkage._motion import Motion
from grader.render.figures._linkage_bodies import PIN_RADIUS, Bodies
from grader.render.figures._linkage_marks import Marks
from grader.render.figures._linkage_paper import View, fitted
from grader.render.figures._linkage_pose import Pose
from grader.render.figures._scene import Drawing, Run, Scene


def draw_linkage(figure: LinkageFigure, solved: Solved[Motion], scene: Scene) -> Drawing:
    pose = Pose.of(figure, solved.model, scene)

    def draw(view: View) -> None:
        bodies = Bodies(pose, view)
        bodies.draw()
        for name in pose.shown_points:
            view.canvas.label(point_label(pose, name), pose.points[name], clear_mm=PIN_RADIUS)
        Marks(pose, view).draw()
        for link, anchors in bodies.anchors.items():
            view.canvas.label(link_label(pose, link), *anchors)

    return fitted(pose.outline, draw).drawing(figure.alt.say(scene.language))


def point_label(pose: Pose, name: str) -> list[Run]:
    """`O2` and `O_2` are both written with a subscript."""
    if name in pose.figure.names:
        return pose.scene.label(pose.figure.names[name])
    base, _, subscript = re.sub(r"^([A-Za-z]+)(\d+)$", r"\1_\2", name).partition("_")
    return [run for run in (Run(base, italic=True), Run(subscript, subscript=True)) if run.text]


def link_label(pose: Pose, link: str) -> list[Run]:
    """The ground is 1, and the others follow in the order of the file."""
    if link in pose.figure.names:
        return pose.scene.label(pose.figure.names[link])
    return [Run(str(list(pose.graph.links).index(link) + 1))] if pose.figure.numbered else []
