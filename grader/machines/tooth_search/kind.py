"""Searches for tooth counts, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.tooth_search.spec import ToothSearchSpec


def _renderer() -> Renderer:
    from grader.machines.tooth_search.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.tooth_search.report import REPORTER

    return REPORTER


TOOTH_SEARCH = Kind(spec=ToothSearchSpec, renderer=_renderer, reporter=_reporter)
