"""Who sent a file of an LMS's download, and which of its files nobody sent.

Students choose the names inside their own zips and folders, and the end of their file's name. So the outermost name
that a system wrote decides, and within one name the system whose part of it ends first.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.lms.file_names import FileNames, Naming, PathPart, ReadBeside
from grader.lms.systems import SYSTEMS

_NOBODY = Directory(())


def sender_of(entry_path: str, directory: Directory, read_beside: ReadBeside | None = None) -> Sender | None:
    """Who the LMS says sent this file, and when.

    `read_beside` gives the content of a system's own file by its whole path. One such file may serve a whole class
    and is asked for once for each student, so it should come from memory.
    """
    rules, stranger = _rules_for(entry_path), None
    for part in _parts(entry_path) if rules else ():
        if naming := _first_naming(rules, part, directory, read_beside or _nothing):
            if naming.is_sure or part.is_in_zip:
                return naming.sender
            if _is_file(part):
                stranger = naming.sender
    return stranger


def is_systems_own(entry_path: str, all_paths: Collection[str] | None = None) -> bool:
    """Whether a file is part of an LMS's download, but no student's work.

    Give `all_paths`, the paths of everything that was handed in: an index.html or a grades.csv is then the system's
    only if it lies beside that system's submissions. Without them, its place in a zip has to decide.
    """
    rules = _rules_for(entry_path)
    for part in _parts(entry_path) if rules else ():
        owners = [rule for rule in rules if rule.is_own(part, all_paths)]
        naming = _first_naming(rules, part, _NOBODY, _nothing)
        if owners and naming in (None, _first_naming(owners, part, _NOBODY, _nothing)):
            return True
        if naming and (naming.is_sure or part.is_in_zip or _is_file(part)):
            return False
    return False


def is_text_box(entry_path: str) -> bool:
    """Whether a file is a system's copy of its text box. Sakai writes one even if nothing was typed."""
    rules, part = _rules_for(entry_path), _senders_part(entry_path)
    return part is not None and any(rule.is_text_box(part) for rule in rules)


def download_of(entry_path: str) -> str:
    """The folder or zip whose entries name their senders, or "". Brightspace gives each attempt a folder in it."""
    part = _senders_part(entry_path)
    return part.above[:-1] if part else ""


def _senders_part(entry_path: str) -> PathPart | None:
    rules = _rules_for(entry_path)
    for part in _parts(entry_path) if rules else ():
        naming = _first_naming(rules, part, _NOBODY, _nothing)
        if naming and (naming.is_sure or part.is_in_zip or not part.below):
            return part
    return None


def _rules_for(entry_path: str) -> list[FileNames]:
    return [rule for system in SYSTEMS if (rule := system.file_names) and rule.sign.search(entry_path)]


def _parts(entry_path: str) -> Iterator[PathPart]:
    path, start = entry_path.replace("\\", "/"), 0
    for name in path.split("/"):
        end = start + len(name)
        yield PathPart(path[:start], name, path[end:])
        start = end + 1


def _first_naming(
    rules: list[FileNames], part: PathPart, directory: Directory, read_beside: ReadBeside
) -> Naming | None:
    namings = []
    for rule in rules:
        if naming := rule.read(part, directory, read_beside):
            time_unread = rule.gives_time and not naming.sender.time
            namings.append(naming._replace(sender=replace(naming.sender, time_unread=time_unread)))
    return min(namings, key=lambda naming: (not naming.is_sure, naming.length), default=None)


def _is_file(part: PathPart) -> bool:
    return not part.below or part.name.lower().endswith(".zip")


def _nothing(path: str) -> None:
    return None
