"""The parts of the schematic of a gear train, and its tables."""

from grader.machines.gear_train.figure.schematic import RENDERER

__all__ = ["RENDERER"]
