"""What an export tells the instructor."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.course.students import Student
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined, located

_BEING_READ = Message("being-read", "is the file that is being read. Give --out another name.")


class ExportedFile(NamedTuple):
    """A file that was written."""

    path: Path
    content: Message
    steps: list[Message]
    """What to do with it."""


@dataclass
class Exported:
    """The files of one export, and what the instructor should know before sending them."""

    files: list[ExportedFile] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    lists: dict[Message, list[Message | str]] = field(default_factory=dict)
    """Under each remark, the students or items that it applies to."""

    def list_under(self, remark: Message, students: Iterable[Student], detail: Message | str = "") -> None:
        """Put these students under a remark."""
        for student in students:
            known_as = student.id or student.email or next(iter(student.aliases.values()), "")
            parts = [part for part in (known_as, student.name, detail) if part]
            self.lists.setdefault(remark, []).append(joined(parts, "  "))


def refuse_overwriting(out: Path, given: Path) -> None:
    """Raise GraderError if the file to write is the one that the instructor gave."""
    if out.exists() and given.exists() and out.samefile(given):
        raise GraderError(located(out, _BEING_READ))
