"""A centrifugal governor, as a kind of machine."""

from grader.machines.governor.spec import GovernorSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.governor.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.governor.report import REPORTER

    return REPORTER


GOVERNOR = Kind(spec=GovernorSpec, renderer=_renderer, reporter=_reporter)
