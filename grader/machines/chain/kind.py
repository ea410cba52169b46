"""Chains from the atlas, as a kind of machine."""

from grader.machines.chain.spec import ChainSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.chain.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.chain.report import REPORTER

    return REPORTER


CHAIN = Kind(spec=ChainSpec, renderer=_renderer, reporter=_reporter)
