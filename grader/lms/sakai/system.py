"""Sakai's description."""

from grader.lms.sakai.class_list import SakaiPeople
from grader.lms.sakai.file_names import SakaiNames
from grader.lms.sakai.gradebook import SakaiGradebook
from grader.lms.system import System

SAKAI = System("Sakai", SakaiPeople(), (SakaiGradebook(),), file_names=SakaiNames())
