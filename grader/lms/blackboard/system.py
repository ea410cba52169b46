"""Blackboard's description. It takes no zip of files for students."""

from grader.lms.blackboard.file_names import BlackboardNames
from grader.lms.blackboard.gradebook import BlackboardGradebook, BlackboardPeople
from grader.lms.system import System

BLACKBOARD = System("Blackboard", BlackboardPeople(), (BlackboardGradebook(),), file_names=BlackboardNames())
