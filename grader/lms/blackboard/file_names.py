"""Who sent a file and when, by the name that it has in a download from Blackboard."""

import re
from datetime import datetime

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside

ATTEMPT = r"_(?:attempt|intento)_(2[01]\d\d(?:-\d\d){5})"
_NAME = re.compile(rf"(.+?){ATTEMPT}(?:_|\.txt$|$)")


class BlackboardNames(FileNames):
    """`Title_username_attempt_2026-03-02-22-15-00_` at the start of a file's name."""

    sign = re.compile(ATTEMPT)

    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        match = _NAME.match(part.composed)
        if match and "_" in match[1] and (sender := _sender(match, directory)):
            return Naming(sender, match.end())
        return None


def _sender(match: re.Match[str], directory: Directory) -> Sender | None:
    try:
        time = datetime.strptime(match[2], "%Y-%m-%d-%H-%M-%S")
    except ValueError:
        return None
    # Both the title and the username may hold underscores.
    pieces = match[1].split("_")[1:][-8:]
    endings = ("_".join(pieces[start:]) for start in range(len(pieces)))
    found = {student.id: ending for ending in endings if (student := directory.find(ending))}
    student = directory.only(set(found))
    return Sender(student, found[student.id] if student else match[1], time=time, system="blackboard")
