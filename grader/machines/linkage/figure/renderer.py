"""What a linkage can draw."""

from grader.machines.kind import Renderer
from grader.machines.linkage.figure.animation import animate_linkage, film_cycle
from grader.machines.linkage.figure.solution import solution_drawings
from grader.machines.linkage.figure.still import draw_linkage

RENDERER = Renderer(draw_linkage, solution_drawings, animate_linkage, cycle=film_cycle)
