"""Who sent a file and when, by its folder in Sakai's "Download All" and the files that Sakai puts beside it."""

import re
from collections.abc import Collection
from contextlib import suppress
from datetime import UTC, datetime

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.text import fold
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside, identify, time_in
from grader.lms.sakai.grades_file import GRADES_FILES, listing_of

_UUID = r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}"
# A student, an anonymous student or a group. Without folders, an underscore stands for the slash.
_SENDER = re.compile(
    rf"(?:(?P<anonymous>{_UUID}) [^/_]+|(?P<group>[^/_,]+) \({_UUID}\)"
    r"|(?P<name>[^/_,]*,[^/_]*?|[^/,]*,[^/]*?(?=\([^/()]+\)/))\((?P<account>[^/()]+)\))[/_]"
)
_OWN_FILES = ("timestamp.txt", "comments.txt", "feedbackText.html", "members.txt")
_TYPED = re.compile(r"[^/]*submissionText\.html")
# The two folders are named in the instructor's language.
_ATTACHMENTS = re.compile(r"attachment|adjun|anexo|eranskin")
_FEEDBACK = re.compile(r"feedback|coment|aliment|retroac|correc|iruzkin")


class SakaiNames(FileNames):
    """`Uno, Ana(auno)/Submission attachment(s)/`, or the same with underscores for the slashes."""

    sign = re.compile(r"\)[/\\_]|grades\.(?:csv|xlsx?)$|-[0-9a-f]{12} ")
    gives_time = True

    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        match = _sakais(part.composed + part.below)
        if not match:
            return None
        label, account = match[0][:-1], match["account"] or ""
        listing = listing_of(account or label, part.above, read_beside)
        ids, namesakes = identify(directory, match["name"] or "", (account, listing.display_id))
        sender = Sender(
            directory.only(ids),
            f"{match['name'].strip()} ({account})" if account else label,
            _timestamp(read_beside(f"{part.above}{part.name}/timestamp.txt")) or time_in(listing.time),
            system="sakai",
            number=account or match["anonymous"] or "",
            namesakes=namesakes,
            anonymous=bool(match["anonymous"]),
            late=listing.is_late,
        )
        return Naming(sender, len(label))

    def is_own(self, part: PathPart, all_paths: Collection[str] | None) -> bool:
        if part.name in GRADES_FILES and not part.below:
            if all_paths is None:
                return part.is_in_zip and not part.parent.lower().endswith(".zip")
            return any(map(_sakais, part.neighbours(all_paths)))
        match = _sakais(part.composed + part.below)
        return bool(match and _is_not_work(match.string[match.end() :]))

    def is_text_box(self, part: PathPart) -> bool:
        match = _sakais(part.composed + part.below)
        return bool(match and _TYPED.fullmatch(match.string, match.end()))


def _sakais(path: str) -> re.Match[str] | None:
    """The sender at the start of a path. Anybody may name a folder so, but only Sakai names what is in it so."""
    match = _SENDER.match(path)
    if not match:
        return None
    inside = path[match.end() :]
    is_known = inside in _OWN_FILES or _TYPED.fullmatch(inside) or _ATTACHMENTS.search(_folder(inside))
    return match if is_known else None


def _is_not_work(inside: str) -> bool:
    return inside in _OWN_FILES or bool(_FEEDBACK.search(_folder(inside)))


def _folder(inside: str) -> str:
    """What Sakai put before the name of an attachment."""
    return fold(re.split("[/_]", inside, maxsplit=1)[0])


def _timestamp(content: bytes | None) -> datetime | None:
    """Sakai writes UTC: as 2026-10-23T09:00:00.123Z, and in older versions as 20261023090000123."""
    text = (content or b"")[:60].decode("utf-8-sig", "replace").strip()
    if re.fullmatch(r"\d{17}", text):
        with suppress(ValueError):
            return datetime.strptime(text[:14], "%Y%m%d%H%M%S").replace(tzinfo=UTC)
    return time_in(text)
