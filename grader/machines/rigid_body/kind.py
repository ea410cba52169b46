"""A rigid body, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.rigid_body.spec import RigidBodySpec


def _renderer() -> Renderer:
    from grader.machines.rigid_body.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.rigid_body.report import REPORTER

    return REPORTER


RIGID_BODY = Kind(spec=RigidBodySpec, renderer=_renderer, reporter=_reporter)
