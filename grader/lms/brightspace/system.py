"""Brightspace's description."""

from grader.lms.brightspace.class_list import BrightspacePeople
from grader.lms.brightspace.file_names import BrightspaceNames
from grader.lms.system import System

BRIGHTSPACE = System("Brightspace", BrightspacePeople(), file_names=BrightspaceNames())
