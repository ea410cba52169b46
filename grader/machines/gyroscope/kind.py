"""A gyroscope, as a kind of machine."""

from grader.machines.gyroscope.spec import GyroscopeSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.gyroscope.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.gyroscope.report import REPORTER

    return REPORTER


GYROSCOPE = Kind(spec=GyroscopeSpec, renderer=_renderer, reporter=_reporter)
