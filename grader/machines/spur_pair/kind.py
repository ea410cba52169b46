"""Pairs of spur gears, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.spur_pair.spec import SpurPairSpec


def _renderer() -> Renderer:
    from grader.machines.spur_pair.figure.renderer import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.spur_pair.report import REPORTER

    return REPORTER


SPUR_PAIR = Kind(spec=SpurPairSpec, renderer=_renderer, reporter=_reporter)
