"""Choose the drawing that suits the faces."""

from grader.drawing.scene import Drawing, Scene
from grader.machines.friction_faces.figure.rings import draw_rings
from grader.machines.friction_faces.figure.screw import draw_screw, unrolled_thread
from grader.machines.friction_faces.solver import Faces
from grader.machines.friction_faces.spec import FacesFigure
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.messages.message import Message

_UNROLLED = Message(
    "caption",
    "One turn of the thread, unrolled, with the forces that act while the load rises. Not to scale.",
)


def _still(figure: FacesFigure, solved: Solved[Faces], scene: Scene) -> Drawing:
    faces, thread = solved.model.faces, solved.model.thread
    if thread:
        return draw_screw(figure, thread, scene, has_collar=bool(faces))
    return draw_rings(figure, next(iter(faces.values())), scene)


def _solution(figure: FacesFigure, solved: Solved[Faces], scene: Scene) -> list[tuple[Message, Drawing]]:
    return [(_UNROLLED, unrolled_thread(figure, scene, _UNROLLED))] if solved.model.thread else []


RENDERER = Renderer(_still, _solution)
