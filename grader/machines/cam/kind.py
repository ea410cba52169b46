"""Cams, as a kind of machine."""

from grader.machines.cam.spec import CamSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.cam.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.cam.report import REPORTER

    return REPORTER


CAM = Kind(spec=CamSpec, renderer=_renderer, reporter=_reporter)
