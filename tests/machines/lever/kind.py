"""Levers, as a kind of machine."""

from grader.machines.kind import Kind

from .spec import LeverSpec


def _renderer():
    from .figure import RENDERER

    return RENDERER


def _reporter():
    from .report import REPORTER

    return REPORTER


LEVER = Kind(spec=LeverSpec, renderer=_renderer, reporter=_reporter)
