"""The learning systems that are known."""

from grader.lms.blackboard.system import BLACKBOARD
from grader.lms.canvas.system import CANVAS
from grader.lms.moodle.system import MOODLE

SYSTEMS = [MOODLE, CANVAS, BLACKBOARD]
