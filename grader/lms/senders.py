"""Who sent a file, by the names that an LMS gives to the files of a download."""

import re
import unicodedata

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.lms.blackboard.file_names import blackboard_sender
from grader.lms.canvas.file_names import canvas_sender
from grader.lms.moodle.file_names import moodle_sender


def sender_of(entry_path: str, directory: Directory) -> Sender | None:
    """Who the LMS says sent this file. The outermost LMS name counts: students choose the inner ones."""
    parts = re.split(r"[/\\]", unicodedata.normalize("NFC", entry_path))
    stranger, in_zip = None, False
    for depth, part in enumerate(parts, 1):
        canvas, is_zip = canvas_sender(part, directory), part.lower().endswith(".zip")
        if canvas and canvas.student:
            return canvas
        if sender := moodle_sender(part, directory) or blackboard_sender(part, directory):
            return sender
        if canvas and (in_zip or canvas.namesakes or canvas.anonymous):
            return canvas
        # The instructor's own folder or download, such as mec_101_20261_t1.zip, can look like Canvas's names.
        if is_zip or depth == len(parts):
            stranger = canvas or stranger
        in_zip |= is_zip
    return stranger
