"""From received files to papers, each tied to its student or sent to review."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from datetime import datetime

from grader.course.overrides import Overrides
from grader.course.owners import CLAIM_IT, Owners
from grader.course.record import Record
from grader.course.review import Review
from grader.course.students import Directory
from grader.course.submission import Paper, Sender
from grader.files.file_errors import FileError
from grader.files.text import squash
from grader.intake.files.papers import AnswerFile
from grader.intake.files.read import read_answer_file
from grader.messages.excerpts import excerpt
from grader.messages.message import Message
from grader.storage.received import Inbox, Received

_OTHER_ASSIGNMENT = Message(
    "other-assignment", 'It is for the assignment "{other}", not "{id}", and was not counted.{fix}'
)
_NO_ITEMS = Message(
    "no-items", "None of its items is in this assignment (the first is {item}), so it was not counted."
)
_REPLACED = Message(
    "replaced-file",
    "This student's only answers were in this file before another replaced it at the same path. "
    "To count them, give instructor/received/{copy} to grade.",
)


@dataclass(frozen=True)
class Owned:
    """A paper whose student is known."""

    label: str
    paper: Paper
    run: int
    trusted: bool
    """The LMS or a form's sign-in says who sent it. Anyone can type a classmate's id."""
    claimed_in: int
    """If the instructor says whose it is: the last run that they had seen. Otherwise 0."""
    time: datetime | None
    origin: str
    """The download, form or page that it came from."""

    @property
    def claimed(self) -> bool:
        return self.claimed_in > 0


@dataclass
class Papers:
    by_student: dict[str, list[Owned]] = field(default_factory=lambda: defaultdict(list))
    reviews: list[Review] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    """Photos and documents that came beside an answer file."""
    accounts: dict[tuple[str, str], str] = field(default_factory=dict)
    """Whose each LMS account is, where the roster cannot say but the files leave no doubt."""


def sort_papers(
    record: Record, inbox: Inbox, files: Iterable[Received], directory: Directory, overrides: Overrides
) -> Papers:
    sorter = _Sorter(record, directory)
    opened = [(file, _open(inbox, file, record)) for file in files]
    labels = [label for file, content in opened for label in (_own_label(file), *_labels(file, content))]
    sorter.claims = overrides.owners(labels)
    for file, content in opened:
        if isinstance(content, AnswerFile) and not file.replaced and sorter.claims.get(file.label) != "":
            sorter.sort(file, content)
    for file, content in opened:
        if sorter.claims.get(_own_label(file)) == "":
            continue
        if isinstance(content, FileError) and not file.replaced:
            sorter.unreadable(file, content)
        elif isinstance(content, AnswerFile) and file.replaced:
            sorter.replaced(file, content)
    sorter.owners.cross_check(sorter.papers.by_student)
    sorter.papers.accounts = sorter.owners.accounts()
    return sorter.papers


def _open(inbox: Inbox, file: Received, record: Record) -> AnswerFile | FileError:
    try:
        return read_answer_file(inbox.content(file), tuple(record.points))
    except FileError as problem:
        return problem


def _own_label(file: Received) -> str:
    return f"{file.label} (replaced)" if file.replaced else file.label


def _labels(file: Received, content: AnswerFile | FileError) -> Iterator[str]:
    """In a file of several papers, each is named `file#id`, so that overrides.csv can speak of one."""
    if isinstance(content, FileError) or file.replaced:
        return
    count: Counter[str] = Counter()
    for paper in content.papers:
        typed = paper.student or paper.account
        count[typed] += 1
        repeat = f"#{count[typed]}" if count[typed] > 1 else ""
        yield f"{file.label}#{typed}{repeat}" if len(content.papers) > 1 else file.label


class _Sorter:
    def __init__(self, record: Record, directory: Directory) -> None:
        self.record = record
        self.claims: dict[str, str] = {}
        self.papers = Papers()
        self.owners = Owners(record.students, directory, self.papers.reviews)
        self.senders: set[str] = set()
        self.folders: dict[str, set[str]] = defaultdict(set)

    def review(self, student_id: str, label: str, reason: str, detail: Message, item: str = "") -> None:
        self.papers.reviews.append(Review(student_id, label, item, reason, detail))

    def sort(self, file: Received, submission: AnswerFile) -> None:
        sender = self.owners.sender(file)
        if sender and not all(paper_is_blank(paper) for paper in submission.papers):
            self.senders.add(sender.label)
        # A student could dress a file up as a form's export, so it must be named by itself and hold a class.
        real_form = not sender and file.named and len(submission.papers) > 1
        origin = "page" if file.receipt else file.path if real_form else file.folder
        placed = {}
        for label, paper in zip(_labels(file, submission), submission.papers, strict=True):
            claim = self.claim(file, label, paper, submission)
            if claim == "":
                continue
            signed_in = self.owners.find(paper.account) if real_form and paper.from_form else ""
            voucher = Sender(self.record.students[signed_in], paper.account) if signed_in else sender
            owner = claim or self.owners.decide(file, label, paper, voucher, len(submission.papers) == 1)
            placed[paper.student] = (
                owner or self.owners.find(paper.student) or paper.student,
                label,
                bool(claim),
            )
            if owner and (claim or self.is_this_assignment(owner, label, paper)):
                time = sender.time if sender else paper.time if real_form else None
                trusted = bool(voucher and voucher.student)
                self.papers.by_student[owner].append(
                    Owned(
                        label, paper, file.run, trusted, max(1, file.claimed_in) if claim else 0, time, origin
                    )
                )
                self.folders[file.folder].add(owner)
                self.owners.note(sender, label, owner, claimed=bool(claim))
        whole = next(iter(placed.values())) if len(submission.papers) == len(placed) == 1 else None
        for note in submission.notes:
            owner, label, claimed = placed.get(note.student) or whole or (note.student, file.label, False)
            if note.item or not (claimed or file.label in self.claims):
                self.review(owner, label, note.message.code, note.message, note.item)

    def claim(self, file: Received, label: str, paper: Paper, submission: AnswerFile) -> str | None:
        """Claiming a whole file of several papers takes only those that are not plainly someone else's."""
        if label in self.claims:
            return self.claims[label]
        owner = self.claims.get(file.label)
        if not owner:
            return None
        strangers = [
            other for other in submission.papers if not self.owners.find(other.student or other.account)
        ]
        return owner if self.owners.find(paper.student) == owner or strangers == [paper] else None

    def is_this_assignment(self, owner: str, label: str, paper: Paper) -> bool:
        ours = self.record.assignment
        if paper.assignment and _bare(paper.assignment) not in (_bare(ours.id), _bare(ours.title)):
            detail = _OTHER_ASSIGNMENT.fill(other=excerpt(paper.assignment), id=ours.id, fix=CLAIM_IT)
        elif len(paper.answers) > 1 and not any(answer.known for answer in paper.answers):
            detail = _NO_ITEMS.fill(item=excerpt(paper.answers[0].item))
        else:
            return True
        self.review(owner, label, "other-assignment", detail)
        return False

    def filled(self, student_id: str) -> list[Owned]:
        return [own for own in self.papers.by_student.get(student_id, ()) if not paper_is_blank(own.paper)]

    def unreadable(self, file: Received, problem: FileError) -> None:
        owner = self.claims.get(file.label) or self.owners.likely(file)
        sender = self.owners.sender(file)
        if owner:
            # Beside an untouched answer file, the photo is the work.
            # So it is when it came in a later attempt.
            times = [own.time for own in self.filled(owner) if own.time and not own.time.tzinfo]
            accompanied = bool(self.filled(owner)) and not (
                sender and sender.time and times and sender.time > max(times)
            )
        elif sender:
            accompanied = sender.label in self.senders
        else:
            # In one student's own folder or zip. The folder given to grade is the class's, however small.
            accompanied = len(self.folders[file.folder]) == 1 and (
                bool(file.inner) or file.label.count("/") > 1
            )
        if problem.code == "not-answers" and accompanied:
            self.papers.skipped.append(file.label)
        else:
            self.review(owner, file.label, problem.code, problem.message)
            if not owner:
                self.owners.note(sender, file.label)

    def replaced(self, file: Received, submission: AnswerFile) -> None:
        sender = self.owners.sender(file)
        for paper in submission.papers:
            owner = (
                sender.student.id
                if sender and sender.student
                else self.owners.find(paper.student or paper.account)
            )
            if owner and not paper_is_blank(paper) and not self.filled(owner):
                self.review(owner, _own_label(file), "replaced-file", _REPLACED.fill(copy=file.copy))


def paper_is_blank(paper: Paper) -> bool:
    return not any(answer.text or answer.doubt for answer in paper.answers)


def _bare(name: str) -> str:
    """A spreadsheet may have dropped an id's leading zeros."""
    return squash(name).lstrip("0")
