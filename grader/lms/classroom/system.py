"""Google Classroom's description.

Its download is a folder of Drive. Students can give their files there any name, so no name says who sent one.
"""

from grader.lms.classroom.class_list import ClassroomPeople
from grader.lms.system import System

CLASSROOM = System("Google Classroom", ClassroomPeople())
