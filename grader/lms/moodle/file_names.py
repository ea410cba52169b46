"""Who sent a file, by the name that it has in a download from Moodle."""

import re

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.text import squash
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside
from grader.storage.participants import NUMBER, USER

_NAME = re.compile(r"([^_]*)_(?:((?:user)?\d+)_)?assignsubmission_(?:file|onlinetext)(?:_|$)")


class MoodleNames(FileNames):
    """`Ana Uno_4812_assignsubmission_file`, as a folder or at the start of a file's name."""

    sign = re.compile("_assignsubmission_")

    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        match = _NAME.match(part.composed)
        return Naming(_sender(match[1], match[2] or "", directory), match.end()) if match else None

    def is_text_box(self, part: PathPart) -> bool:
        match = _NAME.match(part.composed)
        return bool(match and "_assignsubmission_onlinetext" in match[0])


def _user(name: str, number: str, directory: Directory) -> Sender:
    """`grader moodle fetch` writes `user42` where Moodle has not made up a participant number yet."""
    label = f"{name} ({number})"
    if student := directory.only(directory.having(USER, number.removeprefix("user"))):
        return Sender(student, label, system="moodle", number=student.aliases.get(NUMBER, ""))
    return Sender(None, label, system="moodle", namesakes=frozenset(directory.having("name", squash(name))))


def _sender(name: str, number: str, directory: Directory) -> Sender:
    if number.startswith("user"):
        return _user(name, number, directory)
    numbered, named = directory.having(NUMBER, number), directory.having("name", squash(name))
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
