"""Linkages, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.linkage.spec import LinkageSpec


def _renderer() -> Renderer:
    from grader.machines.linkage.figure.renderer import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.linkage.report.reporter import REPORTER

    return REPORTER


LINKAGE = Kind(spec=LinkageSpec, renderer=_renderer, reporter=_reporter)
