"""The figure of any linkage, drawn from its solved position."""

from grader.bank.machines._base import Solved
from grader.bank.machines._linkage_figure import LinkageFigure
from grader.mechanics.linkage._motion import Motion
from grader.render.figures._scene import Drawing, Scene
from grader.render.figures.linkage._bodies import Bodies
from grader.render.figures.linkage._marks import Marks
from grader.render.figures.linkage._pose import Pose
from grader.render.figures.linkage._sheet import View, fitted


def draw_linkage(figure: LinkageFigure, solved: Solved[Motion], scene: Scene) -> Drawing:
    pose = Pose.of(figure, solved.model, scene)

    def draw(view: View) -> None:
        bodies = Bodies(pose, view)
        bodies.draw()
        bodies.name_points()
        Marks(pose, view).draw()
        for link, anchors in bodies.anchors.items():
            if label := pose.link_label(link):
                best, *others = view.roomiest_first(anchors)
                view.canvas.label(label, best, *others)
                view.reserve(best)

    return fitted(pose.outline, draw).drawing(figure.alt.say(scene.language))
