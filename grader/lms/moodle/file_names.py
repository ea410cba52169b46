"""Who sent a file, by the name that it has in a download from Moodle."""

import re

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.text import squash

_NAME = re.compile(r"([^_]*)_(?:(\d+)_)?assignsubmission_(?:file|onlinetext)(?:_|$)")


def moodle_sender(part: str, directory: Directory) -> Sender | None:
    """The sender that one part of a path names, if Moodle wrote it."""
    match = _NAME.match(part)
    if not match:
        return None
    name, number = match[1], match[2] or ""
    numbered, named = directory.having("moodle_participant", number), directory.having("name", squash(name))
    if anonymous := squash(name) in ("participant", "participante"):
        ids = numbered
    else:
        # A group's number can equal a participant's, so the name has to agree.
        ids = numbered & named if numbered else named
    label = f"{name} ({number})" if number else name
    return Sender(
        directory.only(ids),
        label,
        system="moodle",
        number=number,
        namesakes=frozenset(named),
        anonymous=anonymous,
    )
