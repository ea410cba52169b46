"""`Decision`: something that a person has settled, in the same form wherever it was written."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from grader.course.review import Source
from grader.messages.message import Message

EVERYONE = "*"
# The two things that lateness depends on: when a student handed in, and when their work was due.
Lateness = Literal["time", "due"]


@dataclass(frozen=True)
class SetMark:
    """Gives points, says how an answer is read, or voids. Only a void names several items."""

    items: tuple[str, ...]
    points: float | None = None
    answer: str = ""
    void: bool = False
    by_question: bool = False
    """The item is a question of a pool, such as `P3.skew-shafts`, wherever it fell on each sheet."""


@dataclass(frozen=True)
class ClaimFile:
    """Says that a file or one paper in it is the student's and counts, or withdraws it."""

    file: str
    withdrawn: bool = False

    def names(self, label: str) -> bool:
        """Whether this is the file meant. The end of a name will do."""
        return label == self.file or label.endswith(f"/{self.file}")


@dataclass(frozen=True)
class Accept:
    """Accepts what is under review for an item or a problem, or for the student if it names neither."""

    item: str


@dataclass(frozen=True)
class SetTime:
    """Says when the student handed in. It outranks the time of their submission."""

    time: datetime


@dataclass(frozen=True)
class Extend:
    """Gives the student a due date of their own."""

    due: datetime


@dataclass(frozen=True)
class LmsStatus:
    """What the LMS says of a student's submission. It gives no mark, but holds one that it disagrees with."""

    time: datetime | None = None
    draft: bool = False
    delay: timedelta | None = None
    """How late the LMS says that it was, rounded down. None if it does not say."""
    extension: str = ""
    """The student's own due date, as the LMS wrote it."""
    download: str = ""
    """If the LMS itself was asked: the name of the zip that holds all its work. The time is then exact."""
    is_due_unknown: bool = False
    """It would not say whether an override gives the student another due date."""


@dataclass(frozen=True)
class Unusable:
    """What was written cannot be applied. It goes to review, so that it is not lost in silence."""

    why: Message
    bears_on: Lateness | None = None


Ruling = SetMark | ClaimFile | Accept | SetTime | Extend | LmsStatus | Unusable


class Written(NamedTuple):
    """Where a decision was made, such as a row of instructor/overrides.csv."""

    name: str
    row: int = 0
    is_copy: bool = False
    """The table is a stray copy of the one that the instructor is meant to edit."""


@dataclass(frozen=True)
class Decision:
    """One ruling about one student, or about EVERYONE."""

    id: str
    """It depends on what was decided, so it stays the same when rows are sorted or added."""
    time: datetime
    source: Written
    student_id: str
    ruling: Ruling
    note: str = ""
    seen_run: int = 0
    """The last run of grade before it was made. Choosing a file does not settle one that came later."""
    basis: str | None = None
    """For a student's own mark: what they had typed when it was first applied."""

    @property
    def as_source(self) -> Source:
        """This decision, as the source of a review."""
        return Source("decision", self.id, self.source.name, self.time)
