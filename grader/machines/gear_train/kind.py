"""Gear trains, as a kind of machine."""

from grader.machines.gear_train.spec import GearTrainSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.gear_train.figure.schematic import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.gear_train.report import REPORTER

    return REPORTER


GEAR_TRAIN = Kind(spec=GearTrainSpec, renderer=_renderer, reporter=_reporter)
