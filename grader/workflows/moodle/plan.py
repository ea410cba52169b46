"""What a job with Moodle would change, and how it ended."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from grader.messages.message import Message
from grader.workflows.export.exported import Exported
from grader.workflows.progress import Track, silently

if TYPE_CHECKING:
    from grader.workflows.publish import Graded


@dataclass(frozen=True)
class Sending:
    """The options of `grader moodle grades`."""

    include_missing: bool = False
    include_review: bool = False
    overwrite: bool = False
    with_feedback: bool = True


class Change(NamedTuple):
    """One row of a preview."""

    student_id: str
    name: str
    what: Message
    needs_care: bool = False


@dataclass
class Outcome:
    """What was done, and who needs the instructor's attention."""

    summary: Message
    report: Exported = field(default_factory=Exported)
    is_complete: bool = True
    graded: "Graded | None" = None
    """The marks that it led to."""


@dataclass(kw_only=True)
class Plan(ABC):
    """A job that has been worked out. It holds no token, so it may be kept and passed around."""

    page: str
    """The address of the assignment."""
    heading: Message
    changes: list[Change] = field(default_factory=list)
    report: Exported = field(default_factory=Exported)
    """Notes, and those who are left out."""

    @property
    @abstractmethod
    def summary(self) -> Message:
        """How much would change, in a sentence."""

    @abstractmethod
    def carry_out(self, track: Track = silently) -> Outcome:
        """Do it. If it is cut short, a new plan holds whatever is left."""
