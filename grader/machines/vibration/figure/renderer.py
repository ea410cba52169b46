"""Which drawings a vibrating system has, on the sheet and in the worked solution."""

from grader.drawing.canvas import Canvas
from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Surface
from grader.machines.kind import Renderer
from grader.machines.spec import Solved
from grader.machines.vibration.figure.plots import DECAY_HEIGHT_MM, draw_decay, mode_plots, response_plots
from grader.machines.vibration.figure.rotors import draw_rotors
from grader.machines.vibration.figure.stack import draw_stack
from grader.machines.vibration.parts import VibrationFigure
from grader.machines.vibration.spec import Vibrating
from grader.messages.message import Message

_WIDTH_MM = 165
_DECAY = Message("decay-plot", "The motion after the release from rest.")


def _still(figure: VibrationFigure, solved: Solved[Vibrating], scene: Scene) -> Drawing:
    """The system at rest and, if the figure names the peaks of its decay, their plot under it."""
    spec = solved.model.spec
    if spec.rotors:
        return draw_rotors(figure, spec, scene)
    floor = DECAY_HEIGHT_MM + 3 if figure.peaks else 12
    paper = Surface(_WIDTH_MM, floor + 60 + 30 * len(spec.bodies))
    draw_stack(Canvas(paper, complex(_WIDTH_MM / 2, floor)), figure, spec, scene)
    if figure.peaks:
        draw_decay(paper, figure.peaks, solved.model, scene)
    return paper.drawing(figure.alt.say(scene.language))


def _solution(
    figure: VibrationFigure, solved: Solved[Vibrating], scene: Scene
) -> list[tuple[Message, Drawing]]:
    model = solved.model
    drawings = [*mode_plots(model, scene), *response_plots(model, scene)]
    if model.spec.decay and not figure.peaks:
        paper = Surface(_WIDTH_MM, DECAY_HEIGHT_MM)
        draw_decay(paper, (), model, scene)
        drawings.append((_DECAY, paper.drawing(_DECAY.say(scene.language))))
    return drawings


RENDERER = Renderer(_still, _solution)
