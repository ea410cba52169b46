"""Rolling bodies, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.rolling_body.spec import RollingBodySpec


def _renderer() -> Renderer:
    from grader.machines.rolling_body.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.rolling_body.report import REPORTER

    return REPORTER


ROLLING_BODY = Kind(spec=RollingBodySpec, renderer=_renderer, reporter=_reporter)
