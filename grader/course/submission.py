"""What a submission holds."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from grader.course.students import Student
from grader.messages.message import Message


@dataclass(frozen=True, slots=True)
class Note:
    """Something that a person must look at."""

    message: Message
    student: str = ""
    item: str = ""


@dataclass(slots=True)
class Answer:
    item: str  # the assignment's name for it when `known`, else as typed
    known: bool
    text: str
    unit: str
    place: Message
    doubt: Message | None = None
    machine_number: bool = False


@dataclass
class Paper:
    student: str
    answers: list[Answer] = field(default_factory=list)
    assignment: str = ""
    time: datetime | None = None
    from_form: bool = False
    account: str = ""  # the e-mail or username beside the id; in a form, that of whoever was signed in


@dataclass(frozen=True)
class Sender:
    student: Student | None
    label: str  # the same for all of one sender's files, and different between senders
    time: datetime | None = None
    system: Literal["moodle", "canvas", "blackboard", ""] = ""
    number: str = ""  # Moodle's participant or group number, or Canvas's user id
    namesakes: frozenset[str] = frozenset()  # the ids of those who have the name that the LMS wrote
    anonymous: bool = False
    attachment: str = ""  # how Canvas's name for the file starts, up to the attachment id

    @property
    def account(self) -> tuple[str, str]:
        """Unlike the label, it stays the same when anonymous marking is lifted."""
        return self.system, self.number or self.label
