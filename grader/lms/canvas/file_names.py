"""Who sent a file, by the name that it has in a download from Canvas."""

import re

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.text import squash

_NAME = re.compile(r"(.*?)_(?:LATE_|late_)?(\d+)_(?:(\d+)_.|(?:text|link)\.html$)")
_ANONYMOUS = re.compile(r"(?:LATE_)?(anon_[A-Za-z0-9]{5})_(?:\d+_.|(?:text|link)\.html$)")


def canvas_sender(part: str, directory: Directory) -> Sender | None:
    """The sender that one part of a path names, if Canvas may have written it."""
    if anonymous := _ANONYMOUS.match(part):
        return Sender(None, anonymous[1], system="canvas", anonymous=True)
    match = _NAME.match(part)
    if not match or match[1] != match[1].lower() or " " in match[1]:
        return None
    name, user, attachment = match.groups()
    numbered, named = directory.having("canvas", user), directory.having("name", squash(name))
    # Students' own names for files, such as tarea_1_2026_final.csv, have this shape too.
    has_long_numbers = len(user) > 2 and (attachment is None or len(attachment) > 4)
    is_dated = not numbered and re.fullmatch(r"20\d\d[01]\d[0-3]\d", user)
    if not ((has_long_numbers and not is_dated) or numbered & named):
        return None
    named = {who for who in named if directory[who].aliases.get("canvas", user) == user}
    return Sender(
        directory.only(numbered or named),
        f"{name} ({user})",
        system="canvas",
        number=user,
        namesakes=frozenset(named),
        attachment=part[: match.end(3)] if attachment else "",
    )
