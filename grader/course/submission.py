"""`Submission`: one attempt by one sender, in the same form whichever way it came in."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from grader.course.paper.handwriting import Handwriting, ScannedPage
from grader.course.review import Source
from grader.course.students import Student
from grader.messages.message import Message

# Who says that the sender is who they seem. Anyone can type a classmate's id, so a plain file has nobody.
Voucher = Literal["nobody", "lms", "form", "page"]
# The code of the fault of a file that is ours or an LMS's own, such as a key or a report.
NOT_WORK = "not-work"


@dataclass(frozen=True, slots=True)
class Note:
    """Something in a file that a person must look at, with the id and item beside it, as typed."""

    message: Message
    student: str = ""
    item: str = ""


@dataclass(slots=True)
class Answer:
    """What was typed for one item, and where."""

    item: str  # the assignment's name for it when `known`, else as typed
    known: bool
    text: str
    unit: str
    place: Message
    doubt: Message | None = None
    machine_number: bool = False
    assumed: Message | None = None  # what the file's reader had to guess about it
    handwriting: Handwriting | None = None


@dataclass
class Paper:
    """One person's answers, under the id that they typed."""

    student: str
    answers: list[Answer] = field(default_factory=list)
    assignment: str = ""
    time: datetime | None = None
    from_form: bool = False
    account: str = ""  # the e-mail or username beside the id; in a form, that of whoever was signed in
    name: str = ""  # the person's name, if the file gives one
    issue: str = ""  # the mark of the issue whose blank file it was written in; old blank files have none
    time_doubt: Message | None = None  # why its time could not be read, naming the cell
    time_text: str = ""  # and what that cell holds

    @property
    def typed_id(self) -> str:
        """Whose the paper says that it is."""
        return self.student or self.account

    @property
    def content(self) -> object:
        """All that it says, apart from where in its file."""
        answers = frozenset((one.item, one.text, one.unit) for one in self.answers if one.text or one.doubt)
        return (
            self.typed_id,
            self.account,
            self.name,
            self.assignment,
            self.issue,
            self.time,
            self.time_text,
            answers,
        )

    @property
    def is_blank(self) -> bool:
        """Whether it answers nothing."""
        return not any(answer.text or answer.doubt for answer in self.answers)


@dataclass(frozen=True)
class Sender:
    """Who sent something, by the word of an LMS, a form's sign-in or the self-check page."""

    student: Student | None  # None if the roster cannot single them out
    label: str  # the same for all of one sender's files, and different between senders
    time: datetime | None = None
    system: str = ""  # the LMS, in lower case
    number: str = ""  # Moodle's participant or group number, or Canvas's user id
    namesakes: frozenset[str] = frozenset()  # the ids of those who have the name that the LMS wrote
    anonymous: bool = False
    attachment: str = ""  # how Canvas's name for the file starts, up to the attachment id
    late: bool = False  # the LMS calls the submission late
    time_unread: bool = False  # the LMS gives times, but this one could not be read

    @property
    def account(self) -> tuple[str, str]:
        """The LMS and the account in it. Unlike the label, it stays the same when anonymous marking is lifted."""
        return self.system, self.number or self.label


@dataclass(frozen=True, slots=True)
class Delivery:
    """What arrived in one piece: a file, which may hold a whole class, or one hand-in on the page."""

    id: str
    label: str
    """Its name in review.csv and overrides.csv."""
    run: int
    """Which run of grade took it in, counted from 1."""
    arrived: datetime
    batch: str = ""
    """The download, form or page that it came from. Times put attempts in order only within one batch."""
    folder: str = ""
    """Deliveries that lay side by side share it."""
    in_subfolder: bool = False
    """Its folder may be one student's own, unlike the folder that the instructor named."""
    names: tuple[str, ...] = ()
    """Its own name and its folder's, which may be a student's id, and any id that shows in it if it cannot be read.
    They are a hint, and never earn a mark."""
    notes: tuple[Note, ...] = ()
    replaced: bool = False
    """Other content has since been saved over it."""
    place: str = ""
    """The file or zip that it came in. Only what came in the same one can replace it."""
    withdrawn: bool = False
    """The instructor took it back, so it is not even read."""
    earlier_arrival: datetime | None = None
    """When the file that it was saved over had arrived."""

    @property
    def source(self) -> Source:
        """This delivery, as the source of a review."""
        return Source("submission", self.id, self.label, self.arrived)


@dataclass(frozen=True, slots=True)
class Submission:
    """One attempt by one sender. If it could not be read, it has a `fault` and its paper is empty."""

    id: str
    label: str
    """That of its delivery, with `#id` after it if the delivery holds several."""
    delivery: Delivery
    paper: Paper
    sender: Sender | None = None
    time: datetime | None = None
    """When it was handed in, by a clock that the student does not control."""
    voucher: Voucher = "nobody"
    fault: Message | None = None
    possible_times: tuple[datetime, ...] = ()
    """If such a clock gave a time that can be read in several ways: all of them."""
    is_draft: bool = False
    """It was saved, but not handed in."""
    page: ScannedPage | None = None
    """If it is one page of a scan. A student's pages are put together as one attempt."""

    @property
    def vouched_for(self) -> str:
        """The id of the student who certainly sent it, or ""."""
        if self.voucher != "nobody" and self.sender and self.sender.student:
            return self.sender.student.id
        return ""

    @property
    def source(self) -> Source:
        """This submission, as the source of a review."""
        return Source("submission", self.id, self.label, self.delivery.arrived)
