"""Plain vectors are drawn as any view of space is."""

from grader.render.figures._space import SPACE

RENDERER = SPACE
