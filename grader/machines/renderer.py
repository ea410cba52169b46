"""The renderer of a kind of machine, for those who draw sheets and solutions."""

from grader.machines.kind import Renderer
from grader.machines.registry import kind_named

__all__ = ["Renderer", "renderer_of"]


def renderer_of(name: str) -> Renderer:
    """What the kind of this name can draw."""
    return kind_named(name).renderer()
