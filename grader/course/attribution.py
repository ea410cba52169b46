"""Tie each submission to its student, send it to review, or say why it is left out."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import Literal, NamedTuple

from grader.course.claims import claims_by_submission
from grader.course.owners import CLAIM_IT, Accounts, Owners
from grader.course.paper.handwriting import ScannedPage
from grader.course.record import Record
from grader.course.replacement import covers, gives_way
from grader.course.review import Review, Source
from grader.course.rulings import Claim, Rulings
from grader.course.students import Directory
from grader.course.submission import NOT_WORK, Delivery, Submission
from grader.messages.message import Message, quoting

_NOT_COUNTED = Message("not-counted", "{why} It was not counted.{fix}")
_UNREADABLE = Message(
    "unreadable-file",
    '{why} If you get another file, or give the marks in overrides.csv, take this one back with "grader withdraw".',
)
_LEAVE_PAGE_OUT = Message(
    "leave-page-out",
    '{why} To leave it out, put its name under file in overrides.csv, with "yes" under void.',
)
_POSTSCRIPT = Message(
    "replaced-file",
    'It answers far less than "{other}", which it replaced. In overrides.csv, put it with this student to count it '
    "alone, or put both to count them together.",
)
_SAVED_OVER = Message(
    "replaced-file",
    'It was saved over "{other}", which you gave to this student, and does not say whose it is.{fix}',
)

Use = Literal[
    "counted",
    "duplicate",
    "blank",
    "superseded",
    "disputed",
    "skipped",
    "replaced",
    "withdrawn",
    "not-work",
    "draft",
]


class FileUse(NamedTuple):
    """What became of one submission."""

    student_id: str
    label: str
    use: Use


class Owned(NamedTuple):
    """A submission whose student is known."""

    submission: Submission
    claimed_in: int = 0
    """If the instructor says whose it is: the last run whose files they had seen. Otherwise 0."""

    @property
    def claimed(self) -> bool:
        """Whether the instructor says whose it is."""
        return self.claimed_in > 0


@dataclass
class Attribution:
    """What became of a class's submissions. Each is its student's, or under review, or left out."""

    by_student: dict[str, list[Owned]] = field(default_factory=lambda: defaultdict(list))
    reviews: list[Review] = field(default_factory=list)
    left_out: list[FileUse] = field(default_factory=list)
    drafts: dict[str, Submission] = field(default_factory=dict)
    """By student, answers that were saved but not handed in, and that nobody has decided on."""
    accounts: Accounts = field(default_factory=dict)
    """Whose each LMS account is, where the roster cannot say but the files leave no doubt."""
    refused_claims: list[Review] = field(default_factory=list)


def attribute(record: Record, submissions: Iterable[Submission], rulings: Rulings) -> Attribution:
    """Sort submissions by student. Those that can be read go first, since they explain the others."""
    deliveries: dict[str, list[Submission]] = defaultdict(list)
    labels: set[str] = set()
    withdrawn: set[str] = set()
    for submission in submissions:
        deliveries[submission.delivery.id].append(submission)
        (withdrawn if submission.delivery.withdrawn else labels).update(
            (submission.label, submission.delivery.label)
        )
    claims, refused = rulings.claims(labels, withdrawn)
    sorter = _Sorter(record, claims, list(deliveries.values()))
    standing = sorter.standing(chain.from_iterable(deliveries.values()))
    for members in deliveries.values():
        if not members[0].fault:
            sorter.sort(members, standing)
    for members in deliveries.values():
        if members[0].fault and members[0].id in standing:
            sorter.unreadable(members[0], members[0].fault)
    sorter.owners.cross_check(sorter.found.by_student)
    sorter.found.accounts, sorter.found.refused_claims = sorter.owners.accounts(), refused
    return sorter.found


class _Placed(NamedTuple):
    """Under whose name, and which file, a note about a paper is listed."""

    student_id: str
    source: Source
    claimed: bool


class _Sorter:
    def __init__(
        self, record: Record, claims: Mapping[str, Claim], deliveries: Sequence[Sequence[Submission]]
    ) -> None:
        self.found = Attribution()
        self.owners = Owners(Directory(record.students.values()), self.found.reviews)
        self._record, self._claims = record, claims
        self._claimed = claims_by_submission(deliveries, claims, self.owners.find)
        self._senders_with_answers: set[str] = set()
        self._counted_by_folder: dict[str, list[tuple[str, Delivery]]] = defaultdict(list)

    def standing(self, submissions: Iterable[Submission]) -> set[str]:
        """The ids of the submissions that may be work. The others are left out, each with its reason."""
        by_place: dict[str, list[Submission]] = defaultdict(list)
        for submission in submissions:
            if use := self._why_not_work(submission):
                self._leave_out(submission, use)
            else:
                by_place[submission.delivery.place].append(submission)
        standing = set()
        for together in by_place.values():
            for submission in together:
                if submission.delivery.replaced and self._is_replaced(submission, together):
                    self._leave_out(submission, "replaced")
                else:
                    standing.add(submission.id)
        return standing

    def sort(self, members: Sequence[Submission], standing: set[str]) -> None:
        """Place the submissions of one delivery, and list its notes."""
        placed: dict[str, _Placed | None] = {}
        for submission in members:
            typed, claim = submission.paper.student, self._claimed.get(submission.id)
            if submission.id not in standing:
                placed.setdefault(typed, None)
                continue
            if submission.sender and not submission.paper.is_blank:
                self._senders_with_answers.add(submission.sender.label)
            owner = claim.owner if claim else self.owners.decide(submission, alone=len(members) == 1)
            placed[typed] = _Placed(owner or self.owners.find(typed) or typed, submission.source, bool(claim))
            if owner and (claim or self._is_this_assignment(owner, submission)):
                self._count(owner, submission, claim)
        if any(placed.values()):
            self._list_notes(members, placed)

    def unreadable(self, submission: Submission, fault: Message) -> None:
        """List a file that could not be read, unless it is a photo or a document beside answers."""
        owner = self._whose(submission)
        if submission.page:
            self._unreadable_page(submission, submission.page, fault, owner or submission.paper.student)
            return
        if fault.code in ("not-answers", NOT_WORK) and self._is_beside_answers(submission, owner):
            self.found.left_out.append(FileUse("", submission.label, "skipped"))
            return
        self._review(owner, submission.source, quoting(fault.code, _UNREADABLE.fill(why=fault)))
        if not owner:
            self.owners.remember(submission)

    def _unreadable_page(self, submission: Submission, page: ScannedPage, fault: Message, owner: str) -> None:
        """It no longer matters once the same page has been scanned again."""
        others = (own.page for own, _ in self.found.by_student.get(owner, ()) if own.page)
        if any((other.sheet, other.number) == (page.sheet, page.number) for other in others):
            self._leave_out(submission, "superseded")
        else:
            self._review(owner, submission.source, quoting(fault.code, _LEAVE_PAGE_OUT.fill(why=fault)))

    def _why_not_work(self, submission: Submission) -> Use | None:
        """One of our own files still needs a look if a student sent it, since it may have come in place of their work."""
        claim = self._claimed.get(submission.id)
        if submission.delivery.withdrawn or (claim and not claim.owner):
            return "withdrawn"
        if submission.fault and submission.fault.code == NOT_WORK and not (submission.sender or claim):
            return "not-work"
        if submission.page and not claim:
            is_unused = submission.page.is_spare and not submission.fault and submission.paper.is_blank
            if is_unused or (submission.fault and submission.fault.code == "blank-page"):
                return "blank"
        return None

    def _is_replaced(self, old: Submission, together: Sequence[Submission]) -> bool:
        """What the instructor has given to a student stays theirs, until they decide otherwise."""
        if old.is_draft and old.id not in self._claimed:
            return True
        if old.id not in self._claimed or old.fault:
            if is_replaced := gives_way(self._record, old, together, self._whose):
                self._doubt_postscript(old, together)
            return is_replaced
        for new in together:
            if new.delivery.run > old.delivery.run and not new.delivery.replaced and not self._whose(new):
                self._review(self._whose(old), new.source, _SAVED_OVER.fill(other=old.label, fix=CLAIM_IT))
        return False

    def _doubt_postscript(self, old: Submission, together: Sequence[Submission]) -> None:
        """A much shorter file may have been meant to add to the student's work, and not to replace it."""
        owner = self._whose(old)
        own = [new for new in together if owner and not new.fault and self._whose(new) == owner]
        last = max(own, key=lambda new: (new.delivery.run, len(new.paper.answers)), default=old)
        if not (
            last.vouched_for
            or last.id in self._claimed
            or last.paper.is_blank
            or covers(last.paper, old.paper)
        ):
            self._review(owner, last.source, _POSTSCRIPT.fill(other=old.label))

    def _whose(self, submission: Submission) -> str:
        if claim := self._claimed.get(submission.id):
            return claim.owner
        return self.owners.likely(submission) if submission.fault else self.owners.stated(submission)

    def _leave_out(self, submission: Submission, use: Use) -> None:
        self.found.left_out.append(FileUse(self.owners.stated(submission), submission.label, use))

    def _count(self, owner: str, submission: Submission, claim: Claim | None) -> None:
        if submission.is_draft and not claim:
            self.found.drafts[owner] = submission
            self._leave_out(submission, "draft")
            return
        claimed_in = max(submission.delivery.run, claim.decision.seen_run) if claim else 0
        self.found.by_student[owner].append(Owned(submission, claimed_in))
        self._counted_by_folder[submission.delivery.folder].append((owner, submission.delivery))
        self.owners.remember(submission, owner, claimed=bool(claim))

    def _list_notes(self, members: Sequence[Submission], placed: Mapping[str, _Placed | None]) -> None:
        """A claim on a file settles the notes that are not about one item. A paper that is left out has no place."""
        delivery = members[0].delivery
        only = next(iter(placed.values())) if len(members) == 1 else None
        for note in delivery.notes:
            place = placed.get(note.student, only or _Placed(note.student, delivery.source, False))
            if place and (note.item or not (place.claimed or delivery.label in self._claims)):
                self._review(place.student_id, place.source, note.message, note.item)

    def _is_this_assignment(self, owner: str, submission: Submission) -> bool:
        if why := self._record.other_assignment(submission.paper):
            self._review(
                owner, submission.source, quoting(why.code, _NOT_COUNTED.fill(why=why, fix=CLAIM_IT))
            )
        return not why

    def _is_beside_answers(self, submission: Submission, owner: str) -> bool:
        """Beside an untouched answer file, the photo is the work. So it is when it came in a later attempt."""
        if owner:
            filled = [own for own, _ in self.found.by_student.get(owner, ()) if not own.paper.is_blank]
            local = self._record.assignment.local
            times = [local(other.time) for other in filled if other.time and other.voucher != "page"]
            return bool(filled) and not (submission.time and times and local(submission.time) > max(times))
        if submission.sender:
            return submission.sender.label in self._senders_with_answers
        delivery = submission.delivery
        if not delivery.in_subfolder:
            return False
        # Two students' zips may have been saved at one path, and then their files never lay side by side.
        beside = {
            who
            for who, other in self._counted_by_folder[delivery.folder]
            if other.run == delivery.run or not (other.replaced or delivery.replaced)
        }
        return len(beside) == 1

    def _review(self, student_id: str, source: Source, detail: Message, item: str = "") -> None:
        self.found.reviews.append(Review(student_id, source.label, item, detail, source))
