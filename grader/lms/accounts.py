"""What an export knows about the students' accounts in the learning systems."""

from collections import Counter
from collections.abc import Collection, Sequence
from typing import Protocol

from grader.course.students import Student


class KnownAccounts(Protocol):
    """What the roster and the names of the graded files tell."""

    def owner_of(self, person: Student) -> str:
        """The id of the student in a row of a system's table, or ""."""

    def are_foreign(self, numbers: Collection[str]) -> bool:
        """Whether these participant numbers belong to another assignment than the submissions do."""

    def participants(self) -> dict[str, str]:
        """Each student's participant number."""

    def attachments(self) -> dict[str, str]:
        """For each student, an uploaded file that a comment can answer."""

    @property
    def used_canvas(self) -> bool:
        """Whether any submission came from Canvas."""


def pair_up(ids: Sequence[str]) -> dict[str, int]:
    """Each student's position in `ids`. One who is there twice is left out, since either row may be a stranger's."""
    count = Counter(ids)
    return {who: position for position, who in enumerate(ids) if who and count[who] == 1}
