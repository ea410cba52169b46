"""Who sent a file and when, by the name that it has in a download from Blackboard."""

import re
from datetime import datetime

from grader.course.students import Directory
from grader.course.submission import Sender

ATTEMPT = r"_(?:attempt|intento)_(2[01]\d\d(?:-\d\d){5})"
_NAME = re.compile(rf"(.+?){ATTEMPT}(?:_|\.txt$|$)")


def blackboard_sender(part: str, directory: Directory) -> Sender | None:
    """The sender that one part of a path names, if Blackboard wrote it."""
    match = _NAME.match(part)
    if not match or "_" not in match[1]:
        return None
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
