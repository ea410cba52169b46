"""Canvas's description."""

from grader.lms.canvas.file_names import CanvasNames
from grader.lms.canvas.file_zip import Reupload
from grader.lms.canvas.gradebook import CanvasGradebook, CanvasPeople
from grader.lms.system import System

CANVAS = System("Canvas", CanvasPeople(), (CanvasGradebook(),), Reupload(), CanvasNames())
