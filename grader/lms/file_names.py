"""What a system must say about the names in its download of submissions."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator
from datetime import datetime
from typing import NamedTuple

from grader.course.students import Directory
from grader.course.submission import Sender
from grader.files.file_errors import FileError
from grader.files.text import squash
from grader.files.times import parse_time

ReadBeside = Callable[[str], bytes | None]  # from the whole path of a system's own file to its content


class PathPart(NamedTuple):
    """One name in a file's path, which runs through folders and zips."""

    above: str
    """The path before it, with its last slash."""
    name: str
    below: str
    """The path after it, with its first slash. It is empty if this is the file's own name."""

    @property
    def composed(self) -> str:
        """The name with its accents joined to their letters. A Mac keeps them apart."""
        return unicodedata.normalize("NFC", self.name)

    @property
    def parent(self) -> str:
        """The name of the folder or zip that holds it."""
        return self.above[:-1].rpartition("/")[2]

    @property
    def is_in_zip(self) -> bool:
        """Whether a zip holds it, at any depth."""
        return ".zip/" in self.above.lower()

    def neighbours(self, all_paths: Collection[str]) -> Iterator[str]:
        """The paths of the files in the same folder or under it, counted from that folder."""
        return (path[len(self.above) :] for path in all_paths if path.startswith(self.above))


class Naming(NamedTuple):
    """A system's reading of one name."""

    sender: Sender
    length: int
    """How much of the name the system wrote. The student chose the rest."""
    is_sure: bool = True
    """False if an instructor's own folder or zip could have such a name."""


class FileNames(ABC):
    """A system's way of naming the files of a download."""

    sign: re.Pattern[str]
    """Something that is in the path of every file that these rules speak of. Other paths are not shown to them."""
    gives_time = False

    @abstractmethod
    def read(self, part: PathPart, directory: Directory, read_beside: ReadBeside) -> Naming | None:
        """The sender that this part of a path names, if the system wrote it."""

    def is_own(self, part: PathPart, all_paths: Collection[str] | None) -> bool:
        """Whether this part of a path shows that the system wrote the file, or that an instructor did."""
        return False

    def is_text_box(self, part: PathPart) -> bool:
        """Whether the file, whose sender this part of its path names, holds what was typed into the system."""
        return False


def identify(directory: Directory, name: str, identifiers: Iterable[str]) -> tuple[set[str], frozenset[str]]:
    """Who an account may be, and who has its name. If its identifiers and its name disagree, it may be any of them."""
    known = {student.id for text in identifiers if text and (student := directory.find(text))}
    named = directory.having("name", squash(name))
    is_agreed = len(known) == 1 and known <= named
    return known if is_agreed else known | named, frozenset(named)


def time_in(text: str) -> datetime | None:
    """The time that a system wrote, if it can be read."""
    try:
        return parse_time(text)
    except FileError:
        return None
