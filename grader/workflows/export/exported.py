"""What an export tells the instructor."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from grader.course.students import Student
from grader.messages.errors import GraderError


class Written(NamedTuple):
    path: Path
    content: str
    steps: list[str]
    """What to do with it."""


@dataclass
class Exported:
    files: list[Written] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    lists: dict[str, list[str]] = field(default_factory=dict)
    """Under each remark, the students or items that it applies to."""

    def name(self, remark: str, students: Iterable[Student], detail: str = "") -> None:
        for student in students:
            known_as = student.id or student.email or next(iter(student.aliases.values()), "")
            self.lists.setdefault(remark, []).append(
                "  ".join(filter(None, (known_as, student.name, detail)))
            )


def refuse_overwriting(out: Path, given: Path) -> None:
    if out.exists() and given.exists() and out.samefile(given):
        raise GraderError(f"{out}: is the file that is being read. Give --out another name.")
