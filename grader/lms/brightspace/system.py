"""Brightspace's description."""

from grader.lms.brightspace.class_list import BrightspacePeople
from grader.lms.brightspace.file_names import BrightspaceNames
from grader.lms.brightspace.gradebook import BrightspaceGradebook
from grader.lms.system import System

BRIGHTSPACE = System(
    "Brightspace", BrightspacePeople(), (BrightspaceGradebook(),), file_names=BrightspaceNames()
)
