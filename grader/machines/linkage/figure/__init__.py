"""The parts of the figures of a linkage."""

from grader.machines.linkage.figure.renderer import RENDERER

__all__ = ["RENDERER"]
