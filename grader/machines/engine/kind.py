"""In-line engines, as a kind of machine."""

from grader.machines.engine.spec import EngineSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.engine.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.engine.report import REPORTER

    return REPORTER


ENGINE = Kind(spec=EngineSpec, renderer=_renderer, reporter=_reporter)
