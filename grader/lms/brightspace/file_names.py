"""Who sent a file and when, by the name that it has in a download from Brightspace."""

import re
from collections.abc import Collection

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.text import fold
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside, identify, time_in

# The date is in the instructor's language, and the time of day has lost its colon.
_WHEN = (
    r"(?P<date>(?:(?! - ).){0,30}?20\d\d(?:(?! - ).){0,12}?) (?P<hour>\d\d?)[:_.h]?(?P<minute>\d\d)"
    r"(?P<half>\s?[AaPp]\.?\s?[Mm]\.?)?"
)
_NAME = re.compile(rf"(?P<user>\d+)-\d+ ?- (?P<who>.+?) - {_WHEN}(?: ?- |\.\w+$|$)")
_ANONYMOUS = re.compile(r"(?:anonymous user|usuario anonimo) ?\d*")


class BrightspaceNames(FileNames):
    """`512-7001 - Ana Uno - Oct 23, 2026 905 PM`, as a folder or at the start of a file's name."""

    sign = re.compile(r"\d-\d+ ?- |index\.html$")
    gives_time = True

    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        match = _NAME.match(part.composed)
        if not match:
            return None
        who, user = match["who"], match["user"]
        ids, namesakes = _people(who, directory)
        sender = Sender(
            directory.only(ids),
            f"{who} ({user})",
            time_in(f"{match['date']} {match['hour']}:{match['minute']}{match['half'] or ''}"),
            system="brightspace",
            number=user,
            namesakes=namesakes,
            anonymous=bool(_ANONYMOUS.fullmatch(fold(who))),
        )
        return Naming(sender, match.end())

    def is_own(self, part: PathPart, all_paths: Collection[str] | None) -> bool:
        if part.name != "index.html" or part.below:
            return False
        if all_paths is None:
            return part.parent.lower().endswith(".zip") or " Download " in part.parent
        return any(_NAME.match(path.partition("/")[0]) for path in part.neighbours(all_paths))


def _people(who: str, directory: Directory) -> tuple[set[str], frozenset[str]]:
    """Some sites put the username or the id before the name. A group's name and a dash may stand there too."""
    ids, namesakes = identify(directory, who, ())
    if ids or " - " in who:
        return ids, namesakes
    first, _, name = who.partition(" ")
    ids, namesakes = identify(directory, name, [first])
    # A given name can be somebody else's username, so the rest has to be a name in the roster.
    is_identifier = bool(re.search(r"\d", first))
    if is_identifier or (namesakes and first.islower()):
        return ids, namesakes
    return set(), frozenset()
