"""What a linkage can draw."""

from grader.render.figures._kinds import Renderer
from grader.render.figures.linkage._animation import animate_linkage
from grader.render.figures.linkage._solution import solution_drawings
from grader.render.figures.linkage._still import draw_linkage

RENDERER = Renderer(draw_linkage, solution_drawings, animate_linkage)
