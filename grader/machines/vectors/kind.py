"""Plain vectors, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.vectors.spec import VectorsSpec


def _renderer() -> Renderer:
    from grader.machines.space.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.vectors.report import REPORTER

    return REPORTER


VECTORS = Kind(spec=VectorsSpec, renderer=_renderer, reporter=_reporter)
