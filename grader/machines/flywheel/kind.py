"""A flywheel, as a kind of machine."""

from grader.machines.flywheel.spec import FlywheelSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.flywheel.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.flywheel.report import REPORTER

    return REPORTER


FLYWHEEL = Kind(spec=FlywheelSpec, renderer=_renderer, reporter=_reporter)
