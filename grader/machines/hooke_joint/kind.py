"""Hooke's joint, as a kind of machine."""

from grader.machines.hooke_joint.spec import HookeJointSpec
from grader.machines.kind import Kind, Renderer, Reporter


def _renderer() -> Renderer:
    from grader.machines.hooke_joint.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.hooke_joint.report import REPORTER

    return REPORTER


HOOKE_JOINT = Kind(spec=HookeJointSpec, renderer=_renderer, reporter=_reporter)
