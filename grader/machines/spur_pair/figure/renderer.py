"""Draws the view of a pair that its figure asks for."""

from grader.drawing.scene import Drawing, Scene
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.machines.spur_pair.figure.circles import draw_circles
from grader.machines.spur_pair.figure.helix import draw_helix
from grader.machines.spur_pair.figure.teeth import draw_shift, draw_teeth
from grader.machines.spur_pair.solver.meshing import Rack, SpurPair
from grader.machines.spur_pair.spec import SpurPairFigure

_VIEWS = {"circles": draw_circles, "teeth": draw_teeth, "shift": draw_shift, "helix": draw_helix}


def draw_spur_pair(figure: SpurPairFigure, solved: Solved[SpurPair], scene: Scene) -> Drawing:
    """The figure's view. A rack has no circles, so its teeth are drawn."""
    view = "teeth" if isinstance(solved.model.driven, Rack) else figure.view
    angle = scene.label(figure.pressure_angle or "$φ$")
    return _VIEWS[view](solved.model, angle, scene).drawing(figure.alt.say(scene.language))


RENDERER = Renderer(draw_spur_pair)
