"""Moodle's description."""

from grader.lms.moodle.file_names import MoodleNames
from grader.lms.moodle.file_zip import FeedbackFiles
from grader.lms.moodle.gradebook import MoodleGradebook
from grader.lms.moodle.worksheet import GradingWorksheet, Participants
from grader.lms.system import System

MOODLE = System(
    "Moodle", Participants(), (GradingWorksheet(), MoodleGradebook()), FeedbackFiles(), MoodleNames()
)
