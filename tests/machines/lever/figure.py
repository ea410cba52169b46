"""A lever on its pivot, to scale."""

from grader.drawing.canvas import Canvas
from grader.drawing.surface import Pen, Surface
from grader.machines.kind import Renderer
from grader.messages.message import Message


def draw_lever(figure, solved, scene):
    near, far = (float(scene.pick(arm)) for arm in solved.model)
    paper = Surface(80, 30)
    canvas = Canvas.fitted(paper, [-near, far], 8)
    canvas.line(-near, far, pen=Pen.HEAVY)
    canvas.dot(0)
    canvas.label(scene.label("fulcrum"), 0, toward=-1j)
    return paper.drawing(figure.alt.say(scene.language))


def solution_drawings(figure, solved, scene):
    return [(Message("caption", "Take moments about the fulcrum."), draw_lever(figure, solved, scene))]


RENDERER = Renderer(draw_lever, solution_drawings)
