"""Tie each submission to its student, or send it to review."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.course.owners import CLAIM_IT, Accounts, Owners
from grader.course.record import Record
from grader.course.review import Review, Source
from grader.course.rulings import Claim, Rulings
from grader.course.students import Directory
from grader.course.submission import Submission
from grader.messages.message import Message, quoting

_NOT_COUNTED = Message("not-counted", "{why} It was not counted.{fix}")
_REPLACED = Message(
    "replaced-file",
    "This student's only answers were in this file before another replaced it at the same path. "
    "To count them, give instructor/received/{copy} to grade.",
)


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
    """What became of a class's submissions."""

    by_student: dict[str, list[Owned]] = field(default_factory=lambda: defaultdict(list))
    reviews: list[Review] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    """Photos and documents that came beside an answer file."""
    accounts: Accounts = field(default_factory=dict)
    """Whose each LMS account is, where the roster cannot say but the files leave no doubt."""
    refused_claims: list[Review] = field(default_factory=list)


def attribute(record: Record, submissions: Iterable[Submission], rulings: Rulings) -> Attribution:
    """Sort submissions by student. Those that can be read go first, since they explain the others."""
    deliveries: dict[str, list[Submission]] = defaultdict(list)
    labels = set()
    for submission in submissions:
        deliveries[submission.delivery.id].append(submission)
        labels |= {submission.label, submission.delivery.label}
    claims, refused = rulings.claims(labels)
    sorter, set_aside = _Sorter(record, claims), []
    for members in deliveries.values():
        delivery = members[0].delivery
        if delivery.label in claims and not claims[delivery.label].owner:
            continue
        if members[0].fault or delivery.replaced:
            set_aside += members
        else:
            sorter.sort(members)
    for submission in set_aside:
        if submission.delivery.replaced:
            sorter.replaced(submission)
        elif submission.fault:
            sorter.unreadable(submission, submission.fault)
    sorter.owners.cross_check(sorter.found.by_student)
    sorter.found.accounts, sorter.found.refused_claims = sorter.owners.accounts(), refused
    return sorter.found


class _Placed(NamedTuple):
    """Under whose name, and which file, a note about a paper is listed."""

    student_id: str
    source: Source
    claimed: bool


class _Sorter:
    def __init__(self, record: Record, claims: Mapping[str, Claim]) -> None:
        self.found = Attribution()
        self.owners = Owners(Directory(record.students.values()), self.found.reviews)
        self._record, self._claims = record, claims
        self._senders_with_answers: set[str] = set()
        self._owners_by_folder: dict[str, set[str]] = defaultdict(set)

    def sort(self, members: Sequence[Submission]) -> None:
        """Place the submissions of one delivery, and list its notes."""
        placed = {}
        for submission in members:
            if submission.sender and not submission.paper.is_blank:
                self._senders_with_answers.add(submission.sender.label)
            claim = self._claim(submission, members)
            if claim and not claim.owner:
                continue
            owner = claim.owner if claim else self.owners.decide(submission, alone=len(members) == 1)
            typed = submission.paper.student
            placed[typed] = _Placed(owner or self.owners.find(typed) or typed, submission.source, bool(claim))
            if owner and (claim or self._is_this_assignment(owner, submission)):
                self._count(owner, submission, claim)
        self._list_notes(members, placed)

    def unreadable(self, submission: Submission, fault: Message) -> None:
        """List a file that could not be read, unless it is a photo or a document beside answers."""
        claim = self._claims.get(submission.label)
        owner = claim.owner if claim else self.owners.likely(submission)
        if fault.code == "not-answers" and self._is_beside_answers(submission, owner):
            self.found.skipped.append(submission.label)
            return
        self._review(owner, submission.source, fault)
        if not owner:
            self.owners.remember(submission)

    def replaced(self, submission: Submission) -> None:
        """List a file that was saved over, if it held a student's only answers."""
        owner = submission.vouched_for or self.owners.find(submission.paper.typed_id)
        if owner and not submission.paper.is_blank and not self._filled(owner):
            delivery = submission.delivery
            self._review(owner, delivery.source, _REPLACED.fill(copy=delivery.copy))

    def _claim(self, submission: Submission, members: Sequence[Submission]) -> Claim | None:
        """Claiming a whole file of several papers takes only those that are not plainly someone else's."""
        if submission.label in self._claims:
            return self._claims[submission.label]
        claim = self._claims.get(submission.delivery.label)
        if not claim or self.owners.find(submission.paper.student) == claim.owner:
            return claim
        strangers = [other.id for other in members if not self.owners.find(other.paper.typed_id)]
        return claim if strangers == [submission.id] else None

    def _count(self, owner: str, submission: Submission, claim: Claim | None) -> None:
        claimed_in = max(submission.delivery.run, claim.decision.seen_run) if claim else 0
        self.found.by_student[owner].append(Owned(submission, claimed_in))
        self._owners_by_folder[submission.delivery.folder].add(owner)
        self.owners.remember(submission, owner, claimed=bool(claim))

    def _list_notes(self, members: Sequence[Submission], placed: Mapping[str, _Placed]) -> None:
        """A claim on a file settles the notes that are not about one item."""
        delivery = members[0].delivery
        only = next(iter(placed.values())) if len(members) == len(placed) == 1 else None
        for note in delivery.notes:
            place = placed.get(note.student) or only or _Placed(note.student, delivery.source, False)
            if note.item or not (place.claimed or delivery.label in self._claims):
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
            filled = self._filled(owner)
            times = [other.time for other in filled if other.time and not other.time.tzinfo]
            return bool(filled) and not (submission.time and times and submission.time > max(times))
        if submission.sender:
            return submission.sender.label in self._senders_with_answers
        delivery = submission.delivery
        return delivery.in_subfolder and len(self._owners_by_folder[delivery.folder]) == 1

    def _filled(self, student_id: str) -> list[Submission]:
        owned = self.found.by_student.get(student_id, ())
        return [submission for submission, _ in owned if not submission.paper.is_blank]

    def _review(self, student_id: str, source: Source, detail: Message, item: str = "") -> None:
        self.found.reviews.append(Review(student_id, source.label, item, detail, source))
