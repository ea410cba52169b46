"""Sakai's description."""

from grader.lms.class_list import ClassList
from grader.lms.sakai.file_names import SakaiNames
from grader.lms.system import System

SAKAI = System("Sakai", ClassList(), file_names=SakaiNames())
