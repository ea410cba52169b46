"""A lumped vibrating system, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.vibration.spec import VibrationSpec


def _renderer() -> Renderer:
    from grader.machines.vibration.figure.renderer import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.vibration.report import REPORTER

    return REPORTER


VIBRATION = Kind(spec=VibrationSpec, renderer=_renderer, reporter=_reporter)
