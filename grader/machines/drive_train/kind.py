"""A drive train, as a kind of machine."""

from grader.machines.drive_train.spec import DriveTrainSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.drive_train.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.drive_train.report import REPORTER

    return REPORTER


DRIVE_TRAIN = Kind(spec=DriveTrainSpec, renderer=_renderer, reporter=_reporter)
