"""Moving frames are drawn as any view of space is."""

from grader.machines.space.figure import SPACE

RENDERER = SPACE
