"""Belt drives, as a kind of machine."""

from grader.machines.belt_drive.spec import BeltDriveSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.belt_drive.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.belt_drive.report import REPORTER

    return REPORTER


BELT_DRIVE = Kind(spec=BeltDriveSpec, renderer=_renderer, reporter=_reporter)
