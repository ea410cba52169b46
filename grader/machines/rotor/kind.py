"""Rotors, as a kind of machine."""

from grader.machines.kind import Kind, Renderer, Reporter
from grader.machines.rotor.spec import RotorSpec


def _renderer() -> Renderer:
    from grader.machines.rotor.figure import RENDERER

    return RENDERER


def _reporter() -> Reporter:
    from grader.machines.rotor.report import REPORTER

    return REPORTER


ROTOR = Kind(spec=RotorSpec, renderer=_renderer, reporter=_reporter)
