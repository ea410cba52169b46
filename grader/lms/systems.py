"""The learning systems that are known."""

from grader.lms.blackboard.system import BLACKBOARD
from grader.lms.brightspace.system import BRIGHTSPACE
from grader.lms.canvas.system import CANVAS
from grader.lms.classroom.system import CLASSROOM
from grader.lms.gradescope.system import GRADESCOPE
from grader.lms.moodle.system import MOODLE
from grader.lms.sakai.system import SAKAI

SYSTEMS = [MOODLE, CANVAS, BLACKBOARD, BRIGHTSPACE, SAKAI, CLASSROOM, GRADESCOPE]
