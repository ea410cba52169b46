"""Who sent a file, by the name that it has in a download from Canvas."""

import re

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.text import squash
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside

_NAME = re.compile(r"(.*?)_(LATE_|late_)?(\d+)_(?:(\d+)_.|(?:text|link)\.html$)")
_ANONYMOUS = re.compile(r"(LATE_)?(anon_[A-Za-z0-9]{5})_(?:(\d+)_.|(?:text|link)\.html$)")


class CanvasNames(FileNames):
    """`unoana_LATE_512_70001_` at the start of a file's name: the user's id, then the attachment's."""

    sign = re.compile(r"_(?:\d+_.|text\.html|link\.html)")

    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        name = part.composed
        if match := _ANONYMOUS.match(name):
            attachment = f"{match[2]}_{match[3]}" if match[3] else ""
            unnamed = Sender(
                None, match[2], system="canvas", anonymous=True, attachment=attachment, late=bool(match[1])
            )
            return Naming(unnamed, match.end())
        if (match := _NAME.match(name)) and (sender := _sender(match, directory)):
            # The instructor's own folder or download, such as mec_101_20261_t1.zip, can look like this.
            return Naming(sender, match.end(), is_sure=bool(sender.student or sender.namesakes))
        return None

    def is_text_box(self, part: PathPart) -> bool:
        match = _ANONYMOUS.match(part.composed) or _NAME.match(part.composed)
        return bool(match and match[0].endswith("_text.html"))


def _sender(match: re.Match[str], directory: Directory) -> Sender | None:
    name, late, user, attachment = match.groups()
    if name != name.lower() or " " in name:
        return None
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
        attachment=match.string[: match.end(4)] if attachment else "",
        late=bool(late),
    )
