"""Brightspace's description."""

from grader.lms.brightspace.file_names import BrightspaceNames
from grader.lms.class_list import ClassList
from grader.lms.system import System

BRIGHTSPACE = System("Brightspace", ClassList(), file_names=BrightspaceNames())
