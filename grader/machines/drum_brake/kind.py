"""Drum brakes, as a kind of machine."""

from grader.machines.drum_brake.spec import DrumBrakeSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.drum_brake.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.drum_brake.report import REPORTER

    return REPORTER


DRUM_BRAKE = Kind(spec=DrumBrakeSpec, renderer=_renderer, reporter=_reporter)
