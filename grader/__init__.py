"""Homework generator and automatic grader for a Theory of Machines course.

The names in `__all__` are the public API. Every subpackage and every module is private.
"""

from grader.api import generate, grade, gradebook, solve
from grader.messages.errors import GraderError

__all__ = ["GraderError", "generate", "grade", "gradebook", "solve"]
