"""The figure of any linkage, drawn from its solved position."""

from grader.drawing.scene import Drawing, Scene
from grader.machines.linkage.figure.bodies import Bodies
from grader.machines.linkage.figure.marks import Marks
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.solver.motion import Motion
from grader.machines.spec import Solved


def draw_linkage(figure: LinkageFigure, solved: Solved[Motion], scene: Scene) -> Drawing:
    """The linkage in its stated position, with its names and marks."""
    pose = Pose.of(figure, solved.model, scene)

    def draw(view: LinkageView) -> None:
        bodies = Bodies(pose, view)
        bodies.draw()
        bodies.name_points()
        Marks(pose, view, bodies.feet).draw()
        for link, anchors in bodies.anchors.items():
            if label := pose.link_label(link):
                best, *others = view.roomiest_first(anchors)
                view.canvas.label(label, best, *others)
                view.reserve(best)

    return fitted(pose.outline, draw).drawing(figure.alt.say(scene.language))
