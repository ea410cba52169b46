"""A shaft that bends under its discs, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.whirling_shaft.spec import WhirlingShaftSpec


def _renderer() -> Renderer:
    from grader.machines.whirling_shaft.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.whirling_shaft.report import REPORTER

    return REPORTER


WHIRLING_SHAFT = Kind(spec=WhirlingShaftSpec, renderer=_renderer, reporter=_reporter)
