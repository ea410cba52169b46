"""Synthesis of linkages, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.synthesis.spec import SynthesisSpec


def _renderer() -> Renderer:
    from grader.machines.synthesis.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.synthesis.report import REPORTER

    return REPORTER


SYNTHESIS = Kind(spec=SynthesisSpec, renderer=_renderer, reporter=_reporter)
