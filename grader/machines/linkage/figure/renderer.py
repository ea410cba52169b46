"""What a linkage can draw."""

from grader.machines.linkage.figure.animation import animate_linkage
from grader.machines.linkage.figure.solution import solution_drawings
from grader.machines.linkage.figure.still import draw_linkage
from grader.machines.renderer import Renderer

RENDERER = Renderer(draw_linkage, solution_drawings, animate_linkage)
