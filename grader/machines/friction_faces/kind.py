"""Friction faces, as a kind of machine."""

from grader.machines.friction_faces.spec import FrictionFacesSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.friction_faces.figure.renderer import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.friction_faces.report import REPORTER

    return REPORTER


FRICTION_FACES = Kind(spec=FrictionFacesSpec, renderer=_renderer, reporter=_reporter)
