"""Moving frames, as a kind of machine."""

from grader.machines.frames.spec import FramesSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.space.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.frames.report import REPORTER

    return REPORTER


FRAMES = Kind(spec=FramesSpec, renderer=_renderer, reporter=_reporter)
