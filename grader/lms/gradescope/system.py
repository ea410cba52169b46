"""Gradescope's description."""

from grader.lms.class_list import ClassList
from grader.lms.gradescope.file_names import GradescopeNames
from grader.lms.system import System

GRADESCOPE = System("Gradescope", ClassList(), file_names=GradescopeNames())
